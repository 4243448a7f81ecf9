//! The worst loss of the year (Ismail and Awwad): the largest of a zero-truncated Poisson number of Weibull losses.

mod account;
mod events;
mod record;

use super::assessment::{Assessment, Context, Group, Model, Stage, examples};
use super::evidence::{Cause, Evidence, Resampler, Rival, Sampling, Taker};
use super::fitting::{Fitted, Measured};
use crate::distribution::family::{Continuous, PoissonWeibull, Weibull, to_loss};
use crate::distribution::{Detail, Layer, Record};
use crate::findings::Curves;
use crate::fit::{Goodness, Held, fit_poisson_weibull, poisson_weibull_posterior};
use crate::keys::{Range, Result, Section, keys, limits};
use crate::numeric::statistics::{mean, percentile, sorted};
use crate::numeric::{generator, open_unit};
use crate::pricing::Exposure;
use crate::table::table;
use account::{FitTest, Tail};
use events::{EventKeys, Events};

pub(super) const MODEL: Model = Model {
    keys: Keys::block,
    assess,
    examples: examples!("ismail-as-printed", "ismail-fitted"),
    group: (Group::Papers, 3),
    per_unit: false,
};

keys! {
    struct Keys = "annual-maximum", model = "annual-maximum" {
        table: Section<'a> = table(),
        size_trend: f64 = yearly_change().or(0).of_table(),
        rate: Option<f64> = number(Range::between(0.0, 1e6)).of_example(),
        shape: Option<f64> = number(Weibull::SHAPE).of_example(),
        scale: Option<f64> = amount().positive().of_example(),
        thresholds: Vec<f64> = list(amount(), limits::LIST).of_table().aside(),
        largest_observed: Option<f64> = amount().positive().of_table().aside(),
        pml_probability: f64 = share().within(Range::between(0.5, 1.0 - 1e-9).called("range-pml")).or(0.99999).aside(),
        insured_share: Option<f64> = share().aside(),
        events: Vec<EventKeys<'a>> = list(section(EventKeys::block), limits::LIST).of_example().aside(),
        test_resamples: Option<usize> = count(Range::whole(0.0, limits::RESAMPLES as f64)),
    }
}

fn exposure(family: &dyn Continuous, detail: Detail) -> Exposure {
    Exposure::Single { loss: to_loss(family, detail), is_total: false }
}

fn assess(risk: &Section, context: &Context) -> Result<Assessment> {
    let keys = Keys::read(risk)?;
    let events = Events::of(&keys.events)?;
    let held = Held { rate: keys.rate, shape: keys.shape, scale: keys.scale };
    let curves = Curves { lacks_totals: true, ..Curves::default() };
    if let (Some(rate), Some(shape), Some(scale), false) = (held.rate, held.shape, held.scale, risk.has("table")) {
        let family = PoissonWeibull { rate, each: Weibull { shape, scale } };
        return Ok(Assessment {
            curves,
            ..Assessment::new(exposure(&family, Detail::Fine), Evidence::given(), (tail(&keys, family, &[]), events))
        });
    }

    let (record, read) = record::read(&keys, context)?;
    let (fit, family) = fit_poisson_weibull(&record, held).map_err(|failure| risk.error("table", failure.explain()))?;
    let parameters = fit.parameters.clone();
    let mended = read.with_trend.as_ref().and_then(|losses| fit_poisson_weibull(losses, held).ok());
    let rival = mended.map(|(_, family)| Rival::new(Cause::Trend, exposure(&family, Detail::Medium)));
    let errors = read.errors.clone();
    let fitted = Fitted::new(record.clone(), fit.clone(), 1.0, Measured::WorstLoss);
    let simulated = if parameters.is_empty() { None } else { test_fit(&keys, &fitted, (family, held), context)? };
    let account = ((read, FitTest { fitted, simulated }), (tail(&keys, family, &record), events));

    let observed = Some(Record::of_years(&record).totals(Layer::WHOLE));
    let size = (record.len(), 300 * record.len());
    let draw = move |Sampling { seed, count }, take: Taker| {
        let generator = &mut generator(seed, 0);
        let mut posterior = poisson_weibull_posterior(&record, held, (&fit, family), generator);
        for drawn in (0..count).map(|_| posterior.draw(generator)) {
            take(drawn.parameters, exposure(drawn.distribution.as_ref(), Detail::Coarse));
        }
    };
    let evidence = if parameters.is_empty() {
        Evidence::given()
    } else {
        Evidence::fitted(Resampler::of_risks(size, parameters, draw).unsure_of_sizes(errors))
    };
    let assessment = Assessment::new(exposure(&family, Detail::Fine), evidence.with_rivals(rival), account);
    Ok(Assessment { observed, curves, ..assessment })
}

/// Kolmogorov's test assumes that the parameters were known. When they were fitted, records are simulated from the
/// fit and fitted again, to see how large a gap arises by chance. Returns the p-value, and the records behind it.
fn test_fit(
    keys: &Keys,
    fitted: &Fitted,
    (family, held): (PoissonWeibull, Held),
    context: &Context,
) -> Result<Option<(f64, usize)>> {
    context.before_long_step()?;
    let years = fitted.sorted.len();
    keys.keys.optional("test_resamples", Range::whole(0.0, limits::RESAMPLES.min(2_000_000 / years) as f64))?;
    let rounds = keys.test_resamples.unwrap_or((20_000 / years).clamp(19, 199));
    let statistic = |round: usize| {
        (context.progress)(Stage::Resampling, round as f64 / rounds as f64);
        let mut generator = generator(context.seed, round);
        let simulated = sorted((0..years).map(|_| family.at_chance(open_unit(&mut generator))));
        Some(Goodness::of(&simulated, &fit_poisson_weibull(&simulated, held).ok()?.1).ks_statistic)
    };

    let statistics: Vec<f64> = (0..rounds).filter_map(statistic).collect();
    let as_large = statistics.iter().filter(|statistic| **statistic >= fitted.goodness.ks_statistic).count();
    Ok((rounds > 0).then(|| ((as_large + 1) as f64 / (statistics.len() + 1) as f64, statistics.len())))
}

fn tail(keys: &Keys, family: PoissonWeibull, record: &[f64]) -> Tail {
    let probable_maximum = family.at_chance(1.0 - keys.pml_probability);
    let largest = keys.largest_observed.or(record.last().copied());
    let mut thresholds = keys.thresholds.clone();
    if thresholds.is_empty() && !record.is_empty() {
        let percentiles = [0.0, 0.25, 0.5, 0.75, 0.9, 0.95, 1.0].map(|share| percentile(record, share));
        thresholds = sorted(percentiles.into_iter().chain([mean(record)]));
    }

    let above = |threshold: f64| account::Above {
        threshold,
        chance_below: 1.0 - family.survival(threshold),
        to_largest: largest.map(|largest| family.expected_between(threshold, largest)),
        to_probable_maximum: family.expected_between(threshold, probable_maximum),
    };
    Tail {
        level: keys.pml_probability,
        probable_maximum,
        largest,
        beyond_largest: largest.map(|largest| family.expected_between(largest, probable_maximum)),
        thresholds: thresholds.into_iter().map(above).collect(),
        insured: keys.insured_share.map(|share| (share, to_loss(&family, Detail::Fine).mean)),
        family,
        is_typed: record.is_empty(),
    }
}
