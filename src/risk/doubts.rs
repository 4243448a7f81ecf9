//! What the expected payout would be if the evidence were read another way.

use super::assessment::{Account, Assessment, Candidate, Rivals};
use crate::distribution::{Curve, Loss, Tail};
use crate::findings::{Findings, Style};
use crate::keys::Answer;
use crate::pricing::{Cover, Exposure, Payout};

/// Families this near the lowest AIC cannot be told apart by the record.
const CLOSE_AIC: f64 = 4.0;
/// The choice among them matters if one pays this many times what another does.
const FAR_APART: f64 = 1.5;

/// What a check found in a record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Trend,
    Floor,
    PartYear,
    Family,
}

/// The risk as it would be with a fault mended.
pub struct Doubt {
    pub fault: Fault,
    pub exposure: Exposure,
}

/// The least and the greatest expected payout among families that fit about equally well.
pub struct FamilySpan {
    pub payouts: [f64; 2],
    choices: Vec<Answer>,
}

impl Assessment {
    pub fn candidates(&self) -> &[Candidate] {
        if let Some(Rivals::Families(candidates)) = &self.rivals { candidates } else { &[] }
    }

    /// The expected payout on the same terms, with each fault mended.
    pub fn payouts_mended(&self, payout: &Payout) -> impl Iterator<Item = (Fault, f64)> {
        self.doubts.iter().map(|doubt| (doubt.fault, doubt.exposure.quick_payout(&payout.contract)))
    }

    /// The expected payout that choosing each family would give, where `cover` pays `payout` on the one in use.
    /// `None` if the cover could not be written on it.
    pub fn payouts_by_family(&self, cover: &Cover, payout: &Payout) -> Vec<Option<f64>> {
        let ends = [&cover.event, &cover.year].map(|terms| [Some(terms.attachment), terms.limit, terms.exhaustion]);
        let follows_curve =
            cover.max_payout.is_some() || ends.into_iter().flatten().flatten().any(|end| end.period().is_some());
        let paid = |candidate: &Candidate| match &candidate.outcomes {
            _ if candidate.is_chosen => Some(payout.loss.mean),
            outcomes if follows_curve => cover.on(outcomes).ok().map(|payout| payout.loss.mean),
            outcomes => Some(outcomes.exposure.quick_payout(&payout.contract)),
        };
        self.candidates().iter().map(paid).collect()
    }
}

impl FamilySpan {
    /// `None` unless the choice matters. The family in use counts, however badly it fits.
    pub fn of(candidates: &[Candidate], payouts: &[Option<f64>]) -> Option<Self> {
        let best = candidates.first()?.fit.aic();
        let priced = candidates.iter().zip(payouts).filter_map(|(candidate, payout)| Some((candidate, (*payout)?)));
        let close = priced.filter(|(candidate, _)| candidate.is_chosen || candidate.fit.aic() <= best + CLOSE_AIC);
        let low = close.clone().map(|(_, payout)| payout).reduce(f64::min)?;
        let high = close.clone().map(|(_, payout)| payout).reduce(f64::max)?;

        let others = close.filter(|(candidate, _)| !candidate.is_chosen);
        let choices = others.map(|(candidate, _)| candidate.choice.clone()).collect();
        (high > low && high >= FAR_APART * low).then_some(Self { payouts: [low, high], choices })
    }

    pub fn shown(&self, style: &Style) -> [String; 2] {
        self.payouts.map(|end| if end.is_finite() { style.loss(end) } else { say!("doubts-no-finite-amount").into() })
    }
}

impl Account for FamilySpan {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        let [low, high] = self.shown(style);
        findings.warn_with("family-matters", say!("doubts-family-matters", low, high), self.choices.clone());
    }
}

/// What would be said of a pool's member under its own cover, if it stood alone.
pub(super) struct Cautions {
    families: Option<FamilySpan>,
    /// For a record, the years in which the cover pays.
    paying_years: Option<usize>,
}

impl Cautions {
    pub fn of(risk: &Assessment, cover: &Cover, payout: &Payout) -> Self {
        Self {
            families: FamilySpan::of(risk.candidates(), &risk.payouts_by_family(cover, payout)),
            paying_years: payout.contract.paying_years(&payout.subject),
        }
    }

    /// The expected payout with each fault mended.
    pub fn swings(&self, risk: &Assessment, payout: &Payout) -> impl Iterator<Item = (Fault, f64)> {
        let ends = self.families.iter().flat_map(|span| span.payouts).map(|end| (Fault::Family, end));
        risk.payouts_mended(payout).chain(ends)
    }
}

impl Account for Cautions {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        self.families.describe(style, findings);
        match self.paying_years {
            Some(0) => findings.warn("cover-never-pays", say!("doubts-member-never-paid")),
            Some(years @ 1..5) => findings.warn("few-payouts", say!("losses-cover-pays-only", years)),
            _ => {}
        }
    }
}

/// The payout with another mean: through its chances as far as they can rise, then its amounts.
pub fn with_mean(payout: &Loss, mean: f64) -> Loss {
    if !(payout.mean > 0.0 && payout.mean.is_finite()) {
        return payout.clone();
    }
    let factor = (mean / payout.mean).min(1.0 / payout.curve.passes(0.0));
    let curve: Curve = payout.curve.map_chance(|chance| (chance * factor).min(1.0));
    let likelier = Loss { mean: payout.mean * factor, ..Loss::new(curve, payout.tail) };
    if mean <= likelier.mean * (1.0 + 1e-9) {
        return likelier;
    }
    let scaled = likelier.scaled((mean / likelier.mean).min(1e30));
    if mean.is_finite() { scaled } else { Loss { mean, tail: Tail::Power(1.0), ..scaled } }
}
