//! The models. Each declares its keys, assesses a risk as typed results, and gives an account of them.

mod annual_maximum;
mod assessment;
mod bayesian_pareto;
mod claims_history;
mod doubts;
mod event_table;
mod families;
mod fitting;
mod frequency_severity;
mod index;
mod loss_history;
mod policy_summary;
mod pool;
mod relief;
mod resampling;
mod return_periods;
mod share;
mod source;
mod trend;
mod uncertain_events;
mod windstorm;
mod year_table;

pub use assessment::{
    Account, Assessment, BasisRisk, Candidate, Context, Group, Model, Peril, Progress, Rivals, Stage,
};
pub use doubts::{FamilySpan, Fault, with_mean};
pub use policy_summary::{Minimum, Written};
pub use resampling::{Drawer, Resampler, Sampling, Source};

use crate::keys::{Key, Result, Section, kinds, variant};

pub static MODELS: &[Model] = &[
    policy_summary::MODEL,
    relief::MODEL,
    bayesian_pareto::MODEL,
    windstorm::MODEL,
    annual_maximum::MODEL,
    claims_history::MODEL,
    loss_history::MODEL,
    frequency_severity::MODEL,
    event_table::MODEL,
    year_table::MODEL,
    return_periods::MODEL,
    index::MODEL,
    pool::MODEL,
];

/// The declaration of a key that holds a risk.
pub fn key() -> Key {
    kinds::variants("model", || MODELS.iter().map(|model| (model.keys)()).collect())
}

pub fn model_named(name: &str) -> Option<&'static Model> {
    MODELS.iter().find(|model| (model.keys)().name() == name)
}

pub(crate) fn assess(risk: &Section, context: &Context) -> Result<Assessment> {
    let model = variant(risk, "model", &MODELS.iter().map(|model| (model.keys, model)).collect::<Vec<_>>())?;
    let assessment = Assessment { per_unit: model.per_unit, ..(model.assess)(risk, context)? };
    Ok(share::applied(assessment, context.government_share))
}
