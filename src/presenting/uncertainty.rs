//! How sure the answer is: the intervals as figures, a table and warnings.

use super::Appraisal;
use crate::findings::{Findings, Kind, Listing, Topic, parameter_name, significant};

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    let Some(intervals) = &appraisal.intervals else {
        match &appraisal.case.risk.resampler {
            None if appraisal.case.inputs.keys.uncertainty.as_ref().is_ok_and(|keys| keys.resamples.is_some()) => {
                findings.warn("nothing-to-resample", say!("uncertainty-risk-given-estimated"));
            }
            Some(resampler) if resampler.years < 100 && appraisal.case.quote.is_some() => {
                findings.warn("short-record", say!("uncertainty-answer-rests-years", years = resampler.years));
            }
            _ => {}
        }
        return;
    };
    for (end, (suffix, which)) in
        [("low", say!("uncertainty-lower-end-90")), ("high", say!("uncertainty-upper-end-90"))].into_iter().enumerate()
    {
        let payout = intervals.payout.map(|ends| ends[end]);
        findings.add(
            format!("expected_payout_{suffix}"),
            say!("uncertainty-expected-payout", which),
            Kind::Loss,
            payout,
        );
        for (key, _, _, ends) in &intervals.parameters {
            let name = parameter_name(key);
            findings.add(
                format!("fit_{key}_{suffix}"),
                say!("uncertainty-fitted", name, which),
                Kind::Number,
                ends[end],
            );
        }
    }
    for (key, _, sd, _) in &intervals.parameters {
        let name = parameter_name(key);
        findings.add(format!("fit_{key}_sd"), say!("uncertainty-standard-error-fitted", name), Kind::Number, *sd);
    }
    if !intervals.parameters.is_empty() {
        let each = || intervals.parameters.iter();
        let table = Listing::new("parameters", say!("uncertainty-fitted-parameters-90"))
            .about(Topic::Doubt)
            .with("name", say!("uncertainty-parameter"), Kind::Text, each().map(|parameter| parameter.0))
            .with("estimate", say!("uncertainty-estimate"), Kind::Number, each().map(|parameter| parameter.1))
            .with("low", say!("uncertainty-from"), Kind::Number, each().map(|parameter| parameter.3[0]))
            .with("high", say!("uncertainty-to"), Kind::Number, each().map(|parameter| parameter.3[1]))
            .with("sd", say!("uncertainty-standard-error"), Kind::Number, each().map(|parameter| parameter.2));
        findings.tables.push(table);
    }
    let resamples = intervals.resamples;
    findings.accuracy.push(say!(
        "uncertainty-90-intervals-come",
        resamples = significant(resamples as f64, 9),
        seed = appraisal.case.inputs.keys.seed
    ));
    if intervals.is_of_record {
        findings.assume(say!("uncertainty-unseen-year"));
    }
}
