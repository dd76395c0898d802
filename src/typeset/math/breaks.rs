//! Where a step's equation breaks into lines.
//!
//! A side that is too wide for a line is opened up at its outermost operators: a fraction becomes `÷`, a root a power, and brackets
//! that would have grown become square ones, which may close on a later line.

use crate::report::math::{Equation, Math, Space};
use crate::typeset::measure::Measure;

/// In ems. The parts of a side that is opened up are opened further if they are wider, so that its lines fill evenly.
const WIDEST_PART: f64 = 36.0;

/// Items that stay together on a line.
type Chunk = Vec<Math>;

/// What follows the symbol of `equation`, as lines of at most `room` points in type of `size` points.
///
/// Each side starts a line of its own, unless it fits on the last one together with the result.
pub fn break_lines(equation: &Equation, measure: &dyn Measure, size: f64, room: f64) -> Vec<Math> {
    let breaker = Breaker { measure, size };
    let equals = breaker.width(&Math::Sign('='));
    let result = equals + breaker.width(&equation.result);
    let mut lines = Lines { room, ..Lines::default() };
    let mut last_was_broken = false;
    for side in [&equation.formula, &equation.substitution].into_iter().flatten() {
        let width = equals + breaker.width(side);
        if last_was_broken || !lines.fits(width + result) {
            lines.end();
        }
        let lines_before = lines.done.len();
        if width <= room {
            lines.push(vec![Math::Sign('='), side.clone()], width);
        } else {
            let widest = (room - breaker.width(&Math::Space(Space::DoubleQuad)) - 2.0 * equals).min(WIDEST_PART * size);
            breaker.fill(&mut lines, prefixed(vec![Math::Sign('=')], breaker.open(side, widest)));
        }
        last_was_broken = lines.done.len() > lines_before;
    }
    if !lines.fits(result) {
        lines.end();
    }
    lines.push(vec![Math::Sign('='), equation.result.clone()], result);
    lines.end();
    lines.done
}

#[derive(Default)]
struct Lines {
    room: f64,
    done: Vec<Math>,
    /// The line that is being filled, and its width.
    items: Vec<Math>,
    width: f64,
}

impl Lines {
    fn fits(&self, width: f64) -> bool {
        self.width + width <= self.room
    }

    fn push(&mut self, chunk: Chunk, width: f64) {
        self.items.extend(chunk);
        self.width += width;
    }

    fn end(&mut self) {
        if !self.items.is_empty() {
            self.done.push(Math::Row(std::mem::take(&mut self.items)));
        }
        self.width = 0.0;
    }
}

struct Breaker<'m> {
    measure: &'m dyn Measure,
    size: f64,
}

impl Breaker<'_> {
    fn width(&self, math: &Math) -> f64 {
        self.measure.math_width(math, self.size)
    }

    /// A line that continues a side is indented, and starts with its operator.
    fn fill(&self, lines: &mut Lines, chunks: Vec<Chunk>) {
        let indent = Math::Space(Space::DoubleQuad);
        for chunk in chunks {
            // A chunk is measured after something, so that a minus sign at its start has its gaps.
            let width = self.width(&Math::Row([vec![Math::Row(vec![])], chunk.clone()].concat()));
            if !lines.fits(width) && !lines.items.is_empty() {
                lines.end();
                lines.push(vec![indent.clone()], self.width(&indent));
            }
            lines.push(chunk, width);
        }
    }

    /// `math` whole if it is no wider than `widest`, and otherwise opened up.
    fn chunks(&self, math: &Math, widest: f64) -> Vec<Chunk> {
        if self.width(math) <= widest { vec![vec![math.clone()]] } else { self.open(math, widest) }
    }

    fn open(&self, math: &Math, widest: f64) -> Vec<Chunk> {
        match math {
            Math::Row(items) => self.open_row(items, widest),
            Math::Product(factors) => {
                let factors = factors.iter().filter(|factor| !matches!(factor, Math::Sign(_)));
                let items: Vec<_> = factors.flat_map(|factor| [Math::Sign('×'), bare(factor).clone()]).skip(1).collect();
                self.open_row(&items, widest)
            }
            Math::Fraction { top, bottom } => {
                let top = if is_sum(top) { top.clone().in_parentheses() } else { (**top).clone() };
                self.open_row(&[top, Math::Sign('÷'), bottom.clone().in_parentheses()], widest)
            }
            Math::Brackets { open, body, .. } => {
                let name = open.and_then(function_of).map(|name| Math::Function(name.to_owned()));
                prefixed(name.into_iter().collect(), self.in_square_brackets(body, None, widest))
            }
            Math::Root { index: None, body } => self.in_square_brackets(body, Some(Math::Number("0.5".to_owned())), widest),
            Math::Scripts { base, primes: 0, below: None, above: Some(exponent) } => {
                let inside = if let Math::Brackets { open: Some('('), body, .. } = &**base { body } else { base };
                self.in_square_brackets(inside, Some((**exponent).clone()), widest)
            }
            _ => vec![vec![math.clone()]],
        }
    }

    /// A line may break before an operator, and after a comma.
    fn open_row(&self, items: &[Math], widest: f64) -> Vec<Chunk> {
        let mut chunks: Vec<Chunk> = Vec::new();
        let mut prefix = Vec::new();
        for item in items {
            match (item, chunks.last_mut()) {
                (Math::Sign(','), Some(last)) => last.push(item.clone()),
                (Math::Sign(_) | Math::Function(_) | Math::Space(_), _) => prefix.push(item.clone()),
                _ => chunks.extend(prefixed(std::mem::take(&mut prefix), self.chunks(item, widest))),
            }
        }
        chunks.extend((!prefix.is_empty()).then_some(prefix));
        chunks
    }

    fn in_square_brackets(&self, body: &Math, exponent: Option<Math>, widest: f64) -> Vec<Chunk> {
        let mut chunks = prefixed(vec![Math::Sign('[')], self.chunks(body, widest));
        if let Some(last) = chunks.last_mut() {
            last.push(exponent.map_or(Math::Sign(']'), |exponent| Math::Sign(']').raised_to(exponent)));
        }
        chunks
    }
}

fn prefixed(prefix: Vec<Math>, mut chunks: Vec<Chunk>) -> Vec<Chunk> {
    match chunks.first_mut() {
        Some(first) => drop(first.splice(0..0, prefix)),
        None => chunks.push(prefix),
    }
    chunks
}

/// The name of what brackets mean, unless they only group.
fn function_of(open: char) -> Option<&'static str> {
    match open {
        '|' => Some("abs"),
        '⌊' => Some("floor"),
        '⌈' => Some("ceil"),
        _ => None,
    }
}

fn is_sum(math: &Math) -> bool {
    matches!(math, Math::Row(items) if items.iter().skip(1).any(|item| matches!(item, Math::Sign('+' | '−'))))
}

/// A factor without the brackets that only parted its number from the next, which `×` now does.
fn bare(factor: &Math) -> &Math {
    let Math::Brackets { open: Some('('), body, .. } = factor else { return factor };
    match body.shown() {
        Math::Number(number) | Math::Quantity { number, .. } if !number.starts_with('−') => body,
        _ => factor,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::math::calculator::assert_every_substitution_gives_its_result;
    use crate::report::math::equation;
    use crate::typeset::Fonts;
    use crate::typeset::lines::Arranger;
    use crate::typeset::ruler::Ruler;

    #[test]
    fn every_substitution_as_it_is_broken_for_the_page_gives_its_printed_result() {
        let fonts = Fonts::with(&[]).unwrap();
        let ruler = Ruler::built_in(&fonts);
        assert_every_substitution_gives_its_result(|record, step| Arranger::new(&ruler).equation_lines(&equation(record, step)));
    }

    /// Few equations are too wide for the page, but nearly all are for this.
    #[test]
    fn opening_up_never_changes_a_value() {
        let fonts = Fonts::with(&[]).unwrap();
        let ruler = Ruler::built_in(&fonts);
        for room in [1.0, 150.0] {
            assert_every_substitution_gives_its_result(|record, step| break_lines(&equation(record, step), &ruler, 10.0, room));
        }
    }
}
