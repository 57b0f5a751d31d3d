//! The nine reduction rules, and the η-rule that refutations use.

use solvcert_format::{PatternId, Rule, Step, Term, TermId};

use crate::rejection::{Fault, Located, Part, Rejection, Result};
use crate::{cursor::Cursor, store::Store};

/// A term seen as `L[core]`, where `L` is a list of matchings and the core is not a matching.
struct Listed {
    core: Term,
    /// The matchings, outermost first.
    list: Vec<(PatternId, TermId)>,
    /// How many variables they bind.
    binders: u32,
}

impl Store {
    /// The term that a trace takes `start` to.
    pub(crate) fn replay(&mut self, start: TermId, trace: &[Step]) -> Result<TermId, Rejection> {
        let (mut cursor, mut delayed, mut next) = (Cursor::new(start), Vec::with_capacity(16), 0);
        while next < trace.len() {
            next += self.step(&mut cursor, &mut delayed, &trace[next..]).at(Part::Trace, next)?;
        }
        self.settle(&mut cursor, &mut delayed).and_then(|()| cursor.root(self)).within(Part::Trace)
    }

    /// Takes one step or two, and says how many. The `subs` of a closed value is `delayed`, so that a
    /// run of them is one pass. It commutes with the next such `subs`, and with a `dB` that makes one.
    #[inline]
    fn step(&mut self, at: &mut Cursor, delayed: &mut Vec<TermId>, rest: &[Step]) -> Result<usize> {
        let form = |place| rest.get(place).map(|it: &Step| (it.rule, it.at.up, it.at.down.len()));
        if let (Some((Rule::DistantBeta, 1, 0)), Some((Rule::Subs, 0, 0))) = (form(0), form(1))
            && let Term::Lam(pattern, body) = self.get(at.focus)
            && self.components(pattern).is_none()
            && let Some(value) = at.pop_closed_argument(self)
        {
            self.work.earn(2);
            delayed.push(value);
            at.focus = body;
            return Ok(2);
        } else if form(0) != Some((Rule::Subs, 0, 0)) || self.closed_binding(at.focus).is_none() {
            self.settle(at, delayed)?;
        }
        at.go(self, &rest[0].at)?;
        at.focus = match self.closed_binding(at.focus) {
            Some((body, value)) if rest[0].rule == Rule::Subs => {
                delayed.push(value);
                body
            }
            _ => self.contract(rest[0].rule, at.focus)?,
        };
        Ok(1)
    }

    /// The `t` and `u` of `t[x/u]`, if `u` is closed.
    fn closed_binding(&self, term: TermId) -> Option<(TermId, TermId)> {
        let Term::Match(body, pattern, value) = self.get(term) else { return None };
        (self.components(pattern).is_none() && self.bound(value) == 0).then_some((body, value))
    }

    fn settle(&mut self, cursor: &mut Cursor, delayed: &mut Vec<TermId>) -> Result<()> {
        if !delayed.is_empty() {
            cursor.focus = self.substitute(cursor.focus, delayed)?;
            delayed.clear();
        }
        Ok(())
    }

    /// The contractum of a redex of `rule`.
    pub(crate) fn contract(&mut self, rule: Rule, redex: TermId) -> Result<TermId> {
        let no_redex = |store: &Self| Err(Fault::Redex { rule, found: store.show(redex) });
        let fails = match (rule, self.get(redex)) {
            (Rule::DistantBeta, Term::App(function, argument)) => {
                return self.distant_beta(function, argument)?.map_or_else(|| no_redex(self), Ok);
            }
            (Rule::Subs, Term::Match(body, pattern, argument))
                if self.components(pattern).is_none() =>
            {
                return self.substitute(body, &[argument]);
            }
            (Rule::MatchSuccess, Term::Match(body, pattern, argument)) => {
                return self.match_s(body, pattern, argument)?.map_or_else(|| no_redex(self), Ok);
            }
            (Rule::MatchFail, Term::Match(_, pattern, argument)) => {
                self.components(pattern).is_some()
                    && matches!(self.listed(argument)?.core, Term::Lam(..))
            }
            (Rule::AppFail, Term::App(function, _)) => {
                matches!(self.listed(function)?.core, Term::Pair(..))
            }
            (Rule::RightMatchFail, Term::Match(_, pattern, argument)) => {
                self.components(pattern).is_some() && self.get(argument) == Term::Fail
            }
            (Rule::LeftMatchFail, Term::Match(body, ..)) => self.listed(body)?.core == Term::Fail,
            (Rule::LeftAppFail, Term::App(function, _)) => self.get(function) == Term::Fail,
            (Rule::AbsFail, Term::Lam(_, body)) => self.get(body) == Term::Fail,
            _ => false,
        };
        if fails { self.add(Term::Fail) } else { no_redex(self) }
    }

    /// `L[\p.t] u → L[t[p/u]]`. The argument moves under `L`, which must not capture in it.
    fn distant_beta(&mut self, function: TermId, argument: TermId) -> Result<Option<TermId>> {
        let listed = self.listed(function)?;
        let Term::Lam(pattern, body) = listed.core else { return Ok(None) };
        let argument = self.shift(argument, 0, listed.binders)?;
        self.fill(&listed, Term::Match(body, pattern, argument)).map(Some)
    }

    /// `t[<p,q>/L[<u,v>]] → L[t[p/u][q/v]]`. `t` moves under `L`, and `u` under `q`; neither may
    /// capture. The variables of `p` are the innermost before and after.
    fn match_s(&mut self, t: TermId, pattern: PatternId, value: TermId) -> Result<Option<TermId>> {
        let listed = self.listed(value)?;
        let (Some((p, q)), Term::Pair(u, v)) = (self.components(pattern), listed.core) else {
            return Ok(None);
        };
        let t = self.shift(t, self.width(pattern), listed.binders)?;
        let u = self.shift(u, 0, self.width(q))?;
        let inner = self.add(Term::Match(t, p, u))?;
        self.fill(&listed, Term::Match(inner, q, v)).map(Some)
    }

    /// `\y.M y` becomes `M`, if `y` is not free in `M`.
    pub(crate) fn eta(&mut self, term: TermId) -> Result<TermId> {
        let fault = |store: &Self| store.not(r"\y.M y with y not free in M", term);
        let Term::Lam(pattern, body) = self.get(term) else { return Err(fault(self)) };
        match (self.components(pattern), self.get(body)) {
            (None, Term::App(function, last)) if self.get(last) == Term::Var(0) => {
                self.map_free(function, 0, |store, free| match free.index {
                    0 => Err(fault(store)),
                    index => store.variable(index - 1, free.depth),
                })
            }
            _ => Err(fault(self)),
        }
    }

    #[inline(always)]
    fn listed(&mut self, term: TermId) -> Result<Listed> {
        let mut listed = Listed { core: self.get(term), list: Vec::new(), binders: 0 };
        while let Term::Match(body, pattern, argument) = listed.core {
            self.work.spend(1)?;
            listed.list.push((pattern, argument));
            listed.binders = listed.binders.saturating_add(self.width(pattern));
            listed.core = self.get(body);
        }
        Ok(listed)
    }

    /// The same list around another core.
    #[inline]
    fn fill(&mut self, listed: &Listed, core: Term) -> Result<TermId> {
        let core = self.add(core)?;
        let mut inside_out = listed.list.iter().rev();
        inside_out.try_fold(core, |body, &(pattern, argument)| {
            self.add(Term::Match(body, pattern, argument))
        })
    }
}
