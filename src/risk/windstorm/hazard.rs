//! Storm classes and their yearly rates: typed, or derived from a record of each year's highest wind.

use crate::findings::{Findings, Kind};
use crate::fit::{Family, fit};
use crate::keys::{Range, Result, Section, limits};
use crate::numeric::statistics::sorted;
use crate::risk::Context;
use crate::risk::fitting::Fitted;
use crate::table::role::{SPEED, YEAR};

pub(super) const SPEEDS: Range = Range::between(0.0, 1000.0);

/// Units of speed that a header may name, each in metres a second.
const OTHER_UNITS: [(&str, f64); 6] =
    [("km/h", 0.278), ("kmh", 0.278), ("kph", 0.278), ("mph", 0.447), ("knots", 0.514), ("kts", 0.514)];

pub(super) struct Storm {
    pub speed: f64,
    pub rate: f64,
}

pub(super) fn read(risk: &Section, findings: &mut Findings, context: &Context) -> Result<Vec<Storm>> {
    risk.not_both("wind_record", "storms")?;
    if risk.has("wind_record") {
        return from_record(&risk.section("wind_record")?, findings, context);
    }
    let storm = |storm: &Section| {
        storm.only(&["speed", "rate"])?;
        Ok(Storm { speed: storm.number("speed", SPEEDS)?, rate: storm.number("rate", Range::between(0.0, 1000.0))? })
    };
    risk.some_sections("storms", limits::LIST)?.iter().map(storm).collect()
}

/// If storms are Poisson and the year's highest wind has distribution F, those above v come at the rate -log F(v).
fn from_record(record: &Section, findings: &mut Findings, context: &Context) -> Result<Vec<Storm>> {
    record.only(&["table", "family", "class_width", "speed_factor"])?;
    let family = record.option("family", &Family::NAMED)?.unwrap_or(Family::Gumbel);
    let factor = record.number_or("speed_factor", Range::between(0.01, 100.0), 1.0)?;
    let mut table = context.table(record, &[&YEAR, &SPEED])?;
    table.require(&SPEED)?;
    let readings = table.readings(&SPEED, SPEEDS)?;
    table.leave_out("with no reading", |_, row| readings[row].is_none());
    let speeds = sorted(readings.iter().flatten().map(|speed| speed * factor));
    if table.has(&YEAR) {
        let mut seen = std::collections::BTreeSet::new();
        if let Some(row) = table.dates(false)?.iter().position(|date| !seen.insert(date.year)) {
            return Err(table.cell_error(
                row,
                &YEAR,
                "This year appears twice. Give one row for each year, with its highest wind.",
            ));
        }
    }
    let fitted = fit(family, &speeds, None).map_err(|failure| record.error("family", failure.explain()))?;
    Fitted { sorted: &speeds, fit: &fitted, per_year: 1.0, axis: ("Highest wind", Kind::Number) }
        .describe(family.title(), findings);
    findings.sources.push(format!("Wind: {}", table.provenance()));
    let heading = table.heading(&SPEED).to_lowercase();
    let other_unit = OTHER_UNITS.iter().find(|(name, _)| heading.contains(name) && !record.has("speed_factor"));
    if let Some((name, factor)) = other_unit {
        let message = format!(
            "The wind record is in {name}, and is used as it stands. If the damage curve is in m/s, multiply the speeds by {factor}; if not, by 1."
        );
        findings.warn("wind-unit", message);
    }
    let wind = fitted.distribution;
    let width = record.number_or("class_width", Range::between(0.01, 100.0), 2.0)?;
    let (low, high) = (wind.at_chance(0.99).max(0.0), wind.at_chance(1e-4).min(1000.0));
    let classes = ((high - low) / width).ceil().max(1.0) as usize;
    if classes > limits::LIST {
        return record.refuse(
            "class_width",
            format!("This makes {classes} storm classes, and the limit is {}. Enter a greater width.", limits::LIST),
        );
    }
    let rate_above = |class: usize| {
        if class == classes { 0.0 } else { -(-wind.survival(low + class as f64 * width).min(0.99)).ln_1p() }
    };
    findings.assume("Storm rates come from the curve fitted to each year’s highest wind. Storms weaker than the calmest year in 100 are left out.");
    Ok((0..classes)
        .map(|class| Storm {
            speed: low + (class as f64 + 0.5) * width,
            rate: rate_above(class) - rate_above(class + 1),
        })
        .collect())
}
