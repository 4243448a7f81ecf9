//! The cheapest mix: a linear programme with a variable for every slice and payer, but only a few limits.
//!
//! It is solved by Dantzig and Wolfe's decomposition. With a shadow price on each limit, every slice simply goes to
//! its cheapest payer, which makes a stack. The cheapest blend of the stacks so far sets the next shadow prices, and
//! when the new stack cannot improve the blend, no stack can. No order of layers is assumed.
//!
//! Two costs of insurance are not linear. The government's part bends where the donor stops giving, so each side of
//! that is solved alone. A fixed expense comes with any insurance at all, so the mix with none is tried too.

use super::auction::{Bidder, share_out};
use super::blend::{Blend, Candidate, LIMITS};
use super::funding::{Funding, Rates, Tariff};
use super::layout::laid_out;
use super::payer::{ByPayer, Payer};
use super::profile::{Knot, Profile};
use super::stack::{Costed, Stack};
use crate::numeric::root;

const MOST_STACKS: usize = 600;

/// One figure for each limit of the programme.
#[derive(Clone, Copy, Default)]
struct Limits {
    sizes: ByPayer<f64>,
    /// On the price of all the slices that are insured.
    premium: f64,
}

impl Limits {
    fn to_row(self) -> [f64; LIMITS] {
        let mut figures = self.sizes.in_order().into_iter();
        std::array::from_fn(|_| figures.next().unwrap_or(self.premium))
    }

    fn of_row(row: [f64; LIMITS]) -> Self {
        let mut figures = row.into_iter();
        let mut next = || figures.next().unwrap_or(0.0);
        Self { sizes: ByPayer::of(|_| next()), premium: next() }
    }
}

/// Finds mixes for one loss and one set of limits, at rates that may differ.
pub struct Solver<'a> {
    profile: &'a Profile,
    /// How near the least cost a mix must come, as a share of the expected loss.
    tolerance: f64,
    /// The stacks of the last blend, which are a good start for the next.
    known: Vec<Stack>,
    most_stacks: usize,
    /// Some search reached its cap, so its mix may not be the cheapest.
    pub is_cut_short: bool,
}

struct Programme<'a> {
    profile: &'a Profile,
    funding: &'a Funding,
    tariffs: ByPayer<Tariff>,
    /// Those with room to pay, ending with `Unfunded`.
    payers: Vec<Payer>,
    /// Infinite where a limit cannot bind.
    limits: Limits,
    /// The slices that must be funded, and those that need not be.
    stretches: [Vec<Knot>; 2],
    scale: f64,
}

impl<'a> Solver<'a> {
    pub fn fine(profile: &'a Profile) -> Self {
        Self { profile, tolerance: 1e-11, known: Vec::new(), most_stacks: MOST_STACKS, is_cut_short: false }
    }

    /// Enough to tell which payers have a place.
    pub fn rough(profile: &'a Profile) -> Self {
        Self { tolerance: 1e-6, ..Self::fine(profile) }
    }

    /// `None` if the limits cannot fund what must be funded.
    pub fn cheapest(&mut self, funding: &Funding) -> Option<Costed> {
        let mut funding = *funding;
        if funding.within_limits && fundable(self.profile, &funding) < funding.must_fund {
            funding.must_fund = fundable(self.profile, &funding) * (1.0 - 1e-9);
        }
        let Rates { donor_share, donor_most, fixed_premium, .. } = funding.rates;
        let (affordable, donor_stops) = (funding.affordable(), donor_most / donor_share);

        // At the whole price the government's part is never overstated past the donor's limit, and is exact there.
        let past_donor = (donor_stops < affordable).then(|| self.linear(&funding, 1.0, affordable)).flatten();
        let insured = past_donor
            .filter(|mix| mix.premium() >= donor_stops)
            .or_else(|| self.linear(&funding, 1.0 - donor_share, affordable.min(donor_stops)));
        let uninsured = (fixed_premium > 0.0).then(|| self.linear(&funding, 1.0, 0.0)).flatten();
        uninsured.into_iter().chain(insured).min_by(|a, b| a.cost().total_cmp(&b.cost()))
    }

    /// The cheapest mix if the government pays `own_share` of a whole premium that is at most `most_premium`.
    fn linear(&mut self, funding: &Funding, own_share: f64, most_premium: f64) -> Option<Costed> {
        let programme = Programme::new(self.profile, funding, own_share, most_premium);
        let mut stacks = vec![programme.any_within_limits()?];
        let mut blend = Blend::new(programme.candidate(&stacks[0]));
        let is_allowed = |stack: &Stack| stack.0.iter().all(|band| programme.payers.contains(&band.payer));
        stacks.extend(self.known.drain(..).filter(is_allowed));
        stacks[1..].iter().for_each(|stack| blend.offer(programme.candidate(stack)));
        blend.improve(self.tolerance);

        let mut is_improving = true;
        while is_improving && stacks.len() < self.most_stacks {
            stacks.push(programme.cheapest_at(Limits::of_row(blend.shadow_prices())));
            blend.offer(programme.candidate(&stacks[stacks.len() - 1]));
            is_improving = blend.improve(self.tolerance);
        }
        self.is_cut_short |= is_improving || blend.is_cut_short;

        let parts: Vec<(&Stack, f64)> = blend.weights().map(|(place, weight)| (&stacks[place], weight)).collect();
        self.known = parts.iter().map(|(stack, _)| (*stack).clone()).collect();
        let mut stack = laid_out(self.profile, &parts, funding.must_fund);
        if stack.top() < self.profile.largest * (1.0 - 1e-9) {
            stack.raise(programme.payer_of_the_rest(), self.profile.largest);
        }
        Some(stack.costed(self.profile, &funding.rates, |_| None))
    }
}

/// The largest loss that the limits can fund in full. Insurance goes on top, where a budget buys the most.
pub fn fundable(profile: &Profile, funding: &Funding) -> f64 {
    fundable_for(profile, funding, slices_within(funding, funding.affordable()))
}

/// What a whole premium leaves for the price of the slices.
fn slices_within(funding: &Funding, premium: f64) -> f64 {
    ((premium - funding.rates.fixed_premium) / funding.rates.price).max(0.0)
}

fn fundable_for(profile: &Profile, funding: &Funding, slices: f64) -> f64 {
    let own: f64 = Payer::own().map(|payer| funding.most(payer)).sum();
    if own >= profile.top {
        return own;
    }
    let over_budget = |top: f64| profile.layer(own, top).premium - slices;
    let top = own + funding.most(Payer::Insurance);
    let reach = top.min(profile.top.max(funding.must_fund));
    if over_budget(reach) <= 0.0 { top } else { root(over_budget, own, reach).unwrap_or(own) }
}

impl<'a> Programme<'a> {
    fn new(profile: &'a Profile, funding: &'a Funding, own_share: f64, most_premium: f64) -> Self {
        let (scale, top) = (profile.mean(), profile.top.max(funding.must_fund));
        let mut tariffs = ByPayer::of(|payer| funding.rates.tariff(payer));
        tariffs[Payer::Insurance].of_premium = own_share * funding.rates.price;

        let (is_some, premium) = (|amount: f64| amount > 1e-10 * scale, slices_within(funding, most_premium));
        let has_room =
            |payer: &Payer| is_some(funding.most(*payer)) && (*payer != Payer::Insurance || is_some(premium));
        let binding = |limit: f64| if is_some(limit) { limit } else { f64::INFINITY };
        Self {
            payers: Payer::ALL.into_iter().filter(has_room).collect(),
            limits: Limits { sizes: ByPayer::of(|payer| binding(funding.most(payer))), premium: binding(premium) },
            stretches: [profile.within(0.0, funding.must_fund), profile.within(funding.must_fund, top)],
            profile,
            funding,
            tariffs,
            scale,
        }
    }

    fn any_within_limits(&self) -> Option<Stack> {
        let (mut stack, needed) = (Stack::default(), self.funding.must_fund);
        let slices = if self.payers.contains(&Payer::Insurance) { self.limits.premium } else { 0.0 };
        if fundable_for(self.profile, self.funding, slices) < needed * (1.0 - 1e-9) {
            return None;
        }
        for payer in self.payers.iter().filter(|payer| **payer != Payer::Unfunded) {
            stack.raise(*payer, needed.min(stack.top() + self.funding.most(*payer)));
        }
        stack.raise(Payer::Unfunded, self.profile.top.max(needed));
        Some(stack)
    }

    fn candidate(&self, stack: &Stack) -> Candidate {
        let (mut cost, mut uses) = (0.0, Limits::default());
        for band in &stack.0 {
            let measures = self.profile.layer(band.from, band.to);
            cost += self.tariffs[band.payer].cost(measures) / self.scale;
            uses.sizes[band.payer] += measures.size / self.limits.sizes[band.payer];
            if band.payer == Payer::Insurance {
                uses.premium += measures.premium / self.limits.premium;
            }
        }
        Candidate { cost, uses: uses.to_row() }
    }

    fn cheapest_at(&self, shadow_prices: Limits) -> Stack {
        let charged = |&payer: &Payer| {
            let mut tariff = self.tariffs[payer];
            tariff.standing += shadow_prices.sizes[payer] * self.scale / self.limits.sizes[payer];
            if payer == Payer::Insurance {
                tariff.of_premium += shadow_prices.premium * self.scale / self.limits.premium;
            }
            (payer, tariff)
        };
        let bidders: Vec<Bidder> = self.payers.iter().map(charged).collect();

        let mut stack = Stack::default();
        share_out(&self.stretches[0], &bidders[..bidders.len() - 1], &mut stack);
        share_out(&self.stretches[1], &bidders, &mut stack);
        stack
    }

    /// The remotest losses can go only to a payer with no limit that costs nothing until it is used.
    fn payer_of_the_rest(&self) -> Payer {
        let tariff = |payer: &Payer| self.tariffs[*payer];
        let is_open = |payer: &Payer| {
            let is_free =
                *payer != Payer::Insurance || tariff(payer).of_premium == 0.0 && self.limits.premium.is_infinite();
            self.funding.most(*payer).is_infinite() && tariff(payer).standing == 0.0 && is_free
        };
        let open = self.payers.iter().copied().filter(is_open);
        open.min_by(|a, b| tariff(a).when_used.total_cmp(&tariff(b).when_used)).unwrap_or(Payer::Unfunded)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::distribution::{Curve, Loss};

    #[test]
    fn a_search_that_reaches_its_cap_says_so() {
        let profile = Profile::of(&Loss::bounded(Curve::through_periods(&[(0.0, 2.0), (600.0, 500.0)])), f64::sqrt);
        let mut funding = Funding::none(Rates { unfunded_cost: 3.0, ..Rates::at(0.09) });
        (funding.most[Payer::Reserve], funding.most[Payer::Unfunded]) = (Some(40.0), Some(f64::INFINITY));
        for (most_stacks, is_cut_short) in [(2, true), (MOST_STACKS, false)] {
            let mut solver = Solver { most_stacks, ..Solver::fine(&profile) };
            assert!(solver.cheapest(&funding).is_some() && solver.is_cut_short == is_cut_short);
        }
    }
}
