//! A policy summary as the terms of a cover on some other risk.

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
    let year = json!({ "attachment": { "return_period": starts }, "exhaustion": { "return_period": full } });
    Ok(json!({ "max_payout": most, "year": year }))
}
