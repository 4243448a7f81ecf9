//! Every principle swept over its main parameter.

use super::Case;
use crate::distribution::Loss;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark};
use crate::keys::Result;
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
        Principle::CostOfCapital => (vec![0.02, 0.04, 0.06, 0.08, 0.1, 0.15, 0.2], Some(0.995), false),
    }
}

pub(super) fn describe(case: &Case, findings: &mut Findings) -> Result<()> {
    let (root, payout) = (&case.inputs.root, &case.payout.loss);
    if !(if root.has("sweeps") { root.flag("sweeps")? } else { case.model.per_unit }) {
        return Ok(());
    }
    for (name, principle) in Principle::NAMED {
        let ((key, range), second_key) = principle.keys();
        let (mut values, second, log) = values(principle, payout);
        values.retain(|value| range.holds(*value) && (*value > 0.0 || !log));
        let premiums: Vec<Option<f64>> =
            values.iter().map(|value| Price::new(principle, *value, second).premium(payout)).collect();
        let (name, label) =
            (format!("sweep_{}", name.replace('-', "_")), key[..1].to_uppercase() + &key[1..].replace('_', " "));
        let note =
            second_key.zip(second).map(|((key, _), value)| format!("With the {key} at {value}.")).unwrap_or_default();
        let table = Listing::new(&name, principle.title()).noting(&note).with(
            key,
            &label,
            Kind::Number,
            values.iter().copied(),
        );
        let x = Axis::new(&label, Kind::Number);
        let points = values.iter().zip(&premiums).filter_map(|(value, premium)| Some((*value, (*premium)?)));
        let chart =
            Chart::new(&name, principle.title(), if log { x.log() } else { x }, Axis::new("Premium", Kind::Loss))
                .noting(note)
                .showing(&name);
        findings.charts.push(
            chart
                .with("Premium", Mark::Line, 0, points)
                .with_level("Expected payout", payout.mean)
                .in_group("Each principle over its parameter"),
        );
        findings.tables.push(table.with("premium", "Premium", Kind::Loss, premiums));
    }
    Ok(())
}
