//! The premium by each principle, with expenses shown apart.

use super::Telling;
use crate::distribution::Loss;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark, Style, settings, significant};
use crate::pricing::{Price, Principle};

pub(super) fn describe(told: &Telling, findings: &mut Findings) {
    let (payout, style) = (&told.case.payout.loss, &told.style);
    let (expenses, premiums) = (&told.case.expenses, &told.premiums);
    let each = |of: &dyn Fn(f64) -> f64| premiums.iter().map(|premium| premium.map(of)).collect::<Vec<_>>();
    let has_expenses = !expenses.are_none();
    let if_any = |heading: &'static str| if has_expenses { heading } else { "" };
    let note = if told.case.inputs.has_prices() {
        ""
    } else {
        "These are common settings, for comparison. Add a price to set your own."
    };
    let table = Listing::new("premiums", "Premium by principle")
        .noting(note)
        .with("label", "Principle", Kind::Text, told.case.prices.iter().map(label))
        .with("principle", "", Kind::Text, told.case.prices.iter().map(|price| price.principle.block().name()))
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
    for (price, premium) in told.case.prices.iter().zip(premiums).take(12) {
        let result = premium.map_or("has no finite value".into(), |premium| format!("= {}", style.loss(premium)));
        findings.work(
            &format!("Premium: {}", price.principle.block().title()),
            format!("{} {result}", formula(price, payout, style)),
            "",
        );
    }
    let those = |wanted: &dyn Fn(Option<f64>) -> bool| {
        let labels = told
            .case
            .prices
            .iter()
            .zip(premiums)
            .filter(|(_, premium)| wanted(**premium))
            .map(|(price, _)| label(price));
        Some(labels.take(6).collect::<Vec<_>>().join("; ")).filter(|labels| !labels.is_empty())
    };
    if let Some(labels) = those(&|premium| premium.is_none()) {
        let message = format!(
            "No premium exists by: {labels}. It is infinite, or rests on outcomes too rare to compute. Put a limit on the cover, or use a milder setting."
        );
        findings.warn("no-premium", message);
    }
    if let Some(labels) =
        those(&|premium| premium.is_some_and(|premium| premium > told.case.payout.most() * (1.0 + 1e-9)))
    {
        findings.warn("premium-above-limit", format!("The premium is more than the cover can ever pay by: {labels}. No buyer would pay that: use a milder setting."));
    }

    let mut chart = Chart::of_rows(
        "premiums",
        &table.title,
        Axis::new("Premium", Kind::Loss),
        told.case.prices.iter().map(label).collect(),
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
    if let Some(quote) = &told.case.quote {
        chart = chart.with_upright("Quote", quote.premium);
    }
    findings.charts.push(chart);
    findings.tables.push(table);
}

/// "Wang, shift 0.45".
pub(super) fn label(price: &Price) -> String {
    let block = price.principle.block();
    let values = [Some(price.main), price.second].into_iter().flatten();
    let parameters: Vec<(&str, f64)> = block.keys.iter().map(|key| key.name).zip(values).collect();
    format!("{}, {}", block.title(), settings(&parameters, 6))
}

/// The formula, with the payout's own numbers in it.
fn formula(price: &Price, payout: &Loss, style: &Style) -> String {
    let (mean, main, second) = (style.loss(payout.mean), significant(price.main, 6), price.second.unwrap_or(0.0));
    match price.principle {
        Principle::ExpectedValue => format!("(1 + {main}) × {mean}"),
        Principle::Variance => format!("{mean} + {main} × variance of {}", significant(payout.variance, 4)),
        Principle::StandardDeviation => format!("{mean} + {main} × {}", style.loss(payout.sd())),
        Principle::Esscher => format!("E[X exp({main} X)] ÷ E[exp({main} X)]"),
        Principle::ProportionalHazard => format!("∫ S(x)^{main} dx"),
        Principle::Wang => format!("∫ Φ(Φ⁻¹(S(x)) + {main}) dx"),
        Principle::ZeroUtility if price.second.is_none() => format!("log E[exp({main} X)] ÷ {main}"),
        Principle::ZeroUtility => {
            format!("H with E[u({0} + H − X)] = u({0}), at relative risk aversion {main}", style.loss(second))
        }
        Principle::Swiss => {
            format!("H with E[max(X − {second} H, 0)^{main}] = ({} H)^{main}", significant(1.0 - second, 6))
        }
        Principle::Dutch => format!(
            "{mean} + {main} × {}, the expected payout above {second} × {mean}",
            style.loss(payout.excess(second * payout.mean))
        ),
        Principle::Tvar => format!("mean of the worst {} of years", style.percent(1.0 - price.main)),
        Principle::CostOfCapital => {
            format!("{mean} + {main} × ({} − {mean})", style.loss(payout.tail_mean(1.0 - second)))
        }
    }
}
