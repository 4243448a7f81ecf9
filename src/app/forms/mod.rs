//! The forms: for each model, a short list of the kit's items.

pub mod areas;
mod cover;
mod families;
pub mod index;
pub mod own_data;
pub mod pool;
mod price;
pub mod quote;
pub mod records;
pub mod relief;
mod scope;
mod settings;
mod table;
pub mod windstorm;

pub use scope::Scope;

use crate::catalogue::{FRONT_DOOR, job_for};
use crate::kit::Item;
use crate::leftovers;
use crate::state::App;
use leptos::prelude::Read;

pub type Form = Vec<Item>;

fn risk(scope: &Scope) -> Form {
    let unknown =
        || vec![Item::Note("This scenario names a model that this version does not have. Choose one above.".into())];
    scope.get("model").as_str().and_then(job_for).map_or_else(unknown, |job| (job.form)(scope))
}

/// The whole form for the scenario as it stands.
pub fn whole(app: App) -> Form {
    let (draft, previews, sheets) = (app.draft.read(), app.previews.read(), app.sheets.read());
    let root = &Scope { draft: &draft, previews: &previews, sheets: &sheets, path: String::new() };
    let (the_risk, has) = (risk(&root.at("risk")), |key: &str| root.has(key));
    let mut form = if root.get("risk.model") == FRONT_DOOR {
        vec![
            root.step(1, "The cover", [vec![settings::currency(root)], the_risk].concat()),
            root.step(2, "The quote", quote::form(root)),
            root.step(3, "A better answer", vec![quote::underneath()]),
            root.fold("Further cover terms", has("cover") || has("layers"), cover::form(root)),
            root.fold("Other ways to price it", has("prices"), price::form(root)),
        ]
    } else {
        vec![
            root.step(1, "The risk", [vec![settings::currency(root)], the_risk].concat()),
            root.step(2, "The cover", cover::form(root)),
            root.step(3, "The price", price::form(root)),
            root.step(4, "A quote to check", quote::form(root)),
        ]
    };
    form.push(root.fold(
        "What if disasters change?",
        has("what_if.frequency") || has("what_if.cost"),
        settings::what_if(root),
    ));
    form.push(root.fold("Name and advanced settings", false, settings::advanced(root)));
    leftovers::mark(&mut form, &draft);
    form
}
