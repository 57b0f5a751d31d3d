//! Makes a refutation shorter, so that a person can read it.

mod facts;
mod goals;
mod idle;
mod kept;
mod values;

pub(super) use facts::drop_idle_facts;
pub(super) use goals::shrink_goals;
pub(super) use idle::drop_idle_goals;
