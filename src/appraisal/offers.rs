//! Rival quotes, and the perils of a package: each placed in the market on its own terms.

use super::Case;
use super::quote::{Standing, premium_in};
use crate::keys::{Result, keys};
use crate::pricing::{Cover, Payout};
use crate::risk::{Minimum, Written, written};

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

pub struct Offer {
    pub name: Option<String>,
    pub premium: f64,
    pub donor_share: f64,
    pub payout: Payout,
    pub standing: Standing,
}

/// One peril of a package, as if it were bought alone.
pub struct Alone {
    pub market: Option<[f64; 3]>,
    pub standing: Option<Standing>,
}

impl OfferKeys<'_> {
    /// What it does not state is as in the scenario.
    fn payout(&self, case: &Case) -> Result<Payout> {
        let own = written!(self);
        let written = match case.risk.written {
            Some(shared) => own.or(shared),
            None if own == Written::default() => {
                return self.cover.clone().map_or_else(|| case.inputs.keys.cover.clone(), Ok)?.on(&case.risk.outcomes);
            }
            None if case.risk.term != 1.0 || case.risk.per_unit => {
                return self.keys.refuse("max_payout", say!("offers-policy-summary-money"));
            }
            None => own,
        };

        let premium = written.premium(self.premium, self.rate_on_line);
        let outcomes = written.summary(&self.keys, premium)?.outcomes();
        let inherits_cover = self.cover.is_none() && own == Written::default();
        if inherits_cover { case.inputs.keys.cover.clone()? } else { Cover::read(&self.keys.section("cover")?)? }
            .on(&outcomes)
    }
}

impl Offer {
    pub(super) fn all(case: &Case) -> Result<Vec<Self>> {
        let shared = case.inputs.keys.quote.clone()?.donor_share;
        let read = |keys: &OfferKeys| {
            let payout = keys.payout(case)?;
            let premium = premium_in(&keys.keys, keys.premium, keys.rate_on_line, &payout)?;
            let premium = premium.ok_or_else(|| keys.keys.needed("premium", crate::keys::Range::AMOUNT))?;
            let (name, donor_share) = (keys.name.map(Into::into), keys.donor_share.unwrap_or(shared));
            Ok(Self { name, premium, donor_share, standing: Standing::of(case, premium, &payout), payout })
        };
        case.inputs.keys.offers.clone()?.iter().map(read).collect()
    }

    /// Lower is better value: its place in the market, and at either end of that, its cost against the typical price.
    fn rank(&self) -> Option<(f64, f64)> {
        // Nobody gives cover away, so a premium of nothing is a figure that has yet to be entered.
        self.standing.percentile.zip(self.standing.over_typical).filter(|_| self.premium > 0.0)
    }

    /// The place in `offers` of the best value, of those that can be judged.
    pub(super) fn best(offers: &[Self]) -> Option<usize> {
        let ranked = offers.iter().enumerate().filter_map(|(place, offer)| Some((offer.rank()?, place)));
        ranked.min_by(|(a, _), (b, _)| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1))).map(|(_, place)| place)
    }
}

impl Alone {
    pub(super) fn all(case: &Case) -> Vec<Self> {
        let judge = |peril: &crate::risk::Peril| {
            let costs = case.market.costs(std::slice::from_ref(&peril.payout), 1.0);
            Self { market: costs.range(), standing: peril.premium.map(|cost| Standing::among(&costs, cost)) }
        };
        case.risk.perils.iter().map(judge).collect()
    }
}
