//! The cheapest mix in a sentence, and whether insurance has a place in it.

use crate::appraisal::financing::{Costed, Payer, Plan};
use crate::findings::{Kind, Style, significant};

/// A difference under this share of the cost is within what the rates can tell.
const NEGLIGIBLE: f64 = 5e-4;
/// No evidence tells return periods apart beyond this.
const LONGEST_TOLD: f64 = 1000.0;

/// How far up a stack funds every loss.
enum Protection {
    NotAtAll,
    /// Up to this return period, as it is written.
    UpTo(String),
    BeyondTelling,
    WorstKnown,
    InFull,
}

impl Protection {
    fn of(plan: &Plan, stack: &Costed) -> Self {
        let Some(gap) = stack.first(Payer::Unfunded).filter(|gap| gap.chances[0] > 0.0) else {
            return if plan.longest_known.is_some() { Self::WorstKnown } else { Self::InFull };
        };
        match gap.chances[0].recip() {
            _ if gap.band.from == 0.0 => Self::NotAtAll,
            LONGEST_TOLD.. => Self::BeyondTelling,
            years => Self::UpTo(significant(years, if years < 100.0 { 2 } else { 3 })),
        }
    }

    /// To follow "losses are funded".
    fn in_words(&self) -> String {
        match self {
            Self::NotAtAll => say!("financing-not-at-all").into(),
            Self::UpTo(years) => say!("financing-up-to-1-in", years),
            Self::BeyondTelling => say!("financing-beyond-1-in", years = significant(LONGEST_TOLD, 4)),
            Self::WorstKnown => say!("financing-to-worst-known").into(),
            Self::InFull => say!("financing-in-full").into(),
        }
    }
}

/// Each way once, with its size. The order of the layers is left to the chart.
fn ways(style: &Style, mix: &Costed) -> Option<String> {
    let named = |payer: Payer| {
        let (way, size) = (payer.name(), mix.size(payer));
        if size.is_finite() {
            say!("financing-way-of-size", way, size = style.loss(size))
        } else {
            say!("financing-way-unlimited", way)
        }
    };
    let mut each: Vec<String> = Payer::instruments().filter(|payer| mix.uses(*payer)).map(named).collect();
    let last = each.pop()?;
    Some(if each.is_empty() { last } else { say!("financing-and", others = each.join(", "), last) })
}

/// Spending and protection first, then what the mix holds.
pub(super) fn of_plan(style: &Style, plan: &Plan) -> Vec<String> {
    let mix = &plan.mix;
    let Some(ways) = ways(style, mix) else { return vec![say!("financing-plan-nothing").into()] };
    let (spending, funded) = (style.loss(mix.spending()), Protection::of(plan, mix).in_words());
    let mut sentences =
        vec![match plan.current.as_ref().map(|now| (style.loss(now.spending()), Protection::of(plan, now))) {
            Some((now, Protection::UpTo(years))) => say!("financing-for-against-1-in", spending, funded, now, years),
            Some((now, then)) => say!("financing-for-against", spending, funded, now, then = then.in_words()),
            None => say!("financing-for", spending, funded),
        }];
    sentences.push(say!("financing-mix-holds", ways));

    // Only money that is not spent is saved, and only if nothing is given up for it.
    let saving =
        plan.current.iter().filter(|now| mix.protects_as_well_as(now)).map(|now| now.spending() - mix.spending());
    let saving = saving.filter(|saving| *saving > NEGLIGIBLE * mix.spending());
    sentences.extend(saving.map(|saving| say!("financing-saves", saving = style.loss(saving))));
    if mix.donors_part() > NEGLIGIBLE * mix.spending() {
        sentences.push(say!("financing-needs-from-donor", amount = style.loss(mix.donors_part())));
    }
    if plan.funding.offers(Payer::Insurance) && !mix.uses(Payer::Insurance) && !is_shut_out(plan) {
        sentences.push(say!("financing-insurance-no-place").into());
    }
    sentences
}

/// Insurance is on offer, but a budget or a limit of zero lets none be bought.
pub(super) fn is_shut_out(plan: &Plan) -> bool {
    let funding = &plan.funding;
    funding.offers(Payer::Insurance) && (funding.most(Payer::Insurance) == 0.0 || funding.affordable() == 0.0)
}

pub(super) fn on_insurance(style: &Style, plan: &Plan) -> String {
    let Some(first) = plan.mix.first(Payer::Insurance) else {
        return match () {
            () if !plan.funding.offers(Payer::Insurance) => say!("financing-insurance-not-compared"),
            () if is_shut_out(plan) => say!("financing-insurance-shut-out"),
            () => say!("financing-insurance-dearer"),
        }
        .into();
    };
    let (chance, premium) = (style.show(Kind::Chance, first.chances[0]), style.loss(plan.mix.premium()));
    let worth = match &plan.without_insurance {
        Some(without) => {
            let (spending, funded) = (style.loss(without.spending()), Protection::of(plan, without).in_words());
            say!("financing-insurance-bought", chance, premium, spending, funded)
        }
        None => say!("financing-insurance-needed", chance, premium),
    };
    let with_donor = plan.without_insurance.as_ref().map(|without| plan.mix.cost_with_donor() - without.cost());
    let subsidy = with_donor.filter(|extra| {
        plan.mix.donors_part() > 0.0 && !plan.funding.within_limits && *extra > NEGLIGIBLE * plan.mix.cost()
    });
    let subsidy = subsidy.map(|extra| say!("financing-insurance-by-donor", extra = style.loss(extra)));
    let (own, budget) = match plan.funding.whole_budget {
        f64::INFINITY => (plan.mix.cost_of(Payer::Insurance), plan.funding.budget),
        whole => (plan.mix.premium(), whole),
    };
    let budget = match budget {
        budget if budget.is_infinite() => None,
        budget if own >= budget * (1.0 - 1e-6) => Some(say!("financing-budget-spent", budget = style.loss(budget))),
        budget => Some(say!("financing-budget-left", own = style.loss(own), budget = style.loss(budget))),
    };
    std::iter::once(worth).chain(subsidy).chain(budget).collect::<Vec<_>>().join(" ")
}
