//! The trace that a certificate of version 2 opens with.
//!
//! Its result is in the table, so only the steps that are shown need to be replayed.

use solvcert_format::v2::{Move, Trace};
use solvcert_format::{Name, Proof, Rule, TermId, Turn};

use super::metered::{Metered, Stop};
use super::scope::Scope;
use super::viewer::{Viewer, count, take_one};
use super::{Part, Row};

/// The most lemmas that an outline names.
const LISTED: usize = 5;

/// What an `Up` ends.
enum Begun {
    /// With the names that the variables bound there have displaced.
    Child(TermId, Turn, Vec<Name>),
    Lemma(TermId),
}

struct Walk {
    focus: TermId,
    begun: Vec<Begun>,
    lemmas: Vec<TermId>,
    /// A name for each variable of the focus.
    names: Vec<Name>,
}

impl Viewer<'_> {
    /// Adds the sections of a certificate, and returns its summary.
    pub(super) fn proof(&mut self, proof: &Proof) -> String {
        let opening = proof
            .opening
            .as_ref()
            .filter(|it| !it.moves.is_empty() || self.failing(Part::Opening).is_some());
        opening.filter(|_| self.shows_steps()).into_iter().for_each(|trace| self.opening(trace));
        self.reduct = proof.reduct();
        let lead = opening.map(|trace| self.introduce(trace)).unwrap_or_default();
        let summary = match (proof.solution(), proof.refutation()) {
            (Some(solution), _) => self.solution(solution),
            (_, refutation) => refutation.map(|it| self.refutation(it)).unwrap_or_default(),
        };
        lead + &summary
    }

    /// Begins the argument and the outline with a trace, and returns the beginning of the summary.
    fn introduce(&mut self, trace: &Trace) -> String {
        self.begin();
        let reduct = self.terms.opened(trace.result, 0);
        let (reduct, length) =
            (self.quote(&mut Scope::new(&self.subject.free), reduct), length(trace));
        self.outline.argument.push(format!(
            "The term reduces to {reduct}, in {length}. Reduction neither makes nor destroys \
             solvability, so what follows is about that term."
        ));
        if self.outline.is_abridged {
            let lemmas = self.chief_lemmas(trace);
            let next = if lemmas.is_empty() { "" } else { " The lemmas below save the most work." };
            self.contents.item("Reduction", format!("{length}.{next}"));
            self.contents.items.extend(lemmas);
        }
        format!("it reduces to {reduct} in {length}; ")
    }

    /// What the lemmas that save the most steps say, as far as there is work to recompute them.
    fn chief_lemmas(&mut self, trace: &Trace) -> Vec<(String, String)> {
        let numbers = lemma_numbers(&trace.moves);
        // For each lemma, its steps with those that it cites written out, and how often it is cited.
        let (mut uses, mut begun, mut steps) = (Vec::<(f64, usize)>::new(), Vec::new(), 0.0);
        for (next, number) in trace.moves.iter().zip(&numbers) {
            match (next, number) {
                (Move::Lemma, _) => begun.push(std::mem::take(&mut steps)),
                (Move::Up, Some(_)) => {
                    uses.push((steps, 0));
                    steps += begun.pop().unwrap_or(0.0);
                }
                (Move::Cite(lemma), _) if lemma.index() < uses.len() => {
                    uses[lemma.index()].1 += 1;
                    steps += uses[lemma.index()].0;
                }
                (Move::Beta | Move::Reduce(_), _) => steps += 1.0,
                _ => {}
            }
        }
        let saved = |&lemma: &usize| uses[lemma].0 * uses[lemma].1 as f64;
        let mut chief = Vec::from_iter((0..uses.len()).filter(|&lemma| uses[lemma].1 > 0));
        chief.sort_by(|one, other| saved(other).total_cmp(&saved(one)));
        chief.truncate(LISTED);
        let (mut items, mut walk) = (Vec::new(), self.walk());
        for (&next, number) in trace.moves.iter().zip(numbers) {
            let (Ok(at), true) = (&mut walk, items.len() < chief.len()) else { break };
            if let (Move::Up, Some(number), Some(&Begun::Lemma(from))) =
                (next, number, at.begun.last())
                && chief.contains(&(number as usize))
            {
                let [from, to] = [from, at.focus].map(|it| self.quote(&mut at.scope(), Ok(it)));
                let uses = count(uses[number as usize].1, "time");
                items.push((
                    format!("Lemma {number}"),
                    format!("{from} reduces to {to}; cited {uses}."),
                ));
            }
            self.terms.earn();
            walk = walk.and_then(|mut walk| walk.take(&mut self.terms, next).map(|()| walk));
        }
        items
    }

    fn walk(&mut self) -> Result<Walk, Stop> {
        let (focus, names) = (self.terms.opened(self.subject.root, 0)?, self.subject.free.clone());
        Ok(Walk { focus, begun: Vec::new(), lemmas: Vec::new(), names })
    }

    pub(super) fn opening(&mut self, trace: &Trace) {
        self.begin();
        let Some(mut section) = self.open(Part::Opening) else { return };
        let (failing, numbers) = (self.failing(Part::Opening), lemma_numbers(&trace.moves));
        let (mut walk, mut hidden) = (self.walk(), 0);
        for (step, &next) in trace.moves.iter().enumerate() {
            let rule = match (next, numbers[step]) {
                (Move::Beta, _) => Some("dB subs".to_owned()),
                (Move::Reduce(rule), _) => Some(rule.name().to_owned()),
                (Move::Cite(lemma), _) => Some(format!("by lemma {}", lemma.0)),
                (Move::Lemma, Some(number)) => Some(format!("begin lemma {number}")),
                (Move::Up, Some(number)) => Some(format!("end lemma {number}")),
                _ => (failing == Some(step)).then(|| "move".to_owned()),
            };
            match rule {
                Some(rule)
                    if failing == Some(step) || walk.is_ok() && take_one(&mut self.steps_left) =>
                {
                    section.rows.extend(
                        (hidden > 0)
                            .then(|| Row::Gap { depth: 0, steps: std::mem::take(&mut hidden) }),
                    );
                    let formula = match &walk {
                        Ok(walk) => self.print(&mut walk.scope(), Ok(walk.focus)),
                        Err(_) => "…".to_owned(),
                    };
                    section.rows.push(Row::Step { step, depth: 0, rule, formula, mark: None });
                }
                Some(_) => (hidden, walk) = (hidden + 1, Err(Stop::Work)),
                None => {}
            }
            self.terms.earn();
            walk = walk.and_then(|mut walk| walk.take(&mut self.terms, next).map(|()| walk));
        }
        section.rows.extend((hidden > 0).then_some(Row::Gap { depth: 0, steps: hidden }));
        section.opening = format!("It takes {}. Each line has the subterm at hand.", length(trace));
        let result = self.terms.entry(trace.result);
        section.result = Some(self.print(&mut Scope::new(&self.subject.free), Ok(result)));
        self.outline.sections.push(section);
    }
}

fn length(trace: &Trace) -> String {
    format!("{} with {}", count(trace.steps(), "step"), count(trace.lemmas(), "lemma"))
}

/// Whether a trace has a step at the very subterm that it begins at.
pub(super) fn has_own_step(trace: &Trace) -> bool {
    let mut depth = 0_usize;
    trace.moves.iter().zip(lemma_numbers(&trace.moves)).any(|(next, lemma)| {
        match (next, lemma) {
            (Move::Left | Move::Right, _) => depth += 1,
            (Move::Up, None) => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && matches!(next, Move::Beta | Move::Reduce(_))
    })
}

/// For each move that begins or ends a lemma, the number of that lemma.
fn lemma_numbers(moves: &[Move]) -> Vec<Option<u32>> {
    let (mut numbers, mut begun, mut lemmas) = (vec![None; moves.len()], Vec::new(), 0..);
    for (place, next) in moves.iter().enumerate() {
        match next {
            Move::Left | Move::Right | Move::Lemma => begun.push(place),
            Move::Up => {
                if let Some(first) = begun.pop().filter(|&first| moves[first] == Move::Lemma) {
                    numbers[first] = lemmas.next();
                    numbers[place] = numbers[first];
                }
            }
            _ => {}
        }
    }
    numbers
}

impl Walk {
    fn scope(&self) -> Scope {
        let mut scope = Scope::default();
        self.names.iter().for_each(|name| scope.declare(name.as_str()));
        scope
    }

    fn take(&mut self, terms: &mut Metered, next: Move) -> Result<(), Stop> {
        terms.spend(self.names.len() as u64)?;
        self.focus = match next {
            Move::Left => self.down(terms, Turn::Left)?,
            Move::Right => self.down(terms, Turn::Right)?,
            Move::Up => match self.begun.pop().ok_or(Stop::Stuck)? {
                Begun::Child(parent, turn, displaced) => {
                    self.names.truncate(terms.store.free_bound(parent) as usize);
                    self.names.extend(displaced);
                    terms.afford_free(self.focus, terms.store.free_bound(parent))?;
                    terms
                        .store
                        .with_opened_child(parent, turn, self.focus)
                        .map_err(|_| Stop::Work)?
                }
                Begun::Lemma(_) => {
                    self.lemmas.push(self.focus);
                    self.focus
                }
            },
            Move::Beta => {
                let matching = terms.contract(Rule::DistantBeta, self.focus)?;
                terms.contract(Rule::Subs, matching)?
            }
            Move::Reduce(rule) => terms.contract(rule, self.focus)?,
            Move::Lemma => {
                self.begun.push(Begun::Lemma(self.focus));
                self.focus
            }
            Move::Cite(lemma) => *self.lemmas.get(lemma.index()).ok_or(Stop::Stuck)?,
            _ => return Err(Stop::Stuck),
        };
        Ok(())
    }

    fn down(&mut self, terms: &mut Metered, turn: Turn) -> Result<TermId, Stop> {
        let child = terms.store.get(self.focus).child(turn).ok_or(Stop::Stuck)?;
        terms.afford(child, 1)?;
        let mut binder = Scope::default();
        terms.bind(&mut binder, self.focus, turn)?;
        let first = (terms.store.free_bound(self.focus) as usize).min(self.names.len());
        self.begun.push(Begun::Child(self.focus, turn, self.names.split_off(first)));
        self.names.extend(binder.truncate(0));
        terms.store.opened_child(self.focus, turn).ok_or(Stop::Stuck)
    }
}
