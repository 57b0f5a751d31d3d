//! Hints: named specifications and lemmas, as people write them.

mod fit;
mod print;
mod read;
mod syntax;

use solvcert_format::{Name, Subject, Verdict};

use super::spec::{Shape, Spec, Specs};
pub(super) use fit::{Fit, leaves};
pub use syntax::BadHint;

/// The only name of a search that has no hints.
const NAT: &str = "forall X. (X -> X) -> X -> X";

/// Named specifications and lemmas for a search to try. Nothing in them is believed.
///
/// ```
/// use solvcert_generator::{Budget, Hints, Prover, Search};
///
/// let text = "spec Calls = (forall X. (any -> X) -> X) & (Calls -> never)";
/// let mut prover = Prover::default();
/// prover.set_hints(Some(Hints::read(text, str::parse)?));
/// let term = r"(\a.a a) (\b.b (\c.b (\d.c) (b c)))".parse()?;
/// let proof = prover.prove_shared(&term, Search::All, Budget::default())?;
/// assert_eq!(proof.specification().unwrap().definitions[0].0.as_str(), "Calls");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Hints {
    pub(super) specs: Specs,
    pub(super) definitions: Vec<Definition>,
    pub(super) lemmas: Vec<Lemma>,
}

#[derive(Clone, Debug)]
pub(super) struct Definition {
    pub(super) name: Name,
    /// The name as a specification.
    pub(super) spec: Spec,
    pub(super) fit: Fit,
    /// Where it is written, unless it is the `Nat` that all hints have.
    pub(super) line: Option<usize>,
}

#[derive(Clone, Debug)]
pub(super) struct Lemma {
    pub(super) term: Subject,
    pub(super) spec: Spec,
    pub(super) fit: Fit,
    pub(super) line: usize,
}

impl Hints {
    /// Reads a file of hints, with a reader for the terms of its lemmas.
    pub fn read<E: std::fmt::Display>(
        text: &str,
        read_term: impl FnMut(&str) -> Result<Subject, E>,
    ) -> Result<Self, BadHint> {
        let read::File { mut specs, names, lemmas } = read::file(text, read_term)?;
        let mut names: Vec<_> = names.into_iter().map(|(name, line)| (name, Some(line))).collect();
        let nat = syntax::spec(NAT, &mut specs, &|_| None).expect("it is well written");
        if !specs.definitions.contains(&nat) {
            let spellings =
                (0..).map(|n| if n == 0 { "Nat".to_owned() } else { format!("Nat{n}") });
            let mut spellings = spellings.map(|it| Name::new(&it).expect("it is a name"));
            let unused = spellings.find(|it| names.iter().all(|(name, _)| name != it));
            names.extend(unused.map(|name| (name, None)));
            specs.definitions.push(nat);
        }
        let definitions = names.into_iter().zip(0..).map(|((name, line), number)| {
            let spec = specs.add(Shape::Named(number));
            Definition { name, spec, fit: Fit::default(), line }
        });
        let mut definitions: Vec<_> = definitions.collect();
        let fits = fit::of_definitions(&specs);
        definitions.iter_mut().zip(&fits).for_each(|(definition, &fit)| definition.fit = fit);
        let lemmas = lemmas.into_iter().map(|(term, spec, line)| Lemma {
            fit: fit::of(&specs, &fits, spec),
            term,
            spec,
            line,
        });
        let lemmas = lemmas.collect();
        // A name for a name stands for what that one does. Those that go round are unfit.
        for number in (0..fits.len()).filter(|&number| !fits[number].is_circular) {
            while let Shape::Named(other) = specs.get(specs.definitions[number]) {
                specs.definitions[number] = specs.definitions[other as usize];
            }
        }
        Ok(Self { specs, definitions, lemmas })
    }

    /// Hints that the search writes for itself.
    pub(super) fn own(text: &str) -> Self {
        Self::read(text, str::parse).expect("they are well written")
    }

    /// Whether anything that is written can serve a verdict.
    pub(super) fn serve(&self, verdict: Verdict) -> bool {
        let written = self.definitions.iter().filter(|it| it.line.is_some()).map(|it| it.fit);
        written.chain(self.lemmas.iter().map(|it| it.fit)).any(|fit| fit.suits(verdict))
    }

    /// A specification in the syntax of hints. `specs` extends the table of these.
    pub(super) fn printer<'h>(&'h self, specs: &'h Specs) -> print::Printer<'h> {
        print::Printer::new(specs, self.definitions.iter().map(|it| it.name.as_str()).collect())
    }
}
