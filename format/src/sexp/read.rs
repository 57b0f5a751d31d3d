//! Reads the forms of a certificate, one function for each line of the grammar in `docs/format.md`.

use std::collections::HashMap;

use lexpr::Value;

use super::MOVES;
use super::forms::{Forms, Parsed, as_number};
use crate::v2::{Action, Claim, Edit, Ending, Goal, Inference, LemmaId, Move, Refutation, Trace};
use crate::{
    FactId, Family, GoalId, Instance, Member, Pattern, PatternId, Position, Production,
    ProductionId, Rule, Schema, Solution, Sort, Step, Subject, Term, TermId, Terms, Turn, Type,
    TypeId, Types, TypingRule, TypingStep, Witness,
};

/// The labels of one table's entries.
pub(super) struct Labels {
    /// The first `numbered` entries are labelled with this letter and their position, as the writer
    /// labels them. Those need no table, which would be most of the cost of reading.
    letter: char,
    numbered: u32,
    others: HashMap<Box<str>, u32>,
}

/// A label that is about to be defined, or `None` for the next numbered one.
pub(super) struct NewLabel(Option<Box<str>>);

impl Labels {
    pub(super) fn new(letter: char) -> Self {
        Self { letter, numbered: 0, others: HashMap::new() }
    }

    fn number(&self, label: &str) -> Option<u32> {
        label
            .strip_prefix(self.letter)
            .filter(|digits| *digits == "0" || !digits.starts_with('0'))?
            .parse()
            .ok()
    }

    pub(super) fn find(&self, atom: &Value) -> Option<u32> {
        let label = atom.as_symbol()?;
        self.number(label)
            .filter(|&number| number < self.numbered)
            .or_else(|| self.others.get(label).copied())
    }

    pub(super) fn unused(&self, forms: &mut Forms) -> Parsed<NewLabel> {
        forms.atom("a new label", |atom| {
            let label = atom.as_symbol().filter(|_| self.find(atom).is_none())?;
            let is_next = self.others.is_empty() && self.number(label) == Some(self.numbered);
            Some(NewLabel((!is_next).then(|| label.into())))
        })
    }

    pub(super) fn define(&mut self, label: NewLabel, entry: u32) {
        match label.0 {
            Some(label) => _ = self.others.insert(label, entry),
            None => self.numbered += 1,
        }
    }
}

pub(super) struct Reader<'t> {
    pub(super) forms: Forms<'t>,
    patterns: Labels,
    terms: Labels,
    types: Labels,
    pub(super) specs: Labels,
    pub(super) version: u32,
}

impl<'t> Reader<'t> {
    /// Reads the form that gives the version.
    pub(super) fn new(text: &'t str) -> Parsed<Self> {
        let [patterns, terms, types, specs] = ['p', 't', 's', 'z'].map(Labels::new);
        let mut forms = Forms::new(text)?;
        forms.expect("solvcert")?;
        Ok(Self { version: forms.number()?, forms, patterns, terms, types, specs })
    }

    /// Reads items up to the end of the current form.
    pub(super) fn rest<T>(&mut self, item: impl Fn(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = Vec::new();
        while self.forms.has_atoms() {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Moves to the next form if it has this keyword of version 2, and the file may use that.
    fn accept_new(&mut self, keyword: &str) -> Parsed<bool> {
        Ok(self.version > 1 && self.forms.accept(keyword)?)
    }

    fn pattern(&mut self) -> Parsed<PatternId> {
        self.forms
            .atom("the label of an earlier pattern", |atom| self.patterns.find(atom))
            .map(PatternId)
    }

    pub(super) fn term(&mut self) -> Parsed<TermId> {
        self.forms.atom("the label of an earlier term", |atom| self.terms.find(atom)).map(TermId)
    }

    pub(super) fn ty(&mut self) -> Parsed<TypeId> {
        self.forms.atom("the label of an earlier type", |atom| self.types.find(atom)).map(TypeId)
    }

    pub(super) fn subject(&mut self) -> Parsed<Subject> {
        let mut terms = Terms::default();
        loop {
            if self.forms.accept("pattern")? {
                let label = self.patterns.unused(&mut self.forms)?;
                let id = terms.push_pattern(self.pattern_entry()?);
                self.patterns.define(label, id.0);
            } else if self.forms.accept("term")? {
                let label = self.terms.unused(&mut self.forms)?;
                let id = terms.push(self.term_entry()?);
                self.terms.define(label, id.0);
            } else {
                self.forms.expect("subject")?;
                return Ok(Subject {
                    terms,
                    root: self.term()?,
                    free: self.rest(|it| it.forms.name())?,
                });
            }
        }
    }

    fn pattern_entry(&mut self) -> Parsed<Pattern> {
        Ok(match self.forms.choice("var or pair", &["var", "pair"])? {
            "var" => Pattern::Var(self.forms.has_atoms().then(|| self.forms.name()).transpose()?),
            _ => Pattern::Pair(self.pattern()?, self.pattern()?),
        })
    }

    fn term_entry(&mut self) -> Parsed<Term> {
        let kinds = ["var", "lam", "app", "pair", "match", "fail"];
        Ok(match self.forms.choice("var, lam, app, pair, match or fail", &kinds)? {
            "var" => Term::Var(self.forms.number()?),
            "lam" => Term::Lam(self.pattern()?, self.term()?),
            "app" => Term::App(self.term()?, self.term()?),
            "pair" => Term::Pair(self.term()?, self.term()?),
            "match" => Term::Match(self.term()?, self.pattern()?, self.term()?),
            _ => Term::Fail,
        })
    }

    fn type_entry(&mut self) -> Parsed<Type> {
        let kinds = ["arrow", "multiset", "product", "atom"];
        Ok(match self.forms.choice("atom, arrow, product or multiset", &kinds)? {
            "atom" => Type::Atom(self.forms.name()?),
            "arrow" => Type::Arrow(self.ty()?, self.ty()?),
            "product" => Type::Product(self.ty()?, self.ty()?),
            _ => Type::Multiset(self.rest(Self::ty)?),
        })
    }

    pub(super) fn type_table(&mut self) -> Parsed<Types> {
        let mut types = Types::default();
        while self.forms.accept("type")? {
            let label = self.types.unused(&mut self.forms)?;
            let id = types.push(self.type_entry()?);
            self.types.define(label, id.0);
        }
        Ok(types)
    }

    pub(super) fn solution(&mut self) -> Parsed<Solution> {
        let types = self.type_table()?;
        self.forms.expect("typing")?;
        let typing = self.derivation()?;
        let (bindings, arguments) = (self.witnesses("binding")?, self.witnesses("argument")?);
        self.forms.expect("context")?;
        let context = self.term()?;
        let mut trace = Vec::new();
        while let Some(rule) = self.reduction_rule() {
            self.forms.open()?;
            trace.push(Step { rule, at: self.position()? });
        }
        Ok(Solution { types, typing, bindings, arguments, context, trace })
    }

    pub(super) fn derivation(&mut self) -> Parsed<Vec<TypingStep>> {
        let mut steps = Vec::new();
        while let Some(rule) = TypingRule::ALL.into_iter().find(|it| it.name() == self.forms.peek())
        {
            self.forms.open()?;
            steps.push(TypingStep { rule, ty: self.ty()? });
        }
        Ok(steps)
    }

    fn witnesses(&mut self, keyword: &str) -> Parsed<Vec<Witness>> {
        let mut witnesses = Vec::new();
        while self.forms.accept(keyword)? {
            witnesses.push(Witness { term: self.term()?, derivation: self.derivation()? });
        }
        Ok(witnesses)
    }

    fn reduction_rule(&self) -> Option<Rule> {
        Rule::ALL.into_iter().find(|rule| rule.name() == self.forms.peek())
    }

    pub(super) fn turn(&mut self) -> Parsed<Turn> {
        Ok(if self.forms.choice("l or r", &["l", "r"])? == "l" { Turn::Left } else { Turn::Right })
    }

    fn position(&mut self) -> Parsed<Position> {
        Ok(Position { up: self.forms.number()?, down: self.rest(Self::turn)? })
    }

    pub(super) fn trace(&mut self) -> Parsed<Trace> {
        let read = |atom: &Value| {
            let Some(symbol) = atom.as_symbol() else {
                return Some(Move::Cite(LemmaId(as_number(atom)?)));
            };
            let rule =
                || Rule::ALL.into_iter().find(|rule| rule.name() == symbol).map(Move::Reduce);
            MOVES.iter().find(|(name, _)| *name == symbol).map(|&(_, it)| it).or_else(rule)
        };
        self.forms.expect("trace")?;
        let result = self.term()?;
        let expected = "l, r, u, beta, lemma, a rule or the number of a lemma";
        Ok(Trace { moves: self.rest(|it| it.forms.atom(expected, read))?, result })
    }

    fn claim(&mut self) -> Parsed<Claim> {
        Ok(if self.accept_new("returns")? {
            Claim::Returns(Family(self.forms.number()?))
        } else if self.accept_new("simulates")? {
            Claim::Simulates
        } else {
            Claim::Untypable
        })
    }

    pub(super) fn refutation(&mut self) -> Parsed<Refutation> {
        let (mut productions, mut goals, mut inferences) = (Vec::new(), Vec::new(), Vec::new());
        while self.forms.accept("production")? {
            self.forms.position(productions.len())?;
            productions
                .push(Production { family: Family(self.forms.number()?), schema: self.schema()? });
        }
        while self.forms.accept("goal")? {
            self.forms.position(goals.len())?;
            goals.push(Goal {
                schema: self.schema()?,
                claim: self.claim()?,
                edits: self.edits()?,
                ending: self.ending()?,
            });
        }
        while self.forms.accept("fact")? {
            self.forms.position(inferences.len() + 1)?;
            inferences.push(self.inference()?);
        }
        self.forms.expect("close")?;
        Ok(Refutation { productions, goals, inferences, close: self.instance()? })
    }

    fn schema(&mut self) -> Parsed<Schema> {
        let sort = |atom: &Value| match atom.as_symbol() {
            Some("any") => Some(Sort::Any),
            _ => as_number(atom).map(|family| Sort::In(Family(family))),
        };
        let term = self.term()?;
        Ok(Schema { term, sorts: self.rest(|it| it.forms.atom("any or a family's number", sort))? })
    }

    pub(super) fn edits(&mut self) -> Parsed<Vec<Edit>> {
        let mut edits = Vec::new();
        loop {
            let action = if let Some(rule) = self.reduction_rule() {
                self.forms.open()?;
                Action::Reduce(rule)
            } else if self.forms.accept("eta")? {
                Action::Eta
            } else if self.forms.accept("enter")? {
                Action::Enter
            } else if self.forms.accept("rewrite")? {
                Action::Rewrite { equation: FactId(self.forms.number()?), from: self.turn()? }
            } else if self.forms.accept("raise")? {
                let (to, at) = (self.term()?, self.position()?);
                edits.push(Edit { action: Action::Raise { to, by: self.instance()? }, at });
                continue;
            } else if self.accept_new("follow")? {
                edits.push(Edit { at: self.position()?, action: Action::Follow(self.trace()?) });
                continue;
            } else if self.accept_new("call")? {
                edits.push(Edit { at: self.position()?, action: Action::Call(self.instance()?) });
                continue;
            } else {
                return Ok(edits);
            };
            edits.push(Edit { action, at: self.position()? });
        }
    }

    fn ending(&mut self) -> Parsed<Ending> {
        if self.forms.accept("fail")? {
            Ok(Ending::Fail)
        } else if self.forms.accept("cases")? {
            Ok(Ending::Cases { variable: self.forms.number()?, branches: self.instances()? })
        } else if self.accept_new("return")? {
            self.rest(Self::member).map(Ending::Return)
        } else if self.accept_new("parts")? {
            self.instances().map(Ending::Parts)
        } else if self.forms.peek() == "instance" {
            self.instance().map(Ending::Instance)
        } else {
            Err(self.forms.wrong_form("an edit, (fail), (instance …) or (cases …)"))
        }
    }

    fn instances(&mut self) -> Parsed<Vec<Instance>> {
        std::iter::from_fn(|| (self.forms.peek() == "instance").then(|| self.instance())).collect()
    }

    fn instance(&mut self) -> Parsed<Instance> {
        self.forms.expect("instance")?;
        Ok(Instance { goal: GoalId(self.forms.number()?), members: self.rest(Self::member)? })
    }

    fn member(&mut self) -> Parsed<Member> {
        self.forms.atom("the label of a term or the number of a production", |atom| {
            let term = self.terms.find(atom).map(|term| Member::Term(TermId(term)));
            term.or_else(|| as_number(atom).map(|number| Member::Produce(ProductionId(number))))
        })
    }

    fn inference(&mut self) -> Parsed<Inference> {
        let kinds = ["derive", "split", "component", "touch", "differ", "next", "also"];
        let kind = match self.version {
            1 => self.forms.choice("derive, split or component", &kinds[..3]),
            _ => self.forms.choice("derive, split, component, touch, differ, next or also", &kinds),
        };
        Ok(match kind? {
            "derive" => Inference::Derive { from: self.fact()?, edits: self.edits()? },
            "split" => Inference::Split {
                from: self.fact()?,
                fresh: [self.forms.number()?, self.forms.number()?],
            },
            "component" => Inference::Component { from: self.fact()?, side: self.turn()? },
            "touch" => Inference::Touch {
                matching: self.fact()?,
                other: self.fact()?,
                common: self.term()?,
            },
            "differ" => Inference::Differ {
                matching: self.fact()?,
                other: self.fact()?,
                common: self.term()?,
            },
            "next" => Inference::Next(self.instance()?),
            _ => Inference::Also,
        })
    }

    fn fact(&mut self) -> Parsed<FactId> {
        self.forms.number().map(FactId)
    }
}
