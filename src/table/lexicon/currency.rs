//! The marks by which an amount names its currency: codes, signs and names.

use super::LEXICON;

pub fn is_currency_sign(c: char) -> bool {
    matches!(c, '$' | '£' | '¥' | '¤' | '฿' | '\u{20a0}'..='\u{20c0}')
}

fn code(word: &str) -> Option<&'static str> {
    (word.len() == 3).then(|| LEXICON.lists.codes.iter().find(|code| *code == word))?
}

/// The codes for which a mark may stand, the likeliest first.
pub fn codes_of(mark: &str) -> Vec<&'static str> {
    let named = LEXICON.marks.get(&mark.to_lowercase()).into_iter().flatten().map(String::as_str);
    code(&mark.to_uppercase()).map_or_else(|| named.collect(), |code| vec![code])
}

/// The code that a mark is taken for. A name that several countries share, such as FCFA, stays a name.
pub fn currency_for(mark: &str) -> &str {
    match codes_of(mark)[..] {
        [code] | [code @ ("USD" | "GBP" | "CAD"), ..] => code,
        _ => mark,
    }
}

/// Whether a word beside a number names a currency.
pub fn is_currency(word: &str) -> bool {
    let letters = word.trim_end_matches(is_currency_sign);
    let signed = letters.len() < word.len() && letters.len() <= 3 && letters.chars().all(|c| c.is_ascii_alphabetic());
    // RP100 is a return period, and most codes in lower case are words: all, top, try.
    let named = !["RP", "rp", "RS", "rs", "KR"].contains(&word) && LEXICON.marks.contains_key(&word.to_lowercase());
    signed || code(word).is_some() || named
}

/// Whether two marks may stand for one currency.
pub fn same_currency(first: &str, second: &str) -> bool {
    let others = codes_of(second);
    first.to_lowercase() == second.to_lowercase() || codes_of(first).iter().any(|code| others.contains(code))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mark_fits_each_currency_that_uses_it() {
        for (mark, currency) in [("$", "USD"), ("$", "MXN"), ("€", "eur"), ("FCFA", "XAF"), ("KES", "KSh")] {
            assert!(same_currency(mark, currency), "{mark} in {currency}");
        }
        for (mark, currency) in [("€", "USD"), ("US$", "AUD"), ("$", "KES"), ("XOF", "XAF"), ("$", "")] {
            assert!(!same_currency(mark, currency), "{mark} in {currency}");
        }
    }
}
