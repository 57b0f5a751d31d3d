//! The families of a refutation, as a grammar.

use foldhash::fast::FixedState;
use indexmap::{IndexMap, IndexSet};
use solvcert_format::v2::Refutation;
use solvcert_format::{Family, Name, Schema, Sort};

use super::Passage;
use super::viewer::Viewer;

type Rules<'r> = IndexMap<Family, Vec<&'r Schema>, FixedState>;

/// The most characters of a grammar that a one-line summary gives.
const SHORT: usize = 160;

/// What families and their members are called: `N`, `N1` and so on, unless the user has such a name.
#[derive(Clone, Copy)]
pub(super) struct Letters(&'static str);

impl Letters {
    pub(super) fn apart_from<'n>(names: impl Iterator<Item = &'n Name> + Clone) -> Self {
        let stem = |name: &'n Name| {
            name.as_str().trim_end_matches(|it: char| it.is_numeric() || "'_".contains(it))
        };
        let mut letters = ["N", "V", "O", "Fam"].into_iter();
        Self(
            letters.find(|&it| !names.clone().map(stem).any(|stem| stem == it)).unwrap_or("Family"),
        )
    }

    pub(super) fn of(self, family: Family) -> String {
        if family.0 == 0 { self.0.to_owned() } else { format!("{}{}", self.0, family.0) }
    }
}

fn families(sorts: &[Sort]) -> impl Iterator<Item = Family> {
    sorts.iter().filter_map(|&sort| if let Sort::In(family) = sort { Some(family) } else { None })
}

/// The productions of each family. One that only a goal names has none.
pub(super) fn rules(refutation: &Refutation) -> Rules<'_> {
    let mut rules = Rules::default();
    for production in &refutation.productions {
        rules.entry(production.family).or_default().push(&production.schema);
    }
    let schemas = refutation.productions.iter().map(|it| &it.schema);
    for schema in schemas.chain(refutation.goals.iter().map(|goal| &goal.schema)) {
        families(&schema.sorts).for_each(|family| _ = rules.entry(family).or_default());
    }
    rules
}

impl Viewer<'_> {
    /// The first families, each with its first forms.
    pub(super) fn grammar(
        &mut self,
        refutation: &Refutation,
        [lines, forms]: [usize; 2],
    ) -> Passage {
        let (mut passage, rules, mut left) =
            (Passage::new("Grammar"), rules(refutation), lines * 4);
        for (&family, schemas) in rules.iter().take(lines) {
            let rule = self.rule(family, schemas, forms.min(left.max(1)));
            left = left.saturating_sub(schemas.len().min(forms));
            passage.item("", rule);
        }
        if let more @ 1.. = rules.len().saturating_sub(lines) {
            passage.item("", format!("… and {more} more."));
        }
        passage.paragraphs.extend((!rules.is_empty()).then(|| {
            "Each line gives the forms that the members of a family have. In a form or a goal, \
             the letter of a family stands for any one member, and with a prime for any other. \
             A variable that is neither bound nor of a family stands for any term."
                .to_owned()
        }));
        passage
    }

    /// The rules for all that some sorts depend on, if they are short.
    pub(super) fn short_grammar(
        &mut self,
        refutation: &Refutation,
        sorts: &[Sort],
    ) -> Option<String> {
        let (rules, mut needed) =
            (rules(refutation), IndexSet::<_, FixedState>::from_iter(families(sorts)));
        let mut lines: Vec<String> = Vec::new();
        while let Some(&family) = needed.get_index(lines.len()) {
            let schemas = rules.get(&family).filter(|it| it.len() < 5 && lines.len() < 3)?;
            needed.extend(schemas.iter().flat_map(|schema| families(&schema.sorts)));
            lines.push(self.rule(family, schemas, schemas.len()));
        }
        Some(lines.join(" and "))
            .filter(|text| text.chars().count() <= SHORT && !text.contains('…'))
    }

    fn rule(&mut self, family: Family, schemas: &[&Schema], most: usize) -> String {
        let forms = schemas.iter().take(most).map(|schema| {
            let (term, mut scope) = self.schema(schema, None);
            self.print(&mut scope, term)
        });
        let forms = Vec::from_iter(forms.chain((schemas.len() > most).then(|| "…".to_owned())));
        match forms.is_empty() {
            true => format!("`{}` has no member", self.letters.of(family)),
            false => format!("`{} ::= {}`", self.letters.of(family), forms.join(" | ")),
        }
    }
}
