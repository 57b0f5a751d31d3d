//! Reduction steps: a rule and a position.

use serde::{Deserialize, Serialize};

/// One of the nine reduction rules. `L` is a list of matchings around a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Rule {
    /// `L[\p.t] u → L[t[p/u]]`
    DistantBeta,
    /// `t[x/u] → t{x/u}`
    Subs,
    /// `t[<p,q>/L[<u,v>]] → L[t[p/u][q/v]]`
    MatchSuccess,
    /// `t[<p,q>/L[\r.u]] → fail`
    MatchFail,
    /// `L[<t,u>] v → fail`
    AppFail,
    /// `t[<p,q>/fail] → fail`
    RightMatchFail,
    /// `L[fail] → fail`, where `L` is not empty
    LeftMatchFail,
    /// `fail t → fail`
    LeftAppFail,
    /// `\p.fail → fail`
    AbsFail,
}

impl Rule {
    /// Every rule.
    pub const ALL: [Self; 9] = [
        Self::DistantBeta,
        Self::Subs,
        Self::MatchSuccess,
        Self::MatchFail,
        Self::AppFail,
        Self::RightMatchFail,
        Self::LeftMatchFail,
        Self::LeftAppFail,
        Self::AbsFail,
    ];

    /// The name of the rule in the paper.
    pub fn name(self) -> &'static str {
        match self {
            Self::DistantBeta => "dB",
            Self::Subs => "subs",
            Self::MatchSuccess => "match_s",
            Self::MatchFail => "match_f",
            Self::AppFail => "app_f",
            Self::RightMatchFail => "rem_f",
            Self::LeftMatchFail => "lem_f",
            Self::LeftAppFail => "la_f",
            Self::AbsFail => "abs_f",
        }
    }
}

/// A child of a node, in the order in which the notation writes them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Turn {
    /// The body of a λ or of a matching, the function, or the first component.
    Left,
    /// The argument of an application or of a matching, or the second component.
    Right,
}

/// A position relative to the previous one, or to the root if there is none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Position {
    /// First go this many nodes towards the root.
    pub up: u32,
    /// Then go into these children.
    pub down: Vec<Turn>,
}

/// One step of a reduction.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Step {
    /// The rule.
    pub rule: Rule,
    /// Where its redex is.
    pub at: Position,
}
