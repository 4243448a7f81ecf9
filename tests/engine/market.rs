//! The market curve and the verdict. Expected prices are from SciPy: `polyfit`, `stats.t` and `quad` on the 16 bonds.

use crate::support::*;
use highwater::Report;
use highwater::internal::{Kind, Style};
use proptest::prelude::*;

const SUMMARY: &str = "risk = { model = 'policy-summary', max_payout = 150, attachment_return_period = 25, exhaustion_return_period = 100 }";
const RECORD: &str = "risk = { model = 'loss-history', yearly_totals = true, table.text = \"year,loss\\n2001,12\\n2002,40\\n2003,7\\n2004,110\\n2005,95\\n2006,60\\n2007,3\\n2008,25\\n2009,18\\n2010,9\" }";

fn quoted(premium: f64) -> Report {
    run_new(&format!("{SUMMARY}\nquote.premium = {premium}")).unwrap()
}

fn with_bonds(rows: &str) -> Report {
    let risk = "risk = { model = 'relief', locations = [{ probability = 0.02, loss = 100 }] }";
    run_new(&format!(
        "{risk}\nquote = {{ premium = 5, bonds.text = \"expected_loss_percent,risk_margin_percent\\n{rows}\" }}"
    ))
    .unwrap()
}

#[test]
fn the_range_and_the_percentile_follow_the_fitted_line() {
    let report = quoted(8.0);
    for (name, want) in [
        ("market_premium_low", 5.626_606_2),
        ("market_premium", 8.396_292_1),
        ("market_premium_high", 12.146_248),
        ("premium", 8.396_292_1),
        ("market_percentile", 0.434_414_5),
    ] {
        close(&report, name, want, 2e-5);
    }
    assert!(report.to_text().contains("12 of the 16 fall inside"));
}

#[test]
fn each_verdict_and_an_open_one() {
    for (quote, verdict) in
        [(2.0, "below-expected-payout"), (4.0, "below-market"), (8.0, "within-market"), (14.0, "above-market")]
    {
        assert_eq!(quoted(quote).verdict(), Some(verdict));
    }
    assert!(!warns(&quoted(8.0), "verdict-uncertain"));
    // A slower climb would put this quote above the range, so it gets no place among the bonds.
    let open = quoted(12.0);
    assert!(warns(&open, "verdict-uncertain") && !open.headline().contains("comparable"));
    assert_eq!(open.to_text().matches("from within the market range to above the market range").count(), 1);
}

#[test]
fn a_term_is_priced_at_its_yearly_chances() {
    let report =
        run_new("risk = { model = 'relief', years = 3, locations = [{ probability = 0.03, loss = 100 }] }").unwrap();
    close(&report, "market_premium", 21.907_729, 1e-6);
}

#[test]
fn a_short_list_gets_no_slope_and_one_bond_no_verdict() {
    let report = with_bonds("1,4\\n2,5\\n4,9");
    close(&report, "market_premium_low", 3.609_561_9, 1e-6);
    close(&report, "market_premium_high", 8.380_427_4, 1e-6);
    let alone = with_bonds("2,5");
    assert!(alone.verdict().is_none() && warns(&alone, "no-verdict"));
}

#[test]
fn format_1_keeps_its_first_price_and_gets_the_new_range() {
    let report = price(SUMMARY);
    close(&report, "market_premium", 8.396_292_1, 2e-5);
    assert_eq!(
        report.figure("premium"),
        price(&format!("{SUMMARY}\nprices = [{{ principle = 'wang', shift = 0.45 }}]")).figure("premium")
    );
    assert!(report.headline().ends_with("would cost 5.63 to 12.1."), "{}", report.headline());
}

#[test]
fn the_range_without_a_quote_includes_expenses() {
    let report = run_new(&format!("{SUMMARY}\nexpenses.brokerage = 0.2")).unwrap();
    assert!(report.headline().ends_with("would cost 7.03 to 15.2, expenses included."), "{}", report.headline());
}

#[test]
fn a_layer_mostly_above_the_record_gets_no_verdict() {
    let with_limit = |limit: f64| {
        run_new(&format!("{RECORD}\ncover.year = {{ attachment = 50, limit = {limit} }}\nquote.premium = 30")).unwrap()
    };
    let (seen, unseen) = (with_limit(119.0), with_limit(121.0));
    assert!(seen.verdict().is_some() && !warns(&seen, "no-verdict"));
    assert!(unseen.verdict().is_none() && warns(&unseen, "no-verdict") && unseen.figure("market_percentile").is_none());
    assert!(!unseen.headline().contains("times"));
}

#[test]
fn the_chart_states_the_share_and_shows_the_cover() {
    let risk = "risk = { model = 'frequency-severity', frequency = { family = 'poisson', mean = 1 }, severity = { family = 'pareto', shape = 0.9, minimum = 5 } }";
    let scenario = scenario(&format!("{risk}\ncover = {{ share = 0.5, year = {{ attachment = 20, limit = 30 }} }}"));
    let findings = highwater::internal::Engine::default().run(&scenario, &|_, _| {}).findings.unwrap();
    let chart = findings.charts.iter().find(|chart| chart.name == "exceedance").unwrap();
    assert_eq!(chart.shade.as_ref().unwrap().0, "Cover: 50% of 30 above 20");
    assert!(chart.series.iter().flat_map(|series| &series.points).all(|point| point.1 <= 150.0));
    assert!(
        findings
            .terms
            .starts_with("The cover pays 50% of 30 above 20 of the total loss. The most that it can pay is 15.")
    );
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn layers_add_up(cut in 10.0..140.0_f64) {
        let cost = |cover: String| run_new(&format!("{SUMMARY}\ncover.year = {cover}")).unwrap().figure("market_premium").unwrap();
        let parts = cost(format!("{{ limit = {cut} }}")) + cost(format!("{{ attachment = {cut} }}"));
        prop_assert!((parts / 8.396_292_1 - 1.0).abs() < 2e-5);
    }

    #[test]
    fn no_amount_is_shown_with_an_exponent(power in -40.0..40.0_f64) {
        let style = Style { currency: "USD".into(), ..Style::default() };
        for kind in [Kind::Loss, Kind::Percent, Kind::Multiple] {
            let shown = style.show(kind, 10_f64.powf(power));
            let figure = shown.trim_start_matches("under ").trim_start_matches("over ");
            let is_unreadable = figure.contains('e') || (figure.contains(',') && figure.ends_with("tn"));
prop_assert!(!is_unreadable, "{shown}");
        }
    }
}
