//! Every principle swept over its main parameter.

use super::Case;
use crate::distribution::Loss;

use crate::pricing::{Price, Principle};

/// The parameter's values, the second parameter, and whether the values span orders of magnitude.
/// Those with a unit follow the payout's SD, to the nearest power of ten.
fn values(principle: Principle, payout: &Loss) -> (Vec<f64>, Option<f64>, bool) {
    let per_sd = 10_f64.powf(-payout.sd().log10().round());
    let scaled = [0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 1.0, 2.0, 5.0, 10.0].map(|step| step * per_sd).into();
    let tenths = |from: u32, to: u32| (from..=to).map(|tenth| f64::from(tenth) / 10.0).collect();
    match principle {
        Principle::ExpectedValue => (vec![0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.6], None, false),
        Principle::Variance | Principle::Esscher | Principle::ZeroUtility => (scaled, None, true),
        Principle::StandardDeviation => (vec![0.01, 0.1, 0.2, 0.3, 0.5, 0.75, 1.0, 2.0, 3.0], None, false),
        Principle::ProportionalHazard => (tenths(1, 10), None, false),
        Principle::Wang => (tenths(0, 10), None, false),
        Principle::Swiss => (vec![1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0], Some(0.5), false),
        Principle::Dutch => (tenths(0, 10), Some(1.0), false),
        Principle::Tvar => (vec![0.0, 0.25, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99], None, false),
        Principle::Market | Principle::Distortion => (Vec::new(), None, false),
        Principle::CostOfCapital => (vec![0.02, 0.04, 0.06, 0.08, 0.1, 0.15, 0.2], Some(0.995), false),
    }
}

pub struct Sweep {
    pub principle: Principle,
    /// The value at which its second parameter is held.
    pub second: Option<f64>,
    pub spans_magnitudes: bool,
    /// (the main parameter, the premium).
    pub premiums: Vec<(f64, Option<f64>)>,
}

impl Sweep {
    pub(super) fn all(case: &Case) -> Vec<Self> {
        let is_wanted = case.inputs.keys.sweeps.unwrap_or(case.risk.per_unit);
        Principle::ALL
            .iter()
            .copied()
            .filter(|principle| is_wanted && !matches!(principle, Principle::Market | Principle::Distortion))
            .map(|principle| Self::of(principle, &case.payout.loss))
            .collect()
    }

    fn of(principle: Principle, payout: &Loss) -> Self {
        let (mut values, second, spans_magnitudes) = values(principle, payout);
        values.retain(|value| principle.block().keys[0].range.holds(*value) && (*value > 0.0 || !spans_magnitudes));
        let premiums =
            values.into_iter().map(|value| (value, Price::new(principle, value, second).premium(payout))).collect();
        Self { principle, second, spans_magnitudes, premiums }
    }
}
