//! The few shapes that every model's losses take, so that cover terms are written once.

use super::{Contract, Sites};
use crate::distribution::{Count, Layer, Loss, QuickCompound, Ranks, Record, Term, compound, correlated_sum};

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

impl Exposure {
    /// The year's total of what `event` pays on each event.
    pub fn total(&self, event: Layer) -> Annual {
        match self {
            Self::Single { loss, .. } => loss.layer(event).into(),
            Self::Compound { count, size } => compound(*count, &size.layer(event)).into(),
            Self::Sites(sites) => sites.total(event).into(),
            Self::Years { record, .. } => record.totals(event).into(),
            Self::Pool { members, correlation } => {
                let payouts: Vec<Term> = members.iter().map(|(member, cover)| member.payout(cover).into()).collect();
                correlated_sum(&payouts, *correlation).layer(event).into()
            }
        }
    }

    /// With every loss multiplied by `factor`. A pool holds payouts, which stay as they are.
    pub fn scaled(self, factor: f64) -> Self {
        match self {
            Self::Single { loss, is_total } => Self::Single { loss: loss.scaled(factor), is_total },
            Self::Compound { count, size } => Self::Compound { count, size: size.scaled(factor) },
            Self::Years { record, has_events } => Self::Years { record: record.scaled(factor), has_events },
            Self::Sites(mut sites) => {
                sites.places.iter_mut().flatten().for_each(|term| term.scale *= factor);
                Self::Sites(sites)
            }
            pool @ Self::Pool { .. } => pool,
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
            _ => self.payout(cover).mean,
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

    /// Its places, if its total is discounted. Terms on that total act on the losses as they fall, before discounting.
    pub(super) fn discounted_sites(&self) -> Option<&Sites> {
        let Self::Sites(sites) = self else { return None };
        sites.discounts.iter().any(|discount| *discount != 1.0).then_some(sites)
    }

    pub fn payout(&self, cover: &Contract) -> Loss {
        let Some(sites) = self.discounted_sites().filter(|_| cover.year != Layer::WHOLE) else {
            return cover.on_year(&self.total(cover.event).loss);
        };
        let paid = cover.on_year(&sites.running_total(cover.event, sites.discounts.len()));
        paid.scaled(sites.average_discount(cover, paid.mean))
    }
}
