//! The blocks that say what the report is: the project, its codes, and how it is printed.

use super::*;
use crate::codes::{Aci318, Aisc360, Asce7, RiskCategory};
use crate::sheet::Input;

block! {
    #[derive(Clone, Debug)]
    pub struct Project {
        /// The building's name.
        name: String = short_text(),
        /// The report's title.
        title: Option<String> = short_text().optional(),
        /// Where the building stands.
        location: Option<String> = short_text().optional(),
        /// The project's number, printed as typed.
        number: Option<String> = short_text().optional(),
        /// The firm or school; by default that of the book.
        organization: Option<String> = short_text().optional(),
        /// Who prepared the report.
        author: Option<String> = short_text().optional(),
        /// Who reviewed it.
        reviewer: Option<String> = short_text().optional(),
        /// The date on the report. Without one, none is printed.
        date: Input<Option<Date>> = Date::rule().optional().keyed(),
        /// This mark, printed as typed.
        revision: Input<Option<String>> = short_text().optional().keyed(),
        /// The revision history, oldest first.
        revisions: Vec<Revision> = list(Revision::rule(), 0, 200).or_empty(),
    }

    #[derive(Clone, Debug)]
    pub struct Revision {
        /// The revision's mark.
        revision: String = short_text(),
        /// When it was issued.
        date: Option<Date> = Date::rule().optional(),
        /// What changed.
        description: Option<String> = text().optional(),
        /// Who made the change.
        author: Option<String> = short_text().optional(),
    }

    #[derive(Clone, Copy, Debug)]
    pub struct Codes {
        /// The edition of ASCE 7.
        loads: Asce7 = edition(Asce7::ALL.map(|code| (code.name(), code))).or("ASCE 7-22"),
        /// The edition of ACI 318.
        concrete: Aci318 = edition(Aci318::ALL.map(|code| (code.name(), code))).or("ACI 318-19"),
        /// The edition of AISC 360.
        steel: Aisc360 = edition(Aisc360::ALL.map(|code| (code.name(), code))).or("AISC 360-22"),
    }

    #[derive(Clone, Debug)]
    pub struct ReportOptions {
        /// `summary` has no calculation appendices, `standard` works out the governing locations, and `full` prints every step.
        detail: Detail = word([("summary", Detail::Summary), ("standard", Detail::Standard), ("full", Detail::Full)]).or("standard"),
        /// Prints only these systems' appendices, to reissue them alone.
        include: Option<Vec<Input<String>>> = text().keyed().map(|id| vec![id]).or_list(list(text().keyed(), 1, 30)).optional(),
        /// The paper size; by default that of the book, or else Letter.
        paper: Option<Paper> = Paper::rule().optional(),
        /// Adds a letter of transmittal.
        letter: Option<Letter> = Letter::rule().optional(),
    }

    #[derive(Clone, Debug)]
    pub struct Letter {
        /// Who receives the report: a name, or the lines of an address.
        to: Vec<String> = address(),
        /// Who sends it; by default the project's author.
        from: Option<Vec<String>> = address().optional(),
    }
}

/// Text that has to fit a title block or a table's heading.
pub fn short_text() -> Rule<String> {
    text().ensure(|text, key| match text.chars().count() {
        0..=200 => Ok(()),
        length => Err(key.refuse(format!("this is {length} characters long"), "shorten it to 200")),
    })
}

fn address() -> Rule<Vec<String>> {
    short_text().map(|line| vec![line]).or_list(list(short_text(), 1, 8))
}

/// `ASCE/SEI 7-2022`, `7-22` and `ACI 318-19(22)` are the usual editions under other names.
fn edition<T: Copy + 'static>(editions: impl IntoIterator<Item = (&'static str, T)>) -> Rule<T> {
    let editions: Vec<_> = editions.into_iter().collect();
    let publisher = editions.first().and_then(|(name, _)| name.split(' ').next()).unwrap_or_default();
    word_with(editions, move |text| {
        let short = ["/sei", "sei/", "ansi/", "code", "(22)"].iter().fold(text.to_lowercase(), |text, extra| text.replace(extra, ""));
        let short = if short.starts_with(|c: char| c.is_ascii_digit()) { format!("{publisher} {short}") } else { short };
        let year = short
            .len()
            .checked_sub(4)
            .and_then(|at| short.split_at_checked(at))
            .and_then(|(name, year)| Some((name, year.strip_prefix("20")?)));
        year.map_or_else(|| short.clone(), |(name, year)| format!("{name}{year}"))
    })
}

pub fn risk_category() -> Rule<RiskCategory> {
    word_with(RiskCategory::ALL.map(|category| (category.name(), category)), |text| {
        let numbered = text.parse::<usize>().ok().and_then(|number| RiskCategory::ALL.get(number.checked_sub(1)?));
        numbered.map_or(text, |category| category.name()).to_owned()
    })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    Summary,
    Standard,
    Full,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Paper {
    #[default]
    Letter,
    A4,
}

impl Paper {
    pub fn rule() -> Rule<Self> {
        word_with([("letter", Self::Letter), ("a4", Self::A4)], |text| text.to_lowercase().trim_start_matches("us").to_owned())
    }
}
