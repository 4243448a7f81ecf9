//! A clean table is disguised. It gives the clean answer or a question, never another number.

use crate::support::*;
use highwater::internal::{answers, path, scenario_of};
use proptest::prelude::*;
use serde_json::Value;

const WORD: &str = "[b-df-hj-np-tv-xz]{4,7}|[б-п]{3,6}|[一-丈]{2,3}";

fn payout(tree: &Value) -> Result<f64, highwater::Error> {
    Ok(highwater::run(&scenario_of(tree.clone()))?.figure("expected_payout").unwrap())
}

/// Whether the table gives `clean` at once, or asks a question that has an answer which does.
fn is_seen_through(tree: &Value, clean: f64) -> Result<(), TestCaseError> {
    let is_clean = |got: f64| (got - clean).abs() <= 1e-9 * clean;
    match payout(tree) {
        Ok(got) => {
            prop_assert!(is_clean(got), "{got}, not {clean}, from\n{}", tree["risk"]["table"]["text"].as_str().unwrap())
        }
        Err(question) => {
            let settles = |answer: &highwater::internal::Answer| {
                let mut tree = tree.clone();
                path::set(&mut tree, &answer.path, answer.value.clone());
                payout(&tree).is_ok_and(is_clean)
            };
            prop_assert!(
                answers(&question).iter().any(settles),
                "{question:?} in\n{}",
                tree["risk"]["table"]["text"].as_str().unwrap()
            );
        }
    }
    Ok(())
}

/// The keys of a model, its header, and the cells before the loss in each event's row.
fn layout(kind: usize, events: usize) -> (&'static str, &'static str, Vec<String>) {
    let rows = |row: fn(usize) -> String| (0..events).map(row).collect();
    match kind {
        0 => ("model = 'loss-history'", "date", rows(|at| format!("{}-0{}-15", 2000 + at * 2 / 3, 1 + at % 9))),
        1 => ("model = 'loss-history'\nyearly_totals = false", "year", rows(|at| (2000 + at).to_string())),
        2 => ("model = 'year-table'\nyears = 50", "period,event_id", rows(|at| format!("{},{}", 1 + at / 2, 100 + at))),
        3 => ("model = 'year-table'\nyears = 50", "period", rows(|at| (1 + at).to_string())),
        _ => ("model = 'event-table'", "event_id,rate", rows(|at| format!("{},0.0{}", 100 + at, 1 + at % 9))),
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_table_of_losses(
        (kind, disguise) in (0..5_usize, 0..6_usize),
        losses in prop::collection::vec((2000..9000_u32).prop_map(|tens| 10 * tens), 6..20),
        (header, [first, second, total]) in (WORD, prop::array::uniform3(WORD)),
        (in_blocks, as_codes) in any::<(bool, bool)>(),
    ) {
        prop_assume!(first != second && second != total && first != total);
        let (risk, lead, starts) = layout(kind, losses.len());
        let keys = format!("cover.event.attachment = 15000\n[risk]\n{risk}");
        let rows = |label: &str, of: &dyn Fn(u32) -> u32| -> Vec<String> {
            starts.iter().zip(&losses).map(|(start, loss)| format!("{start},{label}{}", of(*loss))).collect()
        };
        let clean = payout(&with_table(&keys, &format!("{lead},loss\n{}", rows("", &|loss| loss).join("\n")))).unwrap();

        let labels = if as_codes { ["1,", "2,", "9,"].map(String::from) } else { [first, second, total].map(|word| word + ",") };
        let groups = match disguise {
            0 => vec![rows(&labels[0], &|loss| loss), rows(&labels[1], &|loss| loss / 10 * 8)],
            1 => vec![rows(&labels[0], &|loss| loss / 10 * 3), rows(&labels[1], &|loss| loss / 10 * 7)],
            2 => vec![rows(&labels[0], &|loss| loss / 10 * 3), rows(&labels[1], &|loss| loss / 10 * 7), rows(&labels[2], &|loss| loss)],
            _ => vec![rows(&labels[0], &|loss| loss)],
        };
        let mut lines = groups.concat();
        if !in_blocks {
            lines = (0..losses.len()).flat_map(|at| groups.iter().map(move |group| group[at].clone())).collect();
        }
        let last = &starts[starts.len() - 1];
        lines.extend(match disguise {
            3 => Some(format!("{last},{}{}", labels[2], losses.iter().sum::<u32>())),
            4 if kind < 2 => Some(format!("{last},{}999999", labels[0])),
            5 if kind < 2 => Some(format!("{last},{}-999", labels[0])),
            _ => None,
        });
        is_seen_through(&with_table(&keys, &format!("{lead},{header},loss\n{}", lines.join("\n"))), clean)?;
    }

    #[test]
    fn a_series_of_readings(
        months in prop::collection::vec((5..60_u32).prop_map(|sixths| 6 * sixths), 36),
        (each, disguise) in (prop::sample::select(vec![1, 2, 3, 6_u32]), 0..4_usize),
        (header, station) in (WORD, WORD),
        code in prop::sample::select(vec!["9999", "8888", "999.9", "-999", "-9", "-1"]),
    ) {
        let keys = "[risk]\nmodel = 'index'\nseason.months = [3, 4, 5]\ntrigger = { starts = 1100, full = 0, payout = 100 }";
        let rows = |each: u32, lead: &str, scale: u32| -> String {
            let month = |(at, total): (u32, &u32)| {
                let row = |part: u32| format!("{lead}{}-{:02}-{:02},{}\n", 2001 + at / 12, 1 + at % 12, 1 + part * (30 / each), scale * total / each);
                (0..each).map(row).collect::<String>()
            };
            (0..).zip(&months).map(month).collect()
        };
        let clean = payout(&with_table(keys, &format!("date,rain\n{}", rows(1, "", 1)))).unwrap();

        let text = match disguise {
            0 => format!("date,{header}\n{}", rows(each, "", 1)),
            1 => format!("{station}s,date,{header}\n{}{}", rows(each, "A,", 1), rows(each, "B,", 2)),
            2 => format!("index,date,{header}\n{}", rows(each, "", 1).lines().enumerate().map(|(at, row)| format!("{at},{row}\n")).collect::<String>()),
            _ => {
                let spoiled = |row: &str| format!("{},{}\n", row[..10].replace("2003", "2004"), if row.starts_with("2003-04-01") { code } else { "7" });
                let fourth: String = rows(each, "", 1).lines().filter(|row| row.starts_with("2003")).map(spoiled).collect();
                format!("date,{header}\n{}{fourth}", rows(each, "", 1))
            }
        };
        is_seen_through(&with_table(keys, &text), clean)?;
    }
}
