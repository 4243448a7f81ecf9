//! Past events, each split into its insured and uninsured part (the paper's Table 1).

use crate::findings::{Findings, Kind, Listing, Style, finite};
use crate::keys::{Result, keys};
use crate::risk::assessment::Account;

keys! {
    pub(super) struct EventKeys = "insured-event" {
        name: Option<&'a str> = text(),
        loss: f64 = amount().positive(),
        insured: f64 = amount(),
    }
}

struct Event {
    name: String,
    loss: f64,
    insured: f64,
}

pub(super) struct Events(Vec<Event>);

impl Events {
    /// `None` if none is listed.
    pub fn of(listed: &[EventKeys]) -> Result<Option<Self>> {
        let event = |(number, keys): (usize, &EventKeys)| {
            if keys.insured > keys.loss {
                return keys.keys.refuse("insured", say!("annual-maximum-insured-above-loss"));
            }
            let name = keys.name.map_or_else(|| say!("annual-maximum-event-numbered", number), Into::into);
            Ok(Event { name, loss: keys.loss, insured: keys.insured })
        };
        let events: Vec<Event> = (1..).zip(listed).map(event).collect::<Result<_>>()?;
        Ok((!events.is_empty()).then_some(Self(events)))
    }
}

impl Account for Events {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        let each = |of: fn(&Event) -> f64| self.0.iter().map(of);
        let (loss, insured): (f64, f64) = (each(|event| event.loss).sum(), each(|event| event.insured).sum());
        let share = finite(insured / loss);
        findings.add("events_insured_share", say!("annual-maximum-events-insured-share"), Kind::Percent, share);
        findings.add("events_uninsured", say!("annual-maximum-events-uninsured"), Kind::Loss, loss - insured);

        let (share, uninsured) = (style.show(Kind::Percent, share), style.loss(loss - insured));
        let table = Listing::new("insured_events", say!("annual-maximum-events-title"))
            .noting(say!("annual-maximum-events-together", share, uninsured))
            .with("name", say!("key-insured-event-name"), Kind::Text, self.0.iter().map(|event| event.name.as_str()))
            .with("loss", say!("annual-maximum-loss"), Kind::Loss, each(|event| event.loss))
            .with("insured", say!("annual-maximum-insured"), Kind::Loss, each(|event| event.insured))
            .with("uninsured", say!("annual-maximum-uninsured"), Kind::Loss, each(|event| event.loss - event.insured))
            .with(
                "insured_share",
                say!("annual-maximum-share-insured"),
                Kind::Percent,
                each(|event| event.insured / event.loss),
            );
        findings.tables.push(table);
    }
}
