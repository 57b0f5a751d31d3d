//! Prints λ-terms in de Bruijn notation and in binary lambda calculus.

use super::nameless::outer_name;
use super::print_layout::Place;
use super::{Printed, Printer, Syntax, Unwritable};
use crate::{Name, Pattern, Subject, Term, TermId};

enum Task {
    Text(&'static str),
    /// With the number of λs around it.
    Term(TermId, Place, usize),
}

impl Printer {
    pub(super) fn nameless(
        &self,
        subject: &Subject,
        syntax: Syntax,
    ) -> Result<Printed, Unwritable> {
        let Subject { terms, root, free } = subject;
        let binary = syntax == Syntax::Blc;
        let mut text = String::new();
        let mut tasks = vec![Task::Term(*root, Place::Alone, 0)];
        while let Some(task) = tasks.pop() {
            if text.len() >= self.limit {
                return Ok(Printed { text: text + "…", cut: true, mark: None });
            }
            let (term, place, depth) = match task {
                Task::Term(term, place, depth) => (term, place, depth),
                Task::Text(piece) => {
                    text.push_str(piece);
                    continue;
                }
            };
            if !binary && place.brackets(terms[term]) {
                text.push('(');
                tasks.push(Task::Text(")"));
            }
            match terms[term] {
                Term::Lam(pattern, body) if matches!(terms[pattern], Pattern::Var(_)) => {
                    text.push_str(if binary { "00" } else { self.sign("\\", "λ") });
                    tasks.push(Task::Term(body, Place::Alone, depth + 1));
                }
                Term::App(function, argument) => {
                    text.push_str(if binary { "01" } else { "" });
                    tasks.extend([
                        Task::Term(argument, Place::Argument, depth),
                        Task::Text(if binary { "" } else { " " }),
                        Task::Term(function, Place::Head, depth),
                    ]);
                }
                Term::Var(index) => {
                    let number = number(index as usize, depth, free, syntax)?;
                    if binary {
                        text.extend(std::iter::repeat_n('1', number.min(self.limit)));
                        tasks.push(Task::Text("0"));
                    } else {
                        text.push_str(&number.to_string());
                    }
                }
                _ => return Err(Unwritable::NotPure(syntax)),
            }
        }
        Ok(Printed { text, cut: false, mark: None })
    }
}

/// The number to write for an index. A free variable has one only if reading gives its name back.
fn number(index: usize, depth: usize, free: &[Name], syntax: Syntax) -> Result<usize, Unwritable> {
    let Some(place) = index.checked_sub(depth) else { return Ok(index + syntax.first_index()) };
    let name = free.get(place).ok_or(Unwritable::Unnamed)?;
    let ordinal = name.as_str().strip_prefix('v').and_then(|digits| digits.parse::<u32>().ok());
    ordinal
        .and_then(|ordinal| (ordinal as usize).checked_sub(1))
        .filter(|&distance| outer_name(distance) == *name)
        .map(|distance| depth + distance + syntax.first_index())
        .filter(|&number| number < 10 || syntax == Syntax::Blc)
        .ok_or_else(|| Unwritable::Free(syntax, name.clone()))
}
