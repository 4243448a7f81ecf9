//! The quote among the bonds: a table and a chart.

use super::Telling;
use crate::appraisal::Quote;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark};
use crate::numeric::{normal, spaced};

pub(super) fn describe(told: &Telling, quote: &Quote, (low, high): (f64, f64), findings: &mut Findings) {
    let (bonds, mean) = (&quote.market.bonds, told.case.payout.loss.mean);
    let table = Listing::new("bonds", "The quote among sovereign catastrophe bonds")
        .with("bond", "Bond", Kind::Text, bonds.iter().map(|bond| bond.name.as_str()))
        .with("expected_loss", "Expected loss", Kind::Percent, bonds.iter().map(|bond| bond.expected_loss))
        .with("risk_margin", "Risk margin", Kind::Percent, bonds.iter().map(|bond| bond.margin))
        .with("multiple", "Multiple", Kind::Multiple, bonds.iter().map(|bond| bond.margin / bond.expected_loss))
        .with("wang_shift", "Wang shift", Kind::Number, bonds.iter().map(|bond| bond.shift()));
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
        Axis::new("Expected payout a year, as a share of the limit", Kind::Percent).log(),
        Axis::new("Multiple of the expected payout", Kind::Count),
    );
    let chart = Chart::new("market", &table.title, x, y)
        .noting("Cover for rarer events, to the left, rightly costs a higher multiple.")
        .showing("bonds")
        .with("Range of the bonds", Mark::Band, 0, edge(most).into_iter().chain(edge(least).into_iter().rev()))
        .with_named(
            "Bonds",
            Mark::Dots,
            0,
            bonds.iter().map(|bond| (bond.name.clone(), (bond.expected_loss, bond.margin / bond.expected_loss))),
        );
    findings.charts.insert(
        0,
        match own {
            Some(own) => chart
                .with("Range for this cover", Mark::Line, 1, [(own, low / mean), (own, high / mean)])
                .with("This quote", Mark::Highlight, 1, [(own, quote.premium / mean)]),
            None => chart.with_level("This quote (the cover has no limit)", quote.premium / mean),
        },
    );
    findings.tables.push(table);
    let (style, range) = (&told.style, format!("{} to {}", told.style.percent(rarest), told.style.percent(commonest)));
    match own {
        Some(own) if (rarest..=commonest).contains(&own) => {}
        Some(own) => {
            let message = format!("This cover’s expected payout is {} of its limit, and the bonds’ run from {range}. The market range is an extrapolation.", style.percent(own));
            findings.warn("outside-bond-range", message);
        }
        None => findings.warn("outside-bond-range", "This cover has no limit, or always pays it, and every bond has one that is rarely paid. The market range is an extrapolation."),
    }
    if told.case.risk.term > 1.0 {
        findings.warn("term-not-annual", "The bonds’ prices are for one year of risk, and this cover runs for several. Treat the market range as rough.");
    }
}
