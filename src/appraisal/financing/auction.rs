//! Each slice of loss given to its cheapest bidder.

use super::funding::Tariff;
use super::payer::Payer;
use super::profile::Knot;
use super::stack::Stack;

pub type Bidder = (Payer, Tariff);

#[inline]
fn bid((_, tariff): &Bidder, knot: &Knot) -> f64 {
    tariff.standing + tariff.when_used * knot.chance + tariff.of_premium * knot.price
}

/// Raises `stack` from the first knot to the last.
pub fn share_out(knots: &[Knot], bidders: &[Bidder], stack: &mut Stack) {
    let (mut leader, mut at, mut stride) = (0, 0, 2);
    while at + 1 < knots.len() {
        // Every bid falls as losses get rarer, so a leader who starts below where the others end wins all between.
        let end = (at + stride).min(knots.len() - 1);
        let to_beat = bid(&bidders[leader], &knots[at]);
        if (0..bidders.len()).all(|other| other == leader || bid(&bidders[other], &knots[end]) >= to_beat) {
            stack.raise(bidders[leader].0, knots[end].loss);
            (at, stride) = (end, 2 * stride);
        } else if stride > 2 {
            stride /= 2;
        } else {
            (at..end).for_each(|at| leader = contest(&knots[at], &knots[at + 1], bidders, leader, stack));
            at = end;
        }
    }
}

/// Shares out the stretch between two knots, and returns who leads at its end.
/// Bids are straight there, so they cross at points that are known exactly.
fn contest(from: &Knot, to: &Knot, bidders: &[Bidder], mut leader: usize, stack: &mut Stack) -> usize {
    if to.loss <= from.loss {
        return leader;
    }
    let mut bids = [[0.0; 2]; Payer::ALL.len()];
    for (bids, bidder) in bids.iter_mut().zip(bidders) {
        *bids = [bid(bidder, from), bid(bidder, to)];
    }
    // Only a clear saving counts, so that rounding does not pass equal slices to and fro.
    let undercuts = |other: usize, leader: usize, end: usize| bids[other][end] < bids[leader][end] * (1.0 - 1e-13);
    leader = (0..bidders.len()).fold(leader, |leader, other| if undercuts(other, leader, 0) { other } else { leader });

    loop {
        let crossing = |other: usize| {
            let behind = (bids[other][0] - bids[leader][0]).max(0.0);
            (other, behind / (behind + bids[leader][1] - bids[other][1]))
        };
        let overtaking = (0..bidders.len()).filter(|other| undercuts(*other, leader, 1));
        let Some((next, share)) = overtaking.map(crossing).min_by(|a, b| a.1.total_cmp(&b.1)) else { break };
        stack.raise(bidders[leader].0, from.loss + share * (to.loss - from.loss));
        leader = next;
    }
    stack.raise(bidders[leader].0, to.loss);
    leader
}
