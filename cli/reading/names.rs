//! The names in force, as a vocabulary that results fold back into.

use solvcert_format::{Name, Subject, Term, Terms};
use solvcert_generator::view::Vocabulary;

use super::link::link;
use super::scan::is_number;
use super::scope::{Layer, Meaning, Scope};

/// The names that a term used come first, then the user's others, then solvcert's own.
pub fn vocabulary(scope: Scope, used: &[&Name]) -> Vocabulary {
    let names = |layer| scope.layer(layer).list.iter().map(|definition| &definition.name);
    let users = || names(Layer::Text).chain(names(Layer::Files));
    let has_numerals = scope.has_prelude && !users().any(|name| is_number(name.as_str()));
    let used = used.iter().copied().filter(|name| !(has_numerals && is_number(name.as_str())));

    let mut vocabulary = Vocabulary::default();
    define(&mut vocabulary, scope, used.chain(users()));
    if has_numerals {
        vocabulary.define_numerals();
    }
    define(&mut vocabulary, scope, names(Layer::Predefined));
    if scope.has_prelude {
        define(&mut vocabulary, scope, names(Layer::Prelude));
    }
    vocabulary
}

fn define<'n>(vocabulary: &mut Vocabulary, scope: Scope, names: impl Iterator<Item = &'n Name>) {
    let names = Vec::from_iter(
        names.filter(|it| scope.meaning(it.as_str(), Layer::Text) != Meaning::Free).cloned(),
    );
    let variable = |name: &Name| {
        let mut terms = Terms::default();
        Subject { root: terms.push(Term::Var(0)), terms, free: vec![name.clone()] }
    };
    let variables = Vec::from_iter(names.iter().map(variable));
    // Names that are too large to write out are too large to meet in a result.
    if let Ok(linked) = link(&Vec::from_iter(&variables), scope) {
        vocabulary.define(&linked.terms, names.into_iter().zip(linked.roots));
    }
}
