//! An index cover: it pays on a measured rainfall, wind speed or river level, not on the loss.

mod account;
mod basis;
mod cadence;
mod curve;
mod level;
mod seasons;
mod trigger;

use super::assessment::{Assessment, Context, Group, Model, examples};
use super::families;
use super::fitting::{Fitted, Measured};
use super::resampling::{Resampler, Sampling, Source, Taker};
use crate::distribution::family::Continuous;
use crate::distribution::{Detail, Layer, Record};
use crate::fit::{Family, Fit};
use crate::keys::{Result, Section, keys};
use crate::numeric::generator;
use crate::numeric::statistics::sorted;
use crate::pricing::{Exposure, Outcomes};
use crate::table::table;
use account::Past;
use basis::Basis;
use curve::{SeasonCurve, whole};
use level::Rarity;
use seasons::SeasonKeys;
use trigger::Trigger;

pub(super) const MODEL: Model =
    Model { keys: Keys::block, assess, examples: examples!("index"), group: (Group::OwnData, 5), per_unit: false };

keys! {
    struct Keys = "index", model = "index" {
        table: Section<'a> = table(),
        season: SeasonKeys<'a> = section(SeasonKeys::block),
        /// Read after the table, so that the seasons can be shown before there is one.
        trigger: Section<'a> = Trigger::key().of_example(),
        fit: Option<FitKeys<'a>> = section(FitKeys::block),
        bad_year_loss: Option<f64> = amount().positive().of_example().aside(),
    }
    struct FitKeys = "index-fit" {
        family: &'a str = families::key(&[]),
    }
}

fn assess(risk: &Section, context: &Context) -> Result<Assessment> {
    let keys = Keys::read(risk)?;
    let (seasons, read) = seasons::read(&keys.table, &keys.season, context)?;
    let values = sorted(seasons.iter().map(|season| season.index));
    let fit = |fit: &FitKeys| {
        SeasonCurve::of(Family::named(fit.family), &values)
            .map_err(|failure| fit.keys.error("family", failure.explain()))
    };
    let curve = keys.fit.as_ref().map(fit).transpose()?;
    let trigger_on =
        |fitted: Option<&dyn Continuous>| Trigger::read(&keys.trigger, &Rarity { sorted: &values, fitted });
    let index = curve.as_ref().map(|curve| whole(&curve.fits.fit().distribution, curve.fitted_share()));
    let (trigger, levels) = trigger_on(index.as_deref())?;

    let payouts: Vec<f64> = seasons.iter().map(|season| trigger.pays(season.index)).collect();
    let (record, most) = (Record::of_years(&payouts), trigger.most());
    let basis = Basis::of(&seasons, &payouts, keys.bad_year_loss);
    let fitted = curve
        .as_ref()
        .map(|curve| (Fitted::of(&curve.fits, curve.fitted_share(), Measured::Index), curve.fitted_share()));
    let basis_risk = Some(basis.risk());
    let account = (read, Past { seasons, payouts, trigger: trigger.clone(), levels, basis, fitted });

    let assessment = match curve.zip(index).zip(keys.fit.as_ref()) {
        None => Assessment::recorded(record, false, account),
        Some(((curve, index), fit_keys)) => {
            // A trigger that is set by return period moves with the family.
            let rival = |fit: &Fit| {
                let index = whole(&fit.distribution, curve.fitted_share());
                let (trigger, _) = trigger_on(Some(index.as_ref())).ok()?;
                let mut outcomes = Outcomes::new(exposure(&trigger, index.as_ref(), Detail::Medium));
                outcomes.largest_payout = Some(most);
                Some(outcomes)
            };
            Assessment {
                observed: Some(record.totals(Layer::WHOLE)),
                rivals: curve.fits.rivals(&fit_keys.keys, rival),
                resampler: Some(resampler(curve, trigger.clone())),
                ..Assessment::new(exposure(&trigger, index.as_ref(), Detail::Fine), account)
            }
        }
    };
    Ok(Assessment { basis_risk, ..assessment }.paying_at_most(most))
}

fn exposure(trigger: &Trigger, index: &dyn Continuous, detail: Detail) -> Exposure {
    Exposure::Single { loss: trigger.payout(index, detail), is_total: true }
}

fn resampler(curve: SeasonCurve, trigger: Trigger) -> Resampler {
    let (years, parameters) = (curve.seasons, curve.fits.fit().parameters.clone());
    let draw = move |Sampling { seed, count }, take: Taker| {
        let (generator, mut curves) = (&mut generator(seed, 0), curve.fits.curves());
        for _ in 0..count {
            let drawn = curves(generator);
            let index = whole(&drawn.distribution, curve.drawn_share(generator));
            take(drawn.parameters, exposure(&trigger, index.as_ref(), Detail::Coarse));
        }
    };
    Resampler { years, rows: 300 * years, parameters, source: Source::Risks(Box::new(draw)) }
}
