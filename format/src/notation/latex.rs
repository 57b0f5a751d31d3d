//! What is known of LaTeX: the commands that a term or a type can hold, and the signs of a paste.

use super::characters::{code_lines, is_invisible};

/// What a backslash means. It is the same throughout a text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    /// A λ.
    Plain,
    /// The start of a command.
    Latex,
}

/// The delimiters of mathematics, longest first.
pub(super) const DELIMITERS: [(&str, &str); 4] =
    [("$$", "$$"), ("$", "$"), (r"\(", r"\)"), (r"\[", r"\]")];

/// Commands that are never a λ and its variable, whatever follows them.
const RESERVED: [(&str, char); 5] =
    [("lambda", 'λ'), ("uplambda", 'λ'), ("textlambda", 'λ'), ("langle", '<'), ("rangle", '>')];

/// The last three are common macros and slips for `\lambda`.
const SIGNS: [(&str, char); 10] = [
    ("lbrack", '['),
    ("rbrack", ']'),
    ("ldotp", '.'),
    ("prime", '\''),
    ("times", '*'),
    ("to", '→'),
    ("rightarrow", '→'),
    ("lam", 'λ'),
    ("lamda", 'λ'),
    ("Lambda", 'λ'),
];

const GREEK_NAMES: &str = "alpha beta gamma delta epsilon varepsilon zeta eta theta iota kappa mu \
    nu xi pi rho sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Xi Pi Sigma Phi Psi \
    Omega varOmega";
const GREEK_LETTERS: &str = "αβγδεεζηθικμνξπρστυφφχψωΓΔΘΞΠΣΦΨΩΩ";

/// Commands that change only how a term looks.
const STYLES: &str = "mathtt mathit mathrm mathsf mathbf boldsymbol bm operatorname ensuremath \
    text texttt textit textrm textsf textbf tt it rm sf bf displaystyle quad qquad enspace thinspace";

/// Commands that size the bracket that follows them.
const SIZES: &str = "left right big bigl bigr Big Bigl Bigr bigg biggl biggr Bigg Biggl Biggr";
const BRACKETS: [&str; 12] =
    ["(", ")", "[", "]", "<", ">", "⟨", "⟩", r"\langle", r"\rangle", r"\lbrack", r"\rbrack"];

/// The command that follows a backslash.
pub(super) struct Command {
    pub(super) length: usize,
    /// The character that it stands for: a space if it changes only the looks.
    pub(super) meaning: char,
}

/// The letters at the start of a text, which after a backslash name a command.
pub(super) fn word(text: &str) -> &str {
    &text[..text.find(|it: char| !it.is_ascii_alphabetic()).unwrap_or(text.len())]
}

pub(super) fn greek_letter(word: &str) -> Option<char> {
    GREEK_NAMES.split(' ').zip(GREEK_LETTERS.chars()).find(|it| it.0 == word).map(|it| it.1)
}

pub(super) fn is_reserved(text: &str) -> bool {
    RESERVED.iter().any(|(name, _)| text.starts_with(name))
}

pub(super) fn command(text: &str) -> Option<Command> {
    // LaTeX would refuse `\lambdax`, but it can mean only one thing.
    if let Some(&(name, meaning)) = RESERVED.iter().find(|(name, _)| text.starts_with(name)) {
        return Some(Command { length: name.len(), meaning });
    }
    let word = word(text);
    if word.is_empty() {
        let space = text.chars().next().filter(|&it| it.is_whitespace() || ",;:!".contains(it))?;
        return Some(Command { length: space.len_utf8(), meaning: ' ' });
    } else if word.len() == 1 {
        return None;
    }
    let among = |commands: &str| commands.split(' ').any(|it| it == word);
    let sizes = || {
        among(SIZES) && BRACKETS.iter().any(|it| text[word.len()..].trim_start().starts_with(it))
    };
    let meaning = (SIGNS.iter().find(|it| it.0 == word).map(|it| it.1))
        .or_else(|| greek_letter(word))
        .or_else(|| (among(STYLES) || sizes()).then_some(' '))?;
    Some(Command { length: word.len(), meaning })
}

/// How strongly a text suggests LaTeX.
pub(super) enum Signs {
    None,
    /// At this offset stands something like `\delta`, which may also be a λ and its variable.
    Possible(usize),
    Certain,
}

/// Whether the text stands between delimiters of mathematics, or at least begins with a `$`.
pub(super) fn is_enclosed(text: &str) -> bool {
    let blank = |it: char| it.is_whitespace() || is_invisible(it);
    let mut lines =
        code_lines(text).map(|(_, line)| line.trim_matches(blank)).filter(|line| !line.is_empty());
    let first = lines.next().unwrap_or_default();
    let last = lines.last().unwrap_or(first);
    let encloses = |&(open, close): &(&str, &str)| first.starts_with(open) && last.ends_with(close);
    first.starts_with('$') || DELIMITERS.iter().any(encloses)
}

pub(super) fn signs(text: &str) -> Signs {
    if is_enclosed(text) {
        return Signs::Certain;
    }
    let mut signs = Signs::None;
    for (offset, line) in code_lines(text) {
        for (at, _) in line.match_indices('\\') {
            let (before, after) = (&line[..at], &line[at + 1..]);
            if is_reserved(after) || after.starts_with([',', ';', ':', '!']) {
                return Signs::Certain;
            }
            // `\ x` is a λ unless it clings to an operand, as the space in `f\ x` does.
            let clings = before.ends_with(|it: char| it.is_alphanumeric() || "')}".contains(it));
            if matches!(signs, Signs::None)
                && (clings || !after.starts_with(char::is_whitespace))
                && command(after).is_some()
            {
                signs = Signs::Possible(offset + at);
            }
        }
    }
    signs
}
