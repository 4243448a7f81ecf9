//! How sure the answer is: the intervals as figures, a table and warnings.

use super::Telling;
use crate::findings::{Findings, Kind, Listing, parameter_name, significant};

pub(super) fn describe(told: &Telling, findings: &mut Findings) {
    let Some(intervals) = &told.intervals else {
        match &told.case.risk.resampler {
            None if told.case.inputs.keys.uncertainty.as_ref().is_ok_and(|keys| keys.resamples.is_some()) => {
                findings.warn(
                    "nothing-to-resample",
                    "This risk is given, not estimated from a record, so resampling cannot say how sure it is.",
                );
            }
            Some(resampler) if resampler.years < 100 && told.case.quote.is_some() => {
                findings.warn("short-record", format!("The answer rests on {} years of data and is shown without a range. Turn on resampling to see how sure it is.", resampler.years));
            }
            _ => {}
        }
        return;
    };
    for (end, (suffix, which)) in [("low", "lower end of 90%"), ("high", "upper end of 90%")].into_iter().enumerate() {
        let payout = intervals.payout.map(|ends| ends[end]);
        findings.add(format!("expected_payout_{suffix}"), format!("Expected payout, {which}"), Kind::Loss, payout);
        for (key, _, _, ends) in &intervals.parameters {
            let name = parameter_name(key);
            findings.add(format!("fit_{key}_{suffix}"), format!("Fitted {name}, {which}"), Kind::Number, ends[end]);
        }
    }
    for (key, _, sd, _) in &intervals.parameters {
        let name = parameter_name(key);
        findings.add(format!("fit_{key}_sd"), format!("Standard error of the fitted {name}"), Kind::Number, *sd);
    }
    if !intervals.parameters.is_empty() {
        let each = || intervals.parameters.iter();
        let table = Listing::new("parameters", "Fitted parameters, with 90% intervals")
            .with("name", "Parameter", Kind::Text, each().map(|parameter| parameter.0))
            .with("estimate", "Estimate", Kind::Number, each().map(|parameter| parameter.1))
            .with("low", "From", Kind::Number, each().map(|parameter| parameter.3[0]))
            .with("high", "To", Kind::Number, each().map(|parameter| parameter.3[1]))
            .with("sd", "Standard error", Kind::Number, each().map(|parameter| parameter.2));
        findings.tables.push(table);
    }
    let resamples = intervals.resamples;
    findings.accuracy.push(format!(
        "The 90% intervals come from {} resamples of the record, with seed {}. They do not allow for a wrong family or a changing climate.",
        significant(resamples as f64, 9),
        told.case.inputs.keys.seed
    ));
    if intervals.years < 100 {
        findings.assume("With a short record, resampled 90% intervals are too narrow, mostly at the upper end.");
    }
    if 20 * intervals.failed > resamples {
        findings.warn("resamples-failed", format!("{} of the {resamples} resamples could not be fitted and are left out, so the intervals are too narrow.", intervals.failed));
    }
}
