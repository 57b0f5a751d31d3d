//! Replays dead problems. A certificate only lists them, so the reasons are found again here.

use foldhash::{HashMap, HashSet};
use solvcert_format::v3::{self, Judgement};
use solvcert_format::{Name, Term, TermId, Terms, Turn, Type, TypeId};

use super::state::Replay;
use super::ways::{Known, Premise, Resources, Wanted, Ways};
use crate::view::binders::variant;
use crate::view::outline::Part;
use crate::view::record::{Closed, Dead, Demand, Last, Problem, Snapshot, Stop};

/// So many variables are tried as the head, which is more than a reader is told of.
const HEADS: usize = 16;

/// A rule, before its variable has a name.
#[derive(Clone, Copy)]
enum Rule {
    Many,
    Lambda,
    Pair,
    Head(u64),
    End,
    Call,
    Match,
    Own(TermId),
}

/// Replays the problems for a judgement; `shape` is its term, as an entry of the table and with names.
pub(super) fn bury(
    replay: &mut Replay,
    (terms, shape): (&Terms, Option<[TermId; 2]>),
    judgement: &Judgement,
    listed: &[v3::Problem],
) -> Dead {
    let free = Vec::from_iter(judgement.environment.iter().rev().map(|it| it.0.clone()));
    let listed = Vec::from_iter(listed.iter().map(demands));
    replay.begin();
    // The last problems are nearest to the claim.
    let mut shown =
        Vec::from_iter((0..listed.len()).rev().map(|number| replay.shows(Part::Problem(number))));
    shown.reverse();
    let mut parts = HashMap::default();
    if let Some([entry, named]) = shape {
        let wanted =
            listed.iter().zip(&shown).filter_map(|(it, &is_shown)| it.0.filter(|_| is_shown));
        let root = [entry, replay.tidy(named, &free)];
        _ = find_parts(replay, terms, (root, free), &wanted.collect(), &mut parts);
    }
    replay.begin();
    let (work, mut ways) =
        (replay.extent.work, Ways::new(&mut replay.terms, terms, &judgement.types));
    let each =
        listed.into_iter().zip(shown).enumerate().map(|(number, ((entry, wanted), is_shown))| {
            ways.meter.earn();
            let term = entry
                .filter(|_| is_shown)
                .map(|it| parts.get(&it).cloned().unwrap_or_else(|| ways.meter.entry(it).into()));
            let name =
                |variable: u64| match term.as_ref().and_then(|it| it.around.get(variable as usize))
                {
                    Some(name) => name.clone(),
                    None => variant(&letter(variable), 0, |_| true),
                };
            let rules = Vec::from_iter(rules(&ways, &wanted).into_iter().filter(|_| is_shown).map(
                |rule| {
                    let last = match rule {
                        Rule::Lambda => Last::Lambda,
                        Rule::Pair => Last::Pair,
                        Rule::Head(variable) => Last::Head(name(variable)),
                        Rule::End => Last::End,
                        Rule::Call => Last::Call,
                        Rule::Match => Last::Match,
                        Rule::Many | Rule::Own(_) => Last::Own,
                    };
                    (last, close(&mut ways, rule, &wanted))
                },
            ));
            ways.list(number, &wanted, entry);
            let demands = wanted.iter().map(|it| stated(it, name)).collect();
            Problem { term, demands, rules, is_shown }
        });
    let problems = each.collect();
    ways.meter.refill(work);
    let known = shape.map_or(Known::Nothing, |[entry, _]| Known::Term(entry));
    let resources = ways.resources(&Vec::from_iter(judgement.environment.iter().map(|it| it.1)));
    let given = Wanted { known, goal: judgement.ty, resources: resources.unwrap_or_default() };
    Dead { problems, conclusion: close(&mut ways, Rule::Many, &[given]) }
}

fn letter(variable: u64) -> String {
    ["x", "y", "z", "u", "v", "w"]
        .get(variable as usize)
        .map_or(format!("x{variable}"), |&it| it.to_owned())
}

/// The term of a problem, if it has one, and its demands.
fn demands(problem: &v3::Problem) -> (Option<TermId>, Vec<Wanted>) {
    let wanted = |known, demand: &v3::Demand| {
        let mut resources = Resources::new();
        for it in demand.resources.iter().filter(|it| it.count > 0) {
            *resources.entry((it.variable.into(), it.ty)).or_default() += u64::from(it.count);
        }
        Wanted { known, goal: demand.goal, resources }
    };
    match problem {
        v3::Problem::Free(all) => (None, all.iter().map(|it| wanted(Known::Nothing, it)).collect()),
        v3::Problem::Headed(all) => {
            (None, all.iter().map(|(head, it)| wanted(Known::Head(*head), it)).collect())
        }
        v3::Problem::Shaped(term, it) => (Some(*term), vec![wanted(Known::Term(*term), it)]),
        v3::Problem::Untypable(term, _) => (Some(*term), Vec::new()),
        _ => (None, Vec::new()),
    }
}

fn stated(wanted: &Wanted, name: impl Fn(u64) -> Name) -> Demand {
    let held = Vec::from_iter(
        wanted.resources.iter().map(|(&(variable, ty), &count)| (variable, (ty, count))),
    );
    let each = held
        .chunk_by(|a, b| a.0 == b.0)
        .map(|run| (name(run[0].0), run.iter().map(|it| it.1).collect()));
    let head = if let Known::Head(head) = wanted.known { Some(head) } else { None };
    Demand { environment: each.collect(), head, goal: wanted.goal }
}

/// Finds some entries among the parts of a term, to show them with the names that they have there.
fn find_parts(
    replay: &mut Replay,
    terms: &Terms,
    (root, mut bound): ([TermId; 2], Vec<Name>),
    wanted: &HashSet<TermId>,
    parts: &mut HashMap<TermId, Snapshot>,
) -> Result<(), Stop> {
    let (mut seen, mut pending) = (HashSet::default(), vec![(root, bound.len(), Vec::new())]);
    while let Some(([entry, named], outside, more)) = pending.pop() {
        bound.truncate(outside);
        bound.extend(more);
        if wanted.contains(&entry) {
            replay.terms.earn();
            replay.terms.spend(bound.len() as u64)?;
            parts.insert(
                entry,
                Snapshot { around: bound.iter().rev().cloned().collect(), ..named.into() },
            );
        }
        let children = match terms[entry] {
            Term::Lam(_, body) => vec![(body, Turn::Left)],
            Term::App(t, u) | Term::Pair(t, u) | Term::Match(t, _, u) => {
                vec![(u, Turn::Right), (t, Turn::Left)]
            }
            _ => Vec::new(),
        };
        for (child, turn) in children.into_iter().filter(|it| seen.insert(it.0)) {
            let own = replay.terms.store.get(named).child(turn).ok_or(Stop::Stuck)?;
            replay.terms.earn_turn();
            pending.push(([child, own], bound.len(), replay.terms.bound_in(named, turn)?));
        }
    }
    Ok(())
}

/// The rules that could end a derivation of a problem.
fn rules(ways: &Ways, wanted: &[Wanted]) -> Vec<Rule> {
    let Some(first) = wanted.first() else { return Vec::new() };
    match first.known {
        Known::Term(term) => vec![Rule::Own(term)],
        Known::Head(_) => vec![Rule::End, Rule::Call, Rule::Match],
        Known::Nothing
            if wanted.iter().all(|it| matches!(ways.types[it.goal], Type::Arrow(..))) =>
        {
            vec![Rule::Lambda]
        }
        Known::Nothing => {
            let mut heads = Vec::from_iter(first.resources.keys().map(|it| it.0));
            heads.dedup();
            heads.truncate(HEADS);
            [Rule::Pair].into_iter().chain(heads.into_iter().map(Rule::Head)).collect()
        }
    }
}

/// What closes the ways in which a rule could derive all of some demands.
fn close(ways: &mut Ways, rule: Rule, wanted: &[Wanted]) -> Closed {
    let mut attempt = || {
        let (mut all, mut open) = (Closed::default(), Vec::new());
        let uses = wanted.iter().map(|it| uses(ways, rule, it)).collect::<Result<Vec<_>, _>>()?;
        if let Some(place) = uses.iter().position(Vec::is_empty) {
            return Ok(Closed { misfit: Some(place), ..all });
        }
        for uses in uses {
            let (mut own, mut closed) = (Vec::new(), Closed::default());
            for (left, premises) in &uses {
                ways.share((left, premises), &mut Vec::new(), (&mut own, &mut closed))?;
            }
            // One demand that has no way is reason enough.
            if own.is_empty() {
                return Ok(closed);
            }
            all.problems.extend(closed.problems);
            all.excess = all.excess.or(closed.excess);
            all.is_wasteful |= closed.is_wasteful;
            open.push(own);
        }
        ways.join(&mut Vec::new(), &open, &mut all).map(|()| all)
    };
    attempt().unwrap_or(Closed { is_cut: true, ..Closed::default() })
}

/// Each use of a rule that fits a demand: the resources to share, and the premises.
fn uses(
    ways: &mut Ways,
    rule: Rule,
    wanted: &Wanted,
) -> Result<Vec<(Resources, Vec<Premise>)>, Stop> {
    let (&Wanted { known, goal, ref resources }, types, terms) = (wanted, ways.types, ways.terms);
    let each = |ways: &mut Ways, known, multiset, is_second| {
        let premise = |goal| (Wanted { known, goal, resources: Resources::new() }, 0, is_second);
        Ok::<Vec<Premise>, Stop>(ways.elements(multiset)?.into_iter().map(premise).collect())
    };
    let under = |ways: &mut Ways, known, goal, bound: &[TypeId]| {
        Ok::<_, Stop>(vec![(
            Wanted { known, goal, resources: ways.resources(bound)? },
            bound.len() as u64,
            false,
        )])
    };
    let (used, mut all, mut bound) =
        (if let Known::Head(head) = known { head } else { goal }, Vec::new(), Vec::new());
    let table = types.0.iter().zip((0..).map(TypeId));
    match (rule, &types[used]) {
        (Rule::Many, _) => all.push(each(ways, known, goal, false)?),
        (Rule::Lambda, &Type::Arrow(domain, range)) => {
            all.push(under(ways, Known::Nothing, range, &[domain])?)
        }
        (Rule::Pair, &Type::Product(a, b)) => {
            all.push([each(ways, known, a, false)?, each(ways, known, b, true)?].concat())
        }
        (Rule::Head(head), _) => {
            let own = resources.keys().filter(|it| it.0 == head).map(|&(_, ty)| {
                ways.meter.spend(resources.len() as u64)?;
                let less =
                    resources.iter().map(|(&it, &count)| (it, count - u64::from(it == (head, ty))));
                Ok((
                    less.filter(|it| it.1 > 0).collect(),
                    each(ways, Known::Head(ty), goal, false)?,
                ))
            });
            return own.collect();
        }
        (Rule::End, _) if used == goal => all.push(Vec::new()),
        (Rule::Call, &Type::Arrow(domain, range)) => {
            all.push(
                [
                    each(ways, Known::Head(range), goal, true)?,
                    each(ways, Known::Nothing, domain, false)?,
                ]
                .concat(),
            );
        }
        (Rule::Match, &Type::Product(a, b)) => {
            all.push(under(ways, Known::Nothing, goal, &[a, b])?)
        }
        (Rule::Own(term), ty) => match (terms[term], ty) {
            (Term::Var(_), _) => {}
            (Term::Lam(pattern, body), &Type::Arrow(domain, range))
                if ways.bind(pattern, domain, &mut bound)? =>
            {
                all.push(under(ways, Known::Term(body), range, &bound)?);
            }
            (Term::Pair(t, u), &Type::Product(a, b)) => {
                all.push(
                    [each(ways, Known::Term(t), a, false)?, each(ways, Known::Term(u), b, false)?]
                        .concat(),
                );
            }
            (Term::App(t, u), _) => {
                ways.meter.spend(types.0.len() as u64 / 4)?;
                for (ty, id) in table {
                    if let Type::Arrow(domain, range) = *ty
                        && range == goal
                    {
                        all.push(
                            [
                                each(ways, Known::Term(t), id, false)?,
                                each(ways, Known::Term(u), domain, false)?,
                            ]
                            .concat(),
                        );
                    }
                }
            }
            (Term::Match(t, pattern, u), _) => {
                ways.meter.spend(types.0.len() as u64 / 4)?;
                for (_, id) in table.filter(|it| matches!(it.0, Type::Product(..))) {
                    bound.clear();
                    if ways.bind(pattern, id, &mut bound)? {
                        all.push(
                            [
                                each(ways, Known::Term(u), id, false)?,
                                under(ways, Known::Term(t), goal, &bound)?,
                            ]
                            .concat(),
                        );
                    }
                }
            }
            _ => {}
        },
        _ => {}
    }
    ways.meter.spend((all.len() * resources.len()) as u64)?;
    Ok(all.into_iter().map(|premises| (resources.clone(), premises)).collect())
}
