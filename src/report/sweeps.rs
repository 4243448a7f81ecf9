//! A table and a chart for each principle's sweep.

use super::Telling;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark, capitalised, parameter_name};

pub(super) fn describe(told: &Telling, findings: &mut Findings) {
    for sweep in &told.sweeps {
        let block = sweep.principle.block();
        let (name, key) = (format!("sweep_{}", block.name().replace('-', "_")), block.keys[0].name);
        let label = capitalised(&parameter_name(key));
        let held = |value: f64| format!("With the {} at {value}.", parameter_name(block.keys[1].name));
        let table = Listing::new(&name, block.title())
            .noting(sweep.second.map(held).unwrap_or_default())
            .with(key, &label, Kind::Number, sweep.premiums.iter().map(|(value, _)| *value))
            .with("premium", "Premium", Kind::Loss, sweep.premiums.iter().map(|(_, premium)| *premium));

        let x = Axis::new(label, Kind::Number);
        let points = sweep.premiums.iter().filter_map(|(value, premium)| Some((*value, (*premium)?)));
        let chart = Chart::new(
            &name,
            block.title(),
            if sweep.spans_magnitudes { x.log() } else { x },
            Axis::new("Premium", Kind::Loss),
        )
        .noting(&table.note)
        .showing(&name)
        .with("Premium", Mark::Line, 0, points)
        .with_level("Expected payout", told.case.payout.loss.mean)
        .in_group("Each principle over its parameter");
        findings.charts.push(chart);
        findings.tables.push(table);
    }
}
