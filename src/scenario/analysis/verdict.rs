//! The verdict on a quote in plain words, and how it looks to the government and to the donor.

use super::Case;
use crate::findings::{Findings, Kind, Line, significant};
use crate::pricing::Verdict;

pub(super) fn describe(case: &Case, findings: &mut Findings) {
    let Some(quote) = &case.quote else { return };
    let (style, premium, mean) = (&case.style, quote.premium, case.payout.loss.mean);
    let most = case.payout.most();
    if premium == 0.0 {
        findings.warn("quote-is-zero", "A quote of zero means that the cover is free. If a donor pays, enter the whole premium and give the donor’s share.");
    } else if premium >= most && most > 0.0 {
        let message = format!(
            "The quote is no less than the most that the cover can pay, {}, so the buyer can never gain. Check that both are in one unit and for one term.",
            style.loss(most)
        );
        findings.warn("quote-above-limit", message);
    }
    let Some(verdict) = quote.verdict(&case.payout.loss) else {
        if mean > 0.0 {
            findings.warn("no-verdict", "The payout’s tail is too heavy for a market range to exist, so there is no verdict. Put a limit on the cover.");
        }
        return;
    };
    if verdict == Verdict::BelowExpectedPayout && premium > 0.0 {
        findings.warn("quote-below-expected-payout", "A quote under the expected payout usually means a subsidy, or that the quote and the risk are in different units or for different covers. Check which.");
    }
    let with_reinstatements = case.payout.upfront_pure_premium().map(|upfront| premium * mean / upfront);
    if let Some(whole) = with_reinstatements.filter(|whole| *whole > premium * 1.001) {
        let message = format!(
            "The multiple and the verdict are for the quote alone. With the premiums for reinstatements it comes to {} on average, which is {} times the expected payout and {}.",
            style.loss(whole),
            style.show(Kind::Multiple, whole / mean),
            quote.market.verdict(whole, &case.payout.loss).unwrap_or(verdict).words()
        );
        findings.warn("reinstatement-premiums", message);
    }
    let [low, high] = ["market_premium_low", "market_premium_high"].map(|name| style.loss(findings.figure(name)));
    let reading = match verdict {
        Verdict::BelowExpectedPayout => "At this quote the insurer would lose money on average.",
        Verdict::BelowMarket => "The quote covers the expected payout, but is cheaper than any of them.",
        Verdict::WithinMarket => "The quote is in line with them.",
        Verdict::AboveMarket => "The quote is dearer than any of them: ask the insurer why.",
    };
    let bonds = if quote.market.is_shipped { "sovereign catastrophe bonds" } else { "your bonds" };
    let mut title = verdict.words().to_owned();
    title[..1].make_ascii_uppercase();
    findings.verdict = Some(Line::new(
        verdict.code(),
        title,
        format!("At the prices of {bonds}, this cover would cost {low} to {high} {}. {reading}", case.per_term()),
    ));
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
        case.per_term(),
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
            format!("It pays {} {}. {outcome}", style.loss(given), case.per_term()),
            "",
        ));
    }
    let (nothing, paid) = (
        style.show(Kind::Percent, findings.figure("no_payout_probability")),
        style.loss(findings.figure("premiums_over_horizon")),
    );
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
