//! Certificates of solvability: three kinds of evidence, and the links between them.

use solvcert_format::{Solution, Term, TermId, Type, Witness};

use crate::rejection::{Checked, Located, Part, Result, require, require_count};
use crate::{store::Store, typing::System};

pub(crate) fn check(store: &mut Store, term: TermId, solution: &Solution) -> Checked {
    typing(store, term, solution)?;
    context(store, term, solution).within(Part::Context)?;
    let end = store.replay(solution.context, &solution.trace)?;
    let is_pair = matches!(store.get(end), Term::Pair(..));
    require(is_pair, || store.not("a pair at the end of the trace", end)).within(Part::Trace)
}

/// `Γ ⊢ t : C₁->…->Cₙ->π`, where the bindings inhabit `Γ` and the arguments inhabit the `Cᵢ`.
fn typing(store: &mut Store, term: TermId, solution: &Solution) -> Checked {
    let mut system = System::new(&solution.types);
    require_count("bindings", store.free, solution.bindings.len()).within(Part::Context)?;
    // The multiset that a witness inhabits. The empty environment makes the witness closed.
    let inhabited = |system: &mut System, store: &mut Store, witness: &Witness, part| {
        let multiset = system.check(store, &[], witness.term, &witness.derivation, part)?;
        system.elements(multiset).at(part, 0).map(|_| multiset)
    };
    let mut environment = Vec::new();
    for (index, witness) in solution.bindings.iter().enumerate() {
        environment.push(inhabited(&mut system, store, witness, Part::Binding(index))?);
    }

    let mut ty = system.check(store, &environment, term, &solution.typing, Part::Typing)?;
    for (index, witness) in solution.arguments.iter().enumerate() {
        let part = Part::Argument(index);
        let Type::Arrow(domain, range) = solution.types[ty] else {
            return Err(system.not("an arrow to take this argument", ty)).within(part);
        };
        let multiset = inhabited(&mut system, store, witness, part)?;
        system.require_same(domain, multiset).at(part, 0)?;
        ty = range;
    }
    let is_product = matches!(solution.types[ty], Type::Product(..));
    require(is_product, || system.not("a product after the arguments", ty)).within(Part::Typing)
}

/// The context is `t[x₁/b₁]…[xₖ/bₖ] a₁ … aₙ`. It is closed, since the witnesses are and there is
/// a binding for every free variable of `t`.
fn context(store: &mut Store, term: TermId, solution: &Solution) -> Result<()> {
    let mut rest = solution.context;
    for witness in solution.arguments.iter().rev() {
        let Term::App(function, argument) = store.get(rest) else {
            return Err(store.not("an application to an argument", rest));
        };
        store.require_equal(witness.term, argument)?;
        rest = function;
    }
    for witness in solution.bindings.iter().rev() {
        match store.get(rest) {
            Term::Match(body, pattern, value) if store.components(pattern).is_none() => {
                store.require_equal(witness.term, value)?;
                rest = body;
            }
            _ => return Err(store.not("a matching that binds a free variable", rest)),
        }
    }
    store.require_equal(term, rest)
}
