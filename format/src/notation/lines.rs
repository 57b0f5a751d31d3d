//! Tells a term on several lines from several terms, one a line, which would read as an application.

use super::SyntaxError;
use super::characters::{code_lines, is_invisible};
use super::tokens::{Placed, Token};

/// Refuses a text whose lines are terms on their own. `read` reads a part as the whole was read,
/// and says whether it is closed.
pub(super) fn check(
    text: &str,
    tokens: &[Placed],
    is_closed: bool,
    read: impl Fn(&str) -> Option<bool>,
) -> Result<(), SyntaxError> {
    let breaks = breaks(text, tokens);
    let Some(&second) = breaks.first() else { return Ok(()) };
    let ends = breaks[1..].iter().copied().chain([text.len()]);
    let later = breaks.iter().zip(ends).map(|(&start, end)| read(&text[start..end]));
    let (mut terms, mut stands_alone) = (usize::from(read(&text[..second]).is_some()), false);
    for is_closed_alone in later.flatten() {
        terms += 1;
        // A line that needs the binders of earlier ones to be closed is part of a closed term.
        stands_alone |= is_closed_alone || !is_closed;
        if terms > 1 && stands_alone {
            let cause = "this line has two readings: a second term, or more of the term above";
            let hint = "indent it, or put the whole term in parentheses; `solvcert audit` takes a table of terms";
            return Err(SyntaxError::new(text, second, cause.to_owned()).hint(hint));
        }
    }
    Ok(())
}

/// The offsets of the lines that could begin a new term: those not indented further than the
/// first, outside brackets and definitions, where one operand has ended and another begins.
fn breaks(text: &str, tokens: &[Placed]) -> Vec<usize> {
    let mut lines = code_lines(text).peekable();
    let (mut breaks, mut margin, mut open, mut ended) = (Vec::new(), None, 0_usize, false);
    for (offset, token) in tokens {
        let line =
            std::iter::from_fn(|| lines.next_if(|(start, _)| *start <= *offset as usize)).last();
        if let Some((start, line)) = line {
            let visible = line.chars().filter(|&it| !is_invisible(it));
            let indent = visible.take_while(|it| it.is_whitespace()).count();
            let begins = matches!(
                token,
                Token::Name(_) | Token::Fail | Token::Lambda | Token::Let | Token::Mark('(' | '<')
            );
            if indent <= *margin.get_or_insert(indent) && open == 0 && ended && begins {
                breaks.push(start);
            }
        }
        match token {
            Token::Mark('(' | '<' | '[') | Token::Let => open += 1,
            Token::Mark(')' | '>' | ']') | Token::In => open = open.saturating_sub(1),
            _ => {}
        }
        ended = matches!(token, Token::Name(_) | Token::Fail | Token::Mark(')' | '>' | ']'));
    }
    breaks
}
