//! What a risk rests on: its independent years, the losses that it speaks for, how it is resampled, and its rivals.

mod reach;
mod resampling;
mod rivals;

pub use reach::{Side, Unseen};
pub use resampling::{Resampler, Sampling};
pub(super) use resampling::{Reweighted, Taker, drawn_count, of_count, weight};
pub use rivals::{Cause, FamilySpan, Rival, with_mean};

use crate::distribution::Record;
use crate::keys::Answer;
use crate::pricing::{Contract, Payout};
use reach::Reach;
use std::rc::Rc;

/// Years enough, as in a model's simulation, for the absence of a loss to mean that it is remote.
const LONG_RECORD: usize = 1000;

pub struct Evidence {
    reach: Reach,
    /// `None` unless the risk was estimated from a record.
    pub resampler: Option<Resampler>,
    pub rivals: Vec<Rival>,
    /// Changes to the scenario that would let it speak for larger losses.
    pub extensions: Vec<Answer>,
    /// For a pool of one, that member's cover and evidence.
    sole_member: Option<(Contract, Rc<Evidence>)>,
}

/// One of a pool's members, or of a package's perils.
pub(super) struct Member<'a> {
    pub payout: &'a Payout,
    pub evidence: Rc<Evidence>,
}

impl Evidence {
    /// A distribution that is taken on trust.
    pub(super) fn given() -> Self {
        Self { reach: Reach::All, resampler: None, rivals: Vec::new(), extensions: Vec::new(), sole_member: None }
    }

    /// A record through a curve, which speaks for losses worse than any seen.
    pub(super) fn fitted(resampler: Resampler) -> Self {
        Self { resampler: Some(resampler), ..Self::given() }
    }

    /// A record with no curve. `seen` holds its worst event and its worst year.
    pub(super) fn recorded(seen: &Record, has_events: bool, resampler: Resampler) -> Self {
        let reach = if resampler.years < LONG_RECORD { Reach::of_record(seen, has_events) } else { Reach::All };
        Self { reach, ..Self::fitted(resampler) }
    }

    /// A record that is priced as it stands, and resampled by whole years.
    pub(super) fn of_years(record: &Record, has_events: bool) -> Self {
        Self::recorded(record, has_events, Resampler::of_record(Reweighted::by_year(record.clone())))
    }

    /// A table of return periods, from its first loss to its last.
    pub(super) fn tabled(first: f64, last: f64) -> Self {
        Self { reach: Reach::of_table(first, last), ..Self::given() }
    }

    pub(super) fn pooled(members: &[Member], correlation: f64) -> Self {
        let is_short_of_cover = |member: &&Member| member.evidence.unseen(&member.payout.contract).share > 0.0;
        let extensions = members.iter().filter(is_short_of_cover).flat_map(|member| member.evidence.extensions.clone());
        Self {
            reach: Reach::of_pool(members),
            resampler: resampling::of_pool(members, correlation),
            rivals: rivals::of_pool(members, correlation),
            extensions: extensions.collect(),
            sole_member: match members {
                [only] => Some((only.payout.contract.clone(), only.evidence.clone())),
                _ => None,
            },
        }
    }

    pub(super) fn with_rivals(mut self, rivals: impl IntoIterator<Item = Rival>) -> Self {
        self.rivals.extend(rivals);
        self
    }

    pub(super) fn map_resampler(self, change: impl FnOnce(Resampler) -> Resampler) -> Self {
        Self { resampler: self.resampler.map(change), ..self }
    }

    pub(super) fn extended_by(self, extension: Answer) -> Self {
        Self { extensions: vec![extension], ..self }
    }

    /// For a risk whose loss cannot pass `most`.
    pub(super) fn bounded(self, most: f64) -> Self {
        Self { reach: self.reach.bounded(most), ..self }.map_resampler(|resampler| resampler.bounded(most))
    }

    /// With every loss multiplied by `share`.
    pub(super) fn scaled(self, share: f64) -> Self {
        Self {
            reach: self.reach.scaled(share),
            resampler: self.resampler.map(|resampler| resampler.scaled(share)),
            rivals: self.rivals.into_iter().map(|rival| rival.scaled(share)).collect(),
            ..self
        }
    }

    /// The independent years behind it. A pool has those of its shortest record.
    pub fn years(&self) -> Option<usize> {
        self.resampler.as_ref().map(|resampler| resampler.years)
    }

    /// Whether chance alone could have moved it far.
    pub fn is_short(&self) -> bool {
        self.years().is_some_and(|years| years < LONG_RECORD)
    }

    /// The part of a cover of which it says nothing.
    pub fn unseen(&self, contract: &Contract) -> Unseen {
        let (evidence, contract) = self.beneath(contract);
        evidence.reach.unseen(&contract)
    }

    /// The evidence on which a cover really rests, and the terms that it comes to there: a pool of one is its member.
    pub fn beneath(&self, contract: &Contract) -> (&Self, Contract) {
        match &self.sole_member {
            Some((own, evidence)) if own.share > 0.0 => evidence.beneath(&own.then(contract)),
            _ => (self, contract.clone()),
        }
    }
}
