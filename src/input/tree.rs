//! YAML as a tree that keeps each value's line and its text as typed.
//!
//! A serde reader would turn `revision: 1.10` into 1.1, lose the lines, and stop at the first fault.

use std::collections::HashMap;
use std::rc::Rc;

use saphyr_parser::{Event, Parser, ScalarStyle, ScanError, Span};

use super::{Fault, Source};

const MOST_NODES: usize = 100_000;
const MOST_DEPTH: usize = 64;

#[derive(Clone, Debug)]
pub struct Node {
    pub value: Value,
    pub place: Place,
    /// YAML took something like `#9` after it for a comment.
    pub cut_at_hash: bool,
    /// A key with no colon after it, or the `null` that tools write as such a key's value.
    pub is_loose: bool,
}

#[derive(Clone, Debug)]
pub enum Value {
    Empty,
    Text(Rc<str>),
    List(Vec<Node>),
    Map(Vec<(Node, Node)>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Line(usize),
    /// One of the `--set` values, counted from 0.
    Override(usize),
    Default,
}

impl Node {
    pub fn new(value: Value, place: Place) -> Self {
        Self { value, place, cut_at_hash: false, is_loose: false }
    }

    pub fn text(&self) -> Option<&str> {
        match &self.value {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }

    /// Its own number of nodes, and its depth.
    fn measure(&self) -> (usize, usize) {
        let add = |(nodes, depth): (usize, usize), child: &Node| {
            let (more, deeper) = child.measure();
            (nodes + more, depth.max(deeper + 1))
        };
        match &self.value {
            Value::List(items) => items.iter().fold((1, 1), add),
            Value::Map(entries) => entries.iter().flat_map(|(key, value)| [key, value]).fold((1, 1), add),
            // A long text counts as many values, so that aliases cannot multiply it without limit.
            _ => (1 + self.text().map_or(0, |text| text.len() / 50), 0),
        }
    }
}

/// Keys and words match in any letter case, and with `-` or a space for `_`.
pub fn fold(word: &str) -> String {
    word.to_lowercase()
        .split(|c: char| c.is_whitespace() || "_-–‐‑".contains(c))
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join("_")
}

pub fn parse_yaml(source: &Source) -> Result<Node, Fault> {
    // Text pasted from a web page has no-break spaces where YAML needs plain ones.
    let text = source.text.replace(['\u{a0}', '\u{202f}'], " ").replace(['\u{200b}', '\u{feff}'], "");
    let mut builder = Builder { source, characters: text.chars().collect(), open: vec![], anchors: HashMap::new(), nodes: 0, root: None };
    for event in Parser::new_from_str(&text) {
        let (event, span) = event.map_err(|error| syntax_fault(source, &error))?;
        builder.take(event, span)?;
    }
    builder.root.ok_or_else(|| source.fault(1, "the file is empty", "start it with `project: {name: My Building}`, or run `baybook init`"))
}

struct Builder<'a> {
    source: &'a Source,
    characters: Vec<char>,
    open: Vec<Collection>,
    anchors: HashMap<usize, Node>,
    nodes: usize,
    root: Option<Node>,
}

/// A list or map that is still being read. A map's keys and values alternate.
struct Collection {
    is_map: bool,
    anchor: usize,
    line: usize,
    children: Vec<Node>,
}

impl Builder<'_> {
    fn take(&mut self, event: Event<'_>, span: Span) -> Result<(), Fault> {
        let line = span.start.line();
        match event {
            Event::Scalar(text, style, anchor, _) => {
                self.count(1, 0, line)?;
                let node = self.scalar(&text, style, span)?;
                self.add(node, anchor, line)
            }
            Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                self.count(1, 1, line)?;
                self.open.push(Collection { is_map: matches!(event, Event::MappingStart(..)), anchor, line, children: vec![] });
                Ok(())
            }
            Event::SequenceEnd | Event::MappingEnd => {
                let Some(Collection { is_map, anchor, line, children }) = self.open.pop() else { return Ok(()) };
                let value = if is_map { Value::Map(self.entries(children, line)?) } else { Value::List(children) };
                self.add(Node::new(value, Place::Line(line)), anchor, line)
            }
            Event::Alias(anchor) => {
                let inside_itself = || self.source.fault(line, "this alias stands inside its own anchor", "write the value out");
                let node = self.anchors.get(&anchor).ok_or_else(inside_itself)?.clone();
                let (nodes, depth) = node.measure();
                self.count(nodes, depth, line)?;
                self.add(node, 0, line)
            }
            _ => Ok(()),
        }
    }

    fn count(&mut self, nodes: usize, depth: usize, line: usize) -> Result<(), Fault> {
        self.nodes += nodes;
        if self.nodes > MOST_NODES {
            return Err(self.source.fault(
                line,
                "the file expands to more than 100,000 values",
                "use fewer aliases, or split the building",
            ));
        }
        if self.open.len() + depth > MOST_DEPTH {
            return Err(self.source.fault(line, TOO_DEEP, "close the brackets, or indent less"));
        }
        Ok(())
    }

    fn scalar(&self, text: &str, style: ScalarStyle, span: Span) -> Result<Node, Fault> {
        let line = span.start.line();
        if style != ScalarStyle::Plain {
            return Ok(Node::new(Value::Text(text.trim().into()), Place::Line(line)));
        }
        let after = self.characters.get(span.end.index()..).unwrap_or_default();
        let digits = |from: usize| after.iter().skip(from).take_while(|c| c.is_ascii_digit()).count();
        let is_number = !text.is_empty() && text.trim_start_matches('$').chars().all(|c| c.is_ascii_digit());
        if is_number && after.first() == Some(&',') && digits(1) > 0 {
            let cause = "inside [ ] or { }, YAML splits this number at its comma";
            return Err(self.source.fault(line, cause, "leave out a comma between thousands, and write a decimal comma as a point"));
        }
        let gap = after.iter().take_while(|c| " :".contains(**c)).count();
        // `4 #9` and `Building # 2` were not meant to end in a comment.
        let is_numbered =
            after.get(gap + 1) == Some(&' ') && digits(gap + 2) > 0 && matches!(after.get(gap + 2 + digits(gap + 2)), None | Some('\n'));
        let cut_at_hash =
            after.get(gap) == Some(&'#') && (digits(gap + 1) > 0 || is_numbered) || (text.is_empty() && self.is_bar_item(span));
        let value = if ["", "~", "null", "Null", "NULL"].contains(&text) { Value::Empty } else { Value::Text(text.into()) };
        let is_loose =
            text == "null" || (!matches!(value, Value::Empty) && matches!(after.iter().find(|c| !c.is_whitespace()), Some(',' | '}')));
        Ok(Node { value, place: Place::Line(line), cut_at_hash, is_loose })
    }

    /// True on a line such as `- #5 @ 12 in`.
    fn is_bar_item(&self, span: Span) -> bool {
        let before = self.characters.get(..span.end.index()).unwrap_or_default();
        let start = before.iter().rev().take(200).position(|&c| c == '\n').map_or(before.len(), |length| before.len() - length);
        let line: String = self.characters.iter().skip(start).filter(|&&c| c != ' ').take(3).collect();
        line.strip_prefix("-#").is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
    }

    /// Pairs keys with values, and takes in what `<<` merges without replacing a key that is written out.
    fn entries(&self, children: Vec<Node>, line: usize) -> Result<Vec<(Node, Node)>, Fault> {
        let mut children = children.into_iter();
        let pairs = std::iter::from_fn(|| children.next().zip(children.next()));
        let (merges, mut entries): (Vec<_>, Vec<_>) = pairs.partition(|(key, _)| key.text() == Some("<<"));
        if merges.is_empty() {
            return Ok(entries);
        }
        let mut taken: std::collections::HashSet<_> = entries.iter().map(|(key, _)| key.text().map(fold)).collect();
        let mut merged = Vec::new();
        for (_, merge) in merges {
            for map in if let Value::List(maps) = merge.value { maps } else { vec![merge] } {
                let Value::Map(pairs) = map.value else {
                    return Err(self.source.fault(line, "`<<` can merge only keys with values", "point it at the anchor of a block"));
                };
                merged.extend(pairs.into_iter().filter(|(key, _)| taken.insert(key.text().map(fold))));
            }
        }
        merged.append(&mut entries);
        Ok(merged)
    }

    fn add(&mut self, node: Node, anchor: usize, line: usize) -> Result<(), Fault> {
        if anchor > 0 {
            self.anchors.insert(anchor, node.clone());
        }
        match self.open.last_mut() {
            Some(parent) => parent.children.push(node),
            None if matches!(node.value, Value::Empty) => {}
            None if self.root.is_none() => self.root = Some(node),
            None => {
                return Err(self.source.fault(line, "a second YAML document starts here", "remove the `---`, or use a file of its own"));
            }
        }
        Ok(())
    }
}

const TOO_DEEP: &str = "values are nested more than 64 deep";

/// The parser's complaint, in terms of the mistakes that usually lie behind it.
fn syntax_fault(source: &Source, error: &ScanError) -> Fault {
    let lines: Vec<_> = source.text.lines().collect();
    let line = error.marker().line().clamp(1, lines.len().max(1));
    let nearby = || (line.saturating_sub(3)..line).rev().filter_map(|index| Some((index + 1, *lines.get(index)?)));
    if error.info().contains("recursion limit") {
        return source.fault(line, TOO_DEEP, "close the brackets, or indent less");
    }
    let has_tab_indent = |text: &str| !text.trim().is_empty() && text.chars().take_while(|c| c.is_whitespace()).any(|c| c == '\t');
    if let Some((line, _)) = nearby().find(|(_, text)| has_tab_indent(text)) {
        return source.fault(line, "this line is indented with a tab", "indent with spaces");
    }
    if let Some((line, _)) = nearby().find(|(_, text)| loses_bracket_to_comment(text)) {
        return source.fault(line, "YAML reads # as the start of a comment", "add quotes, as in \"4 #9\" or \"#5 @ 12 in\"");
    }
    let remedy = "check the indentation and the brackets here and just above; put text that holds `: ` or starts with a sign in quotes";
    source.fault(line, format!("this is not valid YAML: {}", error.info()), remedy)
}

fn loses_bracket_to_comment(line: &str) -> bool {
    line.match_indices('#').any(|(at, _)| {
        let before = &line[..at];
        let after = &line[at + 1..];
        let is_unquoted = before.ends_with([' ', '[', ',']) && before.matches('"').count().is_multiple_of(2);
        is_unquoted && before.contains(['{', '[']) && after.starts_with(|c: char| c.is_ascii_digit())
    })
}
