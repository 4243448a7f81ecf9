//! Storm classes and their yearly rates: typed, or derived from a record of each year's highest wind.

use crate::distribution::family::Continuous;
use crate::findings::{Findings, Style};
use crate::fit::{Family, fit};
use crate::keys::{Range, Result, Section, keys, limits};
use crate::numeric::statistics::sorted;
use crate::risk::assessment::{Account, Context};
use crate::risk::fitting::{Fitted, Measured};
use crate::table::role::{SPEED, YEAR};
use crate::table::{Origin, Table, table};

pub(super) const SPEEDS: Range = Range::between(0.0, 1000.0);

/// Units of speed that a header may name, each in metres a second.
const OTHER_UNITS: [(&str, f64); 6] =
    [("km/h", 0.278), ("kmh", 0.278), ("kph", 0.278), ("mph", 0.447), ("knots", 0.514), ("kts", 0.514)];

keys! {
    pub(super) struct StormKeys = "storm" {
        speed: f64 = reading(SPEEDS),
        rate: f64 = number(Range::between(0.0, 1000.0)),
    }
    pub(super) struct WindRecord = "wind-record" {
        table: Section<'a> = table(),
        family: Family = choice::<Family>().or("gumbel"),
        class_width: f64 = number(Range::between(0.01, 100.0)).or(2).of_table(),
        speed_factor: f64 = number(Range::between(0.01, 100.0)).or(1).of_table(),
    }
}

#[derive(Clone, Copy)]
pub(super) struct Storm {
    pub speed: f64,
    pub rate: f64,
}

pub(super) struct Winds {
    origin: Origin,
    fitted: Fitted,
    /// A unit other than m/s that the record names and the scenario does not convert.
    other_unit: Option<(&'static str, f64)>,
}

fn yearly_speeds(table: &mut Table) -> Result<Vec<f64>> {
    table.require(&SPEED)?;
    let readings = table.readings(&SPEED, SPEEDS)?;
    table.leave_out(say!("windstorm-with-no-reading"), |_, row| readings[row].is_none());
    if table.has(&YEAR) {
        let mut seen = std::collections::BTreeSet::new();
        if let Some(row) = table.dates(false)?.iter().position(|date| !seen.insert(date.year)) {
            return Err(table.cell_error(row, &YEAR, say!("windstorm-year-appears-twice")));
        }
    }
    Ok(readings.into_iter().flatten().collect())
}

pub(super) fn from_record(record: &WindRecord, context: &Context) -> Result<(Vec<Storm>, Winds)> {
    let mut table = context.table(&record.table, &[&YEAR, &SPEED])?;
    let speeds = sorted(yearly_speeds(&mut table)?.iter().map(|speed| speed * record.speed_factor));
    let fit = fit(record.family, &speeds, None).map_err(|failure| record.keys.error("family", failure.explain()))?;
    let storms = classes(record, fit.distribution.as_ref())?;

    let heading = table.heading(&SPEED).to_lowercase();
    let other_unit =
        OTHER_UNITS.into_iter().find(|(name, _)| heading.contains(name) && !record.keys.has("speed_factor"));
    let fitted = Fitted::new(speeds, fit, Some(record.family), 1.0, Measured::HighestWind);
    Ok((storms, Winds { origin: table.origin(&SPEED), fitted, other_unit }))
}

/// If storms are Poisson and the year's highest wind has distribution F, those above v come at the rate -log F(v).
fn classes(record: &WindRecord, wind: &dyn Continuous) -> Result<Vec<Storm>> {
    let (low, high, width) = (wind.at_chance(0.99).max(0.0), wind.at_chance(1e-4).min(1000.0), record.class_width);
    let (classes, limit) = (((high - low) / width).ceil().max(1.0) as usize, limits::LIST);
    if classes > limit {
        return record.keys.refuse("class_width", say!("windstorm-makes-storm-classes", classes, limit));
    }

    let rate_above = |class: usize| {
        if class == classes { 0.0 } else { -(-wind.survival(low + class as f64 * width).min(0.99)).ln_1p() }
    };
    let storm = |class: usize| Storm {
        speed: low + (class as f64 + 0.5) * width,
        rate: rate_above(class) - rate_above(class + 1),
    };
    Ok((0..classes).map(storm).collect())
}

impl Account for Winds {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        self.fitted.describe(style, findings);
        let source = self.origin.provenance();
        findings.sources.push(say!("windstorm-wind", source));
        if let Some((name, factor)) = self.other_unit {
            findings.warn("wind-unit", say!("windstorm-wind-record-used", name, factor));
        }
        findings.assume(say!("windstorm-storm-rates-come"));
    }
}
