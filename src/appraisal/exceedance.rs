//! Losses and payouts by return period.

use super::{Case, Intervals};
use crate::pricing::Annual;

/// Each is `None` where the evidence does not reach this period.
pub struct AtPeriod {
    pub period: f64,
    pub total: Option<f64>,
    pub interval: Option<[f64; 2]>,
    pub total_beyond: Option<f64>,
    pub largest: Option<f64>,
    pub largest_beyond: Option<f64>,
    pub payout: Option<f64>,
}

pub(super) fn rows(case: &Case, intervals: Option<&Intervals>) -> Vec<AtPeriod> {
    let (outcomes, contract) = (&case.risk.outcomes, &case.payout.contract);
    let beyond = |annual: &Annual, period: f64| annual.at_period(period).map(|_| annual.loss.tail_mean(1.0 / period));
    let row = |period: f64| AtPeriod {
        period,
        total: total_at(case, period),
        interval: intervals.and_then(|intervals| intervals.loss_at(period)),
        total_beyond: beyond(outcomes.gross(), period),
        largest: outcomes.largest().and_then(|largest| largest.at_period(period)),
        largest_beyond: outcomes.largest().and_then(|largest| beyond(largest, period)),
        payout: case
            .payout
            .subject
            .at_period(period)
            .map(|loss| case.payout.discount * contract.share * contract.year.pays(loss)),
    };
    case.periods.iter().copied().map(row).collect()
}

/// The year's total is never below its largest event; a grid's rounding could make it seem so.
fn total_at(case: &Case, period: f64) -> Option<f64> {
    let outcomes = &case.risk.outcomes;
    let total = outcomes.gross().at_period(period)?;
    let is_on_grid = outcomes.gross().loss.accuracy.is_some() && case.risk.term == 1.0;
    let largest = outcomes.largest().filter(|_| is_on_grid).and_then(|largest| largest.at_period(period));
    Some(largest.filter(|largest| *largest < total * 1.002).map_or(total, |largest| largest.max(total)))
}
