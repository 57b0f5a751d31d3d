//! Reads a whole file, and the forms that version 3 adds.

use super::forms::Parsed;
use super::read::{Labels, Reader};
use crate::v2::Evidence;
use crate::v3::{
    Claimed, Demand, Document, Judgement, Lemma, Mismatch, Obstacle, Problem, Reason, Resource,
    Spec, SpecId, Specification, Theorem, Untypability,
};
use crate::{DecodeError, Proof, Verdict};

pub(crate) fn read(text: &str, newest: u8) -> Parsed<Document> {
    let mut reader = Reader::new(text)?;
    if !(1..=newest.into()).contains(&reader.version) {
        return Err(DecodeError::Version(reader.version));
    }
    let subject = reader.subject()?;
    let opening = (reader.version > 1).then(|| reader.trace()).transpose()?;
    let document = match (reader.evidence()?, opening) {
        (Some(evidence), opening) => Proof { subject, opening, evidence }.into(),
        (None, Some(opening)) if reader.version == 3 => {
            Theorem { subject, opening, claimed: reader.claimed()? }.into()
        }
        (None, _) => return Err(reader.forms.wrong_form("(solvable) or (unsolvable)")),
    };
    reader.forms.expect("end")?;
    reader.forms.expect_end_of_text()?;
    Ok(document)
}

impl Reader<'_> {
    fn evidence(&mut self) -> Parsed<Option<Evidence>> {
        let verdict = if self.forms.accept("solvable")? {
            Verdict::Solvable
        } else if self.forms.accept("unsolvable")? {
            Verdict::Unsolvable
        } else {
            return Ok(None);
        };
        Ok(Some(match verdict {
            _ if self.version == 3 => Evidence::Specified(verdict, self.specification()?),
            Verdict::Solvable => Evidence::Solvable(self.solution()?),
            Verdict::Unsolvable => Evidence::Unsolvable(self.refutation()?),
        }))
    }

    /// Moves to the next form if its keyword is one of these, and returns that, or else "".
    fn one_of(&mut self, keywords: &[&'static str]) -> Parsed<&'static str> {
        let keyword = keywords.iter().find(|&&it| it == self.forms.peek());
        keyword.map_or(Ok(""), |&keyword| self.forms.open().map(|()| keyword))
    }

    /// Reads items for as long as the next form has this keyword.
    fn each<T>(&mut self, keyword: &str, item: fn(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        std::iter::from_fn(|| (self.forms.peek() == keyword).then(|| item(self))).collect()
    }

    fn claimed(&mut self) -> Parsed<Claimed> {
        let of_types = ["typable", "has-type", "lacks-type", "inhabited", "uninhabited"];
        let others = ["untypable", "normal-form", "not-normal-form", "solved-by", "not-solved-by"];
        Ok(match self.one_of(&[of_types, others].concat())? {
            "typable" => Claimed::Typable(self.judgement()?, self.derivation()?),
            "untypable" => Claimed::Untypable(self.untypability("")?),
            "has-type" => Claimed::HasType(self.judgement()?, self.derivation()?),
            "lacks-type" => Claimed::LacksType(self.judgement()?, self.problems()?),
            "inhabited" => Claimed::Inhabited(self.judgement()?, self.derivation()?),
            "uninhabited" => Claimed::Uninhabited(self.judgement()?, self.problems()?),
            "normal-form" => Claimed::NormalForm,
            "not-normal-form" => Claimed::NotNormalForm(self.mismatch()?),
            "solved-by" => Claimed::SolvedBy(self.forms.number()?),
            "not-solved-by" => Claimed::NotSolvedBy(self.forms.number()?, self.obstacle()?),
            _ => return Err(self.forms.wrong_form("a claim, such as (solvable) or (has-type)")),
        })
    }

    fn judgement(&mut self) -> Parsed<Judgement> {
        let types = self.type_table()?;
        let environment = self
            .each("given", |it| it.forms.open().and_then(|()| Ok((it.forms.name()?, it.ty()?))))?;
        self.forms.expect("conclude")?;
        Ok(Judgement { types, environment, ty: self.ty()? })
    }

    /// `others` lists what else might have stood here, for the error.
    fn untypability(&mut self, others: &str) -> Parsed<Untypability> {
        match self.one_of(&["goals", "specified"])? {
            "goals" => self.refutation().map(Untypability::Goals),
            "specified" => self.specification().map(Untypability::Specified),
            _ => Err(self.forms.wrong_form(&format!("{others}(goals) or (specified)"))),
        }
    }

    fn mismatch(&mut self) -> Parsed<Mismatch> {
        match self.one_of(&["another", "redex"])? {
            "another" => self.rest(Self::turn).map(Mismatch::Another),
            "redex" => Ok(Mismatch::Redex),
            _ => self.untypability("(another …), (redex), ").map(Mismatch::Untypable),
        }
    }

    fn obstacle(&mut self) -> Parsed<Obstacle> {
        match self.one_of(&["open", "function"])? {
            "open" => Ok(Obstacle::Open),
            "function" => Ok(Obstacle::Function),
            _ => self.untypability("(open), (function), ").map(Obstacle::Untypable),
        }
    }

    fn problems(&mut self) -> Parsed<Vec<Problem>> {
        let headed = |it: &mut Self| it.forms.open().and_then(|()| Ok((it.ty()?, it.demand()?)));
        let mut problems = Vec::new();
        loop {
            problems.push(match self.one_of(&["free", "headed", "shaped", "no-typing"])? {
                "free" => Problem::Free(self.each("demand", Self::demand)?),
                "headed" => Problem::Headed(self.each("head", headed)?),
                "shaped" => Problem::Shaped(self.term()?, self.demand()?),
                "no-typing" => Problem::Untypable(self.term()?, self.untypability("")?),
                _ => return Ok(problems),
            });
        }
    }

    fn demand(&mut self) -> Parsed<Demand> {
        self.forms.expect("demand")?;
        let goal = self.ty()?;
        let resource =
            |it: &mut Self| Ok(Resource::new(it.forms.number()?, it.ty()?, it.forms.number()?));
        Ok(Demand { resources: self.rest(resource)?, goal })
    }

    fn specification(&mut self) -> Parsed<Specification> {
        let (mut specs, mut definitions, mut lemmas) = (Vec::new(), Vec::new(), Vec::new());
        self.specs = Labels::new('z');
        while self.forms.accept("spec")? {
            let label = self.specs.unused(&mut self.forms)?;
            specs.push(self.spec_entry()?);
            self.specs.define(label, SpecId::at(specs.len() - 1).0);
        }
        while self.forms.accept("define")? {
            self.forms.position(definitions.len())?;
            definitions.push((self.forms.name()?, self.spec()?));
        }
        while self.forms.accept("lemma")? {
            self.forms.position(lemmas.len())?;
            let (term, spec, unknowns) = (self.term()?, self.spec()?, self.rest(Self::spec)?);
            lemmas.push(Lemma { unknowns, term, spec, reasons: self.reasons()? });
        }
        Ok(Specification { specs, definitions, lemmas })
    }

    fn spec(&mut self) -> Parsed<SpecId> {
        let expected = "the label of an earlier specification";
        self.forms.atom(expected, |atom| self.specs.find(atom)).map(SpecId)
    }

    fn spec_entry(&mut self) -> Parsed<Spec> {
        let leaves = ["any", "never", "neutral", "solvable", "var", "named"];
        let kinds =
            [&leaves[..], &["arrow", "both", "either", "pair", "forall", "bounded"]].concat();
        Ok(match self.forms.choice("a kind of specification, such as any or arrow", &kinds)? {
            "any" => Spec::Any,
            "never" => Spec::Never,
            "neutral" => Spec::Neutral,
            "solvable" => Spec::Solvable,
            "var" => Spec::Var(self.forms.number()?),
            "named" => Spec::Named(self.forms.number()?),
            "arrow" => Spec::Arrow(self.spec()?, self.spec()?),
            "both" => Spec::Both(self.spec()?, self.spec()?),
            "either" => Spec::Either(self.spec()?, self.spec()?),
            "pair" => Spec::Pair(self.spec()?, self.spec()?),
            "forall" => Spec::Forall(self.spec()?),
            _ => Spec::Bounded(self.spec()?, self.spec()?),
        })
    }

    fn reasons(&mut self) -> Parsed<Vec<Reason>> {
        let by_target = ["intro", "choose", "supply", "fail", "let", "cite", "rest"];
        let keywords = [&by_target[..], &["exact", "elim", "project", "instantiate"]].concat();
        let mut reasons = Vec::new();
        loop {
            reasons.extend(self.edits()?.into_iter().map(Reason::Edit));
            reasons.push(match self.one_of(&keywords)? {
                "intro" => Reason::Intro,
                "choose" => Reason::Choose(self.turn()?),
                "supply" => Reason::Supply(self.term()?),
                "fail" => Reason::Fail,
                "let" => Reason::Let(self.spec()?, self.rest(Self::turn)?),
                "cite" => Reason::Cite(self.forms.number()?, self.rest(Self::term)?),
                "rest" => Reason::Rest(self.forms.number()?),
                "exact" => Reason::Exact,
                "elim" => Reason::Elim,
                "project" => Reason::Project(self.turn()?),
                "instantiate" => Reason::Instantiate(self.spec()?),
                _ => return Ok(reasons),
            });
        }
    }
}
