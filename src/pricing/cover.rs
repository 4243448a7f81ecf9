//! Cover terms: by event, then by year, then a share.

use super::{Annual, Outcomes};
use crate::distribution::{Layer, Loss};
use crate::findings::significant;
use crate::keys::{Range, Result, Section};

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

/// A cover as the scenario gives it. Its ends may be return periods, so it becomes a `Contract` only on a risk.
pub struct Cover<'a>(Section<'a>);

/// What a cover pays on a risk.
pub struct Payout {
    pub contract: Contract,
    pub loss: Loss,
    /// The year's total after the event terms, before the year's.
    pub subject: Annual,
    pub exhaustion_probability: Option<f64>,
}

/// The amount at one end of a layer. `curve` gives the losses to which a return period refers.
fn end(terms: &Section, key: &str, curve: &dyn Fn() -> Option<Annual>) -> Result<Option<(f64, Option<f64>)>> {
    if !terms.get(key).is_object() {
        return Ok(terms.optional(key, Range::AMOUNT)?.map(|amount| (amount, None)));
    }
    let end = terms.section(key)?;
    end.only(&["return_period"])?;
    let period = end.number("return_period", Range::RETURN_PERIOD)?;
    let unknown = "This risk does not say how large single events are. Enter an amount, or set the cover by year.";
    let curve = curve().ok_or_else(|| terms.error(key, unknown))?;
    let amount = curve.at_period(period).ok_or_else(|| {
        let years = significant(curve.ranks.as_ref().map_or(0.0, |ranks| ranks.longest_period()), 4);
        terms.error(key, format!("The record reaches only {years} years, so it has no {period}-year loss. Enter a shorter period or an amount, or fit a curve."))
    })?;
    Ok(Some((amount, Some(period))))
}

fn layer(terms: &Section, curve: &dyn Fn() -> Option<Annual>) -> Result<Layer> {
    terms.only(&["attachment", "limit", "exhaustion"])?;
    terms.not_both("limit", "exhaustion")?;
    let (attachment, starts) = end(terms, "attachment", curve)?.unwrap_or((0.0, None));
    let key = if terms.has("limit") { "limit" } else { "exhaustion" };
    let limit = match end(terms, key, curve)? {
        None => f64::INFINITY,
        Some((limit, None)) if key == "limit" => limit,
        Some((_, Some(full))) if starts.is_some_and(|starts| full <= starts) => {
            return terms.refuse(key, "A cover cannot pay in full more often than it starts to pay. Make this return period longer than the one at which it starts.");
        }
        Some((exhaustion, _)) if exhaustion > attachment => exhaustion - attachment,
        Some((0.0, Some(full))) => {
            return terms.refuse(key, format!("This risk has no loss as often as 1 year in {full}, so the cover would have nothing to pay on. Enter longer return periods, or amounts."));
        }
        Some((exhaustion, _)) => {
            let (top, bottom) = (significant(exhaustion, 6), significant(attachment, 6));
            return terms.refuse(key, format!("The cover would pay in full at a loss of {top}, which is not above the {bottom} at which it starts. Raise this end or lower that one."));
        }
    };
    if limit == 0.0 {
        return terms.refuse(
            key,
            "A limit of zero never pays. Enter the most that the cover pays, or leave it blank for no limit.",
        );
    }
    Ok(Layer { attachment, limit })
}

impl<'a> Cover<'a> {
    pub(crate) fn read(section: Section<'a>) -> Result<Self> {
        section.only(&["name", "event", "year", "share", "max_payout", "reinstatements"])?;
        section.not_both("share", "max_payout")?;
        Ok(Self(section))
    }

    pub fn is_given(&self) -> bool {
        self.0.keys().any(|key| key != "name")
    }

    pub(crate) fn on(&self, risk: &Outcomes) -> Result<Payout> {
        let keys = &self.0;
        let largest = || if risk.exposure.has_events() { risk.largest().cloned() } else { Some(risk.gross().clone()) };
        let event = layer(&keys.section("event")?, &largest)?;
        let subject = risk.total(event);
        let mut year = layer(&keys.section("year")?, &|| Some(subject.clone()))?;
        let natural = risk.largest_payout.map_or(subject.loss.tail.maximum(), |most| event.pays(most));
        let natural = Some(year.pays(natural))
            .filter(|most| *most > 0.0 && (subject.ranks.is_none() || risk.largest_payout.is_some()));
        let stated =
            [Some(year.limit), Some(event.limit), natural].into_iter().flatten().find(|limit| limit.is_finite());
        let reinstatements = keys
            .has("reinstatements")
            .then(|| keys.numbers("reinstatements", 50, Range::between(0.0, 10.0)))
            .transpose()?;
        if let Some(prices) = &reinstatements {
            if event.limit.is_infinite() {
                return keys.refuse(
                    "reinstatements",
                    "Reinstatements restore the limit for each event. Enter that limit, or remove them.",
                );
            }
            year.limit = year.limit.min(event.limit * (prices.len() + 1) as f64);
        }
        let share = match (keys.optional("max_payout", Range::POSITIVE)?, stated) {
            (Some(most), Some(limit)) if most / limit < 1e18 => most / limit,
            (Some(_), _) => {
                return keys.refuse(
                    "max_payout",
                    "This needs a point at which the cover pays in full. Enter a limit or an exhaustion point.",
                );
            }
            (None, _) => keys.number_or("share", Range::SHARE, 1.0)?,
        };
        let exhaustion_probability = match stated {
            _ if year.limit.is_finite() => Some(subject.loss.curve.reaches(year.exhaustion())),
            _ if event.limit.is_finite() => largest().map(|largest| largest.loss.curve.reaches(event.exhaustion())),
            limit => limit.map(|limit| subject.loss.curve.reaches(year.attachment + limit)),
        };
        let (limit, pays_by_trigger) = (stated.map(|limit| limit * share), risk.largest_payout.is_some());
        let contract = Contract { event, year, share, reinstatements, limit, pays_by_trigger };
        let loss = contract.on_year(&subject.loss);
        let exhaustion_probability = exhaustion_probability.map(|chance| chance.min(loss.curve.passes(0.0)));
        Ok(Payout { loss, contract, subject, exhaustion_probability })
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
