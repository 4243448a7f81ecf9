//! Questions for the insurer that follow from this result.

use super::Case;
use crate::findings::{Findings, Kind};

pub(super) fn write(case: &Case, findings: &mut Findings) {
    let loss = |name: &str| case.style.loss(findings.figure(name));
    let (mean, verdict) =
        (loss("expected_payout"), findings.verdict.as_ref().map_or("", |verdict| verdict.label.as_str()));
    let nothing = findings.figure("no_payout_probability").filter(|chance| *chance > 0.5);
    let by_index = findings.has_warning("basis-risk-unknown") || findings.figure("missed_years").is_some();
    let candidates = [
        (
            findings.figure("expected_payout").is_some_and(|mean| mean > 0.0),
            format!("What expected payout does your own model give, and if it is not {mean}, why not?"),
        ),
        (
            findings.has_warning("cover-never-pays"),
            "In which past year, or which modelled event, would this cover have paid?".into(),
        ),
        (
            findings.has_warning("quote-above-limit"),
            "Is the premium for one year or several, and is the limit for each year or for the whole term?".into(),
        ),
        (
            verdict == "above-market",
            format!(
                "The quote is above the {} that the dearest bond implies. Which costs make up the difference?",
                loss("market_premium_high")
            ),
        ),
        (
            verdict == "below-expected-payout",
            "Who meets the gap between the premium and the expected payout, and for how long?".into(),
        ),
        (verdict == "below-market", "Is this price supported by donor capital, and what will it be at renewal?".into()),
        (verdict == "within-market", "How much of the premium goes to expenses, brokerage and reinsurance?".into()),
        (
            case.model.rivals.as_ref().is_some_and(|rivals| rivals.equally_likely),
            "What exactly is paid between the first payout and the full one, and whose model gives the return periods?"
                .into(),
        ),
        (
            findings.has_warning("missed-years"),
            "The index would have missed bad years. Can the trigger be changed, or a fallback payout added?".into(),
        ),
        (
            by_index || case.model.risk.largest_payout.is_some(),
            "Which past disasters would have triggered a payout, and which would not?".into(),
        ),
        (
            findings.has_warning("verdict-uncertain") || findings.has_warning("beyond-record"),
            "How many years of data lie behind your price, and how do you allow for events worse than those?".into(),
        ),
        (
            nothing.is_some(),
            format!(
                "The chance of no payout over the horizon is {}. Is anything returned, or the premium lowered, after years with none?",
                case.style.show(Kind::Percent, nothing)
            ),
        ),
        (
            case.quote.as_ref().is_some_and(|quote| quote.donor_share > 0.0),
            "What happens to the cover and its price when the donor’s support ends?".into(),
        ),
        (true, "How many days after a disaster is the money paid, and who decides that it is due?".into()),
    ];
    findings.questions =
        candidates.into_iter().filter(|(applies, _)| *applies).map(|(_, question)| question).take(6).collect();
}
