//! The forms: short lists of the kit's items. A model needs one only to lay its keys out in its own way.

mod areas;
mod cover;
mod declared;
mod fields;
mod fit;
mod index;
mod own_data;
mod pool;
mod price;
mod quote;
mod records;
mod relief;
mod scope;
mod settings;
mod starts;
mod table;
mod windstorm;

pub use scope::Scope;

use crate::catalogue::{FRONT_DOOR, job_for};
use crate::kit::{self, Item};
use crate::state::App;
use leptos::prelude::Read;

pub type Form = Vec<Item>;

fn risk(scope: &Scope) -> Form {
    let form = match scope.get("model").as_str().and_then(job_for).map(|job| job.model) {
        None => vec![Item::Note(say!("forms-scenario-names-model").into())],
        Some("loss-history") => own_data::loss_history(scope),
        Some("return-periods") => own_data::return_periods(scope),
        Some("event-table") => own_data::event_table(scope),
        Some("year-table") => own_data::year_table(scope),
        Some("index") => index::form(scope),
        Some("pool") => pool::form(scope),
        Some("relief") => relief::form(scope),
        Some("bayesian-pareto") => areas::form(scope),
        Some("windstorm") => windstorm::form(scope),
        Some("annual-maximum") => records::annual_maximum(scope),
        Some("claims-history") => records::claims_history(scope),
        Some(_) => scope.every_key(),
    };
    scope.with_rest(form, &[])
}

/// The whole form for the scenario as it stands.
pub fn whole(app: App) -> Form {
    let (draft, previews, sheets) = (app.draft.read(), app.previews.read(), app.sheets.read());
    let root = &Scope { draft: &draft, previews: &previews, sheets: &sheets, path: String::new() };
    let the_risk = [vec![settings::currency(root)], risk(&root.at("risk"))].concat();
    let mut form = if root.get("risk.model") == FRONT_DOOR {
        vec![
            root.step(root.label("cover"), the_risk),
            root.step(root.label("quote"), quote::form(root)),
            root.step(say!("forms-a-better-answer"), vec![quote::underneath()]),
            root.fold(say!("forms-further-cover-terms"), root.has_any(&["cover", "layers"]), cover::form(root)),
            root.fold(say!("forms-other-ways-price"), root.has("prices"), price::form(root)),
        ]
    } else {
        vec![
            root.step(root.label("risk"), the_risk),
            root.step(root.label("cover"), cover::form(root)),
            root.step(root.label("quote"), quote::form(root)),
            root.fold(say!("forms-other-ways-price"), root.has("prices"), price::form(root)),
        ]
    };
    form.extend([settings::what_if(root), settings::advanced(root)]);

    let mut form = root.with_rest(form, &["format", "uncertainty", "risk"]);
    kit::mark_leftovers(&mut form, &draft);
    form
}
