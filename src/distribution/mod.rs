//! Loss distributions: the families, the one form that all of them take ([`Loss`]), and ways to add them up.

mod alike;
mod atoms;
mod beta_mixture;
mod compound;
mod copula;
mod count;
mod curve;
mod cut;
pub mod family;
mod first_events;
mod join;
mod lattice;
mod level;
mod loss;
mod product;
mod record;
mod sum;
mod term;
mod total;
mod trace;

pub use alike::BetaEvent;
pub use beta_mixture::beta_mixture;
pub use compound::{QuickCompound, compound};
pub use copula::{correlated_sum, quick_sum};
pub use count::Count;
pub use curve::Curve;
pub use cut::Layer;
pub use loss::{Loss, Tail};
pub use product::{MOST_FACTOR_VALUES, product};
pub use record::{Ranks, Record};
pub use sum::{comonotone_sum, independent_sum, independent_sum_in, largest_term};
pub use term::Term;
pub use trace::Detail;
