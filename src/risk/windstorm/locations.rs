//! The insured locations: listed in the scenario, or read from a table.

use crate::distribution::Layer;
use crate::findings::Findings;
use crate::keys::{Range, Result, Section, limits};
use crate::risk::Context;
use crate::table::role::{DEDUCTIBLE, HEIGHT, LIMIT, NAME, SPEED_FACTOR, VALUE};

pub(super) struct Location {
    pub name: String,
    pub value: f64,
    pub terms: Layer,
    /// The wind here over the storm's stated speed.
    pub speed_factor: f64,
}

const FACTOR: Range = Range::between(0.0, 10.0);
const HEIGHTS: Range = Range::between(1.0, 1000.0).called("a height from 1 to 1,000 metres");
/// The height in metres at which wind speeds are conventionally stated.
const STANDARD_HEIGHT: f64 = 10.0;

pub(super) fn read(risk: &Section, context: &Context) -> Result<(Vec<Location>, Findings)> {
    risk.not_both("table", "locations")?;
    let exponent = risk.number_or("height_exponent", Range::between(0.0, 1.0), 1.0 / 7.0)?;
    let location = |name: String, value: f64, [deductible, limit, factor, height]: [Option<f64>; 4]| Location {
        name,
        value,
        terms: Layer { attachment: deductible.unwrap_or(0.0), limit: limit.unwrap_or(f64::INFINITY) },
        speed_factor: factor.unwrap_or(1.0) * height.map_or(1.0, |height| (height / STANDARD_HEIGHT).powf(exponent)),
    };
    if risk.has("table") {
        let table = context.table(risk, &[&NAME, &VALUE, &DEDUCTIBLE, &LIMIT, &SPEED_FACTOR, &HEIGHT])?;
        let unit = context.style.unit;
        let values = table.filled_amounts(&VALUE, unit)?;
        let columns = [
            table.amounts(&DEDUCTIBLE, unit)?,
            table.amounts(&LIMIT, unit)?,
            table.numbers(&SPEED_FACTOR, FACTOR)?,
            table.numbers(&HEIGHT, HEIGHTS)?,
        ];
        let name = |row: usize| {
            Some(table.text(row, &NAME))
                .filter(|name| !name.is_empty())
                .map_or(format!("Location {}", row + 1), str::to_owned)
        };
        let rows = values
            .iter()
            .enumerate()
            .map(|(row, value)| location(name(row), *value, columns.each_ref().map(|column| column[row])));
        return Ok((rows.collect(), context.findings_from(&table, &VALUE)));
    }
    let listed = |(index, keys): (usize, &Section)| {
        keys.only(&["name", "value", "deductible", "limit", "speed_factor", "height"])?;
        let (deductible, limit) = (keys.optional("deductible", Range::AMOUNT)?, keys.optional("limit", Range::AMOUNT)?);
        let rest = [deductible, limit, keys.optional("speed_factor", FACTOR)?, keys.optional("height", HEIGHTS)?];
        Ok(location(keys.name("Location", index)?, keys.number("value", Range::AMOUNT)?, rest))
    };
    let locations: Result<Vec<Location>> =
        risk.some_sections("locations", limits::STORM_LOCATIONS)?.iter().enumerate().map(listed).collect();
    Ok((
        locations?,
        Findings {
            sources: vec!["The locations as typed, in the model of Sharma (2014).".into()],
            ..Findings::default()
        },
    ))
}
