//! Whether a run of letters is one name or several.

use std::collections::{HashMap, HashSet};

use solvcert_format::Name;
use solvcert_format::notation::{Syntax, read_with_words};

use super::body::Variant;
use super::doubt::Kind;
use super::outline::{Outline, Word};
use super::scope::{Scope, is_standard, is_variable};
use super::source::Fault;
use super::spelling::{is_alias, is_capitalised, letters};

/// The words of a statement, and what they mean outside it.
pub struct Words<'w> {
    pub words: HashMap<&'w str, Word>,
    pub scope: &'w Scope<'w>,
    pub syntax: Option<Syntax>,
    /// Whether the statement is a definition.
    pub is_body: bool,
}

impl Words<'_> {
    fn is_bound(&self, word: &str) -> bool {
        self.words.get(word).is_some_and(|it| it.is_bound)
    }

    fn is_local(&self, word: &str) -> bool {
        self.words.get(word).is_some_and(|it| it.is_local)
    }

    fn bound_letters(&self, word: &str) -> usize {
        letters(word).filter(|it| self.is_bound(it) || self.is_local(it)).count()
    }

    /// In `λor.or` and `λo r.or`, a standard word is not the likelier reading.
    fn may_be_whole(&self, word: &str) -> bool {
        let in_letters = self.syntax == Some(Syntax::Letters);
        self.bound_letters(word) < letters(word).count() && !(in_letters && self.is_bound(word))
    }

    /// Whether a word stays whole, and raises no doubt in the notation.
    pub fn is_whole(&self, word: &str) -> bool {
        if self.scope.is_users(word) || self.scope.is_known(word) && self.may_be_whole(word) {
            return true;
        } else if self.syntax == Some(Syntax::Letters) {
            return self.is_local(word) || is_alias(word) && !self.words.contains_key(word);
        }
        // A file of definitions has words, so one that it leaves undefined gets a second look.
        let is_long = word.len() > 3 && 2 * self.bound_letters(word) < word.len();
        (self.is_body && word.is_ascii() && !matches!(word, "Omega" | "delta"))
            && (is_long || word.len() > 2 && is_standard(word) && self.may_be_whole(word))
    }

    /// The reading of a text in which some runs are split, or with `--syntax letters` are whole.
    pub fn other_reading(&self, text: &str, free: &[Name], offset: usize) -> Option<Variant> {
        let free = Vec::from_iter(free.iter().filter(|it| self.scope.is_undefined(it.as_str())));
        let (kind, mut words) = match self.syntax {
            Some(Syntax::Letters) => (Kind::Word, self.split_words()),
            None if !free.is_empty() => (Kind::Letters, self.runs(&free)),
            _ => return None,
        };
        words.first()?;
        words.sort_unstable();
        let is_whole = |word: &str| match (kind, words.binary_search_by(|it| it.as_str().cmp(word)))
        {
            (_, Ok(_)) => kind == Kind::Word,
            (Kind::Word, _) => self.is_whole(word),
            _ => self.is_whole(word) || !Name::new(word).is_ok_and(|it| it.is_predefined()),
        };
        let subject =
            read_with_words(text, Some(Syntax::Letters), &is_whole).ok().map(|it| it.subject);
        Some(Variant { kind, offset, words, subject })
    }

    /// The words that `--syntax letters` has split, though they are standard; or though they are
    /// capitalised as the user's own are, and stand apart from their arguments.
    fn split_words(&self) -> Vec<String> {
        let has_own = self.scope.has_capitalised_names()
            || self.words.iter().any(|(word, how)| how.is_local && is_capitalised(word));
        let is_like_own = |word: &str, how: &Word| has_own && how.is_spaced && is_capitalised(word);
        let is_split = |&(&word, how): &(&&str, &Word)| {
            (how.is_used() && !self.is_whole(word) && self.may_be_whole(word))
                && (self.scope.is_likely(word) || is_like_own(word, how))
                && names_in(word, &|_| false).first().is_some_and(|it| it.as_str() != word)
        };
        self.words.iter().filter(is_split).map(|(&word, _)| word.to_owned()).collect()
    }

    /// The words that may be runs of letters, given the names that are `free` if none is.
    fn runs(&self, free: &[&Name]) -> Vec<String> {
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
        runs.map(str::to_owned).collect()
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
