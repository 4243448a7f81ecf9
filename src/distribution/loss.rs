//! A loss distribution: its curve, with what is known exactly about it.

use super::trace::LEAST_CHANCE;
use super::{Curve, Layer};
use std::rc::Rc;

/// How a distribution ends, which decides the figures that exist.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tail {
    /// Never above this loss.
    Bounded(f64),
    /// E[exp(hX)] exists for h below this rate.
    Exponential(f64),
    /// Every moment exists, but no E[exp(hX)].
    Heavy,
    /// The chance falls as a power of the loss; moments exist below that power.
    Power(f64),
}

impl Tail {
    /// The tail of a sum or mixture; `bound` combines two upper bounds.
    pub fn with(self, other: Self, bound: fn(f64, f64) -> f64) -> Self {
        match (self, other) {
            (Self::Bounded(a), Self::Bounded(b)) => Self::Bounded(bound(a, b)),
            (Self::Power(a), Self::Power(b)) => Self::Power(a.min(b)),
            (Self::Exponential(a), Self::Exponential(b)) => Self::Exponential(a.min(b)),
            (Self::Power(a), _) | (_, Self::Power(a)) => Self::Power(a),
            (Self::Heavy, _) | (_, Self::Heavy) => Self::Heavy,
            (Self::Exponential(a), _) | (_, Self::Exponential(a)) => Self::Exponential(a),
        }
    }

    pub fn scaled(self, factor: f64) -> Self {
        match self {
            Self::Bounded(maximum) => Self::Bounded(maximum * factor),
            Self::Exponential(rate) => Self::Exponential(rate / factor),
            other => other,
        }
    }

    pub fn maximum(self) -> f64 {
        if let Self::Bounded(maximum) = self { maximum } else { f64::INFINITY }
    }

    pub fn has_moment(self, order: f64) -> bool {
        !matches!(self, Self::Power(power) if power <= order * (1.0 + 1e-12))
    }
}

/// log E[exp(hX)], and the mean of X when weighted by exp(hX).
#[derive(Clone, Copy, Debug)]
pub struct Tilted {
    pub log_mgf: f64,
    pub mean: f64,
}

/// How a loss that was worked out on a grid compares with what is known exactly.
#[derive(Clone, Copy, Debug, Default)]
pub struct Accuracy {
    pub grids: usize,
    pub points: usize,
    /// Relative errors of the grid's own moments, where exact ones exist.
    pub mean_error: Option<f64>,
    pub sd_error: Option<f64>,
    /// The probability beyond the widest grid, where the tail is extended by formula.
    pub off_grid: f64,
    /// The grid wanted more points than it may have.
    pub too_coarse: bool,
}

#[derive(Clone)]
pub struct Loss {
    pub curve: Curve,
    /// Infinite where it does not exist, as is the variance.
    pub mean: f64,
    pub variance: f64,
    pub tail: Tail,
    /// Chances below this are extrapolated or cut off. Zero when the whole curve is known.
    pub known_to: f64,
    pub accuracy: Option<Accuracy>,
    /// The tilt by formula, or from a sum's parts: it can rest on outcomes too rare for any curve or grid.
    pub tilt: Option<Rc<dyn Fn(f64) -> Option<Tilted>>>,
}

impl Loss {
    /// With no moments yet.
    pub(super) fn unmeasured(curve: Curve, tail: Tail) -> Self {
        let tail = if curve.end() == 0.0 { Tail::Bounded(0.0) } else { tail };
        let known_to = if matches!(tail, Tail::Bounded(_)) { 0.0 } else { LEAST_CHANCE };
        Self { mean: 0.0, variance: 0.0, curve, tail, known_to, accuracy: None, tilt: None }
    }

    /// With moments taken from the curve.
    pub fn new(curve: Curve, tail: Tail) -> Self {
        let mut loss = Self::unmeasured(curve, tail);
        loss.mean = loss.excess(0.0);
        loss.variance =
            if loss.tail.has_moment(2.0) { loss.curve.variance() + loss.beyond_end(2.0, 1.0) } else { f64::INFINITY };
        loss
    }

    /// A loss that ends where its curve does.
    pub fn bounded(curve: Curve) -> Self {
        let tail = Tail::Bounded(curve.end());
        Self::new(curve, tail)
    }

    pub fn fixed(loss: f64) -> Self {
        Self::bounded(Curve::fixed(loss))
    }

    pub fn with_moments(self, mean: f64, variance: f64) -> Self {
        Self { mean, variance: variance.max(0.0), ..self }
    }

    pub fn sd(&self) -> f64 {
        self.variance.sqrt()
    }

    /// For a power tail, the integral of S^exponent against x^order beyond the curve's end.
    pub fn beyond_end(&self, order: f64, exponent: f64) -> f64 {
        let Tail::Power(power) = self.tail else { return 0.0 };
        if !self.tail.has_moment(order / exponent) {
            return f64::INFINITY;
        }
        let end = self.curve.end();
        end.powf(order) * self.curve.reaches(end).powf(exponent) * order / (power * exponent - order)
    }

    /// E[max(X - floor, 0)].
    pub fn excess(&self, floor: f64) -> f64 {
        self.curve.excess(floor) + self.beyond_end(1.0, 1.0)
    }

    /// The mean of the worst `chance` of outcomes, splitting an atom.
    pub fn tail_mean(&self, chance: f64) -> f64 {
        let threshold = self.curve.at_chance(chance);
        threshold + self.excess(threshold) / chance
    }

    pub fn layer(&self, layer: Layer) -> Self {
        if layer.attachment == 0.0 && layer.limit >= self.tail.maximum() {
            return self.clone();
        }
        let curve = self.curve.layer(layer);
        let maximum = layer.pays(self.tail.maximum());
        let known = maximum.is_finite() && curve.reaches(maximum) > self.known_to;
        let tail = if maximum.is_finite() { Tail::Bounded(maximum) } else { self.tail };
        Self { known_to: if known { 0.0 } else { self.known_to }, accuracy: self.accuracy, ..Self::new(curve, tail) }
    }

    pub fn scaled(&self, factor: f64) -> Self {
        if factor == 1.0 {
            return self.clone();
        }
        if factor == 0.0 {
            return Self::fixed(0.0);
        }
        let tilt = self.tilt.clone().map(|tilt| -> Rc<dyn Fn(f64) -> Option<Tilted>> {
            Rc::new(move |h| tilt(h * factor).map(|tilted| Tilted { mean: tilted.mean * factor, ..tilted }))
        });
        Self {
            curve: self.curve.map(|point| (point.loss * factor, point.chance)),
            mean: self.mean * factor,
            variance: self.variance * factor * factor,
            tail: self.tail.scaled(factor),
            tilt,
            ..*self
        }
    }

    /// One of the losses, picked in proportion to its weight.
    pub fn mixture(parts: &[(f64, Loss)]) -> Self {
        let parts = parts.iter().filter(|part| part.0 > 0.0);
        let total: f64 = parts.clone().map(|part| part.0).sum();
        let average = |f: &dyn Fn(&Loss) -> f64| parts.clone().map(|(weight, loss)| weight / total * f(loss)).sum();
        let mean: f64 = average(&|loss| loss.mean);
        let variance =
            if mean.is_finite() { average(&|loss| loss.variance + (loss.mean - mean).powi(2)) } else { mean };
        let tail = parts.clone().fold(Tail::Bounded(0.0), |tail, part| tail.with(part.1.tail, f64::max));
        let curve = Curve::mixture(parts.clone().map(|(weight, loss)| (*weight, loss.curve.clone())));
        let known_to = average(&|loss| loss.known_to);
        Self { curve, mean, variance, tail, known_to, accuracy: None, tilt: None }
    }

    /// `measure` of the curve, unless it rests on chances too small to be known.
    pub fn settled(&self, measure: impl Fn(&Curve) -> Option<f64>) -> Option<f64> {
        let whole = measure(&self.curve).filter(|value| value.is_finite())?;
        if self.known_to == 0.0 {
            return Some(whole);
        }
        let known = measure(&self.curve.layer(Layer::up_to(self.curve.at_chance(self.known_to.powf(0.9)))))?;
        ((whole - known).abs() <= 5e-3 * whole.abs()).then_some(whole)
    }

    /// `None` where E[exp(hX)] is infinite, too large to hold, or not known.
    pub fn tilted(&self, h: f64) -> Option<Tilted> {
        let exists = match self.tail {
            Tail::Bounded(_) => true,
            Tail::Exponential(rate) => h < rate,
            Tail::Heavy | Tail::Power(_) => false,
        };
        let tilted = match &self.tilt {
            _ if !exists => return None,
            Some(tilt) => tilt(h)?,
            None => self.settled(|curve| Some(tilt(curve, h).mean)).map(|_| tilt(&self.curve, h))?,
        };
        (tilted.log_mgf.is_finite() && tilted.mean.is_finite()).then_some(tilted)
    }
}

fn tilt(curve: &Curve, h: f64) -> Tilted {
    // Large exponents are measured from the largest term; small ones keep their digits through expm1.
    let exponents = || curve.nodes().map(|(loss, probability)| (loss, h * loss + probability.ln()));
    let largest = exponents().map(|(_, exponent)| exponent).fold(f64::NEG_INFINITY, f64::max);
    let (total, moment) = exponents().fold((0.0, 0.0), |(total, moment), (loss, exponent)| {
        let weight = (exponent - largest).exp();
        (total + weight, moment + weight * loss)
    });
    let small = h * curve.end() < 500.0;
    let log_mgf = if small { curve.expect(|loss| (h * loss).exp_m1()).ln_1p() } else { largest + total.ln() };
    Tilted { log_mgf, mean: moment / total }
}
