//! How many years were simulated, and the chance of each.

use crate::findings::significant;
use crate::keys::{Range, Result, Section, choices};
use crate::risk::uncertain_events::{distinct, greatest};
use crate::table::Table;
use crate::table::role::{PERIOD, WEIGHT};
use std::collections::BTreeMap;

choices! {
    pub(super) enum Weights {
        Chances = "chances",
        Relative = "relative",
    }
}

/// Weights are often written to six decimals.
const ROUNDING: f64 = 1e-6;

pub(super) struct Periods {
    /// Each row's.
    pub numbers: Vec<f64>,
    pub years: f64,
    /// `None` if every year is equally likely.
    pub weights: Option<BTreeMap<u64, f64>>,
}

impl Periods {
    pub fn read(risk: &Section, (years, said): (Option<f64>, Option<Weights>), table: &Table) -> Result<Self> {
        let numbers = table.filled_numbers(&PERIOD, Range::whole(0.0, 1e9))?;
        let weights =
            table.has(&WEIGHT).then(|| table.filled_numbers(&WEIGHT, Range::between(0.0, 1e9))).transpose()?;
        let even = weights.as_ref().filter(|all| all.iter().all(|weight| *weight == all[0])).map(|all| all[0]);
        let implied = even.filter(|weight| *weight > 0.0 && *weight < 1.0).map(|weight| weight.recip().round());
        let years = count_years(risk, years, &numbers, implied)?;

        let is_relative = said.map(|said| said == Weights::Relative);
        let weights = match (weights, even) {
            (Some(_), Some(weight)) if (weight - 1.0 / years).abs() <= ROUNDING || is_relative == Some(true) => None,
            (Some(_), Some(weight)) if is_relative.is_none() => {
                let message = say!("year-table-each-year-table", weight, years);
                return Err(risk.error("years", message).with_answers(weight_answers(
                    risk,
                    weight * years <= 1.0,
                    true,
                )));
            }
            (weights, _) => weights.map(|weights| weight_of_each(table, &numbers, &weights)).transpose()?,
        };
        let weights = weights.map(|weights| as_chances(risk, table, weights, years, is_relative)).transpose()?;
        Ok(Self { numbers, years, weights })
    }

    pub fn chance(&self, period: u64) -> f64 {
        self.weights.as_ref().map_or(1.0 / self.years, |weights| weights[&period])
    }
}

/// Loss-free years are missing from such tables, so their number is asked for, never inferred.
fn count_years(risk: &Section, given: Option<f64>, periods: &[f64], implied: Option<f64>) -> Result<f64> {
    let seen = distinct(periods);
    match given {
        Some(count) if count >= seen as f64 => Ok(count),
        Some(count) => risk.refuse("years", say!("year-table-table-lists-different", seen, count)),
        None => {
            // The last years of a run often have no loss, and runs come in round numbers.
            let last = greatest(periods);
            let step = 10_f64.powf(last.log10().floor() - 1.0).max(1.0);
            let mut likely = implied.map_or_else(|| vec![(last / step).ceil() * step, last], |implied| vec![implied]);
            likely.dedup();
            let answer = |years: &f64| {
                risk.answer(say!("event-table-years", years = significant(*years, 9)), &["years"], *years as u64)
            };
            let question = say!("year-table-how-many-years");
            Err(risk.error("years", question).with_answers(likely.iter().map(answer).collect()))
        }
    }
}

fn weight_of_each(table: &Table, periods: &[f64], weights: &[f64]) -> Result<BTreeMap<u64, f64>> {
    let mut by_period = BTreeMap::new();
    for (row, (period, weight)) in periods.iter().zip(weights).enumerate() {
        if *by_period.entry(*period as u64).or_insert(*weight) != *weight {
            let message = say!("year-table-year-another-weight");
            return Err(table.cell_error(row, &WEIGHT, message));
        }
    }
    Ok(by_period)
}

fn weight_answers(risk: &Section, may_be_chances: bool, may_be_relative: bool) -> Vec<crate::keys::Answer> {
    let chances = may_be_chances.then(|| risk.answer(say!("year-table-they-yearly-chances"), &["weights"], "chances"));
    let relative =
        may_be_relative.then(|| risk.answer(say!("year-table-they-relative-scale"), &["weights"], "relative"));
    chances.into_iter().chain(relative).collect()
}

fn as_chances(
    risk: &Section,
    table: &Table,
    mut weights: BTreeMap<u64, f64>,
    years: f64,
    is_relative: Option<bool>,
) -> Result<BTreeMap<u64, f64>> {
    let total: f64 = weights.values().sum();
    let (is_complete, slack) = (weights.len() as f64 == years, 1e-3);
    // The publisher that rounds its weights also takes them as they stand, whatever their sum.
    let stand = is_relative == Some(false) || table.publisher.decimals.is_some();
    let is_whole = (total - 1.0).abs() <= slack && (is_complete || total > 1.0);
    if total > 0.0 && (is_whole || (is_complete && is_relative == Some(true))) {
        weights.values_mut().for_each(|weight| *weight /= total);
    } else if total > 1.0 || total == 0.0 || is_relative == Some(true) || (is_complete && !stand) {
        let message = say!("year-table-years-weights-add", total = crate::words::localised(format!("{total:.4}")));
        return Err(risk.error("weights", message).with_answers(weight_answers(
            risk,
            total > 0.0 && total < 1.0,
            is_complete && total > 0.0,
        )));
    }
    Ok(weights)
}
