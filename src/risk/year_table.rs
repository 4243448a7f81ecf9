//! A catastrophe model's simulated years: one row for each event in each year, and perhaps each sample.

use super::{Context, Model};
use crate::distribution::Record;
use crate::input::{Range, Result, Section};
use crate::report::{Kind, significant};
use crate::table::Table;
use crate::table::role::{LOSS, PERIOD, SAMPLE, WEIGHT};
use std::collections::BTreeMap;

const MOST_YEARS: f64 = 1e7;
const MOST_SAMPLES: f64 = 1e4;

fn distinct(values: &[f64]) -> usize {
    let mut sorted = crate::numeric::statistics::sorted(values.iter().copied());
    sorted.dedup();
    sorted.len()
}

/// Loss-free years and samples are missing from such tables, so their number is asked for, never inferred.
fn count(risk: &Section, key: &str, most: f64, seen: usize, likely: f64) -> Result<f64> {
    match risk.optional(key, Range::whole(1.0, most))? {
        Some(count) if count >= seen as f64 => Ok(count),
        Some(count) => risk.refuse(key, format!("The table lists {seen} different {key}, which is more than {count}. Enter the number that were simulated.")),
        None => {
            let question = format!("How many {key} were simulated? Those with no loss are missing from the table, so it cannot tell.");
            let answer = risk.answer(format!("{} {key}", significant(likely, 9)), &[key], likely as u64);
            Err(risk.error(key, question).with_answers(vec![answer]))
        }
    }
}

pub(super) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.only(&["model", "table", "years", "samples"])?;
    let mut table = context.table(risk, &[&PERIOD, &SAMPLE, &WEIGHT, &LOSS])?;
    let sample_ids = |table: &Table| table.filled_numbers(&SAMPLE, Range::whole(-100.0, 1e6));
    let mut ids = None;
    if table.has(&SAMPLE) {
        let all = sample_ids(&table)?;
        if all.iter().any(|id| *id >= 0.0) {
            table.leave_out("holding statistics, not samples", |_, row| all[row] < 0.0);
            ids = Some(all.into_iter().filter(|id| *id >= 0.0).collect::<Vec<f64>>());
        } else if all.iter().any(|id| *id != -1.0) {
            return Err(table.error(
                "These rows hold statistics, not losses. Keep the samples, or only sample -1, which is the mean.",
            ));
        }
    }
    let periods = table.filled_numbers(&PERIOD, Range::whole(0.0, 1e9))?;
    let losses = table.filled_amounts(&LOSS, context.style.unit)?;
    let weights = table.has(&WEIGHT).then(|| table.filled_numbers(&WEIGHT, Range::CHANCE)).transpose()?;
    let even_weight =
        weights.as_ref().filter(|all| all[0] > 0.0 && all.iter().all(|weight| *weight == all[0])).map(|all| all[0]);
    let greatest = |values: &[f64]| values.iter().copied().fold(1.0, f64::max);
    let years = count(
        risk,
        "years",
        MOST_YEARS,
        distinct(&periods),
        even_weight.map_or(greatest(&periods), |weight| weight.recip().round()),
    )?;
    let samples = match &ids {
        Some(ids) => count(risk, "samples", MOST_SAMPLES, distinct(ids), greatest(ids).max(distinct(ids) as f64))?,
        None if risk.number_or("samples", Range::whole(1.0, MOST_SAMPLES), 1.0)? == 1.0 => 1.0,
        None => {
            return risk
                .refuse("samples", "The table has no samples in it. Leave this blank, or choose the sample column.");
        }
    };
    if years * samples > 1e9 {
        return risk.refuse("samples", "Years times samples is over a billion. Check both.");
    }
    // Oasis writes weights to six decimals.
    if let Some(weight) = even_weight.filter(|weight| (weight - 1.0 / years).abs() > 1e-6) {
        return risk.refuse("years", format!("Each year in the table has weight {weight}, which means {:.0} years, not {years}. Correct one of them.", weight.recip()));
    }
    let by_period = weights
        .filter(|_| even_weight.is_none())
        .map(|weights| weight_of_each(&table, &periods, &weights, years))
        .transpose()?;

    let outcome = |row: usize| (periods[row] as u64) << 24 | ids.as_ref().map_or(0, |ids| ids[row] as u64);
    let events = losses.iter().enumerate().map(|(row, loss)| (outcome(row), *loss)).collect();
    let probability =
        |outcome: u64| by_period.as_ref().map_or(1.0 / years, |weights| weights[&(outcome >> 24)]) / samples;
    let record = Record::new((years * samples) as usize, events, probability);

    let mut findings = context.findings_from(&table, &LOSS);
    findings.add(
        "events_per_year",
        "Events a year",
        Kind::Number,
        by_period.is_none().then(|| losses.len() as f64 / (years * samples)),
    );
    if by_period.is_none() {
        let (total, outcomes) = (losses.iter().sum::<f64>(), years * samples);
        let formula = format!(
            "{} ÷ {} simulated years = {}",
            context.style.loss(total),
            significant(outcomes, 12),
            context.style.loss(total / outcomes)
        );
        findings.work("Expected loss", formula, "");
    }
    findings.assume("A simulated year that is not in the table had no loss.");
    Ok(Model::recorded(record, true, findings))
}

fn weight_of_each(table: &Table, periods: &[f64], weights: &[f64], years: f64) -> Result<BTreeMap<u64, f64>> {
    let mut by_period = BTreeMap::new();
    for (row, (period, weight)) in periods.iter().zip(weights).enumerate() {
        if *by_period.entry(*period as u64).or_insert(*weight) != *weight {
            return Err(table.cell_error(
                row,
                &WEIGHT,
                "This year has another weight in an earlier row. Give each year one weight.",
            ));
        }
    }
    let total: f64 = by_period.values().sum();
    let complete = by_period.len() as f64 == years;
    if total > 1.001 || (complete && total < 0.999) {
        return Err(table.error(format!(
            "The years’ weights add up to {total:.4}. With those of the loss-free years they must add up to 1."
        )));
    }
    if complete || total > 1.0 {
        by_period.values_mut().for_each(|weight| *weight /= total);
    }
    Ok(by_period)
}
