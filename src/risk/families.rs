//! The families that were fitted to a sample, and the one that is used.

use super::evidence::{Cause, Rival};
use crate::fit::{Drawn, Failure, Family, Fit, Goodness, Posterior, fit};
use crate::keys::{Answer, Key, Section, kinds};
use crate::numeric::{Generator, open_unit};
use crate::pricing::{Exposure, Outcomes};

/// Families this near the lowest AIC cannot be told apart by the record.
const CLOSE_AIC: f64 = 4.0;
/// Other families are fitted only to samples up to this size, unless the best is asked for.
const MOST_FOR_OTHERS: usize = 20_000;
pub(super) const BEST: &str = "best";

/// The declaration of a key that names a family, the best one, or one of `others`.
pub(super) fn key(others: &[&'static str]) -> Key {
    kinds::one_of([&[BEST][..], &Family::NAMED.map(|(name, _)| name), others].concat())
}

/// A family that could be chosen.
pub struct Candidate {
    pub family: Family,
    pub is_chosen: bool,
    pub fit: Fit,
    pub goodness: Goodness,
    /// The risk as it would be with this family.
    pub outcomes: Outcomes,
}

#[derive(Clone)]
pub(super) struct Fits {
    pub sorted: Vec<f64>,
    threshold: Option<f64>,
    /// By AIC, best first.
    all: Vec<(Family, Fit)>,
    chosen: usize,
    /// The family was left to the evidence.
    pub is_best: bool,
}

/// The remedy that fits a curve to the record in `risk`.
pub(super) fn fit_a_curve(risk: &Section) -> Answer {
    risk.answer(say!("verdict-fit-a-curve"), &["fit", "family"], BEST)
}

impl Fits {
    /// With no family `named`, the one of `families` that has the lowest AIC is used.
    pub fn of(
        named: Option<Family>,
        families: &[Family],
        sorted: Vec<f64>,
        threshold: Option<f64>,
    ) -> Result<Self, Failure> {
        let fitted = |family: Family| fit(family, &sorted, threshold).map(|fit| (family, fit));
        let mut all = Vec::from_iter(named.map(fitted).transpose()?);
        let others = families.iter().copied().filter(|family| Some(*family) != named);
        let mut failure = None;
        for other in others.filter(|_| named.is_none() || sorted.len() <= MOST_FOR_OTHERS).map(fitted) {
            failure = failure.or(other.as_ref().err().copied());
            all.extend(other);
        }
        if all.is_empty() {
            return Err(failure.unwrap_or(Failure::NoConvergence));
        }

        all.sort_by(|a, b| a.1.aic().total_cmp(&b.1.aic()));
        let chosen = all.iter().position(|(family, _)| Some(*family) == named).unwrap_or(0);
        Ok(Self { sorted, threshold, all, chosen, is_best: named.is_none() })
    }

    pub fn family(&self) -> Family {
        self.all[self.chosen].0
    }

    pub fn fit(&self) -> &Fit {
        &self.all[self.chosen].1
    }

    /// `outcomes` gives the risk as it would be with another fit.
    pub fn candidates(&self, outcomes: impl Fn(&Fit) -> Option<Outcomes>) -> Vec<Candidate> {
        let candidate = |(family, fit): &(Family, Fit)| {
            Some(Candidate {
                family: *family,
                is_chosen: *family == self.family(),
                goodness: Goodness::of(&self.sorted, fit.distribution.as_ref()),
                outcomes: outcomes(fit)?,
                fit: fit.clone(),
            })
        };
        let were_tried = self.is_best || self.sorted.len() <= MOST_FOR_OTHERS;
        if were_tried { self.all.iter().filter_map(candidate).collect() } else { Vec::new() }
    }

    /// The other families that fit about as well as the best. `keys` is the section that names the family.
    pub fn rivals(&self, keys: &Section, exposure: impl Fn(&Fit) -> Exposure) -> Vec<Rival> {
        let is_close =
            |(family, fit): &&(Family, Fit)| *family != self.family() && fit.aic() <= self.all[0].1.aic() + CLOSE_AIC;
        let rival = |(family, fit): &(Family, Fit)| {
            let choice = keys.answer(say!("families-use", family = family.title()), &["family"], family.name());
            Rival::new(Cause::Family, exposure(fit)).chosen_by(choice)
        };
        self.all.iter().filter(is_close).map(rival).collect()
    }

    /// Draws curves that the sample allows, each with parameters of the family in use. Where that was left to the
    /// evidence, the curve's family is drawn too, by Akaike's weights.
    pub fn curves(&self) -> impl FnMut(&mut Generator) -> Drawn {
        let weight = |(_, fit): &(Family, Fit)| libm::exp((self.all[0].1.aic() - fit.aic()) / 2.0);
        let total: f64 = self.all.iter().map(weight).sum();
        let mut posteriors: Vec<Option<Posterior>> = self.all.iter().map(|_| None).collect();

        move |generator| {
            let mut left = total * open_unit(generator);
            let by_weight = self.all.iter().position(|fitted| {
                left -= weight(fitted);
                left < 0.0
            });
            let mut draw = |place: usize| {
                let (family, fit) = &self.all[place];
                let explore = || Posterior::of(*family, fit, &self.sorted, self.threshold, generator);
                posteriors[place].get_or_insert_with(explore).draw(generator)
            };
            let own = draw(self.chosen);
            match by_weight.filter(|place| self.is_best && *place != self.chosen) {
                Some(other) => Drawn { parameters: own.parameters, ..draw(other) },
                None => own,
            }
        }
    }
}
