//! What a report says of the table that a model read.

use super::assessment::Account;
use crate::findings::{Findings, Style};
use crate::table::Origin;
use crate::words::named;

impl Account for Origin {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        findings.sources.push(self.provenance());
        self.cautions.iter().for_each(|caution| findings.warn(&caution.code, named(&caution.text)));
        self.publisher.notes.iter().for_each(|note| findings.assume(named(note)));

        let ours = &style.currency;
        if let Some(theirs) = self.currency.filter(|theirs| !ours.is_empty() && !theirs.eq_ignore_ascii_case(ours)) {
            findings.warn("currency-mismatch", say!("source-table-looks-but", theirs, ours));
        }
    }
}
