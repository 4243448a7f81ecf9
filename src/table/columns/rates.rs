//! The span of time over which a table counts its rates, its chances and its readings.

use crate::keys::quoted;
use crate::table::lexicon::spans::{Stated, is_per_day, stated, years_in};
use crate::table::{Role, Table, Words, known, role};

impl Table<'_> {
    /// What the rates are multiplied by to make them yearly.
    pub(crate) fn rates_to_yearly(&self) -> f64 {
        let is_unit = |column: &usize| {
            self.header.words[*column].has(&known().unit_columns) && self.header.words[*column].has(&known().rates)
        };
        let Some(column) = self.spare_columns().find(is_unit) else { return self.yearly_by_header() };
        let said = self.first_under(&self.header.keys[column]).map_or(Stated::Per(1.0), stated);
        if let Some(spans) = self.spans_in_a_year(said).filter(|_| !self.has_several(column)) {
            return spans;
        }

        let (name, values) = (quoted(&self.header.names[column]), self.some_values(column));
        let message = say!("rate-units-rates-unit-under", name, values);
        self.doubt(self.error(message).with_answers(vec![self.listing(
            say!("rate-units-rates-yearly"),
            "ignore",
            column,
        )]));
        1.0
    }

    fn spans_in_a_year(&self, said: Stated) -> Option<f64> {
        let figures = self.column(&role::RATE).into_iter().flat_map(|column| self.first_figures(column));
        match said {
            Stated::Per(spans) => Some(spans),
            // No return period is under a year.
            Stated::Span(spans) if spans == 1.0 && figures.flatten().all(|rate| rate < 1.0) => Some(spans),
            _ => None,
        }
    }

    fn yearly_by_header(&self) -> f64 {
        let said = stated(self.heading(&role::RATE));
        if let Some(spans) = self.spans_in_a_year(said).or((said == Stated::Nothing).then_some(1.0)) {
            return spans;
        }
        let heading = quoted(self.heading(&role::RATE));
        self.doubt(self.error(match said {
            Stated::Span(_) => say!("rate-units-seems-give-time", heading),
            _ => say!("rate-units-unit-understood-name", heading),
        }));
        1.0
    }

    /// The years within which a table's chances are reached, by its header or OpenQuake's first line.
    pub(crate) fn years_of_chance(&self) -> f64 {
        let after = |mark: &str| {
            let rest = self.titles().iter().find_map(|title| title.split_once(mark))?.1;
            rest.split(|c: char| !c.is_ascii_digit() && c != '.').next()?.parse().ok().filter(|years| *years > 0.0)
        };
        let heading = self.heading(&role::PROBABILITY);
        let in_title = after("risk_investigation_time=").or_else(|| after("investigation_time="));
        years_in(heading).or(in_title.filter(|_| stated(heading) != Stated::Per(1.0))).unwrap_or(1.0)
    }

    /// Whether each reading is a mean for one day, by its header, a column of units, a title or its publisher.
    pub(crate) fn is_for_each_day(&self, role: &Role) -> bool {
        let (heading, name) = (self.heading(role), self.first_under("parameter").unwrap_or(self.heading(role)));
        let units = self.spare_columns().filter(|column| self.header.words[*column].ends_with(&known().unit_columns));
        let is_about_it =
            |title: &&String| title.contains(name) || name == "Value" && Words::of(title).has(&known().measured);
        let mut said = units
            .filter_map(|column| self.cells_of(column).next())
            .chain(self.titles().iter().filter(is_about_it).map(String::as_str));
        is_per_day(heading)
            || said.any(is_per_day)
            || self.publisher.daily_means.iter().any(|mean| mean.eq_ignore_ascii_case(name))
    }

    /// Whether the headers say that each row is an average over years, however few the rows are.
    pub fn suggests_averages(&self) -> bool {
        let are_decades = |column: usize| {
            let years: Vec<f64> = self.first_figures(column).flatten().collect();
            self.header.words[column].is(&known().decades) && years.iter().all(|year| (year - years[0]) % 10.0 == 0.0)
        };
        Words::of(self.heading(&role::LOSS)).has(&known().averages) || self.column(&role::YEAR).is_some_and(are_decades)
    }
}
