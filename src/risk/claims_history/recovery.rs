//! The reserve through a disaster, and how long premiums take to repay what it could not meet (the paper's eq. 10).

use super::book::Year;
use crate::findings::finite;
use crate::keys::{Range, Result, keys};

keys! {
    pub(super) struct RecoveryKeys = "recovery" {
        disaster_year: i32 = year(),
        interest: f64 = yearly_change().or(0),
        to_reserve: f64 = share(),
        to_claims: f64 = share(),
        initial_reserve: f64 = amount().or(0),
        premium_before: f64 = share(),
        premium_after: f64 = share(),
        reinsured_before: f64 = share().or(0),
        reinsured_after: f64 = share().or(0),
        growth: f64 = yearly_change().or(0),
        target_years: f64 = years(Range::between(1.0, 500.0)).or(10),
        initial_reserves: Vec<f64> = list(amount(), 20),
        reinsured_shares: Vec<f64> = list(share(), 20),
    }
}

const CHARTED_YEARS: f64 = 40.0;

#[derive(Clone, Copy)]
struct Plan<'a> {
    before: &'a [Year],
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
        let saved = |past: &Year| past.insured * (1.0 + self.interest).powi(year - past.year);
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

pub(super) struct Recovery {
    pub disaster: Year,
    pub reserve: f64,
    pub shortfall: f64,
    /// The share that is not reinsured, and the disaster year's premiums for claims.
    pub kept: f64,
    pub earned: f64,
    pub repayment: f64,
    pub years: Option<f64>,
    /// The premium that recovers in `target` years.
    pub target: f64,
    pub premium: Option<f64>,
    /// The reserve in each year.
    pub path: Vec<(f64, f64)>,
    /// For each share reinsured before the disaster, the years to recover from each of `reserves`.
    pub reserves: Vec<f64>,
    pub by_share: Vec<(f64, Vec<Option<f64>>)>,
}

impl<'a> Plan<'a> {
    fn of(keys: &RecoveryKeys, book: &'a [Year]) -> Result<Self> {
        let year = keys.disaster_year;
        let Some(at) = book.iter().position(|known| known.year == year) else {
            return keys.keys.refuse("disaster_year", say!("claims-history-table-year-enter", year));
        };
        if keys.to_reserve + keys.to_claims > 1.0 + 1e-12 {
            return keys.keys.refuse("to_claims", say!("claims-history-shares-premium-reserve"));
        }
        Ok(Self {
            before: &book[..at],
            disaster: &book[at],
            interest: keys.interest,
            growth: keys.growth,
            to_reserve: keys.to_reserve,
            to_claims: keys.to_claims,
            initial_reserve: keys.initial_reserve,
            premium_before: keys.premium_before,
            premium_after: keys.premium_after,
            reinsured_before: keys.reinsured_before,
            reinsured_after: keys.reinsured_after,
        })
    }

    fn path(&self) -> Vec<(f64, f64)> {
        let (year, repayment) = (f64::from(self.disaster.year), self.premium_after * self.repayment_per_rate());
        let last = self.years_to_recover().map_or(CHARTED_YEARS, |years| years.ceil().clamp(1.0, CHARTED_YEARS));
        let before = self.before.iter().map(|past| (f64::from(past.year), self.reserve(past.year)));
        let after = (0..=last as u32)
            .map(f64::from)
            .map(|since| (year + since, repayment * self.annuity(since) - self.shortfall()));
        before.chain(after).collect()
    }
}

impl Recovery {
    pub fn of(keys: &RecoveryKeys, book: &[Year]) -> Result<Self> {
        let plan = Plan::of(keys, book)?;
        let or_usual = |given: &[f64], usual: [f64; 3]| if given.is_empty() { usual.into() } else { given.to_vec() };
        let reserves = or_usual(&keys.initial_reserves, [0.0, 0.1, 0.4].map(|share| share * plan.disaster.paid));
        let with_share = |reinsured_before: f64| {
            let years = reserves
                .iter()
                .map(|&initial_reserve| Plan { initial_reserve, reinsured_before, ..plan }.years_to_recover());
            (reinsured_before, years.collect())
        };

        Ok(Self {
            disaster: *plan.disaster,
            reserve: plan.reserve(plan.disaster.year - 1),
            shortfall: plan.shortfall(),
            kept: 1.0 - plan.reinsured_before,
            earned: plan.to_claims * plan.disaster.insured * plan.premium_before,
            repayment: plan.premium_after * plan.repayment_per_rate(),
            years: plan.years_to_recover(),
            target: keys.target_years,
            premium: finite(plan.shortfall().max(0.0) / (plan.repayment_per_rate() * plan.annuity(keys.target_years))),
            path: plan.path(),
            by_share: or_usual(&keys.reinsured_shares, [0.4, 0.6, 0.8]).into_iter().map(with_share).collect(),
            reserves,
        })
    }
}
