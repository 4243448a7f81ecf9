//! The losses that some evidence speaks for, and how much of a cover lies outside them.

use super::Member;
use crate::distribution::{Layer, Record};
use crate::pricing::Contract;

/// In a pool with a record, a member that has a curve and no limit counts for its payout at this chance.
const REMOTE: f64 = 1e-3;

pub(super) enum Reach {
    All,
    /// One loss a year.
    Totals(Span),
    /// The events of a record, of which a year may have several.
    Events(Record),
}

/// Of the amounts from nothing to `ceiling`, those from `least` to `worst` are spoken for.
#[derive(Clone, Copy)]
pub(super) struct Span {
    least: f64,
    worst: f64,
    ceiling: f64,
    is_table: bool,
}

/// The part of a cover's limit of which the evidence says nothing.
#[derive(Clone, Copy)]
pub struct Unseen {
    pub share: f64,
    /// Where most of it lies.
    pub side: Side,
    /// The cover has no limit, so all but a sliver of it lies above any loss.
    pub is_endless: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    AboveRecord,
    AboveTable,
    BelowTable,
}

impl Span {
    fn up_to(worst: f64) -> Self {
        Self { least: 0.0, worst, ceiling: f64::INFINITY, is_table: false }
    }

    fn map(self, of: impl Fn(f64) -> f64) -> Self {
        Self { least: of(self.least), worst: of(self.worst), ceiling: of(self.ceiling), ..self }
    }

    fn paid_by(self, layer: Layer) -> Self {
        self.map(|loss| layer.pays(loss))
    }

    fn outside(self) -> f64 {
        if self.ceiling > 0.0 { 1.0 - (self.worst - self.least) / self.ceiling } else { 1.0 }
    }
}

impl Reach {
    pub fn of_record(seen: &Record, has_events: bool) -> Self {
        if has_events { Self::Events(seen.clone()) } else { Self::Totals(Span::up_to(seen.worst_year(Layer::WHOLE))) }
    }

    pub fn of_table(first: f64, last: f64) -> Self {
        Self::Totals(Span { least: first, is_table: true, ..Span::up_to(last) })
    }

    /// What is known of each member's payout, added.
    pub fn of_pool(members: &[Member]) -> Self {
        let own = |member: &Member| {
            let (evidence, contract) = member.evidence.beneath(&member.payout.contract);
            Some(evidence.reach.of_payout(&contract)?.map(|paid| if paid > 0.0 { paid * contract.share } else { 0.0 }))
        };
        let spans: Vec<Option<Span>> =
            members.iter().map(|member| own(member).filter(|_| member.payout.most() > 0.0)).collect();
        if spans.iter().all(Option::is_none) {
            return Self::All;
        }

        let mut sum = Span { least: 0.0, worst: 0.0, ceiling: 0.0, is_table: true };
        for (span, Member { payout, .. }) in spans.into_iter().zip(members) {
            let most = if payout.most().is_finite() { payout.most() } else { payout.loss.curve.at_chance(REMOTE) };
            let span = span.unwrap_or(Span { least: 0.0, worst: most, ceiling: most, is_table: true });
            sum = Span {
                least: sum.least + span.least,
                worst: sum.worst + span.worst,
                ceiling: sum.ceiling + span.ceiling,
                is_table: sum.is_table && span.is_table,
            };
        }
        Self::Totals(sum)
    }

    pub fn bounded(self, most: f64) -> Self {
        if let Self::Totals(span) = self { Self::Totals(Span { ceiling: most, ..span }) } else { self }
    }

    pub fn scaled(self, factor: f64) -> Self {
        match self {
            Self::All => Self::All,
            Self::Totals(span) => Self::Totals(span.map(|loss| loss * factor)),
            Self::Events(record) => Self::Events(record.scaled(factor)),
        }
    }

    pub fn unseen(&self, contract: &Contract) -> Unseen {
        let Some(span) = self.of_payout(contract) else {
            return Unseen { share: 0.0, side: Side::AboveRecord, is_endless: false };
        };
        let side = match span.is_table {
            false => Side::AboveRecord,
            true if span.least > span.ceiling - span.worst => Side::BelowTable,
            true => Side::AboveTable,
        };
        Unseen { share: span.outside(), side, is_endless: span.ceiling.is_infinite() }
    }

    /// What is spoken for of a year's payout, before the share.
    fn of_payout(&self, &Contract { event, year, .. }: &Contract) -> Option<Span> {
        match self {
            Self::All => None,
            Self::Totals(span) => Some(span.paid_by(event).paid_by(year)),
            Self::Events(record) => Some(of_events(record, event, year)),
        }
    }
}

/// A cover by event has two limits, one event's and the year's. The record speaks for it as far as it does for either,
/// since the other may be one that is not meant to be reached.
fn of_events(record: &Record, event: Layer, year: Layer) -> Span {
    let totals = Span::up_to(record.worst_year(event));
    let less_seen = |a: Span, b: Span| if a.outside() > b.outside() { a } else { b };
    let one_event = less_seen(
        Span::up_to(record.worst_event()).paid_by(event),
        totals.paid_by(Layer { limit: year.limit.min(event.limit), ..year }),
    );
    let whole_year = totals.paid_by(year);
    if one_event.outside() < whole_year.outside() || whole_year.ceiling.is_infinite() && event.limit.is_finite() {
        // A year's several events may have paid more than one can.
        one_event.map(|paid| paid * (whole_year.worst / one_event.worst).max(1.0))
    } else {
        whole_year
    }
}
