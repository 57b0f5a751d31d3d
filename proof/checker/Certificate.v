(** * The data of a certificate, as docs/format.md lists them

    A pattern, term or type is cited by its position in its table. *)

From Solvcert Require Export Table Goals SystemP.

Definition name := list N.

Inductive pattern_entry := PatternVar (hint : option name) | PatternPair (p q : N).

Inductive term_entry :=
| TermVar (i : N) | TermLam (p t : N) | TermApp (t u : N) | TermPair (t u : N)
| TermMatch (t p u : N) | TermFail.

Inductive type_entry :=
| TypeAtom (a : name) | TypeArrow (A σ : N) | TypeProduct (A B : N) | TypeMultiset (σs : list N).

Inductive rule :=
| Rule_dB | Rule_subs | Rule_match_s | Rule_match_f | Rule_app_f
| Rule_rem_f | Rule_lem_f | Rule_la_f | Rule_abs_f.

Inductive turn := Left | Right.

(** So many nodes up, and then down by the turns. *)
Definition position : Type := N * list turn.

Inductive move := MoveTurn (side : turn) | MoveUp | MoveBeta | MoveLemma
                | MoveCite (lemma : N) | MoveReduce (r : rule).

(** The moves, and the result. *)
Definition trace : Type := list move * N.

Definition derivation := list (typing_rule * N).

Definition witness : Type := N * derivation.

Record solution := Solution {
  types : list type_entry;
  typing : derivation;
  bindings : list witness;
  arguments : list witness;
  filled_context : N;
  steps : list (rule * position) }.

Definition schema : Type := N * list sort.

Inductive member_entry := MemberTerm (t : N) | MemberProduce (production : N).

(** A goal, and the members that give its variables their values. *)
Definition instance : Type := N * list member_entry.

Inductive action :=
| Reduce (r : rule) | Eta | Enter | Raise (to : N) (i : instance) | Rewrite (fact : N) (from : turn)
| Follow (moves : trace) | Call (i : instance).

Definition edit : Type := action * position.

Inductive ending :=
| EndFail | EndInstance (i : instance) | EndCases (variable : N) (branches : list instance)
| EndReturn (members : list member_entry) | EndParts (children : list instance).

Record goal := MakeGoal {
  goal_claim : claim; goal_schema : schema; goal_edits : list edit; goal_ending : ending }.

Inductive inference :=
| Derive (fact : N) (edits : list edit) | Split (fact a b : N) | Component (fact : N) (side : turn)
| Touch (matching other context : N) | Differ (matching other context : N)
| Next (i : instance) | Also.

Record refutation := Refutation {
  productions : list (N * schema);
  goals : list goal;
  inferences : list inference;
  close : instance }.

Inductive evidence := Solvable (s : solution) | Unsolvable (r : refutation).

Record certificate := Certificate {
  pattern_entries : list pattern_entry;
  term_entries : list term_entry;
  root : N;
  free_names : list name;
  first_trace : option trace; (* absent in version 1 *)
  certificate_evidence : evidence }.
