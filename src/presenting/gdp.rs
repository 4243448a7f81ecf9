//! The main amounts as shares of GDP.

use super::Appraisal;
use crate::findings::{Findings, Kind, Line, Listing, finite, significant};

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    let (case, style) = (&appraisal.case, &appraisal.style);
    let Some(gdp) = case.inputs.keys.gdp.filter(|_| !style.per_unit) else { return };
    let is_payout = case.risk.outcomes.largest_payout.is_some() || case.risk.outcomes.pooled.is_some();
    let premium =
        case.quote.as_ref().map(|quote| quote.amount).or(appraisal.premiums[0].map(|price| case.expenses.gross(price)));
    let named = [
        (
            "expected_loss",
            say!("bonds-expected-loss"),
            Some(case.risk.outcomes.gross().loss.mean).filter(|_| !is_payout),
        ),
        ("expected_payout", say!("headline-expected-payout-2"), Some(case.payout.loss.mean)),
        ("limit", say!("losses-limit"), case.payout.contract.limit),
        ("premium", say!("headline-premium"), premium),
    ];

    let mut rows: Vec<(String, f64)> = Vec::new();
    for (name, label, amount) in named {
        let Some(amount) = finite(amount) else { continue };
        findings.add(format!("{name}_gdp_share"), say!("gdp-figure", label), Kind::Percent, amount / gdp);
        rows.push((label.into(), amount));
    }
    rows.extend(
        appraisal.exceedance.iter().filter(|_| !is_payout && case.risk.term == 1.0).filter_map(|row| {
            Some((say!("gdp-loss-at-period", years = significant(row.period, 6)), finite(row.total)?))
        }),
    );

    if let Some((premium, estimate)) = finite(premium).zip(appraisal.estimate()) {
        let [premium, payout] = [premium, estimate.mean()].map(|amount| style.show(Kind::Percent, amount / gdp));
        findings.views.push(Line::new(say!("gdp-title"), say!("gdp-view", premium, payout), ""));
    }
    if finite(case.risk.outcomes.gross().loss.mean).is_some_and(|mean| mean > gdp * case.risk.term) {
        findings.warn("loss-above-gdp", say!("gdp-too-small", gdp = style.loss(gdp)));
    }
    let table = Listing::new("gdp", say!("gdp-title"))
        .noting(say!("gdp-note", gdp = style.loss(gdp)))
        .with("name", say!("gdp-what"), Kind::Text, rows.iter().map(|row| row.0.clone()))
        .with("amount", say!("gdp-amount"), Kind::Loss, rows.iter().map(|row| row.1))
        .with("share", say!("gdp-share"), Kind::Percent, rows.iter().map(|row| row.1 / gdp));
    findings.tables.push(table);
}
