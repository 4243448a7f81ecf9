//! The quote among the bonds: a table and a chart.

use super::Telling;
use crate::appraisal::Quote;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark};
use crate::numeric::{normal, spaced};

pub(super) fn describe(told: &Telling, quote: &Quote, (low, high): (f64, f64), findings: &mut Findings) {
    let (bonds, mean) = (&quote.market.bonds, told.case.payout.loss.mean);
    let table = Listing::new("bonds", say!("bonds-quote-among-sovereign"))
        .with("bond", say!("bonds-bond"), Kind::Text, bonds.iter().map(|bond| bond.name.as_str()))
        .with("expected_loss", say!("bonds-expected-loss"), Kind::Percent, bonds.iter().map(|bond| bond.expected_loss))
        .with("risk_margin", say!("bonds-risk-margin"), Kind::Percent, bonds.iter().map(|bond| bond.margin))
        .with(
            "multiple",
            say!("bonds-multiple"),
            Kind::Multiple,
            bonds.iter().map(|bond| bond.margin / bond.expected_loss),
        )
        .with("wang_shift", say!("bonds-wang-shift"), Kind::Number, bonds.iter().map(|bond| bond.shift()));
    let own =
        told.case.payout.contract.limit.map(|limit| mean / limit / told.case.risk.term).filter(|share| *share < 1.0);
    let (rarest, commonest) = quote.market.expected_losses();
    let span = spaced(
        (0.8 * own.map_or(rarest, |own| own.min(rarest))).ln(),
        (1.25 * own.map_or(commonest, |own| own.max(commonest))).min(0.99).ln(),
        40,
    )
    .map(f64::exp);
    let edge = |shift: f64| {
        span.clone().map(|share| (share, normal::cdf(normal::quantile(share) + shift) / share)).collect::<Vec<_>>()
    };
    let (least, most) = quote.market.shifts();
    let (x, y) = (
        Axis::new(say!("bonds-expected-payout-year"), Kind::Percent).log(),
        Axis::new(say!("bonds-multiple-expected-payout"), Kind::Count),
    );
    let chart = Chart::new("market", &table.title, x, y)
        .noting(say!("bonds-cover-rarer-events"))
        .showing("bonds")
        .with(say!("bonds-range-bonds"), Mark::Band, 0, edge(most).into_iter().chain(edge(least).into_iter().rev()))
        .with_named(
            say!("bonds-bonds"),
            Mark::Dots,
            0,
            bonds.iter().map(|bond| (bond.name.clone(), (bond.expected_loss, bond.margin / bond.expected_loss))),
        );
    findings.charts.insert(
        0,
        match own {
            Some(own) => chart
                .with(say!("bonds-range-cover"), Mark::Line, 1, [(own, low / mean), (own, high / mean)])
                .with(say!("bonds-this-quote"), Mark::Highlight, 1, [(own, quote.premium / mean)]),
            None => chart.with_level(say!("bonds-quote-cover-limit"), quote.premium / mean),
        },
    );
    findings.tables.push(table);
    let (style, range) =
        (&told.style, say!("bonds-to", rarest = told.style.percent(rarest), commonest = told.style.percent(commonest)));
    match own {
        Some(own) if (rarest..=commonest).contains(&own) => {}
        Some(own) => {
            let message = say!("bonds-cover-expected-payout", own = style.percent(own), range);
            findings.warn("outside-bond-range", message);
        }
        None => findings.warn("outside-bond-range", say!("bonds-cover-limit-always")),
    }
    if told.case.risk.term > 1.0 {
        findings.warn("term-not-annual", say!("bonds-bonds-prices-one"));
    }
}
