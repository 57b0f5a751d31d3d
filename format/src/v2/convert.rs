//! Version 1 into the types of version 2, and back.

use super::{Action, Claim, Edit, Ending, Evidence, Goal, Inference, Proof, Refutation};
use crate as v1;

impl From<v1::Certificate> for Proof {
    fn from(v1::Certificate { subject, evidence }: v1::Certificate) -> Self {
        let evidence = match evidence {
            v1::Evidence::Solvable(solution) => Evidence::Solvable(solution),
            v1::Evidence::Unsolvable(refutation) => Evidence::Unsolvable(refutation.into()),
        };
        Self { subject, opening: None, evidence }
    }
}

impl Proof {
    /// The same certificate in the types of version 1, if it is of that version.
    pub fn into_version_1(self) -> Option<v1::Certificate> {
        let evidence = match self.evidence {
            _ if self.opening.is_some() => return None,
            Evidence::Solvable(solution) => v1::Evidence::Solvable(solution),
            Evidence::Unsolvable(refutation) => {
                v1::Evidence::Unsolvable(refutation.into_version_1()?)
            }
            Evidence::Specified(..) => return None,
        };
        Some(v1::Certificate { subject: self.subject, evidence })
    }
}

impl From<v1::Refutation> for Refutation {
    fn from(v1::Refutation { productions, goals, inferences, close }: v1::Refutation) -> Self {
        let goal = |v1::Goal { schema, edits, ending }| {
            let ending = match ending {
                v1::Ending::Fail => Ending::Fail,
                v1::Ending::Instance(instance) => Ending::Instance(instance),
                v1::Ending::Cases { variable, branches } => Ending::Cases { variable, branches },
            };
            Goal { claim: Claim::Untypable, schema, edits: newer(edits), ending }
        };
        let inference = |inference| match inference {
            v1::Inference::Derive { from, edits } => {
                Inference::Derive { from, edits: newer(edits) }
            }
            v1::Inference::Split { from, fresh } => Inference::Split { from, fresh },
            v1::Inference::Component { from, side } => Inference::Component { from, side },
        };
        let (goals, inferences) =
            (goals.into_iter().map(goal), inferences.into_iter().map(inference));
        Self { productions, goals: goals.collect(), inferences: inferences.collect(), close }
    }
}

impl Refutation {
    pub(crate) fn into_version_1(self) -> Option<v1::Refutation> {
        let goal = |Goal { claim, schema, edits, ending }| {
            let ending = match ending {
                Ending::Fail => v1::Ending::Fail,
                Ending::Instance(instance) => v1::Ending::Instance(instance),
                Ending::Cases { variable, branches } => v1::Ending::Cases { variable, branches },
                _ => return None,
            };
            (claim == Claim::Untypable).then_some(v1::Goal { schema, edits: older(edits)?, ending })
        };
        let inference = |inference| match inference {
            Inference::Derive { from, edits } => {
                Some(v1::Inference::Derive { from, edits: older(edits)? })
            }
            Inference::Split { from, fresh } => Some(v1::Inference::Split { from, fresh }),
            Inference::Component { from, side } => Some(v1::Inference::Component { from, side }),
            _ => None,
        };
        Some(v1::Refutation {
            productions: self.productions,
            goals: self.goals.into_iter().map(goal).collect::<Option<_>>()?,
            inferences: self.inferences.into_iter().map(inference).collect::<Option<_>>()?,
            close: self.close,
        })
    }
}

fn newer(edits: Vec<v1::Edit>) -> Vec<Edit> {
    let action = |action| match action {
        v1::Action::Reduce(rule) => Action::Reduce(rule),
        v1::Action::Eta => Action::Eta,
        v1::Action::Enter => Action::Enter,
        v1::Action::Raise { to, untypable } => Action::Raise { to, by: untypable },
        v1::Action::Rewrite { equation, from } => Action::Rewrite { equation, from },
    };
    edits.into_iter().map(|edit| Edit { action: action(edit.action), at: edit.at }).collect()
}

fn older(edits: Vec<Edit>) -> Option<Vec<v1::Edit>> {
    let action = |action| match action {
        Action::Reduce(rule) => Some(v1::Action::Reduce(rule)),
        Action::Eta => Some(v1::Action::Eta),
        Action::Enter => Some(v1::Action::Enter),
        Action::Raise { to, by } => Some(v1::Action::Raise { to, untypable: by }),
        Action::Rewrite { equation, from } => Some(v1::Action::Rewrite { equation, from }),
        _ => None,
    };
    edits
        .into_iter()
        .map(|edit| Some(v1::Edit { action: action(edit.action)?, at: edit.at }))
        .collect()
}
