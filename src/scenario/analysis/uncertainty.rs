//! 90% intervals, from resampling the record and fitting again.

use super::Case;
use crate::input::{Range, Result, limits};
use crate::numeric::generator;
use crate::numeric::statistics::{percentile, sample_variance, sorted};
use crate::pricing::Contract;
use crate::report::{Findings, Grid, Kind, significant};
use crate::risk::Stage;

/// Return periods that are always resampled, so that the chart's band has a shape.
const BAND_PERIODS: [f64; 5] = [2.0, 5.0, 10.0, 25.0, 100.0];

pub struct Intervals {
    /// What they were worked out for: the cover, the return periods and the number of resamples.
    made_for: (Contract, Vec<f64>, usize),
    pub(super) years: usize,
    failed: usize,
    /// (name, estimate, SD, interval).
    parameters: Vec<(&'static str, f64, f64, [f64; 2])>,
    pub(super) payout: Option<[f64; 2]>,
    losses: Vec<Option<[f64; 2]>>,
}

fn interval(values: impl Iterator<Item = f64>) -> Option<[f64; 2]> {
    let values = sorted(values.filter(|value| !value.is_nan()));
    (values.len() > 1).then(|| [0.05, 0.95].map(|share| percentile(&values, share)))
}

impl Intervals {
    pub(super) fn loss_at(&self, period: f64) -> Option<[f64; 2]> {
        self.losses[self.made_for.1.iter().position(|known| *known == period)?]
    }

    /// Out along the upper ends and back along the lower.
    pub(super) fn band(&self) -> Vec<(f64, f64)> {
        let ends = |end: usize| {
            self.made_for.1.iter().zip(&self.losses).filter_map(move |(period, ends)| Some((*period, (*ends)?[end])))
        };
        ends(1).chain(ends(0).rev()).collect()
    }
}

pub(super) fn resample<'a>(case: &Case, kept: &'a mut Option<Intervals>) -> Result<Option<&'a Intervals>> {
    let keys = case.inputs.root.section("uncertainty")?;
    keys.only(&["resamples"])?;
    let asked = keys.optional("resamples", Range::whole(20.0, limits::RESAMPLES as f64))?;
    let Some((resamples, resampler)) = asked.map(|count| count as usize).zip(case.model.resampler.as_ref()) else {
        return Ok(None);
    };
    if resampler.rows.saturating_mul(resamples) > limits::RESAMPLED_ROWS {
        return keys.refuse(
            "resamples",
            format!(
                "This record is too long to resample so often. Enter at most {}, or leave it blank.",
                limits::RESAMPLED_ROWS / resampler.rows
            ),
        );
    }
    let (contract, risk) = (&case.payout.contract, &case.model.risk);
    let mut periods = sorted(
        case.periods
            .iter()
            .copied()
            .chain(BAND_PERIODS)
            .chain(risk.gross().ranks.as_ref().map(|ranks| ranks.longest_period())),
    );
    periods.dedup();
    let made_for = (contract.clone(), periods, resamples);
    if kept.as_ref().is_some_and(|kept| kept.made_for == made_for) {
        return Ok(kept.as_ref());
    }
    let periods = &made_for.1;
    let draw = |index: usize| {
        (case.inputs.progress)(Stage::Resampling, index as f64 / resamples as f64);
        let (parameters, exposure) = (resampler.draw)(&mut generator(case.inputs.seed, index))?;
        Some((parameters, exposure.quick(contract, periods)))
    };
    let drawn: Vec<_> = (0..resamples).filter_map(draw).collect();
    // The quick method errs alike on every resample, so its error on the record itself is divided out.
    let (quick_payout, quick_losses) = risk.exposure.quick(contract, periods);
    let corrected = |ends: Option<[f64; 2]>, exact: f64, quick: f64| {
        let correction = Some(exact / quick).filter(|ratio| (0.8..1.25).contains(ratio)).unwrap_or(1.0);
        ends.map(|ends| ends.map(|end| end * correction))
    };
    let loss = |(at, period): (usize, &f64)| {
        corrected(
            interval(drawn.iter().filter_map(|(_, (_, losses))| losses[at])),
            risk.gross().at_period(*period)?,
            quick_losses[at]?,
        )
    };
    let parameter = |(at, (name, estimate)): (usize, &(&'static str, f64))| {
        let values: Vec<f64> = drawn.iter().map(|(parameters, _)| parameters[at]).collect();
        Some((*name, *estimate, sample_variance(&values).sqrt(), interval(values.into_iter())?))
    };
    Ok(Some(kept.insert(Intervals {
        years: resampler.years,
        failed: resamples - drawn.len(),
        parameters: resampler.parameters.iter().enumerate().filter_map(parameter).collect(),
        payout: corrected(interval(drawn.iter().map(|(_, (payout, _))| *payout)), case.payout.loss.mean, quick_payout),
        losses: periods.iter().enumerate().map(loss).collect(),
        made_for,
    })))
}

pub(super) fn describe(case: &Case, intervals: Option<&Intervals>, findings: &mut Findings) {
    let Some(intervals) = intervals else {
        match &case.model.resampler {
            None if case.inputs.root.get("uncertainty")["resamples"].is_number() => {
                findings.warn(
                    "nothing-to-resample",
                    "This risk is given, not estimated from a record, so resampling cannot say how sure it is.",
                );
            }
            Some(resampler) if resampler.years < 100 && case.quote.is_some() => {
                findings.warn("short-record", format!("The answer rests on {} years of data and is shown without a range. Turn on resampling to see how sure it is.", resampler.years));
            }
            _ => {}
        }
        return;
    };
    for (end, (suffix, word)) in [("low", "lower"), ("high", "upper")].into_iter().enumerate() {
        findings.add(
            format!("expected_payout_{suffix}"),
            format!("Expected payout, {word} end of 90%"),
            Kind::Loss,
            intervals.payout.map(|ends| ends[end]),
        );
        for (name, _, _, ends) in &intervals.parameters {
            findings.add(
                format!("fit_{name}_{suffix}"),
                format!("Fitted {name}, {word} end of 90%"),
                Kind::Number,
                ends[end],
            );
        }
    }
    intervals.parameters.iter().for_each(|(name, _, sd, _)| {
        findings.add(format!("fit_{name}_sd"), format!("Standard error of the fitted {name}"), Kind::Number, *sd)
    });
    if !intervals.parameters.is_empty() {
        let each = || intervals.parameters.iter();
        let table = Grid::new("parameters", "Fitted parameters, with 90% intervals")
            .with("name", "Parameter", Kind::Text, each().map(|parameter| parameter.0))
            .with("estimate", "Estimate", Kind::Number, each().map(|parameter| parameter.1))
            .with("low", "From", Kind::Number, each().map(|parameter| parameter.3[0]))
            .with("high", "To", Kind::Number, each().map(|parameter| parameter.3[1]))
            .with("sd", "Standard error", Kind::Number, each().map(|parameter| parameter.2));
        findings.tables.push(table);
    }
    let resamples = intervals.made_for.2;
    findings.accuracy.push(format!(
        "The 90% intervals come from {} resamples of the record, with seed {}. They do not allow for a wrong family or a changing climate.",
        significant(resamples as f64, 9),
        case.inputs.seed
    ));
    if intervals.years < 100 {
        findings.assume("With a short record, resampled 90% intervals are too narrow, mostly at the upper end.");
    }
    if 20 * intervals.failed > resamples {
        findings.warn("resamples-failed", format!("{} of the {resamples} resamples could not be fitted and are left out, so the intervals are too narrow.", intervals.failed));
    }
}
