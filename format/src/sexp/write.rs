//! Writes a certificate as forms, one a line, with comments that spell out the main terms.

use std::fmt::{Display, Write};

use super::{FORM_ATOMS, MOVES};
use crate::notation::Printer;
use crate::v2::{Action, Claim, Edit, Ending, Inference, Move, Refutation, Trace};
use crate::{
    Instance, Member, Name, Pattern, Position, Schema, Solution, Sort, Subject, Term, TermId,
    Terms, Turn, Type, TypeId, Types, TypingStep,
};

const COMMENT_LENGTH: usize = 200;

pub(super) struct Writer<'c> {
    text: String,
    /// How many atoms the open form has.
    atoms: usize,
    terms: &'c Terms,
}

impl<'c> Writer<'c> {
    /// Writes all that comes before the claim.
    pub(super) fn begin(version: u8, subject: &'c Subject, opening: Option<&Trace>) -> Self {
        let mut out = Self { text: "(solvcert".to_owned(), atoms: 1, terms: &subject.terms };
        out.atom(version).tables();
        out.comment(subject.root, &subject.free).form("", "subject").term(subject.root);
        for name in &subject.free {
            out.name(name);
        }
        if let Some(opening) = opening {
            out.comment(opening.result, &subject.free).trace(opening);
        }
        out
    }

    pub(super) fn end(mut self) -> String {
        self.form("\n", "end").close();
        self.text
    }

    fn close(&mut self) {
        if std::mem::take(&mut self.atoms) > 0 {
            self.text.push_str(")\n");
        }
    }

    /// Closes the open form and opens another after some white space.
    pub(super) fn form(&mut self, space: &str, keyword: &str) -> &mut Self {
        self.close();
        self.text.extend([space, "(", keyword]);
        self.atoms = 1;
        self
    }

    pub(super) fn atom(&mut self, atom: impl Display) -> &mut Self {
        if self.atoms == FORM_ATOMS {
            self.form("  ", "and");
        }
        self.atoms += 1;
        write!(self.text, " {atom}").expect("writing to a string cannot fail");
        self
    }

    pub(super) fn comment(&mut self, term: TermId, free: &[Name]) -> &mut Self {
        self.close();
        let printed = Printer::ascii().limit(COMMENT_LENGTH).term(self.terms, term, free);
        self.text.extend(["\n; ", &printed.text, "\n"]);
        self
    }

    pub(super) fn name(&mut self, name: &Name) -> &mut Self {
        self.atom(format_args!("\"{name}\""))
    }

    pub(super) fn term(&mut self, term: TermId) -> &mut Self {
        self.atom(format_args!("t{}", term.0))
    }

    fn pattern(&mut self, index: usize) -> &mut Self {
        self.atom(format_args!("p{index}"))
    }

    pub(super) fn ty(&mut self, ty: TypeId) -> &mut Self {
        self.atom(format_args!("s{}", ty.0))
    }

    pub(super) fn turn(&mut self, turn: Turn) -> &mut Self {
        self.atom(if turn == Turn::Left { "l" } else { "r" })
    }

    fn position(&mut self, position: &Position) -> &mut Self {
        position.down.iter().fold(self.atom(position.up), |out, &turn| out.turn(turn))
    }

    fn tables(&mut self) {
        for (index, pattern) in self.terms.patterns.iter().enumerate() {
            self.form("", "pattern").pattern(index);
            match pattern {
                Pattern::Var(None) => self.atom("var"),
                Pattern::Var(Some(name)) => self.atom("var").name(name),
                Pattern::Pair(left, right) => {
                    self.atom("pair").pattern(left.index()).pattern(right.index())
                }
            };
        }
        for (index, &term) in self.terms.nodes.iter().enumerate() {
            self.form("", "term").term(TermId::at(index));
            match term {
                Term::Var(index) => self.atom("var").atom(index),
                Term::Lam(pattern, body) => self.atom("lam").pattern(pattern.index()).term(body),
                Term::App(left, right) => self.atom("app").term(left).term(right),
                Term::Pair(left, right) => self.atom("pair").term(left).term(right),
                Term::Match(body, pattern, argument) => {
                    self.atom("match").term(body).pattern(pattern.index()).term(argument)
                }
                Term::Fail => self.atom("fail"),
            };
        }
    }

    pub(super) fn type_table(&mut self, types: &Types) {
        for (index, ty) in types.0.iter().enumerate() {
            self.form("", "type").ty(TypeId::at(index));
            match ty {
                Type::Atom(name) => self.atom("atom").name(name),
                Type::Arrow(domain, range) => self.atom("arrow").ty(*domain).ty(*range),
                Type::Product(left, right) => self.atom("product").ty(*left).ty(*right),
                Type::Multiset(types) => {
                    types.iter().fold(self.atom("multiset"), |out, &ty| out.ty(ty))
                }
            };
        }
    }

    pub(super) fn solution(&mut self, solution: &Solution) {
        self.type_table(&solution.types);
        self.form("\n", "typing").derivation(&solution.typing);
        for (keyword, witnesses) in
            [("binding", &solution.bindings), ("argument", &solution.arguments)]
        {
            for witness in witnesses {
                self.comment(witness.term, &[]).form("", keyword).term(witness.term);
                self.derivation(&witness.derivation);
            }
        }
        self.form("\n", "context").term(solution.context);
        for step in &solution.trace {
            self.form(" ", step.rule.name()).position(&step.at);
        }
    }

    pub(super) fn derivation(&mut self, steps: &[TypingStep]) {
        for step in steps {
            self.form(" ", step.rule.name()).ty(step.ty);
        }
    }

    pub(super) fn refutation(&mut self, refutation: &Refutation) {
        for (index, production) in refutation.productions.iter().enumerate() {
            self.comment(production.schema.term, &[]).form("", "production");
            self.atom(index).atom(production.family.0).schema(&production.schema);
        }
        for (index, goal) in refutation.goals.iter().enumerate() {
            self.comment(goal.schema.term, &[]).form("", "goal").atom(index).schema(&goal.schema);
            match goal.claim {
                Claim::Untypable => &mut *self,
                Claim::Returns(family) => self.form(" ", "returns").atom(family.0),
                Claim::Simulates => self.form(" ", "simulates"),
            }
            .edits(&goal.edits);
            match &goal.ending {
                Ending::Fail => self.form(" ", "fail"),
                Ending::Cases { variable, .. } => self.form(" ", "cases").atom(variable),
                Ending::Instance(_) => &mut *self,
                Ending::Return(members) => self.form(" ", "return").members(members),
                Ending::Parts(_) => self.form(" ", "parts"),
            };
            goal.ending.instances().iter().for_each(|instance| _ = self.instance(instance));
        }
        for (index, inference) in refutation.inferences.iter().enumerate() {
            self.form("\n", "fact").atom(index + 1);
            match inference {
                Inference::Derive { from, edits } => self.atom("derive").atom(from.0).edits(edits),
                Inference::Split { from, fresh: [first, second] } => {
                    self.atom("split").atom(from.0).atom(first).atom(second)
                }
                Inference::Component { from, side } => {
                    self.atom("component").atom(from.0).turn(*side)
                }
                Inference::Touch { matching, other, common } => {
                    self.atom("touch").atom(matching.0).atom(other.0).term(*common)
                }
                Inference::Differ { matching, other, common } => {
                    self.atom("differ").atom(matching.0).atom(other.0).term(*common)
                }
                Inference::Next(instance) => self.atom("next").instance(instance),
                Inference::Also => self.atom("also"),
            };
        }
        self.form("\n", "close").instance(&refutation.close);
    }

    fn schema(&mut self, schema: &Schema) {
        self.term(schema.term);
        for sort in &schema.sorts {
            match sort {
                Sort::Any => self.atom("any"),
                Sort::In(family) => self.atom(family.0),
            };
        }
    }

    pub(super) fn edits(&mut self, edits: &[Edit]) -> &mut Self {
        for Edit { action, at } in edits {
            match action {
                Action::Reduce(rule) => self.form(" ", rule.name()),
                Action::Eta => self.form(" ", "eta"),
                Action::Enter => self.form(" ", "enter"),
                Action::Rewrite { equation, from } => {
                    self.form(" ", "rewrite").atom(equation.0).turn(*from)
                }
                Action::Raise { to, .. } => self.form(" ", "raise").term(*to),
                Action::Follow(_) => self.form(" ", "follow"),
                Action::Call(_) => self.form(" ", "call"),
            }
            .position(at);
            match action {
                Action::Raise { by, .. } | Action::Call(by) => _ = self.instance(by),
                Action::Follow(trace) => self.trace(trace),
                _ => {}
            }
        }
        self
    }

    fn trace(&mut self, trace: &Trace) {
        self.form(" ", "trace").term(trace.result);
        for &next in &trace.moves {
            match next {
                Move::Cite(lemma) => self.atom(lemma.0),
                Move::Reduce(rule) => self.atom(rule.name()),
                _ => self.atom(MOVES.iter().find(|it| it.1 == next).map_or("", |it| it.0)),
            };
        }
    }

    fn instance(&mut self, instance: &Instance) -> &mut Self {
        self.form(" ", "instance").atom(instance.goal.0).members(&instance.members)
    }

    fn members(&mut self, members: &[Member]) -> &mut Self {
        members.iter().fold(self, |out, member| match *member {
            Member::Term(term) => out.term(term),
            Member::Produce(production) => out.atom(production.0),
        })
    }
}
