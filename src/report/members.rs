//! A pool's members, alone and together.

use super::Telling;
use super::premiums::label;
use crate::appraisal::Pooling;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark};

pub(super) fn describe(told: &Telling, findings: &mut Findings) {
    let Some(pooling) = &told.pooling else { return };
    findings.add("premium_alone", "Members’ premiums alone, added", Kind::Loss, pooling.apart);
    findings.add("pooled_premium", "Pooled premium", Kind::Loss, pooling.together);
    findings.add("pooling_saving", "Saving from pooling", Kind::Percent, pooling.saving);
    findings.add("capital", "Capital that the pool needs", Kind::Loss, pooling.capital);
    findings.add("capital_alone", "Capital that the members need alone", Kind::Loss, pooling.capital_alone);

    let style = &told.style;
    let saving = format!(
        "1 − {} ÷ {} = {}",
        style.loss(pooling.together),
        style.loss(pooling.apart),
        style.show(Kind::Percent, pooling.saving)
    );
    let (price, worst) = (label(&told.case.prices[0]), style.percent(1.0 - pooling.level));
    findings.work("Saving from pooling", saving, format!("By {price}."));
    findings.assume(format!("Capital is the average payout in the worst {worst} of years, less the expected payout."));
    list(told, pooling, findings);
}

fn list(told: &Telling, Pooling { alone, shares, .. }: &Pooling, findings: &mut Findings) {
    let members = &told.case.risk.members;
    let names: Vec<String> = members.iter().map(|(name, _)| name.clone()).collect();
    let savings = shares.iter().zip(alone).map(|(share, alone)| Some(1.0 - (*share)? / (*alone)?));
    let table = Listing::new("members", "Each member’s premium, alone and pooled")
        .noting("Each member pays its own expected payout, and every member’s margin above that is cut by the same proportion.")
        .with("name", "Member", Kind::Text, names.iter().cloned())
        .with("expected_payout", "Expected payout", Kind::Loss, members.iter().map(|(_, payout)| payout.mean))
        .with("premium_alone", "Alone", Kind::Loss, alone.iter().copied())
        .with("premium_share", "In the pool", Kind::Loss, shares.iter().copied())
        .with("saving", "Saving", Kind::Percent, savings);
    let chart = Chart::of_rows("members", &table.title, Axis::new("Premium", Kind::Loss), names)
        .noting(&table.note)
        .showing("members")
        .with_row_values("Alone", Mark::Bars, 4, alone.iter().copied())
        .with_row_values("In the pool", Mark::Bars, 0, shares.iter().copied());
    findings.charts.push(chart);
    findings.tables.push(table);
}
