//! The cheapest mix: a linear programme with a variable for every slice and payer, but only six limits.
//!
//! It is solved by Dantzig and Wolfe's decomposition. With a shadow price on each limit, every slice simply goes to
//! its cheapest payer, which makes a stack. The cheapest blend of the stacks so far sets the next shadow prices, and
//! when the new stack cannot improve the blend, no stack can. No order of layers is assumed.

use super::auction::{Bidder, share_out};
use super::blend::{Blend, Candidate, LIMITS};
use super::layout::laid_out;
use super::profile::{Knot, Profile};
use super::stack::{Costed, Stack};
use super::terms::{Payer, Tariff, Terms};
use crate::numeric::root;

const MOST_STACKS: usize = 600;
/// The limits are each instrument's size, then this.
const BUDGET: usize = LIMITS - 1;

/// Finds mixes for one loss and one set of limits, at rates that may differ.
pub struct Solver<'a> {
    profile: &'a Profile,
    /// How near the least cost a mix must come, as a share of the expected loss.
    tolerance: f64,
    /// The stacks of the last blend, which are a good start for the next.
    known: Vec<Stack>,
}

struct Programme<'a> {
    profile: &'a Profile,
    terms: &'a Terms,
    tariffs: [Tariff; 6],
    /// Those with room to pay, ending with `Unfunded`.
    payers: Vec<Payer>,
    /// Infinite where a limit cannot bind.
    limits: [f64; LIMITS],
    /// The slices that must be funded, and those that need not be.
    stretches: [Vec<Knot>; 2],
    scale: f64,
}

impl<'a> Solver<'a> {
    pub fn fine(profile: &'a Profile) -> Self {
        Self { profile, tolerance: 1e-11, known: Vec::new() }
    }

    /// Enough to tell which payers have a place.
    pub fn rough(profile: &'a Profile) -> Self {
        Self { tolerance: 1e-6, ..Self::fine(profile) }
    }

    /// `None` if the limits cannot fund what must be funded.
    pub fn cheapest(&mut self, terms: &Terms) -> Option<Costed> {
        let programme = Programme::new(self.profile, terms);
        let mut stacks = vec![programme.any_within_limits()?];
        let mut blend = Blend::new(programme.candidate(&stacks[0]));
        let is_allowed = |stack: &Stack| stack.0.iter().all(|band| programme.payers.contains(&band.payer));
        stacks.extend(self.known.drain(..).filter(is_allowed));
        stacks[1..].iter().for_each(|stack| blend.offer(programme.candidate(stack)));
        blend.improve(self.tolerance);

        while stacks.len() < MOST_STACKS {
            stacks.push(programme.cheapest_at(blend.shadow_prices()));
            blend.offer(programme.candidate(&stacks[stacks.len() - 1]));
            if !blend.improve(self.tolerance) {
                break;
            }
        }

        let parts: Vec<(&Stack, f64)> = blend.weights().map(|(place, weight)| (&stacks[place], weight)).collect();
        self.known = parts.iter().map(|(stack, _)| (*stack).clone()).collect();
        let mut stack = laid_out(&parts, terms.must_fund);
        if stack.top() < self.profile.largest * (1.0 - 1e-9) {
            stack.raise(programme.payer_of_the_rest(), self.profile.largest);
        }
        Some(stack.costed(self.profile, &terms.rates))
    }
}

/// The largest loss that the limits can fund in full. Insurance goes on top, where a budget buys the most.
pub fn fundable(profile: &Profile, terms: &Terms) -> f64 {
    let own: f64 = Payer::OWN.iter().map(|payer| terms.most(*payer)).sum();
    if own >= profile.top {
        return own;
    }
    let tariff = terms.rates.tariff(Payer::Insurance);
    let over_budget = |top: f64| tariff.cost(profile.layer(own, top)) - terms.budget;
    let top = own + terms.most(Payer::Insurance);
    let reach = top.min(profile.top.max(terms.must_fund));
    if over_budget(reach) <= 0.0 { top } else { root(over_budget, own, reach).unwrap_or(own) }
}

impl<'a> Programme<'a> {
    fn new(profile: &'a Profile, terms: &'a Terms) -> Self {
        let (scale, top) = (profile.mean(), profile.top.max(terms.must_fund));
        let tariffs = Payer::ALL.map(|payer| terms.rates.tariff(payer));
        let is_some = |amount: f64| amount > 1e-10 * scale;
        let can_insure = is_some(terms.budget) || tariffs[Payer::Insurance as usize].of_premium == 0.0;
        let has_room = |payer: &Payer| is_some(terms.most(*payer)) && (*payer != Payer::Insurance || can_insure);
        let limit = |at: usize| if at == BUDGET { terms.budget } else { terms.most(Payer::ALL[at]) };
        Self {
            payers: Payer::ALL.into_iter().filter(has_room).collect(),
            limits: std::array::from_fn(|at| Some(limit(at)).filter(|limit| is_some(*limit)).unwrap_or(f64::INFINITY)),
            stretches: [profile.within(0.0, terms.must_fund), profile.within(terms.must_fund, top)],
            profile,
            terms,
            tariffs,
            scale,
        }
    }

    fn any_within_limits(&self) -> Option<Stack> {
        let (mut stack, needed) = (Stack::default(), self.terms.must_fund);
        if fundable(self.profile, self.terms) < needed * (1.0 - 1e-9) {
            return None;
        }
        for payer in self.payers.iter().filter(|payer| **payer != Payer::Unfunded) {
            stack.raise(*payer, needed.min(stack.top() + self.terms.most(*payer)));
        }
        stack.raise(Payer::Unfunded, self.profile.top.max(needed));
        Some(stack)
    }

    fn candidate(&self, stack: &Stack) -> Candidate {
        let mut candidate = Candidate { cost: 0.0, uses: [0.0; LIMITS] };
        for band in &stack.0 {
            let (at, measures) = (band.payer as usize, self.profile.layer(band.from, band.to));
            let cost = self.tariffs[at].cost(measures);
            candidate.cost += cost / self.scale;
            if band.payer != Payer::Unfunded {
                candidate.uses[at] += measures.size / self.limits[at];
            }
            if band.payer == Payer::Insurance {
                candidate.uses[BUDGET] += cost / self.limits[BUDGET];
            }
        }
        candidate
    }

    fn cheapest_at(&self, shadow_prices: [f64; LIMITS]) -> Stack {
        let shadow = |at: usize| shadow_prices[at] * self.scale / self.limits[at];
        let charged = |payer: &Payer| {
            let mut tariff = self.tariffs[*payer as usize];
            tariff.standing += if *payer == Payer::Unfunded { 0.0 } else { shadow(*payer as usize) };
            tariff.of_premium *= 1.0 + shadow(BUDGET);
            (*payer, tariff)
        };
        let bidders: Vec<Bidder> = self.payers.iter().map(charged).collect();

        let mut stack = Stack::default();
        share_out(&self.stretches[0], &bidders[..bidders.len() - 1], &mut stack);
        share_out(&self.stretches[1], &bidders, &mut stack);
        stack
    }

    /// The remotest losses can go only to a payer with no limit that costs nothing until it is used.
    fn payer_of_the_rest(&self) -> Payer {
        let tariff = |payer: &Payer| self.tariffs[*payer as usize];
        let is_open = |payer: &Payer| {
            self.terms.most(*payer).is_infinite() && tariff(payer).standing == 0.0 && tariff(payer).of_premium == 0.0
        };
        let open = self.payers.iter().copied().filter(is_open);
        open.min_by(|a, b| tariff(a).when_used.total_cmp(&tariff(b).when_used)).unwrap_or(Payer::Unfunded)
    }
}
