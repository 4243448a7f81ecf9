//! Losses adjusted by an index, shared with the government, or counted in people. Expected values are by hand.

use crate::support::*;
use highwater::internal::scenario_of;

const HISTORY: &str = "risk.model = 'loss-history'";
const LOSSES: &str = "year,loss\n2001,10\n2003,30\n2004,8";

fn adjusted(rest: &str, index: &str, answers: &[&str]) -> Result<highwater::Report, highwater::Error> {
    answering(with_table(&format!("{HISTORY}\n{rest}\nrisk.adjust.table.text = '''\n{index}'''"), LOSSES), answers)
}

#[test]
fn a_world_bank_download_adjusts_the_losses() {
    let download = "\"Data Source\",\"Made up\",\n\n\
        Country Name,Country Code,Indicator Name,Indicator Code,2000,2001,2002,2003,2004,2005,\n\
        Aland,ALD,GDP (current US$),X.1,,2e9,3e9,4e9,8e9,,\n\
        Borduria,BOR,GDP (current US$),X.1,1,1,1,1,1,1,\n";
    close(&adjusted("", download, &["Aland"]).unwrap(), "expected_loss", (40.0 + 60.0 + 8.0) / 4.0, 1e-12);
}

#[test]
fn an_index_must_hold_levels_for_each_year_with_a_loss() {
    let short = "year,index\n2001,50\n2002,60\n2003,100";
    assert!(adjusted("", short, &[]).unwrap_err().message().contains("2004"));
    close(&adjusted("", short, &["End in 2003"]).unwrap(), "expected_loss", 50.0 / 3.0, 1e-12);
    let rates = "year,Inflation (annual %)\n2001,5\n2003,2\n2004,3";
    assert!(adjusted("", rates, &[]).unwrap_err().message().contains("levels"));
}

#[test]
fn the_governments_share_comes_before_the_cover() {
    let rest = format!("government_share = 0.5\ngdp = 1000\ncover.year.attachment = 5\n{HISTORY}");
    let report = answering(with_table(&rest, LOSSES), &[]).unwrap();
    close(&report, "expected_payout", 2.5, 1e-12);
    close(&report, "expected_loss_gdp_share", 0.006, 1e-12);
}

#[test]
fn the_share_scales_every_model_of_losses_and_its_intervals() {
    for name in ["loss-record", "loss-record-fitted", "return-periods", "year-table", "sharma-policy-terms"] {
        let with = |share: f64| priced(name, &[("government_share", share.into()), ("cover", serde_json::Value::Null)]);
        let (whole, part) = (with(1.0), with(0.25));
        for figure in ["expected_loss", "expected_payout_high"] {
            whole.figure(figure).into_iter().for_each(|value| close(&part, figure, value / 4.0, 1e-6));
        }
    }
}

#[test]
fn people_affected_are_priced_at_a_cost_for_each() {
    let rest = format!("unit = 'million'\n{HISTORY}\nrisk.cost_per_person = 40");
    let report = answering(with_table(&rest, "year,People affected (thousands)\n2001,100\n2004,400"), &[]).unwrap();
    close(&report, "expected_loss", 5.0, 1e-12);
}

#[test]
fn a_year_with_only_skipped_or_blank_rows_is_left_out() {
    let text = "year,loss\n2001,100\n2002,7\n2003,\n2005,50";
    let report =
        highwater::run(&scenario_of(with_table(&format!("{HISTORY}\nrisk.table.skip_rows = [3]"), text))).unwrap();
    close(&report, "expected_loss", 50.0, 1e-12);
    assert!(warns(&report, "blank-losses") && !report.to_text().contains("understated"));
}
