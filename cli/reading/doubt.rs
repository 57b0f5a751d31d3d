//! No answer rests silently on a guess at what a text means.
//!
//! Where a text has another likely reading, that reading is a term too, and gets an answer of its
//! own. The first answer stands alone only if the two agree.

use std::fmt::Display;

use serde::Serialize;
use solvcert_format::{Name, Subject};

use super::spelling::{LISTED, listed};

/// A way in which a text may be meant otherwise. An author who means it once means it throughout,
/// so each kind gives one other reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// A free name has a usual meaning, or nearly the spelling of a defined one.
    Undefined,
    /// A name of the prelude has nearly the spelling of one of the user's.
    Spelling,
    /// A word is several letters.
    Letters,
    /// In `--syntax letters`, a word is whole.
    Word,
    /// A `let` sees its later definitions.
    Later,
    /// A definition by `let` that names itself means the earlier meaning of its name.
    Rebinding,
    /// The same for one without `let`.
    Recursion,
    /// A line below a definition goes on with it.
    Continuation,
    /// `t[u/x]` puts `u` for `x`.
    Substitution,
    /// `t u[x:=v]` substitutes in `u` alone.
    LastArgument,
    /// The body of a λ is one operand.
    TightBody,
    /// `fst` and `snd` take the calculus's own pairs.
    Projection,
    /// An operator stands between its operands.
    Infix,
}

/// Another term that a text may mean.
pub struct Doubt {
    pub kind: Kind,
    /// Where it first arises, and the words that raise it.
    pub place: Option<String>,
    pub words: Vec<String>,
    /// `None` if it cannot be built.
    pub other: Option<Subject>,
    /// The free names of the first reading that it explains.
    pub names: Vec<Name>,
    /// Whether `--prelude` is part of asking for it.
    pub needs_prelude: bool,
}

/// What a user should know beside an answer.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Caveats {
    /// The names that the answer takes for variables, though they may not be meant so.
    pub assumes: Vec<Name>,
    pub warnings: Vec<String>,
    /// Whether another likely reading has another answer, or an unknown one.
    #[serde(skip)]
    pub is_contested: bool,
}

/// The answer depends on which of two readings was meant.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Misread(pub(super) String);

impl Kind {
    /// Whether in its other reading the undefined names have their usual meanings too.
    pub fn guesses(self) -> bool {
        matches!(self, Self::Undefined | Self::Letters | Self::Word | Self::Later)
    }
}

impl Doubt {
    /// Whether the manual prescribes the first reading, so that it stands with a warning.
    fn is_documented(&self) -> bool {
        match self.kind {
            Kind::Later => self.names.is_empty(),
            Kind::Undefined | Kind::Spelling | Kind::Letters | Kind::Word => false,
            Kind::Rebinding | Kind::Continuation => false,
            Kind::Recursion | Kind::Substitution | Kind::LastArgument | Kind::TightBody => true,
            Kind::Projection | Kind::Infix => true,
        }
    }

    /// The first reading, the other, and how to choose.
    fn describe(&self) -> [String; 3] {
        let (words, word) = (listed(&self.words), &self.words[0]);
        let free = format!("{} free", listed(&self.names));
        let prelude = if self.needs_prelude { "--prelude " } else { "" };
        let [first, other, remedy] = match self.kind {
            Kind::Undefined | Kind::Word => [
                if self.kind == Kind::Word { format!("{words} split into letters") } else { free },
                format!(
                    "the {} meaning of {words}",
                    if self.needs_prelude { "usual" } else { "likely" }
                ),
                match self.needs_prelude {
                    true => "define the standard names with --prelude".to_owned(),
                    false if self.kind == Kind::Word => {
                        "define it, or put spaces between its letters".to_owned()
                    }
                    false => {
                        "spell each name as it is defined, or define it with --defs".to_owned()
                    }
                },
            ],
            Kind::Spelling => [
                format!("the prelude's {words}"),
                "your own definition".to_owned(),
                "spell the name as you define it, or rename your definition".to_owned(),
            ],
            Kind::Letters => [
                format!("{words} whole"),
                "each letter a name".to_owned(),
                format!("choose that with {prelude}--syntax letters"),
            ],
            Kind::Later => [
                if self.names.is_empty() {
                    format!("the earlier meaning of {words}")
                } else {
                    free
                },
                format!("the definition of {words} further down"),
                "a `let` sees only earlier definitions, so move it up or leave out `let` and `in`"
                    .to_owned(),
            ],
            Kind::Rebinding | Kind::Recursion => [
                format!("`{word}` recursive"),
                format!("the earlier `{word}` in its definition"),
                format!("write `let rec {word}`, or choose another name"),
            ],
            Kind::Continuation => [
                format!("`{word}` ending where we found a term"),
                "that term as part of it".to_owned(),
                "indent the line, or put an empty line above it".to_owned(),
            ],
            Kind::Substitution => [
                format!("`[{word}/…]` binding `{word}`"),
                format!("`{word}` put for a variable"),
                format!("the pattern comes first, so write `[x:={word}]` to substitute"),
            ],
            Kind::LastArgument => [
                format!("`[{word}:=…]` on the whole application before it"),
                "it on the last argument alone".to_owned(),
                "parentheses would say which".to_owned(),
            ],
            Kind::TightBody => [
                format!("`λ{word}` reaching as far right as it can"),
                "its body one operand, as some books have it,".to_owned(),
                format!("for an application write `(λ{word}.t) u`"),
            ],
            Kind::Projection => [
                format!("the prelude's `{word}` for Church's pairs"),
                "a projection of <t, u>".to_owned(),
                r"for that write `\<a,b>.a` or `\<a,b>.b`".to_owned(),
            ],
            Kind::Infix => [
                format!("`{word}` an argument like any name"),
                "it applied to its two sides".to_owned(),
                format!("for that write `{word} t u`"),
            ],
        };
        let names = Vec::from_iter(self.names.iter().take(LISTED).map(Name::as_str)).join(",");
        let keep =
            (!names.is_empty()).then(|| format!(", or keep the first reading with --free {names}"));
        [first, other, remedy + &keep.unwrap_or_default()]
    }

    fn say(&self, readings: impl FnOnce(String, String) -> String) -> String {
        let [first, other, remedy] = self.describe();
        let place = self.place.as_ref().map(|it| format!(" ({it})")).unwrap_or_default();
        format!("the term has two readings{place}: {}; {remedy}", readings(first, other))
    }

    /// False if it is enough to say that its names are taken for variables.
    pub fn has_own_warning(&self) -> bool {
        self.names.is_empty()
            || !matches!(self.kind, Kind::Undefined | Kind::Letters | Kind::Word | Kind::Later)
    }

    /// A warning for when the answers have not been told apart.
    pub fn warning(&self) -> Option<String> {
        self.has_own_warning().then(|| {
            self.say(|first, other| format!("it is read with {first}, and not with {other}"))
        })
    }

    /// Compares the `answer`, which gives values to the `chosen` free names, with that of the other
    /// reading. `answer_of` has none if it stays unknown.
    pub fn settle<A: PartialEq + Display>(
        &self,
        answer: &A,
        chosen: &[Name],
        answer_of: impl FnOnce(&Subject) -> Option<A>,
        caveats: &mut Caveats,
    ) -> Result<(), Misread> {
        let matters = self.names.iter().any(|name| chosen.binary_search(name).is_ok());
        // To give values to free variables changes no answer that ignores them.
        if !matters
            && (self.kind == Kind::Undefined || self.other.is_none() && !self.names.is_empty())
        {
            return Ok(());
        }
        let there = self.other.as_ref().and_then(answer_of);
        if there.as_ref() == Some(answer) {
            caveats.warnings.extend(self.warning().filter(|_| matters));
            return Ok(());
        }
        let said = there.as_ref().map_or("unknown".to_owned(), A::to_string);
        let text = self.say(|first, other| {
            format!("with {first} it is {answer}, but with {other} it is {said}")
        });
        if !self.is_documented() {
            return Err(Misread(text));
        }
        caveats.is_contested = true;
        caveats.warnings.push(text);
        Ok(())
    }
}
