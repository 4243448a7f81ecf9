//! Premium principles against their closed forms.

use crate::support::*;

fn premium(risk: &str, principle: &str) -> Option<f64> {
    price(&format!("prices = [{{ {principle} }}]\n{risk}")).figure("premium")
}

fn relief(chance: f64, loss: &str) -> String {
    format!("risk = {{ model = 'relief', locations = [{{ probability = {chance}, loss = {loss} }}] }}")
}

#[test]
fn all_eleven_on_a_single_loss() {
    let (q, b) = (0.1_f64, 370.0_f64);
    let score = solve(|z| normal_cdf(z) - q, -9.0, 9.0);
    let cases = [
        ("principle = 'expected-value', loading = 0.25", 1.25 * q * b),
        ("principle = 'variance', loading = 0.001", q * b + 0.001 * q * (1.0 - q) * b * b),
        ("principle = 'standard-deviation', loading = 0.2", 59.2),
        ("principle = 'esscher', tilt = 0.002", b * q * 0.74_f64.exp() / (1.0 - q + q * 0.74_f64.exp())),
        ("principle = 'esscher', tilt = 50", b),
        ("principle = 'proportional-hazard', exponent = 0.7", b * q.powf(0.7)),
        ("principle = 'wang', shift = 0.45", b * normal_cdf(score + 0.45)),
        ("principle = 'zero-utility', risk_aversion = 0.002", (1.0 - q + q * 0.74_f64.exp()).ln() / 0.002),
        ("principle = 'zero-utility', risk_aversion = 50", b + q.ln() / 50.0),
        (
            "principle = 'zero-utility', risk_aversion = 2, wealth = 1000",
            solve(|h| 1e-3 - q / (630.0 + h) - (1.0 - q) / (1000.0 + h), 0.0, b),
        ),
        ("principle = 'swiss', power = 2, share = 0.5", b * q.sqrt() / (0.5 + 0.5 * q.sqrt())),
        ("principle = 'dutch', loading = 0.8, threshold = 1.5", q * b + 0.8 * q * (b - 1.5 * q * b)),
        ("principle = 'tvar', level = 0.8", b / 2.0),
        ("principle = 'cost-of-capital', rate = 0.06, level = 0.995", q * b + 0.06 * (b - q * b)),
    ];
    for (principle, want) in cases {
        let got = premium(&relief(q, "370"), principle).unwrap();
        assert!((got / want - 1.0).abs() < 1e-9, "{principle}: {got}, not {want}");
    }
}

#[test]
fn continuous_losses() {
    let compound = "risk = { model = 'frequency-severity', frequency = { family = 'poisson', mean = 2 }, severity = { family = 'exponential', mean = 10 } }";
    let cases = [
        // Wang's transform of a lognormal adds shift x sigma to mu.
        (
            relief(1.0, "{ family = 'lognormal', mu = 1, sigma = 1.5 }"),
            "principle = 'wang', shift = 0.4",
            (1.0_f64 + 0.6 + 1.125).exp(),
        ),
        // S^c of a Pareto is a Pareto of shape x c.
        (
            relief(1.0, "{ family = 'pareto', shape = 1.5, minimum = 2 }"),
            "principle = 'proportional-hazard', exponent = 0.7",
            2.0 * 1.05 / 0.05,
        ),
        // The Esscher premium of a compound Poisson is rate x mean / (1 - h mean)^2, right up to the limit of h.
        (compound.into(), "principle = 'esscher', tilt = 0.099", 200_000.0),
        (
            relief(1.0, "{ family = 'gamma', shape = 3, scale = 2 }"),
            "principle = 'zero-utility', risk_aversion = 0.4",
            -3.0 * 0.2_f64.ln() / 0.4,
        ),
    ];
    for (risk, principle, want) in cases {
        let got = premium(&risk, principle).unwrap();
        assert!((got / want - 1.0).abs() < 1e-5, "{principle}: {got}, not {want}");
    }
}

#[test]
fn wang_exists_for_any_tail_with_a_mean() {
    // By SciPy's quadrature in log space.
    let got =
        premium(&relief(0.2, "{ family = 'pareto', shape = 1.05, minimum = 1 }"), "principle = 'wang', shift = 0.45")
            .unwrap();
    assert!((got / 154.16 - 1.0).abs() < 1e-3, "{got}");
}

#[test]
fn a_premium_that_is_infinite_is_null_and_explained() {
    let principles = [
        "'esscher', tilt = 1e-6",
        "'variance', loading = 1",
        "'proportional-hazard', exponent = 0.6",
        "'swiss', power = 2, share = 0.5",
    ];
    for principle in principles {
        let report = price(&format!(
            "prices = [{{ principle = {principle} }}]\n{}",
            relief(0.5, "{ family = 'pareto', shape = 1.5, minimum = 1 }")
        ));
        assert!(report.figure("premium").is_none() && warns(&report, "no-premium"), "{principle}");
    }
}

#[test]
fn expenses_and_brokerage_are_shown_apart() {
    let report =
        priced("simwa-flood", &[("expenses", serde_json::json!({ "fixed": 2, "rate": 0.1, "brokerage": 0.2 }))]);
    close(&report, "premiums.0.premium", 59.2, 1e-12);
    close(&report, "premiums.0.expenses", 7.92, 1e-12);
    close(&report, "premiums.0.brokerage", 16.78, 1e-12);
    close(&report, "gross_premium", 83.9, 1e-12);
}
