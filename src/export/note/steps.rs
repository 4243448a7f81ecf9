//! What to do next.

use crate::findings::{Banner, Findings, Lead, Style, Verdict};

pub(super) fn next(findings: &Findings) -> Vec<String> {
    let answers = |lead: &Option<Lead>| lead.as_ref().is_some_and(|lead| lead.is_answered);

    let no_good_offer = findings.warnings.iter().any(|warning| warning.code == "no-good-offer");
    let mut steps = Vec::from_iter(findings.verdict.as_ref().map(|banner| on_verdict(banner, &findings.style)));
    let others = [
        (findings.abstains, say!("note-step-no-verdict")),
        (no_good_offer, say!("note-step-no-good-offer")),
        (answers(&findings.best_offer) && !no_good_offer, say!("note-step-offers")),
        (answers(&findings.design), say!("note-step-design")),
        (findings.financing.as_ref().is_some_and(|advice| advice.is_answered), say!("note-step-financing")),
    ];
    steps.extend(others.into_iter().filter(|(applies, _)| *applies).map(|(_, step)| step.to_owned()));
    if steps.is_empty() {
        steps.push(say!("note-step-get-quotes").into());
    }

    steps.extend(super::contents::is_about_cover(findings).then(|| say!("note-step-questions").into()));
    steps.push(say!("note-step-actuary").into());
    steps
}

fn on_verdict(banner: &Banner, style: &Style) -> String {
    let typical = style.loss(banner.strip.typical);
    match banner.verdict {
        _ if banner.open.is_some_and(|[_, dearest]| dearest < Verdict::AboveMarket) => {
            say!("note-step-open-not-dear").into()
        }
        _ if banner.open.is_some() => say!("note-step-open").into(),
        Verdict::BelowExpectedPayout => say!("note-step-below-expected").into(),
        Verdict::BelowMarket => say!("note-step-below").into(),
        Verdict::WithinMarket if banner.strip.quote > banner.strip.typical => say!("note-step-within-dear", typical),
        Verdict::WithinMarket => say!("note-step-within").into(),
        Verdict::AboveMarket => say!("note-step-above", typical),
    }
}
