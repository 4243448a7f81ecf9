//! The answer in a sentence or two, and the key figures.

use super::Telling;
use super::premiums::label;
use super::quote::verdict_words;
use crate::findings::{Findings, Kind, Line, finite};
use crate::risk::Rivals;

pub(super) fn write(told: &Telling, findings: &mut Findings) {
    let (style, payout) = (&told.style, &told.case.payout.loss);
    let mean = style.loss(payout.mean);
    let mut sentences = vec![match (&told.case.quote, told.premiums[0]) {
        _ if payout.mean == 0.0 => say!("headline-cover-never-pays").into(),
        _ if payout.mean.is_infinite() => say!("headline-payout-expected-value").into(),
        (Some(quote), _) if quote.premium == 0.0 => {
            say!("headline-quote-zero-cover", mean)
        }
        (Some(quote), _) if quote.premium >= told.case.payout.most() => {
            say!(
                "headline-quote-less-than",
                premium = style.loss(quote.premium),
                most = style.loss(told.case.payout.most())
            )
        }
        (Some(quote), _) => say!(
            "headline-quote-times-expected",
            premium = style.loss(quote.premium),
            mean2 = style.show(Kind::Multiple, quote.premium / payout.mean),
            mean
        ),
        (None, Some(premium)) => {
            let of = if style.per_unit { say!("headline-value-insured") } else { "" };
            say!(
                "headline-expected-payout-premium",
                mean,
                of,
                per_term = told.per_term(),
                premium = style.loss(premium)
            )
        }
        (None, None) => say!("headline-expected-payout", mean, per_term = told.per_term()),
    }];
    if let Some((years, [low, high])) =
        told.intervals.as_ref().and_then(|intervals| Some((intervals.years, intervals.payout_span()?)))
    {
        let (low, high) = (
            style.loss(low),
            if high.is_finite() { style.loss(high) } else { say!("headline-no-finite-amount").into() },
        );
        sentences.push(say!("headline-years-data-expected", years, low, high));
    }
    if let Some([cheapest, dearest]) = told.open_verdict.map(|ends| ends.map(verdict_words)) {
        let by_shape = matches!(told.case.risk.rivals, Some(Rivals::Shapes { .. }));
        let cause = if by_shape { say!("headline-verdict-depends-how") } else { say!("headline-leaves-verdict-open") };
        sentences.push(say!("headline-quote-could-anywhere", cause, cheapest, dearest));
        findings.warn("verdict-uncertain", say!("headline-evidence-allows-more"));
    }
    findings.headline = sentences.join(" ");
    findings.key_figures = key_figures(told);
}

fn show(told: &Telling, kind: Kind, value: impl Into<Option<f64>>) -> String {
    finite(value).map_or(say!("headline-none").into(), |value| told.style.show(kind, value))
}

fn chance_of_payout(told: &Telling) -> Line {
    let (payout, years) = (&told.case.payout, told.case.risk.term);
    let chance = payout.loss.curve.passes(0.0);
    let each = if years == 1.0 { say!("headline-each-year").into() } else { say!("headline-over-years", years) };
    let in_full = payout
        .exhaustion_probability
        .filter(|full| payout.contract.limit.is_some() && *full > 1e-7 && *full < chance * (1.0 - 1e-9));
    let note = in_full
        .map(|full| show(told, Kind::Chance, full))
        .map_or(each.clone(), |full| say!("headline-in-full", each, full));
    Line::new(say!("headline-chance-payout"), show(told, Kind::Chance, chance), note)
}

fn price(told: &Telling) -> Line {
    match told.judgement.as_ref().and_then(|judged| judged.market) {
        Some((low, high)) if !told.case.inputs.has_prices() => {
            let (low, high) = (show(told, Kind::Loss, low), show(told, Kind::Loss, high));
            Line::new(
                say!("quote-market-range"),
                say!("headline-to", low, high),
                say!("headline-from-catastrophe-bonds"),
            )
        }
        _ => Line::new(say!("headline-premium"), show(told, Kind::Loss, told.premiums[0]), label(&told.case.prices[0])),
    }
}

fn multiple(told: &Telling) -> Line {
    let Some((quote, judged)) = told.quoted() else {
        let multiple = told.premiums[0].map(|premium| premium / told.case.payout.loss.mean);
        return Line::new(
            say!("bonds-multiple"),
            show(told, Kind::Multiple, multiple),
            say!("headline-premium-expected-payout"),
        );
    };
    let own = show(told, Kind::Multiple, judged.government_multiple);
    let note = if quote.donor_share > 0.0 {
        say!("headline-after-donor-share", own)
    } else {
        say!("headline-quote-expected-payout").into()
    };
    Line::new(say!("quote-quote-multiple"), show(told, Kind::Multiple, judged.multiple), note)
}

fn key_figures(told: &Telling) -> Vec<Line> {
    let term = told.per_term();
    let expected = Line::new(
        say!("headline-expected-payout-2"),
        show(told, Kind::Loss, told.case.payout.loss.mean),
        say!("headline-on-average", term),
    );
    let mut lines = vec![expected, chance_of_payout(told), price(told), multiple(told)];
    if let Some(pooling) = told.pooling.as_ref().filter(|pooling| pooling.saving.is_some()) {
        let against = |alone: String| say!("headline-against-alone", alone);
        lines.push(Line::new(
            say!("headline-saving-from-pooling"),
            show(told, Kind::Percent, pooling.saving),
            against(show(told, Kind::Loss, pooling.apart)),
        ));
        lines.push(Line::new(
            say!("headline-capital-needed"),
            show(told, Kind::Loss, pooling.capital),
            against(show(told, Kind::Loss, pooling.capital_alone)),
        ));
    }
    lines
}
