//! The verdict on a quote and its one caveat, or why there is none.

use super::Appraisal;
use super::quote::verdict_words;
use crate::findings::{Banner, Findings, Strip, Verdict, capitalised};
use crate::risk::Rivals;

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    if appraisal.case.payout.is_beyond_record() {
        beyond_record(appraisal, findings);
    }
    let Some((quote, judged)) = appraisal.quoted() else { return };
    let (style, payout) = (&appraisal.style, &appraisal.case.payout);
    if quote.premium == 0.0 {
        findings.warn("quote-is-zero", say!("views-quote-zero-means"));
    } else if quote.premium >= payout.most() && payout.most() > 0.0 {
        let most = style.loss(payout.most());
        findings.warn("quote-above-limit", say!("views-quote-less-than", most));
    }

    let (Some(verdict), Some([low, typical, high])) = (judged.standing.verdict, appraisal.market) else {
        findings.abstains = true;
        match appraisal.market {
            _ if payout.loss.mean == 0.0 || payout.is_beyond_record() => {}
            None => findings.warn("no-verdict", say!("views-payout-tail-too")),
            Some(_) => findings.warn("no-verdict", say!("verdict-your-bonds-all")),
        }
        return;
    };
    let strip = Strip {
        expected_payout: payout.loss.mean,
        low,
        typical,
        high,
        quote: judged.standing.cost,
        percentile: judged.standing.percentile,
    };
    findings.verdict = Some(banner(appraisal, verdict, strip));

    // The first of these is the caveat that stands beside the verdict.
    open_verdict(appraisal, findings);
    if verdict == Verdict::BelowExpectedPayout && quote.premium > 0.0 {
        findings.qualify_verdict("quote-below-expected-payout", say!("views-quote-under-expected").into(), Vec::new());
    }
    extrapolation(appraisal, findings);
    if judged.standing.cost > quote.premium * 1.001 {
        let cost = style.loss(judged.standing.cost);
        findings.qualify_verdict(
            "reinstatement-premiums",
            say!("verdict-charges-reinstatements-quote", cost),
            Vec::new(),
        );
    }
}

fn banner(appraisal: &Appraisal, verdict: Verdict, strip: Strip) -> Banner {
    let [low, typical, high] = [strip.low, strip.typical, strip.high].map(|amount| appraisal.style.loss(amount));
    let term = appraisal.per_term();
    let range = if appraisal.case.market.is_shipped {
        say!("verdict-prices-sovereign-catastrophe", low, high, term, typical)
    } else {
        say!("verdict-prices-your-bonds", low, high, term, typical)
    };
    let reading = match verdict {
        _ if appraisal.open_verdict.is_some() => "",
        Verdict::BelowExpectedPayout => say!("views-quote-insurer-would"),
        Verdict::BelowMarket => say!("verdict-quote-covers-expected"),
        Verdict::WithinMarket => say!("views-quote-line-them"),
        Verdict::AboveMarket => say!("verdict-quote-unusually-dear"),
    };
    let title = match appraisal.open_verdict.map(|ends| ends.map(verdict_words)) {
        Some([cheapest, dearest]) => say!("verdict-anywhere-from-to", cheapest, dearest),
        None => capitalised(verdict_words(verdict)),
    };
    Banner {
        verdict,
        open: appraisal.open_verdict,
        title,
        meaning: [&range, reading].join(" ").trim_end().into(),
        strip,
        caveat: None,
    }
}

fn open_verdict(appraisal: &Appraisal, findings: &mut Findings) {
    let cause = match (&appraisal.case.risk.rivals, appraisal.doubts.gravest()) {
        _ if appraisal.open_verdict.is_none() => return,
        (_, Some(fault)) => super::doubts::caveat(fault),
        (Some(Rivals::Shapes { .. }), _) => say!("verdict-verdict-depends-how"),
        _ => say!("verdict-record-cannot-pin"),
    };
    findings.qualify_verdict("verdict-uncertain", cause.into(), Vec::new());
}

fn extrapolation(appraisal: &Appraisal, findings: &mut Findings) {
    let (style, (rarest, commonest)) = (&appraisal.style, appraisal.case.market.expected_losses());
    let message = match appraisal.case.payout.expected_loss_rate(appraisal.case.risk.term) {
        Some(own) if (rarest * (1.0 - 1e-9)..=commonest * (1.0 + 1e-9)).contains(&own) => return,
        Some(own) => {
            let [own, rarest, commonest] = [own, rarest, commonest].map(|rate| style.percent(rate));
            say!("verdict-cover-expected-payout", own, rarest, commonest)
        }
        None => say!("bonds-cover-limit-always").into(),
    };
    findings.qualify_verdict("outside-bond-range", message, Vec::new());
}

pub(super) fn beyond_record(appraisal: &Appraisal, findings: &mut Findings) {
    let risk = &appraisal.case.inputs.keys.risk;
    let remedy = (risk.get("model") == "loss-history")
        .then(|| risk.answer(say!("verdict-fit-a-curve"), &["fit", "family"], "best"));
    let message = appraisal.of_evidence(say!("verdict-over-half-cover"), say!("verdict-over-half-above-table"));
    findings.abstains = true;
    findings.warn_first("no-verdict", message, Vec::from_iter(remedy));
}
