//! The few figures that stand under the headline.

use super::Appraisal;
use super::premiums::label;
use crate::findings::{Kind, Line, finite};

fn show(appraisal: &Appraisal, kind: Kind, value: impl Into<Option<f64>>) -> String {
    finite(value).map_or(say!("headline-none").into(), |value| appraisal.style.show(kind, value))
}

fn chance_of_payout(appraisal: &Appraisal) -> Line {
    let (payout, years) = (&appraisal.case.payout, appraisal.case.risk.term);
    let chance = payout.loss.curve.passes(0.0);
    let each = if years == 1.0 { say!("headline-each-year").into() } else { say!("headline-over-years", years) };
    let in_full = payout
        .exhaustion_probability
        .filter(|full| payout.contract.limit.is_some() && *full > 1e-7 && *full < chance * (1.0 - 1e-9));
    // Where one event or one peril can be paid in full, "in full" would be taken to mean that.
    let has_parts = payout.contract.event.limit.is_finite() || !appraisal.case.risk.perils.is_empty();
    let note = match in_full.map(|full| show(appraisal, Kind::Chance, full)) {
        Some(full) if has_parts => say!("key-figures-whole-limit", each, full),
        Some(full) => say!("headline-in-full", each, full),
        None => each,
    };
    Line::new(say!("headline-chance-payout"), show(appraisal, Kind::Chance, chance), note)
}

fn price(appraisal: &Appraisal) -> Line {
    // A quote is judged against the market's own prices, and a price to be paid has the expenses on top.
    let paid = |price: f64| if appraisal.judgement.is_some() { price } else { appraisal.case.expenses.gross(price) };
    match appraisal
        .market
        .filter(|_| !appraisal.case.inputs.has_prices())
        .map(|range| range.map(|price| show(appraisal, Kind::Loss, paid(price))))
    {
        Some([low, typical, high]) => Line::new(
            say!("quote-market-range"),
            say!("headline-to", low, high),
            say!("key-figures-typically", typical),
        ),
        None => {
            let called =
                if appraisal.judgement.is_some() { say!("key-figures-model-price") } else { say!("headline-premium") };
            Line::new(called, show(appraisal, Kind::Loss, appraisal.premiums[0]), label(&appraisal.case.prices[0]))
        }
    }
}

fn multiple(appraisal: &Appraisal) -> Line {
    let Some((quote, judged)) = appraisal.quoted() else {
        let premium = if appraisal.case.inputs.has_prices() {
            appraisal.premiums[0]
        } else {
            appraisal.market.map(|range| appraisal.case.expenses.gross(range[1]))
        };
        let multiple = premium.map(|premium| premium / appraisal.case.payout.loss.mean);
        return Line::new(
            say!("bonds-multiple"),
            show(appraisal, Kind::Multiple, multiple),
            if appraisal.case.inputs.has_prices() {
                say!("headline-premium-expected-payout")
            } else {
                say!("key-figures-typical-multiple")
            },
        );
    };
    let own = show(appraisal, Kind::Multiple, judged.government_multiple);
    let note = if quote.donor_share > 0.0 {
        say!("headline-after-donor-share", own)
    } else {
        say!("headline-quote-expected-payout").into()
    };
    Line::new(say!("quote-quote-multiple"), show(appraisal, Kind::Multiple, judged.multiple), note)
}

pub(super) fn of(appraisal: &Appraisal) -> Vec<Line> {
    if appraisal.case.payout.is_beyond_record() {
        return vec![Line::new(
            say!("key-figures-cover-above-worst"),
            show(appraisal, Kind::Percent, appraisal.case.payout.unseen),
            appraisal.of_evidence(say!("key-figures-record-says-nothing"), say!("key-figures-table-says-nothing")),
        )];
    }
    let term = appraisal.per_term();
    let expected = Line::new(
        say!("headline-expected-payout-2"),
        show(appraisal, Kind::Loss, appraisal.case.payout.loss.mean),
        say!("headline-on-average", term),
    );
    let mut lines = vec![expected, chance_of_payout(appraisal), price(appraisal), multiple(appraisal)];
    if let Some(pooling) = appraisal.pooling.as_ref().filter(|pooling| pooling.saving.is_some()) {
        let against = |alone: String| say!("headline-against-alone", alone);
        lines.push(Line::new(
            say!("headline-saving-from-pooling"),
            show(appraisal, Kind::Percent, pooling.saving),
            against(show(appraisal, Kind::Loss, pooling.apart)),
        ));
        lines.push(Line::new(
            say!("headline-capital-needed"),
            show(appraisal, Kind::Loss, pooling.capital),
            against(show(appraisal, Kind::Loss, pooling.capital_alone)),
        ));
    }
    lines
}
