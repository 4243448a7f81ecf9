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
        findings.warn("quote-is-zero", say!("views-quote-zero-means"));
    } else if premium >= most && most > 0.0 {
        let message = say!("views-quote-less-than", most = style.loss(most));
        findings.warn("quote-above-limit", message);
    }
    let Some(verdict) = judged.verdict else {
        if mean > 0.0 {
            findings.warn("no-verdict", say!("views-payout-tail-too"));
        }
        return;
    };
    if verdict == Verdict::BelowExpectedPayout && premium > 0.0 {
        findings.warn("quote-below-expected-payout", say!("views-quote-under-expected"));
    }
    if let Some((whole, on_whole)) = judged.with_reinstatements {
        let message = say!(
            "views-multiple-verdict-quote",
            whole = style.loss(whole),
            mean = style.show(Kind::Multiple, whole / mean),
            verdict = verdict_words(on_whole.unwrap_or(verdict))
        );
        findings.warn("reinstatement-premiums", message);
    }
    let [low, high] =
        [judged.market.map(|range| range.0), judged.market.map(|range| range.1)].map(|end| style.loss(end));
    let reading = match verdict {
        Verdict::BelowExpectedPayout => say!("views-quote-insurer-would"),
        Verdict::BelowMarket => say!("views-quote-covers-expected"),
        Verdict::WithinMarket => say!("views-quote-line-them"),
        Verdict::AboveMarket => say!("views-quote-dearer-than"),
    };
    let bonds =
        if quote.market.is_shipped { say!("views-sovereign-catastrophe-bonds") } else { say!("views-your-bonds") };
    let title = capitalised(verdict_words(verdict));
    let title = if told.open_verdict.is_some() { say!("views-but-uncertain", title) } else { title };
    let meaning = say!("views-prices-cover-would", bonds, low, high, per_term = told.per_term(), reading);
    findings.verdict = Some(Banner { verdict, title, meaning });
    let count = quote.market.bonds.len();
    findings.sources.push(if quote.market.is_shipped {
        say!("views-market-range-world", count)
    } else {
        say!("views-market-range-your", count)
    });

    let (own, given) = (premium * (1.0 - quote.donor_share), premium * quote.donor_share);
    let multiple = |paid: f64| style.show(Kind::Multiple, paid / mean);
    let balance = if own <= mean { say!("views-average-gets-back") } else { say!("views-average-pays-more") };
    let text = say!(
        "views-pays-expected-payout",
        own = style.loss(own),
        per_term = told.per_term(),
        mean = style.loss(mean),
        own2 = multiple(own),
        balance
    );
    findings.views.push(Line::new(say!("views-for-the-government"), text, ""));
    if given > 0.0 {
        let outcome = match mean - own {
            _ if premium <= mean => say!("views-all-comes-back").into(),
            gain if gain > 0.0 => {
                say!("views-average-reaches-government", gain = style.loss(gain), mean = style.loss(premium - mean))
            }
            _ => say!("views-average-all-goes", mean = style.loss(premium - mean)),
        };
        findings.views.push(Line::new(
            say!("views-for-the-donor"),
            say!("views-it-pays", given = style.loss(given), per_term = told.per_term(), outcome),
            "",
        ));
    }
    let (nothing, paid) = (style.show(Kind::Percent, judged.chance_of_nothing), style.loss(judged.paid));
    let whose = if given > 0.0 { say!("views-donor-share-included") } else { "" };
    let years = if quote.horizon == 1.0 {
        say!("views-over-one-year").into()
    } else {
        say!("views-over-years", horizon = significant(quote.horizon, 4))
    };
    findings.views.push(Line::new(years, say!("views-chance-receiving-nothing", nothing, paid, whose), ""));
    let evidence = if quote.market.is_shipped {
        say!("views-range-comes-from", count)
    } else {
        say!("views-range-comes-from-your", count)
    };
    findings.views.push(Line::new(say!("views-evidence-ruling"), evidence, ""));
}
