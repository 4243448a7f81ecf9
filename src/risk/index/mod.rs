//! An index cover: it pays on a measured rainfall, wind speed or river level, not on the loss.

mod basis;
mod level;
mod seasons;
mod trigger;

use super::fitting::{self, Fitted};
use super::{Context, Model, Resampler};
use crate::distribution::{Detail, Layer, Record};
use crate::fit::{Family, Fit, fit};
use crate::input::{Result, Section};
use crate::numeric::Generator;
use crate::numeric::statistics::sorted;
use crate::pricing::Exposure;
use crate::report::{Axis, Chart, Findings, Grid, Kind, Mark};
use level::Rarity;
use seasons::Season;
use trigger::Trigger;

const RIVALS: [Family; 5] = [Family::Gamma, Family::Lognormal, Family::Weibull, Family::Gev, Family::Gumbel];

pub(super) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.only(&["model", "table", "season", "trigger", "fit", "bad_year_loss"])?;
    let (seasons, mut findings) = seasons::read(risk, context)?;
    let values = sorted(seasons.iter().map(|season| season.index));
    let curve = risk.has("fit").then(|| read_fit(&risk.section("fit")?, &values)).transpose()?;
    let rarity = Rarity { sorted: &values, fitted: curve.as_ref().map(|(_, fit)| fit.distribution.as_ref()) };
    let trigger = Trigger::read(&risk.section("trigger")?, &rarity, &mut findings)?;
    let payouts: Vec<f64> = seasons.iter().map(|season| trigger.pays(season.index)).collect();
    describe(&seasons, &payouts, &trigger, &mut findings);
    basis::describe(risk, &seasons, &payouts, &mut findings, context.style)?;
    let (record, most) = (Record::of_years(&payouts), trigger.most());
    let (total, years) = (payouts.iter().sum::<f64>(), payouts.len() as f64);
    findings.add("recorded_payout", "Average payout in the record", Kind::Loss, total / years);
    findings.work(
        "Average payout in the record",
        format!("{} ÷ {years} years = {}", context.style.loss(total), context.style.loss(total / years)),
        "",
    );
    findings.assume("The index is taken to have no trend, and each year to be independent of the last.");
    let Some((family, fitted)) = curve else {
        return Ok(Model::recorded(record, false, findings).paying_at_most(most));
    };

    Fitted { sorted: &values, fit: &fitted, per_year: 1.0, axis: ("Index", Kind::Number) }
        .describe(family.title(), &mut findings);
    let exposure = move |fit: &Fit, detail| Exposure::Single {
        loss: trigger.payout(fit.distribution.as_ref(), detail),
        is_total: true,
    };
    let model = Model {
        observed: Some(record.totals(Layer::WHOLE)),
        rivals: fitting::rivals(&values, None, &RIVALS, family, |fit| exposure(fit, Detail::Medium)),
        ..Model::new(exposure(&fitted, Detail::Fine), findings)
    };
    let (years, rows) = (values.len(), 300 * values.len());
    let draw = move |generator: &mut Generator| {
        let fit = fit(family, &fitting::resample(&values, generator), None).ok()?;
        Some((fitting::values_of(&fit), exposure(&fit, Detail::Coarse)))
    };
    Ok(Model {
        resampler: Some(Resampler { years, rows, parameters: fitted.parameters, draw: Box::new(draw) }),
        ..model
    }
    .paying_at_most(most))
}

fn read_fit(keys: &Section, values: &[f64]) -> Result<(Family, Fit)> {
    keys.only(&["family"])?;
    let family = keys.choice("family", &Family::NAMED)?;
    Ok((family, fit(family, values, None).map_err(|failure| keys.error("family", failure.explain()))?))
}

fn describe(seasons: &[Season], payouts: &[f64], trigger: &Trigger, findings: &mut Findings) {
    let years = || seasons.iter().map(|season| f64::from(season.year));
    findings.add("record_years", "Years in the record", Kind::Count, seasons.len() as f64);
    let table = Grid::new("years", "What the cover would have paid")
        .with("year", "Year", Kind::Year, years())
        .with("index", "Index", Kind::Number, seasons.iter().map(|season| season.index))
        .with("payout", "Payout", Kind::Loss, payouts.iter().copied())
        .with_any("loss", "Loss", Kind::Loss, seasons.iter().map(|season| season.loss));
    let paid = Chart::new("past_payouts", &table.title, Axis::new("Year", Kind::Year), Axis::new("Payout", Kind::Loss))
        .with("Payout", Mark::Bars, 0, years().zip(payouts.iter().copied()));
    let points = |paying: bool| {
        years()
            .zip(seasons)
            .zip(payouts)
            .filter(move |(_, payout)| (**payout > 0.0) == paying)
            .map(|((year, season), _)| (year, season.index))
    };
    let (starts, full) = trigger.ends();
    let index = Chart::new(
        "index",
        "The index each year",
        Axis::new("Year", Kind::Year),
        Axis::new("Index", Kind::Number).tight(),
    )
    .with("No payout", Mark::Dots, 4, points(false))
    .with("Payout", Mark::Dots, 1, points(true))
    .with_level("Starts to pay", starts);
    let index = if full == starts { index } else { index.with_level("Pays in full", full) };
    findings.charts.extend([paid, index].map(|chart| chart.showing("years").in_group("Past years")));
    findings.tables.push(table);
}
