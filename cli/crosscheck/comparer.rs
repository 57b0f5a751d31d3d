//! One case put to both sides, and the shrinking of a disagreement.

use super::peer::{Peer, PeerFault};
use super::question::{Case, Question};
use crate::reading::SyntaxName;
use crate::{Failure, output};

/// Shrinking one disagreement tries at most this many cases.
const ATTEMPTS: usize = 5000;
/// And it stops once the peer has hung this often, since each hang costs the whole timeout.
const HANGS: usize = 2;

pub(super) struct Answers<Q: Question> {
    pub(super) ours: Q::Answer,
    pub(super) theirs: Q::Answer,
}

/// How the two sides answered one case.
pub(super) enum Comparison<Q: Question> {
    Agreed,
    Disagreed(Answers<Q>),
    /// The peer replied `unknown`.
    Abstained,
    Failed(PeerFault),
    /// solvcert has no answer, so the peer was not asked.
    Unknown(String),
    /// The case cannot be put to the peer.
    Skipped(String),
}

/// Puts one kind of question to solvcert and to the peer.
pub(super) struct Comparer<'c, Q> {
    pub(super) question: Q,
    pub(super) peer: Peer<'c>,
    pub(super) syntax: SyntaxName,
}

impl<Q: Question> Comparer<'_, Q> {
    pub(super) fn request(&self, case: &Q::Case) -> Result<String, String> {
        Ok(format!("{} {}", Q::VERB, case.write(self.syntax)?))
    }

    pub(super) fn compare(&mut self, case: &Q::Case) -> Result<Comparison<Q>, Failure> {
        let request = match self.request(case) {
            Ok(request) => request,
            Err(reason) => return Ok(Comparison::Skipped(reason)),
        };
        let ours = match self.question.answer(case) {
            Ok(ours) => ours,
            Err(reason) => return Ok(Comparison::Unknown(reason)),
        };
        Ok(match self.ask(&request)? {
            Ok(Some(theirs)) if theirs == ours => Comparison::Agreed,
            Ok(Some(theirs)) => Comparison::Disagreed(Answers { ours, theirs }),
            Ok(None) => Comparison::Abstained,
            Err(fault) => Comparison::Failed(fault),
        })
    }

    /// The peer's answer, or `None` if it abstains.
    fn ask(&mut self, request: &str) -> Result<Result<Option<Q::Answer>, PeerFault>, Failure> {
        self.peer.ask(request, |reply| {
            match reply.split_once(char::is_whitespace).unwrap_or((reply, "")) {
                ("unknown", _) => Ok(None),
                (word, rest) => Q::read(word, rest, self.syntax).map(Some),
            }
        })
    }

    /// Why the peer is of no use, if it fails even on the simplest case.
    pub(super) fn why_broken(&mut self) -> Result<Option<String>, Failure> {
        let Ok(request) = self.request(&Q::Case::simplest()) else { return Ok(None) };
        let cause = match self.ask(&request)? {
            Ok(_) => return Ok(None),
            Err(PeerFault::Hung(_)) if self.peer.replies_at_the_end(&request)? => {
                "it replies only once its input is closed; end each reply with a line feed, \
                 and flush it"
                    .to_owned()
            }
            Err(fault) => fault.to_string(),
        };
        Ok(Some(output::plain(&format!("fails even on `{request}`: {cause}"))))
    }

    /// Moves to a smaller case on which the sides still disagree, for as long as there is one.
    pub(super) fn shrink(
        &mut self,
        mut case: Q::Case,
        mut answers: Answers<Q>,
    ) -> Result<(Q::Case, Answers<Q>), Failure> {
        let (mut attempts, mut hangs) = (0, 0);
        loop {
            let mut found = None;
            for smaller in case.smaller().take(ATTEMPTS - attempts) {
                attempts += 1;
                match self.compare(&smaller)? {
                    Comparison::Disagreed(answers) => found = Some((smaller, answers)),
                    Comparison::Failed(PeerFault::Hung(_)) => hangs += 1,
                    _ => {}
                }
                if found.is_some() || hangs == HANGS {
                    break;
                }
            }
            match found {
                Some(smaller) => (case, answers) = smaller,
                None => return Ok((case, answers)),
            }
        }
    }
}
