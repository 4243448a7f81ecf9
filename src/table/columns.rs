//! A table's columns as numbers, amounts and dates. What could be read two ways is asked, never guessed.

use super::date::{self, Date, Reading};
use super::number::{Decimal, Evidence, Spelled, evidence, is_blank, spelled};
use super::{Role, Table, money, role};
use crate::input::{Range, Result, Unit, quoted};

const DECIMALS: [(&str, Decimal); 2] = [(".", Decimal::Point), (",", Decimal::Comma)];

/// A column's figures; `None` where a cell is blank or no column does the job.
pub type Figures = Vec<Option<f64>>;

impl Table<'_> {
    fn cells_of(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        self.rows.iter().map(move |row| self.cells.get(*row as usize, column))
    }

    /// The decimal mark: as the scenario says, or as the column shows, or as the rest of the table does.
    fn decimal(&self, column: usize, role: &Role) -> Result<Decimal> {
        if let Some(decimal) = self.section.option("decimal", &DECIMALS)? {
            return Ok(decimal);
        }
        let shown = |row: usize, column: usize| match evidence(self.cells.get(row, column)) {
            Evidence::Only(decimal) => Some(decimal),
            _ => None,
        };
        let body = self.header.body..self.cells.len();
        if let Some(decimal) = body.clone().find_map(|row| shown(row, column)) {
            return Ok(decimal);
        }
        let Some((index, cell)) =
            self.cells_of(column).enumerate().find(|(_, cell)| evidence(cell) == Evidence::Either)
        else {
            return Ok(Decimal::Point);
        };
        let mut elsewhere =
            body.take(300).flat_map(|row| (0..self.header.names.len()).filter_map(move |column| shown(row, column)));
        match elsewhere.next() {
            Some(decimal) if elsewhere.all(|other| other == decimal) => Ok(decimal),
            // Where commas separate the cells, a bare point is the decimal mark.
            None if self.cells.separator == b',' && self.cells_of(column).all(|cell| !cell.contains(',')) => {
                Ok(Decimal::Point)
            }
            _ => {
                let readings =
                    DECIMALS.map(|(mark, decimal)| (mark, spelled(cell, decimal).map_or(0.0, |number| number.value)));
                let answers =
                    readings.map(|(mark, value)| self.section.answer(format!("{cell} is {value}"), &["decimal"], mark));
                let (point, comma) = (readings[0].1, readings[1].1);
                let message = format!(
                    "{} could be {point} or {comma}. Say which is the decimal mark: \".\" or \",\".",
                    quoted(cell)
                );
                Err(self.cell_error(index, role, message).with_answers(answers.into()))
            }
        }
    }

    /// `plain` converts a bare number and `dressed` one with signs or words around it.
    fn read(
        &self,
        role: &Role,
        range: Range,
        plain: impl Fn(f64) -> f64,
        mut dressed: impl FnMut(Spelled) -> std::result::Result<f64, String>,
    ) -> Result<Figures> {
        let Some(column) = self.column(role) else { return Ok(vec![None; self.len()]) };
        let decimal = self.decimal(column, role)?;
        let mut figures = Vec::with_capacity(self.len());
        for (index, row) in self.rows.iter().enumerate() {
            let quick = (decimal == Decimal::Point)
                .then(|| fast_float2::parse::<f64, _>(self.cells.raw(*row as usize, column)).ok());
            let value = match quick.flatten().filter(|value| value.is_finite()) {
                Some(value) => plain(value),
                None => {
                    let cell = self.cells.get(*row as usize, column);
                    if is_blank(cell) {
                        figures.push(None);
                        continue;
                    }
                    let fault = || match evidence(cell) {
                        Evidence::Only(_) => {
                            format!("{} has a different decimal mark from the rest. Write them alike.", quoted(cell))
                        }
                        _ => format!("{} is not a number. Enter {}.", quoted(cell), range.wanted()),
                    };
                    let value = spelled(cell, decimal).ok_or_else(fault).and_then(&mut dressed);
                    value.map_err(|message| self.cell_error(index, role, message))?
                }
            };
            if !range.holds(value) {
                return Err(self.cell_error(index, role, range.complaint(value)));
            }
            figures.push(Some(value + 0.0));
        }
        Ok(figures)
    }

    /// Numbers that are not money. Under a header that says per cent, 5 and 5% are both 0.05.
    pub(crate) fn numbers(&self, role: &Role, range: Range) -> Result<Figures> {
        let heading = self.heading(role).to_lowercase();
        let is_share = [&role::RATE, &role::PROBABILITY, &role::WEIGHT].iter().any(|share| share.key == role.key);
        let in_percent =
            role.key.ends_with("percent") || (is_share && (heading.contains('%') || heading.contains("percent")));
        let plain = |value: f64| if in_percent { value / 100.0 } else { value };
        self.read(role, range, plain, |number| match number {
            Spelled { percent: true, value, .. } if is_share || in_percent => Ok(value),
            Spelled { percent: true, value, .. } => Ok(value * 100.0),
            // Beside a measurement, m and mm are metres and millimetres.
            Spelled { unit: Some(_), .. } => Err("Remove the letters after the number.".into()),
            Spelled { value, .. } => Ok(plain(value)),
        })
    }

    /// The unit that the scenario's keys, the column's header, a title or the publisher gives.
    fn stated_unit(&self, role: &Role) -> Result<Option<Unit>> {
        let in_header = money::unit_in_header(self.heading(role));
        let in_title = || self.header.titles.iter().find_map(|title| money::unit_in_title(title));
        let stated = in_header.filter(|unit| *unit != Unit::One).or_else(in_title).or(in_header);
        Ok(self.section.option("unit", &Unit::NAMED)?.or(stated).or(self.layout.and_then(super::Layout::unit)))
    }

    /// Money, converted to `unit`.
    pub(crate) fn amounts(&self, role: &Role, unit: Unit) -> Result<Figures> {
        if !self.has(role) {
            return Ok(vec![None; self.len()]);
        }
        let stated = self.stated_unit(role)?;
        // A column that states no unit shares that of the table's first amount.
        let first = self.preview.borrow().unit.map(|(first, _)| first);
        let from = stated.or(first).or(self.section.option("fallback_unit", &Unit::NAMED)?).unwrap_or(unit);
        self.preview.borrow_mut().unit.get_or_insert((from, stated.is_some()));
        let mut currency: Option<String> = None;
        self.read(
            role,
            Range::AMOUNT,
            |value| from.convert(value, unit),
            |number| {
                if let Some(sign) = number.currency.map(|sign| money::currency_named(&sign).map_or(sign, Into::into))
                    && *currency.get_or_insert_with(|| sign.clone()) != sign
                {
                    return Err(
                        "The currency differs from that of the rows above. Convert the amounts to one currency.".into(),
                    );
                }
                if number.percent {
                    return Err("This is a percentage. Enter an amount of money.".into());
                }
                Ok(number.unit.unwrap_or(from).convert(number.value, unit))
            },
        )
    }

    /// The currency that the column's header, a title or the publisher gives.
    pub fn currency(&self, role: &Role) -> Option<&'static str> {
        let in_title = || self.header.titles.iter().find_map(|title| money::currency_in(title));
        money::currency_in(self.heading(role)).or_else(in_title).or(self.layout.and_then(super::Layout::currency))
    }

    /// The figures of a column that must exist and have no blanks.
    pub(crate) fn filled(&self, role: &Role, figures: Result<Figures>) -> Result<Vec<f64>> {
        self.require(role)?;
        let blank = |index| self.cell_error(index, role, "The cell is blank. Fill it in, or remove the row.");
        figures?.into_iter().enumerate().map(|(index, figure)| figure.ok_or_else(|| blank(index))).collect()
    }

    pub(crate) fn filled_numbers(&self, role: &Role, range: Range) -> Result<Vec<f64>> {
        self.filled(role, self.numbers(role, range))
    }

    pub(crate) fn filled_amounts(&self, role: &Role, unit: Unit) -> Result<Vec<f64>> {
        self.filled(role, self.amounts(role, unit))
    }

    /// Each row's date, from a date column or from year, month and day columns.
    /// Unless `months_matter`, only the year is sure, and 03/04/2020 raises no question.
    pub(crate) fn dates(&self, months_matter: bool) -> Result<Vec<Date>> {
        let by_year = self.has(&role::YEAR) && (self.is_named(&role::YEAR) || !months_matter || self.has(&role::MONTH));
        let use_date = self.has(&role::DATE) && (self.is_named(&role::DATE) && !self.is_named(&role::YEAR) || !by_year);
        let role = if use_date { &role::DATE } else { &role::YEAR };
        let mut dates = self.dates_in(role, months_matter)?;
        for (index, date) in
            dates.iter_mut().enumerate().filter(|(_, date)| date.month.is_none() && self.has(&role::MONTH))
        {
            let fault = |role: &Role| {
                self.cell_error(
                    index,
                    role,
                    format!("{} is not a {}. Correct it.", quoted(self.text(index, role)), role.key),
                )
            };
            let month = date::month(self.text(index, &role::MONTH)).ok_or_else(|| fault(&role::MONTH))?;
            let day = self.has(&role::DAY).then(|| self.text(index, &role::DAY).parse().unwrap_or(0));
            *date = Date::new(date.year, Some(month), day).ok_or_else(|| fault(&role::DAY))?;
        }
        Ok(dates)
    }

    fn dates_in(&self, role: &Role, months_matter: bool) -> Result<Vec<Date>> {
        let cells = self.cells_of(self.require(role)?);
        // A year may have been given a thousands mark or decimals by a spreadsheet's number format.
        let count = |cell: &str| {
            let readings = || {
                [Decimal::Point, Decimal::Comma]
                    .into_iter()
                    .filter_map(|mark| spelled(cell, mark))
                    .map(|number| number.value)
            };
            let number = cell.parse::<u32>().ok().map(f64::from).or_else(|| readings().reduce(f64::max));
            number.filter(|number| number.fract() == 0.0 || *number > 9999.0)
        };
        let counts = || cells.clone().take(20_000).filter_map(count);
        let serials = counts().any(|n| (1e4..1e5).contains(&n))
            && 2 * counts().filter(|n| (2200.0..1e5).contains(n)).count() > counts().count();
        let read = |cell: &str, reading: Reading| match count(cell) {
            Some(number) if serials => Date::from_serial(number),
            Some(number) if number < 1e4 => Date::new(number as i32, None, None),
            Some(number) => Date::parse(&number.to_string(), reading),
            None => Date::parse(cell, reading),
        };
        let century_from = self.section.optional("century_from", Range::whole(1000.0, 9000.0))?.map(|year| year as i32);
        let all = |day_first: bool| -> std::result::Result<Vec<Date>, usize> {
            cells
                .clone()
                .enumerate()
                .map(|(index, cell)| read(cell, Reading { day_first, century_from }).ok_or(index))
                .collect()
        };
        let stated = self.section.has("day_first").then(|| self.section.flag("day_first")).transpose()?;
        let first = all(stated.unwrap_or(true));
        let second = (stated.is_none() && (months_matter || first.is_err())).then(|| all(false));
        let index = match (first, second) {
            (Ok(first), Some(Ok(second))) if first != second => {
                let index = first.iter().zip(&second).position(|(a, b)| a != b).unwrap_or(0);
                let answers = [("Day first", true), ("Month first", false)]
                    .map(|(label, first)| self.section.answer(label, &["day_first"], first));
                let message =
                    format!("{} could have its day or its month first. Say which.", quoted(self.text(index, role)));
                return Err(self.cell_error(index, role, message).with_answers(answers.into()));
            }
            (Ok(dates), _) | (_, Some(Ok(dates))) => return Ok(dates),
            (Err(index), second) => index.max(second.and_then(std::result::Result::err).unwrap_or(0)),
        };
        let cell = self.text(index, role);
        if century_from.is_none()
            && [true, false].iter().any(|&day_first| {
                read(cell, Reading { day_first, century_from: Some(1950) }).is_some()
                    && read(cell, Reading { day_first, century_from: None }).is_none()
            })
        {
            let answers = [1900, 1930, 1950, 2000]
                .map(|from| self.section.answer(format!("{from} to {}", from + 99), &["century_from"], from));
            let message = format!("{} has a two-digit year. Say in which hundred years the dates lie.", quoted(cell));
            return Err(self.cell_error(index, role, message).with_answers(answers.into()));
        }
        let problem = if is_blank(cell) {
            "The cell is blank".into()
        } else {
            format!("{} is not a date, or not written like the others", quoted(cell))
        };
        Err(self.cell_error(index, role, format!("{problem}. Enter a year such as 1995 or a date such as 1995-03-28.")))
    }
}
