//! A note's date.

/// `2026-03-05` in words. Anything else stays as it was written.
pub(super) fn in_words(text: &str) -> String {
    let numbers: Option<Vec<u32>> = text.split('-').map(|part| part.parse().ok()).collect();
    match numbers.as_deref() {
        Some(&[year @ 1000..=9999, month @ 1..=12, day @ 1..=31]) => {
            say!("note-date", day, month, year = year.to_string())
        }
        _ => text.into(),
    }
}
