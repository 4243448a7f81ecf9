//! The mark on a figure that is still an example's.

use crate::browser;
use crate::leftovers::{self, Leftover};
use crate::state::App;
use leptos::prelude::*;

pub(super) fn view(app: App, id: &str, leftover: Memo<Option<Leftover>>) -> AnyView {
    let id = id.to_owned();
    let button = move |words: &'static str, act: fn(App, &[Leftover]), id: &str| {
        let selector = format!("#{id}");
        let press = move |_| {
            browser::focus(&selector);
            act(app, leftover.get_untracked().as_slice());
        };
        view! { <button type="button" class="link" aria-describedby=format!("{id}-label") on:click=press>{words}</button> }
    };
    let draw = move || {
        leftover.with(Option::is_some).then(|| {
            view! {
                <span class="leftover">
                    <span id=format!("{id}-leftover")>"Still the example’s"</span>
                    {button("Clear", leftovers::clear, &id)}
                    {button("Keep", leftovers::keep, &id)}
                </span>
            }
        })
    };
    draw.into_any()
}
