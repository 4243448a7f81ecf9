//! A loss record with a fitted tail: losses up to the threshold stay as recorded, and those above follow a family.

use super::account::{Counted, FittedTail};
use super::declared::{Counts, FitKeys, Keys};
use super::history::History;
use crate::distribution::family::to_loss;
use crate::distribution::{Count, Curve, Detail, Layer, Loss};
use crate::fit::{Family, Fit, fit};
use crate::keys::{Range, Result};
use crate::numeric::Generator;
use crate::numeric::statistics::{mean, sample_variance, sorted};
use crate::pricing::Exposure;
use crate::risk::assessment::{Account, Assessment, Resample, Resampler};
use crate::risk::fitting::{self, Fitted, Measured};
use crate::risk::frequency_severity::compounded;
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

pub(super) fn assess(
    (keys, fit_keys): (&Keys, &FitKeys),
    history: &History,
    account: impl Account + 'static,
) -> Result<Assessment> {
    let (sample, counted) = Sample::of((keys, fit_keys), history)?;
    let (count, threshold, tail) = (sample.count, sample.threshold, &sample.tail);
    let culprit = if fit_keys.keys.has("threshold") { "threshold" } else { "family" };
    let fitted = sample.family.map(|family| fit(family, tail, Some(threshold))).transpose();
    let fitted = fitted.map_err(|failure| fit_keys.keys.error(culprit, failure.explain()))?;

    let exposure = |fit: &Fit| sample.exposure(count, size(&sample.body, Some((fit, tail.len())), Detail::Medium));
    let rivals = sample.family.and_then(|family| fitting::rivals(tail, Some(threshold), &RIVALS, family, exposure));
    let per_year = count.mean() * tail.len() as f64 / (tail.len() + sample.body.len()) as f64;
    let described = |fit: Fit| FittedTail {
        fitted: Fitted::new(tail.clone(), fit, sample.family, per_year, Measured::Loss),
        threshold,
    };
    let account = (account, (counted, fitted.clone().map(described)));

    let size = size(&sample.body, fitted.as_ref().map(|fit| (fit, tail.len())), Detail::Fine);
    let assessment = if history.has_events {
        compounded(count, size, account)
    } else {
        Assessment::new(sample.exposure(count, size), account)
    };
    let (rows, grouped) = (30 * tail.len() + GROUPS, sample.grouped());
    let resampler = Resampler {
        years: history.years.len(),
        rows,
        parameters: fitted.map(|fit| fit.parameters).unwrap_or_default(),
        draw: Box::new(move |generator| grouped.resampled(generator)),
    };
    Ok(Assessment {
        observed: Some(history.record().totals(Layer::WHOLE)),
        resampler: Some(resampler),
        rivals,
        ..assessment
    })
}

const ONE_A_YEAR: Count = Count::Binomial { trials: 1.0, probability: 1.0 };

fn count(keys: &Keys, family: Counts, yearly: &[f64], history: &History) -> Result<(Count, Option<Counted>)> {
    let trend = keys.frequency_trend;
    if !history.has_events {
        let refusal = say!("loss-history-yearly-totals-do");
        return if trend == 0.0 { Ok((ONE_A_YEAR, None)) } else { keys.keys.refuse("frequency_trend", refusal) };
    }

    // The maximum-likelihood rate in the last year, when each earlier year's was smaller by the trend.
    let levels: Vec<f64> = history.years.iter().map(|year| (1.0 + trend).powi(year - history.last())).collect();
    let rate = yearly.iter().sum::<f64>() / levels.iter().sum::<f64>();
    if !Range::between(1e-9, Count::MOST).holds(rate) {
        return keys.keys.refuse("frequency_trend", say!("loss-history-gives-number-events"));
    }

    let pearson = || {
        yearly.iter().zip(&levels).map(|(count, level)| (count - rate * level).powi(2) / (rate * level)).sum::<f64>()
    };
    let excess =
        if trend == 0.0 { sample_variance(yearly) / mean(yearly) } else { pearson() / (yearly.len() - 1) as f64 } - 1.0;
    let asked_for_clusters = family == Counts::NegativeBinomial;
    let is_negative_binomial = asked_for_clusters && excess > 1e-6 && excess < 1e5;
    let is_mismatched =
        if asked_for_clusters { !is_negative_binomial } else { excess > 3.0 * (2.0 / yearly.len() as f64).sqrt() };
    let count = if is_negative_binomial {
        Count::NegativeBinomial { mean: rate, excess }
    } else {
        Count::Poisson { mean: rate }
    };
    Ok((count, Some(Counted { trend, is_negative_binomial, is_mismatched, asked_for_clusters })))
}

fn size(body: &[(f64, f64)], tail: Option<(&Fit, usize)>, detail: Detail) -> Loss {
    let recorded: f64 = body.iter().map(|group| group.1).sum();
    let atoms = body.iter().map(|(loss, number)| (*loss, number / recorded)).collect();
    let fitted = tail.map(|(fit, number)| (number as f64, to_loss(fit.distribution.as_ref(), detail)));
    Loss::mixture(&[(recorded, Loss::bounded(Curve::of_atoms(atoms)))].into_iter().chain(fitted).collect::<Vec<_>>())
}

impl Sample {
    fn of((keys, fit): (&Keys, &FitKeys), history: &History) -> Result<(Self, Option<Counted>)> {
        let family = Family::NAMED.into_iter().find(|(name, _)| *name == fit.family).map(|(_, family)| family);
        let (yearly_counts, totals): (Vec<f64>, Vec<f64>) = history.by_year().into_iter().unzip();
        let (count, counted) = count(keys, fit.counts, &yearly_counts, history)?;

        // Yearly totals are one loss a year, whose size is fitted; events also have a count.
        let mut losses =
            if history.has_events { sorted(history.events.iter().map(|event| event.1)) } else { sorted(totals) };
        let recorded =
            if family.is_some() { losses.partition_point(|loss| *loss <= fit.threshold) } else { losses.len() };
        let tail = losses.split_off(recorded);
        let body = losses.into_iter().map(|loss| (loss, 1.0)).collect();
        Ok((Self { family, threshold: fit.threshold, body, tail, count, yearly_counts }, counted))
    }

    fn grouped(self) -> Self {
        let groups = self.body.chunks(self.body.len().div_ceil(GROUPS).max(1));
        let body =
            groups.map(|group| (group.iter().map(|loss| loss.0).sum::<f64>() / group.len() as f64, group.len() as f64));
        Self { body: body.collect(), ..self }
    }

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
