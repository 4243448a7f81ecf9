//! The table of areas. Rows with one name are several observed floods of one area.

use super::prior::Reference;
use crate::findings::{Findings, Style, significant};
use crate::keys::{Error, Range, Result, Section, limits, quoted};
use crate::risk::assessment::{Account, Context};
use crate::table::role::{AREA, HOUSES, MAXIMUM, MINIMUM, OBSERVED, PRIOR, RETURN_PERIOD};
use crate::table::{Origin, Role, Table};

pub(super) struct Area {
    pub name: String,
    pub chance: f64,
    pub prior_damage: Option<f64>,
    pub houses: Option<f64>,
    pub minimum: f64,
    pub maximum: f64,
    pub observed: Vec<f64>,
}

pub(super) struct Read {
    origin: Origin,
    /// The areas with an observed damage above their maximum.
    exceeded: Vec<String>,
}

/// The factors as given or else, as in the paper's Appendix B, the reference areas' average ratios.
pub(super) fn factors(
    risk: &Section,
    [low, high]: [Option<f64>; 2],
    references: &[Reference],
) -> Result<[Option<f64>; 2]> {
    let average = |end: fn(&Reference) -> f64| {
        (!references.is_empty())
            .then(|| references.iter().map(|area| end(area) / area.expected).sum::<f64>() / references.len() as f64)
    };
    let (low, high) = (low.or(average(|area| area.minimum)), high.or(average(|area| area.maximum)));
    if let Some((low, high)) = low.zip(high).filter(|(low, high)| low >= high) {
        return risk.refuse("minimum_factor", say!("bayesian-pareto-minimum-factor-below", low, high));
    }
    Ok([low, high])
}

/// An error in the row's cell for `role`, or at its name if the table has no such column.
fn fault(table: &Table, row: usize, role: &Role, message: String) -> Error {
    table.cell_error(row, if table.has(role) { role } else { &AREA }, message)
}

/// Refuses a range of damage that is empty, or that could not have given the flood that was observed.
fn check_range(table: &Table, row: usize, one: &Area, is_bounded: bool) -> Result<()> {
    let (area, [low, high]) = (quoted(&one.name), [one.minimum, one.maximum].map(|end| significant(end, 5)));
    let (role, message) = match one.observed[..] {
        _ if !Range::POSITIVE.holds(one.minimum) || one.maximum <= one.minimum * (1.0 + 1e-6) => {
            (&MINIMUM, say!("bayesian-pareto-area-minimum-damage", area, low, high))
        }
        [seen] if seen < one.minimum => (&OBSERVED, say!("bayesian-pareto-area-observed-damage", area, seen, low)),
        [seen] if seen > one.maximum && is_bounded => {
            (&OBSERVED, say!("bayesian-pareto-area-observed-damage-above", area, seen, high))
        }
        _ => return Ok(()),
    };
    Err(fault(table, row, role, message))
}

/// Adds a row's area to `areas`, or its flood to an earlier row's area.
fn gather(table: &Table, row: usize, one: Area, areas: &mut Vec<Area>) -> Result<()> {
    let (area, limit, is_full) = (quoted(&one.name), limits::AREAS, areas.len() == limits::AREAS);
    let traits = |area: &Area| (area.chance, area.minimum, area.maximum, area.houses);
    match areas.iter_mut().find(|known| known.name == one.name) {
        Some(known) if traits(known) == traits(&one) => known.observed.extend(one.observed),
        Some(_) => {
            return Err(fault(table, row, &AREA, say!("bayesian-pareto-area-row-differs", area)));
        }
        None if is_full => return Err(table.error(say!("bayesian-pareto-there-more-than", limit))),
        None => areas.push(one),
    }
    Ok(())
}

pub(super) fn read(
    risk: &Section,
    table: &Section,
    factors: [Option<f64>; 2],
    is_bounded: bool,
    context: &Context,
) -> Result<(Vec<Area>, Read)> {
    let table = context.table(table, &[&AREA, &RETURN_PERIOD, &OBSERVED, &PRIOR, &HOUSES, &MINIMUM, &MAXIMUM])?;
    table.require(&AREA)?;
    let periods = table.filled_numbers(&RETURN_PERIOD, Range::RETURN_PERIOD)?;
    let houses = table.numbers(&HOUSES, Range::between(1.0, 1e10))?;
    let money = |role| table.amounts(role, context.style.unit);
    let (priors, observations, minima, maxima) =
        (money(&PRIOR)?, money(&OBSERVED)?, money(&MINIMUM)?, money(&MAXIMUM)?);

    let (mut areas, mut exceeded) = (Vec::new(), Vec::new());
    for row in 0..table.len() {
        let (name, area) = (table.text(row, &AREA), quoted(table.text(row, &AREA)));
        if name.is_empty() {
            return Err(table.cell_error(row, &AREA, say!("bayesian-pareto-area-name-give")));
        }
        let end = |own: Option<f64>, factor: Option<f64>, key: &str| match (own, factor, priors[row]) {
            (Some(own), ..) => Ok(own),
            (None, Some(factor), Some(prior)) => Ok(factor * prior),
            (None, Some(_), None) => Err(fault(&table, row, &PRIOR, say!("bayesian-pareto-area-give-prior", area))),
            (None, None, _) => risk.refuse(key, say!("bayesian-pareto-needed-unless-table")),
        };
        let one = Area {
            name: name.into(),
            chance: 1.0 / periods[row],
            prior_damage: priors[row],
            houses: houses[row],
            minimum: end(minima[row], factors[0], "minimum_factor")?,
            maximum: end(maxima[row], factors[1], "maximum_factor")?,
            observed: observations[row].into_iter().collect(),
        };

        check_range(&table, row, &one, is_bounded)?;
        exceeded.extend((observations[row] > Some(one.maximum)).then(|| one.name.clone()));
        gather(&table, row, one, &mut areas)?;
    }
    Ok((areas, Read { origin: table.origin(&PRIOR), exceeded }))
}

impl Account for Read {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        self.origin.describe(style, findings);
        for name in &self.exceeded {
            findings.warn("observed-above-maximum", say!("bayesian-pareto-area-observed-damage-above-maximum", name));
        }
    }
}
