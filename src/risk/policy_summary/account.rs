//! How the expected payout follows from a summary.

use super::terms::Summary;
use crate::findings::{Findings, Kind, Style, significant};
use crate::risk::assessment::Account;

pub(super) struct Single {
    pub summary: Summary,
    pub ceding: Option<f64>,
}

pub(super) struct Perils(pub Vec<Summary>);

fn bounds((least, greatest): (f64, f64), findings: &mut Findings) {
    findings.add("expected_payout_least", say!("policy-summary-expected-payout-least"), Kind::Loss, least);
    findings.add("expected_payout_most", say!("policy-summary-expected-payout-most"), Kind::Loss, greatest);
}

fn shape(summary: &Summary) -> String {
    match summary.rate {
        None => say!("policy-summary-between-two-points").into(),
        Some(_) if summary.full == summary.starts => say!("policy-summary-cover-taken-pay").into(),
        Some(_) => {
            let power = significant(summary.power, 3);
            say!("policy-summary-match-stated-expected", power)
        }
    }
}

fn source(findings: &mut Findings) {
    findings.assume(say!("policy-summary-return-periods-policy"));
    findings.sources.push(say!("policy-summary-policy-summary-typed").into());
}

impl Account for Single {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        let summary = &self.summary;
        bounds(summary.bounds(), findings);

        let (first, second) = (significant(summary.starts, 6), significant(summary.full, 6));
        let share = match summary.rate {
            Some(rate) => style.percent(rate),
            None if summary.minimum > 0.0 => style.percent(summary.expected() / summary.most),
            None if summary.full > summary.starts => format!("(1/{first} − 1/{second}) ÷ ln({second}/{first})"),
            None => format!("1/{first}"),
        };
        let (most, expected, least) =
            (style.loss(summary.most), style.loss(summary.expected()), style.loss(summary.minimum));
        let remark =
            if summary.minimum > 0.0 { say!("policy-summary-once-triggered-pays", least) } else { String::new() };
        findings.work(say!("policy-summary-expected-payout-from"), format!("{most} × {share} = {expected}"), remark);

        findings.assume(shape(summary));
        if let Some(ceding) = self.ceding {
            let (ceding, layer) = (style.percent(ceding), style.loss(summary.most / ceding));
            findings.assume(say!("policy-summary-largest-payout-already", most, ceding, layer));
        }
        source(findings);
    }
}

impl Account for Perils {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        bounds(
            self.0.iter().map(|summary| summary.bounds()).fold((0.0, 0.0), |sum, one| (sum.0 + one.0, sum.1 + one.1)),
            findings,
        );
        let each: Vec<String> = self.0.iter().map(|summary| style.loss(summary.expected())).collect();
        let sum = style.loss(self.0.iter().map(|summary| summary.expected()).sum::<f64>());
        findings.work(say!("policy-summary-expected-payout-package"), format!("{} = {sum}", each.join(" + ")), "");

        findings.assume(say!("policy-summary-perils-strike-independently"));
        let mut shapes: Vec<String> = self.0.iter().map(shape).collect();
        shapes.dedup();
        findings.assumptions.extend(shapes);
        source(findings);
    }
}
