(** * Reduction at a distance, one matching at a time

    The rules that look through a list of matchings, restated so that proofs can go by induction. *)

From Coq Require Import List.
From Solvcert Require Export Paths.
Import ListNotations.

Definition shift_frame (k : nat) : frame -> frame := subst_frame (fun i => Var (k + i)).

(** [fill f t] contracts to [r] by [dB] or [match_s]. *)
Inductive consumes : frame -> term -> term -> Prop :=
| consumes_lam p t u : consumes (InFunction u) (Lam p t) (Match t p u)
| consumes_pair t p q u v :
    consumes (InMatched t (PPair p q)) (Pair u v) (Match (Match t p (shift (width q) u)) q v)
| consumes_under f t r p u :
    consumes (shift_frame (width p) f) t r -> consumes f (Match t p u) (Match r p u).

(** Substitution in a frame looks only at the values. *)
Lemma subst_frame_ext s s' f : (forall i, s i = s' i) -> subst_frame s f = subst_frame s' f.
Proof.
  intros E. destruct f; simpl; f_equal; apply subst_ext; auto. intros i. unfold up. now rewrite E.
Qed.

(** Two substitutions in a frame make one. *)
Lemma subst_frame_subst s s' f :
  subst_frame s' (subst_frame s f) = subst_frame (fun i => subst s' (s i)) f.
Proof.
  destruct f as [| | | | | |t p]; simpl; rewrite ?subst_subst; auto.
  pose proof (subst_subst (Lam p t) s s') as [= E]. rewrite subst_subst in E. now rewrite E.
Qed.

(** The identity does nothing to a frame. *)
Lemma subst_frame_id f : subst_frame Var f = f.
Proof.
  destruct f as [| | | | | |t p]; simpl; f_equal; apply subst_id; auto.
  intros i. unfold up. compare_indices; cbn; same_indices.
Qed.

(** Two shifts of a frame make one. *)
Lemma shift_frame_shift j k f : shift_frame j (shift_frame k f) = shift_frame (j + k) f.
Proof.
  unfold shift_frame. rewrite subst_frame_subst. apply subst_frame_ext. intros. simpl. same_indices.
Qed.

(** A shift of the body of a matching is the renaming in [match_s]. *)
Lemma shift_body w k t : subst (up w (fun i => Var (k + i))) t = rename (skip w (Nat.add k)) t.
Proof.
  rewrite rename_as_subst. apply subst_ext. intros i. unfold up, skip. now compare_indices.
Qed.

(** [consumes] passes a whole list. *)
Lemma consumes_wrap L t r : forall f,
  consumes (shift_frame (binds L) f) t r -> consumes f (wrap L t) (wrap L r).
Proof.
  induction L as [|[p u] L IH]; intros f; simpl.
  - now rewrite <- (subst_frame_id f) at 2.
  - rewrite <- shift_frame_shift. auto using consumes.
Qed.

(** What [consumes] relates is a redex and its contractum. *)
Lemma consumes_contracts f t r : consumes f t r -> contracts (fill f t) r.
Proof.
  enough (G : forall L g, consumes g t r -> g = shift_frame (binds L) f ->
                          contracts (fill f (wrap L t)) (wrap L r)).
  { intros Hf. apply (G [] f Hf). symmetry. apply subst_frame_id. }
  assert (Snoc : forall L p u, binds (L ++ [(p, u)]) = width p + binds L /\
                               forall t, wrap (L ++ [(p, u)]) t = wrap L (Match t p u)).
  { induction L as [|[] L IH]; intros q v; simpl; [split; auto; lia|].
    destruct (IH q v) as [-> E]. split; [lia | intros; now rewrite E]. }
  intros L g Hg. revert L. induction Hg as [| |g t r p u _ IH]; intros L E.
  - destruct f; inversion E. rewrite <- shift_as_subst. apply dB.
  - destruct f; inversion E. subst. rewrite shift_body. apply match_s.
  - destruct (Snoc L p u) as [F G]. rewrite <- !G. apply IH. now rewrite F, E, shift_frame_shift.
Qed.

(** The contractum is unique. *)
Lemma consumes_unique f t r : consumes f t r -> forall r', consumes f t r' -> r = r'.
Proof. induction 1; inversion 1; subst; f_equal; auto. Qed.

(** Only an application and a pair pattern consume. *)
Lemma consumes_frame f t r : consumes f t r ->
  (exists u, f = InFunction u) \/ exists b p q, f = InMatched b (PPair p q).
Proof.
  induction 1 as [| |f t r p u _ [[? E]|(? & ? & ? & E)]]; eauto;
    destruct f; inversion E; subst; eauto.
Qed.

(** [consumes] is kept by substitution. *)
Lemma consumes_subst f t r :
  consumes f t r -> forall s, consumes (subst_frame s f) (subst s t) (subst s r).
Proof.
  induction 1 as [| |f t r p u _ IH]; intros s; simpl.
  - constructor.
  - rewrite subst_up_shift, (subst_ext _ _ _ (up_up _ _ _)). constructor.
  - constructor. specialize (IH (up (width p) s)). unfold shift_frame in *.
    rewrite subst_frame_subst in *. erewrite subst_frame_ext; [exact IH|].
    intros i. simpl. now rewrite up_free, shift_as_subst.
Qed.
