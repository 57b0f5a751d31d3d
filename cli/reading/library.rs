//! The definitions of some texts. Each is read on its own, and one that cannot be is kept with its fault.

use std::sync::Arc;

use solvcert_format::Name;

use super::body::{Body, Variant};
use super::doubt::Kind;
use super::head::Opening;
use super::parse::{Parser, Piece};
use super::roles::{self, Line, Role};
use super::scope::{Names, Scope};
use super::source::{Fault, Source};
use super::spelling::{LISTED, alias, plain_name};
use super::statements::{Clause, Form, Span, Statements, cut};
use super::syntax::SyntaxName;

#[derive(Default)]
pub struct Library {
    pub names: Names,
    pub definitions: Vec<Definition>,
    /// What the user should be told of the lines that were passed over.
    pub notes: Vec<String>,
}

pub struct Definition {
    pub name: Name,
    /// The name as it was typed.
    pub spelling: String,
    pub source: Arc<Source>,
    pub offset: usize,
    /// Where its body stands.
    pub span: Span,
    pub standing: Standing,
    pub opening: Opening,
    pub body: Result<Body, Fault>,
    /// A later definition of the same name that differs from it.
    pub rival: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Written,
    /// A line that cannot be read, and that begins with a name that nothing else defines.
    Suspected,
    /// It is only a likely meaning, as one after a `;` is.
    Likely,
}

/// Why texts are read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// For the one term that stands among the definitions.
    Term,
    Definitions,
}

fn name_of(word: &str) -> Option<Name> {
    plain_name(word).or_else(|| Name::new(&alias(word)).ok())
}

fn clauses<'s, 't>(
    statements: &'s Statements<'t>,
) -> impl Iterator<Item = (usize, &'s Clause<'t>, Name)> {
    statements.list.iter().enumerate().filter_map(|(number, statement)| match &statement.form {
        Form::Definition(clause) => Some((number, clause, name_of(clause.name)?)),
        Form::Other { .. } => None,
    })
}

/// The statements of each text, and the names that they define.
fn cut_all<'t>(sources: &'t [Arc<Source>], outer: &Scope) -> (Vec<Statements<'t>>, Names) {
    let cut_with = |scope: &Scope| {
        let is_odd = |word: &str| scope.is_odd(word);
        let each = sources.iter().map(|it| cut(&it.text, scope.has_odd_names().then_some(&is_odd)));
        let (texts, mut names) = (Vec::from_iter(each), Names::default());
        for (number, (_, clause, name)) in texts.iter().flat_map(clauses).enumerate() {
            names.define(name.as_str(), clause.name, number);
        }
        (texts, names)
    };
    let (texts, names) = cut_with(outer);
    // A name such as `+` may begin a line, or look like a bracket or a comment.
    let scope = outer.inside(&names);
    if scope.has_odd_names() { cut_with(&scope) } else { (texts, names) }
}

impl Library {
    /// Reads texts whose definitions see each other. Also says where the term is, if one is wanted.
    pub fn read(
        sources: &[Arc<Source>],
        outer: &Scope,
        syntax: Option<SyntaxName>,
        purpose: Purpose,
    ) -> (Self, Result<Span, Fault>) {
        let (texts, mut names) = cut_all(sources, outer);
        let mut definitions = Vec::new();
        let (mut pieces, mut others) = (Vec::new(), Vec::new());
        let (mut term, mut passed) = (Ok(0..0), Vec::new());
        let scope = outer.inside(&names);
        for (source, statements) in sources.iter().zip(&texts) {
            let parser = Parser { text: &source.text, syntax, scope: &scope };
            let mut lines = roles::lines(&statements.list, &parser);
            if purpose == Purpose::Term {
                let last = clauses(statements).last().map(|(_, clause, _)| clause.offset);
                term = roles::take_term(&mut lines, &parser, last.is_some())
                    .and_then(|span| span.map_or_else(|| no_term(last), Ok));
            }
            for (number, clause, name) in clauses(statements) {
                let below = lines
                    .binary_search_by_key(&(number + 1), |it| it.number)
                    .ok()
                    .map(|at| &lines[at]);
                let below = below
                    .filter(|it| purpose == Purpose::Definitions && may_go_on(clause, it, &parser));
                definitions.push(Definition::of(clause, name, source, Standing::Written));
                pieces.push(Some((clause, below.map(|it| it.span.clone()))));
            }
            let mut unread = Vec::new();
            for line in lines.iter().filter(|it| !it.is_directive()) {
                let Some(fault) = line.fault(&parser) else { continue };
                unread.push(fault.offset);
                let may_define = line.role != Role::Term
                    && (line.role != Role::Remark || !scope.is_likely(line.first));
                let name = plain_name(line.first).filter(|_| may_define);
                others.extend(name.map(|name| (Definition::suspected(name, source, fault), None)));
            }
            let terms = lines.iter().filter(|it| !it.is_directive()).count() - unread.len();
            passed.push((unread, terms));
            for clause in &statements.likely {
                let definition = |name| Definition::of(clause, name, source, Standing::Likely);
                others.extend(
                    plain_name(clause.name).map(|name| (definition(name), Some((clause, None)))),
                );
            }
        }
        for (definition, piece) in others {
            let (name, number) = (definition.name.as_str(), definitions.len());
            match definition.standing {
                Standing::Suspected if outer.is_users(name) => continue,
                Standing::Suspected => names.define(name, name, number),
                _ => names.suggest(name, number),
            }
            definitions.push(definition);
            pieces.push(piece);
        }
        let scope = outer.inside(&names);
        for (definition, piece) in definitions.iter_mut().zip(pieces) {
            if let Some((clause, below)) = piece {
                let parser = Parser { text: &definition.source.text, syntax, scope: &scope };
                definition.body = read_clause(clause, below, &parser);
            }
        }
        let mut library = Self { names, definitions, notes: Vec::new() };
        library.find_rivals();
        for (source, (unread, terms)) in sources.iter().zip(passed) {
            library.note(source, unread, terms, purpose);
        }
        (library, term)
    }

    /// The definitions that the user wrote, with their numbers.
    pub fn written(&self) -> impl Iterator<Item = (usize, &Definition)> {
        self.definitions.iter().enumerate().take_while(|(_, it)| it.standing == Standing::Written)
    }

    /// A name may be defined twice only in the same way.
    fn find_rivals(&mut self) {
        let mut digests = vec![None; self.definitions.len()];
        for number in 0..self.written().count() {
            let first = self.names.find(self.definitions[number].name.as_str()).unwrap_or(number);
            let mut digest = |at: usize| {
                let body = self.definitions[at].body.as_ref().ok()?;
                Some(*digests[at].get_or_insert_with(|| body.subject.digest()))
            };
            if first != number
                && self.definitions[first].rival.is_none()
                && digest(first) != digest(number)
            {
                self.definitions[first].rival = Some(number);
            }
        }
    }

    fn note(
        &mut self,
        source: &Arc<Source>,
        mut unread: Vec<usize>,
        terms: usize,
        purpose: Purpose,
    ) {
        let own = || self.written().map(|it| it.1).filter(|it| Arc::ptr_eq(&it.source, source));
        unread.extend(own().filter_map(|it| Some(it.body.as_ref().err()?.offset)));
        unread.sort_unstable();
        let shown = unread.iter().take(LISTED).map(|&offset| source.line(offset).to_string());
        let lines =
            Vec::from_iter(shown.chain((unread.len() > LISTED).then(|| "…".to_owned()))).join(", ");
        let notes = [
            match unread.len() {
                0 => None,
                1 => Some(format!(
                    "1 statement cannot be read, which matters only to a term that needs it: line {lines}"
                )),
                count => Some(format!(
                    "{count} statements cannot be read, which matters only to a term that needs one: lines {lines}"
                )),
            },
            match terms {
                0 => None,
                1 => Some("1 line that defines nothing is passed over".to_owned()),
                count => Some(format!("{count} lines that define nothing are passed over")),
            },
            (purpose == Purpose::Definitions && own().next().is_none())
                .then(|| "it defines nothing".to_owned()),
        ];
        let file = source.file.as_ref().map(|file| format!("{file}: ")).unwrap_or_default();
        self.notes.extend(notes.into_iter().flatten().map(|note| format!("{file}{note}")));
    }
}

fn no_term(last_definition: Option<usize>) -> Result<Span, Fault> {
    let Some(offset) = last_definition else { return Ok(0..0) };
    let hint = "put the term on a line of its own, not indented; --defs reads a file of definitions alone, and `solvcert audit` settles each";
    Err(Fault::new(offset, "there are definitions, but no term").hint(hint))
}

/// Whether the line below a definition may be more of it. One that calls the function is an example.
fn may_go_on(clause: &Clause, line: &Line, parser: &Parser) -> bool {
    let is_function =
        || !clause.parameters.is_empty() || parser.text[clause.body.clone()].contains(['\\', 'λ']);
    let calls = || parser.tokens(line.span.clone()).iter().any(|it| it.text == clause.name);
    line.is_below && line.role == Role::Term && !(is_function() && calls())
}

fn read_clause(clause: &Clause, below: Option<Span>, parser: &Parser) -> Result<Body, Fault> {
    if clause.body.is_empty() {
        let cause = format!("the definition of `{}` has nothing after its `=`", clause.name);
        return Err(Fault::new(clause.offset, cause));
    }
    let read = |body| parser.read(&Piece::Definition(clause.parameters.clone(), body));
    let mut body = read(clause.body.clone())?;
    body.variants.extend(below.map(|line| Variant {
        kind: Kind::Continuation,
        offset: line.start,
        words: vec![clause.name.to_owned()],
        subject: read(clause.body.start..line.end).ok().map(|it| it.subject),
    }));
    Ok(body)
}

impl Definition {
    /// Its body is read once every name is known.
    fn of(clause: &Clause, name: Name, source: &Arc<Source>, standing: Standing) -> Self {
        Self {
            spelling: clause.name.to_owned(),
            span: clause.body.clone(),
            standing,
            opening: clause.opening,
            ..Self::suspected(name, source, Fault::new(clause.offset, ""))
        }
    }

    fn suspected(name: Name, source: &Arc<Source>, fault: Fault) -> Self {
        Self {
            spelling: name.to_string(),
            name,
            source: source.clone(),
            offset: fault.offset,
            span: 0..0,
            standing: Standing::Suspected,
            opening: Opening::None,
            body: Err(fault),
            rival: None,
        }
    }
}
