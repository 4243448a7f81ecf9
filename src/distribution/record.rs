//! A table of years, real or simulated, read by Oasis LMF's conventions.

use super::{Curve, Layer, Loss, atoms};
use crate::numeric::{generator, interpolate};
use rand::RngExt;

#[derive(Clone, Debug)]
pub struct Record {
    /// How many years there are, those with no event included.
    years: u64,
    /// Each year that has events: where they end in `losses`, and its probability.
    listed: Vec<(usize, f64)>,
    losses: Vec<f64>,
}

impl Record {
    /// From (year, loss) for each event, in any order, and the probability of a year.
    pub fn new(years: u64, mut events: Vec<(u64, f64)>, probability: impl Fn(u64) -> f64) -> Self {
        events.sort_by_key(|event| event.0);
        let mut end = 0;
        let listed = events.chunk_by(|a, b| a.0 == b.0).map(|year| {
            end += year.len();
            (end, probability(year[0].0))
        });
        Self { years, listed: listed.collect(), losses: events.iter().map(|event| event.1).collect() }
    }

    pub fn equally_likely(years: usize, events: Vec<(u64, f64)>) -> Self {
        Self::new(years as u64, events, |_| 1.0 / years as f64)
    }

    /// One loss for each of some equally likely years.
    pub fn of_years(losses: &[f64]) -> Self {
        Self::equally_likely(losses.len(), (0..).zip(losses.iter().copied()).collect())
    }

    pub fn years(&self) -> u64 {
        self.years
    }

    pub fn events(&self) -> usize {
        self.losses.len()
    }

    fn year(&self, index: usize) -> &[f64] {
        &self.losses[index.checked_sub(1).map_or(0, |before| self.listed[before].0)..self.listed[index].0]
    }

    /// Each year that has events: its probability, and their losses.
    pub fn listed(&self) -> impl Iterator<Item = (f64, &[f64])> {
        self.listed.iter().enumerate().map(|(index, year)| (year.1, self.year(index)))
    }

    pub fn scaled(&self, factor: f64) -> Self {
        Self { losses: self.losses.iter().map(|loss| loss * factor).collect(), ..self.clone() }
    }

    fn ranks(&self, of_year: impl Fn(&[f64]) -> f64) -> Ranks {
        let each = self.listed.iter().enumerate().map(|(index, year)| (of_year(self.year(index)), year.1));
        let mut years: Vec<(f64, f64)> = each.filter(|year| year.0 > 0.0 && year.1 > 0.0).collect();
        years.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut chance = 0.0;
        let ranked = years.iter().map(|year| {
            chance += year.1;
            (1.0 / chance, year.0)
        });
        let mut points: Vec<(f64, f64)> = ranked.collect();
        if chance < 1.0 - 1e-9 {
            points.push((1.0 / (chance + 1.0 / self.years as f64).min(1.0), 0.0));
        }
        points.reverse();
        Ranks { points, loss: Loss::bounded(Curve::of_atoms(years)) }
    }

    /// Each year's total of what `layer` pays on its events.
    pub fn totals(&self, layer: Layer) -> Ranks {
        self.ranks(|events| events.iter().map(|loss| layer.pays(*loss)).sum())
    }

    /// The year's total of what `layer` pays when each event is kept with this `chance`.
    ///
    /// A year's outcomes are listed where they are few, and otherwise drawn, with a fixed seed.
    pub fn thinned(&self, layer: Layer, chance: f64) -> Loss {
        const OUTCOMES: usize = 400_000;
        let (each, mut generator) = ((OUTCOMES / self.listed.len().max(1)).max(1), generator(1, 0));
        let (mut outcomes, mut mean) = (Vec::new(), 0.0);
        for (index, (_, probability)) in self.listed.iter().enumerate() {
            let paid: Vec<f64> =
                self.year(index).iter().map(|loss| layer.pays(*loss)).filter(|paid| *paid > 0.0).collect();
            mean += probability * chance * paid.iter().sum::<f64>();

            let mut budget = 4 * each.max(8);
            let listed = paid.iter().try_fold(vec![(0.0, 1.0)], |sum, loss| {
                atoms::add(&sum, &vec![(0.0, 1.0 - chance), (*loss, chance)], &mut budget)
            });
            let year = listed.unwrap_or_else(|| {
                let draws = (8 * each / paid.len()).clamp(1, each);
                let draw = |_| (paid.iter().filter(|_| generator.random_bool(chance)).sum(), 1.0 / draws as f64);
                (0..draws).map(draw).collect()
            });
            outcomes
                .extend(year.into_iter().filter(|atom| atom.0 > 0.0).map(|(loss, share)| (loss, share * probability)));
        }
        Loss { mean, ..Loss::bounded(Curve::of_atoms(outcomes)) }
    }

    /// The greatest yearly total of what `layer` pays on each event.
    pub fn worst_year(&self, layer: Layer) -> f64 {
        let possible = self.listed().filter(|(chance, _)| *chance > 0.0);
        possible.map(|(_, events)| events.iter().map(|loss| layer.pays(*loss)).sum()).fold(0.0, f64::max)
    }

    pub fn worst_event(&self) -> f64 {
        self.listed().filter(|(chance, _)| *chance > 0.0).flat_map(|(_, events)| events).copied().fold(0.0, f64::max)
    }

    pub fn largest(&self) -> Ranks {
        self.ranks(|events| events.iter().copied().fold(0.0, f64::max))
    }
}

/// Years in order of their loss. The k-th largest of N has return period N/k.
#[derive(Clone)]
pub struct Ranks {
    /// (return period, loss), rising.
    pub points: Vec<(f64, f64)>,
    pub loss: Loss,
}

impl Ranks {
    pub fn longest_period(&self) -> f64 {
        self.points.last().map_or(1.0, |point| point.0)
    }

    /// Linear in the return period between ranks; `None` beyond the record.
    pub fn at_period(&self, period: f64) -> Option<f64> {
        if period > self.longest_period() * (1.0 + 1e-9) {
            return None;
        }
        // A period that is a rank's but for rounding must give that year's loss exactly: a cover may start there.
        let near = self.points.partition_point(|point| point.0 < period * (1.0 - 1e-9));
        let on_rank = self.points.get(near).filter(|point| point.0 <= period * (1.0 + 1e-9));
        Some(on_rank.map_or_else(|| interpolate(&self.points, period), |point| point.1))
    }
}
