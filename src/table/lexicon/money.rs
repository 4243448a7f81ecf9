//! What a header or a title says about the size of its amounts, and their currency.

use super::vocabulary::{is_any, names_a_peril};
use crate::table::values::number::{is_currency_sign, unit_word};

/// The code of a currency sign, code or name that is in common use.
pub(crate) fn currency_named(word: &str) -> Option<&'static str> {
    const CODES: [&str; 16] = [
        "BDT", "BRL", "CHF", "CNY", "DKK", "ETB", "IDR", "JPY", "KES", "MXN", "NGN", "NZD", "PHP", "PKR", "XOF", "ZAR",
    ];
    match word.to_lowercase().as_str() {
        "$" | "us$" | "usd" | "dollars" => Some("USD"),
        "€" | "eur" | "euro" | "euros" => Some("EUR"),
        "£" | "gbp" | "pounds" => Some("GBP"),
        "₹" | "inr" => Some("INR"),
        "ksh" => Some("KES"),
        "yen" => Some("JPY"),
        "a$" | "aud" | "australian" => Some("AUD"),
        "c$" | "cad" | "canadian" => Some("CAD"),
        _ => CODES.into_iter().find(|code| *code == word),
    }
}

/// What some text says about how much one of its amounts is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Said {
    Nothing,
    /// This much whole currency.
    Size(f64),
    /// It seems to say something, but not for sure what.
    Unclear,
}

impl Said {
    /// Two statements about the same amounts.
    pub fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::Nothing, either) | (either, Self::Nothing) => either,
            (first, second) if first == second => first,
            _ => Self::Unclear,
        }
    }
}

pub(crate) fn size_word(word: &str) -> Option<f64> {
    match word.to_lowercase().as_str() {
        "tsd" | "mille" | "millier" | "milliers" | "miles" | "tausend" => Some(1e3),
        "lakh" | "lakhs" => Some(1e5),
        "mill" | "millón" | "millon" | "millones" | "millionen" | "milhões" => Some(1e6),
        "crore" | "crores" | "cr" => Some(1e7),
        "mds" | "mrd" | "mrds" | "millardos" | "milliard" | "milliards" | "milliarden" | "bil" => Some(1e9),
        "tn" | "trn" | "trillion" | "trillions" => Some(1e12),
        word => unit_word(word).map(crate::keys::Unit::size),
    }
}

/// A word that multiplies the size word after it.
fn multiple(word: &str) -> Option<&'static str> {
    match word.to_lowercase().as_str() {
        "ten" | "tens" | "dix" | "dizaine" | "dizaines" | "diez" | "decenas" => Some("10"),
        "hundred" | "hundreds" | "cent" | "centaine" | "centaines" | "cien" | "cientos" | "centenas" => Some("100"),
        "mil" | "miles" | "milliers" | "thousands" => Some("1000"),
        _ => None,
    }
}

/// "Hundreds of millions" as `100`, `millions`, and `Md €` as `milliard`, `€`.
fn with_sizes_joined(words: Vec<String>) -> Vec<String> {
    let is_size = |word: &String| word.len() > 2 && size_word(word).is_some();
    let (mut joined, mut at) = (Vec::new(), 0);
    while let Some(word) = words.get(at) {
        let next = at + 1 + usize::from(words.get(at + 1).is_some_and(|link| is_any(&link.to_lowercase(), "of de d")));
        let by_currency =
            [at.wrapping_sub(1), next].iter().any(|at| words.get(*at).is_some_and(|word| is_currency(word)));
        let (word, after) = match multiple(word) {
            // A size word stays one, so that it is also read in a title.
            Some("1000") if words.get(next).is_some_and(is_size) => ("thousand", next),
            Some(times) if words.get(next).is_some_and(is_size) => (times, next),
            _ if word == "Md" && by_currency => ("milliard", at + 1),
            _ => (word.as_str(), at + 1),
        };
        joined.push(word.to_owned());
        at = after;
    }
    joined
}

/// `10⁶` and `1e6` as `10^6`.
fn with_plain_powers(text: &str) -> String {
    let mut plain = String::new();
    for c in text.chars().take(500) {
        let raised = "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..='9').find(|(raised, _)| *raised == c);
        let lead = ["1e", "1E", "1e+", "1E+"].iter().find_map(|lead| plain.strip_suffix(lead));
        match (raised, lead.filter(|rest| c.is_ascii_digit() && !rest.ends_with(|c: char| c.is_ascii_digit()))) {
            (Some((_, digit)), _) if plain.ends_with("10") => plain.extend(['^', digit]),
            (Some((_, digit)), _) if plain.ends_with("10^1") => plain.push(digit),
            (_, Some(rest)) => plain = format!("{rest}10^{c}"),
            _ => plain.push(c),
        }
    }
    plain
}

/// `1000`, `1,000`, `000` and `10^6`; but not 2020.
fn size_number(word: &str) -> Option<f64> {
    if let Some(power) = word.strip_prefix("10^") {
        return power.parse().ok().filter(|power| (1..=12).contains(power)).map(|power| 10_f64.powi(power));
    }
    let zeros = word.strip_prefix('1').unwrap_or(word).replace([',', '.'], "");
    ((1..=12).contains(&zeros.len()) && zeros.bytes().all(|digit| digit == b'0') && word != "0")
        .then(|| 10_f64.powi(zeros.len() as i32))
}

/// Words, numbers, brackets and currency signs, each apart: `US$m` is `US`, `$`, `m`, and `MEUR` is `M`, `EUR`.
pub(crate) fn words(text: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let characters: Vec<char> = with_plain_powers(text).chars().collect();
    for (at, &c) in characters.iter().enumerate() {
        let digit = |at: usize| characters.get(at).is_some_and(char::is_ascii_digit);
        let last = at.checked_sub(1).map_or(' ', |at| characters[at]);
        let same_word = c.is_alphabetic() && last.is_alphabetic() && !(c.is_uppercase() && last.is_lowercase());
        let in_number = at > 0
            && (digit(at - 1) && (digit(at) || (",.^".contains(c) && digit(at + 1)))
                || at > 1 && digit(at) && digit(at - 2) && ",.^".contains(last));
        let divides = c == '/' && words.last().is_some_and(|word| is_currency(word) || size_word(word).is_some());
        match words.last_mut() {
            Some(word) if same_word || in_number => word.push(c),
            _ if c.is_alphanumeric() || is_currency_sign(c) || "(%".contains(c) => words.push(c.to_string()),
            _ if "[（".contains(c) => words.push("(".into()),
            _ if divides => words.push("per".into()),
            _ => {}
        }
    }
    let split = |word: String| match (word.split_at_checked(3), word.split_at_checked(1)) {
        (Some((code, size)), _) if currency_named(code).is_some() && unit_word(size).is_some() => {
            vec![code.into(), size.into()]
        }
        (_, Some((size @ ("M" | "K" | "T"), code)))
            if code == "FCFA" || code.len() == 3 && currency_named(code).is_some() =>
        {
            vec![size.replace('T', "K"), code.into()]
        }
        _ => vec![word],
    };
    with_sizes_joined(words.into_iter().flat_map(split).collect())
}

fn is_common_currency(word: &str) -> bool {
    currency_named(word).is_some() || word.chars().all(is_currency_sign) || ["US", "Rs", "Rp"].contains(&word)
}

pub(crate) fn is_currency(word: &str) -> bool {
    // These codes are likelier to be words or statistics.
    is_common_currency(word) || (super::currency::is_currency(word) && !is_any(word, "ALL TOP STD MAD"))
}

/// Whether a word is known to say nothing about the size of the amounts.
pub(crate) fn is_plain(word: &str) -> bool {
    const PLAIN: &str = "( in of at the and to for en de d du des del la le a à constant current nominal real price prices \
        adjusted unadjusted adj cpi ppp whole gross net insured uninsured total direct indirect economic estimated estimate \
        reported annual yearly decadal mean average approx provisional revised normalised normalized ground up local \
        currency lcu year years gu gr aep oep courant courants constants prix estimé estimées corrientes constantes precios \
        corriente constante reales f francs gdp pib per par por yr annum an año event";
    is_currency(word)
        || is_any(&word.to_lowercase(), PLAIN)
        || word.parse::<u32>().is_ok_and(|year| (1900..2200).contains(&year))
        || names_a_peril(&super::letters::plain(word))
}

pub(crate) fn states_a_size(words: &[String]) -> bool {
    !sizes(words, true).is_empty()
}

pub(crate) fn currency_in(text: &str) -> Option<&'static str> {
    words(text).iter().find_map(|word| currency_named(word))
}

/// The size that each run of size words and numbers gives: "100 million" is one run.
fn sizes(words: &[String], in_header: bool) -> Vec<Said> {
    let near = |at: usize, test: &dyn Fn(&str) -> bool| {
        [at.wrapping_sub(1), at + 1].iter().any(|at| words.get(*at).is_some_and(|word| test(word)))
    };
    let before = |at: usize| at.checked_sub(1).map_or("", |at| words[at].as_str());
    let size = |(at, word): (usize, &String)| match (size_word(word), size_number(word)) {
        // A lone letter is a size only beside a currency, or at the very end: "Plan B" and "2 m depth" are not.
        (Some(size), _) if word.len() == 1 => {
            let closes = in_header
                && at + 1 == words.len()
                && at > 0
                && (before(at) == "(" || word == "m")
                && !before(at).starts_with(|c: char| c.is_ascii_digit());
            (closes || near(at, &is_currency)).then_some(size)
        }
        (Some(size), _) => Some(size),
        (_, Some(size)) if word.starts_with('0') => Some(size),
        (_, Some(size)) => {
            let multiplies = words.get(at + 1).is_some_and(|next| next.len() > 1 && size_word(next).is_some());
            let stands_for_size = size >= 1e3 && (near(at, &is_currency) || ["x", "in", "("].contains(&before(at)));
            let is_power = word.starts_with("10^");
            let is_unit = multiplies && is_any(&before(at).to_lowercase(), "in en");
            (is_power || is_unit || in_header && (multiplies || stands_for_size)).then_some(size)
        }
        _ => None,
    };
    let each: Vec<Option<f64>> = words.iter().enumerate().map(size).collect();
    let mut start = 0;
    let runs = each.chunk_by(|a, b| a.is_some() == b.is_some()).filter_map(|run| {
        let (lead, next) = (before(start), words.get(start + run.len()).map_or("", String::as_str));
        start += run.len();
        // "Over $1 billion" and "billion-dollar disasters" describe events, not the table. A year does not count.
        let describes = !in_header
            && ((lead.starts_with(|c: char| c.is_ascii_digit()) && lead.len() != 4)
                || next.eq_ignore_ascii_case("dollar"));
        run.iter().copied().product::<Option<f64>>().filter(|_| !describes).map(Said::Size)
    });
    runs.collect()
}

/// A currency with no size beside it means whole currency, unless some word in the brackets is not understood.
pub(crate) fn size_in_header(header: &str) -> Said {
    let words = words(header);
    let said = sizes(&words, true).into_iter().fold(Said::Nothing, Said::and);
    match said {
        _ if words.iter().any(|word| ["%", "percent", "mil"].contains(&word.to_lowercase().as_str())) => Said::Unclear,
        Said::Nothing if !words.iter().any(|word| is_currency(word)) => Said::Nothing,
        Said::Nothing if words.iter().skip_while(|word| *word != "(").all(|word| is_plain(word)) => Said::Size(1.0),
        Said::Nothing if words.iter().any(|word| is_common_currency(word)) => Said::Unclear,
        said => said,
    }
}

/// What a line above or below the table says. A size that may be about something else is unclear.
pub(crate) fn size_in_title(title: &str) -> Said {
    const MONEY: [&str; 14] = [
        "montant", "perte", "dommage", "monto", "daño", "pérdida", "loss", "cost", "damage", "amount", "figure",
        "value", "unit", "all",
    ];
    const OTHER: [&str; 10] =
        ["pib", "habitant", "personnes", "personas", "gdp", "population", "people", "persons", "affected", "deaths"];
    let words = words(title);
    let mentions =
        |stems: &[&str]| words.iter().any(|word| stems.iter().any(|stem| word.to_lowercase().starts_with(stem)));
    let about_money = mentions(&MONEY) || words.iter().any(|word| is_currency(word)) || words.len() <= 3;
    match sizes(&words, false).into_iter().fold(Said::Nothing, Said::and) {
        Said::Size(_) if mentions(&OTHER) || !about_money => Said::Unclear,
        said => said,
    }
}

#[cfg(test)]
mod tests {
    use super::Said::{Nothing, Size, Unclear};
    use super::*;

    #[test]
    fn headers_state_sizes() {
        let cases = [
            ("Total Damage, Adjusted ('000 US$)", Size(1e3)),
            ("Cost (Millions of Dollars)", Size(1e6)),
            ("loss_usd_m", Size(1e6)),
            ("Loss (€bn)", Size(1e9)),
            ("Loss USDm", Size(1e6)),
            ("Loss (MEUR)", Size(1e6)),
            ("Loss (₹ crore)", Size(1e7)),
            ("Loss (100 million yen)", Size(1e8)),
            ("Loss (10,000 CNY)", Size(1e4)),
            ("Loss (x1000)", Size(1e3)),
            ("Loss (10^6 USD)", Size(1e6)),
            ("Loss (constant 2020 US$)", Size(1.0)),
            ("Loss Plan B (USD)", Size(1.0)),
            ("Loss at 2 m depth (USD)", Size(1.0)),
            ("Loss (USD mil)", Unclear),
            ("Loss (% of GDP)", Unclear),
            ("Normalized PL 2018", Nothing),
            ("Loss B", Nothing),
        ];
        cases.into_iter().for_each(|(header, said)| assert_eq!(size_in_header(header), said, "{header}"));
    }

    #[test]
    fn titles_state_sizes_only_when_they_are_about_the_amounts() {
        let cases = [
            ("Cost values are in millions of dollars", Size(1e6)),
            ("Losses, US$ bn", Size(1e9)),
            ("Losses in constant 2020 million US$", Size(1e6)),
            ("Losses in KSh million", Size(1e6)),
            ("Weather and Climate Billion-Dollar Disasters", Nothing),
            ("Events over $1 billion", Nothing),
            ("Note: GDP is in millions of dollars", Unclear),
        ];
        cases.into_iter().for_each(|(title, said)| assert_eq!(size_in_title(title), said, "{title}"));
    }
}
