//! From a yearly, monthly or daily series to one index value for each complete season.

use crate::input::{Range, Result, Section};
use crate::numeric::statistics::mean;
use crate::report::Findings;
use crate::risk::Context;
use crate::table::role::{DATE, DAY, INDEX, LOSS, MONTH, YEAR};
use crate::table::{Date, days_in_month};
use std::collections::{BTreeMap, BTreeSet};

pub(super) struct Season {
    /// The year in which it ends.
    pub year: i32,
    pub index: f64,
    pub loss: Option<f64>,
}

type Combine = fn(&[f64]) -> f64;

const COMBINATIONS: [(&str, Combine); 4] = [
    ("sum", |values| values.iter().sum()),
    ("mean", mean),
    ("max", |values| values.iter().copied().fold(f64::NEG_INFINITY, f64::max)),
    ("min", |values| values.iter().copied().fold(f64::INFINITY, f64::min)),
];

/// The season's months, each with the years by which it precedes the season's end: 1 before New Year, else 0.
fn months(season: &Section) -> Result<BTreeMap<u32, i32>> {
    let mut listed: Vec<u32> =
        season.numbers("months", 12, Range::whole(1.0, 12.0))?.iter().map(|month| *month as u32).collect();
    if listed.is_empty() {
        listed = (1..=12).collect();
    }
    let turns: Vec<usize> = (1..listed.len()).filter(|at| listed[*at] <= listed[at - 1]).collect();
    if turns.len() > 1 || (turns.len() == 1 && listed[listed.len() - 1] >= listed[0]) {
        return season.refuse("months", "List each month once, in the order in which they come, such as 11, 12, 1, 2.");
    }
    Ok(listed
        .iter()
        .enumerate()
        .map(|(at, month)| (*month, i32::from(turns.first().is_some_and(|turn| at < *turn))))
        .collect())
}

pub(super) fn read(risk: &Section, context: &Context) -> Result<(Vec<Season>, Findings)> {
    let keys = risk.section("season")?;
    keys.only(&["months", "combine"])?;
    let (months, combine) = (months(&keys)?, keys.option("combine", &COMBINATIONS)?.unwrap_or(COMBINATIONS[0].1));
    let mut table = context.table(risk, &[&YEAR, &DATE, &MONTH, &DAY, &LOSS, &INDEX])?;
    table.require(&INDEX)?;
    let years = table.dates(false)?;
    let yearly = years.iter().map(|date| date.year).collect::<BTreeSet<_>>().len() == years.len();
    if yearly && keys.has("months") {
        return keys.refuse("months", "The table has one value a year, so no months can be picked from it. Remove the months, or give monthly or daily values.");
    }
    let dates = if yearly { years } else { table.dates(true)? };
    let daily = !yearly
        && 2 * dates.iter().map(|date| (date.year, date.month)).collect::<BTreeSet<_>>().len() < dates.len()
        && dates.iter().all(|date| date.day.is_some());
    let (values, losses) = (table.numbers(&INDEX, Range::ANY)?, table.amounts(&LOSS, context.style.unit)?);
    let season_of = |date: &Date| if yearly { Some(date.year) } else { Some(date.year + months.get(&date.month?)?) };

    let (mut seen, mut gathered) = (BTreeSet::new(), BTreeMap::<i32, (Vec<f64>, Option<f64>)>::new());
    for (row, date) in dates.iter().enumerate() {
        let role = if table.has(&DATE) { &DATE } else { &YEAR };
        if !seen.insert((date.year, date.month, date.day.filter(|_| daily))) {
            return Err(table.cell_error(
                row,
                role,
                "This date appears twice. Give one row for each, or filter to one station.",
            ));
        }
        if values[row].is_some_and(|value| {
            [-99.0, -99.9, -99.99, -999.0, -999.9, -999.99, -9999.0, -9999.9, -99999.0, -32767.0, -32768.0]
                .contains(&value)
        }) {
            return Err(table.cell_error(
                row,
                &INDEX,
                "This looks like a code for a missing reading. Leave the cell blank.",
            ));
        }
        if let Some(season) = season_of(date) {
            let (readings, loss) = gathered.entry(season).or_default();
            readings.extend(values[row]);
            *loss = losses[row].map(|more| more + loss.unwrap_or(0.0)).or(*loss);
        }
    }
    let expected = |year: i32| -> usize {
        let readings =
            |(month, earlier): (&u32, &i32)| if daily { days_in_month(year - earlier, *month) as usize } else { 1 };
        if yearly { 1 } else { months.iter().map(readings).sum() }
    };
    let complete = |year: &i32| gathered.get(year).is_some_and(|(readings, _)| readings.len() == expected(*year));
    let span = gathered.keys().next().zip(gathered.keys().next_back()).map(|(first, last)| *first..=*last);
    let (whole, partial): (Vec<i32>, Vec<i32>) = span.into_iter().flatten().partition(complete);
    if whole.is_empty() {
        return Err(table.error("No season has all of its readings. Check the season’s months, and fill the gaps."));
    }
    table.leave_out("outside a complete season", |_, row| !season_of(&dates[row]).is_some_and(|year| complete(&year)));
    let mut findings = context.findings_from(&table, &LOSS);
    if !partial.is_empty() {
        let listed: Vec<String> = partial.iter().take(12).map(i32::to_string).collect();
        let more = if partial.len() > listed.len() {
            format!(" and {} more", partial.len() - listed.len())
        } else {
            String::new()
        };
        findings.warn(
            "incomplete-seasons",
            format!(
                "Readings are missing in {}{more}. Those seasons are left out, not read as low values.",
                listed.join(", ")
            ),
        );
    }
    let season = |year: &i32| Season { year: *year, index: combine(&gathered[year].0), loss: gathered[year].1 };
    Ok((whole.iter().map(season).collect(), findings))
}
