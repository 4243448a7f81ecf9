//! What a header or a title says about the unit and the currency.

use super::number::{is_currency_sign, unit_word};
use crate::input::Unit;

/// The code of a currency sign, code or name that is in common use.
pub(super) fn currency_named(word: &str) -> Option<&'static str> {
    match word.to_lowercase().as_str() {
        "$" | "us$" | "usd" | "dollars" => Some("USD"),
        "€" | "eur" | "euro" | "euros" => Some("EUR"),
        "£" | "gbp" | "pounds" => Some("GBP"),
        "₹" | "inr" => Some("INR"),
        "a$" | "aud" | "australian" => Some("AUD"),
        "c$" | "cad" | "canadian" => Some("CAD"),
        _ => ["CHF", "CNY", "DKK", "IDR", "JPY", "KES", "MXN", "NZD", "PHP", "ZAR"]
            .into_iter()
            .find(|code| *code == word),
    }
}

/// Words, numbers and currency signs, each apart: `US$m` is `US`, `$`, `m`.
fn words(text: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut last = ' ';
    for c in text.chars().take(500) {
        let same_kind = (c.is_alphabetic() && last.is_alphabetic() && !(c.is_uppercase() && last.is_lowercase()))
            || (c.is_ascii_digit() && last.is_ascii_digit());
        match words.last_mut() {
            Some(word) if same_kind => word.push(c),
            _ if c.is_alphanumeric() || is_currency_sign(c) || c == '(' => words.push(c.to_string()),
            _ => {}
        }
        last = c;
    }
    // `USDm` and `EURbn` are a code and a unit.
    let split = |word: String| match word.split_at_checked(3) {
        Some((code, rest)) if currency_named(code).is_some() && unit_word(rest).is_some() => {
            vec![code.into(), rest.into()]
        }
        _ => vec![word],
    };
    words.into_iter().flat_map(split).collect()
}

pub(super) fn currency_in(text: &str) -> Option<&'static str> {
    words(text).iter().find_map(|word| currency_named(word))
}

/// The unit that a column's header states. A currency with no multiple means whole currency.
pub(super) fn unit_in_header(header: &str) -> Option<Unit> {
    let words = words(header);
    let zeros = |at: usize| words.get(at).is_some_and(|word| word == "000");
    let stated = words.iter().enumerate().find_map(|(at, word)| match word.as_str() {
        "000" if zeros(at + 1) => Some(Unit::Million),
        "000" => Some(Unit::Thousand),
        "1000" if currency_in(header).is_some() => Some(Unit::Thousand),
        // A lone letter is a unit only beside a currency or in brackets: "Loss B" is a name.
        word if word.len() == 1 && currency_in(header).is_none() && (at == 0 || words[at - 1] != "(") => {
            (word == "m" && at > 0).then_some(Unit::Million)
        }
        word => unit_word(word),
    });
    stated.or(currency_in(header).map(|_| Unit::One))
}

/// The unit that a line above or below the table states: "in millions", "US$ bn", but not "billion-dollar disasters".
pub(super) fn unit_in_title(title: &str) -> Option<Unit> {
    let words = words(title);
    words.iter().enumerate().find_map(|(at, word)| {
        let unit = if word == "000" { Some(Unit::Thousand) } else { unit_word(word) }?;
        let (before, after) =
            (at.checked_sub(1).map_or("", |at| &words[at]), words.get(at + 1).map_or("", String::as_str));
        let counted = before.starts_with(|c: char| c.is_ascii_digit());
        let introduced = ["in", "(", "unit", "units"].iter().any(|lead| before.eq_ignore_ascii_case(lead));
        let of_currency = words.iter().skip(at + 1).take(4).any(|word| currency_named(word).is_some());
        let of_other_things = after == "of" && !of_currency;
        let beside_currency =
            currency_named(before).is_some() || (word.len() > 1 && of_currency && (after == "of" || after == "US"));
        let stated =
            introduced && !of_other_things && word.len() > 1 || beside_currency || currency_named(after).is_some();
        (stated && !counted).then_some(unit)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headers_state_units() {
        let cases = [
            ("Total Damage, Adjusted ('000 US$)", Some(Unit::Thousand)),
            ("Cost (Millions of Dollars)", Some(Unit::Million)),
            ("loss_usd_m", Some(Unit::Million)),
            ("Loss (€bn)", Some(Unit::Billion)),
            ("Loss USDm", Some(Unit::Million)),
            ("Loss (USD)", Some(Unit::One)),
            ("Normalized PL 2018", None),
            ("Loss B", None),
        ];
        cases.into_iter().for_each(|(header, unit)| assert_eq!(unit_in_header(header), unit, "{header}"));
    }

    #[test]
    fn titles_state_units_only_in_so_many_words() {
        assert_eq!(unit_in_title("Cost values are in millions of dollars"), Some(Unit::Million));
        assert_eq!(unit_in_title("Losses, US$ bn"), Some(Unit::Billion));
        for title in ["Billion-Dollar Disasters", "Events over $1 billion", "Affected, in millions of people"] {
            assert_eq!(unit_in_title(title), None, "{title}");
        }
    }
}
