//! What the statements that define nothing are: the term, directives, or lines of another language.

use super::parse::{Parser, Piece};
use super::scope::is_variable;
use super::source::Fault;
use super::spelling::is_number;
use super::statements::{Form, Looks, Span, Statement};
use super::syntax::SyntaxName;
use super::token::{Kind, Token};

/// Words that begin a command to an interpreter, unless the text defines them.
const DIRECTIVES: &str = "import include load module open use using require export from eval evaluate \
                          reduce normalize print show trace assert test set quit exit end";

/// A statement that defines nothing.
pub struct Line<'t> {
    /// Its place among the statements.
    pub number: usize,
    pub span: Span,
    pub first: &'t str,
    pub role: Role,
    pub is_below: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// It begins with a λ, a variable or a name that has a meaning.
    Term,
    /// It begins with another word, so it is a term only if it can be read as one.
    Unsure,
    /// It is the term only if nothing else is.
    Remark,
    /// So is this, as `print t` may be; or else it is a directive.
    Command,
    /// It is no term, and may define its first word.
    Foreign,
    Directive,
}

pub fn lines<'t>(statements: &[Statement<'t>], parser: &Parser) -> Vec<Line<'t>> {
    let line = |(number, statement): (usize, &Statement<'t>)| {
        let Form::Other { first, looks } = statement.form else { return None };
        let has_meaning = parser.scope.is_likely(first) || parser.scope.is_users(first);
        let is_command = DIRECTIVES.split(' ').any(|it| it.eq_ignore_ascii_case(first));
        let role = match looks {
            Looks::Term => Role::Term,
            Looks::Word | Looks::Remark
                if has_meaning || is_variable(first) || is_number(first) =>
            {
                Role::Term
            }
            // With a defined name after it, it may as well be a free variable.
            Looks::Word if is_command && uses_definitions(statement.span.clone(), parser) => {
                Role::Command
            }
            Looks::Word | Looks::Foreign if is_command => Role::Directive,
            Looks::Word => Role::Unsure,
            Looks::Remark | Looks::Assertion => Role::Remark,
            Looks::Foreign => Role::Foreign,
            Looks::Directive => Role::Directive,
        };
        Some(Line {
            number,
            span: statement.span.clone(),
            first,
            role,
            is_below: statement.is_below,
        })
    };
    statements.iter().enumerate().filter_map(line).collect()
}

fn uses_definitions(span: Span, parser: &Parser) -> bool {
    parser.tokens(span).iter().any(|it| parser.scope.is_users(it.text))
}

impl Line<'_> {
    pub fn is_directive(&self) -> bool {
        matches!(self.role, Role::Command | Role::Directive)
    }

    /// Whether it is nothing but words, of which the user defines none.
    fn is_prose(&self, parser: &Parser) -> bool {
        let is_plain = |it: &Token| it.kind == Kind::Word && !parser.scope.is_users(it.text);
        self.first.len() > 2 && parser.tokens(self.span.clone()).iter().all(is_plain)
    }

    /// Why it is no term, however its names are read.
    pub fn fault(&self, parser: &Parser) -> Option<Fault> {
        let (syntax, piece) =
            (parser.syntax.or(Some(SyntaxName::Named)), Piece::Term(self.span.clone()));
        parser.read(&piece).err().filter(|_| Parser { syntax, ..*parser }.read(&piece).is_err())
    }
}

/// Takes the lines of the term out of the others. `None` if there is none.
pub fn take_term(
    lines: &mut Vec<Line>,
    parser: &Parser,
    has_definitions: bool,
) -> Result<Option<Span>, Fault> {
    let Some(best) =
        lines.iter().map(|it| it.role).min().filter(|&it| it < Role::Directive || !has_definitions)
    else {
        return Ok(None);
    };
    let mut taken: Vec<&Line> = Vec::new();
    if lines.iter().filter(|it| it.role <= Role::Unsure).nth(1).is_some() {
        for line in lines.iter().filter(|it| it.role <= Role::Unsure) {
            let may_go_on =
                line.is_below && taken.last().is_some_and(|it| it.number + 1 == line.number);
            let is_word = line.first.starts_with(char::is_alphanumeric);
            let is_passed = || {
                has_definitions && best == Role::Term && line.is_prose(parser)
                    || line.fault(parser).is_some()
            };
            if line.role == Role::Term || may_go_on && is_word || !is_passed() {
                taken.push(line);
            }
        }
    }
    if taken.is_empty() {
        taken.extend(lines.iter().rfind(|it| it.role == best));
    }
    // The notation tells whether neighbouring lines are one term.
    let is_next = |pair: &&[&Line]| {
        pair[0].number + 1 == pair[1].number
            && !parser.text[pair[0].span.end..pair[1].span.start]
                .trim_start_matches(' ')
                .starts_with(';')
    };
    if let Some(second) = taken.windows(2).position(|it| !is_next(&it)) {
        let whole = taken[0].span.start..taken[second].span.end;
        parser.read(&Piece::Term(whole))?;
        let hint = "a definition is `name = t`, and the lines that go on with it are indented; \
                    `;` begins a comment only at the start of a line";
        let second = taken[second + 1];
        return Err(second.fault(parser).unwrap_or_else(|| {
            Fault::new(second.span.start, "this is a second term, and a file holds one").hint(hint)
        }));
    }
    let span = taken[0].span.start..taken[taken.len() - 1].span.end;
    lines.retain(|it| !span.contains(&it.span.start));
    Ok(Some(span))
}
