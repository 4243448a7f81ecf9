//! Likelihoods of yearly maxima.

use super::{Failure, Fit, check_sample, likelihood};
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

pub fn fit_poisson_weibull(sample: &[f64], held: Held) -> Result<(Fit, PoissonWeibull), Failure> {
    check_sample(sample, true)?;
    let plain = likelihood::weibull(sample, 0.0).checked()?.parameters;
    let search = |held: Held| {
        let at = |p: &[f64]| {
            let mut free = p.iter();
            let mut take = |given: Option<f64>, start: f64| {
                given.unwrap_or_else(|| start * free.next().map_or(1.0, |step| exp(*step)))
            };
            let rate = take(held.rate, 1.0);
            PoissonWeibull {
                rate,
                each: Weibull { shape: take(held.shape, plain[0].1), scale: take(held.scale, plain[1].1) },
            }
        };
        let cost = |p: &[f64]| {
            let model = at(p);
            // Below this rate the likelihood is the plain Weibull's, which is searched apart.
            let rate_allowed = held.rate.is_some() || (1e-3..GREATEST_RATE).contains(&model.rate);
            if !rate_allowed || !Weibull::SHAPE.holds(model.each.shape) {
                return f64::INFINITY;
            }
            -sample.iter().map(|y| model.ln_density(*y)).sum::<f64>()
        };
        let free = [held.rate, held.shape, held.scale].iter().filter(|given| given.is_none()).count();
        let best = if free == 0 { Vec::new() } else { minimise_simplex(cost, &vec![0.0; free])? };
        Some((at(&best), -cost(&best)))
    };
    let no_rate = held.rate.is_none().then(|| search(Held { rate: Some(0.0), ..held })).flatten();
    let best = search(held).into_iter().chain(no_rate).max_by(|a, b| a.1.total_cmp(&b.1));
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
