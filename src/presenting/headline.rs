//! The answer in a sentence or two.

use super::Appraisal;
use super::market::place_words;
use crate::appraisal::{Judgement, Quote};
use crate::findings::{Kind, Lead};

/// `leads` answer the scenario's other questions, and come first where there is no quote to judge.
pub(super) fn write(appraisal: &Appraisal, leads: [&Option<Lead>; 2]) -> String {
    let leads: Vec<&str> = leads.into_iter().flatten().map(|lead| lead.sentence.as_str()).collect();
    if appraisal.judgement.is_none() && !leads.is_empty() {
        return leads
            .into_iter()
            .map(Into::into)
            .chain(super::doubts::sentences(appraisal))
            .collect::<Vec<String>>()
            .join(" ");
    }
    if let Some(reason) = no_price(appraisal) {
        return [reason.into()].into_iter().chain(super::doubts::sentences(appraisal)).collect::<Vec<_>>().join(" ");
    }
    let mut sentences =
        appraisal.quoted().map_or_else(|| price(appraisal), |(quote, judged)| on_quote(appraisal, quote, judged));
    sentences.extend(super::doubts::sentences(appraisal).chain(interval(appraisal)));
    sentences.join(" ")
}

fn no_price(appraisal: &Appraisal) -> Option<&'static str> {
    let payout = &appraisal.case.payout;
    match payout.loss.mean {
        0.0 => Some(say!("headline-cover-never-pays")),
        f64::INFINITY => Some(say!("headline-payout-expected-value")),
        _ if payout.is_beyond_record() => {
            Some(appraisal.of_evidence(say!("headline-record-cannot-price"), say!("headline-table-cannot-price")))
        }
        _ => None,
    }
}

fn on_quote(appraisal: &Appraisal, quote: &Quote, judged: &Judgement) -> Vec<String> {
    let (style, payout) = (&appraisal.style, &appraisal.case.payout);
    let [premium, cost, mean, most] =
        [quote.premium, judged.standing.cost, payout.loss.mean, payout.most()].map(|amount| style.loss(amount));
    if quote.premium == 0.0 {
        return vec![say!("headline-quote-zero-cover", mean)];
    }
    if quote.premium >= payout.most() {
        return vec![say!("headline-quote-less-than", premium, most)];
    }

    let multiple = style.show(Kind::Multiple, judged.standing.cost / payout.loss.mean);
    let mut sentences = vec![if judged.standing.cost > quote.premium * 1.001 {
        say!("headline-reinstatements-quote-comes", premium, cost, multiple, mean)
    } else {
        say!("headline-quote-times-expected-payout", premium, multiple, mean)
    }];
    let place = judged
        .standing
        .percentile
        .filter(|_| appraisal.open_verdict.is_none() && appraisal.doubts.gravest().is_none())
        .map(place_words);
    sentences.extend(place.map(|place| say!("headline-it-is", place)));
    sentences
}

fn price(appraisal: &Appraisal) -> Vec<String> {
    let (style, term, expenses) = (&appraisal.style, appraisal.per_term(), &appraisal.case.expenses);
    let mean = style.loss(appraisal.case.payout.loss.mean);
    let chosen = appraisal.premiums[0]
        .filter(|_| appraisal.case.inputs.has_prices() || style.per_unit)
        .map(|premium| style.loss(premium));
    let mut sentences = vec![match chosen {
        Some(premium) if style.per_unit => say!("headline-expected-payout-value", mean, term, premium),
        Some(premium) => say!("headline-expected-payout-premium-2", mean, term, premium),
        None => say!("headline-expected-payout-3", mean, term),
    }];
    if let Some([low, _, high]) = appraisal
        .market
        .filter(|_| appraisal.speaks_of_market())
        .map(|range| range.map(|price| style.loss(expenses.gross(price))))
    {
        sentences.push(if expenses.are_none() {
            say!("headline-prices-catastrophe-bonds", low, high)
        } else {
            say!("headline-prices-catastrophe-bonds-cover", low, high)
        });
    }
    sentences
}

fn interval(appraisal: &Appraisal) -> Option<String> {
    let intervals = appraisal.intervals.as_ref()?;
    let ([low, high], years) = (intervals.payout_span()?, intervals.years);
    let (low, high) = (
        appraisal.style.loss(low),
        if high.is_finite() { appraisal.style.loss(high) } else { say!("headline-no-finite-amount").into() },
    );
    Some(say!("headline-years-data-expected", years, low, high))
}
