//! What the page, its worker and the tests share with the library.
//!
//! They are separate crates, so these items must be public. They are **not** part of the library's interface, and
//! change without notice.

mod amount;
mod column;
pub mod entry;
mod figure;
mod list;
mod measure;
mod months;
mod service;

pub use crate::export::{drawing, table_csv};
pub use crate::findings::{Cell, Chart, Findings, Kind, Line, Listing, Mark, Style, chart_of, remedies, significant};
pub use crate::keys::{Answer, Unit, answers, limits, path};
pub use crate::pricing::{Market, Principle};
pub use crate::risk::Stage;
pub use crate::scenario::{Engine, FORMAT, Outcome, link, rescale};
pub use crate::table::{
    Along, Cells, Decimal, Evidence, Imported, Preview, Publisher, Sketch, check_size, evidence, is_summary,
};
pub use service::{Export, Reply, Request, Service};

use crate::Scenario;
use serde_json::Value;

/// In the current format.
pub fn tree_of(scenario: Scenario) -> Value {
    crate::scenario::migrated(&scenario.tree).into_owned()
}

pub fn scenario_of(tree: Value) -> Scenario {
    Scenario { tree, attachments: Default::default() }
}
