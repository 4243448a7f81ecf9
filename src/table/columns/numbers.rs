//! A table's columns as numbers. What could be read two ways is asked, never guessed.

use crate::keys::{Error, Range, Result, Unit, limits, quoted};
use crate::table::questions::Question;
use crate::table::values::number::{Decimal, DecimalClue, Spelled, decimal_clue, is_blank, is_nil, spelled};
use crate::table::{Role, Table, role};
use crate::table::{checks, known};
use std::collections::BTreeSet;

const DECIMALS: [(&str, Decimal); 2] = [(".", Decimal::Point), (",", Decimal::Comma)];

/// A column's figures; `None` where a cell is blank or no column does the job.
pub type Figures = Vec<Option<f64>>;

/// Adds a batch of bare numbers to `figures`, unless one of them is NaN or out of range.
#[inline(never)]
fn take_whole(batch: &[f64], range: Range, plain: impl Fn(f64) -> f64, figures: &mut Figures) -> bool {
    let start = figures.len();
    for bare in batch {
        let value = plain(*bare);
        if !range.holds(value) {
            figures.truncate(start);
            return false;
        }
        figures.push(Some(value + 0.0));
    }
    true
}

impl Table<'_> {
    pub(crate) fn cells_of(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        self.rows.iter().map(move |row| self.cells.get(*row as usize, column))
    }

    /// The decimal mark: as the scenario says, or as the column shows, or as the rest of the table does.
    fn decimal(&self, column: usize, role: &Role) -> Result<Decimal> {
        if let Some(decimal) = self.keys.decimal {
            return Ok(decimal);
        }
        let shown = |row: usize, column: usize| match decimal_clue(self.cells.get(row, column)) {
            DecimalClue::Only(decimal) => Some(decimal),
            _ => None,
        };
        let body = self.header.body..self.cells.len();
        if let Some(decimal) = body.clone().find_map(|row| shown(row, column)) {
            return Ok(decimal);
        }
        let is_in_doubt = |cell| !self.publisher.decimal_point && decimal_clue(cell) == DecimalClue::Either;
        let Some(index) = self.cells_of(column).position(is_in_doubt) else {
            return Ok(Decimal::Point);
        };
        let mut elsewhere =
            body.take(300).flat_map(|row| (0..self.header.names.len()).filter_map(move |column| shown(row, column)));
        match elsewhere.next() {
            // Between semicolons, 1.1 elsewhere may be a section number.
            Some(Decimal::Point) if self.cells.separator == b';' => self.ask_decimal(index, role),
            Some(decimal) if elsewhere.all(|other| other == decimal) => Ok(decimal),
            // Where commas separate the cells, a bare point is the decimal mark.
            None if self.cells.separator == b',' && self.cells_of(column).all(|cell| !cell.contains(',')) => {
                Ok(Decimal::Point)
            }
            _ => self.ask_decimal(index, role),
        }
    }

    fn ask_decimal(&self, index: usize, role: &Role) -> Result<Decimal> {
        let cell = self.text(index, role);
        let readings =
            DECIMALS.map(|(mark, decimal)| (mark, spelled(cell, decimal).map_or(0.0, |number| number.value)));
        let answers =
            readings.map(|(mark, value)| self.section.answer(say!("columns-is", cell, value), &["decimal"], mark));
        let (point, comma) = (readings[0].1, readings[1].1);
        let message = say!("columns-could-say-which", cell = quoted(cell), point, comma);
        Err(self.cell_error(index, role, message).with_answers(answers.into()))
    }

    /// `plain` converts a bare number and `dressed` one with signs or words around it.
    pub(crate) fn read(
        &self,
        role: &Role,
        range: Range,
        plain: impl Fn(f64) -> f64,
        mut dressed: impl FnMut(Spelled) -> std::result::Result<f64, String>,
    ) -> Result<Figures> {
        let Some(column) = self.column(role) else { return Ok(vec![None; self.len()]) };
        let (decimal, codes) = (self.decimal(column, role)?, self.declared_codes());
        let (mut figures, mut unread) = (Vec::with_capacity(self.len()), Vec::new());
        let mut one = |index: usize, bare: f64| {
            let (written, value) = match Some(bare).filter(|bare| decimal == Decimal::Point && !bare.is_nan()) {
                Some(written) => (written, Ok(plain(written))),
                None => match self.spelled_at(index, role, decimal) {
                    Some(Some(number)) => (number.value, dressed(number)),
                    found => {
                        unread.extend(found.is_none().then_some(index));
                        return Ok(None);
                    }
                },
            };
            if codes.contains(&written) {
                return Ok(None);
            }
            let value = value.map_err(|message| self.cell_error(index, role, message))?;
            if range.holds(value) {
                Ok(Some(value + 0.0))
            } else {
                Err(self.out_of_range(index, role, range, (written, value)))
            }
        };

        for batch in self.cells.bare_numbers(&self.rows, column) {
            if decimal == Decimal::Comma || !codes.is_empty() || !take_whole(&batch, range, &plain, &mut figures) {
                for bare in batch {
                    figures.push(one(figures.len(), bare)?);
                }
            }
        }
        self.raise((!unread.is_empty()).then(|| self.ask_about_unread(role, range, decimal, &unread)))?;
        Ok(figures)
    }

    /// One question for all the cells that are no number. They can stand for no figure only where one may be lacking.
    fn ask_about_unread(&self, role: &Role, range: Range, decimal: Decimal, unread: &[usize]) -> Question {
        let cell = self.text(unread[0], role);
        let fault = match decimal_clue(cell) {
            DecimalClue::Only(_) => say!("columns-different-decimal-mark", cell = quoted(cell)),
            _ if crate::table::spelled_or_doubtful(cell, decimal).is_some() => say!("columns-size-word-two", cell),
            _ => say!("columns-number-enter", cell = quoted(cell), wanted = range.wanted()),
        };
        let message =
            if unread.len() > 1 { say!("columns-and-others", fault, count = unread.len() - 1) } else { fault };

        let words: BTreeSet<String> = unread.iter().map(|index| self.text(*index, role).to_lowercase()).collect();
        let are_words =
            words.len() <= limits::LIST / 4 && !words.iter().any(|word| word.contains(|c: char| c.is_ascii_digit()));
        let may_lack = role.is_among(&[&role::LOSS, &role::UNADJUSTED, &role::PEOPLE, &role::INDEX, &role::SPEED])
            && !self.has(&role::PERIOD);
        let missing = (are_words && may_lack && unread.len() < self.len()).then(|| {
            let shown = words.iter().take(8).map(|word| quoted(word)).collect::<Vec<_>>().join(", ");
            self.declaring(say!("columns-mean-no-figure", words = shown), "missing", &Vec::from_iter(words.clone()))
        });
        let rows: Vec<usize> = unread.iter().map(|index| self.rows[*index] as usize).collect();
        // A row with months across holds eleven good readings too.
        let skipping = self.skipping(&rows).filter(|_| self.cells.across.is_none());
        let question =
            self.cell_error(unread[0], role, message).with_answers(missing.into_iter().chain(skipping).collect());
        if may_lack && unread.len() < self.len() { Question::Needed(question) } else { Question::Refusal(question) }
    }

    fn out_of_range(&self, index: usize, role: &Role, range: Range, (written, value): (f64, f64)) -> Error {
        let may_be_code = written <= -1.0 || written >= 1e19;
        let answer = may_be_code.then(|| self.declaring(say!("columns-stands-missing-figure"), "missing", &[written]));
        let answers = answer.into_iter().chain(self.skipping(&[self.rows[index] as usize])).collect();
        self.cell_error(index, role, range.complaint(value)).with_answers(answers)
    }

    /// A cell that is not a bare number, if it can be read. It may say "no figure".
    fn spelled_at(&self, index: usize, role: &Role, decimal: Decimal) -> Option<Option<Spelled>> {
        let cell = match (role.key, self.text(index, role)) {
            (key, cell) if key == role::RETURN_PERIOD.key && !is_blank(cell) => {
                crate::table::values::odds::period_in(cell)
            }
            (key, cell) if key == role::INDEX.key && known().traces.holds(cell) => "0",
            (key, "M") if key == role::INDEX.key => return Some(None),
            (_, cell) if is_blank(cell) || self.is_declared_missing(cell) => return Some(None),
            (_, cell) if is_nil(cell) => "0",
            (_, cell) => cell,
        };
        spelled(cell, decimal).map(Some)
    }

    /// Measurements of rain, wind or a river.
    pub(crate) fn readings(&self, role: &Role, range: Range) -> Result<Figures> {
        let mut figures = self.numbers(role, range)?;
        self.flagged(self.require(role)?).into_iter().for_each(|row| figures[row] = None);
        checks::OF_READINGS.iter().try_for_each(|check| self.raise(check(self, role, &figures)))?;
        Ok(figures)
    }

    /// Numbers that are not money. Under a header that says per cent, 5 and 5% are both 0.05.
    pub(crate) fn numbers(&self, role: &Role, range: Range) -> Result<Figures> {
        let heading = self.heading(role).to_lowercase();
        let is_share = [&role::RATE, &role::PROBABILITY, &role::WEIGHT].iter().any(|share| share.key == role.key);
        let says_percent =
            ["%", "percent", "per cent"].iter().any(|mark| heading.replace("century", "").contains(mark));
        let in_percent = role.key.ends_with("percent") || (is_share && says_percent);
        if is_share && ["1 in", "return"].iter().any(|words| heading.contains(words)) {
            return Err(self.error(say!("columns-looks-like-return", role = quoted(self.heading(role)))));
        }
        let plain = |value: f64| if in_percent { value / 100.0 } else { value };
        self.read(role, range, plain, |number| match number {
            Spelled { percent: true, value, .. } if is_share || in_percent => Ok(value),
            // Beside a measurement, % is its unit, and m and mm are metres and millimetres.
            Spelled { percent, value, .. } if role.key == role::INDEX.key => {
                Ok(if percent { value * 100.0 } else { value })
            }
            Spelled { percent: true, .. } => Err(say!("columns-percentage-enter-plain").into()),
            Spelled { unit: Some(_), .. } => Err(say!("columns-remove-letters-after").into()),
            Spelled { value, .. } => Ok(plain(value)),
        })
    }

    /// The figures of a column that must exist and have no blanks.
    pub(crate) fn filled(&self, role: &Role, figures: Result<Figures>) -> Result<Vec<f64>> {
        self.require(role)?;
        let blank = |index| self.cell_error(index, role, say!("columns-cell-blank-fill"));
        let figures = figures?;
        match figures.iter().position(Option::is_none) {
            Some(index) => Err(blank(index)),
            None => Ok(figures.iter().map(|figure| figure.unwrap_or_default()).collect()),
        }
    }

    pub(crate) fn filled_numbers(&self, role: &Role, range: Range) -> Result<Vec<f64>> {
        self.filled(role, self.numbers(role, range))
    }

    pub(crate) fn filled_amounts(&self, role: &Role, unit: Unit) -> Result<Vec<f64>> {
        self.filled(role, self.amounts(role, unit))
    }
}
