//! Splits a file into its definitions and its term.

use solvcert_format::notation::SyntaxError;

use super::scan::{Kind, Token, partners};

/// `name parameters = body`
pub struct Statement<'s, 't> {
    pub name: Token<'t>,
    pub parameters: &'s [Token<'t>],
    pub body: &'s [Token<'t>],
}

#[derive(Default)]
pub struct Statements<'s, 't> {
    pub definitions: Vec<Statement<'s, 't>>,
    pub term: Option<&'s [Token<'t>]>,
}

/// The words with which other languages begin a definition.
const KEYWORDS: [&str; 10] =
    ["let", "letrec", "rec", "def", "define", "Definition", "val", "var", "fun", "macro"];

/// If a definition begins here, how many tokens stand before its name, and before its `=`.
pub fn head(tokens: &[Token]) -> Option<(usize, usize)> {
    let is_keyword = |at: usize, keywords: &[&str]| {
        tokens.get(at + 1).is_some_and(Token::is_name)
            && keywords.iter().any(|it| tokens[at].is_word(it))
    };
    let mut name = usize::from(is_keyword(0, &KEYWORDS));
    name += usize::from(name == 1 && is_keyword(1, &["rec"]));
    tokens.get(name).filter(|it| it.is_name())?;
    let on_line =
        tokens[name + 1..].iter().take_while(|it| it.is_in_pattern() && it.indent.is_none());
    let sign = name + 1 + on_line.count();
    (tokens.get(sign)?.kind == Kind::Equals).then_some((name, sign))
}

/// A `let … in` is part of a term. Other definitions end at a `;`, at the next definition, or
/// before a line that is not indented further and that could not go on with them.
pub fn split<'s, 't>(
    text: &str,
    tokens: &'s [Token<'t>],
) -> Result<Statements<'s, 't>, SyntaxError> {
    let partners = partners(tokens);
    let is_scoped = |at: usize| tokens[at].is_word("let") && partners[at].is_some();
    let defines = |at: usize| head(&tokens[at..]).filter(|_| !is_scoped(at));
    let (mut statements, mut start, mut margin) = (Statements::default(), 0, 0);
    while let Some(first) = tokens.get(start) {
        margin = first.indent.unwrap_or(margin);
        if first.is_sign(";") {
            start += 1;
            continue;
        }
        let head = defines(start);
        let body = start + head.map_or(0, |(_, sign)| sign + 1);
        let mut end = body;
        while let Some(token) = tokens.get(end) {
            let is_outdented = token.indent.is_some_and(|indent| indent <= margin);
            let begins_term = head.is_some() && is_outdented && tokens[end - 1].ends_operand();
            if token.is_sign(";")
                || begins_term
                || (token.indent.is_some() && defines(end).is_some())
            {
                break;
            }
            end = partners[end].unwrap_or(end).max(end) + 1;
        }
        let body = &tokens[body..end];
        if let Some((name, sign)) = head {
            let (name, parameters) =
                (tokens[start + name], &tokens[start + name + 1..start + sign]);
            if let [only] = parameters
                && matches!(name.text, "const" | "set")
                && body.iter().all(|it| it.text != only.text)
            {
                let cause = format!("this may define `{}` or `{}`", name.text, only.text);
                return Err(SyntaxError::new(text, name.offset, cause).hint("write `name = t`"));
            }
            if body.is_empty() {
                let cause = format!("the definition of `{}` has nothing after its `=`", name.text);
                return Err(SyntaxError::new(text, name.offset, cause));
            }
            statements.definitions.push(Statement { name, parameters, body });
        } else if statements.term.replace(body).is_some() {
            let cause = "this is a second term, and a file holds one".to_owned();
            let hint = "a definition is `name = t`, and the lines that go on with it are indented; \
                        `;` begins a comment only at the start of a line";
            return Err(SyntaxError::new(text, first.offset, cause).hint(hint));
        }
        start = end;
    }
    Ok(statements)
}

/// The tokens without the outermost `let` and `in`, so that they read as a file of definitions.
pub fn unscoped<'t>(tokens: &[Token<'t>]) -> Vec<Token<'t>> {
    let (partners, mut tokens, mut at) = (partners(tokens), tokens.to_vec(), 0);
    while tokens.get(at).is_some_and(|it| it.is_word("let"))
        && let Some(end) = partners[at]
    {
        for inside in at..end {
            let begins = tokens[inside].indent.is_some() && head(&tokens[inside..]).is_some();
            tokens[inside].indent = tokens[inside].indent.filter(|_| begins);
        }
        (tokens[at].kind, tokens[end].kind) = (Kind::Sign(';'), Kind::Sign(';'));
        at = end + 1;
    }
    tokens
}
