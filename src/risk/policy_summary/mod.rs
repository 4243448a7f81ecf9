//! A cover known only from its policy summary or term sheet, for one peril or a package of several.

mod account;
mod terms;

pub use terms::{Minimum, Written};

use super::assessment::{Assessment, Context, Group, Model, Peril, examples};
use super::evidence::{Cause, Evidence, Rival};
use crate::distribution::{Detail, Loss, Term, independent_sum, independent_sum_in};
use crate::keys::{Result, Section, keys, limits};
use crate::pricing::{Contract, Exposure, Package};
use account::{Perils, Single};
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

    Ok(Assessment { written: Some(written), ..summary.assessed(keys.ceding) })
}

impl Summary {
    pub fn assessed(self, ceding: Option<f64>) -> Assessment {
        let shapes =
            self.other_shapes().into_iter().flatten().map(|shape| Rival::new(Cause::Shape, once_a_year(shape)));
        let (evidence, account) = (Evidence::given().with_rivals(shapes), Single { summary: self, ceding });
        let assessment = Assessment::new(once_a_year(self.payout()), evidence, account).paying_at_most(self.most);
        Assessment { schedule: Some(std::rc::Rc::new(self)), ..assessment }
    }
}

/// Perils that strike independently.
fn together(payouts: impl Iterator<Item = Loss>) -> Exposure {
    let members = payouts.map(|payout| (once_a_year(payout), Contract::ON_TRIGGER)).collect();
    Exposure::Pool { members, correlation: 0.0 }
}

/// The package with every payout rising slowly, and with every one rising quickly.
fn other_shapes(perils: &[Peril]) -> Vec<Rival> {
    let shaped = |shape: usize| {
        let payouts = perils.iter().map(|Peril { risk, .. }| {
            risk.evidence.rivals.get(shape).map_or(&risk.outcomes, |rival| &rival.outcomes).gross().loss.clone()
        });
        let terms: Vec<Term> = payouts.clone().map(Term::from).collect();
        let (mut rival, total) =
            (Rival::new(Cause::Shape, together(payouts.clone())), independent_sum_in(&terms, Detail::Medium));
        rival.outcomes = rival.outcomes.with_gross(total.clone().into());
        rival.outcomes.package = Some(Package { perils: payouts.collect(), total });
        rival
    };
    (0..perils.iter().map(|peril| peril.risk.evidence.rivals.len()).max().unwrap_or(0)).map(shaped).collect()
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
        perils.push(Peril { name, premium: peril.premium, risk: summary.assessed(None) });
        summaries.push(summary);
    }

    let payouts: Vec<Loss> = perils.iter().map(|peril| peril.risk.outcomes.gross().loss.clone()).collect();
    let total = independent_sum(&payouts.iter().cloned().map(Term::from).collect::<Vec<_>>());
    let (evidence, most) =
        (Evidence::given().with_rivals(other_shapes(&perils)), summaries.iter().map(|it| it.most).sum());
    let mut assessment =
        Assessment::new(together(payouts.iter().cloned()), evidence, Perils(summaries)).paying_at_most(most);
    assessment.outcomes = assessment.outcomes.with_gross(total.clone().into());
    assessment.outcomes.package = Some(Package { perils: payouts, total });
    Ok(Assessment { perils, ..assessment })
}
