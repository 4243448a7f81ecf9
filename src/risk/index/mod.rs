//! An index cover: it pays on a measured rainfall, wind speed or river level, not on the loss.

mod account;
mod basis;
mod cadence;
mod curve;
mod level;
mod seasons;
mod trigger;

use super::assessment::{Assessment, Context, Group, Model, Resampler, examples};
use super::fitting::{self, Fitted, Measured};
use crate::distribution::{Detail, Layer, Record};
use crate::fit::{Family, Fit};
use crate::keys::{Result, Section, keys};
use crate::numeric::Generator;
use crate::numeric::statistics::sorted;
use crate::pricing::Exposure;
use crate::table::table;
use account::Past;
use basis::Basis;
use curve::SeasonCurve;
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
        family: Family = choice::<Family>(),
    }
}

const RIVALS: [Family; 5] = [Family::Gamma, Family::Lognormal, Family::Weibull, Family::Gev, Family::Gumbel];

fn assess(risk: &Section, context: &Context) -> Result<Assessment> {
    let keys = Keys::read(risk)?;
    let (seasons, read) = seasons::read(&keys.table, &keys.season, context)?;
    let values = sorted(seasons.iter().map(|season| season.index));
    let fit = |fit: &FitKeys| {
        SeasonCurve::of(fit.family, &values).map_err(|failure| fit.keys.error("family", failure.explain()))
    };
    let curve = keys.fit.as_ref().map(fit).transpose()?;
    let whole = curve.as_ref().map(|curve| curve.whole(&curve.fit));
    let (trigger, levels) = Trigger::read(&keys.trigger, &Rarity { sorted: &values, fitted: whole.as_deref() })?;

    let payouts: Vec<f64> = seasons.iter().map(|season| trigger.pays(season.index)).collect();
    let (record, most) = (Record::of_years(&payouts), trigger.most());
    let basis = Basis::of(&seasons, &payouts, keys.bad_year_loss);
    let fitted = curve.as_ref().map(|curve| {
        let share = curve.fitted_share;
        (Fitted::new(curve.fitted_values.clone(), curve.fit.clone(), Some(curve.family), share, Measured::Index), share)
    });
    let basis_risk = Some(basis.risk());
    let account = (read, Past { seasons, payouts, trigger: trigger.clone(), levels, basis, fitted });

    let assessment = match curve {
        None => Assessment::recorded(record, false, account),
        Some(curve) => Assessment {
            observed: Some(record.totals(Layer::WHOLE)),
            rivals: fitting::rivals(&curve.fitted_values, None, &RIVALS, curve.family, |fit| {
                exposure(&trigger, &curve, fit, Detail::Medium)
            }),
            resampler: Some(resampler(values, &curve, trigger.clone())),
            ..Assessment::new(exposure(&trigger, &curve, &curve.fit, Detail::Fine), account)
        },
    };
    Ok(Assessment { basis_risk, ..assessment }.paying_at_most(most))
}

fn exposure(trigger: &Trigger, curve: &SeasonCurve, fit: &Fit, detail: Detail) -> Exposure {
    Exposure::Single { loss: trigger.payout(curve.whole(fit).as_ref(), detail), is_total: true }
}

fn resampler(values: Vec<f64>, curve: &SeasonCurve, trigger: Trigger) -> Resampler {
    let (years, family) = (values.len(), curve.family);
    let draw = move |generator: &mut Generator| {
        let curve = SeasonCurve::of(family, &fitting::resample(&values, generator)).ok()?;
        Some((fitting::values_of(&curve.fit), exposure(&trigger, &curve, &curve.fit, Detail::Coarse)))
    };
    Resampler { years, rows: 300 * years, parameters: curve.fit.parameters.clone(), draw: Box::new(draw) }
}
