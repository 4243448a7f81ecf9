//! Records drawn from known risks, for measuring intervals and checks.

use highwater::Scenario;
use highwater::internal::tree_of;
use rand::RngExt;
use rand_distr::{Distribution, LogNormal, Poisson};
use serde_json::{Value, json};

pub type Generator = rand_xoshiro::Xoshiro256PlusPlus;

pub fn tree(toml: &str) -> Value {
    tree_of(Scenario::from_toml(&format!("format = 2\n{toml}")).unwrap())
}

pub fn lognormal(generator: &mut Generator) -> f64 {
    LogNormal::new(2.5, 1.0).unwrap().sample(generator)
}

/// (year, month, loss) from 2001, with a Poisson number in each year at the rate for its place in the record.
pub fn events(
    generator: &mut Generator,
    years: i32,
    rate: impl Fn(i32) -> f64,
    size: impl Fn(&mut Generator) -> f64,
) -> Vec<(i32, u32, f64)> {
    let mut events = Vec::new();
    for year in 0..years {
        for _ in 0..Poisson::new(rate(year)).unwrap().sample(generator) as u32 {
            events.push((2001 + year, generator.random_range(1..=12), size(generator)));
        }
    }
    events
}

pub fn table(header: &str, rows: impl Iterator<Item = String>) -> Value {
    json!({ "text": format!("{header}\n{}", rows.collect::<Vec<_>>().join("\n")), "questions": "warn" })
}

/// A loss record that is fitted to `family`, unless that is empty.
pub fn history(events: &[(i32, u32, f64)], years: i32, family: &str) -> Value {
    let rows = events.iter().map(|(year, month, loss)| format!("{year}-{month:02}-15,{loss:.4}"));
    let mut risk = json!({ "model": "loss-history", "first_year": 2001, "last_year": 2000 + years, "table": table("date,loss", rows) });
    if !family.is_empty() {
        risk["fit"] = json!({ "family": family });
    }
    risk
}
