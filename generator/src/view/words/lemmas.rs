//! A proof by specification: the specifications, and then each lemma with its steps.

use solvcert_format::TermId;
use solvcert_format::v3::{Spec, SpecId};

use super::page::Page;
use super::phrases::{after, append, count, failure, list, stopped};
use super::rows::{self, Reading};
use super::specs;
use crate::view::outline::{Part, Passage, Section};
use crate::view::record::{Chain, Deduction, How, Lemma, Origin, Reached, Specified, Used};
use crate::view::shape::{Finish, Move, Need, Stage, stages};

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
    if page.level == 0
        && page.names.table.variables.first().is_some_and(|it| it.origin == Origin::Subject)
    {
        page.argue(format!(
            "In lemma {first}, λs bind the free variables. That makes no difference to the claim."
        ));
    }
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
        let most = self.page.extent.steps;
        let (stages, has_more) =
            stages(&lemma.proof, &self.proof.specs, &mut self.page.names.table.store, most);
        let shown = self.page.room_for(stages.len());
        for (place, stage @ Stage { level, does, .. }) in stages[..shown].iter().enumerate() {
            let begins = if let Move::Shows(number) | Move::Supposes(number, ..) = does {
                Some(number)
            } else {
                None
            };
            let is_full =
                matches!(does, Move::Takes { chain: Some(_), .. }) && section.result.is_some();
            if begins.is_some() || place == 0 || *level != section.level || is_full {
                let title = begins.map_or(String::new(), |number| format!("({number})"));
                let level = level + usize::from(begins.is_some());
                let next = Section {
                    level,
                    is_stated: true,
                    ..Section::new(Part::Reason(own, place), title)
                };
                self.page.push(std::mem::replace(&mut section, next));
            }
            let said = self.stage(lemma, stage);
            let text =
                if section.result.is_none() { &mut section.opening } else { &mut section.closing };
            // A term that stands in several places is put aside in each, for the same reason.
            if !text.ends_with(&said) {
                append(text, &said);
            }
            if let Move::Takes { chain: Some(chain), .. } = does {
                self.reduces(chain, &mut section);
            }
        }
        self.page.outline.omitted += usize::from(has_more || shown < stages.len());
        append(&mut section.closing, lemma.stop.map_or("", stopped));
        self.page.push(section);
    }

    fn reduces(&mut self, chain: &Chain, section: &mut Section) {
        let said = match rows::chain(self.page, section, chain, Reading::Term, &|_| String::new()) {
            Finish::Whole => return,
            Finish::Fails(rule) => format!("In the marked part {}.", failure(rule)),
            _ => format!(
                "It is enough that its part {} is in `never`, whatever the variables that are bound around it.",
                self.page.state(chain.end)
            ),
        };
        append(
            if section.result.is_none() { &mut section.opening } else { &mut section.closing },
            &said,
        );
    }

    fn stage(&mut self, lemma: &Lemma, Stage { at, does, needs, .. }: &Stage) -> String {
        let deduction @ &Deduction { term, target, given, .. } = &lemma.proof[*at];
        let needs = needs.iter().map(|need| match *need {
            Need::Below(number) => format!("({number})"),
            Need::Lemma(at, cited) => {
                format!(
                    "{} by lemma {}",
                    self.meets(Ok(lemma.proof[at].term), lemma.proof[at].target),
                    self.first + cited
                )
            }
        });
        let needs = list(needs, LISTED, "and");
        match does {
            Move::Shows(_) => {
                let given =
                    given.map_or(String::new(), |it| format!(", for any {}", self.unknown(it)));
                format!("We show {}{given}.", self.meets(Ok(term), target))
            }
            &Move::Supposes(_, head, spec) => {
                format!("Suppose that {}.", self.meets(Ok(head), spec))
            }
            &Move::Takes { ref taken, term, target, .. } => {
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
                match list(each, LISTED, "and") {
                    none if none.is_empty() => none,
                    taken => {
                        format!("Take {taken}. Then we need {}.", self.meets(Ok(term), target))
                    }
                }
            }
            Move::Follows { links, times, end } => {
                self.follows((links, target), *times, needs, *end)
            }
            Move::Does => self.does(lemma, deduction, needs),
        }
    }

    fn follows(
        &mut self,
        (links, target): (&[(TermId, SpecId)], SpecId),
        times: usize,
        needs: String,
        end: Option<Used>,
    ) -> String {
        let spec = |link: &(TermId, SpecId)| self.proof.specs[link.1.index()];
        // An unknown keeps the name of its specification, though the proof has opened that.
        let named = links.first().and_then(|first| {
            Some((first, self.proof.definitions.iter().find(|it| it.1 == first.1)?))
        });
        let is_idle = named.is_some_and(|it| {
            matches!(spec(it.0), Spec::Forall(_) | Spec::Bounded(..) | Spec::Both(..))
        });
        let is_neutral = links.last().is_some_and(|it| spec(it) == Spec::Neutral)
            && self.proof.specs[target.index()] == Spec::Solvable;
        let mut said = Vec::from_iter(
            named.map(|(link, (name, _))| format!("`{} : {name}`", self.page.print(Ok(link.0)))),
        );
        said.extend(
            links
                .iter()
                .skip(is_idle.into())
                .take(4 * LISTED)
                .map(|&(term, spec)| self.meets(Ok(term), spec)),
        );
        let last =
            said.pop_if(|_| times > 1).map(|it| format!(", and use that {times} times for {it}"));
        let links = said.join(", so ") + &last.unwrap_or_default();
        let end = match end {
            Some(Used::Exactly) if is_neutral => " A neutral term is solvable.".to_owned(),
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
        format!("We have {links}{}.{end}", after(", given ", needs))
    }

    fn does(&mut self, lemma: &Lemma, deduction: &Deduction, needs: String) -> String {
        let Deduction { term, target, how, leaves, .. } = deduction;
        let left = leaves.first().map(|&it| &lemma.proof[it]).unwrap_or(deduction);
        match how {
            How::Anything => "Every term is in `any`.".to_owned(),
            How::Pair => "That is a pair, and so solvable.".to_owned(),
            How::Parts if needs.is_empty() => {
                format!("What is known gives each part of {}.", self.meets(Ok(*term), *target))
            }
            How::Parts => format!("For {} we need {needs}.", self.meets(Ok(*term), *target)),
            How::Resumes => format!(
                "By the definition of that set, we need {}.",
                self.meets(Ok(left.term), left.target)
            ),
            How::Chooses => {
                format!("It is enough that {}.", self.meets(Ok(left.term), left.target))
            }
            &How::Supplies(argument, unknown) => {
                let (before, argument) = (self.page.names.now(), self.page.state(Ok(argument)));
                match self.page.names.variables_since(before).contains(&unknown) {
                    true => format!(
                        "Apply it to {argument}, for a neutral {}.",
                        self.page.variable(unknown)
                    ),
                    false => format!("Apply it to {argument}."),
                }
            }
            How::Fail => {
                "That has `fail` in a strict position, so it is in `never`, and in every set."
                    .to_owned()
            }
            How::Lets if !needs.is_empty() => format!("We use {needs}."),
            How::Cites(cited, values) => {
                let unknowns = &self.proof.lemmas[*cited].unknowns;
                let each = unknowns.iter().zip(values).filter_map(|(unknown, &value)| {
                    let (unknown, value) =
                        (self.page.names.variable(unknown.0), self.page.print(Ok(value)));
                    (unknown != value).then(|| format!("`{unknown} := {value}`"))
                });
                let (with, given) =
                    (after(", with ", list(each, LISTED, "and")), after(", given ", needs));
                match std::ptr::eq(lemma, &self.proof.lemmas[*cited]) {
                    true => format!("That holds by this same lemma{with}{given}."),
                    false => format!("That holds by lemma {}{with}{given}.", self.first + cited),
                }
            }
            &How::Names { set, variable, context } => {
                let (variable, meets) =
                    (self.page.variable(variable), self.meets(Ok(context), *target));
                format!("Let `{}` be the set of the terms {variable} with {meets}.", self.spec(set))
            }
            _ => String::new(),
        }
    }
}
