//! The market's prices for the cover, how they were found, and how good a yardstick they are.

use super::Appraisal;
use crate::findings::{Findings, Kind, Line, significant};

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    if !appraisal.speaks_of_market() {
        return;
    }
    let at = |place: usize| appraisal.cover.for_programs().market.map(|range| range[place]);
    findings.add("market_premium_low", say!("quote-market-range-low"), Kind::Loss, at(0));
    findings.add("market_premium", say!("premiums-typical-market-price"), Kind::Loss, at(1));
    findings.add("market_premium_high", say!("quote-market-range-high"), Kind::Loss, at(2));
    let Some(priced) = appraisal.cover.priced() else { return };
    if !appraisal.case.expenses.are_none() {
        let [low, typical, high] = priced.market;
        findings.add("gross_market_premium_low", say!("market-gross-low"), Kind::Loss, low);
        findings.add("gross_market_premium", say!("market-gross-typical"), Kind::Loss, typical);
        findings.add("gross_market_premium_high", say!("market-gross-high"), Kind::Loss, high);
    }

    let (style, market) = (&appraisal.style, &appraisal.case.market);
    let [low, typical, high] = [0, 1, 2].map(|place| style.loss(at(place)));
    let [intercept, slope, sd] =
        [market.trend.intercept, market.trend.slope, market.trend.residual_sd].map(|number| significant(number, 3));
    findings.work(
        say!("quote-market-range"),
        say!("market-s-x-shift", typical, low, high),
        say!("market-s-x-chance", intercept, slope, sd),
    );
    if appraisal.case.risk.term > 1.0 {
        findings.assume(say!("market-bonds-prices-one"));
    }
    let count = market.bonds.len();
    findings.sources.push(if market.is_shipped {
        say!("views-market-range-world", count)
    } else {
        say!("views-market-range-your", count)
    });
}

/// How far the range can be trusted.
pub(super) fn yardstick(appraisal: &Appraisal) -> Line {
    let market = &appraisal.case.market;
    let count = market.bonds.len();
    let mut sentences = vec![if market.is_shipped {
        say!("market-range-comes-from", count)
    } else {
        say!("views-range-comes-from-your", count)
    }];
    sentences.extend(market.held_by_the_others().map(|held| say!("market-left-out-one", held, count)));
    if market.trend.slope == 0.0 {
        sentences.push(say!("market-list-too-short").into());
    }
    Line::new(say!("views-evidence-ruling"), sentences.join(" "), "")
}

/// "dearer than about 7 in 10 comparable bonds".
pub(super) fn place_words(percentile: f64) -> String {
    match (percentile * 10.0).round() as u32 {
        0 => say!("market-cheaper-than-nearly").into(),
        10 => say!("market-dearer-than-nearly").into(),
        tenths @ ..5 => {
            let tenths = 10 - tenths;
            say!("market-cheaper-than-about", tenths)
        }
        tenths => say!("market-dearer-than-about", tenths),
    }
}
