(** * Only substitution can go on for ever *)

From Coq Require Import List Wf_nat.
From Solvcert Require Export Paths.
Import ListNotations.

(** A step by the rule [subs]. *)
Definition substitutes (t u : term) : Prop :=
  exists C b v, t = put C (Match b PVar v) /\ u = put C (subst (cons_subst v Var) b).

Fixpoint pattern_size (p : pattern) : nat :=
  match p with PVar => 0 | PPair p q => S (pattern_size p + pattern_size q) end.

Fixpoint term_size (t : term) : nat :=
  match t with
  | Var _ | Fail => 0
  | Lam p t => S (pattern_size p + term_size t)
  | App t u | Pair t u => S (term_size t + term_size u)
  | Match t p u => S (term_size t + pattern_size p + term_size u)
  end.

(** Renaming keeps the size. *)
Lemma term_size_rename t : forall r, term_size (rename r t) = term_size t.
Proof. induction t; intros; simpl; auto. Qed.

(** The size of a list is apart from that of its core. *)
Lemma term_size_wrap L t : term_size (wrap L t) = term_size (wrap L Fail) + term_size t.
Proof. induction L as [|[]]; simpl; lia. Qed.

(** Every other step makes the term smaller. *)
Lemma step_smaller t u : step t u -> substitutes t u \/ term_size u < term_size t.
Proof.
  assert (Inside : forall f t u, substitutes t u -> substitutes (fill f t) (fill f u)).
  { intros f ? ? (C & b & v & -> & ->). exists (C ++ [f]), b, v.
    generalize (Match b PVar v), (subst (cons_subst v Var) b). induction C; simpl; auto. }
  induction 1 as [t u R|p ? ? _ []|? ? u _ []|t ? ? _ []|? ? u _ []|t ? ? _ []
                  |? ? p u _ []|t p ? ? _ []]; try (right; simpl; lia).
  - destruct R as [L|t u|L| | | |[|[] L]| |]; try (right; simpl; lia); try easy.
    + right. simpl. rewrite (term_size_wrap L (Match _ _ _)), (term_size_wrap L (Lam _ _)). simpl.
      unfold shift. rewrite term_size_rename. lia.
    + left. now exists [], t, u.
    + right. simpl. rewrite (term_size_wrap L (Match _ _ _)), (term_size_wrap L (Pair _ _)). simpl.
      unfold shift, t'. rewrite !term_size_rename. lia.
  - left. now apply (Inside (InLam p)).
  - left. now apply (Inside (InFunction u)).
  - left. now apply (Inside (InArgument t)).
  - left. now apply (Inside (InFirst u)).
  - left. now apply (Inside (InSecond t)).
  - left. now apply (Inside (InBody p u)).
  - left. now apply (Inside (InMatched t p)).
Qed.

(** An infinite reduction has infinitely many steps by [subs]. *)
Theorem endless_substitutes (t : nat -> term) :
  (forall n, step (t n) (t (S n))) -> forall n, exists m, n <= m /\ substitutes (t m) (t (S m)).
Proof.
  intros Ht n. induction n as [n IH] using (induction_ltof1 _ (fun n => term_size (t n))).
  destruct (step_smaller _ _ (Ht n)) as [|(m & ? & ?)%IH]; [exists n | exists m]; auto with arith.
Qed.
