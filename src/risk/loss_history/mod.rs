//! A record of dated losses, priced as it stands or through a fitted curve.

mod fitted;

use super::{Context, Model};
use crate::distribution::Record;
use crate::input::{Range, Result, Section, quoted};
use crate::report::{Axis, Chart, Findings, Grid, Kind, Mark};
use crate::table::role::{DATE, LOSS, UNADJUSTED, YEAR};
use crate::table::{Layout, Table};

/// The losses that count, brought to the last year's size.
struct History {
    first: i32,
    years: usize,
    /// (years since the first, loss).
    events: Vec<(u64, f64)>,
    has_events: bool,
}

pub(super) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.only(&["model", "table", "first_year", "last_year", "fit", "size_trend", "frequency_trend", "yearly_totals"])?;
    let mut table = context.table(risk, &[&YEAR, &DATE, &LOSS, &UNADJUSTED])?;
    let is_series = table.layout == Some(Layout::OurWorldInData);
    if is_series {
        table.choose_one_of(
            |key| key == "entity",
            "overlap (“All disasters” includes the others), and must not be added",
        )?;
    }
    let (first, last) = span(risk, &table)?;
    let years: Vec<i32> = table.dates(false)?.iter().map(|date| date.year).collect();
    table.leave_out("outside the chosen years", |_, row| !(first..=last).contains(&years[row]));
    let years: Vec<i32> = years.into_iter().filter(|year| (first..=last).contains(year)).collect();
    table.require(&LOSS)?;
    let losses = table.amounts(&LOSS, context.style.unit)?;
    let blanks = losses.iter().filter(|loss| loss.is_none()).count();
    let unadjusted =
        if table.layout == Some(Layout::EmDat) { table.amounts(&UNADJUSTED, context.style.unit)? } else { Vec::new() };
    let not_yet_adjusted =
        unadjusted.iter().zip(&losses).filter(|(nominal, adjusted)| nominal.is_some() && adjusted.is_none()).count();
    table.leave_out("with no loss figure", |_, row| losses[row].is_none());
    if table.is_empty() {
        return Err(table.error(format!(
            "No row from {first} to {last} has a figure under {}. Choose other years or another column.",
            quoted(table.heading(&LOSS))
        )));
    }

    let mut findings = context.findings_from(&table, &LOSS);
    if blanks > 0 {
        let message = format!(
            "There is no loss figure in {blanks} of {} rows. Such losses are unknown, not zero, and are left out, so the loss is understated.",
            losses.len()
        );
        findings.warn("blank-losses", message);
    }
    if not_yet_adjusted > 0 {
        let message = format!(
            "There is a loss but no inflation-adjusted figure yet in {not_yet_adjusted} of the rows. Such rows are left out. End the record before them, or use the unadjusted column."
        );
        findings.warn("unadjusted-rows", message);
    }
    if table.layout == Some(Layout::Noaa) {
        findings.assume("NOAA lists only disasters of $1bn or more, so smaller losses are missing.");
    }
    let trend = risk.number_or("size_trend", Range::YEARLY_CHANGE, 0.0)?;
    let events: Vec<(u64, f64)> = years
        .iter()
        .zip(losses)
        .filter_map(|(year, loss)| Some(((year - first) as u64, loss? * (1.0 + trend).powi(last - year))))
        .collect();
    if events.iter().any(|event| !Range::AMOUNT.holds(event.1)) {
        return risk.refuse(
            "size_trend",
            "Over this many years the trend takes losses beyond any real amount. Enter a smaller rate.",
        );
    }
    findings.assume(match trend {
        0.0 => "Past losses are taken at face value: nothing is added for growth, inflation or climate change.".into(),
        trend => format!("Past losses are grown by {} a year to {last}.", context.style.percent(trend)),
    });
    let history = History {
        first,
        years: (last - first + 1) as usize,
        events,
        has_events: !is_series && !risk.flag("yearly_totals")?,
    };
    history.describe(&mut findings);
    if risk.has("fit") {
        return fitted::build(risk, history, findings, context);
    }
    if risk.number_or("frequency_trend", Range::YEARLY_CHANGE, 0.0)? != 0.0 {
        return risk.refuse("frequency_trend", "A record as it stands cannot have more events than it had. Choose a fit (the recorded sizes will do), or remove this trend.");
    }
    let (total, years) = (history.events.iter().map(|event| event.1).sum::<f64>(), history.years as f64);
    findings.add(
        "events_per_year",
        "Events a year",
        Kind::Number,
        history.has_events.then(|| history.events.len() as f64 / years),
    );
    findings.work(
        "Expected loss",
        format!("{} ÷ {years} years = {}", context.style.loss(total), context.style.loss(total / years)),
        "",
    );
    findings
        .assume(format!("Each year from {first} to {last} is equally likely to come again, and no other is possible."));
    Ok(Model::recorded(history.record(), history.has_events, findings))
}

/// The years of the record. By default they are those of the whole table, before any filter: a year in which only
/// other perils struck was still observed.
fn span(risk: &Section, table: &Table) -> Result<(i32, i32)> {
    let given = [risk.optional("first_year", Range::YEAR)?, risk.optional("last_year", Range::YEAR)?]
        .map(|year| year.map(|year| year as i32));
    let (first, last) = match given {
        [Some(first), Some(last)] => (first, last),
        [first, last] => {
            let dates = table.unfiltered().dates(false).or_else(|_| table.dates(false))?;
            let years = || dates.iter().map(|date| date.year);
            (first.or(years().min()).unwrap_or(0), last.or(years().max()).unwrap_or(0))
        }
    };
    if last < first {
        let key = if given[1].is_some() { "last_year" } else { "first_year" };
        return risk.refuse(
            key,
            format!("The record would start in {first} and end in {last}. Make the first year the earlier."),
        );
    }
    Ok((first, last))
}

impl History {
    fn record(&self) -> Record {
        Record::equally_likely(self.years, self.events.clone())
    }

    /// Each year's number of events and total.
    fn by_year(&self) -> Vec<(f64, f64)> {
        let mut years = vec![(0.0, 0.0); self.years];
        self.events.iter().for_each(|(year, loss)| {
            years[*year as usize] = (years[*year as usize].0 + 1.0, years[*year as usize].1 + loss)
        });
        years
    }

    fn describe(&self, findings: &mut Findings) {
        let by_year = self.by_year();
        let years = || (self.first..).map(f64::from).take(self.years);
        findings.add("record_years", "Years in the record", Kind::Count, self.years as f64);
        let longest_gap =
            by_year.chunk_by(|a, b| a.0 == b.0).filter(|run| run[0].0 == 0.0).map(<[_]>::len).max().unwrap_or(0);
        if longest_gap >= 20 && 2 * longest_gap > self.years {
            let message = format!(
                "The record runs from {} for {} years, of which {longest_gap} in a row have no loss. Check for a mistyped date, and set the first and last year.",
                self.first, self.years
            );
            findings.warn("long-gap", message);
        }
        let table = Grid::new("years", "Loss in each year")
            .with("year", "Year", Kind::Year, years())
            .with_any("events", "Events", Kind::Count, by_year.iter().map(|year| self.has_events.then_some(year.0)))
            .with("loss", "Loss", Kind::Loss, by_year.iter().map(|year| year.1));
        let chart = Chart::new("years", &table.title, Axis::new("Year", Kind::Year), Axis::new("Loss", Kind::Loss));
        findings.charts.push(chart.showing("years").with(
            "Loss",
            Mark::Bars,
            0,
            years().zip(by_year.iter().map(|year| year.1)).filter(|year| year.1 > 0.0),
        ));
        findings.tables.push(table);
    }
}
