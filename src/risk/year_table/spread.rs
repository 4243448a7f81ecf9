//! Simulated years whose events each have a spread of losses, drawn as many times as there is room for.

use crate::distribution::family::to_loss;
use crate::distribution::{BetaEvent, Detail};
use crate::numeric::{Generator, generator};
use rand::seq::SliceRandom;
use rand_distr::Distribution;

/// Up to this many events, each one's draws are spread evenly over its distribution.
const STRATIFIED: usize = 1000;

pub(super) fn draws_of_each(events: usize) -> usize {
    if events <= STRATIFIED { (100_000 / events).min(4000) } else { (400_000 / events).clamp(1, 100) }
}

fn draws(event: &BetaEvent, count: usize, is_stratified: bool, generator: &mut Generator) -> Vec<f64> {
    let chances = (0..count).map(|draw| (draw as f64 + 0.5) / count as f64);
    let mut draws: Vec<f64> = match event.beta() {
        Some(beta) if is_stratified => {
            let curve = to_loss(&beta, Detail::Coarse).curve;
            let beyond = |chance: f64| {
                if chance > 0.0 {
                    chance * curve.at_chance(chance) + curve.excess(curve.at_chance(chance))
                } else {
                    0.0
                }
            };
            // The mean of each slice, so that the rare tail keeps its weight.
            let half = 0.5 / count as f64;
            chances.map(|chance| (beyond(chance + half) - beyond(chance - half)).max(0.0) * count as f64).collect()
        }
        Some(beta) => match rand_distr::Beta::new(beta.alpha, beta.beta) {
            Ok(shares) => {
                shares.sample_iter(&mut *generator).take(count).map(|share: f64| share * beta.maximum).collect()
            }
            Err(_) => vec![event.mean; count],
        },
        None => {
            let ((loss, chance), offset) = (event.atom(), crate::numeric::open_unit(generator) - 0.5);
            chances.map(|drawn| if drawn + offset / count as f64 <= chance { loss } else { 0.0 }).collect()
        }
    };
    draws.shuffle(generator);
    draws
}

/// `count` losses for each event in turn. Weighted by `weights`, they have the events' exact expected loss.
pub(super) fn drawn(events: &[BetaEvent], weights: &[f64], count: usize, seed: u64) -> Vec<f64> {
    let mut generator = generator(seed, usize::MAX >> (usize::BITS - 32));
    let mut losses: Vec<f64> =
        events.iter().flat_map(|event| draws(event, count, events.len() <= STRATIFIED, &mut generator)).collect();

    let exact: f64 = events.iter().zip(weights).map(|(event, weight)| event.mean * weight).sum();
    // A loss stops at its exposure, so one correction falls a little short.
    for _ in 0..4 {
        let total: f64 =
            losses.chunks(count).zip(weights).map(|(draws, weight)| weight * draws.iter().sum::<f64>()).sum();
        let factor = if total > 0.0 { exact * count as f64 / total } else { 1.0 };
        for (draws, event) in losses.chunks_mut(count).zip(events).filter(|(_, event)| event.sd > 0.0) {
            draws.iter_mut().for_each(|loss| *loss = (*loss * factor).min(event.exposure));
        }
    }
    losses
}
