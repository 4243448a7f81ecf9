//! The other readings of the evidence, each with its price.

use super::Appraisal;
use super::quote::verdict_words;
use crate::findings::{Findings, Kind, Listing, Topic, settings};

use crate::risk::{Account, Candidate, Rivals};

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    appraisal.doubts.families.describe(&appraisal.style, findings);
    findings.tables.extend(appraisal.case.risk.rivals.as_ref().map(|rivals| match rivals {
        Rivals::Shapes { least, greatest, .. } => shapes(appraisal, *least, *greatest),
        Rivals::Families(candidates) => families(appraisal, candidates),
    }));
}

fn shapes(appraisal: &Appraisal, least: f64, greatest: f64) -> Listing {
    let (least, greatest) = (appraisal.style.loss(least), appraisal.style.loss(greatest));
    let shapes =
        [say!("rivals-slowly-step-return"), say!("rivals-step-logarithm-used"), say!("rivals-quickly-step-chance")];
    let each = || appraisal.rivals.iter();
    let table = Listing::new("shapes", say!("rivals-if-payout-rises"))
        .about(Topic::Doubt)
        .noting(say!("rivals-summary-does-say", least, greatest))
        .with("shape", say!("rivals-the-payout-rises"), Kind::Text, shapes)
        .with(
            "expected_payout",
            say!("headline-expected-payout-2"),
            Kind::Loss,
            each().map(|rival| rival.expected_payout),
        );
    let Some(quote) = &appraisal.case.quote else { return table };
    table
        .with(
            "quote_multiple",
            say!("bonds-multiple"),
            Kind::Multiple,
            each().map(|rival| Some(quote.premium / rival.expected_payout?)),
        )
        .with(
            "verdict",
            say!("rivals-the-quote-is"),
            Kind::Text,
            each().map(|rival| rival.verdict.map_or("", verdict_words)),
        )
}

fn families(appraisal: &Appraisal, candidates: &[Candidate]) -> Listing {
    let title = |candidate: &Candidate| {
        let family = candidate.family.title();
        if candidate.is_chosen {
            say!("rivals-used-here", family)
        } else if candidate.fit.at_boundary {
            say!("rivals-at-its-limit", family)
        } else {
            family.into()
        }
    };
    let each = || candidates.iter();
    let table = Listing::new("candidates", say!("rivals-other-families-best"))
        .about(Topic::Doubt)
        .noting(say!("rivals-lower-aic-better"))
        .with("title", say!("rivals-family"), Kind::Text, each().map(title))
        .with("family", "", Kind::Text, each().map(|candidate| candidate.family.name()))
        .with("parameters", "", Kind::Text, each().map(|candidate| settings(&candidate.fit.parameters, 4)))
        .with("aic", say!("rivals-aic"), Kind::Number, each().map(|candidate| candidate.fit.aic()))
        .with("ks_statistic", say!("rivals-ks"), Kind::Number, each().map(|candidate| candidate.goodness.ks_statistic))
        .with(
            "anderson_darling",
            say!("rivals-ad"),
            Kind::Number,
            each().map(|candidate| candidate.goodness.anderson_darling),
        )
        .with(
            "expected_payout",
            say!("headline-expected-payout-2"),
            Kind::Loss,
            appraisal.rivals.iter().map(|rival| rival.expected_payout),
        )
        .with(
            "aep_100",
            say!("rivals-1-100-years"),
            Kind::Loss,
            appraisal.rivals.iter().map(|rival| rival.loss_at_100),
        );
    let Some(quote) = &appraisal.case.quote else { return table };
    let multiples = appraisal.rivals.iter().map(|rival| Some(quote.premium / rival.expected_payout?));
    table.with("quote_multiple", say!("bonds-multiple"), Kind::Multiple, multiples)
}
