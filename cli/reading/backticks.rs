//! Prefix application, as in Unlambda: `` `fx `` is `(f x)`.

use super::source::Fault;
use super::token::{Gap, Insertions, Kind, Links, Token};

/// Puts parentheses for backticks. Words for which `is_name` is false may be runs of letters.
pub fn rewrite(tokens: &mut Vec<Token>, is_name: &dyn Fn(&str) -> bool) -> Result<(), Fault> {
    let (links, mut insertions) = (Links::of(tokens), Insertions::default());
    for start in 0..tokens.len() {
        if !tokens[start].is_sign("`") {
            continue;
        }
        let places = links.outermost(start, tokens.len());
        let places = Vec::from_iter(places.take_while(|&at| tokens[at].begins_operand()));
        let operands = |token: &Token, splits: bool| match token.kind {
            Kind::Word
                if splits
                    && !is_name(token.text)
                    && !matches!(token.text, "Omega" | "delta" | "fail") =>
            {
                token.text.chars().count()
            }
            _ => usize::from(!token.is_sign("`")),
        };
        let is_complete = |&splits: &bool| {
            let wanted = places.iter().try_fold(1_usize, |wanted, &at| {
                let token = &tokens[at];
                let is_quote = token.is_sign("`")
                    && token.clings()
                    && tokens.get(at + 1).is_none_or(|it| !it.clings());
                let is_operand = token.kind != Kind::Lambda
                    && token.text != "let"
                    && !(is_quote && at == start + 2);
                (wanted + usize::from(token.is_sign("`")))
                    .checked_sub(operands(token, splits))
                    .filter(|_| wanted > 0 && is_operand)
            });
            wanted == Some(0)
        };
        let is_infix = start > 0 && tokens[start - 1].ends_operand();
        let Some(splits) = [false, true].into_iter().find(is_complete).filter(|_| !is_infix) else {
            let hint = "`fx applies f to x, so it begins a term that has one operand more than it has backticks; backticks neither quote nor make a name infix";
            return Err(
                Fault::new(tokens[start].start(), "the backticks do not make one term").hint(hint)
            );
        };
        // For each application that is open, whether it has its function.
        let mut open = Vec::new();
        for at in places {
            let token = tokens[at];
            if token.is_sign("`") {
                tokens[at] = token.with_sign("(");
                open.push(false);
                continue;
            }
            let (count, after) = (operands(&token, splits), links.after(at));
            let letters =
                token.text.char_indices().map(|(at, it)| &token.text[at..at + it.len_utf8()]);
            for letter in letters.take(count) {
                if token.kind == Kind::Word {
                    let word = if count > 1 { letter } else { token.text };
                    insertions
                        .before(after, token.with(Kind::Word, combinator(&token, word, is_name)?));
                    tokens[at].text = "";
                }
                while open.pop_if(|has_function| *has_function).is_some() {
                    insertions.as_typed(after, Token { gap: Gap::None, ..token.with_sign(")") });
                }
                open.last_mut().into_iter().for_each(|has_function| *has_function = true);
            }
        }
    }
    insertions.apply(tokens);
    Ok(())
}

/// Unlambda's combinators are in lower case.
fn combinator<'t>(
    token: &Token,
    word: &'t str,
    is_name: &dyn Fn(&str) -> bool,
) -> Result<&'t str, Fault> {
    match word {
        _ if is_name(word) => Ok(word),
        "s" => Ok("S"),
        "k" => Ok("K"),
        "i" => Ok("I"),
        "v" | "c" | "d" | "e" | "r" => {
            let cause = format!("`{word}` has two readings: a function of Unlambda, or a variable");
            Err(Fault::new(token.start(), cause)
                .hint(format!("define it, or keep the variable with --free {word}")))
        }
        _ => Ok(word),
    }
}
