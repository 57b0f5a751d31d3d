//! Local definitions that see each other, written as a `let`, which sees only earlier ones.

use std::collections::HashSet;
use std::ops::Range;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

use super::edits::{Edits, Piece};
use super::outline::{Block, Local, Outline};
use super::source::Fault;

/// So many uses of a name are looked at, so that nested definitions cost linear time.
const REACH: usize = 100;

/// The definitions of a block that are made together: all of a `where`, or those that `and` joins.
fn groups(block: &Block) -> impl Iterator<Item = &[Local]> {
    block.locals.chunk_by(|_, next| next.is_joined || block.term.is_some())
}

fn extent(locals: &[Local]) -> Range<usize> {
    locals[0].places.start..locals[locals.len() - 1].places.end
}

fn name(local: &Local) -> Piece {
    (local.places.start..local.places.start + 1).into()
}

fn body(local: &Local) -> Piece {
    (local.places.start + 2..local.places.end).into()
}

fn spelling<'t>(outline: &Outline<'t>, local: &Local) -> &'t str {
    outline.tokens[local.places.start].text
}

/// Writes each `where` and each `and` in the notation.
pub fn as_written(outline: &Outline) -> Result<Edits, Fault> {
    let mut edits = Edits::default();
    for block in outline.blocks.iter().filter(|it| !it.locals.is_empty()) {
        for group in groups(block).filter(|it| it.len() > 1) {
            edits.replace(extent(group), together(outline, group)?);
        }
        if let Some(term) = block.term.clone() {
            let locals = extent(&block.locals);
            edits.replace(
                term.start..locals.end,
                ["let".into(), locals.into(), "in".into(), term.into()],
            );
        }
    }
    Ok(edits)
}

/// Lets each `let` see its later definitions. Returns the places of those that it needs.
pub fn with_later(outline: &Outline, edits: &mut Edits) -> Vec<usize> {
    let mut places = Vec::new();
    for block in outline.blocks.iter().filter(|it| it.locals.len() > 1) {
        let (start, found, mut seen) = (block.locals[0].places.start, places.len(), HashSet::new());
        for group in groups(block) {
            for local in group.iter().filter(|it| seen.insert(spelling(outline, it))) {
                let earlier = outline.uses(spelling(outline, local), start..group[0].places.start);
                let is_needed =
                    earlier.iter().take(REACH).any(|&it| outline.binding(it as usize).is_none());
                places.extend(is_needed.then_some(local.places.start));
            }
        }
        if places.len() > found {
            // If a name is defined twice, this is no term, and the other reading is unknown.
            edits.replace(
                extent(&block.locals),
                together(outline, &block.locals).unwrap_or_default(),
            );
        }
    }
    places
}

/// Lets a `let` without `rec` use the earlier meaning of a name that it defines again. Returns the
/// places of such names.
pub fn without_recursion(
    outline: &Outline,
    is_defined: &dyn Fn(&str) -> bool,
    edits: &mut Edits,
) -> Vec<usize> {
    let mut places = Vec::new();
    for group in outline.blocks.iter().filter(|it| it.term.is_none()).flat_map(groups) {
        let rebinds = |local: &&Local| {
            let (word, at) = (spelling(outline, local), local.places.start);
            let is_its = |it: &u32| outline.binding(*it as usize).is_none_or(|it| it <= at);
            !local.is_rec
                && (local.hides || is_defined(word))
                && outline.uses(word, extent(group)).iter().take(REACH).any(is_its)
        };
        let Some(first) = group.iter().find(rebinds) else { continue };
        places.push(first.places.start);
        // `n = t` becomes `new = t; n = new`.
        let new = |at: usize| Piece::Text(format!("new'{at}'"));
        let each = || group.iter().enumerate();
        let values = each().flat_map(|(at, local)| [new(at), "=".into(), body(local), ";".into()]);
        let names = each().flat_map(|(at, local)| [name(local), "=".into(), new(at), ";".into()]);
        let mut pieces = Vec::from_iter(values.chain(names));
        pieces.pop();
        edits.replace(extent(group), pieces);
    }
    places
}

/// The definitions, each after those that it uses. Several that use each other are one fixed point
/// of a tree of Church pairs.
fn together(outline: &Outline, locals: &[Local]) -> Result<Vec<Piece>, Fault> {
    let (mut uses, mut seen) = (DiGraph::<(), ()>::new(), HashSet::new());
    locals.iter().for_each(|_| _ = uses.add_node(()));
    for (used, local) in locals.iter().enumerate() {
        let (word, mut within) = (spelling(outline, local), extent(locals));
        if !seen.insert(word) {
            let offset = outline.tokens[local.places.start].start();
            return Err(Fault::new(offset, format!("`{word}` is defined twice")));
        }
        while let Some(&at) = outline.uses(word, within.clone()).first() {
            let user = locals.partition_point(|it| it.places.start <= at as usize) - 1;
            uses.add_edge(NodeIndex::new(user), NodeIndex::new(used), ());
            within.start = locals[user].places.end.max(at as usize + 1);
        }
    }
    let mut pieces = Vec::new();
    for mut component in kosaraju_scc(&uses) {
        component.sort();
        let members = Vec::from_iter(component.iter().map(|it| &locals[it.index()]));
        if let [only] = members[..] {
            pieces.extend([only.places.clone().into(), ";".into()]);
            continue;
        }
        let mut parts = Vec::new();
        select(&members, "all'0'", &mut parts);
        pieces.push("all'0' = (let".into());
        pieces.extend(parts.iter().cloned().chain(["in".into()]));
        tree(&members, &mut pieces);
        pieces.extend([");".into()].into_iter().chain(parts));
    }
    pieces.pop();
    Ok(pieces)
}

/// The bodies as a balanced tree of Church pairs. Its depth is the logarithm of their number.
fn tree(members: &[&Local], pieces: &mut Vec<Piece>) {
    if let [only] = members {
        return pieces.extend(["(".into(), body(only), ")".into()]);
    }
    let (left, right) = members.split_at(members.len() / 2);
    pieces.push("(λs'0'.s'0'".into());
    [left, right].into_iter().for_each(|half| tree(half, pieces));
    pieces.push(")".into());
}

/// Defines each name as its part of such a tree.
fn select(members: &[&Local], whole: &str, pieces: &mut Vec<Piece>) {
    if let [only] = members {
        return pieces.extend([name(only), Piece::Text(format!("= {whole}")), ";".into()]);
    }
    let (left, right) = members.split_at(members.len() / 2);
    select(left, &format!("{whole} (λl r.l)"), pieces);
    select(right, &format!("{whole} (λl r.r)"), pieces);
}
