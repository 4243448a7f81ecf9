//! The part of a loss that falls in a layer.

use super::Curve;
use super::atoms::SAME_LOSS;

/// `limit` in excess of `attachment`. An unlimited layer has an infinite limit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Layer {
    pub attachment: f64,
    pub limit: f64,
}

impl Layer {
    pub const WHOLE: Self = Self { attachment: 0.0, limit: f64::INFINITY };

    pub fn up_to(limit: f64) -> Self {
        Self { attachment: 0.0, limit }
    }

    pub fn exhaustion(self) -> f64 {
        self.attachment + self.limit
    }

    pub fn pays(self, loss: f64) -> f64 {
        if loss <= self.attachment * (1.0 + SAME_LOSS) { 0.0 } else { (loss - self.attachment).min(self.limit) }
    }

    /// The one layer that pays what `outer` does on what this pays.
    pub fn then(self, outer: Self) -> Self {
        Self { attachment: self.attachment + outer.attachment, limit: outer.pays(self.limit) }
    }

    /// The same layer, measured in units `factor` times as large.
    pub fn per(self, factor: f64) -> Self {
        Self { attachment: self.attachment / factor, limit: self.limit / factor }
    }
}

impl Curve {
    pub fn layer(&self, layer: Layer) -> Self {
        let (bottom, top) = (layer.attachment * (1.0 + SAME_LOSS), layer.exhaustion() * (1.0 - SAME_LOSS));
        let above = &self.points()[self.points().partition_point(|point| point.loss <= bottom)..];
        let inside = above.iter().take_while(|point| point.loss < top);
        let start = (0.0, self.passes(layer.attachment));
        let end = layer.limit.is_finite().then(|| (layer.limit, self.reaches(layer.exhaustion())));
        let inside = inside.map(|point| (point.loss - layer.attachment, point.chance));
        Self::through(std::iter::once(start).chain(inside).chain(end))
    }
}
