//! Small services of the browser.

use js_sys::Array;
use leptos::prelude::*;
use std::time::Duration;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, BlobPropertyBag, File, HtmlAnchorElement, HtmlElement, HtmlInputElement, Url};

pub fn after(milliseconds: u64, action: impl FnOnce() + 'static) {
    set_timeout(action, Duration::from_millis(milliseconds));
}

pub fn download_url(name: &str, url: &str) {
    if let Ok(link) = document().create_element("a") {
        let link: HtmlAnchorElement = link.unchecked_into();
        link.set_href(url);
        link.set_download(name);
        link.click();
    }
}

pub fn download(name: &str, media_type: &str, contents: &JsValue) {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_u8_array_sequence_and_options(&Array::of1(contents), &options);
    if let Ok(url) = blob.and_then(|blob| Url::create_object_url_with_blob(&blob)) {
        download_url(name, &url);
        after(60_000, move || drop(Url::revoke_object_url(&url)));
    }
}

pub fn text_blob(text: &str) -> Option<Blob> {
    Blob::new_with_str_sequence(&Array::of1(&text.into())).ok()
}

/// A file name made from a title, with nothing in it that a file system or a reader could mistake.
pub fn file_name(title: &str, ending: &str) -> String {
    let words: Vec<&str> =
        title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).take(8).collect();
    let stem: String = words.join("-").to_lowercase().chars().take(60).collect();
    format!("{}{ending}", if stem.is_empty() { "highwater" } else { &stem })
}

/// The file just chosen. The input is cleared, so that the same file can be chosen again.
pub fn chosen_file(event: &web_sys::Event) -> Option<File> {
    let input: HtmlInputElement = event_target(event);
    let file = input.files()?.get(0);
    input.set_value("");
    file
}

pub fn dropped_file(event: &web_sys::DragEvent) -> Option<File> {
    let file = event.data_transfer()?.files()?.get(0)?;
    event.prevent_default();
    event.stop_propagation();
    Some(file)
}

pub fn focus(selector: &str) {
    if let Ok(Some(element)) = document().query_selector(selector) {
        element.unchecked_ref::<HtmlElement>().focus().ok();
        // Left to itself, a browser shows the middle of something taller than the window.
        if element.client_height() > document().document_element().map_or(0, |root| root.client_height()) {
            element.scroll_into_view();
        }
    }
}

pub fn scroll_to_top(selectors: &[&str]) {
    for element in selectors.iter().filter_map(|selector| document().query_selector(selector).ok()?) {
        element.set_scroll_top(0);
    }
}

pub fn is_within(event: &web_sys::Event, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
    target.is_some_and(|target| target.closest(selector).is_ok_and(|found| found.is_some()))
}

/// A whole number below 2^31 from the browser's entropy.
pub fn random_number() -> u32 {
    getrandom::u32().unwrap_or_else(|_| js_sys::Date::now() as u64 as u32) >> 1
}

/// An id that no other element has.
pub fn new_id() -> String {
    use std::sync::atomic::{AtomicUsize, Ordering};
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    format!("field-{}", NEXT.fetch_add(1, Ordering::Relaxed))
}
