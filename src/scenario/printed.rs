//! Each paper's printed figures beside the ones that the engine computes from the paper's own inputs.

use super::{Scenario, examples};
use crate::findings::{Findings, Kind, Listing, Topic};
use crate::keys::{Result, path};
use serde_json::Value;

/// The comparisons, by model. Each names a shipped example, any keys to change in it, and a figure of its report.
const COMPARISONS: &str = include_str!("printed.toml");

/// `None` for a model that is from no paper.
pub(super) fn compare(model: &str, run: impl Fn(&Scenario) -> Result<Findings>) -> Option<Listing> {
    if !COMPARISONS.contains(&format!("[[{model}]]")) {
        return None;
    }
    let all = Scenario::from_toml(COMPARISONS).ok()?.tree;
    let rows = all[model].as_array()?;
    let mut runs: Vec<(Scenario, Result<Findings>)> = Vec::new();
    let mut computed = |row: &Value| {
        let mut scenario = examples().iter().find(|example| row["example"] == example.name)?.scenario();
        for (key, value) in row["with"].as_object().into_iter().flatten() {
            path::set(&mut scenario.tree, &path::steps(key), if *value == false { Value::Null } else { value.clone() });
        }
        let at = runs.iter().position(|(known, _)| *known == scenario).unwrap_or_else(|| {
            runs.push((scenario.clone(), run(&scenario)));
            runs.len() - 1
        });
        shown(runs[at].1.as_ref().ok()?, row["figure"].as_str()?, row["digits"].as_u64().unwrap_or(3) as usize)
    };
    let computed: Vec<String> = rows.iter().map(|row| computed(row).unwrap_or_default()).collect();
    let text =
        |key: &'static str| rows.iter().map(move |row| crate::words::named(row[key].as_str().unwrap_or_default()));
    let table = Listing::new("printed", say!("printed-paper-figures-beside"))
        .about(Topic::Printed)
        .noting(say!("printed-computed-from-paper"))
        .with("figure", say!("printed-figure"), Kind::Text, text("what"))
        .with("printed", say!("printed-printed-paper"), Kind::Text, text("printed"))
        .with("computed", say!("printed-computed-here"), Kind::Text, computed)
        .with("why", say!("printed-why-they-differ"), Kind::Text, text("why"));
    Some(table)
}

/// A figure by its name, or a table's cell as `table.row.column`.
fn shown(findings: &Findings, name: &str, digits: usize) -> Option<String> {
    let (kind, value) = match name.split('.').collect::<Vec<_>>()[..] {
        [table, row, column] => {
            let table = findings.table(table)?;
            (table.columns[table.column(column)?].kind, table.number(row.parse().ok()?, column))
        }
        _ => findings.figures.iter().find(|figure| figure.name == name).map(|figure| (figure.kind, figure.value))?,
    };
    Some(findings.style.show_to(digits, kind, value?))
}
