//! Places where two features meet, against closed forms and counting by hand.

use crate::support::*;

fn counted(frequency: &str, rest: &str) -> highwater::Report {
    price(&format!(
        "risk = {{ model = 'frequency-severity', frequency = {frequency}, severity = {{ family = 'fixed', value = 10 }} }}\n{rest}"
    ))
}

#[test]
fn a_grid_keeps_the_atom_on_an_attachment_or_a_limit() {
    // No two events add up to as little as 90, so the chances below follow from the years with one event or none.
    let table = "rate,mean_loss\\n0.1,51.3171\\n0.1,60.3277\\n0.1,77.9431\\n0.1,131.3313\\n0.1,157.5867";
    let with = |cover: &str| {
        price(&format!(
            "risk = {{ model = 'event-table', table = {{ decimal = '.', text = \"{table}\" }} }}\ncover.year = {cover}"
        ))
    };
    let above = |smaller: f64| 1.0 - (-0.5_f64).exp() * (1.0 + 0.1 * smaller);
    close(&with("{ attachment = 60.3277 }"), "attachment_probability", above(2.0), 1e-6);
    close(&with("{ limit = 77.9431 }"), "exhaustion_probability", above(2.0), 1e-6);
}

#[test]
fn a_sum_with_too_many_outcomes_to_list_keeps_its_likely_atoms() {
    // Four Poisson losses of mean 8, each at its own scale. Only a loss of 8 in the first year makes 8 x 1.0483.
    let place = "{ probability = 0.3, loss = { family = 'poisson', mean = 8, scale = 1 } }";
    let risk = format!("risk = {{ model = 'relief', years = 4, growth = 0.0483, locations = [{place}] }}");
    let passes = |attachment: f64| {
        price(&format!("{risk}\ncover.year.attachment = {attachment}")).figure("attachment_probability").unwrap()
    };
    let eight = 0.3 * (-8.0_f64).exp() * 8.0_f64.powi(8) / 40_320.0 * (0.7 + 0.3 * (-8.0_f64).exp()).powi(3);
    assert!(((passes(8.0 * 1.0483 - 1e-7) - passes(8.0 * 1.0483)) / eight - 1.0).abs() < 1e-4);
}

#[test]
fn terms_act_on_losses_before_discounting() {
    // Of three certain losses of 100, the layer pays 50 of the second and 70 of the third.
    let risk = "risk = { model = 'relief', years = 3, interest = 0.1, locations = [{ probability = 1, loss = 100 }] }";
    let report = price(&format!("{risk}\ncover.year = {{ attachment = 150, limit = 120 }}"));
    close(&report, "expected_payout", 50.0 / 1.1_f64.powi(2) + 70.0 / 1.1_f64.powi(3), 1e-9);
    close(&report, "exhaustion_probability", 1.0, 1e-12);
}

#[test]
fn the_largest_payout_allows_for_reinstatements() {
    let report = counted(
        "{ family = 'fixed', value = 5 }",
        "cover = { event.limit = 4, reinstatements = [0], max_payout = 50 }",
    );
    close(&report, "expected_payout", 50.0, 1e-12);
}

#[test]
fn a_changed_count_keeps_its_family_up_to_certainty() {
    let changed = |frequency: &str, change: f64| counted(frequency, &format!("what_if.frequency = {change}"));
    close(
        &changed("{ family = 'binomial', trials = 3, probability = 0.8 }", 0.5),
        "what_if_expected_payout",
        30.0,
        1e-12,
    );
    let mean = 2.0 / (1.0 - (-2.0_f64).exp());
    for change in [0.3, -0.2, -0.8] {
        close(
            &changed("{ family = 'zero-truncated-poisson', rate = 2 }", change),
            "what_if_expected_payout",
            10.0 * mean * (1.0 + change),
            1e-8,
        );
    }
}

#[test]
fn a_record_keeps_or_gains_events_one_at_a_time() {
    // One year in two has three events of 10.
    let risk = "risk = { model = 'year-table', years = 2, table.text = \"period,loss\\n1,10\\n1,10\\n1,10\" }";
    let changed = |change: f64, attachment: f64| {
        price(&format!("{risk}\ncover.year.attachment = {attachment}\nwhat_if.frequency = {change}"))
    };
    close(&changed(-0.5, 20.0), "what_if_expected_payout", 0.5 * 0.125 * 10.0, 1e-9);
    close(&changed(0.5, 50.0), "what_if_expected_payout", 0.25 * 0.125 * 10.0, 1e-9);
}

#[test]
fn a_pools_limit_is_its_members_limits_added() {
    let member =
        "{ risk = { model = 'relief', locations = [{ probability = 0.1, loss = 30 }] }, cover.year.limit = 100 }";
    let report = price(&format!("risk = {{ model = 'pool', members = [{member}, {member}] }}\nquote.premium = 10"));
    close(&report, "limit", 200.0, 1e-12);
    close(&report, "rate_on_line", 0.05, 1e-12);
}
