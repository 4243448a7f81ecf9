//! A package's perils, each judged alone.

use super::Appraisal;
use super::policies::{self, if_priced, names, place_or_span, premium, with_payouts, with_verdicts};
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark, Topic};

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    if appraisal.perils.is_empty() {
        return;
    }
    let number = appraisal.weakest_peril.map(|at| at as f64 + 1.0);
    findings.add("weakest_peril", say!("perils-weakest-by-number"), Kind::Count, number);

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

pub(super) fn weakest(appraisal: &Appraisal) -> Option<String> {
    let peril = &appraisal.perils[appraisal.weakest_peril?];
    Some(say!("perils-weakest", name = peril.name.as_ref()?, place = place_or_span(peril.standing()?)))
}
