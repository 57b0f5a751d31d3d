//! Small pieces of English.

use solvcert_format::Rule;

use crate::view::record::{Stop, Tally};

/// A number with its noun.
pub(super) fn count<N: std::fmt::Display>(number: N, noun: &str) -> String {
    let number = number.to_string();
    format!("{number} {noun}{}", if number == "1" { "" } else { "s" })
}

/// Items with commas between them and a word before the last. Those past the most are `…`.
pub(super) fn list(items: impl Iterator<Item = String>, most: usize, word: &str) -> String {
    let mut items: Vec<String> = items.take(most + 1).collect();
    match items.pop() {
        Some(_) if items.len() == most => format!("{}, …", items.join(", ")),
        Some(last) if !items.is_empty() => format!("{} {word} {last}", items.join(", ")),
        only => only.unwrap_or_default(),
    }
}

/// A text after some words, or nothing if it is empty.
pub(super) fn after(lead: &str, text: String) -> String {
    if text.is_empty() { text } else { format!("{lead}{text}") }
}

/// Adds a sentence to a paragraph.
pub(super) fn append(paragraph: &mut String, sentence: &str) {
    *paragraph += if paragraph.is_empty() || sentence.is_empty() { "" } else { " " };
    *paragraph += sentence;
}

pub(super) fn capitalised(text: &str) -> String {
    let mut rest = text.chars();
    rest.next().into_iter().flat_map(char::to_uppercase).chain(rest).collect()
}

pub(super) fn steps(tally: Tally) -> String {
    match (tally.betas, tally.others) {
        (u64::MAX, _) | (_, u64::MAX) => "more than 10^19 steps".to_owned(),
        (0, others) => count(others, "step"),
        (betas, 0) => count(betas, "β-step"),
        (betas, others) => {
            format!("{} and {}", count(betas, "β-step"), count(others, "other step"))
        }
    }
}

pub(super) fn failure(rule: Rule) -> &'static str {
    match rule {
        Rule::AppFail => "a pair is applied to an argument",
        _ => "a function is matched against a pair pattern",
    }
}

/// Why the steps end early, unless the checker's own message says so.
pub(super) fn stopped(stop: Stop) -> &'static str {
    match stop {
        Stop::Work => "The rest needs more work to recompute than --max-work allows.",
        Stop::Stuck => "The steps cannot be followed any further.",
        Stop::Refused => "",
    }
}
