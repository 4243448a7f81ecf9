//! The cover among the bonds: a table and a chart.

use super::Appraisal;
use crate::appraisal::Priced;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark, Topic};
use crate::numeric::spaced;
use crate::pricing::{Bond, Level};

/// The palette's places for the earliest, the middle and the latest bonds.
const COLOURS: [usize; 3] = [4, 2, 0];

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    let Some((priced, standing)) = appraisal.cover.priced().zip(appraisal.cover.standing()) else { return };
    let each = || appraisal.case.market.bonds.iter();
    let table = Listing::new("bonds", say!("bonds-quote-among-sovereign"))
        .about(Topic::Market)
        .with("bond", say!("bonds-bond"), Kind::Text, each().map(|bond| bond.name.as_str()))
        .with("expected_loss", say!("bonds-expected-loss"), Kind::Percent, each().map(|bond| bond.expected_loss))
        .with("risk_margin", say!("bonds-risk-margin"), Kind::Percent, each().map(|bond| bond.margin))
        .with("multiple", say!("bonds-multiple"), Kind::Multiple, each().map(|bond| bond.margin / bond.expected_loss))
        .with("wang_shift", say!("bonds-wang-shift"), Kind::Number, each().map(Bond::shift));
    findings.charts.insert(0, chart(appraisal, &table.title, priced, standing.cost));
    findings.tables.push(table);
}

/// The bonds in up to three runs of years, each with its label.
fn by_year(bonds: &[Bond]) -> Vec<(String, Vec<&Bond>)> {
    let years: Option<std::collections::BTreeSet<i32>> = bonds.iter().map(|bond| bond.year).collect();
    let Some(years) = years.map(Vec::from_iter) else {
        return vec![(say!("bonds-bonds").into(), bonds.iter().collect())];
    };
    let group = |run: &[i32]| {
        let (first, last) = (run[0], run[run.len() - 1]);
        let label = if first == last { say!("bonds-bonds-of", first) } else { say!("bonds-bonds-of-to", first, last) };
        (label, bonds.iter().filter(|bond| bond.year.is_some_and(|year| run.contains(&year))).collect())
    };
    years.chunks(years.len().div_ceil(COLOURS.len())).map(group).collect()
}

fn chart(appraisal: &Appraisal, title: &str, priced: &Priced, cost: f64) -> Chart {
    let (market, mean, own) = (&appraisal.case.market, priced.estimate.mean(), priced.estimate.loss_rate);
    // Bonds' prices have no expenses in them.
    let [low, high, cost] =
        [priced.market[0], priced.market[2], cost].map(|price| appraisal.case.expenses.net(price).max(0.0));
    let (rarest, commonest) = market.expected_losses();
    let ends = [
        0.8 * own.map_or(rarest, |own| own.min(rarest)),
        (1.25 * own.map_or(commonest, |own| own.max(commonest))).min(0.99),
    ];
    let line = |level: Level| {
        spaced(ends[0].ln(), ends[1].ln(), 60)
            .map(f64::exp)
            .map(|rate| (rate, level.slice(rate) / rate))
            .collect::<Vec<_>>()
    };
    let [cheap, typical, dear] = market.levels().map(line);

    let x = Axis::new(say!("bonds-expected-payout-year"), Kind::Percent).log();
    let mut chart = Chart::new("market", title, x, Axis::new(say!("bonds-multiple-expected-payout"), Kind::Count))
        .about(Topic::Market)
        .noting(if appraisal.case.expenses.are_none() {
            say!("bonds-cover-rarer-events")
        } else {
            say!("bonds-net-of-expenses")
        })
        .showing("bonds")
        .with(say!("bonds-where-8-bonds"), Mark::Band, 0, dear.into_iter().chain(cheap.into_iter().rev()))
        .with(say!("bonds-typical-price"), Mark::Dashed, 0, typical);
    for ((label, bonds), colour) in by_year(&market.bonds).into_iter().zip(COLOURS) {
        let dots = bonds.iter().map(|bond| (bond.name.clone(), (bond.expected_loss, bond.margin / bond.expected_loss)));
        chart = chart.with_named(&label, Mark::Dots, colour, dots);
    }
    match own {
        Some(own) => chart
            .with(say!("bonds-range-cover"), Mark::Line, 1, [(own, low / mean), (own, high / mean)])
            .with(say!("bonds-this-quote"), Mark::Highlight, 1, [(own, cost / mean)]),
        None => chart.with_level(say!("bonds-quote-cover-limit"), cost / mean),
    }
}
