//! A windstorm portfolio (Sharma, 2014): storms, the damage that a wind speed does, and each location's policy.

mod hazard;
mod locations;
mod vulnerability;

use super::{Context, Model, Stage, frequency_severity};
use crate::distribution::{Count, Detail, Loss, Term, independent_sum_in};
use crate::findings::{Axis, Chart, Findings, Kind, Line, Listing, Mark, significant};
use crate::keys::{Result, Section, limits};
use hazard::Storm;
use locations::Location;
use std::collections::BTreeMap;
use vulnerability::Vulnerability;

/// Tables by location list at most this many, the largest losses first.
const LISTED: usize = 200;

/// What one class of storm does to the portfolio.
struct Impact {
    insured: Loss,
    /// Each location's mean loss: (ground-up, insured).
    means: Vec<(f64, f64)>,
}

pub(super) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.only(&["model", "storms", "wind_record", "vulnerability", "locations", "table", "height_exponent"])?;
    let (locations, mut findings) = locations::read(risk, context)?;
    let storms = hazard::read(risk, &mut findings, context)?;
    let vulnerability = Vulnerability::read(&risk.section("vulnerability")?, &mut findings)?;
    if storms.len() * locations.len() > limits::STORM_LOCATIONS {
        return risk.refuse(
            "storms",
            format!("Storms times locations is over {}. Merge locations or storm classes.", limits::STORM_LOCATIONS),
        );
    }
    let strike = |(index, storm): (usize, &Storm)| {
        (context.progress)(Stage::Convolving, index as f64 / storms.len() as f64);
        impact(storm, &locations, &vulnerability)
    };
    let impacts: Vec<Impact> = storms.iter().enumerate().map(strike).collect();
    findings.charts.push(vulnerability.chart(&storms));
    describe(&storms, &locations, &impacts, &vulnerability, &mut findings, context);
    findings.assume("Every storm reaches every location. Given the storm, their damage is independent.");
    findings.assume("The loss that is priced is the insured one, after each location’s deductible and limit.");
    let rate = storms.iter().map(|storm| storm.rate).sum();
    let size = Loss::mixture(
        &storms.iter().zip(impacts).map(|(storm, impact)| (storm.rate, impact.insured)).collect::<Vec<_>>(),
    );
    Ok(frequency_severity::model(Count::Poisson { mean: rate }, size, findings, context.style))
}

fn impact(storm: &Storm, locations: &[Location], vulnerability: &Vulnerability) -> Impact {
    let detail = if locations.len() > 200 { Detail::Coarse } else { Detail::Medium };
    let mut by_factor: BTreeMap<u64, Loss> = BTreeMap::new();
    let (mut means, mut terms, mut certain) = (Vec::new(), Vec::new(), 0.0);
    for location in locations.iter() {
        let ratio = by_factor
            .entry(location.speed_factor.to_bits())
            .or_insert_with(|| vulnerability.ratio(storm.speed * location.speed_factor, detail));
        let insured = ratio.scaled(location.value).layer(location.terms);
        means.push((ratio.mean * location.value, insured.mean));
        if insured.variance == 0.0 { certain += insured.mean } else { terms.push(Term::from(insured)) }
    }
    terms.push(Loss::fixed(certain).into());
    let sum = independent_sum_in(&terms, Detail::Medium);
    // Rebuilt without its parts, which a thousand locations in each storm would otherwise keep in memory.
    Impact { insured: Loss::new(sum.curve.thinned(1e-6), sum.tail).with_moments(sum.mean, sum.variance), means }
}

fn describe(
    storms: &[Storm],
    locations: &[Location],
    impacts: &[Impact],
    vulnerability: &Vulnerability,
    findings: &mut Findings,
    context: &Context,
) {
    let ground_up = |impact: &Impact| impact.means.iter().map(|mean| mean.0).sum::<f64>();
    let yearly = |of: &dyn Fn(&Impact) -> f64| {
        storms.iter().zip(impacts).map(|(storm, impact)| storm.rate * of(impact)).sum::<f64>()
    };
    let (gross, insured) = (yearly(&ground_up), yearly(&|impact| impact.insured.mean));
    findings.add("expected_ground_up_loss", "Ground-up average annual loss", Kind::Loss, gross);
    findings.key_figures.push(Line::new(
        "Ground-up average loss",
        context.style.loss(gross),
        "A year, before policy terms",
    ));
    findings.key_figures.push(Line::new(
        "Insured average loss",
        context.style.loss(insured),
        "A year, after deductibles and limits",
    ));
    let events = Listing::new("storms", "Event loss table")
        .with("speed", "Wind speed", Kind::Number, storms.iter().map(|storm| storm.speed))
        .with("rate", "Yearly rate", Kind::Number, storms.iter().map(|storm| storm.rate))
        .with(
            "damage_ratio",
            "Damage ratio",
            Kind::Percent,
            storms.iter().map(|storm| vulnerability.mean_ratio(storm.speed)),
        )
        .with("ground_up_loss", "Ground-up loss", Kind::Loss, impacts.iter().map(ground_up))
        .with("mean_loss", "Insured loss", Kind::Loss, impacts.iter().map(|impact| impact.insured.mean))
        .with("sd", "Its SD", Kind::Loss, impacts.iter().map(|impact| impact.insured.sd()))
        .with(
            "expected_loss",
            "Average a year",
            Kind::Loss,
            storms.iter().zip(impacts).map(|(storm, impact)| storm.rate * impact.insured.mean),
        );
    findings.tables.push(events);

    let mut order: Vec<(usize, f64)> =
        (0..locations.len()).map(|at| (at, yearly(&|impact| impact.means[at].1))).collect();
    if order.len() > LISTED {
        order.sort_by(|a, b| b.1.total_cmp(&a.1));
        order.truncate(LISTED);
    }
    let title = "Insured loss by location and storm class";
    let table = Listing::new("locations", title)
        .noting(if locations.len() > LISTED {
            format!("The {LISTED} locations with the largest average loss.")
        } else {
            String::new()
        })
        .with("name", "Location", Kind::Text, order.iter().map(|(at, _)| locations[*at].name.as_str()))
        .with(
            "expected_ground_up_loss",
            "Ground-up, a year",
            Kind::Loss,
            order.iter().map(|(at, _)| yearly(&|impact| impact.means[*at].0)),
        )
        .with("expected_loss", "Insured, a year", Kind::Loss, order.iter().map(|(_, loss)| *loss));
    let by_storm = |table: Listing, (index, (storm, impact)): (usize, (&Storm, &Impact))| {
        table.with(
            &format!("storm_{}", index + 1),
            format!("At {}", significant(storm.speed, 4)),
            Kind::Loss,
            order.iter().map(|(at, _)| impact.means[*at].1),
        )
    };
    findings.tables.push(storms.iter().zip(impacts).enumerate().fold(table, by_storm));
    order.sort_by(|a, b| b.1.total_cmp(&a.1));
    let chart = Chart::new(
        "locations",
        title,
        Axis::new("Wind speed", Kind::Number).tight(),
        Axis::new("Insured loss", Kind::Loss),
    )
    .showing("locations");
    let line = |chart: Chart, (colour, (at, _)): (usize, &(usize, f64))| {
        let mut points: Vec<(f64, f64)> =
            storms.iter().zip(impacts).map(|(storm, impact)| (storm.speed, impact.means[*at].1)).collect();
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        chart.with(&locations[*at].name, if points.len() > 1 { Mark::Line } else { Mark::Dots }, colour, points)
    };
    let chart = order.iter().take(5).enumerate().fold(chart, line);
    findings.charts.push(if order.len() > 5 {
        chart.noting("The five locations with the largest average loss.")
    } else {
        chart
    });
}
