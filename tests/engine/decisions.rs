//! The quote check, index covers, pools and what-ifs, against closed forms and counting by hand.

use crate::support::*;
use serde_json::json;

fn summary(quote: f64, starts: f64, full: f64) -> String {
    format!(
        "quote = {{ premium = {quote}, donor_share = 0.75, horizon = 5 }}\nrisk = {{ model = 'policy-summary', max_payout = 150, attachment_return_period = {starts}, exhaustion_return_period = {full} }}"
    )
}

#[test]
fn a_policy_summary_gives_the_log_linear_expected_payout() {
    let (report, mean) = (price(&summary(8.0, 25.0, 100.0)), 150.0 * 0.03 / 4_f64.ln());
    close(&report, "expected_payout", mean, 1e-12);
    close(&report, "government_multiple", 2.0 / mean, 1e-12);
    close(&report, "rate_on_line", 8.0 / 150.0, 1e-12);
    close(&report, "no_payout_probability", 0.96_f64.powi(5), 1e-12);
    close(&report, "shapes.0.expected_payout", 150.0 * 4_f64.ln() / 75.0, 1e-8);
    close(&report, "shapes.2.expected_payout", 150.0 * 0.025, 1e-8);
}

#[test]
fn odd_quotes_are_explained() {
    assert!(warns(&price(&summary(0.0, 25.0, 100.0)), "quote-is-zero"));
    assert!(
        price(&summary(200.0, 25.0, 100.0)).headline().contains("no less than the most that the cover can ever pay")
    );
    assert_eq!(refusal(&summary(8.0, 100.0, 25.0)).key(), "risk.exhaustion_return_period");
    close(&price(&summary(8.0, 50.0, 50.0)), "expected_payout", 3.0, 1e-12);
}

#[test]
fn a_season_over_new_year_leaves_out_what_is_incomplete() {
    let rows =
        "year,month,rain\n2000,1,99\n2000,12,10\n2001,1,20\n2001,12,\n2002,1,1\n2002,12,60\n2003,1,40\n2003,6,500\n";
    let report = with_file(
        "model = 'index'\nseason.months = [12, 1]\ntrigger = { starts = 50, full = 10, payout = 8 }",
        "",
        rows,
    )
    .unwrap();
    // Only 2001 (30, paying 4) and 2003 (100) are whole. Read as a drought, 2002 would have paid in full.
    close(&report, "expected_payout", 2.0, 1e-12);
    assert!(
        report
            .warnings()
            .iter()
            .any(|warning| warning.code == "incomplete-seasons" && warning.message.contains("2000, 2002"))
    );
}

#[test]
fn daily_readings_and_a_trigger_in_steps() {
    let day = |year: u32, day: u32| format!("{year}-02-{day:02},{}\n", if day == 9 { (year - 2000) * 10 } else { 1 });
    let rows: String = (2002..=2004).flat_map(|year| (1..=28).map(move |at| day(year, at))).collect();
    let trigger = "trigger = { pays = 'above', steps = [{ at = 30, payout = 9 }, { at = 20, payout = 1 }] }";
    let report = with_file(
        &format!("model = 'index'\nseason = {{ months = [2], combine = 'max' }}\n{trigger}"),
        "",
        format!("date,wind\n{rows}"),
    )
    .unwrap();
    // 2004 lacks its 29 February.
    close(&report, "expected_payout", 5.0, 1e-12);
}

#[test]
fn basis_risk_is_counted() {
    let rows = "year,index,loss\n2001,100,20\n2002,300,12\n2003,175,0\n2004,300,1\n";
    let report =
        with_file("model = 'index'\nbad_year_loss = 10\ntrigger = { starts = 200, full = 100, payout = 16 }", "", rows)
            .unwrap();
    [("missed_years", 1.0), ("false_alarms", 1.0), ("unmet_share", 0.5)]
        .into_iter()
        .for_each(|(name, want)| close(&report, name, want, 1e-12));
}

#[test]
fn two_even_chances_follow_sheppards_formula() {
    let member = "{ risk = { model = 'relief', locations = [{ probability = 0.5, loss = 10 }] } }";
    for correlation in [0.0_f64, 0.4, 0.95, 1.0] {
        let report = price(&format!(
            "prices = [{{ principle = 'standard-deviation', loading = 1 }}]\nrisk = {{ model = 'pool', correlation = {correlation}, members = [{member}, {member}] }}"
        ));
        let both = 0.25 + correlation.asin() / std::f64::consts::TAU;
        let premium = 10.0 + (200.0 * both).sqrt();
        close(&report, "pooled_premium", premium, 1e-6);
        close(&report, "members.1.premium_share", premium / 2.0, 1e-6);
        assert!((report.figure("pooling_saving").unwrap() - (1.0 - premium / 20.0)).abs() < 1e-6);
    }
}

#[test]
fn more_frequent_and_costly_disasters_raise_every_uncovered_loss_in_proportion() {
    for name in [
        "simwa-drought",
        "paudel-as-printed",
        "sharma-as-printed",
        "ismail-as-printed",
        "sidi-as-printed",
        "loss-record",
        "year-table",
        "pool",
    ] {
        let report = priced(name, &[("cover", json!(null)), ("what_if", json!({ "frequency": -0.2, "cost": 0.5 }))]);
        close(&report, "what_if_expected_payout", 1.2 * report.figure("expected_loss").unwrap(), 1e-6);
    }
}

#[test]
fn a_trigger_never_pays_more_than_its_maximum() {
    let report = priced(
        "index",
        &[
            ("prices", json!([{ "principle": "tvar", "level": 0.999 }])),
            ("what_if", json!({ "frequency": 0.5, "cost": 1 })),
        ],
    );
    close(&report, "what_if_expected_payout", 1.5 * report.figure("expected_payout").unwrap(), 1e-9);
    assert!(report.figure("what_if_premium").unwrap() <= 30.0 + 1e-9);
}

#[test]
fn inputs_are_ranked_by_how_far_they_move_the_price() {
    let report = priced("simwa-flood", &[("what_if.rank_inputs", json!(true))]);
    // The premium is proportional to the cost, and nothing moves it more.
    close(&report, "sensitivity.0.higher", 1.1 * 59.2, 1e-9);
    let last = (0..).take_while(|row| report.cell("sensitivity", *row, "lower").is_some()).last().unwrap();
    close(&report, &format!("sensitivity.{last}.lower"), 37.0 + 0.18 * 111.0, 1e-9);
}

#[test]
fn bonds_in_fractions_or_the_wrong_way_round_are_refused() {
    for (row, words) in [("0.02,0.04", "look like fractions"), ("4,2", "right way round")] {
        let bonds = json!({ "text": format!("Expected loss,Risk margin\n{row}\n") });
        let error = highwater::run(&example("quote", &[("quote.bonds", bonds)])).unwrap_err();
        assert!(error.message().contains(words), "{error}");
    }
}

#[test]
fn reinstatement_premiums_are_added_to_a_quote_in_a_warning() {
    // Half of all years use the limit once, and pay the premium again: 10 × 1.5, against a payout of 5.
    let risk = "risk = { model = 'relief', locations = [{ probability = 0.5, loss = 10 }] }";
    let report = price(&format!("{risk}\nquote.premium = 10\ncover = {{ event.limit = 10, reinstatements = [1] }}"));
    assert!(report.to_text().contains("comes to 15 on average"));
}

#[test]
fn ranked_inputs_name_their_member() {
    let ranked = |name| priced(name, &[("what_if.rank_inputs", json!(true))]).to_csv("sensitivity").unwrap();
    assert!(ranked("pool").contains("Country D, Whole country: loss"));
    assert!(ranked("sharma-as-printed").contains("Storm class 3 speed"));
}
