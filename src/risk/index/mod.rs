//! An index cover: it pays on a measured rainfall, wind speed or river level, not on the loss.

mod basis;
mod cadence;
mod curve;
mod level;
mod seasons;
mod trigger;

use super::fitting::{self, Fitted};
use super::{Context, Model, Resampler};
use crate::distribution::{Detail, Layer, Record};
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark};
use crate::fit::{Family, Fit};
use crate::keys::{Result, Section};
use crate::numeric::Generator;
use crate::numeric::statistics::sorted;
use crate::pricing::Exposure;
use curve::SeasonCurve;
use level::Rarity;
use seasons::Season;
use trigger::Trigger;

const RIVALS: [Family; 5] = [Family::Gamma, Family::Lognormal, Family::Weibull, Family::Gev, Family::Gumbel];

pub(super) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.only(&["model", "table", "season", "trigger", "fit", "bad_year_loss"])?;
    let (seasons, mut findings) = seasons::read(risk, context)?;
    let values = sorted(seasons.iter().map(|season| season.index));
    let curve = risk.has("fit").then(|| read_fit(&risk.section("fit")?, &values)).transpose()?;
    let whole = curve.as_ref().map(|curve| curve.whole(&curve.fit));
    let rarity = Rarity { sorted: &values, fitted: whole.as_deref() };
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
    let Some(curve) = curve else {
        return Ok(Model::recorded(record, false, findings).paying_at_most(most));
    };

    let (family, share) = (curve.family, curve.fitted_share);
    Fitted { sorted: &curve.fitted_values, fit: &curve.fit, per_year: share, axis: ("Index", Kind::Number) }
        .describe(family.title(), &mut findings);
    if share < 1.0 {
        findings.add("fit_zero_probability", "Chance of a season at zero", Kind::Percent, 1.0 - share);
        findings.assume("Seasons at zero keep their share of the record, and the curve is fitted to the others.");
    }
    let exposure = move |curve: &SeasonCurve, fit: &Fit, detail| Exposure::Single {
        loss: trigger.payout(curve.whole(fit).as_ref(), detail),
        is_total: true,
    };
    let model = Model {
        observed: Some(record.totals(Layer::WHOLE)),
        rivals: fitting::rivals(&curve.fitted_values, None, &RIVALS, family, |fit| {
            exposure(&curve, fit, Detail::Medium)
        }),
        ..Model::new(exposure(&curve, &curve.fit, Detail::Fine), findings)
    };
    let (years, rows) = (values.len(), 300 * values.len());
    let draw = move |generator: &mut Generator| {
        let curve = SeasonCurve::of(family, &fitting::resample(&values, generator)).ok()?;
        Some((fitting::values_of(&curve.fit), exposure(&curve, &curve.fit, Detail::Coarse)))
    };
    let resampler = Resampler { years, rows, parameters: curve.fit.parameters, draw: Box::new(draw) };
    Ok(Model { resampler: Some(resampler), ..model }.paying_at_most(most))
}

fn read_fit(keys: &Section, values: &[f64]) -> Result<SeasonCurve> {
    keys.only(&["family"])?;
    SeasonCurve::of(keys.choice("family", &Family::NAMED)?, values)
        .map_err(|failure| keys.error("family", failure.explain()))
}

fn describe(seasons: &[Season], payouts: &[f64], trigger: &Trigger, findings: &mut Findings) {
    let years = || seasons.iter().map(|season| f64::from(season.year));
    findings.add("record_years", "Years in the record", Kind::Count, seasons.len() as f64);
    let table = Listing::new("years", "What the cover would have paid")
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
