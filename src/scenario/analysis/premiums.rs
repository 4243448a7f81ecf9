//! The premium by each principle, with expenses shown apart.

use super::Case;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark};
use crate::keys::Result;
use crate::pricing::{Expenses, Price};

pub(super) fn describe(case: &Case, findings: &mut Findings) -> Result<()> {
    let (payout, style) = (&case.payout.loss, &case.style);
    let expenses = Expenses::read(&case.inputs.root.section("expenses")?)?;
    let premiums: Vec<Option<f64>> = case.prices.iter().map(|price| price.premium(payout)).collect();
    let each = |of: &dyn Fn(f64) -> f64| premiums.iter().map(|premium| premium.map(of)).collect::<Vec<_>>();
    let has_expenses = expenses != Expenses::default();
    let if_any = |label: &'static str| if has_expenses { label } else { "" };
    let note = if case.inputs.has_prices() {
        ""
    } else {
        "These are common settings, for comparison. Add a price to set your own."
    };
    let table = Listing::new("premiums", "Premium by principle")
        .noting(note)
        .with("label", "Principle", Kind::Text, case.prices.iter().map(Price::label))
        .with("principle", "", Kind::Text, case.prices.iter().map(|price| price.principle.name()))
        .with("premium", "Premium", Kind::Loss, premiums.iter().copied())
        .with("multiple", "Multiple", Kind::Multiple, each(&|premium| premium / payout.mean))
        .with("expenses", if_any("Expenses"), Kind::Loss, each(&|premium| expenses.running(premium)))
        .with(
            "brokerage",
            if_any("Brokerage"),
            Kind::Loss,
            each(&|premium| expenses.brokerage * expenses.gross(premium)),
        )
        .with("gross_premium", if_any("In all"), Kind::Loss, each(&|premium| expenses.gross(premium)));
    findings.add("premium", "Premium, by the first principle", Kind::Loss, premiums[0]);
    if has_expenses {
        findings.add(
            "gross_premium",
            "The same, with expenses and brokerage",
            Kind::Loss,
            premiums[0].map(|premium| expenses.gross(premium)),
        );
    }
    for (price, premium) in case.prices.iter().zip(&premiums).take(12) {
        let result = premium.map_or("has no finite value".into(), |premium| format!("= {}", style.loss(premium)));
        findings.work(
            &format!("Premium: {}", price.principle.title()),
            format!("{} {result}", price.formula(payout, style)),
            "",
        );
    }
    let those = |wanted: &dyn Fn(Option<f64>) -> bool| {
        let labels =
            case.prices.iter().zip(&premiums).filter(|(_, premium)| wanted(**premium)).map(|(price, _)| price.label());
        Some(labels.take(6).collect::<Vec<_>>().join("; ")).filter(|labels| !labels.is_empty())
    };
    if let Some(labels) = those(&|premium| premium.is_none()) {
        let message = format!(
            "No premium exists by: {labels}. It is infinite, or rests on outcomes too rare to compute. Put a limit on the cover, or use a milder setting."
        );
        findings.warn("no-premium", message);
    }
    if let Some(labels) = those(&|premium| premium.is_some_and(|premium| premium > case.payout.most() * (1.0 + 1e-9))) {
        findings.warn("premium-above-limit", format!("The premium is more than the cover can ever pay by: {labels}. No buyer would pay that: use a milder setting."));
    }

    let mut chart = Chart::of_rows(
        "premiums",
        &table.title,
        Axis::new("Premium", Kind::Loss),
        case.prices.iter().map(Price::label).collect(),
    )
    .noting(note)
    .showing("premiums")
    .with_row_values(
        "With expenses",
        Mark::Bars,
        4,
        if has_expenses { each(&|premium| expenses.gross(premium)) } else { Vec::new() },
    )
    .with_row_values("Premium", Mark::Bars, 0, premiums.iter().copied())
    .with_upright("Expected payout", payout.mean);
    if let Some(quote) = &case.quote {
        chart = chart.with_upright("Quote", quote.premium);
    }
    findings.charts.push(chart);
    findings.tables.push(table);
    Ok(())
}
