//! Whether a record's first or last year looks unfinished.

use crate::numeric::normal;
use crate::numeric::statistics::{mean, sample_variance};
use crate::table::Date;
use std::collections::BTreeMap;

/// A whole year looks this unfinished by chance, by each of the two tests.
const FALSE_ALARMS: f64 = 0.02;
/// An end is compared with at most this many years beside it, so that a trend does not count against it.
const NEIGHBOURS: usize = 10;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum End {
    First,
    Last,
}

/// Those of the record's two ends that are also the table's, and seem cut short. `dates` are all of the table's.
pub(super) fn unfinished(dates: &[Date], years: &[i32]) -> Vec<(End, i32)> {
    let mut by_year = BTreeMap::<i32, Vec<Option<u32>>>::new();
    dates.iter().for_each(|date| by_year.entry(date.year).or_default().push(date.month));

    let examine = |end: End| {
        let (year, edge, inward) = match end {
            End::First => (*years.first()?, *by_year.keys().next()?, 1),
            End::Last => (*years.last()?, *by_year.keys().next_back()?, -1),
        };
        // Months are counted toward the record's edge.
        let months = |year: i32| -> Vec<Option<u32>> {
            let outward = |month: u32| if end == End::Last { month } else { 13 - month };
            by_year.get(&year).into_iter().flatten().map(|month| month.map(outward)).collect()
        };
        let beside = (1..=NEIGHBOURS as i32).map(|step| year + inward * step);
        let others: Vec<Vec<Option<u32>>> =
            beside.filter(|year| years.binary_search(year).is_ok()).map(months).collect();
        (year == edge && others.len() >= 2 && is_cut_short(&months(year), &others)).then_some((end, year))
    };
    [End::First, End::Last].into_iter().filter_map(examine).collect()
}

fn is_cut_short(own: &[Option<u32>], others: &[Vec<Option<u32>>]) -> bool {
    let count_after = |month: Option<u32>| -> Vec<f64> {
        others
            .iter()
            .map(|year| year.iter().filter(|other| month.is_none() || **other > month).count() as f64)
            .collect()
    };
    match own.iter().copied().collect::<Option<Vec<u32>>>().and_then(|months| months.into_iter().max()) {
        // The chance that nothing comes in the months that are left, if they are like those of other years.
        Some(month) => {
            let (later, years) = (count_after(Some(month)), others.len() as f64);
            let chance = (years / (years + 1.0)).powf(later.iter().sum::<f64>() / clustering(&later));
            month < 11 && chance < FALSE_ALARMS
        }
        // The square root of a Poisson count has an SD of a half.
        None => {
            let (counts, seen) = (count_after(None), own.len() as f64);
            let sd = 0.5 * (clustering(&counts) * (1.0 + 1.0 / counts.len() as f64)).sqrt();
            let chance = normal::cdf(((seen + 0.5).sqrt() - mean(&counts).sqrt()) / sd);
            seen < 0.6 * mean(&counts) && chance < FALSE_ALARMS
        }
    }
}

/// How many times as variable as Poisson counts these are; at least 1.
fn clustering(counts: &[f64]) -> f64 {
    (sample_variance(counts) / mean(counts)).max(1.0)
}
