//! The web worker: takes a request, runs it, and posts progress and the reply.

use highwater::internal::{Reply, Request, Service};
use js_sys::{Array, ArrayBuffer, Date, Uint8Array};
use std::cell::{Cell, RefCell};
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;

const PROGRESS_INTERVAL_MS: f64 = 80.0;

thread_local! {
    static SERVICE: RefCell<Service> = RefCell::default();
}

/// Posts `[id, reply, bytes]`.
fn post(id: u32, reply: &Reply, bytes: &[u8]) -> Result<(), JsValue> {
    let bytes = Uint8Array::from(bytes);
    let message = Array::of3(&id.into(), &serde_wasm_bindgen::to_value(reply)?, &bytes);
    js_sys::global()
        .unchecked_into::<DedicatedWorkerGlobalScope>()
        .post_message_with_transfer(&message, &Array::of1(&bytes.buffer()))
}

/// Answers request `id` in `language`. `files` has a `[name, contents]` for each file that it needs; the contents are left out if
/// this worker has had them already.
#[wasm_bindgen]
pub fn answer(id: u32, request: JsValue, files: Array, language: &str) -> Result<(), JsValue> {
    let request: Request = serde_wasm_bindgen::from_value(request)?;
    let files: Vec<(String, JsValue)> = files
        .iter()
        .map(|file| Array::from(&file))
        .map(|file| (file.get(0).as_string().unwrap_or_default(), file.get(1)))
        .collect();
    SERVICE.with_borrow_mut(|service| {
        service.speak(language);
        service.keep_only(&files.iter().map(|(name, _)| name.clone()).collect::<Vec<_>>());
        for (name, contents) in files {
            if let Some(buffer) = contents.dyn_ref::<ArrayBuffer>() {
                service.attach(name, Uint8Array::new(buffer).to_vec());
            }
        }
        let last_post = Cell::new(Date::now());
        let (reply, bytes) = service.answer(request, &|stage, done| {
            if Date::now() - last_post.get() > PROGRESS_INTERVAL_MS {
                last_post.set(Date::now());
                // Progress is a courtesy; a failure to post will show itself with the reply.
                post(id, &Reply::Progress(stage, done), &[]).ok();
            }
        });
        post(id, &reply, &bytes)
    })
}

fn main() {}
