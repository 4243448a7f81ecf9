//! Cover terms: by event, then by year, then a share.

use super::{Annual, Contract, Outcomes, Payout};
use crate::distribution::Layer;
use crate::findings::significant;
use crate::keys::{Level, Result, keys};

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

impl Terms<'_> {
    pub fn is_given(&self) -> bool {
        self.attachment != Level::Given(0.0) || self.limit.or(self.exhaustion).is_some()
    }

    fn or(&self, base: &Self) -> Self {
        let top = if self.limit.or(self.exhaustion).is_some() { self } else { base };
        let attachment = if self.keys.has("attachment") { self.attachment } else { base.attachment };
        Self { attachment, limit: top.limit, exhaustion: top.exhaustion, keys: self.keys.clone() }
    }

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

    /// Refuses an end at a return period of which the risk's table says nothing.
    fn check_within(&self, (first, last): (f64, f64)) -> Result<()> {
        for (key, end) in
            [("attachment", Some(self.attachment)), ("limit", self.limit), ("exhaustion", self.exhaustion)]
        {
            let is_outside = |period: &f64| !(first * (1.0 - 1e-9)..=last * (1.0 + 1e-9)).contains(period);
            let Some(period) = end.and_then(Level::period).filter(is_outside) else { continue };
            let nearest = period.clamp(first, last);
            let [first, last, years] = [first, last, nearest].map(|period| significant(period, 6));
            let answer = self.keys.answer(say!("cover-use-period", years), &[key, "return_period"], nearest);
            return Err(self
                .keys
                .error(key, say!("cover-outside-table", first, last, period))
                .with_answers(vec![answer]));
        }
        Ok(())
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

impl<'a> Cover<'a> {
    pub fn is_given(&self) -> bool {
        self.keys.keys().any(|key| key != "name")
    }

    /// The cover with the amounts that it came to as `contract`, to be put on another risk.
    pub fn fixed_as(&self, contract: &Contract) -> Self {
        let fixed = |terms: &Terms<'a>, layer: Layer| Terms {
            attachment: Level::Given(layer.attachment),
            limit: layer.limit.is_finite().then_some(Level::Given(layer.limit)),
            exhaustion: None,
            keys: terms.keys.clone(),
        };
        let (event, year) = (fixed(&self.event, contract.event), fixed(&self.year, contract.year));
        Self { event, year, share: contract.share, max_payout: None, ..self.clone() }
    }

    /// With each term that it does not name taken from `base`.
    pub fn or(&self, base: &Self) -> Self {
        let shared = if self.keys.has("share") || self.max_payout.is_some() { self } else { base };
        Self {
            event: self.event.or(&base.event),
            year: self.year.or(&base.year),
            share: shared.share,
            max_payout: shared.max_payout,
            reinstatements: self.reinstatements.clone().or(base.reinstatements.clone()),
            ..self.clone()
        }
    }

    /// Whether its amounts depend on the risk that it is put on.
    pub fn follows_risk(&self) -> bool {
        let ends = [&self.event, &self.year].map(|terms| [Some(terms.attachment), terms.limit, terms.exhaustion]);
        self.max_payout.is_some() || ends.into_iter().flatten().flatten().any(|end| end.period().is_some())
    }

    pub(crate) fn on(&self, risk: &Outcomes) -> Result<Payout> {
        self.keys.not_both("share", "max_payout")?;
        if risk.is_after_ceding && self.keys.has("share") && self.keys.get("share").as_f64() != Some(1.0) {
            let answer = self.keys.answer(say!("cover-remove-the-share"), &["share"], serde_json::Value::Null);
            let message = say!("cover-summary-largest-payout");
            return Err(self.keys.error("share", message).with_answers(vec![answer]));
        }
        if let Some(periods) = risk.periods {
            self.event.check_within(periods).and(self.year.check_within(periods))?;
        }
        let largest = || if risk.exposure.has_events() { risk.largest().cloned() } else { Some(risk.gross().clone()) };
        let event = self.event.layer(&largest)?;
        let sites = risk.exposure.discounted_sites().filter(|_| self.year.is_given() || self.reinstatements.is_some());
        let subject =
            sites.map_or_else(|| risk.total(event), |sites| sites.running_total(event, sites.discounts.len()).into());
        let mut year = self.year.layer(&|| Some(subject.clone()))?;

        let (has_year_limit, worst) = (year.limit.is_finite(), worst_total(risk, event, &subject));
        year.limit = year.limit.min(self.cap_from_reinstatements(event)?);
        let natural = risk.pooled.map_or(Some(worst), |(limit, _)| limit.map(|limit| event.pays(limit)));
        // A limit above all that a trigger pays is never reached, and is no limit of the policy's.
        let ceiling = risk.largest_payout.map(|_| year.pays(worst)).filter(|most| *most > 0.0).unwrap_or(f64::INFINITY);
        let limits = [has_year_limit.then_some(year.limit), Some(event.limit), natural.map(|most| year.pays(most))];
        let stated =
            limits.into_iter().flatten().find(|limit| limit.is_finite() && *limit > 0.0).map(|it| it.min(ceiling));
        let share = self.share_of(Some(year.limit.min(ceiling)).filter(|limit| limit.is_finite()).or(stated))?;

        let exhaustion_probability = match stated {
            _ if ceiling.is_finite() => Some(subject.loss.curve.reaches(year.attachment + ceiling)),
            _ if year.limit.is_finite() => Some(subject.loss.curve.reaches(year.exhaustion())),
            _ if event.limit.is_finite() => largest().map(|largest| largest.loss.curve.reaches(event.exhaustion())),
            limit => limit.map(|limit| subject.loss.curve.reaches(year.attachment + limit)),
        };
        let (limit, pays_by_trigger) = (stated.map(|limit| limit * share), risk.largest_payout.is_some());
        let contract =
            Contract { event, year, share, reinstatements: self.reinstatements.clone(), limit, pays_by_trigger };
        let paid = contract.on_year(&subject.loss);
        let discount = sites.map_or(1.0, |sites| sites.average_discount(&contract, paid.mean));
        Ok(Payout {
            exhaustion_probability: exhaustion_probability.map(|chance| chance.min(paid.curve.passes(0.0))),
            loss: paid.scaled(discount),
            package: risk.package.clone(),
            most: if share > 0.0 { share * year.pays(worst) } else { 0.0 },
            contract,
            subject,
            discount,
        })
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

/// The most that the year's total can be after the event terms; infinite if there is no such amount.
fn worst_total(risk: &Outcomes, event: Layer, subject: &Annual) -> f64 {
    match risk.largest_payout.or(risk.pooled.map(|(_, most)| most)) {
        Some(most) => event.pays(most),
        // A record's worst year is no bound on what a cover can pay.
        None if subject.ranks.is_some() => f64::INFINITY,
        None => subject.loss.tail.maximum(),
    }
}
