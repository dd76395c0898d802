//! Blocks for the templates. One of the document may become several, between which a page may break.

use rayon::prelude::*;

use super::inlines::{PROSE, verdict_name};
use super::{Writer, picture, schema};
use crate::report::document::{Block, Caption, Drawing};
use crate::typeset::drawing::{Anchor, Artwork, Label, Mark, Room, lay_out};
use crate::typeset::lines::{Arranger, Lines};
use crate::typeset::math::source;
use crate::typeset::measure::TEXT_WIDTH;

/// For a graph in the text, and the height of one that stands beside others.
const WHOLE_WIDTH: Room = Room { width: TEXT_WIDTH, height: 170.0 };
const HEIGHT_BESIDE: f64 = 135.0;

impl Writer<'_> {
    pub(super) fn blocks(self, blocks: &[Block]) -> Vec<schema::Block> {
        self.blocks_in(WHOLE_WIDTH, blocks)
    }

    fn blocks_in(self, room: Room, blocks: &[Block]) -> Vec<schema::Block> {
        blocks.par_iter().flat_map_iter(|block| self.block(room, block)).collect()
    }

    fn block(self, room: Room, block: &Block) -> Vec<schema::Block> {
        use schema::Block as Json;
        let arranger = Arranger::new(self.ruler);
        vec![match block {
            Block::Heading { level, number, body, label } => {
                Json::Heading { level: *level, number: number.clone(), body: self.prose(body), label: label.clone() }
            }
            Block::Subhead { text } => Json::Subhead { text: self.text(PROSE, text) },
            Block::Paragraph { body } => Json::Paragraph { body: self.prose(body) },
            Block::List { start, items } => Json::List { start: *start, items: items.iter().map(|item| self.blocks(item)).collect() },
            Block::Quote { blocks } => Json::Quote { blocks: self.blocks(blocks) },
            Block::Code { text } => {
                Json::Code { text: text.split('\n').map(|line| self.within(PROSE, line)).collect::<Vec<_>>().join("\n") }
            }
            Block::Rule => Json::Rule,
            Block::Equation { math } => Json::Equation { math: source(math) },
            Block::Note { text } => Json::Note { text: self.text(PROSE, text) },
            Block::Warning { text } => Json::Warning { text: self.text(PROSE, text) },
            Block::Table(table) => self.table(table),
            Block::Drawing { caption, drawing } => return self.drawing(room, drawing, caption.as_ref()),
            Block::Picture { caption, picture: own } => Json::Picture { caption: self.caption(caption.as_ref()), picture: picture(own) },
            Block::Beside { cells } => {
                let room = Room { width: room.width / cells.len() as f64, height: HEIGHT_BESIDE };
                Json::Beside { cells: cells.iter().map(|cell| self.blocks_in(room, cell)).collect() }
            }
            Block::Step(step) => return arranger.step(step).iter().map(lines).collect(),
            Block::Choice(choice) => lines(&arranger.choice(choice)),
            Block::Check(check) => lines(&arranger.check(check)),
            Block::Given(values) => return arranger.given(values).iter().map(lines).collect(),
            Block::Stated(values) => return arranger.stated(values).iter().map(lines).collect(),
            Block::Borrowed(values) => return arranger.borrowed(values).iter().map(lines).collect(),
        }]
    }

    pub(super) fn caption(self, caption: Option<&Caption>) -> Option<schema::Caption> {
        caption.map(|caption| schema::Caption {
            number: caption.number.clone(),
            body: self.prose(&caption.body),
            label: caption.label.clone(),
        })
    }

    /// The caption stands under the last piece.
    fn drawing(self, room: Room, drawing: &Drawing, caption: Option<&Caption>) -> Vec<schema::Block> {
        let pieces = lay_out(drawing, self.ruler, room);
        let count = pieces.len();
        let block = |(Artwork { width, height, marks }, number): (Artwork, usize)| schema::Block::Drawing {
            caption: self.caption(caption.filter(|_| number == count)),
            drawing: schema::Drawing { width, height, marks: marks.into_iter().map(mark).collect() },
        };
        pieces.into_iter().zip(1..).map(block).collect()
    }
}

fn lines(lines: &Lines) -> schema::Block {
    schema::Block::Lines { role: lines.spacing, lines: lines.argument(), verdict: lines.standing.map(verdict_name), changed: lines.changed }
}

fn mark(mark: Mark) -> schema::Mark {
    match mark {
        Mark::Paths { paths, closed, ink } => schema::Mark::Paths { paths, closed, pen: ink.pen, fill: ink.fill, variant: ink.variant },
        Mark::Circle { at, radius, ink } => schema::Mark::Circle { at, radius, pen: ink.pen, fill: ink.fill },
        Mark::Label { at, anchor, label } => schema::Mark::Label {
            at,
            anchor: match anchor {
                Anchor::Left => "left",
                Anchor::Center => "center",
                Anchor::Right => "right",
                Anchor::Upward => "upward",
            },
            math: matches!(label, Label::Math(_)),
            bold: matches!(label, Label::Title(_)),
            text: match label {
                Label::Text(text) | Label::Title(text) => text,
                Label::Math(math) => source(&math),
            },
        },
    }
}
