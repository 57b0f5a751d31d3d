//! The free variables of a replay.
//!
//! A certificate numbers the variables of each goal, and of the facts, from 0. Each gets a number
//! in the whole record, and a name, when it is first used.

use foldhash::HashSet;
use solvcert_format::{Name, TermId};

use crate::view::binders::variant;
use crate::view::record::{Origin, Variable, letter_of};

/// The number of a variable that was never declared.
pub(super) const UNDECLARED: u32 = (1 << 30) - 1;
/// The names for variables that nothing suggests one for.
const LETTERS: &str = "abcdpqrsuvwz";

pub(super) struct Variables {
    pub(super) all: Vec<Variable>,
    /// The names of the subject's variables. Only a variable that was called so may take one.
    users: HashSet<Name>,
    /// The names of closed terms, which no variable may take.
    defined: HashSet<Name>,
    /// What families and their members are called: `N`, unless the user has such a name.
    pub(super) letter: &'static str,
}

/// The variables that one part of a certificate can cite.
#[derive(Clone, Default)]
pub(super) struct Locals {
    slots: Vec<Slot>,
    taken: HashSet<Name>,
}

#[derive(Clone)]
enum Slot {
    /// With the name to keep near to.
    Unused(Origin, Option<Name>),
    Used(u32),
}

impl Locals {
    pub(super) fn len(&self) -> u32 {
        self.slots.len() as u32
    }

    /// Adds a variable, and returns its place.
    pub(super) fn declare(&mut self, origin: Origin, hint: Option<Name>) -> u32 {
        self.slots.push(Slot::Unused(origin, hint));
        self.len() - 1
    }

    /// Adds the variables of some binders, given with the innermost last, from that one out.
    pub(super) fn declare_bound(&mut self, names: impl DoubleEndedIterator<Item = Name>) {
        names.rev().for_each(|name| _ = self.declare(Origin::Bound(name.clone()), Some(name)));
    }
}

impl Variables {
    pub(super) fn new(users: HashSet<Name>, defined: HashSet<Name>) -> Self {
        let is_mark = |it: char| it.is_numeric() || "'_".contains(it);
        let is_taken = |letter: &str| {
            users.iter().chain(&defined).any(|it| it.as_str().trim_end_matches(is_mark) == letter)
        };
        let letter = ["N", "V", "O", "Fam"].into_iter().find(|it| !is_taken(it));
        Self { all: Vec::new(), letter: letter.unwrap_or("Family"), users, defined }
    }

    /// Adds the subject's free variables, which keep their names and numbers.
    pub(super) fn of_subject<'n>(&mut self, free: impl Iterator<Item = &'n Name>) -> Locals {
        let mut locals = Locals::default();
        for name in free {
            locals.slots.push(Slot::Used(self.all.len() as u32));
            locals.taken.insert(name.clone());
            self.all.push(Variable {
                name: name.clone(),
                origin: Origin::Subject,
                stands_for: None,
            });
        }
        locals
    }

    pub(super) fn name(&self, number: u32) -> Option<Name> {
        self.all.get(number as usize).map(|it| it.name.clone())
    }

    /// The number in the record of the variable at a place.
    pub(super) fn number(&mut self, locals: &mut Locals, place: u32) -> u32 {
        let (origin, hint) = match locals.slots.get(place as usize) {
            Some(Slot::Unused(origin, hint)) => (origin.clone(), hint.clone()),
            Some(&Slot::Used(number)) => return number,
            None => return UNDECLARED,
        };
        let is_available = |name: &Name| {
            let is_own = hint.as_ref() == Some(name) || !self.users.contains(name);
            is_own && !locals.taken.contains(name) && !self.defined.contains(name)
        };
        let first_of = |texts: &mut dyn Iterator<Item = String>, or: &str| {
            let name = texts.flat_map(|it| Name::new(&it)).find(is_available);
            name.unwrap_or_else(|| variant(or, locals.slots.len(), is_available))
        };
        let name = match (&origin, &hint) {
            // A number after the letter would be another family.
            (&Origin::Member(family), _) => {
                let letter = letter_of(self.letter, family);
                let primed = &mut (0..5).map(|primes| letter.clone() + &"'".repeat(primes));
                first_of(primed, &format!("{letter}_{}", locals.slots.len()))
            }
            (_, Some(hint)) => variant(hint.as_str(), locals.slots.len(), is_available),
            (_, None) => first_of(&mut LETTERS.chars().map(String::from), "u"),
        };
        let number = self.all.len() as u32;
        locals.slots[place as usize] = Slot::Used(number);
        locals.taken.insert(name.clone());
        self.all.push(Variable { name, origin, stands_for: None });
        number
    }

    /// Adds a variable that is used at once, and returns its number.
    pub(super) fn add(&mut self, locals: &mut Locals, origin: Origin, hint: Option<Name>) -> u32 {
        let place = locals.declare(origin, hint);
        self.number(locals, place)
    }

    /// Adds a variable that is shown as a term, and so needs no name of its own.
    pub(super) fn alias(&mut self, locals: &mut Locals, term: TermId) -> u32 {
        let name = variant("_", 0, |_| true);
        locals.slots.push(Slot::Used(self.all.len() as u32));
        self.all.push(Variable { name, origin: Origin::Other, stands_for: Some(term) });
        self.all.len() as u32 - 1
    }

    /// Forgets all but the first variables, so that their names may be given again.
    pub(super) fn keep(&self, locals: &mut Locals, count: u32) {
        for slot in locals.slots.drain((count as usize).min(locals.slots.len())..) {
            if let Slot::Used(number) = slot {
                locals.taken.remove(&self.all[number as usize].name);
            }
        }
    }
}
