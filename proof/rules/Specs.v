(** * Specifications, and the sets that they stand for *)

From Solvcert Require Export Sets.

(** [SFixed j] is the set that a goal named as its [j]th. No certificate writes it. *)
Inductive spec :=
| SAny | SNever | SNeutral | SSolvable | SVar (i : N) | SFixed (j : N) | SNamed (d : N)
| SArrow (A B : spec) | SBoth (A B : spec) | SEither (A B : spec) | SPair (A B : spec)
| SForall (A : spec) | SBounded (B A : spec).

(** The definitions that it cites are [known], its sets are below [sets], and its free indices
    below [depth]. *)
Fixpoint confined (known : N -> Prop) (sets depth : N) (A : spec) : Prop :=
  match A with
  | SVar i => (i < depth)%N
  | SFixed j => (j < sets)%N
  | SNamed d => known d
  | SArrow A B | SBoth A B | SEither A B | SPair A B =>
      confined known sets depth A /\ confined known sets depth B
  | SForall A => confined known sets (N.succ depth) A
  | SBounded B A => confined known sets (N.succ depth) B /\ confined known sets (N.succ depth) A
  | _ => True
  end.

(** Puts closed values in for the indices from [depth] on. *)
Fixpoint close_spec (values : N -> spec) (depth : N) (A : spec) : spec :=
  let inner := close_spec values depth in
  match A with
  | SVar i => if (i <? depth)%N then A else values (i - depth)%N
  | SArrow A B => SArrow (inner A) (inner B)
  | SBoth A B => SBoth (inner A) (inner B)
  | SEither A B => SEither (inner A) (inner B)
  | SPair A B => SPair (inner A) (inner B)
  | SForall A => SForall (close_spec values (N.succ depth) A)
  | SBounded B A =>
      SBounded (close_spec values (N.succ depth) B) (close_spec values (N.succ depth) A)
  | _ => A
  end.

(** Every bound may be relaxed. *)
Lemma confined_mono (known known' : N -> Prop) s s' A : forall d d', confined known s d A ->
  (forall x, known x -> known' x) -> (s <= s')%N -> (d <= d')%N -> confined known' s' d' A.
Proof. induction A; simpl; intros n n'; intuition eauto with lia. Qed.

(** Closed values close a specification. *)
Lemma confined_close known s k values A : (forall i, (i < k)%N -> confined known s 0 (values i)) ->
  forall d, confined known s (d + k) A -> confined known s d (close_spec values d A).
Proof.
  intros Hvalues. induction A as [| | | |i| | | | | | |A IH|B IB A IA]; simpl; intros n HA;
    try by intuition.
  - destruct (N.ltb_spec i n); [done|]. eapply confined_mono; [apply Hvalues|..]; auto with lia.
  - apply IH. by rewrite N.add_succ_l.
  - split; [apply IB | apply IA]; rewrite N.add_succ_l; apply HA.
Qed.

Definition family : Type := N -> term_set.

Definition all_everything : family := fun _ => everything.

Definition cons_set (X : term_set) (ρ : family) : family :=
  fun i => if (i =? 0)%N then X else ρ (N.pred i).

Section meaning.
  Variable refutes : bool.
  Notation saturated := (saturated refutes).

  (** [ν] gives the named sets and [ρ] the indices. [Q] gives the definitions where they stand in
      what an arrow asks or in a bound, and [P] elsewhere. *)
  Fixpoint means (Q P ν ρ : family) (A : spec) : term_set :=
    match A with
    | SAny => everything
    | SNever => never refutes
    | SNeutral => neutrals refutes
    | SSolvable => solvables refutes
    | SVar i => ρ i
    | SFixed j => ν j
    | SNamed d => P d
    | SArrow A B => functions refutes (means Q Q ν ρ A) (means Q P ν ρ B)
    | SBoth A B => fun n t => means Q P ν ρ A n t /\ means Q P ν ρ B n t
    | SEither A B => fun n t => means Q P ν ρ A n t \/ means Q P ν ρ B n t
    | SPair A B => pairs refutes (means Q P ν ρ A) (means Q P ν ρ B)
    | SForall A => fun n t => forall X, saturated X -> means Q P ν (cons_set X ρ) A n t
    | SBounded B A =>
        bounded refutes (fun X => means Q Q ν (cons_set X ρ) B)
                        (fun X => means Q P ν (cons_set X ρ) A)
    end.

  Definition saturates (ρ : family) : Prop := forall i, saturated (ρ i).

  (** The largest sets are saturated. *)
  Lemma all_everything_saturates : saturates all_everything.
  Proof. done. Qed.

  (** Every specification means a saturated set. *)
  Lemma means_saturated Q P ν A : saturates P -> saturates ν ->
    forall ρ, saturates ρ -> saturated (means Q P ν ρ A).
  Proof.
    intros HP Hν. induction A as [| | | | | | | | | | |A IH|B _ A IH]; intros ρ Hρ; simpl;
      auto using never_saturated, neutrals_saturated, solvables_saturated, functions_saturated,
        both_saturated, either_saturated.
    - done.
    - apply hull_saturated.
    - apply all_saturated. intros X ?. apply IH. intros i. unfold cons_set. by case_match.
    - apply bounded_saturated. intros X ?. apply IH. intros i. unfold cons_set. by case_match.
  Qed.

  (** Pairs depend only on the levels up to their own. *)
  Lemma pairs_mono (A B A' B' : term_set) n t :
    (forall m u, m <= n -> A m u -> A' m u) -> (forall m u, m <= n -> B m u -> B' m u) ->
    pairs refutes A B n t -> pairs refutes A' B' n t.
  Proof.
    intros HA HB Ht. apply (set_components _ _ _ _ _ _ (hull_saturated _ _) Ht).
    intros m u v ? Huv Y _ HY. apply HY. exists u, v. split; [done|].
    intros k Hk. destruct (Huv k Hk). auto with lia.
  Qed.

  (** Sets that coincide give arrows that do. *)
  Lemma functions_coincide A B A' B' :
    coincide A A' -> coincide B B' -> coincide (functions refutes A B) (functions refutes A' B').
  Proof.
    unfold coincide, functions, later. intros EA EB n t. setoid_rewrite EA. by setoid_rewrite EB.
  Qed.

  (** And pairs that do. *)
  Lemma pairs_coincide A B A' B' :
    coincide A A' -> coincide B B' -> coincide (pairs refutes A B) (pairs refutes A' B').
  Proof. intros EA EB n t. split; apply pairs_mono; intros m u _; apply EA || apply EB. Qed.

  (** And bounded sets that do. *)
  Lemma bounded_coincide B A B' A' :
    (forall X, coincide (B X) (B' X)) -> (forall X, coincide (A X) (A' X)) ->
    coincide (bounded refutes B A) (bounded refutes B' A').
  Proof.
    unfold coincide, bounded, inside_later. intros EB EA n t.
    setoid_rewrite EA. by setoid_rewrite EB.
  Qed.

  (** Families that agree on some indices agree on one more under a binder. *)
  Lemma cons_set_coincide d X (ρ ρ' : family) : (forall i, (i < d)%N -> coincide (ρ i) (ρ' i)) ->
    forall i, (i < N.succ d)%N -> coincide (cons_set X ρ i) (cons_set X ρ' i).
  Proof. intros Hρ i ?. unfold cons_set. destruct (N.eqb_spec i 0); [done | apply Hρ; lia]. Qed.

  (** The meaning depends only on what the specification mentions. *)
  Lemma means_confined (known : N -> Prop) s (Q Q' ν ν' : family) A :
    (forall x, known x -> coincide (Q x) (Q' x)) ->
    (forall j, (j < s)%N -> coincide (ν j) (ν' j)) ->
    forall d (ρ ρ' : family), confined known s d A ->
    (forall i, (i < d)%N -> coincide (ρ i) (ρ' i)) ->
    coincide (means Q Q ν ρ A) (means Q' Q' ν' ρ' A).
  Proof.
    intros HQ Hν. induction A as [| | | | | | | |A IA B IB|A IA B IB| |A IA|];
      simpl; intros n ρ ρ' HA Hρ; destruct_and? HA;
      eauto using functions_coincide, pairs_coincide; try done.
    1, 2: intros m t; by rewrite (IA n ρ ρ' ltac:(done) Hρ m t), (IB n ρ ρ' ltac:(done) Hρ m t).
    - intros m t. apply forall_proper; intros X.
      by apply imp_iff_compat_l, (IA _ _ _ HA), cons_set_coincide.
    - apply bounded_coincide; eauto using cons_set_coincide.
  Qed.

  (** Closing a specification gives its indices the meanings of the values. *)
  Lemma means_close known s k Q ν values A : forall d (ρ ρ' : family),
    confined known s (d + k) A -> (forall i, (i < d)%N -> coincide (ρ i) (ρ' i)) ->
    (forall i ρ, (i < k)%N -> coincide (means Q Q ν ρ (values i)) (ρ' (d + i)%N)) ->
    coincide (means Q Q ν ρ (close_spec values d A)) (means Q Q ν ρ' A).
  Proof.
    assert (Under : forall n X (ρ' : family),
      (forall i ρ, (i < k)%N -> coincide (means Q Q ν ρ (values i)) (ρ' (n + i)%N)) ->
      forall i ρ, (i < k)%N ->
        coincide (means Q Q ν ρ (values i)) (cons_set X ρ' (N.succ n + i)%N)).
    { intros n X ρ' Hvalues i ρ ?. unfold cons_set. destruct (N.eqb_spec (N.succ n + i) 0); [lia|].
      rewrite N.add_succ_l, N.pred_succ. by apply Hvalues. }
    induction A as [| | | |i| | | |A IA B IB|A IA B IB| |A IA|B IB A IA];
      simpl; intros n ρ ρ' HA Hρ Hvalues; destruct_and? HA;
      eauto using functions_coincide, pairs_coincide; try done.
    2, 3: intros m t;
      by rewrite (IA n ρ ρ' ltac:(done) Hρ Hvalues m t), (IB n ρ ρ' ltac:(done) Hρ Hvalues m t).
    - destruct (N.ltb_spec i n); [by apply Hρ|].
      replace i with (n + (i - n))%N at 2 by lia. apply Hvalues. lia.
    - intros m t. apply forall_proper; intros X.
      apply imp_iff_compat_l, IA; [by rewrite N.add_succ_l | by apply cons_set_coincide | auto].
    - apply bounded_coincide; intros X; [apply IB | apply IA];
        (by rewrite N.add_succ_l) || (by apply cons_set_coincide) || auto.
  Qed.
End meaning.
