//! The few shapes that every model's losses take, so that cover terms are written once.

use super::Contract;
use crate::distribution::{
    Count, Curve, Layer, Loss, QuickCompound, Ranks, Record, Term, comonotone_sum, compound, correlated_sum,
    independent_sum, largest_term,
};

#[derive(Clone)]
pub enum Exposure {
    /// One loss a year: a single event, or a total whose events are not known.
    Single {
        loss: Loss,
        is_total: bool,
    },
    /// A random number of independent events.
    Compound {
        count: Count,
        size: Loss,
    },
    Sites(Sites),
    /// Recorded or simulated years; without `has_events`, only their totals.
    Years {
        record: Record,
        has_events: bool,
    },
    /// What each member's own cover pays.
    Pool {
        members: Vec<(Exposure, Contract)>,
        correlation: f64,
    },
}

/// Places that each may or may not be struck in each year of a term.
#[derive(Clone)]
pub struct Sites {
    /// For each place, each year's loss in that year's money.
    pub places: Vec<Vec<Term>>,
    /// What a unit paid in each year is worth at the start.
    pub discounts: Vec<f64>,
    pub years_together: bool,
    pub correlation: f64,
}

/// The distribution of one figure for each year (or term).
#[derive(Clone)]
pub struct Annual {
    pub loss: Loss,
    /// For a record, its years in order, between which return periods are interpolated.
    pub ranks: Option<Ranks>,
}

impl From<Loss> for Annual {
    fn from(loss: Loss) -> Self {
        Self { loss, ranks: None }
    }
}

impl From<Ranks> for Annual {
    fn from(ranks: Ranks) -> Self {
        Self { loss: ranks.loss.clone(), ranks: Some(ranks) }
    }
}

impl Annual {
    /// The T-year loss; `None` beyond a record.
    pub fn at_period(&self, period: f64) -> Option<f64> {
        self.ranks
            .as_ref()
            .map_or_else(|| Some(self.loss.curve.at_chance(1.0 / period)), |ranks| ranks.at_period(period))
    }
}

/// Factors by which disasters become more frequent and more costly.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Change {
    pub frequency: f64,
    pub cost: f64,
}

impl Sites {
    /// One place's expected loss over the term, discounted.
    pub fn expected_in(&self, place: &[Term]) -> f64 {
        let each = place.iter().zip(&self.discounts).filter(|(term, _)| term.chance > 0.0);
        each.map(|(term, discount)| term.chance * term.size.mean * term.scale * discount).sum()
    }

    fn total(&self, event: Layer) -> Loss {
        let paid = |place: &Vec<Term>| -> Vec<Term> {
            let years = place.iter().zip(&self.discounts).filter(|(term, _)| term.scale > 0.0);
            years.map(|(term, discount)| Term { scale: term.scale * discount, ..term.layer(event) }).collect()
        };
        let places = self.places.iter().map(paid);
        if !self.years_together && self.correlation == 0.0 {
            return independent_sum(&places.flatten().collect::<Vec<_>>());
        }
        let over_term = if self.years_together { comonotone_sum } else { independent_sum };
        correlated_sum(&places.map(|years| over_term(&years).into()).collect::<Vec<Term>>(), self.correlation)
    }

    /// The copula ties the places' totals, which does not fix how their worst years are tied.
    fn largest(&self) -> Option<Curve> {
        let worst =
            |place: &Vec<Term>| largest_term(place.iter().map(|term| term.curve().thinned(1e-6)), self.years_together);
        (self.correlation == 0.0 || self.places.len() == 1).then(|| largest_term(self.places.iter().map(worst), false))
    }
}

impl Exposure {
    /// The year's total of what `event` pays on each event.
    pub fn total(&self, event: Layer) -> Annual {
        match self {
            Self::Single { loss, .. } => loss.layer(event).into(),
            Self::Compound { count, size } => compound(*count, &size.layer(event)).into(),
            Self::Sites(sites) => sites.total(event).into(),
            Self::Years { record, .. } => record.totals(event).into(),
            Self::Pool { members, correlation } => {
                let payouts: Vec<Term> = members
                    .iter()
                    .map(|(member, cover)| cover.on_year(&member.total(cover.event).loss).into())
                    .collect();
                correlated_sum(&payouts, *correlation).layer(event).into()
            }
        }
    }

    /// Whether single events are known, and not only each year's total.
    pub fn has_events(&self) -> bool {
        !matches!(self, Self::Single { is_total: true, .. } | Self::Years { has_events: false, .. } | Self::Pool { .. })
    }

    /// The year's largest event, where that is known.
    pub fn largest(&self) -> Option<Annual> {
        match self {
            _ if !self.has_events() => None,
            Self::Single { loss, .. } => Some(loss.clone().into()),
            Self::Compound { count, size } => {
                Some(Loss::new(size.curve.map_chance(|chance| count.any(chance)), size.tail).into())
            }
            Self::Sites(sites) => sites.largest().map(|curve| Loss::bounded(curve).into()),
            Self::Years { record, .. } => Some(record.largest().into()),
            Self::Pool { .. } => None,
        }
    }

    /// The expected payout, to about 1%, cheaply enough to repeat for each resample.
    pub fn quick_payout(&self, cover: &Contract) -> f64 {
        match self {
            Self::Compound { count, size } => {
                cover.share * QuickCompound { count: *count, size: &size.layer(cover.event) }.layer_mean(cover.year)
            }
            _ => cover.on_year(&self.total(cover.event).loss).mean,
        }
    }

    /// The total at each of some rising periods, as quickly and as roughly.
    pub fn quick_losses(&self, periods: &[f64]) -> Vec<Option<f64>> {
        let Self::Compound { count, size } = self else {
            let gross = self.total(Layer::WHOLE);
            return periods.iter().map(|period| gross.at_period(*period)).collect();
        };
        let chances: Vec<f64> = periods.iter().rev().map(|period| 1.0 / period).collect();
        QuickCompound { count: *count, size }.at_chances(&chances).into_iter().rev().map(Some).collect()
    }

    /// Roughly the bytes that it holds, for the kinds that are resampled.
    pub fn bytes(&self) -> usize {
        match self {
            Self::Single { loss, .. } | Self::Compound { size: loss, .. } => size_of_val(loss.curve.points()),
            Self::Years { record, .. } => 24 * record.events(),
            Self::Sites(_) | Self::Pool { .. } => usize::MAX,
        }
    }

    /// What `cover` pays once disasters have changed. Its amounts stay as they were.
    pub fn changed_payout(&self, change: Change, cover: &Contract) -> Loss {
        // A trigger is met at most once a year, and pays the same however dear the disaster.
        let on_trigger = || more_likely(&self.total(cover.event).loss, change.frequency);
        cover.on_year(&if cover.pays_by_trigger { on_trigger() } else { self.changed_total(change, cover.event) })
    }

    fn changed_total(&self, change: Change, event: Layer) -> Loss {
        let Change { frequency, cost } = change;
        match self {
            Self::Single { loss, is_total: false } => more_likely(&loss.scaled(cost), frequency).layer(event),
            Self::Single { loss, is_total: true } => repeated(&loss.scaled(cost), frequency).layer(event),
            Self::Compound { count, size } => {
                let size = size.scaled(cost).layer(event);
                match *count {
                    Count::Poisson { mean } => compound(Count::Poisson { mean: mean * frequency }, &size),
                    Count::NegativeBinomial { mean, excess } => {
                        compound(Count::NegativeBinomial { mean: mean * frequency, excess }, &size)
                    }
                    Count::Binomial { trials, probability } if probability * frequency <= 1.0 => {
                        compound(Count::Binomial { trials, probability: probability * frequency }, &size)
                    }
                    count => repeated(&compound(count, &size), frequency),
                }
            }
            Self::Sites(sites) => {
                let changed = |term: &Term| Term {
                    chance: (term.chance * frequency).min(1.0),
                    scale: term.scale * cost,
                    ..term.clone()
                };
                let places = sites.places.iter().map(|place| place.iter().map(changed).collect()).collect();
                Sites { places, ..sites.clone() }.total(event)
            }
            Self::Years { record, .. } => repeated(&record.scaled(cost).totals(event).loss, frequency),
            Self::Pool { members, correlation } => {
                let payout = |(member, cover): &(Exposure, Contract)| member.changed_payout(change, cover).into();
                correlated_sum(&members.iter().map(payout).collect::<Vec<Term>>(), *correlation).layer(event)
            }
        }
    }
}

/// Every loss `factor` times as likely, up to certainty.
pub fn more_likely(loss: &Loss, factor: f64) -> Loss {
    if factor == 1.0 {
        loss.clone()
    } else {
        Loss::new(loss.curve.map_chance(|chance| (chance * factor).min(1.0)), loss.tail)
    }
}

/// `factor` years' losses in one year: so many whole years, and one more with the chance that is left.
fn repeated(year: &Loss, factor: f64) -> Loss {
    let chances = (0..factor.ceil() as usize).map(|whole| (factor - whole as f64).min(1.0));
    independent_sum(&chances.map(|chance| Term { size: year.clone(), chance, scale: 1.0 }).collect::<Vec<_>>())
}
