//! Every number by which one part of a refutation refers to another, or to a term.

use solvcert_format::v2::{Action, Claim, Edit, Ending, Goal, Inference};
use solvcert_format::{
    FactId, Family, GoalId, Instance, Member, Production, ProductionId, Schema, Sort, TermId,
};

pub(super) enum Reference<'r> {
    Term(&'r mut TermId),
    Goal(&'r mut GoalId),
    Production(&'r mut ProductionId),
    Family(&'r mut Family),
    Fact(&'r mut FactId),
}

type Visit<'v> = &'v mut dyn FnMut(Reference);

pub(super) trait Refers {
    /// Visits each reference, and may change it.
    fn each(&mut self, visit: Visit);
}

impl<T: Refers> Refers for Vec<T> {
    fn each(&mut self, visit: Visit) {
        self.iter_mut().for_each(|item| item.each(visit));
    }
}

impl Refers for Member {
    fn each(&mut self, visit: Visit) {
        match self {
            Self::Term(term) => visit(Reference::Term(term)),
            Self::Produce(production) => visit(Reference::Production(production)),
        }
    }
}

impl Refers for Instance {
    fn each(&mut self, visit: Visit) {
        visit(Reference::Goal(&mut self.goal));
        self.members.each(visit);
    }
}

impl Refers for Schema {
    fn each(&mut self, visit: Visit) {
        visit(Reference::Term(&mut self.term));
        for sort in &mut self.sorts {
            if let Sort::In(family) = sort {
                visit(Reference::Family(family));
            }
        }
    }
}

impl Refers for Production {
    fn each(&mut self, visit: Visit) {
        visit(Reference::Family(&mut self.family));
        self.schema.each(visit);
    }
}

impl Refers for Edit {
    fn each(&mut self, visit: Visit) {
        match &mut self.action {
            Action::Raise { to, by } => {
                visit(Reference::Term(to));
                by.each(visit);
            }
            Action::Rewrite { equation, .. } => visit(Reference::Fact(equation)),
            Action::Follow(trace) => visit(Reference::Term(&mut trace.result)),
            Action::Call(callee) => callee.each(visit),
            _ => {}
        }
    }
}

impl Refers for Goal {
    fn each(&mut self, visit: Visit) {
        if let Claim::Returns(family) = &mut self.claim {
            visit(Reference::Family(family));
        }
        self.schema.each(visit);
        self.edits.each(visit);
        match &mut self.ending {
            Ending::Instance(instance) => instance.each(visit),
            Ending::Cases { branches, .. } | Ending::Parts(branches) => branches.each(visit),
            Ending::Return(members) => members.each(visit),
            _ => {}
        }
    }
}

impl Refers for Inference {
    fn each(&mut self, visit: Visit) {
        match self {
            Self::Derive { from, edits } => {
                visit(Reference::Fact(from));
                edits.each(visit);
            }
            Self::Split { from, .. } | Self::Component { from, .. } => visit(Reference::Fact(from)),
            Self::Touch { matching, other, common } | Self::Differ { matching, other, common } => {
                visit(Reference::Fact(matching));
                visit(Reference::Fact(other));
                visit(Reference::Term(common));
            }
            Self::Next(close) => close.each(visit),
            _ => {}
        }
    }
}
