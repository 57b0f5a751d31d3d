//! Runs of a call-by-name machine, and the derivations and traces that they are.
//!
//! Each transition is a typing rule, the multiset of a closure lists the types of its uses, and the
//! type of a state is the type of its stack. So one recorded run gives the derivation of the term,
//! those of its witnesses and the trace, in linear time.

mod derive;
mod environment;
mod machine;
mod record;
mod route;

use solvcert_format::v2::Evidence;
use solvcert_format::{Pattern, Proof, Solution, Subject, Term, TermId, Terms, Typing, Witness};

use derive::Deriver;
pub(crate) use environment::{Env, Environments};
pub(crate) use machine::End;
use machine::Machine;
use record::Record;
use route::Route;

use crate::budget::{Budget, Exhausted, Fuel};

/// Closed terms for the free variables and the arguments of a subject, in an extension of its table.
#[derive(Clone, Debug)]
pub(crate) struct Witnesses {
    pub(crate) terms: Terms,
    pub(crate) bindings: Vec<TermId>,
    pub(crate) arguments: Vec<TermId>,
}

impl Witnesses {
    /// From one list: a witness for each of `free` variables, then the arguments.
    pub(crate) fn split(terms: Terms, mut bindings: Vec<TermId>, free: usize) -> Self {
        let arguments = bindings.split_off(free);
        Self { terms, bindings, arguments }
    }

    /// The witnesses for a term with no blocked matching: its head, if it has one, drops its
    /// arguments and returns a pair.
    pub(crate) fn direct(
        subject: &Subject,
        arguments: usize,
        head: Option<(usize, usize)>,
    ) -> Self {
        let room = 4 + head.map_or(0, |(_, arity)| arity) + subject.free.len() + arguments;
        let mut terms = Terms {
            patterns: Vec::with_capacity(subject.terms.patterns.len() + 1),
            nodes: Vec::with_capacity(subject.terms.nodes.len() + room),
        };
        terms.patterns.extend_from_slice(&subject.terms.patterns);
        terms.nodes.extend_from_slice(&subject.terms.nodes);
        let pattern = terms.push_pattern(Pattern::Var(None));
        let variable = terms.push(Term::Var(0));
        let identity = terms.push(Term::Lam(pattern, variable));
        let (mut bindings, mut arguments) =
            (vec![identity; subject.free.len()], vec![identity; arguments]);
        if let Some((unknown, arity)) = head {
            let pair = terms.push(Term::Pair(identity, identity));
            let witness = (0..arity).fold(pair, |body, _| terms.push(Term::Lam(pattern, body)));
            bindings
                .iter_mut()
                .chain(&mut arguments)
                .skip(unknown)
                .take(1)
                .for_each(|it| *it = witness);
        }
        Self { terms, bindings, arguments }
    }
}

/// The machine with its buffers, which are kept between runs.
#[derive(Default)]
pub(crate) struct Runner {
    machine: Machine,
    record: Record,
    deriver: Deriver,
    route: Route,
}

impl Runner {
    /// Begins a run of a term with unknowns for its free variables and arguments.
    pub(crate) fn start_probe(&mut self, subject: &Subject) {
        self.machine.start(subject.root, subject.free.iter().map(|_| None), &[], &mut ());
    }

    /// Goes on with that run. It ends without failure if and only if the term is typable.
    pub(crate) fn probe(&mut self, subject: &Subject, fuel: &mut Fuel) -> Result<End, Exhausted> {
        self.machine.run(&subject.terms, &mut (), fuel)
    }

    /// The route of a closed term, if it soon ends with no blocked matching.
    pub(crate) fn route(&mut self, subject: &Subject) -> Option<&[u8]> {
        self.route.0.clear();
        let ends = subject.free.is_empty()
            && (self.route.read(subject) || {
                self.start_probe(subject);
                let fuel = &mut Budget::steps(Route::STEPS).start();
                let end = self.machine.run(&subject.terms, &mut self.route, fuel);
                matches!(end, Ok(End::Direct { .. }))
            });
        ends.then_some(&self.route.0)
    }

    /// Frees the buffers after a long run, so that they do not add to what another search takes.
    pub(crate) fn release(&mut self) {
        if self.machine.is_large() {
            *self = Self::default();
        }
    }

    /// Whether the witnesses take the term to a pair.
    pub(crate) fn succeeds(
        &mut self,
        root: TermId,
        witnesses: &Witnesses,
        fuel: &mut Fuel,
    ) -> Result<bool, Exhausted> {
        let Witnesses { terms, bindings, arguments } = witnesses;
        self.machine.start(root, bindings.iter().copied().map(Some), arguments, &mut ());
        let end = self.machine.run(terms, &mut (), fuel)?;
        Ok(end == End::Direct { arguments: arguments.len(), head: None })
    }

    /// The least typing of a term, or `None` if it fails.
    pub(crate) fn least_typing(
        &mut self,
        subject: &Subject,
        fuel: &mut Fuel,
    ) -> Result<Option<Typing>, Exhausted> {
        // A run that does not end should not cost the memory of a record.
        self.start_probe(subject);
        if self.probe(subject, &mut fuel.clone())? == End::Failed {
            return Ok(None);
        }
        self.record.clear();
        let unknowns = subject.free.iter().map(|_| None);
        self.machine.start(subject.root, unknowns, &[], &mut self.record);
        self.machine.run(&subject.terms, &mut self.record, fuel)?;
        let mut types = self.deriver.types(&self.record, fuel)?;
        let variables = (0..subject.free.len()).map(machine::initial);
        let environment =
            variables.map(|variable| self.deriver.multiset(variable, &mut types)).collect();
        let derivation = self.deriver.of_term(&self.record, &mut types, fuel)?;
        Ok(Some(Typing { subject: subject.clone(), types, environment, derivation }))
    }

    /// The certificate that the witnesses give, or `None` if they do not reach a pair.
    pub(crate) fn certify(
        &mut self,
        subject: &Subject,
        witnesses: Witnesses,
        fuel: &mut Fuel,
    ) -> Result<Option<Proof>, Exhausted> {
        let Witnesses { mut terms, bindings, arguments } = witnesses;
        self.record.clear();
        let known = bindings.iter().copied().map(Some);
        self.machine.start(subject.root, known, &arguments, &mut self.record);
        let end = self.machine.run(&terms, &mut self.record, fuel)?;
        if end != (End::Direct { arguments: arguments.len(), head: None }) {
            return Ok(None);
        }
        let mut context = subject.root;
        for (name, &binding) in subject.free.iter().zip(&bindings) {
            let pattern = terms.push_pattern(Pattern::Var(Some(name.clone())));
            context = terms.push(Term::Match(context, pattern, binding));
        }
        context =
            arguments.iter().fold(context, |head, &argument| terms.push(Term::App(head, argument)));

        let trace = self.record.take_trace();
        let mut types = self.deriver.types(&self.record, fuel)?;
        let typing = self.deriver.of_term(&self.record, &mut types, fuel)?;
        let mut closures = (0..).map(machine::initial);
        let [bindings, arguments] = [bindings, arguments].map(|terms| {
            let witness = |(term, closure)| {
                Ok(Witness {
                    term,
                    derivation: self.deriver.of_closure(closure, &self.record, &mut types, fuel)?,
                })
            };
            terms.into_iter().zip(&mut closures).map(witness).collect::<Result<_, Exhausted>>()
        });
        let (bindings, arguments) = (bindings?, arguments?);
        let solution = Solution { types, typing, bindings, arguments, context, trace };
        let subject = Subject { terms, root: subject.root, free: subject.free.clone() };
        Ok(Some(Proof::new(subject, None, Evidence::Solvable(solution))))
    }
}
