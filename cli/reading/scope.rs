//! The names in force, and what each of them refers to.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use solvcert_format::{Name, Subject};

use super::spelling::{alias, is_capitalised, is_letter, is_number, loosely};

/// The text of the prelude.
pub const PRELUDE: &str = include_str!("prelude.lam");

/// Names that some texts use in this way and others do not. They are doubted, but never defined.
const GUESSES: &str = r"
T = true
F = false
omega = Ω
θ = Θ
Ω' = Ω
Y' = Θ
U = \x y.y (x x y)
Z = \f.(\x.f (\v.x x v)) (\x.f (\v.x x v))
delta = δ";

const PREDEFINED: [&str; 8] = ["I", "K", "S", "Y", "δ", "delta", "Ω", "Omega"];

/// Definitions that come with solvcert.
pub struct BuiltIn {
    names: Names,
    pub list: Vec<(Name, Subject)>,
}

/// The names that one text, or all the files of `--defs`, define. Each has a number.
#[derive(Default)]
pub struct Names {
    exact: HashMap<String, usize>,
    /// By their [loose](loosely) spellings, with those that are only likely.
    near: HashMap<String, usize>,
    /// The spellings of those that have an [`alias`].
    odd: HashSet<String>,
    has_capitalised: bool,
}

/// Where a definition stands. Its names are sought there first, and then in the layers after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Layer {
    /// From the term's own text, which is 0, outwards.
    User(usize),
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
pub struct Scope<'s> {
    pub layers: Vec<&'s Names>,
    /// The names that `--free` declares.
    pub declared: &'s HashSet<String>,
    pub has_prelude: bool,
}

impl BuiltIn {
    /// The definitions of a layer that is not the user's.
    pub fn of(layer: Layer) -> &'static Self {
        fn lines(text: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
            text.lines().filter(|it| !it.starts_with("--")).filter_map(|it| it.split_once(" = "))
        }
        static GUESSED: LazyLock<BuiltIn> = LazyLock::new(|| BuiltIn::new(lines(GUESSES)));
        static STANDARD: LazyLock<BuiltIn> = LazyLock::new(|| BuiltIn::new(lines(PRELUDE)));
        static ALWAYS: LazyLock<BuiltIn> =
            LazyLock::new(|| BuiltIn::new(PREDEFINED.map(|it| (it, it))));
        match layer {
            Layer::Guesses => &GUESSED,
            Layer::Prelude => &STANDARD,
            Layer::Predefined | Layer::User(_) => &ALWAYS,
        }
    }

    fn new<'t>(definitions: impl IntoIterator<Item = (&'t str, &'t str)>) -> Self {
        let mut built = Self { names: Names::default(), list: Vec::new() };
        for (name, body) in definitions {
            built.names.define(name, name, built.list.len());
            let name = Name::new(name).expect("the built-in names are well formed");
            built.list.push((name, body.parse().expect("and so are their terms")));
        }
        built
    }
}

impl Names {
    /// Gives a name its number, unless it has one.
    pub fn define(&mut self, name: &str, spelling: &str, number: usize) {
        if name != spelling && name == alias(spelling) {
            self.odd.insert(spelling.to_owned());
        }
        self.has_capitalised |= is_capitalised(spelling);
        self.suggest(spelling, number);
        self.exact.entry(name.to_owned()).or_insert(number);
    }

    /// Gives an undefined name a likely meaning.
    pub fn suggest(&mut self, name: &str, number: usize) {
        self.near.entry(loosely(name)).or_insert(number);
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.exact.get(name).copied()
    }

    fn find_near(&self, name: &str) -> Option<usize> {
        self.find(name).or_else(|| self.near.get(&loosely(name)).copied())
    }
}

fn in_prelude(name: &str) -> Option<Meaning> {
    if is_number(name) && (name == "0" || !name.starts_with('0')) {
        return Some(Meaning::Numeral(name.parse().unwrap_or(usize::MAX)));
    }
    Some(Meaning::Defined(Layer::Prelude, BuiltIn::of(Layer::Prelude).names.find_near(name)?))
}

/// Whether `--prelude` defines a name.
pub fn is_standard(name: &str) -> bool {
    in_prelude(name).is_some()
}

/// Whether nobody would take a free name for anything but a variable.
pub fn is_variable(name: &str) -> bool {
    is_letter(name) && (name.is_ascii() || !is_standard(name))
}

impl<'s> Scope<'s> {
    /// The same with one more layer, which shadows the others.
    pub fn inside<'n>(&self, names: &'n Names) -> Scope<'n>
    where
        's: 'n,
    {
        Scope { layers: [names].into_iter().chain(self.layers.iter().copied()).collect(), ..*self }
    }

    fn in_layers(
        &self,
        mut layers: impl Iterator<Item = usize>,
        find: impl Fn(&Names) -> Option<usize>,
    ) -> Option<Meaning> {
        layers.find_map(|at| Some(Meaning::Defined(Layer::User(at), find(self.layers[at])?)))
    }

    /// What a name means where it is not bound, in a term or a definition of a layer.
    pub fn meaning(&self, name: &str, from: Layer) -> Meaning {
        let predefined = PREDEFINED.iter().position(|it| *it == name);
        let predefined = predefined.map(|at| Meaning::Defined(Layer::Predefined, at));
        let Layer::User(from) = from else {
            return predefined.or_else(|| in_prelude(name)).unwrap_or(Meaning::Free);
        };
        if predefined.is_none() && self.declared.contains(name) {
            return Meaning::Free;
        }
        (self.in_layers(from..self.layers.len(), |it| it.find(name)).or(predefined))
            .or_else(|| self.has_prelude.then(|| in_prelude(name)).flatten())
            // A file of definitions may leave a name to the term's own text.
            .or_else(|| self.in_layers(0..from.min(self.layers.len()), |it| it.find(name)))
            .unwrap_or(Meaning::Free)
    }

    /// What the user may mean by a name that is free, or that only the prelude defines.
    pub fn likely(&self, name: &str, from: usize) -> Option<Meaning> {
        let own = || self.in_layers(from..self.layers.len(), |it| it.find_near(name));
        let guess = || {
            Some(Meaning::Defined(
                Layer::Guesses,
                BuiltIn::of(Layer::Guesses).names.find_near(name)?,
            ))
        };
        match self.meaning(name, Layer::User(from)) {
            _ if self.declared.contains(name) => None,
            Meaning::Free if is_letter(name) && name.is_ascii() => own(),
            Meaning::Free => own().or_else(|| in_prelude(name)).or_else(guess),
            Meaning::Defined(Layer::Prelude, _) => own(),
            _ => None,
        }
    }

    /// Whether a word is defined, though the notation cannot spell it.
    pub fn is_odd(&self, word: &str) -> bool {
        self.layers.iter().any(|it| it.odd.contains(word))
    }

    pub fn has_odd_names(&self) -> bool {
        self.layers.iter().any(|it| !it.odd.is_empty())
    }

    pub fn has_capitalised_names(&self) -> bool {
        self.layers.iter().any(|it| it.has_capitalised)
    }

    /// Whether a name has no meaning, and `--free` does not declare it.
    pub fn is_undefined(&self, name: &str) -> bool {
        !self.declared.contains(name) && self.meaning(name, Layer::User(0)) == Meaning::Free
    }

    /// Whether the user has defined or declared a name.
    pub fn is_users(&self, name: &str) -> bool {
        self.declared.contains(name) && !PREDEFINED.contains(&name)
            || self.layers.iter().any(|it| it.exact.contains_key(name) || it.odd.contains(name))
    }

    /// Whether a name is defined or declared, other than by the notation itself.
    pub fn is_known(&self, name: &str) -> bool {
        self.is_users(name) || self.has_prelude && is_standard(name)
    }

    /// Whether a name has a meaning, or a likely one.
    pub fn is_likely(&self, name: &str) -> bool {
        self.meaning(name, Layer::User(0)) != Meaning::Free || self.likely(name, 0).is_some()
    }
}
