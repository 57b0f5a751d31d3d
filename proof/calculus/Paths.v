(** * Positions in a term, and reduction there *)

From Coq Require Import List Relations.
From Solvcert Require Export Substitution.
Import ListNotations.

(** A node with one child missing. *)
Inductive frame :=
| InLam (p : pattern)
| InFunction (u : term)
| InArgument (t : term)
| InFirst (u : term)
| InSecond (t : term)
| InBody (p : pattern) (u : term)
| InMatched (t : term) (p : pattern).

Definition fill (f : frame) (m : term) : term :=
  match f with
  | InLam p => Lam p m
  | InFunction u => App m u
  | InArgument t => App t m
  | InFirst u => Pair m u
  | InSecond t => Pair t m
  | InBody p u => Match m p u
  | InMatched t p => Match t p m
  end.

Definition frame_binders (f : frame) : nat :=
  match f with InLam p | InBody p _ => width p | _ => 0 end.

Definition frame_strict (f : frame) : bool :=
  match f with
  | InLam _ | InFunction _ | InBody _ _ | InMatched _ (PPair _ _) => true
  | _ => false
  end.

(** A path lists the frames around a position, innermost first. *)
Fixpoint put (C : list frame) (m : term) : term :=
  match C with [] => m | f :: C => put C (fill f m) end.

Fixpoint binders (C : list frame) : nat :=
  match C with [] => 0 | f :: C => frame_binders f + binders C end.

Definition strict : list frame -> bool := forallb frame_strict.

Definition proper (C : list frame) : bool := match C with [] => false | _ => true end.

(** ** Substitution in a path *)

Definition subst_frame (s : nat -> term) (f : frame) : frame :=
  match f with
  | InLam p => InLam p
  | InFunction u => InFunction (subst s u)
  | InArgument t => InArgument (subst s t)
  | InFirst u => InFirst (subst s u)
  | InSecond t => InSecond (subst s t)
  | InBody p u => InBody p (subst s u)
  | InMatched t p => InMatched (subst (up (width p) s) t) p
  end.

Fixpoint subst_path (s : nat -> term) (C : list frame) : list frame :=
  match C with [] => [] | f :: C => subst_frame (up (binders C) s) f :: subst_path s C end.

(** Substitution passes through a frame. *)
Lemma subst_fill s f m :
  subst s (fill f m) = fill (subst_frame s f) (subst (up (frame_binders f) s) m).
Proof. destruct f; simpl; f_equal; apply subst_ext; intros; now rewrite up_0. Qed.

(** Substitution passes through a path. *)
Lemma subst_put s C : forall m,
  subst s (put C m) = put (subst_path s C) (subst (up (binders C) s) m).
Proof.
  induction C as [|f C IH]; intros m; simpl.
  - apply subst_ext. intros. now rewrite up_0.
  - rewrite IH, subst_fill. do 2 f_equal. apply subst_ext, up_up.
Qed.

(** Substitution keeps a position strict. *)
Lemma strict_subst s C : strict (subst_path s C) = strict C.
Proof. induction C as [|f C IH]; simpl; [reflexivity|]. rewrite IH. now destruct f. Qed.

(** Substitution keeps a position below the root. *)
Lemma proper_subst s C : proper (subst_path s C) = proper C.
Proof. now destruct C. Qed.

(** A subterm is in the scope of the whole, with the variables bound around it. *)
Lemma scoped_put n C : forall m, scoped n (put C m) -> scoped (binders C + n) m.
Proof.
  induction C as [|f C IH]; simpl; intros m Hs; [assumption|].
  apply IH in Hs. rewrite <- Nat.add_assoc. destruct f; simpl in *; tauto.
Qed.

(** Extending a substitution does not affect a path that was in scope. *)
Lemma subst_path_extend n θ θ' C : forall m,
  scoped n (put C m) -> subst_path (extend n θ θ') C = subst_path θ C.
Proof.
  induction C as [|f C IH]; simpl; intros m Hs; [reflexivity|]. f_equal; [|eauto].
  apply scoped_put in Hs.
  assert (E : subst (up (binders C) (extend n θ θ')) (fill f m)
              = subst (up (binders C) θ) (fill f m)).
  { apply (subst_scoped _ _ _ _ Hs). intros i Hi. unfold up, extend. now compare_indices. }
  destruct f; simpl in *; congruence.
Qed.

(** ** Reduction *)

(** No step at all. *)
Lemma reduces_refl t : reduces t t.
Proof. apply rt_refl. Qed.

(** One reduction after another. *)
Lemma reduces_trans t u v : reduces t u -> reduces u v -> reduces t v.
Proof. apply rt_trans. Qed.

(** One step at the root. *)
Lemma contracts_reduces t u : contracts t u -> reduces t u.
Proof. intros. now apply rt_step, at_root. Qed.

(** A child may be reduced in place. *)
Lemma reduces_fill f t u : reduces t u -> reduces (fill f t) (fill f u).
Proof.
  induction 1; eauto using reduces_refl, reduces_trans.
  apply rt_step. destruct f; simpl; auto using step.
Qed.

(** A subterm may be reduced in place. *)
Lemma reduces_put C : forall t u, reduces t u -> reduces (put C t) (put C u).
Proof. induction C; simpl; auto using reduces_fill. Qed.

(** A term may be reduced in a head context. *)
Lemma reduces_plug H t u : reduces t u -> reduces (plug H t) (plug H u).
Proof.
  intros R. induction H as [|p H IH|H IH v|H IH p v]; simpl.
  - assumption.
  - now apply (reduces_fill (InLam p)).
  - now apply (reduces_fill (InFunction v)).
  - now apply (reduces_fill (InBody p v)).
Qed.

(** A reduction which, if [progress] is set, has a step at the root. *)
Definition advances (progress : bool) (t u : term) : Prop :=
  if progress then exists m m', reduces t m /\ contracts m m' /\ reduces m' u else reduces t u.

(** Progress may be forgotten. *)
Lemma advances_reduces b t u : advances b t u -> reduces t u.
Proof.
  destruct b; [|auto]. intros (m & m' & ? & ? & ?). eauto using reduces_trans, contracts_reduces.
Qed.

(** Progress is kept by further steps. *)
Lemma advances_then b t u v : advances b t u -> reduces u v -> advances b t v.
Proof.
  destruct b; [|apply reduces_trans]. intros (m & m' & ? & ? & ?) ?.
  exists m, m'. eauto using reduces_trans.
Qed.

(** A step at the root is progress. *)
Lemma advances_contracts t u v : reduces t u -> contracts u v -> advances true t v.
Proof. exists u, v. auto using reduces_refl. Qed.

(** ** Weak head reduction *)

Inductive head_step : term -> term -> Prop :=
| head_dB p t u : head_step (App (Lam p t) u) (Match t p u)
| head_subs t u : head_step (Match t PVar u) (subst (cons_subst u Var) t)
| head_match_s t p q u v :
    head_step (Match t (PPair p q) (Pair u v)) (Match (Match t p (shift (width q) u)) q v)
| head_function t t' u : head_step t t' -> head_step (App t u) (App t' u)
| head_matched t p q u u' :
    head_step u u' -> head_step (Match t (PPair p q) u) (Match t (PPair p q) u').

(** Moving under no binder, beyond the first [k] indices. *)
Lemma rename_skip_0 k t : rename (skip k (Nat.add 0)) t = t.
Proof.
  rewrite rename_as_subst. apply subst_id. intros. unfold skip. compare_indices; same_indices.
Qed.

(** A weak head step contracts a redex in strict position. *)
Lemma head_step_strict t u :
  head_step t u -> exists C m m', strict C = true /\ contracts m m' /\ t = put C m /\ u = put C m'.
Proof.
  assert (Hput : forall f C m, put (C ++ [f]) m = fill f (put C m)).
  { intros f C. induction C; simpl; auto. }
  induction 1 as [p t u|t u|t p q u v|t t' u _ IH|t p q u u' _ IH].
  - eexists [], _, _. repeat split. rewrite <- (shift_0 u) at 2. apply (dB []).
  - eexists [], _, _. repeat split. apply subs.
  - eexists [], _, _. repeat split.
    rewrite <- (rename_skip_0 (width p + width q) t) at 2. apply (match_s []).
  - destruct IH as (C & m & m' & HC & ? & -> & ->). exists (C ++ [InFunction u]), m, m'.
    unfold strict in *. now rewrite !Hput, forallb_app, HC.
  - destruct IH as (C & m & m' & HC & ? & -> & ->). exists (C ++ [InMatched t (PPair p q)]), m, m'.
    unfold strict in *. now rewrite !Hput, forallb_app, HC.
Qed.

(** A weak head step is a reduction. *)
Lemma head_step_reduces t u : head_step t u -> reduces t u.
Proof.
  intros (C & m & m' & _ & ? & -> & ->)%head_step_strict. now apply reduces_put, contracts_reduces.
Qed.
