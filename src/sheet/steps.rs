//! Writing steps, checks and choices on a sheet.

use std::fmt::Display;

use super::recorder::{Node, Recorder};
use super::term::Origin;
use super::{
    Check, CheckKind, CheckKinds, Choice, ChoiceKind, Clause, Condition, Entry, Expr, Given, Item, Key, Reason, Step, StepKind, Term, Text,
    ToText, Verdict,
};
use crate::units::{IN, Quantity, Unit};

/// Writes to the record at one scope. A method that returns a `Sheet` gives a changed copy, and leaves the original as it was.
///
/// A step's `name` is the last part of its id, and also gives its symbol: `phiMn` prints as φMₙ.
/// Where the id is a word, add the symbol: `"tributary as b_t"`.
/// Names and titles may be `format_args!` or `text!`, which cost nothing during a trial.
#[derive(Clone, Copy)]
pub struct Sheet<'s> {
    pub(super) recorder: &'s Recorder,
    pub(super) scope: u32,
    clause: Option<Clause>,
    reason: Option<u32>,
    kind: CheckKind,
    /// What the next trial does not count.
    pub(super) waived: CheckKinds,
    advisory: bool,
    detailing: bool,
    minor: bool,
}

/// Where a step's value comes from.
enum Source<'a, 's> {
    Formula(Term<'s>),
    File(&'a Given),
    Assumption,
    Table,
    Solution(&'a [Term<'s>]),
}

impl<'s> Sheet<'s> {
    pub(super) fn new(recorder: &'s Recorder) -> Self {
        Self {
            recorder,
            scope: 0,
            clause: None,
            reason: None,
            kind: CheckKind::Strength,
            waived: CheckKinds::NONE,
            advisory: false,
            detailing: false,
            minor: false,
        }
    }

    /// Drops the clause, the reason and the marks that hold only for the next step or check.
    pub(super) fn reset(self) -> Self {
        Self { minor: self.minor, kind: self.kind, scope: self.scope, ..Self::new(self.recorder) }
    }

    pub fn cite(self, clause: Clause) -> Self {
        Self { clause: Some(clause), ..self }
    }

    /// Gives the next step or choice the comparison that decided its branch.
    pub fn because(self, condition: Condition<'s>) -> Self {
        let Condition { left, relation, right, .. } = condition;
        if (left.quantity - right.quantity).base.is_nan() {
            self.spoil(|| format!("a comparison in `{}` is between values that cannot be compared", self.path()));
        }
        if !self.is_recording() {
            return self;
        }
        let Some((left, right)) = self.recorder.expr(left).zip(self.recorder.expr(right)) else {
            self.spoil(|| format!("a comparison in `{}` uses a value that was never recorded", self.path()));
            return self;
        };
        let mut reasons = self.recorder.reasons.borrow_mut();
        reasons.push(Reason { left, relation, right });
        Self { reason: Some(reasons.len() as u32 - 1), ..self }
    }

    /// Says what the checks made through it, and through the places inside it, are about.
    pub fn about(self, kind: CheckKind) -> Self {
        Self { kind, ..self }
    }

    /// Makes checks advisory when `advisory` holds: they are reported, but fail nothing and steer no search.
    pub fn advisory_if(self, advisory: bool) -> Self {
        Self { advisory, ..self }
    }

    /// Marks checks as rules of detailing, which are not said to govern a member while they are met.
    pub fn detailing(self) -> Self {
        Self { detailing: true, ..self }
    }

    /// Marks what is written through it as printed only at full detail.
    pub fn minor(self) -> Self {
        Self { minor: true, ..self }
    }

    /// False during a trial. Guard with it anything that only builds text, tables or sketches.
    #[inline]
    pub fn is_recording(self) -> bool {
        !self.recorder.is_trying()
    }

    /// Records a formula. The result stands for it in later formulas.
    #[inline]
    pub fn step(self, name: impl Display, title: impl ToText, unit: Unit, formula: impl Into<Term<'s>>) -> Term<'s> {
        let formula = formula.into();
        self.put(&name, &title, unit, formula.quantity, Source::Formula(formula))
    }

    /// Records a value from the building file, or the default that stood in for it.
    pub fn input(self, name: impl Display, title: impl ToText, unit: Unit, given: &Given) -> Term<'s> {
        self.put(&name, &title, unit, given.value, Source::File(given))
    }

    /// Records the given value, or else the formula that stands in for it.
    pub fn input_or(
        self,
        name: impl Display,
        title: impl ToText,
        unit: Unit,
        given: Option<&Given>,
        formula: impl Into<Term<'s>>,
    ) -> Term<'s> {
        match given {
            Some(given) => self.input(name, title, unit, given),
            None => self.step(name, title, unit, formula),
        }
    }

    /// Records a value that the method assumes and no key sets.
    pub fn assumed(self, name: impl Display, title: impl ToText, unit: Unit, value: impl Into<Quantity>) -> Term<'s> {
        self.put(&name, &title, unit, value.into(), Source::Assumption)
    }

    /// Records a value from the catalog or code table that was just cited.
    #[inline]
    pub fn listed(self, name: impl Display, title: impl ToText, unit: Unit, value: impl Into<Quantity>) -> Term<'s> {
        self.put(&name, &title, unit, value.into(), Source::Table)
    }

    /// Records the result of a search, an iteration or a stiffness solution, with what it depends on.
    pub fn solved(self, name: impl Display, title: impl ToText, unit: Unit, value: impl Into<Quantity>, uses: &[Term<'s>]) -> Term<'s> {
        self.put(&name, &title, unit, value.into(), Source::Solution(uses))
    }

    /// Records the step `original` again under a second id. The copy is not printed.
    pub fn same_as(self, name: impl Display, original: Term<'s>) {
        let Some(index) = original.step().filter(|_| self.is_recording()) else { return };
        let (title, unit) = {
            let original = &self.recorder.record.borrow().steps[index];
            (original.title.clone(), original.unit)
        };
        let copy = self.step(name, title, unit, original);
        let mut record = self.recorder.record.borrow_mut();
        if let Some(copy) = copy.step() {
            record.steps[copy].same_as = Some(index);
            record.entries.pop();
        }
    }

    /// Records that `demand` must not exceed `capacity`. Both must be steps. For a minimum, the required amount is the demand.
    pub fn check(self, name: impl Display, title: &'static str, demand: Term<'s>, capacity: Term<'s>) -> Verdict {
        let mut verdict = Verdict::of(title, self.kind, demand.quantity, capacity.quantity, self.advisory);
        if !self.is_recording() {
            if !self.recorder.waived.get().contains(self.kind) {
                self.recorder.verdict.set(self.recorder.verdict.get().and(verdict));
            }
            return verdict;
        }
        let id = self.id(name);
        let (Some(demand), Some(capacity), false) = (demand.step(), capacity.step(), verdict.ratio.is_nan()) else {
            self.recorder.fail(format!("the check `{id}` does not compare two steps of one dimension"));
            return verdict;
        };
        let ratio = verdict.ratio.is_finite().then_some(verdict.ratio);
        let mut record = self.recorder.record.borrow_mut();
        let ratio = ratio.filter(|_| record.steps[capacity].quantity.base > 0.0);
        let ok = verdict.advice_met;
        let advisory = self.advisory;
        let clause = self.clause;
        let scope = self.scope as usize;
        verdict.index = Some(record.checks.len());
        record.checks.push(Check {
            id,
            scope,
            title,
            kind: self.kind,
            demand,
            capacity,
            ratio,
            ok,
            advisory,
            detailing: self.detailing,
            clause,
        });
        let item = Item::Check(record.checks.len() - 1);
        record.entries.push(Entry { scope, minor: self.minor, item });
        verdict
    }

    /// Records a finding: which case of a provision applies, or which method.
    pub fn choice(self, name: impl Display, title: impl ToText, value: impl Display) {
        if self.is_recording() {
            let value = value.to_string();
            self.put_choice(&name, &title, ChoiceKind::Finding, value.to_text(), value);
        }
    }

    /// A finding that a report words otherwise than `results.json` spells it. The spelling is a public interface, like an id.
    pub fn labeled_choice(self, name: impl Display, title: impl ToText, value: &str, label: impl ToText) {
        if self.is_recording() {
            self.put_choice(&name, &title, ChoiceKind::Finding, label.to_text(), value.to_owned());
        }
    }

    pub(super) fn put_choice(self, name: &dyn Display, title: &dyn ToText, kind: ChoiceKind, label: Text, value: String) {
        self.write(|| {
            let choice =
                Choice { id: self.id(name), title: title.to_text(), value, label, kind, clause: self.clause, reason: self.reason() };
            let mut record = self.recorder.record.borrow_mut();
            record.choices.push(choice);
            Item::Choice(record.choices.len() - 1)
        });
    }

    pub(super) fn write(self, item: impl FnOnce() -> Item) {
        if self.is_recording() {
            let entry = Entry { scope: self.scope as usize, minor: self.minor, item: item() };
            self.recorder.record.borrow_mut().entries.push(entry);
        }
    }

    pub(super) fn path(self) -> String {
        self.recorder.record.borrow().scopes[self.scope as usize].path.clone()
    }

    fn id(self, name: impl Display) -> String {
        if self.scope == 0 { name.to_string() } else { format!("{}.{name}", self.path()) }
    }

    fn reason(self) -> Option<Reason> {
        self.reason.map(|reason| self.recorder.reasons.borrow()[reason as usize].clone())
    }

    /// A value that cannot be trusted rules a candidate out, and stops a recorded calculation.
    #[cold]
    fn spoil(self, message: impl FnOnce() -> String) {
        if self.is_recording() {
            self.recorder.fail(message());
        } else {
            self.recorder.verdict.set(self.recorder.verdict.get().and(Verdict::OUT_OF_RANGE));
        }
    }

    #[inline]
    fn put(self, name: &dyn Display, title: &dyn ToText, unit: Unit, value: Quantity, source: Source<'_, 's>) -> Term<'s> {
        if !value.fits(unit.dimension()) || !value.base.is_finite() {
            self.spoil(|| match value.fits(unit.dimension()) {
                true => format!("`{}` ({}) has no finite value", self.id(name), title.to_text().printed()),
                false => format!("`{}` is {}, but should be {}", self.id(name), value.dimension.describe(), unit.dimension().describe()),
            });
        }
        let quantity = Quantity { dimension: unit.dimension(), ..value };
        let origin = if self.is_recording() { self.record(name, title, unit, quantity, source) } else { Origin::Tried };
        Term { quantity, origin }
    }

    #[inline(never)]
    fn record(self, name: &dyn Display, title: &dyn ToText, unit: Unit, quantity: Quantity, source: Source<'_, 's>) -> Origin<'s> {
        let name = name.to_string();
        let (name, symbol) = name.rsplit_once(" as ").unwrap_or((&name, &name));
        let id = self.id(name);
        let Some((kind, formula, uses, key)) = self.trace(source) else {
            self.recorder.fail(format!("`{id}` has no recorded source"));
            return Origin::Tried;
        };
        let symbol = symbol_of(symbol, unit);
        let title = title.to_text();
        let scope = self.scope as usize;
        let step = Step {
            id,
            scope,
            symbol,
            title,
            kind,
            quantity,
            unit,
            formula,
            uses,
            clause: self.clause,
            reason: self.reason(),
            key,
            same_as: None,
            is_part_of_layout: false,
        };
        let mut record = self.recorder.record.borrow_mut();
        let index = record.steps.len();
        if record.step_ids.insert(step.id.clone(), index).is_some() {
            self.recorder.fail(format!("two steps have the id `{}`", step.id));
        }
        record.steps.push(step);
        record.entries.push(Entry { scope, minor: self.minor, item: Item::Step(index) });
        self.recorder.push(Node::Step(index))
    }

    /// A step's kind, formula, operands and key; None if it rests on a trial's value or on nothing.
    fn trace(self, source: Source<'_, 's>) -> Option<Trace> {
        Some(match source {
            Source::Formula(term) => {
                let formula = self.recorder.expr(term)?;
                let uses = formula.steps();
                (StepKind::Formula, Some(formula), uses, None)
            }
            Source::File(given) => (if given.stated { StepKind::Input } else { StepKind::Default }, None, vec![], Some(given.key.clone())),
            Source::Assumption => (StepKind::Default, None, vec![], None),
            Source::Table => self.clause.map(|_| (StepKind::Table, None, vec![], None))?,
            Source::Solution(terms) => {
                let mut uses: Vec<_> = terms.iter().filter_map(|&term| self.recorder.expr(term)).flat_map(|expr| expr.steps()).collect();
                uses.sort_unstable();
                uses.dedup();
                (!uses.is_empty()).then_some((StepKind::Solved, None, uses, None))?
            }
        })
    }
}

type Trace = (StepKind, Option<Expr>, Vec<usize>, Option<Key>);

/// The ids of deflections start with `delta`, and the standards write every deflection as Δ.
fn symbol_of(shorthand: &str, unit: Unit) -> String {
    match shorthand.strip_prefix("delta") {
        Some(subscript) if unit.dimension() == IN.dimension() => format!("Δ_{subscript}"),
        _ => shorthand.to_owned(),
    }
}
