//! A pool's members, alone and together.

use super::Appraisal;
use super::premiums::label;
use crate::appraisal::Pooling;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark, Topic};

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    let Some(pooling) = &appraisal.pooling else { return };
    findings.add("premium_alone", say!("members-members-premiums-alone"), Kind::Loss, pooling.apart);
    findings.add("pooled_premium", say!("members-pooled-premium"), Kind::Loss, pooling.together);
    findings.add("pooling_saving", say!("headline-saving-from-pooling"), Kind::Percent, pooling.saving);
    findings.add("capital", say!("members-capital-pool-needs"), Kind::Loss, pooling.capital);
    findings.add("capital_alone", say!("members-capital-members-need"), Kind::Loss, pooling.capital_alone);

    let style = &appraisal.style;
    let saving = format!(
        "1 − {} ÷ {} = {}",
        style.loss(pooling.together),
        style.loss(pooling.apart),
        style.show(Kind::Percent, pooling.saving)
    );
    let (price, worst) = (label(&appraisal.case.prices[0]), style.percent(1.0 - pooling.level));
    findings.work(say!("headline-saving-from-pooling"), saving, say!("members-by", price));
    findings.assume(say!("members-capital-average-payout", worst));
    list(appraisal, pooling, findings);
}

fn list(appraisal: &Appraisal, Pooling { alone, shares, .. }: &Pooling, findings: &mut Findings) {
    let members = &appraisal.case.risk.members;
    let names: Vec<String> = members.iter().map(|(name, _)| name.clone()).collect();
    let savings = shares.iter().zip(alone).map(|(share, alone)| Some(1.0 - (*share)? / (*alone)?));
    let table = Listing::new("members", say!("members-each-member-premium"))
        .about(Topic::Parts)
        .noting(say!("members-each-member-pays"))
        .with("name", say!("members-member"), Kind::Text, names.iter().cloned())
        .with(
            "expected_payout",
            say!("headline-expected-payout-2"),
            Kind::Loss,
            members.iter().map(|(_, payout)| payout.mean),
        )
        .with("premium_alone", say!("members-alone"), Kind::Loss, alone.iter().copied())
        .with("premium_share", say!("members-in-the-pool"), Kind::Loss, shares.iter().copied())
        .with("saving", say!("members-saving"), Kind::Percent, savings);
    let chart = Chart::of_rows("members", &table.title, Axis::new(say!("headline-premium"), Kind::Loss), names)
        .about(Topic::Parts)
        .noting(&table.note)
        .showing("members")
        .with_row_values(say!("members-alone"), Mark::Bars, 4, alone.iter().copied())
        .with_row_values(say!("members-in-the-pool"), Mark::Bars, 0, shares.iter().copied());
    findings.charts.push(chart);
    findings.tables.push(table);
}
