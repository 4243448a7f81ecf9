//! From a risk to what a cover pays, what that should cost, and how a quote compares.

mod cover;
mod exposure;
mod market;
mod outcomes;
mod principle;
mod wang;

pub use cover::{Contract, Cover, Payout};
pub use exposure::{Annual, Change, Exposure, Sites, more_likely};
pub use market::{Market, Verdict};
pub use outcomes::Outcomes;
pub use principle::{Expenses, Price, Principle};
pub use wang::Wang;
