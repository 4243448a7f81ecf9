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
        questions.push(format!("The chance of no payout over the horizon is {chance}. Is anything returned, or the premium lowered, after years with none?"));
    }
    if told.case.quote.as_ref().is_some_and(|quote| quote.donor_share > 0.0) {
        questions.push("What happens to the cover and its price when the donor’s support ends?".into());
    }
    questions.push("How many days after a disaster is the money paid, and who decides that it is due?".into());
    questions.truncate(MOST);
    questions
}

fn about_price(told: &Telling) -> Vec<String> {
    let (payout, mut questions) = (&told.case.payout, Vec::new());
    if payout.loss.mean == 0.0 {
        questions.push("In which past year, or which modelled event, would this cover have paid?".into());
    } else if payout.loss.mean.is_finite() {
        let mean = told.style.loss(payout.loss.mean);
        questions.push(format!("What expected payout does your own model give, and if it is not {mean}, why not?"));
    }

    let Some((quote, judged)) = told.quoted() else { return questions };
    if quote.premium >= payout.most() && payout.most() > 0.0 {
        questions.push(
            "Is the premium for one year or several, and is the limit for each year or for the whole term?".into(),
        );
    }
    questions.extend(judged.verdict.map(|verdict| match verdict {
        Verdict::AboveMarket => {
            let high = told.style.loss(judged.market.map(|range| range.1));
            format!("The quote is above the {high} that the dearest bond implies. Which costs make up the difference?")
        }
        Verdict::BelowExpectedPayout => {
            "Who meets the gap between the premium and the expected payout, and for how long?".into()
        }
        Verdict::BelowMarket => "Is this price supported by donor capital, and what will it be at renewal?".into(),
        Verdict::WithinMarket => "How much of the premium goes to expenses, brokerage and reinsurance?".into(),
    }));
    questions
}

fn about_evidence(told: &Telling) -> Vec<String> {
    let risk = told.case.risk;
    let candidates = [
        (
            matches!(risk.rivals, Some(Rivals::Shapes { .. })),
            "What exactly is paid between the first payout and the full one, and whose model gives the return periods?",
        ),
        (
            risk.basis_risk == Some(BasisRisk::BadYearsMissed),
            "The index would have missed bad years. Can the trigger be changed, or a fallback payout added?",
        ),
        (
            risk.basis_risk.is_some() || risk.outcomes.largest_payout.is_some(),
            "Which past disasters would have triggered a payout, and which would not?",
        ),
        (
            told.open_verdict.is_some() || told.exceedance.iter().any(|row| row.total.is_none()),
            "How many years of data lie behind your price, and how do you allow for events worse than those?",
        ),
    ];
    candidates.into_iter().filter(|(applies, _)| *applies).map(|(_, question)| question.into()).collect()
}
