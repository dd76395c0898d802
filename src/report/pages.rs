//! Collects the blocks of one part after another, and numbers their headings, figures and tables.

use std::collections::BTreeMap;

use super::document::*;
use crate::sheet::{Piece, Text, ToText};

#[derive(Default)]
pub struct Pages {
    pub parts: Vec<Part>,
    /// What a reference to each label reads: "Table 3".
    pub labels: BTreeMap<String, String>,
    blocks: Vec<Block>,
    /// The letter and subject of the appendix that is being written.
    appendix: Option<(String, String)>,
    /// The number of the current chapter, and of the section in it or in the appendix. An unnumbered chapter has none.
    chapter: Option<String>,
    chapters: usize,
    sections: usize,
    figures: Captioned,
    tables: Captioned,
}

/// The figures so far, or the tables.
#[derive(Default)]
struct Captioned {
    /// In all the chapters, or in this appendix.
    count: usize,
    /// Those of the chapters.
    listed: Vec<Listed>,
}

#[derive(Clone, Copy)]
enum CaptionKind {
    Figure,
    Table,
}

/// The label of the section with this number.
pub fn section_label(number: &str) -> String {
    format!("section-{number}")
}

impl Pages {
    /// Ends the page. What follows starts a new one.
    pub fn end_part(&mut self) {
        let blocks = std::mem::take(&mut self.blocks);
        match self.appendix.take() {
            Some((letter, subject)) => self.parts.push(Part::Appendix { letter, subject, blocks }),
            None if blocks.is_empty() => {}
            None => self.parts.push(Part::Body { blocks }),
        }
    }

    /// The parts, with each bare reference reading as its label does.
    pub fn finish(mut self) -> Vec<Part> {
        for part in &mut self.parts {
            if let Part::Letter { blocks, .. } | Part::Body { blocks } | Part::Appendix { blocks, .. } = part {
                blocks.iter_mut().for_each(|block| resolve_block(block, &self.labels));
            }
        }
        self.parts
    }

    /// Lists the headings, figures and tables so far. Typst could find them itself, but would then lay out every page once more.
    pub fn contents(&mut self) -> Part {
        let mut headings = Vec::new();
        for part in &mut self.parts {
            let (Part::Body { blocks } | Part::Appendix { blocks, .. }) = part else { continue };
            for block in blocks {
                let Block::Heading { level: level @ ..=2, number, body, label } = block else { continue };
                let label = label.get_or_insert_with(|| format!("heading:{}", headings.len())).clone();
                let mut title = without_footnotes(body);
                resolve(&mut title, &self.labels);
                headings.push(Listed { is_section: *level == 2, number: number.clone(), title, label });
            }
        }
        Part::Contents { headings, figures: std::mem::take(&mut self.figures.listed), tables: std::mem::take(&mut self.tables.listed) }
    }

    /// The blocks since the last part ended.
    pub fn take_blocks(&mut self) -> Vec<Block> {
        std::mem::take(&mut self.blocks)
    }

    pub fn unnumbered_chapter(&mut self, title: &str) {
        self.chapter = None;
        self.blocks.push(Block::Heading { level: 1, number: None, body: plain(title), label: None });
    }

    pub fn chapter(&mut self, title: &str, label: &str) {
        self.chapters += 1;
        self.start(self.chapters.to_string(), "Chapter", title, label);
    }

    pub fn appendix(&mut self, letter: &str, title: &str, label: &str) {
        self.end_part();
        self.appendix = Some((letter.to_owned(), title.to_owned()));
        self.figures.count = 0;
        self.tables.count = 0;
        self.start(letter.to_owned(), "Appendix", title, label);
    }

    fn start(&mut self, number: String, kind: &str, title: &str, label: &str) {
        self.labels.insert(label.to_owned(), format!("{kind}\u{a0}{number}"));
        self.chapter = Some(number.clone());
        self.sections = 0;
        self.blocks.push(Block::Heading { level: 1, number: Some(number), body: plain(title), label: Some(label.to_owned()) });
    }

    pub fn section(&mut self, title: impl ToText) {
        self.push(Block::Heading { level: 2, number: None, body: plain(title), label: None });
    }

    pub fn paragraph(&mut self, text: impl ToText) {
        self.blocks.push(Block::Paragraph { body: plain(text) });
    }

    pub fn drawing(&mut self, caption: impl ToText, label: Option<&str>, drawing: Drawing) {
        self.push(Block::figure(caption, label, drawing));
    }

    pub fn table(&mut self, caption: impl ToText, label: Option<&str>, table: TableBlock) {
        self.push(Block::table(caption, label, table));
    }

    /// Adds prose. A title that it opens with replaces the heading just written, and its other headings stand below that one.
    pub fn prose(&mut self, mut blocks: Vec<Block>) {
        if let (Some(Block::Heading { level: 1, body: title, .. }), Some(Block::Heading { body, .. })) =
            (blocks.first_mut(), self.blocks.last_mut())
        {
            std::mem::swap(title, body);
            if let Some((_, subject)) = &mut self.appendix {
                *subject = words(body);
            }
            blocks.remove(0);
        }
        let level = |block: &Block| if let Block::Heading { level, .. } = block { Some(*level) } else { None };
        let highest = blocks.iter().filter_map(level).min().unwrap_or(1);
        let top = self.blocks.last().and_then(level).unwrap_or(1) + 1;
        for mut block in blocks {
            if let Block::Heading { level, .. } = &mut block {
                *level = *level - highest + top;
            }
            self.push(block);
        }
    }

    pub fn extend(&mut self, blocks: Vec<Block>) {
        blocks.into_iter().for_each(|block| self.push(block));
    }

    pub fn push(&mut self, mut block: Block) {
        self.number(&mut block);
        self.blocks.push(block);
    }

    fn number(&mut self, block: &mut Block) {
        match block {
            Block::Heading { level: 2, number, label, .. } => {
                self.sections += 1;
                *number = self.chapter.as_ref().map(|chapter| format!("{chapter}.{}", self.sections));
                *label = number.as_deref().map(section_label);
                self.labels.extend(label.clone().zip(number.clone()));
            }
            Block::Drawing { caption: Some(caption), .. } | Block::Picture { caption: Some(caption), .. } => {
                self.number_caption(caption, CaptionKind::Figure)
            }
            Block::Table(TableBlock { caption: Some(caption), .. }) => self.number_caption(caption, CaptionKind::Table),
            Block::Quote { blocks } => blocks.iter_mut().for_each(|block| self.number(block)),
            Block::List { items: groups, .. } | Block::Beside { cells: groups } => {
                groups.iter_mut().flatten().for_each(|block| self.number(block))
            }
            _ => {}
        }
    }

    fn number_caption(&mut self, caption: &mut Caption, kind: CaptionKind) {
        let (name, captioned) = match kind {
            CaptionKind::Figure => ("Figure", &mut self.figures),
            CaptionKind::Table => ("Table", &mut self.tables),
        };
        captioned.count += 1;
        caption.number = format!("{}{}", self.appendix.as_ref().map_or("", |(letter, _)| letter), captioned.count);
        // The same picture may be shown twice, but a label may stand only once.
        caption.label = caption.label.take().filter(|label| !self.labels.contains_key(label));
        self.labels.extend(caption.label.clone().map(|label| (label, format!("{name}\u{a0}{}", caption.number))));
        if self.appendix.is_none() {
            let label = caption.label.get_or_insert_with(|| format!("caption:{name}:{}", caption.number)).clone();
            let title = caption.short.clone().unwrap_or_else(|| without_footnotes(&caption.body));
            captioned.listed.push(Listed { is_section: false, number: Some(caption.number.clone()), title, label });
        }
    }
}

impl Block {
    pub fn figure(caption: impl ToText, label: Option<&str>, drawing: Drawing) -> Self {
        Self::Drawing { caption: Some(Caption::new(caption, label)), drawing }
    }

    pub fn table(caption: impl ToText, label: Option<&str>, table: TableBlock) -> Self {
        Self::Table(TableBlock { caption: Some(Caption::new(caption, label)), ..table })
    }
}

impl Caption {
    fn new(text: impl ToText, label: Option<&str>) -> Self {
        let text = text.to_text();
        Self { number: String::new(), short: first_sentence(&text).map(plain), body: plain(text), label: label.map(str::to_owned) }
    }
}

/// Without its full stop. None if there is no second sentence.
fn first_sentence(text: &Text) -> Option<Text> {
    let pieces = text.pieces();
    // A name, which may have full stops of its own, comes before a colon.
    let named = pieces.iter().rposition(|piece| matches!(piece, Piece::Words(words) if words.contains(": "))).unwrap_or(0);
    pieces.iter().enumerate().skip(named).find_map(|(index, piece)| {
        let Piece::Words(words) = piece else { return None };
        let start = words.rfind(": ").unwrap_or(0);
        let last = Piece::Words(words[..start + words[start..].find(". ")?].to_owned());
        Some(Text::join(pieces[..index].iter().chain([&last]), ""))
    })
}

fn without_footnotes(inlines: &[Inline]) -> Vec<Inline> {
    inlines.iter().filter(|inline| !matches!(inline, Inline::Footnote { .. })).cloned().collect()
}

fn resolve_block(block: &mut Block, labels: &BTreeMap<String, String>) {
    match block {
        Block::Paragraph { body } | Block::Heading { body, .. } | Block::Picture { caption: Some(Caption { body, .. }), .. } => {
            resolve(body, labels)
        }
        Block::Table(TableBlock { rows, .. }) => rows.iter_mut().flat_map(|row| &mut row.cells).for_each(|cell| resolve(cell, labels)),
        Block::Quote { blocks } => blocks.iter_mut().for_each(|block| resolve_block(block, labels)),
        Block::List { items: groups, .. } | Block::Beside { cells: groups } => {
            groups.iter_mut().flatten().for_each(|block| resolve_block(block, labels))
        }
        _ => {}
    }
}

fn resolve(inlines: &mut [Inline], labels: &BTreeMap<String, String>) {
    for inline in inlines {
        match inline {
            Inline::Reference { label, body } if body.is_empty() => *body = labels.get(label).map(plain).unwrap_or_default(),
            Inline::Strong { body } | Inline::Emphasis { body } | Inline::Strike { body } | Inline::Footnote { body } => {
                resolve(body, labels)
            }
            _ => {}
        }
    }
}
