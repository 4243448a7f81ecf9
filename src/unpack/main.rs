//! Unpacks the page and its engine, since few browsers can read Brotli. Its window spans both, so what they share is
//! stored once, and the file is a third smaller than with gzip.

use std::io::Read;
use wasm_bindgen::prelude::*;

/// A browser optimises a function only between calls, so the work is done in many short ones.
const STEP: usize = 1 << 14;

/// The `length` bytes that `packed` holds; `None` if it is damaged.
#[wasm_bindgen]
pub fn unpack(packed: &[u8], length: usize) -> Option<Vec<u8>> {
    let (mut reader, mut bytes) = (brotli_decompressor::Decompressor::new(packed, STEP), vec![0; length]);
    bytes.chunks_mut(STEP).try_for_each(|step| reader.read_exact(step)).ok()?;
    Some(bytes)
}

fn main() {}
