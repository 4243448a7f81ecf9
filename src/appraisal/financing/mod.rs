//! Other ways to pay: reserves, credit, budget cuts and borrowing beside insurance, and the cheapest mix of them.

mod auction;
mod blend;
mod declared;
mod fund;
mod layout;
mod mix;
mod plan;
mod profile;
mod same_payouts;
mod stack;
mod terms;
mod turning;

pub use declared::FinancingKeys;
pub use fund::Fund;
pub use plan::Plan;
pub use same_payouts::SamePayouts;
pub use stack::{Costed, CostedBand};
pub use terms::{Measures, Payer, Terms};
pub use turning::{Places, Rate, Tried, Turning};

use super::judgement::unsupported;
use super::{Case, Judged, NoVerdict};
use crate::distribution::Layer;
use crate::keys::{Error, Result};
use crate::pricing::Contract;
use declared::PriceLevel;
use serde_json::Value;

/// A quote further out than this among the bonds says nothing of what other layers would cost.
const CREDIBLE_PERCENTILES: std::ops::RangeInclusive<f64> = 0.001..=0.999;

/// The price level at which a mix buys insurance.
#[derive(Clone, Copy, PartialEq)]
pub enum PricedAt {
    Market,
    /// With its percentile among the bonds.
    Quote(f64),
    /// The quote's level was wanted, and it has none.
    MarketInstead,
}

pub struct Financing<'a> {
    pub keys: FinancingKeys<'a>,
    pub terms: Terms,
    pub priced: PricedAt,
    /// For a cover.
    pub same_payouts: Option<std::result::Result<SamePayouts, NoVerdict>>,
    /// For a model of the losses themselves.
    pub plan: Option<std::result::Result<Plan, NoVerdict>>,
}

/// A refusal of the whole section, with the offer to remove it.
fn unsuited(keys: &FinancingKeys, why: impl Into<String>) -> Error {
    keys.keys.error("", why).with_answers(vec![keys.keys.answer(say!("financing-leave-out"), &[], Value::Null)])
}

fn priced(keys: &FinancingKeys, cover: &Judged) -> PricedAt {
    let follows_quote = keys.insurance.as_ref().is_some_and(|insurance| insurance.price == PriceLevel::Quote);
    if cover.premium.is_none() || !follows_quote {
        return PricedAt::Market;
    }
    let credible = cover
        .standing()
        .and_then(|standing| standing.percentile)
        .filter(|percentile| CREDIBLE_PERCENTILES.contains(percentile));
    credible.map_or(PricedAt::MarketInstead, PricedAt::Quote)
}

/// A mix is held to the test of a cover, on the whole stretch that it funds and on each layer of insurance.
fn supported(plan: Plan, case: &Case) -> std::result::Result<Plan, NoVerdict> {
    let bands = || plan.mix.bands.iter().map(|layer| layer.band);
    let funded = bands().filter(|band| band.payer != Payer::Unfunded).map(|band| band.to).fold(0.0, f64::max);
    let insured = bands().filter(|band| band.payer == Payer::Insurance).map(|band| (band.from, band.to));
    // To fund nothing is advice on every loss that the evidence shows.
    let whole = (0.0, if funded > 0.0 { funded } else { plan.profile.top });
    let why = std::iter::once(whole).chain(insured).find_map(|(from, to)| {
        unsupported(&Contract::by_year(Layer { attachment: from, limit: to - from }), &case.risk.evidence)
    });
    why.map_or(Ok(plan), Err)
}

impl<'a> Financing<'a> {
    pub(super) fn of(case: &Case<'a>, cover: &Judged) -> Result<Option<Self>> {
        let Some(keys) = case.inputs.keys.financing.clone()? else { return Ok(None) };
        if case.risk.per_unit {
            return Err(unsuited(&keys, say!("financing-not-money")));
        }
        if case.risk.term != 1.0 {
            return Err(unsuited(&keys, say!("financing-several-years", years = case.risk.term)));
        }
        let terms = keys.terms()?;
        if !Payer::INSTRUMENTS.iter().any(|payer| terms.offers(*payer)) && keys.current.is_empty() {
            return Err(unsuited(&keys, say!("financing-no-instrument")));
        }

        let priced = priced(&keys, cover);
        let level = case.market.level(if let PricedAt::Quote(percentile) = priced { percentile } else { 0.5 });
        let is_payout = case.risk.outcomes.largest_payout.is_some() || !case.risk.members.is_empty();
        let plan =
            (!is_payout).then(|| Plan::of(case, &keys, terms, level)).transpose()?.map(|plan| supported(plan, case));

        let has_cover = is_payout || case.quote.is_some() || !case.payout.contract.is_whole_loss();
        let same_payouts = has_cover.then(|| {
            cover
                .price
                .as_ref()
                .map(|priced| SamePayouts::of(case, &terms, (cover, priced), is_payout))
                .map_err(Clone::clone)
        });
        Ok(Some(Self { keys, terms, priced, same_payouts, plan }))
    }
}
