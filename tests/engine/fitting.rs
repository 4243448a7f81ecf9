//! Maximum likelihood against SciPy and closed forms.

use crate::support::*;

const LOSSES: [f64; 24] = [
    10.4, 11.1, 11.9, 12.3, 13.0, 13.8, 14.9, 15.5, 16.7, 17.2, 18.8, 20.1, 21.5, 23.9, 25.0, 27.8, 31.2, 34.0, 39.5,
    44.1, 52.7, 66.0, 89.3, 171.0,
];

fn fitted(fit: &str) -> highwater::Report {
    let rows: String = (2001..).zip(LOSSES).map(|(year, loss)| format!("{year},{loss}\n")).collect();
    with_file(&format!("model = 'loss-history'\nfit = {{ {fit} }}"), "", format!("year,loss\n2001,3\n{rows}")).unwrap()
}

#[test]
fn truncated_fits_match_scipy() {
    // SciPy's Nelder-Mead on the sum of logpdf(x) - logsf(10).
    let cases = [
        ("lognormal", [("fit_mu", 2.120337), ("fit_sigma", 1.212713)], -97.57509218),
        ("weibull", [("fit_shape", 0.428473), ("fit_scale", 2.456523)], -97.57030303),
        ("gpd", [("fit_shape", 0.432043), ("fit_scale", 13.942838)], -97.60820666),
    ];
    for (family, parameters, log_likelihood) in cases {
        let report = fitted(&format!("family = '{family}', threshold = 10"));
        parameters.into_iter().for_each(|(name, want)| close(&report, name, want, 1e-4));
        close(&report, "fit_log_likelihood", log_likelihood, 1e-8);
    }
}

#[test]
fn closed_form_fits_and_the_price_that_follows() {
    let excess = LOSSES.iter().map(|loss| loss - 10.0).sum::<f64>() / 24.0;
    let report = fitted("family = 'exponential', threshold = 10");
    close(&report, "fit_mean", excess, 1e-12);
    close(&report, "expected_loss", (3.0 + 24.0 * (10.0 + excess)) / 24.0, 1e-10);
    close(
        &fitted("family = 'pareto', threshold = 10"),
        "fit_shape",
        24.0 / LOSSES.iter().map(|loss| (loss / 10.0).ln()).sum::<f64>(),
        1e-12,
    );
    let criteria: Vec<f64> = (0..6).map(|row| report.cell("candidates", row, "aic").unwrap()).collect();
    assert!(criteria.is_sorted());
}

#[test]
fn the_worst_of_many_losses_is_not_mistaken_for_one() {
    // The quantiles of rate 25, shape 0.6 and scale 2. No fit may be less likely than the truth.
    let quantile =
        |share: f64| 2.0 * (-(-(share * -(-25_f64).exp_m1() + (-25_f64).exp()).ln() / 25.0).ln()).powf(1.0 / 0.6);
    let rows: String = (0..66).map(|rank| format!("{}\n", quantile((f64::from(rank) + 0.5) / 66.0))).collect();
    let likelihood = |keys: &str| {
        with_file(&format!("model = 'annual-maximum'\ntest_resamples = 0\n{keys}"), "", format!("loss\n{rows}"))
            .unwrap()
    };
    let free = likelihood("");
    assert!(
        free.figure("fit_log_likelihood")
            >= likelihood("rate = 25\nshape = 0.6\nscale = 2").figure("fit_log_likelihood")
    );
    assert!(!warns(&free, "fit-at-boundary"));
}

#[test]
fn allowing_for_the_fit_lowers_the_p_value() {
    let report = priced("ismail-fitted", &[]);
    // Lilliefors's effect: a fitted curve lies closer to its sample than the true one does.
    assert!(report.figure("ks_bootstrap_p_value").unwrap() < report.figure("ks_p_value").unwrap());
}
