//! What an index cover pays for each value of its index.

use crate::distribution::family::Continuous;
use crate::distribution::{Curve, Detail, Loss};
use crate::input::{Range, Result, Section, limits};

#[derive(Clone)]
pub(super) enum Trigger {
    /// From nothing at `starts` to `payout` at `full`, which may lie either side of it.
    Linear { starts: f64, full: f64, payout: f64 },
    /// (index, payout), from the first step to be reached to the last.
    Steps { steps: Vec<(f64, f64)>, below: bool },
}

impl Trigger {
    pub fn read(keys: &Section) -> Result<Self> {
        if !keys.has("steps") {
            keys.only(&["starts", "full", "payout", "steps"])?;
            let (starts, full) = (keys.number("starts", Range::ANY)?, keys.number("full", Range::ANY)?);
            if starts == full {
                return keys.refuse("full", "This equals the value at which the cover starts, which does not say in which direction it pays. Move it, or use steps.");
            }
            return Ok(Self::Linear { starts, full, payout: keys.number("payout", Range::POSITIVE)? });
        }
        keys.only(&["steps", "pays"])?;
        let below = keys.choice("pays", &[("below", true), ("above", false)])?;
        let step = |step: &Section| {
            step.only(&["at", "payout"])?;
            Ok((step.number("at", Range::ANY)?, step.number("payout", Range::POSITIVE)?))
        };
        let mut steps: Vec<(f64, f64)> =
            keys.some_sections("steps", limits::LIST)?.iter().map(step).collect::<Result<_>>()?;
        steps.sort_by(|a, b| if below { b.0.total_cmp(&a.0) } else { a.0.total_cmp(&b.0) });
        if let Some(pair) = steps.windows(2).find(|pair| pair[1].0 == pair[0].0 || pair[1].1 <= pair[0].1) {
            return keys.refuse("steps", format!("The step at {} does not pay more than the one at {}. Each payout is the total at that step, so it must rise.", pair[1].0, pair[0].0));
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
