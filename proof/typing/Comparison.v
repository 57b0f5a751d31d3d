(** * Comparing the typings of two terms, in any context *)

From Solvcert Require Export SubjectReduction.

(** Every typing of [t] is one of [u]: the [t ≤ u] of docs/soundness.md. *)
Definition below (t u : term) : Prop :=
  forall σ Γ n, derivations t σ Γ n -> exists m, derivations u σ Γ m.

Definition equivalent (t u : term) : Prop := below t u /\ below u t.

(** Each derivation for [t] gives one for [u] that is no larger, and smaller with [progress]. *)
Definition shrinks (progress : bool) (t u : term) : Prop :=
  forall σ Γ n, derivations t σ Γ n -> exists m, Nat.b2n progress + m <= n /\ derivations u σ Γ m.

Global Instance below_preorder : PreOrder below.
Proof. split; [intros t σ Γ n; eauto | intros t u v F G σ Γ n [m Hu]%F; eauto]. Qed.

Global Instance equivalent_equivalence : Equivalence equivalent.
Proof.
  split; [done | by intros t u [] |]. intros t u v [] []. split; etransitivity; eassumption.
Qed.

(** Doing nothing. *)
Lemma shrinks_refl t : shrinks false t t.
Proof. intros σ Γ n ?. by exists n. Qed.

(** One edit after another. *)
Lemma shrinks_trans a b t u v : shrinks a t u -> shrinks b u v -> shrinks (a || b) t v.
Proof.
  intros F G σ Γ n (m & ? & (k & ? & ?)%G)%F. exists k. split; [|done].
  destruct a, b; simpl in *; lia.
Qed.

(** Progress may be forgotten. *)
Lemma shrinks_forget b t u : shrinks b t u -> shrinks false t u.
Proof. intros F σ Γ n (m & ? & ?)%F. exists m. split; [simpl; lia | done]. Qed.

(** So may sizes. *)
Lemma shrinks_below b t u : shrinks b t u -> below t u.
Proof. intros F σ Γ n (m & _ & ?)%F. eauto. Qed.

(** [shrinks] is kept by substitution. *)
Lemma shrinks_subst b s t u : shrinks b t u -> shrinks b (subst s t) (subst s u).
Proof.
  intros F σ Γ n (Δ & k & m & -> & (j & ? & ?)%F & ?)%derivations_subst.
  exists (j + m). split; [lia|]. apply derivations_subst. by exists Δ, j, m.
Qed.

(** [below] is kept by substitution. *)
Lemma below_subst s t u : below t u -> below (subst s t) (subst s u).
Proof.
  intros F σ Γ n (Δ & k & m & -> & [j ?]%F & ?)%derivations_subst.
  exists (j + m). apply derivations_subst. by exists Δ, j, m.
Qed.

(** So is [equivalent]. *)
Lemma equivalent_subst s t u : equivalent t u -> equivalent (subst s t) (subst s u).
Proof. intros []. split; by apply below_subst. Qed.

(** ** Swapping derivations inside a node *)

Section transfer.
  (** Whether the new derivation has to be no larger. *)
  Variable tight : Prop.

  Definition transfers (bound : nat) (P Q : costs) : Prop :=
    forall Γ n, n < bound -> P Γ n -> exists m, (tight -> m <= n) /\ Q Γ m.

  (** A premise may stay as it is. *)
  Lemma transfers_refl b P : transfers b P P.
  Proof. intros Γ n _ ?. by exists n. Qed.

  (** Two premises are swapped one by one. *)
  Lemma transfers_both b P P' Q Q' :
    transfers b P P' -> transfers b Q Q' -> transfers b (P ** Q) (P' ** Q').
  Proof.
    intros F G Γ n Hn (Γ1 & Γ2 & n1 & n2 & -> & -> & HP & HQ).
    apply F in HP as (m1 & ? & ?); [|lia]. apply G in HQ as (m2 & ? & ?); [|lia].
    exists (m1 + m2). split; [intuition lia | unfold both; eauto 10].
  Qed.

  (** The premises of a rule are smaller than the whole. *)
  Lemma transfers_tick b P Q : transfers b P Q -> transfers (S b) (tick P) (tick Q).
  Proof.
    intros F Γ n Hn (k & -> & (m & ? & ?)%F); [|lia].
    exists (S m). split; [intuition lia | by exists m].
  Qed.

  (** The bound may be lowered. *)
  Lemma transfers_pred b P Q : transfers (S b) P Q -> transfers b P Q.
  Proof. intros F Γ n ?. apply F. lia. Qed.

  (** A choice stays as it is. *)
  Lemma transfers_some {X} b (P Q : X -> costs) :
    (forall x, transfers b (P x) (Q x)) -> transfers b (some P) (some Q).
  Proof. intros F Γ n ? (x & (m & ? & ?)%F); [|done]. exists m. split; [done | by exists x]. Qed.

  (** So does a side condition. *)
  Lemma transfers_given b c P Q : transfers b P Q -> transfers b (given c P) (given c Q).
  Proof. intros F Γ n ? (? & (m & ? & ?)%F); [|done]. by exists m. Qed.

  (** So does the premise about a pattern. *)
  Lemma transfers_bind b p A P Q : transfers b P Q -> transfers b (bind p A P) (bind p A Q).
  Proof. intros F Γ n ? (Δ & (m & ? & ?)%F & ?)%bind_inv; eauto. Qed.

  (** Many premises are swapped one by one. *)
  Lemma transfers_each b (R R' : type -> costs) A :
    (forall σ, transfers b (R σ) (R' σ)) -> transfers b (each R A) (each R' A).
  Proof.
    intros F Γ n Hn HA. induction HA as [|σ A Γ Δ n m Hσ _ IH].
    - exists 0. split; [done | constructor].
    - apply F in Hσ as (k & ? & ?); [|lia]. destruct IH as (j & ? & ?); [lia|].
      exists (k + j). split; [intuition lia | by constructor].
  Qed.

  Definition swaps (bound : nat) (t u : term) : Prop :=
    forall σ, transfers bound (derivations t σ) (derivations u σ).

  (** Swapping the body of a λ. *)
  Lemma swaps_lam b p t t' : swaps b t t' -> swaps (S b) (Lam p t) (Lam p t').
  Proof.
    intros F σ. simpl. do 2 (apply transfers_some; intro).
    by apply transfers_given, transfers_tick, transfers_bind.
  Qed.

  (** Swapping the children of an application. *)
  Lemma swaps_app b t t' u u' : swaps b t t' -> swaps b u u' -> swaps (S b) (App t u) (App t' u').
  Proof.
    intros F G σ. simpl. apply transfers_some; intro.
    apply transfers_tick, transfers_both; auto using transfers_each.
  Qed.

  (** Swapping the components of a pair. *)
  Lemma swaps_pair b t t' u u' :
    swaps b t t' -> swaps b u u' -> swaps (S b) (Pair t u) (Pair t' u').
  Proof.
    intros F G σ. simpl. do 2 (apply transfers_some; intro).
    apply transfers_given, transfers_tick, transfers_pred, transfers_tick.
    apply transfers_both; auto using transfers_each.
  Qed.

  (** Swapping the children of a matching. *)
  Lemma swaps_match b t t' p u u' :
    swaps b t t' -> swaps b u u' -> swaps (S b) (Match t p u) (Match t' p u').
  Proof.
    intros F G σ. simpl. apply transfers_some; intro.
    apply transfers_tick, transfers_both; auto using transfers_each, transfers_bind.
  Qed.

  (** Swapping nothing. *)
  Lemma swaps_refl b t : swaps b t t.
  Proof. intros σ. apply transfers_refl. Qed.

  (** Swapping a subterm at any position. *)
  Lemma swaps_put C b : forall t u, swaps b t u -> swaps b (put C t) (put C u).
  Proof.
    induction C as [|f C IH]; intros t u F; [done|]. apply IH. intros σ. apply transfers_pred.
    revert σ. change (swaps (S b) (fill f t) (fill f u)).
    destruct f; simpl; auto using swaps_lam, swaps_app, swaps_pair, swaps_match, swaps_refl.
  Qed.
End transfer.

(** [below] holds in any context. *)
Lemma below_put C t u : below t u -> below (put C t) (put C u).
Proof.
  intros F σ Γ n Ht. destruct (swaps_put False C (S n) t u) with σ Γ n as (m & _ & ?); eauto.
  intros τ Δ k _ [m ?]%F. by exists m.
Qed.

(** So does [equivalent]. *)
Lemma equivalent_put C t u : equivalent t u -> equivalent (put C t) (put C u).
Proof. intros []. split; by apply below_put. Qed.

(** ** Strict positions *)

(** A derivation for [whole t] holds exactly one for [t], for which any other may be swapped. *)
Definition holds_once (proper : bool) (whole : term -> term) : Prop :=
  forall t σ Γ n, derivations (whole t) σ Γ n ->
  exists τ Δ k rest, n = k + rest /\ Nat.b2n proper <= rest /\ derivations t τ Δ k /\
    forall u m, derivations u τ Δ m -> derivations (whole u) σ Γ (m + rest).

(** A strict child is typed exactly once. *)
Lemma strict_frame_once f : frame_strict f = true -> holds_once true (fill f).
Proof.
  destruct f as [p|v| | | |p v|v [|p q]]; try done; intros _ t σ Γ n; cbn [fill].
  - intros (A & τ & -> & k & -> & (Δ & ? & Hswap)%bind_inv).
    exists τ, Δ, k, 1. split_and!; [lia | done.. |]. intros u m ?.
    exists A, τ. split; [done|]. exists m. split; [lia | auto].
  - intros (A & ? & -> & Γ1 & Γ2 & k & j & -> & -> & ? & ?).
    exists (arrow A σ), Γ1, k, (S j). split_and!; [simpl; lia.. | done |]. intros u m ?.
    exists A, (m + j). split; [lia | by exists Γ1, Γ2, m, j].
  - intros (A & ? & -> & Γ1 & Γ2 & k & j & -> & -> & (Δ & ? & Hswap)%bind_inv & ?).
    exists σ, Δ, k, (S j). split_and!; [simpl; lia.. | done |]. intros u m ?.
    exists A, (m + j). split; [lia|]. exists Γ1, Γ2, m, j. auto.
  - intros (B & C & ? & -> & Γ1 & Γ2 & k & j & -> & -> & ? & ?)%derivations_match_pair.
    exists (product B C), Γ1, k, (S j). split_and!; [simpl; lia.. | done |]. intros u m ?.
    apply derivations_match_pair. exists B, C, (m + j). split; [lia | by exists Γ1, Γ2, m, j].
Qed.

(** A strict position is typed exactly once: Lemma 2 of docs/soundness.md. *)
Lemma strict_once C : strict C = true -> holds_once (proper C) (put C).
Proof.
  induction C as [|f C IH]; simpl.
  - intros _ t σ Γ n ?. exists σ, Γ, n, 0. split_and!; auto. intros. by rewrite Nat.add_0_r.
  - intros [Hf HC]%andb_true_iff t σ Γ n Ht.
    apply (IH HC) in Ht as (τ & Δ & k & r & -> & _ & Ht & Houter).
    apply (strict_frame_once f Hf) in Ht as (τ' & Δ' & k' & r' & -> & ? & ? & Hinner).
    exists τ', Δ', k', (r' + r). split_and!; [lia.. | done |].
    intros u m ?. rewrite Nat.add_assoc. auto.
Qed.

(** [shrinks] holds in any context, and progress counts in a strict one. *)
Lemma shrinks_put b C t u : shrinks b t u -> shrinks (b && strict C) (put C t) (put C u).
Proof.
  intros F σ Γ n Ht. destruct (strict C) eqn:HC.
  - apply (strict_once C HC) in Ht as (τ & Δ & k & r & -> & _ & (m & ? & ?)%F & Hswap).
    exists (m + r). rewrite andb_true_r. split; [lia | auto].
  - rewrite andb_false_r.
    destruct (swaps_put True C (S n) t u) with σ Γ n as (m & ? & ?); [|auto..|].
    + intros τ Δ k _ (m & ? & ?)%F. exists m. split; [lia | done].
    + exists m. auto.
Qed.

(** ** Reduction *)

(** Contracting a redex makes progress. *)
Lemma contracts_shrinks t u : contracts t u -> shrinks true t u.
Proof. intros E%contracts_saves_one σ Γ n (m & -> & ?)%E. by exists m. Qed.

(** Weighted subject reduction and subject expansion, for one step. *)
Lemma step_typings t u : step t u -> shrinks false t u /\ below u t.
Proof.
  assert (Inside : forall f t u, shrinks false t u /\ below u t ->
                   shrinks false (fill f t) (fill f u) /\ below (fill f u) (fill f t)).
  { intros f t' u' []. split; [by apply (shrinks_put false [f]) | by apply (below_put [f])]. }
  induction 1 as [t u R| | | | | | |].
  - split; [by eapply shrinks_forget, contracts_shrinks|].
    intros σ Γ n ?. exists (S n). apply (contracts_saves_one _ _ R). by exists n.
  - by apply (Inside (InLam _)).
  - by apply (Inside (InFunction _)).
  - by apply (Inside (InArgument _)).
  - by apply (Inside (InFirst _)).
  - by apply (Inside (InSecond _)).
  - by apply (Inside (InBody _ _)).
  - by apply (Inside (InMatched _ _)).
Qed.

(** Weighted subject reduction: P1 of docs/soundness.md. *)
Theorem subject_reduction t u : reduces t u -> shrinks false t u.
Proof.
  induction 1; [by apply step_typings | apply shrinks_refl | by eapply (shrinks_trans false false)].
Qed.

(** Subject expansion: P2 of docs/soundness.md. *)
Theorem subject_expansion t u : reduces t u -> below u t.
Proof. induction 1; [by apply step_typings | done | by etransitivity]. Qed.

(** Reduction keeps typings both ways. *)
Lemma reduces_equivalent t u : reduces t u -> equivalent t u.
Proof. split; [by eapply shrinks_below, subject_reduction | by apply subject_expansion]. Qed.

(** A reduction with a step at the root makes progress. *)
Lemma advances_shrinks b t u : advances b t u -> shrinks b t u.
Proof.
  destruct b; [|apply subject_reduction].
  intros (m & m' & ?%subject_reduction & ?%contracts_shrinks & ?%subject_reduction).
  eapply (shrinks_trans false true); [done|]. by eapply (shrinks_trans true false).
Qed.

(** A weak head step makes progress. *)
Lemma head_step_shrinks t u : head_step t u -> shrinks true t u.
Proof.
  intros (C & m & m' & HC & F%contracts_shrinks & -> & ->)%head_step_strict.
  apply (shrinks_put _ C) in F. by rewrite HC in F.
Qed.

(** The edit [Eta] keeps typings: Lemma 3 of docs/soundness.md. *)
Lemma eta_shrinks t : shrinks false (eta_expand t) t.
Proof.
  intros σ Γ n (? & ? & k & _ & -> & ?)%derivations_eta. exists k. split; [simpl; lia | done].
Qed.

(** ** The sides of a pair *)

Definition on_left (σ : type) : type := product {[+ σ +]} ∅.
Definition on_right (σ : type) : type := product ∅ {[+ σ +]}.

(** The derivations for a pair at a given product. *)
Lemma derivations_pair t u A B :
  derivations (Pair t u) (product A B)
  == tick (tick (each (derivations t) A ** each (derivations u) B)).
Proof. intros Γ n. split; [by intros (? & ? & [<- <-]%product_inj & ?) | by exists A, B]. Qed.

(** The typings of a pair show those of its left component. *)
Lemma derivations_on_left t u σ :
  derivations (Pair t u) (on_left σ) == tick (tick (derivations t σ)).
Proof.
  unfold on_left. by rewrite derivations_pair, each_empty, each_singleton, both_comm, both_nothing.
Qed.

(** And those of its right component. *)
Lemma derivations_on_right t u σ :
  derivations (Pair t u) (on_right σ) == tick (tick (derivations u σ)).
Proof. unfold on_right. by rewrite derivations_pair, each_empty, each_singleton, both_nothing. Qed.

(** Pairs are compared by their components. *)
Lemma below_components t u t' u' : below (Pair t u) (Pair t' u') -> below t t' /\ below u u'.
Proof.
  intros F. split; intros σ Γ n ?.
  - destruct (F (on_left σ) Γ (S (S n))) as (? & (? & _ & m & _ & ?)%derivations_on_left); eauto.
    apply derivations_on_left. unfold tick. eauto.
  - destruct (F (on_right σ) Γ (S (S n))) as (? & (? & _ & m & _ & ?)%derivations_on_right); eauto.
    apply derivations_on_right. unfold tick. eauto.
Qed.
