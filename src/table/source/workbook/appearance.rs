//! What calamine leaves out of a sheet.

use super::format::Format;
use calamine::Dimensions;
use std::rc::Rc;

/// A row and a column, counted from 0.
pub(super) type Place = (u32, u32);

/// How a number is shown, where that is not plainly.
#[derive(Clone)]
pub(super) struct Look {
    pub format: Rc<Format>,
    /// In an ods file, a cell may name its currency itself.
    pub currency: Option<Rc<str>>,
}

impl Look {
    pub fn by(code: &str) -> Option<Self> {
        Format::by(code).map(|format| Self { format: Rc::new(format), currency: None })
    }
}

#[derive(Default)]
pub(super) struct Appearance {
    pub looks: Vec<(Place, Look)>,
    pub merged: Vec<Dimensions>,
    /// The first and last of each run, counted from 1.
    pub hidden_rows: Vec<(u32, u32)>,
    pub hidden_columns: Vec<(u32, u32)>,
    /// Formulas that have no result, or only a placeholder.
    pub uncalculated: Vec<Place>,
}
