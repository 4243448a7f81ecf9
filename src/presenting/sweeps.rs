//! A table and a chart for each principle's sweep.

use super::Appraisal;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark, Topic, capitalised, parameter_name};

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    for sweep in &appraisal.sweeps {
        let block = sweep.principle.block();
        let (name, key) = (format!("sweep_{}", block.name().replace('-', "_")), block.keys[0].name);
        let label = capitalised(&parameter_name(key));
        let held = |value: f64| say!("sweeps-with-the-at", name = parameter_name(block.keys[1].name), value);
        let table = Listing::new(&name, block.title())
            .about(Topic::Prices)
            .noting(sweep.second.map(held).unwrap_or_default())
            .with(key, &label, Kind::Number, sweep.premiums.iter().map(|(value, _)| *value))
            .with("premium", say!("headline-premium"), Kind::Loss, sweep.premiums.iter().map(|(_, premium)| *premium));

        let x = Axis::new(label, Kind::Number);
        let points = sweep.premiums.iter().filter_map(|(value, premium)| Some((*value, (*premium)?)));
        let chart = Chart::new(
            &name,
            block.title(),
            if sweep.spans_magnitudes { x.log() } else { x },
            Axis::new(say!("headline-premium"), Kind::Loss),
        )
        .about(Topic::Prices)
        .noting(&table.note)
        .showing(&name)
        .with(say!("headline-premium"), Mark::Line, 0, points)
        .with_level(say!("headline-expected-payout-2"), appraisal.case.payout.loss.mean)
        .in_group(say!("sweeps-each-principle-over"));
        findings.charts.push(chart);
        findings.tables.push(table);
    }
}
