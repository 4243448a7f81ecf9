//! Flood or drought relief (Simwa, 2006): in each place and year a disaster comes with some chance and has some cost.

use super::{Context, Model};
use crate::distribution::family::Size;
use crate::distribution::{Detail, Loss, Term};
use crate::findings::{Findings, Kind, Listing, significant};
use crate::keys::{Range, Result, Section, Unit, limits};
use crate::pricing::{Exposure, Sites};

const MOST_YEARS: usize = 100;

pub(super) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.only(&[
        "model",
        "locations",
        "years",
        "interest",
        "growth",
        "spread_over_term",
        "years_move_together",
        "location_correlation",
    ])?;
    let years = risk.number_or("years", Range::whole(1.0, MOST_YEARS as f64), 1.0)? as usize;
    let interest = risk.number_or("interest", Range::YEARLY_CHANGE, 0.0)?;
    let growth = risk.number_or("growth", Range::YEARLY_CHANGE, 0.0)?;
    let spread = if risk.flag("spread_over_term")? { years as f64 } else { 1.0 };
    let locations = risk.some_sections("locations", limits::LOCATION_YEARS)?;
    if locations.len() * years > limits::LOCATION_YEARS {
        let (count, limit) = (locations.len(), limits::LOCATION_YEARS);
        return risk.refuse("years", format!("{count} locations over {years} years pass the limit of {limit} location-years. Merge locations or shorten the term."));
    }
    let detail = Detail::for_parts(locations.len() * years);
    let compounded = |rate: f64| (1..=years as i32).map(move |year| (1.0 + rate).powi(year));
    let (mut names, mut places) = (Vec::new(), Vec::new());
    for (index, location) in locations.iter().enumerate() {
        location.only(&["name", "probability", "loss"])?;
        names.push(location.name("Location", index)?);
        let chances = by_year(location, "probability", years, |keys, key| chance(keys, key, years))?;
        let costs = by_year(location, "loss", years, |keys, key| cost(keys, key, context.style.unit, detail))?;
        let term = |((chance, size), grown): ((f64, Loss), f64)| Term { size, chance, scale: grown / spread };
        places.push(chances.into_iter().zip(costs).zip(compounded(growth)).map(term).collect());
    }
    let sites = Sites {
        places,
        discounts: compounded(interest).map(f64::recip).collect(),
        years_together: risk.flag("years_move_together")?,
        correlation: risk.number_or("location_correlation", Range::SHARE, 0.0)?,
    };
    let findings = describe(&sites, &names, (interest, growth, spread), context);
    Ok(Model { term: years as f64, ..Model::new(Exposure::Sites(sites), findings) })
}

/// One value for every year, or a list with one for each.
fn by_year<T: Clone>(
    location: &Section,
    key: &str,
    years: usize,
    read: impl Fn(&Section, &str) -> Result<T>,
) -> Result<Vec<T>> {
    if !location.get(key).is_array() {
        return Ok(vec![read(location, key)?; years]);
    }
    let each = location.list(key, MOST_YEARS, read)?;
    if each.len() != years {
        return location.refuse(
            key,
            format!("There are {} values for a term of {years} years. Give one for each year.", each.len()),
        );
    }
    Ok(each)
}

fn chance(keys: &Section, key: &str, years: usize) -> Result<f64> {
    if !keys.get(key).is_object() {
        return keys.number(key, Range::CHANCE);
    }
    let rule = keys.section(key)?;
    rule.only(&["poor_year", "run", "within"])?;
    let within = rule.number_or("within", Range::whole(1.0, 1000.0), years as f64)?;
    let run = rule.number("run", Range::whole(1.0, 1000.0))?;
    if run > within {
        return rule.refuse(
            "run",
            format!("A run of {run} years cannot fit in {within}. Shorten it, or count it over more years."),
        );
    }
    Ok(chance_of_run(rule.number("poor_year", Range::CHANCE)?, run as usize, within as usize))
}

/// The chance of at least `run` poor years in a row among `years` independent ones.
fn chance_of_run(poor: f64, run: usize, years: usize) -> f64 {
    // The first run ends in year n when a good year precedes it and there was none before that.
    let mut by_year = vec![0.0; years + 1];
    for year in run..=years {
        let lead_in = if year == run { 1.0 } else { (1.0 - poor) * (1.0 - by_year[year - run - 1]) };
        by_year[year] = by_year[year - 1] + lead_in * poor.powi(run as i32);
    }
    by_year[years].min(1.0)
}

fn cost(keys: &Section, key: &str, unit: Unit, detail: Detail) -> Result<Loss> {
    if !keys.get(key).is_object() {
        return Ok(Loss::fixed(keys.number(key, Range::AMOUNT)?));
    }
    let cost = keys.section(key)?;
    if cost.has("depth") || cost.has("cost_factor") {
        cost.only(&["depth", "cost_factor"])?;
        let squared = if cost.get("depth").is_object() {
            Size::read(&cost.section("depth")?)?.squared(detail)
        } else {
            Loss::fixed(cost.number("depth", Range::between(0.0, 1e6))?.powi(2))
        };
        return Ok(squared.scaled(cost.number("cost_factor", Range::AMOUNT)?));
    }
    let per_head = ["people", "per_person_per_day", "days"];
    if per_head.iter().any(|key| cost.has(key)) {
        cost.only(&per_head)?;
        let whole: Result<f64> = per_head.iter().map(|key| cost.number(key, Range::between(0.0, 1e10))).product();
        return Ok(Loss::fixed(Unit::One.convert(whole?, unit)));
    }
    Ok(Size::read(&cost)?.loss(detail))
}

fn describe(
    sites: &Sites,
    names: &[String],
    (interest, growth, spread): (f64, f64, f64),
    context: &Context,
) -> Findings {
    let mut findings = Findings::default();
    let (style, years) = (context.style, sites.discounts.len());
    let expected = |place: &Vec<Term>| -> f64 {
        let each = place.iter().zip(&sites.discounts).filter(|(term, _)| term.chance > 0.0);
        each.map(|(term, discount)| term.chance * term.size.mean * term.scale * discount).sum()
    };
    let first = &sites.places[0][0];
    let (q, cost) = (significant(first.chance, 4), style.loss(first.size.mean));
    let plain = years == 1 && interest == 0.0 && growth == 0.0;
    let alike = sites.places[0].iter().all(|term| term.chance == first.chance && term.size.mean == first.size.mean);
    let formula = if plain {
        format!("{q} × {cost}")
    } else {
        let (q, cost) = if alike { (q.as_str(), cost.as_str()) } else { ("q(j)", "B(j)") };
        let divided = if spread > 1.0 { format!(" ÷ {spread}") } else { String::new() };
        format!(
            "Σ over years j = 1 to {years} of {q} × {cost}{divided} × {}^j ÷ {}^j",
            significant(1.0 + growth, 6),
            significant(1.0 + interest, 6)
        )
    };
    let rest = if names.len() > 1 { "The other locations are worked out in the same way, and added." } else { "" };
    findings.work(
        &format!("Expected loss in {}", names[0]),
        format!("{formula} = {}", style.loss(expected(&sites.places[0]))),
        rest,
    );
    if plain && names.len() == 1 && first.size.variance.is_finite() {
        let spread = if first.size.variance > 0.0 {
            format!(" + {q} × ({})²", style.loss(first.size.sd()))
        } else {
            String::new()
        };
        let formula = format!(
            "√({q} × {} × ({cost})²{spread}) = {}",
            significant(1.0 - first.chance, 4),
            style.loss(first.loss().sd())
        );
        findings.work("Standard deviation of the loss", formula, "");
    }
    if names.len() > 1 {
        let firsts = || sites.places.iter().map(|place| &place[0]);
        let table = Listing::new("locations", "Loss by location")
            .with("name", "Location", Kind::Text, names.iter().cloned())
            .with("probability", "Chance in year 1", Kind::Chance, firsts().map(|term| term.chance))
            .with("mean_cost", "Average cost if struck", Kind::Loss, firsts().map(|term| term.size.mean))
            .with("expected_loss", "Expected loss", Kind::Loss, sites.places.iter().map(expected));
        findings.tables.push(table);
        findings.assume(match sites.correlation {
            0.0 => "Locations are struck independently of one another.".into(),
            tie => format!("The locations’ totals are tied by a normal copula with correlation {tie}."),
        });
    }
    findings.assume("Each location has at most one disaster a year.");
    if years > 1 {
        findings.assume(if sites.years_together {
            "A location’s years move together: all are good or all are bad."
        } else {
            "Years are independent."
        });
    }
    if interest != 0.0 {
        findings
            .assume(format!("Costs are paid at the end of each year and discounted at {}.", style.percent(interest)));
    }
    findings.sources.push("The chances and costs as typed, in the model of Simwa (2006).".into());
    findings
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_run_rule_agrees_with_listing_every_sequence() {
        let (poor, run, years) = (0.4_f64, 3, 12);
        let has_run = |pattern: &u32| (0..=years - run).any(|start| (pattern >> start) & 0b111 == 0b111);
        let chance = |pattern: u32| {
            poor.powi(pattern.count_ones() as i32) * (1.0 - poor).powi(years as i32 - pattern.count_ones() as i32)
        };
        let listed: f64 = (0..1_u32 << years).filter(has_run).map(chance).sum();
        crate::numeric::assert_close(super::chance_of_run(poor, run, years), listed, 1e-12);
    }
}
