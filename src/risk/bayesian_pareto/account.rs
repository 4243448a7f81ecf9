//! The tables of areas and of premiums for each house, and the charts of one area.

use super::posterior::Posterior;
use super::results::{Assessed, Loadings};
use crate::distribution::family::{Continuous, Gamma};
use crate::findings::{Axis, Chart, Findings, Kind, Line, Listing, Mark, Style, significant};
use crate::numeric::spaced;
use crate::risk::assessment::Account;

/// The ranked chart has room for this many areas.
const CHARTED: usize = 60;

pub(super) struct Areas {
    pub all: Vec<Assessed>,
    pub premiums: Vec<[Option<f64>; 4]>,
    /// The one that is priced, if they are not all added.
    pub chosen: Option<usize>,
    pub prior: Gamma,
    pub loadings: Loadings,
    /// How many floods were simulated in each, and from which seed.
    pub simulation: Option<(f64, u64)>,
}

/// The name and the label of each of an area's premiums.
fn methods() -> [(&'static str, &'static str); 4] {
    [
        ("premium_expected", "Prior damage, no loading"),
        ("premium_sd", "Paper’s SD loading"),
        ("premium_variance", "Paper’s variance loading"),
        ("premium_sd_annual", "Loading on the yearly SD"),
    ]
}

impl Areas {
    fn named(&self, name: &str, title: &str) -> Listing {
        Listing::new(name, title).with("area", "Area", Kind::Text, self.all.iter().map(|one| one.area.name.as_str()))
    }

    fn with_premiums(&self, mut table: Listing, are_shown: bool) -> Listing {
        for (which, (name, label)) in methods().into_iter().enumerate() {
            table = table.with(
                name,
                if are_shown { label } else { "" },
                Kind::Cash,
                self.premiums.iter().map(|premiums| premiums[which]),
            );
        }
        table
    }

    fn damages(&self) -> Listing {
        let each = |of: fn(&Assessed) -> f64| self.all.iter().map(of);
        let conjugate = |of: fn(Gamma) -> f64| self.all.iter().map(move |one| one.posterior.conjugate().map(of));
        let table = self
            .named("areas", "Damage given a flood, by area")
            .with("minimum", "Least", Kind::Money, each(|one| one.area.minimum))
            .with("maximum", "Greatest", Kind::Money, each(|one| one.area.maximum))
            .with("posterior_shape", "", Kind::Number, conjugate(|gamma| gamma.shape))
            .with("posterior_scale", "", Kind::Number, conjugate(|gamma| gamma.scale))
            .with("tail_shape", "Tail shape", Kind::Number, each(|one| one.shape))
            .with("mean", "Mean", Kind::Money, each(|one| one.moments[0]))
            .with("sd", "SD", Kind::Money, each(|one| one.moments[1]))
            .with("skewness", "Skewness", Kind::Number, each(|one| one.moments[2]))
            .with("kurtosis", "Kurtosis", Kind::Number, each(|one| one.moments[3]))
            .with("median", "Median", Kind::Money, each(|one| one.damage.at_chance(0.5)))
            .with("p97_5", "97.5%", Kind::Money, each(|one| one.damage.at_chance(0.025)));
        let table = self.with_premiums(table, false);
        let Some((draws, _)) = self.simulation else { return table };

        let simulated = || self.all.iter().filter_map(|one| one.simulated);
        let sd_errors = self.all.iter().map(|one| one.moments[1] * ((one.moments[3] - 1.0) / draws).sqrt() / 2.0);
        table
            .with("simulated_mean", "Simulated mean", Kind::Money, simulated().map(|area| area.0))
            .with(
                "simulated_mean_error",
                "Its standard error",
                Kind::Money,
                simulated().map(|area| area.1 / draws.sqrt()),
            )
            .with("simulated_sd", "Simulated SD", Kind::Money, simulated().map(|area| area.1))
            .with("simulated_sd_error", "Its standard error", Kind::Money, sd_errors)
    }

    fn describe_houses(&self, focus: usize, style: &Style, findings: &mut Findings) {
        let one = &self.all[focus];
        let ([_, Some(paper), _, Some(annual)], Some(houses)) = (self.premiums[focus], one.area.houses) else { return };
        let (area, q, loading, share) =
            (&one.area.name, significant(one.area.chance, 4), self.loadings.sd, self.loadings.household_share);
        let [mean, sd] = [one.moments[0], one.moments[1]].map(|amount| style.show(Kind::Money, amount));
        let (times, houses) = (annual / paper, significant(houses, 12));
        let [paper, annual] = [paper, annual].map(|amount| style.show(Kind::Cash, amount));

        let split = format!("× {share} ÷ {houses} houses");
        findings.work(
            "Per house, the paper’s loading",
            format!("{q} × ({mean} + {loading} × {sd}) {split} = {paper}"),
            "",
        );
        let formula =
            format!("({q} × {mean} + {loading} × √({q} × ({sd})² + {q} × (1 − {q}) × ({mean})²)) {split} = {annual}");
        findings.work("Per house, loading on the yearly SD", formula, "");
        findings.key_figures.push(Line::new(
            "Per house: paper’s loading",
            &paper,
            format!("Area {area}, on the SD given a flood"),
        ));
        findings.key_figures.push(Line::new(
            "Per house: yearly loading",
            &annual,
            format!("Area {area}, on the SD of a year’s loss"),
        ));
        if times > 1.5 {
            let times = significant(times, 2);
            findings.warn_first("loadings-differ", format!("The two loadings differ {times} times over. The paper’s gives {paper} a house in area {area}, because it leaves out whether a flood comes at all. The same loading on a year’s loss, which is what an insurer carries, gives {annual}."), Vec::new());
        }

        findings
            .tables
            .push(self.with_premiums(self.named("house_premiums", "Premium per house, by area and method"), true));
        findings.charts.push(self.ranked_chart());
    }

    fn ranked_chart(&self) -> Chart {
        let by_paper = |at: &usize| self.premiums[*at][1];
        let mut ranked: Vec<usize> = (0..self.all.len()).filter(|at| by_paper(at).is_some()).collect();
        ranked.sort_by(|a, b| by_paper(b).unwrap_or(0.0).total_cmp(&by_paper(a).unwrap_or(0.0)));
        ranked.truncate(CHARTED);

        let (x, rows) = (
            Axis::new("Premium per house a year", Kind::Cash).log(),
            ranked.iter().map(|at| self.all[*at].area.name.clone()),
        );
        let mut chart = Chart::of_rows("house_premiums", "Premium per house, by area and method", x, rows.collect())
            .noting("Areas are ranked by the paper’s SD loading. The scale is logarithmic.")
            .showing("house_premiums");
        for (which, ((_, label), colour)) in methods().into_iter().zip([4, 0, 2, 1]).enumerate() {
            chart = chart.with_row_values(label, Mark::Dots, colour, ranked.iter().map(|at| self.premiums[*at][which]));
        }
        chart
    }
}

impl Account for Areas {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        if let Some((draws, seed)) = self.simulation {
            let draws = significant(draws, 12);
            findings.accuracy.push(format!(
                "The simulation drew {draws} floods in each area, from seed {seed}. No premium depends on it."
            ));
        }
        findings.tables.push(self.damages());

        let focus = self.chosen.unwrap_or(0);
        let (one, count) = (&self.all[focus], self.all.len());
        let (area, [mean, ..], money) = (&one.area.name, one.moments, |amount: f64| style.show(Kind::Money, amount));
        let formula =
            format!("{} × {} = {}", significant(one.area.chance, 4), money(mean), money(one.area.chance * mean));
        findings.work(&format!("Expected loss in area {area}"), formula, "");
        self.describe_houses(focus, style, findings);
        chart_area(one, self.prior, findings);

        findings.assume(if self.chosen.is_some() || count == 1 {
            format!("The cover and quote are for area {area}, which floods at most once a year.")
        } else {
            format!("The cover and quote are for all {count} areas together, each flooding independently. One storm can flood several, so bad years are understated.")
        });
    }
}

fn chart_area(one: &Assessed, prior: Gamma, findings: &mut Findings) {
    let (area, damage) = (&one.area, &one.damage);
    let group = format!("Area {} in detail", area.name);
    let density = spaced(area.minimum.ln(), area.maximum.ln(), 120)
        .map(f64::exp)
        .map(|at| (at, damage.density(at) * (area.maximum - area.minimum)));
    let chart = Chart::new(
        "damage_density",
        "Damage given a flood",
        Axis::new("Damage", Kind::Money),
        Axis::new("Relative likelihood", Kind::Number),
    )
    .noting("A height of 1 is the average over the range.")
    .with("Density", Mark::Line, 0, density)
    .with_upright("Median", damage.at_chance(0.5))
    .with_upright("Mean", one.moments[0])
    .with_upright("97.5%", damage.at_chance(0.025));
    findings.charts.push(chart.in_group(&group));
    let prior = Posterior::of_prior(prior);
    let top = 3.0 * prior.mean().max(one.posterior.mean()).max(one.shape / 2.0);
    let curve = |belief: &Posterior| {
        let density = belief.density();
        spaced(top / 60.0, top, 150).map(|shape| (shape, density(shape))).collect::<Vec<_>>()
    };
    let chart = Chart::new(
        "tail_shape",
        "Belief about the tail shape",
        Axis::new("Tail shape (lower is heavier)", Kind::Number),
        Axis::new("Density", Kind::Number),
    )
    .with("Prior: before the observed floods", Mark::Dashed, 4, curve(&prior))
    .with("Posterior: after them", Mark::Line, 0, curve(&one.posterior))
    .with_upright("Used here", one.shape);
    findings.charts.push(chart.in_group(&group));
}
