//! Which curve a table of losses by return period holds.

use crate::keys::{Result, quoted};
use crate::table::questions::Question;
use crate::table::{Role, Table, Words, known, role};

/// What a table of losses by return period says that its curve is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CurveKind {
    LargestEvent,
    YearsTotal,
}

impl Table<'_> {
    pub(crate) fn is_tail_average(&self, column: usize, value: &str) -> bool {
        let by_code = self.header.keys[column] == "eptype" && ["2", "4"].contains(&value);
        by_code || Words::of(value).has(&known().tail_averages)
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
                self.raise([if is_code { Question::Refusal } else { Question::FirstDoubt }(self.error(message))])?;
            }
            let is_code = |code: &str| self.header.keys[column] == "eptype" && value == code;
            let words = Words::of(value);
            if is_code("1") || words.has(&known().largest_event) {
                kind = Some(CurveKind::LargestEvent);
            } else if is_code("3") || words.has(&known().years_total) {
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
