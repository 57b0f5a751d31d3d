(** * Nested matchings add no typing *)

From Solvcert Require Export Problems.

(** The paper's J′: what a matching inspects has no matching in its head. *)
Fixpoint pure_form (t : term) : Prop :=
  match t with
  | Var _ | Pair _ _ => True
  | Lam _ t => pure_form t
  | App t _ => applied_variable t
  | Match t p u => p <> PVar /\ pure_form t /\ applied_variable u
  | Fail => False
  end.

(** Renaming keeps a variable applied. *)
Lemma applied_rename r t : applied_variable t -> applied_variable (rename r t).
Proof. induction t; simpl; auto. Qed.

(** And a form pure, and a term neutral. *)
Lemma pure_rename t : forall r,
  (pure_form t -> pure_form (rename r t)) /\ (neutral t -> neutral (rename r t)).
Proof. induction t; intros r; simpl; naive_solver eauto using applied_rename. Qed.

Definition purifies (t u : term) : Prop := below t u /\ pure_form u /\ (neutral t -> neutral u).

(** An argument moves into the matchings of a pure function. *)
Lemma purify_app t : forall u, pure_form t -> neutral t -> exists v, purifies (App t u) v.
Proof.
  induction t as [| | | |t IH p w _|]; intros u ? ?; try done; try by eexists (App _ u).
  simpl in *. destruct (IH (shift (width p) u)) as (v & F & ? & ?); [tauto..|].
  exists (Match v p w). split; [|simpl in *; tauto].
  etransitivity; [apply same_below, argument_into_matching | apply (below_put [InBody p w]), F].
Qed.

(** A pure body moves into the matchings of what it inspects. *)
Lemma purify_match p q u : forall t, pure_form t -> pure_form u -> neutral u ->
  exists v, purifies (Match t (PPair p q) u) v.
Proof.
  induction u as [| | | |u IH r w _|]; intros t ? ? ?; try done; try by eexists (Match t _ _).
  set (moved := skip (width p + width q) (Nat.add (width r))). destruct (pure_rename t moved).
  simpl in *. destruct (IH (rename moved t)) as (v & F & ? & ?); [tauto..|].
  exists (Match v r w). split; [|simpl in *; tauto].
  etransitivity; [apply same_below, matching_into_matching | apply (below_put [InBody r w]), F].
Qed.

(** One pure canonical form has all the typings of a canonical form. *)
Theorem purify t : canonical_form t -> exists u, purifies t u.
Proof.
  induction t as [i|p t IHt|t IHt u _|t _ u _|t IHt p u IHu|]; simpl; try done.
  - by exists (Var i).
  - intros (v & F & ? & _)%IHt. exists (Lam p v). split; [apply (below_put [InLam p]), F | done].
  - intros Ht. destruct (IHt (neutral_canonical _ Ht)) as (t' & F & ? & ?).
    destruct (purify_app t' u) as (v & G & ? & ?); [auto..|]. exists v. split; [|simpl in *; tauto].
    etransitivity; [apply (below_put [InFunction u]), F | done].
  - by exists (Pair t u).
  - intros (? & (t' & F & ? & ?)%IHt & Hu). destruct p as [|p q]; [done|].
    destruct (IHu (neutral_canonical _ Hu)) as (u' & G & ? & ?).
    destruct (purify_match p q u' t') as (v & ? & ? & ?); [auto..|]. exists v.
    split; [|simpl in *; tauto]. etransitivity; [apply (below_put [InBody _ u]), F|].
    etransitivity; [apply (below_put [InMatched t' _]), G | done].
Qed.
