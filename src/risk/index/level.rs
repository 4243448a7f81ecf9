//! A trigger's levels, each given as a reading or as the return period of one.

use crate::distribution::family::Continuous;
use crate::findings::{Line, significant};
use crate::keys::{Range, Result, Section};
use crate::numeric::interpolate;

/// What says how rare a reading is.
pub(super) struct Rarity<'a> {
    /// Each season's reading, from the lowest.
    pub sorted: &'a [f64],
    pub fitted: Option<&'a dyn Continuous>,
}

pub(super) struct Level {
    pub reading: f64,
    /// The return period from which the reading came.
    pub period: Option<f64>,
}

impl Rarity<'_> {
    /// The level at `key`, for a cover that pays on low readings if `below`.
    pub fn level(&self, keys: &Section, key: &str, below: bool) -> Result<Level> {
        if !keys.get(key).is_object() {
            return Ok(Level { reading: keys.number(key, Range::ANY)?, period: None });
        }
        let given = keys.section(key)?;
        given.only(&["return_period"])?;
        let period = given.number("return_period", Range::RETURN_PERIOD)?;
        let reading = match self.fitted {
            Some(fitted) => as_fitted(fitted, period, below),
            None => as_recorded(self.sorted, period, below),
        };
        Ok(Level { reading: reading.map_err(|why| given.error("return_period", why))?, period: Some(period) })
    }

    /// Says which reading a return period gave.
    pub fn explain(&self, label: &str, level: &Level) -> Option<Line> {
        let (years, reading) = (significant(level.period?, 6), significant(level.reading, 5));
        let text = match self.fitted {
            Some(_) => format!("On the fitted curve, 1 in {years} years is a reading of {reading}."),
            None => format!("In the record, 1 in {years} years is a reading of {reading}."),
        };
        Some(Line::new(label, text, ""))
    }
}

/// The k-th most extreme of N seasons has return period N/k. Between them it is linear in the return period.
fn as_recorded(sorted: &[f64], period: f64, below: bool) -> std::result::Result<f64, String> {
    let seasons = sorted.len();
    if period > seasons as f64 {
        return Err(format!(
            "A record of {seasons} seasons cannot show a reading as rare as 1 in {period}. Use a shorter return period, or fit a curve."
        ));
    }
    let ranked = |rank: usize| (seasons as f64 / rank as f64, sorted[if below { rank - 1 } else { seasons - rank }]);
    Ok(interpolate(&(1..=seasons).rev().map(ranked).collect::<Vec<_>>(), period))
}

fn as_fitted(fitted: &dyn Continuous, period: f64, below: bool) -> std::result::Result<f64, String> {
    let passed = if below { 1.0 - 1.0 / period } else { 1.0 / period };
    let reading = (period > 1.0).then(|| fitted.at_chance(passed)).filter(|reading| Range::ANY.holds(*reading));
    reading.ok_or_else(|| {
        format!("The fitted curve has no reading for 1 in {period}. Use another return period, above 1 year.")
    })
}
