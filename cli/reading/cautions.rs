//! Shapes that are legal here, but that other texts use for something else.

use solvcert_format::Name;
use solvcert_format::notation::SyntaxError;

use super::parse::{Parser, name};
use super::scan::{Kind, Token, partners};
use super::scope::is_standard;
use super::{SyntaxName, hints};

/// How many tokens are searched for a name, so that a long text costs linear time.
const REACH: usize = 400;
/// A term gets at most this many cautions.
const MOST: usize = 3;

/// A warning that holds whatever the verdict.
#[derive(Clone)]
pub struct Caution {
    /// The variable that would not be free in the other reading, if any.
    pub name: Option<Name>,
    pub text: String,
}

struct Shapes<'s, 't> {
    source: &'t str,
    tokens: &'s [Token<'t>],
    partners: Vec<Option<usize>>,
}

/// Warns of doubtful shapes, and refuses the one that is nearly always a mistake.
pub fn check(source: &str, tokens: &[Token], parser: &Parser) -> Result<Vec<Caution>, SyntaxError> {
    if parser.syntax == Some(SyntaxName::Letters) {
        hints::refuse_hidden_words(source, tokens, parser)?;
    }
    let (shapes, mut cautions) =
        (Shapes { source, tokens, partners: partners(tokens) }, Vec::new());
    for (at, token) in tokens.iter().enumerate() {
        let caution = match token.kind {
            Kind::Sign('[') => shapes.matching(at, parser)?,
            Kind::Sign('(') => shapes.tight_body(at),
            _ => None,
        };
        cautions.extend(caution.filter(|_| cautions.len() < MOST));
    }
    let takes_church_pair = |it: &&Token| {
        ["fst", "snd", "first", "second"].iter().any(|word| it.text.eq_ignore_ascii_case(word))
            && parser.scope.has_prelude
            && !parser.is_users(it.text)
            && !tokens
                .windows(2)
                .any(|pair| pair[0].text == it.text && pair[1].kind == Kind::Equals)
    };
    if tokens.iter().any(|it| it.is_sign("<"))
        && let Some(word) = tokens.iter().find(takes_church_pair)
    {
        let text = format!(
            r"the prelude's `{}` takes a Church pair; for <t, u> write `\<a,b>.a` or `\<a,b>.b`",
            word.text
        );
        cautions.push(Caution { name: None, text });
    }
    Ok(cautions)
}

fn mentions(tokens: &[Token], word: &Token) -> bool {
    tokens.iter().take(REACH).any(|it| it.text == word.text)
}

impl Shapes<'_, '_> {
    /// Where the operand that ends before a place begins.
    fn operand_before(&self, at: usize) -> Option<usize> {
        let last = at.checked_sub(1).filter(|&it| self.tokens[it].ends_operand())?;
        Some(self.partners[last].unwrap_or(last))
    }

    /// `t[u/x]` for a substitution, and `t u[x:=v]` for one in `u` alone.
    fn matching(&self, at: usize, parser: &Parser) -> Result<Option<Caution>, SyntaxError> {
        let [pattern, sign, rest @ ..] = &self.tokens[at + 1..] else { return Ok(None) };
        if !pattern.is_name() || !(sign.is_sign("/") || sign.kind == Kind::Equals) {
            return Ok(None);
        }
        let operands =
            std::iter::successors(self.operand_before(at), |&it| self.operand_before(it));
        let start = operands.take(REACH).last().unwrap_or(at);
        let (body, word) = (&self.tokens[start..at], pattern.text);
        if sign.kind == Kind::Equals {
            let mut last = self.operand_before(at).unwrap_or(at);
            while last > start && self.tokens[last].is_sign("[") {
                last = self.operand_before(last).unwrap_or(start);
            }
            let text = format!(
                "`[{word}:=…]` applies to the whole application before it; parentheses would say so, or confine it to the last argument"
            );
            return Ok(mentions(&self.tokens[start..last], pattern)
                .then_some(Caution { name: None, text }));
        }
        if parser.scope.declared.contains(word) {
            return Ok(None);
        }
        let variable = match rest {
            [variable, close, ..] if variable.is_name() && close.is_sign("]") => Some(variable),
            _ => None,
        };
        let variable = variable
            .filter(|it| body.len() <= REACH && mentions(body, it) && !mentions(body, pattern));
        let is_predefined = name(self.source, pattern).is_ok_and(|it| it.is_predefined());
        if is_predefined || (variable.is_some() && (is_standard(word) || parser.is_known(word))) {
            let other = variable.map_or("x", |it| it.text);
            let cause = format!(
                "`[{word}/…]` has two readings: a matching that binds the name `{word}`, or a substitution of `{word}` for a variable"
            );
            let hint = format!(
                "the pattern comes first, so write [{other}/{word}] or [{other}:={word}] to substitute; --free {word} keeps the matching"
            );
            return Err(SyntaxError::new(self.source, pattern.offset, cause).hint(hint));
        }
        Ok(variable.filter(|it| !parser.scope.declared.contains(it.text)).map(|variable| {
            let other = variable.text;
            let text = format!("`[{word}/{other}]` binds `{word}`, which is not used; to substitute `{word}` for `{other}`, write `[{other}:={word}]`");
            Caution { name: name(self.source, variable).ok(), text }
        }))
    }

    /// `(λa.(a a) λb.(b b))`, which is an application where the body of a λ is a single operand.
    fn tight_body(&self, at: usize) -> Option<Caution> {
        let (tokens, close) = (self.tokens, self.partners[at]?);
        let (mut body, mut bound) = (at + 1, Vec::new());
        while let [lambda, variable, dot, ..] = &tokens[body..close]
            && lambda.kind == Kind::Lambda
            && variable.is_name()
            && dot.is_sign(".(")
        {
            bound.push(variable);
            body += 2 + usize::from(dot.is_sign("."));
        }
        let first =
            tokens.get(body).filter(|it| !bound.is_empty() && (it.is_name() || it.is_sign("(")))?;
        let next = self.partners[body].unwrap_or(body) + 1;
        let argument = tokens.get(next..close).filter(|it| !it.is_empty())?;
        let is_lambda = argument[0].kind == Kind::Lambda;
        let is_one_operand = self.partners[next].unwrap_or(next) + 1 == close;
        let has_idle_parentheses = first.is_sign("(") && tokens[body + 1].is_name();
        let rebinds = |word: &Token| {
            argument
                .windows(2)
                .take(REACH)
                .any(|it| it[0].kind == Kind::Lambda && it[1].text == word.text)
        };
        let uses_bound = argument.len() > REACH
            || bound.iter().take(REACH).any(|it| mentions(argument, it) && !rebinds(it));
        ((is_lambda || is_one_operand && has_idle_parentheses) && !uses_bound).then(|| {
            let variable = bound[0].text;
            let text = format!("`λ{variable}.` reaches to its closing parenthesis; some books end it after one operand, so for an application write `(λ{variable}.t) u`");
            Caution { name: None, text }
        })
    }
}
