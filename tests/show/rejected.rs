//! A rejected certificate is shown as rejected, with the place marked.

use quickcheck::{Arbitrary, Gen};
use solvcert_checker::{Limits, Part, check};
use solvcert_format::{Certificate, Encoding, Rule, Turn, TypingRule};

use crate::common::{Run, command, finish};
use crate::{CLASH, FAMILY, LONG, RAISE, assert_has, prove, read, show, solution};

/// The line that the mark follows, and the mark's own.
fn marked(run: &Run) -> [&str; 2] {
    assert!(run.code == 1 && run.stdout.starts_with("rejected: "), "{run:?}");
    let lines: Vec<&str> = run.stdout.lines().collect();
    let place = lines.iter().position(|line| line.contains("✗ rejected here")).unwrap();
    [lines[place - 1].trim(), lines[place].trim()]
}

#[test]
fn a_wrong_step_is_marked_beyond_the_cut() {
    let mut certificate = prove(LONG);
    solution(&mut certificate).trace[320].rule = Rule::AbsFail;
    let run = show(&certificate, &["--steps", "5"]);
    let [step, mark] = marked(&run);
    assert!(step.starts_with("321  abs_f ") && step.contains('«'), "{step}");
    assert!(mark.contains("trace, step 321: expected a redex of abs_f"));
    assert_has(&run, 1, "315 steps not shown");
}

#[test]
fn a_wrong_rule_is_marked_beyond_the_cut() {
    let mut certificate = prove(LONG);
    let typing = &mut solution(&mut certificate).typing;
    let last = typing.iter().rposition(|step| step.rule == TypingRule::Ax).unwrap();
    typing[last].rule = TypingRule::Pair;
    let run = show(&certificate, &["--steps", "5"]);
    let [step, mark] = marked(&run);
    assert!(step.starts_with("pair  … ⊢ "), "{step}");
    assert!(mark.contains(&format!("typing, step {}:", last + 1)));
}

#[test]
fn a_position_that_leaves_the_term_marks_no_redex() {
    for (up, down) in [(u32::MAX, vec![]), (0, vec![Turn::Right; 40])] {
        let mut certificate = prove(r"\x.x x");
        let at = &mut solution(&mut certificate).trace[1].at;
        (at.up, at.down) = (up, down);
        let run = show(&certificate, &[]);
        assert_eq!(marked(&run)[0], "2  subs  (x x)[x/λy.⟨λx.x, λx.x⟩]");
        assert!(!run.stdout.contains("--steps"));
    }
}

#[test]
fn a_wrong_goal_is_marked_beyond_the_cut() {
    let forged = read(&FAMILY.replace("(instance 1 v0 v1)", "(instance 1 v1 v0)"));
    let run = show(&forged, &["--steps", "1"]);
    assert!(marked(&run)[1].contains("goal 3: expected the term"));
    assert_has(&run, 1, "Goal 3. For any members N and N', (λy.N y) N' has");
    assert!(!run.stdout.contains("Goal 2"));
}

#[test]
fn the_kernels_message_stays_text() {
    let forged = read(&CLASH.replace("(app_f 1)", "(dB 1)"));
    assert_has(&show(&forged, &["--as", "html"]), 1, r"found &lt;#3, #4&gt; (\i.i)");
    assert_has(&show(&forged, &["--as", "latex"]), 1, r"found <\symbol{35}3, ");
}

#[test]
fn a_rejection_that_goes_to_a_file_is_also_reported() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("page.html");
    let run = show(&read(&CLASH.replace("(app_f 1)", "(dB 1)")), &["-o", path.to_str().unwrap()]);
    assert!(run.code == 1 && run.stderr.contains("rejected: fact 4, step 2") && path.exists());
    let run = finish(command().args(["show", "-"]), b"(solvcert 1) (term");
    assert!(run.code == 1 && run.stderr.contains("rejected") && run.stdout.is_empty());
}

#[test]
fn every_mutant_gets_the_kernels_verdict() {
    let mut random = Gen::from_size_and_seed(100, 6);
    let originals = [prove(r"(\<a,b> f.f (a b) c) <I, K>"), read(FAMILY), read(RAISE)];
    let mut rejected = 0;
    while rejected < 240 {
        let mut bytes = originals[rejected % 3].encode(Encoding::Binary);
        for _ in 0..=u8::arbitrary(&mut random) % 3 {
            let place = u32::arbitrary(&mut random) as usize % bytes.len();
            bytes[place] = u8::arbitrary(&mut random) % 7;
        }
        let Ok(mutant) = Certificate::decode(&bytes) else { continue };
        let Err(rejection) = check(&mutant, Limits::default()) else { continue };
        let (format, mark) = *random
            .choose(&[
                ("text", "rejected here"),
                ("latex", "Rejected here"),
                ("html", "Rejected here"),
            ])
            .unwrap();
        let steps = random.choose(&["1", "4", "300"]).unwrap();
        let run = show(&mutant, &["--as", format, "--steps", steps]);
        let marks = usize::from(rejection.part != Part::Tables);
        assert_eq!((run.code, run.stdout.matches(mark).count()), (1, marks), "{run:?}");
        rejected += 1;
    }
}
