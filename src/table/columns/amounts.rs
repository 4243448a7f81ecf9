//! A table's columns as money, in whatever unit the table states.

use super::numbers::Figures;
use crate::keys::{Error, Range, Result, Unit, quoted};
use crate::table::lexicon::money::{Said, currency_in, currency_named, size_in_header, size_in_title};
use crate::table::lexicon::puzzles::{Puzzle, doubtful_billion, puzzle_in};
use crate::table::lexicon::{letters, vocabulary};
use crate::table::values::contents::is_value;
use crate::table::{Role, Table, role};

/// Headers of columns that say what the amounts beside them are in.
const UNIT_COLUMNS: [&str; 9] =
    ["unit", "units", "currency", "indicatorname", "seriesname", "unite", "unidad", "devise", "moneda"];

impl Table<'_> {
    fn label_above(&self, role: &Role) -> &str {
        self.column(role).and_then(|column| self.header.above.get(column)).map_or("", String::as_str)
    }

    /// The whole currency in one amount, if the scenario's keys, the table or its publisher say.
    fn stated_size(&self, role: &Role) -> Result<Option<f64>> {
        let units = UNIT_COLUMNS.iter().filter_map(|key| self.column_under(key));
        for column in units.filter(|column| !self.lists("ignore", *column) && self.has_several(*column)) {
            let (name, values) = (quoted(&self.header.names[column]), self.some_values(column));
            let message = say!("amounts-values-under-show", name, values);
            let question = self.section.error("where", message).with_answers(self.choices(column));
            if UNIT_COLUMNS[..3].contains(&self.header.keys[column].as_str()) {
                Err(question)
            } else {
                self.doubt(question)
            }?;
        }
        if let Some(size) = self.keys.unit {
            return Ok(Some(size.0));
        }
        self.check_is_money(role)?;
        let beside = UNIT_COLUMNS.iter().filter_map(|key| self.first_under(key)).chain([self.label_above(role)]);
        let own = size_in_header(
            &beside.chain(Some(self.heading(role)).filter(|heading| *heading != "Value")).collect::<Vec<_>>().join(" "),
        );
        let titles = self.header.titles.iter().map(|title| size_in_title(title)).fold(Said::Nothing, Said::and);
        // A header that names its size is the last word. One that names only a currency may lean on a title.
        match if matches!(own, Said::Size(size) if size > 1.0) { own } else { own.and(titles) } {
            Said::Size(size) => Ok(Some(size)),
            Said::Nothing => Ok(self.publisher.unit.as_deref().and_then(Unit::named).map(Unit::size)),
            Said::Unclear => {
                Err(self.ask_unit("unit", say!("amounts-table-does-make", role = quoted(self.heading(role)))))
            }
        }
    }

    /// Asks about a header, or a unit beside it, that says something about the amounts which is not understood.
    fn check_is_money(&self, role: &Role) -> Result<()> {
        let indicator = ["indicatorname", "seriesname"].iter().find_map(|key| self.first_under(key));
        if let Some(indicator) =
            indicator.filter(|name| !self.is_named(role) && !vocabulary::names_money(&letters::plain(name)))
        {
            let answer =
                self.section.answer(say!("amounts-they-are-losses"), &["columns", role.key], self.heading(role));
            let message = say!("amounts-table-gives-which", indicator = quoted(indicator));
            self.doubt(self.error(message).with_answers(vec![answer]))?;
        }

        let unit = ["unit", "units", "unite", "unidad"].iter().filter_map(|key| self.column_under(key));
        let unit = unit.filter(|column| !self.lists("ignore", *column)).find_map(|column| self.cells_of(column).next());
        let unit = unit.map(|unit| format!("({unit})"));
        for text in [Some(self.heading(role)), indicator, unit.as_deref()].into_iter().flatten() {
            let shown = quoted(text);
            match puzzle_in(text) {
                // Other amounts, such as an average payment, are meant to be for each of something.
                Some(Puzzle::Each) if ![role::LOSS.key, role::MEAN.key].contains(&role.key) => {}
                Some(Puzzle::Share | Puzzle::Each) => {
                    let message = say!("amounts-share-rate-amount", shown);
                    let question = self.section.error("unit", message);
                    if size_in_header(text) == Said::Unclear { Err(question) } else { self.doubt(question) }?
                }
                Some(Puzzle::Word(word)) => {
                    let word = quoted(&word);
                    self.doubt(self.ask_unit("unit", say!("amounts-may-unit-understood", word, shown)))?
                }
                None => {}
            }
        }
        self.check_billions([self.heading(role), self.label_above(role)].into_iter().chain(unit.as_deref()), role)
    }

    fn check_billions<'t>(&'t self, beside: impl Iterator<Item = &'t str>, role: &Role) -> Result<()> {
        let has_own_size = matches!(size_in_header(self.heading(role)), Said::Size(size) if size > 1.0);
        let titles = self.header.titles.iter().map(String::as_str).filter(|_| !has_own_size);
        let Some(word) = beside.chain(titles).find_map(doubtful_billion) else { return Ok(()) };
        let answers = vec![
            self.section.answer(say!("amounts-a-thousand-million"), &["unit"], 1e9),
            self.section.answer(say!("amounts-a-million-million"), &["unit"], 1e12),
        ];
        let message = say!("amounts-may-mean-thousand", word);
        self.doubt(self.section.error("unit", message).with_answers(answers))
    }

    /// The losses that are priced, in `unit`. Numbers that look like codes are asked about.
    pub(crate) fn losses(&self, role: &Role, unit: Unit) -> Result<Figures> {
        self.require(role)?;
        self.check_not_cumulative(role)?;
        let losses = self.amounts(role, unit)?;
        // A code stands far above the rest, so only a few tables need to be read again as they were written.
        let (greatest, other) = losses.iter().flatten().fold((0.0_f64, 0.0_f64), |(greatest, other), &loss| {
            if loss > greatest {
                (loss, greatest)
            } else if loss > other && loss < greatest {
                (greatest, loss)
            } else {
                (greatest, other)
            }
        });
        if greatest > 1.1 * other && [role::LOSS.key, role::MEAN.key].contains(&role.key) {
            self.check_amounts(role, &self.read(role, Range::ANY, |value| value, |number| Ok(number.value))?)?;
        }
        Ok(losses)
    }

    /// Numbers of people, which may be in thousands. A publisher's unit is that of its money, and does not apply.
    pub(crate) fn people(&self) -> Result<Figures> {
        let role = &role::PEOPLE;
        self.require(role)?;
        self.check_not_cumulative(role)?;
        let (heading, indicator) =
            (self.heading(role), UNIT_COLUMNS[3..5].iter().find_map(|key| self.first_under(key)));
        if let Some(text) = indicator
            .into_iter()
            .chain([heading])
            .find(|text| matches!(puzzle_in(text), Some(Puzzle::Share | Puzzle::Each)))
        {
            return Err(self.error(say!("amounts-not-people", heading = quoted(text))));
        }

        let size = match (self.keys.unit, size_in_header(heading)) {
            (Some(size), _) => size.0,
            (None, Said::Size(size)) => size,
            (None, Said::Nothing) => 1.0,
            (None, Said::Unclear) => {
                return Err(self.ask_unit("unit", say!("amounts-table-does-make", role = quoted(heading))));
            }
        };
        let people = self.read(
            role,
            Range::AMOUNT,
            |value| value * size,
            |number| match number {
                number if number.percent || number.currency.is_some() => {
                    Err(say!("amounts-not-people", heading = quoted(heading)))
                }
                number => Ok(number.value * number.unit.map_or(size, Unit::size)),
            },
        )?;
        self.check_amounts(role, &self.read(role, Range::ANY, |value| value, |number| Ok(number.value))?)?;
        Ok(people)
    }

    pub(crate) fn ask_unit(&self, key: &str, message: String) -> Error {
        let answer = |(name, unit): (&str, Unit)| {
            self.section.answer(say!("amounts-in", size = crate::table::Preview::unit_words(unit.size())), &[key], name)
        };
        self.section.error(key, message).with_answers(Unit::NAMED.map(answer).into())
    }

    /// The whole currency in one amount of a table that does not say.
    fn fallback_size(&self, role: &Role, unit: Unit) -> Result<f64> {
        if self.keys.fallback_unit != Some("ask") {
            return Ok(self.keys.fallback_unit.and_then(Unit::named).unwrap_or(unit).size());
        }
        let first = (0..self.len()).map(|row| self.text(row, role)).find(|cell| is_value(cell)).unwrap_or_default();
        let (heading, first) = (quoted(self.heading(role)), quoted(first));
        let message = say!("amounts-table-does-say", heading, first);
        Err(self.ask_unit("fallback_unit", message))
    }

    /// Money, converted to `unit`.
    pub(crate) fn amounts(&self, role: &Role, unit: Unit) -> Result<Figures> {
        if !self.has(role) {
            return Ok(vec![None; self.len()]);
        }
        self.check_shown(role)?;
        let stated = self.stated_size(role)?;
        // A column that states no unit shares that of the table's first amount.
        let first = self.preview.borrow().unit.map(|(first, _)| first);
        let size = stated.or(first).map_or_else(|| self.fallback_size(role, unit), Ok)?;
        self.preview.borrow_mut().unit.get_or_insert((size, stated.is_some()));
        self.preview.borrow_mut().sizes.insert(self.heading(role).into(), size);
        let mut currency: Option<String> = None;
        self.read(role, Range::AMOUNT, unit.converter(size), |number| {
            if let Some(sign) = number.currency.map(|sign| currency_named(&sign).map_or(sign, Into::into))
                && *currency.get_or_insert_with(|| sign.clone()) != sign
            {
                return Err(say!("amounts-currency-differs-from").into());
            }
            if number.percent {
                return Err(say!("amounts-percentage-enter-amount").into());
            }
            Ok(unit.of(number.value, number.unit.map_or(size, Unit::size)))
        })
    }

    /// The currency that the column, the table or its publisher gives.
    pub fn currency(&self, role: &Role) -> Option<&'static str> {
        let cells = (0..self.len().min(5))
            .map(|row| self.text(row, role))
            .chain(UNIT_COLUMNS.iter().filter_map(|key| self.first_under(key)));
        let mut said = [self.heading(role), self.label_above(role)]
            .into_iter()
            .chain(cells)
            .chain(self.header.titles.iter().map(String::as_str));
        said.find_map(currency_in).or(self.publisher.currency.as_deref())
    }
}
