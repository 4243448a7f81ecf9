//! How should we pay? The answer in a sentence, with its figures, tables and charts.

mod charts;
mod mix;
mod same_payouts;
mod sentence;
mod turning;
mod workings;

use super::Telling;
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

pub(super) fn describe(told: &Telling, findings: &mut Findings) {
    let Some(financing) = &told.financing else { return };
    let mut advice = Advice { has_plan: financing.plan.is_some(), ..Advice::default() };

    if let Some(plan) = &financing.plan {
        mix::describe(told, financing, plan, &mut advice, findings);
        charts::draw(told, plan, findings);
        plan.turning.iter().for_each(|turning| turning::describe(told, turning, true, &mut advice, findings));
    }
    if let Some(same) = &financing.same_payouts {
        same_payouts::describe(told, financing, same, &mut advice, findings);
        same.turning.iter().for_each(|turning| turning::describe(told, turning, false, &mut advice, findings));
    }
    workings::describe(told, financing, findings);

    if financing.plan.is_some() {
        announce(told, &advice.sentence, findings);
    }
    findings.financing = Some(advice);
}

/// Puts a plan into the report's headline: after the answers to the scenario's other questions, if it asks any.
fn announce(told: &Telling, plan: &str, findings: &mut Findings) {
    let asks_more = told.case.quote.is_some() || told.design.is_some() || !told.offers.is_empty();
    let sentences: Vec<String> = if asks_more {
        vec![findings.headline.clone(), plan.into()]
    } else {
        std::iter::once(plan.into()).chain(super::doubts::sentences(told)).collect()
    };
    findings.headline = sentences.join(" ");
}
