//! A quote's figures, and the words for a verdict.

use super::{Telling, bonds};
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

pub(super) fn describe(told: &Telling, findings: &mut Findings) {
    let Some((quote, judged)) = told.quoted() else { return };
    findings.add("quote", say!("quote-quote"), Kind::Loss, quote.premium);
    findings.add("quote_multiple", say!("quote-quote-multiple"), Kind::Multiple, judged.multiple);
    findings.add("government_multiple", say!("quote-government-multiple"), Kind::Multiple, judged.government_multiple);
    findings.add("rate_on_line", say!("quote-rate-on-line"), Kind::Percent, judged.rate_on_line);
    findings.add("implied_sd_loading", say!("quote-implied-standard-deviation"), Kind::Number, judged.sd_loading);
    findings.add("implied_wang_shift", say!("quote-implied-wang-shift"), Kind::Number, judged.wang_shift);
    findings.add("market_premium_low", say!("quote-market-range-low"), Kind::Loss, judged.market.map(|range| range.0));
    findings.add(
        "market_premium_high",
        say!("quote-market-range-high"),
        Kind::Loss,
        judged.market.map(|range| range.1),
    );
    findings.add("no_payout_probability", say!("quote-chance-nothing-over"), Kind::Percent, judged.chance_of_nothing);
    findings.add("premiums_over_horizon", say!("quote-premiums-paid-over"), Kind::Loss, judged.paid);

    let (style, mean) = (&told.style, told.case.payout.loss.mean);
    if let Some(multiple) = judged.multiple {
        let division = format!("{} ÷ {} = {}", style.loss(quote.premium), style.loss(mean), significant(multiple, 3));
        findings.work(say!("quote-quote-multiple"), division, "");
    }
    let (Some((low, high)), true) = (judged.market, mean > 0.0) else { return };
    let (least, most) = quote.market.shifts();
    let (least, most) = (format!("{least:.2}"), format!("{most:.2}"));
    findings.work(
        say!("quote-market-range"),
        say!("quote-s-x-shift", low = style.loss(low), least, high = style.loss(high), most),
        say!("quote-s-x-chance"),
    );
    bonds::describe(told, quote, (low, high), findings);
}
