//! The verdict on a quote in plain words, and how it looks to the government and to the donor.

use super::Telling;
use super::quote::verdict_words;
use crate::findings::{Banner, Findings, Kind, Line, capitalised, significant};
use crate::pricing::Verdict;

pub(super) fn describe(told: &Telling, findings: &mut Findings) {
    let Some((quote, judged)) = told.quoted() else { return };
    let (style, premium, mean) = (&told.style, quote.premium, told.case.payout.loss.mean);
    let most = told.case.payout.most();
    if premium == 0.0 {
        findings.warn("quote-is-zero", "A quote of zero means that the cover is free. If a donor pays, enter the whole premium and give the donor’s share.");
    } else if premium >= most && most > 0.0 {
        let message = format!(
            "The quote is no less than the most that the cover can pay, {}, so the buyer can never gain. Check that both are in one unit and for one term.",
            style.loss(most)
        );
        findings.warn("quote-above-limit", message);
    }
    let Some(verdict) = judged.verdict else {
        if mean > 0.0 {
            findings.warn("no-verdict", "The payout’s tail is too heavy for a market range to exist, so there is no verdict. Put a limit on the cover.");
        }
        return;
    };
    if verdict == Verdict::BelowExpectedPayout && premium > 0.0 {
        findings.warn("quote-below-expected-payout", "A quote under the expected payout usually means a subsidy, or that the quote and the risk are in different units or for different covers. Check which.");
    }
    if let Some((whole, on_whole)) = judged.with_reinstatements {
        let message = format!(
            "The multiple and the verdict are for the quote alone. With the premiums for reinstatements it comes to {} on average, which is {} times the expected payout and {}.",
            style.loss(whole),
            style.show(Kind::Multiple, whole / mean),
            verdict_words(on_whole.unwrap_or(verdict))
        );
        findings.warn("reinstatement-premiums", message);
    }
    let [low, high] =
        [judged.market.map(|range| range.0), judged.market.map(|range| range.1)].map(|end| style.loss(end));
    let reading = match verdict {
        Verdict::BelowExpectedPayout => "At this quote the insurer would lose money on average.",
        Verdict::BelowMarket => "The quote covers the expected payout, but is cheaper than any of them.",
        Verdict::WithinMarket => "The quote is in line with them.",
        Verdict::AboveMarket => "The quote is dearer than any of them: ask the insurer why.",
    };
    let bonds = if quote.market.is_shipped { "sovereign catastrophe bonds" } else { "your bonds" };
    let title = capitalised(verdict_words(verdict));
    let title = if told.open_verdict.is_some() { format!("{title}, but uncertain") } else { title };
    let meaning =
        format!("At the prices of {bonds}, this cover would cost {low} to {high} {}. {reading}", told.per_term());
    findings.verdict = Some(Banner { verdict, title, meaning });
    let count = quote.market.bonds.len();
    findings.sources.push(if quote.market.is_shipped {
        format!("Market range: {count} World Bank sovereign catastrophe bond tranches, 2018 to 2024.")
    } else {
        format!("Market range: your list of {count} bonds.")
    });

    let (own, given) = (premium * (1.0 - quote.donor_share), premium * quote.donor_share);
    let multiple = |paid: f64| style.show(Kind::Multiple, paid / mean);
    let balance = if own <= mean {
        "On average it gets back more than it pays."
    } else {
        "On average it pays more than it gets back; the difference buys certainty."
    };
    let text = format!(
        "It pays {} {} for an expected payout of {}, a multiple of {}. {balance}",
        style.loss(own),
        told.per_term(),
        style.loss(mean),
        multiple(own)
    );
    findings.views.push(Line::new("For the government", text, ""));
    if given > 0.0 {
        let outcome = match mean - own {
            _ if premium <= mean => "All of it comes back to the government in expected payouts.".into(),
            gain if gain > 0.0 => format!(
                "On average {} of that reaches the government as payouts, and {} goes to the insurer’s costs and capital.",
                style.loss(gain),
                style.loss(premium - mean)
            ),
            _ => format!(
                "On average all of that goes towards the insurer’s costs and capital, which come to {}.",
                style.loss(premium - mean)
            ),
        };
        findings.views.push(Line::new(
            "For the donor",
            format!("It pays {} {}. {outcome}", style.loss(given), told.per_term()),
            "",
        ));
    }
    let (nothing, paid) = (style.show(Kind::Percent, judged.chance_of_nothing), style.loss(judged.paid));
    let whose = if given > 0.0 { ", the donor’s share included" } else { "" };
    let years = if quote.horizon == 1.0 {
        "Over one year".into()
    } else {
        format!("Over {} years", significant(quote.horizon, 4))
    };
    findings.views.push(Line::new(
        years,
        format!("The chance of receiving nothing is {nothing}, and the premiums paid by then come to {paid}{whose}."),
        "",
    ));
    let evidence = if quote.market.is_shipped {
        format!(
            "The range comes from {count} bond tranches, taken from secondary sources. It leaves out their issuing costs, and they are not risk-pool prices."
        )
    } else {
        format!("The range comes from your list of {count} bonds, and is only as good as that list.")
    };
    findings.views.push(Line::new("Evidence, not a ruling", evidence, ""));
}
