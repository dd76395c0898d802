//! Trying a candidate with the code that checks it, without recording anything.

use super::{CheckKind, CheckKinds, Piece, Refusal, Sheet, SystemVerdict, Text, ToText, governing, text};
use crate::units::{Amount, Quantity, at_most};

/// How one check, or all the checks of a trial, came out.
#[derive(Clone, Copy, Debug)]
pub struct Verdict {
    /// Every binding check holds.
    pub ok: bool,
    /// Every check holds, the advisory ones too.
    pub advice_met: bool,
    /// The highest binding ratio, or that of a single check. It is infinite for a demand on no capacity.
    pub ratio: f64,
    /// The check that has that ratio.
    pub title: &'static str,
    pub kind: CheckKind,
    /// The kinds of binding check that fail.
    pub failing: CheckKinds,
    advisory: bool,
    /// A recorded check's place in the record.
    pub(super) index: Option<usize>,
}

impl Verdict {
    pub const UNTESTED: Self = Self {
        ok: true,
        advice_met: true,
        ratio: 0.0,
        title: "",
        kind: CheckKind::Strength,
        failing: CheckKinds::NONE,
        advisory: false,
        index: None,
    };
    pub(super) const OUT_OF_RANGE: Self =
        Self { ok: false, advice_met: false, ratio: f64::INFINITY, title: "Outside the method's range", ..Self::UNTESTED };

    pub(super) fn of(title: &'static str, kind: CheckKind, demand: Quantity, capacity: Quantity, advisory: bool) -> Self {
        let ratio = if (demand - capacity).base.is_nan() {
            f64::NAN
        } else if capacity.base > 0.0 {
            demand.base.abs() / capacity.base
        } else if demand.base == 0.0 {
            0.0
        } else {
            f64::INFINITY
        };
        let holds = at_most(ratio, 1.0);
        let ok = holds || advisory;
        let failing = if ok { CheckKinds::NONE } else { CheckKinds::NONE.with(kind) };
        Self { ok, advice_met: holds, ratio, title, kind, failing, advisory, index: None }
    }

    /// Both verdicts together.
    pub fn and(self, other: Self) -> Self {
        let other_governs = !other.advisory && (self.advisory || other.ratio > self.ratio);
        Self {
            ok: self.ok && other.ok,
            advice_met: self.advice_met && other.advice_met,
            failing: self.failing.union(other.failing),
            ..if other_governs { other } else { self }
        }
    }

    /// True for an advisory check that does not hold.
    pub fn is_unmet_advice(self) -> bool {
        self.ok && !self.advice_met
    }
}

/// The governing check, for a table of candidates: "Flexure, 1.08".
impl ToText for Verdict {
    fn append_to(&self, text: &mut Text) {
        self.title.append_to(text);
        if self.ratio.is_finite() {
            text!(", ", Piece::Ratio(self.ratio)).append_to(text);
        }
    }
}

/// An advisory check that does not hold.
pub struct UnmetAdvice {
    pub place: String,
    pub demand: Amount,
    pub capacity: Amount,
}

impl<'s> Sheet<'s> {
    /// Runs `attempt` with recording off, and tells how its checks came out. A trial inside it does not count towards it.
    /// Terms that it returns keep their values, and may go into other trials but not into the record.
    pub fn trial<T>(self, attempt: impl FnOnce(Self) -> T) -> (T, Verdict) {
        let was_trying = self.recorder.trying.replace(true);
        let outer = self.recorder.verdict.replace(Verdict::UNTESTED);
        let outer_waived = self.recorder.waived.replace(self.waived);
        let mut inner = self;
        inner.waived = CheckKinds::NONE;
        let result = attempt(inner);
        self.recorder.waived.set(outer_waived);
        self.recorder.trying.set(was_trying);
        (result, self.recorder.verdict.replace(outer))
    }

    /// The trials that are run through this sheet do not count checks of `kind`. The trials inside them still do.
    pub fn waiving(mut self, kind: CheckKind) -> Self {
        self.waived = self.waived.with(kind);
        self
    }

    /// How this sheet's system stands, by what has been recorded so far.
    pub fn system_verdict(self) -> SystemVerdict {
        let record = self.recorder.record.borrow();
        record.scopes[self.scope as usize].part.as_ref().map_or(SystemVerdict::Passes, |part| record.verdict_of(part))
    }

    /// True if every binding check recorded so far in this sheet's system holds.
    pub fn holds(self) -> bool {
        self.system_verdict() != SystemVerdict::Fails
    }

    /// Of the advisory checks of this `kind` in this sheet's system, the one that misses by most.
    pub fn worst_unmet_advice(self, kind: CheckKind) -> Option<UnmetAdvice> {
        let record = self.recorder.record.borrow();
        let unmet = record
            .checks_of(record.scopes[self.scope as usize].part.as_ref()?)
            .filter(|check| check.kind == kind && check.advisory && !check.ok);
        governing(unmet, |check| check.severity()).map(|check| UnmetAdvice {
            place: record.scopes[check.scope].label.clone(),
            demand: record.steps[check.demand].amount(),
            capacity: record.steps[check.capacity].amount(),
        })
    }

    /// Ends a trial early, with `?`, once a binding check has failed. A recorded calculation always goes on.
    /// Refusals must come before it, or a search would take a candidate that cannot be recorded.
    pub fn unless_ruled_out(self) -> Result<(), Refusal> {
        if self.is_recording() || self.recorder.verdict.get().ok { Ok(()) } else { Err(Refusal::default()) }
    }

    /// The first of `candidates` that passes, or else the last that was not refused, with whether it passed. None if there are none.
    pub fn first_passing<C: Copy, T>(
        self,
        candidates: impl IntoIterator<Item = C>,
        attempt: impl Fn(Self, C) -> Result<T, Refusal>,
    ) -> Option<(C, bool)> {
        let mut last = None;
        for candidate in candidates {
            match self.trial(|sheet| attempt(sheet, candidate)) {
                (Ok(_), verdict) if verdict.ok => return Some((candidate, true)),
                (Err(refusal), _) if !refusal.cause.is_empty() && last.is_some() => {}
                _ => last = Some((candidate, false)),
            }
        }
        last
    }

    /// Runs `work` so that it is recorded as usual, but its checks count towards no trial.
    pub fn outside_the_search<T>(self, work: impl FnOnce(Self) -> T) -> T {
        if self.is_recording() { work(self) } else { self.trial(work).0 }
    }

    pub fn passes<T>(self, attempt: impl FnOnce(Self) -> T) -> bool {
        self.trial(attempt).1.ok
    }
}
