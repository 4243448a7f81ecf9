//! What is believed about one area's tail shape after its observed floods.

use super::areas::Area;
use crate::distribution::family::Gamma;
use crate::numeric::{gauss_nodes, minimise_line};

pub(super) struct Posterior {
    /// The conjugate result: Gamma(a + n, 1 / (1/b + sum of log(x / minimum))).
    gamma: Gamma,
    /// For the bounded likelihood: the number of floods and log(maximum / minimum).
    bounded: Option<(f64, f64)>,
}

impl Posterior {
    pub fn new(prior: Gamma, area: &Area, bounded: bool) -> Self {
        let floods = area.observed.len() as f64;
        let logs: f64 = area.observed.iter().map(|damage| (damage / area.minimum).ln()).sum();
        let gamma = Gamma { shape: prior.shape + floods, scale: 1.0 / (1.0 / prior.scale + logs) };
        Self { gamma, bounded: bounded.then(|| (floods, (area.maximum / area.minimum).ln())) }
    }

    pub fn of_prior(gamma: Gamma) -> Self {
        Self { gamma, bounded: None }
    }

    /// The posterior, if it is a gamma.
    pub fn conjugate(&self) -> Option<Gamma> {
        self.bounded.is_none().then_some(self.gamma)
    }

    /// The log of the density of t = log(shape), but for a constant. Bounding divides each flood's density by
    /// 1 - (minimum / maximum)^shape.
    fn ln_weight(&self, t: f64) -> f64 {
        let bounding = self.bounded.map_or(0.0, |(floods, span)| floods * (-(-t.exp() * span).exp_m1()).ln());
        self.gamma.shape * t - t.exp() / self.gamma.scale - bounding
    }

    /// (log shape, weight) in panels that widen away from the peak, and the log of the density's normaliser.
    fn quadrature(&self) -> (Vec<(f64, f64)>, f64) {
        let centre = (self.gamma.shape * self.gamma.scale).ln();
        let peak = minimise_line(|t| -self.ln_weight(t), centre - 25.0, centre + 1.0, 14);
        let top = self.ln_weight(peak);
        let mut nodes = Vec::new();
        for (direction, widening) in [(1.0, 1.2), (-1.0, 2.0)] {
            let (mut from, mut width) = (peak, (2.0 / self.gamma.shape.sqrt()).min(1.2));
            while self.ln_weight(from) > top - 22.0 && from > -40.0 {
                let to = from + direction * width;
                nodes.extend(
                    gauss_nodes(from.min(to), from.max(to))
                        .map(|(t, weight)| (t, weight * (self.ln_weight(t) - top).exp())),
                );
                (from, width) = (to, width * widening);
            }
            // Below here the shape is as good as zero and the weight falls exponentially: its integral is one node.
            let slope = self.ln_weight(from + 1.0) - self.ln_weight(from);
            nodes.extend((from <= -40.0 && slope > 0.0).then(|| (from, (self.ln_weight(from) - top).exp() / slope)));
        }
        let total: f64 = nodes.iter().map(|node| node.1).sum();
        (nodes.into_iter().map(|(t, weight)| (t, weight / total)).collect(), top + total.ln())
    }

    /// (shape, probability).
    pub fn nodes(&self) -> Vec<(f64, f64)> {
        self.quadrature().0.into_iter().filter(|node| node.1 > 1e-11).map(|(t, weight)| (t.exp(), weight)).collect()
    }

    pub fn mean(&self) -> f64 {
        self.conjugate().map_or_else(
            || self.nodes().iter().map(|(shape, weight)| shape * weight).sum(),
            |gamma| gamma.shape * gamma.scale,
        )
    }

    pub fn density(&self) -> impl Fn(f64) -> f64 {
        let normaliser = self.quadrature().1;
        move |shape: f64| (self.ln_weight(shape.ln()) - normaliser).exp() / shape
    }
}
