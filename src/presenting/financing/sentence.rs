//! The cheapest mix in a sentence, and whether insurance has a place in it.

use crate::appraisal::financing::{Costed, CostedBand, Payer, Plan};
use crate::findings::{Kind, Style, capitalised};

/// A saving under this share of the cost is within what the rates can tell.
const NEGLIGIBLE: f64 = 5e-4;

fn step(style: &Style, layer: &CostedBand, place: &str) -> String {
    let size = style.loss(layer.measures.size);
    match layer.band.payer {
        Payer::Reserve => say!("financing-step-reserve", place, size),
        Payer::Credit => say!("financing-step-credit", place, size),
        Payer::Reallocation => say!("financing-step-reallocation", place, size),
        Payer::Borrowing => say!("financing-step-borrowing", place, size),
        Payer::Insurance => say!("financing-step-insurance", place, size),
        Payer::Unfunded => say!("financing-step-unfunded", place, size),
    }
}

/// One clause for each band. A gap on top goes without saying here, since the next sentence gives its chance.
fn steps(style: &Style, plan: &Plan) -> Option<String> {
    let bands = &plan.mix.bands;
    let funded = bands.iter().rposition(|layer| layer.band.payer != Payer::Unfunded)?;
    let each = bands[..=funded].iter().enumerate().map(|(at, layer)| match at {
        _ if layer.band.to.is_infinite() => step(style, layer, if at == 0 { "all" } else { "rest" }),
        0 => step(style, layer, "first"),
        _ => step(style, layer, "next"),
    });
    Some(capitalised(&each.collect::<Vec<_>>().join(", ")))
}

/// The costs without their gaps, if much of the saving on `rival` is the harm of gaps, which is not money.
fn without_gaps(style: &Style, rival: &Costed, mix: &Costed) -> Option<String> {
    let (saving, harm) = (rival.cost() - mix.cost(), rival.cost_of(Payer::Unfunded) - mix.cost_of(Payer::Unfunded));
    let [before, after] = [rival, mix].map(|stack| style.loss(stack.cost() - stack.cost_of(Payer::Unfunded)));
    (saving > NEGLIGIBLE * mix.cost() && harm > 0.05 * saving)
        .then(|| say!("financing-saving-counts-gaps", before, after))
}

pub(super) fn of_plan(style: &Style, plan: &Plan) -> String {
    let cost = plan.mix.cost();
    let clear = |saving: f64| (saving > NEGLIGIBLE * cost).then(|| style.loss(saving));
    let on_current = plan.current.as_ref().and_then(|current| clear(current.cost() - cost));
    let by_insuring = plan.without_insurance.as_ref().and_then(|without| clear(without.cost() - cost));

    let steps = steps(style, plan);
    let rival = if plan.current.is_some() { &plan.current } else { &plan.without_insurance };
    let not_cash = rival.as_ref().filter(|_| steps.is_some()).and_then(|rival| without_gaps(style, rival, &plan.mix));

    let advice = match (steps, on_current, by_insuring) {
        (None, ..) => say!("financing-plan-nothing").into(),
        (Some(steps), Some(saving), _) => say!("financing-plan-saves-on-current", steps, saving),
        (Some(steps), None, Some(saving)) if plan.current.is_none() => {
            say!("financing-plan-saves-by-insuring", steps, saving)
        }
        (Some(steps), ..) => say!("financing-plan-costs", steps, cost = style.loss(cost)),
    };
    let gap = plan.mix.first(Payer::Unfunded).filter(|gap| gap.band.from > 0.0).map(|gap| {
        say!(
            "financing-plan-gap",
            amount = style.loss(gap.band.from),
            chance = style.show(Kind::Chance, gap.chances[0])
        )
    });
    let is_cut_short = plan.longest_known.is_some() && !plan.mix.uses(Payer::Unfunded);
    let gap =
        gap.or(is_cut_short.then(|| say!("financing-plan-worst-known", worst = style.loss(plan.profile.largest))));
    let no_place = plan.terms.offers(Payer::Insurance) && !plan.mix.uses(Payer::Insurance) && !is_shut_out(plan);
    let no_place = no_place.then(|| say!("financing-insurance-no-place").to_owned());
    std::iter::once(advice).chain(not_cash).chain(no_place).chain(gap).collect::<Vec<_>>().join(" ")
}

/// Insurance is on offer, but a budget or a limit of zero lets none be bought.
pub(super) fn is_shut_out(plan: &Plan) -> bool {
    let terms = &plan.terms;
    terms.offers(Payer::Insurance)
        && (terms.most(Payer::Insurance) == 0.0 || terms.budget == 0.0 && terms.rates.donor_share < 1.0)
}

pub(super) fn on_insurance(style: &Style, plan: &Plan) -> String {
    let Some(first) = plan.mix.first(Payer::Insurance) else {
        return match () {
            () if !plan.terms.offers(Payer::Insurance) => say!("financing-insurance-not-compared"),
            () if is_shut_out(plan) => say!("financing-insurance-shut-out"),
            () => say!("financing-insurance-dearer"),
        }
        .into();
    };
    let (chance, premium) = (style.show(Kind::Chance, first.chances[0]), style.loss(plan.mix.premium()));
    let own = plan.mix.cost_of(Payer::Insurance);
    let worth = match &plan.without_insurance {
        Some(without) => {
            say!("financing-insurance-saves", chance, premium, saving = style.loss(without.cost() - plan.mix.cost()))
        }
        None => say!("financing-insurance-needed", chance, premium),
    };
    let with_donor = plan.without_insurance.as_ref().map(|without| plan.mix.cost_with_donor() - without.cost());
    let subsidy = with_donor.filter(|extra| *extra > NEGLIGIBLE * plan.mix.cost());
    let subsidy = subsidy.map(|extra| say!("financing-insurance-by-donor", extra = style.loss(extra)));
    let budget = match plan.terms.budget {
        budget if budget.is_infinite() => None,
        budget if own >= budget * (1.0 - 1e-6) => Some(say!("financing-budget-spent").to_owned()),
        budget => Some(say!("financing-budget-left", own = style.loss(own), budget = style.loss(budget))),
    };
    std::iter::once(worth).chain(subsidy).chain(budget).collect::<Vec<_>>().join(" ")
}
