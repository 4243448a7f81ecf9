//! The one error type: where the fault is, how to mend it, and the answers if it is a question.

use serde::{Deserialize, Serialize};
use serde_json::Value;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why a scenario was refused.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[error("{}{message}", prefix(.key))]
pub struct Error {
    key: String,
    message: String,
    answers: Vec<Answer>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    others: Vec<Error>,
}

/// One way to settle an ambiguity: put `value` at `path` in the scenario.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    pub label: String,
    pub path: Vec<String>,
    pub value: Value,
}

impl Error {
    pub(crate) fn new(key: impl Into<String>, message: impl Into<String>) -> Self {
        Self { key: key.into(), message: message.into(), answers: Vec::new(), others: Vec::new() }
    }

    pub(crate) fn with_answers(self, answers: Vec<Answer>) -> Self {
        Self { answers, ..self }
    }

    pub(crate) fn with_others(self, others: Vec<Self>) -> Self {
        Self { others, ..self }
    }

    /// The key at fault, with lists counted from zero: `risk.locations.0.probability`.
    /// Empty when the fault is in the file as a whole.
    pub fn key(&self) -> &str {
        &self.key
    }

    /// What is wrong and how to mend it.
    pub fn message(&self) -> &str {
        &self.message
    }
}

/// The answers that would settle `error`, when it is a question.
pub fn answers(error: &Error) -> &[Answer] {
    &error.answers
}

/// The questions that are asked in the same round as `error`.
pub fn other_questions(error: &Error) -> &[Error] {
    &error.others
}

fn prefix(key: &str) -> String {
    if key.is_empty() { String::new() } else { format!("{key}: ") }
}

/// A user's text for use in a message: quoted, on one line, and cut if it is long.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 60;
    let shown: String = text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
    let cut = if text.chars().nth(LONGEST).is_some() { "…" } else { "" };
    say!("quoted", text = shown + cut)
}

/// "Did you mean …?" for a near miss, or else the list of what is known.
pub(crate) fn suggest(given: &str, known: &[&str]) -> String {
    const LISTED: usize = 25;
    let given: String = given.chars().take(100).flat_map(char::to_lowercase).collect();
    let likeness = |name: &str| {
        let name: String = name.chars().take(100).flat_map(char::to_lowercase).collect();
        strsim::normalized_damerau_levenshtein(&given, &name)
    };
    match known.iter().map(|name| (likeness(name), name)).max_by(|a, b| a.0.total_cmp(&b.0)) {
        Some((likeness, name)) if likeness >= 0.5 => say!("error-did-you-mean", name = quoted(name)),
        _ => {
            let names: Vec<String> = known.iter().take(LISTED).map(|name| quoted(name)).collect();
            say!(
                "error-choose-from",
                names = names.join(", "),
                listed = if known.len() > LISTED { say!("error-and-others") } else { "" }
            )
        }
    }
}
