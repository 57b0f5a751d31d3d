(** * The paper's results

    In the terms of Solvable.v, Typable.v and Results.v. README.md lists those that are proved in
    another form, and those that are not proved. *)

From Solvcert Require Import Termination Pure Decidability Conservativity Examples.
From Solvcert Require Import Solvable Typable Results.

(** ** The calculus *)

(** Two reductions of a term can be joined. *)
Theorem reduction_is_confluent t u v :
  reduces t u -> reduces t v -> exists w, reduces u w /\ reduces v w.
Proof. apply confluence. Qed.

(** The grammar is in calculus/NormalForms.v. *)
Theorem normal_forms_have_a_grammar t : normal t <-> normal_syntax t.
Proof. apply normal_iff. Qed.

(** The grammar that the paper prints lacks this term. *)
Theorem applied_to_fail_is_normal : normal (App (Var 0) Fail).
Proof. by apply normal_iff. Qed.

(** Without [subs], reduction ends. *)
Theorem infinite_reductions_substitute (t : nat -> term) :
  (forall n, step (t n) (t (S n))) -> forall n, exists m, n <= m /\ substitutes (t m) (t (S m)).
Proof. apply endless_substitutes. Qed.

(** ** System P *)

(** Only a free variable has a type in the environment. *)
Theorem typing_is_relevant Γ t σ i : has_types Γ t [σ] -> nth i Γ [] <> [] -> has_free i t.
Proof.
  rewrite has_types_iff, codes_singleton, typed_all_singleton. intros Ht.
  destruct (nth i Γ []) as [|τ A] eqn:E; [done|]. intros _. apply (relevance _ _ _ _ (code τ) Ht).
  apply elem_of_multiplicity. rewrite multiplicity_env_code, E, codes_cons.
  rewrite multiplicity_disj_union, multiplicity_singleton. lia.
Qed.

(** The hole of a head context is typed. *)
Theorem head_occurrences_are_typed H t : typable (plug H t) -> typable t.
Proof. apply typable_plug. Qed.

(** Subject reduction and expansion. *)
Theorem reduction_keeps_typings Γ t u A : reduces t u -> has_types Γ t A <-> has_types Γ u A.
Proof. rewrite !has_types_iff. apply typed_all_reduces. Qed.

(** Typable terms are those with a canonical form. *)
Theorem characterizing_canonicity t : typable t <-> exists u, reduces t u /\ canonical_form u.
Proof. apply typable_canonical. Qed.

(** ** Inhabitation *)

(** One pure form serves for all the typings. *)
Theorem pure_forms_suffice t :
  canonical_form t -> exists u, pure_form u /\ forall Γ A, has_types Γ t A -> has_types Γ u A.
Proof.
  intros (u & ? & ? & _)%purify. exists u. split; [done|]. intros Γ A. rewrite !has_types_iff.
  by apply typed_all_below.
Qed.

(** With no axiom, the proof is an algorithm. It is not the paper's. *)
Theorem inhabitation_is_decidable Γ A : {has_inhabitant Γ A} + {~ has_inhabitant Γ A}.
Proof. apply inhabitant_dec. Qed.

(** ** Solvability *)

(** Canonicity is necessary. *)
Theorem solvable_terms_have_canonical_forms t :
  solvable t -> exists u, reduces t u /\ canonical_form u.
Proof. intros (? & ? & Γ & ? & ? & _)%solvable_iff. apply typable_canonical. by eexists Γ, _. Qed.

(** It is not sufficient. *)
Theorem some_canonical_form_is_unsolvable : exists t, canonical_form t /\ unsolvable t.
Proof. eexists. split; [|apply clash_unsolvable]. done. Qed.

(** The type of a closed term tells what it is. *)
Theorem closed_functions_reduce_to_abstractions t A σ :
  has_types [] t [Arrow A σ] -> exists p b, reduces t (Lam p b).
Proof. apply (closed_value t (Arrow A σ)). Qed.

(** The same for a product. *)
Theorem closed_products_reduce_to_pairs t A B :
  has_types [] t [Product A B] -> exists u v, reduces t (Pair u v).
Proof. apply (closed_value t (Product A B)). Qed.

(** An inhabitant of a pattern has parts for its variables. *)
Theorem inhabited_patterns_have_inhabited_variables p Γ i :
  has_closed_inhabitant (pattern_types p Γ) -> i < width p -> has_closed_inhabitant (nth i Γ []).
Proof. eauto using inhabited_pattern. Qed.

(** Inhabitants may be substituted. *)
Theorem inhabited_environments_give_inhabited_multisets Γ t A :
  has_types Γ t A -> Forall has_closed_inhabitant Γ -> has_closed_inhabitant A.
Proof.
  intros Ht [s ?]%(inhabited_instance _ _ _ Ht). apply inhabited_codes. by exists (subst s t).
Qed.

(** The main theorem. [has_closed_inhabitant A] is [exists u, scoped 0 u /\ has_types [] u A]. *)
Theorem characterizing_solvability t :
  solvable t <->
  exists A B Γ Cs, has_types Γ t [foldr Arrow (Product A B) Cs] /\
                   Forall has_closed_inhabitant Γ /\ Forall has_closed_inhabitant Cs.
Proof. apply solvable_iff. Qed.

(** rules/Conservativity.v opens with the definitions of the λ-calculus. *)
Theorem conservativity t : lambda_term t -> solvable t <-> lambda_solvable t.
Proof. apply lambda_notions. Qed.

(** So the usual test applies. *)
Theorem lambda_terms_are_solved_by_head_normal_forms t :
  lambda_term t -> solvable t <-> has_head_normal_form t.
Proof. apply lambda_notions. Qed.

(** ** Not in the paper

    [unsolvable] asks no more than it seems to: the numbering of free variables does not matter. *)
Theorem unsolvable_is_not_solvable t : unsolvable t <-> ~ solvable t.
Proof.
  split; [intros ? ?; by eapply verdicts_exclusive|]. intros Ht r [s Hs]%solvable_solved.
  rewrite subst_rename in Hs. by eapply Ht, solved_solvable.
Qed.

(** Nor does [untypable]. *)
Theorem untypable_is_not_typable t : untypable t <-> ~ typable t.
Proof. apply untypable_iff. Qed.
