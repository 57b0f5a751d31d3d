//! A term for the tests of the kernel's work limit.

/// Each substitution walks a large body, which costs the kernel more than its step earns.
pub fn term() -> String {
    let (calls, ends, body) = ("f (".repeat(500), ")".repeat(500), "x ".repeat(2000));
    format!(r"(\f.{calls}I{ends}) (\x.K x ({body}))")
}
