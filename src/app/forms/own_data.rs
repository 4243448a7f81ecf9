//! The models that price a user's own record, table or distributions.

use super::{Form, Scope, families, settings, table};
use crate::kit::Item;
use serde_json::Value;

const CURVES: [(&str, &str); 9] = [
    ("Lognormal", "lognormal"),
    ("Generalised Pareto", "gpd"),
    ("Pareto", "pareto"),
    ("Weibull", "weibull"),
    ("Gamma", "gamma"),
    ("Exponential", "exponential"),
    ("Extreme value (GEV)", "gev"),
    ("Gumbel", "gumbel"),
    ("Recorded sizes, with random counts", "recorded"),
];

pub fn loss_history(scope: &Scope) -> Form {
    let mut form = table::form(
        &scope.at("table"),
        "Loss record",
        "A date or year, and a loss. CSV, TSV, xlsx, xls or ods.",
        false,
    );
    let mut span = vec![
        scope
            .number("first_year", "First year")
            .hint("Blank for the table’s first. Years with no row count as loss-free."),
        scope.number("last_year", "Last year"),
        scope.percent("size_trend", "Yearly growth in size").hint("Brings past losses up to the last year’s level."),
        scope.percent("frequency_trend", "Yearly growth in frequency").hint("Needs a fitted curve."),
        scope.pick_at(
            &["yearly_totals"],
            "Each row is",
            vec![
                ("As the table shows".into(), Value::Null),
                ("One event".into(), false.into()),
                ("A year’s total".into(), true.into()),
            ],
        ),
    ];
    span.push(scope.pick_at(
        &["blank_years"],
        "A year whose events have no figure",
        vec![
            ("As suits the source".into(), Value::Null),
            ("Is left out".into(), "leave".into()),
            ("Counts, with no loss".into(), "count".into()),
        ],
    ));
    let between = [("Loss-free", "loss-free"), ("Unknown", "unknown"), ("Averaged into the rows", "averaged")];
    span.extend(
        scope.has("years_between").then(|| scope.pick("years_between", "The years between the rows are", &between)),
    );
    form.push(scope.fold(
        "Years and trends",
        ["first_year", "last_year", "size_trend", "frequency_trend"].iter().any(|key| scope.has(key)),
        span,
    ));
    form.push(families::fit(scope, &CURVES));
    if scope.has("fit") {
        form.push(
            scope
                .money("fit.threshold", "Fit only above")
                .hint("Smaller losses stay as recorded. Use it if small ones go unreported."),
        );
        form.push(scope.pick(
            "fit.counts",
            "Events a year",
            &[("Poisson: independent", "poisson"), ("Negative binomial: clustered", "negative-binomial")],
        ));
    }
    [form, settings::resampling(scope)].concat()
}

pub fn return_periods(scope: &Scope) -> Form {
    table::form(
        &scope.at("table"),
        "Losses by return period",
        "Return periods down a column or across the columns.",
        true,
    )
}

pub fn event_table(scope: &Scope) -> Form {
    let mut form = table::form(
        &scope.at("table"),
        "Event loss table",
        "A rate and a mean loss; also standard deviations and exposure, if known.",
        false,
    );
    form.push(
        scope.number("years", "Years that the events span").hint("Only if the table has no rates, or rounded ones."),
    );
    form.extend(scope.has("samples").then(|| scope.number("samples", "Samples of each event").keeping_key()));
    form.push(spread(scope));
    form
}

fn spread(scope: &Scope) -> Item {
    let hint = "Otherwise each event costs just its mean.";
    Item::Flag { path: scope.path_of("spread"), label: "Use the table’s standard deviations", hint, default: true }
}

pub fn year_table(scope: &Scope) -> Form {
    let mut counts = vec![
        scope.number("years", "Years simulated").hint("Including those with no loss."),
        scope.number("samples", "Samples of each year").hint("Only if the table has samples."),
        spread(scope),
    ];
    let weights = [("Yearly chances", "chances"), ("Relative to one another", "relative")];
    counts.extend(scope.has("weights").then(|| scope.pick("weights", "The years’ weights are", &weights)));
    [
        table::form(&scope.at("table"), "Year loss table", "A simulated year and a loss for each event.", false),
        counts,
        settings::resampling(scope),
    ]
    .concat()
}

pub fn frequency_severity(scope: &Scope) -> Form {
    vec![
        scope.part(
            "How many events",
            families::form(&scope.at("frequency"), "Distribution of the count", &families::COUNTS, false),
        ),
        scope.part(
            "How large each is",
            families::form(&scope.at("severity"), "Distribution of the size", &families::SIZES, true),
        ),
    ]
}
