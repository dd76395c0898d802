//! Markdown to blocks of the document.

use std::collections::HashMap;
use std::iter::Peekable;
use std::ops::Range;

use pulldown_cmark::{Alignment, Event, OffsetIter, Options, Parser, Tag};

use super::{Filled, restore};
use crate::book::{Bundle, normalize_path};
use crate::input::{Fault, suggestion};
use crate::report::document::*;
use crate::report::math::{Math, from_latex};

const MOST_DEPTH: usize = 12;

/// Headings and captions come out without numbers: the part that takes the blocks gives them theirs.
pub struct Converter<'a> {
    filled: &'a Filled<'a>,
    bundle: &'a Bundle,
    events: Peekable<OffsetIter<'a>>,
    footnotes: HashMap<String, Vec<Inline>>,
    /// Pictures met inside a paragraph, which follow it as blocks.
    pictures: Vec<Block>,
    depth: usize,
    /// Each label that was referred to, with the fault to report if nothing has it.
    pub references: Vec<(String, Fault)>,
}

impl<'a> Converter<'a> {
    pub fn new(filled: &'a Filled<'a>, bundle: &'a Bundle) -> Self {
        Self { filled, bundle, events: events(filled), footnotes: HashMap::new(), pictures: vec![], depth: 0, references: vec![] }
    }

    pub fn convert(&mut self) -> Result<Vec<Block>, Fault> {
        // A footnote may be defined below its mark, so a first pass gathers them.
        if self.filled.text.contains("[^") {
            self.blocks()?;
            (self.events, self.references) = (events(self.filled), vec![]);
            let has_footnote = |inline: &Inline| matches!(inline, Inline::Footnote { .. });
            if let Some((name, _)) = self.footnotes.iter().filter(|(_, body)| body.iter().any(has_footnote)).min_by_key(|(name, _)| *name) {
                return Err(self.fault(&format!("[^{name}]:"), "this footnote has a footnote of its own", "write it out in the first one"));
            }
        }
        self.blocks()
    }

    /// A fault at the line of the file that holds `text`. Filling in values may have moved the lines, so it is looked for.
    fn fault(&self, text: &str, cause: impl std::fmt::Display, remedy: impl std::fmt::Display) -> Fault {
        let source = self.filled.source;
        let start: String = text.trim().chars().take_while(|&c| c != '\n').take(12).collect();
        source.fault(source.line_at(source.text.find(text).or_else(|| source.text.find(&start)).unwrap_or(0)), cause, remedy)
    }

    fn descend<T>(&mut self, inner: impl FnOnce(&mut Self) -> Result<T, Fault>) -> Result<T, Fault> {
        if self.depth >= MOST_DEPTH {
            return Err(self.fault("", "lists, quotes or emphasis are nested too deep", "flatten them"));
        }
        self.depth += 1;
        let result = inner(self);
        self.depth -= 1;
        result
    }

    /// Blocks up to the end of whatever holds them.
    fn blocks(&mut self) -> Result<Vec<Block>, Fault> {
        let mut blocks = Vec::new();
        loop {
            // The items of a tight list hold their text without a paragraph.
            let loose = self.inlines()?;
            self.paragraph(&mut blocks, loose);
            match self.events.next() {
                Some((Event::Start(tag), _)) => self.descend(|this| this.block(tag, &mut blocks))?,
                Some((Event::Rule, _)) => blocks.push(Block::Rule),
                _ => return Ok(blocks),
            }
        }
    }

    fn block(&mut self, tag: Tag<'a>, blocks: &mut Vec<Block>) -> Result<(), Fault> {
        match tag {
            Tag::Heading { level, .. } => {
                blocks.push(Block::Heading { level: level as usize, number: None, body: self.closed_inlines()?, label: None })
            }
            Tag::BlockQuote(_) => blocks.push(Block::Quote { blocks: self.blocks()? }),
            Tag::CodeBlock(_) => blocks.push(Block::Code { text: words(&self.closed_inlines()?).trim_end().to_owned() }),
            Tag::List(start) => {
                let mut items = Vec::new();
                while let Some((Event::Start(_), _)) = self.events.next() {
                    items.push(self.blocks()?);
                }
                blocks.push(Block::List { start, items });
            }
            Tag::Table(alignments) => {
                let caption = blocks.pop_if(|block| matches!(block, Block::Paragraph { body } if table_caption(body).is_some()));
                let caption = if let Some(Block::Paragraph { body }) = caption { table_caption(&body) } else { None };
                blocks.push(Block::Table(TableBlock { caption, ..self.table(&alignments)? }));
            }
            Tag::FootnoteDefinition(name) => {
                let line = |block: Block| match block {
                    Block::Paragraph { body } => Some(body),
                    Block::Equation { math } => Some(vec![Inline::Math { math }]),
                    _ => None,
                };
                let lines = self.blocks()?.into_iter().map(line).collect::<Option<Vec<_>>>();
                let only_text = || {
                    self.fault(&format!("[^{name}]:"), "a footnote holds only text and equations", "move its list, table or picture out")
                };
                let body = lines.ok_or_else(only_text)?.join(&Inline::Break);
                self.footnotes.insert(name.to_lowercase(), body);
            }
            _ => {
                let body = self.closed_inlines()?;
                self.paragraph(blocks, body);
            }
        }
        Ok(())
    }

    /// Adds a paragraph, which displayed equations split, and then its pictures.
    fn paragraph(&mut self, blocks: &mut Vec<Block>, body: Vec<Inline>) {
        if let (Some(Block::Table(table @ TableBlock { caption: None, .. })), Some(caption)) = (blocks.last_mut(), table_caption(&body)) {
            table.caption = Some(caption);
            return;
        }
        for run in body.split_inclusive(|inline| matches!(inline, Inline::Equation { .. })) {
            let (text, equation) = match run.split_last() {
                Some((Inline::Equation { math }, text)) => (text, Some(Block::Equation { math: math.clone() })),
                _ => (run, None),
            };
            let has_content = text.iter().any(|inline| !matches!(inline, Inline::Text(text) if text.printed().trim().is_empty()));
            blocks.extend(has_content.then(|| Block::Paragraph { body: text.to_vec() }).into_iter().chain(equation));
        }
        blocks.append(&mut self.pictures);
    }

    fn table(&mut self, alignments: &[Alignment]) -> Result<TableBlock, Fault> {
        let mut rows = Vec::new();
        while let Some((Event::Start(_), _)) = self.events.next() {
            let mut cells = Vec::new();
            while let Some((Event::Start(_), _)) = self.events.next() {
                cells.push(self.closed_inlines()?);
            }
            if !self.pictures.is_empty() {
                let row = self.filled.text.lines().find(|line| line.contains('|') && line.contains("![")).unwrap_or_default();
                return Err(self.fault(row, "a picture cannot stand in a table", "put it in a paragraph of its own"));
            }
            cells.resize(alignments.len(), vec![]);
            rows.push(Row::new(cells));
        }
        let heads = if rows.is_empty() { vec![] } else { rows.remove(0).cells };
        let column = |(head, alignment): (Vec<Inline>, &Alignment)| {
            let align = match alignment {
                Alignment::Right => Align::Right,
                Alignment::Center => Align::Center,
                Alignment::Left | Alignment::None => Align::Left,
            };
            Column { head, align, entries: Entries::Unknown }
        };
        Ok(TableBlock { caption: None, columns: heads.into_iter().zip(alignments).map(column).collect(), rows })
    }

    /// Inline content, and the end of what holds it.
    fn closed_inlines(&mut self) -> Result<Vec<Inline>, Fault> {
        let body = self.inlines()?;
        self.events.next();
        Ok(body)
    }

    fn inlines(&mut self) -> Result<Vec<Inline>, Fault> {
        let is_inline = |(event, _): &(Event<'_>, Range<usize>)| match event {
            Event::Start(tag) => matches!(tag, Tag::Emphasis | Tag::Strong | Tag::Strikethrough | Tag::Link { .. } | Tag::Image { .. }),
            Event::End(_) | Event::Rule => false,
            _ => true,
        };
        let mut body = Vec::new();
        let mut in_comment = false;
        while let Some((event, range)) = self.events.next_if(is_inline) {
            let is_price = self.filled.text[range.end..].starts_with(|c: char| c.is_ascii_digit());
            match event {
                Event::Start(tag) => body.extend(self.descend(|this| this.span(tag))?),
                Event::Html(html) | Event::InlineHtml(html) if in_comment || html.trim_start().starts_with("<!--") => {
                    in_comment = !html.contains("-->")
                }
                Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => body.extend(plain(restored(&text))),
                Event::Code(text) => body.push(Inline::Code { text: restored(&text) }),
                // $20-$30 is a range of prices, not an equation.
                Event::InlineMath(latex) if is_price || is_priced_prose(&latex) => body.extend(plain(restored(&self.filled.text[range]))),
                Event::InlineMath(latex) => body.push(Inline::Math { math: self.math(&latex)? }),
                Event::DisplayMath(latex) => body.push(Inline::Equation { math: self.math(&latex)? }),
                Event::FootnoteReference(name) => {
                    body.push(Inline::Footnote { body: self.footnotes.get(&name.to_lowercase()).cloned().unwrap_or_default() })
                }
                Event::HardBreak => body.push(Inline::Break),
                _ => body.extend(plain(" ")),
            }
        }
        Ok(body)
    }

    fn span(&mut self, tag: Tag<'a>) -> Result<Vec<Inline>, Fault> {
        let body = self.closed_inlines()?;
        Ok(vec![match tag {
            Tag::Strong => Inline::Strong { body },
            Tag::Strikethrough => Inline::Strike { body },
            Tag::Link { dest_url, .. } => match restored(&dest_url) {
                url if url.starts_with('#') => {
                    let fault = self.fault(&url, format!("nothing in the report has the label `{url}`"), "");
                    self.references.push((url[1..].to_owned(), fault));
                    Inline::Reference { label: url[1..].to_owned(), body }
                }
                url if ["http://", "https://", "mailto:"].iter().any(|scheme| url.starts_with(scheme)) && url.len() < 2000 => {
                    Inline::Link { body: if body.is_empty() { plain(&url) } else { body }, url }
                }
                _ => return Ok(body),
            },
            Tag::Image { dest_url, title, .. } => {
                let picture = self.picture(&restored(&dest_url))?;
                let body = if title.is_empty() || !body.is_empty() { body } else { plain(restored(&title)) };
                let stem = picture.path.rsplit('/').next().and_then(|name| name.split('.').next()).unwrap_or_default();
                let caption =
                    (!body.is_empty()).then(|| Caption { number: String::new(), body, short: None, label: Some(format!("figure-{stem}")) });
                self.pictures.push(Block::Picture { caption, picture });
                return Ok(vec![]);
            }
            _ => Inline::Emphasis { body },
        }])
    }

    fn math(&self, latex: &str) -> Result<Math, Fault> {
        from_latex(latex, restore).map_err(|cause| self.fault(latex, cause, "mend the equation, or write \\$ for a dollar sign"))
    }

    fn picture(&self, written: &str) -> Result<Picture, Fault> {
        let inside = normalize_path(written).is_some() || written.starts_with("..");
        let path = normalize_path(&format!("{}/../{}", self.filled.path, written.replace("%20", " "))).filter(|_| inside);
        let path =
            path.ok_or_else(|| self.fault(written, format!("the picture `{written}` lies outside the book"), "copy it beside this file"))?;
        if !self.bundle.files.contains_key(&path) {
            let pictures = self.bundle.inside(self.bundle.folder()).map(|(name, _)| name).filter(|name| !name.ends_with(".md"));
            let remedy = format!("give its path from this file's folder; of the pictures there, {}", suggestion(written, pictures));
            return Err(self.fault(written, format!("the picture `{written}` is missing"), remedy));
        }
        picture(self.bundle, &path)
            .ok_or_else(|| self.fault(written, format!("`{written}` is not a PNG, JPEG, SVG or PDF picture"), "convert it"))
    }
}

/// A picture of the book. Its format is told from its contents, since files are often misnamed.
pub fn picture(bundle: &Bundle, path: &str) -> Option<Picture> {
    let bytes = &bundle.files.get(path)?.bytes;
    let signatures: [(&[u8], _); 3] = [(b"\x89PNG", "png"), (b"\xff\xd8\xff", "jpg"), (b"%PDF", "pdf")];
    let is_svg = || bytes.windows(4).take(4096).any(|window| window == b"<svg").then_some("svg");
    let format = signatures.iter().find(|(start, _)| bytes.starts_with(start)).map(|(_, format)| *format).or_else(is_svg)?;
    Some(Picture { path: path.to_owned(), format })
}

fn events<'a>(filled: &'a Filled<'_>) -> Peekable<OffsetIter<'a>> {
    let options = Options::ENABLE_TABLES | Options::ENABLE_FOOTNOTES | Options::ENABLE_STRIKETHROUGH | Options::ENABLE_MATH;
    Parser::new_ext(&filled.text, options | Options::ENABLE_SMART_PUNCTUATION).into_offset_iter().peekable()
}

/// What stands between the dollar signs of "$40 a ton or 50$": a number, and then words.
fn is_priced_prose(text: &str) -> bool {
    let is_word = |word: &str| word.len() > 2 && word.chars().all(|c| c.is_ascii_lowercase());
    text.starts_with(|c: char| c.is_ascii_digit()) && !text.contains(['\\', '=']) && text.split(' ').any(is_word)
}

fn restored(text: &str) -> String {
    text.chars().map(restore).collect()
}

/// A paragraph that starts with `Table:` is the caption of the table beside it.
fn table_caption(body: &[Inline]) -> Option<Caption> {
    let (Inline::Text(first), rest) = body.split_first()? else { return None };
    let body = [plain(first.printed().strip_prefix("Table:")?.trim_start()), rest.to_vec()].concat();
    Some(Caption { number: String::new(), body, short: None, label: None })
}
