//! What a header says about its amounts that cannot be followed.

use super::letters::plain;
use super::money::{is_currency, is_plain, size_word, states_a_size, words};
use super::vocabulary::{is_any, names_a_peril, names_money};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Puzzle {
    /// They are a share of something.
    Share,
    /// They are so much for each of something.
    Each,
    /// A word stands where a unit would.
    Word(String),
}

fn among(list: &str, word: &str) -> bool {
    is_any(&word.to_lowercase(), list)
}

fn is_share(words: &[String]) -> bool {
    const SHARES: &str =
        "% percent percentage pct share ratio proportion capita pourcentage porcentaje habitant habitante";
    let in_money = states_a_size(words) || words.iter().any(|word| is_currency(word));
    // "Loss to GDP" is a share, and "Loss of GDP" is not.
    let over_gdp = matches!(words, [.., lead, last] if among("gdp pib", last) && !among("of in de du del", lead));
    words.iter().any(|word| among(SHARES, word))
        || words.windows(2).any(|pair| among("per pour por", &pair[0]) && among("cent ciento", &pair[1]))
        || (over_gdp && !in_money)
}

fn is_for_each(words: &[String]) -> bool {
    const ROWS: &str = "year yr annum an annee ano event occurrence evenement evento disaster desastre desastres \
        catastrophe peril hazard season";
    const HEADS: &str = "menage menages personne hogar persona hectare hectarea ha vivienda logement familia km";
    (1..words.len()).any(|at| {
        let (lead, word) = (&words[at - 1], plain(&words[at]));
        // "Par" and "por" also say what caused a loss.
        let follows_unit = at > 1 && (is_currency(&words[at - 2]) || size_word(&words[at - 2]).is_some());
        let divides = among("per", lead) || (among("par por", lead) && (follows_unit || is_any(&word, HEADS)));
        divides && !is_any(&word, ROWS) && !names_a_peril(&word)
    })
}

/// A billion in French or Spanish, which is a million million to some writers and not to others.
pub(crate) fn doubtful_billion(text: &str) -> Option<String> {
    const FOREIGN: &str = "de d en fcfa cfa francs pertes perte dommages dégâts montant montants coût coûts";
    let words = words(text);
    let is_foreign = words.iter().any(|word| among(FOREIGN, word));
    words
        .into_iter()
        .find(|word| among("billón billon billones", word) || (is_foreign && among("billion billions", word)))
}

pub(crate) fn puzzle_in(header: &str) -> Option<Puzzle> {
    const SIZES: &str = "mdp mdd mmdp mde md mld mia juta miliar triliun milyon milyar mil lacs hundreds centaines \
        cientos тыс млн млрд";
    let words = words(header);
    match () {
        () if is_share(&words) => return Some(Puzzle::Share),
        () if is_for_each(&words) => return Some(Puzzle::Each),
        () if states_a_size(&words) || doubtful_billion(header).is_some() => return None,
        () => {}
    }

    let is_code = |word: &str| crate::table::spelled(&format!("1 {word}"), crate::table::Decimal::Point).is_some();
    let is_odd = |word: &&String| !is_plain(word) && !is_code(word);
    let bracketed = words.iter().skip_while(|word| *word != "(").find(is_odd);
    let foreign =
        || words.iter().find(|word| among(SIZES, word) || word.contains(['千', '万', '萬', '亿', '億', '만', '억']));
    let after_currency = || match &words[..] {
        [_, .., currency, last] if is_currency(currency) && !names_money(&plain(last)) => Some(last).filter(is_odd),
        _ => None,
    };
    bracketed.or_else(foreign).or_else(after_currency).cloned().map(Puzzle::Word)
}
