//! Asking what to do with the rows and columns that a sheet hides.

use crate::keys::Result;
use crate::table::Table;

impl Table<'_> {
    /// Asks about what is hidden, or counts the rows that were left out for it before the header was sought.
    pub(crate) fn settle_hidden(&self) -> Result<()> {
        let (hidden, left) = (&self.cells.hidden, self.cells.hidden_rows_left);
        if left > 0 {
            self.preview.borrow_mut().left_out.push((say!("hidden-hidden-sheet").into(), left));
        }
        if hidden.is_empty() || self.keys.hidden.is_some() {
            return Ok(());
        }

        let answers = vec![
            self.section.answer(say!("hidden-leave-out-what"), &["hidden"], "leave"),
            self.section.answer(say!("hidden-use-what-hidden"), &["hidden"], "use"),
        ];
        self.doubt(self.section.error("hidden", hidden.question()).with_answers(answers))
    }
}
