//! What a cover pays once disasters have become more frequent or more costly.

use super::{Contract, Exposure, Outcomes, Package, Sites};
use crate::distribution::{Count, Layer, Loss, Record, Term, compound, correlated_sum, independent_sum};
use crate::numeric::root;

/// Factors by which disasters become more frequent and more costly.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Change {
    pub frequency: f64,
    pub cost: f64,
}

impl Exposure {
    /// What `cover` pays once disasters have changed. Its amounts stay as they were.
    pub fn changed_payout(&self, change: Change, cover: &Contract) -> Loss {
        let Change { frequency, cost } = change;
        let subject = match self {
            Self::Pool { members, correlation } => {
                let payout = |(member, cover): &(Exposure, Contract)| member.changed_payout(change, cover).into();
                correlated_sum(&members.iter().map(payout).collect::<Vec<Term>>(), *correlation).layer(cover.event)
            }
            // A trigger is met at most once a year, and pays the same however dear the disaster.
            _ if cover.pays_by_trigger => more_likely(&self.total(cover.event).loss, frequency),
            Self::Single { loss, is_total: false } => more_likely(&loss.scaled(cost), frequency).layer(cover.event),
            Self::Single { loss, is_total: true } => repeated(&loss.scaled(cost), frequency).layer(cover.event),
            Self::Compound { count, size } => {
                compound(Change::more_often(*count, frequency), &size.scaled(cost).layer(cover.event))
            }
            Self::Sites(sites) => return Self::Sites(changed_sites(sites, change)).payout(cover),
            Self::Years { record, has_events: true } => with_more_events(&record.scaled(cost), cover.event, frequency),
            Self::Years { record, has_events: false } => {
                repeated(&record.scaled(cost).totals(Layer::WHOLE).loss, frequency).layer(cover.event)
            }
        };
        cover.on_year(&subject)
    }
}

impl Outcomes {
    /// The package as it is after `change`, if this risk is one.
    pub fn changed_package(&self, change: Change) -> Option<Package> {
        let (Some(_), Exposure::Pool { members, .. }) = (&self.package, &self.exposure) else { return None };
        let perils = members.iter().map(|(peril, cover)| peril.changed_payout(change, cover)).collect();
        Some(Package { perils, total: self.exposure.changed_payout(change, &Contract::ON_TRIGGER) })
    }
}

fn changed_sites(sites: &Sites, Change { frequency, cost }: Change) -> Sites {
    let changed =
        |term: &Term| Term { chance: (term.chance * frequency).min(1.0), scale: term.scale * cost, ..term.clone() };
    Sites { places: sites.places.iter().map(|place| place.iter().map(changed).collect()).collect(), ..sites.clone() }
}

impl Change {
    /// The count with its mean multiplied by `factor`, up to certainty.
    pub fn more_often(count: Count, factor: f64) -> Count {
        let mean = count.mean() * factor;
        match count {
            _ if factor == 1.0 => count,
            Count::Poisson { .. } => Count::Poisson { mean },
            Count::NegativeBinomial { excess, .. } => Count::NegativeBinomial { mean, excess },
            Count::Binomial { trials, probability } => {
                Count::Binomial { trials, probability: (probability * factor).min(1.0) }
            }
            // It has at least one event a year, so a mean below one is that event's chance.
            Count::ZeroTruncated { .. } => {
                match root(|rate| Count::ZeroTruncated { rate }.mean() - mean, 1e-9, mean + 1.0) {
                    Some(rate) => Count::ZeroTruncated { rate },
                    None => Count::Binomial { trials: 1.0, probability: mean.min(1.0) },
                }
            }
        }
    }
}

/// Every loss `factor` times as likely, up to certainty.
pub fn more_likely(loss: &Loss, factor: f64) -> Loss {
    if factor == 1.0 {
        return loss.clone();
    }
    Loss::new(loss.curve.map_chance(|chance| (chance * factor).min(1.0)), loss.tail)
}

/// `factor` years' losses in one year: so many whole years, and one more with the chance that is left.
fn repeated(year: &Loss, factor: f64) -> Loss {
    let chances = (0..factor.ceil() as usize).map(|whole| (factor - whole as f64).min(1.0));
    independent_sum(&chances.map(|chance| Term { size: year.clone(), chance, scale: 1.0 }).collect::<Vec<_>>())
}

/// So many whole years, and one more of whose events each is kept with the chance that is left.
fn with_more_events(record: &Record, event: Layer, factor: f64) -> Loss {
    let mut years = vec![Term::from(record.totals(event).loss); factor as usize];
    years.extend((factor.fract() > 0.0).then(|| record.thinned(event, factor.fract()).into()));
    independent_sum(&years)
}
