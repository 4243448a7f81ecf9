//! A count family and a size family.

use super::{Context, Model};
use crate::distribution::family::Size;
use crate::distribution::{Count, Detail, Loss};
use crate::findings::{Findings, Kind, Style, significant};
use crate::keys::{Result, Section};
use crate::pricing::Exposure;

pub(super) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.only(&["model", "frequency", "severity"])?;
    let count = Count::read(&risk.section("frequency")?)?;
    let size = Size::read(&risk.section("severity")?)?.loss(Detail::Fine);
    let findings = Findings { sources: vec!["The distributions as typed.".into()], ..Findings::default() };
    Ok(model(count, size, findings, context.style))
}

/// The model of `count` independent events, with the working that every such model shares.
pub(super) fn model(count: Count, size: Loss, mut findings: Findings, style: &Style) -> Model {
    findings.add("events_per_year", "Events a year", Kind::Number, count.mean());
    findings.add("mean_event_loss", "Average loss from an event", Kind::Loss, size.mean);
    if size.mean.is_finite() {
        let formula = format!(
            "{} events a year × {} = {}",
            significant(count.mean(), 4),
            style.loss(size.mean),
            style.loss(count.mean() * size.mean)
        );
        findings.work("Expected loss", formula, "");
    }
    findings.assume("Events are independent of one another, and their sizes do not depend on how many there are.");
    Model::new(Exposure::Compound { count, size }, findings)
}
