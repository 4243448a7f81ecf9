//! Each instrument's cost with the user's rates in it, and what the comparison assumes.

use super::{Appraisal, label};
use crate::appraisal::financing::{Financing, Payer, PricedAt};
use crate::findings::{Findings, Kind, significant};

pub(super) fn describe(appraisal: &Appraisal, financing: &Financing, findings: &mut Findings) {
    let funding = &financing.funding;
    for payer in Payer::own().filter(|payer| funding.offers(*payer)) {
        let tariff = funding.rates.tariff(payer);
        let (standing, used) = (significant(tariff.standing, 4), significant(tariff.when_used, 4));
        findings.work(label(payer), say!("financing-working", standing, used), "");
        if matches!(payer, Payer::Credit | Payer::Borrowing) {
            let called = say!("financing-drawn-cost", instrument = label(payer));
            findings.add(format!("{}_unit_cost", payer.name()), called, Kind::Number, tariff.when_used);
        }
    }

    findings.assume(say!("financing-assume-rates", rate = appraisal.style.percent(funding.rates.discount)));
    if !matches!(financing.plan, Some(Ok(_))) {
        return;
    }
    findings.assume(say!("financing-assume-year"));
    match financing.priced {
        _ if !funding.offers(Payer::Insurance) => {}
        PricedAt::Quote(level) | PricedAt::Farthest(level) => {
            findings.assume(say!("financing-assume-quote", share = appraisal.style.percent(level)))
        }
        PricedAt::Market | PricedAt::MarketInstead => findings.assume(say!("financing-assume-market")),
    }
}
