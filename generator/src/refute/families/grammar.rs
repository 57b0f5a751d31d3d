//! The families of closures. A closure's family follows from its code and the families of its
//! variables, so the productions are the transitions of a deterministic tree automaton.

use std::rc::Rc;

use foldhash::HashMap;
use foldhash::fast::FixedState;
use indexmap::{IndexMap, IndexSet};
use solvcert_format::{TermId, Turn};

use crate::budget::deeper;
use crate::rewrite::{Node, Store};

/// A family, or [`ANY`].
pub(super) type Class = u32;
pub(super) const ANY: Class = 0;

/// A code with a class for each of its variables.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Shape {
    pub(super) code: TermId,
    pub(super) classes: Vec<Class>,
}

pub(super) struct Grammar {
    /// Closures are in one family if their trees of codes agree down to this depth.
    depth: u32,
    /// The tree of each class but `ANY`, in which a node that is cut has no classes.
    trees: IndexSet<Shape, FixedState>,
    cuts: HashMap<(Class, u32), Class>,
    pub(super) productions: IndexMap<Shape, Class, FixedState>,
    variables: HashMap<TermId, Rc<[u32]>>,
    /// Classes that have been merged into others.
    merged: HashMap<Class, Class>,
    /// The steps that have not been paid for.
    pub(super) work: u64,
}

impl Grammar {
    pub(super) fn new(depth: u32) -> Self {
        let (trees, cuts, productions, variables, merged) = Default::default();
        Self { depth, trees, cuts, productions, variables, merged, work: 0 }
    }

    /// A grammar with no productions yet, whose classes are these with two of them made one.
    pub(super) fn merging(&self, [kept, gone]: [Class; 2]) -> Self {
        let mut merged = self.merged.clone();
        merged.values_mut().filter(|class| **class == gone).for_each(|class| *class = kept);
        merged.insert(gone, kept);
        let (trees, work) = (self.trees.clone(), 8 * self.trees.len() as u64);
        Self { trees, merged, work, ..Self::new(self.depth) }
    }

    /// The loose indices of a code, in order.
    pub(super) fn variables(&mut self, store: &Store, code: TermId) -> Rc<[u32]> {
        if let Some(known) = self.variables.get(&code) {
            return known.clone();
        }
        let node = store.get(code);
        let mut found = if let Node::Bound(index) = node { vec![index] } else { Vec::new() };
        for turn in [Turn::Left, Turn::Right] {
            if let Some(child) = node.child(turn).filter(|_| store.loose(code) > 0) {
                let below = deeper(|| self.variables(store, child));
                found.extend(
                    below.iter().filter_map(|index| index.checked_sub(store.binders(node, turn))),
                );
            }
        }
        found.sort_unstable();
        found.dedup();
        self.work += 8 + found.len() as u64;
        self.variables.entry(code).or_insert(found.into()).clone()
    }

    /// The number of the production for a shape, which is added if it is new.
    pub(super) fn production(&mut self, shape: Shape) -> usize {
        self.work += 8;
        self.productions.get_index_of(&shape).unwrap_or_else(|| {
            let class = self.class(shape.clone(), self.depth);
            self.productions.insert_full(shape, *self.merged.get(&class).unwrap_or(&class)).0
        })
    }

    pub(super) fn shape(&self, production: usize) -> &Shape {
        self.productions.get_index(production).expect("the production exists").0
    }

    /// The class of a tree that is cut at this depth.
    fn class(&mut self, mut tree: Shape, depth: u32) -> Class {
        self.work += 32;
        match depth.checked_sub(1) {
            Some(depth) => {
                tree.classes.iter_mut().for_each(|class| *class = self.cut(*class, depth))
            }
            None => tree.classes.clear(),
        }
        self.trees.insert_full(tree).0 as Class + 1
    }

    fn cut(&mut self, class: Class, depth: u32) -> Class {
        if class == ANY {
            return ANY;
        }
        self.cuts.get(&(class, depth)).copied().unwrap_or_else(|| {
            let cut = self.class(self.trees[class as usize - 1].clone(), depth);
            self.cuts.insert((class, depth), cut);
            cut
        })
    }
}
