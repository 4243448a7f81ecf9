//! What a model's rival readings of the evidence would do to the price.

use super::Case;
use crate::findings::{Findings, Kind};
use crate::pricing::Verdict;

/// Returns the verdicts that the evidence cannot choose between.
pub(super) fn describe(case: &Case, findings: &mut Findings) -> Vec<Verdict> {
    let Some(rivals) = &case.model.rivals else { return Vec::new() };
    let contract = &case.payout.contract;
    let mut table = rivals.table.clone();
    let mut verdicts = Vec::new();
    if rivals.equally_likely {
        let payouts: Vec<_> =
            rivals.exposures.iter().map(|exposure| contract.on_year(&exposure.total(contract.event).loss)).collect();
        table = table.with("expected_payout", "Expected payout", Kind::Loss, payouts.iter().map(|payout| payout.mean));
        if let Some(quote) = &case.quote {
            let judged: Vec<Option<Verdict>> = payouts.iter().map(|payout| quote.verdict(payout)).collect();
            table = table
                .with(
                    "quote_multiple",
                    "Multiple",
                    Kind::Multiple,
                    payouts.iter().map(|payout| quote.premium / payout.mean),
                )
                .with(
                    "verdict",
                    "The quote is",
                    Kind::Text,
                    judged.iter().map(|verdict| verdict.map_or("", Verdict::words)),
                );
            verdicts.extend(judged.into_iter().flatten());
        }
    } else {
        let each = || rivals.exposures.iter();
        table.note += " Amounts are worked out quickly, to about 1%.";
        table = table
            .with("expected_payout", "Expected payout", Kind::Loss, each().map(|rival| rival.quick_payout(contract)))
            .with("aep_100", "1 in 100 years", Kind::Loss, each().map(|rival| rival.quick_losses(&[100.0])[0]));
    }
    findings.tables.push(table);
    verdicts
}
