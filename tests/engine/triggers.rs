//! An index cover's trigger given by return period. Expected readings are counted off a record of 10, 20, …, 200.

use crate::support::{close, price, refusal};
use highwater::internal::answers;

fn cover(trigger: &str, more: &str) -> String {
    let rows: String = (1..=20).map(|year| format!("{},{}\\n", 2000 + year, 10 * (year * 8 % 21))).collect();
    format!("[risk]\nmodel = 'index'\ntable.text = \"year,rainfall\\n{rows}\"\ntrigger = {{ {trigger} }}\n{more}")
}

fn by_period(starts: f64, full: f64, pays: &str) -> String {
    format!("starts.return_period = {starts}, full.return_period = {full}, payout = 12{pays}")
}

#[test]
fn the_kth_most_extreme_of_n_seasons_has_return_period_n_over_k() {
    let drought = price(&cover(&by_period(5.0, 20.0, ", pays = 'below'"), ""));
    close(&drought, "trigger_starts", 40.0, 0.0);
    close(&drought, "trigger_full", 10.0, 0.0);
    close(&drought, "expected_payout", (12.0 + 8.0 + 4.0) / 20.0, 1e-12);
    assert!(drought.to_text().contains("1 in 5 years is a reading of 40."));

    // Halfway from the second wettest, at 10 years, to the wettest, at 20.
    let flood = price(&cover(&by_period(5.0, 15.0, ", pays = 'above'"), ""));
    close(&flood, "trigger_starts", 170.0, 0.0);
    close(&flood, "trigger_full", 195.0, 1e-12);
}

#[test]
fn a_step_and_a_fitted_trigger_are_reached_as_often_as_they_say() {
    for (pays, fit) in [("below", ""), ("above", ""), ("below", "gamma"), ("above", "gumbel")] {
        let fit = if fit.is_empty() { String::new() } else { format!("fit.family = '{fit}'") };
        let report =
            price(&cover(&format!("pays = '{pays}', steps = [{{ at.return_period = 5, payout = 10 }}]"), &fit));
        close(&report, "expected_payout", 2.0, 1e-6);
    }
    price(&cover(&by_period(5.0, 100.0, ", pays = 'below'"), "fit.family = 'gamma'"));
}

#[test]
fn a_direction_that_cannot_be_told_is_asked() {
    for trigger in [by_period(5.0, 20.0, ""), "starts = 50, full.return_period = 20, payout = 1".into()] {
        let error = refusal(&cover(&trigger, ""));
        assert_eq!((error.key(), answers(&error).len()), ("risk.trigger.pays", 2));
    }
}

#[test]
fn a_trigger_at_odds_with_itself_or_the_record_is_refused() {
    let cases = [
        ("starts = 50, full = 20, payout = 1, pays = 'above'".into(), "", "pays"),
        (by_period(20.0, 5.0, ", pays = 'below'"), "", "full"),
        (by_period(5.0, 5.0, ", pays = 'below'"), "", "full"),
        (by_period(5.0, 21.0, ", pays = 'below'"), "", "full.return_period"),
        (by_period(1.0, 5.0, ", pays = 'below'"), "fit.family = 'gamma'", "starts.return_period"),
    ];
    for (trigger, more, key) in cases {
        assert_eq!(refusal(&cover(&trigger, more)).key(), format!("risk.trigger.{key}"), "{trigger}");
    }
}
