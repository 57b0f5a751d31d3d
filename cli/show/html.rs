//! A certificate as one page that needs no network. Without scripts it shows every step.

use std::ops::Range;

use solvcert_generator::view::{Part, Passage, Row, Section};

use super::graph;
use super::markup::{anchor, escape};
use super::page::{Link, Page, is_derivation, lead, links, not_shown, sentence, split};
use super::tree::Forest;
use crate::report::Outcome;

/// A derivation with more rows than this starts with its higher levels folded.
const OPEN_ROWS: usize = 40;
const OPEN_LEVELS: usize = 4;
/// Sections are nested no deeper than this.
const LEVELS: usize = 24;
/// The characters of the term that go in the page's title.
const TITLE: usize = 60;

struct Writer<'p> {
    page: &'p Page,
    named: usize,
    /// The levels of the sections that are open.
    open: Vec<usize>,
    out: String,
}

pub fn render(page: &Page) -> String {
    let mut writer = Writer { page, named: 0, open: Vec::new(), out: String::new() };
    writer.header();
    writer.line("<main>");
    page.preface.iter().for_each(|passage| writer.passage(passage));
    let first_goal = page.sections.iter().position(|it| matches!(it.part, Part::Goal(_)));
    for (place, section) in page.sections.iter().enumerate() {
        if Some(place) == first_goal && section.level == 0 {
            writer.close(0);
            writer.line(graph::figure(page));
        }
        writer.section(section);
    }
    writer.close(0);
    writer.passage(&page.glossary);
    let term: String =
        if page.term.is_empty() { page.claim.replace('`', "") } else { page.term.clone() }
            .chars()
            .take(TITLE)
            .collect();
    format!(
        r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>{}: {}</title>
<style>
{}</style>
</head>
<body>
{}</main>
<script>
{}</script>
</body>
</html>
"#,
        page.verdict.name(),
        escape(&term),
        include_str!("page.css"),
        writer.out,
        include_str!("page.js"),
    )
}

fn code(formula: &str) -> String {
    format!("<code>{}</code>", escape(formula))
}

fn marked(formula: &str, mark: &Option<Range<usize>>) -> String {
    mark.as_ref().map_or(code(formula), |mark| {
        let [before, part, after] = split(formula, mark).map(escape);
        format!("<code>{before}<mark>{part}</mark>{after}</code>")
    })
}

fn item(number: &str, rule: &str, rest: &str) -> String {
    let rule = escape(rule);
    format!(
        r#"<li><span class="number">{number}</span> <span class="rule">{rule}</span> <span>{rest}</span></li>"#
    )
}

fn gap(steps: usize) -> String {
    item("⋮", "", &format!(r#"<span class="gap">{}</span>"#, not_shown(steps)))
}

fn prose(text: &str) -> String {
    sentence(text, escape, code)
}

/// A judgement with its term set off from its environment and its type.
fn judgement(formula: &str, term: Option<Range<usize>>) -> String {
    term.map_or(code(formula), |term| {
        let [environment, term, ty] = split(formula, &term).map(escape);
        format!(r#"<code><span class="types">{environment}</span>{term}<span class="types">{ty}</span></code>"#)
    })
}

impl Writer<'_> {
    fn line(&mut self, text: impl AsRef<str>) {
        self.out.extend([text.as_ref(), "\n"]);
    }

    fn paragraph(&mut self, text: &str) {
        if !text.is_empty() {
            self.line(format!("<p>{}</p>", prose(text)));
        }
    }

    /// The kernel's message, for the place that it is about.
    fn failure(&self) -> String {
        let message = code(&self.page.reason);
        format!(r#"<span class="failure" id="failure"><b>✗ Rejected here:</b> {message}</span>"#)
    }

    fn header(&mut self) {
        let (page, verdict) = (self.page, self.page.verdict.name());
        let mut reason = if page.verdict == Outcome::Rejected {
            code(&page.reason)
        } else {
            prose(&page.reason)
        };
        if page.sections.iter().any(|section| page.fails_in(section)) {
            reason += r##" <a href="#failure">Go to the place</a>"##;
        }
        let class = verdict.replace(' ', "-");
        self.line(format!(r#"<header class="{class}"><h1>{verdict}</h1><p>{reason}</p><dl>"#));
        for (label, text) in &page.fields {
            self.line(format!(r#"<dt>{label}</dt><dd class="{label}">{}</dd>"#, prose(text)));
        }
        self.line(format!(r#"<dt>id</dt><dd class="id">{}</dd>"#, code(&page.id)));
        for note in &page.notes {
            self.line(format!("<dt>note</dt><dd>{}</dd>", escape(note)));
        }
        self.line("</dl></header>");
    }

    fn passage(&mut self, Passage { title, paragraphs, items, .. }: &Passage) {
        self.line(format!(
            r#"<section id="{}" class="passage"><h2>{title}</h2>"#,
            title.to_lowercase()
        ));
        paragraphs.iter().for_each(|text| self.paragraph(text));
        self.line("<ul>");
        for (lead, text) in items {
            let lead =
                if lead.is_empty() { String::new() } else { format!("<b>{}:</b> ", escape(lead)) };
            self.line(format!("<li>{lead}{}</li>", prose(text)));
        }
        self.line("</ul></section>");
    }

    /// Closes the sections of some level, and those inside them.
    fn close(&mut self, level: usize) {
        while self.open.pop_if(|it| *it >= level).is_some() {
            self.line("</section>");
        }
    }

    /// Opens a section, and leaves it open for those that stand in it or go on from it.
    fn section(&mut self, section: &Section) {
        let (id, title, level) =
            (anchor(section.part), prose(&lead(section)), section.level.min(LEVELS));
        let goes_on = title.is_empty() && matches!(section.part, Part::Reason(..));
        self.close(level + usize::from(goes_on));
        if !goes_on {
            let class = if matches!(section.part, Part::Case(_) | Part::Reason(..)) {
                " class=\"case\""
            } else {
                ""
            };
            self.line(format!(r#"<section id="{id}"{class}>"#));
            self.open.push(level);
        }
        let heading = if level == 0 { "h2" } else { "h3" };
        if title.is_empty() {
            self.paragraph(&section.opening);
        } else if section.is_stated {
            let opening = prose(&section.opening);
            self.line(format!(
                r#"<div class="stated"><{heading}>{title}</{heading}> {opening}</div>"#
            ));
        } else {
            let formula = section.formula.as_deref().map(|it| format!("<span>{}</span>", code(it)));
            self.line(format!("<{heading}>{title} {}</{heading}>", formula.unwrap_or_default()));
            self.paragraph(&section.opening);
        }
        if is_derivation(section) {
            let forest = Forest::shallow(&section.rows, &mut self.named);
            self.line(r#"<div class="derivation">"#);
            for &root in &forest.pieces {
                if let Some(name) = forest.names[root] {
                    self.line(format!(r#"<h3 id="pi-{name}">Π{name}</h3>"#));
                }
                self.tree(section, &forest, root, 0);
            }
            self.line("</div>");
        } else if !section.rows.is_empty() || section.result.is_some() {
            self.steps(section);
        }
        self.paragraph(&section.closing);
        if !section.items.is_empty() {
            let items = section.items.iter().map(|it| format!("<li>{}</li>", prose(it)));
            self.line(format!(r#"<ul class="cases">{}</ul>"#, String::from_iter(items)));
        }
        if self.page.fails_after(section) {
            self.line(self.failure());
        }
    }

    fn tree(&mut self, section: &Section, forest: &Forest, index: usize, level: usize) {
        let row = &section.rows[index];
        let mut text = match row {
            Row::Step { step, rule, formula, .. } => {
                format!(
                    r#"<span class="rule">{rule}</span> {}"#,
                    judgement(formula, section.judged(*step))
                )
            }
            Row::Gap { steps, .. } => {
                format!(r#"<span class="gap">⋮ {}</span>"#, not_shown(*steps))
            }
        };
        if self.page.fails_at(section, row) {
            text += &self.failure();
        }
        if forest.premises[index].is_empty() {
            return self.line(format!(r#"<div class="leaf">{text}</div>"#));
        }
        let is_open =
            level < OPEN_LEVELS || section.rows.len() <= OPEN_ROWS || self.page.fails_in(section);
        self.line(format!(
            "<details{}><summary>{text}</summary>",
            if is_open { " open" } else { "" }
        ));
        for &premise in &forest.premises[index] {
            match forest.names[premise] {
                Some(name) => {
                    self.line(format!(
                        r##"<div class="leaf"><a href="#pi-{name}">Π{name}, below</a></div>"##
                    ));
                }
                None => self.tree(section, forest, premise, level + 1),
            }
        }
        self.line("</details>");
    }

    fn steps(&mut self, section: &Section) {
        self.line(r#"<ol class="steps">"#);
        if self.page.folds {
            for link in links(section) {
                self.line(match link {
                    Link::Gap(steps) => gap(steps),
                    Link::Term { rule, formula, mark, .. } => {
                        item("", rule, &marked(formula, &mark))
                    }
                });
            }
            return self.line("</ol>");
        }
        for row in &section.rows {
            self.line(match row {
                Row::Gap { steps, .. } => gap(*steps),
                Row::Step { step, rule, formula, mark, .. } => {
                    let failure = if self.page.fails_at(section, row) {
                        self.failure()
                    } else {
                        String::new()
                    };
                    item(&(step + 1).to_string(), rule, &(marked(formula, mark) + &failure))
                }
            });
        }
        if let Some(result) = &section.result {
            self.line(item("", "result", &code(result)));
        }
        self.line("</ol>");
    }
}
