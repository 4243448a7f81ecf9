//! Faults in a loss record that would move its price, each with its remedies and the risk as it would be mended.

use super::declared::Keys;
use super::fitted::{Recipe, Sample};
use super::history::History;
use super::part_year::End;
use crate::findings::{Findings, Style};
use crate::fit::{Family, fit};
use crate::keys::{Answer, Range};
use crate::pricing::Exposure;
use crate::risk::assessment::Account;
use crate::risk::evidence::{Cause, Rival};
use crate::risk::trend::{self, Line};
use serde_json::json;

/// The gain in log-likelihood from a floor at the smallest loss that few complete records reach.
const FLOOR_GAIN: f64 = 3.5;

/// The lines through a record's whole years, before any trend is applied.
pub(super) struct Lines {
    pub sizes: Option<Line>,
    pub counts: Option<Line>,
}

impl Lines {
    pub fn of(history: &History, unfinished: &[(End, i32)]) -> Self {
        let whole = whole_years(history, unfinished.iter().map(|end| end.1));
        if !whole.has_events {
            let totals = whole.years.iter().copied().zip(whole.by_year().into_iter().map(|year| year.1));
            return Self { sizes: Line::of_sizes(totals), counts: None };
        }
        let (years, counts) = whole.all_events();
        Self { sizes: Line::of_sizes(whole.dated()), counts: Line::of_counts(&years, &counts) }
    }
}

pub(super) struct Checks {
    size_trend: Option<trend::InSizes>,
    /// The yearly growth, with its remedies.
    count_trend: Option<(f64, Vec<Answer>)>,
    floor: Option<(f64, Answer)>,
    part_years: Vec<(End, i32, Answer)>,
}

impl Checks {
    /// `sample` is what was fitted, if anything was.
    pub fn of(
        keys: &Keys,
        (history, lines): (&History, &Lines),
        unfinished: &[(End, i32)],
        sample: Option<&Sample>,
        style: &Style,
    ) -> Self {
        let answer = |label: String, key: &str, value: f64| keys.keys.answer(label, &[key], value);
        let size_remedies = |growth: f64| {
            let (mut found, table) = (trend::InSizes::new(growth, &keys.keys, style), json!({ "table": {} }));
            found
                .remedies
                .extend(keys.adjust.is_none().then(|| keys.keys.answer(say!("checks-adjust"), &["adjust"], table)));
            found
        };
        let count_remedies = |growth: f64| {
            let (percent, from) = (style.percent(growth), history.years[history.years.len() / 2]);
            let entered = match keys.fit {
                Some(_) => answer(say!("checks-enter-count-trend", percent), "frequency_trend", growth),
                None => keys.keys.answer(say!("checks-fit-for-count-trend"), &["fit"], json!({ "family": "best" })),
            };
            (growth, vec![entered, keys.keys.answer(say!("loss-history-start-in", from), &["first_year"], from)])
        };
        let fit_above = |floor: f64| {
            (floor, keys.keys.answer(say!("checks-fit-above", floor = style.loss(floor)), &["fit", "threshold"], floor))
        };
        let leave_out = |&(end, year): &(End, i32)| {
            let (key, next) = if end == End::First { ("first_year", year + 1) } else { ("last_year", year - 1) };
            (end, year, keys.keys.answer(say!("checks-leave-out", year), &[key], next))
        };

        let found = |line: &Option<Line>, entered: f64| line.as_ref().filter(|_| entered == 0.0).and_then(Line::growth);
        Self {
            size_trend: found(&lines.sizes, keys.size_trend).map(size_remedies),
            count_trend: found(&lines.counts, keys.frequency_trend).map(count_remedies),
            floor: sample.filter(|_| history.has_events).and_then(floor).map(fit_above),
            part_years: unfinished.iter().map(leave_out).collect(),
        }
    }

    /// `recipe` is how the record was fitted, if it was.
    pub fn rivals(&self, history: &History, recipe: Option<Recipe>) -> Vec<Rival> {
        let exposure = |history: &History, recipe: Option<Recipe>| match recipe {
            Some(recipe) => recipe.exposure(history),
            None => Some(Exposure::Years { record: history.record(), has_events: history.has_events }),
        };
        let trended = || {
            let (mut history, last) = (history.clone(), history.last());
            let growth = self.size_trend.as_ref().map_or(0.0, |trend| trend.growth);
            history.scale(|year| (1.0 + growth).powi(last - year));
            let recipe = match self.count_trend {
                Some((count_trend, _)) => Some(Recipe { count_trend, ..recipe.unwrap_or_default() }),
                None => recipe,
            };
            history.events.iter().all(|event| Range::AMOUNT.holds(event.1)).then(|| exposure(&history, recipe))?
        };
        let above = |&(threshold, _): &(f64, Answer)| Recipe { threshold, ..recipe? }.exposure(history);
        let shortened = || exposure(&whole_years(history, self.part_years.iter().map(|end| end.1)), recipe);

        let mended = [
            (Cause::Trend, (self.size_trend.is_some() || self.count_trend.is_some()).then(trended).flatten()),
            (Cause::Floor, self.floor.as_ref().and_then(above)),
            (Cause::PartYear, (!self.part_years.is_empty()).then(shortened).flatten()),
        ];
        mended.into_iter().filter_map(|(cause, exposure)| Some(Rival::new(cause, exposure?))).collect()
    }
}

fn whole_years(history: &History, unfinished: impl Iterator<Item = i32> + Clone) -> History {
    let whole =
        |years: &[i32]| years.iter().copied().filter(|year| unfinished.clone().all(|end| end != *year)).collect();
    let kept = History::new(whole(&history.years), &history.dated().collect::<Vec<_>>());
    History { has_events: history.has_events, unvalued: whole(&history.unvalued), ..kept }
}

/// A round amount at which the fitted losses stop short, though the curve goes on below it.
///
/// A curve that starts at its highest, such as the exponential, gains from a floor wherever small losses are merely
/// rare. So the lognormal, which allows for that, must gain too.
fn floor(sample: &Sample) -> Option<f64> {
    let (fits, threshold) = (sample.fits.as_ref().filter(|_| !sample.has_small_losses())?, sample.threshold);
    let smallest = fits.sorted[0];
    let gains = |family: Family| {
        let likelihood = |floor: f64| Some(fit(family, &fits.sorted, Some(floor)).ok()?.log_likelihood);
        likelihood(smallest * (1.0 - 1e-9))
            .zip(likelihood(threshold))
            .is_some_and(|(with, without)| with - without > FLOOR_GAIN)
    };

    let step = 10_f64.powf((smallest * (1.0 + 1e-9)).log10().floor() - 1.0);
    let floor: f64 = format!("{:.1e}", (smallest / step + 1e-6).floor() * step).parse().ok()?;
    (floor > threshold && gains(Family::Lognormal) && gains(fits.family())).then_some(floor)
}

impl Account for Checks {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        self.size_trend.describe(style, findings);
        if let Some((growth, remedies)) = &self.count_trend {
            let percent = style.percent(growth.abs());
            let message =
                if *growth > 0.0 { say!("checks-counts-rise", percent) } else { say!("checks-counts-fall", percent) };
            findings.warn_with("trend-in-losses", message, remedies.clone());
        }

        if let Some((floor, remedy)) = &self.floor {
            findings.warn_with(
                "reporting-threshold",
                say!("checks-floor", floor = style.loss(*floor)),
                vec![remedy.clone()],
            );
        }
        for &(end, year, ref remedy) in &self.part_years {
            let message =
                if end == End::First { say!("checks-starts-late", year) } else { say!("checks-stops-early", year) };
            findings.warn_with("part-year", message, vec![remedy.clone()]);
        }
    }
}
