//! A quote's figures, and the words for a verdict.

use super::Appraisal;
use crate::findings::{Findings, Kind, significant};
use crate::pricing::Verdict;

/// To follow "the quote is".
pub(super) fn verdict_words(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::BelowExpectedPayout => say!("quote-below-expected-payout"),
        Verdict::BelowMarket => say!("quote-below-market-range"),
        Verdict::WithinMarket => say!("quote-within-market-range"),
        Verdict::AboveMarket => say!("quote-above-market-range"),
    }
}

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    let Some((quote, judged)) = appraisal.quoted() else { return };
    findings.has_quote = true;
    findings.add("quote", say!("quote-quote"), Kind::Loss, quote.premium);
    findings.add("quote_multiple", say!("quote-quote-multiple"), Kind::Multiple, judged.multiple);
    findings.add("government_multiple", say!("quote-government-multiple"), Kind::Multiple, judged.government_multiple);
    findings.add("rate_on_line", say!("quote-rate-on-line"), Kind::Percent, judged.rate_on_line);
    findings.add("implied_sd_loading", say!("quote-implied-standard-deviation"), Kind::Number, judged.sd_loading);
    findings.add("implied_wang_shift", say!("quote-implied-wang-shift"), Kind::Number, judged.wang_shift);
    findings.add("market_percentile", say!("quote-quote-place-among"), Kind::Percent, judged.standing.percentile);
    if judged.standing.cost > quote.premium {
        findings.add(
            "quote_with_reinstatements",
            say!("quote-quote-expected-reinstatement"),
            Kind::Loss,
            judged.standing.cost,
        );
    }
    findings.add("no_payout_probability", say!("quote-chance-nothing-over"), Kind::Percent, judged.chance_of_nothing);
    findings.add("premiums_over_horizon", say!("quote-premiums-paid-over"), Kind::Loss, judged.paid);

    let (style, mean) = (&appraisal.style, appraisal.case.payout.loss.mean);
    if let Some(multiple) = judged.multiple {
        let division = format!("{} ÷ {} = {}", style.loss(quote.premium), style.loss(mean), significant(multiple, 3));
        findings.work(say!("quote-quote-multiple"), division, "");
    }
}
