//! The reserve through a disaster, and how long premiums take to repay what it could not meet (the paper's eq. 10).

use super::Year;
use crate::findings::{Axis, Chart, Findings, Kind, Line, Listing, Mark, Style, significant};
use crate::keys::{Range, Result, Section};

const KEYS: [&str; 13] = [
    "disaster_year",
    "interest",
    "to_reserve",
    "to_claims",
    "initial_reserve",
    "premium_before",
    "premium_after",
    "reinsured_before",
    "reinsured_after",
    "growth",
    "target_years",
    "initial_reserves",
    "reinsured_shares",
];
const CHARTED_YEARS: f64 = 40.0;

#[derive(Clone, Copy)]
struct Plan<'a> {
    before: &'a [&'a Year],
    disaster: &'a Year,
    interest: f64,
    growth: f64,
    to_reserve: f64,
    to_claims: f64,
    initial_reserve: f64,
    premium_before: f64,
    premium_after: f64,
    reinsured_before: f64,
    reinsured_after: f64,
}

impl Plan<'_> {
    /// The reserve at the end of `year`, before the disaster. As in the paper, the initial reserve earns nothing.
    fn reserve(&self, year: i32) -> f64 {
        let saved = |past: &&Year| past.insured * (1.0 + self.interest).powi(year - past.year);
        let premiums: f64 = self.before.iter().filter(|past| past.year <= year).map(saved).sum();
        self.initial_reserve + self.to_reserve * self.premium_before * (1.0 - self.reinsured_before) * premiums
    }

    fn shortfall(&self) -> f64 {
        let unmet = self.disaster.paid - self.to_claims * self.disaster.insured * self.premium_before;
        (1.0 - self.reinsured_before) * unmet - self.reserve(self.disaster.year - 1)
    }

    /// The first year's repayment at a premium rate of one.
    fn repayment_per_rate(&self) -> f64 {
        self.to_reserve * self.disaster.insured * (1.0 - self.reinsured_after)
    }

    /// The log of one year's repayment over the last, once both are discounted.
    fn log_ratio(&self) -> f64 {
        self.growth.ln_1p() - self.interest.ln_1p()
    }

    /// The present value of `years` repayments over the first, the last counted in part.
    fn annuity(&self, years: f64) -> f64 {
        let (whole, ratio) = (years.floor(), self.log_ratio());
        (if ratio == 0.0 { whole } else { (whole * ratio).exp_m1() / ratio.exp_m1() })
            + years.fract() * (whole * ratio).exp()
    }

    /// `None` if the repayments never add up to the shortfall.
    fn years_to_recover(&self) -> Option<f64> {
        if self.shortfall() <= 0.0 {
            return Some(0.0);
        }
        let (needed, ratio) = (self.shortfall() / (self.premium_after * self.repayment_per_rate()), self.log_ratio());
        let whole = if ratio == 0.0 { needed } else { (needed * ratio.exp_m1()).ln_1p() / ratio }.floor();
        Some(whole + (needed - self.annuity(whole)) / (whole * ratio).exp()).filter(|years| years.is_finite())
    }
}

pub(super) fn describe(keys: &Section, book: &[&Year], findings: &mut Findings, style: &Style) -> Result<()> {
    keys.only(&KEYS)?;
    let disaster_year = keys.number("disaster_year", Range::YEAR)? as i32;
    let Some(at) = book.iter().position(|year| year.year == disaster_year) else {
        return keys.refuse("disaster_year", format!("The table has no year {disaster_year}. Enter one of its years."));
    };
    let plan = Plan {
        before: &book[..at],
        disaster: book[at],
        interest: keys.number_or("interest", Range::YEARLY_CHANGE, 0.0)?,
        growth: keys.number_or("growth", Range::YEARLY_CHANGE, 0.0)?,
        to_reserve: keys.number("to_reserve", Range::SHARE)?,
        to_claims: keys.number("to_claims", Range::SHARE)?,
        initial_reserve: keys.number_or("initial_reserve", Range::AMOUNT, 0.0)?,
        premium_before: keys.number("premium_before", Range::SHARE)?,
        premium_after: keys.number("premium_after", Range::SHARE)?,
        reinsured_before: keys.number_or("reinsured_before", Range::SHARE, 0.0)?,
        reinsured_after: keys.number_or("reinsured_after", Range::SHARE, 0.0)?,
    };
    if plan.to_reserve + plan.to_claims > 1.0 + 1e-12 {
        return keys.refuse(
            "to_claims",
            "The shares of the premium for the reserve and for claims add up to more than all of it. Lower one.",
        );
    }
    let (reserve, shortfall, years) = (plan.reserve(disaster_year - 1), plan.shortfall(), plan.years_to_recover());
    let target = keys.number_or("target_years", Range::between(1.0, 500.0), 10.0)?;
    let premium = crate::findings::finite(shortfall.max(0.0) / (plan.repayment_per_rate() * plan.annuity(target)));
    let money = |amount: f64| style.show(Kind::Money, amount);
    findings.add("reserve_at_disaster", "Reserve when the disaster comes", Kind::Money, reserve);
    findings.add("shortfall", "Shortfall after it", Kind::Money, shortfall);
    findings.add("years_to_recover", "Years to recover", Kind::Count, years);
    findings.add("premium_to_recover", format!("Premium that recovers in {target} years"), Kind::Percent, premium);
    let in_years = years.map_or("Never".into(), |years| significant(years, 3));
    findings.key_figures.push(Line::new(
        "Years to recover",
        &in_years,
        format!("From a shortfall of {}", money(shortfall.max(0.0))),
    ));
    findings.key_figures.push(Line::new(
        format!("To recover in {target} years"),
        style.show(Kind::Percent, premium),
        "The premium needed afterwards",
    ));
    let (kept, earned) =
        (significant(1.0 - plan.reinsured_before, 4), plan.to_claims * plan.disaster.insured * plan.premium_before);
    findings.work(
        "Shortfall",
        format!(
            "{kept} × ({} − {}) − {} = {}",
            money(plan.disaster.paid),
            money(earned),
            money(reserve),
            money(shortfall)
        ),
        "Claims, less that year’s premiums for claims, after reinsurance, less the reserve.",
    );
    let repayment = plan.premium_after * plan.repayment_per_rate();
    if years.is_none() {
        let message = format!(
            "Repayments of {} a year never add up to the shortfall of {} once they are discounted. Raise the premium after the disaster.",
            money(repayment),
            money(shortfall)
        );
        findings.warn("never-recovers", message);
    }

    let year = f64::from(disaster_year);
    let before = plan.before.iter().map(|past| (f64::from(past.year), plan.reserve(past.year)));
    let after = (0..=years.map_or(CHARTED_YEARS, |years| years.ceil().clamp(1.0, CHARTED_YEARS)) as u32).map(f64::from);
    let after = after.map(|since| (year + since, repayment * plan.annuity(since) - shortfall));
    let chart = Chart::new(
        "reserve",
        "The reserve through the disaster",
        Axis::new("Year", Kind::Year),
        Axis::new("Reserve", Kind::Money),
    )
    .noting("After the disaster, repayments are counted at their discounted value.")
    .with("Reserve", Mark::Line, 0, before.chain(after))
    .with_upright("Disaster", year);
    findings.charts.push(chart);
    findings.tables.push(grid(keys, plan, style)?);
    Ok(())
}

/// Years to recover, by initial reserve and the share reinsured before the disaster.
fn grid(keys: &Section, plan: Plan, style: &Style) -> Result<Listing> {
    let listed = |key: &str, range: Range, default: Vec<f64>| {
        Ok(Some(keys.numbers(key, 20, range)?).filter(|list| !list.is_empty()).unwrap_or(default))
    };
    let reserves =
        listed("initial_reserves", Range::AMOUNT, [0.0, 0.1, 0.4].map(|share| share * plan.disaster.paid).into())?;
    let shares = listed("reinsured_shares", Range::SHARE, vec![0.4, 0.6, 0.8])?;
    let table = Listing::new("recovery", "Years to recover, by initial reserve and reinsurance")
        .noting("A dash means that the shortfall is never repaid.")
        .with("initial_reserve", "Initial reserve", Kind::Money, reserves.iter().copied());
    Ok(shares.iter().fold(table, |table, &reinsured_before| {
        let years = reserves
            .iter()
            .map(|&initial_reserve| Plan { initial_reserve, reinsured_before, ..plan }.years_to_recover());
        table.with(
            &format!("reinsured_{}", significant(100.0 * reinsured_before, 6).replace('.', "_")),
            format!("{} reinsured", style.percent(reinsured_before)),
            Kind::Count,
            years,
        )
    }))
}
