//! What users stored with format 1 must open in every later version. These samples are never rewritten.
//! The browser tests open the same link, saved page and autosave in the page.

use crate::support::*;
use highwater::Scenario;
use highwater::internal::link;

fn sample(name: &str) -> String {
    std::fs::read_to_string(fixture(&format!("format-1/{name}"))).unwrap()
}

#[test]
fn each_kind_of_sample_holds_the_same_scenario() {
    let scenario = Scenario::from_toml(&sample("scenario.toml")).unwrap();
    // The years pay 2,000, 15,000 and 2,500 in ten.
    close(&highwater::run(&scenario).unwrap(), "expected_payout", 1950.0, 1e-12);
    assert_eq!(link::from_link(sample("link.txt").split_once('#').unwrap().1).unwrap(), scenario);
    let page = sample("saved-page.html");
    let packed = page.split_once("id=\"saved\">").unwrap().1.split_once('<').unwrap().0;
    assert_eq!(link::from_page(packed).unwrap(), scenario);
    let autosave: serde_json::Value = serde_json::from_str(&sample("autosave.json")).unwrap();
    assert_eq!(Scenario::from_toml(autosave["scenario"].as_str().unwrap()).unwrap(), scenario);
}

#[test]
fn every_example_survives_being_written_and_read() {
    for example in highwater::examples() {
        assert_eq!(Scenario::from_toml(&example.scenario().to_toml()).unwrap(), example.scenario(), "{}", example.name);
    }
}

#[test]
fn a_newer_format_says_so() {
    assert!(Scenario::from_toml("format = 3\nsomething = 'new'").unwrap_err().message().contains("newer Highwater"));
}
