//! What an index cover pays for each value of its index.

use super::level::{Level, Rarity};
use crate::distribution::family::Continuous;
use crate::distribution::{Curve, Detail, Loss};
use crate::findings::{Findings, Kind, Line, significant};
use crate::keys::{Error, Range, Result, Section, limits};

const SIDES: [(&str, bool); 2] = [("below", true), ("above", false)];

#[derive(Clone)]
pub(super) enum Trigger {
    /// From nothing at `starts` to `payout` at `full`, which may lie either side of it.
    Linear { starts: f64, full: f64, payout: f64 },
    /// (index, payout), from the first step to be reached to the last.
    Steps { steps: Vec<(f64, f64)>, below: bool },
}

fn ask_side(keys: &Section) -> Error {
    let answers = [("On low readings, as for drought", "below"), ("On high readings, as for flood or wind", "above")];
    keys.error("pays", "Does the cover pay on low readings or on high ones? Say which: \"below\" or \"above\".")
        .with_answers(answers.map(|(label, side)| keys.answer(label, &["pays"], side)).into())
}

/// Refuses a straight trigger whose ends meet, or lie the other way from what `pays` says.
fn check_ends(keys: &Section, starts: &Level, full: &Level, below: Option<bool>) -> Result<()> {
    let are_plain = starts.period.is_none() && full.period.is_none();
    let (from, to) = (significant(starts.reading, 6), significant(full.reading, 6));
    let why = match below {
        _ if starts.reading == full.reading && are_plain => "This equals the value at which the cover starts, which does not say in which direction it pays. Move it, or use steps.".into(),
        _ if starts.reading == full.reading => format!("The cover would both start and pay in full at a reading of {to}. Move the two apart, or use steps."),
        Some(true) if full.reading > starts.reading => format!("The cover pays on low readings, but would pay in full at {to}, above the {from} at which it starts. Change a level or the direction."),
        Some(false) if full.reading < starts.reading => format!("The cover pays on high readings, but would pay in full at {to}, below the {from} at which it starts. Change a level or the direction."),
        _ => return Ok(()),
    };
    keys.refuse(if are_plain && starts.reading != full.reading { "pays" } else { "full" }, why)
}

impl Trigger {
    /// Also says, in `findings`, which readings any return periods gave.
    pub fn read(keys: &Section, rarity: &Rarity, findings: &mut Findings) -> Result<Self> {
        let said = findings.views.len();
        let read = if keys.has("steps") { Self::read_steps } else { Self::read_linear };
        let trigger = read(keys, rarity, &mut findings.views)?;
        if findings.views.len() > said {
            let (starts, full) = trigger.ends();
            findings.add("trigger_starts", "Reading at which it starts to pay", Kind::Number, starts);
            findings.add("trigger_full", "Reading at which it pays in full", Kind::Number, full);
        }
        Ok(trigger)
    }

    fn read_linear(keys: &Section, rarity: &Rarity, lines: &mut Vec<Line>) -> Result<Self> {
        keys.only(&["starts", "full", "payout", "pays", "steps"])?;
        let below = keys.option("pays", &SIDES)?;
        // One reading beside one return period fits either side, so only two readings tell the direction.
        if below.is_none() && (keys.get("starts").is_object() || keys.get("full").is_object()) {
            return Err(ask_side(keys));
        }

        let level = |key: &str| rarity.level(keys, key, below == Some(true));
        let (starts, full) = (level("starts")?, level("full")?);
        check_ends(keys, &starts, &full, below)?;

        lines.extend(rarity.explain("Starts to pay", &starts));
        lines.extend(rarity.explain("Pays in full", &full));
        Ok(Self::Linear { starts: starts.reading, full: full.reading, payout: keys.number("payout", Range::POSITIVE)? })
    }

    fn read_steps(keys: &Section, rarity: &Rarity, lines: &mut Vec<Line>) -> Result<Self> {
        keys.only(&["steps", "pays"])?;
        let below = keys.option("pays", &SIDES)?.ok_or_else(|| ask_side(keys))?;

        let mut steps = Vec::new();
        for (number, step) in (1..).zip(keys.some_sections("steps", limits::LIST)?) {
            step.only(&["at", "payout"])?;
            let level = rarity.level(&step, "at", below)?;
            lines.extend(rarity.explain(&format!("Step {number}"), &level));
            steps.push((level.reading, step.number("payout", Range::POSITIVE)?));
        }

        steps.sort_by(|a, b| if below { b.0.total_cmp(&a.0) } else { a.0.total_cmp(&b.0) });
        if let Some(pair) = steps.windows(2).find(|pair| pair[1].0 == pair[0].0 || pair[1].1 <= pair[0].1) {
            let (earlier, later) = (significant(pair[0].0, 6), significant(pair[1].0, 6));
            return keys.refuse("steps", format!("The step at {later} does not pay more than the one at {earlier}. Each payout is the total at that step, so it must rise."));
        }
        Ok(Self::Steps { steps, below })
    }

    pub fn pays(&self, index: f64) -> f64 {
        // A season's sum may miss a step that it equals by a rounding error.
        let on = |level: f64| (index - level).abs() <= 1e-12 * level.abs();
        match self {
            Self::Linear { starts, .. } if on(*starts) => 0.0,
            Self::Linear { starts, full, payout } => payout * ((index - starts) / (full - starts)).clamp(0.0, 1.0),
            Self::Steps { steps, below } => {
                steps.iter().rfind(|step| on(step.0) || (index < step.0) == *below).map_or(0.0, |step| step.1)
            }
        }
    }

    /// The index at which it starts to pay, and that at which it pays in full.
    pub fn ends(&self) -> (f64, f64) {
        match self {
            Self::Linear { starts, full, .. } => (*starts, *full),
            Self::Steps { steps, .. } => (steps[0].0, steps[steps.len() - 1].0),
        }
    }

    pub fn most(&self) -> f64 {
        self.pays(self.ends().1)
    }

    /// The payout when the index has this distribution.
    pub fn payout(&self, index: &dyn Continuous, detail: Detail) -> Loss {
        // One less the survival is rounding noise below this, and the tracer would chase it.
        let lower = |level: f64| Some(1.0 - index.survival(level)).filter(|chance| *chance > 1e-11).unwrap_or(0.0);
        let beyond = |level: f64, below: bool| if below { lower(level) } else { index.survival(level) };
        Loss::bounded(match self {
            Self::Linear { starts, full, payout } => Curve::trace(
                |paid| beyond(starts + (full - starts) * paid / payout, full < starts),
                &[0.0, *payout],
                detail,
            ),
            Self::Steps { steps, below } => {
                let earlier = std::iter::once(0.0).chain(steps.iter().map(|step| step.1));
                Curve::through(
                    steps
                        .iter()
                        .zip(earlier)
                        .flat_map(|(step, earlier)| [earlier, step.1].map(|paid| (paid, beyond(step.0, *below)))),
                )
            }
        })
    }
}
