//! What a change in disasters would do, and which inputs move the price most.

use super::Telling;
use super::premiums::label;
use super::quote::verdict_words;
use crate::appraisal::{Input, Ranking, Stress};
use crate::findings::{Axis, Chart, Findings, Kind, Line, Listing, Mark, capitalised, parameter_name};
use crate::keys::{Holds, Place};

pub(super) fn describe(told: &Telling, findings: &mut Findings) {
    told.stress.iter().for_each(|stress| describe_stress(told, stress, findings));
    told.ranking.iter().for_each(|ranking| describe_ranking(told, ranking, findings));
}

fn describe_stress(told: &Telling, stress: &Stress, findings: &mut Findings) {
    let style = &told.style;
    findings.add("what_if_expected_payout", "Expected payout, after the change", Kind::Loss, stress.expected_payout);
    findings.add("what_if_premium", "Premium, after the change", Kind::Loss, stress.premium);

    let (before, after) = (style.loss(told.case.payout.loss.mean), style.loss(stress.expected_payout));
    let mut sentences = vec![match stress.quote {
        Some((multiple, verdict)) => {
            findings.add("what_if_quote_multiple", "Quote’s multiple, after the change", Kind::Multiple, multiple);
            let (multiple, verdict) = (style.show(Kind::Multiple, multiple), verdict_words(verdict));
            format!(
                "The expected payout goes from {before} to {after}. The quote is then {multiple} times that, and {verdict}."
            )
        }
        None => {
            let (premium, later) = (style.loss(told.premiums[0]), style.loss(stress.premium));
            format!("The expected payout goes from {before} to {after}, and the premium from {premium} to {later}.")
        }
    }];
    if stress.cost != 0.0 && told.case.payout.contract.pays_by_trigger {
        sentences.push("This cover pays on its trigger, so dearer disasters do not change what it pays.".into());
    }

    let (often, dear) = (style.percent(stress.frequency.abs()), style.percent(stress.cost.abs()));
    let often =
        if stress.frequency > 0.0 { format!("{often} more frequent") } else { format!("{often} less frequent") };
    let dear = if stress.cost > 0.0 { format!("{dear} more costly") } else { format!("{dear} less costly") };
    let change = match (stress.frequency, stress.cost) {
        (0.0, _) => dear,
        (_, 0.0) => often,
        _ => format!("{often} and {dear}"),
    };
    findings.views.insert(0, Line::new(format!("If disasters become {change}"), sentences.join(" "), ""));
}

/// "Region 1: probability", from the names and the keys on the way to an input.
fn name_of(way: &[Place]) -> String {
    let names: Vec<&str> = way.iter().filter_map(|place| place.value["name"].as_str()).collect();
    // What lies above the last name is said by the names.
    let own = way.iter().rposition(|place| place.value["name"].is_string()).map_or(0, |named| named + 1);

    let mut words: Vec<String> = Vec::new();
    for (depth, place) in way.iter().enumerate().skip(own) {
        let is_in_pair = depth > 0 && matches!(way[depth - 1].shape.holds, Holds::Pair(_));
        words.extend(match place.path.rsplit('.').next().and_then(|step| step.parse::<usize>().ok()) {
            Some(index) if is_in_pair => place.key.words(if index == 0 { "first" } else { "second" }).map(Into::into),
            Some(_) if place.key.name == "prices" => None,
            Some(index) => Some((index + 1).to_string()),
            None if place.key.name == "risk" => None,
            None => Some(place.key.words("short").map_or_else(|| parameter_name(place.key.name), Into::into)),
        });
    }
    if names.is_empty() { capitalised(&words.join(" ")) } else { format!("{}: {}", names.join(", "), words.join(" ")) }
}

fn describe_ranking(told: &Telling, ranking: &Ranking, findings: &mut Findings) {
    let name = |(input, _): &(Input, _)| match input {
        Input::Key(way) => name_of(way),
        Input::Frequency => "How often disasters come".into(),
        Input::Cost => "How much disasters cost".into(),
    };
    let names: Vec<String> = ranking.rows.iter().map(name).collect();
    let (price, untried) = (label(&told.case.prices[0]), ranking.untried);
    let mut note = vec![format!("Each input is moved by 10% on its own. The premium is by {price}.")];
    note.extend((untried > 0).then(|| format!("{untried} further inputs were not tried.")));

    let end = |end: usize| ranking.rows.iter().map(move |(_, ends)| ends[end]);
    let table = Listing::new("sensitivity", "What moves the price most")
        .noting(note.join(" "))
        .with("input", "Input", Kind::Text, names.iter().cloned())
        .with("lower", "10% lower", Kind::Loss, end(0))
        .with("higher", "10% higher", Kind::Loss, end(1));
    let chart = Chart::of_rows("sensitivity", &table.title, Axis::new("Premium", Kind::Loss).tight(), names);
    let chart = Chart { baseline: Some(ranking.premium), ..chart }
        .noting(&table.note)
        .showing("sensitivity")
        .with_upright("As entered", ranking.premium)
        .with_row_values("Input 10% lower", Mark::Bars, 0, end(0))
        .with_row_values("Input 10% higher", Mark::Bars, 1, end(1));
    findings.charts.push(chart);
    findings.tables.push(table);
}
