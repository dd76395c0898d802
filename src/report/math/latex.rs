//! The author's LaTeX equations as math. Only the commands that are named here are known, so an equation can never run as code.

use super::{Accent, GridKind, Math, Space, Style, Symbol};

/// Each command, and then its character.
const CHARACTERS: &str = "alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ lambda λ \
    mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π \
    Sigma Σ Phi Φ Psi Ψ Omega Ω ell ℓ cdot ⋅ times × div ÷ pm ± mp ∓ le ≤ leq ≤ leqslant ⩽ ge ≥ geq ≥ geqslant ⩾ ne ≠ neq ≠ lt < gt > \
    ll ≪ gg ≫ approx ≈ sim ∼ simeq ≃ cong ≅ equiv ≡ propto ∝ to → rightarrow → leftarrow ← Rightarrow ⇒ implies ⟹ Leftrightarrow ⇔ \
    therefore ∴ because ∵ infty ∞ partial ∂ nabla ∇ sum ∑ prod ∏ int ∫ iint ∬ oint ∮ in ∈ perp ⟂ parallel ∥ angle ∠ circ ∘ degree ° \
    prime ′ ast ∗ checkmark ✓ dots … ldots … cdots ⋯ lceil ⌈ rceil ⌉ lfloor ⌊ rfloor ⌋ langle ⟨ rangle ⟩ lvert | rvert | vert | mid ∣ \
    % % $ $ # # & & _ _ { { } } | |";
const FUNCTIONS: [&str; 18] = [
    "sin", "cos", "tan", "cot", "sec", "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "ln", "log", "exp", "min", "max", "lim", "det",
];
const TEXTS: [&str; 7] = ["text", "textrm", "textit", "textbf", "mbox", "operatorname", "textnormal"];
const IGNORED: [&str; 12] =
    ["!", "displaystyle", "textstyle", "limits", "nolimits", "nonumber", "big", "Big", "bigg", "Bigg", "bigl", "bigr"];
const MOST_DEPTH: usize = 24;

fn named_character(name: &str) -> Option<char> {
    let mut words = CHARACTERS.split(' ');
    std::iter::from_fn(|| words.next().zip(words.next())).find(|(known, _)| *known == name)?.1.chars().next()
}

fn named_space(name: &str) -> Option<Space> {
    Some(match name {
        "," => Space::Thin,
        ":" => Space::Medium,
        ";" => Space::Thick,
        " " => Space::Word,
        "quad" => Space::Quad,
        "qquad" => Space::DoubleQuad,
        _ => return None,
    })
}

fn named_style(name: &str) -> Option<Style> {
    Some(match name {
        "mathbf" | "boldsymbol" | "bm" => Style::Bold,
        "mathit" => Style::Italic,
        "mathrm" => Style::Upright,
        "mathcal" => Style::Calligraphic,
        "mathbb" => Style::Blackboard,
        _ => return None,
    })
}

fn named_accent(name: &str) -> Option<Accent> {
    Some(match name {
        "bar" => Accent::Bar,
        "hat" | "widehat" => Accent::Hat,
        "tilde" => Accent::Tilde,
        "vec" => Accent::Arrow,
        "dot" => Accent::Dot,
        "ddot" => Accent::DoubleDot,
        "overline" => Accent::Overline,
        "underline" => Accent::Underline,
        "overbrace" => Accent::Overbrace,
        "underbrace" => Accent::Underbrace,
        _ => return None,
    })
}

/// On failure, gives the cause. `restore` brings back a character that the template engine had hidden from Markdown.
pub fn from_latex(latex: &str, restore: fn(char) -> char) -> Result<Math, String> {
    let mut reader = Reader { rest: latex, depth: 0, restore };
    let math = reader.sequence()?;
    match reader.rest {
        "" => Ok(math),
        rest => Err(format!("`{}` closes nothing", rest.chars().take(8).collect::<String>())),
    }
}

/// How much of a number is one item.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Numbers {
    Whole,
    /// In an argument without braces: x^23 raises x to 2.
    OneDigit,
}

struct Reader<'a> {
    rest: &'a str,
    depth: usize,
    restore: fn(char) -> char,
}

impl<'a> Reader<'a> {
    fn take(&mut self, prefix: &str) -> bool {
        self.rest.trim_start().strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    fn expect(&mut self, closing: &str) -> Result<(), String> {
        if self.take(closing) { Ok(()) } else { Err(format!("`{closing}` is missing")) }
    }

    fn peek_command(&self) -> Option<&'a str> {
        let after = self.rest.strip_prefix('\\')?;
        let letters = after.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(after.len());
        Some(&after[..if letters > 0 { letters } else { after.chars().next().map_or(0, char::len_utf8) }])
    }

    /// Everything up to a closing brace, `\right`, `\end` or the end.
    fn sequence(&mut self) -> Result<Math, String> {
        self.rows().map(aligned)
    }

    /// The same, as the rows that `\\` parts and the cells that `&` parts.
    fn rows(&mut self) -> Result<Vec<Vec<Math>>, String> {
        let mut rows = Vec::new();
        loop {
            let mut cells = vec![self.cell()?];
            while self.take("&") {
                cells.push(self.cell()?);
            }
            if !self.take("\\\\") {
                // The last row may end with `\\` too.
                rows.extend((rows.is_empty() || cells != [nothing()]).then_some(cells));
                return Ok(rows);
            }
            rows.push(cells);
        }
    }

    fn cell(&mut self) -> Result<Math, String> {
        let mut items = Vec::new();
        loop {
            self.rest = self.rest.trim_start();
            if self.rest.is_empty() || self.rest.starts_with(['}', '&']) || matches!(self.peek_command(), Some("right" | "end" | "\\")) {
                return Ok(if items.len() == 1 { items.remove(0) } else { Math::Row(items) });
            }
            items.push(self.scripted()?);
        }
    }

    /// An item with any primes and scripts.
    fn scripted(&mut self) -> Result<Math, String> {
        let base = if self.rest.starts_with(['^', '_', '\'']) { nothing() } else { self.item(Numbers::Whole)? };
        let mut primes = 0;
        let mut below = None;
        let mut above = None;
        loop {
            if self.take("'") {
                primes += 1;
            } else if self.take("_") {
                below = Some(Box::new(self.argument()?));
            } else if self.take("^") {
                above = Some(Box::new(self.argument()?));
            } else if primes == 0 && below.is_none() && above.is_none() {
                return Ok(base);
            } else {
                return Ok(Math::Scripts { base: Box::new(base), primes, below, above });
            }
        }
    }

    fn argument(&mut self) -> Result<Math, String> {
        self.item(Numbers::OneDigit)
    }

    fn item(&mut self, numbers: Numbers) -> Result<Math, String> {
        self.depth += 1;
        self.rest = self.rest.trim_start();
        let first = self.rest.chars().next().filter(|_| self.depth < MOST_DEPTH).ok_or("the equation ends too soon, or nests too deep")?;
        let item = if let Some(command) = self.peek_command() {
            self.rest = &self.rest[1 + command.len()..];
            self.command(command)?
        } else if self.take("{") {
            let group = self.sequence()?;
            self.expect("}")?;
            group
        } else if numbers == Numbers::Whole && self.is_numeric(first) {
            self.number()
        } else {
            self.rest = &self.rest[first.len_utf8()..];
            character((self.restore)(first))
        };
        self.depth -= 1;
        Ok(item)
    }

    /// The punctuation of a live value is part of its number.
    fn is_numeric(&self, c: char) -> bool {
        c.is_ascii_digit() || c == '.' || (self.restore)(c) != c
    }

    /// A live value keeps its unit, which follows a no-break space.
    fn number(&mut self) -> Math {
        let (number, rest) = self.rest.split_at(self.rest.find(|c| !self.is_numeric(c)).unwrap_or(self.rest.len()));
        let number = self.restored(number);
        let Some(rest) = rest.strip_prefix('\u{a0}') else {
            self.rest = rest;
            return Math::Number(number);
        };
        let (unit, rest) = rest.split_at(rest.find(|c: char| c.is_whitespace() || c.is_ascii_punctuation()).unwrap_or(rest.len()));
        self.rest = rest;
        Math::Quantity { number, unit: self.restored(unit) }
    }

    fn restored(&self, text: &str) -> String {
        text.chars().map(self.restore).collect()
    }

    /// The text between braces, as it is.
    fn braced_text(&mut self) -> Result<&'a str, String> {
        self.expect("{")?;
        let (text, rest) = self.rest.split_once('}').ok_or("`}` is missing")?;
        self.rest = rest;
        Ok(text)
    }

    fn command(&mut self, name: &str) -> Result<Math, String> {
        if let Some(style) = named_style(name) {
            return Ok(self.argument()?.styled(style));
        }
        if let Some(accent) = named_accent(name) {
            return Ok(Math::Accented(accent, Box::new(self.argument()?)));
        }
        Ok(match name {
            "frac" | "dfrac" | "tfrac" => self.argument()?.over(self.argument()?),
            "sqrt" if self.take("[") => {
                let index = self.item(Numbers::Whole)?;
                self.expect("]")?;
                Math::Root { index: Some(Box::new(index)), body: Box::new(self.argument()?) }
            }
            "sqrt" => self.argument()?.square_root(),
            "left" => self.brackets()?,
            "begin" => self.environment()?,
            _ if TEXTS.contains(&name) => {
                let text = self.braced_text()?.replace('\\', "");
                Math::Text(self.restored(&text))
            }
            _ if FUNCTIONS.contains(&name) => Math::Function(name.to_owned()),
            _ if IGNORED.contains(&name) => nothing(),
            _ => {
                let known = named_character(name).map(character).or_else(|| named_space(name).map(Math::Space));
                known.ok_or_else(|| format!("`\\{name}` is not a LaTeX command that baybook knows"))?
            }
        })
    }

    /// What follows `\left`.
    fn brackets(&mut self) -> Result<Math, String> {
        let open = self.bracket()?;
        let body = Box::new(self.sequence()?);
        self.expect("\\right")?;
        Ok(Math::Brackets { open, body, close: self.bracket()? })
    }

    fn bracket(&mut self) -> Result<Option<char>, String> {
        match self.argument()? {
            Math::Sign('.') => Ok(None),
            Math::Sign(sign) => Ok(Some(sign)),
            _ => Err("`\\left` and `\\right` each need a bracket, or `.` for none".to_owned()),
        }
    }

    fn environment(&mut self) -> Result<Math, String> {
        let name = self.braced_text()?;
        let rows = self.rows()?;
        self.expect("\\end")?;
        self.braced_text()?;
        Ok(match name.trim_end_matches('*') {
            "aligned" | "align" | "split" | "gathered" | "equation" => aligned(rows),
            "cases" => Math::Grid(GridKind::Cases, rows),
            "matrix" => Math::Grid(GridKind::Matrix(None), rows),
            "pmatrix" => Math::Grid(GridKind::Matrix(Some('(')), rows),
            "bmatrix" => Math::Grid(GridKind::Matrix(Some('[')), rows),
            _ => return Err(format!("`{name}` is not a LaTeX environment that baybook knows")),
        })
    }
}

fn nothing() -> Math {
    Math::Row(vec![])
}

/// A single cell stands for itself.
fn aligned(mut rows: Vec<Vec<Math>>) -> Math {
    match &mut rows[..] {
        [cells] if cells.len() == 1 => cells.remove(0),
        _ => Math::Grid(GridKind::Aligned, rows),
    }
}

fn character(c: char) -> Math {
    match c {
        '~' => Math::Space(Space::Word),
        '-' => Math::Sign('−'),
        _ if c.is_ascii_digit() => Math::Number(c.to_string()),
        _ if c.is_alphanumeric() => Math::Symbol(Symbol::letters(c)),
        _ => Math::Sign(c),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn convert(latex: &str) -> Result<Math, String> {
        from_latex(latex, |c| c)
    }

    #[test]
    fn an_argument_without_braces_is_one_character() {
        let square = character('x').raised_to(character('2'));
        assert_eq!(convert("x^23"), Ok(Math::Row(vec![square, character('3')])));
        assert_eq!(convert(r"\frac12"), Ok(character('1').over(character('2'))));
    }

    #[test]
    fn an_environment_has_rows_and_cells() {
        let rows = vec![vec![character('a'), character('b')], vec![character('c'), character('d')]];
        assert_eq!(convert(r"\begin{cases} a & b \\ c & d \\ \end{cases}"), Ok(Math::Grid(GridKind::Cases, rows)));
    }

    #[test]
    fn what_is_unknown_or_unfinished_is_refused() {
        for latex in [r"\input{a}", r"\frac{a", "a}", r"\left( a", r"\left x \right)", &"{".repeat(500), r"x^"] {
            assert!(convert(latex).is_err(), "{latex}");
        }
    }
}
