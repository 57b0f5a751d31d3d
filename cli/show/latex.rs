//! A certificate as LaTeX, with proof trees for the `ebproof` package.

use std::cmp::Reverse;

use solvcert_generator::view::{Part, Passage, Row, Section};

use super::math::{self, LINE};
use super::page::{Link, Page, is_derivation, lead, links, longest_rule, not_shown, sentence};
use super::tree::Forest;
use crate::report::Outcome;

const PREAMBLE: &str = r"\documentclass{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{amssymb,amsthm,ebproof,graphicx,xcolor}
\newtheorem*{proposition}{Proposition}
\setlength\parindent{0pt}
\begin{document}
";

/// The room for one proof tree, in characters and in lines. A tree that is still too wide is scaled.
const ROOM: Size = Size { width: 115, height: 24 };
/// What a premise takes once it is set apart, and what a rule's name adds to a width.
const NAME: Size = Size { width: 6, height: 1 };
/// A rule with more premises than this has them all set apart.
const PREMISES: usize = 8;
/// Parts that stand in more others than this are indented no further.
const LEVELS: usize = 8;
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

/// A proposition and its proof; or, for a rejected certificate, its steps.
pub fn render(page: &Page, is_standalone: bool, has_glossary: bool) -> String {
    let mut writer = Writer { page, named: 0, out: include_str!("macros.tex").to_owned() };
    let (names, preface): (Vec<_>, Vec<_>) =
        page.preface.iter().partition(|it| it.title == "Names");
    let is_proved = page.verdict != Outcome::Rejected;
    writer.line(r"\begingroup\raggedright");
    if is_proved {
        names.iter().for_each(|passage| writer.passage(passage));
        writer.line(format!("\n\\solvcertproposition{{{}}}\n\\solvcertproof", prose(&page.claim)));
    } else {
        writer.failure("Rejected");
        writer.fields(|_| true);
        names.iter().for_each(|passage| writer.passage(passage));
    }
    preface.iter().for_each(|passage| writer.passage(passage));
    page.sections.iter().for_each(|section| writer.section(section));
    if is_proved {
        writer.line(r"\solvcertqed\solvcertlevel{0}");
        writer.fields(|label| label == "beware");
    }
    if has_glossary {
        writer.passage(&page.glossary);
    }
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

    /// Some of the fields, the certificate's id, and the notes.
    fn fields(&mut self, is_wanted: impl Fn(&str) -> bool) {
        let page = self.page;
        self.line(r"\par\smallskip");
        for (label, text) in page.fields.iter().filter(|it| is_wanted(it.0)) {
            self.paragraph(&format!("{}: {text}", capitalised(label)));
        }
        self.line(format!(r"\par{{\footnotesize Certificate \texttt{{{}}}}}", page.id));
        for note in &page.notes {
            self.line(format!(r"\par{{\footnotesize {}}}", math::words(note)));
        }
    }

    fn passage(&mut self, Passage { title, paragraphs, items, .. }: &Passage) {
        // The argument is what the proof begins with.
        if title != "Argument" {
            self.line(format!("\n\\solvcertheading{{{title}}}\\par"));
        }
        for (place, text) in paragraphs.iter().enumerate() {
            self.line(format!(
                "{}{}",
                if place > 0 { r"\par\smallskip " } else { "" },
                prose(text)
            ));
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
        let goes_on = section.title.is_empty() && matches!(section.part, Part::Reason(..));
        let (title, level) = (prose(&lead(section)), section.level.min(LEVELS));
        self.line(format!("\n\\solvcertlevel{{{}}}", level + usize::from(goes_on && level > 0)));
        let formula = section.formula.as_ref().filter(|_| !section.is_stated);
        let formula = formula.map_or(String::new(), |it| format!(r"\quad ${}$", math::formula(it)));
        let heading = match section.part {
            _ if title.is_empty() => String::new(),
            Part::Case(_) => format!(r"\smallskip\noindent\emph{{{title}}} "),
            _ if level > 0 => format!(r"\noindent {title}{formula} "),
            _ => format!(r"\solvcertheading{{{title}}}{formula} "),
        };
        let apart = if section.is_stated || section.opening.is_empty() { "" } else { r"\par " };
        self.line(format!("{heading}{apart}{}", prose(&section.opening)));
        if is_derivation(section) {
            self.derivation(section);
        } else {
            self.steps(section);
        }
        self.paragraph(&section.closing);
        section
            .items
            .iter()
            .for_each(|it| self.line(format!(r"\solvcertitem{{-- {}}}", prose(it))));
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

    /// Each term follows the sign of the step that gave it.
    fn steps(&mut self, section: &Section) {
        let links = links(section);
        let room = format!("{:.1}em", 1.5 + 0.4 * longest_rule(&links) as f64);
        for link in &links {
            let (sign, text) = match link {
                Link::Gap(steps) => {
                    (r"$\vdots$".to_owned(), format!(r"\emph{{{}}}", not_shown(*steps)))
                }
                Link::Term { rule, formula, mark, row } => {
                    let fails = row.is_some_and(|row| self.page.fails_at(section, row));
                    let note =
                        if fails { r"\quad\solvcertfailing{\solvcertrule{rejected}}" } else { "" };
                    (
                        self.sign(section, rule),
                        format!("${}${note}", math::marked(formula, mark.clone())),
                    )
                }
            };
            self.line(format!(r"\solvcertstep{{{room}}}{{{sign}}}{{{text}}}"));
        }
    }

    fn sign(&self, section: &Section, rule: &str) -> String {
        let (sign, reason) = match rule.split_once(' ').filter(|_| self.page.folds) {
            Some((sign, reason)) => (math::formula(sign), reason),
            None if rule.is_empty() || self.page.folds => {
                return format!(r"\solvcertrule{{{}}}", math::words(rule));
            }
            None => {
                (if section.part == Part::Trace { r"\to" } else { r"\leadsto" }.to_owned(), rule)
            }
        };
        format!(r"${sign}_{{\solvcertrule{{\scriptsize {}}}}}$", math::words(reason))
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
