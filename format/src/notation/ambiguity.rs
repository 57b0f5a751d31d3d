//! Finds where a text that reads as a named term was probably meant as another term.

use std::collections::{HashMap, HashSet};

use super::characters::appearance;
use super::letters::{is_single, is_usual_list, split};
use super::named::{Node, Tree};
use super::scopes::{Event, walk};
use super::tokens::{Lexed, Token, is_dotted};
use super::{SyntaxError, Words, latex};
use crate::Name;
use crate::name::PREDEFINED;

/// Refuses a named term that has a second likely reading. `free` holds its free variables.
pub(super) fn check(
    text: &str,
    lexed: &Lexed,
    tree: &Tree,
    free: &[Name],
    is_word: Words,
) -> Result<(), SyntaxError> {
    let free = &Vec::from_iter(free.iter().filter(|name| !is_word(name.as_str())).cloned());
    for (offset, name) in lexed.dotless_binders() {
        if name.as_str().bytes().all(|it| it.is_ascii_digit()) {
            let cause =
                format!("`{name}` has two readings: a de Bruijn index, or a name that the λ binds");
            let hint = "--syntax debruijn takes only λs, indices and parentheses; --syntax named binds the name";
            return Err(SyntaxError::new(text, offset, cause).hint(hint));
        } else if text[..offset].ends_with('\\') && latex::greek_letter(name.as_str()).is_some() {
            return Err(command_or_lambda(text, offset - 1));
        }
    }
    let refuse = |name: &Name, cause| {
        let first_use = lexed.uses().find(|(_, it)| *it == name);
        SyntaxError::new(text, first_use.map_or(0, |(offset, _)| offset), cause)
    };
    if let Some((name, twin)) = look_alike(lexed, free) {
        let (spelt, twin) = (name.as_str().escape_default(), twin.escape_default());
        let cause = format!("the free `{name}` ({spelt}) looks like another name ({twin})");
        return Err(refuse(name, cause).hint("retype it, or keep both names with --syntax named"));
    }
    if let Some(word) = run_together(lexed, tree, free, is_word) {
        let letters = split(word.as_str()).collect::<Vec<_>>().join(" ");
        let cause = format!("`{word}` has two readings: the letters `{letters}`, or one name");
        return Err(refuse(word, cause).hint("choose with --syntax letters or --syntax named"));
    }
    Ok(())
}

/// The error for a backslash that may begin a command of LaTeX.
pub(super) fn command_or_lambda(text: &str, offset: usize) -> SyntaxError {
    let word = latex::word(&text[offset + 1..]);
    let cause = format!(r"`\{word}` has two readings: a command of LaTeX, or a λ and its variable");
    SyntaxError::new(text, offset, cause)
        .hint("enclose LaTeX in $…$, or choose the λ with --syntax named")
}

/// A free name that only looks like another name of the text, or like a predefined one.
fn look_alike<'t>(lexed: &'t Lexed, free: &'t [Name]) -> Option<(&'t Name, &'t str)> {
    let spellings = || lexed.uses().map(|(_, name)| name.as_str());
    if free.is_empty() || spellings().all(str::is_ascii) {
        return None;
    }
    let by_looks: HashMap<String, &Name> =
        free.iter().map(|it| (appearance(it.as_str()), it)).collect();
    spellings().chain(PREDEFINED.map(|(name, _)| name)).find_map(|other| {
        let name = by_looks.get(&appearance(other)).filter(|name| name.as_str() != other)?;
        Some((*name, other))
    })
}

fn is_predefined(letter: &str) -> bool {
    PREDEFINED.iter().any(|(name, _)| *name == letter)
}

/// Whether a word is combinators and their arguments, as `SKK`, `Kxy` and `xI` are.
fn applies_combinators(word: &str) -> bool {
    let combinators: usize = split(word).take_while(|it| is_predefined(it)).map(str::len).sum();
    let arguments = &word[combinators..];
    word.contains(['δ', 'Ω'])
        || split(word).skip(1).all(is_predefined)
        || (combinators > 0 && (is_single(arguments) || is_usual_list(arguments)))
}

/// A word that is probably several names.
fn run_together<'t>(
    lexed: &'t Lexed,
    tree: &Tree,
    free: &[Name],
    is_word: Words,
) -> Option<&'t Name> {
    if lexed.tokens.iter().any(|(_, token)| *token == Token::Let)
        || lexed.names.iter().all(|it| is_single(it.as_str()))
    {
        return None;
    }
    // The binders in scope, by name and by each of their letters.
    let mut by_name: HashMap<&Name, usize> = HashMap::new();
    let mut by_letter: HashMap<&str, Vec<&Name>> = HashMap::new();
    let is_free = |letter| free.binary_search_by(|name| name.as_str().cmp(letter)).is_ok();
    let (mut suspect, mut bound_words) = (None, HashSet::new());
    for event in walk(tree) {
        match event {
            Event::Enter(_, binder) => {
                for name in tree.bound_by(binder).map(|it| lexed.name(it)) {
                    *by_name.entry(name).or_default() += 1;
                    split(name.as_str()).for_each(|it| by_letter.entry(it).or_default().push(name));
                    let is_list = is_usual_list(name.as_str()) && !is_word(name.as_str());
                    suspect = suspect.or(is_list.then_some(name));
                }
            }
            Event::Leave(_, binder) => {
                for name in tree.bound_by(binder).map(|it| lexed.name(it)) {
                    *by_name.entry(name).or_default() -= 1;
                    for letter in split(name.as_str()) {
                        by_letter.entry(letter).or_default().pop();
                    }
                }
            }
            Event::Name(_, name) if is_word(lexed.name(name).as_str()) => {}
            Event::Name(_, name) => {
                let name = lexed.name(name);
                let (word, single) = (name.as_str(), is_single(name.as_str()));
                let binder = |letter| by_letter.get(letter).and_then(|it| it.last().copied());
                if by_name.get(name).is_some_and(|&binders| binders > 0) {
                    bound_words.extend((!single).then_some(name));
                } else if single {
                    suspect = suspect.or(binder(word).filter(|_| !name.is_predefined()));
                } else if split(word).all(|it| binder(it).is_some() || is_predefined(it)) {
                    return Some(name);
                } else if split(word).any(|it| binder(it).is_some())
                    || applies_combinators(word)
                    || split(word).all(|it| is_free(it) || is_predefined(it))
                {
                    suspect = suspect.or(Some(name));
                }
            }
        }
    }
    suspect.filter(|_| !shows_words(lexed, tree, &bound_words))
}

/// Whether the text uses a word as nobody would who writes letters. `bound` are the words that are
/// bound and then used whole.
fn shows_words(lexed: &Lexed, tree: &Tree, bound: &HashSet<&Name>) -> bool {
    let (tokens, is_word) = (&lexed.tokens, |name| !is_single(lexed.name(name).as_str()));
    let is_long = |word: &&Name| split(word.as_str()).count() > 2 && !is_usual_list(word.as_str());
    // A matching has one pattern, and a pair pattern one name in each place.
    let in_pattern = tree.nodes.iter().any(|&node| match node {
        Node::Match(_, binder, _) => tree.bound_by(binder).any(is_word),
        Node::Lam(binder, _) => {
            tree.bound_by(binder).count() > 1 && tree.bound_by(binder).any(is_word)
        }
        _ => false,
    });
    let spaced = (0..tokens.len()).any(|at| match &tokens[at..] {
        [(_, Token::Lambda), (_, Token::Name(first)), (_, Token::Name(second)), rest @ ..] => {
            (is_word(*first) || is_word(*second)) && is_dotted(rest)
        }
        [(_, Token::Name(left)), (_, Token::Name(right)), ..] => {
            bound.contains(lexed.name(*left)) || bound.contains(lexed.name(*right))
        }
        _ => false,
    });
    in_pattern || spaced || bound.iter().any(is_long)
}
