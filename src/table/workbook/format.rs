//! Number formats that make a cell show something other than the number it holds.

use calamine::Dimensions;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Shown {
    Plainly,
    /// 5 as 5%.
    WithPercentSign,
    /// 0.05 as 5%.
    AsPercentage,
    /// 5,000,000 as 5,000 or 5, under a header that speaks of thousands or millions.
    Shortened,
}

impl Shown {
    /// From a format code as Excel writes it. Commas after the last whole digit each divide by a thousand.
    pub fn by(code: &str) -> Self {
        let (mut marks, mut literal, mut characters) = (String::new(), String::new(), code.chars());
        while let Some(c) = characters.next() {
            match c {
                '"' => literal.extend(characters.by_ref().take_while(|c| *c != '"')),
                '\\' => literal.extend(characters.next()),
                '[' => _ = characters.find(|c| *c == ']'),
                '_' | '*' => _ = characters.next(),
                '0' | '#' | '?' => marks.push('0'),
                _ => marks.push(c),
            }
        }
        let divides = |(at, _)| !marks[at + 1..].trim_start_matches(',').starts_with('0');
        match () {
            () if marks.contains('%') => Self::AsPercentage,
            () if marks.match_indices("0,").any(divides) => Self::Shortened,
            () if literal.contains('%') => Self::WithPercentSign,
            () => Self::Plainly,
        }
    }

    /// The number as text that can be read only one way.
    pub fn write(self, number: f64) -> String {
        let (number, suffix) = match self {
            Self::Plainly => (number, ""),
            Self::WithPercentSign => (number, "%"),
            Self::AsPercentage => (number * 100.0, "%"),
            // An amount with a size of its own is not scaled by the header again.
            Self::Shortened => (number / 1e3, "k"),
        };
        let text = number.to_string();
        // A fourth decimal shows that the point in 1.234 is no thousands mark.
        let padding = if text.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3) { "0" } else { "" };
        text + padding + suffix
    }
}

/// What calamine leaves out of an xls or ods sheet.
#[derive(Default)]
pub(super) struct Appearance {
    /// The row and column of each number that is not shown plainly.
    pub formatted: Vec<((u32, u32), Shown)>,
    pub merged: Vec<Dimensions>,
}

#[cfg(test)]
mod tests {
    use super::Shown::{self, *};

    /// What each code shows is from ECMA-376 part 1, 18.8.31.
    #[test]
    fn codes_are_read_past_their_literals() {
        let cases = [
            ("General", Plainly),
            ("#,##0.00", Plainly),
            ("#,##,##0", Plainly),
            (r##"_("$"* #,##0_);_("$"* \(#,##0\);_("$"* "-"_);_(@_)"##, Plainly),
            (r#"0", provisional""#, Plainly),
            (r"0\,", Plainly),
            ("0.0_%", Plainly),
            ("mmm d, yyyy", Plainly),
            ("#,##0,", Shortened),
            ("0,.0", Shortened),
            ("\"$\"#,##0.0,,\"m\"", Shortened),
            (r"[$€-407]\ #,##0,,", Shortened),
            (r#"_(* #,##0,_);_(* \(#,##0,\);_(* "-"_)"#, Shortened),
            (r#"[<1000]0;0.0,"k""#, Shortened),
            ("0.00%", AsPercentage),
            ("_(0.0%_)", AsPercentage),
            (r#"0.0" %""#, WithPercentSign),
            (r"0\%", WithPercentSign),
        ];
        cases.into_iter().for_each(|(code, shown)| assert_eq!(Shown::by(code), shown, "{code}"));
    }
}
