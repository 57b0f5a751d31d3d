//! What the cells of a row mean, by the headers or keys that they stand under.

use solvcert_format::Verdict;
use solvcert_format::v3::{Answer, Topic};

use super::fault::RowFault;
use super::text::trim;
use crate::question::{Part, Parts};

/// The columns that are read.
#[derive(Clone, Copy)]
pub struct Columns {
    /// Their names. The first is required.
    pub names: [&'static str; 4],
    /// Whether claims matter, so that none may be passed over under another name.
    pub(super) has_claims: bool,
}

pub const CLAIMS: Columns =
    Columns { names: ["term", "name", "claim", "certificate"], has_claims: true };
pub const TERMS: Columns = Columns { has_claims: false, ..CLAIMS };
/// For a file of types, whose rows have the type in place of the term.
pub const TYPES: Columns =
    Columns { names: ["type", "name", "claim", "certificate"], has_claims: false };

/// Other headers that plainly stand over claims, in lower case and without signs.
const OTHER_HEADERS: [&str; 12] = [
    "claims",
    "claimed",
    "expected",
    "expect",
    "expects",
    "expectation",
    "verdict",
    "verdicts",
    "expectedverdict",
    "claimedverdict",
    "expectedresult",
    "solvability",
];
/// How the headers that ask a question begin, with the verdict for "yes".
const QUESTIONS: [(&str, Verdict); 8] = [
    ("solvable", Verdict::Solvable),
    ("issolvable", Verdict::Solvable),
    ("hashnf", Verdict::Solvable),
    ("hnf", Verdict::Solvable),
    ("headnormali", Verdict::Solvable),
    ("unsolvable", Verdict::Unsolvable),
    ("isunsolvable", Verdict::Unsolvable),
    ("notsolvable", Verdict::Unsolvable),
];

/// What a row says.
#[derive(Default)]
pub(super) struct Fields {
    pub(super) term: Option<String>,
    pub(super) name: Option<String>,
    pub(super) claim: Option<Answer>,
    pub(super) parts: Parts,
    pub(super) warnings: Vec<String>,
    pub(super) certificate: Option<String>,
    pub(super) hints: Option<String>,
    /// What is wrong with it, though its other fields could be read.
    pub(super) fault: Option<RowFault>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Term,
    Name,
    Claim,
    Certificate,
    Hints,
    /// It is read only in a row whose claim has this part.
    Part(Part),
    /// Claims under another header.
    OtherClaim,
    /// Yes for this verdict, and no for the other.
    Question(Verdict),
    /// The verdicts in the output of `audit`, which are no claims.
    Result,
    Unread,
}

/// The role of each header.
pub(super) fn roles<'h>(headers: impl Iterator<Item = &'h str>, columns: Columns) -> Vec<Role> {
    let bare = |header: &str| header.to_lowercase().replace(|it: char| !it.is_alphanumeric(), "");
    let headers = Vec::from_iter(headers.map(|header| (trim(header), bare(header))));
    let has = |name| headers.iter().any(|(_, bare)| bare == name);
    let is_audited = has("line") && has("claim") && has("status");
    let role = |(header, bare): &(&str, String)| {
        let named =
            columns.names.iter().zip([Role::Term, Role::Name, Role::Claim, Role::Certificate]);
        let question = QUESTIONS.iter().find(|(question, _)| bare.starts_with(question));
        match named.into_iter().find(|(name, _)| header.eq_ignore_ascii_case(name)) {
            Some((_, role)) => role,
            None if !columns.has_claims || (is_audited && bare == "verdict") => Role::Result,
            None if bare == "claim" || OTHER_HEADERS.contains(&bare.as_str()) => Role::OtherClaim,
            None if let Some(part) = Part::ALL.into_iter().find(|it| it.column() == bare) => {
                Role::Part(part)
            }
            None if bare == "hints" => Role::Hints,
            None if bare == "env" => Role::Part(Part::Environment),
            None => question.map_or(Role::Unread, |&(_, verdict)| Role::Question(verdict)),
        }
    };
    headers.iter().map(role).collect()
}

pub(super) fn verdict(text: &str) -> Option<Verdict> {
    let text = trim(text).trim_start_matches('\'');
    let among = |words: &[&str]| words.iter().any(|word| text.eq_ignore_ascii_case(word));
    let solvable = among(&["solvable"]).then_some(Verdict::Solvable);
    solvable.or(among(&["unsolvable", "not solvable", "insolvable"]).then_some(Verdict::Unsolvable))
}

/// A claim of any kind.
fn claim(text: &str) -> Option<Answer> {
    let words = trim(text).trim_start_matches('\'').to_lowercase().replace("typeable", "typable");
    let spelt = match words.as_str() {
        "not typable" => "untypable",
        "not inhabited" => "uninhabited",
        words => words,
    };
    verdict(text).map(Answer::from).or_else(|| spelt.parse().ok())
}

fn answer(text: &str, yes: Verdict) -> Option<Verdict> {
    let no = if yes == Verdict::Solvable { Verdict::Unsolvable } else { Verdict::Solvable };
    match trim(text).to_lowercase().as_str() {
        "yes" | "y" | "true" | "1" => Some(yes),
        "no" | "n" | "false" | "0" => Some(no),
        _ => verdict(text),
    }
}

impl Fields {
    pub(super) fn faulty(fault: RowFault) -> Self {
        Self { fault: Some(fault), ..Self::default() }
    }

    /// Gathers cells, each with its header and role. No claim in them is passed over.
    pub(super) fn of<'h>(cells: impl Iterator<Item = (&'h str, Role, String)>) -> Self {
        let (mut fields, mut overlooked) = (Self::default(), None);
        let (mut parts, mut other_claim, mut is_audited) = (Vec::new(), None, false);
        let excerpt = |text: &str| text.chars().take(40).collect::<String>();
        let cells = cells.inspect(|&(_, role, _)| is_audited |= role == Role::Result);
        for (header, role, cell) in cells.filter(|(.., cell)| !trim(cell).is_empty()) {
            let unclear = || RowFault::Claim { column: excerpt(header), found: excerpt(&cell) };
            let stated = match role {
                Role::Term => fields.set(|it| &mut it.term, header, cell),
                Role::Name => fields.set(|it| &mut it.name, header, cell),
                Role::Certificate => fields.set(|it| &mut it.certificate, header, cell),
                Role::Hints => fields.set(|it| &mut it.hints, header, cell),
                Role::Claim => claim(&cell).or_else(|| fields.refuse(unclear())),
                Role::OtherClaim | Role::Question(_) => {
                    let verdict = if let Role::Question(yes) = role {
                        answer(&cell, yes)
                    } else {
                        other_claim = other_claim.or(claim(&cell));
                        verdict(&cell)
                    };
                    // These two are what `prove` and `check` print when they have no verdict.
                    let is_open = matches!(trim(&cell), "unknown" | "rejected");
                    overlooked = overlooked.or((verdict.is_none() && !is_open).then(unclear));
                    verdict.map(Answer::from)
                }
                Role::Unread | Role::Part(_) => {
                    // The second is a claim nested in JSON.
                    if verdict(&cell).is_some() || cell.contains("solvable\"") {
                        overlooked = overlooked.or(Some(RowFault::UnreadClaim(excerpt(header))));
                    }
                    parts.extend(if let Role::Part(it) = role { Some((it, cell)) } else { None });
                    None
                }
                Role::Result => None,
            };
            if stated.is_some_and(|stated| *fields.claim.get_or_insert(stated) != stated) {
                fields.refuse(RowFault::TwoClaims(excerpt(header)));
            }
        }
        // Beside a verdict, `typable` under `expected` is a remark and no second claim.
        fields.claim = fields.claim.or(other_claim);
        fields.fault = fields.fault.or(overlooked.filter(|_| fields.claim.is_none()));
        fields.take_parts(parts, is_audited);
        fields
    }

    /// Keeps the parts that the claim has. In a table that a person wrote, any other earns a warning.
    fn take_parts(&mut self, parts: Vec<(Part, String)>, is_audited: bool) {
        let Some(claim) = self.claim.filter(|it| it.topic != Topic::Solvable) else { return };
        let has_idle_term = claim.topic == Topic::Inhabited && self.term.is_some();
        let mut idle = Vec::from_iter(has_idle_term.then_some("term"));
        for (part, cell) in parts {
            if !part.is_in(claim.topic) {
                idle.push(part.column());
            } else if self.parts.slot(part).replace(cell).is_some() {
                self.refuse(RowFault::Twice(part.column().to_owned()));
            }
        }
        let warning = |column| format!("the {column} is not read, since `{claim}` has none");
        self.warnings.extend(idle.into_iter().filter(|_| !is_audited).map(warning));
    }

    fn set(
        &mut self,
        field: fn(&mut Self) -> &mut Option<String>,
        header: &str,
        cell: String,
    ) -> Option<Answer> {
        field(self).replace(cell).and_then(|_| self.refuse(RowFault::Twice(header.to_owned())))
    }

    fn refuse(&mut self, fault: RowFault) -> Option<Answer> {
        self.fault.get_or_insert(fault);
        None
    }

    /// Drops the `'` with which a spreadsheet, or `audit --csv`, marks a cell as text.
    pub(super) fn unguarded(mut self) -> Self {
        for text in [&mut self.name, &mut self.certificate, &mut self.hints].into_iter().flatten() {
            *text = text.split_inclusive(';').map(crate::output::unguarded).collect();
        }
        for part in Part::ALL {
            let text = self.parts.slot(part).as_mut();
            text.into_iter().filter(|it| it.starts_with('\'')).for_each(|it| _ = it.remove(0));
        }
        if let Some(term) = self.term.as_deref().and_then(|term| term.strip_prefix('\'')) {
            // In `'\x.x'`, the last quote would make the body another variable.
            let last = term.rsplit(|it: char| !it.is_alphanumeric() && !"_'".contains(it)).next();
            let is_enclosed =
                last.is_some_and(|last| last.ends_with('\'') && term.matches(last).count() == 1);
            self.term = Some(term.to_owned());
            self.fault = self.fault.or(is_enclosed.then_some(RowFault::Quoted));
        }
        self
    }
}
