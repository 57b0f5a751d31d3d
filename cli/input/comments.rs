//! Where comments begin in files of terms. Decoding needs to know, since they may be in any code page.

/// The signs that open and close a block comment.
pub const BLOCKS: [(&str, &str); 5] =
    [("/*", "*/"), ("{-", "-}"), ("(*", "*)"), ("#|", "|#"), ("\"\"\"", "\"\"\"")];

/// White space, seen or not.
pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200b}' | '\u{feff}')
}

/// Whether the rest of a line is a comment. `is_first` says that nothing stands before it.
pub fn begins_comment(rest: &str, is_first: bool) -> bool {
    match rest.as_bytes() {
        [b'-', b'-', ..] | [b'/', b'/', ..] => true,
        [b';' | b'#', ..] if is_first => true,
        // `#t`, a macro `#name`, or the λ of `#(1 1)` would vanish with the rest of its line.
        [b'#', ..] => {
            let is_word = |it: char| it.is_alphanumeric() && it != 'λ' || "_'".contains(it);
            let after = rest.trim_start_matches('#');
            let mut line = after.chars().take_while(|it| !matches!(it, '\n' | '\r'));
            let is_nameless = after.starts_with(|it: char| it == '(' || it.is_ascii_digit())
                && line.all(|it| it.is_ascii_digit() || "#() ".contains(it));
            !(rest[1..].starts_with(is_word) || is_nameless)
        }
        _ => false,
    }
}

/// Whether the start of a line already holds the start of a comment.
pub fn has_comment(line: &str) -> bool {
    let line = line.trim_start_matches(is_blank);
    line.char_indices().any(|(at, _)| begins_comment(&line[at..], at == 0))
}

/// Whether a block comment is open after a piece of text, given whether one was before it.
pub fn is_in_block(piece: &str, was: bool) -> bool {
    let opened = BLOCKS.iter().filter_map(|(open, _)| piece.rfind(open)).max();
    let closed = BLOCKS.iter().filter_map(|(_, close)| piece.rfind(close)).max();
    if opened == closed { was } else { opened > closed }
}
