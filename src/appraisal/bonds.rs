//! The bonds against which a quote is judged: the user's table, or else the shipped list.

use crate::keys::{Range, Result, Section};
use crate::pricing::{Bond, Market};
use crate::table::role::{EXPECTED_LOSS, NAME, RISK_MARGIN, YEAR};
use crate::table::{Files, Table};

const SHARE: Range = Range::between(1e-6, 0.99).called("range-percentage");

pub(super) fn read(table: &Section, files: &Files) -> Result<Market> {
    if table.keys().next().is_some() {
        return Ok(Market::new(listed(table, files)?, false));
    }
    let shipped = serde_json::json!({ "text": Market::SHIPPED });
    Ok(Market::new(listed(&Section::root(&shipped), &Files::default())?, true))
}

fn listed(table: &Section, files: &Files) -> Result<Vec<Bond>> {
    let table = Table::open(table.clone(), files, &[&NAME, &YEAR, &EXPECTED_LOSS, &RISK_MARGIN])?;
    let losses = table.filled_numbers(&EXPECTED_LOSS, SHARE)?;
    let margins = table.filled_numbers(&RISK_MARGIN, SHARE)?;
    if let Some(row) = (0..table.len()).find(|row| margins[*row] < losses[*row]) {
        let message = say!("bonds-risk-margin-below");
        return Err(table.cell_error(row, &RISK_MARGIN, message));
    }
    if margins.iter().all(|margin| *margin < 0.01) && !table.text(0, &RISK_MARGIN).contains('%') {
        let message = say!("bonds-every-margin-below");
        return Err(table.cell_error(0, &RISK_MARGIN, message));
    }

    let bond = |row: usize| {
        let name = format!("{} {}", table.text(row, &NAME), table.text(row, &YEAR));
        Bond {
            name: name.trim().into(),
            year: table.text(row, &YEAR).parse().ok(),
            expected_loss: losses[row],
            margin: margins[row],
        }
    };
    Ok((0..table.len()).map(bond).collect())
}
