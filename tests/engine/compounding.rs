//! Whole distributions of sums, against closed forms and direct convolution.

use crate::support::*;
use statrs::distribution::{Beta, Binomial, ContinuousCDF, DiscreteCDF, Gamma, Poisson};

fn events(frequency: &str, severity: &str, rest: &str) -> highwater::Report {
    price(&format!(
        "{rest}\n[risk]\nmodel = 'frequency-severity'\nfrequency = {{ {frequency} }}\nseverity = {{ {severity} }}"
    ))
}

#[test]
fn every_family_has_its_textbook_mean_and_quantile() {
    let ln100 = 100_f64.ln();
    let gumbel = -(-0.99_f64.ln()).ln();
    let cases = [
        ("'fixed', value = 7", 7.0, 7.0),
        ("'discrete', values = [1, 50], probabilities = [0.98, 0.02]", 1.98, 50.0),
        ("'uniform', minimum = 2, maximum = 12", 7.0, 11.9),
        ("'exponential', mean = 3", 3.0, 3.0 * ln100),
        ("'gamma', shape = 0.4, scale = 5", 2.0, Gamma::new(0.4, 0.2).unwrap().inverse_cdf(0.99)),
        ("'lognormal', mu = 0, sigma = 2", 2_f64.exp(), (2.0 * 2.326_347_874_f64).exp()),
        ("'weibull', shape = 0.5, scale = 2", 4.0, 2.0 * ln100 * ln100),
        ("'pareto', shape = 2, minimum = 3", 6.0, 30.0),
        ("'bounded-pareto', shape = 1, minimum = 1, maximum = 10", 10_f64.ln() / 0.9, 1.0 / 0.109),
        ("'gpd', shape = 0.5, scale = 2, location = 1", 5.0, 37.0),
        ("'gpd', shape = -0.5, scale = 2", 2.0 / 1.5, 3.6),
        (
            "'gev', location = 50, scale = 2, shape = 0.5",
            50.0 + 4.0 * (std::f64::consts::PI.sqrt() - 1.0),
            50.0 + 4.0 * (0.5 * gumbel).exp_m1(),
        ),
        ("'gumbel', location = 50, scale = 2", 50.0 + 2.0 * 0.577_215_664_9, 50.0 + 2.0 * gumbel),
        ("'beta', alpha = 1, beta = 2, maximum = 30", 10.0, 27.0),
        ("'poisson', mean = 3", 3.0, 8.0),
    ];
    for (family, mean, rare) in cases {
        let report = events("family = 'fixed', value = 1", &format!("family = {family}"), "return_periods = [100]");
        close(&report, "expected_loss", mean, 1e-7);
        close(&report, "exceedance.0.aep", rare, 1e-5);
    }
}

#[test]
fn poisson_gamma_sums_match_the_mixture_of_gammas() {
    for rate in [0.02_f64, 3.0, 20_000.0] {
        let chance = |n: f64| (n * rate.ln() - rate - libm::lgamma(n + 1.0)).exp();
        let reach = 8.0 * rate.sqrt() + 15.0;
        let counts = || ((rate - reach).max(1.0) as u32..(rate + reach) as u32).map(f64::from);
        let survival = |x: f64| counts().map(|n| chance(n) * Gamma::new(2.0 * n, 0.2).unwrap().sf(x)).sum::<f64>();
        let report = events(
            &format!("family = 'poisson', mean = {rate}"),
            "family = 'gamma', shape = 2, scale = 5",
            "return_periods = [100, 10000]",
        );
        for (row, chance) in [0.01, 1e-4].into_iter().enumerate() {
            let got = survival(report.cell("exceedance", row, "aep").unwrap());
            assert!(
                (got / chance - 1.0).abs() < 1e-3,
                "rate {rate}: the chance at the figure given is {got}, not {chance}"
            );
        }
    }
}

#[test]
fn a_geometric_sum_of_exponentials_is_exponential() {
    // With mean 4 and variance 20 the count is geometric, and S(x) = 0.8 exp(-x / 50).
    let rest = "return_periods = [200]\ncover.year = { attachment = 100, limit = 80 }";
    let report =
        events("family = 'negative-binomial', mean = 4, variance = 20", "family = 'exponential', mean = 10", rest);
    close(&report, "exceedance.0.aep", 50.0 * 160_f64.ln(), 1e-5);
    close(&report, "exceedance.0.aep_tvar", 50.0 * 160_f64.ln() + 50.0, 1e-5);
    close(&report, "expected_payout", 40.0 * ((-2.0_f64).exp() - (-3.6_f64).exp()), 1e-5);
}

#[test]
fn many_events_of_one_size_are_counted_exactly() {
    let report = events("family = 'poisson', mean = 20000", "family = 'fixed', value = 0.5", "return_periods = [100]");
    close(&report, "exceedance.0.aep", 0.5 * Poisson::new(20_000.0).unwrap().inverse_cdf(0.99) as f64, 1e-12);
}

#[test]
fn a_tail_with_no_mean_still_prices_a_limited_cover() {
    let report = events(
        "family = 'poisson', mean = 0.5",
        "family = 'pareto', shape = 0.5, minimum = 1",
        "cover.event = { attachment = 4, limit = 96 }",
    );
    assert!(
        report.figure("expected_loss").is_none()
            && report.figure("loss_sd").is_none()
            && warns(&report, "infinite-mean")
    );
    close(&report, "expected_payout", 0.5 * 2.0 * (10.0 - 2.0), 1e-8);
}

#[test]
fn a_layer_that_is_never_reached_gets_no_price() {
    let report = events(
        "family = 'poisson', mean = 1",
        "family = 'uniform', minimum = 0, maximum = 1",
        "cover.year.attachment = 14\nquote.premium = 1",
    );
    assert!(
        report.figure("expected_payout") == Some(0.0)
            && report.verdict().is_none()
            && warns(&report, "cover-never-pays")
    );
}

#[test]
fn fifty_locations_over_thirty_years_are_binomial() {
    let locations = vec!["{ probability = 0.1, loss = 7 }"; 50].join(", ");
    let report =
        price(&format!("return_periods = [200]\nrisk = {{ model = 'relief', years = 30, locations = [{locations}] }}"));
    close(&report, "exceedance.0.aep", 7.0 * Binomial::new(0.1, 1500).unwrap().inverse_cdf(0.995) as f64, 1e-12);
}

#[test]
fn atoms_beside_a_continuous_loss_keep_their_chances() {
    let locations = "[{ probability = 0.1, loss = 100 }, { probability = 0.2, loss = 33.3333 }, { probability = 0.1, loss = { family = 'exponential', mean = 20 } }]";
    // Above 33.3333: the first is struck; or the second and third; or the third alone, by enough.
    let want = 0.1 + 0.9 * 0.1 * (0.2 + 0.8 * (-33.3333_f64 / 20.0).exp());
    for correlation in [0.0, 1e-7] {
        let report = price(&format!(
            "cover.year.attachment = 33.3333\nrisk = {{ model = 'relief', location_correlation = {correlation}, locations = {locations} }}"
        ));
        close(&report, "attachment_probability", want, 1e-4);
    }
}

#[test]
fn the_greatest_total_keeps_its_own_chance() {
    let rest = "cover.event = { attachment = 20, limit = 100 }\ncover.year.limit = 200\nquote.premium = 20";
    let report =
        events("family = 'binomial', trials = 2, probability = 0.3", "family = 'lognormal', mu = 3, sigma = 1", rest);
    close(&report, "exhaustion_probability", (0.3 * normal_cdf(3.0 - 120_f64.ln())).powi(2), 1e-4);
    assert!(report.verdict().is_some() && !warns(&report, "no-premium"));
}

#[test]
fn correlated_fixed_losses_match_direct_convolution() {
    let losses: Vec<usize> = (0..40).map(|at| 50 + at * 37 % 190).collect();
    let (score, mut total) = (solve(|z| normal_cdf(z) - 0.1, -9.0, 9.0), vec![0.0; losses.iter().sum::<usize>() + 1]);
    for factor in (-70..=70).map(|step| f64::from(step) / 10.0) {
        let (chance, mut given) =
            (normal_cdf((score + 0.5_f64.sqrt() * factor) / 0.5_f64.sqrt()), vec![0.0; total.len()]);
        given[0] = 0.1 * (-factor * factor / 2.0).exp() / std::f64::consts::TAU.sqrt();
        for loss in &losses {
            (0..given.len()).rev().for_each(|at| {
                given[at] = (1.0 - chance) * given[at] + at.checked_sub(*loss).map_or(0.0, |less| chance * given[less])
            });
        }
        total.iter_mut().zip(given).for_each(|(sum, part)| *sum += part);
    }
    let want = (0..total.len()).rfind(|at| total[*at..].iter().sum::<f64>() >= 1e-3).unwrap();
    let locations: Vec<String> = losses.iter().map(|loss| format!("{{ probability = 0.1, loss = {loss} }}")).collect();
    let report = price(&format!(
        "return_periods = [1000]\nrisk = {{ model = 'relief', location_correlation = 0.5, locations = [{}] }}",
        locations.join(", ")
    ));
    close(&report, "exceedance.0.aep", want as f64, 1e-3);
}

#[test]
fn a_large_event_table_matches_its_betas_added_one_by_one() {
    let events: Vec<(f64, f64, f64)> =
        (0..600).map(f64::from).map(|at| (5.0 + (at * 7.3) % 90.0, 0.3 + (at * 0.37) % 0.9, 400.0 + at)).collect();
    let rows: String =
        events.iter().map(|(mean, spread, exposure)| format!("0.004,{mean},{},{exposure}\n", mean * spread)).collect();
    let report = with_file("model = 'event-table'", "", format!("rate,mean,sd,exposure\n{rows}")).unwrap();
    let beta = |&(mean, spread, exposure): &(f64, f64, f64), loss: f64| {
        let size = (exposure / mean - 1.0) / (spread * spread) - 1.0;
        Beta::new(size * mean / exposure, size * (1.0 - mean / exposure)).unwrap().sf(loss / exposure)
    };
    for (row, period) in [(0, 5.0_f64), (5, 200.0)] {
        let want = solve(
            |loss| -(-1.0 / period).ln_1p() - events.iter().map(|event| 0.004 * beta(event, loss)).sum::<f64>(),
            0.0,
            1000.0,
        );
        close(&report, &format!("exceedance.{row}.oep"), want, 5e-4);
    }
}
