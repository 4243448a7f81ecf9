//! What a budget buys.

use super::premiums::label;
use super::{Appraisal, no_verdict, rivals, terms};
use crate::appraisal::{Design, Estimate, Solve};
use crate::findings::{Findings, Kind, Lead, Line};
use crate::keys::Answer;
use serde_json::Value;

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    let Some(design) = &appraisal.design else { return };
    let estimate = design.cover.priced().map(|priced| &priced.estimate);
    let [value, cost, most] = [design.value, design.cost, design.cover.most].map(|figure| estimate.map(|_| figure));
    match design.solve {
        Solve::Share => findings.add("design_share", say!("design-share-budget-buys"), Kind::Percent, value),
        Solve::Limit => findings.add("design_limit", say!("design-limit-budget-buys"), Kind::Loss, value),
        Solve::Attachment => {
            findings.add("design_attachment", say!("design-attachment-budget-buys"), Kind::Loss, value)
        }
    }
    let (mean, chance) = (estimate.map(Estimate::mean), estimate.map(Estimate::chance));
    findings.add("design_premium", say!("design-designed-cover-premium"), Kind::Loss, cost);
    findings.add("design_expected_payout", say!("design-designed-cover-expected"), Kind::Loss, mean);
    findings.add("design_max_payout", say!("design-designed-cover-largest"), Kind::Loss, most);
    findings.add("design_attachment_probability", say!("design-designed-cover-chance"), Kind::Chance, chance);

    no_verdict::warn_of(&design.cover, findings);
    findings.abstains |= estimate.is_none();
    let lead = match estimate {
        Some(estimate) => lead(appraisal, design, estimate),
        None => {
            Lead { sentence: say!("design-evidence-cannot-say").into(), key_figures: Vec::new(), changes: Vec::new() }
        }
    };
    findings.views.push(Line::new(say!("design-what-budget-buys"), &lead.sentence, ""));
    findings.design = Some(lead);
}

fn lead(appraisal: &Appraisal, design: &Design, estimate: &Estimate) -> Lead {
    let (style, cover, term) = (&appraisal.style, &design.cover, appraisal.per_term());
    let (budget, terms) = (style.loss(design.budget), terms::in_words(&cover.contract, style));
    let most = if cover.most.is_finite() { style.loss(cover.most) } else { say!("design-no-limit").into() };
    let key_figures = vec![
        Line::new(say!("design-largest-payout"), most, ""),
        Line::new(say!("headline-chance-payout"), style.show(Kind::Chance, estimate.chance()), ""),
        Line::new(say!("headline-expected-payout-2"), style.loss(estimate.mean()), say!("headline-on-average", term)),
        Line::new(say!("headline-premium"), style.loss(design.cost), label(&appraisal.case.prices[0])),
    ];
    Lead {
        sentence: [say!("design-budget-buys-cover", budget, term, terms)]
            .into_iter()
            .chain(rivals::sentences(estimate, style))
            .collect::<Vec<_>>()
            .join(" "),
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
        Solve::Share if design.cover.contract.pays_by_trigger => {
            vec![set(&["cover", "max_payout"], design.cover.most.into()), set(&["cover", "share"], Value::Null)]
        }
        Solve::Share => vec![set(&["cover", "share"], value), set(&["cover", "max_payout"], Value::Null)],
        Solve::Limit => vec![set(&["cover", terms, "limit"], value), set(&["cover", terms, "exhaustion"], Value::Null)],
        Solve::Attachment => vec![set(&["cover", terms, "attachment"], value)],
    }
}
