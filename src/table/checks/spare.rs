//! Columns that do no job but would change the answer: a spread, an exposure, the kind of a curve.

use crate::keys::{Result, quoted};
use crate::table::lexicon::vocabulary;
use crate::table::{Role, Table, role};

/// What a table of losses by return period says that its curve is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CurveKind {
    LargestEvent,
    YearsTotal,
}

impl Table<'_> {
    /// The spare columns whose figures, over the loss in their row, nearly always pass `fits`.
    fn in_step_with(&self, loss: &Role, fits: impl Fn(f64) -> bool) -> Vec<usize> {
        let Some(loss) = self.column(loss) else { return Vec::new() };
        let is_in_step = |column: &usize| {
            let pairs = self.first_figures(*column).zip(self.first_figures(loss));
            let ratios: Vec<f64> =
                pairs.filter_map(|(own, loss)| Some(own? / loss.filter(|loss| *loss > 0.0)?)).collect();
            !ratios.is_empty() && 10 * ratios.iter().filter(|ratio| fits(**ratio)).count() >= 9 * ratios.len()
        };
        let is_unknown = |column: &usize| {
            let key = &self.header.keys[*column];
            !vocabulary::names_no_measurement(key)
                && !vocabulary::names_a_reading(key)
                && !vocabulary::names_a_severity(key)
                && !vocabulary::names_money(key)
                && !vocabulary::counts_something(key)
                && !self.is_settled(*column)
                && !self.holds_dates(*column)
        };
        let measures = |column: &usize| self.is_numeric(*column) && self.values(*column, 2).len() >= self.len().min(2);
        self.spare_columns().take(80).filter(is_unknown).filter(measures).filter(is_in_step).collect()
    }

    /// Asks about a column that behaves as a standard deviation or an exposure would, under a header that is not known.
    pub(crate) fn check_spread(&self, loss: &Role) -> Result<()> {
        if self.publisher.is_known() {
            return Ok(());
        }
        let has_spread = [&role::SD, &role::SD_INDEPENDENT, &role::SD_CORRELATED].iter().any(|role| self.has(role));
        let is_relative =
            |column: &usize| ["cv", "cov", "variance", "var"].contains(&self.header.keys[*column].as_str());
        if let Some(column) = self.spare_columns().find(is_relative).filter(|_| !has_spread) {
            let name = quoted(&self.header.names[column]);
            let message = say!("spare-seems-say-how", name);
            return self.doubt(self.error(message).with_answers(vec![self.listing(
                say!("spare-go-without-it"),
                "ignore",
                column,
            )]));
        }

        let (role, found) = match has_spread {
            false => (&role::SD, self.in_step_with(loss, |ratio| (0.05..=5.0).contains(&ratio))),
            true if self.has(&role::EXPOSURE) => return Ok(()),
            true => (&role::EXPOSURE, self.in_step_with(loss, |ratio| ratio >= 1.0)),
        };
        let Some(&column) = found.first() else { return Ok(()) };
        let name = self.header.names[column].as_str();
        let message = match has_spread {
            false => say!("spare-used-could-standard", name = quoted(name)),
            true => say!("spare-used-could-most", name = quoted(name)),
        };
        let answers = vec![
            self.section.answer(say!("spare-yes-use-it"), &["columns", role.key], name),
            self.listing(say!("spare-leave-out"), "ignore", column),
        ];
        self.doubt(self.section.error(&format!("columns.{}", role.key), message).with_answers(answers))
    }

    pub(crate) fn is_tail_average(&self, column: usize, value: &str) -> bool {
        let words = || value.split(|c: char| !c.is_alphanumeric()).map(str::to_ascii_lowercase);
        let by_code = self.header.keys[column] == "eptype" && ["2", "4"].contains(&value);
        by_code || words().any(|word| ["tce", "tvar", "cte", "cvar"].contains(&word.as_str()))
    }

    /// What the rows in use, or the header of their losses, say that the curve is. Tail averages are no curve.
    pub(crate) fn curve_kind(&self) -> Result<Option<CurveKind>> {
        let said = self.spare_columns().filter_map(|column| Some((column, self.cells_of(column).next()?)));
        let heading = self.column(&role::LOSS).map(|column| (column, self.header.names[column].as_str()));
        let mut kind = None;
        for (column, value) in said.filter(|(column, _)| !self.has_several(*column)).chain(heading) {
            if self.is_tail_average(column, value) {
                let (value, name) = (quoted(value), quoted(&self.header.names[column]));
                let message = say!("spare-under-average-tail", value, name);
                let is_code = self.cells_of(column).take(1).all(|cell| ["2", "4"].contains(&cell));
                if is_code { Err(self.error(message)) } else { self.doubt(self.error(message)) }?;
            }
            let is_code = |code: &str| self.header.keys[column] == "eptype" && value == code;
            let has = |names: [&str; 3]| {
                value
                    .split(|c: char| !c.is_alphanumeric())
                    .any(|word| names.iter().any(|name| word.eq_ignore_ascii_case(name)))
            };
            if is_code("1") || has(["oep", "occ", "occurrence"]) {
                kind = Some(CurveKind::LargestEvent);
            } else if is_code("3") || has(["aep", "agg", "aggregate"]) {
                kind = Some(CurveKind::YearsTotal);
            }
        }
        Ok(kind)
    }

    /// Asks which curve is meant, if some return period comes twice.
    pub(crate) fn choose_curve(&self, role: &Role) -> Result<()> {
        let marks = self.refined(&vec![0; self.len()], self.require(role)?);
        let labels = self.label_columns(crate::table::rows::filter::MOST_VALUES);
        let in_words = labels.into_iter().find(|column| !self.is_numeric(*column));
        let is_repeated = crate::table::rows::groups::repeats(&crate::table::rows::groups::leaders(&marks)) > 0;
        let Some(column) = in_words.or_else(|| self.telling_column(&marks, |_| true)).filter(|_| is_repeated) else {
            return Ok(());
        };
        let name = quoted(&self.header.names[column]);
        let message = say!("spare-values-under-each", name);
        Err(self.section.error("where", message).with_answers(self.choices(column)))
    }
}
