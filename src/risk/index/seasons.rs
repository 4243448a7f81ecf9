//! From readings at any regular step to one index value for each complete season.

use super::cadence::{Cadence, is_sparse};
use crate::findings::{Findings, Style};
use crate::keys::{Range, Result, Section, choices, keys};
use crate::numeric::statistics::mean;
use crate::risk::assessment::{Account, Context};
use crate::table::role::{DATE, DAY, DAY_OF_YEAR, INDEX, LOSS, MONTH, STEP, YEAR};
use crate::table::{Along, Date, Origin, Role, Table};
use std::collections::{BTreeMap, BTreeSet};

pub(super) struct Season {
    /// The year in which it ends.
    pub year: i32,
    pub index: f64,
    pub loss: Option<f64>,
}

keys! {
    pub(super) struct SeasonKeys = "season" {
        months: Option<Vec<u32>> = list(month(), 12),
        combine: Option<Combine> = choice::<Combine>(),
        least_complete: f64 = share().within(Range::between(0.1, 1.0).called("range-complete")).or(1),
    }
}

choices! {
    pub(super) enum Combine {
        Sum = "sum",
        Mean = "mean",
        Max = "max",
        Min = "min",
    }
}

impl Combine {
    /// In a sum, each missing reading of the `expected` ones counts as the average of the others.
    fn of(self, readings: &[f64], expected: usize) -> f64 {
        match self {
            Self::Sum if readings.len() >= expected => readings.iter().sum(),
            Self::Sum => mean(readings) * expected as f64,
            Self::Mean => mean(readings),
            Self::Max => readings.iter().copied().fold(f64::NEG_INFINITY, f64::max),
            Self::Min => readings.iter().copied().fold(f64::INFINITY, f64::min),
        }
    }
}

/// A season's months, each with the years by which it precedes the season's end: 1 before New Year, else 0.
struct Months(BTreeMap<u32, i32>);

impl Months {
    fn of(listed: &[u32]) -> Option<Self> {
        let turns: Vec<usize> = (1..listed.len()).filter(|at| listed[*at] <= listed[at - 1]).collect();
        let in_order = turns.is_empty() || (turns.len() == 1 && listed[listed.len() - 1] < listed[0]);
        let earlier = |at: usize| i32::from(turns.first().is_some_and(|turn| at < *turn));
        in_order.then(|| Self(listed.iter().enumerate().map(|(at, month)| (*month, earlier(at))).collect()))
    }

    fn from(first: u32) -> Vec<u32> {
        (0..12).map(|later| (first + later - 1) % 12 + 1).collect()
    }

    fn read(season: &Section, listed: Vec<u32>) -> Result<Self> {
        let message = say!("index-list-each-month");
        Self::of(&if listed.is_empty() { Self::from(1) } else { listed }).ok_or_else(|| season.error("months", message))
    }

    /// A yearly reading with no month belongs to the season of its year.
    fn season_of(&self, date: &Date) -> Option<i32> {
        date.month.map_or(Some(date.year), |month| Some(date.year + self.0.get(&month)?))
    }

    fn are_apart(&self, dates: &[Date]) -> bool {
        dates.iter().map(|date| self.season_of(date)).collect::<BTreeSet<_>>().len() == dates.len()
    }

    fn readings_in(&self, season: i32, cadence: Cadence) -> usize {
        self.0.iter().map(|(month, earlier)| cadence.readings_in(season - earlier, *month)).sum::<f64>().round()
            as usize
    }
}

fn date_role(table: &Table) -> &'static Role {
    if table.has(&DATE) { &DATE } else { &YEAR }
}

/// Each row's date. Months are read only where they matter, so that 03/04/2020 raises no needless question.
fn read_dates(table: &Table, months: &Months) -> Result<Vec<Date>> {
    let years = table.dates(false)?;
    let is_calendar_year = months.0.len() == 12 && months.0.values().all(|earlier| *earlier == 0);
    let one_a_year = years.iter().map(|date| date.year).collect::<BTreeSet<_>>().len() == years.len();
    let dates = if one_a_year && is_calendar_year { years } else { table.dates(true)? };

    let mut seen = BTreeSet::new();
    let Some(row) = dates.iter().position(|date| !seen.insert(*date)) else { return Ok(dates) };
    table.choose_series(&dates.iter().map(|date| u64::from(date.day_number())).collect::<Vec<_>>())?;
    let message = say!("index-date-appears-twice");
    Err(table.cell_error(row, date_role(table), message))
}

fn read_cadence(keys: &Section, table: &Table, dates: &[Date], months: &Months) -> Result<Cadence> {
    let mut rising = dates.to_vec();
    rising.sort_unstable();
    let fault = |date: Date, message: &str| {
        table.cell_error(dates.iter().position(|known| *known == date).unwrap_or(0), date_role(table), message)
    };
    let is_whole_year = months.0.len() == 12;
    let is_one_month =
        months.0.len() == 1 && dates.iter().all(|date| date.month.is_some_and(|month| months.0.contains_key(&month)));
    if is_sparse(&rising) && !is_one_month {
        return match is_whole_year {
            true if months.are_apart(dates) => Ok(Cadence::Yearly),
            true => Err(ask_first_month(keys, dates)),
            false => keys.refuse("months", say!("index-table-one-value")),
        };
    }

    if let Some(date) = rising.iter().find(|date| date.month.is_none()) {
        return Err(fault(*date, say!("index-reading-month-others")));
    }
    let message = say!("index-date-out-step");
    match Cadence::of(&rising).map_err(|date| fault(date, message))? {
        Cadence::Months(2..) if !is_whole_year => Ok(Cadence::Months(1)),
        cadence => Ok(cadence),
    }
}

/// For yearly peaks, two of which share a year as it is now drawn.
fn ask_first_month(keys: &Section, dates: &[Date]) -> crate::keys::Error {
    let names = [
        say!("index-january"),
        say!("index-february"),
        say!("index-march"),
        say!("index-april"),
        say!("index-may"),
        say!("index-june"),
        say!("index-july"),
        say!("index-august"),
        say!("index-september"),
        say!("index-october"),
        say!("index-november"),
        say!("index-december"),
    ];
    let suits = |first: &u32| Months::of(&Months::from(*first)).is_some_and(|months| months.are_apart(dates));
    let answer = |first: u32| keys.answer(names[first as usize - 1], &["months"], Months::from(first));
    let answers: Vec<_> = Months::from(10).into_iter().filter(suits).map(answer).collect();
    let message =
        if answers.is_empty() { say!("index-table-about-one") } else { say!("index-table-about-one-reading") };
    keys.error("months", message).with_answers(answers)
}

/// What reading the seasons found.
pub(super) struct Read {
    origin: Origin,
    incomplete: Vec<i32>,
    /// Some sums stand in for readings that are missing.
    is_filled_in: bool,
}

pub(super) fn read(table: &Section, season: &SeasonKeys, context: &Context) -> Result<(Vec<Season>, Read)> {
    let mut table = context.table(table, &[&YEAR, &DATE, &MONTH, &DAY, &DAY_OF_YEAR, &STEP, &INDEX, &LOSS])?;
    table.check_model("index")?;
    table.require(&INDEX)?;
    let (keys, usual) = (&season.keys, SeasonKeys::read(&Section::root(&table.publisher.season))?);
    let months = Months::read(keys, season.months.clone().or(usual.months).unwrap_or_default())?;
    let (combine, least) = (season.combine.or(usual.combine).unwrap_or(Combine::Sum), season.least_complete);

    let dates = read_dates(&table, &months)?;
    let cadence = read_cadence(keys, &table, &dates, &months)?;
    let (values, losses) = (table.readings(&INDEX, Range::ANY)?, table.amounts(&LOSS, context.style.unit)?);
    let mut gathered = BTreeMap::<i32, (Vec<f64>, Option<f64>)>::new();
    for (row, season) in dates.iter().enumerate().filter_map(|(row, date)| Some((row, months.season_of(date)?))) {
        let (readings, loss) = gathered.entry(season).or_default();
        readings.extend(values[row]);
        *loss = losses[row].map(|more| more + loss.unwrap_or(0.0)).or(*loss);
    }

    let found = |year: &i32| gathered.get(year).map_or(0, |(readings, _)| readings.len());
    let is_complete =
        |year: &i32| found(year) > 0 && found(year) as f64 >= least * months.readings_in(*year, cadence) as f64 - 1e-9;
    let span = gathered.keys().next().zip(gathered.keys().next_back()).map(|(first, last)| *first..=*last);
    let (whole, partial): (Vec<i32>, Vec<i32>) = span.into_iter().flatten().partition(is_complete);
    let season = |year: &i32| {
        let (readings, loss) = &gathered[year];
        Season { year: *year, index: combine.of(readings, months.readings_in(*year, cadence)), loss: *loss }
    };
    let seasons: Vec<Season> = whole.iter().map(season).collect();
    if seasons.is_empty() {
        return Err(table.error(say!("index-season-all-readings")));
    }

    table.leave_out(say!("index-outside-complete-season"), |_, row| {
        months.season_of(&dates[row]).is_none_or(|year| whole.binary_search(&year).is_err())
    });
    let indexes: Vec<f64> = seasons.iter().map(|season| season.index).collect();
    let points = whole.iter().map(|year| f64::from(*year)).zip(indexes.iter().copied()).collect();
    table.sketch(Along::Seasons, &INDEX, points, Some(mean(&indexes)));
    if let [only] = whole[..] {
        table.doubt(table.error(say!("index-table-only-one", only)))?;
    }

    let is_filled_in =
        combine == Combine::Sum && whole.iter().any(|year| found(year) < months.readings_in(*year, cadence));
    Ok((seasons, Read { origin: table.origin(&LOSS), incomplete: partial, is_filled_in }))
}

impl Account for Read {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        const LISTED: usize = 12;
        self.origin.describe(style, findings);
        let listed = self.incomplete.iter().take(LISTED).map(i32::to_string).collect::<Vec<_>>().join(", ");
        match self.incomplete.len().saturating_sub(LISTED) {
            _ if listed.is_empty() => {}
            0 => findings.warn("incomplete-seasons", say!("index-readings-missing-those", listed)),
            more => findings.warn("incomplete-seasons", say!("index-readings-missing-more", listed, more)),
        }
        if self.is_filled_in {
            findings.assume(say!("index-season-few-readings"));
        }
    }
}
