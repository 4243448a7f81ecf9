//! A cover's terms as amounts, and what they pay.

use super::{Annual, Package};
use crate::distribution::{Layer, Loss};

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
#[derive(Clone)]
pub struct Payout {
    pub contract: Contract,
    pub loss: Loss,
    /// The perils whose total it covers, if they are bought apart.
    pub package: Option<Package>,
    /// The year's total after the event terms, before the year's.
    pub subject: Annual,
    /// What a unit paid is worth on average at the start, where `subject` is not yet discounted; otherwise 1.
    pub discount: f64,
    pub exhaustion_probability: Option<f64>,
    /// The most that can be paid in a year; infinite if there is no such amount.
    pub(super) most: f64,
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

    /// All of one layer of the year's total.
    pub fn by_year(year: Layer) -> Self {
        Self { year, limit: year.limit.is_finite().then_some(year.limit), pays_by_trigger: false, ..Self::ON_TRIGGER }
    }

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

    /// The one contract that pays what `outer` does on what this pays. Its share must be above zero.
    pub fn then(&self, outer: &Self) -> Self {
        let year = self.year.then(outer.event.then(outer.year).per(self.share));
        Self { year, share: self.share * outer.share, limit: outer.limit, ..self.clone() }
    }

    /// Whether its terms state a limit. One that none states is every year's worst added up.
    pub fn states_limit(&self) -> bool {
        self.event.limit.is_finite() || self.year.limit.is_finite()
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

    /// The expected payout a year as a share of the limit, which is how a bond states it.
    pub fn expected_loss_rate(&self, years: f64) -> Option<f64> {
        Some(self.loss.mean / self.contract.limit? / if self.contract.states_limit() { years } else { 1.0 })
            .filter(|rate| *rate < 1.0)
    }
}
