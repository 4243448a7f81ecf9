//! The premium principles, and the expenses that go on top.

use super::Wang;
use crate::distribution::{Curve, Loss, Tail};
use crate::findings::{Style, significant};
use crate::keys::{Range, Result, Section};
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
}

type Key = (&'static str, Range);

const LOADING: Key = ("loading", Range::between(0.0, 1e12).called("a loading of zero or more, such as 0.2"));
const LEVEL: Key = ("level", Range::LEVEL);

impl Principle {
    pub const NAMED: [(&str, Principle); 11] = [
        ("expected-value", Self::ExpectedValue),
        ("variance", Self::Variance),
        ("standard-deviation", Self::StandardDeviation),
        ("esscher", Self::Esscher),
        ("proportional-hazard", Self::ProportionalHazard),
        ("wang", Self::Wang),
        ("zero-utility", Self::ZeroUtility),
        ("swiss", Self::Swiss),
        ("dutch", Self::Dutch),
        ("tvar", Self::Tvar),
        ("cost-of-capital", Self::CostOfCapital),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMED[self as usize].0
    }

    pub fn title(self) -> &'static str {
        [
            "Expected value",
            "Variance",
            "Standard deviation",
            "Esscher",
            "Proportional hazard",
            "Wang",
            "Zero utility",
            "Swiss",
            "Dutch",
            "Tail average (TVaR)",
            "Cost of capital",
        ][self as usize]
    }

    /// Its main parameter, and its second if it has one.
    pub(crate) fn keys(self) -> (Key, Option<Key>) {
        match self {
            Self::ExpectedValue | Self::Variance | Self::StandardDeviation => (LOADING, None),
            Self::Esscher => (("tilt", Range::AMOUNT), None),
            Self::ProportionalHazard => (("exponent", Range::between(0.01, 1.0)), None),
            Self::Wang => (("shift", Range::between(-5.0, 5.0)), None),
            Self::ZeroUtility => (("risk_aversion", Range::AMOUNT), Some(("wealth", Range::POSITIVE))),
            Self::Swiss => (("power", Range::between(1.0, 20.0)), Some(("share", Range::SHARE))),
            Self::Dutch => (LOADING, Some(("threshold", Range::between(0.0, 1e6)))),
            Self::Tvar => (LEVEL, None),
            Self::CostOfCapital => (("rate", Range::SHARE), Some(LEVEL)),
        }
    }
}

/// A principle with its parameters.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Price {
    pub principle: Principle,
    pub main: f64,
    pub second: Option<f64>,
}

impl Price {
    pub const fn new(principle: Principle, main: f64, second: Option<f64>) -> Self {
        Self { principle, main, second }
    }

    pub(crate) fn read(section: &Section) -> Result<Self> {
        let principle = section.choice("principle", &Principle::NAMED)?;
        let ((key, range), second) = principle.keys();
        section.only(&["principle", key].into_iter().chain(second.map(|(key, _)| key)).collect::<Vec<_>>())?;
        let second = match second {
            Some((key, range)) if principle == Principle::ZeroUtility => section.optional(key, range)?,
            other => other.map(|(key, range)| section.number(key, range)).transpose()?,
        };
        Ok(Self { principle, main: section.number(key, range)?, second })
    }

    /// "loading 0.2".
    pub fn settings(&self) -> String {
        let ((key, _), second) = self.principle.keys();
        let pairs = [Some((key, self.main)), second.map(|(key, _)| key).zip(self.second)];
        let each = pairs
            .into_iter()
            .flatten()
            .map(|(key, value)| format!("{} {}", key.replace('_', " "), significant(value, 6)));
        each.collect::<Vec<_>>().join(", ")
    }

    pub fn label(&self) -> String {
        format!("{}, {}", self.principle.title(), self.settings())
    }

    /// `None` where the premium is infinite, or rests on a part of the tail that is not known.
    pub fn premium(&self, payout: &Loss) -> Option<f64> {
        let (mean, main, second) =
            (Some(payout.mean).filter(|mean| mean.is_finite())?, self.main, self.second.unwrap_or(0.0));
        let unloaded = main == 0.0 && self.principle != Principle::Tvar;
        let premium = match self.principle {
            _ if unloaded || mean == 0.0 => mean,
            Principle::ExpectedValue => (1.0 + main) * mean,
            Principle::Variance => mean + main * payout.variance,
            Principle::StandardDeviation => mean + main * payout.sd(),
            Principle::Esscher => payout.tilted(main)?.mean,
            Principle::ProportionalHazard => {
                let area = |curve: &Curve| curve.slices().map(|(chance, width)| width * chance.powf(main)).sum::<f64>();
                with_tail(payout, |curve| Some(area(curve) + payout.beyond_end(1.0, main)))?
            }
            Principle::Wang => Wang::new(payout).premium(main)?,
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

    /// The formula, with the payout's own numbers in it.
    pub fn formula(&self, payout: &Loss, style: &Style) -> String {
        let (mean, main, second) = (style.loss(payout.mean), significant(self.main, 6), self.second.unwrap_or(0.0));
        match self.principle {
            Principle::ExpectedValue => format!("(1 + {main}) × {mean}"),
            Principle::Variance => format!("{mean} + {main} × variance of {}", significant(payout.variance, 4)),
            Principle::StandardDeviation => format!("{mean} + {main} × {}", style.loss(payout.sd())),
            Principle::Esscher => format!("E[X exp({main} X)] ÷ E[exp({main} X)]"),
            Principle::ProportionalHazard => format!("∫ S(x)^{main} dx"),
            Principle::Wang => format!("∫ Φ(Φ⁻¹(S(x)) + {main}) dx"),
            Principle::ZeroUtility if self.second.is_none() => format!("log E[exp({main} X)] ÷ {main}"),
            Principle::ZeroUtility => {
                format!("H with E[u({0} + H − X)] = u({0}), at relative risk aversion {main}", style.loss(second))
            }
            Principle::Swiss => {
                format!("H with E[max(X − {second} H, 0)^{main}] = ({} H)^{main}", significant(1.0 - second, 6))
            }
            Principle::Dutch => format!(
                "{mean} + {main} × {}, the expected payout above {second} × {mean}",
                style.loss(payout.excess(second * payout.mean))
            ),
            Principle::Tvar => format!("mean of the worst {} of years", style.percent(1.0 - self.main)),
            Principle::CostOfCapital => {
                format!("{mean} + {main} × ({} − {mean})", style.loss(payout.tail_mean(1.0 - second)))
            }
        }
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

/// What is added to a premium to run and place the cover.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Expenses {
    pub fixed: f64,
    /// A share of the premium for the risk.
    pub rate: f64,
    /// A share of the final premium.
    pub brokerage: f64,
}

impl Expenses {
    pub(crate) fn read(section: &Section) -> Result<Self> {
        section.only(&["fixed", "rate", "brokerage"])?;
        Ok(Self {
            fixed: section.number_or("fixed", Range::AMOUNT, 0.0)?,
            rate: section.number_or("rate", Range::SHARE, 0.0)?,
            brokerage: section.number_or("brokerage", Range::between(0.0, 0.9).called("a share from 0 to 0.9"), 0.0)?,
        })
    }

    pub fn running(&self, premium: f64) -> f64 {
        self.fixed + self.rate * premium
    }

    pub fn gross(&self, premium: f64) -> f64 {
        (premium + self.running(premium)) / (1.0 - self.brokerage)
    }
}
