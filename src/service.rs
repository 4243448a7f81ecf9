//! The worker's job, without the browser: requests in, replies out.

use crate::export::note::Note;
use crate::risk::{Progress, Stage};
use crate::scenario::{Engine, Outcome, link, migrated, take_large_tables};
use crate::table::{self, Attachments, Imported, Preview};
use crate::{Error, Report, Scenario};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Export {
    Workbook,
    Json,
    Ept,
    /// The scenario file, with every attached table inside it.
    Scenario,
    /// The same, packed for a saved page.
    Packed,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Request {
    Run(Value),
    /// Reads a scenario's tables, ready for a run.
    Read(Value),
    /// Says what an attached file is, and gives its text unless that is longer than `longest`.
    Import {
        name: String,
        sheet: Option<String>,
        longest: usize,
    },
    /// Reads an attached file as a scenario.
    Open(String),
    Export(Export, Value),
    /// Makes a Word file of the note that the page shows.
    Word(Box<Note>),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Reply {
    Progress(Stage, f64),
    Ran(Box<Outcome>),
    Read(Vec<Preview>),
    Imported(Imported),
    /// With the path and the length of each large table, whose text travels beside the reply.
    Opened(Value, Vec<(String, usize)>),
    /// The bytes travel beside the reply.
    Exported,
    Refused(String),
}

#[derive(Default)]
pub struct Service {
    engine: Engine,
    attachments: Attachments,
    language: String,
}

impl Service {
    /// What the engine keeps from one run to the next has words in it, so another language needs another engine.
    pub fn speak(&mut self, language: &str) {
        if self.language != language && crate::words::speak(language) {
            (self.engine, self.language) = (Engine::default(), language.into());
        }
    }

    pub fn attach(&mut self, name: String, contents: Vec<u8>) {
        self.attachments.insert(name, Arc::new(contents));
    }

    /// Lets go of every file that is not named.
    pub fn keep_only(&mut self, names: &[String]) {
        self.attachments.retain(|name, _| names.contains(name));
    }

    /// The reply, and the bytes of any file that was asked for.
    pub fn answer(&mut self, request: Request, progress: Progress) -> (Reply, Vec<u8>) {
        let scenario = |tree: Value| Scenario { tree, attachments: self.attachments.clone() };
        match request {
            Request::Run(tree) => (Reply::Ran(Box::new(self.engine.run(&scenario(tree), progress))), Vec::new()),
            Request::Read(tree) => (Reply::Read(self.engine.read(&scenario(tree))), Vec::new()),
            Request::Import { name, sheet, longest } => {
                let imported = self.file(&name).and_then(|bytes| table::import(bytes, sheet.as_deref(), longest));
                (imported.map_or_else(Reply::Refused, Reply::Imported), Vec::new())
            }
            Request::Open(name) => self.open(&name).unwrap_or_else(|why| (Reply::Refused(why), Vec::new())),
            Request::Word(note) => match note.to_docx() {
                Ok(bytes) => (Reply::Exported, bytes),
                Err(error) => (Reply::Refused(error.message().into()), Vec::new()),
            },
            Request::Export(kind, tree) => match self.export(kind, &scenario(tree), progress) {
                Ok(bytes) => (Reply::Exported, bytes),
                Err(error) => (Reply::Refused(error.message().into()), Vec::new()),
            },
        }
    }

    fn file(&self, name: &str) -> Result<&[u8], String> {
        Ok(self.attachments.get(name).ok_or(say!("service-file-could-read"))?)
    }

    fn open(&self, name: &str) -> Result<(Reply, Vec<u8>), String> {
        let mut tree = Scenario::from_bytes(self.file(name)?).map_err(|error| error.message().to_owned())?.tree;
        let (paths, texts): (Vec<String>, Vec<String>) = take_large_tables(&mut tree).into_iter().unzip();
        let tables = paths.into_iter().zip(texts.iter().map(String::len)).collect();
        Ok((Reply::Opened(migrated(&tree).into_owned(), tables), texts.concat().into()))
    }

    fn export(&mut self, kind: Export, scenario: &Scenario, progress: Progress) -> Result<Vec<u8>, Error> {
        let mut report = || Ok::<_, Error>(Report::new(self.engine.run(scenario, progress).findings?, scenario));
        Ok(match kind {
            Export::Workbook => report()?.to_xlsx()?,
            Export::Json => report()?.to_json().into(),
            Export::Ept => report()?.to_ept().into(),
            Export::Scenario => scenario.embedded()?.to_toml().into(),
            Export::Packed => link::pack(&scenario.embedded()?.to_toml()).into(),
        })
    }
}
