//! Offers side by side, and a package's perils each judged alone.

use super::market::place_words;
use super::policies::{self, if_priced, premium, with_payouts, with_verdicts};
use super::{Appraisal, terms};
use crate::appraisal::{Firmness, Judged};
use crate::findings::{Axis, Chart, Findings, Kind, Lead, Line, Listing, Mark, Topic, Verdict, capitalised};

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    if !appraisal.perils.is_empty() {
        perils(appraisal, findings);
    }
    if !appraisal.offers.is_empty() {
        offers(appraisal, findings);
    }
}

fn names(policies: &[Judged]) -> Vec<String> {
    policies.iter().map(|policy| policy.name.clone().unwrap_or_default()).collect()
}

fn perils(appraisal: &Appraisal, findings: &mut Findings) {
    let (perils, each) = (&appraisal.perils, || appraisal.perils.iter());
    let net = |place: usize| each().map(move |peril| if_priced(peril, peril.for_programs().market.map(|it| it[place])));
    let typical = || each().map(|peril| Some(peril.priced()?.market[1]));
    let table = Listing::new("perils", say!("offers-each-peril-judged"))
        .about(Topic::Perils)
        .noting(say!("offers-fair-package-can"))
        .with("name", say!("offers-peril"), Kind::Text, names(perils))
        .with("max_payout", "", Kind::Loss, each().map(|peril| peril.most))
        .with("premium", say!("headline-premium"), Kind::Loss, each().map(premium));
    let table = with_payouts(table, perils)
        .with("market_premium_low", "", Kind::Loss, net(0))
        .with("market_premium", "", Kind::Loss, net(1))
        .with("market_premium_high", "", Kind::Loss, net(2))
        .with("gross_market_premium", say!("bonds-typical-price"), Kind::Loss, typical());
    let table = with_verdicts(table, perils);

    let means = each().map(|peril| Some(peril.priced()?.estimate.mean()));
    let chart = Chart::of_rows("perils", &table.title, Axis::new(say!("headline-premium"), Kind::Loss), names(perils))
        .about(Topic::Perils)
        .noting(&table.note)
        .showing("perils")
        .with_row_values(say!("headline-expected-payout-2"), Mark::Bars, 4, means)
        .with_row_values(say!("bonds-typical-price"), Mark::Bars, 0, typical())
        .with_row_values(say!("quote-quote"), Mark::Bars, 1, each().map(premium));
    findings.charts.insert(0, chart);
    findings.tables.insert(0, table);

    if perils.len() > 1 {
        each().for_each(|peril| policies::warn(peril, &appraisal.style, findings));
        policies::warn_of_open(perils, findings);
    }
}

fn offers(appraisal: &Appraisal, findings: &mut Findings) {
    let (offers, each) = (&appraisal.offers, || appraisal.offers.iter());
    let donor_share = |offer: &Judged| offer.premium.as_ref().map_or(0.0, |premium| premium.donor_share);
    let own_part = each().map(|offer| Some(offer.for_programs().cost? * (1.0 - donor_share(offer))));
    let if_shared = if each().any(|offer| donor_share(offer) > 0.0) { say!("offers-government-pays") } else { "" };
    let table = Listing::new("offers", say!("offers-offers-side-side"))
        .about(Topic::Offers)
        .noting(say!("offers-each-placed-market"))
        .with("name", say!("offers-offer-2"), Kind::Text, names(offers))
        .with("premium", say!("headline-premium"), Kind::Loss, each().map(premium))
        .with("government_premium", if_shared, Kind::Loss, own_part);
    let chances = each().map(|offer| if_priced(offer, offer.for_programs().chance));
    let table = with_payouts(table, offers).with(
        "attachment_probability",
        say!("layers-chance-of-paying"),
        Kind::Chance,
        chances,
    );
    let terms = each().map(|offer| capitalised(&terms::in_words(&offer.contract, &appraisal.style)));
    let table = with_verdicts(table, offers).with("terms", say!("offers-pays"), Kind::Text, terms);

    let axis = Axis::new(say!("offers-share-comparable-bonds"), Kind::Percent);
    let chart = Chart::of_rows("offers", &table.title, axis, names(offers))
        .about(Topic::Offers)
        .noting(&table.note)
        .showing("offers")
        .with_row_values(say!("offers-place"), Mark::Bars, 0, each().map(|offer| offer.standing()?.percentile))
        .with_upright(say!("bonds-typical-price"), 0.5);
    findings.charts.push(chart);
    findings.tables.push(table);

    each().for_each(|offer| policies::warn(offer, &appraisal.style, findings));
    policies::warn_of_open(offers, findings);
    findings.abstains |= appraisal.best_offer.is_none();
    let number = appraisal.best_offer.map(|place| place as f64 + 1.0);
    findings.add("best_offer", say!("offers-best-value-among"), Kind::Count, number);
    let nothing =
        || Lead { sentence: say!("offers-none-offers-can").into(), key_figures: Vec::new(), changes: Vec::new() };
    let lead = appraisal.best_offer.and_then(|place| best(appraisal, &offers[place])).unwrap_or_else(nothing);
    findings.views.push(Line::new(say!("offers-the-offers"), &lead.sentence, ""));
    findings.best_offer = Some(lead);
}

fn best(appraisal: &Appraisal, offer: &Judged) -> Option<Lead> {
    let (style, name, standing) = (&appraisal.style, offer.name.as_ref()?, offer.standing()?);
    let mut sentences = vec![match standing.firmness {
        Firmness::Firm => say!("offers-offers-best-value", name, place = place_words(standing.percentile?)),
        Firmness::Open(..) => format!("{} {}", say!("offers-best-but-open", name), policies::how_open(standing, style)),
    }];
    if standing.verdict == Verdict::BelowExpectedPayout {
        sentences.push(say!("offers-too-cheap").into());
    }
    let held = appraisal.cover.standing().filter(|held| held.cost > 0.0);
    if held.and_then(|held| held.percentile).is_some_and(|own| Some(own) < standing.percentile) {
        sentences.push(say!("offers-quote-you-hold").into());
    }
    let listed = |is_listed: fn(&Judged) -> bool| {
        let listed: Vec<&str> =
            appraisal.offers.iter().filter(|it| is_listed(it)).filter_map(|it| it.name.as_deref()).collect();
        (!listed.is_empty()).then(|| listed.join(", "))
    };
    let unjudged = listed(|offer| premium(offer) > Some(0.0) && offer.price.is_err());
    sentences.extend(unjudged.map(|names| say!("offers-offers-cannot-judged", names)));
    sentences.extend(listed(|offer| premium(offer) == Some(0.0)).map(|names| say!("offers-without-premium", names)));

    let (premium, mean) = (premium(offer)?, offer.priced()?.estimate.mean());
    let key_figures = vec![
        Line::new(say!("headline-premium"), style.loss(premium), name),
        Line::new(say!("headline-expected-payout-2"), style.loss(mean), name),
        Line::new(
            say!("bonds-multiple"),
            style.show(Kind::Multiple, premium / mean),
            say!("headline-quote-expected-payout"),
        ),
    ];
    Some(Lead { sentence: sentences.join(" "), key_figures, changes: Vec::new() })
}
