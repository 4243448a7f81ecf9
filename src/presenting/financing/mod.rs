//! How should we pay? The answer in a sentence, with its figures, tables and charts.

mod charts;
mod mix;
mod same_payouts;
mod sentence;
mod turning;
mod workings;

use super::{Appraisal, no_verdict, rivals};
use crate::appraisal::financing::Payer;
use crate::findings::{Advice, Findings};

fn label(payer: Payer) -> &'static str {
    match payer {
        Payer::Reserve => say!("financing-reserve"),
        Payer::Credit => say!("financing-credit"),
        Payer::Reallocation => say!("financing-reallocation"),
        Payer::Borrowing => say!("financing-borrowing"),
        Payer::Insurance => say!("financing-insurance"),
        Payer::Unfunded => say!("financing-unfunded"),
    }
}

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    let Some(financing) = &appraisal.financing else { return };
    let mut advice = Advice { has_plan: financing.plan.is_some(), ..Advice::default() };

    if let Some(Err(why)) = &financing.plan {
        advice.sentence = say!("financing-no-mix").into();
        findings.abstains = true;
        no_verdict::warn(Some(say!("financing-cheapest-mix")), why, findings);
    }
    if let Some(Err(why)) = &financing.same_payouts {
        if financing.plan.is_none() {
            advice.sentence = say!("financing-nothing-to-compare").into();
        }
        findings.abstains = true;
        no_verdict::warn(None, why, findings);
    }
    if let Some(Ok(plan)) = &financing.plan {
        mix::describe(appraisal, financing, plan, &mut advice, findings);
        charts::draw(appraisal, plan, findings);
        plan.turning.iter().for_each(|turning| turning::describe(appraisal, turning, true, &mut advice, findings));
    }
    if let Some(Ok(same)) = &financing.same_payouts {
        same_payouts::describe(appraisal, financing, same, &mut advice, findings);
        same.turning.iter().for_each(|turning| turning::describe(appraisal, turning, false, &mut advice, findings));
    }
    workings::describe(appraisal, financing, findings);

    if financing.plan.is_some() {
        announce(appraisal, &advice.sentence, findings);
    }
    findings.financing = Some(advice);
}

/// Puts a plan into the report's headline: after the answers to the scenario's other questions, if it asks any.
fn announce(appraisal: &Appraisal, plan: &str, findings: &mut Findings) {
    let asks_more = appraisal.case.quote.is_some() || appraisal.design.is_some() || !appraisal.offers.is_empty();
    let sentences: Vec<String> = if asks_more {
        vec![findings.headline.clone(), plan.into()]
    } else {
        let faults = appraisal.estimate().into_iter().flat_map(|it| rivals::sentences(it, &appraisal.style));
        std::iter::once(plan.into()).chain(faults).collect()
    };
    findings.headline = sentences.join(" ");
}
