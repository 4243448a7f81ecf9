//! Likelihoods of yearly maxima.

use super::{Failure, Fit, check_sample};
use crate::distribution::family::{Continuous, Gev, Gpd, PoissonWeibull, Weibull};
use crate::numeric::minimise_simplex;
use crate::numeric::statistics::{mean, variance};
use libm::{exp, log};

/// The generalised extreme value distribution or, without `free_shape`, the Gumbel.
pub(super) fn gev(sample: &[f64], threshold: Option<f64>, free_shape: bool) -> Option<Fit> {
    let (centre, spread) = (mean(sample), variance(sample).sqrt());
    let at = |p: &[f64]| Gev {
        location: centre + spread * p[0],
        scale: spread * exp(p[1]),
        shape: p.get(2).copied().unwrap_or(0.0),
    };
    let cost = |p: &[f64]| {
        let gev = at(p);
        if gev.shape <= -1.0 || gev.shape > 5.0 {
            return f64::INFINITY;
        }
        let each = sample.iter().map(|x| {
            let hazard = Gpd::hazard(gev.shape, (x - gev.location) / gev.scale);
            (1.0 + gev.shape) * hazard + exp(-hazard)
        });
        let recorded = threshold.map_or(1.0, |threshold| gev.survival(threshold));
        let recorded = if recorded > 1e-12 { log(recorded) } else { f64::INFINITY };
        each.sum::<f64>() / sample.len() as f64 + log(gev.scale / spread) + recorded
    };
    // The Gumbel with the sample's mean and SD.
    let start = [-0.45, -0.25, 0.0];
    let first = minimise_simplex(cost, &start[..if free_shape { 3 } else { 2 }])?;
    let best = minimise_simplex(cost, &first)?;
    let gev = at(&best);
    let mut parameters = vec![("location", gev.location), ("scale", gev.scale)];
    parameters.extend(free_shape.then_some(("shape", gev.shape)));
    let remote = threshold.is_some_and(|threshold| gev.survival(threshold) < 1e-6);
    let at_boundary = remote || !(-0.98..4.9).contains(&gev.shape);
    Some(Fit::new(parameters, -(cost(&best) + log(spread)) * sample.len() as f64, gev).bounded_if(at_boundary))
}

/// The parameters that are given rather than fitted.
#[derive(Clone, Copy)]
pub struct Held {
    pub rate: Option<f64>,
    pub shape: Option<f64>,
    pub scale: Option<f64>,
}

const GREATEST_RATE: f64 = 1e6;

/// At `rate`, the model that passes through two points of the sample, keeping whatever is held.
fn starting_model(logs: &[f64], rate: f64, held: Held) -> PoissonWeibull {
    let unit = PoissonWeibull { rate, each: Weibull { shape: 1.0, scale: 1.0 } };
    let [low, middle, high] = [0.8, 0.55, 0.2].map(|chance| log(unit.at_chance(chance)));
    let shape = held.shape.unwrap_or(((high - low) / (1.6 * variance(logs).sqrt())).clamp(0.06, 900.0));
    PoissonWeibull { rate, each: Weibull { shape, scale: held.scale.unwrap_or(exp(mean(logs) - middle / shape)) } }
}

/// The likelihood often has one peak at a rate of zero and another far from it, so several rates are tried.
pub fn fit_poisson_weibull(sample: &[f64], held: Held) -> Result<(Fit, PoissonWeibull), Failure> {
    check_sample(sample, true)?;
    let logs: Vec<f64> = sample.iter().map(|y| log(*y)).collect();
    let likelihood = |model: PoissonWeibull| logs.iter().copied().map(model.ln_density()).sum::<f64>();
    let search = |start: PoissonWeibull, held: Held| {
        let at = |p: &[f64]| {
            let mut free = p.iter();
            let mut take = |given: Option<f64>, start: f64| {
                given.unwrap_or_else(|| start * free.next().map_or(1.0, |step| exp(*step)))
            };
            let rate = take(held.rate, start.rate);
            PoissonWeibull {
                rate,
                each: Weibull { shape: take(held.shape, start.each.shape), scale: take(held.scale, start.each.scale) },
            }
        };
        let cost = |p: &[f64]| {
            let model = at(p);
            // Below this rate the likelihood is the plain Weibull's, which is searched apart.
            let rate_allowed = held.rate.is_some() || (1e-3..GREATEST_RATE).contains(&model.rate);
            if rate_allowed && Weibull::SHAPE.holds(model.each.shape) { -likelihood(model) } else { f64::INFINITY }
        };
        let free = [held.rate, held.shape, held.scale].iter().filter(|given| given.is_none()).count();
        let best = if free == 0 { Vec::new() } else { minimise_simplex(cost, &vec![0.0; free])? };
        Some((at(&best), -cost(&best)))
    };
    let at_fixed_rate = held.rate.unwrap_or(0.0);
    let fixed = search(starting_model(&logs, at_fixed_rate, held), Held { rate: Some(at_fixed_rate), ..held });
    let from_likeliest = |rates: &[f64]| {
        let starts = rates.iter().filter(|_| held.rate.is_none()).map(|rate| starting_model(&logs, *rate, held));
        search(starts.max_by(|a, b| likelihood(*a).max(f64::MIN).total_cmp(&likelihood(*b).max(f64::MIN)))?, held)
    };
    let free = [from_likeliest(&[0.5, 1.0, 2.0, 4.0]), from_likeliest(&[8.0, 16.0, 32.0, 100.0, 1e3, 1e4])];
    let best = free.into_iter().chain([fixed]).flatten().max_by(|a, b| a.1.total_cmp(&b.1));
    let (model, log_likelihood) = best.ok_or(Failure::NoConvergence)?;
    let all = [
        ("rate", held.rate, model.rate),
        ("shape", held.shape, model.each.shape),
        ("scale", held.scale, model.each.scale),
    ];
    let parameters = all.iter().filter(|(_, given, _)| given.is_none()).map(|(name, _, value)| (*name, *value));
    let rate_at_edge = held.rate.is_none() && !(2e-3..0.99 * GREATEST_RATE).contains(&model.rate);
    let shape_at_edge = held.shape.is_none() && !(0.0505..990.0).contains(&model.each.shape);
    Ok((
        Fit::new(parameters.collect(), log_likelihood, model).bounded_if(rate_at_edge || shape_at_edge).checked()?,
        model,
    ))
}
