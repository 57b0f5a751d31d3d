//! No verdict rests silently on an undefined name.
//!
//! A free variable at the head makes almost any term solvable. So where a name has another likely
//! reading, that reading is proved too, and the verdict stands only if it is the same.

use std::collections::HashSet;

use serde::Serialize;
use solvcert_format::notation::{Syntax, read_with_words};
use solvcert_format::{Name, Subject};

use super::scan::{Kind, Token, binders, scan};
use super::scope::{Layer, Meaning, Scope, is_standard};
use super::{Manner, SyntaxName, Written};

/// A message lists at most this many names.
const LISTED: usize = 8;

/// What a user should know beside an answer.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Caveats {
    /// The names that the answer takes for variables, though they may not be meant so.
    pub assumes: Vec<Name>,
    pub warnings: Vec<String>,
}

/// The verdict depends on which of two readings was meant.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Misread(String);

/// Another term that the text may mean.
struct OtherReading {
    /// The free names that it explains.
    names: Vec<Name>,
    /// What it takes them for, and how to ask for that.
    sense: String,
    remedy: &'static str,
    /// `None` if it cannot be built.
    subject: Option<Subject>,
    /// Whether it only gives values to free variables, which changes no verdict that ignores them.
    is_instance: bool,
}

/// Whether a name is a lower-case letter with digits, primes or a subscript, and no standard name.
fn is_variable(name: &str) -> bool {
    let (stem, subscript) = name.split_once('_').unwrap_or((name, ""));
    let mut stem = stem.chars();
    let is_mark = |it: char| it.is_ascii_digit() || it == '\'';
    stem.next().is_some_and(char::is_lowercase)
        && stem.all(is_mark)
        && subscript.chars().filter(|&it| !is_mark(it)).count() < 2
        && !is_standard(name)
}

fn listed(names: &[impl std::fmt::Display]) -> String {
    let shown = names.iter().take(LISTED).map(|name| format!("`{name}`"));
    Vec::from_iter(shown.chain((names.len() > LISTED).then(|| "…".to_owned()))).join(", ")
}

impl Caveats {
    /// For an answer that gives values to some names, when there is no text to read again.
    pub fn of_names(chosen: &[Name]) -> Self {
        Self::assuming(chosen.iter().filter(|it| !is_variable(it.as_str())).cloned().collect())
    }

    fn assuming(assumes: Vec<Name>) -> Self {
        let (is, variable) =
            if assumes.len() == 1 { ("is", "a variable") } else { ("are", "variables") };
        let has_standard = assumes.iter().any(|name| is_standard(name.as_str()));
        let flags = if has_standard { "--prelude, --defs or --free" } else { "--defs or --free" };
        let warning = format!(
            "{} {is} not defined, and so {is} taken for {variable}; say what is meant with {flags}",
            listed(&assumes)
        );
        Self { warnings: Vec::from_iter((!assumes.is_empty()).then_some(warning)), assumes }
    }
}

impl Written<'_> {
    /// For an answer that is no verdict, and so may depend on every free name.
    pub fn caveats(&self) -> Caveats {
        self.caveats_given(&self.subject.free, &self.other_readings())
    }

    /// Looks again at a verdict that gives values to the `chosen` names. `prove` gives the verdict
    /// that the kernel accepts for another term, if there is one.
    pub fn second_look<A: PartialEq + std::fmt::Display>(
        &self,
        verdict: A,
        chosen: &[Name],
        mut prove: impl FnMut(&Subject) -> Option<A>,
    ) -> Result<Caveats, Misread> {
        let others = self.other_readings();
        for other in &others {
            let matters = other.names.iter().any(|name| chosen.binary_search(name).is_ok());
            if other.is_instance && !matters {
                continue;
            }
            let there = match other.subject.as_ref().and_then(&mut prove) {
                Some(there) if there != verdict => format!("it is {there}"),
                None if matters => "its verdict is unknown".to_owned(),
                _ => continue,
            };
            let OtherReading { names, sense, remedy, .. } = other;
            let free = Vec::from_iter(names.iter().take(LISTED).map(Name::as_str)).join(",");
            return Err(Misread(format!(
                "the term has two readings: with {} free it is {verdict}, but with {sense} {there}; \
                 {remedy}, or keep the first reading with --free {free}",
                listed(names)
            )));
        }
        if let Some((name, other)) = self.without_recursion()
            && let Some(there) = prove(&other).filter(|there| *there != verdict)
        {
            return Err(Misread(format!(
                "the term has two readings: it is {verdict} if `let {name}` is recursive, but {there} \
                 if it uses the earlier `{name}`; write `let rec {name}`, or choose another name"
            )));
        }
        Ok(self.caveats_given(chosen, &others))
    }

    fn caveats_given(&self, chosen: &[Name], others: &[OtherReading]) -> Caveats {
        let doubted: HashSet<&Name> = others.iter().flat_map(|it| &it.names).collect();
        let is_assumed = |name: &&Name| {
            !self.reader.is_declared(name)
                && (!is_variable(name.as_str())
                    || doubted.contains(name)
                    || self.own_names.binary_search(name).is_err())
        };
        let mut caveats = Caveats::assuming(chosen.iter().filter(is_assumed).cloned().collect());
        for caution in &self.cautions {
            let name = caution
                .name
                .clone()
                .filter(|it| chosen.contains(it) && !caveats.assumes.contains(it));
            caveats.assumes.extend(name);
            caveats.warnings.push(caution.text.clone());
        }
        caveats.warnings.extend(self.without_recursion().map(|(name, _)| {
            format!("`let {name}` is recursive, and hides the earlier `{name}`; write `let rec {name}`, or choose another name")
        }));
        caveats
    }

    fn other_readings(&self) -> Vec<OtherReading> {
        let free =
            Vec::from_iter(self.subject.free.iter().filter(|it| !self.reader.is_declared(it)));
        if free.is_empty() {
            return Vec::new();
        }
        let (tokens, scope) = (scan(&self.source), Scope { guesses: true, ..self.scope() });
        let found = [
            self.with_standard_names(&free, &tokens, scope),
            self.with_letters(&free, &tokens, scope),
            self.with_later_definitions(&free, &tokens),
        ];
        found.into_iter().flatten().filter(|other| !other.names.is_empty()).collect()
    }

    /// Reads the text again. The names are those that are free no longer, or else `suspects`.
    fn read_again(&self, manner: Manner, suspects: Vec<Name>) -> (Vec<Name>, Option<Subject>) {
        let Ok(other) = self.reader.read_as(&self.source, &Manner { guesses: true, ..manner })
        else {
            return (suspects, None);
        };
        let is_gone = |name: &&Name| other.subject.free.binary_search(name).is_err();
        (self.subject.free.iter().filter(is_gone).cloned().collect(), Some(other.subject))
    }

    fn with_standard_names(
        &self,
        free: &[&Name],
        tokens: &[Token],
        scope: Scope,
    ) -> Option<OtherReading> {
        let is_likely = |word: &str| scope.meaning(word, Layer::Text) != Meaning::Free;
        let suspects =
            Vec::from_iter(free.iter().copied().filter(|it| is_likely(it.as_str())).cloned());
        // Read a letter at a time, a standard word leaves nothing but its letters behind.
        let is_split = |it: &&Token| {
            self.reader.syntax == Some(SyntaxName::Letters)
                && is_likely(it.text)
                && self.scope().meaning(it.text, Layer::Text) == Meaning::Free
        };
        let mut words = Vec::from_iter(tokens.iter().filter(is_split).map(|it| it.text));
        let is_instance = words.is_empty();
        words.extend(suspects.iter().map(Name::as_str));
        words.sort_unstable();
        words.dedup();
        let remedy = match words.iter().all(|word| is_standard(word)) {
            _ if words.is_empty() => return None,
            true => "define the standard names with --prelude",
            false => "spell each name as it is defined, by --prelude or by --defs",
        };
        let sense = format!("the usual meaning of {}", listed(&words));
        let (names, subject) = self.read_again(Manner::default(), suspects);
        Some(OtherReading { names, sense, remedy, subject, is_instance })
    }

    fn with_letters(&self, free: &[&Name], tokens: &[Token], scope: Scope) -> Option<OtherReading> {
        let words = Vec::from_iter(free.iter().copied().filter(|it| !is_variable(it.as_str())));
        let bound = Vec::from_iter(binders(tokens).into_iter().map(|at| tokens[at].text));
        let is_short_word =
            |word: &&str| (2..=4).contains(&word.chars().count()) && !is_variable(word);
        if self.reader.syntax.is_some() || (words.is_empty() && !bound.iter().any(is_short_word)) {
            return None;
        }
        let is_known = |word: &str| scope.meaning(word, Layer::Text) != Meaning::Free;
        let letters = |word: &str| {
            let reading = read_with_words(word, Some(Syntax::Letters), &is_known);
            reading.map(|it| it.subject.free).unwrap_or_default()
        };
        // A binder such as `xyz` is a list of variables if it is never used whole, and they are.
        let mut uses = std::collections::HashMap::<&str, usize>::new();
        tokens.iter().for_each(|token| *uses.entry(token.text).or_default() += 1);
        bound.iter().for_each(|word| *uses.entry(word).or_default() -= 1);
        let loose: HashSet<Name> = free.iter().flat_map(|name| letters(name.as_str())).collect();
        let is_list =
            |word: &&str| uses[word] == 0 && letters(word).iter().any(|it| loose.contains(it));
        let lists = Vec::from_iter(bound.iter().copied().filter(is_short_word).filter(is_list));

        let mut explained: HashSet<String> = bound.iter().map(|&it| it.to_owned()).collect();
        explained.extend(lists.iter().flat_map(|it| letters(it)).map(|it| it.to_string()));
        explained.extend(free.iter().map(|it| it.to_string()));
        let is_run = |word: &&Name| {
            let pieces = letters(word.as_str());
            let new = pieces
                .iter()
                .filter(|it| !is_known(it.as_str()) && !explained.contains(it.as_str()));
            let first = word.as_str().chars().next().unwrap_or_default();
            !pieces.contains(word)
                && (2 * new.count() <= pieces.len() || is_known(&first.to_string()))
        };
        let suspects = Vec::from_iter(words.into_iter().filter(is_run).cloned());
        let mut runs =
            Vec::from_iter(suspects.iter().map(Name::as_str).chain(lists).map(str::to_owned));
        runs.sort_unstable();
        runs.dedup();
        let sense = format!("{} read a letter at a time", listed(runs.first().map(|_| &runs)?));
        let uses_standard =
            runs.iter().flat_map(|it| letters(it)).any(|it| is_standard(it.as_str()));
        let remedy = match uses_standard && !self.reader.has_prelude {
            true => "choose that with --prelude --syntax letters",
            false => "choose that with --syntax letters",
        };
        let (names, subject) = self
            .read_again(Manner { runs: HashSet::from_iter(runs), ..Manner::default() }, suspects);
        Some(OtherReading { names, sense, remedy, subject, is_instance: false })
    }

    fn with_later_definitions(&self, free: &[&Name], tokens: &[Token]) -> Option<OtherReading> {
        let tokens = &tokens[tokens.iter().position(|it| it.is_word("let"))?..];
        let (mut used, mut later) = (HashSet::new(), HashSet::new());
        for pair in tokens.windows(2) {
            if !used.insert(pair[0].text) && pair[1].kind == Kind::Equals {
                later.insert(pair[0].text);
            }
        }
        let suspects =
            Vec::from_iter(free.iter().copied().filter(|it| later.contains(it.as_str())).cloned());
        let sense = format!(
            "the definition of {} further down",
            listed(suspects.first().map(|_| &suspects)?)
        );
        let remedy =
            "a `let` sees only earlier definitions, so move it up or leave out `let` and `in`";
        let (gone, subject) =
            self.read_again(Manner { is_unscoped: true, ..Manner::default() }, Vec::new());
        // A `let` inside a term cannot be read as a file of definitions.
        let subject = subject.filter(|_| suspects.iter().all(|name| gone.contains(name)));
        Some(OtherReading { names: suspects, sense, remedy, subject, is_instance: false })
    }
}
