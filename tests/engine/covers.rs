//! Cover terms and records, worked by hand.

use crate::support::*;

const RECORD: &str = "[risk]\nmodel = 'loss-history'\nfirst_year = 2001\nlast_year = 2005\ntable.text = '''\nyear,loss\n2001,10\n2001,50\n2003,30\n2004,100\n'''";

#[test]
fn event_terms_come_before_year_terms_and_the_share() {
    let report = price(&format!(
        "cover = {{ event = {{ attachment = 5, limit = 60 }}, year = {{ attachment = 20, exhaustion = 55 }}, share = 0.5 }}\n{RECORD}"
    ));
    // After the event terms the years are 50, 0, 25, 60, 0; the layer takes 30, 0, 5, 35, 0.
    close(&report, "expected_payout", 0.5 * 70.0 / 5.0, 1e-12);
    close(&report, "attachment_probability", 0.6, 1e-12);
    close(&report, "exhaustion_probability", 0.2, 1e-12);
}

#[test]
fn ranks_follow_oasis() {
    let report = price(&format!("return_periods = [5, 4, 2.5, 1.2, 6]\n{RECORD}"));
    // The totals are 100, 60, 30, 0, 0 at 5, 2.5, 1.67, 1.25 and 1 years.
    [100.0, 84.0, 60.0, 0.0]
        .into_iter()
        .enumerate()
        .for_each(|(row, want)| close(&report, &format!("exceedance.{row}.aep"), want, 1e-12));
    close(&report, "exceedance.2.oep", 50.0, 1e-12);
    close(&report, "loss_sd_sample", 1820_f64.sqrt(), 1e-12);
    assert!(report.cell("exceedance", 4, "aep").is_none() && warns(&report, "beyond-record"));
}

#[test]
fn reinstatements_cap_the_year_and_lower_the_upfront_premium() {
    let risk = "risk = { model = 'frequency-severity', frequency = { family = 'poisson', mean = 1 }, severity = { family = 'fixed', value = 50 } }";
    let report = price(&format!("cover = {{ event = {{ limit = 20 }}, reinstatements = [0.5] }}\n{risk}"));
    let (one, two) = (1.0 - (-1_f64).exp(), 1.0 - 2.0 * (-1_f64).exp());
    close(&report, "expected_payout", 20.0 * (one + two), 1e-10);
    close(&report, "upfront_pure_premium", 20.0 * (one + two) / (1.0 + 0.5 * one), 1e-10);
}

#[test]
fn overlapping_layers_give_no_kept_loss() {
    let report =
        price(&format!("layers = [{{ year = {{ limit = 40 }} }}, {{ year = {{ attachment = 30 }} }}]\n{RECORD}"));
    assert!(report.figure("expected_kept").is_none() && warns(&report, "layers-overlap"));
}

#[test]
fn a_size_trend_brings_losses_to_the_last_year() {
    let report = price(&format!("{RECORD}\nsize_trend = 0.1"));
    close(&report, "expected_loss", (60.0 * 1.1_f64.powi(4) + 30.0 * 1.21 + 110.0) / 5.0, 1e-12);
    let report = price(&format!("{RECORD}\nfrequency_trend = 0.1\nfit.family = 'recorded'"));
    close(&report, "events_per_year", 4.0 / (0..5).map(|age| 1.1_f64.powi(-age)).sum::<f64>(), 1e-12);
}

#[test]
fn samples_and_weights_of_simulated_years() {
    let sampled = "Period,SampleId,Loss\n1,-1,999\n1,1,10\n1,2,30\n3,2,40\n";
    close(
        &with_file("model = 'year-table'\nyears = 4\nsamples = 2", "", sampled).unwrap(),
        "expected_loss",
        10.0,
        1e-12,
    );
    let weighted = "Period,PeriodWeight,Loss\n1,0.1,100\n1,0.1,50\n2,0.3,10\n";
    close(&with_file("model = 'year-table'\nyears = 4", "", weighted).unwrap(), "expected_loss", 18.0, 1e-12);
}

#[test]
fn relief_chances_and_costs_may_differ_by_year() {
    let report = price(
        "risk = { model = 'relief', years = 2, interest = 0.25, locations = [{ probability = [0.1, 0.5], loss = [100, 50] }] }",
    );
    close(&report, "expected_loss", 0.1 * 80.0 + 0.5 * 32.0, 1e-12);
    let together = price(
        "risk = { model = 'relief', years = 2, years_move_together = true, locations = [{ probability = [0.1, 0.5], loss = [100, 50] }] }",
    );
    close(&together, "loss_sd", (0.1 * 150.0 * 150.0 + 0.4 * 2500.0 - 35.0_f64 * 35.0).sqrt(), 1e-12);
}
