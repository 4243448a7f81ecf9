//! A claims record year by year, and the reserve's recovery.

use super::book::Year;
use super::recovery::Recovery;
use crate::findings::{Axis, Chart, Findings, Kind, Line, Listing, Mark, Style, significant};
use crate::risk::assessment::Account;

pub(super) struct Claims {
    pub years: Vec<Year>,
    pub weights: Vec<f64>,
    pub by_claims: bool,
    /// All claims over all value insured.
    pub pooled: f64,
}

impl Account for Claims {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        findings.add("pooled_index", "All claims over all value insured", Kind::Percent, self.pooled);
        let first = self.years[0];
        let (year, index, [paid, insured]) = (
            first.year,
            style.percent(first.index()),
            [first.paid, first.insured].map(|amount| style.show(Kind::Money, amount)),
        );
        findings.work(
            &format!("Index for {year}"),
            format!("{paid} paid ÷ {insured} insured = {index}"),
            "Each other year is worked out in the same way.",
        );
        findings.assume("Losses, cover terms, premiums and the quote are all shares of the value insured.");
        findings.assume(if self.by_claims {
            "Years are weighted by their number of claims, as in the paper. That leans towards bad years."
        } else {
            "Every year is equally likely."
        });

        let each = |of: fn(&Year) -> f64| self.years.iter().map(of);
        let table = Listing::new("years", "Claims as a share of value insured")
            .with("year", "Year", Kind::Year, each(|year| f64::from(year.year)))
            .with("insured", "Value insured", Kind::Money, each(|year| year.insured))
            .with("paid", "Claims paid", Kind::Money, each(|year| year.paid))
            .with("index", "Index", Kind::Percent, each(Year::index))
            .with("weight", "Weight", Kind::Percent, self.weights.iter().copied());
        let chart = Chart::new("years", &table.title, Axis::new("Year", Kind::Year), Axis::new("Index", Kind::Percent))
            .showing("years")
            .with("Index", Mark::Bars, 0, each(|year| f64::from(year.year)).zip(each(Year::index)))
            .with_level("All years pooled", self.pooled);
        findings.tables.push(table);
        findings.charts.push(chart);
    }
}

impl Recovery {
    fn listing(&self, style: &Style) -> Listing {
        let mut table = Listing::new("recovery", "Years to recover, by initial reserve and reinsurance")
            .noting("A dash means that the shortfall is never repaid.")
            .with("initial_reserve", "Initial reserve", Kind::Money, self.reserves.iter().copied());
        for (reinsured, years) in &self.by_share {
            let (name, share) = (significant(100.0 * reinsured, 6).replace('.', "_"), style.percent(*reinsured));
            table = table.with(
                &format!("reinsured_{name}"),
                format!("{share} reinsured"),
                Kind::Count,
                years.iter().copied(),
            );
        }
        table
    }
}

impl Account for Recovery {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        let (money, target) = (|amount: f64| style.show(Kind::Money, amount), self.target);
        findings.add("reserve_at_disaster", "Reserve when the disaster comes", Kind::Money, self.reserve);
        findings.add("shortfall", "Shortfall after it", Kind::Money, self.shortfall);
        findings.add("years_to_recover", "Years to recover", Kind::Count, self.years);
        findings.add(
            "premium_to_recover",
            format!("Premium that recovers in {target} years"),
            Kind::Percent,
            self.premium,
        );

        let (years, shortfall) =
            (self.years.map_or("Never".into(), |years| significant(years, 3)), money(self.shortfall.max(0.0)));
        findings.key_figures.push(Line::new("Years to recover", years, format!("From a shortfall of {shortfall}")));
        findings.key_figures.push(Line::new(
            format!("To recover in {target} years"),
            style.show(Kind::Percent, self.premium),
            "The premium needed afterwards",
        ));
        let [paid, earned, reserve, left] = [self.disaster.paid, self.earned, self.reserve, self.shortfall].map(money);
        findings.work(
            "Shortfall",
            format!("{} × ({paid} − {earned}) − {reserve} = {left}", significant(self.kept, 4)),
            "Claims, less that year’s premiums for claims, after reinsurance, less the reserve.",
        );
        if self.years.is_none() {
            let repayment = money(self.repayment);
            findings.warn("never-recovers", format!("Repayments of {repayment} a year never add up to the shortfall of {shortfall} once they are discounted. Raise the premium after the disaster."));
        }

        let chart = Chart::new(
            "reserve",
            "The reserve through the disaster",
            Axis::new("Year", Kind::Year),
            Axis::new("Reserve", Kind::Money),
        )
        .noting("After the disaster, repayments are counted at their discounted value.")
        .with("Reserve", Mark::Line, 0, self.path.iter().copied())
        .with_upright("Disaster", f64::from(self.disaster.year));
        findings.charts.push(chart);
        findings.tables.push(self.listing(style));
    }
}
