//! A step's symbol, from its shorthand.
//!
//! The first letter is the base and the rest its subscript: `Mu`, `b_eff`, `f'_c`, `Mu_point`. A Greek letter may be spelled out,
//! as in `delta_live`. `phi`, `sum` and `Delta` before a letter stand in front of it. `KL/r` is a ratio, and `=ES` is set upright as it is.

use serde::{Deserialize, Serialize};

use super::Math;

const GREEK: [(&str, char); 11] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("Delta", 'Δ'),
    ("epsilon", 'ε'),
    ("eta", 'η'),
    ("lambda", 'λ'),
    ("rho", 'ρ'),
    ("phi", 'ϕ'),
    ("sum", 'Σ'),
];

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Symbol {
    /// `M`, or `ϕM`. The prime and the subscript belong to the last.
    pub letters: String,
    /// Its letters are an abbreviation, which is upright.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_word: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub has_prime: bool,
    pub subscript: String,
}

impl Symbol {
    pub fn letters(letters: impl Into<String>) -> Self {
        Self { letters: letters.into(), ..Self::default() }
    }

    /// A subscript of one letter is italic, and any other is upright.
    pub fn has_italic_subscript(&self) -> bool {
        self.subscript.chars().count() == 1 && self.subscript.chars().all(char::is_alphanumeric)
    }

    /// True if an exponent after it can only be read as that of the whole.
    pub(super) fn takes_an_exponent(&self) -> bool {
        !self.has_prime && (self.is_word || self.letters.chars().count() == 1)
    }
}

/// `place` is added to the subscript.
pub fn symbol(shorthand: &str, place: Option<&str>) -> Math {
    if let Some((top, bottom)) = shorthand.split_once('/') {
        return Math::Row(vec![Math::Symbol(Symbol::letters(top)), Math::Sign('/'), symbol(bottom, place)]);
    }
    let word = shorthand.strip_prefix('=');
    let (letters, rest) = word.map_or_else(|| split_letters(shorthand), |word| (word.to_owned(), ""));
    let after_prime = rest.strip_prefix('\'');
    let parts: Vec<_> = after_prime.unwrap_or(rest).split('_').chain(place).filter(|part| !part.is_empty()).map(abbreviate).collect();
    Math::Symbol(Symbol { letters, is_word: word.is_some(), has_prime: after_prime.is_some(), subscript: parts.join(",") })
}

/// The letters of the base, and what follows them.
fn split_letters(shorthand: &str) -> (String, &str) {
    let greek = GREEK.iter().find_map(|(name, letter)| Some((*letter, shorthand.strip_prefix(name)?)));
    let mut characters = shorthand.chars();
    let (letter, rest) = greek.unwrap_or_else(|| (characters.next().unwrap_or('x'), characters.as_str()));
    if matches!(letter, 'ϕ' | 'Σ' | 'Δ') && rest.starts_with(|c: char| c.is_ascii_alphabetic()) {
        let (inner, rest) = split_letters(rest);
        return (format!("{letter}{inner}"), rest);
    }
    (letter.to_string(), rest)
}

/// Ids spell these out, but a subscript should stay short.
fn abbreviate(part: &str) -> &str {
    match part {
        "construction" => "con",
        "fireproofing" => "SFRM",
        other => other,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with_subscript(letters: &str, subscript: &str) -> Symbol {
        Symbol { subscript: subscript.to_owned(), ..Symbol::letters(letters) }
    }

    #[test]
    fn shorthand_becomes_a_symbol() {
        let cases = [
            ("Mu", with_subscript("M", "u")),
            ("phiMn", with_subscript("ϕM", "n")),
            ("delta_live", with_subscript("δ", "live")),
            ("f'_c", Symbol { has_prime: true, ..with_subscript("f", "c") }),
            ("sumQn_min", with_subscript("ΣQ", "n,min")),
            ("phi", Symbol::letters("ϕ")),
            ("=ES", Symbol { is_word: true, ..Symbol::letters("ES") }),
        ];
        for (shorthand, expected) in cases {
            assert_eq!(symbol(shorthand, None), Math::Symbol(expected));
        }
    }

    #[test]
    fn a_place_joins_the_last_subscript() {
        let ratio = vec![Math::Symbol(Symbol::letters("KL")), Math::Sign('/'), Math::Symbol(with_subscript("r", "y,roof"))];
        assert_eq!(symbol("KL/ry", Some("roof")), Math::Row(ratio));
    }
}
