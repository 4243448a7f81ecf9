//! The regular step at which readings come, and so how many a whole season has.

use crate::table::{Date, days_in_month};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Cadence {
    /// One reading in each year, or in each year that starts in some other month.
    Yearly,
    /// One in every so many months.
    Months(u32),
    /// So many in each month: halves, dekads or pentads.
    InMonth(u32),
    /// One every `step` days of a count, on the days that leave `phase` over.
    Days { step: u32, count: Count, phase: u32 },
    /// Events, such as earthquakes, of which a season may have any number.
    Irregular,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Count {
    Unbroken,
    FromNewYear,
    /// As the 73 pentads are, which keep their dates in a leap year.
    FromNewYearWithoutLeapDay,
}

impl Count {
    fn of(self, date: Date) -> Option<u32> {
        let is_leap = days_in_month(date.year, 2) == 29;
        match self {
            Self::Unbroken => Some(date.day_number()),
            Self::FromNewYear => Some(date.day_of_year()),
            Self::FromNewYearWithoutLeapDay if (date.month, date.day) == (Some(2), Some(29)) => None,
            Self::FromNewYearWithoutLeapDay => Some(date.day_of_year() - u32::from(is_leap && date.month > Some(2))),
        }
    }
}

fn commonest(values: impl Iterator<Item = u32>) -> Option<u32> {
    let mut counts = BTreeMap::<u32, usize>::new();
    values.for_each(|value| *counts.entry(value).or_default() += 1);
    counts.into_iter().rev().max_by_key(|(_, count)| *count).map(|(value, _)| value)
}

/// Whether there is about one reading a year, as in a series of yearly peaks. `dates` rise.
pub(super) fn is_sparse(dates: &[Date]) -> bool {
    let long_gaps = dates.windows(2).filter(|pair| pair[1].day_number() - pair[0].day_number() > 120).count();
    let years = dates[dates.len() - 1].year - dates[0].year + 1;
    3 * long_gaps >= 2 * (dates.len() - 1) && dates.len() as i32 <= years + 1
}

/// How many readings most days have, if most have the same. `dates` rise.
pub(super) fn readings_a_day(dates: &[Date]) -> Option<usize> {
    let counts = || dates.chunk_by(|a, b| a == b).map(|day| day.len() as u32);
    let usual = commonest(counts())?;
    (5 * counts().filter(|count| *count == usual).count() >= 3 * counts().count()).then_some(usual as usize)
}

/// Whether the days come at no usual step. They rise, and none comes twice.
pub(super) fn is_irregular(days: &[Date]) -> bool {
    let kinds = |of: fn(&Date) -> Option<u32>| days.iter().map(of).collect::<BTreeSet<_>>().len();
    if kinds(|date| date.day) <= 6 || is_sparse(days) || days.iter().any(|date| date.day.is_none()) {
        return false;
    }
    let gaps = || days.windows(2).map(|pair| pair[1].day_number().saturating_sub(pair[0].day_number()));
    let usual = commonest(gaps()).unwrap_or(1);
    match Cadence::of(days) {
        // Monthly peaks fall on any day, but in nearly every month.
        Ok(Cadence::Months(1)) => {
            let years = (days[days.len() - 1].year - days[0].year) as usize;
            5 * days.len() < 3 * years * kinds(|date| date.month)
        }
        Ok(Cadence::Days { step: 1, .. }) | Err(_) => {
            5 * gaps().filter(|gap| 4 * gap.abs_diff(usual) <= usual).count() < 3 * days.len()
        }
        Ok(_) => false,
    }
}

impl Cadence {
    /// `dates` rise, and each has a month. The error is a date that is out of step with the others.
    pub fn of(dates: &[Date]) -> Result<Self, Date> {
        if dates.iter().any(|date| date.is_30_february()) {
            return Ok(Self::InMonth(30));
        }
        let month_number = |date: &Date| 12 * date.year as u32 + date.month.unwrap_or(1);
        let gaps =
            |of: &dyn Fn(&Date) -> u32| dates.windows(2).map(|pair| of(&pair[1]) - of(&pair[0])).collect::<Vec<_>>();
        let months = gaps(&month_number);
        if !months.contains(&0) {
            let step = commonest(months.iter().copied()).filter(|step| [2, 3, 4, 6].contains(step));
            return Ok(Self::Months(step.filter(|step| months.iter().all(|gap| gap % step == 0)).unwrap_or(1)));
        }
        if let Some(undated) = dates.iter().find(|date| date.day.is_none()) {
            return Err(*undated);
        }
        if let Some(each) = [2, 3, 6].into_iter().find(|each| has_fixed_days(dates, *each)) {
            return Ok(Self::InMonth(each));
        }

        let step = commonest(gaps(&|date| date.day_number()).into_iter()).unwrap_or(1).max(1);
        let tried = [Count::FromNewYear, Count::FromNewYearWithoutLeapDay, Count::Unbroken].map(|count| {
            let phase_of = |date: &&Date| count.of(**date).map(|day| day % step);
            let phase = commonest(dates.iter().filter_map(|date| phase_of(&date))).unwrap_or(0);
            (
                Self::Days { step, count, phase },
                dates.iter().filter(|date| phase_of(date) != Some(phase)).collect::<Vec<_>>(),
            )
        });
        let [first, rest @ ..] = tried;
        let (cadence, strays) =
            rest.into_iter().fold(first, |best, next| if next.1.len() < best.1.len() { next } else { best });
        strays.first().map_or(Ok(cadence), |stray| Err(**stray))
    }

    /// The days for which the reading on `date` stands.
    pub fn days_of(self, date: Date) -> u32 {
        let (month, day) = (date.month.unwrap_or(1), date.day.unwrap_or(1));
        match self {
            Self::Yearly | Self::Irregular | Self::InMonth(30) => 1,
            Self::Months(step) => (0..step).map(|later| days_in_month(date.year, (month + later - 1) % 12 + 1)).sum(),
            Self::InMonth(each) if day > 30 - 30 / each => days_in_month(date.year, month) - (30 - 30 / each),
            Self::InMonth(each) => 30 / each,
            Self::Days { step, .. } => step,
        }
    }

    /// The readings in a whole month; a share of one where they come less often.
    pub fn readings_in(self, year: i32, month: u32) -> f64 {
        match self {
            Self::Irregular => 0.0,
            Self::Yearly => 1.0 / 12.0,
            Self::Months(step) => 1.0 / f64::from(step),
            Self::InMonth(each) => f64::from(each),
            Self::Days { step, count, phase } => {
                let days =
                    (1..=days_in_month(year, month)).map(|day| Date { year, month: Some(month), day: Some(day) });
                // A count from New Year folds the year's odd day or two into its last step.
                let is_odd = |day: u32| count == Count::FromNewYear && step > 1 && phase == 1 && day >= 365;
                days.filter(|date| count.of(*date).is_some_and(|day| day % step == phase && !is_odd(day))).count()
                    as f64
            }
        }
    }
}

/// Whether the readings come on the same `each` days of every month, one in each equal part of it.
fn has_fixed_days(dates: &[Date], each: u32) -> bool {
    let part = |day: u32| ((day - 1) / (30 / each)).min(each - 1);
    let day = |date: &Date| {
        date.day.map(|day| if Some(day) == date.month.map(|month| days_in_month(date.year, month)) { 31 } else { day })
    };
    let days: BTreeSet<u32> = dates.iter().filter_map(day).collect();
    days.into_iter().map(part).eq(0..each)
}
