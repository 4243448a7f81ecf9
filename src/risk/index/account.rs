//! What an index cover would have paid, and the readings at which it pays.

use super::basis::Basis;
use super::level::Reached;
use super::seasons::Season;
use super::trigger::Trigger;
use crate::findings::{Axis, Chart, Findings, Kind, Line, Listing, Mark, Style, significant};
use crate::risk::assessment::Account;
use crate::risk::fitting::Fitted;

pub(super) struct Past {
    pub seasons: Vec<Season>,
    pub payouts: Vec<f64>,
    pub trigger: Trigger,
    pub levels: Vec<Reached>,
    pub basis: Basis,
    /// The curve, and the share of seasons that it was fitted to.
    pub fitted: Option<(Fitted, f64)>,
}

impl Past {
    /// Says which readings any return periods gave.
    fn describe_levels(&self, findings: &mut Findings) {
        for (number, level) in (1_usize..).zip(&self.levels) {
            let Some(period) = level.period else { continue };
            let label = match (&self.trigger, number) {
                (Trigger::Steps { .. }, _) => format!("Step {number}"),
                (_, 1) => "Starts to pay".into(),
                _ => "Pays in full".into(),
            };
            let (years, reading) = (significant(period, 6), significant(level.reading, 5));
            let text = match self.fitted {
                Some(_) => format!("On the fitted curve, 1 in {years} years is a reading of {reading}."),
                None => format!("In the record, 1 in {years} years is a reading of {reading}."),
            };
            findings.views.push(Line::new(label, text, ""));
        }

        if self.levels.iter().any(|level| level.period.is_some()) {
            let (starts, full) = self.trigger.ends();
            findings.add("trigger_starts", "Reading at which it starts to pay", Kind::Number, starts);
            findings.add("trigger_full", "Reading at which it pays in full", Kind::Number, full);
        }
    }
}

impl Account for Past {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        self.describe_levels(findings);
        describe_years(&self.seasons, &self.payouts, &self.trigger, findings);
        self.basis.describe(style, findings);

        let (total, years) = (self.payouts.iter().sum::<f64>(), self.payouts.len() as f64);
        findings.add("recorded_payout", "Average payout in the record", Kind::Loss, total / years);
        let (average, total) = (style.loss(total / years), style.loss(total));
        findings.work("Average payout in the record", format!("{total} ÷ {years} years = {average}"), "");
        findings.assume("The index is taken to have no trend, and each year to be independent of the last.");

        let Some((fitted, share)) = &self.fitted else { return };
        fitted.describe(style, findings);
        if *share < 1.0 {
            findings.add("fit_zero_probability", "Chance of a season at zero", Kind::Percent, 1.0 - share);
            findings.assume("Seasons at zero keep their share of the record, and the curve is fitted to the others.");
        }
    }
}

fn describe_years(seasons: &[Season], payouts: &[f64], trigger: &Trigger, findings: &mut Findings) {
    let years = || seasons.iter().map(|season| f64::from(season.year));
    findings.add("record_years", "Years in the record", Kind::Count, seasons.len() as f64);
    let table = Listing::new("years", "What the cover would have paid")
        .with("year", "Year", Kind::Year, years())
        .with("index", "Index", Kind::Number, seasons.iter().map(|season| season.index))
        .with("payout", "Payout", Kind::Loss, payouts.iter().copied())
        .with_any("loss", "Loss", Kind::Loss, seasons.iter().map(|season| season.loss));
    let paid = Chart::new("past_payouts", &table.title, Axis::new("Year", Kind::Year), Axis::new("Payout", Kind::Loss))
        .with("Payout", Mark::Bars, 0, years().zip(payouts.iter().copied()));
    let points = |paying: bool| {
        years()
            .zip(seasons)
            .zip(payouts)
            .filter(move |(_, payout)| (**payout > 0.0) == paying)
            .map(|((year, season), _)| (year, season.index))
    };
    let (starts, full) = trigger.ends();
    let index = Chart::new(
        "index",
        "The index each year",
        Axis::new("Year", Kind::Year),
        Axis::new("Index", Kind::Number).tight(),
    )
    .with("No payout", Mark::Dots, 4, points(false))
    .with("Payout", Mark::Dots, 1, points(true))
    .with_level("Starts to pay", starts);
    let index = if full == starts { index } else { index.with_level("Pays in full", full) };
    findings.charts.extend([paid, index].map(|chart| chart.showing("years").in_group("Past years")));
    findings.tables.push(table);
}
