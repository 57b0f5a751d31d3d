(** * Solvability, seen through types

    A term is _solved_ if, in the empty environment, it has a type [C₁->…->Cₙ->π] with inhabited
    multisets. A solvable term has a solved instance, which is all that a refutation needs of the
    paper's main theorem. *)

From Solvcert Require Export Comparison.

Definition inhabited (A : multiset) : Prop := exists u n, each (derivations u) A ∅ n.

Inductive observable : type -> Prop :=
| observable_product A B : observable (product A B)
| observable_arrow A σ : inhabited A -> observable σ -> observable (arrow A σ).

(** Solved by a derivation of size less than [bound]. *)
Definition solved_under (bound : nat) (t : term) : Prop :=
  exists σ n, n < bound /\ observable σ /\ derivations t σ ∅ n.

Definition solved (t : term) : Prop := exists bound, solved_under bound t.

(** The two kinds of solved term. *)
Definition is_pair (t : term) : Prop := exists A B n, derivations t (product A B) ∅ n.
Definition is_function (t : term) : Prop := exists u, solved (App t u).

(** Any derivation of an observable type will do. *)
Lemma solved_intro t σ n : observable σ -> derivations t σ ∅ n -> solved t.
Proof. exists (S n), σ, n. auto. Qed.

(** A bound may be raised. *)
Lemma solved_under_mono n m t : solved_under n t -> n <= m -> solved_under m t.
Proof. intros (σ & k & ? & ?) ?. exists σ, k. split; [lia | done]. Qed.

(** More typings do no harm. *)
Lemma solved_below t u : below t u -> solved t -> solved u.
Proof. intros F (_ & σ & n & _ & ? & [m ?]%F). by eapply solved_intro. Qed.

(** Nor do they to being a pair. *)
Lemma is_pair_below t u : below t u -> is_pair t -> is_pair u.
Proof. intros F (A & B & n & [m ?]%F). by exists A, B, m. Qed.

(** Nor to being a function. *)
Lemma is_function_below t u : below t u -> is_function t -> is_function u.
Proof. intros F [v Hv]. exists v. revert Hv. by apply solved_below, (below_put [InFunction v]). Qed.

(** A pair is solved. *)
Lemma is_pair_solved t : is_pair t -> solved t.
Proof. intros (A & B & n & ?). eapply solved_intro; [apply observable_product | done]. Qed.

(** Every pair has the type [o]. *)
Lemma pair_is_pair t u : is_pair (Pair t u).
Proof.
  exists ∅, ∅, 2. apply derivations_pair. exists 1. split; [done|]. exists 0. split; [done|].
  exists ∅, ∅, 0, 0. split_and!; [by drop_empty | done | constructor..].
Qed.

(** A derivation in the empty environment ignores substitutions. *)
Lemma derivations_closed s t σ n : derivations t σ ∅ n -> derivations (subst s t) σ ∅ n.
Proof. intros. apply derivations_subst. exists ∅, n, 0. split_and!; auto. constructor. Qed.

(** So a solved term stays solved. *)
Lemma solved_subst s t : solved t -> solved (subst s t).
Proof. intros (n & σ & k & ? & ? & ?). exists n, σ, k. auto using derivations_closed. Qed.

(** [fail] is not solved. *)
Lemma fail_not_solved : ~ solved Fail.
Proof. by intros (_ & ? & ? & _ & _ & []). Qed.

(** Nor is a variable. *)
Lemma var_not_solved i : ~ solved (Var i).
Proof. intros (_ & ? & ? & _ & _ & E & _). multiset_solver. Qed.

(** Nor is a pair that is applied. *)
Lemma pair_not_function t u : ~ is_function (Pair t u).
Proof.
  intros (v & _ & σ & n & _ & _ & A & ? & _ & (? & ? & _ & Ht & _)%both_empty).
  by apply pair_not_arrow in Ht.
Qed.

(** The function of a solved application is solved, by a smaller derivation. *)
Lemma solved_function n t u : solved_under (S n) (App t u) -> solved_under n t.
Proof.
  intros (σ & ? & ? & ? & A & ? & -> & (k & m & -> & ? & ?)%both_empty).
  exists (arrow A σ), k. split_and!; [lia | | done]. constructor; [by exists u, m | done].
Qed.

(** What a pair pattern matches in a solved term is a pair, by a smaller derivation. *)
Lemma solved_matched n t p q u :
  solved_under (S n) (Match t (PPair p q) u) -> solved_under n u /\ is_pair u.
Proof.
  intros (σ & ? & ? & _ & Ht).
  apply derivations_match_pair in Ht as (B & C & ? & -> & (k & m & -> & ? & _)%both_empty).
  split; [|by exists B, C, k]. exists (product B C), k. split_and!; [lia | constructor | done].
Qed.

(** A function is solved. *)
Lemma is_function_solved t : is_function t -> solved t.
Proof.
  intros (u & n & ?). exists n. eapply solved_function, solved_under_mono; eauto.
Qed.

(** What a pair pattern matches in a solved term is a pair. *)
Lemma matched_is_pair t p q u : solved (Match t (PPair p q) u) -> is_pair u.
Proof. intros [n ?]. eapply (solved_matched n), solved_under_mono; eauto. Qed.

(** A solved term is of one kind or the other. *)
Lemma solved_kinds t : solved t -> is_pair t \/ is_function t.
Proof.
  intros (_ & σ & n & _ & [A B|A τ (u & m & ?) ?] & Ht); [left; by exists A, B, n|].
  right. exists u. apply (solved_intro _ τ (S (n + m))); [done|].
  exists A, (n + m). split; [done|]. exists ∅, ∅, n, m. by drop_empty.
Qed.

(** ** Running a solved term *)

Inductive value : term -> Prop :=
| value_lam p t : value (Lam p t)
| value_pair t u : value (Pair t u).

(** A term that is typed in the empty environment is a value or has a weak head step. *)
Lemma progress t : forall σ n, derivations t σ ∅ n -> value t \/ exists u, head_step t u.
Proof.
  induction t as [i| |t IH u _| |t _ [|p q] u IH|]; intros σ n Ht;
    eauto using value, head_step.
  - destruct Ht. multiset_solver.
  - destruct Ht as (A & ? & _ & (? & ? & _ & Ht & _)%both_empty).
    destruct (IH _ _ Ht) as [V|[]]; [destruct V|]; eauto using head_step.
    by apply pair_not_arrow in Ht.
  - apply derivations_match_pair in Ht as (B & C & ? & _ & (? & ? & _ & Hu & _)%both_empty).
    destruct (IH _ _ Hu) as [V|[]]; [destruct V|]; eauto using head_step.
    by apply lam_not_product in Hu.
  - done.
Qed.

(** So it reduces to a value. *)
Lemma evaluates σ n : forall t, derivations t σ ∅ n -> exists v, value v /\ reduces t v.
Proof.
  induction n as [n IH] using lt_wf_ind. intros t Ht.
  destruct (progress _ _ _ Ht) as [?|[u R]]; [eauto using reduces_refl|].
  destruct (head_step_shrinks _ _ R _ _ _ Ht) as (m & ? & Hu).
  destruct (IH m) with u as (v & ? & ?); eauto using reduces_trans, head_step_reduces.
Qed.

(** Closed products: P3 of docs/soundness.md. *)
Theorem is_pair_reduces t : is_pair t -> exists u v, reduces t (Pair u v).
Proof.
  intros (A & B & n & Ht). destruct (evaluates _ _ _ Ht) as (? & [] & R); [|eauto].
  by apply (subject_reduction _ _ R) in Ht as (? & _ & ?%lam_not_product).
Qed.

(** No term is of both kinds. *)
Lemma kinds_exclusive t : is_pair t -> is_function t -> False.
Proof.
  intros (u & v & [F _]%reduces_equivalent)%is_pair_reduces Ht.
  by apply (pair_not_function u v), (is_function_below t).
Qed.

(** A function is below its η-expansion. *)
Lemma function_below_eta t : is_function t -> below t (eta_expand t).
Proof.
  intros Hf. destruct (is_function_solved _ Hf) as (_ & τ & k & _ & _ & Hτ).
  destruct (evaluates _ _ _ Hτ) as (? & [p b|u v] & [F _]%reduces_equivalent).
  - intros σ Γ n Ht.
    destruct (F _ _ _ Ht) as (m & A & ρ & -> & _). exists (2 + n). apply derivations_eta. eauto 10.
  - by destruct (pair_not_function u v); apply (is_function_below t).
Qed.

(** ** Entering a solved term: Lemma 4 of docs/soundness.md *)

(** An inhabitant of the multiset of a pattern gives values to its variables. *)
Lemma bind_values p : forall s A P n, inhabited A -> substituted s (bind p A P) ∅ n ->
  exists s' m, (forall i, s' (width p + i) = s i) /\ substituted s' P ∅ m.
Proof.
  induction p as [|p IHp q IHq]; intros s A P n (u & k & Hu) (Δ & j & m & -> & HP & Hs).
  - exists (cons_subst u s), (j + (k + m)). split; [done|].
    exists (push A Δ), j, (k + m). split_and!; auto.
    apply supplies_push. exists ∅, ∅, k, m. by drop_empty.
  - destruct HP as (B & C & -> & HP). apply (proj1 (each_singleton _ _ _ _)) in Hu.
    destruct (is_pair_reduces u) as (a & b & R); [by exists B, C, k|].
    apply (subject_reduction _ _ R) in Hu as (? & _ & Hu).
    apply derivations_pair in Hu as (? & _ & ? & _ & (ka & kb & _ & ? & ?)%both_empty).
    edestruct (IHq s C) as (sq & ? & Eq & Hq); [by exists b, kb | by exists Δ, j, m |].
    edestruct (IHp sq B) as (sp & ? & Ep & Hp); [by exists a, ka | exact Hq |].
    eexists sp, _. split; [|done]. intros i. simpl. by rewrite <- Nat.add_assoc, Ep.
Qed.

(** The body of a binder whose multiset is inhabited has a solved instance. *)
Lemma solved_body s p t σ A n :
  observable σ -> inhabited A -> bind p A (derivations (subst (up (width p) s) t) σ) ∅ n ->
  exists s', (forall i, s' (width p + i) = s i) /\ solved (subst s' t).
Proof.
  intros Hσ HA Ht.
  apply (bind_proper p A _ _ (derivations_subst _ _ _)), (substituted_bind p s A) in Ht.
  apply bind_values in Ht as (s' & m & ? & ?%derivations_subst); eauto using solved_intro.
Qed.

(** A strict child of a solved term has a solved instance. *)
Lemma solved_child f s t : frame_strict f = true -> solved (subst s (fill f t)) ->
  exists s', (forall i, s' (frame_binders f + i) = s i) /\ solved (subst s' t).
Proof.
  destruct f as [p|u| | | |p u|u [|p q]]; try done; intros _; simpl.
  - intros (_ & σ & n & _ & Hσ & Ht). destruct Hσ; [by apply lam_not_product in Ht|].
    destruct Ht as (? & ? & [<- <-]%arrow_inj & ? & _ & ?). by eapply solved_body.
  - intros. exists s. split; [done|]. apply is_function_solved. by eexists.
  - intros (_ & σ & n & _ & ? & A & ? & _ & (k & m & _ & ? & ?)%both_empty).
    eapply solved_body; [done | by eexists _, m | done].
  - intros ?%matched_is_pair. eauto using is_pair_solved.
Qed.

(** So has any subterm in strict position. *)
Lemma solved_strict C : forall s t, strict C = true -> solved (subst s (put C t)) ->
  exists s', (forall i, s' (binders C + i) = s i) /\ solved (subst s' t).
Proof.
  induction C as [|f C IH]; simpl; intros s t; [eauto|].
  intros [Hf HC]%andb_true_iff (s1 & E1 & (s2 & E2 & ?)%solved_child)%IH; [|done..].
  exists s2. split; [|done]. intros i. by rewrite <- Nat.add_assoc, E2.
Qed.

(** A solvable term has a solved instance: the "only if" of the paper's main theorem. *)
Theorem solvable_solved t : solvable t -> exists s, solved (subst s t).
Proof.
  intros (H & u & v & _ & R%subject_expansion).
  assert (Hs : exists s, solved (subst s (plug H t))).
  { exists Var. apply solved_subst, (solved_below _ _ R), is_pair_solved, pair_is_pair. }
  clear R. induction H as [|p H IH|H IH w|H IH p w]; [done|..]; apply IH; destruct Hs as [s Hs].
  - apply (solved_child (InLam p)) in Hs as (? & _ & ?); eauto.
  - apply (solved_child (InFunction w)) in Hs as (? & _ & ?); eauto.
  - apply (solved_child (InBody p w)) in Hs as (? & _ & ?); eauto.
Qed.

(** To refute a term, refute every instance of a reduct. *)
Theorem unsolvable_intro t u : reduces t u -> (forall s, ~ solved (subst s u)) -> unsolvable t.
Proof.
  intros [F _]%reduces_equivalent Hu r [s Hs]%solvable_solved. rewrite subst_rename in Hs.
  eapply Hu, solved_below, Hs. by apply below_subst.
Qed.
