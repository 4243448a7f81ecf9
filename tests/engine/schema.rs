//! What follows from the keys' declarations: the manual's tables, and a ranking that no unit changes.
//! The schema itself is checked by a validator, in `tests/browser/schema.test.js`.

use crate::support::*;
use highwater::internal::{
    Block, Holds, Key, Quantity, Unit, blocks_under, rescale, scenario_keys, scenario_of, tree_of,
};

fn anchor(block: &Block) -> String {
    format!("[{}](#{})", block.tag.map_or(block.id, |(_, name)| name), block.id)
}

fn holds(key: &Key) -> String {
    match &key.holds {
        Holds::Number(quantity) => {
            let kind = match quantity {
                Quantity::Amount => "amount",
                Quantity::PerAmount => "rate for each unit of money",
                Quantity::LogAmount => "logarithm of an amount",
                Quantity::Cash => "amount in whole currency",
                Quantity::Chance => "chance",
                Quantity::Share => "fraction",
                Quantity::ReturnPeriod => "return period",
                Quantity::Years => "years",
                _ => "number",
            };
            match key.range.ends() {
                (low, high, _) if high <= 1e6 && (low.abs() > 1e-7 || low == 0.0) => {
                    format!("{kind}, {low} to {high}")
                }
                _ => kind.into(),
            }
        }
        Holds::Flag => "true or false".into(),
        Holds::Text => "text".into(),
        Holds::Names => "section".into(),
        Holds::Choice(names) if names.len() > 12 => "name".into(),
        Holds::Choice(names) => names.iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", "),
        Holds::Section(block) => anchor(block()),
        Holds::Variants { tag, blocks } => {
            format!("by `{tag}`: {}", blocks().into_iter().map(anchor).collect::<Vec<_>>().join(", "))
        }
        Holds::List { entry, .. } if matches!(entry.holds, Holds::Either(_)) => "a list of those".into(),
        Holds::List { entry, .. } => format!("list of {}", holds(entry)),
        Holds::Pair(pair) => format!("pairs of {} and {}", holds(&pair[0]), holds(&pair[1])),
        Holds::Either(keys) => keys.iter().map(holds).collect::<Vec<_>>().join("; or "),
    }
}

fn row(key: &Key) -> String {
    let default = match key.default() {
        _ if key.is_required => "needed".into(),
        serde_json::Value::Null => String::new(),
        value => format!("`{value}`"),
    };
    let label = key.label();
    let stop = if label.ends_with(['?', '.']) { "" } else { "." };
    let meaning = [key.words("hint"), key.words("note")]
        .into_iter()
        .flatten()
        .fold(format!("{label}{stop}"), |all, more| format!("{all} {more}"));
    format!("| `{}` | {} | {default} | {meaning} |\n", key.name, holds(key))
}

fn table(block: &Block) -> String {
    let named = block.tag.map(|(tag, name)| format!(", with `{tag} = \"{name}\"`")).unwrap_or_default();
    let rows: String = block.keys.iter().map(row).collect();
    format!(
        "\n## {}\n\n{}{named}.\n\n| Key | Holds | Default | Meaning |\n|---|---|---|---|\n{rows}",
        block.id,
        block.title().trim_end_matches('?')
    )
}

#[test]
fn the_manuals_tables_are_the_declarations() {
    let manual = std::fs::read_to_string("docs/keys.md").unwrap();
    let opening = manual.split("\n## ").next().unwrap();
    let wanted = opening.to_owned() + &blocks_under(scenario_keys()).into_iter().map(table).collect::<String>();
    if std::env::var_os("WRITE_KEYS").is_some() {
        return std::fs::write("docs/keys.md", wanted).unwrap();
    }
    assert!(
        manual == wanted,
        "docs/keys.md differs from the declarations. `WRITE_KEYS=1 cargo test manuals_tables` rewrites it."
    );
}

#[test]
fn the_ranking_is_the_same_in_every_unit() {
    for name in ["frequency-severity", "simwa-flood", "quote", "sharma-policy-terms"] {
        let mut tree =
            tree_of(example(name, &[("what_if.rank_inputs", true.into()), ("layers", serde_json::Value::Null)]));
        let ranked = |tree: &serde_json::Value| {
            let report = highwater::run(&scenario_of(tree.clone())).unwrap();
            let json: serde_json::Value = serde_json::from_str(&report.to_json()).unwrap();
            let row = |row: &serde_json::Value| {
                (row["input"].to_string(), row["higher"].as_f64().unwrap_or(0.0) / report.figure("premium").unwrap())
            };
            json["tables"]["sensitivity"].as_array().unwrap().iter().map(row).collect::<Vec<_>>()
        };
        let before = ranked(&tree);
        let other = if tree["unit"] == "million" { Unit::One } else { Unit::Million };
        rescale(&mut tree, other);
        let after = ranked(&tree);
        assert_eq!(before.len(), after.len(), "{name}");
        for (before, after) in before.iter().zip(&after) {
            assert!(before.0 == after.0 && (before.1 - after.1).abs() < 1e-6, "{name}: {before:?} became {after:?}");
        }
    }
}

#[test]
fn a_logarithm_moves_as_its_amount_does() {
    let risk = "risk = { model = 'frequency-severity', frequency = { family = 'fixed', value = 1 }, severity = { family = 'lognormal', mu = 0, sigma = 0.1 } }";
    let report = price(&format!(
        "{risk}\nprices = [{{ principle = 'expected-value', loading = 0 }}]\nwhat_if.rank_inputs = true"
    ));
    assert!(report.to_csv("sensitivity").unwrap().lines().nth(1).unwrap().contains("mu"));
    close(&report, "sensitivity.0.higher", 1.1 * 0.005_f64.exp(), 1e-9);
}
