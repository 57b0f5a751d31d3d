//! Terms as people write them: definitions, dialects, and doubts about what was meant.
//!
//! None of this is in the kernel's dependencies. It ends in a plain [`Subject`].
//!
//! A text is split into tokens (`scan`) and statements (`statements`). Each term is rewritten in the
//! notation (`dialect`, `packed`) and read (`parse`). Its names are looked up (`scope`) and replaced
//! (`link`). `cautions` and `doubts` then ask whether something else was meant.

mod cautions;
mod dialect;
mod doubts;
mod flags;
mod hints;
mod link;
mod names;
mod packed;
mod parse;
mod rebinding;
mod scan;
mod scope;
mod statements;

use std::collections::HashSet;

use solvcert_format::notation::{self, Reading, Syntax, SyntaxError};
use solvcert_format::{Name, Subject};
use solvcert_generator::view::Vocabulary;

use cautions::Caution;
pub use doubts::{Caveats, Misread};
pub use flags::{ReadingOptions, SyntaxName};
use parse::Parser;
pub use scan::has_comment;
use scan::{Token, scan};
pub use scope::PRELUDE;
use scope::{Definitions, Layer, Meaning, Scope};

use crate::Failure;

/// Reads terms under one choice of flags.
#[derive(Default)]
pub struct Reader {
    syntax: Option<SyntaxName>,
    has_prelude: bool,
    declared: HashSet<String>,
    is_closed: bool,
    /// Whether reports spell every name out.
    pub expands: bool,
    /// The place and the text of each file of definitions.
    sources: Vec<(String, String)>,
    files: Definitions,
}

/// A term, with what is known of how it was written.
pub struct Written<'r> {
    pub subject: Subject,
    /// The term as it was typed, on one line, without comments or the definitions around it.
    pub typed: String,
    /// The names in it that the notation defines, and those that the user or the prelude does.
    pub predefined: Vec<Name>,
    pub defined: Vec<Name>,
    pub reader: &'r Reader,
    source: String,
    definitions: Definitions,
    cautions: Vec<Caution>,
    /// The names that the term itself leaves free, before any is replaced.
    own_names: Vec<Name>,
}

/// A way to read a text again, in search of what else it may mean.
#[derive(Default)]
struct Manner {
    /// Give every name that has a likely meaning that meaning.
    guesses: bool,
    /// Read these words a letter at a time.
    runs: HashSet<String>,
    /// Let each definition of a `let` see the later ones.
    is_unscoped: bool,
}

impl Reader {
    /// A reader for one notation, with no definitions.
    pub fn of(syntax: SyntaxName) -> Self {
        Self { syntax: Some(syntax), ..Self::default() }
    }

    /// Reads one term, which definitions may stand around.
    pub fn read(&self, source: &str) -> Result<Written<'_>, SyntaxError> {
        let written = self.read_as(source, &Manner::default())?;
        if let Some(name) = written.predefined.iter().find(|it| self.is_declared(it)) {
            let offset =
                scan(source).iter().find(|it| it.text == name.as_str()).map_or(0, |it| it.offset);
            let cause = format!("`{name}` is always defined, so --free cannot make it a variable");
            return Err(
                SyntaxError::new(source, offset, cause).hint("give the variable another name")
            );
        }
        let mut undeclared = written.subject.free.iter().filter(|it| !self.is_declared(it));
        let Some(first) = undeclared.next() else { return Ok(written) };
        let tokens = scan(source);
        let is_free = |word: &str| {
            !self.declared.contains(word)
                && written.subject.free.binary_search_by(|it| it.as_str().cmp(word)).is_ok()
        };
        hints::refuse_keywords(source, &tokens, is_free)?;
        if self.is_closed {
            let token = tokens.iter().find(|token| token.text == first.as_str()).or(tokens.first());
            let flag = if scope::is_standard(first.as_str()) { "--prelude" } else { "--defs" };
            let cause = format!("`{first}` is not defined, and --closed allows no free name");
            let hint = format!("define it with {flag}, or allow it with --free {first}");
            return Err(SyntaxError::new(source, token.map_or(0, |it| it.offset), cause).hint(hint));
        }
        Ok(written)
    }

    /// Reads a term in this notation and no dialect, as another program prints it.
    pub fn read_printed(&self, source: &str) -> Result<Reading, SyntaxError> {
        match self.syntax {
            Some(SyntaxName::Packed) => packed::read(source, &scan(source)),
            syntax => notation::read(source, syntax.map(SyntaxName::notation)),
        }
    }

    /// Whether only the convention that indices count from 1 decides which closed term this is.
    pub fn assumes_first_index(&self, source: &str) -> bool {
        let is_closed = |syntax| {
            notation::read(source, Some(syntax)).is_ok_and(|it| it.subject.free.is_empty())
        };
        self.syntax.is_none() && is_closed(Syntax::DeBruijn) && is_closed(Syntax::DeBruijn0)
    }

    /// Whether a flag defines any name.
    fn has_definitions(&self) -> bool {
        self.has_prelude || !self.sources.is_empty()
    }

    /// Whether `--free` declares a name.
    pub fn is_declared(&self, name: &Name) -> bool {
        self.declared.contains(name.as_str())
    }

    /// The names for a report on a certificate: those of the flags, if they define any.
    pub fn vocabulary(&self, is_json: bool) -> Vocabulary {
        if is_json || self.expands || !self.has_definitions() {
            return Vocabulary::default();
        }
        names::vocabulary(self.scope(&Definitions::default()), &[])
    }

    fn scope<'s>(&'s self, text: &'s Definitions) -> Scope<'s> {
        Scope {
            text,
            files: &self.files,
            declared: &self.declared,
            has_prelude: self.has_prelude,
            guesses: false,
        }
    }

    /// Reads the files of definitions, and returns the warnings about them.
    fn load(&mut self) -> Result<Vec<String>, Failure> {
        let warnings;
        (self.files, warnings) = self
            .definitions(&Manner::default())
            .map_err(|(place, source)| Failure::Syntax { place, source })?;
        Ok(warnings)
    }

    fn definitions(
        &self,
        manner: &Manner,
    ) -> Result<(Definitions, Vec<String>), (String, SyntaxError)> {
        let tokens = Vec::from_iter(self.sources.iter().map(|(_, source)| scan(source)));
        let (mut local, mut files) = (HashSet::new(), Vec::new());
        for ((place, source), tokens) in self.sources.iter().zip(&tokens) {
            let at = |error| (place.clone(), error);
            let statements = statements::split(source, tokens).map_err(at)?;
            if let Some(term) = statements.term {
                return Err(at(self.stray_term(source, term)));
            }
            local.extend(parse::names(source, &statements.definitions).map_err(at)?);
            files.push(statements.definitions);
        }
        let (none, mut definitions, mut warnings) =
            (Definitions::default(), Definitions::default(), Vec::new());
        let scope = Scope { guesses: manner.guesses, ..self.scope(&none) };
        let parser = Parser { syntax: self.syntax, scope, local: &local, runs: &manner.runs };
        for (((place, source), tokens), statements) in self.sources.iter().zip(&tokens).zip(files) {
            let at = |error| (place.clone(), error);
            parser.define(source, &statements, &mut definitions).map_err(at)?;
            warnings.extend(statements.is_empty().then(|| format!("{place}: it defines nothing")));
            let cautions = cautions::check(source, tokens, &parser).map_err(at)?;
            warnings.extend(cautions.into_iter().map(|it| format!("{place}: {}", it.text)));
        }
        Ok((definitions, warnings))
    }

    /// What is wrong with a part of a file of definitions that is no definition.
    fn stray_term(&self, source: &str, term: &[Token]) -> SyntaxError {
        let (none, local, runs) = Default::default();
        let parser = Parser {
            syntax: Some(SyntaxName::Named),
            scope: self.scope(&none),
            local: &local,
            runs: &runs,
        };
        let read = parser
            .dialect(source, &[], term, false)
            .and_then(|_| hints::refuse_keywords(source, term, |_| true));
        read.err().unwrap_or_else(|| {
            let cause = "expected a definition, found a term".to_owned();
            let hint = match term[0].indent {
                Some(_) => "write `name = t`, with no `in`, and indent the lines that go on with it; --file reads a file that has a term",
                None => "`;` ends a definition, and begins a comment only at the start of a line",
            };
            SyntaxError::new(source, term[0].offset, cause).hint(hint)
        })
    }

    fn read_as(&self, source: &str, manner: &Manner) -> Result<Written<'_>, SyntaxError> {
        let tokens =
            if manner.is_unscoped { statements::unscoped(&scan(source)) } else { scan(source) };
        let reread = (!manner.runs.is_empty()).then(|| self.definitions(manner));
        let reread = reread.transpose().map_err(|(_, error)| error)?;
        let files = reread.as_ref().map_or(&self.files, |(files, _)| files);
        let (none, mut definitions, mut local) =
            (Definitions::default(), Definitions::default(), HashSet::new());
        let scope = Scope { guesses: manner.guesses, files, ..self.scope(&none) };
        let parser =
            Parser { syntax: self.syntax, scope, local: &HashSet::new(), runs: &manner.runs };

        let (reading, term) = match parser.plain(source, &tokens).filter(|_| !manner.is_unscoped) {
            Some(reading) => (reading, &tokens[..]),
            None => {
                let statements = statements::split(source, &tokens)?;
                local = parse::names(source, &statements.definitions)?;
                let parser = Parser { local: &local, ..parser };
                parser.define(source, &statements.definitions, &mut definitions)?;
                if let (None, Some(last)) = (statements.term, statements.definitions.last()) {
                    let cause = "there are definitions, but no term".to_owned();
                    let hint = "put the term on a line of its own, not indented; --defs reads a file of definitions alone";
                    return Err(SyntaxError::new(source, last.name.offset, cause).hint(hint));
                }
                let term = statements.term.unwrap_or_default();
                (parser.dialect(source, &[], term, true)?, term)
            }
        };
        let cautions = cautions::check(source, &tokens, &Parser { local: &local, ..parser })?;
        let Reading { mut subject, predefined } = reading;
        let scope = Scope { text: &definitions, ..scope };
        let is_defined = |name: &&Name| scope.meaning(name.as_str(), Layer::Text) != Meaning::Free;
        let defined = Vec::from_iter(subject.free.iter().filter(is_defined).cloned());
        let own_names = subject.free.clone();
        if !defined.is_empty() {
            let linked = link::link(&[&subject], scope)
                .map_err(|error| SyntaxError::new(source, term[0].offset, error.to_string()))?;
            subject = Subject { terms: linked.terms, root: linked.roots[0], free: linked.free };
        }
        let (typed, source) = (on_one_line(term), source.to_owned());
        Ok(Written {
            subject,
            typed,
            predefined,
            defined,
            reader: self,
            source,
            definitions,
            cautions,
            own_names,
        })
    }
}

fn on_one_line(tokens: &[Token]) -> String {
    let mut text = String::new();
    for (at, token) in tokens.iter().enumerate() {
        let is_apart = at > 0 && tokens[at - 1].end() < token.offset;
        text.extend([if is_apart { " " } else { "" }, token.text]);
    }
    text
}

impl Written<'_> {
    /// The names for a report on this term: none for JSON, or with `--expand`.
    pub fn vocabulary(&self, is_json: bool) -> Vocabulary {
        if is_json || self.reader.expands {
            return Vocabulary::default();
        }
        names::vocabulary(
            self.scope(),
            &Vec::from_iter(self.defined.iter().chain(&self.predefined)),
        )
    }

    /// Whether the user wrote, or asked for, any defined name.
    pub fn has_names(&self) -> bool {
        self.reader.has_definitions()
            || !(self.predefined.is_empty() && self.definitions.list.is_empty())
    }

    fn scope(&self) -> Scope<'_> {
        self.reader.scope(&self.definitions)
    }
}
