//! The rows that are not data: blanks, totals, notes and repeated headers.

use crate::keys::Result;
use crate::table::Table;
use crate::table::values::contents::is_value;
use crate::table::values::number::{Decimal, is_blank, spelled};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Framing {
    Blank,
    Totals,
    Note,
    Header,
}

/// "Total", "2001 total", "Total (all events)", "All perils", "Average"; but not "Total eclipse flood".
pub fn is_summary(label: &str) -> bool {
    const LEADS: [&str; 11] =
        ["total", "totals", "sum", "subtotal", "summe", "gesamt", "average", "mean", "aal", "all", "grand"];
    const FILLERS: [&str; 16] = [
        "total",
        "all",
        "of",
        "for",
        "loss",
        "losses",
        "damage",
        "cost",
        "events",
        "years",
        "perils",
        "disasters",
        "types",
        "hazards",
        "annual",
        "sub",
    ];
    if label.len() > 40 || !label.bytes().any(|byte| byte.is_ascii_alphabetic()) {
        return false;
    }
    let label = label.to_lowercase();
    let mut words =
        label.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).skip_while(|word| *word == "sub");
    words.next().is_some_and(|word| LEADS.contains(&word)) && words.all(|word| FILLERS.contains(&word))
}

/// Among years these can only be a footer. Elsewhere "Moyenne" may be a rating, and "Somme" a river.
fn is_foreign_footer(label: &str) -> bool {
    let leads = "moyenne moyennes promedio media somme suma totaux totales ensemble cumul";
    let first = label.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
    label.len() <= 40 && leads.split(' ').any(|lead| first.eq_ignore_ascii_case(lead))
}

impl Table<'_> {
    fn holds_years_first(&self) -> bool {
        self.is_numeric(0) || crate::table::lexicon::vocabulary::names_part_of_a_date(&self.header.keys[0])
    }

    fn framing(&self, row: usize, is_last: bool) -> Option<Framing> {
        let cells = &self.cells;

        let mut filled = cells.row(row).filter(|cell| !cell.is_empty());
        let (first, alone) = (filled.next().unwrap_or_default(), filled.next().is_none());
        let only_words = || !cells.row(row).any(is_value);
        let remarks = first.starts_with(['#', '*'])
            || first.contains(':')
            || first.split_once(')').is_some_and(|(mark, _)| mark.len() == 1);
        let width = self.header.names.len();
        match () {
            () if cells.row(row).all(|cell| cell.chars().all(|c| c == '-')) && (first.is_empty() || width > 1) => {
                Some(Framing::Blank)
            }
            () if is_summary(first) && !self.publisher.views.contains(&self.header.keys[0]) => Some(Framing::Totals),
            () if is_foreign_footer(first) && self.holds_years_first() => Some(Framing::Totals),
            () if is_last && self.lacks_a_first_figure(row) && self.adds_up(row) => Some(Framing::Totals),
            () if !is_blank(first) && (remarks || alone && width > 1) && only_words() => Some(Framing::Note),
            () => cells.row(row).eq(self.header.names.iter().map(String::as_str)).then_some(Framing::Header),
        }
    }

    /// Whether the row starts with a blank, or with a word where the rows above have years or dates.
    fn lacks_a_first_figure(&self, row: usize) -> bool {
        let is_dated = crate::table::lexicon::vocabulary::names_part_of_a_date(&self.header.keys[0]);
        self.cells.get(row, 0).is_empty()
            || (is_dated
                && !is_value(crate::table::values::calendar::without_remark(self.cells.get(row, 0)))
                && self.is_numeric(0))
    }

    /// Whether some figure in the last row is the sum of two or more above it.
    fn adds_up(&self, last: usize) -> bool {
        let adds_up = |column: usize, decimal: Decimal| {
            let figure = |row: usize| spelled(self.cells.get(row, column), decimal).map(|number| number.value);
            let Some(total) = figure(last).filter(|total| *total > 0.0) else { return false };
            let above: Vec<f64> = (self.header.body..last).filter_map(figure).collect();
            above.len() > 1 && (above.iter().sum::<f64>() - total).abs() <= 1e-3 * total
        };
        (1..self.header.names.len().min(50))
            .any(|column| adds_up(column, Decimal::Point) || adds_up(column, Decimal::Comma))
    }

    /// Leaves out what is not data, and refuses a second table or a row whose cells are out of place.
    pub(crate) fn drop_framing(&mut self) -> Result<()> {
        let cells = self.cells.clone();
        let last = self.rows.iter().rfind(|row| cells.row(**row as usize).any(is_value)).copied();
        let mut framing: Vec<(u32, Framing)> = Vec::new();
        for &row in &self.rows {
            let first = cells.bytes(row as usize, 0);
            if first.is_empty() || !first.iter().all(u8::is_ascii_digit) {
                framing.extend(self.framing(row as usize, Some(row) == last).map(|kind| (row, kind)));
            }
        }
        let notes = framing.iter().filter(|(_, kind)| *kind == Framing::Note).take(20);
        self.header.titles.extend(notes.map(|(row, _)| cells.row(*row as usize).collect::<Vec<_>>().join(" ")));
        let reasons = [
            (Framing::Blank, say!("framing-blank")),
            (Framing::Totals, say!("framing-holding-totals")),
            (Framing::Note, say!("framing-holding-a-note")),
            (Framing::Header, say!("framing-repeating-the-header")),
        ];
        for (kind, why) in reasons.into_iter().filter(|(kind, _)| framing.iter().any(|row| row.1 == *kind)) {
            self.leave_out(why, |table, at| framing.binary_search(&(table.rows[at], kind)).is_ok());
        }
        self.show_rows();
        // A header repeated on each printed page follows figures. One that follows a gap or a title starts another table.
        let follows_gap = |row: usize| {
            cells.line(row) > cells.line(row - 1) + 1
                || framing.binary_search_by_key(&(row as u32 - 1), |other| other.0).is_ok()
        };
        if let Some((row, _)) =
            framing.iter().find(|(row, kind)| *kind == Framing::Header && follows_gap(*row as usize))
        {
            return Err(self.error(say!("framing-second-table-starts", usize = cells.line(*row as usize))));
        }
        self.check_widths()
    }

    /// Leaves out rows whose peril or name says "Total", unless the filter chose just those.
    pub(crate) fn drop_subtotals(&mut self) {
        let labels: Vec<usize> =
            (1..self.header.names.len().min(50)).filter(|column| !self.is_numeric(*column)).collect();
        // "Average" further along a row may be a rating or a month's name.
        let sums = |cell: &str| {
            cell.get(..3)
                .is_some_and(|start| ["tot", "sub", "all", "gra"].iter().any(|lead| start.eq_ignore_ascii_case(lead)))
                && cell.len() > 3
                && is_summary(cell)
        };
        let is_subtotal = |table: &Self, at: usize| {
            labels.iter().any(|column| sums(table.cells.get(table.rows[at] as usize, *column)))
        };
        if (1..self.len()).contains(&(0..self.len()).filter(|at| is_subtotal(self, *at)).count()) {
            self.leave_out(say!("framing-holding-subtotals"), is_subtotal);
        }
    }
}
