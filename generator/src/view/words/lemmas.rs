//! A proof by specification: the specifications, and then each lemma with its steps.

use solvcert_format::TermId;
use solvcert_format::v3::{Spec, SpecId};

use super::page::Page;
use super::phrases::{after, append, count, failure, list, stopped};
use super::rows::{self, Reading};
use super::specs;
use crate::view::outline::{Part, Passage, Section};
use crate::view::record::{Deduction, How, Lemma, Reached, Specified, Used};
use crate::view::shape::{Finish, Move, Stage, stages};

/// A sentence lists at most this many unknowns or steps.
const LISTED: usize = 12;

struct Teller<'t, 'v> {
    page: &'t mut Page<'v>,
    proof: &'t Specified,
    /// The number of the first lemma.
    first: usize,
}

fn refutes(proof: &Specified) -> bool {
    proof.lemmas.first().is_some_and(|it| proof.specs[it.spec.index()] == Spec::Never)
}

pub(super) fn summary(page: &Page, proof: &Specified) -> String {
    let names = proof.definitions.iter().map(|it| format!("`{}`", it.0));
    let by = format!(
        "{}{}",
        count(proof.lemmas.len(), "lemma"),
        after(" about ", list(names, 6, "and"))
    );
    match refutes(proof) {
        true => format!("by specification ({by}), it {}", page.lacks()),
        false if page.is_pure => format!("by specification ({by}), it has a head normal form"),
        false => format!("by specification ({by}), some head context takes it to a pair"),
    }
}

/// `lead` says why it is enough that the term has no typing.
pub(super) fn say(page: &mut Page, proof: &Specified, lead: &str) {
    let first = if page.extent.folds { page.lemmas + 1 } else { 0 };
    page.lemmas += proof.lemmas.len();
    if page.coins_names && page.level == 0 {
        let terms = proof.lemmas.iter().skip(1).filter_map(|it| it.term.ok());
        let steps = proof
            .lemmas
            .iter()
            .flat_map(|it| &it.proof)
            .filter(|it| matches!(it.how, How::Edits(_)));
        page.names.coin(terms.chain(steps.map(|it| it.term)));
    }
    let sets = "A specification is a set of terms, which holds every term that reduces to a member; \
                `t : A` says that `t` is in `A`.";
    page.argue(match refutes(proof) {
        true => format!(
            "{lead} {sets} The set `never` has the terms with no typing, and lies inside every other. \
             Lemma {first} puts the term in it. The lemmas are proved together, by induction on the \
             size of a typing. So one may cite another, or itself, after a step {} or for an \
             argument, since the typing has then got smaller.",
            page.strictly()
        ),
        false => format!(
            "{sets} The set `neutral` has the terms that reduce to a variable with arguments, and a \
             term is in `solvable` if it is neutral, or a pair, or is in `solvable` when it is given \
             an argument. Lemma {first} puts the term there, and each lemma rests only on later ones. \
             No head context is given, since it may be too long to write."
        ),
    }.trim_start().to_owned());
    let mut teller = Teller { page, proof, first };
    teller.definitions();
    for (number, lemma) in proof.lemmas.iter().enumerate() {
        if teller.page.outline.is_abridged && number < 2 * LISTED {
            let said = teller.statement(lemma);
            teller.page.contents.item(&format!("Lemma {}", first + number), said);
        } else if lemma.is_shown {
            teller.lemma(number, lemma);
        }
    }
    if let (true, more @ 1..) =
        (page.outline.is_abridged, proof.lemmas.len().saturating_sub(2 * LISTED))
    {
        page.contents.item("", format!("… and {}.", count(more, "more lemma")));
    }
}

impl Teller<'_, '_> {
    fn spec(&self, spec: SpecId) -> String {
        specs::print(self.proof, spec, self.page.extent.width.max(200))
    }

    fn meets(&mut self, term: Reached, spec: SpecId) -> String {
        format!("`{} : {}`", self.page.print(term), self.spec(spec))
    }

    fn unknown(&mut self, (unknown, spec): (u32, SpecId)) -> String {
        format!("`{} : {}`", self.page.names.variable(unknown), self.spec(spec))
    }

    fn definitions(&mut self) {
        let all = &self.proof.definitions;
        let shown = self.page.room_for(all.len());
        let lines =
            all[..shown].iter().map(|(name, spec)| format!("`spec {name} = {}`", self.spec(*spec)));
        let lines = Vec::from_iter(
            lines.chain((shown < all.len()).then(|| format!("… and {} more.", all.len() - shown))),
        );
        if lines.is_empty() {
        } else if self.page.level > 0 {
            self.page.push(Section {
                items: lines,
                ..Section::new(Part::Grammar(self.first), "Specifications")
            });
        } else {
            let items = lines.into_iter().map(|line| (String::new(), line)).collect();
            self.page.outline.preface.push(Passage { items, ..Passage::new("Specifications") });
        }
    }

    fn statement(&mut self, lemma: &Lemma) -> String {
        let given = list(lemma.unknowns.iter().map(|&it| self.unknown(it)), LISTED, "and");
        let said = self.meets(lemma.term, lemma.spec);
        if given.is_empty() { format!("{said}.") } else { format!("If {given}, then {said}.") }
    }

    fn lemma(&mut self, number: usize, lemma: &Lemma) {
        let title = format!("Lemma {}", self.first + number);
        let own = if self.page.extent.folds { self.first - 1 + number } else { number };
        let mut section = Section {
            opening: self.statement(lemma),
            is_stated: true,
            ..Section::new(Part::Lemma(own), title)
        };
        let (stages, has_more) = stages(&lemma.proof, &self.proof.specs, self.page.extent.steps);
        // How many goals have begun at each level, under the move at hand.
        let mut begun: Vec<u8> = Vec::new();
        for (place, Stage { level, at, does }) in stages.iter().enumerate() {
            let (deduction, begins) =
                (&lemma.proof[*at], matches!(does, Move::Shows | Move::Supposes(..)));
            let has_steps = matches!((does, &deduction.how), (Move::Does(_), How::Edits(_)));
            if self.page.room_for(1) == 0 {
                self.page.outline.omitted += 1;
                break;
            }
            begun.resize(level + usize::from(begins), 0);
            if begins
                || place == 0
                || *level != section.level
                || has_steps && (section.result.is_some() || !section.closing.is_empty())
            {
                let next = Section {
                    level: level + usize::from(begins),
                    is_stated: true,
                    ..Section::new(Part::Reason(own, place), "")
                };
                self.page.push(std::mem::replace(&mut section, next));
            }
            if let Some(count) = begun.last_mut().filter(|_| begins) {
                section.title = format!("({})", char::from(b'a' + *count % 26));
                *count = count.wrapping_add(1);
            }
            let said = self.stage(lemma, deduction, does, &mut section);
            append(
                if section.result.is_none() && section.closing.is_empty() {
                    &mut section.opening
                } else {
                    &mut section.closing
                },
                &said,
            );
        }
        self.page.outline.omitted += usize::from(has_more);
        append(&mut section.closing, lemma.stop.map_or("", stopped));
        self.page.push(section);
    }

    fn stage(
        &mut self,
        lemma: &Lemma,
        deduction: &Deduction,
        does: &Move,
        section: &mut Section,
    ) -> String {
        let &Deduction { term, target, given, .. } = deduction;
        match does {
            Move::Shows => {
                let given =
                    given.map_or(String::new(), |it| format!(" for any {}", self.unknown(it)));
                format!("{}{given}.", self.meets(Ok(term), target))
            }
            &Move::Supposes(head, spec) => format!("Suppose that {}.", self.meets(Ok(head), spec)),
            Move::Takes(taken, left) => {
                let each = taken.iter().filter_map(|&it| match lemma.proof[it].how {
                    How::Assumes(unknown, spec) => {
                        Some(format!("any {}", self.unknown((unknown, spec))))
                    }
                    How::Generalises(set, None) => Some(format!("any set `{}`", self.spec(set))),
                    How::Generalises(set, Some(bound)) => {
                        Some(format!("any set `{} <= {}`", self.spec(set), self.spec(bound)))
                    }
                    _ => None,
                });
                let (taken, left) = (list(each, LISTED, "and"), &lemma.proof[*left]);
                match self.meets(Ok(left.term), left.target) {
                    _ if taken.is_empty() && matches!(left.how, How::Parts) => String::new(),
                    left if taken.is_empty() => format!("That is to say {left}."),
                    left => format!("Take {taken}; we show {left}."),
                }
            }
            Move::Follows { links, needs, end } => self.follows(links, *needs, *end),
            &Move::Does(needs) => self.does(lemma, deduction, needs, section),
        }
    }

    fn follows(&mut self, links: &[(TermId, SpecId)], needs: usize, end: Option<Used>) -> String {
        let links = links.iter().take(4 * LISTED).map(|&(term, spec)| self.meets(Ok(term), spec));
        let (links, given) = (
            Vec::from_iter(links).join(", so "),
            if needs > 0 { given(needs) } else { String::new() },
        );
        let end = match end {
            Some(Used::Exactly) if links.ends_with(": neutral`") => {
                " A neutral term is what was wanted.".to_owned()
            }
            Some(Used::Never) => format!(
                " That stands {}, so the whole is in `never`, and in every set.",
                self.page.strictly()
            ),
            Some(Used::Resumed) => {
                " By the definition of that set, this is what was to be shown.".to_owned()
            }
            Some(Used::Cases) => " That makes two cases.".to_owned(),
            Some(Used::Split(parts)) => {
                let [first, second] = parts.map(|it| self.unknown(it));
                format!(" So that is a pair of some {first} and {second}.")
            }
            _ => String::new(),
        };
        format!("We have {links}{given}.{end}")
    }

    fn does(
        &mut self,
        lemma: &Lemma,
        Deduction { how, leaves, .. }: &Deduction,
        needs: usize,
        section: &mut Section,
    ) -> String {
        let mut left = |place: usize| {
            leaves.get(place).map_or(String::new(), |&it| {
                self.meets(Ok(lemma.proof[it].term), lemma.proof[it].target)
            })
        };
        match how {
            How::Edits(chain) => {
                match rows::chain(self.page, section, chain, Reading::Term, &|_| String::new()) {
                    Finish::Whole => String::new(),
                    Finish::Fails(rule) => format!("In the marked part {}.", failure(rule)),
                    _ => format!(
                        "It is enough that its part {} is in `never`, whatever the variables that are bound around it.",
                        self.page.state(chain.end)
                    ),
                }
            }
            How::Anything => "Every term is in `any`.".to_owned(),
            How::Pair => "That is a pair.".to_owned(),
            How::Parts if needs == 0 => "Each part of that is plain.".to_owned(),
            How::Parts => "That has two parts.".to_owned(),
            How::Resumes => format!("By the definition of that set, we show {}.", left(0)),
            How::Chooses => format!("It is enough that {}.", left(0)),
            &How::Supplies(argument, unknown) => {
                let (before, argument) = (self.page.names.now(), self.page.state(Ok(argument)));
                let is_used = self.page.names.variables_since(before).contains(&unknown);
                match self.page.variable(unknown) {
                    alone if alone == argument => format!("Apply it to a neutral {alone}."),
                    unknown if is_used => {
                        format!("Apply it to {argument}, for a neutral {unknown}.")
                    }
                    _ => format!("Apply it to {argument}."),
                }
            }
            How::Fail => {
                "That has `fail` in a strict position, so it is in `never`, and in every set."
                    .to_owned()
            }
            How::Lets if needs == 0 => String::new(),
            How::Lets => "Of one part we need only this:".to_owned(),
            How::Cites(cited, values) => {
                let unknowns = self.proof.lemmas.get(*cited).map_or(&[][..], |it| &it.unknowns);
                let each = unknowns.iter().zip(values).filter_map(|(unknown, &value)| {
                    let (unknown, value) =
                        (self.page.names.variable(unknown.0), self.page.print(Ok(value)));
                    (unknown != value).then(|| format!("`{unknown} := {value}`"))
                });
                let (with, given) = (
                    after(", with ", list(each, LISTED, "and")),
                    if needs > 0 { given(needs) } else { String::new() },
                );
                let name = if std::ptr::eq(lemma, &self.proof.lemmas[*cited]) {
                    "this same lemma".to_owned()
                } else {
                    format!("lemma {}", self.first + cited)
                };
                format!("That holds by {name}{with}{given}.")
            }
            &How::Names { set, variable, context } => {
                let target = leaves.first().map_or(set, |&it| lemma.proof[it].target);
                format!(
                    "Let `{}` be the set of the terms {} with {}.",
                    self.spec(set),
                    self.page.variable(variable),
                    self.meets(Ok(context), target)
                )
            }
            How::Unreached
            | How::Unfolds
            | How::Assumes(..)
            | How::Generalises(..)
            | How::Uses(..) => String::new(),
        }
    }
}

/// Points to so many goals that follow.
fn given(needs: usize) -> String {
    let letters = (b'a'..=b'z').cycle().take(needs).map(|it| format!("({})", char::from(it)));
    format!(", given {}", list(letters, LISTED, "and"))
}
