(** * Terms that are bound to fail

    A term is _doomed_ if [fail] or a clash stands in a strict position. It then reduces to [fail],
    and stays doomed whatever else is done to it. *)

From Coq Require Import List.
From Solvcert Require Export Distance.
Import ListNotations.

(** Inside its matchings the term is a λ, if [lam] is set, or else a pair. What fails is both. *)
Fixpoint looks (lam : bool) (t : term) : Prop :=
  match t with
  | Var _ => False
  | Lam _ t => lam = true \/ (looks true t /\ looks false t)
  | App t _ => looks false t
  | Pair _ _ => lam = false
  | Match t p u => looks lam t \/ (p <> PVar /\ looks true u)
  | Fail => True
  end.

Definition doomed (t : term) : Prop := looks true t /\ looks false t.

(** The same with the side given. *)
Lemma doomed_looks b t : doomed t -> looks b t.
Proof. intros []. now destruct b. Qed.

(** Substitution keeps the looks. *)
Lemma looks_subst t : forall b s, looks b t -> looks b (subst s t).
Proof. induction t; simpl; intuition. Qed.

(** So does a list of matchings. *)
Lemma looks_wrap b L t : looks b t -> looks b (wrap L t).
Proof. induction L as [|[]]; simpl; auto. Qed.

(** What consumes a doomed term is doomed. *)
Lemma doomed_consumed f t r u : consumes f t r -> doomed u -> doomed (fill f u).
Proof. intros [[? ->]|(? & ? & ? & ->)]%consumes_frame []; split; simpl; intuition congruence. Qed.

(** [dB] and [match_s] keep the looks. *)
Lemma looks_consumes b f t r : consumes f t r -> looks b (fill f t) -> looks b r.
Proof.
  induction 1 as [| |f t r p u Hf IH]; simpl.
  - intros [[=]|?%(doomed_looks b)]. auto.
  - intuition congruence.
  - assert (Hf' : consumes f (Match t p u) (Match r p u)) by now constructor.
    apply consumes_frame in Hf' as [[? ->]|(? & ? & ? & ->)]; simpl in *;
      intuition auto using looks_subst.
Qed.

(** A list has one core. *)
Lemma wrap_pair_not_lam p t u v L : forall L', wrap L (Pair u v) <> wrap L' (Lam p t).
Proof.
  induction L as [|[] L IH]; intros [|[] L']; simpl; try discriminate.
  intros [= E _ _]. now apply IH in E.
Qed.

(** A term that looks like a λ or a pair is one, inside its matchings, or fails. *)
Lemma looks_cases t : forall b, looks b t -> reduces t Fail \/
  exists L, if b then exists p u, t = wrap L (Lam p u) else exists u v, t = wrap L (Pair u v).
Proof.
  assert (Inside : forall f t, reduces t Fail -> contracts (fill f Fail) Fail ->
                               reduces (fill f t) Fail).
  { eauto using reduces_trans, reduces_fill, contracts_reduces. }
  induction t as [|p t IH|t IH u _|t _ u _|t IH p u IHu|]; simpl; intros b.
  - intros [].
  - intros [->|[[R|(L & ? & ? & E)]%IH [R'|(L' & ? & ? & E')]%IH]];
      try (left; apply (Inside (InLam p)); [assumption | constructor]).
    + right. exists []. simpl. eauto.
    + rewrite E' in E. now apply wrap_pair_not_lam in E.
  - intros [R|(L & ? & ? & ->)]%IH; left.
    + apply (Inside (InFunction u)); [assumption | constructor].
    + apply contracts_reduces, app_f.
  - intros ->. right. exists []. simpl. eauto.
  - intros [[R|[L E]]%IH|[Hp [R|(L & ? & ? & ->)]%IHu]].
    + left. apply (Inside (InBody p u)); [assumption | now apply (lem_f [(p, u)])].
    + right. exists ((p, u) :: L). destruct b, E as (? & ? & ->); simpl; eauto.
    + left. destruct p; [easy|]. apply (Inside (InMatched t _)); [assumption | apply rem_f].
    + left. destruct p; [easy|]. apply contracts_reduces, match_f.
  - left. apply reduces_refl.
Qed.

(** A doomed term fails. *)
Lemma doomed_fails t : doomed t -> reduces t Fail.
Proof.
  intros [[?|(L & p & b & E)]%looks_cases [?|(L' & u & v & ->)]%looks_cases]; auto.
  now apply wrap_pair_not_lam in E.
Qed.
