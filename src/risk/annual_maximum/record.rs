//! Each year's largest loss, from a table of yearly or dated losses.

use crate::findings::{Findings, Style};
use crate::keys::{Result, Section};
use crate::numeric::statistics::sorted;
use crate::risk::assessment::{Account, Context};
use crate::table::role::{LOSS, YEAR};
use crate::table::{Along, Origin};
use std::collections::BTreeMap;

const MOST_YEARS: usize = 10_000;

pub(super) struct Read {
    origin: Origin,
    blanks: usize,
    has_lesser_rows: bool,
}

/// The losses in rising order.
pub(super) fn read(table: &Section, context: &Context) -> Result<(Vec<f64>, Read)> {
    let mut table = context.table(table, &[&YEAR, &LOSS])?;
    let losses = table.losses(&LOSS, context.style.unit)?;
    if let Some(row) = losses.iter().position(|loss| *loss == Some(0.0)) {
        let message = say!("annual-maximum-model-loss-every");
        return Err(table.cell_error(row, &LOSS, message));
    }
    table.leave_out(say!("annual-maximum-loss-figure"), |_, row| losses[row].is_none());
    let blanks = losses.len() - table.len();

    let years: Vec<u64> = if table.has(&YEAR) {
        table.dates(false)?.iter().map(|date| date.year as u64).collect()
    } else {
        (0..table.len() as u64).collect()
    };
    let losses: Vec<f64> = losses.into_iter().flatten().collect();
    let events = table.events(&years, &losses)?;
    let mut worst = BTreeMap::new();
    for (year, loss) in events.first_rows().map(|row| years[row]).zip(events.gathered(losses, |a, b| a + b)) {
        worst.entry(year).and_modify(|most: &mut f64| *most = most.max(loss)).or_insert(loss);
    }
    if worst.len() > MOST_YEARS {
        return Err(table.error(say!("annual-maximum-there-more-than", MOST_YEARS)));
    }

    if table.has(&YEAR) {
        table.sketch(Along::Years, &LOSS, worst.iter().map(|(year, loss)| (*year as f64, *loss)).collect(), None);
    }
    let read = Read { origin: table.origin(&LOSS), blanks, has_lesser_rows: worst.len() < table.len() };
    Ok((sorted(worst.into_values()), read))
}

impl Account for Read {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        self.origin.describe(style, findings);
        if let blanks @ 1.. = self.blanks {
            findings.warn("blank-losses", say!("annual-maximum-there-loss-figure", blanks));
        }
        if self.has_lesser_rows {
            findings.assume(say!("annual-maximum-where-year-several"));
        }
    }
}
