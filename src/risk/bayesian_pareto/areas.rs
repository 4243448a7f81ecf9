//! The table of areas. Rows with one name are several observed floods of one area.

use super::prior::Reference;
use crate::findings::{Findings, significant};
use crate::keys::{Range, Result, Section, limits, quoted};
use crate::risk::Context;
use crate::table::role::{AREA, HOUSES, MAXIMUM, MINIMUM, OBSERVED, PRIOR, RETURN_PERIOD};

pub(super) struct Area {
    pub name: String,
    pub chance: f64,
    pub prior_damage: Option<f64>,
    pub houses: Option<f64>,
    pub minimum: f64,
    pub maximum: f64,
    pub observed: Vec<f64>,
}

/// The factors as given or else, as in the paper's Appendix B, the reference areas' average ratios.
fn factors(risk: &Section, references: &[Reference]) -> Result<[Option<f64>; 2]> {
    let average = |end: fn(&Reference) -> f64| {
        (!references.is_empty())
            .then(|| references.iter().map(|area| end(area) / area.expected).sum::<f64>() / references.len() as f64)
    };
    let range = Range::between(1e-6, 1e6);
    let low = risk.optional("minimum_factor", range)?.or(average(|area| area.minimum));
    let high = risk.optional("maximum_factor", range)?.or(average(|area| area.maximum));
    if let Some((low, high)) = low.zip(high).filter(|(low, high)| low >= high) {
        return risk.refuse(
            "minimum_factor",
            format!("The minimum factor, {low}, is not below the maximum factor, {high}. Lower this or raise that."),
        );
    }
    Ok([low, high])
}

pub(super) fn read(
    risk: &Section,
    references: &[Reference],
    bounded: bool,
    context: &Context,
) -> Result<(Vec<Area>, Findings)> {
    let [low_factor, high_factor] = factors(risk, references)?;
    let table = context.table(risk, &[&AREA, &RETURN_PERIOD, &OBSERVED, &PRIOR, &HOUSES, &MINIMUM, &MAXIMUM])?;
    table.require(&AREA)?;
    let periods = table.filled_numbers(&RETURN_PERIOD, Range::RETURN_PERIOD)?;
    let houses = table.numbers(&HOUSES, Range::between(1.0, 1e10))?;
    let money = |role| table.amounts(role, context.style.unit);
    let (priors, observations, minima, maxima) =
        (money(&PRIOR)?, money(&OBSERVED)?, money(&MINIMUM)?, money(&MAXIMUM)?);
    let mut findings = context.findings_from(&table, &PRIOR);
    let mut areas: Vec<Area> = Vec::new();
    for row in 0..table.len() {
        let name = table.text(row, &AREA);
        let fault = |role, message: String| {
            table.cell_error(
                row,
                if table.has(role) { role } else { &AREA },
                format!("For area {}, {message}", quoted(name)),
            )
        };
        if name.is_empty() {
            return Err(table.cell_error(row, &AREA, "The area has no name. Give it one."));
        }
        let end = |own: Option<f64>, factor: Option<f64>, key: &str| {
            match (own, factor, priors[row]) {
            (Some(own), ..) => Ok(own),
            (None, Some(factor), Some(prior)) => Ok(factor * prior),
            (None, Some(_), None) => Err(fault(&PRIOR, "give a prior damage, or its own minimum and maximum.".into())),
            (None, None, _) => risk.refuse(key, "This is needed unless the table has minimum and maximum columns. Enter a factor, or add reference areas."),
        }
        };
        let (minimum, maximum) =
            (end(minima[row], low_factor, "minimum_factor")?, end(maxima[row], high_factor, "maximum_factor")?);
        let [low, high] = [minimum, maximum].map(|end| significant(end, 5));
        if !Range::POSITIVE.holds(minimum) || maximum <= minimum * (1.0 + 1e-6) {
            return Err(fault(
                &MINIMUM,
                format!(
                    "the minimum damage, {low}, must be above zero and below the maximum, {high}. Correct one of them."
                ),
            ));
        }
        match observations[row] {
            Some(seen) if seen < minimum => {
                return Err(fault(
                    &OBSERVED,
                    format!(
                        "the observed damage, {seen}, is below the minimum of {low}, so the model could not produce it. Lower the minimum or correct the observation."
                    ),
                ));
            }
            Some(seen) if seen > maximum && bounded => {
                return Err(fault(
                    &OBSERVED,
                    format!(
                        "the observed damage, {seen}, is above the maximum of {high}, which the bounded likelihood rules out. Raise the maximum or correct the observation."
                    ),
                ));
            }
            Some(seen) if seen > maximum => {
                findings.warn(
                    "observed-above-maximum",
                    format!(
                        "Area {name} has an observed damage above its maximum, so its premium is probably too low."
                    ),
                );
            }
            _ => {}
        }
        let area = Area {
            name: name.into(),
            chance: 1.0 / periods[row],
            prior_damage: priors[row],
            houses: houses[row],
            minimum,
            maximum,
            observed: observations[row].into_iter().collect(),
        };
        let full = areas.len() == limits::AREAS;
        match areas.iter_mut().find(|known| known.name == name) {
            Some(known) if (known.chance, known.minimum, known.maximum, known.houses) == (area.chance, minimum, maximum, area.houses) => known.observed.extend(area.observed),
            Some(_) => return Err(fault(&AREA, "this row differs from an earlier one in more than its observed damage. Make them agree, or rename one.".into())),
            None if full => return Err(table.error(format!("There are more than {} areas. Price them in groups.", limits::AREAS))),
            None => areas.push(area),
        }
    }
    Ok((areas, findings))
}
