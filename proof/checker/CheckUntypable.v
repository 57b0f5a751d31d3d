(** * The two ways to show that a term has no type *)

From Solvcert Require Export CheckGoals.
From Solvcert Require Import CheckSpecifications.

Definition check_untypability (terms : table node) (t : node) (why : untypability) : M unit :=
  match why with
  | ByGoals r =>
      (* An inference keeps solvability, but a term that it refutes may well have a type. *)
      require (if inferences r is [] then true else false) "no inference in a proof of untypability";;;
      let* L := load_library terms r in
      check_goals L (goals r);;;
      let* c := check_instance L no_entries t (close r) in require_claim (c = Untypable)
  | BySpecification s => check_specification terms false t s
  end.

(** Either leaves the term with no derivation. *)
Theorem check_untypability_spec `{Naming} terms t why : every good terms -> good t ->
  ensures (check_untypability terms t why) (fun _ =>
    forall σ Γ n, ~ derivations (term_of t) σ Γ n).
Proof.
  intros. destruct why as [r|s]; cbn [check_untypability]; [|by apply (check_specification_spec _ false)].
  pass. pass L [? ?]. eapply andthen_spec; [by apply check_goals_spec|]. intros ? ?. pass c Hc.
  eapply ensures_mono; [apply require_claim_spec|]. intros ? -> σ Γ n.
  rewrite <- (subst_id (term_of t) Var) by done. eapply valid_no_derivation. auto.
Qed.

Global Hint Resolve check_untypability_spec : specs.
