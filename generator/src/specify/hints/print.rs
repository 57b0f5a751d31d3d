//! Prints the specifications of a search, for a report on a hint that does not hold.

use crate::specify::spec::{Shape, Spec, Specs};

/// A longer text is cut.
const LONGEST: usize = 200;

/// How tightly a form binds, from that of a whole specification up.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Arrow,
    Union,
    Intersection,
    Atom,
}

/// It gives a set the same letter in all that it prints.
pub(in crate::specify) struct Printer<'p> {
    specs: &'p Specs,
    names: Vec<&'p str>,
    sets: Vec<(Spec, String)>,
    bound: Vec<String>,
    text: String,
}

impl<'p> Printer<'p> {
    pub(super) fn new(specs: &'p Specs, names: Vec<&'p str>) -> Self {
        Self { specs, names, sets: Vec::new(), bound: Vec::new(), text: String::new() }
    }

    pub(in crate::specify) fn print(&mut self, spec: Spec) -> String {
        self.write(spec, Level::Arrow, LONGEST);
        std::mem::take(&mut self.text)
    }

    fn letter(&self) -> String {
        let numbered = (1..).map(|number| format!("X{number}"));
        let mut letters = ["X", "Y", "Z"].map(String::from).into_iter().chain(numbered);
        let is_taken = |letter: &String| {
            self.names.contains(&letter.as_str())
                || self.bound.contains(letter)
                || self.sets.iter().any(|(_, taken)| taken == letter)
        };
        letters.find(|letter| !is_taken(letter)).expect("there is no last one")
    }

    fn write(&mut self, spec: Spec, least: Level, room: usize) {
        if room == 0 || self.text.len() > LONGEST {
            return self.text.extend((!self.text.ends_with('…')).then_some('…'));
        }
        let shape = self.specs.get(spec);
        let (level, sign, first) = match shape {
            Shape::Arrow(..) => (Level::Arrow, " -> ", Level::Union),
            Shape::Forall(..) => (Level::Arrow, ". ", Level::Union),
            Shape::Either(..) => (Level::Union, " | ", Level::Intersection),
            Shape::Both(..) => (Level::Intersection, " & ", Level::Atom),
            _ => (Level::Atom, ", ", Level::Arrow),
        };
        let Some([left, right]) = shape.parts() else {
            let leaf = self.leaf(spec);
            return self.text += &leaf;
        };
        let (open, close) = match shape {
            Shape::Pair(..) => ("<", ">"),
            _ if level < least => ("(", ")"),
            _ => ("", ""),
        };
        self.text += open;
        let binds = matches!(shape, Shape::Forall(..));
        if binds {
            let letter = self.letter();
            self.text += &format!("forall {letter}{}", if left == Spec::ANY { "" } else { " <= " });
            self.bound.push(letter);
        }
        if !binds || left != Spec::ANY {
            self.write(left, first, room - 1);
        }
        self.text += sign;
        self.write(right, if level == Level::Atom { Level::Arrow } else { level }, room - 1);
        self.bound.truncate(self.bound.len() - usize::from(binds));
        self.text += close;
    }

    fn leaf(&mut self, spec: Spec) -> String {
        match self.specs.get(spec) {
            Shape::Any => "any".to_owned(),
            Shape::Never => "never".to_owned(),
            Shape::Neutral => "neutral".to_owned(),
            Shape::Solvable => "solvable".to_owned(),
            Shape::Named(number) => self.names[number as usize].to_owned(),
            Shape::Bound(index) => self.bound[self.bound.len() - 1 - index as usize].clone(),
            _ if let Some((_, letter)) = self.sets.iter().find(|it| it.0 == spec) => letter.clone(),
            _ => {
                self.sets.push((spec, self.letter()));
                self.leaf(spec)
            }
        }
    }
}
