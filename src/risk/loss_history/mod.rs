//! A record of dated losses, priced as it stands or through a fitted curve.

mod account;
mod adjust;
mod checks;
mod declared;
mod fitted;
mod history;
mod part_year;
mod reading;

use super::assessment::{Assessment, Context, Group, Model, examples};
use crate::keys::{Range, Result, Section};
use account::{AsRecorded, Years};
use checks::Checks;
use declared::{AdjustKeys, Keys};

pub(super) const MODEL: Model = Model {
    keys: Keys::block,
    assess,
    examples: examples!("loss-record", "loss-record-fitted"),
    group: (Group::OwnData, 0),
    per_unit: false,
};

fn assess(risk: &Section, context: &Context) -> Result<Assessment> {
    let keys = Keys::read(risk)?;
    let (mut history, read) = reading::read(&keys, context)?;
    let adjust = |adjust: &AdjustKeys| adjust::apply(&adjust.table, &mut history, read.is_in_constant_prices, context);
    let adjusted = keys.adjust.as_ref().map(adjust).transpose()?;
    let last = history.last();
    history.scale(|year| (1.0 + keys.size_trend).powi(last - year));
    if history.events.iter().any(|event| !Range::AMOUNT.holds(event.1)) {
        return risk.refuse("size_trend", say!("loss-history-over-many-years"));
    }

    let fitted = keys.fit.as_ref().map(|fit| fitted::sample(&keys, fit, &history)).transpose()?;
    if fitted.is_none() && keys.frequency_trend != 0.0 {
        return risk.refuse("frequency_trend", say!("loss-history-record-stands-cannot"));
    }
    let checks = Checks::of(&keys, &history, &read.unfinished, fitted.as_ref().map(|fitted| &fitted.0), context.style);
    let doubts = checks.doubts(&history, fitted.as_ref().map(|fitted| fitted.1));

    let years = Years::of(&history, keys.size_trend, adjusted.is_some());
    let account = ((checks, read), (adjusted, years));
    let assessment = match keys.fit.as_ref().zip(fitted) {
        Some((fit, (sample, _, counted))) => fitted::assess(fit, sample, &history, (account, counted)),
        None => Assessment::recorded(history.record(), history.has_events, (account, AsRecorded::of(&history))),
    };
    Ok(Assessment { doubts, ..assessment })
}
