//! Text as words, so that a word is never matched inside another.

use super::currency::is_currency_sign;
use super::{LEXICON, List, size_of};

/// Text in lower case, letters and digits only, without accents.
pub fn plain(text: &str) -> String {
    let bare = |c: char| match c {
        'à' | 'á' | 'â' | 'ã' => 'a',
        'è' | 'é' | 'ê' | 'ë' => 'e',
        'í' | 'î' | 'ï' => 'i',
        'ó' | 'ô' | 'õ' => 'o',
        'ù' | 'ú' | 'û' => 'u',
        'ç' => 'c',
        'ñ' => 'n',
        other => other,
    };
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).map(bare).collect()
}

fn before_brackets(header: &str) -> &str {
    header.split(['(', '[']).next().unwrap_or_default()
}

/// As `plain`, without what is in brackets.
pub fn key(header: &str) -> String {
    plain(before_brackets(header))
}

/// `10⁶` and `1e6` as `10^6`.
fn with_plain_powers(text: &str) -> String {
    let mut plain = String::new();
    for c in text.chars().take(500).map(|c| if c == '¹' && text.contains("⁻¹") { '1' } else { c }) {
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

/// Words, numbers, brackets, strokes and signs, each apart and as written: `(EC$m)` is `(`, `EC$`, `m`, `)`.
pub fn tokens(text: &str) -> Vec<String> {
    let mut tokens: Vec<String> = Vec::new();
    let characters: Vec<char> = with_plain_powers(text).chars().collect();
    for (at, &c) in characters.iter().enumerate() {
        let digit = |at: usize| characters.get(at).is_some_and(char::is_ascii_digit);
        let last = at.checked_sub(1).map_or(' ', |at| characters[at]);
        let same_word = c.is_alphabetic() && last.is_alphabetic() && !(c.is_uppercase() && last.is_lowercase());
        let in_number = at > 0
            && (digit(at - 1) && (digit(at) || (",.^".contains(c) && digit(at + 1)))
                || at > 1 && digit(at) && digit(at - 2) && ",.^".contains(last));
        let owns_dollar =
            |word: &str| c == '$' && last.is_ascii_uppercase() && word.len() <= 3 && size_of(word).is_none();
        match tokens.last_mut() {
            Some(word) if same_word || in_number || owns_dollar(word) => word.push(c),
            _ if c.is_alphanumeric() || is_currency_sign(c) || "()%/".contains(c) => tokens.push(c.to_string()),
            _ if "[（".contains(c) => tokens.push("(".into()),
            _ if "]）".contains(c) => tokens.push(")".into()),
            _ => {}
        }
    }
    tokens
}

/// The lengths of the known words that make up all of `word`, or of the one that ends it.
fn pieces(word: &str) -> Option<Vec<usize>> {
    let mut made: Vec<Option<Vec<usize>>> = vec![Some(Vec::new())];
    for end in 1..=word.len().min(40) {
        let is_known = |start: &usize| word.get(*start..end).is_some_and(|piece| LEXICON.pieces.contains(piece));
        let extended = |start: usize| Some([made[start].as_deref()?, &[end - start]].concat());
        made.push((0..end).rev().filter(is_known).find_map(extended));
    }
    let ending = LEXICON.lists.endings.iter().find(|ending| word.len() > ending.len() + 1 && word.ends_with(ending));
    made.get_mut(word.len())?.take().or(ending.map(|ending| vec![word.len() - ending.len(), ending.len()]))
}

/// The plain words of some text.
#[derive(Clone, Debug, Default)]
pub struct Words {
    joined: String,
    /// Where each starts, and where the last ends.
    edges: Vec<usize>,
}

impl Words {
    pub fn of(text: &str) -> Self {
        Self::cut(text, |_| None)
    }

    /// Without what is in brackets. A run of known words with no spaces, such as LOSSDATE, is taken apart.
    pub fn of_header(header: &str) -> Self {
        Self::cut(before_brackets(header), pieces)
    }

    fn cut(text: &str, pieces: fn(&str) -> Option<Vec<usize>>) -> Self {
        let mut words = Self { joined: String::new(), edges: vec![0] };
        for word in tokens(text).iter().map(|token| plain(token)).filter(|word| !word.is_empty()) {
            for length in pieces(&word).unwrap_or_else(|| vec![word.len()]) {
                words.edges.push(words.edges[words.edges.len() - 1] + length);
            }
            words.joined.push_str(&word);
        }
        words
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.edges.windows(2).map(|word| &self.joined[word[0]..word[1]])
    }

    /// The first word of each entry of `list` that is found, and the word after its last.
    fn found(&self, list: &List) -> impl Iterator<Item = (usize, usize)> {
        let at = move |first: usize, entry: &str| {
            let (start, stem) = (self.edges[first], entry.trim_end_matches('*'));
            let end = self.joined[start..].starts_with(stem).then_some(start + stem.len())?;
            let after = self.edges.partition_point(|edge| *edge < end);
            // A stem may stop inside a word, but a stem of one word does not run over two.
            (self.edges[after] == end || stem != entry && (after == first + 1 || stem.len() > 5))
                .then_some((first, after))
        };
        (0..self.edges.len()).flat_map(move |first| list.iter().filter_map(move |entry| at(first, entry)))
    }

    pub fn has(&self, list: &List) -> bool {
        self.found(list).next().is_some()
    }

    /// Whether it has an entry of `list` that does not follow a "not".
    pub fn affirms(&self, list: &List) -> bool {
        let is_denied = |first: usize| self.found(&LEXICON.lists.negations).any(|(_, after)| after == first);
        self.found(list).any(|(first, _)| !is_denied(first))
    }

    pub fn starts_with(&self, list: &List) -> bool {
        self.found(list).next().is_some_and(|(first, _)| first == 0)
    }

    pub fn ends_with(&self, list: &List) -> bool {
        self.found(list).any(|(_, after)| after + 1 == self.edges.len())
    }

    /// Whether all of it is one entry.
    pub fn is(&self, list: &List) -> bool {
        list.holds(&self.joined)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::table::lexicon::known;

    #[test]
    fn a_word_is_not_found_inside_another() {
        for header in ["LOSSDATE", "EventDate", "start_date", "Fecha de inicio"] {
            assert!(Words::of_header(header).has(&known().dates), "{header}");
        }
        for header in ["Updated loss", "Candidate", "Validated"] {
            assert!(!Words::of_header(header).has(&known().dates), "{header}");
        }
        assert!(!Words::of_header("Amount paid").ends_with(&known().code_words));
        assert!(!Words::of_header("Terrain").has(&known().measured));
    }
}
