//! Derivations and traces as JSON, for `type` and `reduce`.

use serde_json::{Value, json};
use solvcert_generator::view::{Row, Section};

/// The rows in order, in ASCII notation, with each formula under the key `formula`.
pub fn sections(sections: &[Section], formula: &str) -> Vec<Value> {
    let row = |row: &Row| match row {
        Row::Step { depth, rule, formula: text, .. } => {
            json!({ "depth": depth, "rule": rule, formula: text.replace('⊢', "|-") })
        }
        Row::Gap { depth, steps } => json!({ "depth": depth, "omitted": steps }),
    };
    sections.iter().flat_map(|section| &section.rows).map(row).collect()
}
