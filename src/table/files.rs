//! Where a table's cells come from, read once and kept while they are in use.

use super::layout::Layout;
use super::{Cells, Preview, Unreadable, decode, header::Header, money, wide, workbook};
use crate::input::{Result, Section, Unit, limits, quoted};
use serde::{Deserialize, Serialize};
use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

/// The contents of the files that a scenario names.
pub type Attachments = BTreeMap<String, Arc<Vec<u8>>>;

/// A file as text, with what can be told about it before any model reads it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Imported {
    /// Left out when it is longer than was asked for.
    pub text: Option<String>,
    pub sheet: Option<String>,
    pub sheets: Vec<String>,
    /// The model that its headers call for.
    pub model: Option<String>,
    pub currency: Option<String>,
    pub unit: Option<Unit>,
}

fn text_of<'a>(bytes: &'a [u8], sheet: Option<&str>) -> std::result::Result<(Cow<'a, str>, Imported), Unreadable> {
    check_size(bytes.len())?;
    if workbook::is_workbook(bytes) {
        let (text, sheet, sheets) = workbook::sheet_text(bytes, sheet)?;
        return Ok((text.into(), Imported { sheet: Some(sheet), sheets, ..Imported::default() }));
    }
    Ok((decode::decode(bytes)?, Imported::default()))
}

pub fn check_size(bytes: usize) -> std::result::Result<(), Unreadable> {
    if bytes > limits::FILE_BYTES {
        return Err(format!(
            "The file is over {} MB. Keep only the rows and columns that are needed.",
            limits::FILE_BYTES / 1_000_000
        ));
    }
    Ok(())
}

fn cells_of(text: &str) -> std::result::Result<Cells, Unreadable> {
    check_size(text.len())?;
    let cells = Cells::read(text)?;
    wide::lengthen(&cells).map_or(Ok(cells), |long| Cells::read(&long))
}

/// Reads the start of a file to say what it is, and gives its text if that is at most `longest` bytes.
pub fn import(bytes: &[u8], sheet: Option<&str>, longest: usize) -> std::result::Result<Imported, Unreadable> {
    let (text, mut imported) = text_of(bytes, sheet)?;
    let start = text.match_indices(['\n', '\r']).nth(400).map_or(text.len(), |(end, _)| end);
    let cells = cells_of(&text[..start]).or_else(|_| cells_of(&text))?;
    let header =
        Header::find(&cells, None).filter(|_| !cells.is_empty()).ok_or("The file is empty. Choose another.")?;
    let layout = Layout::of(&header.names);
    let said = || header.names.iter().chain(&header.above).chain(&header.titles);
    imported.model = layout.map(|layout| layout.described().1.into());
    imported.currency =
        said().find_map(|text| money::currency_in(text)).or(layout.and_then(Layout::currency)).map(Into::into);
    let oasis = matches!(layout, Some(Layout::OasisPeriods | Layout::OasisEvents | Layout::OasisExceedance));
    imported.unit = oasis.then_some(Unit::One);
    imported.text = (text.len() <= longest).then(|| decode::tidy(&text).into_owned());
    Ok(imported)
}

enum Source {
    Text(String),
    File(Arc<Vec<u8>>, Option<String>),
}

/// The tables of one run, and of the run before.
#[derive(Default)]
pub struct Files {
    pub attachments: Attachments,
    read: RefCell<Vec<(Source, Rc<Cells>)>>,
    pub(super) previews: RefCell<Vec<Rc<RefCell<Preview>>>>,
}

const KEPT_TABLES: usize = 6;

impl Files {
    /// Keeps what was read from files that are still attached.
    pub fn attach(&mut self, attachments: &Attachments) {
        let attached = |bytes: &Arc<Vec<u8>>| attachments.values().any(|other| Arc::ptr_eq(bytes, other));
        self.read.get_mut().retain(|(source, _)| !matches!(source, Source::File(bytes, _) if !attached(bytes)));
        self.attachments = attachments.clone();
    }

    /// How each table opened since the last call was read.
    pub fn take_previews(&self) -> Vec<Preview> {
        self.previews.take().iter().map(|preview| preview.borrow().clone()).collect()
    }

    pub(super) fn cells(&self, section: &Section) -> Result<Rc<Cells>> {
        section.not_both("text", "file")?;
        let source = match (section.text("text")?, section.text("file")?) {
            (Some(text), _) if !text.trim().is_empty() => Source::Text(text.into()),
            (_, Some(name)) => {
                let missing =
                    || section.error("file", format!("The file {} is not at hand. Choose it again.", quoted(name)));
                Source::File(
                    self.attachments.get(name).ok_or_else(missing)?.clone(),
                    section.text("sheet")?.map(Into::into),
                )
            }
            _ => return section.refuse("", "There is no table yet. Choose a file, or paste or type the rows."),
        };
        let same = |known: &Source| match (known, &source) {
            (Source::Text(a), Source::Text(b)) => a == b,
            (Source::File(a, first), Source::File(b, second)) => Arc::ptr_eq(a, b) && first == second,
            _ => false,
        };
        let mut read = self.read.borrow_mut();
        let entry = match read.iter().position(|(known, _)| same(known)) {
            Some(index) => read.remove(index),
            None => {
                let cells = match &source {
                    Source::Text(text) => cells_of(text),
                    Source::File(bytes, sheet) => text_of(bytes, sheet.as_deref()).and_then(|(text, about)| {
                        let mut cells = cells_of(&text)?;
                        cells.sheet = about.sheet;
                        Ok(cells)
                    }),
                };
                (source, Rc::new(cells.map_err(|message| section.error("", message))?))
            }
        };
        read.truncate(KEPT_TABLES);
        read.insert(0, entry);
        Ok(read[0].1.clone())
    }
}
