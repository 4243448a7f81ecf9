//! The answer in a sentence or two, and the key figures.

use super::{Case, Intervals};
use crate::findings::{Findings, Kind, Line};
use crate::pricing::{Verdict, more_likely};

/// `rival_verdicts` are those under other readings that the evidence cannot rule out.
pub(super) fn write(case: &Case, intervals: Option<&Intervals>, rival_verdicts: &[Verdict], findings: &mut Findings) {
    let (style, payout) = (&case.style, &case.payout.loss);
    let mean = style.loss(payout.mean);
    let mut sentences = vec![match (&case.quote, findings.figure("premium")) {
        _ if payout.mean == 0.0 => "This cover never pays on the figures given, so they put no price on it.".into(),
        _ if payout.mean.is_infinite() => {
            "The payout has no expected value: the tail is too heavy to price without a limit.".into()
        }
        (Some(quote), _) if quote.premium == 0.0 => {
            format!("The quote is zero, for a cover with an expected payout of {mean}.")
        }
        (Some(quote), _) if quote.premium >= case.payout.most() => {
            format!(
                "The quote of {} is no less than the most that the cover can ever pay, {}.",
                style.loss(quote.premium),
                style.loss(case.payout.most())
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
                case.per_term(),
                style.loss(premium)
            )
        }
        (None, None) => format!("The expected payout is {mean} {}.", case.per_term()),
    }];
    let mut verdicts = rival_verdicts.to_vec();
    if let Some((intervals, [low, high])) =
        intervals.and_then(|intervals| Some((intervals, intervals.payout?))).filter(|(_, [low, high])| low < high)
    {
        let high_words = if high.is_finite() { style.loss(high) } else { "no finite amount".into() };
        sentences.push(format!(
            "On {} years of data, the expected payout could be from {} to {high_words} (90% interval).",
            intervals.years,
            style.loss(low)
        ));
        // Each end is judged as the same cover with its payouts more or less likely.
        let judge = |end: f64| match end / payout.mean {
            0.0 => Some(Verdict::AboveMarket),
            ratio => case.quote.as_ref()?.verdict(&at_mean(payout, ratio)).or(Some(Verdict::BelowExpectedPayout)),
        };
        verdicts.extend([low, high].into_iter().filter(|_| findings.verdict.is_some()).filter_map(judge));
    }
    if let Some((cheapest, dearest)) = verdicts.iter().min().zip(verdicts.iter().max()).filter(|(a, b)| a != b) {
        let cause = if rival_verdicts.is_empty() {
            "That leaves the verdict open"
        } else {
            "The verdict depends on how the payout rises"
        };
        sentences.push(format!(
            "{cause}: the quote could be anywhere from {} to {}.",
            cheapest.words(),
            dearest.words()
        ));
        findings.verdict.iter_mut().for_each(|verdict| verdict.text += ", but uncertain");
        findings.warn(
            "verdict-uncertain",
            "The evidence allows more than one verdict. The one shown is for the central estimate.",
        );
    }
    findings.headline = sentences.join(" ");
    findings.key_figures = key_figures(case, findings);
}

/// The payout with its mean multiplied by `ratio`: through its chances as far as they can rise, then its amounts.
fn at_mean(payout: &crate::distribution::Loss, ratio: f64) -> crate::distribution::Loss {
    let likelier = more_likely(payout, ratio.min(1.0 / payout.curve.passes(0.0)));
    likelier.scaled((ratio * payout.mean / likelier.mean).min(1e30))
}

fn key_figures(case: &Case, findings: &Findings) -> Vec<Line> {
    let show =
        |kind: Kind, name: &str| findings.figure(name).map_or("None".into(), |value| case.style.show(kind, value));
    let chance = findings.figure("attachment_probability").unwrap_or(0.0);
    let in_full =
        findings.figure("exhaustion_probability").filter(|full| *full > 1e-7 && *full < chance * (1.0 - 1e-9));
    let in_full = in_full.map_or(String::new(), |full| format!("; in full, {}", case.style.show(Kind::Chance, full)));
    let each = if case.model.term == 1.0 { "Each year".into() } else { format!("Over {} years", case.model.term) };
    let mut lines = vec![
        Line::new("Expected payout", show(Kind::Loss, "expected_payout"), format!("On average, {}", case.per_term())),
        Line::new("Chance of a payout", show(Kind::Chance, "attachment_probability"), format!("{each}{in_full}")),
    ];
    let premium = Line::new("Premium", show(Kind::Loss, "premium"), case.prices[0].label());
    match (&case.quote, findings.figure("market_premium_low")) {
        (Some(_), Some(_)) if !case.inputs.has_prices() => {
            let range =
                format!("{} to {}", show(Kind::Loss, "market_premium_low"), show(Kind::Loss, "market_premium_high"));
            lines.push(Line::new("Market range", range, "From catastrophe bonds"));
        }
        _ => lines.push(premium),
    }
    lines.push(match &case.quote {
        Some(quote) if quote.donor_share > 0.0 => Line::new(
            "Quote’s multiple",
            show(Kind::Multiple, "quote_multiple"),
            format!("{} after the donor’s share", show(Kind::Multiple, "government_multiple")),
        ),
        Some(_) => Line::new("Quote’s multiple", show(Kind::Multiple, "quote_multiple"), "Quote ÷ expected payout"),
        None => {
            let multiple = findings.table("premiums").and_then(|premiums| premiums.number(0, "multiple"));
            Line::new(
                "Multiple",
                multiple.map_or("None".into(), |multiple| case.style.show(Kind::Multiple, multiple)),
                "Premium ÷ expected payout",
            )
        }
    });
    if let Some(saving) = findings.figure("pooling_saving") {
        lines.push(Line::new(
            "Saving from pooling",
            case.style.percent(saving),
            format!("Against {} alone", show(Kind::Loss, "premium_alone")),
        ));
        lines.push(Line::new(
            "Capital needed",
            show(Kind::Loss, "capital"),
            format!("Against {} alone", show(Kind::Loss, "capital_alone")),
        ));
    }
    lines
}
