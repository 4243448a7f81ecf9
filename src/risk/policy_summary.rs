//! A cover known only from its policy summary: the largest payout, and how often it starts to pay and pays in full.

use super::{Context, Model, Rivals};
use crate::distribution::{Curve, Detail, Loss};
use crate::findings::{Findings, Kind, Listing, significant};
use crate::keys::{Range, Result, Section};
use crate::pricing::Exposure;

pub(super) fn build(risk: &Section, context: &Context) -> Result<Model> {
    risk.only(&["model", "max_payout", "attachment_return_period", "exhaustion_return_period"])?;
    if risk.optional("max_payout", Range::AMOUNT)? == Some(0.0) {
        return risk.refuse(
            "max_payout",
            "A cover whose largest payout is zero can never pay. Enter the most that it pays in a year.",
        );
    }
    let most = risk.number("max_payout", Range::POSITIVE)?;
    let starts = risk.number("attachment_return_period", Range::RETURN_PERIOD)?;
    let full = risk.number("exhaustion_return_period", Range::RETURN_PERIOD)?;
    if full < starts {
        let message = format!(
            "A cover cannot pay in full (1 year in {full}) more often than it pays at all (1 year in {starts}). Check \
             whether the two are the wrong way round."
        );
        return risk.refuse("exhaustion_return_period", message);
    }
    // The payout's average share of the limit, times the chance of any payout; one when the two periods meet.
    let log_span = (full / starts).ln();
    let expected = most / starts * if log_span > 0.0 { -(-log_span).exp_m1() / log_span } else { 1.0 };
    let loss = Loss { mean: expected, ..Loss::bounded(Curve::through_periods(&[(0.0, starts), (most, full)])) };

    let mut findings = Findings::default();
    let show = |amount: f64| context.style.loss(amount);
    let (least, greatest) = (most / full, most / starts);
    findings.add("expected_payout_least", "Expected payout at least, whatever the shape", Kind::Loss, least);
    findings.add("expected_payout_most", "Expected payout at most, whatever the shape", Kind::Loss, greatest);
    let (first, second) = (significant(starts, 6), significant(full, 6));
    let formula = if log_span > 0.0 {
        format!("(1/{first} − 1/{second}) ÷ log({second}/{first})")
    } else {
        format!("1/{first}")
    };
    findings.work("Expected payout from the summary", format!("{} × {formula} = {}", show(most), show(expected)), "");
    findings
        .assume("Between its two points, the payout is taken to rise in step with the logarithm of the return period.");
    findings.assume(
        "The return periods are the policy summary’s own. They are not checked against any record of disasters.",
    );
    findings.sources.push("The policy summary, as typed.".into());

    let single = |loss: Loss| Exposure::Single { loss, is_total: false };
    let traced = |survival: &dyn Fn(f64) -> f64| {
        single(Loss::bounded(Curve::trace(|x| survival(x / most), &[0.0, most], Detail::Fine)))
    };
    let exposures = vec![
        traced(&|share| 1.0 / (starts + share * (full - starts))),
        single(loss.clone()),
        traced(&|share| (1.0 - share) / starts + share / full),
    ];
    let shapes = [
        "Slowly, in step with the return period",
        "In step with its logarithm (used here)",
        "Quickly, in step with the chance",
    ];
    let note = format!(
        "A summary does not say how the payout climbs. Whatever the shape, the expected payout lies between {} and {}.",
        show(least),
        show(greatest)
    );
    let table = Listing::new("shapes", "If the payout rises differently").noting(note).with(
        "shape",
        "The payout rises",
        Kind::Text,
        shapes,
    );
    let rivals = (log_span > 0.0).then_some(Rivals { table, exposures, equally_likely: true });
    Ok(Model { rivals, ..Model::new(single(loss), findings) }.paying_at_most(most))
}
