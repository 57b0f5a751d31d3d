(** * What a solved application asks of its argument

    Either it asks nothing, or the argument is solved too, by a smaller derivation. *)

From Solvcert Require Export Solved.

Definition supplied (s : nat -> term) (Γ : environment) : Prop := exists n, supplies s Γ ∅ n.

(** Some assumption has an observable type. *)
Definition observed (Γ : environment) : Prop := exists i σ, (i, σ) ∈ Γ /\ observable σ.

(** What supplies a sum supplies its parts. *)
Lemma supplied_sum s Γ Δ : supplied s (Γ ⊎ Δ) -> supplied s Γ /\ supplied s Δ.
Proof. intros [n (k & m & _ & ? & ?)%each_sum%both_empty]. split; by eexists. Qed.

(** An assumption of a part is one of the sum. *)
Lemma observed_sum Γ Δ : observed Γ -> observed (Γ ⊎ Δ).
Proof. intros (i & σ & ? & ?). exists i, σ. split; [multiset_solver | done]. Qed.

(** An open term that is stuck on a variable gives that variable an observable type. *)
Lemma open_progress s t : forall σ Γ n, observable σ -> supplied s Γ -> derivations t σ Γ n ->
  observed Γ \/ value t \/ exists u, head_step t u.
Proof.
  induction t as [i| |t IH u _| |t _ [|p q] u IH|]; intros σ Γ n Hσ HΓ Ht;
    eauto using value, head_step.
  - destruct Ht as [-> _]. left. exists i, σ. split; [multiset_solver | done].
  - destruct Ht as (A & ? & _ & Γ1 & Γ2 & k & m & -> & _ & Ht & Hu).
    apply supplied_sum in HΓ as [HΓ1 [j HΓ2]].
    assert (HA : inhabited A).
    { exists (subst s u), (m + j). apply (each_ext _ _ A (derivations_subst u s)), substituted_each.
      by exists Γ2, m, j. }
    destruct (IH _ _ _ (observable_arrow _ _ HA Hσ) HΓ1 Ht) as [?|[V|[]]]; [|destruct V|];
      eauto using head_step, observed_sum.
    by apply pair_not_arrow in Ht.
  - apply derivations_match_pair in Ht as (B & C & ? & _ & Γ1 & Γ2 & k & m & -> & _ & Hu & _).
    apply supplied_sum in HΓ as [HΓ1 _].
    destruct (IH _ _ _ (observable_product B C) HΓ1 Hu) as [?|[V|[]]]; [|destruct V|];
      eauto using head_step, observed_sum.
    by apply lam_not_product in Hu.
  - done.
Qed.

(** Running an open term either brings a variable to the head, or solves the term as it is. *)
Lemma open_run s Γ σ : supplied s Γ -> observable σ ->
  forall n t, derivations t σ Γ n -> observed Γ \/ solved t.
Proof.
  intros HΓ. induction 1 as [A B|A σ (u & m & Hu) _ IH]; intros n.
  - induction n as [n IH] using lt_wf_ind. intros t Ht.
    destruct (open_progress s t _ _ _ (observable_product A B) HΓ Ht) as [?|[V|[u R]]];
      [|destruct V|].
    + by left.
    + by apply lam_not_product in Ht.
    + right. apply is_pair_solved, pair_is_pair.
    + destruct (head_step_shrinks _ _ R _ _ _ Ht) as (m & Hm & Hu).
      destruct (IH m Hm u Hu) as [?|Hs]; [by left | right].
      revert Hs. by apply solved_below, subject_expansion, head_step_reduces.
  - intros t Ht. destruct (IH (S (n + m)) (App t u)) as [?|?].
    + exists A, (n + m). split; [done|]. exists Γ, ∅, n, m. by drop_empty.
    + by left.
    + right. apply is_function_solved. by exists u.
Qed.

(** The argument is solved by a smaller derivation, or any other would do. *)
Theorem argument_use n t u :
  solved_under (S n) (App t u) -> solved_under n u \/ forall v, solved (App t v).
Proof.
  intros (σ & ? & Hn & Hσ & A & ? & -> & (k & m & -> & Ht & Hu)%both_empty).
  assert (HΓ : supplies (cons_subst u Var) (push A ∅) ∅ m).
  { apply supplies_push. exists ∅, ∅, m, 0. drop_empty. split_and!; auto. constructor. }
  destruct (open_run _ _ σ (ex_intro _ m HΓ) Hσ (S k) (App (shift 1 t) (Var 0)))
    as [(i & τ & Hi & Hτ)|Hs].
  - exists A, k. split; [done|]. exists ∅, (push A ∅), k, 0. drop_empty. split_and!; auto.
    + apply term_weakens. exists ∅. by rewrite push_empty.
    + by apply each_var_0.
  - left. assert (HA : τ ∈ A).
    { rewrite elem_of_multiplicity, multiplicity_push in Hi.
      destruct i; [done | rewrite multiplicity_empty in Hi; lia]. }
    rewrite (gmultiset_disj_union_difference' _ _ HA) in Hu.
    apply each_insert, both_empty in Hu as (j & ? & -> & ? & _). exists τ, j. split; [lia | done].
  - right. intros v. apply (solved_subst (cons_subst v Var)) in Hs. cbn [subst] in Hs.
    by rewrite subst_shift, subst_id in Hs.
Qed.
