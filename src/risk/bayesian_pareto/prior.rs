//! The gamma prior of the tail shape: given, or matched to earlier estimates as in the paper's Appendix C.

use crate::distribution::family::Gamma;
use crate::findings::{Findings, Style, significant};
use crate::keys::{Range, Result, keys, limits};
use crate::numeric::statistics::{mean, sample_variance};
use crate::risk::assessment::Account;

const SHAPE: Range = Range::between(0.01, 1e5);

keys! {
    /// An area whose least, expected and greatest damage are all known.
    pub(super) struct Reference = "reference-area" {
        name: &'a serde_json::Value = text(),
        minimum: f64 = amount().positive(),
        expected: f64 = amount().positive(),
        maximum: f64 = amount().positive(),
    }
    pub(super) struct PriorKeys = "prior" {
        shape: Option<f64> = number(SHAPE),
        scale: f64 = number(Range::between(1e-5, 100.0)).or(1),
        estimates: Option<Vec<f64>> = list(number(Range::between(0.01, 100.0)), limits::LIST),
        match_mean: bool = flag().or(false),
    }
}

impl Reference<'_> {
    pub fn check(&self) -> Result<()> {
        self.keys.above_minimum("expected", self.expected, self.minimum)?;
        self.keys.above("maximum", self.maximum, self.expected, say!("bayesian-pareto-the-expected-damage")).map(drop)
    }
}

/// A prior that was matched to earlier estimates.
pub(super) struct Matched {
    prior: Gamma,
    estimates: Vec<f64>,
}

/// (mean / SD)², the shape of the gamma with these values' relative spread.
fn matched_shape(values: &[f64]) -> f64 {
    mean(values).powi(2) / sample_variance(values)
}

pub(super) fn of(keys: &PriorKeys, references: &[Reference]) -> Result<(Gamma, Option<Matched>)> {
    keys.keys.not_both("shape", "estimates")?;
    let estimates: Vec<f64> = match (keys.shape, &keys.estimates) {
        (Some(shape), _) => return Ok((Gamma { shape, scale: keys.scale }, None)),
        (None, Some(estimates)) => estimates.clone(),
        (None, None) if references.is_empty() => return Err(keys.keys.needed("shape", SHAPE)),
        (None, None) => {
            references.iter().map(|area| matched_shape(&[area.minimum, area.expected, area.maximum])).collect()
        }
    };

    let shape = matched_shape(&estimates);
    if !SHAPE.holds(shape) {
        return keys.keys.refuse("estimates", say!("bayesian-pareto-prior-needs-least"));
    }
    let prior = Gamma { shape, scale: if keys.match_mean { mean(&estimates) / shape } else { keys.scale } };
    Ok((prior, Some(Matched { prior, estimates })))
}

impl Account for Matched {
    fn describe(&self, _: &Style, findings: &mut Findings) {
        let (own_mean, count) = (self.prior.shape * self.prior.scale, self.estimates.len());
        let [shape, scale, average] =
            [self.prior.shape, self.prior.scale, mean(&self.estimates)].map(|value| significant(value, 4));
        findings.work(
            say!("bayesian-pareto-prior-tail-shape"),
            say!("bayesian-pareto-gamma", shape, scale),
            say!("bayesian-pareto-shape-mean-sd", count),
        );
        if !(0.5..2.0).contains(&(own_mean / mean(&self.estimates))) {
            let mean = significant(own_mean, 3);
            findings.warn("prior-off-centre", say!("bayesian-pareto-scale-prior-mean", scale, mean, average));
        }
    }
}
