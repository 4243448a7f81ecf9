//! The quote: how it is read, and the ratios and loadings that follow from it.

use super::{Case, Inputs, Premium};
use crate::findings::finite;
use crate::keys::{Range, Result, Section, keys};
use crate::pricing::{Payout, Wang};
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

pub struct QuoteFigures {
    pub multiple: Option<f64>,
    pub government_multiple: Option<f64>,
    pub rate_on_line: Option<f64>,
    pub sd_loading: Option<f64>,
    pub wang_shift: Option<f64>,
    pub horizon: f64,
    /// Over the horizon: the chance of no payout, and the premiums paid.
    pub chance_of_nothing: f64,
    pub paid: f64,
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

pub(super) fn read(inputs: &Inputs, risk: &Assessment, payout: &Payout) -> Result<Option<Premium>> {
    let keys = inputs.keys.quote.clone()?;
    let entered = Premium::read(&keys.keys, (keys.premium, keys.rate_on_line), keys.donor_share, (payout, risk.term))?;
    let amount = of_package(inputs, &keys, entered.as_ref().map(|premium| premium.amount), &risk.perils)?;
    let as_yearly = entered.and_then(|premium| premium.as_yearly);
    Ok(amount.map(|amount| Premium { amount, donor_share: keys.donor_share, as_yearly }))
}

impl QuoteFigures {
    pub(super) fn of(case: &Case) -> Result<Option<Self>> {
        let Some(Premium { amount: premium, donor_share, .. }) = case.quote else { return Ok(None) };
        let (payout, term) = (&case.payout.loss, case.risk.term);
        let horizon = case.inputs.keys.quote.clone()?.horizon.unwrap_or(if term == 1.0 { 5.0 } else { term });
        let multiple = finite(finite(payout.mean).map(|mean| premium / mean));
        Ok(Some(Self {
            multiple,
            government_multiple: multiple.map(|multiple| multiple * (1.0 - donor_share)),
            rate_on_line: case.payout.contract.limit.map(|limit| premium / limit),
            sd_loading: finite(payout.sd()).map(|sd| (premium - payout.mean) / sd),
            wang_shift: Wang::new(payout).implied_shift(premium),
            horizon,
            chance_of_nothing: (1.0 - payout.curve.passes(0.0)).powf(horizon / term),
            paid: premium * (1.0 + case.payout.reinstatement_charges()) * horizon / term,
        }))
    }
}
