//! The worst loss of the year (Ismail and Awwad): the largest of a zero-truncated Poisson number of Weibull losses.

use super::fitting::{self, Fitted};
use super::{Context, Model, Resampler, Stage};
use crate::distribution::family::{Continuous, PoissonWeibull, Weibull, to_loss};
use crate::distribution::{Detail, Layer, Loss, Record};
use crate::findings::{Findings, Kind, Line, Listing, significant};
use crate::fit::{Fit, Goodness, Held, fit_poisson_weibull};
use crate::keys::{Range, Result, Section, limits};
use crate::numeric::statistics::{mean, percentile, sorted};
use crate::numeric::{Generator, generator, open_unit};
use crate::pricing::Exposure;
use crate::table::Along;
use crate::table::role::{LOSS, YEAR};

const KEYS: [&str; 10] = [
    "model",
    "table",
    "rate",
    "shape",
    "scale",
    "thresholds",
    "largest_observed",
    "pml_probability",
    "insured_share",
    "test_resamples",
];
const MOST_YEARS: usize = 10_000;

pub(super) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.only(&KEYS)?;
    let held = Held {
        rate: risk.optional("rate", Range::between(0.0, 1e6))?,
        shape: risk.optional("shape", Weibull::SHAPE)?,
        scale: risk.optional("scale", Range::POSITIVE)?,
    };
    let given = held
        .rate
        .zip(held.shape.zip(held.scale))
        .map(|(rate, (shape, scale))| PoissonWeibull { rate, each: Weibull { shape, scale } });
    let (family, record, mut findings, fit) = match given.filter(|_| !risk.has("table")) {
        Some(family) => (
            family,
            Vec::new(),
            Findings { sources: vec!["The parameters as typed.".into()], ..Findings::default() },
            None,
        ),
        None => {
            let (record, mut findings) = read_record(risk, context)?;
            let (fit, family) =
                fit_poisson_weibull(&record, held).map_err(|failure| risk.error("table", failure.explain()))?;
            test_fit(risk, &record, (&fit, family, held), &mut findings, context)?;
            (family, record, findings, Some(fit))
        }
    };
    let loss = to_loss(&family, Detail::Fine);
    describe_tail(risk, &family, &loss, &record, &mut findings, context)?;
    findings.assume("Only each year’s largest loss is priced. Its other losses are left out.");
    findings.curves.lacks_totals = true;
    let single = |loss| Exposure::Single { loss, is_total: false };
    let observed = (!record.is_empty()).then(|| Record::of_years(&record).totals(Layer::WHOLE));
    let resampler = fit.filter(|fit| !fit.parameters.is_empty()).map(|fit| Resampler {
        years: record.len(),
        rows: 300 * record.len(),
        parameters: fit.parameters,
        draw: Box::new(move |generator: &mut Generator| {
            let (fit, family) = fit_poisson_weibull(&fitting::resample(&record, generator), held).ok()?;
            Some((fitting::values_of(&fit), single(to_loss(&family, Detail::Coarse))))
        }),
    });
    Ok(Model { observed, resampler, ..Model::new(single(loss), findings) })
}

/// Each year's largest loss, in rising order.
fn read_record(risk: &Section, context: &Context) -> Result<(Vec<f64>, Findings)> {
    let mut table = context.table(risk, &[&YEAR, &LOSS])?;
    let losses = table.losses(&LOSS, context.style.unit)?;
    if let Some(row) = losses.iter().position(|loss| *loss == Some(0.0)) {
        return Err(table.cell_error(
            row,
            &LOSS,
            "This model has a loss in every year, so it cannot take a zero. Remove the row, or use a loss record.",
        ));
    }
    table.leave_out("with no loss figure", |_, row| losses[row].is_none());
    let mut findings = context.findings_from(&table, &LOSS);
    if table.len() < losses.len() {
        findings.warn(
            "blank-losses",
            format!("There is no loss figure in {} of the rows. Such rows are left out.", losses.len() - table.len()),
        );
    }
    let years: Vec<i32> = if table.has(&YEAR) {
        table.dates(false)?.iter().map(|date| date.year).collect()
    } else {
        (0..table.len() as i32).collect()
    };
    let losses: Vec<f64> = losses.into_iter().flatten().collect();
    let events = table.events(&years.iter().map(|year| *year as u64).collect::<Vec<_>>(), &losses)?;
    let mut worst = std::collections::BTreeMap::new();
    for (year, loss) in events.first_rows().map(|row| years[row]).zip(events.gathered(losses, |a, b| a + b)) {
        worst.entry(year).and_modify(|most: &mut f64| *most = most.max(loss)).or_insert(loss);
    }
    if worst.len() < table.len() {
        findings.assume("Where a year has several rows, only its largest is used.");
    }
    if worst.len() > MOST_YEARS {
        return Err(table.error(format!(
            "There are more than {MOST_YEARS} years. Give one row for each year, or add a year column."
        )));
    }
    if table.has(&YEAR) {
        table.sketch(Along::Years, &LOSS, worst.iter().map(|(year, loss)| (f64::from(*year), *loss)).collect(), None);
    }
    Ok((sorted(worst.into_values()), findings))
}

/// Kolmogorov's test assumes that the parameters were known. When they were fitted, records are simulated from the
/// fit and fitted again, to see how large a gap arises by chance.
fn test_fit(
    risk: &Section,
    record: &[f64],
    (fit, family, held): (&Fit, PoissonWeibull, Held),
    findings: &mut Findings,
    context: &Context,
) -> Result<()> {
    let goodness = Fitted { sorted: record, fit, per_year: 1.0, axis: ("Worst loss", Kind::Loss) }
        .describe("Largest of Poisson-many Weibull losses", findings);
    findings.add("ks_p_value", "Its p-value, for known parameters", Kind::Number, goodness.ks_p_value());
    let affordable = (20_000 / record.len()).clamp(19, 199) as f64;
    let rounds = risk.number_or(
        "test_resamples",
        Range::whole(0.0, (limits::RESAMPLES.min(2_000_000 / record.len())) as f64),
        affordable,
    )? as usize;
    let mut verdict = format!("D = {:.3}, p = {}", goodness.ks_statistic, significant(goodness.ks_p_value(), 2));
    if !fit.parameters.is_empty() && rounds > 0 {
        let statistic = |round: usize| {
            (context.progress)(Stage::Resampling, round as f64 / rounds as f64);
            let mut generator = generator(context.seed, round);
            let simulated = sorted(record.iter().map(|_| family.at_chance(open_unit(&mut generator))));
            Some(Goodness::of(&simulated, &fit_poisson_weibull(&simulated, held).ok()?.1).ks_statistic)
        };
        let statistics: Vec<f64> = (0..rounds).filter_map(statistic).collect();
        let as_large = statistics.iter().filter(|statistic| **statistic >= goodness.ks_statistic).count();
        let p_value = (as_large + 1) as f64 / (statistics.len() + 1) as f64;
        findings.add("ks_bootstrap_p_value", "Its p-value, allowing for the fit", Kind::Number, p_value);
        verdict += &format!(
            "; allowing for the parameters having been fitted, p = {} from {} simulated records",
            significant(p_value, 2),
            statistics.len()
        );
    }
    let unfitted = if fit.parameters.is_empty() {
        " All three parameters are given, so the record does not move the price. Leave them blank to fit it."
    } else {
        ""
    };
    findings.views.push(Line::new(
        "Goodness of fit",
        format!("Kolmogorov–Smirnov {verdict}. A p-value under 0.05 is evidence against the curve.{unfitted}"),
        "",
    ));
    Ok(())
}

fn describe_tail(
    risk: &Section,
    family: &PoissonWeibull,
    loss: &Loss,
    record: &[f64],
    findings: &mut Findings,
    context: &Context,
) -> Result<()> {
    let style = context.style;
    let level = risk.number_or(
        "pml_probability",
        Range::between(0.5, 1.0 - 1e-9).called("a chance from 0.5 to just under 1, such as 0.999"),
        0.99999,
    )?;
    let probable_maximum = family.at_chance(1.0 - level);
    let largest = risk.optional("largest_observed", Range::POSITIVE)?.or(record.last().copied());
    let mut thresholds = risk.numbers("thresholds", limits::LIST, Range::AMOUNT)?;
    if thresholds.is_empty() && !record.is_empty() {
        thresholds = sorted(
            [0.0, 0.25, 0.5, 0.75, 0.9, 0.95, 1.0]
                .map(|share| percentile(record, share))
                .into_iter()
                .chain([mean(record)]),
        );
    }
    let between = |from: f64, to: f64| family.expected_between(from, to);
    findings.add("probable_maximum_loss", "Probable maximum loss", Kind::Loss, probable_maximum);
    findings.key_figures.push(Line::new(
        "Probable maximum loss",
        style.loss(probable_maximum),
        format!("Passed {} years", style.show(Kind::Chance, 1.0 - level)),
    ));
    findings.add(
        "expected_beyond_largest",
        "Expected loss from years worse than any observed",
        Kind::Loss,
        largest.map(|largest| between(largest, probable_maximum)),
    );
    let (rate, shape, scale) =
        (significant(family.rate, 6), significant(family.each.shape, 6), significant(family.each.scale, 6));
    let formula = if family.rate > 0.0 {
        format!("(exp(−{rate} S(y)) − exp(−{rate})) ÷ (1 − exp(−{rate}))")
    } else {
        "1 − S(y)".into()
    };
    findings.work(
        "Chance that the worst loss is below y",
        format!("{formula}, with S(y) = exp(−(y ÷ {scale})^{shape})"),
        "",
    );
    if !thresholds.is_empty() {
        let table = Listing::new("thresholds", "Chance and expected loss above each threshold")
            .noting("Each expected loss counts only years whose worst loss lies between the threshold and the stated ceiling.")
            .with("threshold", "Threshold", Kind::Loss, thresholds.iter().copied())
            .with("probability_below", "Chance of staying below", Kind::Percent, thresholds.iter().map(|at| 1.0 - family.survival(*at)))
            .with("expected_to_largest", "Up to the largest observed", Kind::Loss, thresholds.iter().map(|at| largest.map(|largest| between(*at, largest))))
            .with("expected_to_pml", "Up to the probable maximum", Kind::Loss, thresholds.iter().map(|at| between(*at, probable_maximum)));
        findings.tables.push(table);
    }
    if let Some(insured) = risk.optional("insured_share", Range::SHARE)? {
        findings.add(
            "insured_part",
            "Insured part of the probable maximum loss",
            Kind::Loss,
            insured * probable_maximum,
        );
        findings.add("uninsured_gap", "Gap left by it", Kind::Loss, (1.0 - insured) * probable_maximum);
        let rows = [
            ("An average year", Some(loss.mean)),
            ("The largest observed", largest),
            ("The probable maximum", Some(probable_maximum)),
        ];
        let part = |share: f64| rows.map(|(_, loss)| loss.map(|loss| loss * share));
        let table = Listing::new("gap", "The insured part and the gap")
            .noting(format!(
                "With {} of each loss insured. The gap falls on reserves or the capital markets.",
                style.percent(insured)
            ))
            .with("case", "Worst loss of", Kind::Text, rows.map(|(name, _)| name))
            .with("loss", "Loss", Kind::Loss, part(1.0))
            .with("insured", "Insured", Kind::Loss, part(insured))
            .with("gap", "Gap", Kind::Loss, part(1.0 - insured));
        findings.tables.push(table);
    }
    Ok(())
}
