(** * A term is typable exactly if it has a canonical form *)

From Solvcert Require Export Bridge NormalForms.

(** Any environment of the body gives the pattern a multiset. *)
Lemma bind_total p : forall (P : costs) Γ n, P Γ n -> exists A Δ, bind p A P Δ n.
Proof.
  induction p as [|p IHp q IHq]; intros P Γ n.
  - destruct (push_surj Γ) as (A & Δ & ->). by exists A, Δ.
  - intros (B & ? & (C & Δ & ?)%IHq)%IHp. by exists {[+ product B C +]}, Δ, B, C.
Qed.

(** A matching is typed if its body is, and what it matches has every type. *)
Lemma typed_blocked t p u σ Γ :
  p <> PVar -> typed t σ Γ -> (forall τ, exists Δ, typed u τ Δ) ->
  exists Δ, typed (Match t p u) σ Δ.
Proof.
  intros Hp (n & (A & Γ' & Ht)%(bind_total p)) Hu. destruct p; [done|].
  pose proof Ht as (B & C & -> & _). destruct (Hu (product B C)) as [Δ ?%typed_all_singleton].
  eexists. apply typed_match. eexists _, Γ', Δ. split_and!; [done | by exists n | done].
Qed.

(** A neutral term has every type. *)
Lemma neutral_typed t : neutral t -> forall σ, exists Γ, typed t σ Γ.
Proof.
  induction t as [i| |t IHt u _| |t IHt p u IHu|]; simpl; try done.
  - intros _ σ. eexists. by apply typed_var.
  - intros Ht σ. destruct (IHt Ht (arrow ∅ σ)) as [Γ ?]. eexists. apply typed_app.
    exists ∅, Γ, ∅. by rewrite typed_all_empty.
  - intros (? & Ht & ?) σ. destruct (IHt Ht σ). eauto using typed_blocked.
Qed.

(** Every pair has the type [o]. *)
Lemma typed_any_pair t u : typed (Pair t u) (product ∅ ∅) ∅.
Proof. apply typed_pair. exists ∅, ∅, ∅, ∅. rewrite !typed_all_empty. by drop_empty. Qed.

(** A canonical form has a type. *)
Lemma canonical_typed t : canonical_form t -> exists σ Γ, typed t σ Γ.
Proof.
  induction t as [i|p t IHt|t _ u _|t _ u _|t IHt p u _|]; simpl.
  - exists (atom []). by apply neutral_typed.
  - intros (σ & Γ & n & (A & Δ & ?)%(bind_total p))%IHt. eexists _, Δ. apply typed_lam.
    exists A, σ. split; [done | by exists n].
  - exists (atom []). by apply neutral_typed.
  - eauto using typed_any_pair.
  - intros (? & (σ & ? & ?)%IHt & ?). exists σ. eauto using typed_blocked, neutral_typed.
  - done.
Qed.

(** A typed term is canonical, or has a step that makes each of its derivations smaller. *)
Lemma canonical_or_progress t : forall σ Γ, typed t σ Γ ->
  canonical_form t \/ exists u, reduces t u /\ shrinks true t u.
Proof.
  set (Moves := fun t => exists u, reduces t u /\ shrinks true t u).
  assert (Root : forall t u, contracts t u -> Moves t).
  { intros ? u ?. exists u. auto using contracts_reduces, contracts_shrinks. }
  assert (Inside : forall f t, Moves t -> frame_strict f = true -> Moves (fill f t)).
  { intros f ? (u & ? & F%(shrinks_put _ [f])) E. simpl in F. rewrite E in F.
    exists (fill f u). auto using reduces_fill. }
  induction t as [i|p t IHt|t IHt u _|t _ u _|t IHt p u IHu|]; intros σ Γ; simpl; auto.
  - intros (? & ? & _ & (? & [|]%IHt)%typed_body)%typed_lam; [auto|].
    right. by apply (Inside (InLam p)).
  - intros (? & ? & ? & _ & [[|[r R]]%(canonical_applied _ u)|]%IHt & _)%typed_app; [auto|right..].
    + by apply (Root _ r).
    + by apply (Inside (InFunction u)).
  - intros (A & ? & ? & _ & Ht & Hu)%typed_match.
    destruct p as [|p q]; [right; eapply Root, subs|].
    destruct (typed_under_pair _ _ _ _ _ _ Ht) as (B & C & ->).
    apply typed_body in Ht as [? [|]%IHt]; [|right; by apply (Inside (InBody _ u))].
    apply typed_all_singleton, IHu in Hu as [[|[r R]]%(canonical_matched t p q)|];
      [by left|right..].
    + by apply (Root _ r).
    + by apply (Inside (InMatched t _)).
  - by intros ?%typed_fail.
Qed.

(** So it reduces to a canonical form. *)
Lemma typed_canonical t σ Γ : typed t σ Γ -> exists u, reduces t u /\ canonical_form u.
Proof.
  intros [n Ht]. revert t Ht. induction n as [n IH] using lt_wf_ind. intros t Ht.
  destruct (canonical_or_progress t σ Γ) as [|(u & ? & F)];
    [by exists n | eauto using reduces_refl|].
  destruct (F _ _ _ Ht) as (m & ? & Hu).
  destruct (IH m) with u as (v & ? & ?); eauto using reduces_trans.
Qed.

(** Reduction keeps typability both ways. *)
Lemma typable_reduces t u : reduces t u -> typable t <-> typable u.
Proof.
  intros []%reduces_equivalent. rewrite !typable_iff.
  split; intros (σ & Γ & ?); eauto using typed_below.
Qed.

(** The paper's characterisation of canonicity. *)
Theorem typable_canonical t : typable t <-> exists u, reduces t u /\ canonical_form u.
Proof.
  split.
  - intros (σ & Γ & ?)%typable_iff. by eapply typed_canonical.
  - intros (u & R & ?). by apply (typable_reduces _ _ R), typable_iff, canonical_typed.
Qed.
