//! Users' tables: bytes to cells, cells to a header and rows, rows to typed columns.

mod amounts;
mod cells;
mod columns;
mod currency;
mod damage;
mod date;
mod dates;
mod decode;
mod doubt;
mod files;
mod foreign;
mod framing;
mod header;
mod hidden;
mod layout;
mod money;
mod number;
mod odds;
mod preview;
pub mod role;
mod roles;
mod rows;
mod runs;
mod shown;
mod wide;
mod widths;
mod workbook;

pub use cells::Cells;
pub use currency::{codes_of, same_currency};
pub use date::{Date, days_in_month, month_named};
pub use decode::decode;
pub use files::{Attachments, Files, Imported, check_size, import};
pub use framing::is_summary;
pub use layout::Layout;
pub use number::{Decimal, Evidence, Spelled, evidence, narrowed, spelled, spelled_or_doubtful};
pub use odds::{odds_in, without_years};
pub use preview::Preview;
pub use role::Role;
pub use rows::{Table, same_value};

/// Why a file or its text cannot be read, in words for the user.
pub type Unreadable = String;
