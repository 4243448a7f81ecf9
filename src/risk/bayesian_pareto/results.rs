//! Each area's figures and premiums per house, and the charts of one area.

use super::Assessed;
use super::posterior::Posterior;
use crate::distribution::family::{Continuous, Gamma};
use crate::findings::{Axis, Chart, Findings, Kind, Line, Listing, Mark, significant};
use crate::keys::{Range, Result, Section, Unit, limits};
use crate::numeric::{generator, spaced};
use crate::risk::{Context, Stage};

const METHODS: [(&str, &str); 4] = [
    ("premium_expected", "Prior damage, no loading"),
    ("premium_sd", "Paper’s SD loading"),
    ("premium_variance", "Paper’s variance loading"),
    ("premium_sd_annual", "Loading on the yearly SD"),
];
/// The ranked chart has room for this many areas.
const CHARTED: usize = 60;

pub(super) fn describe(
    risk: &Section,
    all: &[Assessed],
    focus: usize,
    findings: &mut Findings,
    context: &Context,
) -> Result<()> {
    let style = context.style;
    let share = risk.number_or("household_share", Range::SHARE, 1.0)?;
    let loading = risk.number_or("sd_loading", Range::between(0.0, 1000.0), 0.55)?;
    let aversion = risk.number_or("risk_aversion", Range::AMOUNT, 0.005 * style.unit.convert(1.0, Unit::Million))?;
    let figures: Vec<[f64; 4]> = all.iter().map(|one| one.damage.shape_figures()).collect();
    let per_house = |(one, &[mean, sd, ..]): (&Assessed, &[f64; 4])| {
        let q = one.area.chance;
        let annual_sd = (q * sd * sd + q * (1.0 - q) * mean * mean).sqrt();
        let totals = [
            one.area.prior_damage.map(|prior| q * prior),
            Some(q * (mean + loading * sd)),
            Some(q * (mean + aversion * sd * sd / 2.0)),
            Some(q * mean + loading * annual_sd),
        ];
        totals.map(|total| Some(style.unit.convert(total?, Unit::One) * share / one.area.houses?))
    };
    let premiums: Vec<[Option<f64>; 4]> = all.iter().zip(&figures).map(per_house).collect();
    let names = || all.iter().map(|one| one.area.name.as_str());
    let figure = |which: usize| figures.iter().map(move |figures| figures[which]);
    let with_premiums = |grid: Listing, labelled: bool| {
        METHODS.iter().enumerate().fold(grid, |grid, (which, (name, label))| {
            grid.with(
                name,
                if labelled { label } else { "" },
                Kind::Cash,
                premiums.iter().map(|premiums| premiums[which]),
            )
        })
    };
    let areas = Listing::new("areas", "Damage given a flood, by area")
        .with("area", "Area", Kind::Text, names())
        .with("minimum", "Least", Kind::Money, all.iter().map(|one| one.area.minimum))
        .with("maximum", "Greatest", Kind::Money, all.iter().map(|one| one.area.maximum))
        .with(
            "posterior_shape",
            "",
            Kind::Number,
            all.iter().map(|one| one.posterior.conjugate().map(|gamma| gamma.shape)),
        )
        .with(
            "posterior_scale",
            "",
            Kind::Number,
            all.iter().map(|one| one.posterior.conjugate().map(|gamma| gamma.scale)),
        )
        .with("tail_shape", "Tail shape", Kind::Number, all.iter().map(|one| one.shape))
        .with("mean", "Mean", Kind::Money, figure(0))
        .with("sd", "SD", Kind::Money, figure(1))
        .with("skewness", "Skewness", Kind::Number, figure(2))
        .with("kurtosis", "Kurtosis", Kind::Number, figure(3))
        .with("median", "Median", Kind::Money, all.iter().map(|one| one.damage.at_chance(0.5)))
        .with("p97_5", "97.5%", Kind::Money, all.iter().map(|one| one.damage.at_chance(0.025)));
    let areas = with_simulation(with_premiums(areas, false), risk, all, &figures, findings, context)?;
    findings.tables.push(areas);

    let (one, [mean, sd, ..]) = (&all[focus], figures[focus]);
    let (q, money) = (significant(one.area.chance, 4), |amount: f64| style.show(Kind::Money, amount));
    findings.work(
        &format!("Expected loss in area {}", one.area.name),
        format!("{q} × {} = {}", money(mean), money(one.area.chance * mean)),
        "",
    );
    let ([_, Some(paper), _, Some(annual)], Some(houses)) = (premiums[focus], one.area.houses) else { return Ok(()) };
    let (cash, split) =
        (|amount: f64| style.show(Kind::Cash, amount), format!("× {share} ÷ {} houses", significant(houses, 12)));
    findings.work(
        "Per house, the paper’s loading",
        format!("{q} × ({} + {loading} × {}) {split} = {}", money(mean), money(sd), cash(paper)),
        "",
    );
    let formula = format!(
        "({q} × {0} + {loading} × √({q} × ({1})² + {q} × (1 − {q}) × ({0})²)) {split} = {2}",
        money(mean),
        money(sd),
        cash(annual)
    );
    findings.work("Per house, loading on the yearly SD", formula, "");
    findings.key_figures.push(Line::new(
        "Per house: paper’s loading",
        cash(paper),
        format!("Area {}, on the SD given a flood", one.area.name),
    ));
    findings.key_figures.push(Line::new(
        "Per house: yearly loading",
        cash(annual),
        format!("Area {}, on the SD of a year’s loss", one.area.name),
    ));
    if annual > 1.5 * paper {
        let message = format!(
            "The two loadings differ {} times over. The paper’s gives {} a house in area {}, because it leaves out \
             whether a flood comes at all. The same loading on a year’s loss, which is what an insurer carries, gives {}.",
            significant(annual / paper, 2),
            cash(paper),
            one.area.name,
            cash(annual)
        );
        findings.warn("loadings-differ", message);
        // No other warning may push this one out of sight.
        findings.warnings.rotate_right(1);
    }
    findings.tables.push(with_premiums(
        Listing::new("house_premiums", "Premium per house, by area and method").with(
            "area",
            "Area",
            Kind::Text,
            names(),
        ),
        true,
    ));
    let mut ranked: Vec<usize> = (0..all.len()).filter(|at| premiums[*at][1].is_some()).collect();
    ranked.sort_by(|a, b| premiums[*b][1].unwrap_or(0.0).total_cmp(&premiums[*a][1].unwrap_or(0.0)));
    ranked.truncate(CHARTED);
    let rows = ranked.iter().map(|at| all[*at].area.name.clone()).collect();
    let chart = Chart::of_rows(
        "house_premiums",
        "Premium per house, by area and method",
        Axis::new("Premium per house a year", Kind::Cash).log(),
        rows,
    )
    .noting("Areas are ranked by the paper’s SD loading. The scale is logarithmic.")
    .showing("house_premiums");
    let colours = [4, 0, 2, 1];
    let plot = |chart: Chart, which: usize| {
        chart.with_row_values(
            METHODS[which].1,
            Mark::Dots,
            colours[which],
            ranked.iter().map(|at| premiums[*at][which]),
        )
    };
    findings.charts.push((0..METHODS.len()).fold(chart, plot));
    Ok(())
}

fn with_simulation(
    areas: Listing,
    risk: &Section,
    all: &[Assessed],
    figures: &[[f64; 4]],
    findings: &mut Findings,
    context: &Context,
) -> Result<Listing> {
    let Some(draws) = risk.optional("simulate", Range::whole(100.0, (limits::DRAWS / all.len()) as f64))? else {
        return Ok(areas);
    };
    let simulate = |(index, one): (usize, &Assessed)| {
        (context.progress)(Stage::Simulating, index as f64 / all.len() as f64);
        one.damage.simulate(draws as usize, generator(context.seed, index))
    };
    let simulated: Vec<(f64, f64)> = all.iter().enumerate().map(simulate).collect();
    let sd_errors = figures.iter().map(|[_, sd, _, kurtosis]| sd * ((kurtosis - 1.0) / draws).sqrt() / 2.0);
    findings.accuracy.push(format!(
        "The simulation drew {} floods in each area, from seed {}. No premium depends on it.",
        significant(draws, 12),
        context.seed
    ));
    Ok(areas
        .with("simulated_mean", "Simulated mean", Kind::Money, simulated.iter().map(|area| area.0))
        .with(
            "simulated_mean_error",
            "Its standard error",
            Kind::Money,
            simulated.iter().map(|area| area.1 / draws.sqrt()),
        )
        .with("simulated_sd", "Simulated SD", Kind::Money, simulated.iter().map(|area| area.1))
        .with("simulated_sd_error", "Its standard error", Kind::Money, sd_errors))
}

pub(super) fn chart_area(one: &Assessed, prior: Gamma, findings: &mut Findings) {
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
    .with_upright("Mean", damage.shape_figures()[0])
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
