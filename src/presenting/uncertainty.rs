//! How sure the answer is: the intervals as figures, a table and warnings.

use super::Appraisal;
use crate::appraisal::{Parameter, Reason};
use crate::findings::{Findings, Kind, Listing, Topic, parameter_name, significant};

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    let Some(intervals) = &appraisal.intervals else { return warn_of_none(appraisal, findings) };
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
        for Parameter { name: key, interval: ends, .. } in &intervals.parameters {
            let name = parameter_name(key);
            findings.add(
                format!("fit_{key}_{suffix}"),
                say!("uncertainty-fitted", name, which),
                Kind::Number,
                ends[end],
            );
        }
    }
    for Parameter { name: key, sd, .. } in &intervals.parameters {
        let name = parameter_name(key);
        findings.add(format!("fit_{key}_sd"), say!("uncertainty-standard-error-fitted", name), Kind::Number, *sd);
    }
    if !intervals.parameters.is_empty() {
        let each = || intervals.parameters.iter();
        let table = Listing::new("parameters", say!("uncertainty-fitted-parameters-90"))
            .about(Topic::Sensitivity)
            .with("name", say!("uncertainty-parameter"), Kind::Text, each().map(|parameter| parameter.name))
            .with("estimate", say!("uncertainty-estimate"), Kind::Number, each().map(|parameter| parameter.estimate))
            .with("low", say!("uncertainty-from"), Kind::Number, each().map(|parameter| parameter.interval[0]))
            .with("high", say!("uncertainty-to"), Kind::Number, each().map(|parameter| parameter.interval[1]))
            .with("sd", say!("uncertainty-standard-error"), Kind::Number, each().map(|parameter| parameter.sd));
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

fn warn_of_none(appraisal: &Appraisal, findings: &mut Findings) {
    let (evidence, reason) =
        (&appraisal.case.risk.evidence, appraisal.cover.price.as_ref().err().map(|why| why.reason));
    let is_asked = appraisal.case.inputs.keys.uncertainty.as_ref().is_ok_and(|keys| keys.resamples.is_some());
    match evidence.years() {
        None if is_asked => findings.warn("nothing-to-resample", say!("uncertainty-risk-given-estimated")),
        Some(years) if evidence.is_short() && appraisal.cover.standing().is_some() => {
            findings.warn("short-record", say!("uncertainty-too-long-to-resample", years));
        }
        Some(years) if matches!(reason, Some(Reason::FewYears(_))) && appraisal.speaks_of_market() => {
            findings.warn("short-record", say!("uncertainty-too-few-years", years));
        }
        _ => {}
    }
}
