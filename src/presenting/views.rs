//! How a quote looks to the government and to the donor.

use super::{Appraisal, market};
use crate::appraisal::{Judgement, Quote};
use crate::findings::{Findings, Kind, Line, significant};

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    let Some((quote, judged)) = appraisal.quoted().filter(|(_, judged)| judged.standing.verdict.is_some()) else {
        return;
    };
    let (own, given) = (judged.standing.cost * (1.0 - quote.donor_share), judged.standing.cost * quote.donor_share);
    findings.views.push(government(appraisal, own));
    findings.views.extend((given > 0.0).then(|| donor(appraisal, own, given)));
    findings.views.push(horizon(appraisal, quote, judged));
    findings.views.push(market::yardstick(appraisal));
}

fn government(appraisal: &Appraisal, own: f64) -> Line {
    let (style, mean, term) = (&appraisal.style, appraisal.case.payout.loss.mean, appraisal.per_term());
    let balance = if own <= mean { say!("views-average-gets-back") } else { say!("views-average-pays-more") };
    let (multiple, own, mean) = (style.show(Kind::Multiple, own / mean), style.loss(own), style.loss(mean));
    Line::new(
        say!("views-for-the-government"),
        say!("views-pays-expected-payout-multiple", own, term, mean, multiple, balance),
        "",
    )
}

fn donor(appraisal: &Appraisal, own: f64, given: f64) -> Line {
    let (style, mean, term) = (&appraisal.style, appraisal.case.payout.loss.mean, appraisal.per_term());
    let (gain, margin) = (style.loss(mean - own), style.loss(own + given - mean));
    let outcome = match () {
        () if own + given <= mean => say!("views-all-comes-back").into(),
        () if mean > own => say!("views-average-reaches-government-payouts", gain, margin),
        () => say!("views-average-all-goes-towards", margin),
    };
    let given = style.loss(given);
    Line::new(say!("views-for-the-donor"), say!("views-it-pays-2", given, term, outcome), "")
}

fn horizon(appraisal: &Appraisal, quote: &Quote, judged: &Judgement) -> Line {
    let (nothing, paid) =
        (appraisal.style.show(Kind::Percent, judged.chance_of_nothing), appraisal.style.loss(judged.paid));
    let text = if quote.donor_share * judged.standing.cost > 0.0 {
        say!("views-chance-receiving-nothing-premiums", nothing, paid)
    } else {
        say!("views-chance-receiving-nothing-premiums-paid", nothing, paid)
    };
    let years = significant(quote.horizon, 4);
    Line::new(
        if quote.horizon == 1.0 { say!("views-over-one-year").into() } else { say!("headline-over-years", years) },
        text,
        "",
    )
}
