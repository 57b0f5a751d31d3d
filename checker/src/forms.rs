//! Neutral terms and normal forms.

use solvcert_format::{Pattern, Term, TermId, Terms};

/// What holds of a term's syntax.
#[derive(Clone, Copy)]
pub(crate) struct Form {
    /// `k ::= x | k t | k[<p,q>/k]`
    pub(crate) neutral: bool,
    /// No rule applies anywhere in it. A normal term that is not neutral is `fail`, `L[\p.t]` or
    /// `L[<t,u>]`, and each of those makes a redex where it is applied or matched.
    pub(crate) normal: bool,
}

/// The form of each entry of a table.
pub(crate) fn forms(terms: &Terms) -> Vec<Form> {
    let mut forms: Vec<Form> = Vec::with_capacity(terms.nodes.len());
    for &term in &terms.nodes {
        let of = |term: TermId| forms[term.index()];
        let (neutral, normal) = match term {
            Term::Var(_) => (true, true),
            Term::Fail => (false, true),
            Term::Lam(_, t) => (false, of(t).normal && terms[t] != Term::Fail),
            Term::Pair(t, u) => (false, of(t).normal && of(u).normal),
            Term::App(t, u) => (of(t).neutral, of(t).neutral && of(t).normal && of(u).normal),
            Term::Match(t, p, u) => {
                let waits = matches!(terms[p], Pattern::Pair(..)) && of(u).neutral;
                let is_body = of(t).normal && terms[t] != Term::Fail;
                (waits && of(t).neutral, waits && is_body && of(u).normal)
            }
        };
        forms.push(Form { neutral, normal });
    }
    forms
}
