//! Names of variables and of type constants.

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// Words of the notation that are never names.
const KEYWORDS: [&str; 3] = ["fail", "let", "in"];

/// Names that stand for a combinator where they are not bound, with their definitions.
pub(crate) const PREDEFINED: [(&str, &str); 8] = [
    ("I", r"\i.i"),
    ("K", r"\x y.x"),
    ("S", r"\x y z.x z (y z)"),
    ("Y", r"\f.(\w.f (w w)) (\w.f (w w))"),
    ("δ", r"\w.w w"),
    ("delta", r"\w.w w"),
    ("Ω", r"(\w.w w) (\w.w w)"),
    ("Omega", r"(\w.w w) (\w.w w)"),
];

/// One or more letters, digits, `_` or `'`, and not a keyword.
///
/// A name can therefore never be printed as something that reads as more than a name.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Name(Arc<str>);

/// The text is not a [`Name`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0:?} is not a name: use up to 255 bytes of letters, digits, _ and ', and no keyword")]
pub struct BadName(String);

impl Name {
    /// Checks that `text` is a name.
    pub fn new(text: &str) -> Result<Self, BadName> {
        let spelt_well = (1..=255).contains(&text.len()) && text.chars().all(Self::allows);
        if spelt_well && !KEYWORDS.contains(&text) {
            Ok(Self(text.into()))
        } else {
            Err(BadName(text.chars().take(40).collect()))
        }
    }

    /// The name as text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Whether the notation reads this name as a combinator where it is not bound.
    pub fn is_predefined(&self) -> bool {
        PREDEFINED.iter().any(|(name, _)| *name == self.as_str())
    }

    pub(crate) fn allows(character: char) -> bool {
        /// The list is fixed, so that no new version of Unicode changes which files are valid.
        static RANGES: &[(u32, u32)] = &include!("name_characters.txt");
        let code = u32::from(character);
        let range = || RANGES.get(RANGES.partition_point(|&(_, last)| last < code));
        character.is_ascii_alphanumeric() || range().is_some_and(|&(first, _)| first <= code)
    }
}

impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl Serialize for Name {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.0)
    }
}

impl<'de> Deserialize<'de> for Name {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // Borrowing from the input means that a false length allocates nothing.
        Self::new(<&str>::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}
