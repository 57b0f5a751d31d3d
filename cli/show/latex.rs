//! A certificate as LaTeX, with proof trees for the `ebproof` package.

use std::cmp::Reverse;

use solvcert_generator::view::{Part, Passage, Row, Section};

use super::math::{self, LINE};
use super::page::{Page, is_derivation, not_shown, sentence};
use super::tree::Forest;
use crate::report::{Outcome, count};

const PREAMBLE: &str = r"\documentclass{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{amssymb,ebproof,graphicx,xcolor}
\setlength\parindent{0pt}
\begin{document}
";

/// The room for one proof tree, in characters and in lines. A tree that is still too wide is scaled.
const ROOM: Size = Size { width: 115, height: 24 };
/// What a premise takes once it is set apart, and what a rule's name adds to a width.
const NAME: Size = Size { width: 6, height: 1 };
/// A rule with more premises than this has them all set apart.
const PREMISES: usize = 8;
/// A judgement is cut after this many characters, which is most of a page.
const JUDGEMENT: usize = 40 * LINE;

#[derive(Clone, Copy, Default)]
struct Size {
    width: usize,
    height: usize,
}

struct Writer<'p> {
    page: &'p Page,
    named: usize,
    out: String,
}

pub fn render(page: &Page, is_standalone: bool) -> String {
    let mut writer = Writer { page, named: 0, out: include_str!("macros.tex").to_owned() };
    writer.line(r"\begingroup\raggedright");
    writer.header();
    page.preface.iter().for_each(|passage| writer.passage(passage));
    page.sections.iter().for_each(|section| writer.section(section));
    writer.passage(&page.glossary);
    writer.line(r"\par\endgroup");
    if is_standalone { format!("{PREAMBLE}{}\\end{{document}}\n", writer.out) } else { writer.out }
}

fn prose(text: &str) -> String {
    sentence(text, math::words, |formula| format!("${}$", math::formula(formula)))
}

impl Writer<'_> {
    fn line(&mut self, text: impl AsRef<str>) {
        self.out.extend([text.as_ref(), "\n"]);
    }

    fn paragraph(&mut self, text: &str) {
        if !text.is_empty() {
            self.line(format!(r"\par {}", prose(text)));
        }
    }

    fn failure(&mut self, lead: &str) {
        let message = math::words(&self.page.reason);
        self.line(format!(r"\par\solvcertfailing{{\textbf{{{lead}:}} \texttt{{{message}}}}}\par"));
    }

    fn header(&mut self) {
        let page = self.page;
        match page.verdict {
            Outcome::Rejected => self.failure("Rejected"),
            verdict => {
                let name = capitalised(verdict.name());
                self.line(format!(r"\solvcertheading{{{name}:}} {}.", prose(&page.reason)));
            }
        }
        self.line(r"\par\smallskip");
        for (label, text) in &page.fields {
            self.paragraph(&format!("{}: {text}", capitalised(label)));
        }
        self.line(format!(r"\par Certificate: \texttt{{\footnotesize {}}}", page.id));
        for note in &page.notes {
            self.line(format!(r"\par\emph{{{}}}", math::words(note)));
        }
    }

    fn passage(&mut self, Passage { title, paragraphs, items, .. }: &Passage) {
        self.line(format!("\n\\solvcertheading{{{title}}}"));
        for text in paragraphs {
            self.paragraph(text);
            self.line(r"\par\smallskip");
        }
        for (lead, text) in items {
            let lead = if lead.is_empty() {
                String::new()
            } else {
                format!(r"\emph{{{}:}} ", math::words(lead))
            };
            self.line(format!(r"\solvcertitem{{{lead}{}}}", prose(text)));
        }
    }

    fn section(&mut self, section: &Section) {
        let formula = section.formula.as_ref().map(|it| format!(r"\quad ${}$", math::formula(it)));
        let title = prose(&section.title);
        self.line(format!("\n\\solvcertheading{{{title}}}{}", formula.unwrap_or_default()));
        self.paragraph(&section.opening);
        if is_derivation(section) {
            self.derivation(section);
        } else if !section.rows.is_empty() {
            self.steps(section);
        }
        self.paragraph(&section.closing);
        if self.page.fails_in(section) {
            self.failure("Rejected here");
        }
    }

    fn derivation(&mut self, section: &Section) {
        let rows = &section.rows;
        let forest = Forest::new(rows, &mut self.named, |premises| apart(rows, premises));
        for &root in &forest.pieces {
            let name =
                forest.names[root].map(|name| format!(r"$\Pi_{{{name}}}\ \triangleright$\quad"));
            self.line(format!(
                r"\solvcertfit{{{}\begin{{prooftree}}[center=false]",
                name.unwrap_or_default()
            ));
            self.tree(section, &forest, root);
            self.line(r"\end{prooftree}}");
        }
    }

    fn tree(&mut self, section: &Section, forest: &Forest, index: usize) {
        let (row, premises) = (&section.rows[index], &forest.premises[index]);
        let (rule, formula) = match row {
            Row::Step { rule, formula, .. } => (rule, formula),
            Row::Gap { steps, .. } => {
                return self.line(format!(r"  \hypo{{\mbox{{\emph{{{}}}}}}}", not_shown(*steps)));
            }
        };
        let name = |premise: usize| forest.names[premise].map(|name| format!(r"\Pi_{{{name}}}"));
        let mut arity = premises.len();
        if arity > PREMISES {
            let [first, last] = [0, arity - 1].map(|at| name(premises[at]).unwrap_or_default());
            self.line(format!(r"  \hypo{{{first} \quad\cdots\quad {last}}}"));
            arity = 1;
        } else {
            for &premise in premises {
                match name(premise) {
                    Some(name) => self.line(format!(r"  \hypo{{{name}}}")),
                    None => self.tree(section, forest, premise),
                }
            }
        }
        let mut judgement = match formula.char_indices().nth(JUDGEMENT) {
            Some((end, _)) => math::formula(&format!("{}…", &formula[..end])),
            None => math::formula(formula),
        };
        if formula.chars().count() > LINE {
            judgement = format!(r"\solvcertwrap{{{judgement}}}");
        }
        let mut label = format!(r"\solvcertrule{{{rule}}}");
        if self.page.fails_at(section, row) {
            judgement = format!(r"\solvcertfailing{{{judgement}}}");
            label = format!(r"\solvcertfailing{{\solvcertrule{{{rule}, rejected}}}}");
        }
        self.line(format!(r"  \infer{{{arity}}}[{label}]{{{judgement}}}"));
    }

    /// Each term follows the arrow of the step that gave it.
    fn steps(&mut self, section: &Section) {
        let sign = if section.part == Part::Trace { r"\to" } else { r"\leadsto" };
        let arrow = |label: &str| {
            format!(r"${sign}_{{\solvcertrule{{\scriptsize {}}}}}$", label.replace('_', r"\_"))
        };
        let (mut items, mut label, mut taken) = (Vec::new(), String::new(), 0);
        for row in &section.rows {
            match row {
                Row::Gap { steps, .. } => label = count(taken + steps, "step"),
                Row::Step { rule, formula, mark, .. } => {
                    let term = format!("${}$", math::marked(formula, mark.clone()));
                    items.push((std::mem::replace(&mut label, rule.clone()), term));
                    taken = 1;
                    if self.page.fails_at(section, row) {
                        let failing = r"\solvcertfailing{\solvcertrule{rejected}}".to_owned();
                        items.push((std::mem::take(&mut label), failing));
                        taken = 0;
                    }
                }
            }
        }
        if !label.is_empty() {
            let result = math::formula(section.result.as_deref().unwrap_or("…"));
            items.push((label, format!("${result}$")));
        }
        let widest = items.iter().map(|(label, _)| label).max_by_key(|label| label.len());
        self.line(format!(
            r"\begin{{list}}{{}}{{\settowidth\labelwidth{{{}}}\leftmargin\labelwidth",
            arrow(widest.map_or("", String::as_str))
        ));
        self.line(r"  \advance\leftmargin 2em \itemsep 2pt \parsep 0pt \topsep 4pt}");
        for (label, term) in items {
            let label = if label.is_empty() { label } else { arrow(&label) };
            self.line(format!(r"  \item[{{{label}}}\hfill] {term}"));
        }
        self.line(r"\end{list}");
    }
}

/// Which rows to set apart so that each piece has room. Premises come after their conclusion, so
/// going backwards measures them first.
fn apart(rows: &[Row], premises: &[Vec<usize>]) -> Vec<bool> {
    let (mut apart, mut sizes) = (vec![false; rows.len()], vec![Size::default(); rows.len()]);
    for (index, row) in rows.iter().enumerate().rev() {
        let length = match row {
            Row::Step { formula, .. } => formula.chars().count().min(JUDGEMENT),
            Row::Gap { steps, .. } => not_shown(*steps).len(),
        };
        let lines = length.div_ceil(LINE);
        let mut own = premises[index].clone();
        own.sort_by_key(|&premise| Reverse(sizes[premise].width));
        let mut width: usize = own.iter().map(|&premise| sizes[premise].width).sum();
        let mut height = 0;
        for &premise in &own {
            let size = sizes[premise];
            apart[premise] =
                own.len() > PREMISES || width > ROOM.width || lines + size.height > ROOM.height;
            let taken = if apart[premise] { NAME } else { size };
            (width, height) = (width - size.width + taken.width, height.max(taken.height));
        }
        let wrapped = if lines > 1 { ROOM.width - 2 * NAME.width } else { length };
        let width = width.min(ROOM.width).max(wrapped + NAME.width);
        sizes[index] = Size { width, height: height + lines };
    }
    apart
}

fn capitalised(word: &str) -> String {
    word[..1].to_uppercase() + &word[1..]
}
