//! A record of dated losses, priced as it stands or through a fitted curve.

mod account;
mod declared;
mod fitted;
mod history;
mod reading;

use super::assessment::{Assessment, Context, Group, Model, examples};
use crate::keys::{Range, Result, Section};
use account::{AsRecorded, Years};
use declared::Keys;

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
    let last = history.last();
    history.scale(|year| (1.0 + keys.size_trend).powi(last - year));
    if history.events.iter().any(|event| !Range::AMOUNT.holds(event.1)) {
        return risk.refuse("size_trend", say!("loss-history-over-many-years"));
    }

    let account = (read, Years::of(&history, keys.size_trend));
    if let Some(fit) = &keys.fit {
        return fitted::assess((&keys, fit), &history, account);
    }
    if keys.frequency_trend != 0.0 {
        return risk.refuse("frequency_trend", say!("loss-history-record-stands-cannot"));
    }
    Ok(Assessment::recorded(history.record(), history.has_events, (account, AsRecorded::of(&history))))
}
