//! Questions for the insurer that follow from this result.

use super::Appraisal;
use crate::findings::Kind;
use crate::pricing::Verdict;
use crate::risk::{BasisRisk, Rivals};

const MOST: usize = 6;

pub(super) fn for_insurer(appraisal: &Appraisal) -> Vec<String> {
    let mut questions = about_price(appraisal);
    questions.extend(about_evidence(appraisal));
    let nothing = appraisal.judgement.as_ref().map(|judged| judged.chance_of_nothing).filter(|chance| *chance > 0.5);
    if let Some(chance) = nothing.map(|chance| appraisal.style.show(Kind::Percent, chance)) {
        questions.push(say!("questions-chance-payout-over", chance));
    }
    if appraisal.case.quote.as_ref().is_some_and(|quote| quote.donor_share > 0.0) {
        questions.push(say!("questions-what-happens-cover").into());
    }
    questions.push(say!("questions-how-many-days").into());
    questions.truncate(MOST);
    questions
}

fn about_price(appraisal: &Appraisal) -> Vec<String> {
    let (payout, mut questions) = (&appraisal.case.payout, Vec::new());
    if payout.loss.mean == 0.0 {
        questions.push(say!("questions-which-past-year").into());
    } else if payout.loss.mean.is_finite() {
        let mean = appraisal.style.loss(payout.loss.mean);
        questions.push(say!("questions-what-expected-payout", mean));
    }

    let Some((quote, judged)) = appraisal.quoted() else { return questions };
    if quote.premium >= payout.most() && payout.most() > 0.0 {
        questions.push(say!("questions-premium-one-year").into());
    }
    questions.extend(judged.standing.verdict.map(|verdict| match verdict {
        Verdict::AboveMarket => {
            let high = appraisal.style.loss(appraisal.market.map(|range| range[2]));
            say!("questions-nine-comparable-bonds", high)
        }
        Verdict::BelowExpectedPayout => say!("questions-who-meets-gap").into(),
        Verdict::BelowMarket => say!("questions-price-supported-donor").into(),
        Verdict::WithinMarket => say!("questions-how-much-premium").into(),
    }));
    questions
}

fn about_evidence(appraisal: &Appraisal) -> Vec<String> {
    let risk = appraisal.case.risk;
    let candidates = [
        (matches!(risk.rivals, Some(Rivals::Shapes { .. })), say!("questions-what-exactly-paid")),
        (risk.basis_risk == Some(BasisRisk::BadYearsMissed), say!("questions-index-would-missed")),
        (risk.basis_risk.is_some() || risk.outcomes.largest_payout.is_some(), say!("questions-which-past-disasters")),
        (
            appraisal.open_verdict.is_some() || appraisal.exceedance.iter().any(|row| row.total.is_none()),
            say!("questions-how-many-years"),
        ),
    ];
    candidates.into_iter().filter(|(applies, _)| *applies).map(|(_, question)| question.into()).collect()
}
