//! A policy summary as the terms of a cover on some other risk, and a quote as one offer among several.

use crate::catalogue::{BOND, FRONT_DOOR, PACKAGE, model_of, start_of};
use crate::shelf::Edit;
use highwater::internal::path;
use serde_json::{Value, json};

/// The cover, or why the summary cannot be one.
pub fn cover_of_summary(draft: &Value) -> Result<Value, &'static str> {
    let [most, starts, full] =
        ["max_payout", "attachment_return_period", "exhaustion_return_period"].map(|key| &draft["risk"][key]);
    if !(most.is_number() && starts.is_number() && full.is_number()) {
        return Err(say!("summary-fill-largest-payout"));
    }
    if !draft["cover"].is_null() || draft["layers"].as_array().is_some_and(|layers| !layers.is_empty()) {
        return Err(say!("summary-further-cover-terms"));
    }
    if !draft["risk"]["minimum_payout"].is_null() {
        return Err(say!("summary-least-payout"));
    }
    let year = json!({ "attachment": { "return_period": starts }, "exhaustion": { "return_period": full } });
    Ok(json!({ "max_payout": most, "year": year }))
}

/// The keys in which one policy is written.
pub const POLICY_TERMS: [&str; 5] =
    ["max_payout", "attachment_return_period", "exhaustion_return_period", "expected_loss_rate", "minimum_payout"];

/// The quote with its terms written out, so that it stays as it is when the scenario's change. `None` if there is no
/// quote, or it is for a package.
pub fn offer_of_quote(draft: &Value, name: &str) -> Option<Value> {
    let (risk, quote) = (&draft["risk"], &draft["quote"]);
    if !(quote["premium"].is_number() || quote["rate_on_line"].is_number()) || start_of(draft) == PACKAGE {
        return None;
    }
    let mut given: Vec<(&str, &Value)> =
        ["premium", "rate_on_line", "donor_share"].map(|key| (key, &quote[key])).into();
    let whole_loss = json!({ "share": 1 });
    if model_of(draft) == FRONT_DOOR {
        given.extend(POLICY_TERMS.map(|key| (key, &risk[key])));
        given.push(("cover", &draft["cover"]));
    } else {
        given.push(("cover", if draft["cover"].is_null() { &whole_loss } else { &draft["cover"] }));
    }

    let mut offer = json!({ "name": name });
    given.into_iter().filter(|(_, value)| !value.is_null()).for_each(|(key, value)| offer[key] = value.clone());
    Some(offer)
}

/// What must change along with the cover, so that no price given for the old one is judged on the new: the quote goes,
/// and each offer that relied on the old cover has it written out. `None` for a package or a bond, whose prices are
/// among their terms.
pub fn parting_from_cover(draft: &Value) -> Option<Vec<Edit>> {
    if [PACKAGE, BOND].contains(&start_of(draft)) {
        return None;
    }
    let mut edits: Vec<Edit> = ["quote.premium", "quote.rate_on_line"].map(|at| (path::steps(at), Value::Null)).into();

    let cover = if draft["cover"].is_null() { json!({ "share": 1 }) } else { draft["cover"].clone() };
    for (index, offer) in draft["offers"].as_array().into_iter().flatten().enumerate() {
        if offer["cover"].is_null() && POLICY_TERMS.iter().all(|key| offer[key].is_null()) {
            edits.push((path::steps(&format!("offers.{index}.cover")), cover.clone()));
        }
    }
    Some(edits)
}
