//! Short documents that are not a building's report, and the summary of changes that a report may carry.

use super::document::{About, Block, TEXT_WIDTH, breakable};
use super::pages::Pages;
use super::templates::Templates;
use super::{Manuscript, Marks, drawing, tables};
use crate::input::{Fault, Paper};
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
                pages.push(Block::Subhead { text: table.caption.printed() });
                let mut table = tables::set(&Record::default(), &Marks::new(), table);
                // Their columns line up from one table to the next.
                table.columns.iter_mut().enumerate().for_each(|(index, column)| column.share = if index == 0 { 3.0 } else { 2.0 });
                pages.push(Block::Table(table));
            }
            Passage::Graphs(graphs) => {
                let size = [TEXT_WIDTH / graphs.len() as f64, 135.0];
                let cells = graphs.iter().map(|graph| vec![Block::Drawing { caption: None, drawing: drawing::draw_graph(graph, size) }]);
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
        pages.push(Block::Note { text: "A bar in the margin marks each step, check and table row that has changed.".to_owned() });
    }
}

pub struct Memo {
    pub project: String,
    pub title: String,
    pub paper: Paper,
    pub passages: Vec<Passage>,
}

impl Memo {
    pub fn manuscript(&self) -> Result<Manuscript, Fault> {
        let mut pages = Pages::default();
        pages.unnumbered_chapter(&self.title);
        write(&mut pages, &self.passages);
        pages.end_part();
        let about =
            About { name: breakable(&self.project, 24), title: breakable(&self.title, 24), maker: super::maker(), ..About::default() };
        super::manuscript(Templates::built_in(), self.paper, about, pages)
    }
}
