//! What a report says of a loss record.

use super::history::History;
use super::part_year::End;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark, Style, significant};
use crate::keys::{Answer, Section};
use crate::risk::assessment::Account;
use crate::risk::fitting::Fitted;
use crate::table::Origin;

/// What reading the table found.
pub(super) struct Read {
    pub origin: Origin,
    /// The rows with no loss figure, out of so many; and those of them that only await an adjusted figure.
    pub blanks: (usize, usize),
    pub awaiting: usize,
    /// Some of them lie in years that count.
    pub understates: bool,
    pub years_left_out: usize,
    /// A year that counts as loss-free, though a misaligned row that was skipped seems to belong to it.
    pub maybe_skipped: Option<i32>,
    /// The first year that the publisher trusts, if the record starts before it, and the answer that starts there.
    pub under_reported: Option<(i32, Option<Answer>)>,
    /// The losses are the whole economy's, and the government's share of them has not been entered.
    pub lacks_share: bool,
    pub has_parts: bool,
    pub unfinished: Vec<(End, i32)>,
    pub is_in_constant_prices: bool,
    pub cost_per_person: Option<f64>,
}

impl Account for Read {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        self.origin.describe(style, findings);
        if self.lacks_share {
            let all = Section::empty_at("").answer(say!("loss-history-government-bears-all"), &["government_share"], 1);
            findings.warn_with("whole-economy-losses", say!("loss-history-whole-economy"), vec![all]);
        }
        if let (blanks @ 1.., rows) = self.blanks {
            let message = match self.understates {
                true => say!("loss-history-there-loss-figure", blanks, rows),
                false => say!("loss-history-blank-years-left-out", blanks, rows),
            };
            findings.warn("blank-losses", message);
        }
        if let awaiting @ 1.. = self.awaiting {
            findings.warn("unadjusted-rows", say!("loss-history-there-loss-but", awaiting));
        }
        if let Some(year) = self.maybe_skipped {
            findings.warn("skipped-year", say!("loss-history-maybe-skipped", year));
        }
        if let count @ 1.. = self.years_left_out {
            findings.assume(say!("loss-history-years-row-figure", count));
        }

        if let Some((from, remedy)) = &self.under_reported {
            let message = say!("loss-history-publisher-says-disasters", from);
            findings.warn_with("under-reported", message, Vec::from_iter(remedy.clone()));
        }
        if let Some(cost) = self.cost_per_person {
            findings.assume(say!("loss-history-cost-per-person", cost = style.show(Kind::Cash, cost)));
        }
        if self.has_parts {
            findings.assume(say!("loss-history-rows-parts-one"));
        }
    }
}

pub(super) struct Years {
    years: Vec<i32>,
    /// Each one's number of events, if they are known, and its total.
    totals: Vec<(Option<f64>, f64)>,
    size_trend: f64,
    is_adjusted: bool,
    /// The longest run of years with no loss, if it is so long that a date may be mistyped.
    long_gap: Option<usize>,
}

impl Years {
    pub fn of(history: &History, size_trend: f64, is_adjusted: bool) -> Self {
        let by_year = history.by_year();
        let longest_gap = by_year.chunk_by(|a, b| a.0 == b.0).filter(|run| run[0].0 == 0.0).map(<[_]>::len).max();
        Self {
            years: history.years.clone(),
            long_gap: longest_gap.filter(|gap| *gap >= 20 && 2 * gap > by_year.len()),
            totals: by_year.into_iter().map(|(count, total)| (history.has_events.then_some(count), total)).collect(),
            size_trend,
            is_adjusted,
        }
    }
}

impl Account for Years {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        let (first, last, count) = (self.years[0], self.years[self.years.len() - 1], self.years.len());
        match (self.size_trend, style.percent(self.size_trend)) {
            (0.0, _) if self.is_adjusted => {}
            (0.0, _) => findings.assume(say!("loss-history-past-losses-taken")),
            (_, trend) => findings.assume(say!("loss-history-past-losses-grown", trend, last)),
        }
        findings.add("record_years", say!("index-years-record"), Kind::Count, count as f64);
        if let Some(gap) = self.long_gap {
            findings.warn("long-gap", say!("loss-history-record-runs-from", first, count, gap));
        }

        let (years, totals) = (|| self.years.iter().copied().map(f64::from), || self.totals.iter().map(|year| year.1));
        let table = Listing::new("years", say!("loss-history-loss-each-year"))
            .with("year", say!("claims-history-year"), Kind::Year, years())
            .with_any("events", say!("loss-history-events"), Kind::Count, self.totals.iter().map(|year| year.0))
            .with("loss", say!("annual-maximum-loss"), Kind::Loss, totals());
        let chart = Chart::new(
            "years",
            &table.title,
            Axis::new(say!("claims-history-year"), Kind::Year),
            Axis::new(say!("annual-maximum-loss"), Kind::Loss),
        );
        findings.charts.push(chart.showing("years").with(
            say!("annual-maximum-loss"),
            Mark::Bars,
            0,
            years().zip(totals()).filter(|year| year.1 > 0.0),
        ));
        findings.tables.push(table);
    }
}

pub(super) struct AsRecorded {
    span: (i32, i32),
    years: f64,
    total: f64,
    events: Option<usize>,
}

impl AsRecorded {
    pub fn of(history: &History) -> Self {
        Self {
            span: (history.years[0], history.last()),
            years: history.years.len() as f64,
            total: history.events.iter().map(|event| event.1).sum(),
            events: history.has_events.then_some(history.events.len()),
        }
    }
}

impl Account for AsRecorded {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        let ((first, last), years) = (self.span, self.years);
        findings.add(
            "events_per_year",
            say!("frequency-severity-events-a-year"),
            Kind::Number,
            self.events.map(|events| events as f64 / years),
        );
        let (total, average) = (style.loss(self.total), style.loss(self.total / years));
        findings.work(say!("frequency-severity-expected-loss"), say!("index-years", total, years, average), "");
        findings.assume(say!("loss-history-each-year-from", first, last));
    }
}

/// How the number of events a year was modelled.
pub(super) struct Counted {
    pub trend: f64,
    pub is_negative_binomial: bool,
    /// The record's counts do not suit the family that was asked for.
    pub is_mismatched: bool,
    pub asked_for_clusters: bool,
}

impl Account for Counted {
    fn describe(&self, _: &Style, findings: &mut Findings) {
        if self.trend != 0.0 {
            let percent = significant(100.0 * self.trend, 3);
            findings.assume(say!("loss-history-number-events-changed", percent));
        }
        match (self.is_mismatched, self.asked_for_clusters) {
            (false, _) => {}
            (true, true) => findings.warn("counts-not-clustered", say!("loss-history-yearly-counts-vary")),
            (true, false) => findings.warn("counts-clustered", say!("loss-history-number-events-varies")),
        }
        findings.assume(if self.is_negative_binomial {
            say!("loss-history-number-events-year")
        } else {
            say!("loss-history-number-events-year-poisson")
        });
    }
}

pub(super) struct FittedTail {
    pub fitted: Fitted,
    pub threshold: f64,
}

impl Account for FittedTail {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        self.fitted.describe(style, findings);
        if self.threshold > 0.0 {
            let (threshold, count) = (style.loss(self.threshold), self.fitted.sorted.len());
            findings.assume(say!("loss-history-losses-up-stay", threshold, count));
        }
    }
}
