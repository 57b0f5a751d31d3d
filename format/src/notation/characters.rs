//! Characters that stand for others, as word processors, PDFs and web pages produce them.

pub(super) fn ends_line(character: char) -> bool {
    matches!(character, '\n' | '\r')
}

/// Whether a character takes no room: zero-width spaces and joiners, marks and fillers.
pub(super) fn is_invisible(character: char) -> bool {
    matches!(
        u32::from(character),
        0xAD | 0x115F | 0x1160 | 0x200B..=0x200F | 0x2060..=0x2063 | 0x3164 | 0xFE00..=0xFE0F
            | 0xFEFF | 0xFFA0
    )
}

/// The plain character for which this one is a typographic variant, as `𝜆` is for `λ`.
pub(super) fn fold(character: char) -> char {
    let code = u32::from(character);
    let nth = |alphabet: &str, first: u32| {
        alphabet.chars().cycle().nth((code - first) as usize % alphabet.chars().count())
    };
    let folded = match character {
        '\0'..='\x7f' => None,
        'ƛ' => Some('λ'),
        '\u{2126}' => Some('Ω'),
        '\u{210e}' => Some('h'),
        '⟨' | '\u{2329}' | '\u{3008}' | '‹' | '❬' => Some('<'),
        '⟩' | '\u{232a}' | '\u{3009}' | '›' | '❭' => Some('>'),
        '′' | '’' | '\u{2b9}' | '\u{2bc}' => Some('\''),
        '×' => Some('*'),
        '₀'..='₉' => char::from_digit(code - 0x2080, 10),
        // Full-width forms.
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(code - 0xFEE0),
        // Mathematical bold, italic and so on repeat each alphabet in the same order.
        '\u{1d400}'..='\u{1d6a3}' => nth(LATIN, 0x1D400),
        '\u{1d6a8}'..='\u{1d7c9}' => nth(GREEK, 0x1D6A8),
        '\u{1d7ce}'..='\u{1d7ff}' => nth("0123456789", 0x1D7CE),
        _ => None,
    };
    folded.unwrap_or(character)
}

const LATIN: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const GREEK: &str = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";

/// A name with its Greek and Cyrillic letters replaced by the Latin ones that they look like.
pub(super) fn appearance(name: &str) -> String {
    const TWINS: [(&str, &str); 2] = [
        ("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧον", "ABEZHIKMNOPTYXov"),
        ("АВЕЅІЈКМНОРСТУХаеѕіјорсух", "ABESIJKMHOPCTYXaesijopcyx"),
    ];
    let twins = || TWINS.iter().flat_map(|(other, latin)| other.chars().zip(latin.chars()));
    let latin = |it: char| twins().find(|twin| twin.0 == it).map_or(it, |twin| twin.1);
    name.chars().map(|it| if it.is_ascii() { it } else { latin(it) }).collect()
}

/// The lines of a text without their comments, each with its offset.
pub(super) fn code_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text.split(ends_line).scan(0, |next, line| {
        let offset = std::mem::replace(next, *next + line.len() + 1);
        Some((offset, line.split_once("--").map_or(line, |(code, _)| code)))
    })
}

/// The visible characters of a text outside its comments, each with its offset.
pub(super) fn code(text: &str) -> impl Iterator<Item = (usize, char)> {
    code_lines(text)
        .flat_map(|(offset, line)| line.char_indices().map(move |(at, it)| (offset + at, it)))
        .filter(|&(_, it)| !it.is_whitespace() && !is_invisible(it))
}
