//! Whether a run of letters is one name or several.

use std::collections::{HashMap, HashSet};

use solvcert_format::Name;
use solvcert_format::notation::{Syntax, read_with_words};

use super::outline::{Outline, Word};
use super::scope::{Scope, is_standard, is_variable};
use super::source::Fault;

/// The words of a statement, and what they mean outside it.
pub struct Words<'w> {
    pub words: HashMap<&'w str, Word>,
    pub scope: &'w Scope<'w>,
}

impl Words<'_> {
    fn is_bound(&self, word: &str) -> bool {
        self.words.get(word).is_some_and(|it| it.is_bound)
    }

    pub fn is_local(&self, word: &str) -> bool {
        self.words.get(word).is_some_and(|it| it.is_local)
    }

    /// In `λor.or` and `λo r.or`, a standard word is not the likelier reading.
    pub fn may_be_whole(&self, word: &str, in_letters: bool) -> bool {
        let is_bound = |letter: char| {
            let letter = &letter.to_string();
            self.is_bound(letter) || !in_letters && self.is_local(letter)
        };
        !(word.chars().all(is_bound) || in_letters && self.is_bound(word))
    }

    /// The standard words that `--syntax letters` has split.
    pub fn split_words(&self) -> Vec<String> {
        let is_split = |word: &&str| {
            self.scope.is_likely(word)
                && !(self.scope.is_known(word) || self.is_local(word))
                && self.may_be_whole(word, true)
                && names_in(word, &|_| false).first().is_some_and(|it| it.as_str() != *word)
        };
        let used = self.words.iter().filter(|(_, it)| it.is_used()).map(|(word, _)| *word);
        let mut words = Vec::from_iter(used.filter(is_split).map(str::to_owned));
        words.sort_unstable();
        words
    }

    /// The words that may be runs of letters, given the names that are `free` if none is.
    pub fn runs(&self, free: &[&Name]) -> Vec<String> {
        let is_known = |word: &str| self.scope.is_likely(word);
        let is_list = |word: &&str| (2..=4).contains(&word.chars().count()) && !is_variable(word);
        // A binder such as `xyz` is a list of variables if it is never used whole, and they are.
        let unused = self.words.iter().filter(|(_, it)| !it.is_used()).map(|(word, _)| *word);
        let mut lists = Vec::from_iter(unused.filter(is_list));
        let words = Vec::from_iter(free.iter().filter(|it| !is_variable(it.as_str())));
        if lists.is_empty() && words.is_empty() {
            return Vec::new();
        }
        let loose: HashSet<Name> =
            free.iter().flat_map(|it| names_in(it.as_str(), &is_known)).collect();
        lists.retain(|word| names_in(word, &is_known).iter().any(|it| loose.contains(it)));
        let listed = lists.iter().flat_map(|it| names_in(it, &is_known));
        let explained: HashSet<Name> = listed.chain(free.iter().copied().cloned()).collect();
        let is_old = |name: &Name| {
            let letter = name.as_str();
            is_known(letter)
                || explained.contains(name)
                || self.is_bound(letter)
                || self.is_local(letter)
        };
        let is_run = |word: &&&Name| {
            let pieces = names_in(word.as_str(), &is_known);
            let first = word.as_str().chars().next().unwrap_or_default();
            !pieces.contains(word)
                && (2 * pieces.iter().filter(|it| !is_old(it)).count() <= pieces.len()
                    || is_known(&first.to_string()))
        };
        let runs = words.into_iter().filter(is_run).map(|it| it.as_str()).chain(lists);
        let mut runs = Vec::from_iter(runs.map(str::to_owned));
        runs.sort_unstable();
        runs
    }
}

/// The different names in a word, read a letter at a time.
fn names_in(word: &str, is_whole: &dyn Fn(&str) -> bool) -> Vec<Name> {
    read_with_words(word, Some(Syntax::Letters), is_whole)
        .map(|it| it.subject.free)
        .unwrap_or_default()
}

/// Whether a word is a standard name, or has one among its letters.
pub fn has_standard(word: &str) -> bool {
    is_standard(word) || names_in(word, &|_| false).iter().any(|it| is_standard(it.as_str()))
}

/// Read a letter at a time, refuses a defined word where it may also be several letters.
pub fn refuse_hidden_words(outline: &Outline, scope: &Scope) -> Result<(), Fault> {
    let is_word = |piece: &str| {
        let letters = piece.chars().filter(|it| it.is_alphabetic()).count();
        (letters > 1 && scope.is_users(piece)) || (letters > 3 && scope.is_known(piece))
    };
    let mut seen = HashSet::new();
    for token in
        outline.tokens.iter().filter(|it| (2..256).contains(&it.text.len()) && it.is_name())
    {
        let run = token.text;
        let Some(word) = outline.words.get(run).filter(|it| !it.is_local && seen.insert(run))
        else {
            continue;
        };
        let ends = || run.char_indices().map(|(at, _)| at).chain([run.len()]);
        let mut pieces = ends().flat_map(|start| {
            ends().filter(move |&end| end > start).map(move |end| &run[start..end])
        });
        let hidden = match scope.is_known(run) {
            true => Some(run).filter(|run| word.is_bound && scope.is_users(run) && is_word(run)),
            false => pieces.find(|piece| is_word(piece)),
        };
        if let Some(word) = hidden {
            let cause = format!("`{word}` has two readings here: the defined name, or its letters");
            let hint = "put spaces around the name, or between the letters";
            return Err(Fault::new(token.start(), cause).hint(hint));
        }
    }
    Ok(())
}
