(** * Facts: what would follow if the subject were solvable *)

From Solvcert Require Export Solved.

Inductive kind := Obligation | Equation.

(** The typings of the left side of a pair are those of its right side. *)
Definition balanced (t : term) : Prop :=
  forall σ Γ,
    (exists n, derivations t (on_left σ) Γ n) <-> (exists n, derivations t (on_right σ) Γ n).

Definition meets (θ : nat -> term) (k : kind) (t : term) : Prop :=
  match k with Obligation => solved (subst θ t) | Equation => balanced (subst θ t) end.

(** An equation says that its sides have the same typings. *)
Lemma balanced_pair t u : balanced (Pair t u) <-> equivalent t u.
Proof.
  assert (Two : forall (P : costs) Γ, (exists n, tick (tick P) Γ n) <-> exists n, P Γ n).
  { unfold tick. naive_solver. }
  transitivity (forall σ Γ, (exists n, derivations t σ Γ n) <-> (exists n, derivations u σ Γ n)).
  - apply forall_proper; intros σ. apply forall_proper; intros Γ.
    rewrite <- (Two (derivations t σ)), <- (Two (derivations u σ)).
    by rewrite (exist_proper _ _ (derivations_on_left t u σ Γ)),
      (exist_proper _ _ (derivations_on_right t u σ Γ)).
  - unfold equivalent, below. split.
    + intros E. split; intros σ Γ n ?; apply E; eauto.
    + intros [F G] σ Γ. split; intros [n ?]; eauto.
Qed.

(** A fact depends only on the typings of its instance. *)
Lemma meets_equivalent θ k t u : equivalent (subst θ t) (subst θ u) -> meets θ k t -> meets θ k u.
Proof.
  intros [F G]. destruct k; [by apply solved_below|].
  intros E σ Γ. split; intros [n [m Ht]%G].
  - destruct (proj1 (E σ Γ)) as [? ?%F]; eauto.
  - destruct (proj2 (E σ Γ)) as [? ?%F]; eauto.
Qed.

(** New variables do not disturb old facts. *)
Lemma meets_extend n θ θ' k t : scoped n t -> meets θ k t -> meets (extend n θ θ') k t.
Proof. intros Hs. unfold meets. by rewrite subst_extend. Qed.

Definition closing (θ : nat -> term) (i : nat) : term := subst (fun _ => Fail) (θ i).

(** The values may be taken to be closed. *)
Lemma meets_closing θ k t : meets θ k t -> meets (closing θ) k t.
Proof.
  unfold meets, closing. rewrite <- subst_subst. destruct k; [apply solved_subst|].
  intros E σ Γ.
  split; intros [n (Δ & j & m & _ & ? & ?)%derivations_subst].
  - destruct (proj1 (E σ Δ)) as [i ?]; [eauto|].
    exists (i + m). apply derivations_subst. by exists Δ, i, m.
  - destruct (proj2 (E σ Δ)) as [i ?]; [eauto|].
    exists (i + m). apply derivations_subst. by exists Δ, i, m.
Qed.

(** The edits [Reduce] and [Follow]. *)
Lemma fact_reduce θ k C t u : reduces t u -> meets θ k (put C t) -> meets θ k (put C u).
Proof.
  intros R. by apply meets_equivalent, equivalent_subst, equivalent_put, reduces_equivalent.
Qed.

(** An equation may be read from right to left. *)
Lemma fact_symmetry θ t u : meets θ Equation (Pair t u) -> meets θ Equation (Pair u t).
Proof. simpl. rewrite !balanced_pair. by symmetry. Qed.

(** The edit [Rewrite]. *)
Lemma fact_rewrite θ k C t u :
  meets θ Equation (Pair t u) ->
  meets θ k (put C (shift (binders C) t)) -> meets θ k (put C (shift (binders C) u)).
Proof.
  intros E%balanced_pair. apply meets_equivalent.
  rewrite !subst_put, !subst_up_shift, !shift_as_subst. by apply equivalent_put, equivalent_subst.
Qed.

(** The edit [Raise]. *)
Lemma fact_raise θ C t u :
  below t u -> meets θ Obligation (put C t) -> meets θ Obligation (put C u).
Proof. intros F. by apply solved_below, below_subst, below_put. Qed.

(** The edit [Eta]. *)
Lemma fact_eta θ C t : meets θ Obligation (put C (eta_expand t)) -> meets θ Obligation (put C t).
Proof. eapply fact_raise, shrinks_below, eta_shrinks. Qed.

(** The edit [Enter]. *)
Lemma fact_enter n θ C t :
  strict C = true -> scoped (binders C + n) t -> meets θ Obligation (put C t) ->
  exists θ', meets (extend n θ θ') Obligation (open n (binders C) t).
Proof.
  intros HC Hs (s & E & ?)%solved_strict; [|done]. exists s. simpl. by rewrite subst_open.
Qed.

(** The inference [Split]. *)
Lemma fact_split n θ t p q u :
  scoped n u -> meets θ Obligation (Match t (PPair p q) u) ->
  exists θ', meets (extend n θ θ') Equation (Pair u (Pair (Var n) (Var (S n)))).
Proof.
  intros Hs (a & b & R)%matched_is_pair%is_pair_reduces. exists (cons_subst a (fun _ => b)).
  apply balanced_pair. fold subst. rewrite subst_extend by done. cbn [subst]. unfold extend.
  compare_indices. replace (n - n) with 0 by lia. replace (S n - n) with 1 by lia.
  by apply reduces_equivalent.
Qed.

(** The inference [Component]. *)
Lemma fact_component θ t u t' u' :
  meets θ Equation (Pair (Pair t u) (Pair t' u')) ->
  meets θ Equation (Pair t t') /\ meets θ Equation (Pair u u').
Proof.
  simpl. rewrite !balanced_pair. by intros [[]%below_components []%below_components].
Qed.
