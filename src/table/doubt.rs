//! Questions about what a table means. They stop the run, unless the scenario says only to warn of them.

use super::Table;
use super::declared::Questions;
use crate::keys::{Error, Result};

impl Table<'_> {
    /// False for a table that was stored before such questions were asked.
    pub(crate) fn asks(&self) -> bool {
        self.keys.questions == Questions::Ask
    }

    /// Asks `question`. If it returns, the question goes into the report as a warning, and reading carries on.
    pub(crate) fn doubt(&self, question: Error) -> Result<()> {
        if self.asks() {
            return Err(question);
        }
        self.preview.borrow_mut().doubts.push(question);
        Ok(())
    }
}
