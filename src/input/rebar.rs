//! Reinforcement as drawings write it: `"4 #9"`, `"(4) #9"`, `"#5 @ 12 in"`, `No. 5 @ 12" o.c.`

use std::fmt;

use serde_json::json;

use super::{Rule, scalar, within};
use crate::catalog::Bar;
use crate::sheet::{ChoiceKind, Designation, Text, ToText, text};
use crate::units::{IN, Misread};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BarLayout {
    Count(usize, &'static Bar),
    /// A bar and its spacing, in inches.
    Spacing(&'static Bar, f64),
}

impl BarLayout {
    pub fn bar(self) -> &'static Bar {
        match self {
            Self::Count(_, bar) | Self::Spacing(bar, _) => bar,
        }
    }
}

impl fmt::Display for BarLayout {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Count(count, bar) => write!(formatter, "{count} {bar}"),
            Self::Spacing(bar, spacing) => write!(formatter, "{bar} @ {} in", crate::units::rounded(*spacing, 6)),
        }
    }
}

impl ToText for BarLayout {
    fn append_to(&self, text: &mut Text) {
        match *self {
            Self::Count(count, bar) => text!(count, " ", bar).append_to(text),
            Self::Spacing(bar, spacing) => text!(bar, " @ ", spacing * IN).append_to(text),
        }
    }
}

impl Designation for BarLayout {
    fn kind(&self) -> ChoiceKind {
        ChoiceKind::Reinforcement
    }

    fn spelling(&self) -> String {
        self.to_string()
    }
}

/// A place where bars could be, and none are needed.
pub struct NoBars;

impl ToText for NoBars {
    fn append_to(&self, text: &mut Text) {
        "none".append_to(text);
    }
}

impl Designation for NoBars {
    fn kind(&self) -> ChoiceKind {
        ChoiceKind::Reinforcement
    }

    fn spelling(&self) -> String {
        "none".to_owned()
    }
}

pub fn bar_size() -> Rule<&'static Bar> {
    scalar(json!({"type": "string", "examples": ["#4", "#5", "#6"]}), |text| match split(text)? {
        (None, bar, None) => Ok((bar, bar.to_string())),
        _ => Err(Misread::new(format!("`{text}` is more than a bar size"), "give the size alone, as in \"#5\"")),
    })
}

/// A count or a spacing.
pub fn bar_layout() -> Rule<BarLayout> {
    layouts(&["4 #9", "#5 @ 12 in"], Some)
}

pub fn bar_count() -> Rule<(usize, &'static Bar)> {
    layouts(&["4 #9"], |layout| if let BarLayout::Count(count, bar) = layout { Some((count, bar)) } else { None })
}

pub fn bar_spacing() -> Rule<(&'static Bar, f64)> {
    layouts(&["#4 @ 12 in"], |layout| if let BarLayout::Spacing(bar, spacing) = layout { Some((bar, spacing)) } else { None })
}

/// A count, a spacing, or `none`.
pub fn optional_bars() -> Rule<Option<BarLayout>> {
    scalar(json!({"type": "string", "examples": ["4 #5", "#5 @ 12 in", "none"]}), |text| match text.eq_ignore_ascii_case("none") {
        true => Ok((None, "none".to_owned())),
        false => layout(text).map(|layout| (Some(layout), layout.to_string())),
    })
}

fn layouts<T: 'static>(examples: &'static [&str], accept: fn(BarLayout) -> Option<T>) -> Rule<T> {
    scalar(json!({"type": "string", "examples": examples}), move |text| {
        let layout = layout(text)?;
        let wrong_kind =
            || Misread::new(format!("`{text}` is not the kind of layout needed here"), format!("write it as in \"{}\"", examples[0]));
        Ok((accept(layout).ok_or_else(wrong_kind)?, layout.to_string()))
    })
}

fn unreadable(text: &str) -> Misread {
    Misread::new(format!("`{text}` is not a bar layout"), "write \"4 #9\" or \"#5 @ 12 in\", and add quotes, or YAML reads # as a comment")
}

fn layout(text: &str) -> Result<BarLayout, Misread> {
    match split(text)? {
        (Some(count), bar, None) => Ok(BarLayout::Count(count, bar)),
        (None, bar, Some(spacing)) => Ok(BarLayout::Spacing(bar, spacing)),
        _ => Err(unreadable(text)),
    }
}

/// The count before the size, the size, and the spacing after it.
fn split(text: &str) -> Result<(Option<usize>, &'static Bar, Option<f64>), Misread> {
    let plain = text.to_lowercase().replace("no.", "#").replace("no ", "#").replace(" at ", "@");
    let (before, after) = plain.split_once('#').ok_or_else(|| unreadable(text))?;
    let (size, spacing) = after.split_once('@').map_or((after, None), |(size, spacing)| (size, Some(spacing)));
    let size = size
        .trim()
        .trim_end_matches("bars")
        .trim_end()
        .trim_end_matches('s')
        .trim_end_matches(['\'', '’'])
        .trim()
        .parse()
        .map_err(|_| unreadable(text))?;
    let bar = Bar::sized(size).ok_or_else(|| Misread::new(format!("there is no #{size} bar"), "use #3 to #11, #14 or #18"))?;
    let count = match before.trim_matches(|c: char| c.is_whitespace() || "()x×".contains(c)).trim_end_matches([' ', '-', '–', ')']) {
        "" => None,
        count => Some(count.parse().ok().filter(|count| (1..=1000).contains(count)).ok_or_else(|| unreadable(text))?),
    };
    let spacing = spacing.map(|spacing| {
        let bare =
            ["o.c.", "o. c.", "c.c.", "o.c", "oc", "o/c", "c/c", "on center"].iter().find_map(|end| spacing.trim().strip_suffix(end));
        within(bare.unwrap_or(spacing).trim(), &[(IN, 1.0, 96.0)]).map(|(spacing, _)| spacing.base)
    });
    Ok((count, bar, spacing.transpose()?))
}

#[cfg(test)]
mod tests {
    use super::layout;

    #[test]
    fn layouts_read_as_drawings_write_them() {
        for text in ["4 #9", "(4) #9", "4-#9", "4#9", "4 No. 9", "(4)-#9", "4 x #9", "4 #9 bars", "4 #9s", "4 #9’s"] {
            assert_eq!(layout(text).unwrap().to_string(), "4 #9", "{text}");
        }
        for text in ["#5 @ 12 in", "#5 @ 12\" o.c.", "No. 5 @ 12 in", "#5@12”", "#5 @ 12\" c.c.", "#5 at 1 ft OC", "# 5 @ 1'-0\""] {
            assert_eq!(layout(text).unwrap().to_string(), "#5 @ 12 in", "{text}");
        }
    }

    #[test]
    fn doubtful_layouts_are_refused() {
        for text in ["4", "#5", "4 #12", "0 #5", "-4 #5", "4 #5 @ 12 in", "#5 @ 12", "#5 @ 0 in", "4.5 #5", "2 #9 + 2 #8"] {
            assert!(layout(text).is_err(), "{text}");
        }
    }
}
