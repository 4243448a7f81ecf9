//! The models. Each reads its own keys and gives an exposure, with whatever tables and charts are its own.

mod annual_maximum;
mod bayesian_pareto;
mod claims_history;
mod event_table;
mod fitting;
mod frequency_severity;
mod index;
mod loss_history;
mod policy_summary;
mod pool;
mod relief;
mod return_periods;
mod uncertain_events;
mod windstorm;
mod year_table;

use crate::distribution::{Loss, Ranks, Record};
use crate::findings::{Findings, Listing, Style};
use crate::keys::{Result, Section};
use crate::numeric::Generator;
use crate::pricing::{Exposure, Outcomes};
use crate::table::{Files, Role, Table};
use rand::RngExt;
use serde::{Deserialize, Serialize};

type Builder = fn(&Section, &Context) -> Result<Model>;

const MODELS: [(&str, Builder); 13] = [
    ("policy-summary", policy_summary::build),
    ("relief", relief::build),
    ("bayesian-pareto", bayesian_pareto::build),
    ("windstorm", windstorm::build),
    ("annual-maximum", annual_maximum::build),
    ("claims-history", claims_history::build),
    ("loss-history", loss_history::build),
    ("frequency-severity", frequency_severity::build),
    ("event-table", event_table::build),
    ("year-table", year_table::build),
    ("return-periods", return_periods::build),
    ("index", index::build),
    ("pool", pool::build),
];

pub(crate) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.choice("model", &MODELS)?(risk, context)
}

/// The long step that a run is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stage {
    Simulating,
    Resampling,
    Repricing,
    Ranking,
    Convolving,
}

/// Told of each long step and the share of it that is done.
pub type Progress<'a> = &'a dyn Fn(Stage, f64);

/// What every model may need from the scenario around it.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub style: &'a Style,
    pub seed: u64,
    pub files: &'a Files,
    pub progress: Progress<'a>,
    /// How many pools this risk is inside.
    pub depth: usize,
    /// Whether some cover on it has terms for each event.
    pub by_event: bool,
}

impl Context<'_> {
    fn table<'a>(&self, risk: &Section<'a>, roles: &[&Role]) -> Result<Table<'a>> {
        Table::open(risk.section("table")?, self.files, roles)
    }

    /// Findings that start by naming the table, and warn if its `money` is in another currency.
    fn findings_from(&self, table: &Table, money: &Role) -> Findings {
        let mut findings = Findings { sources: vec![table.provenance()], ..Findings::default() };
        table.cautions().for_each(|(code, text)| findings.warn(code, text));
        table.publisher.notes.iter().for_each(|note| findings.assume(note));
        let ours = &self.style.currency;
        if let Some(theirs) =
            table.currency(money).filter(|theirs| !ours.is_empty() && !theirs.eq_ignore_ascii_case(ours))
        {
            let message = format!(
                "The table looks to be in {theirs}, but the scenario is in {ours}. No exchange rate was applied: check the currency."
            );
            findings.warn("currency-mismatch", message);
        }
        findings
    }
}

/// A model's reading of a risk.
pub struct Model {
    pub risk: Outcomes,
    pub findings: Findings,
    /// The years that one outcome spans.
    pub term: f64,
    /// Losses are shares of the value insured, not money.
    pub per_unit: bool,
    /// The record behind a fitted curve, to be drawn beside it.
    pub observed: Option<Ranks>,
    pub resampler: Option<Resampler>,
    pub rivals: Option<Rivals>,
    /// For a pool, what each member's own cover pays.
    pub members: Vec<(String, Loss)>,
}

impl Model {
    fn new(exposure: Exposure, findings: Findings) -> Self {
        let risk = Outcomes::new(exposure);
        Self {
            risk,
            findings,
            term: 1.0,
            per_unit: false,
            observed: None,
            resampler: None,
            rivals: None,
            members: Vec::new(),
        }
    }

    /// A record priced as it stands, and resampled by whole years.
    fn recorded(record: Record, has_events: bool, findings: Findings) -> Self {
        let exposure = Exposure::Years { record: record.clone(), has_events };
        let years = usize::try_from(record.years()).unwrap_or(usize::MAX);
        let rows = years.saturating_add(record.events());
        let draw = move |generator: &mut Generator| {
            let record = record.resampled(|years| generator.random_range(0..years as u32) as usize);
            Some((Vec::new(), Exposure::Years { record, has_events }))
        };
        let resampler = Resampler { years, rows, parameters: Vec::new(), draw: Box::new(draw) };
        Self { resampler: Some(resampler), ..Self::new(exposure, findings) }
    }

    /// Marks the model's loss as a payout of at most `most`.
    fn paying_at_most(mut self, most: f64) -> Self {
        self.risk.largest_payout = Some(most);
        self
    }
}

/// A resampled record's fitted parameters and exposure; `None` if it could not be fitted.
pub type Resample = Option<(Vec<f64>, Exposure)>;

/// Draws another record like the one that was seen, and fits it again.
pub struct Resampler {
    pub years: usize,
    /// The work in one resample.
    pub rows: usize,
    pub parameters: Vec<(&'static str, f64)>,
    pub draw: Box<dyn Fn(&mut Generator) -> Resample>,
}

/// Other readings of the same evidence, to be priced beside the chosen one.
pub struct Rivals {
    /// One row for each; what it does to the price is added.
    pub table: Listing,
    pub exposures: Vec<Exposure>,
    /// Nothing in the evidence chooses between them, so a verdict must hold for all.
    pub equally_likely: bool,
}
