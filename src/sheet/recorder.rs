//! The store behind a sheet: the record so far, and the expressions not yet given a name.

use std::cell::{Cell, RefCell};

use super::term::{Origin, Term};
use super::{CheckKinds, Expr, Function, Operator, Reason, Record, Scope, Sheet, Verdict};
use crate::units::Amount;

#[derive(Clone, Copy)]
pub(super) enum Node {
    Step(usize),
    Constant(Amount),
    Unary(Function, u32),
    Binary(Operator, u32, u32),
}

pub struct Recorder {
    pub(super) record: RefCell<Record>,
    nodes: RefCell<Vec<Node>>,
    pub(super) reasons: RefCell<Vec<Reason>>,
    /// Set while a search tries a candidate. Nothing is recorded then, and nothing allocated.
    pub(super) trying: Cell<bool>,
    pub(super) verdict: Cell<Verdict>,
    /// The kinds of check that the running trial does not count.
    pub(super) waived: Cell<CheckKinds>,
    /// The first step that had a wrong dimension or no finite value.
    fault: RefCell<Option<String>>,
}

impl Default for Recorder {
    fn default() -> Self {
        Self {
            record: RefCell::new(Record { scopes: vec![Scope::default()], ..Record::default() }),
            nodes: RefCell::default(),
            reasons: RefCell::default(),
            trying: Cell::new(false),
            verdict: Cell::new(Verdict::UNTESTED),
            waived: Cell::default(),
            fault: RefCell::default(),
        }
    }
}

impl Recorder {
    pub fn sheet(&self) -> Sheet<'_> {
        Sheet::new(self)
    }

    /// The record, or what went wrong with the first step that could not be trusted.
    pub fn finish(self) -> Result<Record, String> {
        self.fault.into_inner().map_or(Ok(self.record.into_inner()), Err)
    }

    #[inline]
    pub(super) fn is_trying(&self) -> bool {
        self.trying.get()
    }

    pub(super) fn fail(&self, message: String) {
        self.fault.borrow_mut().get_or_insert(message);
    }

    pub(super) fn push(&self, node: Node) -> Origin<'_> {
        Origin::Recorded(self, self.add(node))
    }

    fn add(&self, node: Node) -> u32 {
        let mut nodes = self.nodes.borrow_mut();
        nodes.push(node);
        (nodes.len() - 1) as u32
    }

    pub(super) fn join(&self, operator: Operator, left: Term<'_>, right: Term<'_>) -> Origin<'_> {
        match (self.node(left), self.node(right)) {
            (Some(left), Some(right)) => self.push(Node::Binary(operator, left, right)),
            _ => Origin::Tried,
        }
    }

    fn node(&self, term: Term<'_>) -> Option<u32> {
        match term.origin {
            Origin::Constant(_) => Some(self.add(Node::Constant(term.amount()))),
            Origin::Recorded(_, node) => Some(node),
            Origin::Tried => None,
        }
    }

    pub(super) fn step_at(&self, node: u32) -> Option<usize> {
        match self.nodes.borrow()[node as usize] {
            Node::Step(step) => Some(step),
            _ => None,
        }
    }

    /// How `term` was worked out; None for a value left over from a trial.
    pub(super) fn expr(&self, term: Term<'_>) -> Option<Expr> {
        fn grow(nodes: &[Node], node: u32) -> Expr {
            match nodes[node as usize] {
                Node::Step(step) => Expr::Step(step),
                Node::Constant(amount) => Expr::Constant(amount),
                Node::Unary(function, argument) => Expr::Unary(function, grow(nodes, argument).into()),
                Node::Binary(operator, left, right) => Expr::Binary(operator, grow(nodes, left).into(), grow(nodes, right).into()),
            }
        }
        let node = self.node(term)?;
        Some(grow(&self.nodes.borrow(), node))
    }
}
