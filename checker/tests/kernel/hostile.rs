//! Small files of version 3 that denote a huge search are refused at the limit on work.

use solvcert_checker::{Fault, Limits, check_document};
use solvcert_format::v3::Document;

const BASE: u64 = 10_000;
const MANY: usize = 1_000;

fn each(count: usize, form: impl Fn(usize, usize) -> String) -> String {
    (0..count).map(|it| form(it, it + 1)).collect()
}

fn assert_refused(shape: &str, claim: &str) {
    let terms =
        each(MANY, |a, b| format!("(term app{b} app app{a} f) (term pair{b} pair pair{a} v)"));
    let patterns = each(29, |a, b| format!("(pattern p{b} pair p{a} p{a})"));
    let text = format!(
        "(solvcert 3) (pattern p0 var) {patterns} (term f fail) (term v var 0) (term vv app v v)
         (term wide lam p29 f) (term app0 var 0) (term pair0 var 0) {terms}
         (subject f) (trace f) {claim} (end)"
    );
    let document = Document::decode(text.as_bytes()).unwrap();
    let fault = check_document(&document, Limits::with_work(BASE)).err().map(|it| it.fault);
    assert_eq!(fault, Some(Fault::WorkLimit(BASE)), "{shape}");
}

#[test]
fn hostile_problems_are_refused() {
    let atoms = each(MANY, |a, _| format!("(type a{a} atom \"a{a}\")"));
    let wide = format!("(type m multiset) {}", "(and o)".repeat(MANY));
    let nested =
        each(29, |a, b| format!("(type s{a} product m{a} m{a}) (type m{b} multiset s{a})"));
    let arrows = each(MANY, |a, b| format!("(type m{a} multiset s{a}) (type s{b} arrow m{a} a)"));
    let variables = |count, ty| each(count, |x, _| format!("(and {x} {ty} 1)"));
    for (shape, types, problems) in [
        ("a huge count", String::new(), "(free) (demand oo 0 o 4294967295)".into()),
        ("closed ways", String::new(), "(free) (demand oo 0 a 4294967295)".into()),
        ("variables", String::new(), format!("(free) (demand oo) {}", variables(60, "o"))),
        ("heads", String::new(), format!("(free) (demand a) {}", variables(MANY, "o"))),
        ("atoms", atoms, String::new()),
        ("premises", format!("{wide} (type w product m m)"), "(free) (demand w 0 o 1)".into()),
        (
            "demands",
            format!("{wide} (type w arrow m o)"),
            format!("(free) {}", "(demand w)".repeat(MANY)),
        ),
        (
            "shared types",
            format!("(type m0 multiset oo) {nested} (type w arrow m29 o)"),
            "(shaped wide) (demand w)".into(),
        ),
        ("guesses", format!("(type s0 arrow e a) {arrows}"), "(shaped vv) (demand a)".repeat(MANY)),
        (
            "shapes",
            "(type as multiset a) (type w product as as)".into(),
            each(MANY, |_, b| format!("(shaped pair{b}) (demand w)")),
        ),
    ] {
        let claim = format!(
            "(uninhabited) (type a atom \"a\") (type e multiset) (type o product e e)
             (type os multiset o) (type oo product os os) {types} (conclude oo) {problems}"
        );
        assert_refused(shape, &claim);
    }
}

#[test]
fn hostile_specifications_are_refused() {
    let towers = |leaf, node| {
        let level = |a, b| format!("(spec y{b} {node} y{a} y{a}) (spec z{b} {node} z{a} z{a})");
        format!("(spec y0 {leaf}) (spec z0 {leaf}) {}", each(100, level))
    };
    let recursive = |body| format!("(spec A named 0) {body} (define 0 \"A\" B)");
    let times = |form: &str| form.repeat(MANY);
    for (shape, specs, lemma) in [
        ("shared tables", towers("any", "both"), "v y100 z100) (exact)".into()),
        ("shared bounds", towers("var 0", "bounded"), "v y100 z100) (exact)".into()),
        ("A = A", recursive("(spec B named 0)"), format!("app{MANY} n A) {}", times("(elim)"))),
        (
            "unknowns",
            recursive("(spec B both A A)"),
            format!("v A) {} {}", times("(and a)"), times("(intro)")),
        ),
        ("sets", String::new(), format!("f n) {}", times("(rest 0)"))),
        (
            "contexts",
            "(spec X var 0)".into(),
            format!("app{MANY} a a) (rest 0) {}", times("(let X) (intro)")),
        ),
        ("a wide pattern", String::new(), "wide n) (enter 0 l) (fail)".into()),
    ] {
        let claim = format!(
            "(unsolvable) (spec n never) (spec a any) {specs} (lemma 0 f n) (fail) (lemma 1 {lemma}"
        );
        assert_refused(shape, &claim);
    }
}
