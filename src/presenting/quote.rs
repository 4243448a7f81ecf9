//! A quote's figures.

use super::Appraisal;
use crate::findings::{Findings, Kind, significant};

pub(super) fn describe(appraisal: &Appraisal, findings: &mut Findings) {
    let Some((quote, figures)) = appraisal.cover.premium.as_ref().zip(appraisal.quote.as_ref()) else { return };
    let (standing, cost) = (appraisal.cover.standing(), appraisal.cover.for_programs().cost);
    findings.has_quote = true;
    findings.add("quote", say!("quote-quote"), Kind::Loss, quote.amount);
    findings.add("quote_multiple", say!("quote-quote-multiple"), Kind::Multiple, figures.multiple);
    findings.add("government_multiple", say!("quote-government-multiple"), Kind::Multiple, figures.government_multiple);
    findings.add("rate_on_line", say!("quote-rate-on-line"), Kind::Percent, figures.rate_on_line);
    findings.add("implied_sd_loading", say!("quote-implied-standard-deviation"), Kind::Number, figures.sd_loading);
    findings.add("implied_wang_shift", say!("quote-implied-wang-shift"), Kind::Number, figures.wang_shift);
    findings.add(
        "market_percentile",
        say!("quote-quote-place-among"),
        Kind::Percent,
        standing.and_then(|it| it.percentile()),
    );
    findings.add(
        "dear_probability",
        say!("quote-dear-probability"),
        Kind::Percent,
        standing.and_then(|it| it.chance_dear),
    );
    findings.add("never_dear_premium", say!("quote-never-dear-premium"), Kind::Loss, standing.map(|it| it.never_dear));
    if cost > Some(quote.amount) {
        findings.add("quote_with_reinstatements", say!("quote-quote-expected-reinstatement"), Kind::Loss, cost);
    }
    findings.add("no_payout_probability", say!("quote-chance-nothing-over"), Kind::Percent, figures.chance_of_nothing);
    findings.add("premiums_over_horizon", say!("quote-premiums-paid-over"), Kind::Loss, figures.paid);

    if let Some((priced, multiple)) = appraisal.cover.priced().zip(figures.multiple) {
        let (style, mean) = (&appraisal.style, priced.estimate.mean());
        let division = format!("{} ÷ {} = {}", style.loss(quote.amount), style.loss(mean), significant(multiple, 3));
        findings.work(say!("quote-quote-multiple"), division, "");
    }
}
