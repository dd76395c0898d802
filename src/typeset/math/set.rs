//! Sets the math of steps, checks and reasons as glyphs and rules. What only LaTeX can say, such as a matrix, gives None.

use typst::text::Font;

use super::boxes::{FractionGaps, Keep, MathBox};
use crate::report::math::{Math, Space, Style, Symbol};
use crate::typeset::typeface::{Glyph, MATH, MATH_BOLD, MATH_ITALIC, Typeface};

/// The size of a script, and of the parts of a fraction inside another, over that of the type around it.
const SCRIPT: f64 = 0.74;
const TIGHT: f64 = 0.8;
/// In points.
const SMALLEST_SCRIPT: f64 = 5.0;
/// The gap between the lines of an equation, in ems.
const LEADING: f64 = 0.5;

/// Finds a font for a character that the math font lacks, such as one in the id of a level.
pub type Fallback<'a> = &'a dyn Fn(char) -> Option<Font>;

#[derive(Clone, Copy)]
pub struct Setter<'a> {
    fallback: Fallback<'a>,
    keep: Keep,
    size: f64,
    is_bold: bool,
    /// How many fractions it stands in.
    depth: usize,
    /// Operators in a script have no space around them.
    is_script: bool,
}

impl<'a> Setter<'a> {
    /// For type of `size` points.
    pub fn new(size: f64, fallback: Fallback<'a>) -> Self {
        Self { fallback, keep: Keep::Glyphs, size, is_bold: false, depth: 0, is_script: false }
    }

    pub fn width(self, math: &Math) -> Option<f64> {
        Some(Self { keep: Keep::OnlySize, ..self }.set(math)?.width)
    }

    /// `lines` under one another, from the end of `lead`. The baseline is that of the first.
    pub fn equation(self, lead: &Math, lines: &[Math]) -> Option<MathBox> {
        let mut whole = self.set(lead)?;
        let left = whole.width;
        for (index, line) in lines.iter().enumerate() {
            let line = self.set(line)?;
            let drop =
                if index == 0 { 0.0 } else { whole.below.max(0.2 * self.size) + LEADING * self.size + line.above.max(0.7 * self.size) };
            whole.width = whole.width.max(left + line.width);
            whole.put(line, left, -drop);
        }
        // Room for a subscript, so that rows with and without one are equally far apart.
        whole.below = whole.below.max(0.22 * self.size);
        Some(whole)
    }

    fn set(self, math: &Math) -> Option<MathBox> {
        let mut line = MathBox::default();
        self.push(&mut line, math)?;
        Some(line)
    }

    fn push(self, line: &mut MathBox, math: &Math) -> Option<()> {
        match math {
            Math::Symbol(symbol) => line.push(self.symbol(symbol, None)?),
            Math::Number(text) | Math::Text(text) | Math::Function(text) => self.push_text(line, text.chars(), &MATH)?,
            Math::Quantity { number, unit } => self.push_text(line, number.chars().chain([' ']).chain(unit.chars()), &MATH)?,
            Math::Sign(sign) => self.push_sign(line, *sign, false)?,
            Math::Space(space) => self.push_gap(line, ems(*space)),
            Math::Operand { body, .. } => self.push(line, body)?,
            Math::Styled(Style::Bold, body) => Self { is_bold: true, ..self }.push(line, body)?,
            Math::Row(items) => self.push_row(line, items)?,
            Math::Product(factors) => self.push_product(line, factors)?,
            Math::Fraction { top, bottom } => line.push(self.fraction(top, bottom)?),
            Math::Root { index: None, body } => line.push(self.set(body)?.under_root(self.size, |height| self.stretched('√', height))?),
            Math::Scripts { base, primes: 0, below: None, above: Some(exponent) } => line.push(self.power(base, exponent)?),
            Math::Brackets { open: Some(open), body, close: Some(close) } => {
                let body = self.set(body)?;
                let height = body.bracket_height(self.size);
                line.push_bracket(self.stretched(*open, height)?, self.size);
                line.push(body);
                line.push_bracket(self.stretched(*close, height)?, self.size);
            }
            _ => return None,
        }
        Some(())
    }

    fn push_gap(self, line: &mut MathBox, ems: f64) {
        line.push_space(if self.is_script { 0.0 } else { ems * self.size });
    }

    fn push_row(self, line: &mut MathBox, items: &[Math]) -> Option<()> {
        let mut follows_operand = false;
        for item in items {
            match item {
                Math::Sign(sign) => self.push_sign(line, *sign, follows_operand)?,
                _ => self.push(line, item)?,
            }
            follows_operand = !matches!(item, Math::Sign(sign) if *sign != ']');
        }
        Some(())
    }

    /// A minus sign that follows no operand belongs to the next one, and stands close to it.
    fn push_sign(self, line: &mut MathBox, sign: char, follows_operand: bool) -> Option<()> {
        let gap = match sign {
            '=' | '<' | '>' | '≤' | '≥' => 0.28,
            '+' | '×' | '÷' | '⋅' => 0.22,
            '−' if follows_operand => 0.22,
            _ => 0.0,
        };
        self.push_gap(line, gap);
        self.push_text(line, [sign], &MATH)?;
        self.push_gap(line, if sign == ',' { 0.3 } else { gap });
        Some(())
    }

    fn push_product(self, line: &mut MathBox, factors: &[Math]) -> Option<()> {
        let mut follows_factor = false;
        for factor in factors {
            match first_item(factor) {
                _ if !follows_factor => {}
                Math::Sign(_) | Math::Brackets { open: Some('('), .. } => {}
                Math::Function(_) => self.push_gap(line, ems(Space::Thick)),
                _ => self.push_gap(line, ems(Space::Thin)),
            }
            self.push(line, factor)?;
            follows_factor = !matches!(factor, Math::Sign(_));
        }
        Some(())
    }

    fn fraction(self, top: &Math, bottom: &Math) -> Option<MathBox> {
        let inner = Self { size: if self.depth == 1 { TIGHT * self.size } else { self.size }, depth: self.depth + 1, ..self };
        let gaps = if self.depth > 0 { &FractionGaps::TIGHT } else { &FractionGaps::OPEN };
        Some(MathBox::fraction(inner.set(top)?, inner.set(bottom)?, self.size, gaps))
    }

    fn in_script(self) -> Self {
        Self { size: (SCRIPT * self.size).max(SMALLEST_SCRIPT), is_script: true, ..self }
    }

    fn power(self, base: &Math, exponent: &Math) -> Option<MathBox> {
        match base.shown() {
            Math::Symbol(symbol) => self.symbol(symbol, Some(exponent)),
            _ => Some(self.set(base)?.scripted(MathBox::default(), self.in_script().set(exponent)?, self.size)),
        }
    }

    /// An exponent stands over the subscript.
    fn symbol(self, symbol: &Symbol, exponent: Option<&Math>) -> Option<MathBox> {
        let mut letters = MathBox::default();
        self.push_text(&mut letters, symbol.letters.chars(), if symbol.is_word { &MATH } else { &MATH_ITALIC })?;
        let mut sub = MathBox::default();
        self.in_script().push_text(&mut sub, symbol.subscript.chars(), if symbol.has_italic_subscript() { &MATH_ITALIC } else { &MATH })?;
        let mut sup = MathBox::default();
        if symbol.has_prime {
            // The font's prime is already raised.
            sup.push_raised(self.set(&Math::Sign('′'))?, -0.37 * self.size);
            sup.below = 0.0;
        }
        if let Some(exponent) = exponent {
            self.in_script().push(&mut sup, exponent)?;
        }
        Some(letters.scripted(sub, sup, self.size))
    }

    fn push_text(self, line: &mut MathBox, text: impl IntoIterator<Item = char>, typeface: &'static Typeface) -> Option<()> {
        for character in text {
            let character = if character == '\u{a0}' { ' ' } else { character };
            let in_bold = if self.is_bold { MATH_BOLD.glyph(character) } else { None };
            let glyph =
                in_bold.or_else(|| typeface.glyph(character)).or_else(|| Glyph::from_font((self.fallback)(character)?, character))?;
            line.push_glyph(glyph, character, self.size, self.keep);
        }
        Some(())
    }

    /// A bracket or a root sign that is at least `height` tall.
    fn stretched(self, sign: char, height: f64) -> Option<MathBox> {
        let (glyph, enlargement) = MATH.stretched(sign, height / self.size)?;
        let mut stretched = MathBox::default();
        stretched.push_glyph(glyph, sign, enlargement * self.size, self.keep);
        Some(stretched)
    }
}

fn ems(space: Space) -> f64 {
    match space {
        Space::Thin => 0.17,
        Space::Medium => 0.22,
        Space::Thick => 0.27,
        Space::Word => 0.33,
        Space::Quad => 1.0,
        Space::DoubleQuad => 2.0,
    }
}

/// What a reader meets first in `math`.
fn first_item(math: &Math) -> &Math {
    match math {
        Math::Row(items) | Math::Product(items) => items.first().map_or(math, first_item),
        Math::Scripts { base, .. } => first_item(base),
        _ => math,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::math::{GridKind, symbol};

    fn setter() -> Setter<'static> {
        Setter::new(10.0, &|_| None)
    }

    #[test]
    fn brackets_and_roots_grow_around_a_fraction() {
        let fraction = symbol("a", None).over(symbol("b", None));
        let bracketed = setter().set(&fraction.clone().in_parentheses()).unwrap();
        let root = setter().set(&fraction.clone().square_root()).unwrap();
        let fraction = setter().set(&fraction).unwrap();
        assert!(bracketed.above + bracketed.below > 18.0 && root.above > fraction.above && root.below >= fraction.below);
    }

    #[test]
    fn later_lines_start_under_the_first() {
        let line = Math::Row(vec![Math::Sign('='), Math::Number("1".to_owned())]);
        let one = setter().equation(&symbol("Mu", None), std::slice::from_ref(&line)).unwrap();
        let two = setter().equation(&symbol("Mu", None), &[line.clone(), line]).unwrap();
        assert!(one.width == two.width && two.below > one.below + 10.0);
    }

    #[test]
    fn what_is_measured_is_what_is_set() {
        let math = symbol("f'_c", None).square_root().over(symbol("phiMn", None).in_parentheses().raised_to(symbol("n", None)));
        assert_eq!(setter().width(&math), Some(setter().set(&math).unwrap().width));
        // The font's digits are half an em wide.
        assert_eq!(setter().width(&Math::Number("1234".to_owned())), Some(20.0));
    }

    #[test]
    fn what_it_cannot_set_is_never_left_out() {
        for math in [Math::Grid(GridKind::Cases, vec![]), Math::Text("東".to_owned())] {
            assert!(setter().set(&Math::Row(vec![symbol("a", None), math])).is_none());
        }
    }
}
