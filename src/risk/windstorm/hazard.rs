//! Storm classes and their yearly rates: typed, or derived from a record of each year's or each day's highest wind.

use super::daily;
use super::locations::Location;
use super::stations::Stations;
use crate::distribution::family::Continuous;
use crate::distribution::{Count, Loss};
use crate::findings::{Findings, Style};
use crate::fit::{Family, Fit};
use crate::keys::{Range, Result, Section, choices, keys, limits};
use crate::numeric::generator;
use crate::numeric::statistics::sorted;
use crate::pricing::{Exposure, Outcomes};
use crate::risk::assessment::{Account, Assessment, Context};
use crate::risk::families::{self, Fits};
use crate::risk::fitting::{Fitted, Measured};
use crate::risk::resampling::{Resampler, Sampling, Source, Taker};
use crate::table::role::{SPEED, YEAR};
use crate::table::{Origin, Table, table};

pub(super) const SPEEDS: Range = Range::between(0.0, 1000.0);

const RIVALS: [Family; 5] = [Family::Gumbel, Family::Gev, Family::Weibull, Family::Lognormal, Family::Gamma];
/// Other curves may reach winds that the one in use does not. They get classes from these multiples of its top speed.
const BEYOND: [f64; 3] = [1.0, 1.15, 1.35];

/// Units of speed that a header may name, each in metres a second.
const OTHER_UNITS: [(&str, f64); 6] =
    [("km/h", 0.278), ("kmh", 0.278), ("kph", 0.278), ("mph", 0.447), ("knots", 0.514), ("kts", 0.514)];

/// A yearly record with more rows than this, and no years, is more likely to hold days.
const LONGEST_RECORD: usize = 300;

choices! {
    pub(super) enum Readings {
        Yearly = "yearly",
        Daily = "daily",
    }
}

keys! {
    pub(super) struct StormKeys = "storm" {
        speed: f64 = reading(SPEEDS),
        rate: f64 = number(Range::between(0.0, 1000.0)),
    }
    pub(super) struct WindRecord = "wind-record" {
        table: Section<'a> = table(),
        readings: Readings = choice::<Readings>().or("yearly"),
        least_complete: f64 = share().within(Range::between(0.1, 1.0).called("range-complete")).or(0.9).aside(),
        family: &'a str = families::key(&[]).or("gumbel"),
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
    /// The rows of a record that is taken as yearly, and is too long for that.
    too_long: Option<usize>,
    pub stations: Option<Stations>,
}

fn yearly_speeds(table: &mut Table) -> Result<Vec<f64>> {
    table.require(&SPEED)?;
    let readings = table.readings(&SPEED, SPEEDS)?;
    table.leave_out(say!("windstorm-with-no-reading"), |_, row| readings[row].is_none());
    if table.has(&YEAR) {
        let mut seen = std::collections::BTreeSet::new();
        if let Some(row) = table.dates(false)?.iter().position(|date| !seen.insert(date.year)) {
            return Err(table.cell_error(row, &YEAR, say!("windstorm-year-twice-or-daily")));
        }
    }
    Ok(readings.into_iter().flatten().collect())
}

pub(super) fn from_record(
    risk: &Section,
    record: &WindRecord,
    locations: &[Location],
    context: &Context,
) -> Result<(Vec<Storm>, Winds, Climate)> {
    let is_daily = record.readings == Readings::Daily;
    let mut table = context.table(&record.table, if is_daily { &daily::ROLES } else { &[&YEAR, &SPEED] })?;
    let fits_to = |speeds| Fits::of(Family::named(record.family), &RIVALS, speeds, None);
    let (speeds, stations) = if is_daily {
        let all = daily::read(&mut table, record.least_complete, record.speed_factor)?;
        let fit = |speeds| fits_to(speeds).map(|fits| fits.fit().clone());
        let stations = Stations::of(risk, all, locations, record.class_width, fit)?;
        (stations.leading_speeds(), Some(stations))
    } else {
        (sorted(yearly_speeds(&mut table)?.iter().map(|speed| speed * record.speed_factor)), None)
    };

    let too_long = Some(speeds.len()).filter(|rows| !is_daily && !table.has(&YEAR) && *rows > LONGEST_RECORD);
    let fits = fits_to(speeds).map_err(|failure| record.keys.error("family", failure.explain()))?;
    let wind = fits.fit().distribution.as_ref();
    let floors = floors(record, wind)?;
    let storm = |(floor, rate): (&f64, f64)| Storm { speed: floor + record.class_width / 2.0, rate };
    let storms = floors.iter().zip(rates(&floors, wind)).map(storm).collect();

    let heading = table.heading(&SPEED).to_lowercase();
    let other_unit =
        OTHER_UNITS.into_iter().find(|(name, _)| heading.contains(name) && !record.keys.has("speed_factor"));
    let winds = Winds {
        origin: table.origin(&SPEED),
        fitted: Fitted::of(&fits, 1.0, Measured::HighestWind),
        other_unit,
        too_long,
        stations,
    };
    let top = floors[floors.len() - 1] + record.class_width;
    Ok((storms, winds, Climate { fits, floors: [floors, BEYOND.map(|times| times * top).into()].concat() }))
}

/// The least speed of each class.
fn floors(record: &WindRecord, wind: &dyn Continuous) -> Result<Vec<f64>> {
    let (low, high, width) = (wind.at_chance(0.99).max(0.0), wind.at_chance(1e-4).min(1000.0), record.class_width);
    let (classes, limit) = (((high - low) / width).ceil().max(1.0) as usize, limits::LIST);
    if classes > limit {
        return record.keys.refuse("class_width", say!("windstorm-makes-storm-classes", classes, limit));
    }
    Ok((0..classes).map(|class| low + class as f64 * width).collect())
}

/// If storms are Poisson and the year's highest wind has distribution F, those above v come at the rate -log F(v).
fn rates(floors: &[f64], wind: &dyn Continuous) -> impl Iterator<Item = f64> {
    let above = |class: usize| floors.get(class).map_or(0.0, |floor| -(-wind.survival(*floor).min(0.99)).ln_1p());
    (0..floors.len()).map(move |class| above(class) - above(class + 1))
}

/// The curves that a wind record allows, and the classes over which each spreads its storms.
pub(super) struct Climate {
    fits: Fits,
    floors: Vec<f64>,
}

impl Climate {
    /// The speeds of the classes beyond those in use.
    pub fn stronger(&self) -> impl Iterator<Item = f64> {
        self.floors[self.floors.len() - BEYOND.len()..].iter().map(|floor| 1.075 * floor)
    }

    fn exposure(&self, wind: &dyn Continuous, losses: &[Loss]) -> Exposure {
        let classes: Vec<(f64, Loss)> = rates(&self.floors, wind).zip(losses.iter().cloned()).collect();
        let count = Count::Poisson { mean: classes.iter().map(|class| class.0).sum() };
        Exposure::Compound { count, size: Loss::mixture(&classes) }
    }

    /// Adds the rival families and the resampling to `risk`. `losses` has the loss from a storm of each class.
    pub fn attach(self, risk: Assessment, record: &WindRecord, losses: impl Iterator<Item = Loss>) -> Assessment {
        let losses: Vec<Loss> = losses.map(|loss| Loss { curve: loss.curve.coarsened(), ..loss }).collect();
        let rival = |fit: &Fit| Some(Outcomes::new(self.exposure(fit.distribution.as_ref(), &losses)));
        let rivals = self.fits.rivals(&record.keys, rival);

        let (years, parameters) = (self.fits.sorted.len(), self.fits.fit().parameters.clone());
        let rows = 300 * years + 200 * losses.len();
        let draw = move |Sampling { seed, count }, take: Taker| {
            let (generator, mut curves) = (&mut generator(seed, 0), self.fits.curves());
            for drawn in (0..count).map(|_| curves(generator)) {
                take(drawn.parameters, self.exposure(drawn.distribution.as_ref(), &losses));
            }
        };
        let resampler = Resampler { years, rows, parameters, source: Source::Risks(Box::new(draw)) };
        Assessment { rivals, resampler: Some(resampler), ..risk }
    }
}

impl Account for Winds {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        self.fitted.describe(style, findings);
        let source = self.origin.provenance();
        findings.sources.push(say!("windstorm-wind", source));
        if let Some((name, factor)) = self.other_unit {
            findings.warn("wind-unit", say!("windstorm-wind-record-used", name, factor));
        }
        if let Some(rows) = self.too_long {
            findings.warn("wind-record-long", say!("windstorm-record-may-be-daily", rows));
        }
        findings.assume(say!("windstorm-storm-rates-come"));
        self.stations.describe(style, findings);
    }
}
