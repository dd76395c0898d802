//! For tests: reads a printed equation back, as someone with a calculator would. It sees only the typeset text.

use crate::units::{PSI, Quantity, parse_amount};

/// The value of the substitution, and the printed result. None for an equation without a substitution.
pub fn rework(math: &str) -> Option<(Quantity, Quantity)> {
    let sides: Vec<_> = tokens(math).split(|token| token == "=").map(<[String]>::to_vec).collect();
    let [_, _, .., substitution, result] = &sides[..] else { return None };
    let value = |tokens: &[String]| {
        let mut reader = Reader(tokens.iter().rev().cloned().collect());
        let value = reader.sum();
        assert!(reader.0.is_empty(), "{:?} is left of {math}", reader.0);
        value
    };
    Some((value(substitution), value(result)))
}

fn tokens(math: &str) -> Vec<String> {
    let math = math.replace(" \\ &", " ").replace("\\[", "(").replace("\\]", ")").replace("\\,", ",").replace("\\/", "÷");
    let (mut tokens, mut rest) = (Vec::new(), math.trim());
    while let Some(first) = rest.chars().next() {
        let length = match first {
            '"' => rest[1..].find('"').unwrap() + 2,
            'a'..='z' => rest.find(|c: char| !c.is_ascii_lowercase()).unwrap_or(rest.len()),
            other => other.len_utf8(),
        };
        tokens.push(rest[..length].to_owned());
        rest = rest[length..].trim_start();
    }
    tokens.retain(|token| !["&", "thin", "thick", "wide"].contains(&token.as_str()));
    tokens
}

struct Reader(Vec<String>);

impl Reader {
    fn take(&mut self, token: &str) -> bool {
        self.0.pop_if(|next| next == token).is_some()
    }

    fn sum(&mut self) -> Quantity {
        let mut value = if self.take("-") { -self.product() } else { self.product() };
        loop {
            if self.take("+") {
                value = value + self.product();
            } else if self.take("-") {
                value = value - self.product();
            } else {
                return value;
            }
        }
    }

    fn product(&mut self) -> Quantity {
        let mut value = self.power();
        while self.0.last().is_some_and(|next| !["+", "-", ")", ","].contains(&next.as_str())) {
            if self.take("÷") {
                value = value / self.power();
            } else {
                let _ = self.take("×") || self.take("dot");
                value = value * self.power();
            }
        }
        value
    }

    fn power(&mut self) -> Quantity {
        let base = self.atom();
        if self.take("^") { base.pow(self.atom()) } else { base }
    }

    fn arguments(&mut self) -> Vec<Quantity> {
        let mut arguments = vec![self.sum()];
        while self.take(",") {
            arguments.push(self.sum());
        }
        assert!(self.take(")"));
        arguments
    }

    fn atom(&mut self) -> Quantity {
        let mut token = self.0.pop().unwrap();
        match token.as_str() {
            "(" => return self.arguments()[0],
            "π" => return std::f64::consts::PI.into(),
            "\"psi\"" => return (1.0 * PSI).into(),
            text if text.starts_with('"') => {
                return parse_amount(text.trim_matches('"')).unwrap_or_else(|misread| panic!("{text}: {misread:?}"));
            }
            "op" => token = self.0.split_off(self.0.len() - 3)[1].trim_matches('"').to_owned(),
            _ => {}
        }
        assert!(self.take("("), "`{token}` is not a number or a function");
        let arguments = self.arguments();
        let (first, number) = (arguments[0], |function: fn(f64) -> f64| arguments[0].map(crate::units::Dimension::NONE, function));
        match token.as_str() {
            "bold" => first,
            "frac" => first / arguments[1],
            "sqrt" => first.sqrt(),
            "abs" => first.abs(),
            "min" => arguments.iter().copied().fold(first, Quantity::min),
            "max" => arguments.iter().copied().fold(first, Quantity::max),
            "floor" => number(crate::units::round_down),
            "ceil" => number(crate::units::round_up),
            "ln" => number(crate::units::math::ln),
            "exp" => number(crate::units::math::exp),
            other => panic!("`{other}` is not a function"),
        }
    }
}
