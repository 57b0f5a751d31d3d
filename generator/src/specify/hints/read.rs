//! Cuts a file of hints into definitions and lemmas.

use std::fmt::Display;
use std::ops::Range;

use indexmap::IndexMap;
use solvcert_format::{Name, Subject};

use super::syntax::{self, BadHint, Fault, is_capitalised, word};
use crate::specify::spec::{Spec, Specs};

/// Every name is tried on every subterm, so more than this could be of no use.
const MOST_HINTS: usize = 1000;

pub(super) struct File {
    pub(super) specs: Specs,
    /// Each with its line, in the order of the definitions in `specs`.
    pub(super) names: Vec<(Name, usize)>,
    pub(super) lemmas: Vec<(Subject, Spec, usize)>,
}

/// A line with the indented lines after it, without their comments.
struct Statement {
    line: usize,
    text: String,
}

impl Statement {
    /// The error for a fault in a text that ends where the statement does.
    fn error(&self, (rest, cause): Fault) -> BadHint {
        let before = &self.text[..self.text.len() - rest.len()];
        let column = before.chars().rev().take_while(|&it| it != '\n').count() + 1;
        BadHint { line: self.line + before.matches('\n').count(), column, cause }
    }

    /// The name and the body, if it is a definition.
    fn definition(&self) -> Result<Option<(Name, &str)>, Fault<'_>> {
        let Some(rest) = self.text.trim_start().strip_prefix("spec") else { return Ok(None) };
        let (place, name) = (rest.trim_start(), word(rest.trim_start()));
        if !rest.starts_with(char::is_whitespace) || (rest.contains(':') && !rest.contains('=')) {
            return Ok(None);
        } else if !is_capitalised(name) {
            return Err((place, "expected a capitalised name after `spec`".to_owned()));
        }
        let after = place[name.len()..].trim_start();
        let body = after.strip_prefix('=').or(after.strip_prefix(":="));
        let body = body.ok_or((after, "expected `=` after the name".to_owned()))?;
        Ok(Some((Name::new(name).map_err(|bad| (place, bad.to_string()))?, body)))
    }
}

pub(super) fn file<E: Display>(
    text: &str,
    mut read_term: impl FnMut(&str) -> Result<Subject, E>,
) -> Result<File, BadHint> {
    let statements = statements(text);
    if let Some(it) = statements.get(MOST_HINTS) {
        return Err(it.error((&it.text, format!("a file may hold {MOST_HINTS} hints at most"))));
    }
    let (mut names, mut bodies) = (IndexMap::new(), Vec::new());
    for it in &statements {
        let definition = it.definition().map_err(|fault| it.error(fault))?;
        if let Some((name, _)) = &definition
            && let Some(first) = names.insert(name.clone(), it.line)
        {
            return Err(it.error((&it.text, format!("{name} is defined on line {first} already"))));
        }
        bodies.push(definition.map(|(_, body)| body));
    }
    let defined = |name: &str| Some(names.get_index_of(&Name::new(name).ok()?)? as u32);
    let (mut specs, mut lemmas) = (Specs::default(), Vec::new());
    for (it, body) in statements.iter().zip(bodies) {
        let mut spec =
            |text| syntax::spec(text, &mut specs, &defined).map_err(|fault| it.error(fault));
        if let Some(body) = body {
            let body = spec(body)?;
            specs.definitions.push(body);
            continue;
        }
        let error = |cause: String| it.error((it.text.trim_start(), cause));
        let neither =
            || error("expected `spec Name = …`, or a lemma `term : specification`".to_owned());
        let (term, stated) = it.text.rsplit_once(':').ok_or_else(neither)?;
        if stated.starts_with('=') {
            return Err(neither());
        }
        let term =
            read_term(term.trim()).map_err(|cause| error(format!("in the term: {cause}")))?;
        if let Some(name) = term.free.first() {
            return Err(error(format!(
                "{name} is not defined, and the term of a lemma must be closed"
            )));
        }
        lemmas.push((term, spec(stated)?, it.line));
    }
    Ok(File { specs, names: names.into_iter().collect(), lemmas })
}

fn statements(text: &str) -> Vec<Statement> {
    let lines = text.trim_start_matches('\u{feff}').lines();
    let lines: Vec<_> =
        lines.map(|line| line.split("--").next().unwrap_or(line).trim_end()).collect();
    let indent = |line: &str| line.len() - line.trim_start().len();
    let mut spans: Vec<Range<usize>> = Vec::new();
    for (number, line) in lines.iter().enumerate().filter(|(_, line)| !line.is_empty()) {
        let is_definition = word(line.trim_start()) == "spec";
        match spans.last_mut() {
            Some(last) if indent(line) > indent(lines[last.start]) && !is_definition => {
                last.end = number + 1
            }
            _ => spans.push(number..number + 1),
        }
    }
    let statement =
        |span: Range<usize>| Statement { line: span.start + 1, text: lines[span].join("\n") };
    spans.into_iter().map(statement).collect()
}
