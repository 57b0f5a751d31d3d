//! Terms as plain trees with de Bruijn indices, and the nine rules one step at a time.

use std::collections::HashSet;
use std::rc::Rc;

use solvcert_format::{self as format, PatternId, Term, TermId, Terms};

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Pattern {
    Var,
    Pair(Rc<Pattern>, Rc<Pattern>),
}

impl Pattern {
    pub fn width(&self) -> usize {
        match self {
            Self::Var => 1,
            Self::Pair(left, right) => left.width() + right.width(),
        }
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Tree {
    Var(usize),
    Lam(Pattern, Rc<Tree>),
    App(Rc<Tree>, Rc<Tree>),
    Pair(Rc<Tree>, Rc<Tree>),
    Match(Rc<Tree>, Pattern, Rc<Tree>),
    Fail,
}

use Tree::{App, Fail, Lam, Match, Pair, Var};

/// The nodes that may still be visited. Whatever takes it gives `None` once it has run out.
pub struct Fuel(pub usize);

/// Where a step may be taken.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Positions {
    Strict,
    All,
}

impl Tree {
    /// The `t` of `L[t]`, and the number of variables that `L` binds.
    fn core(&self) -> (&Self, usize) {
        let Match(body, pattern, _) = self else { return (self, 0) };
        let (core, bound) = body.core();
        (core, bound + pattern.width())
    }

    /// `L[core]`, for `L[t]`.
    fn with_core(&self, core: Self) -> Self {
        match self {
            Match(body, p, value) => Match(body.with_core(core).into(), p.clone(), value.clone()),
            _ => core,
        }
    }
}

impl Fuel {
    pub fn spend(&mut self) -> Option<()> {
        self.0.checked_sub(1).map(|left| self.0 = left)
    }

    pub fn tree(&mut self, terms: &Terms, id: TermId) -> Option<Tree> {
        self.spend()?;
        Some(match terms[id] {
            Term::Var(index) => Var(index as usize),
            Term::Lam(p, t) => Lam(self.pattern(terms, p)?, self.tree(terms, t)?.into()),
            Term::App(t, u) => App(self.tree(terms, t)?.into(), self.tree(terms, u)?.into()),
            Term::Pair(t, u) => Pair(self.tree(terms, t)?.into(), self.tree(terms, u)?.into()),
            Term::Match(t, p, u) => {
                let pattern = self.pattern(terms, p)?;
                Match(self.tree(terms, t)?.into(), pattern, self.tree(terms, u)?.into())
            }
            Term::Fail => Fail,
        })
    }

    fn pattern(&mut self, terms: &Terms, id: PatternId) -> Option<Pattern> {
        self.spend()?;
        let format::Pattern::Pair(p, q) = terms[id] else { return Some(Pattern::Var) };
        Some(Pattern::Pair(self.pattern(terms, p)?.into(), self.pattern(terms, q)?.into()))
    }

    /// Replaces each index from `cutoff` on. `new` gets it, and the cutoff where it stands.
    fn map(&mut self, tree: &Tree, cutoff: usize, new: Replacement) -> Option<Tree> {
        self.spend()?;
        let mut under = |bound, child: &Tree| self.map(child, cutoff + bound, new).map(Rc::new);
        Some(match tree {
            Var(index) if *index >= cutoff => new(self, *index, cutoff)?,
            Var(_) | Fail => tree.clone(),
            Lam(p, t) => Lam(p.clone(), under(p.width(), t)?),
            App(t, u) => App(under(0, t)?, under(0, u)?),
            Pair(t, u) => Pair(under(0, t)?, under(0, u)?),
            Match(t, p, u) => Match(under(p.width(), t)?, p.clone(), under(0, u)?),
        })
    }

    fn shift(&mut self, tree: &Tree, by: usize, cutoff: usize) -> Option<Tree> {
        self.map(tree, cutoff, &|_, index, _| Some(Var(index + by)))
    }

    /// The contractum, or `Some(None)` if the term is no redex.
    fn contract(&mut self, tree: &Tree) -> Option<Option<Tree>> {
        Some(Some(match tree {
            Lam(_, inner) | App(inner, _) | Match(inner, ..) if **inner == Fail => Fail,
            App(function, argument) => match function.core() {
                (Lam(p, t), bound) => {
                    let argument = self.shift(argument, bound, 0)?.into();
                    function.with_core(Match(t.clone(), p.clone(), argument))
                }
                (Pair(..), _) => Fail,
                _ => return Some(None),
            },
            Match(body, Pattern::Var, value) => self.map(body, 0, &|fuel, index, depth| {
                if index == depth { fuel.shift(value, depth, 0) } else { Some(Var(index - 1)) }
            })?,
            Match(body, whole @ Pattern::Pair(p, q), value) => match value.core() {
                (Pair(u, v), bound) => {
                    let body = self.shift(body, bound, whole.width())?.into();
                    let first = Match(body, (**p).clone(), self.shift(u, q.width(), 0)?.into());
                    value.with_core(Match(first.into(), (**q).clone(), v.clone()))
                }
                (Lam(..), _) | (Fail, 0) => Fail,
                _ => return Some(None),
            },
            _ => return Some(None),
        }))
    }

    /// The term after its leftmost outermost step, or `Some(None)` if it has none.
    pub fn step(&mut self, tree: &Tree, at: Positions) -> Option<Option<Tree>> {
        self.spend()?;
        if let next @ Some(_) = self.contract(tree)? {
            return Some(next);
        }
        let children = match (tree, at) {
            (Lam(_, t), _) | (App(t, _), Positions::Strict) => vec![t],
            (Match(t, _, u), _) | (App(t, u) | Pair(t, u), Positions::All) => vec![t, u],
            _ => Vec::new(),
        };
        for (side, child) in children.into_iter().enumerate() {
            let Some(next) = self.step(child, at)? else { continue };
            let mut whole = tree.clone();
            match (&mut whole, side) {
                (Lam(_, old) | App(old, _) | Pair(old, _) | Match(old, ..), 0)
                | (App(_, old) | Pair(_, old) | Match(.., old), _) => *old = next.into(),
                _ => unreachable!("a leaf has no child"),
            }
            return Some(Some(whole));
        }
        Some(None)
    }

    /// Takes steps until there is none, or `is_end`. `Some(None)` says that they go round in a cycle.
    pub fn reduce(
        &mut self,
        tree: &Tree,
        at: Positions,
        is_end: fn(&Tree) -> bool,
    ) -> Option<Option<Tree>> {
        let (mut tree, mut seen) = (tree.clone(), HashSet::new());
        while !is_end(&tree)
            && let Some(next) = self.step(&tree, at)?
        {
            // The copy pays for the hashing.
            if !seen.insert(self.shift(&tree, 0, 0)?) {
                return Some(None);
            }
            tree = next;
        }
        Some(Some(tree))
    }

    /// The canonical form of a term, or `Some(None)` if it has none, and so no type.
    pub fn canonical(&mut self, tree: &Tree) -> Option<Option<Tree>> {
        Some(self.reduce(tree, Positions::Strict, |_| false)?.filter(|end| *end != Fail))
    }
}

type Replacement<'r> = &'r dyn Fn(&mut Fuel, usize, usize) -> Option<Tree>;
