//! Cover terms: by event, then by year, then a share.

use super::{Annual, Outcomes};
use crate::distribution::{Layer, Loss};
use crate::findings::significant;
use crate::keys::{Level, Result, keys};

/// A cover's terms as amounts.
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

keys! {
    /// A cover as the scenario gives it. Its ends may be return periods, so it becomes a `Contract` only on a risk.
    pub struct Cover = "cover" {
        name: Option<&'a str> = text(),
        event: Terms<'a> = section(Terms::block),
        year: Terms<'a> = section(Terms::block),
        share: f64 = share().or(1),
        max_payout: Option<f64> = amount().positive(),
        reinstatements: Option<Vec<f64>> = list(share().between(0.0, 10.0), 50),
    }
    pub struct Terms = "terms" {
        attachment: Level = Level::key(amount()).or(0),
        limit: Option<Level> = Level::key(amount()),
        exhaustion: Option<Level> = Level::key(amount()),
    }
}

/// What a cover pays on a risk.
pub struct Payout {
    pub contract: Contract,
    pub loss: Loss,
    /// The year's total after the event terms, before the year's.
    pub subject: Annual,
    pub exhaustion_probability: Option<f64>,
}

impl Terms<'_> {
    /// The amount at one end. `curve` gives the losses to which a return period refers.
    fn amount(&self, key: &str, end: Level, curve: &dyn Fn() -> Option<Annual>) -> Result<f64> {
        let period = match end {
            Level::Given(amount) => return Ok(amount),
            Level::AtPeriod(period) => period,
        };
        let unknown = say!("cover-risk-does-say");
        let curve = curve().ok_or_else(|| self.keys.error(key, unknown))?;
        curve.at_period(period).ok_or_else(|| {
            let years = significant(curve.ranks.as_ref().map_or(0.0, |ranks| ranks.longest_period()), 4);
            self.keys.error(key, say!("cover-record-reaches-only", years, period))
        })
    }

    fn layer(&self, curve: &dyn Fn() -> Option<Annual>) -> Result<Layer> {
        self.keys.not_both("limit", "exhaustion")?;
        let attachment = self.amount("attachment", self.attachment, curve)?;
        let (key, top) = match (self.limit, self.exhaustion) {
            (Some(Level::Given(0.0)), _) => {
                return self.keys.refuse("limit", say!("cover-limit-zero-never"));
            }
            (Some(Level::Given(limit)), _) => return Ok(Layer { attachment, limit }),
            (Some(top), _) => ("limit", top),
            (_, Some(top)) => ("exhaustion", top),
            (None, None) => return Ok(Layer { attachment, limit: f64::INFINITY }),
        };

        let exhaustion = self.amount(key, top, curve)?;
        let why = match (self.attachment.period(), top.period()) {
            (Some(starts), Some(full)) if full <= starts => say!("cover-cover-cannot-pay").into(),
            _ if exhaustion > attachment => return Ok(Layer { attachment, limit: exhaustion - attachment }),
            (_, Some(full)) if exhaustion == 0.0 => say!("cover-risk-loss-often", full),
            _ => {
                let (top, bottom) = (significant(exhaustion, 6), significant(attachment, 6));
                say!("cover-cover-would-pay", top, bottom)
            }
        };
        self.keys.refuse(key, why)
    }
}

impl Cover<'_> {
    pub fn is_given(&self) -> bool {
        self.keys.keys().any(|key| key != "name")
    }

    pub(crate) fn on(&self, risk: &Outcomes) -> Result<Payout> {
        self.keys.not_both("share", "max_payout")?;
        let largest = || if risk.exposure.has_events() { risk.largest().cloned() } else { Some(risk.gross().clone()) };
        let event = self.event.layer(&largest)?;
        let subject = risk.total(event);
        let mut year = self.year.layer(&|| Some(subject.clone()))?;

        let natural = risk.largest_payout.map_or(subject.loss.tail.maximum(), |most| event.pays(most));
        let natural = Some(year.pays(natural))
            .filter(|most| *most > 0.0 && (subject.ranks.is_none() || risk.largest_payout.is_some()));
        let stated =
            [Some(year.limit), Some(event.limit), natural].into_iter().flatten().find(|limit| limit.is_finite());
        year.limit = year.limit.min(self.cap_from_reinstatements(event)?);
        let share = self.share_of(stated)?;

        let exhaustion_probability = match stated {
            _ if year.limit.is_finite() => Some(subject.loss.curve.reaches(year.exhaustion())),
            _ if event.limit.is_finite() => largest().map(|largest| largest.loss.curve.reaches(event.exhaustion())),
            limit => limit.map(|limit| subject.loss.curve.reaches(year.attachment + limit)),
        };
        let (limit, pays_by_trigger) = (stated.map(|limit| limit * share), risk.largest_payout.is_some());
        let contract =
            Contract { event, year, share, reinstatements: self.reinstatements.clone(), limit, pays_by_trigger };
        let loss = contract.on_year(&subject.loss);
        let exhaustion_probability = exhaustion_probability.map(|chance| chance.min(loss.curve.passes(0.0)));
        Ok(Payout { loss, contract, subject, exhaustion_probability })
    }

    fn cap_from_reinstatements(&self, event: Layer) -> Result<f64> {
        match &self.reinstatements {
            None => Ok(f64::INFINITY),
            Some(prices) if event.limit.is_finite() => Ok(event.limit * (prices.len() + 1) as f64),
            Some(_) => self.keys.refuse("reinstatements", say!("cover-reinstatements-restore-limit")),
        }
    }

    /// The share that is paid of a layer with this limit.
    fn share_of(&self, limit: Option<f64>) -> Result<f64> {
        match (self.max_payout, limit) {
            (None, _) => Ok(self.share),
            (Some(most), Some(limit)) if most / limit < 1e18 => Ok(most / limit),
            (Some(_), _) => self.keys.refuse("max_payout", say!("cover-needs-point-which")),
        }
    }
}

impl Contract {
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
}

impl Payout {
    /// The premium whose expected income, with reinstatement premiums pro rata to amount, is the expected payout.
    pub fn upfront_pure_premium(&self) -> Option<f64> {
        let limit = self.contract.event.limit;
        let paid = self.subject.loss.curve.layer(self.contract.year);
        let used = |index: usize| paid.layer(Layer { attachment: index as f64 * limit, limit }).mean() / limit;
        let prices = self.contract.reinstatements.as_ref()?;
        Some(self.loss.mean / (1.0 + prices.iter().enumerate().map(|(index, price)| price * used(index)).sum::<f64>()))
    }

    /// The most that can be paid in a year; infinite if there is no such amount.
    pub fn most(&self) -> f64 {
        let by_terms = self.contract.year.limit * self.contract.share;
        // A record's worst year is no bound on what a cover can pay.
        if self.subject.ranks.is_some() && !self.contract.pays_by_trigger {
            return by_terms;
        }
        let by_trigger = self.contract.limit.filter(|_| self.contract.pays_by_trigger);
        by_trigger.unwrap_or(self.contract.share * self.contract.year.pays(self.subject.loss.tail.maximum()))
    }
}
