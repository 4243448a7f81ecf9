//! A section that is switched on and off. What it held comes back with it.

use super::Group;
use crate::state::App;
use highwater::internal::path;
use leptos::prelude::*;
use serde_json::Value;

pub(super) fn view(app: App, group: Memo<Group>, items: AnyView) -> AnyView {
    let is_on = move || group.with(|group| app.draft.with(|draft| !path::get(draft, &group.path).is_null()));
    let flip = move |event| {
        let Group { path: at, start, .. } = group.get_untracked();
        let (states, value) =
            if event_target_checked(&event) { (("off", "on"), start) } else { (("on", "off"), Value::Null) };
        let mut edits = vec![(path::steps(&at), value)];
        app.shelf.update_value(|shelf| shelf.change_option(&at, states, app.draft.get_untracked(), &mut edits));
        app.edit(edits);
    };
    let title = move || group.with(|group| group.title.clone());
    view! {
        <fieldset class="switched">
            <legend><label class="flag"><input type="checkbox" prop:checked=is_on on:change=flip />{title}</label></legend>
            {items}
        </fieldset>
    }
    .into_any()
}
