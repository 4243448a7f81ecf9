//! Wang's transform: the integral of Phi(Phi^-1(S) + shift).

use crate::distribution::{Curve, Layer, Loss, Tail};
use crate::numeric::{normal, root};

/// A payout with its normal scores taken once, so that many shifts can be priced.
pub struct Wang<'a> {
    loss: &'a Loss,
    /// (score, width) for each slice of the curve.
    slices: Vec<(f64, f64)>,
    /// How many slices lie where the curve is known.
    known: usize,
}

impl<'a> Wang<'a> {
    pub fn new(loss: &'a Loss) -> Self {
        let curve: Curve =
            if loss.curve.points().len() > 3000 { loss.curve.thinned(1e-7) } else { loss.curve.layer(Layer::WHOLE) };
        let known = curve.slices().take_while(|(chance, _)| *chance > 10.0 * loss.known_to).count();
        Self { loss, slices: curve.slices().map(|(chance, width)| (normal::quantile(chance), width)).collect(), known }
    }

    /// The premium, and the part of it that rests on an extrapolated tail.
    fn parts(&self, shift: f64) -> (f64, f64) {
        let area =
            |slices: &[(f64, f64)]| slices.iter().map(|(score, width)| width * normal::cdf(score + shift)).sum::<f64>();
        let (known, mut beyond) = (area(&self.slices[..self.known]), area(&self.slices[self.known..]));
        if let (Tail::Power(power), Some((score, _))) = (self.loss.tail, self.slices.last()) {
            // Past the curve's end the shifted chance still falls as a power, though a smaller one.
            let decay = power * (score + shift) / score - 1.0;
            beyond += self.loss.curve.end() * normal::cdf(score + shift) / decay.max(0.0);
        }
        (known + beyond, beyond)
    }

    pub fn premium(&self, shift: f64) -> Option<f64> {
        if shift == 0.0 {
            return Some(self.loss.mean).filter(|mean| mean.is_finite());
        }
        let (premium, extrapolated) = self.parts(shift);
        (self.loss.mean.is_finite() && premium.is_finite() && extrapolated <= 5e-3 * premium).then_some(premium)
    }

    /// The shift that gives `premium`, if any does.
    pub fn implied_shift(&self, premium: f64) -> Option<f64> {
        if premium <= 0.0 || premium >= self.loss.tail.maximum() || self.loss.variance == 0.0 {
            return None;
        }
        let gap = |shift: f64| (self.parts(shift).0 / premium).ln();
        root(gap, -1.0, 2.0)
            .or_else(|| root(gap, -12.0, 12.0))
            .filter(|shift| self.premium(*shift).is_some() && gap(*shift).abs() < 1e-6)
    }
}
