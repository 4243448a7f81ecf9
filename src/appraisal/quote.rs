//! A quote: its multiples, the loadings that it implies, and its place among catastrophe bonds.

use super::{Case, Inputs};
use crate::findings::finite;
use crate::keys::{Range, Result, Section, keys};
use crate::pricing::{Costs, Payout, Verdict, Wang};
use crate::risk::{Assessment, Peril};
use crate::table::table;

keys! {
    pub struct QuoteKeys = "quote" {
        premium: Option<f64> = amount(),
        rate_on_line: Option<f64> = share(),
        donor_share: f64 = share().or(0),
        horizon: Option<f64> = years(Range::between(1.0, 1000.0)),
        bonds: Section<'a> = table().not_money(),
    }
}

pub struct Quote {
    pub premium: f64,
    pub donor_share: f64,
    pub horizon: f64,
}

/// Where a premium for some payout stands in the market.
#[derive(Clone, Copy)]
pub struct Standing {
    /// The premium, with the expected charges for reinstatements.
    pub cost: f64,
    pub verdict: Option<Verdict>,
    pub percentile: Option<f64>,
    /// Its cost over the typical price.
    pub over_typical: Option<f64>,
}

pub struct Judgement {
    pub standing: Standing,
    pub multiple: Option<f64>,
    pub government_multiple: Option<f64>,
    pub rate_on_line: Option<f64>,
    pub sd_loading: Option<f64>,
    pub wang_shift: Option<f64>,
    /// Over the horizon: the chance of no payout, and the premiums paid.
    pub chance_of_nothing: f64,
    pub paid: f64,
}

/// The premium that the section `keys` gives, as an amount or as a rate on the limit of `payout`.
pub(super) fn premium_in(
    keys: &Section,
    premium: Option<f64>,
    rate: Option<f64>,
    payout: &Payout,
) -> Result<Option<f64>> {
    keys.not_both("premium", "rate_on_line")?;
    match (rate, payout.contract.limit) {
        (None, _) => Ok(premium),
        (Some(rate), Some(limit)) => Ok(Some(rate * limit)),
        (Some(_), None) => keys.refuse("rate_on_line", say!("quote-rate-line-share")),
    }
}

/// A package's quote is its perils' premiums added, and one that is entered as well must agree with that.
fn of_package(inputs: &Inputs, keys: &QuoteKeys, entered: Option<f64>, perils: &[Peril]) -> Result<Option<f64>> {
    if perils.iter().all(|peril| peril.premium.is_none()) {
        return Ok(entered);
    }
    match (perils.iter().map(|peril| peril.premium).sum::<Option<f64>>(), entered) {
        (Some(sum), Some(entered)) if (entered - sum).abs() > 1e-3 * sum => {
            let key = if keys.premium.is_some() { "premium" } else { "rate_on_line" };
            let (sum, entered) = (inputs.style.loss(sum), inputs.style.loss(entered));
            let answer = keys.keys.answer(say!("quote-use-perils-premiums"), &[key], serde_json::Value::Null);
            let message = say!("quote-perils-premiums-add", sum, entered);
            Err(keys.keys.error(key, message).with_answers(vec![answer]))
        }
        (None, None) => {
            let lacking = perils.iter().position(|peril| peril.premium.is_none()).unwrap_or(0);
            let message = say!("quote-other-perils-premium");
            inputs.keys.risk.refuse(&crate::keys::path::join("perils", &format!("{lacking}.premium")), message)
        }
        (sum, entered) => Ok(sum.or(entered)),
    }
}

impl Quote {
    pub(super) fn read(inputs: &Inputs, risk: &Assessment, payout: &Payout) -> Result<Option<Self>> {
        let keys = inputs.keys.quote.clone()?;
        let entered = premium_in(&keys.keys, keys.premium, keys.rate_on_line, payout)?;
        let horizon = keys.horizon.unwrap_or(if risk.term == 1.0 { 5.0 } else { risk.term });
        let premium = of_package(inputs, &keys, entered, &risk.perils)?;
        Ok(premium.map(|premium| Self { premium, donor_share: keys.donor_share, horizon }))
    }

    pub(super) fn judge(&self, case: &Case) -> Judgement {
        let (payout, premium, terms) = (&case.payout.loss, self.premium, self.horizon / case.risk.term);
        let standing = Standing::of(case, premium, &case.payout);
        let multiple = finite(finite(payout.mean).map(|mean| premium / mean));
        Judgement {
            standing,
            multiple,
            government_multiple: multiple.map(|multiple| multiple * (1.0 - self.donor_share)),
            rate_on_line: case.payout.contract.limit.map(|limit| premium / limit),
            sd_loading: finite(payout.sd()).map(|sd| (premium - payout.mean) / sd),
            wang_shift: Wang::new(payout).implied_shift(premium),
            chance_of_nothing: (1.0 - payout.curve.passes(0.0)).powf(terms),
            paid: standing.cost * terms,
        }
    }
}

impl Standing {
    /// There is no verdict on a cover that lies mostly beyond its record.
    pub(super) fn of(case: &Case, premium: f64, payout: &Payout) -> Self {
        let cost = premium * (1.0 + payout.reinstatement_charges());
        if payout.is_beyond_record() {
            return Self { cost, verdict: None, percentile: None, over_typical: None };
        }
        Self::among(&case.market.costs(payout.bought_apart(), case.risk.term), cost)
    }

    pub(super) fn among(costs: &Costs, cost: f64) -> Self {
        let over_typical = costs.range().map(|[_, typical, _]| cost / typical);
        Self { cost, verdict: costs.verdict(cost), percentile: costs.percentile(cost), over_typical }
    }
}
