//! Questions for the insurer that follow from this result.

use super::Telling;
use crate::findings::Kind;
use crate::pricing::Verdict;
use crate::risk::{BasisRisk, Rivals};

const MOST: usize = 6;

pub(super) fn for_insurer(told: &Telling) -> Vec<String> {
    let mut questions = about_price(told);
    questions.extend(about_evidence(told));
    let nothing = told.judgement.as_ref().map(|judged| judged.chance_of_nothing).filter(|chance| *chance > 0.5);
    if let Some(chance) = nothing.map(|chance| told.style.show(Kind::Percent, chance)) {
        questions.push(say!("questions-chance-payout-over", chance));
    }
    if told.case.quote.as_ref().is_some_and(|quote| quote.donor_share > 0.0) {
        questions.push(say!("questions-what-happens-cover").into());
    }
    questions.push(say!("questions-how-many-days").into());
    questions.truncate(MOST);
    questions
}

fn about_price(told: &Telling) -> Vec<String> {
    let (payout, mut questions) = (&told.case.payout, Vec::new());
    if payout.loss.mean == 0.0 {
        questions.push(say!("questions-which-past-year").into());
    } else if payout.loss.mean.is_finite() {
        let mean = told.style.loss(payout.loss.mean);
        questions.push(say!("questions-what-expected-payout", mean));
    }

    let Some((quote, judged)) = told.quoted() else { return questions };
    if quote.premium >= payout.most() && payout.most() > 0.0 {
        questions.push(say!("questions-premium-one-year").into());
    }
    questions.extend(judged.standing.verdict.map(|verdict| match verdict {
        Verdict::AboveMarket => {
            let high = told.style.loss(told.market.map(|range| range[2]));
            say!("questions-nine-comparable-bonds", high)
        }
        Verdict::BelowExpectedPayout => say!("questions-who-meets-gap").into(),
        Verdict::BelowMarket => say!("questions-price-supported-donor").into(),
        Verdict::WithinMarket => say!("questions-how-much-premium").into(),
    }));
    questions
}

fn about_evidence(told: &Telling) -> Vec<String> {
    let risk = told.case.risk;
    let candidates = [
        (matches!(risk.rivals, Some(Rivals::Shapes { .. })), say!("questions-what-exactly-paid")),
        (risk.basis_risk == Some(BasisRisk::BadYearsMissed), say!("questions-index-would-missed")),
        (risk.basis_risk.is_some() || risk.outcomes.largest_payout.is_some(), say!("questions-which-past-disasters")),
        (
            told.open_verdict.is_some() || told.exceedance.iter().any(|row| row.total.is_none()),
            say!("questions-how-many-years"),
        ),
    ];
    candidates.into_iter().filter(|(applies, _)| *applies).map(|(_, question)| question.into()).collect()
}
