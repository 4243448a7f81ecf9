//! The cover among the bonds: a table and a chart.

use super::Appraisal;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark, Topic};
use crate::numeric::spaced;
use crate::pricing::{Bond, Level};

/// The palette's places for the earliest, the middle and the latest bonds.
const COLOURS: [usize; 3] = [4, 2, 0];

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    let is_priced = appraisal.case.payout.loss.mean > 0.0 && !appraisal.case.payout.is_beyond_record();
    let (Some(range), Some(judged), true) = (appraisal.market, &appraisal.judgement, is_priced) else { return };
    let each = || appraisal.case.market.bonds.iter();
    let table = Listing::new("bonds", say!("bonds-quote-among-sovereign"))
        .about(Topic::Market)
        .with("bond", say!("bonds-bond"), Kind::Text, each().map(|bond| bond.name.as_str()))
        .with("expected_loss", say!("bonds-expected-loss"), Kind::Percent, each().map(|bond| bond.expected_loss))
        .with("risk_margin", say!("bonds-risk-margin"), Kind::Percent, each().map(|bond| bond.margin))
        .with("multiple", say!("bonds-multiple"), Kind::Multiple, each().map(|bond| bond.margin / bond.expected_loss))
        .with("wang_shift", say!("bonds-wang-shift"), Kind::Number, each().map(Bond::shift));
    findings.charts.insert(0, chart(appraisal, &table.title, range, judged.standing.cost));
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

fn chart(appraisal: &Appraisal, title: &str, [low, _, high]: [f64; 3], cost: f64) -> Chart {
    let (market, mean) = (&appraisal.case.market, appraisal.case.payout.loss.mean);
    let own = appraisal.case.payout.expected_loss_rate(appraisal.case.risk.term);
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
        .noting(say!("bonds-cover-rarer-events"))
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
