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

/// What a family records of its members.
#[derive(Clone, Copy, Debug)]
pub(super) enum Sorting {
    /// The tree of codes, down to this depth.
    Depth(u32),
    /// The tree of codes, where a branch stops at the code that occurs on it more than this often.
    Repeats(u32),
    /// The codes down to a depth, and the set of those below.
    Contents(u32),
}

impl Sorting {
    pub(super) fn all() -> Vec<Self> {
        use Sorting::*;
        vec![
            Depth(0),
            Depth(1),
            Repeats(1),
            Depth(2),
            Contents(0),
            Depth(3),
            Contents(1),
            Repeats(2),
            Depth(4),
            Contents(2),
            Depth(6),
            Repeats(3),
        ]
    }
}

/// A code with a class for each of its variables.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Shape {
    pub(super) code: TermId,
    pub(super) classes: Vec<Class>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Outline {
    code: Option<TermId>,
    /// Empty where the tree is cut.
    below: Vec<Class>,
    contents: Vec<TermId>,
}

pub(super) struct Grammar {
    sorting: Sorting,
    outlines: IndexSet<Outline, FixedState>,
    cuts: HashMap<(Class, Option<TermId>, u32), Class>,
    pub(super) productions: IndexMap<Shape, Class, FixedState>,
    variables: HashMap<TermId, Rc<[u32]>>,
    pub(super) work: u64,
}

impl Grammar {
    pub(super) fn new(sorting: Sorting) -> Self {
        let outlines =
            [Outline { code: None, below: Vec::new(), contents: Vec::new() }].into_iter().collect();
        let (cuts, productions, variables) = Default::default();
        Self { sorting, outlines, cuts, productions, variables, work: 0 }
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
            let (along, height) = match self.sorting {
                Sorting::Depth(depth) | Sorting::Contents(depth) => (None, depth),
                Sorting::Repeats(times) => (Some(shape.code), times),
            };
            let whole = self.class(Outline {
                code: Some(shape.code),
                below: shape.classes.clone(),
                contents: Vec::new(),
            });
            let class = self.cut(whole, along, height);
            self.productions.insert_full(shape, class).0
        })
    }

    fn class(&mut self, outline: Outline) -> Class {
        self.work += 16;
        self.outlines.insert_full(outline).0 as Class
    }

    fn contents(&self, class: Class, found: &mut Vec<TermId>) {
        let outline = &self.outlines[class as usize];
        found.extend(&outline.contents);
        for &below in &outline.below {
            found.extend(self.outlines[below as usize].code);
            self.contents(below, found);
        }
    }

    /// Cuts each branch after `height` nodes, counting only those with the code `along` if given.
    fn cut(&mut self, class: Class, along: Option<TermId>, height: u32) -> Class {
        if let Some(&known) = self.cuts.get(&(class, along, height)) {
            return known;
        }
        let mut outline = self.outlines[class as usize].clone();
        match height.checked_sub(u32::from(along.is_none() || along == outline.code)) {
            Some(height) => outline
                .below
                .iter_mut()
                .for_each(|below| *below = deeper(|| self.cut(*below, along, height))),
            None => {
                if let Sorting::Contents(_) = self.sorting {
                    self.contents(class, &mut outline.contents);
                    outline.contents.sort_unstable();
                    outline.contents.dedup();
                }
                outline.below.clear();
            }
        }
        let cut = self.class(outline);
        self.cuts.insert((class, along, height), cut);
        cut
    }
}
