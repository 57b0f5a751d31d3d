//! Well-formedness: every reference to a table finds an entry of the right kind.
//!
//! After this check a table can be indexed without fear, and it has no cycle. References to goals,
//! productions and facts are part of a refutation's argument, so the kernel checks those.

use std::collections::HashSet;

use crate::v2::{self, Action, Ending, Inference, Refutation};
use crate::v3::{Reason, Spec, SpecId, Specification};
use crate::{
    Certificate, Evidence, Instance, Member, Name, Pattern, Proof, Solution, Subject, Term, TermId,
    Terms, Type, TypeId, Types, Typing, TypingRule, TypingStep,
};

/// A table or a reference to one is ill-formed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Malformed {
    /// An entry refers to itself, to a later entry or to none.
    #[error("{table} {entry} refers to an entry that does not come before it")]
    Forward {
        /// `pattern`, `term`, `type` or `specification`.
        table: &'static str,
        /// The position of the entry.
        entry: usize,
    },
    /// The subject or the evidence cites a term past the end of the table.
    #[error("term {} is cited but not in the table", .0.0)]
    NoTerm(TermId),
    /// A type stands where a multiset must, or the reverse, or the entry is missing.
    #[error("expected {expected} as entry {} of the type table", .entry.0)]
    Kind {
        /// The entry cited.
        entry: TypeId,
        /// `a type` or `a multiset`.
        expected: &'static str,
    },
    /// The free variables are repeated or out of order.
    #[error("expected the free variables in increasing order, found {0} out of place")]
    FreeOrder(Name),
    /// A free variable has a name that would be read as something else.
    #[error("a free variable is called {0}, which the notation reads as a combinator")]
    FreePredefined(Name),
    /// A free variable has a name that the notation takes for another.
    #[error("a free variable is called {0}, which the notation reads as another name")]
    FreeMisread(Name),
    /// A type constant has the name that the notation reads as a product.
    #[error("a type constant is called o, which the notation reads as []*[]")]
    AtomO,
    /// A certificate of version 1 uses a later rule.
    #[error("the refutation uses a rule of version 2, but has no opening trace")]
    Version,
    /// A proof by specification has no opening trace.
    #[error("a proof by specification needs an opening trace")]
    NoOpening,
    /// A specification or a definition is cited past the end of its table.
    #[error("{what} {number} is cited but not in the table")]
    NoSpec {
        /// `specification` or `definition`.
        what: &'static str,
        /// The number cited.
        number: u32,
    },
    /// Two variables of an environment, or two definitions, have one name.
    #[error("expected distinct names, found {0} twice")]
    Repeated(Name),
    /// An environment does not begin with the subject's free variables.
    #[error(
        "expected the subject's free variables first in the environment, found no {0} in its place"
    )]
    NotGiven(Name),
}

pub(crate) type Checked = Result<(), Malformed>;

fn backwards(holds: bool, table: &'static str, entry: usize) -> Checked {
    if holds { Ok(()) } else { Err(Malformed::Forward { table, entry }) }
}

/// Whether the notation skips a character or takes it for another, as it takes the ohm sign for `Ω`.
/// The list is part of the format, so that no change to the notation makes a certificate invalid.
fn is_misread(character: char) -> bool {
    matches!(
        u32::from(character),
        0x19B | 0x2B9 | 0x2BC | 0x115F | 0x1160 | 0x2080..=0x2089 | 0x210E | 0x2126 | 0x3164
            | 0xFF01..=0xFF5E | 0xFFA0 | 0x1D400..=0x1D7FF
    )
}

/// Checks that the notation reads each name of a free variable as that variable.
pub(crate) fn readable<'n>(mut names: impl Iterator<Item = &'n Name> + Clone) -> Checked {
    if let Some(name) = names.clone().find(|name| name.is_predefined()) {
        return Err(Malformed::FreePredefined(name.clone()));
    }
    let misread = names.find(|name| name.as_str().contains(is_misread));
    misread.map_or(Ok(()), |name| Err(Malformed::FreeMisread(name.clone())))
}

pub(crate) fn distinct<'n>(mut names: impl Iterator<Item = &'n Name>) -> Checked {
    let mut seen = HashSet::new();
    names.find(|&name| !seen.insert(name)).map_or(Ok(()), |it| Err(Malformed::Repeated(it.clone())))
}

impl Terms {
    fn validate(&self) -> Checked {
        for (entry, pattern) in self.patterns.iter().enumerate() {
            if let Pattern::Pair(left, right) = *pattern {
                backwards(left.max(right).index() < entry, "pattern", entry)?;
            }
        }
        let patterns = self.patterns.len();
        self.nodes.iter().enumerate().try_for_each(|(entry, term)| {
            let holds = match *term {
                Term::Var(_) | Term::Fail => true,
                Term::Lam(pattern, body) => pattern.index() < patterns && body.index() < entry,
                Term::App(left, right) | Term::Pair(left, right) => left.max(right).index() < entry,
                Term::Match(body, pattern, argument) => {
                    pattern.index() < patterns && body.max(argument).index() < entry
                }
            };
            backwards(holds, "term", entry)
        })
    }

    /// Checks that a term is in the table.
    pub fn has(&self, term: TermId) -> Checked {
        if term.index() < self.nodes.len() { Ok(()) } else { Err(Malformed::NoTerm(term)) }
    }

    fn has_members(&self, members: &[Member]) -> Checked {
        members.iter().try_for_each(|member| match *member {
            Member::Term(term) => self.has(term),
            Member::Produce(_) => Ok(()),
        })
    }

    fn has_action(&self, action: &Action) -> Checked {
        match action {
            Action::Raise { to, by } => self.has(*to).and(self.has_instance(by)),
            Action::Follow(trace) => self.has(trace.result),
            Action::Call(instance) => self.has_instance(instance),
            Action::Reduce(_) | Action::Eta | Action::Enter | Action::Rewrite { .. } => Ok(()),
        }
    }

    fn has_instance(&self, instance: &Instance) -> Checked {
        self.has_members(&instance.members)
    }
}

/// A well-formed table of types, which tells the multisets among its entries.
pub(crate) struct Kinds<'t>(&'t [Type]);

impl<'t> Kinds<'t> {
    pub(crate) fn of(types: &'t Types) -> Result<Self, Malformed> {
        let kinds = Self(&types.0);
        for (entry, ty) in types.0.iter().enumerate() {
            let child = |child: TypeId, multiset| {
                backwards(child.index() < entry, "type", entry)?;
                kinds.has(child, multiset)
            };
            match ty {
                Type::Atom(name) if name.as_str() == "o" => return Err(Malformed::AtomO),
                Type::Atom(_) => {}
                Type::Arrow(domain, range) => {
                    child(*domain, true).and_then(|()| child(*range, false))?
                }
                Type::Product(left, right) => {
                    child(*left, true).and_then(|()| child(*right, true))?
                }
                Type::Multiset(elements) => elements.iter().try_for_each(|&ty| child(ty, false))?,
            }
        }
        Ok(kinds)
    }

    #[inline]
    pub(crate) fn has(&self, entry: TypeId, multiset: bool) -> Checked {
        if self.0.get(entry.index()).is_some_and(|ty| matches!(ty, Type::Multiset(_)) == multiset) {
            return Ok(());
        }
        Err(Malformed::Kind { entry, expected: if multiset { "a multiset" } else { "a type" } })
    }

    pub(crate) fn has_derivation(&self, derivation: &[TypingStep]) -> Checked {
        derivation.iter().try_for_each(|step| self.has(step.ty, step.rule == TypingRule::Many))
    }
}

impl Subject {
    /// Checks that the table is well formed and that the free variables print unambiguously.
    pub fn validate(&self) -> Checked {
        self.terms.validate()?;
        if let Some(pair) = self.free.windows(2).find(|pair| pair[0] >= pair[1]) {
            return Err(Malformed::FreeOrder(pair[1].clone()));
        }
        readable(self.free.iter())?;
        self.terms.has(self.root)
    }
}

impl Typing {
    /// Checks that the tables, and every reference to them, are well formed.
    pub fn validate(&self) -> Checked {
        self.subject.validate()?;
        let kinds = Kinds::of(&self.types)?;
        self.environment.iter().try_for_each(|&multiset| kinds.has(multiset, true))?;
        kinds.has_derivation(&self.derivation)
    }
}

impl Solution {
    fn validate(&self, terms: &Terms) -> Checked {
        let kinds = Kinds::of(&self.types)?;
        kinds.has_derivation(&self.typing)?;
        for witness in self.bindings.iter().chain(&self.arguments) {
            terms.has(witness.term)?;
            kinds.has_derivation(&witness.derivation)?;
        }
        terms.has(self.context)
    }
}

impl Refutation {
    pub(crate) fn validate(&self, terms: &Terms) -> Checked {
        self.productions.iter().try_for_each(|production| terms.has(production.schema.term))?;
        for goal in &self.goals {
            terms.has(goal.schema.term)?;
            goal.ending.instances().iter().try_for_each(|cited| terms.has_instance(cited))?;
            if let Ending::Return(members) = &goal.ending {
                terms.has_members(members)?;
            }
        }
        self.edits().try_for_each(|edit| terms.has_action(&edit.action))?;
        self.inferences.iter().try_for_each(|inference| match inference {
            Inference::Touch { common, .. } | Inference::Differ { common, .. } => {
                terms.has(*common)
            }
            Inference::Next(instance) => terms.has_instance(instance),
            _ => Ok(()),
        })?;
        terms.has_instance(&self.close)
    }
}

impl Specification {
    pub(crate) fn validate(&self, terms: &Terms) -> Checked {
        let exists = |what, number: u32, count: usize| {
            ((number as usize) < count).then_some(()).ok_or(Malformed::NoSpec { what, number })
        };
        let has = |spec: &SpecId| exists("specification", spec.0, self.specs.len());
        for (entry, &spec) in self.specs.iter().enumerate() {
            backwards(spec.children().all(|it| it.index() < entry), "specification", entry)?;
            if let Spec::Named(number) = spec {
                exists("definition", number, self.definitions.len())?;
            }
        }
        distinct(self.definitions.iter().map(|(name, _)| name))?;
        self.definitions.iter().try_for_each(|(_, spec)| has(spec))?;
        for lemma in &self.lemmas {
            terms.has(lemma.term)?;
            lemma.unknowns.iter().chain([&lemma.spec]).try_for_each(has)?;
            lemma.reasons.iter().try_for_each(|reason| match reason {
                Reason::Edit(edit) => terms.has_action(&edit.action),
                Reason::Supply(term) => terms.has(*term),
                Reason::Cite(_, values) => values.iter().try_for_each(|&value| terms.has(value)),
                Reason::Let(spec, _) | Reason::Instantiate(spec) => has(spec),
                _ => Ok(()),
            })?;
        }
        Ok(())
    }
}

impl Certificate {
    /// Checks that the tables, and every reference to them, are well formed.
    ///
    /// Decoding does this, and so does the kernel. Code that indexes the tables of a certificate
    /// built in any other way must do it first.
    pub fn validate(&self) -> Checked {
        self.subject.validate()?;
        match &self.evidence {
            Evidence::Solvable(solution) => solution.validate(&self.subject.terms),
            Evidence::Unsolvable(refutation) => {
                Refutation::from(refutation.clone()).validate(&self.subject.terms)
            }
        }
    }
}

impl Proof {
    /// Like [`Certificate::validate`].
    pub fn validate(&self) -> Checked {
        self.subject.validate()?;
        self.subject.terms.has(self.reduct())?;
        match &self.evidence {
            v2::Evidence::Solvable(solution) => solution.validate(&self.subject.terms),
            v2::Evidence::Unsolvable(it) if self.opening.is_none() && it.needs_version_2() => {
                Err(Malformed::Version)
            }
            v2::Evidence::Unsolvable(refutation) => refutation.validate(&self.subject.terms),
            v2::Evidence::Specified(..) if self.opening.is_none() => Err(Malformed::NoOpening),
            v2::Evidence::Specified(_, proof) => proof.validate(&self.subject.terms),
        }
    }
}
