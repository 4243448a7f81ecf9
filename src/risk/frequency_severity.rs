//! A count family and a size family.

use super::assessment::{Account, Assessment, Context, Group, Model, examples};
use super::evidence::Evidence;
use crate::distribution::family::Size;
use crate::distribution::{Count, Detail, Loss};
use crate::findings::{Findings, Kind, Style, significant};
use crate::keys::{Result, Section, keys};
use crate::pricing::Exposure;

pub(super) const MODEL: Model = Model {
    keys: Keys::block,
    assess,
    examples: examples!("frequency-severity"),
    group: (Group::OwnData, 4),
    per_unit: false,
};

keys! {
    struct Keys = "frequency-severity", model = "frequency-severity" {
        frequency: Section<'a> = Count::key(),
        severity: Section<'a> = Size::key(),
    }
}

fn assess(risk: &Section, _: &Context) -> Result<Assessment> {
    let keys = Keys::read(risk)?;
    let (count, size) = (Count::read(&keys.frequency)?, Size::read(&keys.severity)?.loss(Detail::Fine));
    Ok(compounded((count, size), Evidence::given(), AsTyped))
}

struct AsTyped;

impl Account for AsTyped {
    fn describe(&self, _: &Style, findings: &mut Findings) {
        findings.sources.push(say!("frequency-severity-distributions-typed").into());
    }
}

/// The assessment of `count` independent events, with the working that every such model shares after its own `account`.
pub(super) fn compounded(
    (count, size): (Count, Loss),
    evidence: Evidence,
    account: impl Account + 'static,
) -> Assessment {
    let means = Means { events: count.mean(), size: size.mean };
    Assessment::new(Exposure::Compound { count, size }, evidence, (account, means))
}

struct Means {
    events: f64,
    size: f64,
}

impl Account for Means {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        findings.add("events_per_year", say!("frequency-severity-events-a-year"), Kind::Number, self.events);
        findings.add("mean_event_loss", say!("frequency-severity-average-loss-from"), Kind::Loss, self.size);
        if self.size.is_finite() {
            let (events, size, total) =
                (significant(self.events, 4), style.loss(self.size), style.loss(self.events * self.size));
            findings.work(
                say!("frequency-severity-expected-loss"),
                say!("frequency-severity-events-a-year-2", events, size, total),
                "",
            );
        }
        findings.assume(say!("frequency-severity-events-independent-one"));
    }
}
