//! A cover designed to a budget: the share, limit or attachment at which the first price, with expenses, spends it.

use super::Case;
use super::judgement::{Judged, judge};
use crate::distribution::Layer;
use crate::keys::{Level, Result, choices, keys};
use crate::numeric::root;
use crate::pricing::{Cover, Payout};

keys! {
    pub struct DesignKeys = "design" {
        budget: Option<f64> = amount().positive(),
        solve: Solve = choice::<Solve>().or("share"),
    }
}

choices! {
    pub enum Solve {
        Share = "share",
        Limit = "limit",
        Attachment = "attachment",
    }
}

pub struct Design {
    pub budget: f64,
    pub solve: Solve,
    /// The term that was solved for is one for each event, not for the year.
    pub by_event: bool,
    pub value: f64,
    pub cover: Judged,
    /// The first price, with expenses.
    pub cost: f64,
}

struct Search<'a> {
    case: &'a Case<'a>,
    cover: Cover<'a>,
    solve: Solve,
    by_event: bool,
}

impl Search<'_> {
    fn layer(&self) -> Layer {
        if self.by_event { self.case.payout.contract.event } else { self.case.payout.contract.year }
    }

    fn payout(&self, value: f64) -> Option<Payout> {
        let mut cover = self.cover.clone();
        let terms = if self.by_event { &mut cover.event } else { &mut cover.year };
        match self.solve {
            Solve::Share => (cover.share, cover.max_payout) = (value, None),
            Solve::Limit => (terms.limit, terms.exhaustion) = (Some(Level::Given(value)), None),
            Solve::Attachment => terms.attachment = Level::Given(value),
        }
        cover.on(&self.case.risk.outcomes).ok()
    }

    fn cost(&self, value: f64) -> Option<f64> {
        Some(self.case.expenses.gross(self.case.first_price(&self.payout(value)?)?))
    }

    /// The values between which the answer must lie.
    fn ends(&self) -> [f64; 2] {
        let outcomes = &self.case.risk.outcomes;
        let losses =
            if self.by_event { outcomes.largest().unwrap_or(outcomes.gross()) } else { &self.case.payout.subject };
        let top = losses.loss.curve.at_chance(1e-7 * losses.loss.curve.passes(0.0));
        let terms = if self.by_event { &self.cover.event } else { &self.cover.year };
        let holds_its_top = terms.exhaustion.is_some() || terms.limit.is_some_and(|limit| limit.period().is_some());
        match self.solve {
            Solve::Share => [0.0, 1.0],
            Solve::Limit => [1e-9, 1.0].map(|share| share * (top - self.layer().attachment).max(0.0)),
            Solve::Attachment if holds_its_top => [0.0, top.min(self.layer().exhaustion() * (1.0 - 1e-9))],
            Solve::Attachment => [0.0, top],
        }
    }
}

impl Design {
    pub(super) fn of(case: &Case) -> Result<Option<Self>> {
        let DesignKeys { keys, budget, solve } = case.inputs.keys.design.clone()?;
        let Some(budget) = budget else { return Ok(None) };
        let cover = case.cover.clone();
        let by_event = cover.event.keys.keys().next().is_some() && cover.year.keys.keys().next().is_none();
        let search = Search { case, cover, solve, by_event };

        let ends = search.ends();
        let [Some(first), Some(second)] = ends.map(|end| search.cost(end)) else {
            return keys.refuse("solve", say!("design-cover-price-design"));
        };
        let style = &case.inputs.style;
        if budget > first.max(second) * (1.0 + 1e-9) {
            let most = style.loss(first.max(second));
            return keys.refuse("budget", say!("design-budget-buys-everything", most));
        }
        if budget <= first.min(second) {
            let least = style.loss(first.min(second));
            return keys.refuse("budget", say!("design-budget-buys-nothing", least));
        }

        // Each try may need the risk worked out again, so the search stops once the budget is met to a few parts in a billion.
        let gap = |value: f64| {
            search
                .cost(value)
                .map_or(f64::NAN, |cost| if (cost / budget - 1.0).abs() < 2e-9 { 0.0 } else { cost - budget })
        };
        let found =
            root(gap, ends[0], ends[1]).and_then(|value| Some((value, search.payout(value)?, search.cost(value)?)));
        match found.filter(|(.., cost)| (cost / budget - 1.0).abs() < 1e-3) {
            Some((value, payout, cost)) => {
                let policy = case.policy(Some(say!("design-designed-cover").into()), payout, None);
                Ok(Some(Self {
                    budget,
                    solve,
                    by_event,
                    value,
                    cover: judge(&policy, &case.risk.evidence, case),
                    cost,
                }))
            }
            None => keys.refuse("solve", say!("design-value-term-spends")),
        }
    }
}
