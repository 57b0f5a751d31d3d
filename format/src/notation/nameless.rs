//! The parsers of de Bruijn notation and of binary lambda calculus.

use std::collections::BTreeMap;

use super::characters::code;
use super::tokens::{Token, Tokens};
use super::{Syntax, SyntaxError};
use crate::{Name, Pattern, PatternId, Subject, Term, TermId, Terms};

/// A term as read, and the offset of its first free index.
pub(super) struct Nameless {
    pub(super) subject: Subject,
    pub(super) first_free: Option<usize>,
}

/// The name of the variable that lies this far outside a term, from 0.
pub(super) fn outer_name(distance: usize) -> Name {
    Name::new(&format!("v{}", distance + 1)).expect("a letter and a number make a name")
}

#[derive(Default)]
struct Builder {
    terms: Terms,
    /// The number of λs around the place being read.
    depth: usize,
    /// The free occurrences by name, each with its depth.
    free: BTreeMap<Name, Vec<(TermId, usize)>>,
    first_free: Option<usize>,
}

impl Builder {
    fn variable(&mut self, index: usize, offset: usize) -> TermId {
        let term = self.terms.push(Term::Var(TermId::at(index).0));
        if let Some(distance) = index.checked_sub(self.depth) {
            self.first_free.get_or_insert(offset);
            self.free.entry(outer_name(distance)).or_default().push((term, self.depth));
        }
        term
    }

    fn close_lambda(&mut self, body: TermId) -> TermId {
        self.depth -= 1;
        if self.terms.patterns.is_empty() {
            self.terms.push_pattern(Pattern::Var(None));
        }
        self.terms.push(Term::Lam(PatternId(0), body))
    }

    fn finish(mut self, root: TermId) -> Nameless {
        for (place, occurrences) in self.free.values().enumerate() {
            for &(term, depth) in occurrences {
                self.terms.nodes[term.index()] = Term::Var(TermId::at(depth + place).0);
            }
        }
        let subject = Subject { terms: self.terms, root, free: self.free.into_keys().collect() };
        Nameless { subject, first_free: self.first_free }
    }
}

pub(super) fn de_bruijn(mut tokens: Tokens, syntax: Syntax) -> Result<Nameless, SyntaxError> {
    enum Waiting {
        Body,
        Parenthesis,
    }
    let mut builder = Builder::default();
    builder.terms.nodes.reserve(tokens.ahead().len());
    // Each entry also holds the spine that was being read around it.
    let mut stack: Vec<(Waiting, Option<TermId>)> = Vec::new();
    let mut spine = None;
    loop {
        let offset = tokens.offset();
        let operand = if tokens.accept(&Token::Lambda) {
            tokens.accept_mark('.');
            builder.depth += 1;
            stack.push((Waiting::Body, spine.take()));
            continue;
        } else if tokens.accept_mark('(') {
            stack.push((Waiting::Parenthesis, spine.take()));
            continue;
        } else if let Some(numeral) = tokens.accept_name() {
            builder.variable(index(&tokens, numeral.as_str(), syntax, builder.depth)?, offset)
        } else {
            let term = spine.ok_or_else(|| tokens.expected("an index, a λ or `(`"))?;
            let Some((waiting, outer)) = stack.pop() else {
                return tokens.expect_end("the end of the term").map(|()| builder.finish(term));
            };
            spine = outer;
            match waiting {
                Waiting::Body => builder.close_lambda(term),
                Waiting::Parenthesis => tokens.expect_mark(')').map(|()| term)?,
            }
        };
        spine = Some(spine.map_or(operand, |head| builder.terms.push(Term::App(head, operand))));
    }
}

/// The index, from 0, of the numeral just taken.
fn index(
    tokens: &Tokens,
    numeral: &str,
    syntax: Syntax,
    depth: usize,
) -> Result<usize, SyntaxError> {
    if !numeral.bytes().all(|it| it.is_ascii_digit()) {
        let error = tokens.refuse_last(format!("expected an index, found `{numeral}`"));
        return Err(error.hint("de Bruijn terms have no names; --syntax named reads names"));
    }
    let index = numeral.parse().ok().and_then(|it: usize| it.checked_sub(syntax.first_index()));
    match index {
        Some(index) if numeral.len() == 1 => Ok(index),
        None if numeral == "0" => Err(tokens
            .refuse_last("there is no index 0 when indices count from 1".to_owned())
            .hint("--syntax debruijn0 counts from 0")),
        // As a free index, `11` would turn the Ω of `(λ11)(λ11)` into a solvable term.
        Some(index) if index < depth && !numeral.starts_with('0') => Ok(index),
        _ => Err(tokens
            .refuse_last(format!("`{numeral}` is not the index of a λ around it"))
            .hint("put a space between two indices, as in `\\1 1`; a free index has one digit")),
    }
}

pub(super) fn blc(text: &str) -> Result<Nameless, SyntaxError> {
    enum Waiting {
        Body,
        Function,
        Argument(TermId),
    }
    let refuse = |offset, cause: &str| {
        let hint = "in blc, 00 is a λ, 01 an application and 10, 110, … an index; --syntax chooses another notation";
        SyntaxError::new(text, offset, cause.to_owned()).hint(hint)
    };
    if let Some((offset, _)) = code(text).find(|(_, it)| !matches!(it, '0' | '1')) {
        return Err(refuse(offset, "expected a 0 or a 1"));
    }
    let mut bits = code(text).map(|(offset, bit)| (offset, bit == '1'));
    let cut_short = || refuse(text.trim_end().len(), "the bits end before the term does");
    let (mut builder, mut stack) = (Builder::default(), Vec::new());
    loop {
        let (offset, is_variable) = bits.next().ok_or_else(cut_short)?;
        if !is_variable {
            let (_, is_application) = bits.next().ok_or_else(cut_short)?;
            builder.depth += usize::from(!is_application);
            stack.push(if is_application { Waiting::Function } else { Waiting::Body });
            continue;
        }
        let index = bits.position(|(_, bit)| !bit).ok_or_else(cut_short)?;
        let mut term = builder.variable(index, offset);
        loop {
            term = match stack.pop() {
                Some(Waiting::Body) => builder.close_lambda(term),
                Some(Waiting::Argument(function)) => builder.terms.push(Term::App(function, term)),
                Some(Waiting::Function) => break stack.push(Waiting::Argument(term)),
                None => {
                    return match bits.next() {
                        None => Ok(builder.finish(term)),
                        Some((offset, _)) => Err(refuse(offset, "bits follow a complete term")),
                    };
                }
            };
        }
    }
}
