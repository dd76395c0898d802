//! The formula language of `results.json`, evaluated apart from the program, with units.

use std::collections::HashMap;

use serde_json::Value;

use super::items;

/// A value in inches, pounds and seconds, with its powers of length, force, time, money and carbon.
#[derive(Clone, Copy, Debug)]
pub struct Quantity {
    pub value: f64,
    powers: [f64; 5],
}

impl Quantity {
    fn number(value: f64) -> Self {
        Self { value, powers: [0.0; 5] }
    }

    /// `145 kip*ft`.
    pub fn parse(text: &str) -> Self {
        let (number, unit) = text.split_once(' ').unwrap_or((text, ""));
        Self::of(number.parse().unwrap_or_else(|_| panic!("`{text}` is not a quantity")), unit)
    }

    pub fn of_step(step: &Value) -> Self {
        Self::of(step["value"].as_f64().expect("a value is finite"), step["unit"].as_str().unwrap())
    }

    fn of(number: f64, unit: &str) -> Self {
        Self::number(number).times(if unit.is_empty() { Self::number(1.0) } else { evaluate(unit, &named_unit) })
    }

    fn times(self, other: Self) -> Self {
        Self { value: self.value * other.value, powers: std::array::from_fn(|base| self.powers[base] + other.powers[base]) }
    }

    fn pow(self, exponent: f64) -> Self {
        Self { value: self.value.powf(exponent), powers: self.powers.map(|power| power * exponent) }
    }

    /// Joins two quantities of one dimension. A bare 0 has every dimension.
    pub fn join(self, other: Self, operation: fn(f64, f64) -> f64) -> Self {
        let is_bare_zero = |quantity: Self| quantity.value == 0.0 && quantity.powers == [0.0; 5];
        let is_alike = self.powers.iter().zip(other.powers).all(|(own, other)| (own - other).abs() < 1e-4);
        assert!(is_alike || is_bare_zero(self) || is_bare_zero(other), "{self:?} and {other:?} differ in dimension");
        Self { value: operation(self.value, other.value), powers: if is_bare_zero(self) { other.powers } else { self.powers } }
    }

    fn plain(self) -> f64 {
        self.join(Self::number(1.0), |own, _| own).value
    }
}

fn named_unit(name: &str) -> Quantity {
    if let Some(base) = ["in", "lb", "s", "USD", "kgCO2e"].iter().position(|base| *base == name) {
        return Quantity { value: 1.0, powers: std::array::from_fn(|index| f64::from(index == base)) };
    }
    let definitions = "ft=12*in yd=3*ft m=1000*in/25.4 kip=1000*lb ton=2000*lb t=9806.65*lb/4.4482216152605 psi=lb/in^2 ksi=1000*psi \
        psf=lb/ft^2 pcf=lb/ft^3 plf=lb/ft klf=1000*plf h=3600*s Hz=1/s mph=5280*ft/h g=9.80665*m/s^2 percent=0.01";
    let definition = definitions.split(' ').find_map(|definition| definition.strip_prefix(name)?.strip_prefix('='));
    evaluate(definition.unwrap_or_else(|| panic!("`{name}` is not a unit")), &named_unit)
}

fn evaluate(text: &str, names: &dyn Fn(&str) -> Quantity) -> Quantity {
    let mut parser = Parser { rest: text, names };
    let value = parser.sum();
    assert!(parser.rest.is_empty(), "`{}` is left of `{text}`", parser.rest);
    value
}

struct Parser<'a> {
    rest: &'a str,
    names: &'a dyn Fn(&str) -> Quantity,
}

impl Parser<'_> {
    fn take(&mut self, sign: char) -> bool {
        self.rest.trim_start().strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self) -> Quantity {
        let mut value = self.product();
        while let Some(sign) = ['+', '-'].into_iter().find(|&sign| self.take(sign)) {
            value = value.join(self.product(), if sign == '+' { |a, b| a + b } else { |a, b| a - b });
        }
        value
    }

    fn product(&mut self) -> Quantity {
        let mut value = self.power();
        while let Some(sign) = ['*', '/'].into_iter().find(|&sign| self.take(sign)) {
            value = value.times(self.power().pow(if sign == '*' { 1.0 } else { -1.0 }));
        }
        value
    }

    fn power(&mut self) -> Quantity {
        if self.take('-') {
            return self.power().times(Quantity::number(-1.0));
        }
        let base = self.atom();
        if self.take('^') { base.pow(self.power().plain()) } else { base }
    }

    fn atom(&mut self) -> Quantity {
        if self.take('[') {
            let (constant, rest) = self.rest.split_once(']').unwrap();
            self.rest = rest;
            return Quantity::parse(constant);
        }
        let text = self.rest.trim_start();
        let (word, rest) = text.split_at(text.find(|c: char| !c.is_alphanumeric() && !"_.".contains(c)).unwrap_or(text.len()));
        self.rest = rest;
        match word {
            _ if self.take('(') => self.call(word),
            "pi" => Quantity::number(std::f64::consts::PI),
            _ if word.starts_with(|c: char| c.is_ascii_digit()) => Quantity::number(word.parse().unwrap()),
            _ => (self.names)(word),
        }
    }

    fn call(&mut self, function: &str) -> Quantity {
        let mut value = self.sum();
        while self.take(',') {
            value = value.join(self.sum(), if function == "min" { f64::min } else { f64::max });
        }
        assert!(self.take(')'));
        match function {
            "" | "min" | "max" => value,
            "sqrt" => value.pow(0.5),
            "sqrt_psi" => value.join(named_unit("psi"), |stress, _| stress.sqrt()),
            "abs" => Quantity { value: value.value.abs(), ..value },
            "ceil" => Quantity::number((value.plain() - 1e-9).ceil()),
            "floor" => Quantity::number((value.plain() + 1e-9).floor()),
            "ln" => Quantity::number(value.plain().ln()),
            "exp" => Quantity::number(value.plain().exp()),
            other => panic!("`{other}` is not a function"),
        }
    }
}

/// Recomputes every formula and verdict of a `results.json`.
pub fn recheck(results: &Value) {
    let mut known: HashMap<&str, Quantity> = HashMap::new();
    for step in items(results, "steps") {
        let recorded = Quantity::of_step(step);
        let operand = |id: &Value| known[id.as_str().unwrap()];
        let operands: Vec<_> = step["uses"].as_object().into_iter().flat_map(|uses| uses.values().map(operand)).collect();
        match step["kind"].as_str().unwrap() {
            "formula" => {
                let value = evaluate(step["formula"].as_str().unwrap(), &|name| operand(&step["uses"][name]));
                // A difference that cancels leaves rounding noise on the scale of its terms.
                let terms = operands.iter().filter(|operand| operand.powers == value.powers).map(|operand| operand.value.abs());
                let allowed = 1e-6 * recorded.value.abs() + 1e-9 * terms.fold(1e-3, f64::max);
                assert!(value.join(recorded, |a, b| a - b).value.abs() <= allowed, "{step:#} gives {value:?}");
            }
            "table" => assert!(step["clause"].is_string(), "{step:#} names no source"),
            "solved" => assert!(!operands.is_empty(), "{step:#} depends on nothing"),
            kind => assert!(["input", "default"].contains(&kind)),
        }
        assert!(known.insert(step["id"].as_str().unwrap(), recorded).is_none(), "{step:#} is not the first with its id");
    }
    let checks = items(results, "checks");
    for (index, check) in checks.iter().enumerate() {
        let [demand, capacity] = ["demand", "capacity"].map(|side| known[check[side].as_str().unwrap()]);
        let ratio = (capacity.value > 0.0).then(|| demand.join(capacity, |demand, capacity| demand.abs() / capacity).value);
        assert_eq!(ratio.is_some(), !check["ratio"].is_null(), "{check:#}");
        assert!(ratio.is_none_or(|ratio| (ratio - check["ratio"].as_f64().unwrap()).abs() <= 1e-9 * (1.0 + ratio)), "{check:#}");
        assert_eq!(check["ok"], ratio.map_or(demand.value == 0.0, |ratio| ratio <= 1.0 + 1e-9), "{check:#}");
        assert!(checks[..index].iter().all(|other| other["id"] != check["id"]), "{check:#} is not the first with its id");
    }
    assert_eq!(results["ok"], checks.iter().all(|check| check["ok"] == true || check["advisory"] == true));
}
