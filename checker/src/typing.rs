//! System P.
//!
//! A derivation is read in preorder beside its term. Environments are not stored: a binder deals
//! its multiset out as resources of its variables, each axiom spends one, and none may be left when
//! the scope ends. That is the same as summing the environments of the premises.

use std::{cell::OnceCell, cmp::Ordering, ops::Range};

use foldhash::HashMap;
use solvcert_format::{PatternId, Term, TermId, Type, TypeId, Types, TypingRule, TypingStep};

use crate::rejection::{
    Fault, Located, Part, Rejection, Result, require, require_count, type_excerpt,
};
use crate::store::Store;

/// A table of types, with the *class* of each entry: the first that equals it, up to the order of
/// multisets. Many derivations never compare two different entries, so that is found on demand.
struct Classes<'c>(&'c Types, OnceCell<Vec<TypeId>>);

impl Classes<'_> {
    #[inline]
    fn compare(&self, one: TypeId, other: TypeId) -> Ordering {
        let class = |ty: TypeId| self.1.get_or_init(|| self.find())[ty.index()];
        if one == other { Ordering::Equal } else { class(one).cmp(&class(other)) }
    }

    fn find(&self) -> Vec<TypeId> {
        let (mut classes, mut firsts) = (Vec::<TypeId>::new(), HashMap::default());
        for ty in &self.0.0 {
            let class = |ty: &TypeId| classes[ty.index()];
            let mut key = match ty {
                Type::Atom(_) => ty.clone(),
                Type::Arrow(domain, range) => Type::Arrow(class(domain), class(range)),
                Type::Product(left, right) => Type::Product(class(left), class(right)),
                Type::Multiset(elements) => Type::Multiset(elements.iter().map(class).collect()),
            };
            if let Type::Multiset(elements) = &mut key {
                elements.sort_unstable();
            }
            classes.push(*firsts.entry(key).or_insert(TypeId::at(classes.len())));
        }
        classes
    }
}

/// One element of a variable's multiset. Those are sorted by class, with the spent ones first.
struct Resource {
    ty: TypeId,
    unspent: bool,
}

enum Task {
    /// The next steps must derive this type or multiset for this term.
    Derive(TermId, TypeId),
    /// The variables of a pattern come into scope, at this multiset.
    Bind(PatternId, TypeId),
    /// All variables but this many go out of scope.
    Unbind(usize),
}

pub(crate) struct System<'c> {
    types: &'c Types,
    classes: Classes<'c>,
    tasks: Vec<Task>,
    /// The variables in scope, innermost last, each with its sorted run of `resources`.
    scope: Vec<Range<usize>>,
    resources: Vec<Resource>,
}

impl<'c> System<'c> {
    pub(crate) fn new(types: &'c Types) -> Self {
        let classes = Classes(types, OnceCell::new());
        let (tasks, scope) = (Vec::with_capacity(32), Vec::with_capacity(16));
        Self { types, classes, tasks, scope, resources: Vec::with_capacity(16) }
    }

    /// Checks a derivation of `environment ⊢ term : μ`, and returns `μ`.
    pub(crate) fn check(
        &mut self,
        store: &mut Store,
        environment: &[TypeId],
        term: TermId,
        steps: &[TypingStep],
        part: Part,
    ) -> Result<TypeId, Rejection> {
        store.work.earn(steps.len());
        store.require_bound(term, environment.len()).within(part)?;
        environment.iter().rev().try_for_each(|&given| self.varpat(store, given)).within(part)?;
        let conclusion = first(steps).at(part, 0)?.ty;
        self.tasks.extend([Task::Unbind(0), Task::Derive(term, conclusion)]);
        let mut taken = 0;
        while let Some(task) = self.tasks.pop() {
            match task {
                Task::Derive(term, ty) => {
                    taken += 1;
                    self.derive(store, term, ty, &steps[taken - 1..])
                }
                Task::Bind(pattern, multiset) => self.bind(store, pattern, multiset),
                Task::Unbind(kept) => self.unbind(kept),
            }
            .at(part, taken - 1)?;
        }
        require_count("typing steps", taken, steps.len()).at(part, taken)?;
        Ok(conclusion)
    }

    /// Checks that the first of `steps` concludes `term : expected`, and leaves its premises as tasks.
    #[inline]
    fn derive(
        &mut self,
        store: &mut Store,
        term: TermId,
        expected: TypeId,
        steps: &[TypingStep],
    ) -> Result<()> {
        let TypingStep { rule, ty } = first(steps)?;
        self.require_same(expected, ty)?;
        // Validation has shown that the step cites a multiset if and only if its rule is `many`.
        match (rule, store.get(term), &self.types[ty]) {
            // (Γₖ ⊢ t : σₖ)ₖ  gives  ΣΓₖ ⊢ t : [σₖ]ₖ
            (TypingRule::Many, _, Type::Multiset(elements)) => {
                store.work.spend(elements.len())?;
                self.tasks.extend(elements.iter().rev().map(|&it| Task::Derive(term, it)));
            }
            // x : [σ] ⊢ x : σ
            (TypingRule::Ax, Term::Var(index), _) => self.spend(index, ty)?,
            // Γ ⊢ t : σ  and  Γ|p ⊩ p : A  give  Γ \ Γ|p ⊢ \p.t : A->σ
            (TypingRule::Abs, Term::Lam(pattern, body), shape) => {
                let &Type::Arrow(domain, range) = shape else {
                    return Err(self.not("an arrow", ty));
                };
                self.tasks.extend([Task::Unbind(self.scope.len()), Task::Derive(body, range)]);
                self.bind(store, pattern, domain)?;
            }
            // Γ ⊢ t : A->σ  and  Δ ⊢ u : A  give  Γ+Δ ⊢ t u : σ
            (TypingRule::App, Term::App(function, argument), _) => {
                let arrow = first(&steps[1..])?.ty;
                let Type::Arrow(domain, range) = self.types[arrow] else {
                    return Err(self.not("an arrow as the type of the function", arrow));
                };
                self.require_same(ty, range)?;
                self.tasks.extend([Task::Derive(argument, domain), Task::Derive(function, arrow)]);
            }
            // Γ ⊢ t : A  and  Δ ⊢ u : B  give  Γ+Δ ⊢ <t,u> : A*B
            (TypingRule::Pair, Term::Pair(left, right), shape) => {
                let &Type::Product(first, second) = shape else {
                    return Err(self.not("a product", ty));
                };
                self.tasks.extend([Task::Derive(right, second), Task::Derive(left, first)]);
            }
            // Δ ⊢ u : A,  Γ ⊢ t : σ  and  Γ|p ⊩ p : A  give  (Γ \ Γ|p)+Δ ⊢ t[p/u] : σ
            (TypingRule::Sub, Term::Match(body, pattern, argument), _) => {
                let multiset = first(&steps[1..])?.ty;
                self.elements(multiset)?;
                self.tasks.extend([Task::Unbind(self.scope.len()), Task::Derive(body, ty)]);
                self.tasks
                    .extend([Task::Bind(pattern, multiset), Task::Derive(argument, multiset)]);
            }
            _ => return Err(Fault::TypingRule { rule: rule.name(), found: store.show(term) }),
        }
        Ok(())
    }

    /// The rules for patterns. The leftmost variable comes into scope last, as index 0.
    #[inline]
    fn bind(&mut self, store: &mut Store, pattern: PatternId, multiset: TypeId) -> Result<()> {
        let Some((p, q)) = store.components(pattern) else { return self.varpat(store, multiset) };
        // pairpat:  Γ ⊩ p : A  and  Δ ⊩ q : B  give  Γ+Δ ⊩ <p,q> : [A*B]
        if let &[only] = self.elements(multiset)?
            && let Type::Product(first, second) = self.types[only]
        {
            self.tasks.extend([Task::Bind(p, first), Task::Bind(q, second)]);
            return store.work.spend(1);
        }
        Err(self.not("a multiset of one product for a pair pattern", multiset))
    }

    /// `x : A ⊩ x : A`
    #[inline]
    fn varpat(&mut self, store: &mut Store, multiset: TypeId) -> Result<()> {
        let (elements, start) = (self.elements(multiset)?, self.resources.len());
        store.work.spend(1 + elements.len())?;
        self.resources.extend(elements.iter().map(|&ty| Resource { ty, unspent: true }));
        self.resources[start..].sort_unstable_by(|a, b| self.classes.compare(a.ty, b.ty));
        self.scope.push(start..self.resources.len());
        Ok(())
    }

    /// Spends the first unspent resource of a type, which keeps the variable's run sorted.
    fn spend(&mut self, variable: u32, ty: TypeId) -> Result<()> {
        let run = self.scope[self.scope.len() - 1 - variable as usize].clone();
        let order = |it: &Resource| self.classes.compare(it.ty, ty).then(it.unspent.cmp(&true));
        let run = &mut self.resources[run];
        let place = run.partition_point(|it| order(it).is_lt());
        let is_left = run.get(place).is_some_and(|it| order(it).is_eq());
        require(is_left, || Fault::Overused(type_excerpt(self.types, ty)))?;
        run[place].unspent = false;
        Ok(())
    }

    fn unbind(&mut self, kept: usize) -> Result<()> {
        let Some(&Range { start, .. }) = self.scope.get(kept) else { return Ok(()) };
        if let Some(dropped) = self.resources[start..].iter().find(|resource| resource.unspent) {
            return Err(Fault::Dropped(type_excerpt(self.types, dropped.ty)));
        }
        self.scope.truncate(kept);
        self.resources.truncate(start);
        Ok(())
    }

    pub(crate) fn elements(&self, multiset: TypeId) -> Result<&'c [TypeId]> {
        match &self.types[multiset] {
            Type::Multiset(elements) => Ok(elements),
            _ => Err(self.not("a multiset", multiset)),
        }
    }

    #[inline]
    pub(crate) fn require_same(&self, expected: TypeId, found: TypeId) -> Result<()> {
        require(self.classes.compare(expected, found).is_eq(), || Fault::Type {
            expected: type_excerpt(self.types, expected),
            found: type_excerpt(self.types, found),
        })
    }

    /// The fault that a type does not have the expected form.
    pub(crate) fn not(&self, expected: &'static str, found: TypeId) -> Fault {
        Fault::Shape { expected, found: type_excerpt(self.types, found) }
    }
}

#[inline]
fn first(steps: &[TypingStep]) -> Result<TypingStep> {
    if let [step, ..] = *steps { Ok(step) } else { Err(Fault::Unfinished) }
}
