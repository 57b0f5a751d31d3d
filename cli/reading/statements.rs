//! Cuts a text into statements, and finds the name that each defines, before any body is read.

use std::collections::HashMap;
use std::ops::Range;

use super::head::{Heads, Opening, is_keyword};
use super::scan::{OddNames, Scanned, remark, scan};
use super::token::{Gap, Kind, Links, Token, after_word, spelling};

/// Bytes of the text.
pub type Span = Range<usize>;

pub struct Statement<'t> {
    pub span: Span,
    pub form: Form<'t>,
    /// Whether it begins on the line below the one before it, which no `;` has ended.
    pub is_below: bool,
}

pub enum Form<'t> {
    Definition(Clause<'t>),
    /// A term, or a line in another language, with its first word or sign inside any brackets.
    Other {
        first: &'t str,
        looks: Looks,
    },
}

/// `name parameters = body`
#[derive(Clone)]
pub struct Clause<'t> {
    pub name: &'t str,
    pub offset: usize,
    pub parameters: Span,
    pub body: Span,
    pub opening: Opening,
}

/// What the shape of a statement says of it, when it defines nothing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Looks {
    /// It begins with a λ, a `let` or a backtick.
    Term,
    /// Its first word decides.
    Word,
    /// The same, after a `;`, which in some files begins a comment anywhere.
    Remark,
    /// `:load file`, or `eval name :` with its lines.
    Directive,
    /// `t == u` or `name :: type`.
    Assertion,
    /// Another equation, type or rule.
    Foreign,
}

pub struct Statements<'t> {
    pub list: Vec<Statement<'t>>,
    /// What would be definitions if a `;` began no comment, or if the `given` of `given x = t`
    /// were a keyword and no function.
    pub likely: Vec<Clause<'t>>,
}

struct Cutter<'t> {
    text: &'t str,
    tokens: Vec<Token<'t>>,
    links: Links,
    heads: Heads<'t>,
    /// The indentation of the line on which the statement at hand begins.
    margin: u8,
    /// How the last definition opened.
    opening: Opening,
    /// The definitions after a sign, or after a word that may be a keyword; with that word.
    shifted: Vec<(Option<&'t str>, Clause<'t>)>,
}

pub fn cut<'t>(text: &'t str, odd: OddNames) -> Statements<'t> {
    let Scanned { tokens, remarks } = scan(text, 0..text.len(), odd);
    let (mut cutter, mut list, mut at) = (Cutter::new(text, tokens), Vec::new(), 0);
    while let Some(&first) = cutter.tokens.get(at) {
        cutter.margin = first.indent().unwrap_or(cutter.margin);
        if first.is_sign(";") || cutter.heads.begins_where(&cutter.tokens, at) {
            at += 1;
            continue;
        }
        let (form, end) = cutter.statement(at);
        list.push(Statement { span: cutter.span(at..end), form, is_below: cutter.is_below(at) });
        at = end;
    }
    let commented = remarks.iter().filter_map(|line| {
        let tokens =
            Some(remark(text, line)).filter(|it| it.first().is_some_and(Token::is_name))?;
        let (Form::Definition(clause), _) = Cutter::new(text, tokens).statement(0) else {
            return None;
        };
        Some(clause)
    });
    Statements { list, likely: commented.chain(cutter.likely()).collect() }
}

impl<'t> Cutter<'t> {
    fn new(text: &'t str, tokens: Vec<Token<'t>>) -> Self {
        let heads = Heads::of(&tokens);
        // A bracket that one statement leaves open must not take in the next, and nor may a `let`
        // with no `in` take that word from a line further down.
        let count = |word| tokens.iter().filter(|it| it.is_word(word)).count();
        let has_let_lines = count("let") > count("in");
        let links = Links::of_lines(&tokens, |at, last| {
            let token = &tokens[at];
            let is_head = || heads.at(&tokens, at, Opening::None).is_some();
            let has_in = || {
                tokens[at + 1..]
                    .iter()
                    .take_while(|it| it.indent().is_none())
                    .any(|it| it.is_word("in"))
            };
            match last.kind {
                _ if matches!(token.text, "let" | "in" | "where" | "and" | ";") => false,
                Kind::Word if last.gap != Gap::Line(0) || !tokens[at - 1].ends_operand() => false,
                Kind::Word if is_head() => has_let_lines && has_in(),
                Kind::Word => !token.is_sign("([") && token.kind != Kind::Equals,
                _ => !tokens[at - 1].is_sign("[") && is_head(),
            }
        });
        Self { text, tokens, links, heads, margin: 0, opening: Opening::None, shifted: Vec::new() }
    }

    /// A keyword is in no term, so it is as frequent as the heads that it begins.
    fn likely(self) -> impl Iterator<Item = Clause<'t>> {
        let mut counts = HashMap::<&str, isize>::new();
        self.shifted
            .iter()
            .flat_map(|it| it.0)
            .for_each(|word| *counts.entry(word).or_default() += 1);
        if !counts.is_empty() {
            self.tokens
                .iter()
                .for_each(|token| _ = counts.entry(token.text).and_modify(|it| *it -= 1));
        }
        self.shifted
            .into_iter()
            .filter(move |it| it.0.is_none_or(|word| counts[word] == 0))
            .map(|it| it.1)
    }

    fn span(&self, places: Range<usize>) -> Span {
        let end = self.tokens[places.end - 1].end();
        if places.is_empty() { end..end } else { self.tokens[places.start].start()..end }
    }

    fn is_below(&self, at: usize) -> bool {
        let Some(last) = at.checked_sub(1).map(|it| &self.tokens[it]) else { return false };
        let between = self.text[last.end()..self.tokens[at].start()].replace("\r\n", "\n");
        let lines = Vec::from_iter(between.split(['\n', '\r']));
        let is_empty = |line: &&str| line.trim().is_empty();
        !last.is_sign(";") && lines.len() > 1 && !lines[1..lines.len() - 1].iter().any(is_empty)
    }

    /// Whether a `let` here has its `in`, and so is part of a term.
    fn is_scoped(&self, at: usize) -> bool {
        self.tokens[at].kind == Kind::Word && self.links.get(at).is_some()
    }

    fn defines(&self, at: usize) -> bool {
        !self.is_scoped(at) && self.heads.at(&self.tokens, at, self.opening).is_some()
    }

    /// The statement that begins at a token, and the place after it.
    fn statement(&mut self, at: usize) -> (Form<'t>, usize) {
        let head = self.heads.at(&self.tokens, at, self.opening).filter(|_| !self.is_scoped(at));
        let Some(head) = head else {
            if let Some(definition) = self.without_sign(at) {
                return definition;
            }
            let end = self.end(at, self.links.after(at), false);
            return (self.other(at..end), end);
        };
        self.opening = head.opening;
        let end = self.end(at, head.sign + 1, true);
        let (Range { start: second, end: last }, body) = (head.parameters, head.sign + 1..end);
        if head.is_marked {
            self.shifted.push((None, self.clause(head.name, second..last, body)));
            return (Form::Other { first: "", looks: Looks::Foreign }, end);
        } else if second < last
            && !self.tokens[body.clone()].iter().any(|it| it.text == self.tokens[second].text)
        {
            let clause = self.clause(second..second + 1, second + 1..last, body.clone());
            self.shifted.push((Some(self.tokens[head.name.start].text), clause));
        }
        (Form::Definition(self.clause(head.name, second..last, body)), end)
    }

    fn clause(
        &self,
        name: Range<usize>,
        parameters: Range<usize>,
        body: Range<usize>,
    ) -> Clause<'t> {
        // A full stop may end a definition.
        let last = body.end - 1;
        let has_stop =
            last > body.start && self.tokens[last].is_sign(".") && !self.wants_more(last);
        Clause {
            name: spelling(self.text, &self.tokens[name.clone()]),
            offset: self.tokens[name.start].start(),
            parameters: self.span(parameters),
            body: self.span(body.start..body.end - usize::from(has_stop)),
            opening: self.opening,
        }
    }

    /// `define name t`, `(define name t)` and `(define (name parameters) t)`.
    fn without_sign(&mut self, at: usize) -> Option<(Form<'t>, usize)> {
        let close = self.links.get(at).filter(|_| self.tokens[at].is_sign("("));
        let first = at + usize::from(close.is_some());
        let [keyword, next, _, ..] = &self.tokens[first..] else { return None };
        if !matches!(keyword.text, "def" | "define" | "defn" | "defun") || next.clings() {
            return None;
        }
        let list = self.links.get(first + 1).filter(|_| next.is_sign("(") && close.is_some());
        let start = first + 1 + usize::from(list.is_some());
        let name = start..after_word(&self.tokens, start);
        let (parameters, body) =
            (name.end..list.unwrap_or(name.end), list.map_or(name.end, |it| it + 1));
        let end = close.unwrap_or_else(|| self.end(at, body, true));
        self.opening = Opening::None;
        (!name.is_empty() && body < end).then(|| {
            (
                Form::Definition(self.clause(name, parameters, body..end)),
                end + usize::from(close.is_some()),
            )
        })
    }

    /// A statement ends at a `;`, at the next definition, or before a line that is not indented
    /// further and could not go on with it.
    fn end(&self, start: usize, from: usize, is_definition: bool) -> usize {
        let tokens = &self.tokens;
        // The definitions after a `where` are the file's own, unless they may use a binder.
        let keeps_where =
            is_definition || tokens[start].kind == Kind::Lambda || self.is_scoped(start);
        let (mut is_block, mut is_first_line) = (false, true);
        for at in self.links.outermost(from, tokens.len()) {
            let token = &tokens[at];
            let is_inside = |at: usize| tokens[at].indent().is_none_or(|it| it > self.margin);
            if token.indent().is_some() && std::mem::take(&mut is_first_line) {
                is_block |= tokens[at - 1].is_sign(":");
            }
            let ends = if self.heads.begins_where(tokens, at) {
                is_block = true;
                !(keeps_where && is_inside(at + 1))
            } else if token.is_sign(";") {
                !(is_block && at + 1 < tokens.len() && is_inside(at + 1) && self.defines(at + 1))
            } else if is_block && is_inside(at) {
                false
            } else if token.indent().is_none() {
                token.is_word("and") && tokens[at - 1].ends_operand() && self.defines(at)
            } else {
                self.defines(at) || !(is_inside(at) || self.wants_more(at - 1) || self.goes_on(at))
            };
            if ends {
                return at;
            }
        }
        tokens.len()
    }

    /// Whether no statement can end with a token.
    fn wants_more(&self, at: usize) -> bool {
        let token = &self.tokens[at];
        if token.is_sign(".") {
            // It is the dot of a λ, and no full stop.
            let mut before = self.tokens[..at].iter().rev().take_while(|it| !it.is_word("lambda"));
            let opener = before.find(|it| !it.is_in_pattern());
            return opener.is_none_or(|it| it.kind == Kind::Lambda || it.is_sign("^"));
        }
        matches!(token.kind, Kind::Lambda | Kind::Arrow | Kind::Step)
            || token.kind == Kind::Equals && at > 0 && self.tokens[at - 1].kind != Kind::Equals
            || token.is_sign(":")
            || token.is_word("in") && self.links.get(at).is_some()
    }

    /// Whether a line begins as only the rest of the line above can, with a bracket or an operator.
    fn goes_on(&self, at: usize) -> bool {
        let token = &self.tokens[at];
        let is_spaced = self
            .tokens
            .get(after_word(&self.tokens, at))
            .is_some_and(|it| it.indent().is_none() && !it.clings())
            && self.tokens[at..after_word(&self.tokens, at)].iter().all(|it| it.kind != Kind::Word);
        token.kind == Kind::Step
            || self.is_below(at)
                && (token.is_sign(")]},")
                    || is_spaced
                        && (token.is_sign("$+|&*./>")
                            || matches!(token.kind, Kind::Arrow | Kind::Equals)))
    }

    fn other(&self, places: Range<usize>) -> Form<'t> {
        let (start, tokens) = (places.start, &self.tokens[..places.end]);
        let inner = places.clone().find(|&at| !tokens[at].is_sign("([<")).unwrap_or(start);
        // A line of another language defines the word after its keyword, if it defines any.
        let has_keyword = inner + 1 < places.end
            && (is_keyword(&tokens[inner]) && !self.is_scoped(inner)
                || tokens[inner].text == "defmacro");
        let first = &tokens[inner + usize::from(has_keyword)];
        let outermost = || self.links.outermost(start, places.end).map(|at| &tokens[at]);
        let mut words =
            outermost().enumerate().filter(|(at, it)| *at == 0 || !it.clings() || it.is_sign(":"));
        let is_typed = words.by_ref().take(3).any(|(_, it)| it.is_sign(":"));
        let looks = match first.kind {
            _ if outermost().any(|it| it.kind == Kind::Step) => Looks::Directive,
            Kind::Sign(b':') => Looks::Directive,
            Kind::Lambda | Kind::Sign(b'`' | b'^' | b'$') => Looks::Term,
            _ if self.is_scoped(inner)
                || matches!(tokens[inner].text, "lambda" | "fun" | "fn" | "fail") =>
            {
                Looks::Term
            }
            _ if is_typed && matches!(first.text, "eval" | "conf") => Looks::Directive,
            _ if outermost().any(|it| it.text == "==")
                || is_typed && self.text[self.span(places.clone())].contains("::") =>
            {
                Looks::Assertion
            }
            _ if is_typed || has_keyword => Looks::Foreign,
            _ if outermost()
                .take_while(|it| it.kind != Kind::Lambda)
                .any(|it| matches!(it.kind, Kind::Equals | Kind::Arrow)) =>
            {
                Looks::Foreign
            }
            _ if start > 0
                && tokens[start].indent().is_none()
                && tokens[start - 1].is_sign(";") =>
            {
                Looks::Remark
            }
            _ => Looks::Word,
        };
        Form::Other { first: first.text, looks }
    }
}
