//! Flood premiums by area (Paudel, Botzen and Aerts, 2013): damage given a flood is bounded Pareto, and its tail
//! shape is updated from a gamma prior by the floods that were observed.

mod areas;
mod damage;
mod posterior;
mod prior;
mod results;

use super::{Context, Model};
use crate::distribution::family::{BoundedPareto, to_loss};
use crate::distribution::{Detail, Term};
use crate::keys::{Range, Result, Section, quoted, suggest};
use crate::pricing::{Exposure, Sites};
use crate::table::same_value;
use areas::Area;
use damage::Damage;
use posterior::Posterior;

const KEYS: [&str; 13] = [
    "model",
    "table",
    "area",
    "minimum_factor",
    "maximum_factor",
    "reference_areas",
    "prior",
    "likelihood",
    "tail",
    "household_share",
    "sd_loading",
    "risk_aversion",
    "simulate",
];

#[derive(Clone, Copy)]
enum TailShape {
    PosteriorMean,
    Predictive,
    Given(f64),
}

/// An area with what is believed about its damage.
struct Assessed {
    area: Area,
    posterior: Posterior,
    shape: f64,
    damage: Damage,
}

pub(super) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.only(&KEYS)?;
    let bounded = risk.option("likelihood", &[("pareto", false), ("bounded-pareto", true)])?.unwrap_or(false);
    let tail = if risk.get("tail").is_number() || risk.get("tail") == "" {
        TailShape::Given(risk.number("tail", BoundedPareto::SHAPE)?)
    } else {
        let named = [("posterior-mean", TailShape::PosteriorMean), ("posterior-predictive", TailShape::Predictive)];
        risk.option("tail", &named)?.unwrap_or(TailShape::PosteriorMean)
    };
    let references = prior::references(risk)?;
    let (areas, mut findings) = areas::read(risk, &references, bounded, context)?;
    let prior = prior::read(risk, &references, &mut findings)?;
    let assess = |area: Area| {
        let posterior = Posterior::new(prior, &area, bounded);
        let shape = if let TailShape::Given(shape) = tail { shape } else { posterior.mean() };
        let shapes = if matches!(tail, TailShape::Predictive) { posterior.nodes() } else { vec![(shape, 1.0)] };
        Assessed { damage: Damage::new(&area, &shapes), area, posterior, shape }
    };
    let assessed: Vec<Assessed> = areas.into_iter().map(assess).collect();
    let chosen = chosen_area(risk, &assessed)?;
    results::describe(risk, &assessed, chosen.unwrap_or(0), &mut findings, context)?;
    results::chart_area(&assessed[chosen.unwrap_or(0)], prior, &mut findings);

    let priced = chosen.map_or(&assessed[..], |index| &assessed[index..=index]);
    findings.assume(match priced {
        [one] => format!("The cover and quote are for area {}, which floods at most once a year.", one.area.name),
        all => format!("The cover and quote are for all {} areas together, each flooding independently. One storm can flood several, so bad years are understated.", all.len()),
    });
    let place = |one: &Assessed| {
        vec![Term { size: to_loss(&one.damage, Detail::for_parts(priced.len())), chance: one.area.chance, scale: 1.0 }]
    };
    let sites = Sites {
        places: priced.iter().map(place).collect(),
        discounts: vec![1.0],
        years_together: false,
        correlation: 0.0,
    };
    Ok(Model::new(Exposure::Sites(sites), findings))
}

fn chosen_area(risk: &Section, assessed: &[Assessed]) -> Result<Option<usize>> {
    let name = if risk.get("area").is_number() {
        Some(risk.number("area", Range::ANY)?.to_string())
    } else {
        risk.text("area")?.map(str::to_owned)
    };
    let names: Vec<&str> = assessed.iter().map(|one| one.area.name.as_str()).collect();
    let find = |name: String| {
        let found = names.iter().position(|known| same_value(known, name.trim()));
        found.ok_or_else(|| {
            risk.error(
                "area",
                format!(
                    "The table has no area {}. {} Leave it blank to add up all areas.",
                    quoted(&name),
                    suggest(&name, &names)
                ),
            )
        })
    };
    name.map(find).transpose()
}
