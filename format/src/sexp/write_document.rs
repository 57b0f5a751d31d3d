//! Writes a whole file, and the forms that version 3 adds.

use super::write::Writer;
use crate::v2::Evidence;
use crate::v3::{
    Claimed, Demand, Judgement, Mismatch, Obstacle, Problem, Reason, Spec, SpecId, Specification,
    Theorem, Untypability,
};
use crate::{Proof, Turn};

pub(crate) fn write_proof(proof: &Proof) -> String {
    let mut out = Writer::begin(proof.version(), &proof.subject, proof.opening.as_ref());
    out.form("\n", &proof.verdict().to_string());
    match &proof.evidence {
        Evidence::Solvable(solution) => out.solution(solution),
        Evidence::Unsolvable(refutation) => out.refutation(refutation),
        Evidence::Specified(_, specification) => out.specification(specification),
    }
    out.end()
}

pub(crate) fn write_theorem(Theorem { subject, opening, claimed }: &Theorem) -> String {
    let mut out = Writer::begin(3, subject, Some(opening));
    out.form("\n", &claimed.answer().words().replace(' ', "-"));
    match claimed {
        Claimed::Typable(judgement, steps)
        | Claimed::HasType(judgement, steps)
        | Claimed::Inhabited(judgement, steps) => out.judgement(judgement).derivation(steps),
        Claimed::LacksType(judgement, problems) | Claimed::Uninhabited(judgement, problems) => {
            out.judgement(judgement).problems(problems)
        }
        Claimed::Untypable(why) | Claimed::NotNormalForm(Mismatch::Untypable(why)) => {
            out.untypability(why)
        }
        Claimed::NormalForm => {}
        Claimed::NotNormalForm(Mismatch::Another(turns)) => {
            _ = out.form("", "another").turns(turns)
        }
        Claimed::NotNormalForm(Mismatch::Redex) => _ = out.form("", "redex"),
        Claimed::SolvedBy(hole) => _ = out.atom(hole),
        Claimed::NotSolvedBy(hole, Obstacle::Open) => _ = out.atom(hole).form("", "open"),
        Claimed::NotSolvedBy(hole, Obstacle::Function) => _ = out.atom(hole).form("", "function"),
        Claimed::NotSolvedBy(hole, Obstacle::Untypable(why)) => out.atom(hole).untypability(why),
    }
    out.end()
}

impl Writer<'_> {
    fn turns(&mut self, turns: &[Turn]) -> &mut Self {
        turns.iter().fold(self, |out, &turn| out.turn(turn))
    }

    fn judgement(&mut self, judgement: &Judgement) -> &mut Self {
        self.type_table(&judgement.types);
        for (name, multiset) in &judgement.environment {
            self.form("", "given").name(name).ty(*multiset);
        }
        self.form("", "conclude").ty(judgement.ty)
    }

    fn untypability(&mut self, why: &Untypability) {
        match why {
            Untypability::Goals(refutation) => self.form("", "goals").refutation(refutation),
            Untypability::Specified(proof) => self.form("", "specified").specification(proof),
        }
    }

    fn problems(&mut self, problems: &[Problem]) {
        for problem in problems {
            match problem {
                Problem::Free(demands) => {
                    demands.iter().fold(self.form("", "free"), Self::demand);
                }
                Problem::Headed(demands) => {
                    self.form("", "headed");
                    for (head, demand) in demands {
                        self.form(" ", "head").ty(*head).demand(demand);
                    }
                }
                Problem::Shaped(term, demand) => {
                    _ = self.form("", "shaped").term(*term).demand(demand)
                }
                Problem::Untypable(term, why) => {
                    self.form("", "no-typing").term(*term).untypability(why)
                }
            }
        }
    }

    fn demand(&mut self, demand: &Demand) -> &mut Self {
        let begun = self.form(" ", "demand").ty(demand.goal);
        demand
            .resources
            .iter()
            .fold(begun, |out, it| out.atom(it.variable).ty(it.ty).atom(it.count))
    }

    fn spec(&mut self, spec: SpecId) -> &mut Self {
        self.atom(format_args!("z{}", spec.0))
    }

    fn specification(&mut self, proof: &Specification) {
        for (index, &spec) in proof.specs.iter().enumerate() {
            self.form("", "spec").spec(SpecId::at(index));
            let kind = match spec {
                Spec::Any => self.atom("any"),
                Spec::Never => self.atom("never"),
                Spec::Neutral => self.atom("neutral"),
                Spec::Solvable => self.atom("solvable"),
                Spec::Var(index) => self.atom("var").atom(index),
                Spec::Named(number) => self.atom("named").atom(number),
                Spec::Arrow(..) => self.atom("arrow"),
                Spec::Both(..) => self.atom("both"),
                Spec::Either(..) => self.atom("either"),
                Spec::Pair(..) => self.atom("pair"),
                Spec::Forall(_) => self.atom("forall"),
                Spec::Bounded(..) => self.atom("bounded"),
            };
            spec.children().fold(kind, Self::spec);
        }
        for (number, (name, spec)) in proof.definitions.iter().enumerate() {
            self.form("", "define").atom(number).name(name).spec(*spec);
        }
        for (number, lemma) in proof.lemmas.iter().enumerate() {
            self.comment(lemma.term, &[]).form("", "lemma").atom(number).term(lemma.term);
            lemma.unknowns.iter().copied().fold(self.spec(lemma.spec), Self::spec);
            lemma.reasons.iter().fold(&mut *self, Self::reason);
        }
    }

    fn reason(&mut self, reason: &Reason) -> &mut Self {
        match reason {
            Reason::Edit(edit) => self.edits(std::slice::from_ref(edit)),
            Reason::Intro => self.form(" ", "intro"),
            Reason::Choose(turn) => self.form(" ", "choose").turn(*turn),
            Reason::Supply(term) => self.form(" ", "supply").term(*term),
            Reason::Fail => self.form(" ", "fail"),
            Reason::Let(spec, turns) => self.form(" ", "let").spec(*spec).turns(turns),
            Reason::Cite(lemma, values) => {
                values.iter().copied().fold(self.form(" ", "cite").atom(lemma), Self::term)
            }
            Reason::Exact => self.form(" ", "exact"),
            Reason::Elim => self.form(" ", "elim"),
            Reason::Project(turn) => self.form(" ", "project").turn(*turn),
            Reason::Instantiate(spec) => self.form(" ", "instantiate").spec(*spec),
            Reason::Rest(frames) => self.form(" ", "rest").atom(frames),
        }
    }
}
