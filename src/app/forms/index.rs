//! An index cover.

use super::{Form, Scope, fit, settings};
use crate::catalogue::example_under;
use serde_json::json;

pub fn form(scope: &Scope) -> Form {
    let season_matters = scope.has("season") || example_under(scope.draft).is_none();
    let season = scope.fold(scope.label("season"), season_matters, scope.at("season").every_key());

    let (trigger, by_steps) = (scope.at("trigger"), scope.has("trigger.steps"));
    let steps = json!({ "pays": "below", "steps": [{ "at": 200, "payout": 10 }, { "at": 150, "payout": 30 }] });
    let ways = vec![
        (say!("section-trigger-line"), vec![json!({ "starts": 220, "full": 140, "payout": 30 })]),
        (say!("section-trigger-steps"), vec![steps]),
    ];
    let mut form = vec![
        scope.key("table"),
        season,
        scope.ways(&["trigger"], say!("index-the-payout-rises"), usize::from(by_steps), ways),
    ];
    form.extend(if by_steps { vec![trigger.key("pays"), trigger.sheet("steps")] } else { trigger.every_key() });
    form.extend(scope.keys(&["bad_year_loss", "detrend"]));
    [form, fit::form(scope), settings::resampling(scope)].concat()
}
