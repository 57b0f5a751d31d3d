//! Chooses the names of bound variables, and puts them into a text that has been laid out.

use std::collections::HashSet;
use std::fmt::Write;

use super::characters::{appearance, fold, is_invisible};
use super::{Printed, Printer, Syntax, latex, letters, read_term};
use crate::Name;

/// The most bytes that the letters syntax prints without a space.
const LONGEST_RUN: usize = 60;

/// A variable, by its position in [`Draft::variables`].
pub(super) type Slot = usize;

#[derive(Clone, Copy)]
pub(super) struct Variable<'t> {
    pub(super) hint: Option<&'t Name>,
    /// False once the hint is known to capture.
    pub(super) keeps_hint: bool,
    pub(super) free: bool,
}

/// A text with holes for its variables.
#[derive(Default)]
pub(super) struct Draft<'t> {
    pub(super) skeleton: String,
    /// Offsets in the skeleton, each with its variable, or with none for an end of the mark.
    pub(super) holes: Vec<(usize, Option<Slot>)>,
    pub(super) variables: Vec<Variable<'t>>,
    pub(super) cut: bool,
}

impl Draft<'_> {
    /// Names the variables so that the text reads back, and if names can do that, with no `--syntax`.
    pub(super) fn finish(&self, printer: &Printer, syntax: Syntax) -> Printed {
        let keeps = |hint: &str| {
            is_read_as_spelt(hint) && (syntax == Syntax::Named || letters::is_single(hint))
        };
        let printed = self.render(printer, syntax, keeps);
        if syntax != Syntax::Named
            || printed.cut
            || !self.may_mislead()
            || read_term(&printed.text).is_ok()
        {
            return printed;
        }
        let free = self.variables.iter().filter(|it| it.free).filter_map(|it| it.hint);
        let looks: HashSet<String> = free.map(|name| appearance(name.as_str())).collect();
        let free_letters: HashSet<&str> = looks.iter().flat_map(|it| letters::split(it)).collect();
        let renamed = self.render(printer, syntax, |hint| {
            let shares_letter =
                letters::split(&appearance(hint)).any(|it| free_letters.contains(it));
            keeps(hint) && !misleads_alone(hint) && !shares_letter
        });
        if read_term(&renamed.text).is_ok() { renamed } else { printed }
    }

    /// False if the names alone show that the text has one reading, which spares reading it.
    fn may_mislead(&self) -> bool {
        let is_open = self.variables.iter().any(|it| it.free);
        let mut names = self.variables.iter().filter_map(|it| it.hint).map(Name::as_str);
        names
            .any(|it| misleads_alone(it) || (is_open && !(it.is_ascii() && letters::is_single(it))))
    }

    /// Fills the holes. A bound variable keeps a hint that does not capture, if `keeps` allows.
    fn render(&self, printer: &Printer, syntax: Syntax, keeps: impl Fn(&str) -> bool) -> Printed {
        let mut names = Names::new(&self.variables, syntax);
        let (mut text, mut marks, mut copied) = (String::new(), Vec::new(), 0);
        let (mut cut, mut follows_free) = (self.cut, false);
        let mut holes = self.holes.iter();
        loop {
            let hole = holes.next();
            let offset = hole.map_or(self.skeleton.len(), |&(offset, _)| offset);
            let between = &self.skeleton[copied..offset];
            text.push_str(between);
            copied = offset;
            let slot = match hole {
                None => break,
                Some((_, None)) => {
                    marks.push(text.len());
                    continue;
                }
                Some(&(_, Some(slot))) => slot,
            };
            if text.len() >= printer.limit {
                cut = true;
                break;
            }
            let (start, Variable { hint, keeps_hint, free }) = (text.len(), self.variables[slot]);
            match hint.map(Name::as_str).filter(|hint| free || (keeps_hint && keeps(hint))) {
                Some(hint) => text.push_str(hint),
                None => names.write_invented(slot, &mut text),
            }
            // Free names keep their space, since nothing else would tell them from one word.
            if syntax == Syntax::Letters && between == " " && !(free && follows_free) {
                close_up(&mut text, start);
            }
            follows_free = free;
        }
        let mark = marks.first().map(|&start| start..marks.get(1).copied().unwrap_or(text.len()));
        if cut {
            text.push('…');
        }
        Printed { text, cut, mark }
    }
}

/// False for a name that the reader would change, or after a backslash would take for LaTeX.
fn is_read_as_spelt(name: &str) -> bool {
    !latex::is_reserved(name) && name.chars().all(|it| fold(it) == it && !is_invisible(it))
}

/// Whether a λ that binds this name has a second reading, whatever its body.
fn misleads_alone(name: &str) -> bool {
    letters::is_usual_list(name) || latex::command(name).is_some_and(|it| it.meaning == 'λ')
}

/// Removes the space before the last name, unless the name would then read as part of another.
fn close_up(text: &mut String, start: usize) {
    let (before, name) = (&text[..start - 1], &text[start..]);
    let completes = |word: &&str| {
        let (stem, last) = word.split_at(word.len() - 1);
        before.ends_with(word) || (before.ends_with(stem) && name.starts_with(last))
    };
    let is_letter = name.starts_with(char::is_alphabetic)
        && name.chars().nth(1).is_none_or(|it| !it.is_alphabetic());
    let mut words = letters::WHOLE_WORDS.iter().chain(&["let", "in"]);
    // Before it is split, a run of letters has to be short enough to be a name.
    let run: usize =
        before.chars().rev().take_while(|&it| Name::allows(it)).map(char::len_utf8).sum();
    if is_letter
        && run + name.len() <= LONGEST_RUN
        && !before.ends_with('_')
        && !words.any(completes)
    {
        text.remove(start - 1);
    }
}

/// The names invented for variables that have no hint, or that cannot keep it.
struct Names<'d> {
    variables: &'d [Variable<'d>],
    /// The hints, and their letters: an invented name differs from all of them however it is read.
    taken: HashSet<&'d str>,
    /// Bare letters that are still to be had, last first. Only [`Syntax::Letters`] uses them.
    spare: Vec<char>,
    invented: Vec<Option<(char, Option<u32>)>>,
    counter: u32,
}

impl<'d> Names<'d> {
    fn new(variables: &'d [Variable<'d>], syntax: Syntax) -> Self {
        let mut taken: HashSet<&str> =
            variables.iter().filter_map(|it| it.hint).map(Name::as_str).collect();
        let pieces: Vec<&str> = taken.iter().copied().flat_map(letters::split).collect();
        taken.extend(pieces);
        let alphabet = if syntax == Syntax::Letters { "xyzwuvabcdefghijklmnopqrst" } else { "" };
        let is_spare = |letter: &char| !taken.contains(&*letter.encode_utf8(&mut [0; 4]));
        let spare = alphabet.chars().rev().filter(is_spare).collect();
        Self { variables, taken, spare, invented: vec![None; variables.len()], counter: 0 }
    }

    fn write_invented(&mut self, slot: Slot, text: &mut String) {
        let (letter, number) = self.invented[slot].unwrap_or_else(|| self.invent(slot));
        self.invented[slot] = Some((letter, number));
        text.push(letter);
        if let Some(number) = number {
            write!(text, "{number}").expect("a string takes any text");
        }
    }

    /// A spare letter, or else a letter and a number that is used once, so invented names differ.
    fn invent(&mut self, slot: Slot) -> (char, Option<u32>) {
        if let Some(letter) = self.spare.pop() {
            return (letter, None);
        }
        let first = self.variables[slot].hint.and_then(|hint| hint.as_str().chars().next());
        let letter = first.filter(char::is_ascii_alphabetic).unwrap_or('x');
        loop {
            let number = self.counter;
            self.counter += 1;
            if !self.taken.contains(format!("{letter}{number}").as_str()) {
                return (letter, Some(number));
            }
        }
    }
}
