//! Risk, cover and price put together: everything in a report that is the same for every model.

mod alternatives;
mod headline;
mod inputs;
mod intervals;
mod layers;
mod losses;
mod members;
mod premiums;
mod questions;
mod quote;
mod sweeps;
mod uncertainty;
mod verdict;
mod what_if;

pub(super) use inputs::Inputs;
pub(super) use intervals::Intervals;

use crate::findings::{Findings, Style};
use crate::keys::Result;
use crate::pricing::{Cover, Payout, Price};
use crate::risk::Model;
use quote::Quote;

/// One scenario, read and with its cover applied.
struct Case<'a> {
    inputs: &'a Inputs<'a>,
    model: &'a Model,
    style: Style,
    payout: Payout,
    prices: Vec<Price>,
    periods: Vec<f64>,
    quote: Option<Quote>,
}

impl Case<'_> {
    /// "a year", or "over 10 years".
    fn per_term(&self) -> String {
        if self.model.term == 1.0 { "a year".into() } else { format!("over {} years", self.model.term) }
    }

    /// What one outcome is called, in the plural.
    fn outcomes(&self) -> &'static str {
        if self.model.term == 1.0 { "years" } else { "terms" }
    }
}

/// `intervals` holds the last resampling of this model, and is used again if it still applies.
pub(super) fn analyse(inputs: &Inputs, model: &Model, intervals: &mut Option<Intervals>) -> Result<Findings> {
    let case = Case {
        inputs,
        model,
        style: Style { per_unit: model.per_unit, ..inputs.style.clone() },
        payout: Cover::read(inputs.root.section("cover")?)?.on(&model.risk)?,
        prices: inputs.prices()?,
        periods: inputs.periods()?,
        quote: Quote::read(inputs, model)?,
    };
    let own = &model.findings;
    let mut findings = Findings {
        title: inputs.root.text("title")?.unwrap_or_default().into(),
        style: case.style.clone(),
        warnings: own.warnings.clone(),
        workings: own.workings.clone(),
        assumptions: own.assumptions.clone(),
        accuracy: own.accuracy.clone(),
        sources: own.sources.clone(),
        curves: own.curves.clone(),
        ..Findings::default()
    };
    let intervals = Intervals::of(&case, intervals)?;
    losses::describe(&case, intervals, &mut findings);
    uncertainty::describe(&case, intervals, &mut findings);
    quote::describe(&case, &mut findings);
    premiums::describe(&case, &mut findings)?;
    findings.figures.extend_from_slice(&own.figures);
    findings.charts.extend_from_slice(&own.charts);
    findings.tables.extend_from_slice(&own.tables);
    members::describe(&case, &mut findings);
    layers::describe(&case, &mut findings)?;
    let rival_verdicts = alternatives::describe(&case, &mut findings);
    sweeps::describe(&case, &mut findings)?;
    verdict::describe(&case, &mut findings);
    findings.views.extend_from_slice(&own.views);
    what_if::describe(&case, &mut findings)?;
    headline::write(&case, intervals, &rival_verdicts, &mut findings);
    findings.key_figures.extend_from_slice(&own.key_figures);
    questions::write(&case, &mut findings);
    Ok(findings)
}
