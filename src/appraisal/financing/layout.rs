//! A blend of stacks as one stack.
//!
//! The stacks of the cheapest blend disagree only where their payers cost the same, shadow prices included. There,
//! each payer's shares can be gathered into one band at no cost.

use super::stack::Stack;
use super::terms::Payer;

/// A band this thin, as a share of its height, is left over from rounding.
const SLIVER: f64 = 1e-8;

/// A stretch on which the stacks disagree.
#[derive(Default)]
struct Disputed {
    sizes: [f64; 6],
    /// Each payer's sizes times their heights.
    moments: [f64; 6],
}

impl Disputed {
    /// Lays the stretch on `stack`, up to `to`. The payers below and above it keep their bands whole.
    fn settle(&mut self, stack: &mut Stack, to: f64, above: Option<Payer>) {
        let Self { sizes, moments } = std::mem::take(self);
        let below = stack.0.last().map(|band| band.payer);
        let height = |payer: &Payer| match Some(*payer) {
            payer if payer == below => f64::NEG_INFINITY,
            payer if payer == above => f64::INFINITY,
            _ => moments[*payer as usize] / sizes[*payer as usize],
        };
        let mut payers: Vec<Payer> = Payer::ALL
            .into_iter()
            .filter(|payer| sizes[*payer as usize] > SLIVER * stack.top().max(1e-6 * to))
            .collect();
        payers.sort_by(|a, b| height(a).total_cmp(&height(b)));

        let Some(last) = payers.pop() else { return };
        payers.iter().for_each(|payer| stack.raise(*payer, stack.top() + sizes[*payer as usize]));
        stack.raise(last, to);
    }
}

/// `parts` all reach the same height. Nothing is moved across `must_fund`.
pub fn laid_out(parts: &[(&Stack, f64)], must_fund: f64) -> Stack {
    let tops = parts.iter().flat_map(|(stack, _)| &stack.0).map(|band| band.to);
    let mut edges: Vec<f64> = tops.chain([0.0, must_fund]).collect();
    edges.sort_by(f64::total_cmp);
    edges.dedup();

    let (mut stack, mut disputed) = (Stack::default(), Disputed::default());
    for (&from, &to) in edges.iter().zip(&edges[1..]) {
        let mut shares = [0.0; 6];
        parts.iter().for_each(|(part, weight)| shares[part.payer_above(from) as usize] += weight);
        let mut sharing = Payer::ALL.into_iter().filter(|payer| shares[*payer as usize] > 0.0);

        if let (Some(payer), None, true) = (sharing.next(), sharing.next(), to - from > SLIVER * to) {
            disputed.settle(&mut stack, from, Some(payer));
            stack.raise(payer, to);
            continue;
        }
        for (at, share) in shares.into_iter().enumerate() {
            disputed.sizes[at] += share * (to - from);
            disputed.moments[at] += share * (to - from) * (to + from) / 2.0;
        }
        if to == must_fund {
            disputed.settle(&mut stack, to, None);
        }
    }
    disputed.settle(&mut stack, edges[edges.len() - 1], None);
    stack
}
