//! A table of losses by return period, linear in the log of the period.

use super::{Context, Model};
use crate::distribution::{Curve, Loss};
use crate::findings::{Curves, significant};
use crate::keys::{Range, Result, Section};
use crate::pricing::Exposure;
use crate::table::role::{LOSS, PROBABILITY, RETURN_PERIOD};
use crate::table::{Along, CurveKind};

pub(super) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.only(&["model", "table"])?;
    let mut table = context.table(risk, &[&RETURN_PERIOD, &PROBABILITY, &LOSS])?;
    let by_chance = table.has(&PROBABILITY) && (!table.has(&RETURN_PERIOD) || table.is_named(&PROBABILITY));
    let role = if by_chance { &PROBABILITY } else { &RETURN_PERIOD };
    table.check_model("return-periods")?;
    table.choose_curve(role)?;
    let kind = table.curve_kind()?;
    let blanks = table.losses(&LOSS, context.style.unit)?;
    table.leave_out("with no loss", |_, row| blanks[row].is_none());
    if table.is_empty() {
        return Err(table.error("None of the chosen rows has a loss. Choose other rows, or fill them in."));
    }
    let periods = if by_chance {
        table.filled_numbers(role, Range::between(1e-9, 1.0))?.iter().map(|chance| 1.0 / chance).collect()
    } else {
        table.filled_numbers(role, Range::between(1.0, 1e9).called("a return period of 1 year or more"))?
    };
    let unknown = blanks.len() - table.len();
    let mut rows: Vec<(usize, (f64, f64))> = blanks.into_iter().flatten().zip(periods).enumerate().collect();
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
    let points: Vec<(f64, f64)> = rows.into_iter().map(|(_, point)| point).collect();
    let [first, last] = [points[0].1, points[points.len() - 1].1].map(|period| significant(period, 4));

    let mut findings = context.findings_from(&table, &LOSS);
    let message = format!(
        "The table runs from {first} to {last} years. More frequent losses are taken as nothing and rarer ones as no \
         larger, so the expected loss is understated. A cover that lies between those two points is not affected."
    );
    findings.warn("incomplete-curve", message);
    if unknown > 0 {
        findings.warn(
            "blank-losses",
            format!("There is no loss figure for {unknown} of the return periods. Such rows are left out."),
        );
    }
    if kind == Some(CurveKind::LargestEvent) {
        findings.warn(
            "largest-event-only",
            "This curve is of each year’s largest event, so further events are left out. EPType 3 is the year’s total.",
        );
    }
    findings.assume("Between the table’s points, the loss rises in step with the logarithm of the return period.");
    let loss = Loss::bounded(Curve::through_periods(&points));
    table.sketch(Along::ReturnPeriods, &LOSS, points.iter().map(|(loss, period)| (*period, *loss)).collect(), None);
    findings.curves = Curves {
        lacks_totals: kind == Some(CurveKind::LargestEvent),
        periods: Some((points[0].1, points[points.len() - 1].1)),
        calculation: table.first_under("epcalc").and_then(|code| code.parse().ok()),
        of_mean_losses: false,
    };
    findings.work(
        "Expected loss",
        format!("the area under the curve through {} points = {}", points.len(), context.style.loss(loss.mean)),
        "",
    );
    Ok(Model::new(Exposure::Single { loss, is_total: kind == Some(CurveKind::YearsTotal) }, findings))
}
