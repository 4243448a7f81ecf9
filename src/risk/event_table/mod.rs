//! A catastrophe model's event loss table: each event's yearly rate and mean loss, and perhaps its spread.

mod rates;

use super::uncertain_events::{Samples, Uncertain};
use super::{Context, Model, Stage, frequency_severity};
use crate::distribution::{BetaEvent, Count, beta_mixture};
use crate::findings::{Kind, Listing};
use crate::keys::{Result, Section, quoted};
use crate::table::role::{EVENT, EXPOSURE, MEAN, RATE, SAMPLE, SD, SD_CORRELATED, SD_INDEPENDENT};
use crate::table::{Along, Table};

const LISTED_EVENTS: usize = 25;

pub(super) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.only(&["model", "table", "years", "samples", "spread"])?;
    let mut table =
        context.table(risk, &[&EVENT, &RATE, &SAMPLE, &SD_INDEPENDENT, &SD_CORRELATED, &SD, &EXPOSURE, &MEAN])?;
    table.check_model("event-table")?;
    let holds_no_event =
        |table: &Table, row| [&EVENT, &RATE, &MEAN].iter().all(|role| table.text(row, role).is_empty());
    if table.has(&MEAN) && !holds_no_event(&table, 0) {
        table.leave_out("holding no event", holds_no_event);
    }
    let ids = Samples::ids(&mut table)?;
    let samples = Samples::count(risk, &table, ids)?;
    let rates = rates::read(risk, &table)?;
    let means = table.filled(&MEAN, table.losses(&MEAN, context.style.unit))?;

    let rows = table.events(&(0..table.len()).map(|row| samples.id(row)).collect::<Vec<_>>(), &means)?;
    if let Some(row) = (0..table.len()).find(|row| rates[*row] != rates[rows.first_of(*row)]) {
        return Err(table.cell_error(
            row,
            &RATE,
            "Another part of this event has another rate. Give each event one rate.",
        ));
    }
    let Uncertain { mut events, blank_sds, unbounded } = Uncertain::read(risk, &table, (&rows, &MEAN, means), context)?;
    let first_rows: Vec<usize> = rows.first_rows().collect();
    events.iter_mut().zip(&first_rows).for_each(|(event, row)| event.rate = rates[*row] / samples.count);
    sketch(&table, &events);
    let rate: f64 = events.iter().map(|event| event.rate).sum();
    if rate > Count::MOST {
        return Err(table.error(format!(
            "The rates add up to {rate:.0} events a year, past the limit of {}. Check the rate column.",
            Count::MOST
        )));
    }

    (context.progress)(Stage::Convolving, 0.0);

    let mut findings = context.findings_from(&table, &MEAN);
    if blank_sds > 0 {
        findings.warn("blank-sds", format!("A blank stands for {blank_sds} of the standard deviations and is taken as zero, so rare losses are understated."));
    }
    let name = |row: usize| {
        Some(table.text(first_rows[row], &EVENT))
            .filter(|name| !name.is_empty())
            .map_or((row + 1).to_string(), str::to_owned)
    };
    let too_wide: Vec<usize> = (0..events.len())
        .filter(|row| events[*row].sd > 0.0 && events[*row].sd >= events[*row].greatest_sd())
        .collect();
    if let Some(first) = too_wide.first() {
        let message = format!(
            "The standard deviation is too large for a beta distribution in {} of the events, starting with {}. Each \
             keeps its mean and is taken as losing all of its exposure or nothing.",
            too_wide.len(),
            quoted(&name(*first))
        );
        findings.warn("sd-too-large", message);
    }
    if !table.asks()? && samples.ids.is_none() {
        let mut seen = std::collections::BTreeSet::new();
        let mut names = first_rows.iter().map(|row| table.text(*row, &EVENT)).filter(|name| !name.is_empty());
        if let Some(name) = names.find(|name| !seen.insert((name.len(), *name))) {
            let message = format!(
                "Event {} is listed more than once, and each row is taken as a separate event. If the rows are parts or views of one event, filter or add them first.",
                quoted(name)
            );
            findings.warn("repeated-events", message);
        }
    }
    findings.curves.of_mean_losses =
        table.publisher.decimals.is_some() && samples.ids.is_none() && events.iter().all(|event| event.sd == 0.0);
    if unbounded > 0 {
        findings.assume("An event with a standard deviation but no exposure follows a gamma distribution.");
    }
    if events.iter().any(|event| event.sd > 0.0) {
        findings.assume("Each event’s loss is its exposure times a beta distribution; independent and correlated standard deviations add.");
    }
    let contribution = |row: usize| events[row].rate * events[row].mean;
    let mut rows: Vec<usize> = (0..events.len()).collect();
    let by_contribution = |a: &usize, b: &usize| contribution(*b).total_cmp(&contribution(*a)).then(a.cmp(b));
    rows.select_nth_unstable_by(LISTED_EVENTS.min(events.len() - 1), by_contribution);
    rows.truncate(LISTED_EVENTS);
    rows.sort_by(by_contribution);
    let listed = Listing::new("events", "The events that add most to the expected loss")
        .with("event", "Event", Kind::Text, rows.iter().map(|row| name(*row)))
        .with("rate", "Yearly rate", Kind::Number, rows.iter().map(|row| events[*row].rate))
        .with("mean_loss", "Mean loss", Kind::Loss, rows.iter().map(|row| events[*row].mean))
        .with("expected_loss", "Expected loss a year", Kind::Loss, rows.iter().map(|row| contribution(*row)));
    findings.tables.push(listed);
    Ok(frequency_severity::model(Count::Poisson { mean: rate }, beta_mixture(&events), findings, context.style))
}

fn sketch(table: &Table, events: &[BetaEvent]) {
    let mut by_size: Vec<(f64, f64)> = events.iter().map(|event| (event.rate, event.mean)).collect();
    by_size.sort_unstable_by(|a, b| b.1.total_cmp(&a.1));
    let mut rate = 0.0;
    for point in &mut by_size {
        rate += point.0;
        point.0 = rate.recip();
    }
    by_size.reverse();
    table.sketch(Along::Events, &MEAN, by_size, Some(events.iter().map(|event| event.rate * event.mean).sum()));
}
