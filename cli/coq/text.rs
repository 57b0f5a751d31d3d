//! Coq's strings, identifiers and lines.

use std::collections::HashSet;

/// Coq's keywords, and the identifiers that the definitions of a file use for other things.
const RESERVED: &str = "_ Axiom CoFixpoint Definition Fixpoint Hypothesis IF Parameter Prop SProp \
    Set Theorem Type Variable as at by cofix else end exists exists2 fix for forall fun if in let \
    match mod return then using where with Fail called closed context context_within env \
    environment head_context list o result subject term ty type within";

const WIDTH: usize = 100;

/// A string literal. Coq's have no escape but the doubled quote.
pub fn string(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

pub fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", Vec::from_iter(items).join("; "))
}

/// Breaks long lines at their spaces, which no name has, and indents what follows the first.
pub fn wrap(text: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for line in text.lines() {
        let (mut current, mut columns) = (String::new(), 0);
        for word in line.trim_end().split(' ') {
            let width = word.chars().count() + 1;
            if columns > 0 && columns + width > WIDTH - 4 {
                lines.push(std::mem::replace(&mut current, "  ".to_owned()));
                columns = 0;
            }
            current += if columns > 0 { " " } else { "" };
            current += word;
            columns += width;
        }
        lines.push(current);
    }
    lines.join("\n  ") + "\n"
}

/// Gives each name an identifier of its own.
pub struct Identifiers(HashSet<String>);

impl Default for Identifiers {
    fn default() -> Self {
        Self(RESERVED.split_whitespace().map(str::to_owned).collect())
    }
}

impl Identifiers {
    /// The name itself if Coq takes it and it is not in use. Otherwise other characters become
    /// their code points, and primes are added.
    pub fn of(&mut self, name: &str) -> String {
        let is_greek = |it| matches!(it, 'Α'..='Ρ' | 'Σ'..='Ω' | 'α'..='κ' | 'μ'..='ω');
        let mut identifier = String::from_iter(name.chars().map(|it| match it {
            'a'..='z' | 'A'..='Z' | '0'..='9' | '_' | '\'' => it.to_string(),
            _ if is_greek(it) => it.to_string(),
            _ => format!("_{:X}", u32::from(it)),
        }));
        if identifier.starts_with(|it: char| it.is_ascii_digit() || it == '\'') {
            identifier.insert(0, '_');
        }
        while !self.0.insert(identifier.clone()) {
            identifier.push('\'');
        }
        identifier
    }
}
