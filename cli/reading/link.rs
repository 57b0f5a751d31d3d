//! Replaces names by their definitions, in place and with sharing.
//!
//! Definitions that use each other form a group. One that names itself is `Y (\name.body)`, as in a
//! `let`. Several are the fixed point of a tree of Church pairs, so that a λ-term stays a λ-term.

use std::collections::{BTreeMap, BTreeSet};

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use solvcert_format::{Name, Pattern, PatternId, Subject, Term, TermId, Terms, Turn};

use super::share;

/// The largest Church numeral that is written out.
const LARGEST_NUMERAL: usize = 1_000_000;
/// The most nodes in the copies that open definitions need, one for each depth of use.
const MOST_COPIED: usize = 4_000_000;

/// Why names cannot be replaced.
#[derive(Debug, thiserror::Error)]
pub enum TooLarge {
    #[error(
        "the numeral {0} is past the limit of {LARGEST_NUMERAL}; write it as a product or a power"
    )]
    Numeral(Name),
    #[error(
        "the definitions expand to more than {MOST_COPIED} nodes, because one with the free \
         variable `{0}` cannot be shared; define that name, or make it a parameter"
    )]
    Open(Name),
}

/// Terms with their names replaced, in one table.
pub struct Linked {
    pub terms: Terms,
    pub roots: Vec<TermId>,
    pub free: Vec<Name>,
}

/// What a free variable of a body stands for.
#[derive(Clone, Copy)]
pub enum Target<'s> {
    Part(usize),
    Numeral(&'s Name, usize),
    Free(&'s Name),
}

/// A term or a definition, with a target for each of its free variables.
pub struct Part<'s> {
    pub name: Option<&'s Name>,
    pub subject: &'s Subject,
    pub targets: Vec<Target<'s>>,
}

/// A part that is being linked.
struct Body<'s> {
    name: Option<&'s Name>,
    subject: &'s Subject,
    targets: Vec<Target<'s>>,
    /// For each node, how many variables are bound around it.
    depths: Vec<u32>,
    /// Where its patterns begin in the new table.
    patterns: u32,
    group: usize,
    /// Its place in the tree of its group.
    path: Vec<Turn>,
}

#[derive(Default)]
struct Group {
    members: Vec<usize>,
    is_recursive: bool,
    is_open: bool,
    /// The term for each depth at which it is used. A closed one serves at any depth, under 0.
    copies: BTreeMap<u32, Option<TermId>>,
}

struct Linker<'s> {
    bodies: Vec<Body<'s>>,
    /// Each comes after those that it uses.
    groups: Vec<Group>,
    free: Vec<Name>,
    terms: Terms,
    /// `fⁿ x` for each `n` so far.
    powers: Vec<TermId>,
}

/// Links the parts, of which the first are the `roots`.
pub fn link(parts: Vec<Part>, roots: usize) -> Result<Linked, TooLarge> {
    let mut linker = Linker::new(parts)?;
    linker.form_groups();
    (0..roots).for_each(|root| linker.request(root, 0));
    linker.plan_copies()?;
    for group in 0..linker.groups.len() {
        for depth in Vec::from_iter(linker.groups[group].copies.keys().copied()) {
            let copy = linker.build(group, depth);
            linker.groups[group].copies.insert(depth, Some(copy));
        }
    }
    let roots = (0..roots).map(|root| linker.copy_of(root, 0)).collect();
    Ok(Linked { terms: linker.terms, roots, free: linker.free })
}

/// For each node of a term as read, how many variables are bound around it. Only closed nodes are
/// shared there, so any one of a node's parents gives a depth that serves.
fn depths(subject: &Subject) -> Vec<u32> {
    let mut widths: Vec<u32> = Vec::new();
    for pattern in &subject.terms.patterns {
        widths.push(match pattern {
            Pattern::Var(_) => 1,
            Pattern::Pair(left, right) => widths[left.index()] + widths[right.index()],
        });
    }
    let mut depths = vec![0; subject.terms.nodes.len()];
    for (index, &node) in subject.terms.nodes.iter().enumerate().rev() {
        let depth = depths[index];
        if let Term::App(_, right) | Term::Pair(_, right) | Term::Match(.., right) = node {
            depths[right.index()] = depth;
        }
        match node {
            Term::Lam(pattern, body) | Term::Match(body, pattern, _) => {
                depths[body.index()] = depth + widths[pattern.index()];
            }
            Term::App(left, _) | Term::Pair(left, _) => depths[left.index()] = depth,
            Term::Var(_) | Term::Fail => {}
        }
    }
    depths
}

impl<'s> Body<'s> {
    /// What the variable at a node stands for, if it is not bound in the body.
    fn target(&self, node: usize) -> Option<Target<'s>> {
        let Term::Var(index) = self.subject.terms.nodes[node] else { return None };
        Some(self.targets[index.checked_sub(self.depths[node])? as usize])
    }
}

impl<'s> Linker<'s> {
    fn new(parts: Vec<Part<'s>>) -> Result<Self, TooLarge> {
        let (mut bodies, mut terms, mut free) = (Vec::new(), Terms::default(), BTreeSet::new());
        for Part { name, subject, targets } in parts {
            for &target in &targets {
                match target {
                    Target::Free(name) => _ = free.insert(name.clone()),
                    Target::Numeral(name, number) if number > LARGEST_NUMERAL => {
                        return Err(TooLarge::Numeral(name.clone()));
                    }
                    Target::Numeral(..) | Target::Part(_) => {}
                }
            }
            let (patterns, depths) = (append_patterns(&mut terms, subject), depths(subject));
            bodies.push(Body {
                name,
                subject,
                targets,
                depths,
                patterns,
                group: 0,
                path: Vec::new(),
            });
        }
        let free = Vec::from_iter(free);
        Ok(Self { bodies, groups: Vec::new(), free, terms, powers: Vec::new() })
    }

    fn form_groups(&mut self) {
        let mut uses = DiGraph::<(), ()>::new();
        self.bodies.iter().for_each(|_| _ = uses.add_node(()));
        for (user, body) in self.bodies.iter().enumerate() {
            for target in &body.targets {
                if let &Target::Part(used) = target {
                    uses.add_edge(NodeIndex::new(user), NodeIndex::new(used), ());
                }
            }
        }
        for component in kosaraju_scc(&uses) {
            let mut members: Vec<usize> = component.iter().map(|it| it.index()).collect();
            members.sort_by_key(|&member| self.bodies[member].name);
            let (number, mut group) = (self.groups.len(), Group::default());
            for (place, &member) in members.iter().enumerate() {
                self.bodies[member].group = number;
                self.bodies[member].path = path(place, members.len());
            }
            for &target in members.iter().flat_map(|&member| &self.bodies[member].targets) {
                match target {
                    Target::Part(used) if self.bodies[used].group == number => {
                        group.is_recursive = true
                    }
                    Target::Part(used) => {
                        group.is_open |= self.groups[self.bodies[used].group].is_open
                    }
                    Target::Free(_) => group.is_open = true,
                    Target::Numeral(..) => {}
                }
            }
            self.groups.push(Group { members, ..group });
        }
    }

    fn request(&mut self, body: usize, depth: u32) {
        let group = &mut self.groups[self.bodies[body].group];
        group.copies.insert(if group.is_open { depth } else { 0 }, None);
    }

    /// How many variables the group of a body binds around it.
    fn wrapping(&self, body: usize) -> u32 {
        let Body { group, path, .. } = &self.bodies[body];
        u32::from(self.groups[*group].is_recursive) + path.len() as u32
    }

    /// Finds the depths at which each group is used, users first.
    fn plan_copies(&mut self) -> Result<(), TooLarge> {
        let mut copied = 0;
        for group in (0..self.groups.len()).rev() {
            let depths = Vec::from_iter(self.groups[group].copies.keys().copied());
            for member in self.groups[group].members.clone() {
                let nodes = self.bodies[member].depths.len();
                copied += (depths.len() - 1) * nodes;
                if copied > MOST_COPIED {
                    return Err(TooLarge::Open(self.free[0].clone()));
                }
                for node in 0..nodes {
                    if let Some(Target::Part(used)) = self.bodies[member].target(node)
                        && self.bodies[used].group != group
                    {
                        let inside = self.wrapping(member) + self.bodies[member].depths[node];
                        depths.iter().for_each(|depth| self.request(used, depth + inside));
                    }
                }
            }
        }
        Ok(())
    }

    fn build(&mut self, group: usize, depth: u32) -> TermId {
        let members = self.groups[group].members.clone();
        let tree = self.tree(&members, depth);
        if !self.groups[group].is_recursive {
            return tree;
        }
        let name = self.bodies[members[0]].name.filter(|_| members.len() == 1);
        let function = self.lambda(name.map_or("all", Name::as_str), tree);
        let fixed_point = self.closed("Y");
        self.terms.push(Term::App(fixed_point, function))
    }

    /// The bodies as a balanced tree of Church pairs. Its depth is the logarithm of their number.
    fn tree(&mut self, members: &[usize], depth: u32) -> TermId {
        if let [member] = *members {
            return self.body(member, depth);
        }
        let halves = members.split_at(members.len() / 2);
        let mut pair = self.terms.push(Term::Var(0));
        for half in [halves.0, halves.1] {
            let half = self.tree(half, depth);
            pair = self.terms.push(Term::App(pair, half));
        }
        self.lambda("s", pair)
    }

    fn body(&mut self, member: usize, depth: u32) -> TermId {
        let Body { subject, patterns, group, .. } = self.bodies[member];
        let mut built = Vec::with_capacity(subject.terms.nodes.len());
        for (index, &node) in subject.terms.nodes.iter().enumerate() {
            let inside = self.wrapping(member) + self.bodies[member].depths[index];
            built.push(match self.bodies[member].target(index) {
                None => self.terms.push(moved(node, patterns, &built)),
                Some(Target::Numeral(_, number)) => self.numeral(number),
                Some(Target::Free(name)) => {
                    let place = self.free.partition_point(|it| it < name) as u32;
                    self.terms.push(Term::Var(depth + inside + place))
                }
                Some(Target::Part(used)) if self.bodies[used].group == group => {
                    let whole = self.terms.push(Term::Var(inside - 1));
                    self.select(whole, used)
                }
                Some(Target::Part(used)) => self.copy_of(used, depth + inside),
            });
        }
        built[subject.root.index()]
    }

    fn copy_of(&mut self, body: usize, depth: u32) -> TermId {
        let group = &self.groups[self.bodies[body].group];
        let copy = group.copies[&if group.is_open { depth } else { 0 }];
        self.select(copy.expect("a group is built before its users"), body)
    }

    /// One body out of the tree of its group.
    fn select(&mut self, whole: TermId, body: usize) -> TermId {
        self.bodies[body].path.clone().into_iter().fold(whole, |tree, turn| {
            let chosen = self.terms.push(Term::Var(u32::from(turn == Turn::Left)));
            let inner = self.lambda("r", chosen);
            let selector = self.lambda("l", inner);
            self.terms.push(Term::App(tree, selector))
        })
    }

    fn numeral(&mut self, number: usize) -> TermId {
        while self.powers.len() <= number {
            let power = match self.powers.last().copied() {
                Some(last) => Term::App(self.terms.push(Term::Var(1)), last),
                None => Term::Var(0),
            };
            self.powers.push(self.terms.push(power));
        }
        let inner = self.lambda("x", self.powers[number]);
        self.lambda("f", inner)
    }

    fn lambda(&mut self, name: &str, body: TermId) -> TermId {
        let pattern = self.terms.push_pattern(Pattern::Var(Name::new(name).ok()));
        self.terms.push(Term::Lam(pattern, body))
    }

    fn closed(&mut self, text: &str) -> TermId {
        let subject: Subject = text.parse().expect("it is a predefined name");
        let (patterns, mut built) = (append_patterns(&mut self.terms, &subject), Vec::new());
        subject
            .terms
            .nodes
            .iter()
            .for_each(|&node| built.push(self.terms.push(moved(node, patterns, &built))));
        built[subject.root.index()]
    }
}

/// The way to one of `count` leaves, as [`Linker::tree`] halves them.
fn path(mut place: usize, mut count: usize) -> Vec<Turn> {
    let mut turns = Vec::new();
    while count > 1 {
        let half = count / 2;
        turns.push(if place < half { Turn::Left } else { Turn::Right });
        (place, count) = if place < half { (place, half) } else { (place - half, count - half) };
    }
    turns
}

/// Appends the patterns of a subject to a table, and says where they begin.
fn append_patterns(terms: &mut Terms, subject: &Subject) -> u32 {
    let start = PatternId::at(terms.patterns.len()).0;
    terms.patterns.extend(subject.terms.patterns.iter().map(|pattern| match pattern {
        Pattern::Pair(left, right) => {
            Pattern::Pair(PatternId(start + left.0), PatternId(start + right.0))
        }
        variable => variable.clone(),
    }));
    start
}

/// A node for another table, in which its patterns begin at `patterns` and its children are `built`.
fn moved(node: Term, patterns: u32, built: &[TermId]) -> Term {
    share::moved(node, |it| PatternId(patterns + it.0), built)
}
