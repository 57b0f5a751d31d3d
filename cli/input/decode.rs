//! From bytes to text, for files as editors and spreadsheets save them.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::comments::{has_comment, is_in_block};

/// The comments that a kind of file has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Comments {
    None,
    OfTerms,
    OfCertificates,
}

/// Bytes that are not text, or whose characters could only be guessed.
#[derive(Debug, thiserror::Error)]
pub enum Undecodable {
    #[error(
        "line {line}: the byte 0x{byte:02X} is not UTF-8, and its meaning depends on the code page; \
         save the file as UTF-8"
    )]
    CodePage { line: usize, byte: u8 },
    #[error("expected text in UTF-8 or UTF-16, found {0}; save the file as UTF-8")]
    Other(&'static str),
}

impl Undecodable {
    /// What the bytes turned out to be.
    pub fn found(&self) -> &'static str {
        match self {
            Self::CodePage { .. } => "bytes that are not UTF-8",
            Self::Other(found) => found,
        }
    }
}

/// Decodes UTF-8 or UTF-16. Other bytes pass only in a comment, and become U+FFFD.
pub fn text(bytes: &[u8], comments: Comments) -> Result<String, Undecodable> {
    if matches!(bytes, [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..]) {
        return Err(Undecodable::Other("UTF-32"));
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked(bytes), 0));
    let bytes = &bytes[mark..];
    let text = if encoding == UTF_8 {
        utf8(bytes, comments)?
    } else {
        let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
        text.ok_or(Undecodable::Other("broken UTF-16"))?.into_owned()
    };
    if text.contains('\0') {
        return Err(Undecodable::Other("zero bytes"));
    }
    // Converting a marked file marks it twice, and DOS tools end a file with Ctrl-Z.
    Ok(text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}').to_owned())
}

/// In UTF-16 the upper byte of ASCII and Greek is at most 3, which no text in UTF-8 holds.
fn unmarked(bytes: &[u8]) -> &'static Encoding {
    let mostly_upper = |first: usize| {
        4 * bytes.iter().skip(first).step_by(2).filter(|&&byte| byte <= 3).count() > bytes.len()
    };
    match (mostly_upper(0), mostly_upper(1)) {
        (true, false) => UTF_16BE,
        (false, true) => UTF_16LE,
        _ => UTF_8,
    }
}

fn utf8(bytes: &[u8], comments: Comments) -> Result<String, Undecodable> {
    let mut text = String::with_capacity(bytes.len());
    let (mut in_comment, mut in_block) = (false, false);
    let has_comment = |line: &str| match comments {
        Comments::None => false,
        Comments::OfTerms => has_comment(line),
        Comments::OfCertificates => line.contains(';'),
    };
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        let Some(&byte) = chunk.invalid().first() else { break };
        in_comment = match chunk.valid().rsplit_once(['\n', '\r']) {
            Some((_, line)) => has_comment(line),
            None => in_comment || has_comment(chunk.valid()),
        };
        in_block = comments == Comments::OfTerms && is_in_block(chunk.valid(), in_block);
        if !(in_comment || in_block) {
            if bytes.contains(&0) {
                return Err(Undecodable::Other("zero bytes"));
            }
            let line = text.matches(['\n', '\r']).count() - text.matches("\r\n").count() + 1;
            return Err(Undecodable::CodePage { line, byte });
        }
        text.push(char::REPLACEMENT_CHARACTER);
    }
    Ok(text)
}

/// The text with line feeds for its line ends, and plain spaces for its other white space.
pub fn plain_spacing(text: &str) -> String {
    let plain = |character: char| match character {
        '\r' | '\n' => '\n',
        _ if character.is_whitespace() => ' ',
        _ => character,
    };
    text.replace("\r\n", "\n").chars().map(plain).collect()
}
