//! A certificate as text, for a terminal or a file.

use std::fmt::Display;
use std::ops::Range;

use anstyle::{AnsiColor, Style};
use solvcert_generator::view::{Part, Passage, Row, Section};

use super::page::{Link, Page, is_derivation, lead, links, longest_rule, not_shown, split};
use super::tree::Forest;
use crate::report::Outcome;

const BOLD: Style = Style::new().bold();
const FAINT: Style = Style::new().dimmed();
const RULE: Style = AnsiColor::Cyan.on_default();
const REDEX: Style = AnsiColor::Magenta.on_default().bold();
const ACCEPTED: Style = AnsiColor::Green.on_default().bold();
const REJECTED: Style = AnsiColor::Red.on_default().bold();

/// Sentences are broken into lines of about this many characters.
const LINE: usize = 100;
/// Parts that stand in more others than this are indented no further.
const LEVELS: usize = 16;

struct Writer<'p> {
    /// The page that says where the kernel stopped, if the sections come from a certificate.
    page: Option<&'p Page>,
    has_colour: bool,
    named: usize,
    out: String,
}

pub fn render(page: &Page, has_colour: bool) -> String {
    let mut writer = Writer { page: Some(page), has_colour, named: 0, out: String::new() };
    let style = if page.verdict == Outcome::Rejected { REJECTED } else { ACCEPTED };
    writer.line(format!("{}: {}", writer.paint(style, page.verdict.name()), bare(&page.reason)));
    let notes = page.notes.iter().map(|note| ("note", note));
    let fields = page.fields.iter().map(|(label, text)| (*label, text));
    for (label, text) in fields.chain([("id", &page.id)]).chain(notes) {
        writer.line(format!("  {label:<7}{}", bare(text)));
    }
    page.preface.iter().for_each(|passage| writer.passage(passage));
    page.sections.iter().for_each(|section| writer.section(section));
    writer.passage(&page.glossary);
    writer.out
}

/// Sections that the kernel has accepted, without a heading.
pub fn sections(sections: &[Section]) -> String {
    let mut writer = Writer { page: None, has_colour: false, named: 0, out: String::new() };
    sections.iter().for_each(|section| writer.section(section));
    writer.out
}

fn bare(sentence: &str) -> String {
    sentence.replace('`', "")
}

/// A sentence in lines, broken only outside its formulas.
fn wrapped(sentence: &str, indent: &str) -> String {
    let mut is_formula = false;
    let words = sentence.split(|it| {
        is_formula ^= it == '`';
        it == ' ' && !is_formula
    });
    let (mut text, mut column) = (String::new(), 0);
    for word in words.map(bare) {
        let width = word.chars().count();
        if column > 0 && indent.len() + column + width >= LINE {
            (text, column) = (text + "\n" + indent, 0);
        } else if column > 0 {
            text.push(' ');
        }
        (text, column) = (text + &word, column + width + 1);
    }
    text
}

impl Writer<'_> {
    fn paint(&self, style: Style, text: impl Display) -> String {
        if self.has_colour { format!("{style}{text}{style:#}") } else { text.to_string() }
    }

    fn line(&mut self, text: impl Display) {
        self.out += &format!("{text}\n");
    }

    fn remark(&mut self, sentence: &str, indent: &str) {
        if !sentence.is_empty() {
            self.line(format!("{indent}{}", wrapped(sentence, indent)));
        }
    }

    fn marked(&self, formula: &str, mark: &Option<Range<usize>>) -> String {
        mark.as_ref().map_or(formula.to_owned(), |mark| {
            let [before, part, after] = split(formula, mark);
            format!("{before}{}{after}", self.paint(REDEX, format!("«{part}»")))
        })
    }

    fn failure(&mut self, indent: &str) {
        let reason = self.page.map_or("", |page| &page.reason);
        let message = self.paint(REJECTED, format!("✗ rejected here: {reason}"));
        self.line(format!("{indent}{message}"));
    }

    fn passage(&mut self, Passage { title, paragraphs, items, .. }: &Passage) {
        self.line(format!("\n{}", self.paint(BOLD, title)));
        for (number, text) in paragraphs.iter().enumerate() {
            let gap = if number + 1 < paragraphs.len() + items.len() { "\n" } else { "" };
            self.line(format!("  {}{gap}", wrapped(text, "  ")));
        }
        for (lead, text) in items {
            let text = if lead.is_empty() { text.clone() } else { format!("{lead}: {text}") };
            self.line(format!("  {}", wrapped(&text, "      ")));
        }
    }

    fn section(&mut self, section: &Section) {
        // The reasons of a lemma go on under its statement, or under that of one of its goals.
        let goes_on = section.title.is_empty() && matches!(section.part, Part::Reason(..));
        let outer = "  ".repeat(section.level.min(LEVELS) + usize::from(goes_on));
        let (inner, title) = (format!("{outer}  "), bare(&lead(section)));
        let is_set_off = section.level == 0 && !title.is_empty()
            || matches!(section.part, Part::Case(_) | Part::Cases(_));
        self.out += if is_set_off { "\n" } else { "" };
        if title.is_empty() {
            self.remark(&section.opening, &outer);
        } else if section.is_stated {
            let text = wrapped(&format!("{title} {}", section.opening), &inner);
            self.line(format!("{outer}{}{}", self.paint(BOLD, &title), &text[title.len()..]));
        } else {
            let formula = section.formula.as_ref().map_or(String::new(), |it| format!(": {it}"));
            self.line(format!("{outer}{}{formula}", self.paint(BOLD, &title)));
            self.remark(&section.opening, &inner);
        }
        if is_derivation(section) {
            let forest = Forest::shallow(&section.rows, &mut self.named);
            for &root in &forest.pieces {
                if let Some(name) = forest.names[root] {
                    self.line(format!("\n  {}", self.paint(BOLD, format!("Π{name}"))));
                }
                self.tree(section, &forest, root, ["  ", "  "]);
            }
        } else if self.page.is_some_and(|page| page.folds) {
            self.chain(section, &inner);
        } else {
            self.steps(section, &inner);
        }
        self.remark(&section.closing, if title.is_empty() { &outer } else { &inner });
        for item in &section.items {
            self.line(format!("{inner}- {}", wrapped(item, &format!("{inner}  "))));
        }
        if self.page.is_some_and(|page| page.fails_after(section)) {
            self.failure(&inner);
        }
    }

    /// Each term after the step that gave it.
    fn chain(&mut self, section: &Section, indent: &str) {
        let links = links(section);
        let letters = longest_rule(&links);
        for link in &links {
            let text = match link {
                Link::Gap(steps) => self.paint(FAINT, format!("⋮ {}", not_shown(*steps))),
                Link::Term { rule, formula, mark, .. } => {
                    format!(
                        "{}  {}",
                        self.paint(RULE, format!("{rule:<letters$}")),
                        self.marked(formula, mark)
                    )
                }
            };
            self.line(format!("{indent}{text}"));
        }
    }

    /// `lead` begins the row's own line, and `indent` those of its premises.
    fn tree(
        &mut self,
        section: &Section,
        forest: &Forest,
        index: usize,
        [lead, indent]: [&str; 2],
    ) {
        let row = &section.rows[index];
        let text = match row {
            Row::Step { rule, formula, .. } => format!("{}  {formula}", self.paint(RULE, rule)),
            Row::Gap { steps, .. } => self.paint(FAINT, format!("⋮ {}", not_shown(*steps))),
        };
        self.line(format!("{}{text}", self.paint(FAINT, lead)));
        let premises = &forest.premises[index];
        if self.page.is_some_and(|page| page.fails_at(section, row)) {
            let bar = if premises.is_empty() { "" } else { "│ " };
            self.failure(&self.paint(FAINT, format!("{indent}{bar}")));
        }
        for premise in premises {
            let joints =
                if premises.last() == Some(premise) { ["└ ", "  "] } else { ["├ ", "│ "] };
            let [lead, indent] = joints.map(|joint| format!("{indent}{joint}"));
            match forest.names[*premise] {
                Some(name) => self.line(format!("{}Π{name}, below", self.paint(FAINT, lead))),
                None => self.tree(section, forest, *premise, [&lead, &indent]),
            }
        }
    }

    /// Each step with its number, and the term that it edits.
    fn steps(&mut self, section: &Section, indent: &str) {
        let (mut digits, mut letters) = (1, 0);
        for row in &section.rows {
            if let Row::Step { step, rule, .. } = row {
                (digits, letters) = ((step + 1).to_string().len(), letters.max(rule.len()));
            }
        }
        for row in &section.rows {
            let text = match row {
                Row::Gap { steps, .. } => {
                    self.paint(FAINT, format!("{:>digits$}  {}", "⋮", not_shown(*steps)))
                }
                Row::Step { step, rule, formula, mark, .. } => {
                    let term = self.marked(formula, mark);
                    let number = self.paint(FAINT, format!("{:>digits$}", step + 1));
                    format!("{number}  {}  {term}", self.paint(RULE, format!("{rule:<letters$}")))
                }
            };
            self.line(format!("{indent}{text}"));
            if self.page.is_some_and(|page| page.fails_at(section, row)) {
                self.failure(indent);
            }
        }
        if let Some(result) = &section.result {
            self.line(format!("{indent}{:digits$}  {:letters$}  {result}", "", "→"));
        }
    }
}
