//! A table of losses by return period, linear in the log of the period.

use super::assessment::{Account, Assessment, Context, Group, Model, examples};
use crate::distribution::{Curve, Loss};
use crate::findings::{Curves, Findings, Style, significant};
use crate::keys::{Range, Result, Section, keys};
use crate::pricing::Exposure;
use crate::table::role::{LOSS, PROBABILITY, RETURN_PERIOD};
use crate::table::{Along, CurveKind, Role, Table, table};

pub(super) const MODEL: Model = Model {
    keys: Keys::block,
    assess,
    examples: examples!("return-periods"),
    group: (Group::OwnData, 1),
    per_unit: false,
};

keys! {
    struct Keys = "return-periods", model = "return-periods" {
        table: Section<'a> = table(),
    }
}

struct Tabled {
    /// (loss, return period), rising.
    points: Vec<(f64, f64)>,
    blanks: usize,
    kind: Option<CurveKind>,
    expected: f64,
}

fn assess(risk: &Section, context: &Context) -> Result<Assessment> {
    let mut table = context.table(&Keys::read(risk)?.table, &[&RETURN_PERIOD, &PROBABILITY, &LOSS])?;
    let by_chance = table.has(&PROBABILITY) && (!table.has(&RETURN_PERIOD) || table.is_named(&PROBABILITY));
    let role = if by_chance { &PROBABILITY } else { &RETURN_PERIOD };
    table.check_model("return-periods")?;
    table.choose_curve(role)?;
    let kind = table.curve_kind()?;

    let losses = table.losses(&LOSS, context.style.unit)?;
    table.leave_out("with no loss", |_, row| losses[row].is_none());
    if table.is_empty() {
        return Err(table.error("None of the chosen rows has a loss. Choose other rows, or fill them in."));
    }
    let periods = if by_chance {
        table.filled_numbers(role, Range::between(1e-9, 1.0))?.iter().map(|chance| 1.0 / chance).collect()
    } else {
        table.filled_numbers(role, Range::between(1.0, 1e9).called("range-table-period"))?
    };
    let blanks = losses.len() - table.len();
    let points = in_order(&table, role, losses.into_iter().flatten().zip(periods))?;
    table.sketch(Along::ReturnPeriods, &LOSS, points.iter().map(|(loss, period)| (*period, *loss)).collect(), None);

    let loss = Loss::bounded(Curve::through_periods(&points));
    let curves = Curves {
        lacks_totals: kind == Some(CurveKind::LargestEvent),
        periods: Some((points[0].1, points[points.len() - 1].1)),
        calculation: table.first_under("epcalc").and_then(|code| code.parse().ok()),
        of_mean_losses: false,
    };
    let account = (table.origin(&LOSS), Tabled { points, blanks, kind, expected: loss.mean });
    let exposure = Exposure::Single { loss, is_total: kind == Some(CurveKind::YearsTotal) };
    Ok(Assessment { curves, ..Assessment::new(exposure, account) })
}

/// Each row's (loss, return period), by rising period. Losses must rise with it.
fn in_order(table: &Table, role: &Role, points: impl Iterator<Item = (f64, f64)>) -> Result<Vec<(f64, f64)>> {
    let mut rows: Vec<(usize, (f64, f64))> = points.enumerate().collect();
    rows.sort_by(|a, b| a.1.1.total_cmp(&b.1.1));
    for pair in rows.windows(2) {
        let ((_, (smaller, shorter)), (row, (loss, period))) = (pair[0], pair[1]);
        if period == shorter {
            return Err(table.cell_error(
                row,
                role,
                "This return period appears twice. Keep one row, or filter to one curve.",
            ));
        }
        if loss < smaller {
            let message = format!(
                "The {period}-year loss is below the {shorter}-year loss. Rarer losses must be at least as large."
            );
            return Err(table.cell_error(row, &LOSS, message));
        }
    }
    Ok(rows.into_iter().map(|(_, point)| point).collect())
}

impl Account for Tabled {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        let (points, blanks) = (self.points.len(), self.blanks);
        let [first, last] = [self.points[0].1, self.points[points - 1].1].map(|period| significant(period, 4));
        findings.warn("incomplete-curve", format!("The table runs from {first} to {last} years. More frequent losses are taken as nothing and rarer ones as no larger, so the expected loss is understated. A cover that lies between those two points is not affected."));
        if blanks > 0 {
            findings.warn(
                "blank-losses",
                format!("There is no loss figure for {blanks} of the return periods. Such rows are left out."),
            );
        }
        if self.kind == Some(CurveKind::LargestEvent) {
            findings.warn("largest-event-only", "This curve is of each year’s largest event, so further events are left out. EPType 3 is the year’s total.");
        }

        findings.assume("Between the table’s points, the loss rises in step with the logarithm of the return period.");
        let expected = style.loss(self.expected);
        findings.work("Expected loss", format!("the area under the curve through {points} points = {expected}"), "");
    }
}
