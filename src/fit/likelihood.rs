//! Likelihoods of positive losses recorded above a floor: the product of f(x) / S(floor).
//!
//! Each is reduced to a closed form, a profile in one variable, or a few sums that are taken once.

use super::Fit;
use crate::distribution::family::{Continuous, Gamma, Gpd, Lognormal, Pareto, Weibull};
use crate::numeric::statistics::{mean, variance};
use crate::numeric::{minimise_line, minimise_simplex, normal, sum_ln_1p};
use libm::{exp, expm1, log};

/// Below this, S(floor) is too near underflow for the fitted tail to be followed.
pub(super) const LEAST_SURVIVAL: f64 = 1e-200;

pub(super) fn logs(sample: &[f64]) -> Vec<f64> {
    sample.iter().map(|value| log(*value)).collect()
}

pub(super) fn exponential(sample: &[f64], floor: f64) -> Fit {
    let scale = mean(sample) - floor;
    let log_likelihood = -(sample.len() as f64) * (log(scale) + 1.0);
    Fit::new(vec![("mean", scale)], log_likelihood, Gpd { location: floor, scale, shape: 0.0 })
}

/// With no floor, the smallest loss is fitted as the minimum.
pub(super) fn pareto(sample: &[f64], floor: f64) -> Option<Fit> {
    let minimum = if floor > 0.0 { floor } else { sample.iter().copied().fold(f64::INFINITY, f64::min) };
    let mean_log = mean(&logs(sample));
    let shape = Some(1.0 / (mean_log - log(minimum))).filter(|shape| Pareto::SHAPE.holds(*shape))?;
    let mut parameters = vec![("shape", shape)];
    parameters.extend((floor <= 0.0).then_some(("minimum", minimum)));
    Some(Fit::new(parameters, sample.len() as f64 * (log(shape) - 1.0 - mean_log), Pareto { shape, minimum }))
}

pub(super) fn lognormal(sample: &[f64], floor: f64) -> Option<Fit> {
    let logs = logs(sample);
    let (centre, spread) = (mean(&logs), variance(&logs).sqrt());
    let parameters = |p: &[f64]| (centre + spread * p[0], spread * exp(p[1]));
    let cost = |p: &[f64]| {
        let (mu, sigma) = parameters(p);
        let recorded = if floor > 0.0 { normal::cdf((mu - log(floor)) / sigma) } else { 1.0 };
        let squares = (spread * spread + (centre - mu).powi(2)) / (2.0 * sigma * sigma);
        let allowed = Lognormal::SIGMA.holds(sigma) && recorded > LEAST_SURVIVAL;
        if allowed { centre + log(sigma * std::f64::consts::TAU.sqrt() * recorded) + squares } else { f64::INFINITY }
    };
    let best = if floor > 0.0 { minimise_simplex(cost, &[0.0, 0.0])? } else { vec![0.0, 0.0] };
    let (mu, sigma) = parameters(&best);
    let fit = Fit::new(vec![("mu", mu), ("sigma", sigma)], -cost(&best) * sample.len() as f64, Lognormal { mu, sigma });
    let remote = normal::cdf((mu - log(floor)) / sigma) < 1e3 * LEAST_SURVIVAL;
    Some(fit.bounded_if(remote || !Lognormal::SIGMA.holds(sigma * 1.01)))
}

pub(super) fn gamma(sample: &[f64], floor: f64) -> Option<Fit> {
    let (average, mean_log) = (mean(sample), mean(&logs(sample)));
    let cost = |gamma: &Gamma| {
        let recorded = Some(gamma.survival(floor)).filter(|chance| *chance > LEAST_SURVIVAL).map_or(f64::INFINITY, log);
        let Gamma { shape, scale } = *gamma;
        libm::lgamma(shape) + shape * log(scale) - (shape - 1.0) * mean_log + average / scale + recorded
    };
    let at_shape = |log_shape: f64| {
        let with = |log_ratio: f64| Gamma { shape: exp(log_shape), scale: average * exp(log_ratio - log_shape) };
        // With no floor the fitted mean is the sample's; a floor can only lower it.
        with(if floor > 0.0 { minimise_line(|ratio| cost(&with(ratio)), -14.0, 0.0, 8) } else { 0.0 })
    };
    let best = at_shape(minimise_line(|log_shape| cost(&at_shape(log_shape)), log(1e-3), log(1e5), 8));
    let (log_likelihood, at_boundary) = (-cost(&best) * sample.len() as f64, !(1.01e-3..0.99e5).contains(&best.shape));
    Some(Fit::new(vec![("shape", best.shape), ("scale", best.scale)], log_likelihood, best).bounded_if(at_boundary))
}

/// For a given shape k, scale^k is the mean of x^k - floor^k.
pub(super) fn weibull(sample: &[f64], floor: f64) -> Fit {
    let logs = logs(sample);
    let (mean_log, top) = (mean(&logs), logs.iter().copied().fold(f64::NEG_INFINITY, f64::max));
    let log_scale = |shape: f64| {
        let powers = logs.iter().map(|x| exp(shape * (x - top))).sum::<f64>() / logs.len() as f64;
        top + log(powers - exp(shape * (log(floor) - top))) / shape
    };
    let cost = |shape: f64| shape * (log_scale(shape) - mean_log) - log(shape) + mean_log + 1.0;
    let shape = exp(minimise_line(|log_shape| cost(exp(log_shape)), log(0.05), log(1000.0), 7));
    let scale = exp(log_scale(shape));
    Fit::new(vec![("shape", shape), ("scale", scale)], -cost(shape) * sample.len() as f64, Weibull { shape, scale })
        .bounded_if(!(0.0505..990.0).contains(&shape))
}

/// For a given ratio t = shape / scale, the shape is the mean of log(1 + t y) over the excesses y (Grimshaw, 1993).
pub(super) fn gpd(sample: &[f64], floor: f64) -> Fit {
    let excesses: Vec<f64> = sample.iter().map(|x| x - floor).collect();
    let top = excesses.iter().copied().fold(0.0, f64::max);
    let at = |position: f64| {
        let ratio = expm1(if position == 0.0 { 1e-9 } else { position }) / top;
        let shape = sum_ln_1p(&excesses, ratio) / sample.len() as f64;
        Gpd { location: floor, scale: shape / ratio, shape }
    };
    // Below a shape of -1 the likelihood grows without limit and means nothing.
    let cost =
        |gpd: &Gpd| if gpd.shape > -1.0 && gpd.shape < 10.0 { log(gpd.scale) + gpd.shape + 1.0 } else { f64::MAX };
    let position = minimise_line(|position| cost(&at(position)), -9.0, 23.0, 14);
    let best = at(position);
    let (log_likelihood, at_boundary) = (-cost(&best) * sample.len() as f64, best.shape < -0.95 || position < -8.9);
    Fit::new(vec![("shape", best.shape), ("scale", best.scale)], log_likelihood, best).bounded_if(at_boundary)
}
