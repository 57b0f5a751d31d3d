//! The proof in a few plain sentences, as a paper would give it.

use solvcert_format::v2::{Action, Inference};
use solvcert_format::{Solution, Witness};

use super::explain::{Doom, Reading};
use super::scope::Scope;
use super::viewer::{Viewer, count, list};

/// A sentence names at most this many witnesses.
const WITNESSES: usize = 6;

impl Viewer<'_> {
    pub(super) fn argue_solution(&mut self, solution: &Solution) {
        let quoted = |witnesses: &[Witness]| {
            let each = witnesses.iter().take(WITNESSES + 1);
            Vec::from_iter(
                each.map(|it| self.quote(&mut Scope::default(), Ok(self.terms.entry(it.term)))),
            )
        };
        let (bindings, arguments) = (quoted(&solution.bindings), quoted(&solution.arguments));
        let bindings = bindings.iter().zip(&self.subject.free);
        let bindings =
            list(bindings.map(|(term, name)| format!("{term} for `{name}`")), WITNESSES, "and");
        let arguments = list(arguments.into_iter(), WITNESSES, "and then");
        let steps = count(solution.trace.len(), "step");
        self.outline.argument.push(match (bindings.is_empty(), arguments.is_empty()) {
            (true, true) if solution.trace.is_empty() => {
                "It is a closed pair, and so solvable.".to_owned()
            }
            (true, true) => {
                format!("It reduces to a pair in {steps} with no argument, so it is solvable.")
            }
            (no_bindings, no_arguments) => {
                let context = match (no_bindings, no_arguments) {
                    (true, _) => format!("Apply it to {arguments}"),
                    (_, true) => format!("Put {bindings}"),
                    _ => format!("Put {bindings}, and apply it to {arguments}"),
                };
                format!(
                    "{context}. The result is closed and reduces to a pair in {steps}, so the term \
                     is solvable. Its typing shows why: each of these witnesses has just the \
                     types that the term asks of it."
                )
            }
        });
    }

    pub(super) fn argue_refutation(&mut self, reading: &mut Reading) {
        let paragraphs = match reading.refutation.inferences.is_empty() {
            true => {
                let lead =
                    "A solvable term has a typing, so it is enough to show that this one has none.";
                let mut paragraphs = self.doom(reading);
                paragraphs[0].insert_str(0, &format!("{lead} "));
                paragraphs
            }
            false => self.conflict(reading),
        };
        self.outline.argument.extend(paragraphs);
    }

    /// Why the term at hand has no typing.
    fn doom(&mut self, reading: &mut Reading) -> Vec<String> {
        match reading.doom() {
            Doom::Fails(chain) => {
                let cause =
                    reading.failure(&chain).map_or(String::new(), |it| format!(", because {it}"));
                vec![match reading.edits(&chain).next() {
                    None => "It is `fail`, to which no rule gives a type.".to_owned(),
                    Some(_) => format!(
                        "After {} it has `fail` in a strict position{cause}. A typing would \
                         survive the steps and give one of `fail`, to which no rule gives a type.",
                        reading.steps(&chain)
                    ),
                }]
            }
            Doom::Cycle(way_in, round) => vec![self.round(reading, &way_in, &round)],
            Doom::Families => self.descent(reading),
        }
    }

    fn round(&mut self, reading: &mut Reading, way_in: &[usize], round: &[usize]) -> String {
        let (term, goal) = (self.start(reading, round[0]), &reading.refutation.goals[round[0]]);
        let form = if goal.schema.sorts.is_empty() { "" } else { "a term of the form " };
        let lead = match reading.edits(way_in).next() {
            None => format!("It is {form}{term}."),
            Some(_) => {
                let eta = if reading.has(way_in, &Action::Eta) { ", with eta," } else { "" };
                format!(
                    "Reduction{eta} brings {form}{term} to a strict position, so that would have a typing too."
                )
            }
        };
        let again = if form.is_empty() { "that same term" } else { "a term of the same form" };
        let enters = reading.edits(round).filter(|edit| edit.action == Action::Enter).count();
        let ends_inside = goal.edits.last().is_some_and(|edit| edit.action == Action::Enter);
        let around = reading.goals[round[0]]
            .as_mut()
            .filter(|_| (round.len(), enters) == (1, 1) && ends_inside);
        let reached =
            match around.and_then(|it| Some(self.quote(&mut it.scope, Ok(it.made.entered?)))) {
                Some(around) => format!("{around}, which has {again} in a strict position"),
                None if enters > 0 => format!("a term that has {again} in a strict position"),
                None => again.to_owned(),
            };
        let eta = if reading.has(round, &Action::Eta) { " and eta" } else { "" };
        format!(
            "{lead} In {}{eta} it reduces to {reached}. On the way its typing gets smaller. So \
             every typing of it would give a smaller one, without end, which is impossible. That \
             is why goal {} may appeal to itself: the argument is an induction on the size of the \
             typing.",
            reading.steps(round),
            round[0]
        )
    }

    fn descent(&mut self, reading: &mut Reading) -> Vec<String> {
        let [untypable, returning, _] = reading.claims();
        let example =
            self.example(reading).map(|goal| format!(", such as {}", self.start(reading, goal)));
        let mut paragraphs = vec![format!(
            "Its reduction need not repeat a term, but it keeps to {}{}. These are the goals, and \
             their letters range over the families of the grammar.",
            count(untypable, "form"),
            example.unwrap_or_default()
        )];
        paragraphs.push(
            "Suppose that some instance of a goal had a typing, and take the smallest such \
             typing. Each goal shows how its term leads to `fail`, which has none, or to an \
             instance of a goal. No move makes a typing larger, and every way round the goals \
             makes it smaller. So there would be a smaller one still, which is impossible."
                .to_owned(),
        );
        paragraphs.extend((returning > 0).then(|| {
            format!(
                "On its way the loop calls computations that end. They have {} more, each of \
                 which says that its term, if it has a typing, returns a member of some family. \
                 The loop goes on by cases on that member. A call is a proper part of its \
                 caller, so its typing is smaller, and the same induction proves these goals.",
                count(returning, "goal")
            )
        }));
        paragraphs
    }

    /// Why no values for the variables meet every demand.
    fn conflict(&mut self, reading: &mut Reading) -> Vec<String> {
        let mut text = "Suppose that some head context solves it. That gives each variable one \
                        closed value, the same wherever it occurs."
            .to_owned();
        let mut rest = Vec::new();
        if let Some(split) = &reading.facts.first_split {
            let [left, right] = &split.sides;
            let splits = reading.refutation.inferences.iter();
            let splits = splits
                .filter(|it| matches!(it, Inference::Touch { .. } | Inference::Differ { .. }));
            text += &format!(
                " A matching then needs {left} to be a pair, and {right} has to be solvable as \
                 well. The two are reduced in step until a part in which they differ comes to \
                 the head, so there are {} of what happens to that part. Each ends in a term that \
                 would have to be solvable and has no typing{}.",
                count(split.cases.len(), "case"),
                if splits.count() > 1 { ", some after further cases" } else { "" }
            );
        } else if let Some(both) = self.clash(&mut reading.facts) {
            text += &format!(
                " A matching then needs {both} to be a pair. But that is also applied to an \
                 argument, in a strict position, and a pair that is applied reduces to `fail`. \
                 So there is no such context."
            );
        } else {
            let last = reading.facts.last().made.end;
            let last = self.quote(&mut reading.facts.scope, last);
            text += &format!(
                " The facts below show that {last} would then be solvable too, and so have a typing."
            );
            rest = self.doom(reading);
        }
        if reading.refutation.edits().any(|edit| matches!(edit.action, Action::Raise { .. })) {
            text += " Two terms need not be written alike for this: a part may be raised to a \
                     term that has all its typings, and a solution stays a solution.";
        }
        if reading.claims()[2] > 0 {
            text +=
                " Here one part simulates another: they unfold alike for ever, as the goals show.";
        }
        [vec![text], rest].concat()
    }
}
