//! What each way to pay costs in a year for a thin slice of loss, and the limits on each.

use super::payer::{ByPayer, Payer};

#[derive(Clone, Copy, Debug, Default)]
pub struct Loan {
    pub interest: f64,
    pub years: u32,
    pub grace: u32,
}

/// The present value of one unit at the end of each of `years`.
fn annuity(rate: f64, years: u32) -> f64 {
    if rate == 0.0 { f64::from(years) } else { -(-f64::from(years) * rate.ln_1p()).exp_m1() / rate }
}

impl Loan {
    /// The present value of repaying one unit: interest alone in the grace years, then level payments.
    pub fn present_value(self, discount: f64) -> f64 {
        let repaying = (self.years - self.grace).max(1);
        let level = annuity(discount, repaying) / annuity(self.interest, repaying);
        self.interest * annuity(discount, self.grace) + level / (1.0 + discount).powf(f64::from(self.grace))
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Rates {
    pub discount: f64,
    pub reserve_return: f64,
    pub credit: Loan,
    pub fee: f64,
    pub draw_fee: f64,
    pub displaces: f64,
    pub reallocation_cost: f64,
    pub borrowing: Loan,
    pub delay_cost: f64,
    pub donor_share: f64,
    /// The most that the donor gives each year.
    pub donor_most: f64,
    /// What any insurance at all costs, besides the price of its slices.
    pub fixed_premium: f64,
    /// The price of insurance over the price assumed. It is 1 but in the search for turning points.
    pub price: f64,
    pub unfunded_cost: f64,
}

/// A slice of loss, or a whole layer: the three measures in which every cost is linear.
#[derive(Clone, Copy, Debug, Default)]
pub struct Measures {
    pub size: f64,
    pub expected: f64,
    /// What an insurer asks for it, the donor's part included.
    pub premium: f64,
}

/// The government's yearly cost for each unit of the three measures.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tariff {
    pub standing: f64,
    pub when_used: f64,
    pub of_premium: f64,
}

impl Tariff {
    /// What is not charged for may be infinite.
    pub fn cost(self, layer: Measures) -> f64 {
        let part = |rate: f64, amount: f64| if rate == 0.0 { 0.0 } else { rate * amount };
        part(self.standing, layer.size) + part(self.when_used, layer.expected) + part(self.of_premium, layer.premium)
    }
}

impl Rates {
    pub(super) fn at(discount: f64) -> Self {
        Self { discount, price: 1.0, donor_most: f64::INFINITY, ..Self::default() }
    }

    /// The government's part of a whole premium.
    pub fn own_part(&self, premium: f64) -> f64 {
        premium - (self.donor_share * premium).min(self.donor_most)
    }

    /// For insurance, while the donor is still giving.
    pub fn tariff(&self, payer: Payer) -> Tariff {
        let forgone = |earned: f64| (self.discount - earned) / (1.0 + self.discount);
        let (standing, when_used) = match payer {
            Payer::Reserve => (forgone(self.reserve_return), 1.0 - forgone(self.reserve_return)),
            Payer::Credit => (
                self.fee + self.displaces * forgone(self.credit.interest).max(0.0),
                self.draw_fee + self.credit.present_value(self.discount),
            ),
            Payer::Reallocation => (0.0, self.reallocation_cost),
            Payer::Borrowing => (0.0, self.borrowing.present_value(self.discount) * (1.0 + self.delay_cost)),
            Payer::Unfunded => (0.0, self.unfunded_cost),
            Payer::Insurance => {
                return Tariff { of_premium: (1.0 - self.donor_share) * self.price, ..Tariff::default() };
            }
        };
        Tariff { standing, when_used, of_premium: 0.0 }
    }
}

/// The rates, and the limits within which a mix must stay.
#[derive(Clone, Copy, Debug)]
pub struct Funding {
    pub rates: Rates,
    /// For each payer; `None` if it is not on offer.
    pub(super) most: ByPayer<Option<f64>>,
    /// For the government's part of the premium.
    pub budget: f64,
    /// For the whole premium, the donor's part included.
    pub whole_budget: f64,
    /// No loss up to this amount may be left unfunded.
    pub must_fund: f64,
    /// If the limits cannot fund that, they fund what they can.
    pub within_limits: bool,
}

impl Funding {
    pub(super) fn none(rates: Rates) -> Self {
        Self {
            rates,
            most: ByPayer::default(),
            budget: f64::INFINITY,
            whole_budget: f64::INFINITY,
            must_fund: 0.0,
            within_limits: false,
        }
    }

    pub fn offers(&self, payer: Payer) -> bool {
        self.most[payer].is_some()
    }

    pub fn most(&self, payer: Payer) -> f64 {
        self.most[payer].unwrap_or(0.0)
    }

    /// The largest whole premium that the budgets allow.
    pub fn affordable(&self) -> f64 {
        let Rates { donor_share, donor_most, .. } = self.rates;
        let with_donor = if donor_share < 1.0 { self.budget / (1.0 - donor_share) } else { f64::INFINITY };
        with_donor.min(self.budget + donor_most).min(self.whole_budget)
    }

    pub(super) fn without(mut self, payer: Payer) -> Self {
        self.most[payer] = None;
        self
    }
}
