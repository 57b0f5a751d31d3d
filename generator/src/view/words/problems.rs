//! Dead problems in words.

use solvcert_format::{Type, TypeId, Types};

use super::page::Page;
use super::phrases::{after, append, count, list};
use crate::rewrite::Node;
use crate::view::outline::{Part, Section};
use crate::view::record::{Closed, Dead, Demand, Last, Problem};

/// A sentence lists at most this many demands, variables, types or problems.
const LISTED: usize = 12;

pub(super) fn summary(page: &Page, dead: &Dead, types: &Types) -> String {
    match (dead.problems.len(), dead.conclusion.excess) {
        (0, Some((atom, _))) => format!(
            "the uses of the atom `{}` do not balance",
            page.names.ty(types, atom, page.brief())
        ),
        (0, None) => "it would leave a resource unused".to_owned(),
        (number, _) => {
            format!("no rule can end a derivation of it ({})", count(number, "dead problem"))
        }
    }
}

/// `has_term` says whether the claim is about one term, or about all.
pub(super) fn argue(page: &mut Page, dead: &Dead, has_term: bool) {
    let closings =
        || dead.problems.iter().flat_map(|it| &it.rules).map(|it| &it.1).chain([&dead.conclusion]);
    let mut text =
        "System P is linear: a derivation uses each type that the environment gives just \
                    once. So a rule shares those resources out among its premises."
            .to_owned();
    if closings().any(|it| it.excess.is_some() || it.is_cut) || page.outline.is_abridged {
        text += " It follows that a judgement balances: each atom weighs as much in its environment as in \
                 its type. An atom weighs 1 in itself, a multiset or a product adds the weights of its \
                 parts, and `A→σ` weighs `σ` less `A`.";
    }
    page.argue(text);
    if dead.problems.is_empty() {
        return;
    }
    let forms = match has_term {
        true => {
            "The last rule of a derivation is fixed by the form of its term. What is applied or \
             matched has a variable at its head, and so has its type from the environment."
        }
        false => {
            "Reduction keeps typings, so it is enough to look at terms that are a λ, or a pair, or \
             that begin with a variable: that is applied to some arguments or none, and may then be \
             matched. If every type that is asked for is an arrow, a λ will do if any term does."
        }
    };
    page.argue(format!(
        "{forms} Each of the {} asks what cannot be had, since every way to derive it fails at once \
         or needs an earlier one.",
        count(dead.problems.len(), "problem")
    ).replace("Each of the 1 problem", "The problem"));
}

fn number(page: &Page, problem: usize) -> usize {
    problem + usize::from(page.extent.folds)
}

fn ty(page: &Page, types: &Types, ty: TypeId) -> String {
    page.names.ty(types, ty, page.extent.width)
}

fn judgement(
    page: &Page,
    types: &Types,
    Demand { environment, head, goal }: &Demand,
    term: &str,
) -> String {
    let each = environment.iter().take(LISTED).map(|(name, all)| {
        let (few, many): (Vec<_>, Vec<_>) = all.iter().take(LISTED).partition(|it| it.1 <= 2);
        let few = few.iter().flat_map(|&&(it, copies)| vec![ty(page, types, it); copies as usize]);
        let few = Some(Vec::from_iter(few).join(","))
            .filter(|it| !it.is_empty())
            .map(|it| format!("[{it}]"));
        let many = many.iter().map(|&&(it, copies)| format!("{copies}·[{}]", ty(page, types, it)));
        let more = (all.len() > LISTED).then(|| "…".to_owned());
        format!("{name}:{}", Vec::from_iter(many.chain(few).chain(more)).join("+"))
    });
    let (head, more) = (
        head.map(|it| format!("h:[{}]", ty(page, types, it))),
        (environment.len() > LISTED).then(|| "…".to_owned()),
    );
    let given = Vec::from_iter(head.into_iter().chain(each).chain(more)).join("; ");
    format!(
        "`{given}{}⊢ {term} : {}`",
        if given.is_empty() { "" } else { " " },
        ty(page, types, *goal)
    )
}

fn statement(page: &mut Page, types: &Types, problem: &Problem) -> String {
    let term = problem.term.as_ref().map(|it| page.names.term(it, page.extent.width));
    let all =
        problem.demands.iter().map(|it| judgement(page, types, it, term.as_deref().unwrap_or("t")));
    let all = list(all, LISTED, "and");
    let begins = if problem.demands.iter().any(|it| it.head.is_some()) {
        " that begins with `h`"
    } else {
        ""
    };
    match (term, problem.demands.len()) {
        (Some(term), 0) => format!("`{term}` has no typing."),
        (Some(_), _) => format!("{all} cannot be derived."),
        (None, 1) => format!("No term `t`{begins} meets {all}."),
        (None, 2) => format!("No term `t`{begins} meets both {all}."),
        (None, _) => format!("No term `t`{begins} meets all of {all}."),
    }
}

/// What is wrong with each way to use a rule.
fn closed(page: &Page, Closed { problems, excess, is_wasteful, is_cut, .. }: &Closed) -> String {
    let needs = after(
        "needs problem ",
        list(problems.iter().map(|&it| number(page, it).to_string()), LISTED, "or"),
    );
    let needs = if *is_cut { "needs an earlier problem".to_owned() } else { needs };
    let flaws = [
        (excess.is_some(), "has a premise that does not balance"),
        (*is_wasteful, "leaves a resource unused"),
    ];
    let flaws = flaws.into_iter().filter(|it| it.0 || *is_cut).map(|it| it.1.to_owned());
    match Vec::from_iter(Some(needs).into_iter().filter(|it| !it.is_empty()).chain(flaws)) {
        none if none.is_empty() => "there is no derivation".to_owned(),
        all => format!("each derivation {}", all.join(", or ")),
    }
}

/// The sentences on the rules that could end a derivation of a problem.
fn reasons(page: &Page, types: &Types, problem: &Problem) -> String {
    let goal = |place: usize| format!("`{}`", ty(page, types, problem.demands[place].goal));
    let is_headed = problem.demands.iter().any(|it| it.head.is_some());
    let mut text = String::new();
    if let Some(place) = problem
        .demands
        .iter()
        .position(|it| !matches!(types[it.goal], Type::Arrow(..)))
        .filter(|_| !is_headed && problem.term.is_none())
    {
        text = format!("It is no λ, since {} is no arrow.", goal(place));
    }
    for (last, why) in problem.rules.iter().take(LISTED) {
        append(&mut text, &match (last, why.misfit) {
            (Last::Own, Some(_)) => match problem.term.as_ref().map(|it| page.names.table.store.get(it.term)) {
                Some(Node::Lam(..)) => "A λ has only arrow types, whose domain fits its pattern.".to_owned(),
                Some(Node::Pair(..)) => "A pair has only product types.".to_owned(),
                Some(Node::App(..)) => format!("The function has its type from the environment, in which no arrow gives {}.", goal(0)),
                Some(Node::Match(..)) => "What is matched has its type from the environment, in which no product fits the pattern.".to_owned(),
                Some(Node::Fail) => "No rule gives `fail` a type.".to_owned(),
                _ => "A variable has the one type that it is given, with nothing left over.".to_owned(),
            },
            (Last::Pair, Some(place)) => format!("It is no pair, since {} is no product.", goal(place)),
            (Last::Head(name), Some(_)) => format!("It does not begin with `{name}`, to which one demand gives no type."),
            (_, Some(_)) => String::new(),
            (Last::Own, None) => format!("By the rule for its form, {}.", closed(page, why)),
            (Last::Lambda, None) => format!("It may be taken for a λ, and then {}.", closed(page, why)),
            (Last::Pair, None) => format!("If it is a pair, {}.", closed(page, why)),
            (Last::Head(name), None) => format!("If it begins with `{name}`, {}.", closed(page, why)),
            (Last::End, None) => format!("If it is `h` alone, {}.", closed(page, why)),
            (Last::Call, None) => format!("If `h` is applied, {}.", closed(page, why)),
            (Last::Match, None) => format!("If `h` is matched, {}.", closed(page, why)),
        });
    }
    append(
        &mut text,
        match problem.rules.len() {
            3 if is_headed && problem.rules.iter().all(|it| it.1.misfit.is_some()) => {
                "The types let `h` neither stand alone, nor be applied, nor be matched."
            }
            _ if is_headed => "The types allow no other use of `h`.",
            1 if problem.term.is_none() && matches!(problem.rules[0].0, Last::Pair) => {
                "There is no variable to begin with."
            }
            number if number > LISTED => "So it goes for the other variables.",
            _ => "",
        },
    );
    text
}

pub(super) fn section(page: &mut Page, types: &Types, (place, problem): (usize, &Problem)) {
    let (opening, closing) = (statement(page, types, problem), reasons(page, types, problem));
    let section = Section::new(Part::Problem(place), format!("Problem {}", number(page, place)));
    page.push(Section { opening, closing, is_stated: true, ..section });
}

pub(super) fn conclusion(page: &mut Page, dead: &Dead, (types, goal): (&Types, TypeId)) {
    let is_single = !matches!(&types[goal], Type::Multiset(all) if all.len() != 1);
    let Closed { problems, excess, .. } = &dead.conclusion;
    let opening = match (problems.first().filter(|_| is_single), excess.filter(|_| is_single)) {
        (Some(&problem), _) => {
            format!("The judgement is that of problem {}.", number(page, problem))
        }
        (_, Some((atom, excess))) => {
            let [more, less] =
                if excess > 0 { ["environment", "type"] } else { ["type", "environment"] };
            let atom = ty(page, types, atom);
            format!(
                "The judgement does not balance: `{atom}` weighs {} more in its {more} than in its {less}.",
                excess.unsigned_abs()
            )
        }
        _ if is_single => format!("For the judgement itself, {}.", closed(page, &dead.conclusion)),
        _ => format!(
            "One term would have to have every type of the multiset, and {}.",
            closed(page, &dead.conclusion)
        ),
    };
    match page.outline.is_abridged {
        true => {
            page.contents.item("Problems", format!("{} are dead. {opening}", dead.problems.len()))
        }
        false => page.push(Section {
            opening,
            is_stated: true,
            ..Section::new(Part::Close, "Conclusion")
        }),
    }
}
