//! What an accepted certificate has proved, as text.

use solvcert_checker::Established;
use solvcert_format::notation::Printer;

/// The claim and its first part, and then a line for each other part.
pub fn claim(established: Established) -> String {
    let (document, question) = (established.document(), established.document().question());
    let parts = question.parts(&Printer::ascii().limit(10_000));
    let mut lines = Vec::from_iter(parts.iter().map(|(name, part)| format!("{name}: {part}")));
    lines[0] = format!("{}: {}", document.answer(), parts[0].1);
    lines.push(format!("id: {}", document.id()));
    let free = Vec::from_iter(question.free().into_iter().map(|name| name.as_str()));
    lines.extend((!free.is_empty()).then(|| format!("free: {}", free.join(", "))));
    // Letters of other scripts may look Latin, so that one term passes for another.
    for (place, (name, part)) in parts.iter().enumerate() {
        if part.text.contains(is_foreign) {
            let label = if place == 0 { "spelt".to_owned() } else { format!("{name} spelt") };
            lines.push(format!("{label}: {}", String::from_iter(part.text.chars().map(spell))));
        }
    }
    lines.join("\n  ")
}

fn is_foreign(character: char) -> bool {
    !character.is_ascii() && character.is_alphanumeric()
}

fn spell(character: char) -> String {
    if is_foreign(character) { character.escape_unicode().collect() } else { character.into() }
}
