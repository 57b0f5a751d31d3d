//! The nine reduction rules, and the η-rule that refutations use.

use solvcert_format::{PatternId, Rule, Step, Term, TermId};

use crate::cursor::Cursor;
use crate::rejection::Located;
use crate::store::Store;
use crate::{Fault, Part, Rejection};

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
        let mut cursor = Cursor::new(start);
        for (index, step) in trace.iter().enumerate() {
            cursor.go(self, &step.at).at(Part::Trace, index)?;
            cursor.focus = self.contract(step.rule, cursor.focus).at(Part::Trace, index)?;
        }
        cursor.root(self).within(Part::Trace)
    }

    /// The contractum of a redex of `rule`.
    pub(crate) fn contract(&mut self, rule: Rule, redex: TermId) -> Result<TermId, Fault> {
        let no_redex = |store: &Self| Err(Fault::Redex { rule, found: store.show(redex) });
        let fails = match (rule, self.get(redex)) {
            (Rule::DistantBeta, Term::App(function, argument)) => {
                return self.distant_beta(function, argument)?.map_or_else(|| no_redex(self), Ok);
            }
            (Rule::Subs, Term::Match(body, pattern, argument))
                if self.components(pattern).is_none() =>
            {
                return self.substitute(body, argument);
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
    fn distant_beta(
        &mut self,
        function: TermId,
        argument: TermId,
    ) -> Result<Option<TermId>, Fault> {
        let listed = self.listed(function)?;
        let Term::Lam(pattern, body) = listed.core else { return Ok(None) };
        let argument = self.shift(argument, 0, listed.binders)?;
        self.fill(&listed, Term::Match(body, pattern, argument)).map(Some)
    }

    /// `t[<p,q>/L[<u,v>]] → L[t[p/u][q/v]]`. `t` moves under `L`, and `u` under `q`; neither may
    /// capture. The variables of `p` are the innermost before and after.
    fn match_s(
        &mut self,
        body: TermId,
        pattern: PatternId,
        argument: TermId,
    ) -> Result<Option<TermId>, Fault> {
        let listed = self.listed(argument)?;
        let (Some((p, q)), Term::Pair(u, v)) = (self.components(pattern), listed.core) else {
            return Ok(None);
        };
        let body = self.shift(body, self.width(pattern), listed.binders)?;
        let u = self.shift(u, 0, self.width(q))?;
        let inner = self.add(Term::Match(body, p, u))?;
        self.fill(&listed, Term::Match(inner, q, v)).map(Some)
    }

    /// `\y.M y` becomes `M`, if `y` is not free in `M`.
    pub(crate) fn eta(&mut self, term: TermId) -> Result<TermId, Fault> {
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
    fn listed(&mut self, term: TermId) -> Result<Listed, Fault> {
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
    fn fill(&mut self, listed: &Listed, core: Term) -> Result<TermId, Fault> {
        let core = self.add(core)?;
        let mut inside_out = listed.list.iter().rev();
        inside_out.try_fold(core, |body, &(pattern, argument)| {
            self.add(Term::Match(body, pattern, argument))
        })
    }
}
