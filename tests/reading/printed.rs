//! Random libraries, printed in each style with foreign lines between, read back as they were meant.

use fastrand::Rng;

use super::{digest, run};

enum Tree {
    /// By the depth of its binder.
    Bound(usize),
    /// An earlier definition.
    Defined(usize),
    Lambda(Box<Tree>),
    Apply(Box<Tree>, Box<Tree>),
}

/// The patterns for a definition, a λ and an application. `N` is the name or the variable, and `T`
/// and `U` are terms.
type Style = [&'static str; 3];

const STYLES: [Style; 18] = [
    ["N = T", r"(\N.T)", "(T U)"],
    ["N := T;", "(λN. T)", "(T U)"],
    ["let N = T", r"(\N -> T)", "(T U)"],
    ["def N =\n    T", r"(\N T)", "(T\n  U)"],
    ["N != T", "(^N.T)", "[T U]"],
    ["N ≡ T -- why", "(λ N . T)", "(T /* and */ U)"],
    ["val N = T;", "(fn N => T)", "(T (* to *) U)"],
    ["Definition N := T.", "(fun N => T)", "(T U)"],
    ["(define N T)", "(lambda (N) T)", "(T U)"],
    ["N = T # why", "(lambda N: T)", "(T(U))"],
    ["const N = T;", "(N => T)", "(T(U))"],
    [":set N = T", r"(\N.T)", "(T {- to -} U)"],
    ["N <- T", "('N.T)", "(T U)"],
    ["N ::= T", r"(\N.T)", "(`T U)"],
    ["let rec N = T", "(λN.T)", "(T U)"],
    ["N\n  = T", "(λN ↦ T)", "(T U)"],
    ["macro N = T // why", "(%N.T)", "(T U)"],
    ["(N) = T", "(λ(N).T)", "(T U)"],
];

const NAMES: [&str; 12] =
    ["alpha", "Beta", "run-it", "nil?", "add1", "++", "<=>", "go!", "a_b'", "3", "x->y", "TOP"];

const FOREIGN: [&str; 14] = [
    "",
    "; a remark",
    "/* two\n   alpha = lines */",
    ":load other",
    "import Other",
    "#include <other>",
    "\ngreeting = \"hello (\" ++ [1, 2]",
    "\nbroken = (\\x.x",
    "\nsmile = :)",
    "\nalpha :: a -> a",
    "\neval step :\n  alpha alpha\n  =b> alpha",
    "\n@directive now",
    "\ndata Tree = Leaf | Node",
    "\nThe next part",
];

fn tree(random: &mut Rng, size: usize, depth: usize, defined: usize) -> Tree {
    let mut part = |size, depth| Box::new(tree(&mut random.fork(), size, depth, defined));
    match size {
        0 if depth == 0 && defined == 0 => Tree::Lambda(Box::new(Tree::Bound(0))),
        0 => match random.usize(..depth + defined) {
            bound if bound < depth => Tree::Bound(bound),
            other => Tree::Defined(other - depth),
        },
        _ if size.is_multiple_of(3) || depth + defined == 0 => {
            Tree::Lambda(part(size - 1, depth + 1))
        }
        _ => Tree::Apply(part(size / 3, depth), part(size - 1 - size / 3, depth)),
    }
}

fn fill(pattern: &str, parts: [&str; 3]) -> String {
    let mut text = String::new();
    for character in pattern.chars() {
        match "NTU".find(character) {
            Some(at) => text.push_str(parts[at]),
            None => text.push(character),
        }
    }
    text
}

/// The tree with a text for each definition.
fn print(tree: &Tree, depth: usize, style: &Style, defined: &[String]) -> String {
    let inner = |tree, depth| print(tree, depth, style, defined);
    match tree {
        Tree::Bound(level) => format!("v{level}"),
        Tree::Defined(number) => defined[*number].clone(),
        Tree::Lambda(body) => fill(style[1], [&format!("v{depth}"), &inner(body, depth + 1), ""]),
        Tree::Apply(left, right) => fill(style[2], ["", &inner(left, depth), &inner(right, depth)]),
    }
}

#[test]
fn every_style_of_library_reads_back_with_the_same_digests() {
    for seed in 0..4 * STYLES.len() {
        let (mut random, style) = (Rng::with_seed(seed as u64), &STYLES[seed % STYLES.len()]);
        let mut names = NAMES.map(str::to_owned);
        random.shuffle(&mut names);
        let (mut meant, mut statements) = (Vec::new(), Vec::new());
        for (number, name) in names.iter().enumerate().take(8) {
            let size = random.usize(1..10);
            let body = tree(&mut random, size, 0, number);
            statements.push(fill(style[0], [name, &print(&body, 0, style, &names), ""]));
            meant.push(print(&body, 0, &STYLES[0], &meant));
        }
        random.shuffle(&mut statements);
        let lines = statements.iter().map(|it| format!("{it}\n{}\n", FOREIGN[random.usize(..14)]));
        let text = String::from_iter(lines);

        let rows = run("audit --json --budget 0", &text).objects();
        for (name, meant) in names.iter().zip(&meant) {
            let row = rows.iter().find(|row| row["name"] == *name);
            let term = row.and_then(|row| row["term"].as_str());
            assert_eq!(term.map(digest), Some(digest(meant)), "{name} in\n{text}\n{row:?}");
        }
        assert_eq!(super::read("", &format!("{text}\n{}", names[7])), digest(&meant[7]), "{text}");
    }
}
