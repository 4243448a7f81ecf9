//! Risk, cover and price put together, as typed results. It is the same for every model, and holds no words.

mod bonds;
mod exceedance;
mod inputs;
mod intervals;
mod layers;
mod members;
mod quote;
mod rivals;
mod sensitivity;
mod sweeps;
mod what_if;

pub use exceedance::AtPeriod;
pub use inputs::{Inputs, scenario_key, scenario_keys};
pub use intervals::{Intervals, Resamples};
pub use layers::{Storey, Tower};
pub use members::Pooling;
pub use quote::{Judgement, Quote};
pub use rivals::Priced;
pub use sensitivity::{Input, Ranking};
pub use sweeps::Sweep;
pub use what_if::Stress;

use crate::keys::Result;
use crate::pricing::{Expenses, Payout, Price, Verdict};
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
}

pub struct Appraisal<'a> {
    pub case: Case<'a>,
    pub exceedance: Vec<AtPeriod>,
    pub intervals: Option<Intervals>,
    /// By each of the case's prices.
    pub premiums: Vec<Option<f64>>,
    pub judgement: Option<Judgement>,
    /// The payout under each of the model's rival readings.
    pub rivals: Vec<Priced>,
    /// The cheapest and the dearest verdict that the evidence allows, if they differ.
    pub open_verdict: Option<[Verdict; 2]>,
    pub pooling: Option<Pooling>,
    pub tower: Option<Tower<'a>>,
    pub sweeps: Vec<Sweep>,
    pub stress: Option<Stress>,
    pub ranking: Option<Ranking<'a>>,
}

impl<'a> Case<'a> {
    fn of(inputs: &'a Inputs<'a>, risk: &'a Assessment) -> Result<Self> {
        Ok(Self {
            inputs,
            risk,
            payout: inputs.keys.cover.clone()?.on(&risk.outcomes)?,
            prices: inputs.prices()?,
            periods: inputs.periods()?,
            quote: Quote::read(inputs, risk)?,
            expenses: inputs.keys.expenses.clone()?,
        })
    }

    /// What the first price asks for the cover.
    pub fn premium(&self) -> Option<f64> {
        self.prices[0].premium(&self.payout.loss)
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
    let judgement = case.quote.as_ref().map(|quote| quote.judge(&case));
    let verdict = judgement.as_ref().and_then(|judgement| judgement.verdict);
    let what_if = inputs.keys.what_if.clone()?;

    Ok(Appraisal {
        exceedance: exceedance::rows(&case, intervals.as_ref()),
        premiums: case.prices.iter().map(|price| price.premium(&case.payout.loss)).collect(),
        open_verdict: rivals::open_verdict(&case, verdict, &rivals, intervals.as_ref()),
        pooling: Pooling::of(&case),
        tower: Tower::of(&case)?,
        sweeps: Sweep::all(&case),
        stress: Stress::of(&case, &what_if),
        ranking: what_if.rank_inputs.then(|| Ranking::of(&case)).flatten(),
        intervals,
        judgement,
        rivals,
        case,
    })
}
