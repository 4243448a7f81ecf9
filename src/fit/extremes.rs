//! Likelihoods of yearly maxima.

use super::chain::Point;
use super::posterior::Surface;
use super::{Failure, Fit, Posterior, check_sample};
use crate::distribution::family::{Continuous, Gev, Gpd, PoissonWeibull, Weibull};
use crate::numeric::statistics::{mean, variance};
use crate::numeric::{Generator, minimise_simplex, root};
use libm::{exp, expm1, log};

/// Minus the log-likelihood, for each value.
pub(super) fn gev_cost(gev: &Gev, sample: &[f64], threshold: Option<f64>) -> f64 {
    if gev.shape <= -1.0 || gev.shape > 5.0 {
        return f64::INFINITY;
    }
    let each = sample.iter().map(|x| {
        let hazard = Gpd::hazard(gev.shape, (x - gev.location) / gev.scale);
        (1.0 + gev.shape) * hazard + exp(-hazard)
    });
    let recorded = threshold.map_or(1.0, |threshold| gev.survival(threshold));
    let recorded = if recorded > 1e-12 { log(recorded) } else { f64::INFINITY };
    each.sum::<f64>() / sample.len() as f64 + log(gev.scale) + recorded
}

/// The generalised extreme value distribution or, without `free_shape`, the Gumbel.
pub(super) fn gev(sample: &[f64], threshold: Option<f64>, free_shape: bool) -> Option<Fit> {
    let (centre, spread) = (mean(sample), variance(sample).sqrt());
    let at = |p: &[f64]| Gev {
        location: centre + spread * p[0],
        scale: spread * exp(p[1]),
        shape: p.get(2).copied().unwrap_or(0.0),
    };
    let cost = |p: &[f64]| gev_cost(&at(p), sample, threshold) - log(spread);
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

/// Below this, the likelihood is as good as the plain Weibull's.
const LEAST_RATE: f64 = 1e-3;
const GREATEST_RATE: f64 = 1e6;

/// The losses that, at `rate`, give about the sample's centre and spread, keeping whatever is held.
fn starting_losses(logs: &[f64], rate: f64, held: Held) -> Weibull {
    let unit = PoissonWeibull { rate, each: Weibull { shape: 1.0, scale: 1.0 } };
    let [low, middle, high] = [0.8, 0.55, 0.2].map(|chance| log(unit.at_chance(chance)));
    let shape = held.shape.unwrap_or(((high - low) / (1.6 * variance(logs).sqrt())).clamp(0.06, 900.0));
    Weibull { shape, scale: held.scale.unwrap_or(exp(mean(logs) - middle / shape)) }
}

/// The model with these Weibull losses and the given or else the likeliest rate, and its log-likelihood.
///
/// The rate enters only as n log(rate / (1 - exp(-rate))) - rate x the sum of S(y), so it is found without the sample.
fn profile(logs: &[f64], each: Weibull, rate: Option<f64>) -> (PoissonWeibull, f64) {
    let (count, ln_scale) = (logs.len() as f64, log(each.scale));
    let (mut weibull, mut survivals) = (count * log(each.shape), 0.0);
    for ln_y in logs {
        let ln_hazard = each.shape * (ln_y - ln_scale);
        let hazard = exp(ln_hazard);
        (weibull, survivals) = (weibull + ln_hazard - ln_y - hazard, survivals + exp(-hazard));
    }
    let slope = |rate: f64| 1.0 / rate - 1.0 / expm1(rate) - survivals / count;
    let rate = rate.unwrap_or_else(|| match slope(LEAST_RATE) > 0.0 {
        true => root(slope, LEAST_RATE, (2.0 * count / survivals).min(GREATEST_RATE)).unwrap_or(GREATEST_RATE),
        false => 0.0,
    });
    let events = if rate == 0.0 { 1.0 } else { rate / -expm1(-rate) };
    (PoissonWeibull { rate, each }, weibull + count * log(events) - rate * survivals)
}

/// With the scale free, the likelihood often has one peak at a rate of zero and another far from it. A search starts
/// from the likeliest of each of these groups of rates.
const STARTING_RATES: [&[f64]; 3] = [&[0.0], &[0.5, 1.0, 2.0, 4.0], &[8.0, 16.0, 32.0, 100.0, 1e3, 1e4]];

pub fn fit_poisson_weibull(sample: &[f64], held: Held) -> Result<(Fit, PoissonWeibull), Failure> {
    check_sample(sample, true)?;
    let logs: Vec<f64> = sample.iter().map(|y| log(*y)).collect();
    let likelier =
        |a: &(PoissonWeibull, f64), b: &(PoissonWeibull, f64)| a.1.max(f64::MIN).total_cmp(&b.1.max(f64::MIN));
    let search = |rates: &[f64]| {
        let starts = rates.iter().map(|rate| profile(&logs, starting_losses(&logs, *rate, held), held.rate));
        let start = starts.max_by(likelier)?.0.each;
        let at = |p: &[f64]| {
            let mut free = p.iter();
            let mut take = |given: Option<f64>, start: f64| {
                given.unwrap_or_else(|| start * free.next().map_or(1.0, |step| exp(*step)))
            };
            profile(
                &logs,
                Weibull { shape: take(held.shape, start.shape), scale: take(held.scale, start.scale) },
                held.rate,
            )
        };
        let cost = |p: &[f64]| match at(p) {
            (model, likelihood) if Weibull::SHAPE.holds(model.each.shape) => -likelihood,
            _ => f64::INFINITY,
        };
        let free = [held.shape, held.scale].iter().filter(|given| given.is_none()).count();
        Some(at(&if free == 0 { Vec::new() } else { minimise_simplex(cost, &vec![0.0; free])? }))
    };
    let best = match held {
        Held { rate: Some(rate), .. } => search(&[rate]),
        Held { scale: Some(_), .. } => search(&STARTING_RATES.concat()),
        _ => STARTING_RATES.into_iter().filter_map(search).max_by(likelier),
    };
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

/// At each rate, the log of the worst loss has a location and a scale. Those are walked, with log(1 + rate), whose prior
/// falls away slowly: the likelihood hardly tells one large rate from another.
pub fn poisson_weibull_posterior(
    sample: &[f64],
    held: Held,
    (fit, best): (&Fit, PoissonWeibull),
    generator: &mut Generator,
) -> Posterior {
    let logs: Vec<f64> = sample.iter().map(|y| log(*y)).collect();
    let centre_and_spread = |rate: f64| {
        let unit = PoissonWeibull { rate, each: Weibull { shape: 1.0, scale: 1.0 } };
        (log(unit.at_chance(0.5)), log(unit.at_chance(0.2) / unit.at_chance(0.8)))
    };
    let (best_centre, best_spread) = centre_and_spread(best.rate);

    let at = move |point: Point| {
        let mut free = point.into_iter();
        let mut step = || free.next().unwrap_or(0.0);
        let rate = held.rate.unwrap_or_else(|| expm1((libm::log1p(best.rate) + step()).abs()));
        let (centre, spread) = centre_and_spread(rate);
        let shape = held.shape.unwrap_or_else(|| best.each.shape * spread / best_spread * exp(step()));
        let moved = |step: f64| best.each.scale * exp((best_centre + step) / best.each.shape - centre / shape);
        PoissonWeibull { rate, each: Weibull { shape, scale: held.scale.unwrap_or_else(|| moved(step())) } }
    };
    let parameters = move |model: &PoissonWeibull| {
        let all = [(held.rate, model.rate), (held.shape, model.each.shape), (held.scale, model.each.scale)];
        all.into_iter().filter(|(given, _)| given.is_none()).map(|(_, value)| value).collect()
    };
    let ln_density =
        move |PoissonWeibull { rate, each }| match rate <= GREATEST_RATE && Weibull::SHAPE.holds(each.shape) {
            true => profile(&logs, each, Some(rate)).1 - libm::log1p(rate) / 2.0,
            false => f64::NEG_INFINITY,
        };
    Surface::new(at, parameters, ln_density).explored(fit, sample.len(), None, generator)
}
