//! An axis's range and ticks. Every range passes through here, because plotters hangs or panics on an empty or
//! infinite one.

use super::{Axis, Kind};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    pub low: f64,
    pub high: f64,
    log: bool,
    whole: bool,
}

impl Scale {
    pub(super) fn over(values: impl Iterator<Item = f64>, axis: &Axis) -> Self {
        let usable = values.filter(|value| value.abs() < 1e150 && (!axis.log || *value > 1e-150));
        let (low, high) = usable.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), x| (low.min(x), high.max(x)));
        let (low, high) = if low > high { (1.0, 1.0) } else { (low, high) };
        let (low, high) = if axis.log {
            let margin = (high / low).powf(0.025).max(1.05);
            if high < 2.0 * low { (low / 1.6, high * 1.6) } else { (low / margin, high * margin) }
        } else {
            let (low, high) = if axis.from_zero { (low.min(0.0), high.max(0.0)) } else { (low, high) };
            let flat = high - low <= 1e-11 * high.abs().max(low.abs()) + 1e-150;
            let margin = match axis.kind {
                Kind::Year => 0.8 + 0.01 * (high - low),
                _ if flat => 0.1 * high.abs() + f64::from(u8::from(high.abs() < 1e-140)),
                _ => 0.05 * (high - low),
            };
            (if low == 0.0 && axis.from_zero { 0.0 } else { low - margin }, high + margin)
        };
        Self { low, high, log: axis.log, whole: axis.kind == Kind::Year }
    }

    /// Where `value` lies, from 0 at the low end to 1 at the high, and no further.
    pub fn place(&self, value: f64) -> f64 {
        let warp = |value: f64| if self.log { value.max(self.low).ln() } else { value };
        ((warp(value) - warp(self.low)) / (warp(self.high) - warp(self.low))).clamp(0.0, 1.0)
    }

    /// Round values within the range, about `most` of them at most.
    pub fn ticks(&self, most: usize) -> Vec<f64> {
        let most = most.max(2);
        let within = |tick: &f64| (self.low..=self.high).contains(tick);
        if self.log {
            let powers = self.low.log10().floor() as i32..=self.high.log10().ceil() as i32;
            let each = |steps: &[f64]| -> Vec<f64> {
                powers
                    .clone()
                    .flat_map(|power| steps.iter().map(move |step| step * 10_f64.powi(power)))
                    .filter(within)
                    .collect()
            };
            let (fine, decades) = (each(&[1.0, 2.0, 5.0]), each(&[1.0]));
            let fine = if fine.len() < 3 { each(&[1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 7.0]) } else { fine };
            let ticks = if fine.len() <= most || decades.len() < 2 { fine } else { decades };
            return ticks.iter().copied().step_by(ticks.len().div_ceil(most).max(1)).collect();
        }
        let least = ((self.high - self.low) / most as f64).max(if self.whole { 1.0 } else { 0.0 });
        let power = 10_f64.powf(least.log10().floor());
        let step =
            [1.0, 2.0, 5.0].into_iter().map(|step| step * power).find(|step| *step >= least).unwrap_or(10.0 * power);
        let first = (self.low / step).ceil();
        (0..=most).map(|index| (first + index as f64) * step + 0.0).filter(within).collect()
    }

    /// The significant figures that tell neighbouring ticks apart.
    pub fn digits(&self) -> usize {
        let size = self.high.abs().max(self.low.abs());
        ((size / (self.high - self.low)).log10() + 2.5).clamp(3.0, 14.0) as usize
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_values_give_a_finite_range_with_ticks() {
        let awkward: [&[f64]; 7] =
            [&[], &[0.0], &[5.0, 5.0], &[f64::NAN, f64::INFINITY], &[-3.0], &[1e-200, 1e200], &[1e9, 1e9 + 2.0]];
        let plain = Axis::new("", Kind::Number);
        for (values, axis) in awkward
            .iter()
            .flat_map(|values| [plain.clone(), plain.clone().log(), plain.clone().tight()].map(|axis| (values, axis)))
        {
            let scale = Scale::over(values.iter().copied(), &axis);
            assert!(scale.low.is_finite() && scale.high.is_finite() && scale.low < scale.high, "{values:?} {scale:?}");
            assert!((1..=7).contains(&scale.ticks(6).len()), "{values:?} {scale:?}");
        }
    }
}
