//! A small file that splits a huge term into cases. The tests of the proved checker use it too.

const HEIGHT: usize = 100;

/// A refutation that splits on a tower of pairs over `x`, with a tower over `leaf` in common.
pub fn on_a_tower(rule: &str, leaf: &str) -> String {
    let level = |it| format!("(term t{0} pair t{it} t{it}) (term c{0} pair c{it} c{it})", it + 1);
    let towers = String::from_iter((0..HEIGHT).map(level));
    format!(
        "(solvcert 2) (pattern v var) (pattern p pair v v) (term f fail)
         (term t0 var 0) (term c0 {leaf}) {towers} (term m match f p t{HEIGHT})
         (subject m \"x\") (trace m) (unsolvable) (goal 0 f) (fail)
         (fact 1 derive 0) (enter 0 r) (fact 2 {rule} 0 1 c{HEIGHT})
         (fact 3 derive 0) (lem_f 0) (close) (instance 0) (end)"
    )
}
