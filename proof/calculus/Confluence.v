(** * Confluence

    By parallel reduction, in Aczel's style: first the children, then perhaps the root. All the
    rules of failure are one, by which a doomed term may become [fail]. *)

From Coq Require Import List Relations.
From Solvcert Require Export Failure.
Import ListNotations.

(** The rules that do not fail. *)
Inductive succeeds : term -> term -> Prop :=
| succeeds_subs t u : succeeds (Match t PVar u) (subst (cons_subst u Var) t)
| succeeds_consumes f t r : consumes f t r -> succeeds (fill f t) r.

(** What a parallel step may do at the root. *)
Inductive finishes (t : term) : term -> Prop :=
| finishes_idle : finishes t t
| finishes_rule r : succeeds t r -> finishes t r
| finishes_fail r : finishes t r -> doomed r -> finishes t Fail.

(** The same root, with related children. *)
Definition childwise (R : term -> term -> Prop) (t m : term) : Prop :=
  match t with
  | Var _ | Fail => m = t
  | Lam p t => exists t', m = Lam p t' /\ R t t'
  | App t u => exists t' u', m = App t' u' /\ R t t' /\ R u u'
  | Pair t u => exists t' u', m = Pair t' u' /\ R t t' /\ R u u'
  | Match t p u => exists t' u', m = Match t' p u' /\ R t t' /\ R u u'
  end.

Fixpoint parallel (t r : term) : Prop := exists m, childwise parallel t m /\ finishes m r.

(** The definition, for any term. *)
Lemma parallel_iff t r : parallel t r <-> exists m, childwise parallel t m /\ finishes m r.
Proof. now destruct t. Qed.

(** The children, and then the root. *)
Lemma parallel_intro t m r : childwise parallel t m -> finishes m r -> parallel t r.
Proof. rewrite parallel_iff. eauto. Qed.

Global Opaque parallel.

(** Takes apart what [childwise] says of a known root. *)
Local Ltac children :=
  cbn [childwise fill] in *;
  repeat match goal with
         | H : exists _, _ |- _ => destruct H
         | H : _ /\ _ |- _ => destruct H
         end; subst.

(** Begins an induction on the term that takes a parallel step. *)
Local Ltac on_term t := induction t; intros ? (m & Hm & Hr)%parallel_iff.

(** The children alone. *)
Lemma parallel_children t m : childwise parallel t m -> parallel t m.
Proof. eauto using parallel_intro, finishes. Qed.

(** No step at all. *)
Lemma parallel_refl t : parallel t t.
Proof. induction t; apply parallel_children; simpl; eauto. Qed.

(** The root alone. *)
Lemma parallel_root t r : finishes t r -> parallel t r.
Proof. apply parallel_intro. destruct t; simpl; eauto 6 using parallel_refl. Qed.

(** A step to a doomed term may go on to [fail]. *)
Lemma parallel_fail t r : parallel t r -> doomed r -> parallel t Fail.
Proof. intros (m & ? & ?)%parallel_iff ?. eauto using parallel_intro, finishes. Qed.

(** ** Between one step and many *)

(** A step is a parallel step. *)
Lemma step_parallel t u : step t u -> parallel t u.
Proof.
  induction 1 as [t u R| | | | | | |];
    try solve [apply parallel_children; simpl; eauto 6 using parallel_refl].
  apply parallel_root. destruct R;
    try solve [apply (finishes_fail _ _ (finishes_idle _)); split; simpl;
               try (right; split; try discriminate); try apply looks_wrap; simpl; auto];
    apply finishes_rule.
  - apply (succeeds_consumes (InFunction u)), consumes_wrap. rewrite shift_as_subst. constructor.
  - constructor.
  - apply (succeeds_consumes (InMatched t _)), consumes_wrap. unfold t'. rewrite <- shift_body.
    constructor.
Qed.

(** A parallel step is a reduction. *)
Lemma parallel_reduces t : forall r, parallel t r -> reduces t r.
Proof.
  assert (Root : forall m r, finishes m r -> reduces m r).
  { induction 1 as [|? []|]; eauto using reduces_refl, reduces_trans, doomed_fails;
      apply contracts_reduces; auto using subs, consumes_contracts. }
  on_term t; apply (reduces_trans _ m); auto; children; auto using reduces_refl.
  - apply (reduces_fill (InLam _)). auto.
  - eapply reduces_trans;
      [apply (reduces_fill (InFunction _)) | apply (reduces_fill (InArgument _))]; auto.
  - eapply reduces_trans;
      [apply (reduces_fill (InFirst _)) | apply (reduces_fill (InSecond _))]; auto.
  - eapply reduces_trans;
      [apply (reduces_fill (InBody _ _)) | apply (reduces_fill (InMatched _ _))]; auto.
Qed.

(** ** What a parallel step keeps *)

(** The root keeps the looks. *)
Lemma looks_finishes b t r : finishes t r -> looks b t -> looks b r.
Proof.
  destruct 1 as [|? []|]; simpl; eauto using looks_consumes. intuition auto using looks_subst.
Qed.

(** So does the whole step. *)
Lemma looks_parallel t : forall r, parallel t r -> forall b, looks b t -> looks b r.
Proof.
  on_term t; intros b Hb; apply (looks_finishes b _ _ Hr); children; simpl in *; intuition eauto.
Qed.

(** A doomed term stays so. *)
Lemma doomed_parallel t r : parallel t r -> doomed t -> doomed r.
Proof. intros R []. split; now apply (looks_parallel _ _ R). Qed.

(** So do its instances. *)
Lemma doomed_subst s t : doomed t -> doomed (subst s t).
Proof. intros []. split; now apply looks_subst. Qed.

(** The root is kept by substitution. *)
Lemma finishes_subst s t r : finishes t r -> finishes (subst s t) (subst s r).
Proof.
  induction 1 as [|? [b u|f b r Hf]|]; simpl; eauto using finishes, doomed_subst;
    apply finishes_rule.
  - replace (subst s (subst _ b)) with (subst (cons_subst (subst s u) Var) (subst (up 1 s) b));
      [constructor|].
    rewrite !subst_subst. apply subst_ext. intros [|i]; [reflexivity|].
    rewrite (up_free 1), subst_shift. now apply subst_id.
  - pose proof (succeeds_consumes _ _ _ (consumes_subst _ _ _ Hf s)).
    now destruct (consumes_frame _ _ _ Hf) as [[? ->]|(? & ? & ? & ->)].
Qed.

(** A step is kept by substitutions that are related in any way that passes under binders. *)
Lemma parallel_related (R : term -> term -> Prop) :
  (forall i, R (Var i) (Var i)) -> (forall k u v, R u v -> R (shift k u) (shift k v)) ->
  (forall u v, R u v -> parallel u v) ->
  forall t r, parallel t r -> forall s s', (forall i, R (s i) (s' i)) ->
  parallel (subst s t) (subst s' r).
Proof.
  intros Hvar Hshift HR.
  assert (Hup : forall k s s', (forall i, R (s i) (s' i)) -> forall i, R (up k s i) (up k s' i)).
  { intros k s s' ? i. unfold up. destruct (i <? k); auto. }
  on_term t; intros s s' Hs; children;
    try solve [eapply parallel_intro; [|eapply finishes_subst, Hr]; simpl; eauto 8].
  enough (r = Var i) as -> by (simpl; auto).
  induction Hr as [|r Hr|? _ -> [[] _]]; [reflexivity|]. inversion Hr as [|[]]; discriminate.
Qed.

(** A step is kept by a substitution. *)
Lemma parallel_subst s t r : parallel t r -> parallel (subst s t) (subst s r).
Proof. intros. apply (parallel_related eq); intros; subst; auto using parallel_refl. Qed.

(** So it is by a shift. *)
Lemma parallel_shift k t r : parallel t r -> parallel (shift k t) (shift k r).
Proof. rewrite !shift_as_subst. apply parallel_subst. Qed.

(** ** A redex stays one when its children take a step *)

Inductive parallel_frames : frame -> frame -> Prop :=
| parallel_argument u u' : parallel u u' -> parallel_frames (InFunction u) (InFunction u')
| parallel_body t t' p : parallel t t' -> parallel_frames (InMatched t p) (InMatched t' p).

(** Either [r] is the contractum, or it no longer matters. *)
Definition yields (f : frame) (t r : term) : Prop := consumes f t r \/ (doomed t /\ doomed r).

(** [yields] passes a matching. *)
Lemma yields_under f t r p u :
  yields (shift_frame (width p) f) t r -> yields f (Match t p u) (Match r p u).
Proof. intros [?|[[] []]]; [left; now constructor | right; unfold doomed; simpl; auto]. Qed.

(** [yields] is kept by substitution. *)
Lemma yields_subst s f t r : yields f t r -> yields (subst_frame s f) (subst s t) (subst s r).
Proof. intros [|[]]; [left; now apply consumes_subst | right; auto using doomed_subst]. Qed.

(** A matching that a frame has entered may still succeed. *)
Lemma yields_consumed g u t' : consumes g u t' -> forall f t r p, g = InMatched t p ->
  yields (shift_frame (width p) f) t r ->
  exists r', consumes (InMatched r p) u r' /\ yields f t' r'.
Proof.
  induction 1 as [| |g u t' q v _ IH]; intros f b r p' E Hb; [discriminate | inversion E | ]; subst.
  - eexists. split; [constructor|]. apply yields_under, yields_under. now rewrite shift_frame_shift.
  - apply (yields_subst (up (width p') (fun i => Var (width q + i)))) in Hb.
    edestruct (IH (shift_frame (width q) f)) as (r' & ? & ?); [reflexivity | |].
    + unfold shift_frame in *. rewrite subst_frame_subst in *.
      erewrite subst_frame_ext; [exact Hb|]. intros i. simpl. now rewrite up_free.
    + exists (Match r' q v). split; [now constructor | now apply yields_under].
Qed.

(** Whatever such a matching does at its root, it can do around the contractum. *)
Lemma yields_finishes f t r p u t' :
  yields (shift_frame (width p) f) t r -> finishes (Match t p u) t' ->
  (forall t r, consumes f t r -> doomed t -> doomed r) ->
  exists r', finishes (Match r p u) r' /\ yields f t' r'.
Proof.
  intros Hy Ht Hdoomed. induction Ht as [|t' Ht|t' _ (r' & ? & Hr) ?].
  - eauto using finishes, yields_under.
  - inversion Ht as [|g v ? Hg E]; subst.
    + eexists. split; [apply finishes_rule, succeeds_subs|].
      apply (yields_subst (cons_subst u Var)) in Hy. unfold shift_frame in Hy.
      rewrite subst_frame_subst in Hy. now rewrite <- (subst_frame_id f).
    + destruct (consumes_frame _ _ _ Hg) as [[? ->]|(? & ? & ? & ->)]; inversion E; subst.
      destruct (yields_consumed _ _ _ Hg _ _ _ _ eq_refl Hy) as (r' & Hr%succeeds_consumes & ?).
      eauto using finishes.
  - exists r'. split; [assumption|]. right. split; [now split | destruct Hr as [|[]]; eauto].
Qed.

(** What is made of a doomed term is doomed. *)
Lemma doomed_consumes f t r : consumes f t r -> doomed t -> doomed r.
Proof. intros Hf []%(doomed_consumed _ _ _ _ Hf). split; eauto using looks_consumes. Qed.

(** A λ or a pair has no redex at its root. *)
Lemma finishes_value t r : finishes t r ->
  match t with Lam _ _ | Pair _ _ => True | _ => False end -> r = t \/ (r = Fail /\ doomed t).
Proof.
  intros Hr Ht. induction Hr as [|r Hr|r _ [->|[]] ?]; auto. destruct Hr as [|f ? ? Hf]; [easy|].
  now destruct (consumes_frame _ _ _ Hf) as [[? ->]|(? & ? & ? & ->)].
Qed.

(** The case of [dB] and [match_s]. *)
Lemma consumes_parallel f t r : consumes f t r -> forall f' t',
  parallel_frames f f' -> parallel t t' -> exists r', parallel r r' /\ yields f' t' r'.
Proof.
  induction 1 as [p t u|t p q u v|f t r p u _ IH]; intros f' t' Hf (m & Hm & Ht)%parallel_iff.
  - destruct Hm as (b & -> & ?). inversion Hf as [? u'|]; subst.
    exists (Match b p u'). split; [apply parallel_children; simpl; eauto|].
    destruct (finishes_value _ _ Ht I) as [->|(-> & _ & [[=]|[]])]; [left; constructor|].
    right. unfold doomed. simpl. auto.
  - destruct Hm as (u' & v' & -> & ? & ?). inversion Hf; subst.
    destruct (finishes_value _ _ Ht I) as [->|(_ & [=] & _)]. eexists. split; [|left; constructor].
    apply parallel_children. eexists _, _. repeat split; [|assumption].
    apply parallel_children. simpl. eauto 6 using parallel_shift.
  - destruct Hm as (b & u' & -> & ? & ?).
    destruct (IH (shift_frame (width p) f') b) as (r1 & ? & Hy); [|assumption|].
    { destruct Hf; constructor; now apply parallel_subst. }
    destruct (yields_finishes _ _ _ _ _ _ Hy Ht (doomed_consumes _)) as (r' & Hr & ?).
    exists r'. split; [|assumption]. revert Hr. apply parallel_intro. simpl. eauto.
Qed.

(** Any rule that does not fail. *)
Lemma succeeds_parallel t r t' : succeeds t r -> childwise parallel t t' ->
  exists r', parallel r r' /\ (succeeds t' r' \/ (doomed t' /\ doomed r')).
Proof.
  intros [b u|f b ? Hf] Ht.
  - children. eexists. split; [|left; constructor].
    apply (parallel_related parallel); auto using parallel_refl, parallel_shift.
    intros [|i]; simpl; auto using parallel_refl.
  - assert (exists f' b', t' = fill f' b' /\ parallel_frames f f' /\ parallel b b' /\
                          (doomed b' -> doomed t')) as (f' & b' & -> & Hf' & Hb & ?).
    { destruct (consumes_frame _ _ _ Hf) as [[? ->]|(? & ? & ? & ->)]; children;
        [eexists (InFunction _), _ | eexists (InMatched _ _), _];
        (split; [reflexivity|]); unfold doomed; simpl;
        intuition (auto using parallel_frames; congruence). }
    destruct (consumes_parallel _ _ _ Hf _ _ Hf' Hb) as (r' & ? & [|[]]); eauto 6 using succeeds.
Qed.

(** ** The diamond *)

(** At most one rule succeeds at a root. *)
Lemma succeeds_unique t r r' : succeeds t r -> succeeds t r' -> r = r'.
Proof.
  intros [|f b ? Hf]; inversion 1 as [? ? E|g c ? Hg E]; subst; auto;
    try destruct (consumes_frame _ _ _ Hf) as [[? ->]|(? & ? & ? & ->)];
    try destruct (consumes_frame _ _ _ Hg) as [[? ->]|(? & ? & ? & ->)];
    inversion E; subst; eauto using consumes_unique.
Qed.

Definition joinable (t u : term) : Prop := exists v, parallel t v /\ parallel u v.

(** What joins a doomed term joins [fail]. *)
Lemma joinable_fail t u : joinable t u -> doomed t -> joinable Fail u.
Proof.
  intros (v & ? & ?) ?. exists Fail. eauto using parallel_refl, parallel_fail, doomed_parallel.
Qed.

(** If the children can be joined, so can whatever becomes of the roots. *)
Lemma finishes_joinable t u v r s : childwise parallel t v -> childwise parallel u v ->
  finishes t r -> finishes u s -> joinable r s.
Proof.
  assert (Swap : forall a b, joinable a b -> joinable b a) by firstorder.
  assert (Rule : forall t v r, succeeds t r -> childwise parallel t v ->
                               exists r', parallel r r' /\ finishes v r').
  { intros ? ? ? Hr Hv. destruct (succeeds_parallel _ _ _ Hr Hv) as (? & ? & [|[]]);
      eauto 6 using finishes, parallel_fail. }
  intros Ht Hu Hr Hs. induction Hr as [|r Hr|]; [| |eauto using joinable_fail];
    (induction Hs as [|s Hs|]; [| |eauto using joinable_fail]).
  - exists v. auto using parallel_children.
  - destruct (Rule _ _ _ Hs Hu) as (w & ? & ?). exists w. eauto using parallel_intro.
  - destruct (Rule _ _ _ Hr Ht) as (w & ? & ?). exists w. eauto using parallel_intro.
  - destruct (succeeds_parallel _ _ _ Hr Ht) as (r' & ? & Hr'),
             (succeeds_parallel _ _ _ Hs Hu) as (s' & ? & Hs').
    assert (r' = s' \/ (doomed r' /\ doomed s')) as [->|[]].
    { destruct Hr' as [|[]], Hs' as [|[]];
        eauto 7 using succeeds_unique, doomed_parallel, parallel_root, finishes_rule. }
    + now exists s'.
    + exists Fail. eauto using parallel_fail.
Qed.

(** Two parallel steps are joined by two more. *)
Lemma parallel_diamond t : forall r, parallel t r -> forall s, parallel t s -> joinable r s.
Proof.
  on_term t; intros s (m' & Hm' & Hs)%parallel_iff;
    (enough (exists v, childwise parallel m v /\ childwise parallel m' v) as (v & ? & ?)
       by eauto using finishes_joinable); clear Hr Hs; children;
    repeat match goal with
           | IH : forall r, parallel ?t r -> _, F : parallel ?t _, G : parallel ?t _ |- _ =>
               destruct (IH _ F _ G) as (? & ? & ?); clear IH
           end; simpl; eauto 12.
Qed.

(** Two reductions of one term can be joined. *)
Theorem confluence t u v : reduces t u -> reduces t v -> exists w, reduces u w /\ reduces v w.
Proof.
  assert (Strip : forall t v, reduces t v -> forall u, parallel t u ->
                              exists w, reduces u w /\ parallel v w).
  { clear. induction 1 as [t v R%step_parallel|t|t m v _ IH1 _ IH2]; intros u Hu.
    - destruct (parallel_diamond _ _ Hu _ R) as (w & ? & ?). eauto using parallel_reduces.
    - eauto using reduces_refl.
    - destruct (IH1 _ Hu) as (? & ? & (w & ? & ?)%IH2). eauto using reduces_trans. }
  intros R. revert v. induction R as [t u R%step_parallel|t|t m u _ IH1 _ IH2]; intros v Hv.
  - destruct (Strip _ _ Hv _ R) as (w & ? & ?). eauto using parallel_reduces.
  - eauto using reduces_refl.
  - destruct (IH1 _ Hv) as (? & (w & ? & ?)%IH2 & ?). eauto using reduces_trans.
Qed.
