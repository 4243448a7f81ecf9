//! A distortion of the user's own (Sidi's eq. 7): the integral of g(S), where g is straight between given points.

use crate::distribution::Loss;
use crate::keys::{Result, Section};

/// Chances any closer would make a slope that is mostly rounding.
const LEAST_STEP: f64 = 1e-9;

/// The points between (0, 0) and (1, 1), each a chance and what it is priced as.
#[derive(Clone, Debug, PartialEq)]
pub struct Distortion(Vec<(f64, f64)>);

impl Distortion {
    /// From the `points` of `keys`, which may include either end.
    pub(super) fn through(keys: &Section, points: &[(f64, f64)]) -> Result<Self> {
        if points.is_empty() {
            return keys.refuse("points", say!("distortion-needs-points"));
        }
        let mut inner: Vec<(f64, f64)> = Vec::new();
        let mut last = (0.0, 0.0);
        for (at, &(chance, priced)) in points.iter().enumerate() {
            let (is_start, is_end) = (at == 0 && chance == 0.0, chance == 1.0);
            if !is_start && chance - last.0 < LEAST_STEP {
                return keys.refuse(&format!("points.{at}.0"), say!("distortion-chances-rise"));
            }
            if (is_start || is_end) && priced != chance {
                return keys.refuse(&format!("points.{at}.1"), say!("distortion-ends-fixed"));
            }
            if priced < last.1 {
                return keys.refuse(&format!("points.{at}.1"), say!("distortion-never-falls"));
            }
            last = (chance, priced);
            inner.extend((!is_start && chance <= 1.0 - LEAST_STEP).then_some(last));
        }
        Ok(Self(inner))
    }

    pub fn points(&self) -> &[(f64, f64)] {
        &self.0
    }

    /// The outcomes between two chances bring T(high) − T(low) to the mean, where T(p) is p times the mean of the
    /// worst p. The distortion multiplies that part by its slope there.
    pub(super) fn premium(&self, payout: &Loss) -> f64 {
        let (mut premium, mut before) = (payout.mean, (0.0, 0.0, 0.0));
        for &(chance, priced) in self.0.iter().chain(&[(1.0, 1.0)]) {
            let part = chance * payout.tail_mean(chance);
            let slope = (priced - before.1) / (chance - before.0);
            premium += (slope - 1.0) * (part - before.2);
            before = (chance, priced, part);
        }
        premium.max(0.0)
    }
}
