//! Terms and patterns, as tables whose entries refer only backwards.

use std::ops::Index;

use serde::{Deserialize, Serialize};

use crate::{Name, table_id};

table_id! {
    /// An entry of [`Terms::nodes`].
    TermId
}
table_id! {
    /// An entry of [`Terms::patterns`].
    PatternId
}

/// A pattern. It binds one variable for each leaf, and the leftmost leaf is index 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Pattern {
    /// A variable. The name is a hint for printing and has no meaning.
    Var(Option<Name>),
    /// `<p, q>`
    Pair(PatternId, PatternId),
}

/// One node of a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Term {
    /// A de Bruijn index, from 0. Indices past the enclosing binders are free variables.
    Var(u32),
    /// `\p.t`
    Lam(PatternId, TermId),
    /// `t u`
    App(TermId, TermId),
    /// `<t, u>`
    Pair(TermId, TermId),
    /// `t[p/u]`, where `p` binds in `t` alone.
    Match(TermId, PatternId, TermId),
    /// `fail`
    Fail,
}

/// A table of terms and of their patterns.
///
/// Entries may be shared, so a small table can denote an astronomically large tree: never walk one
/// as a tree without a bound.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Terms {
    /// The patterns, each referring only to earlier ones.
    pub patterns: Vec<Pattern>,
    /// The terms, each referring only to earlier ones.
    pub nodes: Vec<Term>,
}

impl Terms {
    /// Appends a term.
    #[inline]
    pub fn push(&mut self, term: Term) -> TermId {
        self.nodes.push(term);
        TermId::at(self.nodes.len() - 1)
    }

    /// Appends a pattern.
    #[inline]
    pub fn push_pattern(&mut self, pattern: Pattern) -> PatternId {
        self.patterns.push(pattern);
        PatternId::at(self.patterns.len() - 1)
    }
}

impl Index<TermId> for Terms {
    type Output = Term;
    #[inline]
    fn index(&self, id: TermId) -> &Term {
        &self.nodes[id.index()]
    }
}

impl Index<PatternId> for Terms {
    type Output = Pattern;
    #[inline]
    fn index(&self, id: PatternId) -> &Pattern {
        &self.patterns[id.index()]
    }
}

/// A term with the names of its free variables: what a claim is about.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Subject {
    /// The table that holds the term. In a certificate it also holds the terms of the evidence.
    pub terms: Terms,
    /// The term.
    pub root: TermId,
    /// The free variables in increasing byte order. Under `d` binders, index `d + i` is `free[i]`.
    pub free: Vec<Name>,
}
