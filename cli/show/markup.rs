//! What the page and its figure both write.

use solvcert_generator::view::Part;

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// The id of a part's section.
pub fn anchor(part: Part) -> String {
    let (name, number) = match part {
        Part::Binding(index) => ("binding", index + 1),
        Part::Argument(index) => ("argument", index + 1),
        Part::Fact(number) => ("fact", number),
        Part::Production(number) => ("production", number),
        Part::Goal(number) => ("goal", number),
        Part::Shared(number) => ("shared", number),
        Part::Grammar(number) => ("grammar", number),
        Part::Cases(number) => ("cases", number),
        Part::Case(number) => ("case", number),
        Part::Closed(number) => ("closed", number),
        Part::Problem(number) => ("problem", number),
        Part::Lemma(number) => ("lemma", number),
        Part::Reason(lemma, place) => return format!("lemma-{lemma}-{place}"),
        single => return format!("{single:?}").to_lowercase(),
    };
    format!("{name}-{number}")
}
