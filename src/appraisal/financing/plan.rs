//! The cheapest mix for the year's whole loss, beside what the government has now.

use super::declared::FinancingKeys;
use super::mix::{Solver, fundable};
use super::profile::Profile;
use super::stack::{Costed, Stack};
use super::terms::{Payer, Terms};
use super::turning::{Places, Turning};
use crate::appraisal::Case;
use crate::findings::significant;
use crate::keys::{Error, Result};
use crate::pricing::Level;
use serde_json::Value;

pub struct Plan {
    pub terms: Terms,
    pub level: Level,
    pub profile: Profile,
    pub mix: Costed,
    /// `None` if the other instruments cannot fund what must be funded.
    pub without_insurance: Option<Costed>,
    pub current: Option<Costed>,
    /// The mixes with a credit line that displaces no other loan, and with one that displaces its whole size.
    pub by_displacement: Option<[Costed; 2]>,
    /// The longest return period of a table or a record, which has no losses beyond it.
    pub longest_known: Option<f64>,
    /// The same, if `fund_up_to` is beyond it.
    pub known_only_to: Option<f64>,
    pub turning: Option<Turning>,
}

fn longest_known(case: &Case) -> Option<f64> {
    let recorded = case.risk.outcomes.gross().ranks.as_ref().map(|ranks| ranks.longest_period());
    case.risk.curves.periods.map(|(_, last)| last).or(recorded)
}

/// With no cost for a gap and no return period to fund, nothing may be left unfunded.
fn must_fund(case: &Case, keys: &FinancingKeys, profile: &Profile) -> Result<f64> {
    match (keys.fund_up_to, keys.unfunded_cost) {
        (Some(period), _) => Ok(case.risk.outcomes.gross().at_period(period).unwrap_or(profile.top).min(profile.top)),
        (None, Some(_)) => Ok(0.0),
        (None, None) if profile.largest <= profile.top * (1.0 + 1e-9) => Ok(profile.top),
        (None, None) => keys.keys.refuse("unfunded_cost", say!("financing-gap-needs-cost")),
    }
}

fn cannot_fund(case: &Case, keys: &FinancingKeys, profile: &Profile, terms: &Terms) -> Error {
    let Some(period) = keys.fund_up_to else {
        return keys.keys.error("unfunded_cost", say!("financing-gap-needs-cost"));
    };
    let (style, most) = (&case.inputs.style, fundable(profile, terms));
    let message = say!(
        "financing-cannot-fund",
        period = significant(period, 6),
        needed = style.loss(terms.must_fund),
        most = style.loss(most)
    );

    let is_fundable = |years: &f64| case.risk.outcomes.gross().at_period(*years).is_some_and(|loss| loss <= most);
    let reach = (1.0 / profile.under(most).chance + 1e-6).floor().min(period);
    let shorter = [reach, reach - 1.0].into_iter().filter(|years| *years >= 2.0).find(is_fundable).map(|years| {
        keys.keys.answer(say!("financing-fund-up-to-years", years = significant(years, 7)), &["fund_up_to"], years)
    });
    let dropped = keys.keys.answer(say!("financing-require-nothing"), &["fund_up_to"], Value::Null);
    let answers = shorter.into_iter().chain(keys.unfunded_cost.map(|_| dropped)).collect();
    keys.keys.error("fund_up_to", message).with_answers(answers)
}

fn places(mix: &Costed) -> Places {
    Payer::INSTRUMENTS.map(|payer| mix.uses(payer))
}

impl Plan {
    pub(super) fn of(case: &Case, keys: &FinancingKeys, terms: Terms, level: Level) -> Result<Self> {
        let loss = &case.risk.outcomes.gross().loss;
        if !(loss.mean > 0.0 && loss.mean.is_finite()) {
            let why = if loss.mean > 0.0 { say!("financing-no-finite-loss") } else { say!("financing-no-loss") };
            return Err(super::unsuited(keys, why));
        }
        let held = keys.held(&terms)?;
        let profile = Profile::of(loss, |chance| level.slice(chance));
        let terms = Terms { must_fund: must_fund(case, keys, &profile)?, ..terms };
        let mut solver = Solver::fine(&profile);
        let mix = solver.cheapest(&terms).ok_or_else(|| cannot_fund(case, keys, &profile, &terms))?;

        let mut displacing = |displaces: f64| {
            let mut terms = terms;
            terms.rates.displaces = displaces;
            solver.cheapest(&terms)
        };
        let is_cheap_line = terms.offers(Payer::Credit) && terms.rates.credit.interest < terms.rates.discount;
        let coarse = profile.coarse();
        let mut rough = Solver::rough(&coarse);
        Ok(Self {
            without_insurance: Solver::fine(&profile).cheapest(&terms.without(Payer::Insurance)),
            current: (!held.is_empty()).then(|| Stack::of_sizes(&held).costed(&profile, &terms.rates)),
            by_displacement: is_cheap_line.then(|| Some([displacing(0.0)?, displacing(1.0)?])).flatten(),
            longest_known: longest_known(case),
            known_only_to: longest_known(case)
                .filter(|longest| keys.fund_up_to.is_some_and(|period| period > *longest)),
            turning: Turning::of(&terms, |terms| rough.cheapest(terms).map(|mix| places(&mix))),
            terms,
            level,
            profile,
            mix,
        })
    }

    /// Whether what the government has now would be allowed as a mix.
    pub fn allows_current(&self) -> bool {
        let within = |amount: f64, limit: f64| amount <= limit * (1.0 + 1e-9);
        self.current.as_ref().is_none_or(|current| {
            Payer::INSTRUMENTS.into_iter().all(|payer| within(current.size(payer), self.terms.most(payer)))
                && within(current.cost_of(Payer::Insurance), self.terms.budget)
                && current.first(Payer::Unfunded).is_none_or(|gap| within(self.terms.must_fund, gap.band.from))
        })
    }
}
