//! A catastrophe model's event loss table: each event's yearly rate and mean loss, and perhaps its spread.

use super::{Context, Model, Stage, frequency_severity};
use crate::distribution::{BetaEvent, Count, beta_mixture};
use crate::input::{Range, Result, Section, quoted};
use crate::report::{Grid, Kind};
use crate::table::Table;
use crate::table::role::{EVENT, EXPOSURE, MEAN, RATE, SD, SD_CORRELATED, SD_INDEPENDENT};

const LISTED_EVENTS: usize = 25;

pub(super) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.only(&["model", "table", "years"])?;
    let table = context.table(risk, &[&EVENT, &RATE, &MEAN, &SD_INDEPENDENT, &SD_CORRELATED, &SD, &EXPOSURE])?;
    let mut events = rates(risk, &table)?
        .into_iter()
        .map(|rate| BetaEvent { rate, mean: 0.0, sd: 0.0, exposure: 0.0 })
        .collect::<Vec<_>>();
    let unit = context.style.unit;
    events.iter_mut().zip(table.filled_amounts(&MEAN, unit)?).for_each(|(event, mean)| event.mean = mean);
    let in_parts = table.has(&SD_INDEPENDENT) || table.has(&SD_CORRELATED);
    let mut blank_sds = 0;
    for role in if in_parts { &[&SD_INDEPENDENT, &SD_CORRELATED][..] } else { &[&SD] } {
        let sds = table.amounts(role, unit)?;
        blank_sds += if table.has(role) { sds.iter().filter(|sd| sd.is_none()).count() } else { 0 };
        events.iter_mut().zip(sds).for_each(|(event, sd)| event.sd += sd.unwrap_or(0.0));
    }
    let mut unbounded = 0;
    for (row, (event, exposure)) in events.iter_mut().zip(table.amounts(&EXPOSURE, unit)?).enumerate() {
        // Against an exposure this large the beta is a gamma, the usual choice when there is no bound.
        event.exposure =
            exposure.unwrap_or(event.mean + 1e4 * event.sd * (1.0 + event.sd / event.mean.max(1e-100)).min(1e6));
        unbounded += usize::from(exposure.is_none() && event.sd > 0.0);
        if event.mean > event.exposure * (1.0 + 1e-5) {
            return Err(table.cell_error(row, &MEAN, "The mean loss is above the exposure. Correct one of them."));
        }
        event.exposure = event.exposure.max(event.mean);
    }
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
        Some(table.text(row, &EVENT)).filter(|name| !name.is_empty()).map_or((row + 1).to_string(), str::to_owned)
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
    let mut names: Vec<&str> =
        (0..table.len()).map(|row| table.text(row, &EVENT)).filter(|name| !name.is_empty()).collect();
    names.sort_unstable_by_key(|name| (name.len(), *name));
    if let Some(pair) = names.windows(2).find(|pair| pair[0] == pair[1]) {
        let message = format!(
            "Event {} is listed more than once, and each row is taken as a separate event. If the rows are parts or views of one event, filter or add them first.",
            quoted(pair[0])
        );
        findings.warn("repeated-events", message);
    }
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
    let listed = Grid::new("events", "The events that add most to the expected loss")
        .with("event", "Event", Kind::Text, rows.iter().map(|row| name(*row)))
        .with("rate", "Yearly rate", Kind::Number, rows.iter().map(|row| events[*row].rate))
        .with("mean_loss", "Mean loss", Kind::Loss, rows.iter().map(|row| events[*row].mean))
        .with("expected_loss", "Expected loss a year", Kind::Loss, rows.iter().map(|row| contribution(*row)));
    findings.tables.push(listed);
    Ok(frequency_severity::model(Count::Poisson { mean: rate }, beta_mixture(&events), findings, context.style))
}

/// The table's rates or, where it has none, one occurrence of each event in `years`.
fn rates(risk: &Section, table: &Table) -> Result<Vec<f64>> {
    let years = risk.optional("years", Range::between(1.0, 1e9))?;
    let rates = table.numbers(&RATE, Range::between(0.0, Count::MOST))?;
    match (years, rates.iter().any(Option::is_some)) {
        (_, true) => table.filled(&RATE, Ok(rates)),
        (Some(years), false) => Ok(vec![1.0 / years; table.len()]),
        (None, false) => {
            table.require(&RATE)?;
            risk.refuse("years", "The table gives no rates. Enter how many years its events span, and each is taken to come once in that time.")
        }
    }
}
