//! The nodes of terms.

use solvcert_format::{PatternId, TermId, Turn};

/// A term node. Free variables have a constructor of their own, so they never need shifting.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Node {
    /// A de Bruijn index. It is *loose* in a subterm that does not hold its binder.
    Bound(u32),
    Free(u32),
    Lam(PatternId, TermId),
    App(TermId, TermId),
    Pair(TermId, TermId),
    Match(TermId, PatternId, TermId),
    Fail,
}

impl Node {
    pub(crate) fn child(self, turn: Turn) -> Option<TermId> {
        let (left, right) = match self {
            Self::Bound(_) | Self::Free(_) | Self::Fail => return None,
            Self::Lam(_, body) => (body, None),
            Self::App(left, right) | Self::Pair(left, right) | Self::Match(left, _, right) => {
                (left, Some(right))
            }
        };
        if turn == Turn::Left { Some(left) } else { right }
    }

    /// The node with each child mapped, left first.
    pub(crate) fn map(self, mut image: impl FnMut(TermId, Turn) -> TermId) -> Self {
        match self {
            Self::Bound(_) | Self::Free(_) | Self::Fail => self,
            Self::Lam(pattern, body) => Self::Lam(pattern, image(body, Turn::Left)),
            Self::App(left, right) => Self::App(image(left, Turn::Left), image(right, Turn::Right)),
            Self::Pair(left, right) => {
                Self::Pair(image(left, Turn::Left), image(right, Turn::Right))
            }
            Self::Match(body, pattern, argument) => {
                Self::Match(image(body, Turn::Left), pattern, image(argument, Turn::Right))
            }
        }
    }
}

/// A node as three plain numbers, which take less room and compare without a branch: its kind with
/// its pattern, and its two children or its index.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Packed(u32, u32, u32);

impl Packed {
    /// The kind leaves room for this many patterns.
    pub(super) const PATTERNS: usize = 1 << 29;

    #[inline(always)]
    pub(super) fn of(node: Node) -> Self {
        match node {
            Node::Bound(index) => Self(0, index, 0),
            Node::Free(number) => Self(1, number, 0),
            Node::Lam(pattern, body) => Self(2 | pattern.0 << 3, body.0, 0),
            Node::App(left, right) => Self(3, left.0, right.0),
            Node::Pair(left, right) => Self(4, left.0, right.0),
            Node::Match(body, pattern, argument) => Self(5 | pattern.0 << 3, body.0, argument.0),
            Node::Fail => Self(6, 0, 0),
        }
    }

    #[inline(always)]
    pub(super) fn node(self) -> Node {
        let (pattern, left, right) = (PatternId(self.0 >> 3), TermId(self.1), TermId(self.2));
        match self.0 & 7 {
            0 => Node::Bound(self.1),
            1 => Node::Free(self.1),
            2 => Node::Lam(pattern, left),
            3 => Node::App(left, right),
            4 => Node::Pair(left, right),
            5 => Node::Match(left, pattern, right),
            _ => Node::Fail,
        }
    }
}
