//! The other readings of the evidence, each with its price.

use super::Telling;
use super::quote::verdict_words;
use crate::findings::{Findings, Kind, Listing, settings};
use crate::fit::Family;
use crate::risk::{Candidate, Rivals};

pub(super) fn describe(told: &Telling, findings: &mut Findings) {
    findings.tables.extend(told.case.risk.rivals.as_ref().map(|rivals| match rivals {
        Rivals::Shapes { least, greatest, .. } => shapes(told, *least, *greatest),
        Rivals::Families(candidates) => families(told, candidates),
    }));
}

fn shapes(told: &Telling, least: f64, greatest: f64) -> Listing {
    let (least, greatest) = (told.style.loss(least), told.style.loss(greatest));
    let shapes = [
        "Slowly, in step with the return period",
        "In step with its logarithm (used here)",
        "Quickly, in step with the chance",
    ];
    let each = || told.rivals.iter();
    let table = Listing::new("shapes", "If the payout rises differently")
        .noting(format!("A summary does not say how the payout climbs. Whatever the shape, the expected payout lies between {least} and {greatest}."))
        .with("shape", "The payout rises", Kind::Text, shapes)
        .with("expected_payout", "Expected payout", Kind::Loss, each().map(|rival| rival.expected_payout));
    let Some(quote) = &told.case.quote else { return table };
    table
        .with("quote_multiple", "Multiple", Kind::Multiple, each().map(|rival| quote.premium / rival.expected_payout))
        .with("verdict", "The quote is", Kind::Text, each().map(|rival| rival.verdict.map_or("", verdict_words)))
}

fn families(told: &Telling, candidates: &[Candidate]) -> Listing {
    let title = |candidate: &Candidate| {
        let family = candidate.family.title();
        if candidate.is_chosen {
            format!("{family} (used here)")
        } else if candidate.fit.at_boundary {
            format!("{family} (at its limit)")
        } else {
            family.into()
        }
    };
    let each = || candidates.iter();
    Listing::new("candidates", "Other families, best fit first")
        .noting("A lower AIC is better; families within 2 of each other fit about equally well. KS and AD measure the distance from the record. Amounts are worked out quickly, to about 1%.")
        .with("title", "Family", Kind::Text, each().map(title))
        .with("family", "", Kind::Text, each().map(|candidate| Family::NAMED[candidate.family as usize].0))
        .with("parameters", "", Kind::Text, each().map(|candidate| settings(&candidate.fit.parameters, 4)))
        .with("aic", "AIC", Kind::Number, each().map(|candidate| candidate.fit.aic()))
        .with("ks_statistic", "KS", Kind::Number, each().map(|candidate| candidate.goodness.ks_statistic))
        .with("anderson_darling", "AD", Kind::Number, each().map(|candidate| candidate.goodness.anderson_darling))
        .with("expected_payout", "Expected payout", Kind::Loss, told.rivals.iter().map(|rival| rival.expected_payout))
        .with("aep_100", "1 in 100 years", Kind::Loss, told.rivals.iter().map(|rival| rival.loss_at_100))
}
