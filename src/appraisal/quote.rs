//! A quote: its multiples, the loadings that it implies, and its place among sovereign bonds.

use super::{Case, Inputs, bonds};
use crate::distribution::Loss;
use crate::findings::finite;
use crate::keys::{Range, Result, Section, keys};
use crate::pricing::{Market, Verdict, Wang};
use crate::risk::Assessment;
use crate::table::table;

keys! {
    pub struct QuoteKeys = "quote" {
        premium: Option<f64> = amount(),
        donor_share: f64 = share().or(0),
        horizon: Option<f64> = years(Range::between(1.0, 1000.0)),
        bonds: Section<'a> = table().not_money(),
    }
}

pub struct Quote {
    pub premium: f64,
    pub donor_share: f64,
    pub horizon: f64,
    pub market: Market,
}

pub struct Judgement {
    pub verdict: Option<Verdict>,
    pub market: Option<(f64, f64)>,
    pub multiple: Option<f64>,
    pub government_multiple: Option<f64>,
    pub rate_on_line: Option<f64>,
    pub sd_loading: Option<f64>,
    pub wang_shift: Option<f64>,
    /// Over the horizon: the chance of no payout, and the premiums paid.
    pub chance_of_nothing: f64,
    pub paid: f64,
    /// The premium with the expected charges for reinstatements, where they add to it, and the verdict on that.
    pub with_reinstatements: Option<(f64, Option<Verdict>)>,
}

impl Quote {
    pub(super) fn read(inputs: &Inputs, risk: &Assessment) -> Result<Option<Self>> {
        let QuoteKeys { premium, donor_share, horizon, bonds, .. } = inputs.keys.quote.clone()?;
        let Some(premium) = premium else { return Ok(None) };
        let horizon = horizon.unwrap_or(if risk.term == 1.0 { 5.0 } else { risk.term });
        Ok(Some(Self { premium, donor_share, horizon, market: bonds::read(&bonds, inputs.files)? }))
    }

    pub(super) fn verdict(&self, payout: &Loss) -> Option<Verdict> {
        self.market.verdict(self.premium, payout)
    }

    pub(super) fn judge(&self, case: &Case) -> Judgement {
        let (payout, premium, terms) = (&case.payout.loss, self.premium, self.horizon / case.risk.term);
        let wang = Wang::new(payout);
        let multiple = finite(finite(payout.mean).map(|mean| premium / mean));
        let whole = case.payout.upfront_pure_premium().map(|upfront| premium * payout.mean / upfront);
        Judgement {
            verdict: self.verdict(payout),
            market: self.market.premiums(&wang),
            multiple,
            government_multiple: multiple.map(|multiple| multiple * (1.0 - self.donor_share)),
            rate_on_line: case.payout.contract.limit.map(|limit| premium / limit),
            sd_loading: finite(payout.sd()).map(|sd| (premium - payout.mean) / sd),
            wang_shift: wang.implied_shift(premium),
            chance_of_nothing: (1.0 - payout.curve.passes(0.0)).powf(terms),
            paid: premium * terms,
            with_reinstatements: whole
                .filter(|whole| *whole > premium * 1.001)
                .map(|whole| (whole, self.market.verdict(whole, payout))),
        }
    }
}
