//! Whether a record's losses, or their number, change steadily over the years.

use super::assessment::Account;
use crate::findings::{Findings, Style};
use crate::keys::{Answer, Section};
use crate::numeric::statistics::{covariance, mean, variance};
use crate::numeric::{root, student};

/// Each test flags this share of steady records.
const FALSE_ALARMS: f64 = 0.035;
const FEWEST_YEARS: usize = 8;
/// A trend is ignored unless it changes something by this factor from the record's middle to its end.
const LEAST_CHANGE: f64 = 1.1;

/// A trend in size that was found and not entered.
pub(super) struct InSizes {
    pub growth: f64,
    pub remedies: Vec<Answer>,
}

impl InSizes {
    /// With the remedy that enters it in `risk`.
    pub fn new(growth: f64, risk: &Section, style: &Style) -> Self {
        let label = say!("checks-enter-size-trend", percent = style.percent(growth));
        Self { growth, remedies: vec![risk.answer(label, &["size_trend"], growth)] }
    }
}

impl Account for InSizes {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        let percent = style.percent(self.growth.abs());
        let message =
            if self.growth > 0.0 { say!("checks-sizes-rise", percent) } else { say!("checks-sizes-fall", percent) };
        findings.warn_with("trend-in-losses", message, self.remedies.clone());
    }
}

/// The yearly growth in size among (year, loss), by least squares on the logarithms.
///
/// A year's losses often share a cause, so each year counts once, at their mean.
pub(super) fn in_sizes(losses: impl Iterator<Item = (i32, f64)>) -> Option<f64> {
    let mut by_year = std::collections::BTreeMap::<i32, (f64, f64)>::new();
    for (year, loss) in losses.filter(|(_, loss)| *loss > 0.0) {
        let (count, sum) = by_year.entry(year).or_default();
        (*count, *sum) = (*count + 1.0, *sum + libm::log(loss));
    }
    let rows: Vec<(f64, f64, f64)> =
        by_year.iter().map(|(year, (count, sum))| (f64::from(*year), sum / count, *count)).collect();
    let sum = |of: &dyn Fn(f64, f64) -> f64| rows.iter().map(|&(x, y, weight)| weight * of(x, y)).sum::<f64>();

    let total = sum(&|_, _| 1.0);
    let (middle, level) = (sum(&|x, _| x) / total, sum(&|_, y| y) / total);
    let spread = sum(&|x, _| (x - middle).powi(2));
    let slope = sum(&|x, y| (x - middle) * (y - level)) / spread;
    let scatter = sum(&|x, y| (y - level - slope * (x - middle)).powi(2)) / (rows.len() as f64 - 2.0);
    growth(slope, slope * slope * spread / scatter, rows.len(), rows.last()?.0 - rows[0].0)
}

/// The yearly growth in the number of events, by Poisson regression. The score test allows for clustering.
pub(super) fn in_counts(years: &[i32], counts: &[f64]) -> Option<f64> {
    let (first, span) = (*years.first()?, f64::from(years.last()? - years[0]));
    let times: Vec<f64> = years.iter().map(|year| f64::from(year - first) / span - 0.5).collect();
    let (count, rate) = (years.len() as f64, mean(counts));
    let levels = |slope: f64| times.iter().map(|time| libm::exp(slope * time)).collect::<Vec<f64>>();

    // At the likeliest slope, the events' mean date is the one expected.
    let shift = covariance(&times, counts) / rate;
    let gap = |slope: f64| covariance(&times, &levels(slope)) / mean(&levels(slope)) - shift;
    let slope = root(gap, -30.0, 30.0)?;

    let levels = levels(slope);
    let scale = rate / mean(&levels);
    let pearson: f64 =
        counts.iter().zip(&levels).map(|(seen, level)| (seen - scale * level).powi(2) / (scale * level)).sum();
    let clustering = (pearson / (count - 2.0)).min(variance(counts) / rate).max(1.0);
    growth(slope / span, count * rate * shift * shift / variance(&times) / clustering, years.len(), span)
}

/// The yearly change for a slope in the logarithm whose t statistic has this square, if it is both sure and large.
fn growth(slope: f64, t_squared: f64, years: usize, span: f64) -> Option<f64> {
    if years < FEWEST_YEARS || t_squared.is_nan() {
        return None;
    }

    let p_value = 2.0 * student::cdf(-t_squared.sqrt(), years as f64 - 2.0);
    let rounded = (libm::expm1(slope).clamp(-0.5, 1.0) * 1e4).round() / 1e4;
    (p_value < FALSE_ALARMS && slope.abs() * span / 2.0 > LEAST_CHANGE.ln()).then_some(rounded)
}
