//! What the words of an outline mean.

use foldhash::HashSet;

use crate::view::outline::{Outline, Passage, Row};

/// Each word, the words of a text that call for it, and its meaning.
const WORDS: &[(&str, &str, &str)] = &[
    (
        "solvable",
        "solvable solves solution solvability",
        "Some head context takes the term to a pair.",
    ),
    ("head context", "context", "Closed terms for the free variables, and closed arguments."),
    ("witness", "witness witnesses", "One of the terms of the head context."),
    (
        "matching",
        "matching matched",
        "The term `t[p/u]`, which matches `u` against the pattern `p`. A pair pattern needs a pair; against a function it gives `fail`.",
    ),
    (
        "typing",
        "typing typings",
        "A derivation in system P (Bucciarelli, Kesner and Ronchi Della Rocca), in which a subterm has one type for each use of it. Every solvable term has one, and `fail` has none. A step of reduction keeps a typing, and never makes it larger.",
    ),
    (
        "type",
        "types ax abs",
        "`[σ,τ]` is a multiset of types, one for each use. With multisets `A` and `B`, `A→σ` is a function and `A×B` a pair; `o` is `[]×[]`.",
    ),
    (
        "ax, abs, app, pair, sub, many",
        "ax abs many",
        "The typing rules for a variable, a function, an application, a pair, a matching and a multiset. A premise about a pattern is left out.",
    ),
    (
        "strict position",
        "strict",
        "A place that every typing has to type: the body of a function or of a matching, the head of an application, or what a pair pattern matches. A step there makes a typing smaller.",
    ),
    (
        "canonical form",
        "canonical",
        "A term other than `fail` with no step left in a strict position. Exactly the terms that reduce to one have a typing.",
    ),
    (
        "head normal form",
        "normal",
        "A λ-term that has a variable at its head, under its λs and before its arguments. A term is normal if no rule applies anywhere in it.",
    ),
    (
        "β-step",
        "β",
        "`(λx.t) u` becomes `t` with `u` in place of `x`. In the calculus that is `dB` and then `subs`.",
    ),
    ("match", "match", "`t[⟨x,y⟩/⟨u, v⟩]` becomes `t` with `u` and `v` in place of `x` and `y`."),
    (
        "needs",
        "needs",
        "Keeps only a part in a strict position, whose typing is smaller. The variables bound around it may be any terms.",
    ),
    (
        "lemma",
        "lemma lemmas",
        "A claim that is proved once, and then used as one step wherever its term comes up.",
    ),
    (
        "claim, goal",
        "goal goals claim claims",
        "A statement about all terms of one form. They are proved together, by induction on the size of a typing, so one may cite another, or itself, once the typing has got smaller.",
    ),
    (
        "instance",
        "instance",
        "The term of a claim, with terms that it allows in place of its variables.",
    ),
    (
        "family",
        "family families",
        "A set of terms: all that its line of the grammar builds in a finite number of steps.",
    ),
    (
        "call",
        "call",
        "Replaces a part in a strict position by the value that it returns, of which only the family is known.",
    ),
    (
        "simulates",
        "simulates ≲",
        "`M ≲ N` says that `N` simulates `M`: every typing of `M` is one of `N`.",
    ),
    (
        "fact",
        "fact facts",
        "What would hold if the term were solvable: that some other term is solvable, or that two terms have the same typings, written as an equation.",
    ),
    (
        "split",
        "split",
        "If a pair pattern matches a term in a solvable fact, that term equals a pair of two new variables.",
    ),
    (
        "touch, differ",
        "touch differ",
        "Two terms that are alike but for some parts run in step until such a part comes to the head. These rules list the ways in which it can be used there.",
    ),
    (
        "raise",
        "raise raised",
        "Replaces a part by a term with at least its typings. A part with no typing may be raised to anything.",
    ),
    (
        "specification",
        "specification specifications",
        "A set of terms, closed under expansion. `any` has every term. `A -> B` has those that take each member of `A` into `B`, and `forall X. A` those that are in `A` whichever set `X` is. `A & B` is an intersection, and `A | B` a union.",
    ),
    ("rewrite", "rewrite", "Replaces one side of an equation by the other."),
    (
        "enter",
        "enter",
        "Keeps only a part in a strict position, whose typing is smaller. The variables bound around it may be any terms.",
    ),
    ("eta, η", "eta η", "`λy.t y` becomes `t`, if `y` is not free in `t`. That loses no typing."),
    ("dB", "db", "`(λp.t) u` becomes `t[p/u]`, even with matchings around the function."),
    ("subs", "subs", "`t[x/u]` becomes `t` with `u` in place of `x`."),
    ("match_s", "match_s", "`t[⟨p,q⟩/⟨u, v⟩]` becomes `t[p/u][q/v]`."),
    ("match_f", "match_f", "A pair pattern against a function gives `fail`."),
    ("app_f", "app_f", "A pair that is applied gives `fail`."),
    (
        "rem_f, lem_f, la_f, abs_f",
        "rem_f lem_f la_f abs_f",
        "`fail` in a strict position spreads to the term around it.",
    ),
];

/// The meaning of each word that an outline uses, or that such a meaning does.
pub(super) fn of(outline: &Outline) -> Passage {
    let mut used = HashSet::default();
    let mut note = |text: &str| note(&mut used, text);
    outline.argument.iter().chain([&outline.summary]).for_each(|text| note(text));
    for passage in &outline.preface {
        passage.paragraphs.iter().for_each(|text| note(text));
        passage.items.iter().flat_map(|(lead, text)| [lead, text]).for_each(|text| note(text));
    }
    for section in &outline.sections {
        [&section.title, &section.opening, &section.closing]
            .into_iter()
            .chain(&section.items)
            .for_each(|it| note(it));
        for row in &section.rows {
            if let Row::Step { rule, .. } = row {
                note(rule);
            }
        }
    }
    let mut kept = vec![false; WORDS.len()];
    while let Some(next) =
        (0..WORDS.len()).find(|&it| !kept[it] && WORDS[it].1.split(' ').any(|it| used.contains(it)))
    {
        kept[next] = true;
        self::note(&mut used, WORDS[next].2);
    }
    let mut passage = Passage::new("Words");
    for ((word, _, meaning), _) in WORDS.iter().zip(kept).filter(|(_, is_kept)| *is_kept) {
        passage.item(word, (*meaning).to_owned());
    }
    passage
}

/// Adds the words of a sentence that stand outside its formulas.
fn note(used: &mut HashSet<String>, sentence: &str) {
    let words = sentence
        .split('`')
        .step_by(2)
        .flat_map(|it| it.split(|it: char| !it.is_alphabetic() && !"_≲".contains(it)));
    used.extend(words.map(str::to_lowercase));
}
