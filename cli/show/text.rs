//! A certificate as text, for a terminal or a file.

use std::fmt::Display;

use anstyle::{AnsiColor, Style};
use solvcert_generator::view::{Passage, Row, Section};

use super::page::{Page, is_derivation, not_shown};
use super::tree::Forest;
use crate::report::Outcome;

const BOLD: Style = Style::new().bold();
const FAINT: Style = Style::new().dimmed();
const RULE: Style = AnsiColor::Cyan.on_default();
const REDEX: Style = AnsiColor::Magenta.on_default().bold();
const ACCEPTED: Style = AnsiColor::Green.on_default().bold();
const REJECTED: Style = AnsiColor::Red.on_default().bold();

/// Sentences are broken into lines of about this many characters.
const LINE: usize = 96;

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
        if column > 0 && column + width >= LINE {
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

    fn remark(&mut self, sentence: &str) {
        if !sentence.is_empty() {
            self.line(format!("  {}", bare(sentence)));
        }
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
        let formula = section.formula.as_ref().map_or(String::new(), |it| format!(": {it}"));
        self.line(format!("\n{}{formula}", self.paint(BOLD, bare(&section.title))));
        self.remark(&section.opening);
        if is_derivation(section) {
            let forest = Forest::shallow(&section.rows, &mut self.named);
            for &root in &forest.pieces {
                if let Some(name) = forest.names[root] {
                    self.line(format!("\n  {}", self.paint(BOLD, format!("Π{name}"))));
                }
                self.tree(section, &forest, root, ["  ", "  "]);
            }
        } else {
            self.steps(section);
        }
        self.remark(&section.closing);
        if self.page.is_some_and(|page| page.fails_after(section)) {
            self.failure("  ");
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

    fn steps(&mut self, section: &Section) {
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
                    let term = mark.clone().map_or(formula.clone(), |mark| {
                        let redex = self.paint(REDEX, format!("«{}»", &formula[mark.clone()]));
                        format!("{}{redex}{}", &formula[..mark.start], &formula[mark.end..])
                    });
                    let number = self.paint(FAINT, format!("{:>digits$}", step + 1));
                    format!("{number}  {}  {term}", self.paint(RULE, format!("{rule:<letters$}")))
                }
            };
            self.line(format!("  {text}"));
            if self.page.is_some_and(|page| page.fails_at(section, row)) {
                self.failure("  ");
            }
        }
        if let Some(result) = &section.result {
            self.line(format!("  {:digits$}  {:letters$}  {result}", "", "→"));
        }
    }
}
