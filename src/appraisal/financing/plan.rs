//! The cheapest mix for the year's whole loss, beside what the government has now.

use super::declared::{FinancingKeys, Need};
use super::funding::{Funding, Rates};
use super::mix::{Solver, fundable};
use super::payer::{ByPayer, Payer};
use super::profile::Profile;
use super::stack::{Band, Costed, Stack};
use super::turning::{Places, Turning};
use crate::appraisal::judgement::unsupported;
use crate::appraisal::{Case, NoVerdict};
use crate::distribution::Layer;
use crate::findings::significant;
use crate::keys::{Answer, Error, Result};
use crate::pricing::{Contract, Level};
use serde_json::Value;

/// The return periods that are offered when it is asked what must be funded.
const USUAL_TARGETS: [u32; 4] = [10, 25, 50, 100];

pub struct Plan {
    pub funding: Funding,
    level: Level,
    /// What expenses make of each unit of a price.
    loading: f64,
    pub profile: Profile,
    pub mix: Costed,
    /// `None` if the other instruments cannot fund what must be funded.
    pub without_insurance: Option<Costed>,
    pub current: Option<Costed>,
    /// Why there is none: it holds a layer of insurance with no premium, which the evidence cannot price.
    pub current_unpriced: Option<NoVerdict>,
    /// The mixes with a credit line that displaces no other loan, and with one that displaces its whole size.
    pub by_displacement: Option<[Costed; 2]>,
    /// The longest return period of a table or a record, which has no losses beyond it.
    pub longest_known: Option<f64>,
    /// The same, if `fund_up_to` is beyond it.
    pub known_only_to: Option<f64>,
    pub turning: Option<Turning>,
    /// The search reached its cap.
    pub is_cut_short: bool,
}

fn longest_known(case: &Case) -> Option<f64> {
    let recorded = case.risk.outcomes.gross().ranks.as_ref().map(|ranks| ranks.longest_period());
    case.risk.curves.periods.map(|(_, last)| last).or(recorded)
}

/// With no cost for a gap and no return period to fund, nothing may be left unfunded.
fn must_fund(case: &Case, keys: &FinancingKeys, profile: &Profile) -> Result<f64> {
    match (keys.fund_up_to, keys.unfunded_cost) {
        (Some(period), _) => Ok(case.risk.outcomes.gross().at_period(period).unwrap_or(profile.top).min(profile.top)),
        (None, _) if keys.must_fund == Need::WithinLimits => Ok(profile.top),
        (None, Some(_)) => Ok(0.0),
        (None, None) if keys.must_fund == Need::Stated => {
            let up_to =
                |years: u32| keys.keys.answer(say!("financing-fund-up-to-years", years), &["fund_up_to"], years);
            let answers = USUAL_TARGETS.map(up_to).into_iter().chain([within_limits(keys)]).collect();
            Err(keys.keys.error("fund_up_to", say!("financing-what-must-be-funded")).with_answers(answers))
        }
        (None, None) if profile.largest <= profile.top * (1.0 + 1e-9) => Ok(profile.top),
        (None, None) => keys.keys.refuse("unfunded_cost", say!("financing-gap-needs-cost")),
    }
}

fn within_limits(keys: &FinancingKeys) -> Answer {
    keys.keys.answer(say!("financing-fund-what-limits-allow"), &["must_fund"], "within-limits")
}

fn cannot_fund(case: &Case, keys: &FinancingKeys, profile: &Profile, funding: &Funding) -> Error {
    let Some(period) = keys.fund_up_to else {
        return keys
            .keys
            .error("unfunded_cost", say!("financing-gap-needs-cost"))
            .with_answers(vec![within_limits(keys)]);
    };
    let (style, most) = (&case.inputs.style, fundable(profile, funding));
    let message = say!(
        "financing-cannot-fund",
        period = significant(period, 6),
        needed = style.loss(funding.must_fund),
        most = style.loss(most)
    );

    let is_fundable = |years: &f64| case.risk.outcomes.gross().at_period(*years).is_some_and(|loss| loss <= most);
    let reach = (1.0 / profile.under(most).chance + 1e-6).floor().min(period);
    let shorter = [reach, reach - 1.0].into_iter().filter(|years| *years >= 2.0).find(is_fundable).map(|years| {
        keys.keys.answer(say!("financing-fund-up-to-years", years = significant(years, 7)), &["fund_up_to"], years)
    });
    let dropped = keys.keys.answer(say!("financing-require-nothing"), &["fund_up_to"], Value::Null);
    let answers = shorter.into_iter().chain([within_limits(keys)]).chain(keys.unfunded_cost.map(|_| dropped)).collect();
    keys.keys.error("fund_up_to", message).with_answers(answers)
}

fn places(mix: &Costed) -> Places {
    ByPayer::of(|payer| payer != Payer::Unfunded && mix.uses(payer))
}

fn unsupported_layer(case: &Case, from: f64, to: f64) -> Option<NoVerdict> {
    unsupported(&Contract::by_year(Layer { attachment: from, limit: to - from }), &case.risk.evidence)
}

/// The cost of the quote, if `band` is the quoted cover to within a hundredth.
fn as_quoted(case: &Case, band: &Band) -> Option<f64> {
    let Contract { event, year, share, .. } = case.payout.contract;
    let (layer, is_near) = (event.then(year), |a: f64, b: f64| (a - b).abs() <= 0.01 * (band.to - band.from));
    let is_it =
        is_near(layer.attachment, band.from) && is_near(layer.exhaustion(), band.to) && (share - 1.0).abs() <= 0.01;
    Some(case.quote.as_ref().filter(|_| is_it)?.amount * (1.0 + case.payout.reinstatement_charges()))
}

/// What is held now. Its insurance costs its own premium, or the quote, and only otherwise the market's price.
fn current(
    case: &Case,
    keys: &FinancingKeys,
    profile: &Profile,
    rates: &Rates,
) -> std::result::Result<Costed, NoVerdict> {
    let (mut stack, mut premiums) = (Stack::default(), Vec::new());
    for held in keys.current.iter().filter(|held| held.size > 0.0) {
        let band = Band { payer: held.instrument, from: stack.top(), to: stack.top() + held.size };
        let premium = held.premium.or_else(|| as_quoted(case, &band));
        if band.payer != Payer::Insurance {
            stack.raise(band.payer, band.to);
        } else if let (None, Some(why)) = (premium, unsupported_layer(case, band.from, band.to)) {
            return Err(why);
        } else {
            stack.0.push(band);
            premiums.push((band.from, premium));
        }
    }
    Ok(stack.costed(profile, rates, |band| premiums.iter().find(|(from, _)| *from == band.from)?.1))
}

impl Plan {
    pub(super) fn of(case: &Case, keys: &FinancingKeys, funding: Funding, level: Level) -> Result<Self> {
        let loss = &case.risk.outcomes.gross().loss;
        if !(loss.mean > 0.0 && loss.mean.is_finite()) {
            let why = if loss.mean > 0.0 { say!("financing-no-finite-loss") } else { say!("financing-no-loss") };
            return Err(super::unsuited(keys, why));
        }
        keys.check_held(&funding)?;
        let loading = case.expenses.gross(1.0) - case.expenses.gross(0.0);
        let profile = Profile::of(loss, |chance| loading * level.slice(chance));
        let funding = Funding { must_fund: must_fund(case, keys, &profile)?, ..funding };
        let mut solver = Solver::fine(&profile);
        let mix = solver.cheapest(&funding).ok_or_else(|| cannot_fund(case, keys, &profile, &funding))?;

        let mut displacing = |displaces: f64| {
            let mut funding = funding;
            funding.rates.displaces = displaces;
            solver.cheapest(&funding)
        };
        let is_cheap_line = funding.offers(Payer::Credit) && funding.rates.credit.interest < funding.rates.discount;
        let by_displacement = is_cheap_line.then(|| Some([displacing(0.0)?, displacing(1.0)?])).flatten();
        let without_insurance = solver.cheapest(&funding.without(Payer::Insurance));
        let current = (!keys.current.is_empty()).then(|| current(case, keys, &profile, &funding.rates));
        let coarse = profile.coarse();
        let mut rough = Solver::rough(&coarse);
        Ok(Self {
            without_insurance,
            current_unpriced: current.as_ref().and_then(|current| current.as_ref().err().cloned()),
            current: current.and_then(std::result::Result::ok),
            by_displacement,
            is_cut_short: solver.is_cut_short,
            loading,
            longest_known: longest_known(case),
            known_only_to: longest_known(case)
                .filter(|longest| keys.fund_up_to.is_some_and(|period| period > *longest)),
            turning: Turning::of(&funding, |funding| rough.cheapest(funding).map(|mix| places(&mix))),
            funding,
            level,
            profile,
            mix,
        })
    }

    /// A mix is held to the test of a cover, on the whole stretch that it funds and on each layer of insurance.
    pub(super) fn supported(self, case: &Case) -> std::result::Result<Self, NoVerdict> {
        let bands = || self.mix.bands.iter().map(|layer| layer.band);
        let funded = bands().filter(|band| band.payer != Payer::Unfunded).map(|band| band.to).fold(0.0, f64::max);
        let insured = bands().filter(|band| band.payer == Payer::Insurance).map(|band| (band.from, band.to));
        // To fund nothing is advice on every loss that the evidence shows.
        let whole = (0.0, if funded > 0.0 { funded } else { self.profile.top });
        let why = std::iter::once(whole).chain(insured).find_map(|(from, to)| unsupported_layer(case, from, to));
        why.map_or(Ok(self), Err)
    }

    /// What an insurer asks for one unit of cover that is reached with this chance, with expenses.
    pub fn price_of_slice(&self, chance: f64) -> f64 {
        self.loading * self.level.slice(chance)
    }

    /// Whether what the government has now would be allowed as a mix.
    pub fn allows_current(&self) -> bool {
        let within = |amount: f64, limit: f64| amount <= limit * (1.0 + 1e-9);
        self.current.as_ref().is_none_or(|current| {
            Payer::instruments().all(|payer| within(current.size(payer), self.funding.most(payer)))
                && within(current.premium(), self.funding.affordable())
                && (self.funding.within_limits
                    || current.first(Payer::Unfunded).is_none_or(|gap| within(self.funding.must_fund, gap.band.from)))
        })
    }
}
