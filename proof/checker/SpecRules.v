(** * Each reason of a proof by specification, as a rule about goals *)

From Solvcert Require Export SpecGoals.

(** The progress from which on a new hypothesis is ready. *)
Definition next_ready (refutes : bool) (X : setting) : N :=
  if refutes then N.succ (progress_of X) else 0%N.

Definition at_spec (B A : spec) : spec := close_spec (fun _ => B) 0 A.

Section rules.
  Context `{Naming}.
  Variables (refutes : bool) (L : spec_library) (Δ : family) (g : N) (X : setting).
  Hypotheses (HΔ : satisfies (definition_of L) refutes Δ) (HX : good_setting X).

  Notation meets := (meets_spec refutes L Δ g).
  Notation suits := (suits refutes L Δ g).
  Notation set_of := (set_of refutes Δ).
  Notation fresh := (Var (next_unknown X)).
  Notation under A := (confined (fun _ => True) (next_set X) 1 A).

  (** What is ready at once is asked at this very level. *)
  Lemma ready_after n : (next_ready refutes X <= progress_of X)%N -> after refutes n n.
  Proof. unfold next_ready, after. destruct refutes; simpl; lia. Qed.

  (** [Reduce] and [Follow]. *)
  Lemma rule_reduce b C t u A :
    advances b t u -> meets (advance (b && strict C) X) (put C u) A -> meets X (put C t) A.
  Proof.
    intros R Hu θ ν n Hs. apply (stands_in_reduct refutes _ θ C) in R.
    assert (HA : saturated refutes (set_of ν A)) by by eapply set_saturated.
    destruct (b && strict C); [|by apply (expand _ _ HA _ _ _ _ R), Hu].
    apply (set_progress _ _ _ _ _ HA R). intros k ?. by eapply Hu, suits_advance.
  Qed.

  (** [Enter]. *)
  Lemma rule_enter k C t : refutes = true -> strict C = true ->
    scoped (binders C + next_unknown X) t ->
    meets (advance (proper C) (assume_any X k)) (open (next_unknown X) (binders C) t) SNever ->
    meets X (put C t) SNever.
  Proof.
    intros E HC Hscoped Ht θ ν n Hs. apply set_enter; [done..|]. rewrite subst_subst.
    set (s i := subst (fun i => Var (i - binders C)) (up (binders C) θ i)).
    rewrite <- (subst_open (next_unknown X) (binders C) θ s t Hscoped).
    - apply (suits_extend _ _ _ _ _ _ s _ _ HX) in Hs.
      assert (suits (assume_any X k) (extend (next_unknown X) θ s) ν n) by (split; apply Hs).
      destruct (proper C); [intros j ?|]; apply (Ht _ ν); [by eapply suits_advance | done].
    - intros i _. unfold s. rewrite up_free, subst_shift. apply subst_id. intros. same_indices.
  Qed.

  (** A name and its definition. *)
  Lemma rule_named t d : good_spec_library refutes L ->
    meets X t (SNamed d) <-> meets X t (definition_of L d).
  Proof.
    intros HL. split; intros Ht θ ν n ?%Ht; by apply (set_named _ _ _ HΔ ν d HL).
  Qed.

  (** [Intro] at an arrow. *)
  Lemma rule_arrow t A B : scoped (next_unknown X) t ->
    meets (assume X A (next_ready refutes X)) (App t fresh) B -> meets X t (SArrow A B).
  Proof.
    intros Hscoped Ht θ ν n Hs m u ? Hu.
    assert (Hm : suits (assume X A (next_ready refutes X)) (supply X θ u) ν m).
    { apply suits_assume; eauto using suits_lower. intros ?. by apply Hu, ready_after. }
    apply Ht in Hm. simpl in Hm. rewrite supply_next in Hm. unfold supply in Hm.
    by rewrite subst_extend in Hm.
  Qed.

  (** [Intro] at a pair. *)
  Lemma rule_pair t u A B : meets X t A -> meets X u B -> meets X (Pair t u) (SPair A B).
  Proof.
    intros Ht Hu θ ν n Hs. apply set_pair; [by eapply set_saturated.. | by apply Ht | by apply Hu].
  Qed.

  Definition with_bound (B : spec) : setting :=
    name_set X (Within (at_spec (SFixed (next_set X)) B) (next_ready refutes X)).

  (** [Intro] at a bounded [forall]. *)
  Lemma rule_bounded t B A : under B -> under A ->
    meets (with_bound B) t (at_spec (SFixed (next_set X)) A) -> meets X t (SBounded B A).
  Proof.
    intros HB HA Ht θ ν n Hs Z m ? ? Hin. apply (set_fixed _ _ X ν Z A HA), Ht.
    apply suits_name_set; [done | by eapply suits_lower | done |].
    split; [intros k u ? ? | intros Hready%(ready_after m) k u ? ?];
      apply (set_fixed _ _ X ν Z B HB), Hin; unfold after in *; (done || lia).
  Qed.

  (** [Intro] at a plain one. *)
  Lemma rule_forall t A : meets X t (SBounded SAny A) -> meets X t (SForall A).
  Proof. intros Ht θ ν n Hs Z ?. by apply (Ht θ ν n Hs). Qed.

  (** [Intro] and [Elim] at the rest of a computation. *)
  Lemma rule_remainder j c t A : get (sets_of X) j = Some (Remainder c A) ->
    meets X t (SFixed j) <-> meets X (put (frames c) t) A.
  Proof.
    intros E. destruct (good_sets _ HX _ _ E) as (_ & (_ & ? & _) & _).
    split; intros Ht θ ν n Hs; specialize (Ht θ ν n Hs); rewrite subst_place in * by done;
      by apply (suit_named _ _ _ _ _ _ _ _ Hs _ _ E).
  Qed.

  (** [Rest]. *)
  Lemma rule_rest c t A : strict (frames c) = true -> closed_spec (next_set X) A ->
    meets (name_set X (Remainder c A)) t A -> meets X t A.
  Proof.
    intros HC HA Ht θ ν n Hs. set (Z := rest (frames_at θ c) (set_of ν A)).
    apply (with_set_agree _ _ X ν Z A HA), Ht, suits_name_set; [done..| |].
    - apply rest_saturated; [unfold frames_at; by rewrite strict_subst | by eapply set_saturated].
    - intros m u. symmetry. by apply with_set_agree.
  Qed.

  (** [Supply]. *)
  Lemma rule_supply t u : scoped (next_unknown X) t ->
    meets (assume X SNeutral 0) (App t u) SSolvable -> meets X t SSolvable.
  Proof.
    intros ? Ht θ ν n Hs. rewrite <- (subst_extend (next_unknown X) θ (fun _ => Var 0)) by done.
    eapply set_supply, (Ht _ ν), suits_ready; [done.. | apply variable_neutral].
  Qed.

  (** [Fail], and [Elim] at [never]. *)
  Lemma rule_never c t A : strict (frames c) = true -> binders (frames c) = 0 ->
    meets X t SNever -> meets X (put (frames c) t) A.
  Proof.
    intros ? ? Ht θ ν n Hs. rewrite subst_place by done. apply set_never with refutes.
    - by eapply set_saturated.
    - unfold frames_at. by rewrite strict_subst.
    - by apply (Ht θ ν).
  Qed.

  (** [Let], and each reason by which the head becomes a new unknown. *)
  Lemma rule_let c u B A : open_place X c ->
    meets X u B -> meets (assume X B 0) (put (frames c) fresh) A -> meets X (put (frames c) u) A.
  Proof.
    intros Hc Hu Ht θ ν n Hs. pose proof Hc as (_ & ? & _).
    assert (Hm : suits (assume X B 0) (supply X θ (subst θ u)) ν n) by auto using suits_ready.
    apply Ht in Hm. rewrite subst_place in * by done. cbn [subst] in Hm. rewrite supply_next in Hm.
    unfold supply in Hm. by rewrite frames_extend in Hm.
  Qed.

  (** [Cite]. *)
  Lemma rule_cite h wanted t A ρ : good_spec_library refutes L ->
    get (statements L) h = Some (wanted, t, A) ->
    (g < h)%N \/ (refutes = true /\ (0 < progress_of X)%N) ->
    (forall i B, wanted !! i = Some B -> meets X (ρ i) B) -> meets X (subst ρ (term_of t)) A.
  Proof.
    intros HL E ? Hρ θ ν n Hs. destruct (good_statements _ _ HL _ _ E) as (Hwanted & _ & HA).
    apply (set_agree _ _ 0 all_everything _ _ HA); [lia|]. rewrite subst_subst.
    apply (suit_lemmas _ _ _ _ _ _ _ _ Hs h n) with wanted; [done | tauto | done |].
    intros i B F. apply (set_agree _ _ 0 ν _ _ (Forall_lookup_1 _ _ _ _ Hwanted F)); [lia|].
    by apply Hρ.
  Qed.

  (** An unknown that is ready meets its specification. *)
  Lemma rule_unknown x A since : get (unknowns_of X) x = Some (A, since) ->
    (since <= progress_of X)%N -> meets X (Var x) A.
  Proof. intros E ? θ ν n Hs. by apply (suit_unknowns _ _ _ _ _ _ _ _ Hs _ _ _ E). Qed.

  (** [Instantiate], at a plain [forall]. *)
  Lemma rule_instance t V A : under A -> closed_spec (next_set X) V ->
    meets X t (SForall A) -> meets X t (at_spec V A).
  Proof.
    intros HA HV Ht θ ν n Hs. apply (set_instance _ _ _ _ _ _ HA HV), (Ht θ ν n Hs).
    by eapply set_saturated.
  Qed.

  (** And at a bounded one. *)
  Lemma rule_bounded_instance t V B A : under B -> under A -> closed_spec (next_set X) V ->
    meets (assume (advance true X) V 0) fresh (at_spec V B) ->
    meets X t (SBounded B A) -> meets X t (at_spec V A).
  Proof.
    intros HB HA HV Hin Ht θ ν n Hs.
    apply (set_instance _ _ _ _ _ _ HA HV), (Ht θ ν n Hs); [|done|].
    - by eapply set_saturated.
    - intros k u ? ?. apply (set_instance _ _ _ _ _ _ HB HV).
      rewrite <- (supply_next (advance true X) θ u).
      apply (Hin (supply (advance true X) θ u) ν k), suits_ready;
        [done | by apply good_advance | by eapply suits_advance | done].
  Qed.

  (** [Elim] at a set with a bound. *)
  Lemma rule_within j t B since : get (sets_of X) j = Some (Within B since) ->
    (since <= progress_of X)%N -> meets X t (SFixed j) -> meets X t B.
  Proof.
    intros E ? Ht θ ν n Hs. destruct (suit_named _ _ _ _ _ _ _ _ Hs _ _ E) as [_ Hnow].
    by apply Hnow, (Ht θ ν).
  Qed.

  (** [Elim] at a name, and at a union. *)
  Lemma rule_cases (x : N) t B C A : meets X (Var x) (SEither B C) ->
    meets (reassume X x B) t A -> meets (reassume X x C) t A -> meets X t A.
  Proof.
    intros Hx HB HC θ ν n Hs. destruct (Hx θ ν n Hs); [apply HB | apply HC];
      by apply suits_reassume.
  Qed.

  (** [Elim] at an arrow. *)
  Lemma rule_apply t u A B :
    meets X t (SArrow A B) -> meets (advance true X) u A -> meets X (App t u) B.
  Proof.
    intros Ht Hu θ ν n Hs. apply (Ht θ ν n Hs); [done|]. intros k ?. by eapply Hu, suits_advance.
  Qed.

  (** [Elim] at [neutral]. *)
  Lemma rule_neutral t u : meets X t SNeutral -> meets X (App t u) SNeutral.
  Proof. intros Ht θ ν n Hs us. apply (Ht θ ν n Hs (_ :: us)). Qed.

  (** [Elim] at a pair. *)
  Lemma rule_components c t B C A : open_place X c -> strict (frames c) = true ->
    closed_spec (next_set X) B -> meets X t (SPair B C) ->
    meets (assume (assume X B 0) C 0)
          (put (frames c) (Pair fresh (Var (N.succ (next_unknown X))))) A ->
    meets X (put (frames c) t) A.
  Proof.
    intros Hc ? HB Ht Hpair θ ν n Hs. pose proof Hc as (_ & ? & _). rewrite subst_place by done.
    eapply (set_components refutes _ _ (rest (frames_at θ c) (set_of ν A))); [|by apply (Ht θ ν)|].
    { apply rest_saturated; [unfold frames_at; by rewrite strict_subst | by eapply set_saturated]. }
    intros m u v ? Huv. destruct (Huv m) as [Hu Hv]; [done|]. set (Y := assume X B 0).
    assert (Hm : suits (assume Y C 0) (supply Y (supply X θ u) v) ν m).
    { apply suits_ready; [done | by apply good_assume | | done].
      apply suits_ready; eauto using suits_lower. }
    assert (EY : next_unknown Y = N.succ (next_unknown X)) by done.
    apply Hpair in Hm. rewrite subst_place in Hm by done. cbn [subst] in Hm.
    assert (Eu : supply Y (supply X θ u) v (next_unknown X) = u).
    { unfold supply, extend. by compare_indices. }
    rewrite <- EY, supply_next, Eu in Hm. unfold supply in Hm.
    rewrite !frames_extend in Hm; [done.. | eapply open_place_mono; [done | lia]].
  Qed.
End rules.
