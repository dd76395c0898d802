//! The order of the report. A part is left out when the building has nothing for it.

use crate::units::print;
use tera::Context;

use super::document::*;
use super::facts::{Facts, SystemFacts};
use super::pages::Pages;
use super::prose::{Converter, Prose};
use super::sheets::Sheets;
use super::{Changes, appendices, comparison, document, schedules, tables, verdicts};
use crate::input::{Fault, suggestion};
use crate::sheet::{Item, Part, Placement, Record, RemarkKind, Text, ToText, text};
use crate::study::{Division, GridFindings, LevelFindings, Study, Subject, section_title};
use crate::words::{lower_first, upper_first};

pub struct Outline<'a> {
    study: &'a Study,
    record: &'a Record,
    facts: &'a Facts,
    prose: &'a Prose,
    changes: &'a Changes,
    sheets: Sheets<'a>,
    context: Context,
    pages: Pages,
    references: Vec<(String, Fault)>,
}

impl<'a> Outline<'a> {
    pub fn write(study: &'a Study, facts: &'a Facts, prose: &'a Prose, changes: &'a Changes, about: &About) -> Result<Pages, Fault> {
        let sheets = Sheets::plan(study, &changes.marks);
        let context = context(study, facts, about, &sheets);
        let mut outline =
            Self { study, record: &study.record, facts, prose, changes, sheets, context, pages: Pages::default(), references: vec![] };
        let reissued: Option<Vec<_>> = study.input().report.include.as_ref().map(|ids| ids.iter().map(|id| id.value.as_str()).collect());
        let letter = outline.letter(about)?;
        if reissued.is_none() {
            outline.chapters()?;
        }
        outline.appendices(reissued.as_deref())?;

        let Self { mut pages, references, .. } = outline;
        pages.end_part();
        if let Some((label, fault)) = references.into_iter().find(|(label, _)| !pages.labels.contains_key(label)) {
            return Err(Fault { remedy: suggestion(&label, pages.labels.keys().map(String::as_str)), ..fault });
        }
        let contents = pages.contents();
        pages.parts.splice(0..0, letter.into_iter().chain([document::Part::Cover, contents]));
        Ok(pages)
    }

    /// The blocks of the author's file `own`, or else of `template`.
    fn blocks(&mut self, own: Option<&str>, template: &str) -> Result<Vec<Block>, Fault> {
        let Some(filled) = self.prose.fill(own, template, &self.context)? else { return Ok(vec![]) };
        let mut converter = Converter::new(&filled, &self.study.building.bundle);
        let blocks = converter.convert()?;
        self.references.append(&mut converter.references);
        Ok(blocks)
    }

    fn write_prose(&mut self, own: Option<&str>, template: &str) -> Result<(), Fault> {
        let blocks = self.blocks(own, template)?;
        self.pages.prose(blocks);
        Ok(())
    }

    /// A part that the author may replace.
    fn write_part(&mut self, name: &str) -> Result<(), Fault> {
        self.write_prose(Some(name), name)
    }

    fn has(&self, part: &Part) -> bool {
        self.record.entries_of(part).any(|entry| matches!(entry.item, Item::Table(Placement::Chapter, _) | Item::Schedule(_)))
    }

    /// The tables or figures that `part` recorded for its chapter, where `wanted`. A caption starts with `subject`, if there is one.
    fn write_items(&mut self, part: &Part, subject: Option<&str>, wanted: impl Fn(&Item) -> bool) {
        let caption = |own: &Text| match subject {
            Some(subject) => text!(subject, ": ", recased(own, lower_first)).to_text(),
            None => own.clone(),
        };
        for entry in self.record.entries_of(part).filter(|entry| wanted(&entry.item)) {
            match &entry.item {
                Item::Table(Placement::Chapter, table) => {
                    self.pages.table(caption(&table.caption), None, tables::set(self.record, &self.changes.marks, table));
                }
                Item::Figure(Placement::Chapter, figure) => {
                    self.pages.drawing(caption(&figure.caption), None, Drawing::of(self.record, &figure.sketch))
                }
                Item::Remark(remark) if remark.kind == RemarkKind::Warning => self.pages.push(Block::Warning { text: remark.text.clone() }),
                _ => {}
            }
        }
    }

    fn letter(&mut self, about: &About) -> Result<Option<document::Part>, Fault> {
        let letter = self.study.input().report.letter.as_ref();
        if letter.is_none() && !self.prose.has_own("letter.md") {
            return Ok(None);
        }
        self.write_part("letter.md")?;
        let from = letter
            .and_then(|letter| letter.from.clone())
            .unwrap_or_else(|| about.author.iter().chain(&about.organization).cloned().collect());

        Ok(Some(document::Part::Letter {
            to: letter.map(|letter| letter.to.clone()).unwrap_or_default(),
            from,
            blocks: self.pages.take_blocks(),
        }))
    }

    fn chapters(&mut self) -> Result<(), Fault> {
        self.summary()?;
        if !self.changes.summary.is_empty() {
            self.pages.unnumbered_chapter("Summary of changes");
            self.changes.write(&mut self.pages);
            self.pages.end_part();
        }
        self.introduction()?;
        // The existing system has the first chapter, wherever the file lists it.
        let mut systems = self.facts.systems.iter();
        for division in self.study.divisions() {
            match division.subject {
                Subject::Loads => self.loads(&division)?,
                Subject::System => systems.next().map_or(Ok(()), |system| self.system(system))?,
                Subject::Columns if self.has(&Part::Columns) => self.columns()?,
                Subject::Comparison if self.facts.systems.len() > 1 => self.comparison()?,
                Subject::Columns | Subject::Comparison => {}
            }
        }
        let conclusion = self.blocks(Some("conclusion.md"), "conclusion.md")?;
        if !conclusion.is_empty() {
            self.pages.chapter("Conclusion", "chapter-conclusion");
            self.pages.prose(conclusion);
        }
        Ok(())
    }

    fn summary(&mut self) -> Result<(), Fault> {
        self.pages.unnumbered_chapter("Executive summary");
        self.write_part("summary.md")?;
        verdicts::write(&mut self.pages, self.study, &self.changes.marks, self.facts);
        self.pages.end_part();
        Ok(())
    }

    fn introduction(&mut self) -> Result<(), Fault> {
        self.pages.chapter("Introduction", "chapter-introduction");
        self.write_part("introduction.md")?;
        let overview = self.blocks(Some("overview.md"), "overview.md")?;
        if !overview.is_empty() {
            self.pages.section("Structural overview");
            self.pages.prose(overview);
        }
        self.write_items(&Part::Floor, None, |item| matches!(item, Item::Figure(..)));
        let references = schedules::references(self.record);
        if !references.rows.is_empty() {
            self.pages.section("Codes and references");
            self.pages.table("Referenced standards and sources", Some("table-references"), references);
        }
        let materials = schedules::materials(&self.study.input().materials);
        if !materials.rows.is_empty() {
            self.pages.section("Materials");
            self.pages.table("Materials", Some("table-materials"), materials);
        }
        Ok(())
    }

    fn loads(&mut self, division: &Division) -> Result<(), Fault> {
        let parts: Vec<_> = division.parts.iter().filter(|part| self.has(part)).collect();
        if !parts.is_empty() {
            self.pages.chapter(&division.title, &format!("chapter-{}", division.id));
        }
        for part in parts {
            self.pages.section(section_title(part).unwrap_or(&division.title));
            self.write_prose(None, &format!("loads/{}.md", part.id()))?;
            // The floor's plan stands in the introduction.
            self.write_items(part, None, |item| *part != Part::Floor || !matches!(item, Item::Figure(..)));
        }
        Ok(())
    }

    fn columns(&mut self) -> Result<(), Fault> {
        self.pages.end_part();
        self.pages.chapter("Columns", "chapter-columns");
        self.write_prose(None, "columns.md")?;
        self.write_members_and_checks(&Part::Columns, "Columns");
        self.write_items(&Part::Columns, None, |_| true);
        Ok(())
    }

    fn write_members_and_checks(&mut self, part: &Part, subject: &str) {
        let marks = &self.changes.marks;
        let id = part.id();
        self.pages.table(
            format!("{subject}: member schedule"),
            Some(&format!("table-{id}-members")),
            schedules::member_schedule(self.study, marks, part),
        );
        let caption =
            format!("{subject}: summary of checks. Each limit state is shown at its governing location, and wherever it is not satisfied");
        self.pages.table(&caption, Some(&format!("table-{id}-checks")), schedules::check_summary(self.record, marks, part));
    }

    fn system(&mut self, system: &SystemFacts) -> Result<(), Fault> {
        let id = &system.id;
        let part = &system.part();
        let name = Some(system.name.as_str());
        self.context.insert("system", system);
        self.pages.end_part();
        self.pages.chapter(&format!("{}{}", system.name, if system.existing { " (existing)" } else { "" }), &format!("chapter-{id}"));
        self.write_prose(Some(&format!("systems/{id}.md")), &format!("systems/{}.md", system.type_name))?;
        self.write_items(part, name, |item| matches!(item, Item::Figure(..)));
        self.pages.section("Members and design checks");
        self.write_prose(None, "checks.md")?;
        self.write_items(part, name, |item| matches!(item, Item::Remark(..)));
        self.write_members_and_checks(part, &system.name);
        self.write_items(part, name, |item| matches!(item, Item::Table(..)));
        self.write_prose(None, "remarks.md")?;

        let side = |title: &str, extremes: &[&str], points: &Option<Vec<String>>| {
            let extremes: Vec<_> = extremes.iter().map(ToString::to_string).collect();
            let from_figures = (!extremes.is_empty()).then(|| format!("The {} of the feasible systems", crate::words::in_words(&extremes)));
            let items: Vec<_> =
                from_figures.iter().chain(points.iter().flatten()).map(|point| vec![Block::Paragraph { body: plain(point) }]).collect();
            (!items.is_empty()).then(|| vec![Block::Subhead { text: title.into() }, Block::List { start: None, items }])
        };
        let sides = [
            side("Advantages", &system.leads, &system.notes.advantages),
            side("Disadvantages", &system.trails, &system.notes.disadvantages),
        ];
        let cells: Vec<_> = sides.into_iter().flatten().collect();
        if !cells.is_empty() {
            self.pages.push(Block::Beside { cells });
        }
        self.write_prose(None, "feasibility.md")?;
        self.context.remove("system");
        Ok(())
    }

    fn comparison(&mut self) -> Result<(), Fault> {
        self.pages.end_part();
        self.pages.chapter("Comparison", "chapter-comparison");
        self.write_prose(None, "comparison.md")?;
        self.write_items(&Part::Comparison, None, |item| matches!(item, Item::Remark(..)));
        comparison::write_charts(&mut self.pages, self.record, self.facts);
        comparison::write_tables(&mut self.pages, self.record, &self.changes.marks, self.facts);
        self.pages.section("Ranking");
        self.write_prose(None, "ranking.md")?;
        if self.facts.ranked.len() > 1 {
            comparison::write_ranking(&mut self.pages, self.study, &self.changes.marks, self.facts);
        }
        Ok(())
    }

    /// Appendices that are `reissued` alone keep the letters that they have in the whole report.
    fn appendices(&mut self, reissued: Option<&[&str]>) -> Result<(), Fault> {
        let is_wanted = |division: &Division| reissued.is_none_or(|ids| ids.contains(&division.id.as_str()));
        let printed: Vec<_> = self.sheets.appendices.iter().filter(|appendix| is_wanted(&appendix.division)).collect();
        let letters: Vec<_> = printed.iter().map(|appendix| appendix.letter.as_str()).collect();
        printed.iter().for_each(|appendix| self.sheets.write(&mut self.pages, appendix, &letters));

        let mut letters = (self.sheets.appendices.len()..).map(appendices::letter);
        let mut letter = || letters.next().unwrap_or_default();
        for (name, letter) in self.prose.appendices().map(|name| (name, letter())).filter(|_| reissued.is_none()).collect::<Vec<_>>() {
            let stem = name.trim_start_matches("appendices/").trim_end_matches(".md");
            let title = upper_first(stem.trim_start_matches(|c: char| c.is_ascii_digit()).replace(['-', '_'], " ").trim());
            let is_taken = self.pages.labels.contains_key(&format!("appendix-{stem}")) || ["assumptions", "revisions"].contains(&stem);
            self.pages.appendix(&letter, &title, &format!("appendix-{stem}{}", if is_taken { "-prose" } else { "" }));
            self.write_prose(Some(name), "")?;
        }
        self.pages.appendix(&letter(), "Assumptions and limitations", "appendix-assumptions");
        self.write_prose(None, "assumptions.md")?;
        schedules::write_assumptions(&mut self.pages, self.study, |division| is_wanted(division) || division.parts.contains(&Part::Loads));
        let revisions = &self.study.input().project.revisions;
        if !revisions.is_empty() {
            self.pages.appendix(&letter(), "Revision history", "appendix-revisions");
            self.pages.push(Block::Table(schedules::revisions(revisions)));
        }
        Ok(())
    }
}

/// What every template can use. A system's own templates also get `system`.
fn context(study: &Study, facts: &Facts, about: &About, sheets: &Sheets<'_>) -> Context {
    let input = study.input();
    let record = &study.record;
    let mut context = Context::from_serialize(facts).unwrap_or_default();
    let codes =
        serde_json::json!({"loads": input.codes.loads.name(), "concrete": input.codes.concrete.name(), "steel": input.codes.steel.name()});
    context.insert("project", about);
    context.insert("codes", &codes);
    context.insert("risk_category", input.risk_category.name());
    context.insert("occupancy", &input.floor.value.occupancy.map(|occupancy| occupancy.name.replace('-', " ")));
    context.insert("vibration_binds", &input.floor.value.vibration.stated);
    context.insert("ok", &record.ok());
    let loads = study.divisions().into_iter().filter(|division| division.subject == Subject::Loads);
    context.insert("loads_ok", &(loads.flat_map(|division| division.failures(record)).count() == 0));
    context.insert("checks", &record.checks.len());
    context.insert("reissued", &input.report.include.iter().flatten().map(|id| &id.value).collect::<Vec<_>>());
    context.insert("appendices", &sheets.appendices.iter().map(|appendix| &appendix.division.id).collect::<Vec<_>>());
    context.insert("columns", &super::facts::members(record, &Part::Columns).collect::<Vec<_>>());
    context.insert("columns_ok", &!record.checks_of(&Part::Columns).any(crate::sheet::Check::fails));
    context.insert("grid", &study.findings.grid.as_ref().map(grid_context));
    context.insert("levels", &study.findings.levels.as_ref().map(levels_context));
    context
}

/// Each entry is a pair, for x and y.
fn grid_context(axes: &[GridFindings; 2]) -> serde_json::Value {
    let axes = axes.each_ref();
    serde_json::json!({
        "spans": axes.map(|axis| axis.spans),
        "length": axes.map(|axis| print::feet_and_inches(axis.length.base())),
        "bay": axes.map(|axis| print::feet_and_inches(axis.bay.base())),
        "lines": axes.map(|axis| &axis.lines),
    })
}

fn levels_context(levels: &LevelFindings) -> serde_json::Value {
    serde_json::json!({"above_grade": levels.above_grade, "height": print::feet_and_inches(levels.height.base())})
}
