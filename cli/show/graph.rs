//! The goals of a refutation as an SVG graph.
//!
//! The nodes stand in one column, so that any graph can be drawn with no edge through a node.
//! An edge that skips ahead runs down the left, and one that goes back runs up the right.

use solvcert_generator::view::{Part, Row, Section};
use unicode_width::UnicodeWidthChar;

use super::markup::{anchor, escape};
use super::page::Page;
use crate::report::count;

const MOST_NODES: usize = 24;
/// The columns of a node's formula.
const COLUMNS: usize = 52;
const WIDTH: usize = 460;
const HEIGHT: usize = 50;
const PITCH: usize = 80;
/// The room on each side for edges.
const MARGIN: usize = 130;

struct Graph<'p> {
    nodes: Vec<&'p Section>,
    /// The nodes that each cites. The one past the last is `fail`.
    edges: Vec<Vec<usize>>,
}

/// A figure, or nothing if the page has too few goals to need one.
pub fn figure(page: &Page) -> String {
    let is_node = |it: &&Section| matches!(it.part, Part::Goal(_) | Part::Close) && it.level == 0;
    let all = page.sections.iter().filter(is_node);
    let graph = Graph::new(all.clone().take(MOST_NODES).collect());
    if graph.nodes.len() < 2 || page.folds && graph.nodes.len() < 3 {
        return String::new();
    }
    let (mut body, mut has_cycle, last) = (String::new(), false, graph.nodes.len());
    for (from, targets) in graph.edges.iter().enumerate() {
        for &to in targets {
            let on_cycle = graph.reaches(to, from);
            has_cycle |= on_cycle;
            let class = if on_cycle { "cycle" } else { "plain" };
            let path = path(from, to);
            body +=
                &format!(r#"<path class="edge {class}" marker-end="url(#{class})" d="{path}"/>"#);
        }
    }
    for (index, section) in graph.nodes.iter().enumerate() {
        let on_cycle = graph.edges[index].iter().any(|&to| graph.reaches(to, index));
        let class = match (page.fails_in(section), on_cycle) {
            (true, _) => "failing",
            (false, true) => "cycle",
            (false, false) => "plain",
        };
        let shape = node(index, class, &heading(section), &subject(page, section));
        body += &format!("\n<a href=\"#{}\">{shape}</a>", anchor(section.part));
    }
    let has_fail = graph.edges.iter().flatten().any(|&to| to == last);
    if has_fail {
        body += &node(last, "plain", "No rule types", "fail");
    }
    let noun = if page.folds { "claim" } else { "goal" };
    let mut caption = format!("An arrow goes from a {noun} to one that it cites.");
    if has_cycle {
        caption += " Thick arrows lie on a cycle, and each time round a typing would get smaller.";
    }
    if let more @ 1.. = all.count() - last {
        caption += &format!(" Not drawn: {}.", count(more, &format!("more {noun}")));
    }
    let markers = ["plain", "cycle"].map(|class| {
        format!(
            r#"<marker id="{class}" class="{class}" viewBox="0 0 10 10" refX="8" refY="5" markerWidth="11" markerHeight="11" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 0L10 5L0 10z"/></marker>"#
        )
    });
    let (width, height) = (WIDTH + 2 * MARGIN, top(last + usize::from(has_fail) - 1) + HEIGHT + 12);
    format!(
        r#"<section id="graph"><h2>Which {noun} cites which</h2><figure><svg viewBox="0 0 {width} {height}" width="{width}" role="group" aria-label="The {noun}s, and which cites which"><defs>{}</defs>{body}</svg><figcaption>{caption}</figcaption></figure></section>"#,
        markers.concat()
    )
}

impl<'p> Graph<'p> {
    fn new(nodes: Vec<&'p Section>) -> Self {
        let targets = |section: &&Section| {
            let is_cited = |node: &Section| matches!(node.part, Part::Goal(goal) if section.cites.contains(&goal));
            (0..nodes.len())
                .filter(|&to| is_cited(nodes[to]))
                .chain(section.fails.then_some(nodes.len()))
                .collect()
        };
        Self { edges: nodes.iter().map(targets).collect(), nodes }
    }

    fn reaches(&self, from: usize, goal: usize) -> bool {
        let (mut seen, mut pending) = ([false; MOST_NODES + 1], vec![from]);
        while let Some(node) = pending.pop() {
            if !std::mem::replace(&mut seen[node], true) {
                pending.extend(self.edges.get(node).into_iter().flatten());
            }
        }
        seen[goal]
    }
}

fn heading(section: &Section) -> String {
    let steps =
        section.rows.iter().map(|row| if let Row::Gap { steps, .. } = row { *steps } else { 1 });
    match (section.part, steps.sum()) {
        (Part::Close, _) => "To refute".to_owned(),
        (_, 0) if section.cites.len() > 1 => format!("{} · by cases", section.title),
        (_, 0) => section.title.clone(),
        (_, steps) => format!("{} · {}", section.title, count(steps, "step")),
    }
}

/// The term of a node. The closing one is about the last fact, or else the term itself.
fn subject(page: &Page, section: &Section) -> String {
    let last_fact = || page.sections.iter().rfind(|it| matches!(it.part, Part::Fact(_)));
    match (&section.formula, last_fact()) {
        (Some(formula), _) => formula.clone(),
        (None, Some(_)) => "the last fact".to_owned(),
        (None, None) => page.term.clone(),
    }
}

fn top(index: usize) -> usize {
    12 + index * PITCH
}

fn node(index: usize, class: &str, heading: &str, formula: &str) -> String {
    let mut columns = 0;
    let mut short: String = formula
        .chars()
        .take_while(|it| {
            columns += it.width().unwrap_or(0);
            columns <= COLUMNS
        })
        .collect();
    if short.len() < formula.len() {
        short.push('…');
    }
    let (y, middle) = (top(index), MARGIN + WIDTH / 2);
    format!(
        r#"<g class="node {class}"><rect x="{MARGIN}" y="{y}" width="{WIDTH}" height="{HEIGHT}" rx="8"/><text class="name" x="{middle}" y="{}">{}</text><text class="term" x="{middle}" y="{}">{}</text></g>"#,
        y + 18,
        escape(heading),
        y + 38,
        escape(&short)
    )
}

fn path(from: usize, to: usize) -> String {
    if to == from + 1 {
        return format!("M{} {}V{}", MARGIN + WIDTH / 2, top(from) + HEIGHT, top(to) - 2);
    }
    let bulge = (56 + 20 * from.abs_diff(to)).min(MARGIN * 5 / 4);
    let (start, end) = (top(from) + HEIGHT * 3 / 4, top(to) + HEIGHT / 4);
    if to > from {
        let outside = MARGIN.cast_signed() - bulge.cast_signed();
        format!("M{MARGIN} {start}C{outside} {start} {outside} {end} {} {end}", MARGIN - 2)
    } else {
        let (side, outside) = (MARGIN + WIDTH, MARGIN + WIDTH + bulge);
        let (below, above) = if to == from { (start + 16, end - 16) } else { (start, end) };
        format!("M{side} {start}C{outside} {below} {outside} {above} {} {end}", side + 2)
    }
}
