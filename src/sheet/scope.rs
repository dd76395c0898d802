//! Where in the calculation a sheet writes: a part, a member of it, and places inside those.

use std::fmt::Display;

use super::{Member, MemberKind, Part, Sheet};

/// A place in the calculation, such as `steel.girder`. A place that is entered twice is two scopes.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    /// The start of its steps' ids.
    pub path: String,
    /// The place in words, without the system's name: "x frame, support 2".
    pub label: String,
    /// None only for the outermost scope.
    pub part: Option<Part>,
    /// The outermost member that it lies in.
    pub member: Option<Member>,
    /// What the label says after the member's name: "support 2".
    pub place_in_member: String,
    pub(super) parent: usize,
}

impl Scope {
    pub fn is_in(&self, part: &Part) -> bool {
        self.part.as_ref() == Some(part)
    }

    pub fn is_of(&self, kind: MemberKind) -> bool {
        self.member.as_ref().is_some_and(|member| member.kind == kind)
    }

    /// What its checks are listed under: its member, or else its own label.
    pub fn subject(&self) -> &str {
        self.member.as_ref().map_or(&self.label, |member| &member.name)
    }

    fn inner(&self, name: &dyn Display, label: &str) -> Self {
        let then_label =
            |outer: &str| if outer.is_empty() || label.is_empty() { format!("{outer}{label}") } else { format!("{outer}, {label}") };
        Self {
            path: if self.path.is_empty() { name.to_string() } else { format!("{}.{name}", self.path) },
            label: then_label(&self.label),
            place_in_member: if self.member.is_some() { then_label(&self.place_in_member) } else { String::new() },
            ..self.clone()
        }
    }
}

impl Sheet<'_> {
    /// Starts a part of the calculation.
    pub fn part(self, part: Part) -> Self {
        self.reset().enter(|outer| Scope { part: Some(part.clone()), ..outer.inner(&part.id(), part.label()) })
    }

    /// The one member of this kind.
    pub fn member(self, kind: MemberKind) -> Self {
        self.named_member(kind, kind.id(), kind)
    }

    /// One of several members of a kind. `name` goes into its ids, and `label` says it in words.
    pub fn named_member(self, kind: MemberKind, name: impl Display, label: impl Display) -> Self {
        self.reset().enter(|outer| {
            let mut scope = outer.inner(&name, &label.to_string());
            scope.member.get_or_insert(Member { kind, name: scope.label.clone() });
            scope
        })
    }

    /// The place `name` inside this one. `label` says it in words, in lower case; it may be empty.
    pub fn scope(self, name: impl Display, label: impl Display) -> Self {
        self.reset().enter(|outer| outer.inner(&name, &label.to_string()))
    }

    /// The same place as a scope of its own, so that a standard report can print or leave out just what is written through it.
    pub fn separately(self) -> Self {
        self.enter(Scope::clone)
    }

    /// The same ids, printed in another `part` of the report.
    pub fn printed_with(self, part: Part) -> Self {
        self.enter(|outer| Scope { path: outer.path.clone(), part: Some(part), ..Scope::default() })
    }

    /// A trial makes no scopes.
    #[inline]
    fn enter(mut self, inner: impl FnOnce(&Scope) -> Scope) -> Self {
        if self.is_recording() {
            let parent = self.scope as usize;
            let scopes = &mut self.recorder.record.borrow_mut().scopes;
            let scope = Scope { parent, ..inner(&scopes[parent]) };
            self.scope = scopes.len() as u32;
            scopes.push(scope);
        }
        self
    }
}
