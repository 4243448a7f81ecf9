//! Users' tables: bytes to cells, cells to a header and rows, rows to typed columns.

mod across;
mod amounts;
mod assignment;
mod calendar;
mod cells;
mod codes;
mod columns;
mod currency;
mod damage;
mod date_columns;
mod decode;
mod doubt;
mod events;
mod files;
mod filter;
mod foreign;
mod framing;
mod groups;
mod header;
mod hidden;
mod kind;
mod money;
mod number;
mod odds;
mod preview;
mod publisher;
pub mod role;
mod rows;
mod runs;
mod shown;
mod spare;
mod totals;
mod vocabulary;
mod widths;
mod workbook;

use across::Across;
pub use calendar::{Date, days_in_month, month_named};
pub use cells::Cells;
pub use currency::{codes_of, same_currency};
pub use decode::decode;
pub use events::Events;
pub use files::{Attachments, Files, Imported, check_size, import};
pub use filter::same_value;
pub use framing::is_summary;
pub use number::{Decimal, Evidence, Spelled, evidence, narrowed, spelled, spelled_or_doubtful};
pub use odds::{odds_in, without_years};
pub use preview::{Along, Preview, Sketch};
pub use publisher::Publisher;
pub use role::Role;
pub use rows::Table;
pub use spare::CurveKind;

/// Why a file or its text cannot be read, in words for the user.
pub type Unreadable = String;
