//! System P by trial: each derivation takes the resources that it uses, and hands on the rest.

use solvcert_format::v3::Judgement;
use solvcert_format::{Type, TypeId};

use super::tree::{Fuel, Pattern, Tree};

/// The types that each variable has left, with index 0 last.
type Left = Vec<Vec<TypeId>>;

pub struct Trial {
    /// A table in which equal types are cited by one id.
    types: Vec<Type>,
    environment: Left,
    goal: TypeId,
    fuel: Fuel,
}

impl Trial {
    pub fn new(judgement: &Judgement, fuel: Fuel) -> Self {
        let (mut types, mut first) = (Vec::new(), Vec::<TypeId>::new());
        for mut ty in judgement.types.0.iter().cloned() {
            match &mut ty {
                Type::Atom(_) => {}
                Type::Arrow(a, b) | Type::Product(a, b) => {
                    (*a, *b) = (first[a.index()], first[b.index()])
                }
                Type::Multiset(all) => {
                    all.iter_mut().for_each(|it| *it = first[it.index()]);
                    all.sort();
                }
            }
            first.push(TypeId::at(types.iter().position(|it| *it == ty).unwrap_or(types.len())));
            types.push(ty);
        }
        let mut trial =
            Self { types, environment: vec![], goal: first[judgement.ty.index()], fuel };
        let given = judgement.environment.iter().rev();
        trial.environment = given.map(|it| trial.elements(first[it.1.index()])).collect();
        trial
    }

    /// Whether the term meets the judgement.
    pub fn met_by(mut self, term: &Tree) -> Option<bool> {
        let ends = self.each(term, self.goal, self.environment.clone())?;
        Some(ends.iter().any(|left| left.iter().all(Vec::is_empty)))
    }

    /// Whether a short search finds a term that does. Where one term needs two types, it tries only variables.
    pub fn finds_inhabitant(mut self) -> bool {
        let ends = self.search(self.goal, self.environment.clone()).unwrap_or_default();
        ends.iter().any(|left| left.iter().all(Vec::is_empty))
    }

    fn elements(&self, id: TypeId) -> Vec<TypeId> {
        if let Type::Multiset(all) = &self.types[id.index()] { all.clone() } else { vec![id] }
    }

    /// Brings the variables of a pattern into scope, if it can have this multiset.
    fn bind(&self, pattern: &Pattern, multiset: TypeId, mut left: Left) -> Option<Left> {
        match (pattern, &self.elements(multiset)[..]) {
            (Pattern::Var, all) => left.push(all.to_vec()),
            (Pattern::Pair(p, q), &[only]) => {
                let Type::Product(a, b) = self.types[only.index()] else { return None };
                return self.bind(p, a, self.bind(q, b, left)?);
            }
            _ => return None,
        }
        Some(left)
    }

    /// Derives each element of a multiset for a term.
    fn each(&mut self, term: &Tree, multiset: TypeId, left: Left) -> Option<Vec<Left>> {
        let mut lefts = vec![left];
        for goal in self.elements(multiset) {
            let Some(canonical) = self.fuel.canonical(term)? else { return Some(Vec::new()) };
            for left in std::mem::take(&mut lefts) {
                lefts.extend(self.derive(&canonical, Some(goal), left)?.into_iter().map(|it| it.1));
            }
            lefts.sort();
            lefts.dedup();
        }
        Some(lefts)
    }

    /// The derivations for a canonical form. A neutral one needs no goal.
    fn derive(
        &mut self,
        term: &Tree,
        goal: Option<TypeId>,
        left: Left,
    ) -> Option<Vec<(TypeId, Left)>> {
        self.fuel.spend()?;
        let (mut found, scope) = (Vec::new(), left.len());
        match (term, goal.map(|goal| (goal, self.types[goal.index()].clone()))) {
            (Tree::Var(index), _) => found.extend(take(&left, scope - 1 - index)),
            (Tree::Lam(p, t), Some((goal, Type::Arrow(a, range)))) => {
                if let Some(inner) = self.bind(p, a, left) {
                    let ends = self.derive(t, Some(range), inner)?.into_iter();
                    found.extend(ends.filter_map(|(_, left)| Some((goal, leave(left, scope)?))));
                }
            }
            (Tree::Pair(t, u), Some((goal, Type::Product(a, b)))) => {
                for left in self.each(t, a, left)? {
                    found.extend(self.each(u, b, left)?.into_iter().map(|left| (goal, left)));
                }
            }
            (Tree::App(t, u), _) => {
                for (function, left) in self.derive(t, None, left)? {
                    if let Type::Arrow(a, range) = self.types[function.index()] {
                        found.extend(self.each(u, a, left)?.into_iter().map(|left| (range, left)));
                    }
                }
            }
            (Tree::Match(t, p, u), _) => {
                for (matched, left) in self.derive(u, None, left)? {
                    let Some(inner) = self.bind(p, matched, left) else { continue };
                    let ends = self.derive(t, goal, inner)?.into_iter();
                    found.extend(ends.filter_map(|(ty, left)| Some((ty, leave(left, scope)?))));
                }
            }
            _ => {}
        }
        found.retain(|(ty, _)| goal.is_none_or(|goal| goal == *ty));
        Some(found)
    }

    /// The derivations for some term.
    fn search(&mut self, goal: TypeId, left: Left) -> Option<Vec<Left>> {
        self.fuel.spend()?;
        let (mut found, scope) = (Vec::new(), left.len());
        match self.types[goal.index()].clone() {
            Type::Multiset(all) if all.is_empty() => return Some(vec![left]),
            Type::Multiset(all) if all.len() == 1 => return self.search(all[0], left),
            Type::Multiset(_) => {
                let each = (0..scope).map(|x| self.each(&Tree::Var(x), goal, left.clone()));
                return Some(each.collect::<Option<Vec<_>>>()?.concat());
            }
            Type::Arrow(a, range) => {
                let ends = self.search(range, [&left[..], &[self.elements(a)]].concat())?;
                found.extend(ends.into_iter().filter_map(|left| leave(left, scope)));
            }
            Type::Product(a, b) => {
                for left in self.search(a, left.clone())? {
                    found.extend(self.search(b, left)?);
                }
            }
            Type::Atom(_) => {}
        }
        for (head, left) in (0..scope).flat_map(|place| take(&left, place)) {
            found.extend(self.use_head(head, goal, left)?);
        }
        Some(found)
    }

    /// The derivations that go on from a neutral term of the type `head`.
    fn use_head(&mut self, head: TypeId, goal: TypeId, left: Left) -> Option<Vec<Left>> {
        // Each way on copies the whole scope.
        left.iter().try_for_each(|_| self.fuel.spend())?;
        let (mut found, scope) = (Vec::from_iter((head == goal).then(|| left.clone())), left.len());
        match self.types[head.index()] {
            Type::Arrow(a, range) => {
                for left in self.search(a, left)? {
                    found.extend(self.use_head(range, goal, left)?);
                }
            }
            Type::Product(a, b) => {
                let inner = [left, vec![self.elements(b), self.elements(a)]].concat();
                found.extend(
                    self.search(goal, inner)?.into_iter().filter_map(|it| leave(it, scope)),
                );
            }
            _ => {}
        }
        Some(found)
    }
}

/// Each way to take one type from a variable.
fn take(left: &Left, place: usize) -> impl Iterator<Item = (TypeId, Left)> {
    (0..left[place].len()).map(move |copy| {
        let mut left = left.clone();
        (left[place].remove(copy), left)
    })
}

/// Ends the scope of the latest variables, if they have nothing left.
fn leave(mut left: Left, scope: usize) -> Option<Left> {
    left.split_off(scope).iter().all(Vec::is_empty).then_some(left)
}
