//! Premiums from a claims record (Sidi, Mamat, Sukono and Supian): each year's claims as a share of the value insured.

mod recovery;

use super::{Context, Model};
use crate::distribution::Record;
use crate::findings::{Axis, Chart, Kind, Listing, Mark};
use crate::keys::{Range, Result, Section};
use crate::table::Table;
use crate::table::role::{AVERAGE_PAYMENT, AVERAGE_VALUE, CLAIMS, CONTRACTS, YEAR};

struct Year {
    year: i32,
    claims: f64,
    insured: f64,
    paid: f64,
}

impl Year {
    fn index(&self) -> f64 {
        self.paid / self.insured
    }
}

pub(super) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.only(&["model", "table", "first_year", "last_year", "weights", "recovery"])?;
    let by_claims = risk.option("weights", &[("claims", true), ("equal", false)])?.unwrap_or(true);
    let mut table = context.table(risk, &[&YEAR, &CONTRACTS, &AVERAGE_VALUE, &CLAIMS, &AVERAGE_PAYMENT])?;
    let book = read(&table, context)?;
    let span = risk.number_or("first_year", Range::YEAR, 0.0)? as i32
        ..=risk.number_or("last_year", Range::YEAR, 9999.0)? as i32;
    let dates = table.dates(false)?;
    table.leave_out("outside the chosen years", |_, row| !span.contains(&dates[row].year));
    let years: Vec<&Year> = book.iter().filter(|year| span.contains(&year.year)).collect();
    if years.is_empty() {
        return risk.refuse(
            if risk.has("last_year") { "last_year" } else { "first_year" },
            "No year of the table lies between the first and last year. Widen them.",
        );
    }
    let sum = |of: fn(&Year) -> f64| years.iter().map(|year| of(year)).sum::<f64>();
    let claims = sum(|year| year.claims);
    if by_claims && claims == 0.0 {
        return risk.refuse("weights", "There are no claims to weight the years by. Weight them equally.");
    }
    let weights: Vec<f64> =
        years.iter().map(|year| if by_claims { year.claims / claims } else { 1.0 / years.len() as f64 }).collect();
    let record = Record::new(years.len() as u64, (0..).zip(years.iter().map(|year| year.index())).collect(), |at| {
        weights[at as usize]
    });

    let mut findings = context.findings_from(&table, &AVERAGE_VALUE);
    let (style, pooled) = (context.style, sum(|year| year.paid) / sum(|year| year.insured));
    findings.add("pooled_index", "All claims over all value insured", Kind::Percent, pooled);
    let first = years[0];
    let formula = format!(
        "{} paid ÷ {} insured = {}",
        style.show(Kind::Money, first.paid),
        style.show(Kind::Money, first.insured),
        style.percent(first.index())
    );
    findings.work(&format!("Index for {}", first.year), formula, "Each other year is worked out in the same way.");
    findings.assume("Losses, cover terms, premiums and the quote are all shares of the value insured.");
    findings.assume(if by_claims {
        "Years are weighted by their number of claims, as in the paper. That leans towards bad years."
    } else {
        "Every year is equally likely."
    });
    let by_year = Listing::new("years", "Claims as a share of value insured")
        .with("year", "Year", Kind::Year, years.iter().map(|year| f64::from(year.year)))
        .with("insured", "Value insured", Kind::Money, years.iter().map(|year| year.insured))
        .with("paid", "Claims paid", Kind::Money, years.iter().map(|year| year.paid))
        .with("index", "Index", Kind::Percent, years.iter().map(|year| year.index()))
        .with("weight", "Weight", Kind::Percent, weights.iter().copied());
    let chart = Chart::new("years", &by_year.title, Axis::new("Year", Kind::Year), Axis::new("Index", Kind::Percent))
        .showing("years")
        .with("Index", Mark::Bars, 0, years.iter().map(|year| (f64::from(year.year), year.index())))
        .with_level("All years pooled", pooled);
    findings.tables.push(by_year);
    findings.charts.push(chart);
    if risk.has("recovery") {
        let from_first: Vec<&Year> = book.iter().filter(|year| year.year >= *span.start()).collect();
        recovery::describe(&risk.section("recovery")?, &from_first, &mut findings, style)?;
    }
    Ok(Model { per_unit: true, ..Model::recorded(record, false, findings) })
}

/// The years in order.
fn read(table: &Table, context: &Context) -> Result<Vec<Year>> {
    let dates = table.dates(false)?;
    let contracts = table.filled_numbers(
        &CONTRACTS,
        Range::between(1e-3, 1e10).called("a number of contracts above zero, or remove the year"),
    )?;
    let values = table.filled_amounts(&AVERAGE_VALUE, context.style.unit)?;
    let claims = table.filled_numbers(&CLAIMS, Range::between(0.0, 1e10))?;
    table.require(&AVERAGE_PAYMENT)?;
    let payments = table.amounts(&AVERAGE_PAYMENT, context.style.unit)?;
    let mut years = std::collections::BTreeMap::new();
    for row in 0..table.len() {
        if !Range::POSITIVE.holds(values[row]) {
            return Err(table.cell_error(
                row,
                &AVERAGE_VALUE,
                "Nothing is insured in this year. Enter a value above zero, or remove the year.",
            ));
        }
        let payment = payments[row].or((claims[row] == 0.0).then_some(0.0));
        let payment = payment
            .ok_or_else(|| table.cell_error(row, &AVERAGE_PAYMENT, "The cell is blank. Enter the average payment."))?;
        let year = Year {
            year: dates[row].year,
            claims: claims[row],
            insured: contracts[row] * values[row],
            paid: claims[row] * payment,
        };
        if years.insert(year.year, year).is_some() {
            return Err(table.cell_error(row, &YEAR, "This year appears twice. Give one row for each year."));
        }
    }
    Ok(years.into_values().collect())
}
