//! `show --as coq`: a claim as a theorem of Coq, which runs the proved checker on its certificate.
//!
//! Nothing here is trusted. A reader sees the statement, and Coq checks that the certificate is
//! about that one.

mod sharing;
mod terms;
mod text;

use solvcert_checker::Established;
use solvcert_format::notation::Printer;
use solvcert_format::v3::{Judgement, Question};
use solvcert_format::{Encoding, Term, Type, TypeId};
use solvcert_generator::view::Vocabulary;

pub use terms::TooLarge;
use terms::{Scope, Writer};
use text::{list, string, wrap};

const MODULE: &str = "Terms";

const HEADER: &str = "\
(* Written by solvcert. Compile it with `coqc -R proof Solvcert FILE`, or with `coqc FILE` after
   `make -C proof install`. Solvable.v, Typable.v and Results.v define the claims, and Named.v the
   notation. *)

From Solvcert Require Import Certify.

Local Open Scope string_scope.
Local Open Scope N_scope.
";

/// Coq reads each number by recursion on its digits.
const BYTES_IN_A_NUMBER: usize = 480;

/// The file for an accepted certificate. `work` is the allowance that the kernel had.
pub fn render(
    established: Established,
    vocabulary: &Vocabulary,
    work: u64,
) -> Result<String, TooLarge> {
    let document = established.document();
    let (question, subject) = (document.question(), document.subject());
    // A term gets a name only if it looks as if the name was written: `\f t.f` is not `K`.
    let mut folder = vocabulary.folder(&subject.terms, Printer::ascii());
    let writer = &mut Writer::new(&subject.terms, subject.root, |term| folder.name(term, true));
    let free = Scope::from_iter(subject.free.iter().rev().map(|name| name.as_str().to_owned()));

    // Each part is a name, its type in Coq, and its value.
    let mut parts = match (&question, subject.terms[subject.root]) {
        (Question::Inhabited(_), _) => Vec::new(),
        (Question::NormalForm(_), Term::Pair(term, result)) => vec![
            ("subject", "term", writer.term(term, &free)?),
            ("result", "term", writer.term(result, &free)?),
        ],
        (Question::SolvedBy(_, hole), _) => {
            let [context, term] = writer.split(subject.root, &free, *hole)?;
            vec![("context", "head_context", context), ("subject", "term", term)]
        }
        _ => vec![("subject", "term", writer.term(subject.root, &free)?)],
    };
    parts.extend(question.judgement().map(judgement).transpose()?.into_iter().flatten());
    let parts =
        parts.iter().map(|(name, ty, it)| wrap(&format!("Definition {name} : {ty} := {it}.")));
    let definitions = writer.definitions()? + &String::from_iter(parts);

    let statement = statement(&question, document.answer().holds);
    let known = wrap(&format!("  ({} : list term)", writer.known(MODULE)));
    let marks = wrap(&format!("  ({} : list (N * N))", writer.marks()));
    let bytes = numbers(&document.encode(Encoding::Binary));
    // The proved checker counts about twice as much work.
    let work = work.saturating_mul(2);
    Ok(format!(
        "{HEADER}\nModule {MODULE}.\n{definitions}End {MODULE}.\n\n\
         Theorem claim : {statement}.\nProof.\n  certify {work}\n{known}{marks}  \
         ([{bytes}]%chunk).\nQed.\n\nPrint Assumptions claim.\n"
    ))
}

fn statement(question: &Question, holds: bool) -> String {
    let is_multiset = |it: &Judgement| matches!(it.types[it.ty], Type::Multiset(_));
    let ty = if question.judgement().is_some_and(is_multiset) { "@type" } else { "[@type]" };
    let (not, un) = if holds { ("", "") } else { ("~ ", "un") };
    match question {
        Question::Typable(_) => format!("{un}typable @subject"),
        Question::HasType(..) => format!("{not}has_types @environment @subject {ty}"),
        Question::Inhabited(_) => format!("{not}has_inhabitant @environment {ty}"),
        Question::NormalForm(_) => format!("{not}normal_form @subject @result"),
        Question::SolvedBy(..) => format!("{not}solved_by @context @subject"),
        _ => format!("{un}solvable @subject"),
    }
    .replace('@', &format!("{MODULE}."))
}

/// The parts `environment` and `type`.
fn judgement(judgement: &Judgement) -> Result<[(&'static str, &'static str, String); 2], TooLarge> {
    let Judgement { types, environment, ty: conclusion, .. } = judgement;
    let mut room = 1 << 20;
    let mut write = |ty: TypeId| {
        let printed = Printer::ascii().limit(room).ty(types, ty);
        room = room.saturating_sub(printed.text.len());
        if printed.cut { Err(TooLarge("a type")) } else { Ok(in_coq(&printed.text)) }
    };
    let given = environment.iter().map(|(name, multiset)| {
        Ok(format!("called {} {}", string(name.as_str()), write(*multiset)?))
    });
    let given = list(given.collect::<Result<Vec<_>, _>>()?);
    let kind = if matches!(types[*conclusion], Type::Multiset(_)) { "list ty" } else { "ty" };
    Ok([("environment", "env", given), ("type", kind, write(*conclusion)?)])
}

/// A printed type, with its atoms in quotes.
fn in_coq(printed: &str) -> String {
    let is_mark = |it| "[],*->".contains(it);
    let pieces = printed.split_inclusive(is_mark).map(|piece| {
        let (word, mark) = piece.split_at(piece.trim_end_matches(is_mark).len());
        let word = match word {
            "" => String::new(),
            "o" => word.to_owned(),
            _ => string(word),
        };
        word + match mark {
            "," => ", ",
            "*" => " * ",
            "-" => " -",
            ">" => "> ",
            _ => mark,
        }
    });
    format!("<| {} |>", String::from_iter(pieces))
}

fn numbers(bytes: &[u8]) -> String {
    let digits = |chunk: &[u8]| String::from_iter(chunk.iter().map(|it| format!("{it:02x}")));
    let numbers = bytes.chunks(BYTES_IN_A_NUMBER).map(|chunk| format!("0x{}", digits(chunk)));
    Vec::from_iter(numbers).join(";\n    ")
}
