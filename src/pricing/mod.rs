//! From a risk to what a cover pays, what that should cost, and how a quote compares.

mod change;
mod cover;
mod declared;
mod distortion;
mod expenses;
mod exposure;
mod market;
mod outcomes;
mod payout;
mod principle;
mod sites;
mod wang;

pub use change::Change;
pub use cover::Cover;
pub use expenses::Expenses;
pub use exposure::{Annual, Exposure};
pub use market::{Bond, Level, Market, Package};
pub use outcomes::Outcomes;
pub use payout::{Contract, Payout};
pub use principle::{Price, Principle};
pub use sites::Sites;
pub use wang::Wang;
