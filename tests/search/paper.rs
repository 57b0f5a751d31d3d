//! The paper's inhabitation algorithm, one function for each of its predicates, with no cleverness.
//! Variables are de Bruijn levels, so that equal terms are equal values.

use std::collections::BTreeSet;

use solvcert_format::{Type, TypeId, Types};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ty {
    Atom(String),
    Arrow(Vec<Ty>, Box<Ty>),
    Product(Vec<Ty>, Vec<Ty>),
}

/// A multiset, sorted; or a type, as a multiset of one.
pub fn elements(types: &Types, entry: TypeId) -> Vec<Ty> {
    vec![match &types[entry] {
        Type::Atom(name) => Ty::Atom(name.to_string()),
        Type::Arrow(domain, range) => {
            Ty::Arrow(elements(types, *domain), Box::new(elements(types, *range).remove(0)))
        }
        Type::Product(left, right) => Ty::Product(elements(types, *left), elements(types, *right)),
        Type::Multiset(members) => {
            let mut members: Vec<Ty> =
                members.iter().flat_map(|&member| elements(types, member)).collect();
            members.sort();
            return members;
        }
    }]
}

/// An approximate normal form: a template with a `$` for each subterm.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Anf(String, Vec<Anf>);

impl Anf {
    fn omega() -> Self {
        Self("Omega".to_owned(), Vec::new())
    }

    fn join(&self, other: &Self) -> Option<Self> {
        if *self == Self::omega() || *other == Self::omega() {
            return Some(if *self == Self::omega() { other } else { self }.clone());
        }
        let below = self.1.iter().zip(&other.1).map(|(left, right)| left.join(right));
        (self.0 == other.0).then(|| Some(Self(self.0.clone(), below.collect::<Option<_>>()?)))?
    }

    /// Whether it is the other with `Omega` for some parts.
    pub fn approximates(&self, other: &Self) -> bool {
        self.join(other).as_ref() == Some(other)
    }

    pub fn text(&self) -> String {
        self.1.iter().fold(self.0.clone(), |text, below| {
            text.replacen('$', &format!("({})", below.text()), 1)
        })
    }
}

/// A variable with one of its types.
type Assumption = (usize, Ty);
type Env = [Assumption];

/// Every way to write an environment as a sum of two.
fn splits(env: &Env) -> impl Iterator<Item = [Vec<Assumption>; 2]> {
    let side = |mask: usize, bit| {
        env.iter()
            .enumerate()
            .filter(|(index, _)| mask >> index & 1 == bit)
            .map(|(_, it)| it.clone())
            .collect()
    };
    (0..1 << env.len()).map(move |mask| [side(mask, 0), side(mask, 1)])
}

/// `Varp` and `Pairp`: each pattern with its environment and the next free level.
fn patterns(multiset: &[Ty], level: usize) -> Vec<(String, Vec<Assumption>, usize)> {
    let mut found = vec![(
        format!("v{level}"),
        multiset.iter().map(|ty| (level, ty.clone())).collect(),
        level + 1,
    )];
    if let [Ty::Product(left, right)] = multiset {
        for (p, gamma, level) in patterns(left, level) {
            for (q, delta, level) in patterns(right, level) {
                found.push((format!("<{p},{q}>"), [gamma.clone(), delta].concat(), level));
            }
        }
    }
    found
}

/// `Many`
pub fn many(env: &Env, multiset: &[Ty], level: usize) -> BTreeSet<Anf> {
    let Some((first, rest)) = multiset.split_first() else {
        return env.is_empty().then(Anf::omega).into_iter().collect();
    };
    let mut found = BTreeSet::new();
    for [delta, gamma] in splits(env) {
        for others in many(&delta, rest, level) {
            found.extend(terms(&gamma, first, level).iter().filter_map(|term| term.join(&others)));
        }
    }
    found
}

/// `Final` and `Prefix`
fn spines(head: &Anf, env: &Env, ty: &Ty, goal: &Ty, level: usize) -> BTreeSet<Anf> {
    let mut found: BTreeSet<Anf> =
        (env.is_empty() && ty == goal).then(|| head.clone()).into_iter().collect();
    if let Ty::Arrow(domain, range) = ty {
        for [gamma, lambda] in splits(env) {
            for argument in many(&gamma, domain, level) {
                found.extend(spines(
                    &Anf("$ $".to_owned(), vec![head.clone(), argument]),
                    &lambda,
                    range,
                    goal,
                    level,
                ));
            }
        }
    }
    found
}

fn last(ty: &Ty) -> &Ty {
    if let Ty::Arrow(_, range) = ty { last(range) } else { ty }
}

/// `Abs`, `Prod`, `Head` and `Subs`
fn terms(env: &Env, goal: &Ty, level: usize) -> BTreeSet<Anf> {
    let mut found = BTreeSet::new();
    match goal {
        Ty::Atom(_) => {}
        Ty::Arrow(domain, range) => {
            for (pattern, delta, inner) in patterns(domain, level) {
                let bodies = terms(&[env, &delta].concat(), range, inner);
                found.extend(
                    bodies.into_iter().map(|body| Anf(format!(r"\{pattern}.$"), vec![body])),
                );
            }
        }
        Ty::Product(left, right) => {
            for [gamma, delta] in splits(env) {
                for first in many(&gamma, left, level) {
                    found.extend(
                        many(&delta, right, level)
                            .into_iter()
                            .map(|second| Anf("<$, $>".to_owned(), vec![first.clone(), second])),
                    );
                }
            }
        }
    }
    for (index, (variable, ty)) in env.iter().enumerate() {
        let (head, rest) =
            (Anf(format!("v{variable}"), Vec::new()), [&env[..index], &env[index + 1..]].concat());
        found.extend(spines(&head, &rest, ty, goal, level));
        for (pattern, delta, inner) in patterns(&[last(ty).clone()], level).into_iter().skip(1) {
            for [gamma, lambda] in splits(&rest) {
                for matched in spines(&head, &gamma, ty, last(ty), level) {
                    let bodies = terms(&[&delta[..], &lambda].concat(), goal, inner);
                    found.extend(
                        bodies.into_iter().map(|body| {
                            Anf(format!("$[{pattern}/$]"), vec![body, matched.clone()])
                        }),
                    );
                }
            }
        }
    }
    found
}
