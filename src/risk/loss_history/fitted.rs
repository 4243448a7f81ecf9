//! A loss record with a fitted tail: losses up to the threshold stay as recorded, and those above follow a family.

use super::History;
use crate::distribution::family::to_loss;
use crate::distribution::{Count, Curve, Detail, Layer, Loss};
use crate::findings::Findings;
use crate::fit::{Family, Fit, fit};
use crate::keys::{Range, Result, Section};
use crate::numeric::Generator;
use crate::numeric::statistics::{mean, sample_variance, sorted};
use crate::pricing::Exposure;
use crate::risk::fitting::{self, Fitted};
use crate::risk::{Context, Model, Resample, Resampler, frequency_severity};
use rand_distr::{Distribution, Poisson};

const RIVALS: [Family; 6] =
    [Family::Exponential, Family::Gamma, Family::Lognormal, Family::Weibull, Family::Pareto, Family::Gpd];
/// In a resample, the recorded losses are drawn in at most this many groups of neighbours.
const GROUPS: usize = 200;

struct Sample {
    /// `None` keeps every loss as recorded.
    family: Option<Family>,
    threshold: f64,
    /// (loss, how many) up to the threshold, and each loss above it.
    body: Vec<(f64, f64)>,
    tail: Vec<f64>,
    count: Count,
    yearly_counts: Vec<f64>,
}

pub(super) fn build(risk: &Section, history: History, mut findings: Findings, context: &Context) -> Result<Model> {
    let keys = risk.section("fit")?;
    keys.only(&["family", "threshold", "counts"])?;
    let families: Vec<(&str, Option<Family>)> =
        Family::NAMED.iter().map(|(name, family)| (*name, Some(*family))).chain([("recorded", None)]).collect();
    let family = keys.choice("family", &families)?;
    let threshold = keys.number_or("threshold", Range::AMOUNT, 0.0)?;
    let by_year = history.by_year();
    // Yearly totals are one loss a year, whose size is fitted; events also have a count.
    let losses = if history.has_events {
        sorted(history.events.iter().map(|event| event.1))
    } else {
        sorted(by_year.iter().map(|year| year.1))
    };
    let (body, tail) = losses.split_at(if family.is_some() {
        losses.partition_point(|loss| *loss <= threshold)
    } else {
        losses.len()
    });
    let yearly_counts: Vec<f64> = by_year.iter().map(|year| year.0).collect();
    let count = count(risk, &keys, &yearly_counts, &history, &mut findings)?;
    let sample = Sample {
        family,
        threshold,
        body: body.iter().map(|loss| (*loss, 1.0)).collect(),
        tail: tail.to_vec(),
        count,
        yearly_counts,
    };

    let culprit = if keys.has("threshold") { "threshold" } else { "family" };
    let fitted = family
        .map(|family| fit(family, tail, Some(threshold)))
        .transpose()
        .map_err(|failure| keys.error(culprit, failure.explain()))?;
    let mut rivals = None;
    if let (Some(family), Some(fit)) = (family, &fitted) {
        let per_year = count.mean() * tail.len() as f64 / losses.len() as f64;
        Fitted { sorted: tail, fit, per_year, axis: ("Loss", crate::findings::Kind::Loss) }
            .describe(family.title(), &mut findings);
        let exposure = |fit: &Fit| sample.exposure(count, size(&sample.body, Some((fit, tail.len())), Detail::Medium));
        rivals = fitting::rivals(tail, Some(threshold), &RIVALS, family, exposure);
        if threshold > 0.0 {
            findings.assume(format!(
                "Losses up to {} stay as recorded; the {} above it follow the fitted curve.",
                context.style.loss(threshold),
                tail.len()
            ));
        }
    }
    let size = size(&sample.body, fitted.as_ref().map(|fit| (fit, tail.len())), Detail::Fine);
    let model = if history.has_events {
        frequency_severity::model(count, size, findings, context.style)
    } else {
        Model::new(sample.exposure(count, size), findings)
    };
    let groups = sample.body.chunks(sample.body.len().div_ceil(GROUPS).max(1));
    let grouped = Sample {
        body: groups
            .map(|group| (group.iter().map(|loss| loss.0).sum::<f64>() / group.len() as f64, group.len() as f64))
            .collect(),
        ..sample
    };
    let resampler = Resampler {
        years: history.years.len(),
        rows: 30 * tail.len() + GROUPS,
        parameters: fitted.map(|fit| fit.parameters).unwrap_or_default(),
        draw: Box::new(move |generator| grouped.resampled(generator)),
    };
    Ok(Model { observed: Some(history.record().totals(Layer::WHOLE)), resampler: Some(resampler), rivals, ..model })
}

const ONE_A_YEAR: Count = Count::Binomial { trials: 1.0, probability: 1.0 };

fn count(risk: &Section, keys: &Section, yearly: &[f64], history: &History, findings: &mut Findings) -> Result<Count> {
    let clustered = keys.option("counts", &[("poisson", false), ("negative-binomial", true)])?.unwrap_or(false);
    let trend = risk.number_or("frequency_trend", Range::YEARLY_CHANGE, 0.0)?;
    if !history.has_events {
        let refusal = "Yearly totals do not say how many events there were. Remove this trend, or use a trend in size.";
        return if trend == 0.0 { Ok(ONE_A_YEAR) } else { risk.refuse("frequency_trend", refusal) };
    }
    // The maximum-likelihood rate in the last year, when each earlier year's was smaller by the trend.
    let levels: Vec<f64> = history.years.iter().map(|year| (1.0 + trend).powi(year - history.last())).collect();
    let rate = yearly.iter().sum::<f64>() / levels.iter().sum::<f64>();
    if !Range::between(1e-9, Count::MOST).holds(rate) {
        return risk.refuse(
            "frequency_trend",
            "This gives a number of events a year that is out of range. Check the trend and the years.",
        );
    }
    if trend != 0.0 {
        findings.assume(format!(
            "The number of events has changed by {}% a year, and is taken at the last year’s level.",
            crate::findings::significant(100.0 * trend, 3)
        ));
    }
    let pearson = || {
        yearly.iter().zip(&levels).map(|(count, level)| (count - rate * level).powi(2) / (rate * level)).sum::<f64>()
    };
    let excess =
        if trend == 0.0 { sample_variance(yearly) / mean(yearly) } else { pearson() / (yearly.len() - 1) as f64 } - 1.0;
    if clustered && excess > 1e-6 && excess < 1e5 {
        findings.assume("The number of events a year is negative binomial, with the record’s mean and variance.");
        return Ok(Count::NegativeBinomial { mean: rate, excess });
    }
    if clustered {
        findings.warn(
            "counts-not-clustered",
            "The yearly counts vary no more than chance would make them, so Poisson counts are used.",
        );
    } else if excess > 3.0 * (2.0 / yearly.len() as f64).sqrt() {
        findings.warn("counts-clustered", "The number of events varies between years more than Poisson counts allow, so bad years are understated. Try negative binomial counts or a trend.");
    }
    findings.assume("The number of events a year is Poisson.");
    Ok(Count::Poisson { mean: rate })
}

fn size(body: &[(f64, f64)], tail: Option<(&Fit, usize)>, detail: Detail) -> Loss {
    let recorded: f64 = body.iter().map(|group| group.1).sum();
    let atoms = body.iter().map(|(loss, number)| (*loss, number / recorded)).collect();
    let fitted = tail.map(|(fit, number)| (number as f64, to_loss(fit.distribution.as_ref(), detail)));
    Loss::mixture(&[(recorded, Loss::bounded(Curve::of_atoms(atoms)))].into_iter().chain(fitted).collect::<Vec<_>>())
}

impl Sample {
    fn exposure(&self, count: Count, size: Loss) -> Exposure {
        if self.count == ONE_A_YEAR {
            Exposure::Single { loss: size, is_total: true }
        } else {
            Exposure::Compound { count, size }
        }
    }

    /// Each loss comes a Poisson number of times, so the number of events is as uncertain as their size.
    fn resampled(&self, generator: &mut Generator) -> Resample {
        let body: Option<Vec<(f64, f64)>> = self
            .body
            .iter()
            .map(|(loss, number)| Some((*loss, Poisson::new(*number).ok()?.sample(generator))))
            .collect();
        let (body, once) = (body?, Poisson::new(1.0).ok()?);
        let tail: Vec<f64> =
            self.tail.iter().flat_map(|loss| std::iter::repeat_n(*loss, once.sample(generator) as usize)).collect();
        let fitted = self.family.map(|family| fit(family, &tail, Some(self.threshold))).transpose().ok()?;
        let events =
            |body: &[(f64, f64)], tail: &[f64]| body.iter().map(|group| group.1).sum::<f64>() + tail.len() as f64;
        let count = match self.count {
            Count::Poisson { mean } => {
                Count::Poisson { mean: mean * events(&body, &tail) / events(&self.body, &self.tail) }
            }
            Count::NegativeBinomial { mean: rate, excess } => {
                let change = mean(&fitting::resample(&self.yearly_counts, generator)) / mean(&self.yearly_counts);
                Count::NegativeBinomial { mean: rate * change, excess }
            }
            one => one,
        };
        let size = size(&body, fitted.as_ref().map(|fit| (fit, tail.len())), Detail::Coarse);
        Some((fitted.as_ref().map(fitting::values_of).unwrap_or_default(), self.exposure(count, size)))
    }
}
