//! What pooling saves, each member's share of the premium, and the capital that the pool needs.

use super::Case;
use crate::distribution::Loss;
use crate::findings::finite;
use crate::pricing::{Price, Principle};

pub struct Pooling {
    /// Each member's premium alone, and its share of the pool's.
    pub alone: Vec<Option<f64>>,
    pub shares: Vec<Option<f64>>,
    pub apart: Option<f64>,
    pub together: Option<f64>,
    pub saving: Option<f64>,
    /// The share of years that the capital is to withstand.
    pub level: f64,
    pub capital: f64,
    pub capital_alone: f64,
}

impl Pooling {
    pub(super) fn of(case: &Case) -> Option<Self> {
        let members: Vec<&Loss> = case.risk.members.iter().map(|(_, payout)| payout).collect();
        if members.is_empty() {
            return None;
        }

        let (pool, price) = (&case.risk.outcomes.gross().loss, &case.prices[0]);
        let premium = |payout: &Loss| case.cost(price, payout, None);
        let alone: Vec<Option<f64>> = members.iter().copied().map(premium).collect();
        let (apart, together) = (alone.iter().copied().sum::<Option<f64>>(), premium(pool));
        let saving = finite(together.zip(apart).map(|(together, apart)| 1.0 - together / apart));
        let share = |(payout, alone): (&&Loss, &Option<f64>)| {
            let kept_margin = finite((together? - pool.mean) / (apart? - pool.mean)).unwrap_or(1.0);
            Some(payout.mean + ((*alone)? - payout.mean) * kept_margin)
        };

        let level = match *price {
            Price { principle: Principle::CostOfCapital, second: Some(level), .. }
            | Price { principle: Principle::Tvar, main: level, .. } => level,
            _ => 0.995,
        };
        let capital = |payout: &Loss| payout.tail_mean(1.0 - level) - payout.mean;
        Some(Self {
            shares: members.iter().zip(&alone).map(share).collect(),
            saving: saving.map(|saving| if saving.abs() < 1e-12 { 0.0 } else { saving }),
            capital: capital(pool),
            capital_alone: members.iter().copied().map(capital).sum(),
            alone,
            apart,
            together,
            level,
        })
    }
}
