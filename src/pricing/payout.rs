//! A cover's terms as amounts, and what they pay.

use super::{Annual, Exposure};
use crate::distribution::{Layer, Loss};

/// Years enough, as in a model's simulation, for the absence of a loss to mean that it is remote.
const LONG_RECORD: u64 = 1000;

#[derive(Clone, Debug, PartialEq)]
pub struct Contract {
    pub event: Layer,
    /// With any cap that the reinstatements set.
    pub year: Layer,
    pub share: f64,
    /// The price of each reinstatement, as a share of the premium.
    pub reinstatements: Option<Vec<f64>>,
    /// The limit that the policy states, after the share: what the rate on line is taken over.
    pub limit: Option<f64>,
    /// The risk's "loss" is a payout set by a trigger, which dearer disasters do not move.
    pub pays_by_trigger: bool,
}

/// What a cover pays on a risk.
pub struct Payout {
    pub contract: Contract,
    pub loss: Loss,
    /// For a package, what each peril pays.
    pub parts: Vec<Loss>,
    /// The year's total after the event terms, before the year's.
    pub subject: Annual,
    /// What a unit paid is worth on average at the start, where `subject` is not yet discounted; otherwise 1.
    pub discount: f64,
    pub exhaustion_probability: Option<f64>,
    /// The most that can be paid in a year; infinite if there is no such amount.
    pub(super) most: f64,
    /// The share of the limit that lies above the worst loss of an unfitted record, or of a table of return periods.
    pub unseen: f64,
}

/// The share of a layer that lies above `worst`; nothing if it has no limit.
fn above(layer: Layer, worst: f64) -> f64 {
    if layer.limit.is_finite() { 1.0 - layer.pays(worst) / layer.limit } else { 0.0 }
}

impl Contract {
    /// All that a trigger pays.
    pub const ON_TRIGGER: Self = Self {
        event: Layer::WHOLE,
        year: Layer::WHOLE,
        share: 1.0,
        reinstatements: None,
        limit: None,
        pays_by_trigger: true,
    };

    /// The payout, given the year's total after the event terms.
    pub fn on_year(&self, subject: &Loss) -> Loss {
        let paid = subject.layer(self.year);
        // A layer that lies wholly beyond what is known of the tail gets no figure made up from the extrapolation.
        if paid.curve.passes(0.0) <= paid.known_to && paid.mean.is_finite() {
            Loss::fixed(0.0)
        } else {
            paid.scaled(self.share)
        }
    }

    pub fn is_whole_loss(&self) -> bool {
        self.event == Layer::WHOLE && self.year == Layer::WHOLE && self.share == 1.0
    }

    /// The share of its limit that lies above `last`, the greatest loss in a table of return periods.
    pub(super) fn unseen_above(&self, last: f64) -> f64 {
        above(self.event, last).max(above(self.year, self.event.pays(last)))
    }

    /// The share of its limit that lies above the worst loss of an unfitted record.
    pub(super) fn unseen_in(&self, exposure: &Exposure) -> f64 {
        match exposure {
            Exposure::Years { record, .. } if record.years() < LONG_RECORD => {
                let worst_year = record.totals(self.event).loss.curve.end();
                let on_trigger =
                    self.limit.filter(|_| self.pays_by_trigger && self.share > 0.0).map(|limit| limit / self.share);
                let year = Layer { limit: on_trigger.unwrap_or(self.year.limit), ..self.year };
                // A cap on the year's events is not meant to be reached.
                let is_cap = self.event.limit.is_finite() && year.attachment == 0.0;
                above(self.event, record.largest().loss.curve.end()).max(if is_cap {
                    0.0
                } else {
                    above(year, worst_year)
                })
            }
            Exposure::Pool { members, .. } => {
                let each = members.iter().filter_map(|(member, cover)| Some((cover.limit?, cover.unseen_in(member))));
                let (limit, unseen) =
                    each.fold((0.0, 0.0), |sum, (limit, unseen)| (sum.0 + limit, sum.1 + limit * unseen));
                if limit > 0.0 { unseen / limit } else { 0.0 }
            }
            _ => 0.0,
        }
    }

    /// In how many of a record's years it pays; `None` if `subject` is no record.
    pub fn paying_years(&self, subject: &Annual) -> Option<usize> {
        Some(subject.ranks.as_ref()?.points.iter().filter(|point| self.year.pays(point.1) > 0.0).count())
    }
}

impl Payout {
    /// The expected charges for reinstatements, pro rata to amount, for each unit of premium.
    pub fn reinstatement_charges(&self) -> f64 {
        let limit = self.contract.event.limit;
        let Some(prices) = &self.contract.reinstatements else { return 0.0 };
        let paid = self.subject.loss.curve.layer(self.contract.year);
        let used = |index: usize| paid.layer(Layer { attachment: index as f64 * limit, limit }).mean() / limit;
        prices.iter().enumerate().map(|(index, price)| price * used(index)).sum::<f64>() * self.discount
    }

    /// The premium whose expected income, with those charges, is the expected payout.
    pub fn upfront_pure_premium(&self) -> Option<f64> {
        self.contract.reinstatements.as_ref().map(|_| self.loss.mean / (1.0 + self.reinstatement_charges()))
    }

    pub fn most(&self) -> f64 {
        self.most
    }

    /// The payouts whose market prices add up to this one's.
    pub fn bought_apart(&self) -> &[Loss] {
        if self.parts.is_empty() { std::slice::from_ref(&self.loss) } else { &self.parts }
    }

    /// The record says too little of this cover to price it.
    pub fn is_beyond_record(&self) -> bool {
        self.unseen > 0.5
    }

    /// The expected payout a year as a share of the limit, which is how a bond states it.
    pub fn expected_loss_rate(&self, years: f64) -> Option<f64> {
        // A limit that no term states is every year's worst added up, so it holds the years already.
        let is_stated = self.contract.event.limit.is_finite() || self.contract.year.limit.is_finite();
        Some(self.loss.mean / self.contract.limit? / if is_stated { years } else { 1.0 }).filter(|rate| *rate < 1.0)
    }
}
