//! What pooling saves, each member's share of the premium, and the capital that the pool needs.

use super::Case;
use crate::distribution::Loss;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark};
use crate::pricing::{Price, Principle};

pub(super) fn describe(case: &Case, findings: &mut Findings) {
    let (members, pool, price) = (&case.model.members, &case.model.risk.gross().loss, case.prices[0]);
    if members.is_empty() {
        return;
    }
    let alone: Vec<Option<f64>> = members.iter().map(|(_, payout)| price.premium(payout)).collect();
    let (apart, together) = (alone.iter().copied().sum::<Option<f64>>(), price.premium(pool));
    let level = match price {
        Price { principle: Principle::CostOfCapital, second: Some(level), .. }
        | Price { principle: Principle::Tvar, main: level, .. } => level,
        _ => 0.995,
    };
    let capital = |payout: &Loss| payout.tail_mean(1.0 - level) - payout.mean;
    let saving = together.zip(apart).map(|(together, apart)| 1.0 - together / apart);
    findings.add("premium_alone", "Members’ premiums alone, added", Kind::Loss, apart);
    findings.add("pooled_premium", "Pooled premium", Kind::Loss, together);
    findings.add(
        "pooling_saving",
        "Saving from pooling",
        Kind::Percent,
        saving.map(|saving| if saving.abs() < 1e-12 { 0.0 } else { saving }),
    );
    findings.add("capital", "Capital that the pool needs", Kind::Loss, capital(pool));
    findings.add(
        "capital_alone",
        "Capital that the members need alone",
        Kind::Loss,
        members.iter().map(|(_, payout)| capital(payout)).sum::<f64>(),
    );
    let show = |amount: Option<f64>| case.style.loss(amount);
    findings.work(
        "Saving from pooling",
        format!("1 − {} ÷ {} = {}", show(together), show(apart), case.style.show(Kind::Percent, saving)),
        format!("By {}.", price.label()),
    );
    findings.assume(format!(
        "Capital is the average payout in the worst {} of years, less the expected payout.",
        case.style.percent(1.0 - level)
    ));

    let share = |((_, payout), alone): (&(String, Loss), &Option<f64>)| {
        let kept_margin =
            Some((together? - pool.mean) / (apart? - pool.mean)).filter(|ratio| ratio.is_finite()).unwrap_or(1.0);
        Some(payout.mean + ((*alone)? - payout.mean) * kept_margin)
    };
    let shares: Vec<Option<f64>> = members.iter().zip(&alone).map(share).collect();
    let names: Vec<String> = members.iter().map(|(name, _)| name.clone()).collect();
    let note =
        "Each member pays its own expected payout, and every member’s margin above that is cut by the same proportion.";
    let table = Listing::new("members", "Each member’s premium, alone and pooled")
        .noting(note)
        .with("name", "Member", Kind::Text, names.iter().cloned())
        .with("expected_payout", "Expected payout", Kind::Loss, members.iter().map(|(_, payout)| payout.mean))
        .with("premium_alone", "Alone", Kind::Loss, alone.iter().copied())
        .with("premium_share", "In the pool", Kind::Loss, shares.iter().copied())
        .with(
            "saving",
            "Saving",
            Kind::Percent,
            shares.iter().zip(&alone).map(|(share, alone)| Some(1.0 - (*share)? / (*alone)?)),
        );
    let chart = Chart::of_rows("members", &table.title, Axis::new("Premium", Kind::Loss), names)
        .noting(note)
        .showing("members");
    findings.charts.push(chart.with_row_values("Alone", Mark::Bars, 4, alone).with_row_values(
        "In the pool",
        Mark::Bars,
        0,
        shares,
    ));
    findings.tables.push(table);
}
