//! The names in force, and what each of them means.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use solvcert_format::notation::SyntaxError;
use solvcert_format::{Name, Subject};

use super::parse;
use super::scan::is_number;

/// The text of the prelude.
pub const PRELUDE: &str = include_str!("prelude.lam");

/// Names that some texts use in this way and others do not. They are doubted, but never defined.
const GUESSES: &str = r"T = true; F = false; omega = Ω; θ = Θ; Ω' = Ω; Y' = Θ; U = \x y.y (x x y)
                        Z = \f.(\x.f (\v.x x v)) (\x.f (\v.x x v)); delta = δ";

static STANDARD: LazyLock<Definitions> = LazyLock::new(|| built_in(PRELUDE));
static GUESSED: LazyLock<Definitions> = LazyLock::new(|| built_in(GUESSES));
static PREDEFINED: LazyLock<Definitions> = LazyLock::new(|| {
    let mut definitions = Definitions::default();
    for name in ["I", "K", "S", "Y", "δ", "delta", "Ω", "Omega"] {
        let body = name.parse().expect("a predefined name is a term");
        definitions.push(Definition { name: Name::new(name).expect("it is a name"), body });
    }
    definitions
});

fn built_in(text: &str) -> Definitions {
    parse::built_in(text).expect("the built-in definitions are well formed")
}

/// A name, and a term whose free variables are the names that it uses.
pub struct Definition {
    pub name: Name,
    pub body: Subject,
}

#[derive(Default)]
pub struct Definitions {
    pub list: Vec<Definition>,
    exact: HashMap<String, usize>,
    /// By [`loose_spelling`].
    loose: HashMap<String, usize>,
}

impl Definitions {
    fn push(&mut self, definition: Definition) {
        let name = definition.name.as_str();
        self.exact.insert(name.to_owned(), self.list.len());
        self.loose.entry(loose_spelling(name)).or_insert(self.list.len());
        self.list.push(definition);
    }

    /// Adds a definition that stands at a place in a text. A name may be repeated only unchanged.
    pub fn add(
        &mut self,
        definition: Definition,
        text: &str,
        offset: usize,
    ) -> Result<(), SyntaxError> {
        match self.exact.get(definition.name.as_str()) {
            None => self.push(definition),
            Some(&first) if self.list[first].body.digest() == definition.body.digest() => {}
            Some(_) => {
                let cause = format!("`{}` is defined twice, in different ways", definition.name);
                return Err(
                    SyntaxError::new(text, offset, cause).hint("delete or rename one of the two")
                );
            }
        }
        Ok(())
    }

    fn has(&self, name: &str) -> bool {
        self.exact.contains_key(name)
    }

    fn find(&self, name: &str, is_loose: bool) -> Option<usize> {
        let loose = || self.loose.get(&loose_spelling(name)).filter(|_| is_loose);
        self.exact.get(name).or_else(loose).copied()
    }
}

/// A name in lower case and without `_`. A single letter stays as it is: `b` is not `B`.
fn loose_spelling(name: &str) -> String {
    let spelling = name.replace('_', "");
    if spelling.bytes().filter(u8::is_ascii_alphabetic).count() > 1 {
        spelling.to_ascii_lowercase()
    } else {
        spelling
    }
}

/// Whether `--prelude` defines a name.
pub fn is_standard(name: &str) -> bool {
    is_numeral(name) || STANDARD.find(name, true).is_some()
}

fn is_numeral(name: &str) -> bool {
    is_number(name) && (name == "0" || !name.starts_with('0'))
}

/// Where a definition stands. Its names are sought there first, and then in the layers after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Layer {
    /// The text of the term itself.
    Text,
    /// The files of `--defs`.
    Files,
    Guesses,
    Prelude,
    Predefined,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Meaning {
    Defined(Layer, usize),
    /// A Church numeral. It saturates.
    Numeral(usize),
    Free,
}

/// All that gives names a meaning in one text.
#[derive(Clone, Copy)]
pub struct Scope<'s> {
    pub text: &'s Definitions,
    pub files: &'s Definitions,
    /// The names that `--free` declares.
    pub declared: &'s HashSet<String>,
    pub has_prelude: bool,
    /// Whether to take every likely meaning, as the second reading of a term does.
    pub guesses: bool,
}

impl<'s> Scope<'s> {
    pub fn layer(&self, layer: Layer) -> &'s Definitions {
        match layer {
            Layer::Text => self.text,
            Layer::Files => self.files,
            Layer::Guesses => &GUESSED,
            Layer::Prelude => &STANDARD,
            Layer::Predefined => &PREDEFINED,
        }
    }

    /// What a name means where it is not bound, in a term or a definition of a layer.
    pub fn meaning(&self, name: &str, from: Layer) -> Meaning {
        let find = |layer, is_loose| {
            let index = (from <= layer).then(|| self.layer(layer).find(name, is_loose))??;
            Some(Meaning::Defined(layer, index))
        };
        let is_built_in = from > Layer::Files;
        if !is_built_in && self.declared.contains(name) && !PREDEFINED.has(name) {
            return Meaning::Free;
        }
        let standard = || match name {
            _ if !(self.has_prelude || self.guesses || is_built_in) => None,
            _ if is_numeral(name) => Some(Meaning::Numeral(name.parse().unwrap_or(usize::MAX))),
            _ => find(Layer::Prelude, true),
        };
        // A file of definitions may leave a name to the term's own text.
        let supplied = || Some(Meaning::Defined(Layer::Text, self.text.find(name, false)?));
        let guessed = || {
            let layers = [Layer::Text, Layer::Files, Layer::Guesses].into_iter();
            layers.filter(|_| self.guesses).find_map(|layer| find(layer, true))
        };
        (find(Layer::Text, false).or_else(|| find(Layer::Files, false)))
            .or_else(|| find(Layer::Predefined, false))
            .or_else(standard)
            .or_else(supplied)
            .or_else(guessed)
            .unwrap_or(Meaning::Free)
    }
}
