//! What a budget buys.

use super::premiums::label;
use super::{Appraisal, terms, verdict};
use crate::appraisal::{Design, Solve};
use crate::findings::{Findings, Kind, Lead, Line};
use crate::keys::Answer;
use serde_json::Value;

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    let Some(design) = &appraisal.design else { return };
    match design.solve {
        Solve::Share => findings.add("design_share", say!("design-share-budget-buys"), Kind::Percent, design.value),
        Solve::Limit => findings.add("design_limit", say!("design-limit-budget-buys"), Kind::Loss, design.value),
        Solve::Attachment => {
            findings.add("design_attachment", say!("design-attachment-budget-buys"), Kind::Loss, design.value)
        }
    }
    let (payout, chance) = (&design.payout, design.payout.loss.curve.passes(0.0));
    findings.add("design_premium", say!("design-designed-cover-premium"), Kind::Loss, design.cost);
    findings.add("design_expected_payout", say!("design-designed-cover-expected"), Kind::Loss, payout.loss.mean);
    findings.add("design_max_payout", say!("design-designed-cover-largest"), Kind::Loss, payout.most());
    findings.add("design_attachment_probability", say!("design-designed-cover-chance"), Kind::Chance, chance);

    let lead = if payout.is_beyond_record() {
        verdict::beyond_record(appraisal, findings);
        let sentence = appraisal.of_evidence(say!("design-record-cannot-say"), say!("design-table-cannot-say")).into();
        Lead { sentence, key_figures: Vec::new(), changes: Vec::new() }
    } else {
        lead(appraisal, design)
    };
    findings.views.push(Line::new(say!("design-what-budget-buys"), &lead.sentence, ""));
    findings.design = Some(lead);
}

fn lead(appraisal: &Appraisal, design: &Design) -> Lead {
    let (style, payout, term) = (&appraisal.style, &design.payout, appraisal.per_term());
    let (budget, terms) = (style.loss(design.budget), terms::in_words(&payout.contract, style));
    let most = if payout.most().is_finite() { style.loss(payout.most()) } else { say!("design-no-limit").into() };
    let key_figures = vec![
        Line::new(say!("design-largest-payout"), most, ""),
        Line::new(say!("headline-chance-payout"), style.show(Kind::Chance, payout.loss.curve.passes(0.0)), ""),
        Line::new(say!("headline-expected-payout-2"), style.loss(payout.loss.mean), say!("headline-on-average", term)),
        Line::new(say!("headline-premium"), style.loss(design.cost), label(&appraisal.case.prices[0])),
    ];
    Lead {
        sentence: say!("design-budget-buys-cover", budget, term, terms),
        key_figures,
        changes: changes(appraisal, design),
    }
}

fn changes(appraisal: &Appraisal, design: &Design) -> Vec<Answer> {
    let set = |path: &[&str], value: Value| {
        appraisal.case.inputs.keys.keys.answer(say!("design-use-this-cover"), path, value)
    };
    let (terms, value) = (if design.by_event { "event" } else { "year" }, design.value.into());
    match design.solve {
        // The share of a summary is its largest payout, since a share beside a ceding percentage is refused.
        Solve::Share if design.payout.contract.pays_by_trigger => {
            vec![set(&["cover", "max_payout"], design.payout.most().into()), set(&["cover", "share"], Value::Null)]
        }
        Solve::Share => vec![set(&["cover", "share"], value), set(&["cover", "max_payout"], Value::Null)],
        Solve::Limit => vec![set(&["cover", terms, "limit"], value), set(&["cover", terms, "exhaustion"], Value::Null)],
        Solve::Attachment => vec![set(&["cover", terms, "attachment"], value)],
    }
}
