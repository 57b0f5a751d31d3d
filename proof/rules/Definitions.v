(** * Definitions have a meaning

    In a proof of solvability they are not recursive. In a refutation they may be, in any way: an
    arrow asks its argument, and a [forall] its bound, at lower levels only,
    and every other place is positive. *)

From Solvcert Require Export Specs.

Section definitions.
  Variable definition : N -> spec.

  Definition unfolded (refutes : bool) (Q P : family) : family :=
    fun d => means refutes Q P all_everything all_everything (definition d).

  Definition satisfies (refutes : bool) (Δ : family) : Prop :=
    saturates refutes Δ /\ forall d, coincide (Δ d) (unfolded refutes Δ Δ d).

  (** Unfolding keeps sets saturated. *)
  Lemma unfolded_saturates refutes Q P :
    saturates refutes P -> saturates refutes (unfolded refutes Q P).
  Proof. intros ? d. by apply means_saturated. Qed.

  (** If each definition cites only those of a lower rank, unfolding comes to an end. *)
  Theorem ranked_definitions refutes (rank : N -> nat) (top : nat) :
    (forall d, rank d < top) ->
    (forall d, confined (fun e => rank e < rank d) 0 0 (definition d)) ->
    exists Δ, satisfies refutes Δ.
  Proof.
    intros Htop Hranked. set (stage k := Nat.iter k (fun Δ => unfolded refutes Δ Δ) all_everything).
    assert (Stable : forall k d, rank d < k -> coincide (stage k d) (stage (S k) d)).
    { induction k as [|k IH]; intros d ?; [lia|].
      eapply means_confined; [| |apply Hranked|]; [|done..].
      intros e ?. apply IH. simpl in *. lia. }
    exists (stage top). split; [|intros d; by apply Stable].
    clear. induction top; [done | by apply unfolded_saturates].
  Qed.

  (** ** Recursion, in a refutation *)

  Definition agree_below (n : nat) (Q Q' : family) : Prop :=
    forall d m t, m < n -> Q d m t <-> Q' d m t.

  (** At a level, the meaning grows with [P] up to it, and sees [Q] only below it. *)
  Lemma means_mono ν A : forall (Q Q' P P' ρ : family) n t,
    agree_below n Q Q' -> (forall d m u, m <= n -> P d m u -> P' d m u) ->
    means true Q P ν ρ A n t -> means true Q' P' ν ρ A n t.
  Proof.
    assert (Lower : forall n m Q Q', agree_below n Q Q' -> m <= n -> agree_below m Q Q').
    { intros n m Q Q' E ? d k t ?. apply E. lia. }
    induction A as [| | | | | | |A IA B IB|A IA B IB|A IA B IB|A IA B IB|A IA|B IB A IA];
      simpl; intros Q Q' P P' ρ n t HQ HP; eauto.
    - intros Ht m u ? Hu. apply (IB Q Q' P); [eauto | auto with lia |]. apply Ht; [done|].
      intros k Hk. apply (IA Q' Q Q'); [| |by apply Hu]; unfold after in Hk; simpl in Hk.
      + intros d j v ?. symmetry. apply HQ. lia.
      + intros d j v ?. apply HQ. lia.
    - intros []; eauto.
    - intros []; eauto.
    - apply pairs_mono; intros m u ?; [apply IA | apply IB]; eauto with lia.
    - intros Ht X m ? ? Hin. apply (IA Q Q' P); [eauto | auto with lia |]. apply Ht; [done..|].
      intros k u Hk ?. apply (IB Q' Q Q'); [| |by apply Hin]; unfold after in Hk; simpl in Hk.
      + intros d j v ?. symmetry. apply HQ. lia.
      + intros d j v ?. apply HQ. lia.
  Qed.

  (** The largest saturated solution, with [Q] for the definitions that arrows ask. *)
  Definition greatest (Q : family) : family := fun d n t =>
    exists P, saturates true P /\ (forall e, inside (P e) (unfolded true Q P e)) /\ P d n t.

  (** It is saturated. *)
  Lemma greatest_saturates Q : saturates true (greatest Q).
  Proof.
    intros d. split.
    - intros n m t (P & HP & ? & ?) ?. exists P. split_and!; [done..|].
      by apply (lower _ _ (HP d) n).
    - intros b n t u ? (P & HP & ? & ?). exists P. split_and!; [done..|].
      by apply (expand _ _ (HP d) b n t u).
    - intros n t ?. assert (Hnever : saturates true (fun _ => never true)).
      { intros ?. apply never_saturated. }
      eexists. split_and!; [exact Hnever | | done]. intros e. by apply floor, unfolded_saturates.
  Qed.

  (** It is a solution. *)
  Lemma greatest_unfolds Q d : coincide (greatest Q d) (unfolded true Q (greatest Q) d).
  Proof.
    assert (Hin : forall d, inside (greatest Q d) (unfolded true Q (greatest Q) d)).
    { intros e n t (P & ? & HP & Ht%HP). revert Ht. apply means_mono; [done|]. by exists P. }
    intros n t. split; [apply Hin|]. exists (unfolded true Q (greatest Q)).
    split_and!; [apply unfolded_saturates, greatest_saturates | | done].
    intros e m u. apply means_mono; [done|]. intros ? ? ? _. apply Hin.
  Qed.

  (** At a level, it sees [Q] only below it. *)
  Lemma greatest_contracts Q Q' d n t : agree_below n Q Q' -> greatest Q d n t -> greatest Q' d n t.
  Proof.
    intros E Ht. set (P e := hull true (fun m u => m <= n /\ greatest Q e m u)).
    assert (HP : saturates true P) by (intros e; apply hull_saturated).
    assert (Hin : forall e m u, m <= n -> greatest Q e m u -> P e m u).
    { intros e m u ? ? Y _ HY. by apply HY. }
    exists P. split_and!; [done | | auto]. intros e m u Hu.
    apply Hu; [by apply unfolded_saturates|]. intros k v [? Hv%greatest_unfolds]. revert Hv.
    apply means_mono; [|auto with lia]. intros ? ? ? ?. apply E. lia.
  Qed.

  (** So each level is settled after so many rounds. *)
  Theorem recursive_definitions : exists Δ, satisfies true Δ.
  Proof.
    set (stage k := Nat.iter k greatest all_everything).
    assert (Stable : forall n j k d t, n < j -> n < k -> stage j d n t -> stage k d n t).
    { induction n as [n IH] using lt_wf_ind. intros [|j] [|k] d t ? ?; try lia.
      apply greatest_contracts. intros e m u ?. split; apply IH; lia. }
    set (Δ d n := stage (S n) d n). assert (E : forall d, coincide (greatest Δ d) (Δ d)).
    { intros d n t. split; apply greatest_contracts; intros e m u ?; split; apply Stable; lia. }
    exists Δ. split; [intros d; apply (coincide_saturated _ _ _ (E d)), greatest_saturates|].
    intros d n t. rewrite <- (E d n t), (greatest_unfolds Δ d n t).
    split; (apply means_mono; [done|]); intros ? ? ? _; apply E.
  Qed.
End definitions.
