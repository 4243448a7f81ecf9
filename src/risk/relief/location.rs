//! A location's chance of a disaster and its cost, each of which can be given in several ways.

use crate::distribution::family::Size;
use crate::distribution::{Detail, Loss, MOST_FACTOR_VALUES, product};
use crate::keys::{Key, KeyValue, Range, Result, Section, Unit, keys, kinds, read_value};

pub(super) const MOST_YEARS: usize = 100;
const PER_HEAD: Range = Range::between(0.0, 1e10);

keys! {
    pub(super) struct Location = "location" {
        name: Option<&'a str> = text(),
        probability: ByYear<Chance<'a>> = by_year(|| either([chance(), section(RunOfPoorYears::block)])),
        loss: ByYear<Cost<'a>> = by_year(|| either([amount(), section(PerHead::block), section(ByDepth::block), Size::key()])),
    }
    pub(super) struct RunOfPoorYears = "poor-years" {
        poor_year: f64 = chance(),
        run: usize = count(Range::whole(1.0, 1000.0)),
        within: Option<usize> = count(Range::whole(1.0, 1000.0)),
    }
    pub(super) struct PerHead = "per-head" {
        people: f64 = number(PER_HEAD),
        per_person_per_day: f64 = cash().within(PER_HEAD),
        days: f64 = number(PER_HEAD),
    }
    pub(super) struct ByDepth = "by-depth" {
        depth: Cost<'a> = either([reading(Range::between(0.0, 1e6)), Size::key()]).not_money(),
        cost_factor: Cost<'a> = either([amount(), Size::key()]),
    }
}

fn by_year(one: fn() -> Key) -> Key {
    kinds::either([one(), kinds::list(one(), MOST_YEARS)])
}

#[derive(Clone)]
pub(super) enum ByYear<T> {
    Every(T),
    Each(Vec<T>),
}

impl<'a, T: KeyValue<'a>> KeyValue<'a> for ByYear<T> {
    fn read(section: &Section<'a>, name: &str, key: &'static Key) -> Result<Option<Self>> {
        if section.get(name).is_array() {
            return read_value(section, name, key).map(|each| Some(Self::Each(each)));
        }
        Ok(T::read(section, name, key)?.map(Self::Every))
    }
}

impl<T> ByYear<T> {
    pub fn given(&self) -> &[T] {
        match self {
            Self::Every(one) => std::slice::from_ref(one),
            Self::Each(each) => each,
        }
    }

    /// What `of` gives for each of the term's years. It stands at `key` in `location`.
    pub fn over<U: Clone>(
        &self,
        (location, key): (&Section, &str),
        years: usize,
        of: impl Fn(&T) -> Result<U>,
    ) -> Result<Vec<U>> {
        match self {
            Self::Every(one) => Ok(vec![of(one)?; years]),
            Self::Each(each) if each.len() == years => each.iter().map(of).collect(),
            Self::Each(each) => {
                let values = each.len();
                location.refuse(key, say!("relief-there-values-term", values, years))
            }
        }
    }
}

#[derive(Clone)]
pub(super) enum Chance<'a> {
    Given(f64),
    OfRun(RunOfPoorYears<'a>),
}

impl<'a> KeyValue<'a> for Chance<'a> {
    fn read(section: &Section<'a>, name: &str, key: &'static Key) -> Result<Option<Self>> {
        if section.get(name).is_object() {
            return Ok(Some(Self::OfRun(RunOfPoorYears::read(&section.section(name)?)?)));
        }
        Ok(f64::read(section, name, key)?.map(Self::Given))
    }
}

impl Chance<'_> {
    pub fn in_term_of(&self, years: usize) -> Result<f64> {
        let rule = match self {
            Self::Given(chance) => return Ok(*chance),
            Self::OfRun(rule) => rule,
        };
        let (run, within) = (rule.run, rule.within.unwrap_or(years));
        if run > within {
            return rule.keys.refuse("run", say!("relief-run-years-cannot", run, within));
        }
        Ok(chance_of_run(rule.poor_year, run, within))
    }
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

/// A number, or a section that says how to work one out.
#[derive(Clone)]
pub(super) enum Cost<'a> {
    Given(f64),
    Worked(Section<'a>),
}

impl<'a> KeyValue<'a> for Cost<'a> {
    fn read(section: &Section<'a>, name: &str, key: &'static Key) -> Result<Option<Self>> {
        if section.get(name).is_object() {
            return Ok(Some(Self::Worked(section.section(name)?)));
        }
        Ok(f64::read(section, name, key)?.map(Self::Given))
    }
}

impl Cost<'_> {
    pub fn loss(&self, unit: Unit, detail: Detail) -> Result<Loss> {
        let cost = match self {
            Self::Given(amount) => return Ok(Loss::fixed(*amount)),
            Self::Worked(cost) => cost,
        };
        let has_key_of = |block: &crate::keys::Block| block.keys.iter().any(|key| cost.has(key.name));
        if has_key_of(ByDepth::block()) {
            let ByDepth { depth, cost_factor, .. } = ByDepth::read(cost)?;
            let (depth, factor) = (depth.size()?, cost_factor.size()?);
            return product([&|detail| depth.squared(detail), &|detail| factor.loss(detail)], detail)
                .ok_or_else(|| cost.error("cost_factor", say!("relief-too-many-values", limit = MOST_FACTOR_VALUES)));
        }
        if has_key_of(PerHead::block()) {
            let PerHead { people, per_person_per_day, days, .. } = PerHead::read(cost)?;
            return Ok(Loss::fixed(Unit::One.convert(people * per_person_per_day * days, unit)));
        }
        Ok(Size::read(cost)?.loss(detail))
    }

    /// Whether it is a depth and a cost factor that are both distributions.
    pub fn is_product(&self) -> bool {
        matches!(self, Self::Worked(cost) if ["depth", "cost_factor"].iter().all(|key| cost.get(key).is_object()))
    }

    fn size(&self) -> Result<Size> {
        match self {
            Self::Given(value) => Ok(Size::Discrete(Loss::fixed(*value))),
            Self::Worked(family) => Size::read(family),
        }
    }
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
