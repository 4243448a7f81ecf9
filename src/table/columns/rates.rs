//! The span of time over which an event table counts its rates.

use crate::keys::{Result, quoted};
use crate::table::lexicon::letters;
use crate::table::lexicon::vocabulary::is_any;
use crate::table::{Table, role};

/// How many of each span are in a year, its names, and its adjectives.
const SPANS: [(f64, &str, &str); 6] = [
    (1.0, "year years yr yrs y a annum an ans annee annees ano anos", "annual annually yearly annuel annuelle anual"),
    (12.0, "month months mois mes meses", "monthly mensuel mensuelle mensual"),
    (365.25 / 7.0, "week weeks semaine semaines semana semanas", "weekly hebdomadaire semanal"),
    (365.25, "day days jour jours dia dias", "daily journalier journaliere diaria"),
    (0.1, "decade decades decennie decada", "decadal"),
    (0.01, "century centuries siecle siglo", ""),
];
const PER: &str = "per par por sur cada every /";

/// What a header, or a cell of units, says about rates.
#[derive(Clone, Copy, PartialEq)]
enum Stated {
    Nothing,
    /// So many of its span are in a year.
    Per(f64),
    /// A span with no "per", as a return period would have.
    Span(f64),
    Unclear,
}

fn span(word: &str) -> Option<f64> {
    SPANS.iter().find(|span| is_any(word, span.1)).map(|span| span.0)
}

fn adjective(word: &str) -> Option<f64> {
    SPANS.iter().find(|span| is_any(word, span.2)).map(|span| span.0)
}

fn count(word: &str) -> Option<f64> {
    word.parse::<u32>().ok().filter(|count| *count > 0).map(f64::from)
}

/// Words, strokes and whole numbers, each apart. `10,000` is one number.
fn words(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    for c in text.replace("⁻¹", "-1").replace('/', " / ").chars().take(300) {
        spaced.extend((spaced.ends_with(|last: char| last.is_ascii_digit()) != c.is_ascii_digit()).then_some(' '));
        spaced.push(c);
    }
    let mut words: Vec<String> = Vec::new();
    for word in spaced.split(|c: char| !c.is_alphanumeric() && c != '/').filter(|word| !word.is_empty()) {
        match words.last_mut() {
            Some(last) if word == "000" && count(last).is_some() => last.push_str(word),
            _ => words.push(if word == "/" { word.into() } else { letters::plain(word) }),
        }
    }
    words
}

/// What follows a "per".
fn after_per(lead: &str, rest: &[&str]) -> Stated {
    let is_year = |word: &str| count(word).is_some_and(|year| (1800.0..2200.0).contains(&year) && year != 2000.0);
    match (rest, rest.get(1).and_then(|word| span(word))) {
        ([first, ..], Some(spans)) if count(first).is_some() => Stated::Per(spans / count(first).unwrap_or(1.0)),
        ([first, ..], _) if span(first).is_some() => span(first).map_or(Stated::Unclear, Stated::Per),
        ([first, ..], _) if is_year(first) || is_any(first, "event evenement evento cent cada") => Stated::Nothing,
        ([first, ..], _) if lead == "/" && is_any(first, "rate frequency probability") => Stated::Nothing,
        _ => Stated::Unclear,
    }
}

fn stated(text: &str) -> Stated {
    let words = words(text);
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let leads = (0..words.len()).filter(|at| is_any(words[*at], PER));
    let per = leads.map(|at| after_per(words[at], &words[at + 1..])).find(|said| *said != Stated::Nothing);
    match (per, words.iter().find_map(|word| adjective(word)), &words[..]) {
        (Some(per), Some(spans), _) if per != Stated::Per(spans) => Stated::Unclear,
        (Some(per), ..) => per,
        // In a longer header, "daily" may describe the event.
        (_, Some(spans), _) if spans == 1.0 || words.len() <= 2 => Stated::Per(spans),
        (_, Some(_), _) => Stated::Unclear,
        (_, _, [.., last, "1"]) if span(last).is_some() => span(last).map_or(Stated::Unclear, Stated::Per),
        (_, _, [.., number, last]) if count(number).is_some() && span(last).is_some() => Stated::Unclear,
        (_, _, [.., "x", number]) if count(number).is_some() => Stated::Unclear,
        _ if text.contains('‰') => Stated::Unclear,
        (_, _, [.., last]) => span(last).map_or(Stated::Nothing, Stated::Span),
        _ => Stated::Nothing,
    }
}

impl Table<'_> {
    /// What the rates are multiplied by to make them yearly.
    pub(crate) fn rates_to_yearly(&self) -> Result<f64> {
        let is_unit = |column: &usize| {
            let key = &self.header.keys[*column];
            ["unit", "unid"].iter().any(|unit| key.contains(unit))
                && ["fre", "rate", "taux", "tasa"].iter().any(|rate| key.contains(rate))
        };
        let Some(column) = self.spare_columns().find(is_unit) else { return self.yearly_by_header() };
        let said = self.first_under(&self.header.keys[column]).map_or(Stated::Per(1.0), stated);
        if let Some(spans) = self.spans_in_a_year(said).filter(|_| !self.has_several(column)) {
            return Ok(spans);
        }

        let (name, values) = (quoted(&self.header.names[column]), self.some_values(column));
        let message = say!("rate-units-rates-unit-under", name, values);
        self.doubt(self.error(message).with_answers(vec![self.listing(
            say!("rate-units-rates-yearly"),
            "ignore",
            column,
        )]))?;
        Ok(1.0)
    }

    fn spans_in_a_year(&self, said: Stated) -> Option<f64> {
        let figures = self.column(&role::RATE).into_iter().flat_map(|column| self.first_figures(column));
        match said {
            Stated::Per(spans) => Some(spans),
            // No return period is under a year.
            Stated::Span(spans) if spans == 1.0 && figures.flatten().all(|rate| rate < 1.0) => Some(spans),
            _ => None,
        }
    }

    fn yearly_by_header(&self) -> Result<f64> {
        let said = stated(self.heading(&role::RATE));
        if let Some(spans) = self.spans_in_a_year(said).or((said == Stated::Nothing).then_some(1.0)) {
            return Ok(spans);
        }
        let heading = quoted(self.heading(&role::RATE));
        self.doubt(self.error(match said {
            Stated::Span(_) => say!("rate-units-seems-give-time", heading),
            _ => say!("rate-units-unit-understood-name", heading),
        }))?;
        Ok(1.0)
    }
}
