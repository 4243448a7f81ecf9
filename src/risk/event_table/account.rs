//! What was found in an event table, and the events that matter most.

use crate::distribution::BetaEvent;
use crate::findings::{Findings, Kind, Listing, Style};
use crate::keys::quoted;
use crate::risk::assessment::Account;

pub(super) struct Catalogue {
    pub blank_sds: usize,
    /// How many events have an SD that no beta can, and the first one's name.
    pub too_wide: Option<(usize, String)>,
    /// An event that a table which asks no questions lists twice.
    pub repeated: Option<String>,
    pub has_unbounded: bool,
    pub has_spread: bool,
    /// Those that add most to the expected loss.
    pub largest: Vec<(String, BetaEvent)>,
}

impl Account for Catalogue {
    fn describe(&self, _: &Style, findings: &mut Findings) {
        if let count @ 1.. = self.blank_sds {
            findings.warn("blank-sds", format!("A blank stands for {count} of the standard deviations and is taken as zero, so rare losses are understated."));
        }
        if let Some((count, first)) = self.too_wide.as_ref().map(|(count, first)| (count, quoted(first))) {
            findings.warn("sd-too-large", format!("The standard deviation is too large for a beta distribution in {count} of the events, starting with {first}. Each keeps its mean and is taken as losing all of its exposure or nothing."));
        }
        if let Some(event) = self.repeated.as_deref().map(quoted) {
            findings.warn("repeated-events", format!("Event {event} is listed more than once, and each row is taken as a separate event. If the rows are parts or views of one event, filter or add them first."));
        }

        if self.has_unbounded {
            findings.assume("An event with a standard deviation but no exposure follows a gamma distribution.");
        }
        if self.has_spread {
            findings.assume("Each event’s loss is its exposure times a beta distribution; independent and correlated standard deviations add.");
        }

        let each = |of: fn(&BetaEvent) -> f64| self.largest.iter().map(move |(_, event)| of(event));
        let table = Listing::new("events", "The events that add most to the expected loss")
            .with("event", "Event", Kind::Text, self.largest.iter().map(|(name, _)| name.as_str()))
            .with("rate", "Yearly rate", Kind::Number, each(|event| event.rate))
            .with("mean_loss", "Mean loss", Kind::Loss, each(|event| event.mean))
            .with("expected_loss", "Expected loss a year", Kind::Loss, each(|event| event.rate * event.mean));
        findings.tables.push(table);
    }
}
