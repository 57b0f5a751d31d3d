//! The parser of types, multisets and environments.

use super::SyntaxError;
use super::latex::Dialect;
use super::lexer::lex;
use super::tokens::{Token, Tokens};
use crate::{Name, Type, TypeId, Types};

/// What waits for the type or multiset being read.
enum Waiting {
    Element(Vec<TypeId>),
    Range(TypeId),
    Parenthesis,
    /// The second half of `A*B`.
    Factor(TypeId),
    /// The halves of `×(A,B)`.
    PrefixFirst,
    PrefixSecond(TypeId),
}

/// Reads a type or a multiset into a table.
pub fn read_type(text: &str, types: &mut Types) -> Result<TypeId, SyntaxError> {
    let tokens = lex(text, dialect(text))?;
    let mut tokens = Tokens::new(text, &tokens);
    let ty = parse(&mut tokens, types)?;
    tokens.expect_end("the end of the type").map(|()| ty)
}

/// Reads an environment such as `x:[a,b]; y:[[a]->b]`, and sorts it by name.
pub fn read_environment(text: &str, types: &mut Types) -> Result<Vec<(Name, TypeId)>, SyntaxError> {
    let tokens = lex(text, dialect(text))?;
    let mut tokens = Tokens::new(text, &tokens);
    let mut environment = std::collections::BTreeMap::new();
    while !tokens.accept(&Token::End) {
        let name = tokens.accept_name().ok_or_else(|| tokens.expected("a variable"))?;
        if name.is_predefined() || environment.contains_key(&name) {
            return Err(tokens.refuse_last(format!("`{name}` is already defined")));
        }
        tokens.expect_mark(':')?;
        let multiset = parse(&mut tokens, types)?;
        environment.insert(name, of_kind(&tokens, types, multiset, true)?);
        if !tokens.accept_mark(';') && !tokens.accept_mark(',') && *tokens.peek() != Token::End {
            return Err(tokens.expected("`;` or `,`"));
        }
    }
    Ok(environment.into_iter().collect())
}

/// A type has no λ, so any backslash is LaTeX.
fn dialect(text: &str) -> Dialect {
    if text.contains(['\\', '$']) { Dialect::Latex } else { Dialect::Plain }
}

fn of_kind(
    tokens: &Tokens,
    types: &Types,
    entry: TypeId,
    multiset: bool,
) -> Result<TypeId, SyntaxError> {
    match (multiset, matches!(types[entry], Type::Multiset(_))) {
        (true, false) => {
            Err(tokens.refuse_last("expected a multiset such as `[a]`, found a type".to_owned()))
        }
        (false, true) => Err(tokens.expected("`->` or `*` after the multiset")),
        _ => Ok(entry),
    }
}

fn parse(tokens: &mut Tokens, types: &mut Types) -> Result<TypeId, SyntaxError> {
    let mut stack = Vec::new();
    loop {
        let Some(mut entry) = start(tokens, types, &mut stack)? else { continue };
        let next = loop {
            if !matches!(stack.last(), Some(Waiting::Factor(_))) {
                if *tokens.peek() == Token::Arrow {
                    let domain = of_kind(tokens, types, entry, true)?;
                    tokens.accept(&Token::Arrow);
                    break Waiting::Range(domain);
                } else if *tokens.peek() == Token::Mark('*') {
                    let first = of_kind(tokens, types, entry, true)?;
                    tokens.accept_mark('*');
                    break Waiting::Factor(first);
                }
            }
            let Some(waiting) = stack.pop() else { return Ok(entry) };
            if !matches!(waiting, Waiting::Parenthesis) {
                of_kind(
                    tokens,
                    types,
                    entry,
                    !matches!(waiting, Waiting::Element(_) | Waiting::Range(_)),
                )?;
            }
            match waiting {
                Waiting::Element(mut elements) => {
                    elements.push(entry);
                    if tokens.accept_mark(',') {
                        break Waiting::Element(elements);
                    }
                    tokens.expect_mark(']')?;
                    entry = types.push(Type::Multiset(elements));
                }
                Waiting::Range(domain) => entry = types.push(Type::Arrow(domain, entry)),
                Waiting::Parenthesis => tokens.expect_mark(')')?,
                Waiting::Factor(first) => entry = types.push(Type::Product(first, entry)),
                Waiting::PrefixFirst => {
                    tokens.expect_mark(',')?;
                    break Waiting::PrefixSecond(entry);
                }
                Waiting::PrefixSecond(first) => {
                    tokens.expect_mark(')')?;
                    entry = types.push(Type::Product(first, entry));
                }
            }
        };
        stack.push(next);
    }
}

/// Reads a constant or `[]`, or else opens a bracket and returns `None`.
fn start(
    tokens: &mut Tokens,
    types: &mut Types,
    stack: &mut Vec<Waiting>,
) -> Result<Option<TypeId>, SyntaxError> {
    if let Some(name) = tokens.accept_name() {
        let ty = if name.as_str() == "o" {
            let empty = types.push(Type::Multiset(Vec::new()));
            Type::Product(empty, empty)
        } else {
            Type::Atom(name)
        };
        return Ok(Some(types.push(ty)));
    } else if tokens.accept_mark('[') {
        if tokens.accept_mark(']') {
            return Ok(Some(types.push(Type::Multiset(Vec::new()))));
        }
        stack.push(Waiting::Element(Vec::new()));
    } else if tokens.accept_mark('(') {
        stack.push(Waiting::Parenthesis);
    } else if tokens.accept_mark('*') {
        tokens.expect_mark('(')?;
        stack.push(Waiting::PrefixFirst);
    } else {
        return Err(tokens.expected("a type"));
    }
    Ok(None)
}
