//! A catastrophe model's simulated years: one row for each event in each year, and perhaps each sample.

mod periods;
mod spread;

use super::uncertain_events::{Samples, Uncertain};
use super::{Context, Model};
use crate::distribution::Record;
use crate::findings::{Kind, significant};
use crate::keys::{Result, Section};
use crate::table::Along;
use crate::table::role::{EVENT, EXPOSURE, LOSS, PERIOD, SAMPLE, SD, SD_CORRELATED, SD_INDEPENDENT, WEIGHT};
use periods::Periods;

/// An outcome's number is its period's, followed by this many bits for its sample.
const SAMPLE_BITS: u32 = 32;

pub(super) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.only(&["model", "table", "years", "samples", "spread", "weights"])?;
    let roles = [&PERIOD, &SAMPLE, &WEIGHT, &EVENT, &SD_INDEPENDENT, &SD_CORRELATED, &SD, &EXPOSURE, &LOSS];
    let mut table = context.table(risk, &roles)?;
    table.check_model("year-table")?;
    let ids = Samples::ids(&mut table)?;
    let losses = table.filled(&LOSS, table.losses(&LOSS, context.style.unit))?;
    let (periods, samples) = (Periods::read(risk, &table)?, Samples::count(risk, &table, ids)?);

    let outcomes: Vec<u64> =
        (0..table.len()).map(|row| (periods.numbers[row] as u64) << SAMPLE_BITS | samples.id(row)).collect();
    let events = table.events(&outcomes, &losses)?;
    let (total, years) = (losses.iter().sum::<f64>(), periods.years * samples.count);
    let outcomes: Vec<u64> = events.first_rows().map(|row| outcomes[row]).collect();
    let uncertain = Uncertain::read(risk, &table, (&events, &LOSS, losses), context)?;

    let mut findings = context.findings_from(&table, &LOSS);
    let is_even = periods.weights.is_none();
    findings.add("events_per_year", "Events a year", Kind::Number, is_even.then(|| outcomes.len() as f64 / years));
    if is_even {
        let style = context.style;
        let formula = format!(
            "{} ÷ {} simulated years = {}",
            style.loss(total),
            significant(years, 12),
            style.loss(total / years)
        );
        findings.work("Expected loss", formula, "");
    }
    findings.assume("A simulated year that is not in the table had no loss.");

    let draws = if uncertain.has_spread() && samples.ids.is_none() { spread::draws_of_each(outcomes.len()) } else { 0 };
    let record = if draws > 0 {
        findings.assume(format!("Each event’s loss is its exposure times a beta distribution, drawn {draws} times."));
        let weights: Vec<f64> = outcomes.iter().map(|outcome| periods.chance(outcome >> SAMPLE_BITS)).collect();
        let losses = spread::drawn(&uncertain.events, &weights, draws, context.seed);
        let outcomes = outcomes.iter().flat_map(|outcome| (0..draws as u64).map(move |draw| outcome | draw));
        record(&periods, draws as f64, outcomes.zip(losses).collect())
    } else {
        record(
            &periods,
            samples.count,
            outcomes.into_iter().zip(uncertain.events.iter().map(|event| event.mean)).collect(),
        )
    };
    findings.curves.of_mean_losses = table.publisher.decimals.is_some() && draws == 0 && samples.ids.is_none();

    let model = Model::recorded(record, true, findings);
    let gross = model.risk.gross();
    let points = gross.ranks.iter().flat_map(|ranks| ranks.points.iter().copied()).collect();
    table.sketch(Along::ReturnPeriods, &LOSS, points, Some(gross.loss.mean));
    Ok(model)
}

fn record(periods: &Periods, samples: f64, events: Vec<(u64, f64)>) -> Record {
    Record::new((periods.years * samples) as u64, events, |outcome| periods.chance(outcome >> SAMPLE_BITS) / samples)
}
