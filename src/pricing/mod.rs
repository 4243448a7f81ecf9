//! From a risk to what a cover pays, what that should cost, and how a quote compares.

mod cover;
mod declared;
mod expenses;
mod exposure;
mod market;
mod outcomes;
mod principle;
mod wang;

pub use crate::findings::Verdict;
pub use cover::{Contract, Cover, Payout};
pub use expenses::Expenses;
pub use exposure::{Annual, Change, Exposure, Sites, more_likely};
pub use market::{Bond, Market};
pub use outcomes::Outcomes;
pub use principle::{Price, Principle};
pub use wang::Wang;
