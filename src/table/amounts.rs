//! A table's columns as money, in whatever unit the table states.

use super::columns::Figures;
use super::header::is_value;
use super::money::{Said, currency_in, currency_named, size_in_header, size_in_title};
use super::{Layout, Role, Table};
use crate::input::{Error, Range, Result, Unit, quoted};

/// Headers of columns that say what the amounts beside them are in.
const UNIT_COLUMNS: [&str; 3] = ["unit", "units", "currency"];

impl Table<'_> {
    fn label_above(&self, role: &Role) -> &str {
        self.column(role).and_then(|column| self.header.above.get(column)).map_or("", String::as_str)
    }

    /// The whole currency in one amount, if the scenario's keys, the table or its publisher say.
    fn stated_size(&self, role: &Role) -> Result<Option<f64>> {
        self.choose_one_of(
            |key| UNIT_COLUMNS.contains(&key),
            "show that the amounts are not all alike, so they cannot be added",
        )?;
        if self.section.get("unit").is_number() {
            return self.section.optional("unit", Range::between(1e-3, 1e15));
        }
        if let Some(unit) = self.section.option("unit", &Unit::NAMED)? {
            return Ok(Some(unit.size()));
        }
        let beside = UNIT_COLUMNS.iter().filter_map(|key| self.first_under(key)).chain([self.label_above(role)]);
        let own = size_in_header(&beside.chain([self.heading(role)]).collect::<Vec<_>>().join(" "));
        let titles = self.header.titles.iter().map(|title| size_in_title(title)).fold(Said::Nothing, Said::and);
        // A header that names its size is the last word. One that names only a currency may lean on a title.
        match if matches!(own, Said::Size(size) if size > 1.0) { own } else { own.and(titles) } {
            Said::Size(size) => Ok(Some(size)),
            Said::Nothing => Ok(self.layout.and_then(Layout::unit).map(Unit::size)),
            Said::Unclear => Err(self.ask_unit(
                "unit",
                format!(
                    "The table does not make clear what the amounts under {} are in. Say which, or choose a column of money.",
                    quoted(self.heading(role))
                ),
            )),
        }
    }

    pub(super) fn ask_unit(&self, key: &str, message: String) -> Error {
        let answer = |(name, unit): (&str, Unit)| {
            self.section.answer(format!("In {}", super::Preview::unit_words(unit.size())), &[key], name)
        };
        self.section.error(key, message).with_answers(Unit::NAMED.map(answer).into())
    }

    /// The whole currency in one amount of a table that does not say.
    fn fallback_size(&self, role: &Role, unit: Unit) -> Result<f64> {
        if self.section.get("fallback_unit") != "ask" {
            return Ok(self.section.option("fallback_unit", &Unit::NAMED)?.unwrap_or(unit).size());
        }
        let first = (0..self.len()).map(|row| self.text(row, role)).find(|cell| is_value(cell)).unwrap_or_default();
        let (heading, first) = (quoted(self.heading(role)), quoted(first));
        let message = format!(
            "The table does not say what its amounts are in. Under {heading} it starts with {first}. Choose the unit."
        );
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
        let mut currency: Option<String> = None;
        self.read(
            role,
            Range::AMOUNT,
            |value| unit.of(value, size),
            |number| {
                if let Some(sign) = number.currency.map(|sign| currency_named(&sign).map_or(sign, Into::into))
                    && *currency.get_or_insert_with(|| sign.clone()) != sign
                {
                    return Err(
                        "The currency differs from that of the rows above. Convert the amounts to one currency.".into(),
                    );
                }
                if number.percent {
                    return Err("This is a percentage. Enter an amount of money.".into());
                }
                Ok(unit.of(number.value, number.unit.map_or(size, Unit::size)))
            },
        )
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
        said.find_map(currency_in).or(self.layout.and_then(Layout::currency))
    }
}
