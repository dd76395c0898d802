//! Sets the part of Typst's math notation that `report::math` writes. Anything else gives None.

use typst::text::FontInstance;

use super::slug::{BOLD, MATH, Slug};

/// The size of a script, and of the parts of a tight fraction, over that of the type around it.
const SCRIPT: f64 = 0.74;
const TIGHT: f64 = 0.8;
/// The gap between the lines of an equation, in ems.
const LEADING: f64 = 0.5;

/// These are set upright, by name.
const FUNCTIONS: [&str; 4] = ["min", "max", "ln", "exp"];

/// Finds a font for a character that the math font lacks, such as one in the id of a level.
pub type Fallback<'a> = &'a dyn Fn(char) -> Option<FontInstance>;

/// An equation, whose later lines start under its `&`. Its baseline is that of the first.
pub fn set(code: &str, size: f64, fallback: Fallback<'_>) -> Option<Slug> {
    let (mut reader, style) = (Reader { rest: code, fallback }, Style { size, is_bold: false, depth: 0, is_script: false });
    let mut whole = reader.sequence(style, false)?;
    let indent = whole.width;
    if reader.take("&") {
        whole = whole.then(reader.sequence(style, true)?);
    }
    while reader.take("\\ &") {
        let line = reader.sequence(style, true)?;
        let drop = whole.below.max(0.2 * size) + LEADING * size + line.above.max(0.7 * size);
        whole.width = whole.width.max(indent + line.width);
        whole.put(line, [indent, -drop]);
    }
    // Room for a subscript, so that rows with and without one are equally far apart.
    whole.below = whole.below.max(0.22 * size);
    reader.rest.trim().is_empty().then_some(whole)
}

#[derive(Clone, Copy)]
struct Style {
    size: f64,
    is_bold: bool,
    /// How many fractions it stands in.
    depth: usize,
    /// Operators in a script have no space around them.
    is_script: bool,
}

struct Reader<'a> {
    rest: &'a str,
    fallback: Fallback<'a>,
}

impl Reader<'_> {
    fn take(&mut self, prefix: &str) -> bool {
        self.rest.trim_start().strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    /// Items up to the end of a line, an argument or a bracket. It `continues` if an operand stands before it.
    fn sequence(&mut self, style: Style, mut continues: bool) -> Option<Slug> {
        let (mut slug, space) = (Slug::default(), |ems: f64| Slug::space(if style.is_script { 0.0 } else { ems * style.size }));
        loop {
            self.rest = self.rest.trim_start();
            if self.rest.is_empty() || self.rest.starts_with([')', ',', '&']) || self.rest.starts_with("\\ ") {
                return Some(slug);
            }
            let operators =
                [("=", '='), ("<", '<'), (">", '>'), ("≤", '≤'), ("≥", '≥'), ("+", '+'), ("-", '−'), ("×", '×'), ("÷", '÷'), ("dot", '⋅')];
            if let Some((_, sign)) = operators.into_iter().find(|(code, _)| self.take(code)) {
                let gap = if "=<>≤≥".contains(sign) { 0.28 } else { 0.22 * f64::from(continues) };
                slug = slug.then(space(gap)).then(self.character(sign, style, false)?).then(space(gap));
                continues = false;
            } else if let Some((_, ems)) = [("thin", 0.17), ("thick", 0.2), ("wide", 2.0)].into_iter().find(|(code, _)| self.take(code)) {
                slug = slug.then(space(ems));
            } else {
                let opens = self.rest.starts_with("\\[") || self.rest.starts_with("\\,");
                let is_function = FUNCTIONS.iter().any(|name| self.rest.starts_with(name));
                slug = slug.then(space(if is_function && continues { 0.1 } else { 0.0 })).then(self.scripted(style)?);
                continues = !opens;
            }
        }
    }

    /// An atom with any prime, subscript and superscript.
    fn scripted(&mut self, style: Style) -> Option<Slug> {
        let (base, script) = (self.atom(style)?, Style { size: (SCRIPT * style.size).max(5.0), is_script: true, ..style });
        let (mut sub, mut sup) = (Slug::default(), Slug::default());
        if self.take("'") {
            // The font's prime is already raised.
            let prime = self.character('′', style, false)?;
            sup.width = prime.width;
            sup.put(prime, [0.0, -0.37 * style.size]);
            sup.below = 0.0;
        }
        if self.take("_") {
            sub = self.atom(script)?;
        }
        if self.take("^(") {
            sup = sup.then(self.argument(script, ")")?);
        }
        Some(if sub.width + sup.width > 0.0 { base.scripted(sub, sup, style.size) } else { base })
    }

    fn argument(&mut self, style: Style, end: &str) -> Option<Slug> {
        self.sequence(style, false).filter(|_| self.take(end))
    }

    fn atom(&mut self, style: Style) -> Option<Slug> {
        if self.take("\"") {
            return self.quoted(style);
        }
        if self.take("(") {
            let mut inside = self.sequence(style, false)?;
            while self.take(",") {
                inside =
                    inside.then(self.character(',', style, false)?).then(Slug::space(0.1 * style.size)).then(self.sequence(style, false)?);
            }
            return inside.between(['(', ')'], style.size).filter(|_| self.take(")"));
        }
        let word = self.rest.find(|c: char| !c.is_ascii_lowercase()).unwrap_or(self.rest.len());
        if word > 1 {
            let (name, rest) = self.rest.split_at(word);
            self.rest = rest;
            return self.call(name, style);
        }
        let (is_escaped, mut characters) = (self.take("\\"), self.rest.chars());
        let character = characters.next()?;
        self.rest = characters.as_str();
        let slug = self.character(character, style, !is_escaped)?;
        Some(if character == ',' { slug.then(Slug::space(0.3 * style.size)) } else { slug })
    }

    fn call(&mut self, name: &str, style: Style) -> Option<Slug> {
        if FUNCTIONS.contains(&name) {
            return name.chars().try_fold(Slug::default(), |slug, letter| Some(slug.then(self.character(letter, style, false)?)));
        }
        self.take("(").then_some(())?;
        match name {
            "frac" => {
                let inner = Style { size: if style.depth == 1 { TIGHT * style.size } else { style.size }, depth: style.depth + 1, ..style };
                Some(Slug::fraction(self.argument(inner, ",")?, self.argument(inner, ")")?, style.size, style.depth > 0))
            }
            "sqrt" => self.argument(style, ")")?.root(style.size),
            "abs" => self.argument(style, ")")?.between(['|', '|'], style.size),
            "floor" => self.argument(style, ")")?.between(['⌊', '⌋'], style.size),
            "ceil" => self.argument(style, ")")?.between(['⌈', '⌉'], style.size),
            "bold" => self.argument(Style { is_bold: true, ..style }, ")"),
            "op" => self.argument(style, ")"),
            "hide" => Some(Slug::space(self.argument(style, ")")?.width)),
            _ => None,
        }
    }

    /// Upright text, after its opening quote.
    fn quoted(&mut self, style: Style) -> Option<Slug> {
        let (mut slug, mut characters) = (Slug::default(), self.rest.chars());
        loop {
            slug = match characters.next()? {
                '"' => break,
                '\\' => slug.then(self.character(characters.next()?, style, false)?),
                other => slug.then(self.character(other, style, false)?),
            };
        }
        self.rest = characters.as_str();
        Some(slug)
    }

    fn character(&self, character: char, style: Style, may_lean: bool) -> Option<Slug> {
        let (text, leaning) = (if character == '\u{a0}' { ' ' } else { character }, italic(character).filter(|_| may_lean));
        let set = |font: &FontInstance, shape: char| {
            let mut slug = Slug::glyph(font, font.ttf().glyph_index(shape)?.0, text, style.size, leaning.is_some());
            // A word space would part a number from its unit.
            slug.width = if text == ' ' { 0.25 * style.size } else { slug.width };
            Some(slug)
        };
        let in_bold = BOLD.as_ref().filter(|_| style.is_bold).and_then(|font| set(font, text));
        in_bold.or_else(|| set(MATH.as_ref()?, leaning.unwrap_or(text))).or_else(|| set(&(self.fallback)(text)?, text))
    }
}

/// A letter's place among Unicode's mathematical italics. Greek capitals stay upright.
fn italic(letter: char) -> Option<char> {
    let shifted = |first: char, start: u32| char::from_u32(start + u32::from(letter) - u32::from(first));
    match letter {
        'h' => Some('ℎ'),
        'ϕ' => Some('\u{1d719}'),
        'A'..='Z' => shifted('A', 0x1d434),
        'a'..='z' => shifted('a', 0x1d44e),
        'α'..='ω' => shifted('α', 0x1d6fc),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    fn set(code: &str) -> Option<super::Slug> {
        super::set(code, 10.0, &|_| None)
    }

    #[test]
    fn brackets_and_roots_grow_around_a_fraction() {
        let [fraction, bracketed, root] = ["frac(a, b)", "(frac(a, b))", "sqrt(frac(a, b))"].map(|code| set(code).unwrap());
        assert!(bracketed.above + bracketed.below > 18.0 && root.above > fraction.above && root.below >= fraction.below);
    }

    #[test]
    fn later_lines_start_under_the_mark() {
        let [one, two] = [r#"M_u & = "1""#, r#"M_u & = "1" \ & = "1""#].map(|code| set(code).unwrap());
        assert!(one.width == two.width && two.below > one.below + 10.0);
    }

    #[test]
    fn what_it_does_not_know_is_never_left_out() {
        assert!(["mat(a)", "frac(a)", "(a", "a)", "\"a", "東"].iter().all(|code| set(code).is_none()));
    }
}
