//! Basis risk: how far what an index pays differs from what was lost.

use super::seasons::Season;
use crate::findings::{Axis, Chart, Findings, Kind, Line, Mark, Style};
use crate::keys::{Range, Result, Section};
use crate::numeric::statistics::{covariance, variance};

pub(super) fn describe(
    risk: &Section,
    seasons: &[Season],
    payouts: &[f64],
    findings: &mut Findings,
    style: &Style,
) -> Result<()> {
    let bad = risk.optional("bad_year_loss", Range::POSITIVE)?;
    let years: Vec<(i32, f64, f64)> =
        seasons.iter().zip(payouts).filter_map(|(season, payout)| Some((season.year, season.loss?, *payout))).collect();
    if years.is_empty() {
        findings.warn("basis-risk-unknown", "An index can pay nothing in a bad year. Add a column of losses to the table to see how often this one would have.");
        return Ok(());
    }
    if years.len() < seasons.len() {
        findings.warn(
            "blank-losses",
            format!(
                "There is no loss figure for {} of the years. The basis risk leaves those out.",
                seasons.len() - years.len()
            ),
        );
    }
    let (losses, paid): (Vec<f64>, Vec<f64>) = years.iter().map(|(_, loss, payout)| (*loss, *payout)).unzip();
    let correlation = covariance(&losses, &paid) / (variance(&losses) * variance(&paid)).sqrt();
    findings.add("basis_correlation", "Correlation of payout and loss", Kind::Number, correlation);
    let is_bad = |loss: f64| bad.is_some_and(|bad| loss >= bad);
    let those = |wanted: fn(bool, bool) -> bool| {
        years.iter().filter(move |(_, loss, payout)| wanted(is_bad(*loss), *payout > 0.0))
    };
    let named = |year: &(i32, f64, f64)| (year.0.to_string(), (year.1, year.2));
    let top = losses.iter().copied().fold(0.0, f64::max).min(paid.iter().copied().fold(0.0, f64::max));
    let chart =
        Chart::new("basis_risk", "Payout against loss", Axis::new("Loss", Kind::Loss), Axis::new("Payout", Kind::Loss))
            .noting("Each dot is a year. Below the line, the cover paid less than was lost.")
            .with("Payout equals loss", Mark::Dashed, 4, [(0.0, 0.0), (top, top)])
            .with_named("Years", Mark::Dots, 0, those(|bad, paid| paid || !bad).map(named))
            .with_named("Bad years missed", Mark::Highlight, 1, those(|bad, paid| bad && !paid).map(named));
    let Some(bad) = bad else {
        findings.charts.push(chart);
        findings.warn(
            "basis-risk-unknown",
            "Say what loss makes a bad year, to count the bad years in which the cover would have paid nothing.",
        );
        return Ok(());
    };
    findings.charts.push(chart.with_upright("A bad year", bad));
    let (missed, bad_years, false_alarms) =
        (those(|bad, paid| bad && !paid).count(), those(|bad, _| bad).count(), those(|bad, paid| paid && !bad).count());
    let unmet = those(|bad, _| bad).map(|(_, loss, payout)| (loss - payout).max(0.0)).sum::<f64>()
        / those(|bad, _| bad).map(|year| year.1).sum::<f64>();
    findings.add("missed_years", "Bad years with no payout", Kind::Count, missed as f64);
    findings.add("false_alarms", "Payouts in other years", Kind::Count, false_alarms as f64);
    findings.add("unmet_share", "Share of bad years’ loss unpaid", Kind::Percent, unmet);
    let text = match bad_years {
        0 => format!("No year in the record lost {} or more, so the cover is untested.", style.loss(bad)),
        _ => format!(
            "Of {bad_years} bad years, {missed} would have had no payout, and {} of their loss would have gone unpaid. It would have paid in {false_alarms} of the other years.",
            style.percent(unmet)
        ),
    };
    findings.views.push(Line::new("Basis risk", text, ""));
    if missed > 0 {
        let listed: Vec<String> = those(|bad, paid| bad && !paid).take(12).map(|year| year.0.to_string()).collect();
        findings.warn(
            "missed-years",
            format!(
                "The cover would have paid nothing in {}, when the loss was {} or more.",
                listed.join(", "),
                style.loss(bad)
            ),
        );
    }
    Ok(())
}
