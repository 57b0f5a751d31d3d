(** * The data of a certificate, as docs/format.md lists them

    A pattern, term, type or specification is cited by its position in its table. Tables.v has the
    parts that belong to the claim, and this file the evidence. *)

From Solvcert Require Export Tables Table Goals SystemP.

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

(** ** Version 3 *)

Inductive spec_entry :=
| SpecAny | SpecNever | SpecNeutral | SpecSolvable | SpecVar (i : N) | SpecNamed (definition : N)
| SpecArrow (A B : N) | SpecBoth (A B : N) | SpecEither (A B : N) | SpecPair (A B : N)
| SpecForall (A : N) | SpecBounded (B A : N).

Inductive reason_entry :=
| ByEdit (e : edit) | ByIntro | ByChoose (side : turn) | BySupply (t : N) | ByFail
| ByLet (A : N) (down : list turn) | ByCite (lemma : N) (values : list N)
| ByExact | ByElim | ByProject (side : turn) | ByInstantiate (A : N) | ByRest (frames : N).

Record lemma_entry := LemmaEntry {
  lemma_unknowns : list N; lemma_term : N; lemma_spec : N; lemma_reasons : list reason_entry }.

Record specification := Specification {
  spec_entries : list spec_entry;
  spec_definitions : list (name * N);
  spec_lemmas : list lemma_entry }.

Inductive untypability := ByGoals (r : refutation) | BySpecification (s : specification).

Inductive mismatch :=
| MismatchAnother (down : list turn) | MismatchRedex | MismatchUntypable (why : untypability).

Inductive obstacle := ObstacleOpen | ObstacleFunction | ObstacleUntypable (why : untypability).

Record resource_entry :=
  ResourceEntry { resource_variable : N; resource_type : N; resource_count : N }.

Record demand_entry := DemandEntry { demand_resources : list resource_entry; demand_goal : N }.

Inductive problem_entry :=
| ProblemFree (demands : list demand_entry) | ProblemHeaded (demands : list (N * demand_entry))
| ProblemShaped (t : N) (d : demand_entry) | ProblemUntypable (t : N) (why : untypability).

(** ** The whole *)

Inductive evidence :=
| Solvable (s : solution) | Unsolvable (r : refutation)
| InSolvable (s : specification) | InNever (s : specification)
| ClaimTypable (j : judgement) (d : derivation) | ClaimUntypable (why : untypability)
| ClaimHasType (j : judgement) (d : derivation)
| ClaimLacksType (j : judgement) (dead : list problem_entry)
| ClaimInhabited (j : judgement) (d : derivation)
| ClaimUninhabited (j : judgement) (dead : list problem_entry)
| ClaimNormalForm | ClaimNotNormalForm (why : mismatch)
| ClaimSolvedBy (hole : N) | ClaimNotSolvedBy (hole : N) (why : obstacle).

Record certificate := Certificate {
  certificate_subject : subject;
  first_trace : option trace; (* absent in version 1 *)
  certificate_evidence : evidence }.
