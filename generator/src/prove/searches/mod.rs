//! The searches as the schedule calls them. Each is a [`Turn`](super::inquiry::Turn).

pub(super) mod conflicts;
pub(super) mod loops;
pub(super) mod machine;
pub(super) mod shared;
pub(super) mod specifications;
pub(super) mod witnesses;
