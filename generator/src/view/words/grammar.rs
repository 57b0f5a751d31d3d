//! The families of a refutation, as a grammar.

use std::collections::BTreeMap;

use solvcert_format::Family;

use super::page::Page;
use crate::view::outline::{Part, Passage, Section};
use crate::view::record::{Reached, Refuted};

/// The forms of each family.
pub(super) struct Grammar<'r> {
    forms: BTreeMap<Family, Vec<Reached>>,
    refuted: &'r Refuted,
}

impl<'r> Grammar<'r> {
    pub(super) fn new(refuted: &'r Refuted) -> Self {
        let mut forms = BTreeMap::<_, Vec<_>>::new();
        refuted.productions.iter().for_each(|it| forms.entry(it.family).or_default().push(it.form));
        Self { forms, refuted }
    }

    pub(super) fn families(&self) -> usize {
        self.forms.len()
    }

    /// The line for each family that has been shown, or that such a line shows; or `None` if those
    /// have more forms than allowed, or one is cut.
    pub(super) fn within(&self, page: &mut Page, mut most: usize) -> Option<Vec<String>> {
        let mut lines = Vec::new();
        while let Some(family) = page.names.shown_family(lines.len()) {
            let forms = self.forms.get(&family).map_or(1, Vec::len);
            most = most.checked_sub(forms)?;
            lines.push(Some(self.line(page, family, forms)).filter(|it| !it.contains('…'))?);
        }
        Some(lines)
    }

    /// Some words, unless they are cut or would need a grammar of more forms than allowed.
    pub(super) fn sparing(
        &self,
        page: &mut Page,
        most: usize,
        say: impl FnOnce(&mut Page) -> String,
    ) -> Option<String> {
        let before = page.names.now();
        let said =
            Some(say(page)).filter(|it| !it.contains('…') && self.within(page, most).is_some());
        said.or_else(|| {
            page.names.forget(before);
            None
        })
    }

    fn line(&self, page: &mut Page, family: Family, most: usize) -> String {
        let (letter, forms) =
            (page.names.family(family), self.forms.get(&family).map_or(&[][..], Vec::as_slice));
        let shown = forms.iter().take(most).map(|&form| page.print(form));
        match Vec::from_iter(shown.chain((forms.len() > most).then(|| "…".to_owned()))) {
            none if none.is_empty() => format!("`{letter}` has no member"),
            forms => format!("`{letter} ::= {}`", forms.join(" | ")),
        }
    }

    /// What all members of a family have in common as numerals, if anything.
    pub(super) fn remainder(&self, page: &mut Page, family: Family) -> Option<String> {
        let &(_, [modulus, remainder]) =
            self.refuted.remainders.iter().find(|it| it.0 == family)?;
        let numeral = match (modulus, remainder) {
            (2, 0) => "an even Church numeral".to_owned(),
            (2, _) => "an odd Church numeral".to_owned(),
            (_, 0) => format!("a Church numeral that is a multiple of {modulus}"),
            _ => format!("a Church numeral that leaves {remainder} on division by {modulus}"),
        };
        Some(format!("Each member of `{}` reduces to {numeral}.", page.names.family(family)))
    }

    /// Defines every family that has been shown.
    pub(super) fn define(&self, page: &mut Page) {
        if !page.extent.folds && !page.outline.is_abridged {
            self.forms.keys().for_each(|&family| _ = page.names.family(family));
        }
        let (mut lines, mut shown, mut more) = (BTreeMap::new(), 0, 0);
        while let Some(family) = page.names.shown_family(shown) {
            shown += 1;
            match page.room_for(self.forms.get(&family).map_or(1, Vec::len)) {
                0 => more += 1,
                forms => _ = lines.insert(family, self.line(page, family, forms)),
            }
        }
        let more = (more > 0).then(|| format!("… and at least {more} more."));
        let lines = Vec::from_iter(lines.into_values().chain(more));
        let lead = "Each line gives the forms that the members of a family have. The letter of a \
                    family stands for any one member, and with a prime for any other. Any other \
                    variable that is not bound stands for any term."
            .to_owned();
        if lines.is_empty() {
        } else if page.level > 0 {
            page.push(Section {
                opening: lead,
                items: lines,
                ..Section::new(Part::Grammar(page.goals), "Grammar")
            });
        } else {
            let items = lines.into_iter().map(|line| (String::new(), line)).collect();
            page.outline.preface.push(Passage {
                paragraphs: vec![lead],
                items,
                ..Passage::new("Grammar")
            });
        }
    }

    /// The productions that have a section of their own.
    pub(super) fn productions(&self, page: &mut Page) {
        for (number, production) in
            self.refuted.productions.iter().enumerate().filter(|it| it.1.is_shown)
        {
            let formula = format!(
                "{} ::= {}",
                page.names.family(production.family),
                page.print(production.form)
            );
            page.push(Section {
                formula: Some(formula),
                ..Section::new(Part::Production(number), format!("Production {number}"))
            });
        }
    }
}
