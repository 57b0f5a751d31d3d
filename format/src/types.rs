//! Types of system P, and typing derivations.

use std::ops::Index;

use serde::{Deserialize, Serialize};

use crate::{Name, Subject, table_id};

table_id! {
    /// An entry of a [`Types`] table: a type or a multiset of types.
    TypeId
}

/// A type or a multiset type.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Type {
    /// A type constant.
    Atom(Name),
    /// `A->s`, of a multiset and a type.
    Arrow(TypeId, TypeId),
    /// `A*B`, of two multisets.
    Product(TypeId, TypeId),
    /// `[s,t]`, of types in any order.
    Multiset(Vec<TypeId>),
}

/// A table of types, each referring only to earlier ones. Equal types may appear more than once.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Types(pub Vec<Type>);

impl Types {
    /// Appends a type or a multiset.
    #[inline]
    pub fn push(&mut self, entry: Type) -> TypeId {
        self.0.push(entry);
        TypeId::at(self.0.len() - 1)
    }
}

impl Index<TypeId> for Types {
    type Output = Type;
    #[inline]
    fn index(&self, id: TypeId) -> &Type {
        &self.0[id.index()]
    }
}

/// A rule of system P for terms. The premise about a pattern is determined, so it is not written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum TypingRule {
    /// A variable; no premise.
    Ax,
    /// An abstraction; the premise is its body.
    Abs,
    /// An application; the premises are the function, then the argument.
    App,
    /// A pair; the premises are its components.
    Pair,
    /// A matching; the premises are **the argument, then the body**.
    Sub,
    /// A multiset; one premise for each element, in the order of the entry that the step cites.
    Many,
}

impl TypingRule {
    /// Every rule.
    pub const ALL: [Self; 6] = [Self::Ax, Self::Abs, Self::App, Self::Pair, Self::Sub, Self::Many];

    /// The name of the rule in the paper.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ax => "ax",
            Self::Abs => "abs",
            Self::App => "app",
            Self::Pair => "pair",
            Self::Sub => "sub",
            Self::Many => "many",
        }
    }
}

/// One rule of a derivation, with the type or multiset that it concludes.
///
/// A derivation lists its steps in preorder: each step, then the derivations of its premises.
/// Subjects and environments follow from the term, so they are not stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TypingStep {
    /// The rule.
    pub rule: TypingRule,
    /// The type that it concludes, or for `many` the multiset.
    pub ty: TypeId,
}

/// A derivation of `Γ ⊢ t : μ` on its own.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Typing {
    /// The term `t`.
    pub subject: Subject,
    /// The types that the other fields cite.
    pub types: Types,
    /// `Γ`: a multiset for each free variable of the subject.
    pub environment: Vec<TypeId>,
    /// The derivation, whose first step concludes `μ`.
    pub derivation: Vec<TypingStep>,
}
