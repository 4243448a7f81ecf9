//! A quote's figures, and the words for a verdict.

use super::{Telling, bonds};
use crate::findings::{Findings, Kind, significant};
use crate::pricing::Verdict;

/// To follow "the quote is".
pub(super) fn verdict_words(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::BelowExpectedPayout => "below the expected payout",
        Verdict::BelowMarket => "below the market range",
        Verdict::WithinMarket => "within the market range",
        Verdict::AboveMarket => "above the market range",
    }
}

pub(super) fn describe(told: &Telling, findings: &mut Findings) {
    let Some((quote, judged)) = told.quoted() else { return };
    findings.add("quote", "Quote", Kind::Loss, quote.premium);
    findings.add("quote_multiple", "Quote’s multiple", Kind::Multiple, judged.multiple);
    findings.add("government_multiple", "Government’s multiple", Kind::Multiple, judged.government_multiple);
    findings.add("rate_on_line", "Rate on line", Kind::Percent, judged.rate_on_line);
    findings.add("implied_sd_loading", "Implied standard-deviation loading", Kind::Number, judged.sd_loading);
    findings.add("implied_wang_shift", "Implied Wang shift", Kind::Number, judged.wang_shift);
    findings.add("market_premium_low", "Market range, low", Kind::Loss, judged.market.map(|range| range.0));
    findings.add("market_premium_high", "Market range, high", Kind::Loss, judged.market.map(|range| range.1));
    findings.add(
        "no_payout_probability",
        "Chance of nothing over the horizon",
        Kind::Percent,
        judged.chance_of_nothing,
    );
    findings.add("premiums_over_horizon", "Premiums paid over the horizon", Kind::Loss, judged.paid);

    let (style, mean) = (&told.style, told.case.payout.loss.mean);
    if let Some(multiple) = judged.multiple {
        let division = format!("{} ÷ {} = {}", style.loss(quote.premium), style.loss(mean), significant(multiple, 3));
        findings.work("Quote’s multiple", division, "");
    }
    let (Some((low, high)), true) = (judged.market, mean > 0.0) else { return };
    let (least, most) = quote.market.shifts();
    let (least, most) = (format!("{least:.2}"), format!("{most:.2}"));
    findings.work(
        "Market range",
        format!("∫ Φ(Φ⁻¹(S(x)) + shift) dx = {} at shift {least}, and {} at {most}", style.loss(low), style.loss(high)),
        "S(x) is the chance that the payout passes x. The shifts are those of the cheapest and dearest bond.",
    );
    bonds::describe(told, quote, (low, high), findings);
}
