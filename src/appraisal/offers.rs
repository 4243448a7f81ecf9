//! Other insurers' quotes, each judged on its own terms.

use super::Case;
use super::judgement::{Judged, judge};
use super::policy::Premium;
use crate::keys::{Range, Result, keys};
use crate::pricing::Cover;
use crate::risk::{Assessment, Minimum, Written, written};

keys! {
    pub struct OfferKeys = "offer" {
        name: Option<&'a str> = text(),
        premium: Option<f64> = amount(),
        rate_on_line: Option<f64> = share(),
        donor_share: Option<f64> = share(),
        cover: Option<Cover<'a>> = section(Cover::block),
        max_payout: Option<f64> = amount().positive(),
        attachment_return_period: Option<f64> = return_period(),
        exhaustion_return_period: Option<f64> = return_period(),
        expected_loss_rate: Option<f64> = chance().within(Written::RATE).small(),
        minimum_payout: Option<Minimum> = Minimum::key(),
    }
}

impl<'a> OfferKeys<'a> {
    /// Its cover, and its own risk if it restates the policy. What it does not state is as in the scenario.
    fn terms(&self, case: &Case<'a>) -> Result<(Cover<'a>, Option<Assessment>)> {
        let own = written!(self);
        let written = match case.risk.written {
            Some(shared) => own.or(shared),
            None if own == Written::default() => return Ok((self.cover.clone().unwrap_or(case.cover.clone()), None)),
            None if case.risk.term != 1.0 || case.risk.per_unit => {
                return self.keys.refuse("max_payout", say!("offers-policy-summary-money"));
            }
            None => own,
        };

        let risk = written.summary(&self.keys, written.premium(self.premium, self.rate_on_line))?.assessed(None);
        let inherits_cover = self.cover.is_none() && own == Written::default();
        Ok((if inherits_cover { case.cover.clone() } else { Cover::read(&self.keys.section("cover")?)? }, Some(risk)))
    }
}

pub(super) fn judged(case: &Case) -> Result<Vec<Judged>> {
    let shared = case.inputs.keys.quote.clone()?.donor_share;
    let judged = |(number, offer): (usize, &OfferKeys)| {
        let (cover, own) = offer.terms(case)?;
        let risk = own.as_ref().unwrap_or(case.risk);
        let (payout, donor_share) = (cover.on(&risk.outcomes)?, offer.donor_share.unwrap_or(shared));
        let premium =
            Premium::read(&offer.keys, (offer.premium, offer.rate_on_line), donor_share, (&payout, risk.term))?;
        let premium = premium.ok_or_else(|| offer.keys.needed("premium", Range::AMOUNT))?;
        let name = offer.name.map_or_else(|| say!("offers-offer", number), Into::into);
        Ok(judge(&case.policy(Some(name), payout, Some(premium)), &risk.evidence, case))
    };
    (1..).zip(&case.inputs.keys.offers.clone()?).map(judged).collect()
}

/// Lower is better value: its place in the market, and at either end of that, its cost against the typical price.
fn rank(offer: &Judged) -> Option<(f64, f64)> {
    // Nobody gives cover away, so a premium of nothing is a figure that has yet to be entered.
    let standing = offer.standing().filter(|standing| standing.cost > 0.0)?;
    Some((standing.percentile?, standing.cost / offer.priced()?.market[1]))
}

/// The place in `offers` of the best value, of those that can be judged.
pub(super) fn best(offers: &[Judged]) -> Option<usize> {
    let ranked = offers.iter().enumerate().filter_map(|(place, offer)| Some((rank(offer)?, place)));
    ranked.min_by(|(a, _), (b, _)| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1))).map(|(_, place)| place)
}
