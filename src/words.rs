//! The little English grammar that messages and reports need.

pub fn upper_first(text: &str) -> String {
    let mut characters = text.chars();
    match characters.next() {
        // An axis keeps its small letter: "x frame".
        Some(first) if !characters.as_str().starts_with(' ') => first.to_uppercase().chain(characters).collect(),
        _ => text.to_owned(),
    }
}

/// Lowers a capital that only starts the sentence, and leaves a name such as `W10×22` or `ACI` alone.
pub fn lower_first(text: &str) -> String {
    let mut characters = text.chars();
    match characters.next() {
        Some(first) if characters.as_str().starts_with(char::is_lowercase) => first.to_lowercase().chain(characters).collect(),
        _ => text.to_owned(),
    }
}

/// "a, b and c".
pub fn in_words(items: &[String]) -> String {
    match items {
        [rest @ .., last] if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// A phrase that starts with a size, after its article: "an 8 in slab", "a 9 in slab".
pub fn with_article(phrase: &str) -> String {
    let digits: String = phrase.chars().take_while(char::is_ascii_digit).collect();
    let starts_with_vowel = digits.starts_with('8') || digits == "11" || digits == "18";
    format!("{} {phrase}", if starts_with_vowel { "an" } else { "a" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_size_takes_the_article_of_its_spoken_number() {
        assert_eq!(["8½ in", "11 in", "110 mm", "9 in"].map(with_article), ["an 8½ in", "an 11 in", "a 110 mm", "a 9 in"]);
    }

    #[test]
    fn names_and_axes_keep_their_case() {
        assert_eq!(["girder", "x frame"].map(upper_first), ["Girder", "x frame"]);
        assert_eq!(["Flexure", "W10×22"].map(lower_first), ["flexure", "W10×22"]);
    }
}
