//! Columns whose header or values say that they hold views of the losses, whether or not the dates come again.

use crate::keys::{Result, quoted};
use crate::table::lexicon::vocabulary;
use crate::table::rows::groups::{Mark, leaders};
use crate::table::{Table, role};

const MOST_NAMED_VIEWS: usize = 20;

impl Table<'_> {
    pub(crate) fn check_named_views(&self, dated: &[Mark]) -> Result<()> {
        if self.publisher.is_known() {
            return Ok(());
        }
        let mut labels = self.label_columns(MOST_NAMED_VIEWS).into_iter().filter(|column| !self.is_settled(*column));
        let Some(column) = labels.find(|column| self.names_views(*column, dated)) else { return Ok(()) };
        let (name, values) = (quoted(&self.header.names[column]), self.some_values(column));
        let message = say!("views-values-under-seem", name, values);
        self.doubt(self.ask_how_rows_combine(column, message))
    }

    fn names_views(&self, column: usize, dated: &[Mark]) -> bool {
        let (key, mut values) = (&self.header.keys[column], self.values(column, MOST_NAMED_VIEWS));
        values.retain(|value| !value.is_empty());
        let views = values.iter().filter(|value| vocabulary::labels_a_view(value)).count();
        match () {
            () if values.len() < 2 => false,
            () if views >= 2 && 2 * views > values.len() => true,
            // A scenario in each row is an event's name.
            () if vocabulary::heads_views(key) => views > 0 || values.len() < self.len(),
            // One source may take over from another, and a model's sources are faults.
            () if vocabulary::heads_sources(key) && self.has(&role::LOSS) && !self.has(&role::PERIOD) => {
                !self.is_numeric(column) && self.overlaps(column, dated)
            }
            () => false,
        }
    }

    /// Whether two of the column's values share a date, in rows that no name or peril tells apart.
    fn overlaps(&self, column: usize, dated: &[Mark]) -> bool {
        let perils = self.label_columns(crate::table::rows::filter::MOST_VALUES).into_iter();
        let telling = perils.filter(|other| self.holds_perils(*other)).chain(self.column(&role::EVENT));
        let groups = leaders(&telling.fold(dated.to_vec(), |marks, other| self.refined(&marks, other)));
        let mark = |index: usize| self.mark(self.rows[index] as usize, column);
        (0..self.len()).any(|index| mark(index) != mark(groups[index] as usize))
    }
}
