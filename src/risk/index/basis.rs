//! Basis risk: how far what an index pays differs from what was lost.

use super::seasons::Season;
use crate::findings::{Axis, Chart, Findings, Kind, Line, Mark, Style};
use crate::numeric::statistics::{covariance, variance};
use crate::risk::assessment::{Account, BasisRisk};

#[derive(Clone, Copy)]
struct Year {
    year: i32,
    loss: f64,
    payout: f64,
    is_bad: bool,
}

impl Year {
    fn is_missed(&self) -> bool {
        self.is_bad && self.payout == 0.0
    }
}

pub(super) struct Basis {
    /// The years that have a loss figure, and how many have none.
    years: Vec<Year>,
    blanks: usize,
    /// The loss that makes a bad year.
    bad: Option<f64>,
    correlation: f64,
    /// The share of bad years' loss that goes unpaid.
    unmet: f64,
}

impl Basis {
    pub fn of(seasons: &[Season], payouts: &[f64], bad: Option<f64>) -> Self {
        let year = |(season, &payout): (&Season, &f64)| {
            season.loss.map(|loss| Year { year: season.year, loss, payout, is_bad: bad.is_some_and(|bad| loss >= bad) })
        };
        let years: Vec<Year> = seasons.iter().zip(payouts).filter_map(year).collect();
        let (losses, paid): (Vec<f64>, Vec<f64>) = years.iter().map(|year| (year.loss, year.payout)).unzip();
        let over_bad_years = |of: fn(&Year) -> f64| years.iter().filter(|year| year.is_bad).map(of).sum::<f64>();
        Self {
            blanks: seasons.len() - years.len(),
            bad,
            correlation: covariance(&losses, &paid) / (variance(&losses) * variance(&paid)).sqrt(),
            unmet: over_bad_years(|year| (year.loss - year.payout).max(0.0)) / over_bad_years(|year| year.loss),
            years,
        }
    }

    pub fn risk(&self) -> BasisRisk {
        match self.bad {
            Some(_) if self.years.iter().any(Year::is_missed) => BasisRisk::BadYearsMissed,
            Some(_) if !self.years.is_empty() => BasisRisk::NoBadYearMissed,
            _ => BasisRisk::Unknown,
        }
    }

    fn chart(&self) -> Chart {
        let greatest = |of: fn(&Year) -> f64| self.years.iter().map(of).fold(0.0, f64::max);
        let top = greatest(|year| year.loss).min(greatest(|year| year.payout));
        let points = |missed: bool| {
            self.years
                .iter()
                .filter(move |year| year.is_missed() == missed)
                .map(|year| (year.year.to_string(), (year.loss, year.payout)))
        };
        let chart = Chart::new(
            "basis_risk",
            say!("index-payout-against-loss"),
            Axis::new(say!("annual-maximum-loss"), Kind::Loss),
            Axis::new(say!("index-payout"), Kind::Loss),
        )
        .noting(say!("index-each-dot-year"))
        .with(say!("index-payout-equals-loss"), Mark::Dashed, 4, [(0.0, 0.0), (top, top)])
        .with_named(say!("index-years-2"), Mark::Dots, 0, points(false))
        .with_named(say!("index-bad-years-missed"), Mark::Highlight, 1, points(true));
        self.bad.into_iter().fold(chart, |chart, bad| chart.with_upright(say!("index-a-bad-year"), bad))
    }

    fn describe_bad_years(&self, bad: &str, style: &Style, findings: &mut Findings) {
        let count = |wanted: fn(&Year) -> bool| self.years.iter().filter(|year| wanted(year)).count();
        let (missed, bad_years, false_alarms) =
            (count(Year::is_missed), count(|year| year.is_bad), count(|year| !year.is_bad && year.payout > 0.0));
        findings.add("missed_years", say!("index-bad-years-payout"), Kind::Count, missed as f64);
        findings.add("false_alarms", say!("index-payouts-other-years"), Kind::Count, false_alarms as f64);
        findings.add("unmet_share", say!("index-share-bad-years"), Kind::Percent, self.unmet);

        let unmet = style.percent(self.unmet);
        let text = match bad_years {
            0 => say!("index-year-record-lost", bad),
            _ => say!("index-bad-years-would", bad_years, missed, unmet, false_alarms),
        };
        findings.views.push(Line::new(say!("index-basis-risk"), text, ""));
        if missed > 0 {
            let years = self.years.iter().filter(|year| year.is_missed()).take(12).map(|year| year.year.to_string());
            let years = years.collect::<Vec<_>>().join(", ");
            findings.warn("missed-years", say!("index-cover-would-paid", years, bad));
        }
    }
}

impl Account for Basis {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        if self.years.is_empty() {
            return findings.warn("basis-risk-unknown", say!("index-index-can-pay"));
        }
        if let blanks @ 1.. = self.blanks {
            findings.warn("blank-losses", say!("index-there-loss-figure", blanks));
        }

        findings.add("basis_correlation", say!("index-correlation-payout-loss"), Kind::Number, self.correlation);
        findings.charts.push(self.chart());
        match self.bad {
            Some(bad) => self.describe_bad_years(&style.loss(bad), style, findings),
            None => findings.warn("basis-risk-unknown", say!("index-say-what-loss")),
        }
    }
}
