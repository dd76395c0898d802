//! The tables that the report itself makes from the record: members, checks, codes, materials and defaults.

use super::document::*;
use super::facts::{members, subject_of, worst_by};
use super::pages::Pages;

use super::{Marks, math};
use crate::input::Named;
use crate::sheet::{Check, Key, Part, Record, RemarkKind, StepKind};
use crate::study::{Division, Study};
use crate::units::{Amount, print};
use crate::words::upper_first;

fn table(columns: &[(&str, Align, f64)], rows: impl IntoIterator<Item = Row>) -> TableBlock {
    let columns = columns.iter().map(|&(head, align, share)| Column::new(head, align, share)).collect();
    TableBlock { columns, rows: rows.into_iter().collect(), ..TableBlock::default() }
}

pub fn member_schedule(study: &Study, marks: &Marks, part: &Part) -> TableBlock {
    let resized: Vec<_> = if marks.is_empty() { vec![] } else { study.size_ids().into_iter().filter(|id| marks.contains(*id)).collect() };
    let rows = members(&study.record, part).map(|member| {
        let cells =
            [member.name.as_str(), &member.size, &upper_first(&member.details), if member.designed { "Designed" } else { "Size given" }];
        let changed = resized.iter().any(|id| Key::outward(id).nth(1) == Some(&member.path));
        Row { changed, ..Row::new(cells.map(plain)) }
    });
    table(&[("Member", Align::Left, 0.0), ("Size", Align::Left, 0.0), ("Details", Align::Left, 1.0), ("", Align::Left, 0.0)], rows)
}

/// The governing place of each kind of check on each member, and every place that fails, as bars.
pub fn utilisation(record: &Record, marks: &Marks, part: &Part) -> TableBlock {
    let mut checks = worst_by(record.checks_of(part), |check| (subject_of(record, check), check.title));
    let other_failures: Vec<_> =
        record.checks_of(part).filter(|check| check.fails() && !checks.iter().any(|known| known.id == check.id)).collect();
    checks.extend(other_failures);
    let mut members: Vec<&str> = Vec::new();
    for member in checks.iter().map(|check| subject_of(record, check)) {
        members.extend((!members.contains(&member)).then_some(member));
    }
    let row = |check: &&Check| {
        let (values, digits) = math::check_values(record, check);
        let value =
            |Amount { number, unit }| plain(print::with_unit(&print::significant(number, digits.max(print::digits_for(number))), unit));
        let place = Some(record.scopes[check.scope].place_in_member.as_str()).filter(|place| !place.is_empty());
        let remarks: Vec<_> =
            place.into_iter().chain(check.advisory.then_some("advisory")).chain(check.detailing.then_some("detailing")).collect();
        let remarks = (!remarks.is_empty()).then(|| Inline::Quiet { body: plain(format!("\u{2002}{}", remarks.join(", "))) });
        let (title, verdict) = (plain(check.title).into_iter().chain(remarks).collect(), Standing::from(*check));
        let bar = vec![Inline::Bar { ratio: check.severity().min(9.0), verdict }];
        let cells = [title, value(values[0]), value(values[1]), bar, plain(print::ratio(check.ratio)), vec![verdict.into()]];
        Row { changed: marks.contains(&check.id), ..Row::new(cells) }
    };
    let of_member = |member: &&str| {
        let rows = checks.iter().filter(|check| subject_of(record, check) == *member).map(row);
        [Row::group(&if member.is_empty() { "The floor as a whole".to_owned() } else { upper_first(member) })]
            .into_iter()
            .chain(rows)
            .collect::<Vec<_>>()
    };
    let (left, right) = (Align::Left, Align::Right);
    let columns =
        [("Check", left, 1.0), ("Demand", right, 0.0), ("Capacity", right, 0.0), ("", left, 0.0), ("Ratio", right, 0.0), ("", left, 0.0)];
    table(&columns, members.iter().flat_map(of_member))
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
        ("SJI K", "Allowed loads on open-web steel joists"),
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
    table(&[("Document", Align::Left, 0.0), ("Subject", Align::Left, 1.0)], rows)
}

pub fn materials(groups: &Named<Named<String>>) -> TableBlock {
    let of_group = |(group, uses): &(String, Named<String>)| {
        let rows = uses.iter().map(|(name, value)| Row::new([name, value].map(plain)));
        (!uses.is_empty()).then(|| Row::group(group)).into_iter().chain(rows).collect::<Vec<_>>()
    };
    table(&[("Use", Align::Left, 1.0), ("Material or strength", Align::Left, 1.0)], groups.iter().flat_map(of_group))
}

pub fn revisions(revisions: &[crate::input::Revision]) -> TableBlock {
    let row = |entry: &crate::input::Revision| {
        let cells = [Some(&entry.revision), entry.date.as_ref().map(|date| &date.text), entry.description.as_ref(), entry.author.as_ref()];
        Row::new(cells.map(|cell| plain(cell.map_or("", String::as_str))))
    };
    table(
        &[("Revision", Align::Left, 0.0), ("Date", Align::Left, 0.0), ("Description", Align::Left, 3.0), ("By", Align::Left, 1.0)],
        revisions.iter().map(row),
    )
}

/// Every default that was used, every unconfirmed figure and all that is not checked, for the divisions that are `wanted`.
pub fn write_assumptions(pages: &mut Pages, study: &Study, wanted: impl Fn(&Division) -> bool) {
    let record = &study.record;
    let divisions: Vec<_> = study.divisions().into_iter().filter(&wanted).collect();
    let lists = [
        (RemarkKind::NotChecked, "What is not checked"),
        (RemarkKind::Unconfirmed, "Figures that are not confirmed"),
        (RemarkKind::UnusedInput, "Input that is not used"),
    ];
    for (kind, title) in lists {
        let remarks = super::verdicts::remarks(study, kind, &wanted);
        if !remarks.is_empty() {
            pages.section(title);
            let rows = remarks.iter().map(|remark| Row::new([plain(&remark.text), vec![Inline::Text(breakable(&remark.applies_to, 20))]]));
            pages.push(Block::Table(table(&[("Item", Align::Left, 2.0), ("Applies to", Align::Left, 1.0)], rows)));
        }
    }

    let of_division = |division: &Division| {
        let defaults = record.steps.iter().filter(|step| step.kind == StepKind::Default && division.holds(record, step.scope));
        let mut seen = std::collections::HashSet::new();
        let row = |step: &crate::sheet::Step| {
            let scope = &record.scopes[step.scope];
            let title = step.title.printed();
            let name = if scope.label.is_empty() || scope.is_in(&Part::Floor) { title } else { format!("{title} ({})", scope.label) };
            let key = step.key.as_ref().map(|key| Inline::Quiet { body: plain(key.as_str().replace('.', ".\u{200b}")) });
            Row::new([plain(name), plain(step.amount().to_string()), key.into_iter().collect()])
        };
        let rows: Vec<_> =
            defaults.filter(|step| seen.insert((step.title.printed(), &step.key, step.quantity.base.to_bits()))).map(row).collect();
        (!rows.is_empty()).then(|| Row::group(&division.title)).into_iter().chain(rows).collect::<Vec<_>>()
    };
    let rows: Vec<_> = divisions.iter().flat_map(of_division).collect();
    if !rows.is_empty() {
        pages.section("Values that were assumed");
        pages.paragraph("The building file does not give these values. Where a key is shown, setting it replaces the assumption.");
        pages.push(Block::Table(table(&[("Quantity", Align::Left, 1.5), ("Value", Align::Right, 0.0), ("Key", Align::Left, 1.0)], rows)));
    }
}
