//! A trigger's levels, each given as a reading or as the return period of one.

use crate::distribution::family::Continuous;

use crate::keys::{Level, Range, Result, Section};
use crate::numeric::interpolate;

/// What says how rare a reading is.
pub(super) struct Rarity<'a> {
    /// Each season's reading, from the lowest.
    pub sorted: &'a [f64],
    pub fitted: Option<&'a dyn Continuous>,
}

#[derive(Clone, Copy)]
pub(super) struct Reached {
    pub reading: f64,
    /// The return period from which the reading came.
    pub period: Option<f64>,
}

impl Rarity<'_> {
    /// The reading for `level`, which stands at `key`, in a cover that pays on low readings if `below`.
    pub fn reading(&self, (keys, key): (&Section, &str), level: Level, below: bool) -> Result<Reached> {
        let reading = match (level, self.fitted) {
            (Level::Given(reading), _) => Ok(reading),
            (Level::AtPeriod(period), Some(fitted)) => as_fitted(fitted, period, below),
            (Level::AtPeriod(period), None) => as_recorded(self.sorted, period, below),
        };
        Ok(Reached {
            reading: reading.map_err(|why| keys.error(&format!("{key}.return_period"), why))?,
            period: level.period(),
        })
    }
}

/// The k-th most extreme of N seasons has return period N/k. Between them it is linear in the return period.
fn as_recorded(sorted: &[f64], period: f64, below: bool) -> std::result::Result<f64, String> {
    let seasons = sorted.len();
    if period > seasons as f64 {
        return Err(say!("index-record-seasons-cannot", seasons, period));
    }
    let ranked = |rank: usize| (seasons as f64 / rank as f64, sorted[if below { rank - 1 } else { seasons - rank }]);
    Ok(interpolate(&(1..=seasons).rev().map(ranked).collect::<Vec<_>>(), period))
}

fn as_fitted(fitted: &dyn Continuous, period: f64, below: bool) -> std::result::Result<f64, String> {
    let passed = if below { 1.0 - 1.0 / period } else { 1.0 / period };
    let reading = (period > 1.0).then(|| fitted.at_chance(passed)).filter(|reading| Range::ANY.holds(*reading));
    reading.ok_or_else(|| say!("index-fitted-curve-reading", period))
}
