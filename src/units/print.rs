//! Numbers, units and lengths as the report prints them.

use super::{Amount, Unit, math, rounded};

/// The significant digits of a printed value.
pub const DIGITS: usize = 4;

/// Fixed notation, never `-0` or an exponent. Trailing zeros stand only where the value was rounded to them.
pub fn significant(value: f64, digits: usize) -> String {
    let shown = rounded(value, digits);
    if shown == 0.0 || !shown.is_finite() {
        return (shown + 0.0).to_string();
    }
    let is_exact = (shown - value).abs() <= 1e-11 * value.abs();
    let places = digits as i32 - 1 - (math::log10(shown.abs()) + 1e-12).floor() as i32;
    dress(&if is_exact { shown.to_string() } else { format!("{shown:.*}", places.max(0) as usize) })
}

pub fn number(value: f64) -> String {
    significant(value, digits_for(value))
}

/// A short exact value, such as 4.1875 in or 21,135 ft², keeps all its digits.
pub fn digits_for(value: f64) -> usize {
    if (rounded(value, DIGITS + 1) - value).abs() <= 1e-11 * value.abs() { DIGITS + 1 } else { DIGITS }
}

pub fn decimals(value: f64, places: usize) -> String {
    let text = format!("{value:.places$}");
    dress(if text.chars().all(|c| "-0.".contains(c)) { text.trim_start_matches('-') } else { &text })
}

/// Gives plain digits a true minus sign, and commas from 10,000 up.
fn dress(plain: &str) -> String {
    let (sign, digits) = plain.strip_prefix('-').map_or(("", plain), |digits| ("−", digits));
    let (whole, decimals) = digits.split_at(digits.find('.').unwrap_or(digits.len()));
    let mut text = String::from(sign);
    for (index, digit) in whole.chars().enumerate() {
        if whole.len() > 4 && index > 0 && (whole.len() - index) % 3 == 0 {
            text.push(',');
        }
        text.push(digit);
    }
    text + decimals
}

/// A check's ratio, with the places that a failing one needs to print above 1.
pub fn ratio(ratio: Option<f64>) -> String {
    let Some(ratio) = ratio else { return "no capacity".to_owned() };
    let fails = !super::at_most(ratio, 1.0);
    let places = (2..10).find(|&places| !fails || ratio - 1.0 > 0.51 * math::powi(0.1, places)).unwrap_or(10);
    decimals(ratio, places as usize)
}

pub fn unit_label(name: &str) -> String {
    const SPELLINGS: [(&str, &str); 8] =
        [("ft^-2", "per ft²"), ("^2", "²"), ("^3", "³"), ("^4", "⁴"), ("^6", "⁶"), ("*", "·"), ("percent", "%"), ("kgCO2e", "kgCO₂e")];
    SPELLINGS.iter().fold(name.to_owned(), |label, (plain, printed)| label.replace(plain, printed))
}

pub fn amount(amount: Amount) -> String {
    with_unit(&number(amount.number), amount.unit)
}

/// A no-break space keeps the unit with its number.
pub fn with_unit(number: &str, unit: Unit) -> String {
    if unit.name().is_empty() { number.to_owned() } else { format!("{number}\u{a0}{}", unit.label()) }
}

/// `36′-4″`, to the nearest eighth of an inch.
pub fn feet_and_inches(inches: f64) -> String {
    let eighths = (inches.abs() * 8.0).round() as u64;
    let sign = if inches < 0.0 && eighths > 0 { "−" } else { "" };
    format!("{sign}{}′-{}{}″", eighths / 96, eighths % 96 / 8, EIGHTHS[(eighths % 8) as usize])
}

/// `3½ in` where the length is whole eighths, and a decimal otherwise.
pub fn inches(inches: f64) -> String {
    let eighths = (inches * 8.0).round();
    if (inches * 8.0 - eighths).abs() > 1e-6 || eighths <= 0.0 {
        return format!("{}\u{a0}in", number(inches));
    }
    let whole = eighths as u64 / 8;
    let part = EIGHTHS[(eighths as u64 % 8) as usize];
    if whole == 0 { format!("{part}\u{a0}in") } else { format!("{whole}{part}\u{a0}in") }
}

const EIGHTHS: [&str; 8] = ["", "⅛", "¼", "⅜", "½", "⅝", "¾", "⅞"];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_print_without_noise() {
        let printed = [-0.0, 0.1 + 0.2, 141.963, 9.99996, 4.1875, 2_115_321.0, -0.000_012_345_6, 21135.0].map(number);
        assert_eq!(printed, ["0", "0.3", "142.0", "10.00", "4.1875", "2,115,000", "−0.00001235", "21,135"]);
        assert_eq!(decimals(-0.001, 2), "0.00");
    }

    #[test]
    fn a_failing_ratio_prints_above_one() {
        assert_eq!([0.954, 1.0, 1.0004, 1.004, 1.25].map(|value| ratio(Some(value))), ["0.95", "1.00", "1.0004", "1.004", "1.25"]);
    }

    #[test]
    fn inches_carry_into_feet() {
        assert_eq!([359.99, 436.0, 149.375].map(feet_and_inches), ["30′-0″", "36′-4″", "12′-5⅜″"]);
        assert_eq!([0.75, 3.5, 24.7].map(inches), ["¾\u{a0}in", "3½\u{a0}in", "24.7\u{a0}in"]);
    }
}
