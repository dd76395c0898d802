//! Short documents that are not a building's report, and the summary of changes that a report may carry.

use super::document::{About, Block, Document, Drawing, Entries};
use super::pages::Pages;

use super::{Manuscript, Marks, tables};
use crate::input::Paper;
use crate::sheet::sketch::Graph;
use crate::sheet::{Record, Table};

/// A piece of a memo. Its tables hold text and amounts only.
pub enum Passage {
    Text(String),
    Table(Table),
    /// One graph across the page, or two side by side.
    Graphs(Vec<Graph>),
}

fn write(pages: &mut Pages, passages: &[Passage]) {
    for passage in passages {
        match passage {
            Passage::Text(text) => pages.paragraph(text),
            Passage::Table(table) => {
                pages.push(Block::Subhead { text: table.caption.clone() });
                let mut table = tables::set(&Record::default(), &Marks::new(), table);
                // Their columns line up from one table to the next.
                for (index, column) in table.columns.iter_mut().enumerate() {
                    column.entries = if index == 0 { Entries::Sentences } else { Entries::Phrases };
                }
                pages.push(Block::Table(table));
            }
            Passage::Graphs(graphs) => {
                let cells = graphs.iter().map(|graph| vec![Block::Drawing { caption: None, drawing: Drawing::Graph(graph.clone()) }]);
                pages.push(Block::Beside { cells: cells.collect() });
            }
        }
    }
}

/// What differs from an earlier issue. By default, nothing.
#[derive(Default)]
pub struct Changes {
    pub marks: Marks,
    pub summary: Vec<Passage>,
}

impl Changes {
    pub(super) fn write(&self, pages: &mut Pages) {
        write(pages, &self.summary);
        pages.push(Block::Note { text: "A bar in the margin marks each step, check and table row that has changed.".into() });
    }
}

pub struct Memo {
    pub project: String,
    pub title: String,
    pub paper: Paper,
    pub passages: Vec<Passage>,
}

impl Memo {
    pub fn manuscript(&self) -> Manuscript {
        let mut pages = Pages::default();
        pages.unnumbered_chapter(&self.title);
        write(&mut pages, &self.passages);
        pages.end_part();
        let about = About { name: self.project.clone(), title: self.title.clone(), maker: super::maker(), ..About::default() };
        Manuscript::alone(Document { paper: self.paper, about, parts: pages.finish() })
    }
}
