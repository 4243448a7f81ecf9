//! Risk, cover and price put together, as typed results. It is the same for every model, and holds no words.

mod bonds;
mod design;
mod exceedance;
pub mod financing;
mod inputs;
mod intervals;
mod layers;
mod members;
mod offers;
mod particulars;
mod quote;
mod rivals;
mod sensitivity;
mod sweeps;
mod what_if;

pub use design::{Design, Solve};
pub use exceedance::AtPeriod;
pub use inputs::{Inputs, scenario_key, scenario_keys};
pub use intervals::{Intervals, Resamples};
pub use layers::{Tower, TowerLayer};
pub use members::Pooling;
pub use offers::{Alone, Offer};
pub use quote::{Judgement, Quote};
pub use rivals::{Doubts, Priced};
pub use sensitivity::{Input, Ranking};
pub use sweeps::Sweep;
pub use what_if::Stress;

use crate::distribution::Loss;
use crate::findings::Style;
use crate::keys::Result;
use crate::pricing::{Change, Expenses, Market, Payout, Price, Principle, Verdict};
use crate::risk::Assessment;

/// One scenario, read and with its cover applied: what each step of the appraisal starts from.
pub struct Case<'a> {
    pub inputs: &'a Inputs<'a>,
    pub risk: &'a Assessment,
    pub payout: Payout,
    /// Never empty.
    pub prices: Vec<Price>,
    pub expenses: Expenses<'a>,
    pub periods: Vec<f64>,
    pub quote: Option<Quote>,
    pub market: std::sync::Arc<Market>,
}

pub struct Appraisal<'a> {
    pub case: Case<'a>,
    /// How its figures are shown.
    pub style: Style,
    pub exceedance: Vec<AtPeriod>,
    pub intervals: Option<Intervals>,
    /// By each of the case's prices.
    pub premiums: Vec<Option<f64>>,
    /// The market's low, typical and high price.
    pub market: Option<[f64; 3]>,
    pub judgement: Option<Judgement>,
    /// Each peril of a package.
    pub perils: Vec<Alone>,
    pub offers: Vec<Offer>,
    pub best_offer: Option<usize>,
    pub design: Option<Design>,
    /// The payout under each of the model's rival readings.
    pub rivals: Vec<Priced>,
    pub doubts: Doubts,
    /// The cheapest and the dearest verdict that the evidence allows, if they differ.
    pub open_verdict: Option<[Verdict; 2]>,
    pub pooling: Option<Pooling>,
    pub tower: Option<Tower<'a>>,
    pub financing: Option<financing::Financing<'a>>,
    pub sweeps: Vec<Sweep>,
    pub stress: Option<Stress>,
    pub ranking: Option<Ranking<'a>>,
}

impl<'a> Case<'a> {
    fn of(inputs: &'a Inputs<'a>, risk: &'a Assessment) -> Result<Self> {
        let payout = inputs.keys.cover.clone()?.on(&risk.outcomes)?;
        Ok(Self {
            inputs,
            risk,
            prices: inputs.prices()?,
            periods: inputs.periods()?,
            quote: Quote::read(inputs, risk, &payout)?,
            market: bonds::read(&inputs.keys.quote.clone()?.bonds, inputs.files)?,
            payout,
            expenses: inputs.keys.expenses.clone()?,
        })
    }

    /// What `price` asks for a payout, which the market prices as `parts` that are bought apart.
    fn cost(&self, price: &Price, payout: &Loss, parts: &[Loss]) -> Option<f64> {
        match price.principle {
            Principle::Market => self.market.costs(parts, self.risk.term).at(self.market.level(price.main)),
            _ => price.premium(payout),
        }
    }

    pub fn first_price(&self, payout: &Payout) -> Option<f64> {
        self.cost(&self.prices[0], &payout.loss, payout.bought_apart())
    }

    /// What the first price asks for the cover.
    pub fn premium(&self) -> Option<f64> {
        self.first_price(&self.payout)
    }

    /// The same after a change in disasters.
    fn premium_after(&self, change: Change) -> Option<f64> {
        let (payout, parts) = self.payout.changed(&self.risk.outcomes.exposure, change);
        self.cost(&self.prices[0], &payout, &parts)
    }

    fn market_range(&self, payout: &Payout) -> Option<[f64; 3]> {
        self.market.costs(payout.bought_apart(), self.risk.term).range()
    }

    /// The verdict on the quote if the cover paid `parts` instead. There is none where there is none as it stands.
    fn verdict_on(&self, parts: &[Loss]) -> Option<Verdict> {
        let cost = self.quote.as_ref()?.premium * (1.0 + self.payout.reinstatement_charges());
        self.market.costs(parts, self.risk.term).verdict(cost).filter(|_| !self.payout.is_beyond_record())
    }
}

/// `resamples` holds the last resampling of this risk, and is used again if it still applies.
pub fn appraise<'a>(
    inputs: &'a Inputs,
    risk: &'a Assessment,
    resamples: &mut Option<Resamples>,
) -> Result<Appraisal<'a>> {
    let case = Case::of(inputs, risk)?;
    let intervals = Intervals::of(&case, resamples)?;
    let rivals = rivals::price(&case);
    let doubts = Doubts::of(&case, &rivals);
    let judgement = case.quote.as_ref().map(|quote| quote.judge(&case));
    let verdict = judgement.as_ref().and_then(|judgement| judgement.standing.verdict);
    let offers = Offer::all(&case)?;
    let what_if = inputs.keys.what_if.clone()?;

    Ok(Appraisal {
        style: Style { per_unit: risk.per_unit, ..inputs.style.clone() },
        exceedance: exceedance::rows(&case, intervals.as_ref()),
        premiums: case
            .prices
            .iter()
            .map(|price| case.cost(price, &case.payout.loss, case.payout.bought_apart()))
            .collect(),
        market: case.market_range(&case.payout),
        perils: Alone::all(&case),
        best_offer: Offer::best(&offers),
        offers,
        design: Design::of(&case)?,
        open_verdict: rivals::open_verdict(&case, verdict, (&rivals, &doubts), intervals.as_ref()),
        pooling: Pooling::of(&case),
        tower: Tower::of(&case)?,
        financing: financing::Financing::of(&case, judgement.as_ref())?,
        sweeps: Sweep::all(&case),
        stress: Stress::of(&case, &what_if),
        ranking: what_if.rank_inputs.then(|| Ranking::of(&case)).flatten(),
        intervals,
        judgement,
        rivals,
        doubts,
        case,
    })
}
