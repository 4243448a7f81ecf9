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
        _ if payout.mean == 0.0 => "This cover never pays on the figures given, so they put no price on it.".into(),
        _ if payout.mean.is_infinite() => {
            "The payout has no expected value: the tail is too heavy to price without a limit.".into()
        }
        (Some(quote), _) if quote.premium == 0.0 => {
            format!("The quote is zero, for a cover with an expected payout of {mean}.")
        }
        (Some(quote), _) if quote.premium >= told.case.payout.most() => {
            format!(
                "The quote of {} is no less than the most that the cover can ever pay, {}.",
                style.loss(quote.premium),
                style.loss(told.case.payout.most())
            )
        }
        (Some(quote), _) => format!(
            "The quote of {} is {} times the expected payout of {mean}.",
            style.loss(quote.premium),
            style.show(Kind::Multiple, quote.premium / payout.mean)
        ),
        (None, Some(premium)) => {
            let of = if style.per_unit { " of the value insured" } else { "" };
            format!(
                "The expected payout is {mean}{of} {}, and the premium for it is {}.",
                told.per_term(),
                style.loss(premium)
            )
        }
        (None, None) => format!("The expected payout is {mean} {}.", told.per_term()),
    }];
    if let Some((years, [low, high])) =
        told.intervals.as_ref().and_then(|intervals| Some((intervals.years, intervals.payout_span()?)))
    {
        let (low, high) =
            (style.loss(low), if high.is_finite() { style.loss(high) } else { "no finite amount".into() });
        sentences.push(format!(
            "On {years} years of data, the expected payout could be from {low} to {high} (90% interval)."
        ));
    }
    if let Some([cheapest, dearest]) = told.open_verdict.map(|ends| ends.map(verdict_words)) {
        let by_shape = matches!(told.case.risk.rivals, Some(Rivals::Shapes { .. }));
        let cause =
            if by_shape { "The verdict depends on how the payout rises" } else { "That leaves the verdict open" };
        sentences.push(format!("{cause}: the quote could be anywhere from {cheapest} to {dearest}."));
        findings.warn(
            "verdict-uncertain",
            "The evidence allows more than one verdict. The one shown is for the central estimate.",
        );
    }
    findings.headline = sentences.join(" ");
    findings.key_figures = key_figures(told);
}

fn show(told: &Telling, kind: Kind, value: impl Into<Option<f64>>) -> String {
    finite(value).map_or("None".into(), |value| told.style.show(kind, value))
}

fn chance_of_payout(told: &Telling) -> Line {
    let (payout, years) = (&told.case.payout, told.case.risk.term);
    let chance = payout.loss.curve.passes(0.0);
    let each = if years == 1.0 { "Each year".into() } else { format!("Over {years} years") };
    let in_full = payout
        .exhaustion_probability
        .filter(|full| payout.contract.limit.is_some() && *full > 1e-7 && *full < chance * (1.0 - 1e-9));
    let note = in_full
        .map(|full| show(told, Kind::Chance, full))
        .map_or(each.clone(), |full| format!("{each}; in full, {full}"));
    Line::new("Chance of a payout", show(told, Kind::Chance, chance), note)
}

fn price(told: &Telling) -> Line {
    match told.judgement.as_ref().and_then(|judged| judged.market) {
        Some((low, high)) if !told.case.inputs.has_prices() => {
            let (low, high) = (show(told, Kind::Loss, low), show(told, Kind::Loss, high));
            Line::new("Market range", format!("{low} to {high}"), "From catastrophe bonds")
        }
        _ => Line::new("Premium", show(told, Kind::Loss, told.premiums[0]), label(&told.case.prices[0])),
    }
}

fn multiple(told: &Telling) -> Line {
    let Some((quote, judged)) = told.quoted() else {
        let multiple = told.premiums[0].map(|premium| premium / told.case.payout.loss.mean);
        return Line::new("Multiple", show(told, Kind::Multiple, multiple), "Premium ÷ expected payout");
    };
    let own = show(told, Kind::Multiple, judged.government_multiple);
    let note = if quote.donor_share > 0.0 {
        format!("{own} after the donor’s share")
    } else {
        "Quote ÷ expected payout".into()
    };
    Line::new("Quote’s multiple", show(told, Kind::Multiple, judged.multiple), note)
}

fn key_figures(told: &Telling) -> Vec<Line> {
    let term = told.per_term();
    let expected =
        Line::new("Expected payout", show(told, Kind::Loss, told.case.payout.loss.mean), format!("On average, {term}"));
    let mut lines = vec![expected, chance_of_payout(told), price(told), multiple(told)];
    if let Some(pooling) = told.pooling.as_ref().filter(|pooling| pooling.saving.is_some()) {
        let against = |alone: String| format!("Against {alone} alone");
        lines.push(Line::new(
            "Saving from pooling",
            show(told, Kind::Percent, pooling.saving),
            against(show(told, Kind::Loss, pooling.apart)),
        ));
        lines.push(Line::new(
            "Capital needed",
            show(told, Kind::Loss, pooling.capital),
            against(show(told, Kind::Loss, pooling.capital_alone)),
        ));
    }
    lines
}
