//! For tests: reads printed math back, as someone with a calculator would.
//!
//! It sees only what is on the page: digits, units, signs and brackets. How the tree groups a row or a product is hidden from it.

use super::Math;
use crate::Building;
use crate::sheet::{Function, Record, Step};
use crate::units::{PSI, Quantity, parse_amount};

/// Reworks each step of the examples and the reference cases, from the items that `print` gives for all that follows its symbol.
pub fn assert_every_substitution_gives_its_result(print: impl Fn(&Record, &Step) -> Vec<Math>) {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    let yaml = |folder: &str| {
        let paths = walkdir::WalkDir::new(root.join(folder)).into_iter().map(|entry| entry.unwrap().into_path());
        paths
            .filter(|path| path.extension().is_some_and(|extension| extension == "yaml"))
            .map(|path| std::fs::read_to_string(path).unwrap())
    };
    let cases = yaml("tests/reference").map(|case| format!("{:#}", serde_yaml::from_str::<serde_json::Value>(&case).unwrap()["input"]));
    let mut reworked = 0;
    for text in yaml("inputs").chain(cases) {
        let record = Building::from_yaml(&text).unwrap().calculate().unwrap().record;
        for step in &record.steps {
            let math = Math::Row(print(&record, step));
            let tokens = tokens(&math);
            let sides: Vec<_> = tokens.split(|token| *token == Token::Sign('=')).collect();
            let [_, _, .., substitution, result] = &sides[..] else { continue };
            let result = value(result);
            let found = value(substitution);
            assert!((found - result).base.abs() <= 1.001e-3 * result.base.abs(), "{}: {tokens:?} gives {found:?}", step.id);
            reworked += 1;
        }
    }
    assert!(reworked > 10_000, "only {reworked} substitutions were read");
}

#[derive(Clone, Debug, PartialEq)]
enum Token {
    /// A number, with any unit.
    Amount(String),
    Name(String),
    Sign(char),
    /// What a fraction's bar, a root's bar or an exponent's place holds together.
    Group(Vec<Token>),
}

fn tokens(math: &Math) -> Vec<Token> {
    let group = |math: &Math| Token::Group(tokens(math));
    let name = |name: &str| Token::Name(name.to_owned());
    let amount = |number: &str, text: String| {
        assert!(number != "−0" && !number.contains(char::is_alphabetic), "`{number}` is not fit to print");
        vec![Token::Amount(text)]
    };
    match math {
        Math::Number(number) => amount(number, number.clone()),
        Math::Quantity { number, unit } => amount(number, format!("{number} {unit}")),
        Math::Symbol(symbol) => vec![name(&format!("{}{}", symbol.letters, symbol.subscript))],
        Math::Text(text) | Math::Function(text) => vec![name(text)],
        Math::Sign(sign) => vec![Token::Sign(*sign)],
        Math::Space(_) => vec![],
        Math::Operand { body, .. } | Math::Styled(_, body) => tokens(body),
        Math::Row(items) | Math::Product(items) => items.iter().flat_map(tokens).collect(),
        Math::Fraction { top, bottom } => vec![Token::Group(vec![group(top), Token::Sign('/'), group(bottom)])],
        Math::Root { index: None, body } => vec![name("√"), group(body)],
        Math::Scripts { base, primes: 0, below: None, above: Some(above) } => [tokens(base), vec![Token::Sign('^'), group(above)]].concat(),
        Math::Brackets { open: Some('('), body, close: Some(')') } => {
            [vec![Token::Sign('(')], tokens(body), vec![Token::Sign(')')]].concat()
        }
        Math::Brackets { open: Some('|'), body, close: Some('|') } => vec![name("abs"), group(body)],
        Math::Brackets { open: Some('⌊'), body, close: Some('⌋') } => vec![name("floor"), group(body)],
        Math::Brackets { open: Some('⌈'), body, close: Some('⌉') } => vec![name("ceil"), group(body)],
        other => panic!("a step does not print {other:?}"),
    }
}

fn value(tokens: &[Token]) -> Quantity {
    let mut reader = Reader(tokens);
    let value = reader.sum();
    assert!(reader.0.is_empty(), "{:?} is left of {tokens:?}", reader.0);
    value
}

struct Reader<'t>(&'t [Token]);

impl Reader<'_> {
    fn is_at(&self, signs: &str) -> bool {
        matches!(self.0.first(), Some(Token::Sign(sign)) if signs.contains(*sign))
    }

    fn take(&mut self, signs: &str) -> bool {
        self.is_at(signs) && self.0.split_off_first().is_some()
    }

    fn sum(&mut self) -> Quantity {
        let mut value = if self.take("−") { -self.product() } else { self.product() };
        loop {
            if self.take("+") {
                value = value + self.product();
            } else if self.take("−") {
                value = value - self.product();
            } else {
                return value;
            }
        }
    }

    fn product(&mut self) -> Quantity {
        let mut value = self.power();
        while !self.0.is_empty() && !self.is_at("+−)],") {
            if self.take("÷/") {
                value = value / self.power();
            } else {
                self.take("×⋅");
                value = value * self.power();
            }
        }
        value
    }

    fn power(&mut self) -> Quantity {
        let base = self.atom();
        if self.take("^") { base.pow(self.atom()) } else { base }
    }

    /// What stands between the brackets that open here.
    fn arguments(&mut self) -> Vec<Quantity> {
        let close = if self.is_at("(") { ")" } else { "]" };
        assert!(self.take("(["), "{:?} does not start with a bracket", self.0);
        let mut arguments = vec![self.sum()];
        while self.take(",") {
            arguments.push(self.sum());
        }
        assert!(self.take(close));
        arguments
    }

    fn atom(&mut self) -> Quantity {
        if self.is_at("([") {
            let [inside] = self.arguments()[..] else { panic!("a list has no function") };
            return inside;
        }
        match self.0.split_off_first().unwrap() {
            Token::Amount(text) => parse_amount(text).unwrap_or_else(|misread| panic!("{text}: {misread:?}")),
            Token::Group(tokens) => value(tokens),
            Token::Name(name) => self.named(name),
            Token::Sign(sign) => panic!("`{sign}` stands where a number should"),
        }
    }

    fn named(&mut self, name: &str) -> Quantity {
        match name {
            "π" => std::f64::consts::PI.into(),
            "psi" => (1.0 * PSI).into(),
            "min" => self.arguments().into_iter().reduce(Quantity::min).unwrap(),
            "max" => self.arguments().into_iter().reduce(Quantity::max).unwrap(),
            "√" => self.atom().sqrt(),
            "abs" => self.atom().abs(),
            "floor" => Function::Floor.apply(self.atom()),
            "ceil" => Function::Ceil.apply(self.atom()),
            "ln" => Function::Ln.apply(self.atom()),
            "exp" => Function::Exp.apply(self.atom()),
            other => panic!("`{other}` is not a number or a function"),
        }
    }
}
