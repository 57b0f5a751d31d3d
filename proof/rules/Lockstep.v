(** * Running two solved terms in lockstep

    The two terms are one context around some differences. They take the same weak head steps as the
    context, until it is a value or one of its holes comes to the head. *)

From Solvcert Require Export Solved.

Section lockstep.
  (** The couples that may stand in a hole. *)
  Variable differs : term -> term -> Prop.
  Hypothesis differs_subst : forall s s' t u, differs t u -> differs (subst s t) (subst s' u).

  (** [around c t u]: [c] is [t] and [u] with [fail] in the holes. *)
  Inductive around : term -> term -> term -> Prop :=
  | around_hole t u : differs t u -> around Fail t u
  | around_fail_left u : around Fail Fail u
  | around_fail_right t : around Fail t Fail
  | around_var i : around (Var i) (Var i) (Var i)
  | around_lam p c t u : around c t u -> around (Lam p c) (Lam p t) (Lam p u)
  | around_app c t u c' t' u' :
      around c t u -> around c' t' u' -> around (App c c') (App t t') (App u u')
  | around_pair c t u c' t' u' :
      around c t u -> around c' t' u' -> around (Pair c c') (Pair t t') (Pair u u')
  | around_match p c t u c' t' u' :
      around c t u -> around c' t' u' -> around (Match c p c') (Match t p t') (Match u p u').

  (** A term is a context with no hole. *)
  Lemma around_refl t : around t t t.
  Proof. induction t; eauto using around. Qed.

  (** [around] is kept by renaming. *)
  Lemma around_rename c t u : around c t u ->
    forall r, around (rename r c) (rename r t) (rename r u).
  Proof.
    induction 1; intros r; simpl; eauto using around.
    rewrite !rename_as_subst. by apply around_hole, differs_subst.
  Qed.

  (** [around] is kept by substituting related values. *)
  Lemma around_subst c t u : around c t u ->
    forall sc st su, (forall i, around (sc i) (st i) (su i)) ->
    around (subst sc c) (subst st t) (subst su u).
  Proof.
    assert (Hup : forall k sc st su, (forall i, around (sc i) (st i) (su i)) ->
                  forall i, around (up k sc i) (up k st i) (up k su i)).
    { intros k sc st su Hs i. unfold up, shift.
      destruct (i <? k); auto using around_var, around_rename. }
    induction 1; intros sc st su Hs; simpl; eauto using around.
  Qed.

  (** A hole has come to the head, under a matching or under an application. *)
  Inductive inspected (n : nat) : Prop :=
  | matched a b : differs a b -> is_pair a -> is_pair b -> inspected n
  | applied a b c z z' :
      differs a b -> around c z z' -> solved_under n (App a z) -> solved (App b z') -> inspected n.

  (** A bound may be raised. *)
  Lemma inspected_mono n : inspected n -> inspected (S n).
  Proof. intros []; [eapply matched | eapply applied]; eauto using solved_under_mono. Qed.

  (** Where a run stops. *)
  Inductive stopped (n : nat) : term -> term -> term -> Prop :=
  | at_lam p c t u : around c t u -> stopped n (Lam p c) (Lam p t) (Lam p u)
  | at_pair c t u c' t' u' :
      around c t u -> around c' t' u' -> stopped n (Pair c c') (Pair t t') (Pair u u')
  | at_hole c t u : differs t u -> stopped n c t u
  | at_inspection c t u : inspected n -> stopped n c t u.

  Definition steps_together (c t u : term) : Prop :=
    exists c' t' u', head_step c c' /\ head_step t t' /\ head_step u u' /\ around c' t' u'.

  (** An application stops or steps, if its function does. *)
  Lemma lockstep_app n c t u c' t' u' :
    around c' t' u' -> solved_under (S n) (App t t') -> solved (App u u') ->
    stopped n c t u \/ steps_together c t u ->
    inspected (S n) \/ steps_together (App c c') (App t t') (App u u').
  Proof.
    intros Harg Ht Hu [Hstop|(c1 & t1 & u1 & ? & ? & ? & ?)];
      [destruct Hstop as [p c1 t1 u1 ?|c1 t1 u1 c2 t2 u2 _ _| |]|].
    - right. do 3 eexists. split_and!; eauto using head_step, around.
    - destruct (pair_not_function u1 u2). by exists u'.
    - left. by eapply applied.
    - left. by apply inspected_mono.
    - right. do 3 eexists. split_and!; eauto using head_step, around.
  Qed.

  (** A matching on a pair pattern stops or steps, if what it matches does. *)
  Lemma lockstep_match n p q c t u c' t' u' :
    around c t u -> is_pair t' -> is_pair u' ->
    stopped n c' t' u' \/ steps_together c' t' u' ->
    inspected (S n) \/
    steps_together (Match c (PPair p q) c') (Match t (PPair p q) t') (Match u (PPair p q) u').
  Proof.
    intros Hbody Ht Hu [Hstop|(c1 & t1 & u1 & ? & ? & ? & ?)]; [destruct Hstop|].
    - by destruct Ht as (? & ? & ? & ?%lam_not_product).
    - right. do 3 eexists. split_and!; [apply head_match_s..|].
      unfold shift. auto using around_match, around_rename.
    - left. by eapply matched.
    - left. by apply inspected_mono.
    - right. do 3 eexists. split_and!; eauto using head_step, around.
  Qed.

  (** Two solved terms stop or step together. *)
  Lemma lockstep_step c t u : around c t u -> forall n,
    solved_under n t -> solved u -> stopped n c t u \/ steps_together c t u.
  Proof.
    induction 1 as [| | | | |c t u c' t' u' _ IH Harg _| |[|p q] c t u c' t' u' Hbody _ Harg IH];
      intros n Ht Hu; eauto using stopped.
    - destruct fail_not_solved. by exists n.
    - by destruct fail_not_solved.
    - by destruct (var_not_solved i).
    - destruct n as [|n]; [destruct Ht as (? & ? & ? & _); lia|].
      destruct (lockstep_app n c t u c' t' u'); auto using at_inspection.
      apply IH; [by eapply solved_function | apply is_function_solved; by eexists].
    - right. do 3 eexists. split_and!; [apply head_subs..|].
      apply around_subst; [done|]. intros [|i]; simpl; auto using around_var.
    - destruct n as [|n]; [destruct Ht as (? & ? & ? & _); lia|].
      apply solved_matched in Ht as [? ?]. apply matched_is_pair in Hu.
      destruct (lockstep_match n p q c t u c' t' u'); auto using at_inspection, is_pair_solved.
  Qed.

  (** So they run together until they stop. *)
  Theorem lockstep n : forall c t u, around c t u -> solved_under n t -> solved u ->
    exists c' t' u', reduces c c' /\ reduces t t' /\ reduces u u' /\ stopped n c' t' u'.
  Proof.
    induction n as [|n IH]; intros c t u Ha Ht Hu; [destruct Ht as (? & ? & ? & _); lia|].
    destruct (lockstep_step c t u Ha _ Ht Hu) as [?|(c1 & t1 & u1 & Rc & Rt & Ru & Ha1)].
    { exists c, t, u. auto using reduces_refl. }
    destruct (IH c1 t1 u1 Ha1) as (c2 & t2 & u2 & ? & ? & ? & Hstop).
    - destruct Ht as (σ & k & ? & ? & (m & ? & ?)%(head_step_shrinks _ _ Rt)).
      exists σ, m. split; [simpl in *; lia | done].
    - revert Hu. by eapply solved_below, shrinks_below, head_step_shrinks.
    - exists c2, t2, u2. split_and!; eauto using reduces_trans, head_step_reduces.
      destruct Hstop; auto using stopped, inspected_mono.
  Qed.
End lockstep.
