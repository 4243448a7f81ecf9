//! A scenario as it is stored: a TOML file, a link, or a shipped example.

mod examples;
pub mod link;
mod migration;
mod rescale;

pub use examples::{Example, examples};
pub use migration::migrated;
pub use rescale::rescale;

use crate::input::{Error, Range, Result, Section, limits, path};
use crate::table::{self, Attachments};
use serde_json::Value;
use std::sync::Arc;

/// The newest format that this version reads, and the one that it writes.
pub const FORMAT: u32 = 2;

/// A risk, a cover, prices and a quote.
///
/// Reading one checks only that it is TOML of a known format, so unfinished work can be saved and opened.
/// [`run`](crate::run) checks the rest.
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    pub(crate) tree: Value,
    pub(crate) attachments: Attachments,
}

fn from_toml(value: toml::Value) -> Value {
    match value {
        toml::Value::Table(table) => {
            Value::Object(table.into_iter().map(|(key, value)| (key, from_toml(value))).collect())
        }
        toml::Value::Array(list) => list.into_iter().map(from_toml).collect(),
        toml::Value::String(text) => text.into(),
        toml::Value::Boolean(flag) => flag.into(),
        toml::Value::Integer(number) => number.into(),
        toml::Value::Float(number) if number.is_finite() => number.into(),
        // Kept as text, so that they are refused by key like any other thing that is not a number.
        toml::Value::Float(number) => number.to_string().into(),
        toml::Value::Datetime(moment) => moment.to_string().into(),
    }
}

fn to_toml(value: &Value) -> toml::Value {
    match value {
        Value::Object(map) => toml::Value::Table(
            map.iter()
                .filter(|(_, value)| !value.is_null())
                .map(|(key, value)| (key.clone(), to_toml(value)))
                .collect(),
        ),
        Value::Array(list) => toml::Value::Array(list.iter().map(to_toml).collect()),
        Value::Number(number) => number.as_i64().map_or_else(|| number.as_f64().unwrap_or(0.0).into(), Into::into),
        Value::Bool(flag) => (*flag).into(),
        other => other.as_str().unwrap_or_default().into(),
    }
}

impl Scenario {
    /// Reads a scenario file's text.
    ///
    /// # Errors
    /// If it is not TOML, or has no `format` that this version knows.
    pub fn from_toml(text: &str) -> Result<Self> {
        table::check_size(text.len()).map_err(|message| Error::new("", message))?;
        let text = text.trim_start_matches('\u{feff}');
        let table: toml::Table = text.parse().map_err(|fault: toml::de::Error| {
            let line =
                fault.span().map_or(1, |span| 1 + text.bytes().take(span.start).filter(|byte| *byte == b'\n').count());
            Error::new(
                "",
                format!(
                    "This is not a scenario file that can be read. At line {line}: {}.",
                    fault.message().trim_end_matches('.')
                ),
            )
        })?;
        let tree = from_toml(toml::Value::Table(table));
        check_format(&Section::root(&tree))?;
        Ok(Self { tree, attachments: Attachments::new() })
    }

    /// Reads a scenario file in any common text encoding.
    ///
    /// # Errors
    /// As [`from_toml`](Self::from_toml).
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::from_toml(
            &table::decode(bytes)
                .map_err(|_| Error::new("", "This is not a scenario file. Choose one that ends in .toml."))?,
        )
    }

    /// The text of its file.
    pub fn to_toml(&self) -> String {
        toml::to_string(&to_toml(&self.tree)).expect("a table of TOML values can always be written")
    }

    /// Each table that names a file: (the table's path, the file's name).
    fn file_tables(&self) -> Vec<(String, String)> {
        let named = |(path, value): (String, &Value)| {
            let table =
                path.strip_suffix(".file").filter(|table| table.ends_with(".table") || *table == "quote.bonds")?;
            Some((table.to_owned(), value.as_str()?.to_owned()))
        };
        path::leaves(&self.tree).into_iter().filter_map(named).collect()
    }

    /// The files that its tables name. Each must be [attached](Self::attach) before a run.
    pub fn files(&self) -> Vec<String> {
        let names: std::collections::BTreeSet<String> = self.file_tables().into_iter().map(|(_, name)| name).collect();
        names.into_iter().collect()
    }

    /// Supplies the contents of one of its [`files`](Self::files).
    pub fn attach(&mut self, name: impl Into<String>, contents: Vec<u8>) {
        self.attachments.insert(name.into(), Arc::new(contents));
    }

    /// With the text of every attached file inside it.
    pub(crate) fn embedded(&self) -> Result<Self> {
        let mut tree = self.tree.clone();
        for (at, name) in self.file_tables() {
            let Some(bytes) = self.attachments.get(&name) else { continue };
            let imported = table::import(bytes, path::get(&tree, &at)["sheet"].as_str(), limits::FILE_BYTES)
                .map_err(|message| Error::new(&at, message))?;
            for (key, value) in imported.hidden {
                path::set(&mut tree, &path::steps(&path::join(&at, &key)), value.into());
            }
            for (key, value) in [("text", imported.text.into()), ("source", name.into()), ("file", Value::Null)] {
                path::set(&mut tree, &path::steps(&path::join(&at, key)), value);
            }
        }
        Ok(Self { tree, attachments: Attachments::new() })
    }
}

pub(super) fn check_format(root: &Section) -> Result<()> {
    match root.optional("format", Range::whole(1.0, 1e9))? {
        None => root.refuse("format", format!("This is not a Highwater scenario: its first line should be “format = {FORMAT}”.")),
        Some(format) if format > f64::from(FORMAT) => {
            root.refuse("format", format!("This scenario is in format {format}, from a newer Highwater. This one reads format {FORMAT}: open it in a newer version."))
        }
        Some(_) => Ok(()),
    }
}
