//! The premium principles.

use super::Wang;
use super::distortion::Distortion;
use crate::distribution::{Curve, Loss, Tail};

use crate::numeric::root;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Principle {
    ExpectedValue,
    Variance,
    StandardDeviation,
    Esscher,
    ProportionalHazard,
    Wang,
    ZeroUtility,
    Swiss,
    Dutch,
    Tvar,
    CostOfCapital,
    /// The market curve at some percentile.
    Market,
    /// A distortion through the user's own points.
    Distortion,
}

/// A principle with its parameters.
#[derive(Clone, Debug, PartialEq)]
pub struct Price {
    pub principle: Principle,
    pub main: f64,
    pub second: Option<f64>,
    /// For the one principle whose parameter is no number.
    pub distortion: Option<Distortion>,
}

impl Price {
    pub const fn new(principle: Principle, main: f64, second: Option<f64>) -> Self {
        Self { principle, main, second, distortion: None }
    }

    /// `None` where the premium is infinite, or rests on a part of the tail that is not known. The market's price
    /// needs its bonds, so `Market::costs` gives that.
    pub fn premium(&self, payout: &Loss) -> Option<f64> {
        let (mean, main, second) =
            (Some(payout.mean).filter(|mean| mean.is_finite())?, self.main, self.second.unwrap_or(0.0));
        let unloaded = main == 0.0 && !matches!(self.principle, Principle::Tvar | Principle::Distortion);
        let premium = match self.principle {
            _ if unloaded || mean == 0.0 => mean,
            Principle::Market => return None,
            Principle::ExpectedValue => (1.0 + main) * mean,
            Principle::Variance => mean + main * payout.variance,
            Principle::StandardDeviation => mean + main * payout.sd(),
            Principle::Esscher => payout.tilted(main)?.mean,
            Principle::ProportionalHazard => {
                let area = |curve: &Curve| curve.slices().map(|(chance, width)| width * chance.powf(main)).sum::<f64>();
                with_tail(payout, |curve| Some(area(curve) + payout.beyond_end(1.0, main)))?
            }
            Principle::Wang => Wang::new(payout).premium(main)?,
            Principle::Distortion => self.distortion.as_ref()?.premium(payout),
            Principle::ZeroUtility => match self.second {
                Some(wealth) => constant_relative_aversion(payout, main, wealth)?,
                None => payout.tilted(main)?.log_mgf / main,
            },
            Principle::Swiss => with_tail(payout, |curve| swiss(payout, curve, main, second))?,
            Principle::Dutch => mean + main * payout.excess(second * mean),
            Principle::Tvar => payout.tail_mean(1.0 - main),
            Principle::CostOfCapital => mean + main * (payout.tail_mean(1.0 - second) - mean),
        };
        Some(premium).filter(|premium| premium.abs() < 1e150)
    }
}

/// A power tail is finished by formula; any other must be known far enough.
fn with_tail(payout: &Loss, measure: impl Fn(&Curve) -> Option<f64>) -> Option<f64> {
    if matches!(payout.tail, Tail::Power(_)) { measure(&payout.curve) } else { payout.settled(measure) }
}

/// The root of E[max(X - share H, 0)^power] = ((1 - share) H)^power.
fn swiss(payout: &Loss, curve: &Curve, power: f64, share: f64) -> Option<f64> {
    if power == 1.0 && share == 0.0 {
        return Some(payout.mean);
    }
    if share == 1.0 {
        return Some(payout.tail.maximum());
    }
    let beyond = Some(payout.beyond_end(power, 1.0)).filter(|beyond| beyond.is_finite())?;
    let gap = |premium: f64| {
        let scale = (1.0 - share) * premium;
        let excess = curve.layer(crate::distribution::Layer { attachment: share * premium, limit: f64::INFINITY });
        (excess.expect(|loss| (loss / scale).powf(power)) + if beyond > 0.0 { beyond / scale.powf(power) } else { 0.0 })
            .ln()
    };
    let high = std::iter::successors(Some(2.0 * payout.mean), |high| Some(high * 4.0))
        .take(200)
        .find(|high| gap(*high) <= 0.0)?;
    root(gap, high / 8.0, high)
}

/// The root of E[u(wealth + H - X)] = u(wealth), with u(w) = (w^(1 - aversion) - 1) / (1 - aversion).
fn constant_relative_aversion(payout: &Loss, aversion: f64, wealth: f64) -> Option<f64> {
    // No utility is defined once wealth is gone, so the payout must have a bound.
    let maximum = Some(payout.tail.maximum()).filter(|maximum| maximum.is_finite())?;
    let utility = |gain: f64| {
        let log = (gain / wealth).max(-1.0).ln_1p();
        if aversion == 1.0 { log } else { ((1.0 - aversion) * log).exp_m1() / (1.0 - aversion) }
    };
    payout.settled(|curve| {
        let expected = |premium: f64| curve.expect(|loss| utility(premium - loss));
        let least = (0.5 * payout.mean).max(maximum - wealth);
        root(expected, least, maximum)
    })
}
