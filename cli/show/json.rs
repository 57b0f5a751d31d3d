//! A certificate as JSON; and derivations and traces as JSON, for `type` and `reduce`.

use std::ops::Range;

use serde_json::{Value, json};
use solvcert_generator::view::{Passage, Row, Section};

use super::markup::anchor;
use super::page::{Page, split};

/// One object, on one line. Formulas are in Unicode, and in sentences stand between backticks.
pub fn render(page: &Page) -> String {
    let mut object = json!(page.verdict);
    let warnings = page.fields.iter().filter(|it| it.0 == "beware").map(|it| &it.1);
    let fields = [
        ("reason", json!(page.reason)),
        ("claim", json!(page.claim)),
        ("term", json!(Some(&page.term).filter(|it| !it.is_empty()))),
        ("id", json!(page.id)),
        ("warnings", json!(Vec::from_iter(warnings))),
        ("notes", json!(page.notes)),
        ("preface", page.preface.iter().map(passage).collect()),
        ("sections", page.sections.iter().map(|it| section(page, it)).collect()),
        ("glossary", passage(&page.glossary)),
    ];
    fields.into_iter().for_each(|(key, value)| object[key] = value);
    format!("{object}\n")
}

fn passage(Passage { title, paragraphs, items, .. }: &Passage) -> Value {
    let items = items.iter().map(|(lead, text)| json!({ "lead": lead, "text": text }));
    json!({ "title": title, "paragraphs": paragraphs, "items": Vec::from_iter(items) })
}

fn section(page: &Page, section: &Section) -> Value {
    let marked = |formula: &str, mark: &Option<Range<usize>>| {
        json!(mark.as_ref().map(|it| split(formula, it)))
    };
    let rows = section.rows.iter().map(|row| match row {
        Row::Step { step, depth, rule, formula, mark } => json!({
            "step": step, "depth": depth, "rule": rule, "formula": formula,
            "marked": marked(formula, mark), "rejected": page.fails_at(section, row),
        }),
        Row::Gap { depth, steps } => json!({ "depth": depth, "omitted": steps }),
    });
    json!({
        "part": anchor(section.part), "level": section.level, "title": section.title,
        "formula": section.formula, "opening": section.opening, "rows": Vec::from_iter(rows),
        "result": section.result, "marked": marked(section.result.as_deref().unwrap_or(""), &section.mark),
        "closing": section.closing, "items": section.items, "rejected": page.fails_in(section),
    })
}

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
