//! Formulas and words as LaTeX that is plain ASCII, whatever letters their names use.

use std::ops::Range;

use super::page::split;

/// A formula of more characters than this may be broken across lines.
pub const LINE: usize = 80;

const GREEK: &str = "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota \
    κkappa λlambda μmu νnu ξxi πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega \
    ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ℓell ℵaleph";

/// Each accent's command, with the letters that carry it and the same letters without it.
const ACCENTS: [(&str, &str, &str); 7] = [
    ("`", "àèìòùÀÈÌÒÙ", "aeiouAEIOU"),
    ("'", "áéíóúýćńśźÁÉÍÓÚÝĆŃŚŹ", "aeiouycnszAEIOUYCNSZ"),
    ("^", "âêîôûÂÊÎÔÛ", "aeiouAEIOU"),
    ("\"", "äëïöüÿÄËÏÖÜ", "aeiouyAEIOU"),
    ("~", "ãñõÃÑÕ", "anoANO"),
    ("v", "čěňřšžČĚŇŘŠŽ", "cenrszCENRSZ"),
    ("c", "çÇ", "cC"),
];

/// A formula for math mode, with a subterm marked.
pub fn marked(text: &str, mark: Option<Range<usize>>) -> String {
    let breaks = text.chars().count() > LINE;
    let Some(mark) = mark else { return convert(text, breaks) };
    let [before, inside, after] = split(text, &mark);
    // An underlined formula cannot be broken.
    let is_long = inside.chars().count() > LINE * 9 / 10;
    let command = if is_long { "solvcertlongredex" } else { "solvcertredex" };
    let (before, after) = (convert(before, breaks), convert(after, breaks));
    format!("{before}\\{command}{{{}}}{after}", convert(inside, is_long))
}

/// A formula for math mode.
pub fn formula(text: &str) -> String {
    marked(text, None)
}

fn convert(mut rest: &str, breaks: bool) -> String {
    const SIGNS: &[(&str, &str, bool)] = &[
        (" ⊢ ", r" \vdash ", false),
        ("⊢ ", r"\vdash ", false),
        (" : ", " : ", false),
        (" = ", " = ", false),
        (" ∈ ", r" \in ", false),
        (" ::= ", r" \mathrel{::=} ", false),
        (" := ", r" \mathrel{:=} ", false),
        (" -> ", r" \to ", true),
        (" <= ", r" \le ", false),
        (" & ", r" \mathbin{\&} ", true),
        ("↠", r"{\twoheadrightarrow}", false),
        ("≲", r"{\lesssim}", false),
        ("=", "{=}", false),
        ("<", r"\langle ", true),
        (">", r"\rangle ", true),
        ("□", r"{\square}", false),
        ("·", r"{\cdot}", false),
        ("+", "{+}", true),
        (" | ", r" \mid ", false),
        (" ≲ ", r" \lesssim ", false),
        (":", "{:}", false),
        ("; ", "; ", true),
        (", ", ", ", true),
        (",", ",", true),
        (" ", r"\,", true),
        ("λ", r"\lambda ", false),
        ("⟨", r"\langle ", true),
        ("⟩", r"\rangle ", true),
        ("→", r"{\to}", true),
        ("×", r"{\times}", true),
        ("…", r"{\ldots}", false),
        (".", ".", true),
        ("[]", r"[\,]", false),
        ("[", "[", true),
        ("(", "(", true),
        (")", ")", true),
    ];
    let (mut out, mut line) = (String::new(), 0);
    while let Some(first) = rest.chars().next() {
        let is_name = |it: char| (it.is_alphanumeric() && it != 'λ') || "_'".contains(it);
        let mut length = rest.find(|it| !is_name(it)).unwrap_or(rest.len());
        if length > 0 {
            out += &name(&rest[..length]);
        } else if let Some(&(sign, command, may_break)) =
            SIGNS.iter().find(|(sign, ..)| rest.starts_with(sign))
        {
            out += command;
            length = sign.len();
            if breaks && may_break {
                out += if "([⟨.".contains(sign) { r"\penalty900 " } else { r"\allowbreak " };
            }
        } else {
            length = first.len_utf8();
            out += &if "]/".contains(first) { first.to_string() } else { letter(first) };
        }
        rest = &rest[length..];
        // TeX reads lines of a limited length, and ignores their ends in a formula.
        if breaks && out.len() - line > 4 * LINE && !rest.is_empty() {
            out.push('\n');
            line = out.len();
        }
    }
    out
}

/// `x12'` is set as x with the subscript 12 and a prime.
fn name(text: &str) -> String {
    let unprimed = text.trim_end_matches('\'');
    let stem = match unprimed.trim_end_matches(|it: char| it.is_ascii_digit()) {
        stem if stem.is_empty() || stem.ends_with('_') => unprimed,
        stem => stem,
    };
    let letters: String = stem.chars().map(letter).collect();
    let stem_set = match stem.chars().count() {
        _ if text == "fail" => r"\mathsf{fail}".to_owned(),
        _ if ["let", "in", "spec", "forall"].contains(&text) => format!(r"\,\mathsf{{{text}}}\,"),
        1 if stem.starts_with(char::is_alphabetic) => letters,
        _ => format!(r"\mathit{{{letters}}}"),
    };
    let number = &unprimed[stem.len()..];
    let subscript = if number.is_empty() { String::new() } else { format!("_{{{number}}}") };
    format!("{stem_set}{subscript}{}", &text[unprimed.len()..])
}

/// A character for math mode. One that pdflatex has no sign for is shown by its code point.
fn letter(character: char) -> String {
    let greek = || GREEK.split_whitespace().find_map(|entry| entry.strip_prefix(character));
    let accented = || {
        ACCENTS.iter().find_map(|(accent, marked, plain)| {
            let (_, plain) = marked.chars().zip(plain.chars()).find(|it| it.0 == character)?;
            Some(format!("\\{accent}{{{plain}}}"))
        })
    };
    match character {
        _ if character.is_ascii_alphanumeric() => character.to_string(),
        '_' => r"\_".to_owned(),
        '\'' => "{}'".to_owned(),
        '₀'..='₉' => format!("{{{{}}_{{({})}}}}", u32::from(character) - u32::from('₀')),
        _ => match (greek(), accented()) {
            (Some(command), _) => format!("{{\\{command}}}"),
            (_, Some(command)) => format!(r"\mbox{{\itshape{command}}}"),
            _ => format!(r"\mbox{{\scriptsize\ttfamily U+{:04X}}}", u32::from(character)),
        },
    }
}

/// Text for a paragraph. Its signs look right in a typewriter font, and its words in any.
pub fn words(text: &str) -> String {
    let each = text.chars().map(|character| match character {
        '…' => r"\ldots{}".to_owned(),
        '-' => "{-}".to_owned(),
        '_' => r"\_".to_owned(),
        '\\' | '{' | '}' | '#' | '$' | '%' | '&' | '^' | '~' | '`' | '"' => {
            format!(r"\symbol{{{}}}", u32::from(character))
        }
        ' '..='~' => character.to_string(),
        _ => format!("${}$", letter(character)),
    });
    each.collect()
}
