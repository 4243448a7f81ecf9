//! What every model that fits a curve reports: the parameters, and the diagnostic charts.

use super::assessment::Account;
use super::families::Fits;
use crate::findings::{Axis, Chart, Findings, Kind, Mark, Style};
use crate::fit::{Family, Fit, Goodness};
use crate::numeric::spaced;

/// What a fitted sample's values are.
#[derive(Clone, Copy)]
pub(super) enum Measured {
    Loss,
    WorstLoss,
    Index,
    HighestWind,
}

/// A fitted sample.
pub(super) struct Fitted {
    pub sorted: Vec<f64>,
    pub fit: Fit,
    pub goodness: Goodness,
    /// `None` for the largest of Poisson-many Weibull losses.
    family: Option<Family>,
    is_best: bool,
    /// How many values of the sample come in a year.
    per_year: f64,
    measured: Measured,
}

impl Account for Fitted {
    fn describe(&self, _: &Style, findings: &mut Findings) {
        let (fit, count) = (&self.fit, self.sorted.len());
        for (key, value) in &fit.parameters {
            let name = crate::findings::parameter_name(key);
            findings.add(format!("fit_{key}"), say!("fitting-fitted", name), Kind::Number, *value);
        }
        findings.add("fit_log_likelihood", say!("fitting-log-likelihood"), Kind::Number, fit.log_likelihood);
        findings.add("fit_points", say!("fitting-values-fitted"), Kind::Count, count as f64);
        findings.add(
            "ks_statistic",
            say!("fitting-kolmogorov-smirnov-statistic"),
            Kind::Number,
            self.goodness.ks_statistic,
        );
        if !fit.parameters.is_empty() {
            let family = self.family.map_or(say!("fitting-largest-poisson-many"), Family::title);
            let settings = crate::findings::settings(&fit.parameters, 4);
            findings.work(
                say!("fitting-fitted-curve"),
                format!("{family}, {settings}"),
                say!("fitting-maximum-likelihood-values", count),
            );
        }

        if let Some(family) = self.family.filter(|_| self.is_best) {
            findings.assume(say!("families-best-is", family = family.title()));
        }
        if fit.at_boundary {
            findings.warn("fit-at-boundary", say!("fitting-best-fit-lies"));
        }
        if self.goodness.is_poor() {
            let advice =
                if self.family.is_some() { say!("fitting-try-another") } else { say!("fitting-look-at-charts") };
            findings.warn("poor-fit", say!("fitting-curve-does-match", advice));
        }
        if count < 15 && !fit.parameters.is_empty() {
            findings.warn("few-points", say!("fitting-curve-rests-only", count));
        }
        findings.charts.extend(
            [self.return_levels(), self.quantiles(), self.mean_excess()]
                .map(|chart| chart.in_group(say!("fitting-how-well-curve"))),
        );
    }
}

impl Fitted {
    pub fn new(sorted: Vec<f64>, fit: Fit, per_year: f64, measured: Measured) -> Self {
        let goodness = Goodness::of(&sorted, fit.distribution.as_ref());
        Self { goodness, sorted, fit, family: None, is_best: false, per_year, measured }
    }

    pub fn of(fits: &Fits, per_year: f64, measured: Measured) -> Self {
        let fitted = Self::new(fits.sorted.clone(), fits.fit().clone(), per_year, measured);
        Self { family: Some(fits.family()), is_best: fits.is_best, ..fitted }
    }

    fn kind(&self) -> Kind {
        if matches!(self.measured, Measured::Loss | Measured::WorstLoss) { Kind::Loss } else { Kind::Number }
    }

    /// An axis of the values: as they are, as the curve has them, and as recorded.
    fn axes(&self) -> [Axis; 3] {
        let labels = match self.measured {
            Measured::Loss => [say!("annual-maximum-loss"), say!("fitting-curve-loss"), say!("fitting-recorded-loss")],
            Measured::WorstLoss => {
                [say!("fitting-worst-loss"), say!("fitting-curve-worst-loss"), say!("fitting-recorded-worst-loss")]
            }
            Measured::Index => {
                [say!("claims-history-index"), say!("fitting-curve-index"), say!("fitting-recorded-index")]
            }
            Measured::HighestWind => [
                say!("fitting-highest-wind"),
                say!("fitting-curve-highest-wind"),
                say!("fitting-recorded-highest-wind"),
            ],
        };
        labels.map(|label| Axis::new(label, self.kind()).tight())
    }

    /// Up to about 150 ranks counted from the largest, all of the largest among them, with their plotting positions.
    fn ranks(&self) -> impl Iterator<Item = (usize, f64, f64)> + Clone {
        let count = self.sorted.len();
        let ranks = std::iter::successors(Some(1), move |rank| Some(rank + (rank / 25).max(1)))
            .take_while(move |rank| *rank <= count);
        ranks.map(move |rank| (rank, self.sorted[count - rank], rank as f64 / (count + 1) as f64))
    }

    fn return_levels(&self) -> Chart {
        let least_chance = (0.1 / self.sorted.len() as f64).min(0.005 / self.per_year);
        let period = |chance: f64| 1.0 / (chance * self.per_year);
        let line = spaced(0.98_f64.ln(), least_chance.ln(), 60)
            .map(f64::exp)
            .map(|chance| (period(chance), self.fit.distribution.at_chance(chance)));
        Chart::new(
            "return_levels",
            say!("fitting-return-levels"),
            Axis::new(say!("fitting-years-between-values"), Kind::Count).log(),
            self.axes()[0].clone(),
        )
        .noting(say!("fitting-curve-should-follow"))
        .with(say!("fitting-curve"), Mark::Line, 0, line)
        .with(
            say!("fitting-record"),
            Mark::Dots,
            1,
            self.ranks().map(|(_, value, chance)| (period(chance), value)),
        )
    }

    fn quantiles(&self) -> Chart {
        let points: Vec<(f64, f64)> =
            self.ranks().map(|(_, value, chance)| (self.fit.distribution.at_chance(chance), value)).collect();
        let ends = [points[points.len() - 1].0, points[0].0].map(|end| (end, end));
        let [_, fitted, recorded] = self.axes();
        Chart::new("qq", say!("fitting-record-against-curve"), fitted, recorded)
            .noting(say!("fitting-dots-near-line"))
            .with(say!("fitting-perfect-fit"), Mark::Dashed, 0, ends)
            .with(say!("fitting-record"), Mark::Dots, 1, points)
    }

    fn mean_excess(&self) -> Chart {
        let above = |rank: usize| &self.sorted[self.sorted.len() + 1 - rank..];
        let points =
            self.ranks().skip(3).map(|(rank, value, _)| (value, crate::numeric::statistics::mean(above(rank)) - value));
        Chart::new(
            "mean_excess",
            say!("fitting-mean-excess"),
            Axis::new(say!("annual-maximum-threshold"), self.kind()).tight(),
            Axis::new(say!("fitting-average-amount-above"), self.kind()),
        )
        .noting(say!("fitting-where-rises-straight"))
        .with(say!("fitting-record"), Mark::Dots, 1, points)
    }
}
