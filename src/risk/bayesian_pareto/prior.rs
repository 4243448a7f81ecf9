//! The gamma prior of the tail shape: given, or matched to earlier estimates as in the paper's Appendix C.

use crate::distribution::family::Gamma;
use crate::findings::{Findings, significant};
use crate::keys::{Range, Result, Section, limits};
use crate::numeric::statistics::{mean, sample_variance};

/// An area whose least, expected and greatest damage are all known.
pub(super) struct Reference {
    pub minimum: f64,
    pub expected: f64,
    pub maximum: f64,
}

const SHAPE: Range = Range::between(0.01, 1e5);
const SCALE: Range = Range::between(1e-5, 100.0);

pub(super) fn references(risk: &Section) -> Result<Vec<Reference>> {
    let read = |area: &Section| {
        area.only(&["name", "minimum", "expected", "maximum"])?;
        let minimum = area.number("minimum", Range::POSITIVE)?;
        let expected = area.above("expected", Range::POSITIVE, minimum, "the minimum")?;
        Ok(Reference {
            minimum,
            expected,
            maximum: area.above("maximum", Range::POSITIVE, expected, "the expected damage")?,
        })
    };
    risk.sections("reference_areas", limits::LIST)?.iter().map(read).collect()
}

/// (mean / SD)², the shape of the gamma with these values' relative spread.
fn matched_shape(values: &[f64]) -> f64 {
    mean(values).powi(2) / sample_variance(values)
}

pub(super) fn read(risk: &Section, references: &[Reference], findings: &mut Findings) -> Result<Gamma> {
    let prior = risk.section("prior")?;
    prior.only(&["shape", "scale", "estimates", "match_mean"])?;
    prior.not_both("shape", "estimates")?;
    let scale = prior.number_or("scale", SCALE, 1.0)?;
    if prior.has("shape") || (!prior.has("estimates") && references.is_empty()) {
        return Ok(Gamma { shape: prior.number("shape", SHAPE)?, scale });
    }
    let estimates = if prior.has("estimates") {
        prior.numbers("estimates", limits::LIST, Range::between(0.01, 100.0))?
    } else {
        references.iter().map(|area| matched_shape(&[area.minimum, area.expected, area.maximum])).collect()
    };
    let shape = matched_shape(&estimates);
    if !SHAPE.holds(shape) {
        return prior.refuse("estimates", "A prior needs at least two earlier estimates, or reference areas, that differ. Add some, or give its shape directly.");
    }
    let scale = if prior.flag("match_mean")? { mean(&estimates) / shape } else { scale };
    let [a, b, average] = [shape, scale, mean(&estimates)].map(|value| significant(value, 4));
    findings.work(
        "Prior of the tail shape",
        format!("Gamma({a}, {b})"),
        format!("Its shape is (mean ÷ SD)² of {} earlier estimates.", estimates.len()),
    );
    if !(0.5..2.0).contains(&(shape * scale / mean(&estimates))) {
        let message = format!(
            "With the scale at {b}, the prior’s mean is {}, far from the estimates’ {average}. Choose to match the mean.",
            significant(shape * scale, 3)
        );
        findings.warn("prior-off-centre", message);
    }
    Ok(Gamma { shape, scale })
}
