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
