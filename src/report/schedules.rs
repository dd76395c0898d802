//! The tables that the report itself makes from the record: members, checks, codes, materials and defaults.

use super::Marks;
use super::digits::{self, Rounded};
use super::document::Entries::{Brief, Paragraphs, Phrases, Sentences};
use super::document::*;
use super::facts::{members, subject_of, worst_by};
use super::pages::Pages;
use crate::input::Named;
use crate::sheet::{Check, Key, Part, Record, RemarkKind, StepKind, text};
use crate::study::{Division, Study};

use crate::words::upper_first;

fn table(columns: impl Into<Vec<Column>>, rows: impl IntoIterator<Item = Row>) -> TableBlock {
    TableBlock { caption: None, columns: columns.into(), rows: rows.into_iter().collect() }
}

pub fn member_schedule(study: &Study, marks: &Marks, part: &Part) -> TableBlock {
    let resized: Vec<_> = if marks.is_empty() { vec![] } else { study.size_ids().into_iter().filter(|id| marks.contains(*id)).collect() };
    let rows = members(&study.record, part).map(|member| {
        let origin = if member.designed { "Selected" } else { "Specified" };
        let cells = [plain(&member.name), plain(&member.line.size), plain(recased(&member.line.details, upper_first)), plain(origin)];
        let changed = resized.iter().any(|id| Key::outward(id).nth(1) == Some(&member.path));
        Row { changed, ..Row::new(cells) }
    });
    table(
        [Column::left("Member", Brief), Column::left("Size", Brief), Column::left("Details", Phrases), Column::left("Basis", Brief)],
        rows,
    )
}

/// The governing place of each kind of check on each member, and every place that fails, as bars.
pub fn check_summary(record: &Record, marks: &Marks, part: &Part) -> TableBlock {
    let mut checks = worst_by(record.checks_of(part), |check| (subject_of(record, check), check.title));
    let other_failures: Vec<_> =
        record.checks_of(part).filter(|check| check.fails() && !checks.iter().any(|known| known.id == check.id)).collect();
    checks.extend(other_failures);
    let mut members: Vec<&str> = Vec::new();
    for member in checks.iter().map(|check| subject_of(record, check)) {
        members.extend((!members.contains(&member)).then_some(member));
    }
    let of_member = |member: &&str| {
        let rows = checks.iter().filter(|check| subject_of(record, check) == *member).map(|check| check_row(record, marks, check));
        [Row::group(&if member.is_empty() { "Floor system".to_owned() } else { upper_first(member) })]
            .into_iter()
            .chain(rows)
            .collect::<Vec<_>>()
    };
    let numbers = |head: &str| Column::of_numbers(plain(head));
    let unheaded = || Column::left("", Brief);
    let columns = [Column::left("Limit state", Phrases), numbers("Demand"), numbers("Capacity"), unheaded(), numbers("DCR"), unheaded()];
    table(columns, members.iter().flat_map(of_member))
}

fn check_row(record: &Record, marks: &Marks, check: &Check) -> Row {
    let place = Some(record.scopes[check.scope].place_in_member.as_str()).filter(|place| !place.is_empty());
    let remarks: Vec<_> =
        place.into_iter().chain(check.advisory.then_some("recommended")).chain(check.detailing.then_some("detailing")).collect();
    let remarks = (!remarks.is_empty()).then(|| quiet(format!("\u{2002}{}", remarks.join(", "))));
    let values = digits::of_check(record, check);
    let verdict = Standing::from(check);
    let cells = [
        plain(check.title).into_iter().chain(remarks).collect(),
        vec![Inline::Quantity(values.demand)],
        vec![Inline::Quantity(values.capacity)],
        vec![Inline::Bar { ratio: check.severity().min(9.0), verdict }],
        plain(ratio(check)),
        vec![verdict.into()],
    ];
    Row { changed: marks.contains(&check.id), ..Row::new(cells) }
}

/// The standards and sources that the record cites, with what each is.
pub fn references(record: &Record) -> TableBlock {
    const TITLES: [(&str, &str); 16] = [
        ("ASCE 7", "Minimum Design Loads for Buildings and Other Structures"),
        ("IBC", "International Building Code: deflection limits and fire resistance"),
        ("ACI 318", "Building Code Requirements for Structural Concrete"),
        ("ACI 362", "Guide for the Design and Construction of Durable Concrete Parking Structures"),
        ("AISC 360", "Specification for Structural Steel Buildings"),
        ("AISC Design Guide 11", "Vibrations of Steel-Framed Structural Systems Due to Human Activity, second edition"),
        ("AISC Shapes", "Properties of W shapes"),
        ("SDI C", "Standard for Composite Steel Floor Deck-Slabs"),
        ("SDI NC", "Standard for Non-Composite Steel Floor Deck"),
        ("SJI K", "Load tables for K-series open-web steel joists"),
        ("Vulcraft", "Properties of steel deck"),
        ("PCI Design", "Precast and prestressed concrete: sections, losses and camber"),
        ("TMS 402", "Building Code Requirements for Masonry Structures"),
        ("ASTM A615", "Deformed reinforcing bars"),
        ("ASTM A416", "Seven-wire prestressing strand"),
        ("ASTM A1064", "Welded wire reinforcement"),
    ];
    let clauses = record.steps.iter().map(|step| step.clause).chain(record.checks.iter().map(|check| check.clause)).flatten();
    let cited: std::collections::BTreeSet<_> = clauses.map(|clause| clause.standard).collect();
    let rows = TITLES.iter().flat_map(|(start, title)| {
        cited.iter().filter(move |name| name.starts_with(start)).map(move |name| Row::new([name, title].map(plain)))
    });
    table([Column::left("Document", Brief), Column::left("Subject", Phrases)], rows)
}

pub fn materials(groups: &Named<Named<String>>) -> TableBlock {
    let of_group = |(group, uses): &(String, Named<String>)| {
        let rows = uses.iter().map(|(name, value)| Row::new([name, value].map(plain)));
        (!uses.is_empty()).then(|| Row::group(group)).into_iter().chain(rows).collect::<Vec<_>>()
    };
    table([Column::left("Use", Phrases), Column::left("Material or strength", Phrases)], groups.iter().flat_map(of_group))
}

pub fn revisions(revisions: &[crate::input::Revision]) -> TableBlock {
    let row = |entry: &crate::input::Revision| {
        let cells = [Some(&entry.revision), entry.date.as_ref().map(|date| &date.text), entry.description.as_ref(), entry.author.as_ref()];
        Row::new(cells.map(|cell| plain(cell.map_or("", String::as_str))))
    };
    table(
        [
            Column::left("Revision", Brief),
            Column::left("Date", Brief),
            Column::left("Description", Paragraphs),
            Column::left("By", Phrases),
        ],
        revisions.iter().map(row),
    )
}

/// Every default that was used, every unconfirmed figure and all that is not checked, for the divisions that are `wanted`.
pub fn write_assumptions(pages: &mut Pages, study: &Study, wanted: impl Fn(&Division) -> bool) {
    let record = &study.record;
    let divisions: Vec<_> = study.divisions().into_iter().filter(&wanted).collect();
    let lists = [
        (RemarkKind::NotChecked, "Exclusions"),
        (RemarkKind::Unconfirmed, "Data to be verified"),
        (RemarkKind::UnusedInput, "Unused input"),
    ];
    for (kind, title) in lists {
        let remarks = super::verdicts::remarks(study, kind, &wanted);
        if !remarks.is_empty() {
            pages.section(title);
            let rows = remarks.iter().map(|remark| Row::new([plain(&remark.text), plain(&remark.applies_to)]));
            pages.push(Block::Table(table([Column::left("Item", Paragraphs), Column::left("Applies to", Phrases)], rows)));
        }
    }

    let of_division = |division: &Division| {
        let defaults = record.steps.iter().filter(|step| step.kind == StepKind::Default && division.holds(record, step.scope));
        let mut seen = std::collections::HashSet::new();
        let row = |step: &crate::sheet::Step| {
            let scope = &record.scopes[step.scope];
            let is_unique = scope.label.is_empty() || scope.is_in(&Part::Floor);
            let name = if is_unique { plain(&step.title) } else { plain(text!(step.title, " (", scope.label, ")")) };
            let key = step.key.as_ref().map(|key| Inline::Quiet { body: vec![Inline::Key(key.as_str().to_owned())] });
            Row::new([name, vec![Inline::Quantity(Rounded::usual(step.amount()))], key.into_iter().collect()])
        };
        let rows: Vec<_> =
            defaults.filter(|step| seen.insert((step.title.printed(), &step.key, step.quantity.base.to_bits()))).map(row).collect();
        (!rows.is_empty()).then(|| Row::group(&division.title)).into_iter().chain(rows).collect::<Vec<_>>()
    };
    let rows: Vec<_> = divisions.iter().flat_map(of_division).collect();
    if !rows.is_empty() {
        pages.section("Assumed values");
        pages.paragraph("The following values are not specified for the project, and are assumed. The last column names any input that replaces the assumption.");
        pages.push(Block::Table(table(
            [Column::left("Quantity", Sentences), Column::of_numbers(plain("Value")), Column::left("Input", Phrases)],
            rows,
        )));
    }
}
