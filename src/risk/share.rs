//! The government's share of every loss.

use super::assessment::{Account, Assessment, Rivals};
use super::resampling::{Resampler, Source, Taker};
use crate::distribution::Ranks;
use crate::findings::{Findings, Style};
use crate::pricing::{Exposure, Outcomes};

enum Share {
    /// The share, and the expected loss before it.
    Taken(f64, f64),
    /// The model gives payouts, not losses.
    Unused,
}

/// A pool's members have each taken their share already, before their own covers.
pub(super) fn applied(mut risk: Assessment, share: f64) -> Assessment {
    if share == 1.0 || matches!(risk.outcomes.exposure, Exposure::Pool { .. }) {
        return risk;
    }
    if risk.outcomes.largest_payout.is_some() {
        return Assessment { account: Box::new((risk.account, Share::Unused)), ..risk };
    }

    let take = |outcomes: &mut Outcomes| {
        let periods = outcomes.periods;
        *outcomes = Outcomes::new(scaled(outcomes.exposure.clone(), share)).known_between(periods);
    };
    take(&mut risk.outcomes);
    if let Some(Rivals::Families(candidates)) = &mut risk.rivals {
        candidates.iter_mut().for_each(|candidate| take(&mut candidate.outcomes));
    }
    risk.doubts.iter_mut().for_each(|doubt| doubt.exposure = scaled(doubt.exposure.clone(), share));

    let observed = risk.observed.map(|Ranks { points, loss }| Ranks {
        points: points.into_iter().map(|(period, loss)| (period, loss * share)).collect(),
        loss: loss.scaled(share),
    });
    let account = Box::new((risk.account, Share::Taken(share, risk.outcomes.gross().loss.mean / share)));
    Assessment { observed, account, resampler: risk.resampler.map(|resampler| resampled(resampler, share)), ..risk }
}

fn scaled(exposure: Exposure, share: f64) -> Exposure {
    match exposure {
        Exposure::Single { loss, is_total } => Exposure::Single { loss: loss.scaled(share), is_total },
        Exposure::Compound { count, size } => Exposure::Compound { count, size: size.scaled(share) },
        Exposure::Years { record, has_events } => Exposure::Years { record: record.scaled(share), has_events },
        Exposure::Sites(mut sites) => {
            sites.places.iter_mut().flatten().for_each(|term| term.scale *= share);
            Exposure::Sites(sites)
        }
        pool @ Exposure::Pool { .. } => pool,
    }
}

fn resampled(resampler: Resampler, share: f64) -> Resampler {
    let source = match resampler.source {
        Source::Record(mut years) => {
            years.record = years.record.scaled(share);
            Source::Record(years)
        }
        Source::Risks(draw) => Source::Risks(Box::new(move |sampling, take: Taker| {
            draw(sampling, &mut |parameters, exposure| take(parameters, scaled(exposure, share)));
        })),
    };
    Resampler { source, ..resampler }
}

impl Account for Share {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        let Self::Taken(share, whole) = *self else {
            return findings.warn("share-unused", say!("share-unused"));
        };
        let percent = style.percent(share);
        findings.assume(say!("share-taken", percent));
        if whole.is_finite() {
            let formula = format!("{} × {percent} = {}", style.loss(whole), style.loss(whole * share));
            findings.work(say!("share-expected-loss"), formula, "");
        }
    }
}
