//! What the note says, and in what order.

use super::{Bar, Grid, Note, Part, date, steps};
use crate::findings::{Findings, Lead, Line, Particulars, Topic};

/// A longer table is cut here, and says so.
const MOST_ROWS: usize = 30;

impl Note {
    /// `caveat` is something that only the caller knows, and comes before the findings' own.
    pub fn of(findings: &Findings, caveat: Option<String>) -> Self {
        let mut draft = Draft { findings, parts: Vec::new() };
        // Only these two short sections stand before the caveats, which keeps them on the first page.
        draft.finding();
        draft.terms();
        draft.section(say!("note-caveats"), [Part::Caveats(caveats(findings, caveat))]);
        draft.section(say!("note-next"), [Part::Steps(steps::next(findings))]);
        draft.remarks();

        draft.meaning();
        draft.lead(say!("note-offers"), &findings.best_offer, Some(Topic::Offers));
        draft.lead(say!("note-budget"), &findings.design, None);
        draft.financing();
        draft.parts.push(signature(&findings.particulars));
        draft.annex();

        let title = findings.title.trim();
        Self {
            language: say!("note-language").into(),
            kind: say!("note-kind").into(),
            title: if title.is_empty() { say!("note-untitled") } else { title }.into(),
            particulars: particulars(&findings.particulars),
            parts: draft.parts,
            footer: say!("note-footer", version = env!("CARGO_PKG_VERSION")),
        }
    }
}

/// A scenario that only asks what to buy, or how to pay, has no cover of its own to describe.
pub(super) fn is_about_cover(findings: &Findings) -> bool {
    findings.has_quote || other_answers(findings).is_empty()
}

fn other_answers(findings: &Findings) -> Vec<&str> {
    let plan = findings.financing.iter().filter(|advice| advice.has_plan);
    let leads = findings.design.iter().chain(&findings.best_offer);
    plan.map(|advice| advice.sentence.as_str()).chain(leads.map(|lead| lead.sentence.as_str())).collect()
}

fn particulars(given: &Particulars) -> Vec<Line> {
    let always = [
        Line::new(say!("note-to"), &given.to, ""),
        Line::new(say!("note-from"), &given.from, ""),
        Line::new(say!("note-dated"), date::in_words(&given.date), ""),
    ];
    let optional =
        [Line::new(say!("note-country"), &given.country, ""), Line::new(say!("note-peril"), &given.peril, "")];
    always.into_iter().chain(optional.into_iter().filter(|line| !line.text.is_empty())).collect()
}

fn caveats(findings: &Findings, first: Option<String>) -> Vec<String> {
    let chief = findings.verdict.as_ref().and_then(|banner| banner.caveat.as_ref());
    let others = findings.warnings.iter().filter(|warning| Some(*warning) != chief);
    let warnings = chief.into_iter().chain(others).map(|warning| warning.message.clone());
    let standing = match findings.verdict.is_some() || findings.best_offer.is_some() {
        true => say!("note-caveat-market"),
        false => say!("note-caveat-estimates"),
    };
    first.into_iter().chain(warnings).chain([standing.into()]).collect()
}

fn signature(given: &Particulars) -> Part {
    Part::Signature(vec![Line::new(say!("note-signature"), &given.from, ""), Line::new(say!("note-signed-on"), "", "")])
}

struct Draft<'a> {
    findings: &'a Findings,
    parts: Vec<Part>,
}

impl Draft<'_> {
    /// A section with nothing in it is left out.
    fn section(&mut self, heading: &str, parts: impl IntoIterator<Item = Part>) {
        let mut parts = parts.into_iter().peekable();
        self.parts.extend(parts.peek().map(|_| Part::Heading(heading.into())));
        self.parts.extend(parts);
    }

    fn finding(&mut self) {
        let Findings { verdict, style, .. } = self.findings;
        let mut parts = vec![Part::Finding(self.findings.headline.clone())];
        if let Some(banner) = verdict {
            parts.push(Part::Labelled(Line::new(say!("note-label", label = banner.title), &banner.meaning, "")));
            parts.push(Part::Bars(Bar::all(&banner.strip, style)));
        }
        self.section(say!("note-finding"), parts);
    }

    fn terms(&mut self) {
        let terms = is_about_cover(self.findings).then(|| Part::Text(self.findings.terms.clone()));
        self.section(say!("note-terms"), terms);
    }

    fn remarks(&mut self) {
        let lines = self.findings.particulars.paragraph.lines().map(str::trim);
        self.section(say!("note-remarks"), lines.filter(|line| !line.is_empty()).map(|line| Part::Text(line.into())));
    }

    fn meaning(&mut self) {
        let Findings { key_figures, views, design, best_offer, .. } = self.findings;
        let is_lead = |view: &&Line| design.iter().chain(best_offer).any(|lead| lead.sentence == view.text);
        let mut parts = Vec::from_iter(figures(key_figures).filter(|_| is_about_cover(self.findings)));
        parts.extend(views.iter().filter(|view| !is_lead(view)).map(labelled));
        parts.extend(self.tables(Topic::Perils));
        if is_about_cover(self.findings) && !self.findings.has_quote {
            parts.extend(self.tables(Topic::Exceedance));
        }
        self.section(say!("note-meaning"), parts);
    }

    fn lead(&mut self, heading: &str, lead: &Option<Lead>, topic: Option<Topic>) {
        let Some(lead) = lead else { return };
        let (sentence, tables) =
            (self.unless_said(&lead.sentence), topic.map_or(Vec::new(), |topic| self.tables(topic)));
        let figures = figures(&lead.key_figures).filter(|_| tables.is_empty());
        self.section(heading, sentence.into_iter().chain(figures).chain(tables));
    }

    fn financing(&mut self) {
        let Some(advice) = &self.findings.financing else { return };
        let mut parts = Vec::from_iter(self.unless_said(&advice.sentence));
        parts.extend(figures(&advice.key_figures));
        parts.extend(advice.views.iter().map(labelled));
        parts.extend(self.tables(Topic::Ways));
        self.section(say!("note-financing"), parts);
    }

    fn annex(&mut self) {
        let Findings { questions, assumptions, sources, .. } = self.findings;
        let questions = if is_about_cover(self.findings) { questions.as_slice() } else { &[] };
        let lists = [
            (say!("note-questions"), questions),
            (say!("note-assumptions"), assumptions),
            (say!("note-sources"), sources),
        ];
        let listed = lists.into_iter().filter(|(_, items)| !items.is_empty());
        let parts = listed.flat_map(|(title, items)| [Part::Subheading(title.into()), Part::Bullets(items.into())]);
        self.section(say!("note-annex"), parts);
    }

    fn unless_said(&self, sentence: &str) -> Option<Part> {
        (!self.findings.headline.contains(sentence)).then(|| Part::Text(sentence.into()))
    }

    fn tables(&self, topic: Topic) -> Vec<Part> {
        let mut parts = Vec::new();
        for table in self.findings.tables.iter().filter(|table| table.topic == topic) {
            let mut grid = Grid::of(table, &self.findings.style);
            let count = grid.rows.len().saturating_sub(MOST_ROWS);
            grid.rows.truncate(MOST_ROWS);
            parts.extend([Part::Subheading(table.title.clone()), Part::Table(grid)]);
            parts.extend((count > 0).then(|| Part::SmallPrint(say!("note-more-rows", count))));
            parts.extend((!table.note.is_empty()).then(|| Part::SmallPrint(table.note.clone())));
        }
        parts
    }
}

fn figures(lines: &[Line]) -> Option<Part> {
    (!lines.is_empty()).then(|| Part::Figures(lines.into()))
}

fn labelled(line: &Line) -> Part {
    let is_question = line.label.ends_with('?');
    let label = if is_question { line.label.clone() } else { say!("note-label", label = line.label) };
    Part::Labelled(Line::new(label, &line.text, ""))
}
