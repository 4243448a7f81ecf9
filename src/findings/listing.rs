//! A table of results.

use super::{Kind, Style, Topic, finite};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Cell {
    Number(Option<f64>),
    Text(String),
    /// A figure that programs are promised, and that the evidence does not let people be shown.
    Withheld(Option<f64>),
}

impl From<f64> for Cell {
    fn from(value: f64) -> Self {
        Self::Number(finite(value))
    }
}

impl From<Option<f64>> for Cell {
    fn from(value: Option<f64>) -> Self {
        Self::Number(finite(value))
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl Cell {
    pub fn number(&self) -> Option<f64> {
        if let Self::Number(value) | Self::Withheld(value) = self { *value } else { None }
    }

    pub fn show(&self, kind: Kind, style: &Style) -> String {
        match self {
            Self::Number(None) | Self::Withheld(_) => "–".into(),
            Self::Number(value) => style.show(kind, *value),
            Self::Text(text) => text.clone(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub name: String,
    /// Empty for a column that is for programs only.
    pub label: String,
    pub kind: Kind,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub name: String,
    pub topic: Topic,
    pub title: String,
    pub note: String,
    pub columns: Vec<Column>,
    pub rows: Vec<Vec<Cell>>,
}

impl Listing {
    pub fn new(name: &str, title: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            topic: Topic::Own,
            title: title.into(),
            note: String::new(),
            columns: Vec::new(),
            rows: Vec::new(),
        }
    }

    pub fn about(self, topic: Topic) -> Self {
        Self { topic, ..self }
    }

    pub fn noting(self, note: impl Into<String>) -> Self {
        Self { note: note.into(), ..self }
    }

    /// With one more column. The first column sets the number of rows.
    pub fn with<T: Into<Cell>>(
        mut self,
        name: &str,
        label: impl Into<String>,
        kind: Kind,
        cells: impl IntoIterator<Item = T>,
    ) -> Self {
        let mut cells = cells.into_iter().map(Into::into);
        if self.columns.is_empty() {
            self.rows = cells.map(|cell| vec![cell]).collect();
        } else {
            self.rows.iter_mut().for_each(|row| row.push(cells.next().unwrap_or(Cell::Number(None))));
        }
        self.columns.push(Column { name: name.into(), label: label.into(), kind });
        self
    }

    /// As `with`, but only if some cell has a figure.
    pub fn with_any(self, name: &str, label: &str, kind: Kind, cells: impl IntoIterator<Item = Option<f64>>) -> Self {
        let cells: Vec<Option<f64>> = cells.into_iter().collect();
        if cells.iter().any(Option::is_some) { self.with(name, label, kind, cells) } else { self }
    }

    pub fn column(&self, name: &str) -> Option<usize> {
        self.columns.iter().position(|column| column.name == name)
    }

    pub fn number(&self, row: usize, name: &str) -> Option<f64> {
        self.rows.get(row)?[self.column(name)?].number()
    }

    /// The columns that people see, with their places.
    pub fn shown_columns(&self) -> impl Iterator<Item = (usize, &Column)> + Clone {
        self.columns.iter().enumerate().filter(|(_, column)| !column.label.is_empty())
    }
}
