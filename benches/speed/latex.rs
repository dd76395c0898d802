//! The same steps and checks as a LaTeX document: the least that a LaTeX-based calculation tool must typeset, with no prose or drawings.

use std::collections::HashMap;
use std::fmt::Write;

use serde_json::Value;

const PREAMBLE: &str = r"\documentclass{article}\usepackage{amsmath,hyperref}\usepackage[margin=1in]{geometry}
\setlength\parindent{0pt}\begin{document}\tableofcontents
";

fn words(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

fn text(words: &str) -> String {
    words.chars().map(|c| if c.is_ascii_alphanumeric() || " .,:()-".contains(c) { c } else { ' ' }).collect()
}

fn amount(step: &Value) -> String {
    let number: f64 = format!("{:.3e}", step["value"].as_f64().unwrap_or_default()).parse().unwrap_or_default();
    let number = if number == 0.0 || (1e-4..1e4).contains(&number.abs()) { number.to_string() } else { format!("{number:e}") };
    format!(r"{number}\,\mathrm{{{}}}", words(&step["unit"]).replace('*', " "))
}

/// A formula, with `operand` standing for each name that it gives anything for.
fn math(formula: &str, operand: impl Fn(&str) -> Option<String>) -> String {
    let mut rest = formula;
    let mut tokens = Vec::new();
    while let Some(first) = rest.chars().next() {
        let word = rest.find(|c: char| !c.is_alphanumeric() && !"_.".contains(c)).unwrap_or(rest.len());
        let (token, after) = rest.split_at(if first == '[' { rest.find(']').map_or(rest.len(), |end| end + 1) } else { word.max(1) });
        tokens.push(operand(token).unwrap_or_else(|| if token == "*" { r"\cdot".to_owned() } else { token.replace('_', "") }));
        tokens.extend((token == "^").then(|| "{}".to_owned()));
        rest = after.trim_start();
    }
    tokens.join(" ")
}

pub fn document(results: &Value) -> anyhow::Result<String> {
    let list = |name: &str| results[name].as_array().into_iter().flatten();
    let steps: HashMap<_, _> = list("steps").map(|step| (words(&step["id"]), step)).collect();
    let mut tex = PREAMBLE.to_owned();
    let mut section = "";
    for step in list("steps") {
        let parts: Vec<_> = words(&step["id"]).split('.').collect();
        if std::mem::replace(&mut section, parts[0]) != parts[0] {
            writeln!(tex, r"\section{{{}}}", text(section))?;
        }
        let mut sides = vec![text(parts[parts.len() - 1])];
        if let Some(formula) = step["formula"].as_str() {
            let substituted = math(formula, |name| Some(format!("({})", amount(steps.get(step["uses"][name].as_str()?)?))));
            sides.extend([math(formula, |_| None), substituted]);
        }
        let title = text(words(&step["title"]));
        let clause = text(words(&step["clause"]));
        writeln!(tex, r"{{\small {title}\hfill {clause}}}\par $\displaystyle {} = {}$\par\medskip", sides.join(" = "), amount(step))?;
    }
    for check in list("checks") {
        let [demand, capacity] = ["demand", "capacity"].map(|side| amount(steps[words(&check[side])]));
        writeln!(tex, r"\textbf{{{}}} ${demand} \le {capacity}$\par\medskip", text(words(&check["id"])))?;
    }
    Ok(tex + "\\end{document}\n")
}
