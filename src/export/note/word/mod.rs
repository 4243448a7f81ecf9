//! The note as a Word file: Office Open XML (ECMA-376), with its look in named styles so that it can be edited.

mod body;

use super::Note;
use quick_xml::escape::escape;
use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;
use zip::{DateTime, ZipWriter};

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

impl Note {
    /// # Errors
    /// If the archive cannot be written.
    pub fn to_docx(&self) -> Result<Vec<u8>, crate::Error> {
        self.archive().map_err(|cause| crate::Error::new("", say!("note-not-written", cause = cause.to_string())))
    }

    fn archive(&self) -> zip::result::ZipResult<Vec<u8>> {
        let (language, title) = (text(&self.language), text(&self.title));
        // Each template is filled once, with the user's text last, so that nothing in it can be taken for a blank.
        let files = [
            ("[Content_Types].xml", include_str!("types.xml").into()),
            ("_rels/.rels", include_str!("package.rels").into()),
            ("docProps/core.xml", include_str!("core.xml").replace("{language}", &language).replace("{title}", &title)),
            ("word/_rels/document.xml.rels", include_str!("document.rels").into()),
            ("word/document.xml", include_str!("document.xml").replace("{body}", &body::write(self))),
            ("word/styles.xml", include_str!("styles.xml").replace("{language}", &language)),
            ("word/numbering.xml", include_str!("numbering.xml").into()),
            ("word/settings.xml", include_str!("settings.xml").into()),
            ("word/footer.xml", include_str!("footer.xml").replace("{footer}", &text(&self.footer))),
        ];

        let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, xml) in files {
            archive.start_file(name, SimpleFileOptions::DEFAULT.last_modified_time(DateTime::DEFAULT))?;
            archive.write_all([DECLARATION, &xml].concat().as_bytes())?;
        }
        Ok(archive.finish()?.into_inner())
    }
}

/// Text that can stand in XML. Control codes cannot, and a change of direction would reverse the figures after it.
fn text(raw: &str) -> String {
    let is_barred = |c: char| {
        c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
    };
    escape(raw.replace(is_barred, " ")).into_owned()
}
