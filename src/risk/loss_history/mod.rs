//! A record of dated losses, priced as it stands or through a fitted curve.

mod fitted;
mod reading;

use super::{Context, Model};
use crate::distribution::Record;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark};
use crate::keys::{Range, Result, Section};

/// The losses that count.
struct History {
    /// The years that were observed, in order.
    years: Vec<i32>,
    /// (the year's place among them, loss).
    events: Vec<(u64, f64)>,
    has_events: bool,
}

const KEYS: [&str; 10] = [
    "model",
    "table",
    "first_year",
    "last_year",
    "fit",
    "size_trend",
    "frequency_trend",
    "yearly_totals",
    "years_between",
    "blank_years",
];

pub(super) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.only(&KEYS)?;
    let (mut history, mut findings) = reading::read(risk, context)?;
    let (first, last) = (history.years[0], history.last());
    let trend = risk.number_or("size_trend", Range::YEARLY_CHANGE, 0.0)?;
    for (place, loss) in &mut history.events {
        *loss *= (1.0 + trend).powi(last - history.years[*place as usize]);
    }
    if history.events.iter().any(|event| !Range::AMOUNT.holds(event.1)) {
        return risk.refuse(
            "size_trend",
            "Over this many years the trend takes losses beyond any real amount. Enter a smaller rate.",
        );
    }
    findings.assume(match trend {
        0.0 => "Past losses are taken at face value: nothing is added for growth, inflation or climate change.".into(),
        trend => format!("Past losses are grown by {} a year to {last}.", context.style.percent(trend)),
    });
    history.describe(&mut findings);
    if risk.has("fit") {
        return fitted::build(risk, history, findings, context);
    }
    if risk.number_or("frequency_trend", Range::YEARLY_CHANGE, 0.0)? != 0.0 {
        return risk.refuse("frequency_trend", "A record as it stands cannot have more events than it had. Choose a fit (the recorded sizes will do), or remove this trend.");
    }
    let (total, years) = (history.events.iter().map(|event| event.1).sum::<f64>(), history.years.len() as f64);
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

impl History {
    fn new(years: Vec<i32>, dated: &[(i32, f64)]) -> Self {
        let placed = |(year, loss): &(i32, f64)| Some((years.binary_search(year).ok()? as u64, *loss));
        Self { events: dated.iter().filter_map(placed).collect(), years, has_events: true }
    }

    fn last(&self) -> i32 {
        self.years[self.years.len() - 1]
    }

    fn record(&self) -> Record {
        Record::equally_likely(self.years.len(), self.events.clone())
    }

    /// Each year's number of events and total.
    fn by_year(&self) -> Vec<(f64, f64)> {
        let mut years = vec![(0.0, 0.0); self.years.len()];
        self.events.iter().for_each(|(year, loss)| {
            years[*year as usize] = (years[*year as usize].0 + 1.0, years[*year as usize].1 + loss)
        });
        years
    }

    fn describe(&self, findings: &mut Findings) {
        let by_year = self.by_year();
        let years = || self.years.iter().copied().map(f64::from);
        findings.add("record_years", "Years in the record", Kind::Count, self.years.len() as f64);
        let longest_gap =
            by_year.chunk_by(|a, b| a.0 == b.0).filter(|run| run[0].0 == 0.0).map(<[_]>::len).max().unwrap_or(0);
        if longest_gap >= 20 && 2 * longest_gap > self.years.len() {
            let message = format!(
                "The record runs from {} for {} years, of which {longest_gap} in a row have no loss. Check for a mistyped date, and set the first and last year.",
                self.years[0],
                self.years.len()
            );
            findings.warn("long-gap", message);
        }
        let table = Listing::new("years", "Loss in each year")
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
