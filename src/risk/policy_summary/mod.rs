//! A cover known only from its policy summary or term sheet, for one peril or a package of several.

mod account;
mod terms;

pub use terms::{Minimum, Written};

use super::assessment::{Assessment, Context, Group, Model, Peril, Rivals, examples};
use crate::distribution::{Term, independent_sum};
use crate::keys::{Result, Section, keys, limits};
use crate::pricing::{Contract, Exposure};
use account::{Package, Policy};
pub(crate) use terms::written;
use terms::{Summary, once_a_year};

pub(super) const MODEL: Model = Model {
    keys: Keys::block,
    assess,
    examples: examples!("quote", "package", "bond", "offers", "another-way"),
    group: (Group::Start, 0),
    per_unit: false,
};

keys! {
    struct Keys = "policy-summary", model = "policy-summary" {
        max_payout: Option<f64> = amount().positive(),
        attachment_return_period: Option<f64> = return_period(),
        exhaustion_return_period: Option<f64> = return_period(),
        expected_loss_rate: Option<f64> = chance().within(Written::RATE).small(),
        minimum_payout: Option<Minimum> = Minimum::key(),
        ceding: Option<f64> = share().between(0.0001, 1.0).aside(),
        perils: Vec<PerilKeys<'a>> = list(section(PerilKeys::block), limits::POOL_MEMBERS),
    }
    struct PerilKeys = "peril" {
        name: Option<&'a str> = text(),
        max_payout: f64 = amount().positive(),
        attachment_return_period: Option<f64> = return_period(),
        exhaustion_return_period: Option<f64> = return_period(),
        premium: Option<f64> = amount().aside(),
        expected_loss_rate: Option<f64> = chance().within(Written::RATE).small(),
        minimum_payout: Option<Minimum> = Minimum::key(),
        ceding: Option<f64> = share().between(0.0001, 1.0).aside(),
    }
}

fn assess(risk: &Section, context: &Context) -> Result<Assessment> {
    if risk.get("max_payout").as_f64() == Some(0.0) {
        return risk.refuse("max_payout", say!("policy-summary-cover-whose-largest"));
    }
    let keys = Keys::read(risk)?;
    let mut assessment = if keys.perils.is_empty() { single(&keys, context)? } else { package(&keys)? };
    assessment.outcomes.is_after_ceding =
        keys.ceding.is_some() || keys.perils.iter().any(|peril| peril.ceding.is_some());
    Ok(assessment)
}

fn single(keys: &Keys, context: &Context) -> Result<Assessment> {
    let written = written!(keys);
    let (premium, rate_on_line) = context.quoted;
    let premium = written.premium(premium, rate_on_line);
    let summary = written.summary(&keys.keys, premium.filter(|_| context.depth == 0))?;

    let (least, greatest) = summary.bounds();
    let is_shape_open = greatest > least && summary.rate.is_none();
    let rivals = is_shape_open.then(|| Rivals::Shapes { exposures: summary.shapes(), least, greatest });
    let assessment = Assessment::new(once_a_year(summary.payout()), Policy { summary, ceding: keys.ceding });
    Ok(Assessment { rivals, written: Some(written), ..assessment }.paying_at_most(summary.most))
}

fn package(keys: &Keys) -> Result<Assessment> {
    for key in ["max_payout", "attachment_return_period", "exhaustion_return_period", "expected_loss_rate"] {
        keys.keys.not_both("perils", key)?;
    }
    let mut summaries: Vec<Summary> = Vec::new();
    let mut perils = Vec::new();
    for (number, peril) in (1_usize..).zip(&keys.perils) {
        let written = Written { minimum: peril.minimum_payout.or(keys.minimum_payout), ..written!(peril) };
        let summary = written.summary(&peril.keys, peril.premium)?;
        let name = peril.name.map_or_else(|| say!("policy-summary-peril", number), Into::into);
        perils.push(Peril { name, most: summary.most, premium: peril.premium, payout: summary.payout() });
        summaries.push(summary);
    }

    let parts: Vec<_> = perils.iter().map(|peril| peril.payout.clone()).collect();
    let total = independent_sum(&parts.iter().cloned().map(Term::from).collect::<Vec<_>>());
    let members = parts.iter().map(|payout| (once_a_year(payout.clone()), Contract::ON_TRIGGER)).collect();
    let most = perils.iter().map(|peril| peril.most).sum();
    let mut assessment =
        Assessment::new(Exposure::Pool { members, correlation: 0.0 }, Package(summaries)).paying_at_most(most);
    assessment.outcomes = assessment.outcomes.with_gross(total.into());
    assessment.outcomes.parts = parts;
    Ok(Assessment { perils, ..assessment })
}
