//! What the checks on a record add to the headline, and their caveat on the verdict.

use super::Appraisal;
use crate::risk::Fault;

pub(super) fn sentences(appraisal: &Appraisal) -> impl Iterator<Item = String> {
    let swing = appraisal.doubts.swings.first().map(|&(fault, payout)| {
        let mean =
            if payout.is_finite() { appraisal.style.loss(payout) } else { say!("headline-no-finite-amount").into() };
        match fault {
            Fault::Trend => say!("doubts-with-trend", mean),
            Fault::Floor => say!("doubts-with-floor", mean),
            Fault::PartYear => say!("doubts-with-whole-years", mean),
            Fault::Family => say!("doubts-with-other-curves", mean),
        }
    });
    let families = appraisal.doubts.families.as_ref().map(|span| span.shown(&appraisal.style));
    swing.into_iter().chain(families.map(|[low, high]| say!("doubts-family-range", low, high)))
}

pub(super) fn caveat(fault: Fault) -> &'static str {
    match fault {
        Fault::Trend => say!("doubts-caveat-trend"),
        Fault::Floor => say!("doubts-caveat-floor"),
        Fault::PartYear => say!("doubts-caveat-part-year"),
        Fault::Family => say!("doubts-caveat-family"),
    }
}
