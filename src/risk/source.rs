//! What a report says of the table that a model read.

use super::assessment::Account;
use crate::findings::{Findings, Style};
use crate::table::{Origin, currency_for, same_currency};
use crate::words::named;

impl Account for Origin {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        findings.sources.push(self.provenance.clone());
        self.cautions.iter().for_each(|caution| findings.warn(&caution.code, named(&caution.text)));
        self.publisher.notes.iter().for_each(|note| findings.assume(named(note)));

        let ours = &style.currency;
        if let Some(theirs) = self.currency.as_deref().filter(|theirs| !ours.is_empty() && !same_currency(theirs, ours))
        {
            let theirs = currency_for(theirs);
            findings.warn("currency-mismatch", say!("source-table-looks-but", theirs, ours));
        }
    }
}
