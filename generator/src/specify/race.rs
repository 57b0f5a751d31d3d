//! Runs the searches from several sets of hints in turn, since any of them may be the one.

use solvcert_format::{Proof, Subject, Verdict};

use super::hints::Hints;
use super::search::{Brief, Claim, FIRST_TURN, Reach, Searcher};
use super::spec::Spec;
use super::{guesses, write};
use crate::budget::{Exhausted, Fuel};

/// A proof of one of these verdicts from the user's hints, unless it is a mere run of the term.
pub(crate) fn hinted(
    subject: &Subject,
    hints: &Hints,
    verdicts: &[Verdict],
    fuel: &mut Fuel,
) -> Result<Option<Proof>, Exhausted> {
    let says_something = |proof: &Proof| {
        let Some(it) = proof.specification() else { return false };
        !it.definitions.is_empty() || (!hints.lemmas.is_empty() && it.lemmas.len() > 1)
    };
    Ok(race(subject, briefs(hints), verdicts, fuel)?.filter(says_something))
}

/// A proof of one of these verdicts from the search's own guesses, or from the user's hints.
pub(crate) fn guessed(
    subject: &Subject,
    hints: Option<&Hints>,
    verdicts: &[Verdict],
    fuel: &mut Fuel,
) -> Result<Option<Proof>, Exhausted> {
    let guesses = guesses::for_subject(subject);
    let mut all = hints.map(briefs).unwrap_or_default();
    all.extend(guesses.iter().flat_map(guesses::Guess::briefs));
    race(subject, all, verdicts, fuel)
}

/// The searches to make from the user's hints, the cheapest first.
fn briefs(hints: &Hints) -> Vec<Brief<'_>> {
    let mut briefs = Vec::new();
    for (reach, weight) in [(Reach::Written, 2), (Reach::Numerals, 1), (Reach::Wide, 1)] {
        let verdicts = [Verdict::Solvable, Verdict::Unsolvable].into_iter();
        let verdicts = verdicts.filter(|&it| reach > Reach::Written || hints.serve(it));
        briefs.extend(verdicts.map(|verdict| Brief { hints, verdict, reach, weight }));
    }
    briefs
}

fn race(
    subject: &Subject,
    briefs: Vec<Brief>,
    verdicts: &[Verdict],
    fuel: &mut Fuel,
) -> Result<Option<Proof>, Exhausted> {
    let briefs = briefs.into_iter().filter(|brief| verdicts.contains(&brief.verdict));
    let mut runners: Vec<_> = briefs.map(|brief| (brief, None)).collect();
    let mut turn = FIRST_TURN;
    loop {
        runners.retain(|(_, begun)| begun.as_ref().is_none_or(|(_, claim)| Claim::is_open(claim)));
        let weights: u64 = runners.iter().map(|(brief, _)| brief.weight).sum();
        if weights == 0 {
            return Ok(None);
        }
        // An attempt that is cut short begins again, so the last turns take all that is left.
        let most = fuel.left().div_ceil(weights);
        let steps = if most / 2 < turn { most } else { turn };
        for (brief, begun) in &mut runners {
            let (searcher, claim) = match begun {
                Some(begun) => begun,
                None => {
                    let (searcher, term) = Searcher::new(*brief, subject, fuel)?;
                    begun.insert((searcher, Claim::new(term, Spec::of(brief.verdict))))
                }
            };
            if let Some(plan) = searcher.advance(claim, steps * brief.weight, fuel)? {
                return Ok(Some(write::certificate(searcher, brief.hints, subject, plan)));
            }
        }
        turn = turn.saturating_mul(2);
    }
}
