//! Whether a record's losses, their number or its readings change steadily over the years.

use super::assessment::Account;
use crate::findings::{Findings, Style, significant};
use crate::keys::{Answer, Section};
use crate::numeric::statistics::{covariance, mean, percentile, variance};
use crate::numeric::{Generator, open_unit, root, student};

/// Each test flags this share of steady records.
const FALSE_ALARMS: f64 = 0.035;
const FEWEST_YEARS: usize = 8;
/// A trend is ignored unless it changes something by this factor from the record's middle to its end.
const LEAST_CHANGE: f64 = 1.1;

/// The equally likely values that stand for a trend's error.
const ERRORS: usize = 40;

/// A line fitted through a record's years.
pub(super) struct Line {
    slope: f64,
    standard_error: f64,
    /// The square of the statistic that tests the slope against none.
    t_squared: f64,
    years: usize,
    span: f64,
    /// The year about which the line turns when its slope is wrong.
    middle: f64,
}

/// How far a fitted trend may have moved a record from its true level. It is empty where no trend was fitted.
#[derive(Clone, Default)]
pub(super) struct LevelErrors(Vec<f64>);

impl LevelErrors {
    /// In rising order.
    pub fn all(&self) -> &[f64] {
        &self.0
    }

    /// The error that this share of them lie below.
    pub fn at(&self, share: f64) -> f64 {
        if self.0.is_empty() {
            0.0
        } else {
            percentile(&self.0, ((share * ERRORS as f64 - 0.5) / (ERRORS - 1) as f64).clamp(0.0, 1.0))
        }
    }

    pub fn draw(&self, generator: &mut Generator) -> f64 {
        if self.0.is_empty() { 0.0 } else { self.at(open_unit(generator)) }
    }
}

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

/// An index or a wind record, and what was done or found about its trend.
pub(super) struct Readings {
    /// In the order given, and moved along their line if that was asked for.
    pub values: Vec<f64>,
    pub errors: LevelErrors,
    /// The readings as moved along a sure trend that was not allowed for, and the change that allows for it.
    pub rival: Option<(Vec<f64>, Answer)>,
    pub account: Option<InReadings>,
}

pub(super) enum InReadings {
    /// The change in ten years, and its remedy.
    Found(f64, Answer),
    /// The change in ten years, and the year to which the readings were brought.
    Removed(f64, i32),
}

impl Readings {
    /// From (year, reading) in order of the years. `risk` is the section that has the key `detrend`.
    pub fn of(dated: &[(i32, f64)], detrend: bool, risk: &Section) -> Self {
        let values: Vec<f64> = dated.iter().map(|reading| reading.1).collect();
        let as_recorded = Self { values, errors: LevelErrors::default(), rival: None, account: None };
        let rows: Vec<(f64, f64, f64)> =
            dated.iter().map(|(year, reading)| (f64::from(*year), *reading, 1.0)).collect();
        let (Some(line), Some(&(last, _))) = (Line::through(&rows), dated.last()) else { return as_recorded };

        let least = as_recorded.values.iter().copied().fold(f64::INFINITY, f64::min);
        let floor = if least < 0.0 { f64::NEG_INFINITY } else { 0.0 };
        let moved = dated.iter().map(|(year, reading)| (reading + line.slope * f64::from(last - year)).max(floor));
        if detrend {
            let account = Some(InReadings::Removed(10.0 * line.slope, last));
            return Self { values: moved.collect(), errors: line.errors(last), rival: None, account };
        }

        // Readings that reach zero have no logarithm, and no ratio by which a change is large.
        let (is_sure, is_large) = match Line::of_sizes(dated.iter().copied()).filter(|_| least > 0.0) {
            Some(in_logs) => (in_logs.is_sure(), in_logs.growth().is_some()),
            None => (line.is_sure(), line.is_sure()),
        };
        let remedy = risk.answer(say!("trend-allow-for-it"), &["detrend"], true);
        Self {
            account: is_large.then(|| InReadings::Found(10.0 * line.slope, remedy.clone())),
            rival: is_sure.then(|| (moved.collect(), remedy)),
            ..as_recorded
        }
    }
}

impl Account for InReadings {
    fn describe(&self, _: &Style, findings: &mut Findings) {
        match self {
            Self::Removed(change, last) => {
                findings.assume(say!("trend-removed", change = significant(*change, 3), last))
            }
            Self::Found(rise, remedy) => {
                let change = significant(rise.abs(), 2);
                let message =
                    if *rise > 0.0 { say!("trend-readings-rise", change) } else { say!("trend-readings-fall", change) };
                findings.warn_with("trend-in-index", message, vec![remedy.clone()]);
            }
        }
    }
}

impl Line {
    /// By least squares, through (year, value, weight).
    fn through(rows: &[(f64, f64, f64)]) -> Option<Self> {
        let sum = |of: &dyn Fn(f64, f64) -> f64| rows.iter().map(|&(x, y, weight)| weight * of(x, y)).sum::<f64>();
        let total = sum(&|_, _| 1.0);
        let (middle, level) = (sum(&|x, _| x) / total, sum(&|_, y| y) / total);
        let spread = sum(&|x, _| (x - middle).powi(2));
        let slope = Some(sum(&|x, y| (x - middle) * (y - level)) / spread).filter(|slope| slope.is_finite())?;

        let scatter = sum(&|x, y| (y - level - slope * (x - middle)).powi(2)) / (rows.len() as f64 - 2.0);
        let (standard_error, span) = ((scatter / spread).sqrt(), rows[rows.len() - 1].0 - rows[0].0);
        Some(Self {
            slope,
            standard_error,
            t_squared: slope * slope * spread / scatter,
            years: rows.len(),
            span,
            middle,
        })
    }

    /// Through the logarithms of (year, loss). A year's losses often share a cause, so each year counts once, at their mean.
    pub fn of_sizes(losses: impl Iterator<Item = (i32, f64)>) -> Option<Self> {
        let mut by_year = std::collections::BTreeMap::<i32, (f64, f64)>::new();
        for (year, loss) in losses.filter(|(_, loss)| *loss > 0.0) {
            let (count, sum) = by_year.entry(year).or_default();
            (*count, *sum) = (*count + 1.0, *sum + libm::log(loss));
        }
        let rows = by_year.iter().map(|(year, (count, sum))| (f64::from(*year), sum / count, *count));
        Self::through(&rows.collect::<Vec<_>>())
    }

    /// Through the logarithm of the number of events, by Poisson regression. The score test allows for clustering.
    pub fn of_counts(years: &[i32], counts: &[f64]) -> Option<Self> {
        let (first, span) = (*years.first()?, f64::from(years.last()? - years[0]));
        let times: Vec<f64> = years.iter().map(|year| f64::from(year - first) / span - 0.5).collect();
        let (count, rate) = (years.len() as f64, mean(counts));
        let levels = |slope: f64| times.iter().map(|time| libm::exp(slope * time)).collect::<Vec<f64>>();

        // At the likeliest slope, the events' mean date is the one expected.
        let shift = covariance(&times, counts) / rate;
        let gap = |slope: f64| covariance(&times, &levels(slope)) / mean(&levels(slope)) - shift;
        let slope = root(gap, -30.0, 30.0)?;

        let levels = levels(slope);
        let (scale, middle) = (rate / mean(&levels), mean(&times) + shift);
        let pearson: f64 =
            counts.iter().zip(&levels).map(|(seen, level)| (seen - scale * level).powi(2) / (scale * level)).sum();
        let clustering = (pearson / (count - 2.0)).min(variance(counts) / rate).max(1.0);
        let information: f64 =
            times.iter().zip(&levels).map(|(time, level)| scale * level * (time - middle).powi(2)).sum();
        Some(Self {
            slope: slope / span,
            standard_error: (clustering / information).sqrt() / span,
            t_squared: count * rate * shift * shift / variance(&times) / clustering,
            years: years.len(),
            span,
            middle: f64::from(first) + (middle + 0.5) * span,
        })
    }

    fn is_sure(&self) -> bool {
        self.years >= FEWEST_YEARS
            && !self.t_squared.is_nan()
            && 2.0 * student::cdf(-self.t_squared.sqrt(), self.years as f64 - 2.0) < FALSE_ALARMS
    }

    /// For a line through logarithms: the yearly change, if it is both sure and large.
    pub fn growth(&self) -> Option<f64> {
        let rounded = (libm::expm1(self.slope).clamp(-0.5, 1.0) * 1e4).round() / 1e4;
        (self.is_sure() && self.slope.abs() * self.span / 2.0 > LEAST_CHANGE.ln()).then_some(rounded)
    }

    /// The errors in a record that this line has brought to the year `last`.
    fn errors(&self, last: i32) -> LevelErrors {
        // With fewer years the error is too wild to draw from, and there is no verdict to guard.
        if self.years < FEWEST_YEARS || !self.standard_error.is_finite() {
            return LevelErrors::default();
        }
        let (spread, freedom) = (self.standard_error * (f64::from(last) - self.middle), self.years as f64 - 2.0);
        LevelErrors(
            (0..ERRORS).map(|at| spread * student::quantile((at as f64 + 0.5) / ERRORS as f64, freedom)).collect(),
        )
    }

    /// The same for a yearly `growth` that was entered. One this near the record's own is taken to have come from it.
    pub fn errors_of(line: Option<&Self>, growth: f64, last: i32) -> LevelErrors {
        let is_own = |line: &&Self| growth != 0.0 && (growth.ln_1p() - line.slope).abs() <= line.standard_error / 2.0;
        line.filter(is_own).map(|line| line.errors(last)).unwrap_or_default()
    }
}
