//! Any text in any field is read without a panic, and a number that is written back reads as itself.
#![no_main]

use highwater::internal::Style;
use highwater::internal::entry::Entry;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let style = Style::default();
    Entry::Months.read(text, &style);
    for entry in [Entry::Number, Entry::Money, Entry::Chance, Entry::Percent, Entry::Years, Entry::End, Entry::Trigger]
    {
        entry.question(text, &style);
        entry.read_list(text, &style, true);
        let value = entry.read(text, &style).value;
        if let Some(number) = value.as_f64().filter(|number| (1e-200..1e200).contains(&number.abs())) {
            let again = entry.read(&entry.write(&value), &style).value.as_f64();
            assert!(
                again.is_some_and(|again| (again / number - 1.0).abs() < 1e-12),
                "{entry:?}: {number} became {again:?}"
            );
        }
    }
});
