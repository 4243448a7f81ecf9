//! Which charts and tables stand where, under each tab.

use crate::tab::Tab;
use highwater::internal::{Advice, Findings};

#[derive(Clone, Copy, PartialEq)]
pub enum Spot {
    /// A paper's own chart, above the general answer.
    Opening,
    /// What supports the answer.
    Open,
    /// One click down.
    More,
    Prices,
}

/// What any model may have. The rest is a model's own.
const GENERAL: [&str; 6] = ["market", "exceedance", "parameters", "candidates", "shapes", "sensitivity"];
/// What the user asked for by listing several things.
const PARTS: [&str; 3] = ["perils", "members", "layers"];

fn is_price(name: &str) -> bool {
    name == "premiums" || name.starts_with("sweep")
}

/// The tab whose question alone a panel answers.
fn tab_of(name: &str, findings: &Findings) -> Option<Tab> {
    let is_advice = |advice: &Advice| advice.charts.iter().chain(&advice.tables).any(|own| own == name);
    match name {
        "offers" => Some(Tab::Buy),
        _ => findings.financing.as_ref().is_some_and(is_advice).then_some(Tab::Pay),
    }
}

pub fn starts_as_table(name: &str) -> bool {
    name == "offers"
}

/// The places in `names` of the panels that stand at `spot`.
pub fn at(spot: Spot, tab: Tab, names: &[&str], findings: &Findings) -> Vec<usize> {
    let tab_of = |name: &str| tab_of(name, findings);
    let supporting = if findings.verdict.is_some() && names.contains(&"market") { "market" } else { "exceedance" };
    let is_own = |name: &str| !GENERAL.contains(&name) && !is_price(name) && tab_of(name).is_none();
    let opening = names.iter().copied().find(|name| is_own(name) && !PARTS.contains(name) && *name != "printed");

    let spot_of = |name: &str| match (tab, tab_of(name)) {
        (_, Some(own)) => (own == tab).then_some(Spot::Open),
        _ if is_price(name) => Some(Spot::Prices),
        (Tab::Papers, _) if Some(name) == opening => Some(Spot::Opening),
        (Tab::Papers, _) if is_own(name) || (opening.is_none() && name == supporting) => Some(Spot::Open),
        (Tab::Fair, _) if PARTS.contains(&name) || name == supporting => Some(Spot::Open),
        _ => Some(Spot::More),
    };
    let mut places: Vec<usize> = (0..names.len()).filter(|place| spot_of(names[*place]) == Some(spot)).collect();
    if spot == Spot::Open {
        places.sort_by_key(|place| (names[*place] != "printed", GENERAL.contains(&names[*place])));
    }
    places
}
