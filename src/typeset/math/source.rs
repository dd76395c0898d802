//! The math tree as Typst source, for the templates to `eval` in prose, tables and drawings.
//!
//! Every name in it is written here, and every other character is quoted or escaped, so it can never run as code.

use crate::report::math::{Accent, GridKind, Math, Space, Style, Symbol};

pub fn source(math: &Math) -> String {
    match math {
        Math::Symbol(symbol) => symbol_source(symbol),
        Math::Number(text) | Math::Text(text) => quoted(text),
        Math::Quantity { number, unit } => quoted(&format!("{number}\u{a0}{unit}")),
        Math::Function(name) => format!("op({}, limits: #{})", quoted(name), ["min", "max", "lim", "det"].contains(&name.as_str())),
        Math::Sign(sign) => character(*sign),
        Math::Operand { body, .. } => source(body),
        Math::Row(items) | Math::Product(items) if items.is_empty() => quoted(""),
        Math::Row(items) | Math::Product(items) => joined(items, " "),
        Math::Fraction { top, bottom } => format!("frac({}, {})", source(top), source(bottom)),
        Math::Root { index: None, body } => format!("sqrt({})", source(body)),
        Math::Root { index: Some(index), body } => format!("root({}, {})", source(index), source(body)),
        Math::Scripts { base, primes, below, above } => {
            let script = |mark: char, script: Option<&Math>| script.map(|script| format!("{mark}({})", source(script))).unwrap_or_default();
            [source(base), "'".repeat(*primes), script('_', below.as_deref()), script('^', above.as_deref())].concat()
        }
        Math::Brackets { open, body, close } => {
            let bracket = |sign: &Option<char>| sign.map(character).unwrap_or_default();
            format!("lr({} {} {})", bracket(open), source(body), bracket(close))
        }
        Math::Styled(style, body) => format!("{}({})", style_name(*style), source(body)),
        Math::Accented(accent, body) => format!("{}({})", accent_name(*accent), source(body)),
        Math::Space(space) => space_name(*space).to_owned(),
        Math::Grid(kind, rows) => grid(*kind, rows),
    }
}

fn joined(items: &[Math], separator: &str) -> String {
    items.iter().map(source).collect::<Vec<_>>().join(separator)
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

fn character(c: char) -> String {
    if c.is_alphanumeric() { c.to_string() } else { format!("\\u{{{:x}}}", u32::from(c)) }
}

fn symbol_source(symbol: &Symbol) -> String {
    // Letters that touch would be read as a name.
    let apart = |letters: &str| letters.chars().map(character).collect::<Vec<_>>().join(" ");
    let letters = if symbol.is_word { quoted(&symbol.letters) } else { apart(&symbol.letters) };
    let prime = if symbol.has_prime { "'" } else { "" };
    match &symbol.subscript {
        subscript if subscript.is_empty() => format!("{letters}{prime}"),
        subscript if symbol.has_italic_subscript() => format!("{letters}{prime}_{subscript}"),
        subscript => format!("{letters}{prime}_{}", quoted(subscript)),
    }
}

fn grid(kind: GridKind, rows: &[Vec<Math>]) -> String {
    let body = |between_cells: &str, between_rows: &str| {
        // An empty cell would put a gap before the operator that starts the next.
        let cell = |cell: &Math| if kind == GridKind::Aligned && *cell == Math::Row(vec![]) { String::new() } else { source(cell) };
        rows.iter().map(|cells| cells.iter().map(cell).collect::<Vec<_>>().join(between_cells)).collect::<Vec<_>>().join(between_rows)
    };
    match kind {
        GridKind::Aligned => body(" & ", " \\ "),
        GridKind::Cases => format!("cases({})", body(" & quad ", ", ")),
        GridKind::Matrix(None) => format!("mat(delim: #none, {})", body(", ", "; ")),
        GridKind::Matrix(Some(open)) => format!("mat(delim: {}, {})", quoted(&open.to_string()), body(", ", "; ")),
    }
}

fn style_name(style: Style) -> &'static str {
    match style {
        Style::Bold => "bold",
        Style::Italic => "italic",
        Style::Upright => "upright",
        Style::Calligraphic => "cal",
        Style::Blackboard => "bb",
    }
}

fn accent_name(accent: Accent) -> &'static str {
    match accent {
        Accent::Bar => "macron",
        Accent::Hat => "hat",
        Accent::Tilde => "tilde",
        Accent::Arrow => "arrow",
        Accent::Dot => "dot",
        Accent::DoubleDot => "dot.double",
        Accent::Overline => "overline",
        Accent::Underline => "underline",
        Accent::Overbrace => "overbrace",
        Accent::Underbrace => "underbrace",
    }
}

fn space_name(space: Space) -> &'static str {
    match space {
        Space::Thin => "thin",
        Space::Medium => "med",
        Space::Thick => "thick",
        Space::Word => "space",
        Space::Quad => "quad",
        Space::DoubleQuad => "wide",
    }
}

#[cfg(test)]
mod tests {
    use super::source;
    use crate::report::math::{from_latex, symbol};

    fn convert(latex: &str) -> String {
        source(&from_latex(latex, |c| c).unwrap())
    }

    #[test]
    fn everyday_equations_convert() {
        assert_eq!(convert(r"\phi M_n \ge \frac{w_u L^2}{8}"), r#"ϕ M_(n) \u{2265} frac(w_(u) L^("2"), "8")"#);
        assert_eq!(convert(r"0.85\sqrt{f'_c}\,\text{ psi}"), r#""0.85" sqrt(f'_(c)) thin " psi""#);
        assert_eq!(source(&symbol("sumQn_min", None)), r#"Σ Q_"n,min""#);
    }

    #[test]
    fn nothing_passes_through_as_code() {
        assert_eq!(convert("#ab(\""), r"\u{23} a b \u{28} \u{22}");
        assert_eq!(convert(r#"\text{") + #x}"#), r#""\") + #x""#);
        assert_eq!(source(&symbol("F", Some("a\"#b"))), r##"F_"a\"#b""##);
    }
}
