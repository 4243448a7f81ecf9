//! The parameters that a sample leaves possible.
//!
//! Priors are flat in a location and in the log of a scale. For a family of only those two, on the value or on its
//! logarithm, the intervals for any quantile then hold the truth exactly as often as they say. Above a threshold, some
//! families flatten into a Pareto at one edge. There the prior is tapered, or that edge would take all the weight.

use super::chain::{Chain, Point};
use super::likelihood::{LEAST_SURVIVAL, logs};
use super::{Family, Fit};
use crate::distribution::family::{Above, Continuous, Gamma, Gev, Gpd, Lognormal, Pareto, Weibull};
use crate::numeric::statistics::{mean, variance};
use crate::numeric::{Generator, normal, sum_ln_1p};
use libm::{exp, expm1, log};
use std::rc::Rc;

const IMPOSSIBLE: f64 = f64::NEG_INFINITY;

/// One curve that the sample allows.
pub struct Drawn {
    /// In the order of the fit's.
    pub parameters: Vec<f64>,
    pub distribution: Rc<dyn Continuous>,
}

pub struct Posterior {
    chain: Chain,
    curve: Box<dyn Fn(Point) -> Drawn>,
    threshold: Option<f64>,
}

/// A posterior over offsets from the best fit: its log density, and the curve at each.
pub(super) struct Surface {
    ln_density: Rc<dyn Fn(Point) -> f64>,
    curve: Box<dyn Fn(Point) -> Drawn>,
}

impl Surface {
    pub fn new<D: Continuous + 'static>(
        at: impl Fn(Point) -> D + Copy + 'static,
        parameters: impl Fn(&D) -> Vec<f64> + 'static,
        ln_density: impl Fn(D) -> f64 + 'static,
    ) -> Self {
        let curve = move |point| {
            let distribution = at(point);
            Drawn { parameters: parameters(&distribution), distribution: Rc::new(distribution) }
        };
        Self { ln_density: Rc::new(move |point| ln_density(at(point))), curve: Box::new(curve) }
    }

    pub fn explored(self, fit: &Fit, points: usize, threshold: Option<f64>, generator: &mut Generator) -> Posterior {
        let chain = Chain::new(self.ln_density, fit.parameters.len(), (2.0 / points as f64).sqrt(), generator);
        Posterior { chain, curve: self.curve, threshold }
    }
}

impl Posterior {
    /// `fit` is that of `family` to `sample` above `threshold`.
    pub fn of(family: Family, fit: &Fit, sample: &[f64], threshold: Option<f64>, generator: &mut Generator) -> Self {
        let (best, floor) = (fit.values(), threshold.unwrap_or(0.0));
        let surface = match family {
            Family::Exponential => exponential(best[0], sample.len() as f64, floor),
            Family::Gamma => gamma(Gamma { shape: best[0], scale: best[1] }, sample, floor),
            Family::Lognormal => lognormal((best[0], best[1]), sample, floor),
            Family::Weibull => weibull((best[0], best[1]), sample, floor),
            Family::Pareto => pareto(best[0], best.get(1).copied(), sample, floor),
            Family::Gpd => gpd((best[0], best[1]), sample, floor),
            Family::Gev | Family::Gumbel => gev((best[0], best[1], best.get(2).copied()), sample, threshold),
        };
        surface.explored(fit, sample.len(), threshold, generator)
    }

    pub fn draw(&mut self, generator: &mut Generator) -> Drawn {
        let mut drawn = (self.curve)(self.chain.draw(generator));
        if let Some(threshold) = self.threshold.filter(|threshold| *threshold > drawn.distribution.support().0) {
            drawn.distribution = Rc::new(Above::new(drawn.distribution, threshold));
        }
        drawn
    }
}

fn exponential(best: f64, count: f64, floor: f64) -> Surface {
    let at = move |p: Point| Gpd { location: floor, scale: best * exp(p[0]), shape: 0.0 };
    Surface::new(at, |curve| vec![curve.scale], move |curve| -count * (log(curve.scale) + best / curve.scale))
}

fn gamma(best: Gamma, sample: &[f64], floor: f64) -> Surface {
    let (count, average, mean_log) = (sample.len() as f64, mean(sample), mean(&logs(sample)));
    let at = move |p: Point| {
        let shape = best.shape * exp(p[0]);
        Gamma { shape, scale: best.scale * (best.shape + 1.0) / (shape + 1.0) * exp(p[1] / (best.shape + 1.0).sqrt()) }
    };
    let ln_density = move |curve @ Gamma { shape, scale }: Gamma| {
        let recorded = if Gamma::SHAPE.holds(shape) && scale.is_normal() { curve.survival(floor) } else { 0.0 };
        let each = (shape - 1.0) * mean_log - average / scale - libm::lgamma(shape) - shape * log(scale);
        let prior = log(shape / (shape + floor / scale));
        if recorded > LEAST_SURVIVAL { count * (each - log(recorded)) + prior } else { IMPOSSIBLE }
    };
    Surface::new(at, |curve| vec![curve.shape, curve.scale], ln_density)
}

/// In standard units y, the log of a loss has the density exp(slope y - (sharpness y)² / 2), and those two are walked.
fn lognormal((mu, sigma): (f64, f64), sample: &[f64], floor: f64) -> Surface {
    let logs = logs(sample);
    let (count, centre, spread) = (sample.len() as f64, mean(&logs), variance(&logs).sqrt());
    let at = move |p: Point| {
        let (slope, sharpness) = ((mu - centre) * spread / (sigma * sigma) + p[0], spread / sigma + p[1]);
        Lognormal { mu: centre + slope * spread / (sharpness * sharpness), sigma: spread / sharpness }
    };
    let ln_density = move |Lognormal { mu, sigma }| {
        let from_floor = (mu - log(floor)) / sigma;
        let recorded = normal::cdf(from_floor);
        let each = -log(sigma * recorded) - (spread * spread + (centre - mu).powi(2)) / (2.0 * sigma * sigma);
        // Roughly the cube of the SD of the logs that pass the floor.
        let prior = 3.0 * log(sigma) - 1.5 * log(1.0 + from_floor.min(0.0).powi(2));
        if Lognormal::SIGMA.holds(sigma) && recorded > LEAST_SURVIVAL { count * each + prior } else { IMPOSSIBLE }
    };
    Surface::new(at, |curve| vec![curve.mu, curve.sigma], ln_density)
}

/// The shape is walked, and the hazard between the floor and the sample's geometric mean.
fn weibull((shape, scale): (f64, f64), sample: &[f64], floor: f64) -> Surface {
    let logs = logs(sample);
    let (count, centre) = (sample.len() as f64, mean(&logs));
    let above_floor = move |shape: f64| -expm1(shape * (log(floor) - centre));
    let ln_hazard = shape * (centre - log(scale)) + log(above_floor(shape));
    let at = move |p: Point| {
        let shape = shape * exp(p[0]);
        Weibull { shape, scale: exp(centre - (ln_hazard + p[1] - log(above_floor(shape))) / shape) }
    };
    let ln_density = move |Weibull { shape, scale }| {
        let (ln_scale, prior) = (log(scale), 2.0 * log(above_floor(shape)) - log(shape));
        let at_floor = exp(shape * (log(floor) - ln_scale));
        let hazards: f64 = logs.iter().map(|x| exp(shape * (x - ln_scale)) - at_floor).sum();
        let allowed = Weibull::SHAPE.holds(shape) && exp(-at_floor) > LEAST_SURVIVAL;
        if allowed { count * (log(shape) + shape * (centre - ln_scale)) - hazards + prior } else { IMPOSSIBLE }
    };
    Surface::new(at, |curve| vec![curve.shape, curve.scale], ln_density)
}

/// A fitted minimum can only lie below the `smallest` loss.
fn pareto(shape: f64, smallest: Option<f64>, sample: &[f64], floor: f64) -> Surface {
    let (count, mean_log) = (sample.len() as f64, mean(&logs(sample)));
    let at = move |p: Point| Pareto {
        shape: shape * exp(p[0]),
        minimum: smallest.map_or(floor, |smallest| smallest * exp(-p[1].abs() / (shape * count.sqrt()))),
    };
    let ln_density = move |Pareto { shape, minimum }| {
        if Pareto::SHAPE.holds(shape) { count * (log(shape) - shape * (mean_log - log(minimum))) } else { IMPOSSIBLE }
    };
    let parameters = move |curve: &Pareto| [curve.shape].into_iter().chain(smallest.and(Some(curve.minimum))).collect();
    Surface::new(at, parameters, ln_density)
}

fn gpd((shape, scale): (f64, f64), sample: &[f64], floor: f64) -> Surface {
    let excesses: Vec<f64> = sample.iter().map(|x| x - floor).collect();
    let (count, top) = (sample.len() as f64, excesses.iter().copied().fold(0.0, f64::max));
    let at = move |p: Point| Gpd { location: floor, scale: scale * exp(p[1]), shape: shape + p[0] };
    let ln_density = move |Gpd { scale, shape, .. }| {
        if !(-1.0..10.0).contains(&shape) || !(1e-12..1e12).contains(&(1.0 + shape * top / scale)) {
            return IMPOSSIBLE;
        }
        -count * log(scale) - (1.0 + 1.0 / shape) * sum_ln_1p(&excesses, shape / scale)
    };
    Surface::new(at, |curve| vec![curve.shape, curve.scale], ln_density)
}

/// With no shape it is the Gumbel.
fn gev((location, scale, shape): (f64, f64, Option<f64>), sample: &[f64], threshold: Option<f64>) -> Surface {
    let sample = sample.to_vec();
    let at = move |p: Point| Gev {
        location: location + scale * p[0],
        scale: scale * exp(p[1]),
        shape: shape.map_or(0.0, |shape| shape + p[2]),
    };
    let parameters = move |gev: &Gev| [gev.location, gev.scale].into_iter().chain(shape.and(Some(gev.shape))).collect();
    Surface::new(at, parameters, move |gev| -super::extremes::gev_cost(&gev, &sample, threshold) * sample.len() as f64)
}
