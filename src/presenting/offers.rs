//! Rival offers side by side, and a package's perils each judged alone.

use super::market::place_words;
use super::quote::verdict_words;
use super::{Appraisal, terms, verdict};
use crate::appraisal::{Alone, Offer};
use crate::findings::{Axis, Chart, Findings, Kind, Lead, Line, Listing, Mark, Topic, Verdict, capitalised};

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    if !appraisal.perils.is_empty() {
        perils(appraisal, findings);
    }
    if !appraisal.offers.is_empty() {
        offers(appraisal, findings);
    }
}

fn perils(appraisal: &Appraisal, findings: &mut Findings) {
    let (each, alone) = (|| appraisal.case.risk.perils.iter(), || appraisal.perils.iter());
    let market = |place: usize| alone().map(move |alone| Some(alone.market?[place]));
    let verdict = |alone: &Alone| alone.standing.and_then(|standing| standing.verdict);
    let table = Listing::new("perils", say!("offers-each-peril-judged"))
        .about(Topic::Perils)
        .noting(say!("offers-fair-package-can"))
        .with("name", say!("offers-peril"), Kind::Text, each().map(|peril| peril.name.as_str()))
        .with("max_payout", "", Kind::Loss, each().map(|peril| peril.most))
        .with("premium", say!("headline-premium"), Kind::Loss, each().map(|peril| peril.premium))
        .with("expected_payout", say!("headline-expected-payout-2"), Kind::Loss, each().map(|peril| peril.payout.mean))
        .with(
            "multiple",
            say!("bonds-multiple"),
            Kind::Multiple,
            each().map(|peril| Some(peril.premium? / peril.payout.mean)),
        )
        .with("market_premium_low", "", Kind::Loss, market(0))
        .with("market_premium", say!("bonds-typical-price"), Kind::Loss, market(1))
        .with("market_premium_high", "", Kind::Loss, market(2))
        .with("market_percentile", say!("offers-place"), Kind::Percent, alone().map(|alone| alone.standing?.percentile))
        .with(
            "finding",
            say!("rivals-the-quote-is"),
            Kind::Text,
            alone().map(|alone| verdict(alone).map_or("", verdict_words)),
        )
        .with("verdict", "", Kind::Text, alone().map(|alone| verdict(alone).map_or("", |verdict| verdict.code())));
    let chart = Chart::of_rows(
        "perils",
        &table.title,
        Axis::new(say!("headline-premium"), Kind::Loss),
        each().map(|peril| peril.name.clone()).collect(),
    )
    .about(Topic::Perils)
    .noting(&table.note)
    .showing("perils")
    .with_row_values(say!("headline-expected-payout-2"), Mark::Bars, 4, each().map(|peril| Some(peril.payout.mean)))
    .with_row_values(say!("bonds-typical-price"), Mark::Bars, 0, market(1))
    .with_row_values(say!("quote-quote"), Mark::Bars, 1, each().map(|peril| peril.premium));
    findings.charts.insert(0, chart);
    findings.tables.insert(0, table);
}

fn offers(appraisal: &Appraisal, findings: &mut Findings) {
    let each = || appraisal.offers.iter();
    let name = |(number, offer): (usize, &Offer)| offer.name.clone().unwrap_or_else(|| say!("offers-offer", number));
    let names: Vec<String> = (1..).zip(each()).map(name).collect();
    let table = Listing::new("offers", say!("offers-offers-side-side"))
        .about(Topic::Offers)
        .noting(say!("offers-each-placed-market"))
        .with("name", say!("offers-offer-2"), Kind::Text, names.iter().cloned())
        .with("premium", say!("headline-premium"), Kind::Loss, each().map(|offer| offer.premium))
        .with(
            "government_premium",
            if each().any(|offer| offer.donor_share > 0.0) { say!("offers-government-pays") } else { "" },
            Kind::Loss,
            each().map(|offer| offer.standing.cost * (1.0 - offer.donor_share)),
        )
        .with(
            "expected_payout",
            say!("headline-expected-payout-2"),
            Kind::Loss,
            each().map(|offer| offer.payout.loss.mean),
        )
        .with(
            "attachment_probability",
            say!("layers-chance-of-paying"),
            Kind::Chance,
            each().map(|offer| offer.payout.loss.curve.passes(0.0)),
        )
        .with(
            "multiple",
            say!("bonds-multiple"),
            Kind::Multiple,
            each().map(|offer| offer.premium / offer.payout.loss.mean),
        )
        .with("market_percentile", say!("offers-place"), Kind::Percent, each().map(|offer| offer.standing.percentile))
        .with(
            "terms",
            say!("offers-pays"),
            Kind::Text,
            each().map(|offer| capitalised(&terms::in_words(&offer.payout.contract, &appraisal.style))),
        )
        .with(
            "verdict",
            "",
            Kind::Text,
            each().map(|offer| offer.standing.verdict.map_or("", |verdict| verdict.code())),
        );
    let chart = Chart::of_rows(
        "offers",
        &table.title,
        Axis::new(say!("offers-share-comparable-bonds"), Kind::Percent),
        names.clone(),
    )
    .about(Topic::Offers)
    .noting(&table.note)
    .showing("offers")
    .with_row_values(say!("offers-place"), Mark::Bars, 0, each().map(|offer| offer.standing.percentile))
    .with_upright(say!("bonds-typical-price"), 0.5);
    findings.charts.push(chart);
    findings.tables.push(table);

    if each().any(|offer| offer.payout.is_beyond_record()) {
        verdict::beyond_record(appraisal, findings);
    }
    findings.add(
        "best_offer",
        say!("offers-best-value-among"),
        Kind::Count,
        appraisal.best_offer.map(|place| place as f64 + 1.0),
    );
    let lead = best(appraisal, &names);
    findings.views.push(Line::new(say!("offers-the-offers"), &lead.sentence, ""));
    findings.best_offer = Some(lead);
}

fn best(appraisal: &Appraisal, names: &[String]) -> Lead {
    let best = appraisal.best_offer.and_then(|place| {
        Some((&names[place], &appraisal.offers[place], appraisal.offers[place].standing.percentile?))
    });
    let Some((name, offer, percentile)) = best else {
        return Lead { sentence: say!("offers-none-offers-can").into(), key_figures: Vec::new(), changes: Vec::new() };
    };

    let (style, place) = (&appraisal.style, place_words(percentile));
    let mut sentences = vec![say!("offers-offers-best-value", name, place)];
    if offer.standing.verdict == Some(Verdict::BelowExpectedPayout) {
        sentences.push(say!("offers-too-cheap").into());
    }
    let held = appraisal.quoted().filter(|(quote, _)| quote.premium > 0.0);
    if held.and_then(|(_, judged)| judged.standing.percentile).is_some_and(|own| own < percentile) {
        sentences.push(say!("offers-quote-you-hold").into());
    }
    let listed = |is_listed: fn(&Offer) -> bool| {
        let listed: Vec<&str> = appraisal
            .offers
            .iter()
            .zip(names)
            .filter(|(offer, _)| is_listed(offer))
            .map(|(_, name)| name.as_str())
            .collect();
        (!listed.is_empty()).then(|| listed.join(", "))
    };
    let unjudged = listed(|offer| offer.premium > 0.0 && offer.standing.percentile.is_none());
    sentences.extend(unjudged.map(|names| say!("offers-offers-cannot-judged", names)));
    sentences.extend(listed(|offer| offer.premium == 0.0).map(|names| say!("offers-without-premium", names)));
    let key_figures = vec![
        Line::new(say!("headline-premium"), style.loss(offer.premium), name),
        Line::new(say!("headline-expected-payout-2"), style.loss(offer.payout.loss.mean), name),
        Line::new(
            say!("bonds-multiple"),
            style.show(Kind::Multiple, offer.premium / offer.payout.loss.mean),
            say!("headline-quote-expected-payout"),
        ),
    ];
    Lead { sentence: sentences.join(" "), key_figures, changes: Vec::new() }
}
