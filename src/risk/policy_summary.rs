//! A cover known only from its policy summary: the largest payout, and how often it starts to pay and pays in full.

use super::assessment::{Account, Assessment, Context, Group, Model, Rivals, examples};
use crate::distribution::{Curve, Detail, Loss};
use crate::findings::{Findings, Kind, Style, significant};
use crate::keys::{Result, Section, keys};
use crate::pricing::Exposure;

pub(super) const MODEL: Model =
    Model { keys: Keys::block, assess, examples: examples!("quote"), group: (Group::Start, 0), per_unit: false };

keys! {
    struct Keys = "policy-summary", model = "policy-summary" {
        max_payout: f64 = amount().positive(),
        attachment_return_period: f64 = return_period(),
        exhaustion_return_period: f64 = return_period(),
    }
}

#[derive(Clone, Copy)]
struct Summary {
    most: f64,
    /// Return periods.
    starts: f64,
    full: f64,
}

fn read(risk: &Section) -> Result<Summary> {
    if risk.get("max_payout").as_f64() == Some(0.0) {
        return risk.refuse("max_payout", say!("policy-summary-cover-whose-largest"));
    }
    let Keys { max_payout: most, attachment_return_period: starts, exhaustion_return_period: full, .. } =
        Keys::read(risk)?;
    if full < starts {
        return risk.refuse("exhaustion_return_period", say!("policy-summary-cover-cannot-pay", full, starts));
    }
    Ok(Summary { most, starts, full })
}

impl Summary {
    fn expected(self) -> f64 {
        // The payout's average share of the limit, given any payout; one when the two periods meet.
        let log_span = (self.full / self.starts).ln();
        self.most / self.starts * if log_span > 0.0 { -(-log_span).exp_m1() / log_span } else { 1.0 }
    }

    /// The least and the greatest expected payout that any way of rising gives.
    fn bounds(self) -> (f64, f64) {
        (self.most / self.full, self.most / self.starts)
    }
}

fn assess(risk: &Section, _: &Context) -> Result<Assessment> {
    let summary = read(risk)?;
    let Summary { most, starts, full } = summary;
    let single = |loss: Loss| Exposure::Single { loss, is_total: false };
    let curve = Curve::through_periods(&[(0.0, starts), (most, full)]);
    let exposure = single(Loss { mean: summary.expected(), ..Loss::bounded(curve) });

    let traced = |survival: &dyn Fn(f64) -> f64| {
        single(Loss::bounded(Curve::trace(|x| survival(x / most), &[0.0, most], Detail::Fine)))
    };
    let exposures = vec![
        traced(&|share| 1.0 / (starts + share * (full - starts))),
        exposure.clone(),
        traced(&|share| (1.0 - share) / starts + share / full),
    ];
    let (least, greatest) = summary.bounds();
    let rivals = (full > starts).then_some(Rivals::Shapes { exposures, least, greatest });
    Ok(Assessment { rivals, ..Assessment::new(exposure, summary) }.paying_at_most(most))
}

impl Account for Summary {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        let (least, greatest) = self.bounds();
        findings.add("expected_payout_least", say!("policy-summary-expected-payout-least"), Kind::Loss, least);
        findings.add("expected_payout_most", say!("policy-summary-expected-payout-most"), Kind::Loss, greatest);

        let (first, second) = (significant(self.starts, 6), significant(self.full, 6));
        let share = if self.full > self.starts {
            format!("(1/{first} − 1/{second}) ÷ log({second}/{first})")
        } else {
            format!("1/{first}")
        };
        let (most, expected) = (style.loss(self.most), style.loss(self.expected()));
        findings.work(say!("policy-summary-expected-payout-from"), format!("{most} × {share} = {expected}"), "");
        findings.assume(say!("policy-summary-between-two-points"));
        findings.assume(say!("policy-summary-return-periods-policy"));
        findings.sources.push(say!("policy-summary-policy-summary-typed").into());
    }
}
