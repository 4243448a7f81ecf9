//! What a model is given, and what it gives back.

use super::doubts::Doubt;
use super::resampling::{Resampler, Reweighted, Source};
use crate::distribution::{Loss, Ranks, Record};
use crate::findings::{Curves, Findings, Style};
use crate::fit::{Family, Fit, Goodness};
use crate::keys::{Answer, Block, Result, Section};

use crate::pricing::{Exposure, Outcomes};
use crate::table::{Files, Role, Table};

use serde::{Deserialize, Serialize};

/// All that the rest of Highwater knows of a model.
pub struct Model {
    pub keys: fn() -> &'static Block,
    pub(super) assess: fn(&Section, &Context) -> Result<Assessment>,
    /// The name and the text of each of its examples, the usual one first.
    pub examples: &'static [(&'static str, &'static str)],
    /// Where the page lists it, and its place there.
    pub group: (Group, u8),
    /// Its losses are shares of the value insured, not money.
    pub per_unit: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Group {
    Start,
    OwnData,
    Papers,
}

/// The examples in `public/examples` with these names.
macro_rules! examples {
    ($($name:literal),+) => {
        &[$(($name, include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/public/examples/", $name, ".toml")))),+]
    };
}

pub(super) use examples;

/// The long step that a run is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stage {
    Simulating,
    Resampling,
    Repricing,
    Ranking,
    Convolving,
    Checking,
}

/// Told of each long step and the share of it that is done.
pub type Progress<'a> = &'a dyn Fn(Stage, f64);

/// What every model may need from the scenario around it.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub style: &'a Style,
    pub seed: u64,
    pub files: &'a Files,
    pub progress: Progress<'a>,
    /// Only the tables are wanted, so no long step is begun.
    pub only_reads: bool,
    /// How many pools this risk is inside.
    pub depth: usize,
    /// Whether some cover on it has terms for each event.
    pub by_event: bool,
    /// The quote, as an amount or as a rate on line.
    pub quoted: (Option<f64>, Option<f64>),
    /// The share of every loss that falls on the government.
    pub government_share: f64,
}

impl Context<'_> {
    /// Ends the assessment here if only the tables are wanted. Nobody sees the error.
    pub(super) fn before_long_step(&self) -> Result<()> {
        if self.only_reads { Err(crate::Error::new("", "")) } else { Ok(()) }
    }

    pub(super) fn table<'a>(&self, table: &Section<'a>, roles: &[&Role]) -> Result<Table<'a>> {
        Table::open(table.clone(), self.files, roles)
    }
}

/// A model's own results, which only it knows how to put into figures, tables, charts and words.
pub trait Account {
    fn describe(&self, style: &Style, findings: &mut Findings);
}

impl<A: Account, B: Account> Account for (A, B) {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        self.0.describe(style, findings);
        self.1.describe(style, findings);
    }
}

impl Account for Box<dyn Account> {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        self.as_ref().describe(style, findings);
    }
}

impl<A: Account> Account for Option<A> {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        self.iter().for_each(|account| account.describe(style, findings));
    }
}

/// A model's reading of a risk.
pub struct Assessment {
    pub outcomes: Outcomes,
    pub account: Box<dyn Account>,
    /// The years that one outcome spans.
    pub term: f64,
    pub per_unit: bool,
    pub curves: Curves,
    /// The record behind a fitted curve, to be drawn beside it.
    pub observed: Option<Ranks>,
    pub resampler: Option<Resampler>,
    pub rivals: Option<Rivals>,
    pub doubts: Vec<Doubt>,
    /// For a pool, what each member's own cover pays.
    pub members: Vec<(String, Loss)>,
    /// For a cover that pays on an index.
    pub basis_risk: Option<BasisRisk>,
    /// For one policy's summary, its terms, which a rival offer may share.
    pub written: Option<super::Written>,
    /// For a package.
    pub perils: Vec<Peril>,
}

pub struct Peril {
    pub name: String,
    pub most: f64,
    pub premium: Option<f64>,
    pub payout: Loss,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum BasisRisk {
    NoBadYearMissed,
    Unknown,
    BadYearsMissed,
}

impl Assessment {
    pub(super) fn new(exposure: Exposure, account: impl Account + 'static) -> Self {
        Self {
            outcomes: Outcomes::new(exposure),
            account: Box::new(account),
            term: 1.0,
            per_unit: false,
            curves: Curves::default(),
            observed: None,
            resampler: None,
            rivals: None,
            doubts: Vec::new(),
            members: Vec::new(),
            basis_risk: None,
            written: None,
            perils: Vec::new(),
        }
    }

    /// A record priced as it stands, and resampled by whole years.
    pub(super) fn recorded(record: Record, has_events: bool, account: impl Account + 'static) -> Self {
        let exposure = Exposure::Years { record: record.clone(), has_events };
        let resampler = Resampler::of_record(Reweighted::by_year(record));
        Self { resampler: Some(resampler), ..Self::new(exposure, account) }
    }

    /// Marks the model's loss as a payout of at most `most`.
    pub(super) fn paying_at_most(mut self, most: f64) -> Self {
        self.outcomes.largest_payout = Some(most);
        if let Some(Resampler { source: Source::Record(record), .. }) = &mut self.resampler {
            record.ceiling = most;
        }
        self
    }
}

/// Other readings of the same evidence, to be priced beside the chosen one.
pub enum Rivals {
    /// Ways for a summary's payout to rise, from slow to quick, between which nothing in the evidence chooses.
    Shapes { exposures: Vec<Exposure>, least: f64, greatest: f64 },
    /// Best fit first.
    Families(Vec<Candidate>),
}

pub struct Candidate {
    pub family: Family,
    pub is_chosen: bool,
    pub fit: Fit,
    pub goodness: Goodness,
    /// The risk as it would be with this family.
    pub outcomes: Outcomes,
    pub choice: Answer,
}
