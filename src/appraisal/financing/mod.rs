//! Other ways to pay: reserves, credit, budget cuts and borrowing beside insurance, and the cheapest mix of them.

mod auction;
mod blend;
mod declared;
mod fund;
mod funding;
mod layout;
mod mix;
mod payer;
mod plan;
mod profile;
mod same_payouts;
mod stack;
mod turning;

pub use declared::FinancingKeys;
pub use fund::Fund;
pub use funding::{Funding, Measures};
pub use payer::Payer;
pub use plan::Plan;
pub use same_payouts::SamePayouts;
pub use stack::{Costed, CostedBand};
pub use turning::{Places, Rate, Tried, Turning};

use super::{Case, Judged, NoVerdict};
use crate::keys::{Error, Result};
use declared::{PriceLevel, Quoted};
use serde_json::Value;

/// A quote further out among the bonds sets the price of other layers at the nearer of these percentiles.
const FARTHEST: (f64, f64) = (0.001, 0.999);

/// The price level at which a mix buys insurance.
#[derive(Clone, Copy, PartialEq)]
pub enum PricedAt {
    Market,
    /// With its percentile among the bonds.
    Quote(f64),
    /// The quote is past the bonds, and the price stops at this percentile.
    Farthest(f64),
    /// The quote's level was wanted, and it has no verdict.
    MarketInstead,
}

pub struct Financing<'a> {
    pub keys: FinancingKeys<'a>,
    pub funding: Funding,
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
    match cover.standing().and_then(|standing| standing.percentile()) {
        Some(percentile) if (FARTHEST.0..=FARTHEST.1).contains(&percentile) => PricedAt::Quote(percentile),
        Some(percentile) => PricedAt::Farthest(percentile.clamp(FARTHEST.0, FARTHEST.1)),
        None => PricedAt::MarketInstead,
    }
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
        let quote = cover.premium.as_ref().zip(cover.for_programs().cost);
        let funding =
            keys.funding(case, quote.map(|(premium, cost)| Quoted { cost, donor_share: premium.donor_share }))?;
        if !Payer::instruments().any(|payer| funding.offers(payer)) && keys.current.is_empty() {
            return Err(unsuited(&keys, say!("financing-no-instrument")));
        }

        let priced = priced(&keys, cover);
        let level = case.market.level(if let PricedAt::Quote(percentile) | PricedAt::Farthest(percentile) = priced {
            percentile
        } else {
            0.5
        });
        let is_payout = case.risk.outcomes.largest_payout.is_some() || !case.risk.members.is_empty();
        let plan =
            (!is_payout).then(|| Plan::of(case, &keys, funding, level)).transpose()?.map(|plan| plan.supported(case));

        let has_cover = is_payout || case.quote.is_some() || !case.payout.contract.is_whole_loss();
        let same_payouts = has_cover.then(|| {
            cover
                .price
                .as_ref()
                .map(|priced| SamePayouts::of(case, &funding, (cover, priced), is_payout))
                .map_err(Clone::clone)
        });
        Ok(Some(Self { keys, funding, priced, same_payouts, plan }))
    }
}
