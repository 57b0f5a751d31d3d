(** * The goals of a proof by specification, and what they say *)

From Solvcert Require Export SpecTable.

(** A named set lies inside a bound, from so much progress on; or it is the rest of a
    computation. *)
Inductive named_set := Within (B : spec) (since : N) | Remainder (c : path) (A : spec).

(** Each unknown has a specification, and the progress from which on it is ready. One with no entry
    is of [any]. *)
Record setting := Setting {
  unknowns_of : table (spec * N); sets_of : table named_set; progress_of : N }.

Definition spec_goal : Type := setting * node * spec.

Definition next_unknown (X : setting) : N := count (unknowns_of X).
Definition next_set (X : setting) : N := count (sets_of X).

Definition assume (X : setting) (A : spec) (since : N) : setting :=
  Setting (add (unknowns_of X) (A, since)) (sets_of X) (progress_of X).

Definition assume_any (X : setting) (k : N) : setting :=
  Setting (pad (unknowns_of X) k) (sets_of X) (progress_of X).

Definition reassume (X : setting) (x : N) (A : spec) : setting :=
  Setting (Table (next_unknown X) (trie_set (N.succ_pos x) (A, 0%N) (entries (unknowns_of X))))
          (sets_of X) (progress_of X).

Definition name_set (X : setting) (entry : named_set) : setting :=
  Setting (unknowns_of X) (add (sets_of X) entry) (progress_of X).

Definition advance (b : bool) (X : setting) : setting :=
  if b then Setting (unknowns_of X) (sets_of X) (N.succ (progress_of X)) else X.

Section meaning.
  Context `{Naming}.
  (** The goal belongs to lemma [g], and [Δ] is the meaning of the definitions. *)
  Variables (refutes : bool) (L : spec_library) (Δ : family) (g : N).
  Hypothesis HΔ : satisfies (definition_of L) refutes Δ.

  Definition set_of (ν : family) : spec -> term_set := means refutes Δ Δ ν all_everything.

  Definition lemma_valid (h : N) (n : nat) : Prop :=
    forall wanted t A θ, get (statements L) h = Some (wanted, t, A) ->
    (forall i B, wanted !! i = Some B -> set_of all_everything B n (θ i)) ->
    set_of all_everything A n (subst θ (term_of t)).

  (** The hypothesis of the induction. *)
  Definition available (progress : N) (n : nat) : Prop :=
    forall h k, k <= n -> (g < h)%N \/ (refutes = true /\ (k < n \/ (0 < progress)%N)) ->
    lemma_valid h k.

  Definition frames_at (θ : nat -> term) (c : path) : list frame := subst_path θ (frames c).

  Definition describes (progress : N) (θ : nat -> term) (ν : family) (n : nat) (entry : named_set)
      (Z : term_set) : Prop :=
    match entry with
    | Within B since =>
        inside_later refutes Z (set_of ν B) n /\ ((since <= progress)%N ->
          inside_now Z (set_of ν B) n)
    | Remainder c A => coincide Z (rest (frames_at θ c) (set_of ν A))
    end.

  (** Values [θ] for the unknowns and [ν] for the named sets suit a setting, at level [n]. *)
  Record suits (X : setting) (θ : nat -> term) (ν : family) (n : nat) : Prop := {
    suit_sets : saturates refutes ν;
    suit_unknowns : forall i A since, get (unknowns_of X) i = Some (A, since) ->
      later refutes (set_of ν A) n (θ i) /\ ((since <= progress_of X)%N -> set_of ν A n (θ i));
    suit_named : forall j entry, get (sets_of X) j = Some entry ->
      describes (progress_of X) θ ν n entry (ν j);
    suit_lemmas : available (progress_of X) n }.

  Definition meets_spec (X : setting) (t : term) (A : spec) : Prop :=
    forall θ ν n, suits X θ ν n -> set_of ν A n (subst θ t).

  (** A position under no binder, in a term of the setting. *)
  Definition open_place (X : setting) (c : path) : Prop :=
    good_path c /\ binders (frames c) = 0 /\ exists t, scoped (next_unknown X) (put (frames c) t).

  Definition good_entry (X : setting) (entry : named_set) : Prop :=
    match entry with
    | Within B _ => closed_spec (next_set X) B
    | Remainder c A => open_place X c /\ closed_spec (next_set X) A
    end.

  Record good_setting (X : setting) : Prop := {
    good_unknowns : forall i A since, get (unknowns_of X) i = Some (A, since) ->
      (i < next_unknown X)%N /\ closed_spec (next_set X) A;
    good_sets : forall j entry, get (sets_of X) j = Some entry ->
      (j < next_set X)%N /\ good_entry X entry }.

  (** ** Sets *)

  (** A specification means a saturated set. *)
  Lemma set_saturated X θ ν n A : suits X θ ν n -> saturated refutes (set_of ν A).
  Proof. intros Hs. apply means_saturated; [apply HΔ | apply Hs | done]. Qed.

  (** Only the sets that it mentions matter. *)
  Lemma set_agree s (ν ν' : family) A : closed_spec s A -> (forall j, (j < s)%N -> ν j = ν' j) ->
    coincide (set_of ν A) (set_of ν' A).
  Proof. intros HA E. eapply means_confined; [done | | exact HA | done]. by intros j ->%E. Qed.

  (** A name means its definition. *)
  Lemma set_named ν d : good_spec_library refutes L ->
    coincide (set_of ν (SNamed d)) (set_of ν (definition_of L d)).
  Proof.
    intros HL n t. simpl. rewrite (proj2 HΔ d n t).
    apply (set_agree 0); [by eapply definition_closed | lia].
  Qed.

  (** What stands under a [forall], at a specification. *)
  Lemma set_instance s ν A B : confined (fun _ => True) s 1 A -> closed_spec s B ->
    coincide (set_of ν (close_spec (fun _ => B) 0 A))
             (means refutes Δ Δ ν (cons_set (set_of ν B) all_everything) A).
  Proof.
    intros HA HB. apply (means_close _ _ _ 1 _ _ _ _ 0 _ _ HA); [lia|]. intros i ρ ?.
    replace i with 0%N by lia. eapply means_confined; [done | done | exact HB | lia].
  Qed.

  (** ** Changes of setting *)

  (** Substitution passes a place under no binder. *)
  Lemma subst_place θ c t : binders (frames c) = 0 ->
    subst θ (put (frames c) t) = put (frames_at θ c) (subst θ t).
  Proof. intros E. by rewrite subst_put, E, (subst_ext t _ θ (up_0 θ)). Qed.

  (** New values do not affect a place. *)
  Lemma frames_extend X θ θ' c : open_place X c ->
    frames_at (extend (next_unknown X) θ θ') c = frames_at θ c.
  Proof. intros (_ & _ & t & Ht). by eapply subst_path_extend. Qed.

  (** A place stays one when there are more unknowns. *)
  Lemma open_place_mono X Y c : open_place X c -> (next_unknown X <= next_unknown Y)%N ->
    open_place Y c.
  Proof.
    intros (? & ? & t & ?) ?. split_and!; [done..|]. exists t. eapply scoped_mono; [done | lia].
  Qed.

  (** The named sets stay well formed in a larger setting. *)
  Lemma good_sets_mono X Y j entry : good_setting X -> get (sets_of X) j = Some entry ->
    (next_unknown X <= next_unknown Y)%N -> (next_set X <= next_set Y)%N ->
    (j < next_set Y)%N /\ good_entry Y entry.
  Proof.
    intros HX [? He]%(good_sets _ HX) ? ?. split; [lia|].
    destruct entry; [by eapply closed_spec_mono|].
    destruct He. split; [by eapply open_place_mono | by eapply closed_spec_mono].
  Qed.

  (** A new unknown. *)
  Lemma good_assume X A since :
    good_setting X -> closed_spec (next_set X) A -> good_setting (assume X A since).
  Proof.
    intros HX ?. split; [|intros; apply (good_sets_mono X); unfold next_unknown; simpl; (done || lia)].
    intros i B s [[-> [= -> _]]|[? ?]%(good_unknowns _ HX)]%get_add;
      (split; [unfold next_unknown in *; simpl; lia | done]).
  Qed.

  (** New unknowns of [any]. *)
  Lemma good_assume_any X k : good_setting X -> good_setting (assume_any X k).
  Proof.
    intros HX. split; [|intros; apply (good_sets_mono X); unfold next_unknown; simpl; (done || lia)].
    intros i B s [? ?]%(good_unknowns _ HX). split; [unfold next_unknown in *; simpl; lia | done].
  Qed.

  (** Another specification for an unknown. *)
  Lemma good_reassume X x A : good_setting X -> (x < next_unknown X)%N ->
    closed_spec (next_set X) A -> good_setting (reassume X x A).
  Proof.
    intros HX ? ?. split; [|apply HX].
    by intros i B s [[->%succ_pos_inj [= -> _]]|?%(good_unknowns _ HX)]%trie_get_set.
  Qed.

  (** A new set. *)
  Lemma good_name_set X entry :
    good_setting X -> good_entry (name_set X entry) entry -> good_setting (name_set X entry).
  Proof.
    intros HX He. assert (E : next_set (name_set X entry) = N.succ (next_set X)) by done. split.
    - intros i B s [? ?]%(good_unknowns _ HX).
      split; [done | eapply closed_spec_mono; [done | lia]].
    - intros j e [[-> ->]|?]%get_add; [|apply (good_sets_mono X); (done || lia)].
      split; [unfold next_set in *; lia | done].
  Qed.

  (** Progress. *)
  Lemma good_advance b X : good_setting X -> good_setting (advance b X).
  Proof. intros HX. destruct b; [split; apply HX | done]. Qed.

  (** The level may be lowered. *)
  Lemma suits_lower X θ ν n m : suits X θ ν n -> m <= n -> suits X θ ν m.
  Proof.
    intros Hs ?. split; try apply Hs.
    - intros i A since [Hlater Hnow]%(suit_unknowns _ _ _ _ Hs). split.
      + intros k ?. apply Hlater. unfold after in *. lia.
      + intros ?%Hnow. by eapply lower; [eapply set_saturated|..].
    - intros j [B since|] He%(suit_named _ _ _ _ Hs); [|done]. destruct He as [Hlater Hnow].
      split; [intros k u ?; apply Hlater | intros ? k u ?; apply Hnow]; unfold after in *; lia.
    - intros h k ? ?. apply Hs; intuition lia.
  Qed.

  (** After progress every unknown is ready, and in a refutation every lemma holds. *)
  Lemma suits_advance X θ ν n k :
    suits X θ ν n -> after refutes n k -> suits (advance true X) θ ν k.
  Proof.
    unfold after. intros Hs Hk. split; try apply Hs.
    - intros i A since [Hlater _]%(suit_unknowns _ _ _ _ Hs).
      split; [intros j ? | intros _]; apply Hlater; unfold after in *; lia.
    - intros j [B since|] He%(suit_named _ _ _ _ Hs); [|done]. destruct He as [He _].
      split; [intros i u ? | intros _ i u ?]; apply He; unfold after in *; lia.
    - intros h j ? Hh. apply Hs; [lia|]. destruct Hh as [|[E _]]; [by left | right].
      rewrite E in Hk. simpl in Hk. split; [done | lia].
  Qed.

  (** Values beyond the unknowns do not matter. *)
  Lemma suits_extend X θ θ' ν n :
    good_setting X -> suits X θ ν n -> suits X (extend (next_unknown X) θ θ') ν n.
  Proof.
    intros HX Hs. split; try apply Hs.
    - intros i A since E. destruct (good_unknowns _ HX _ _ _ E). unfold extend. compare_indices.
      by apply Hs.
    - intros j [|c A] E; [by apply (suit_named _ _ _ _ Hs _ _ E)|].
      destruct (good_sets _ HX _ _ E) as (_ & ? & _). simpl. rewrite frames_extend by done.
      apply (suit_named _ _ _ _ Hs _ _ E).
  Qed.

  Definition supply (X : setting) (θ : nat -> term) (u : term) : nat -> term :=
    extend (next_unknown X) θ (fun _ => u).

  (** The new unknown has its value. *)
  Lemma supply_next X θ u : supply X θ u (next_unknown X) = u.
  Proof. unfold supply, extend. by compare_indices. Qed.

  (** A value for a new unknown. *)
  Lemma suits_assume X θ ν n A since u : good_setting X -> suits X θ ν n ->
    later refutes (set_of ν A) n u -> ((since <= progress_of X)%N -> set_of ν A n u) ->
    suits (assume X A since) (supply X θ u) ν n.
  Proof.
    intros HX Hs%(suits_extend _ _ (fun _ => u) _ _ HX) ? ?. split; try apply Hs.
    intros i B s [[-> [= -> ->]]|?]%get_add; [by rewrite supply_next | by apply Hs].
  Qed.

  (** A value for one that is ready. *)
  Lemma suits_ready X θ ν n A u : good_setting X -> suits X θ ν n -> set_of ν A n u ->
    suits (assume X A 0) (supply X θ u) ν n.
  Proof. intros. apply suits_assume; eauto using now_later, set_saturated. Qed.

  (** An unknown may take a specification that its value meets. *)
  Lemma suits_reassume X θ ν n (x : N) A :
    suits X θ ν n -> set_of ν A n (θ x) -> suits (reassume X x A) θ ν n.
  Proof.
    intros Hs ?. split; try apply Hs.
    intros i B s [[->%succ_pos_inj [= -> _]]|?]%trie_get_set; [|by apply Hs].
    eauto using now_later, set_saturated.
  Qed.

  Definition with_set (X : setting) (ν : family) (Z : term_set) : family :=
    fun j => if (j =? next_set X)%N then Z else ν j.

  (** A new set does not affect the specifications so far. *)
  Lemma with_set_agree X ν Z A :
    closed_spec (next_set X) A -> coincide (set_of (with_set X ν Z) A) (set_of ν A).
  Proof.
    intros HA. apply (set_agree _ _ _ _ HA). intros j ?. unfold with_set.
    destruct (N.eqb_spec j (next_set X)); [lia | done].
  Qed.

  (** Nor what is known of the sets so far. *)
  Lemma describes_with_set X θ ν n entry Y Z : good_entry X entry ->
    describes (progress_of X) θ ν n entry Y ->
      describes (progress_of X) θ (with_set X ν Z) n entry Y.
  Proof.
    destruct entry; [intros E%(with_set_agree X ν Z) | intros [_ E%(with_set_agree X ν Z)]];
      unfold describes, inside_later, inside_now, rest, coincide in *; by setoid_rewrite E.
  Qed.

  (** A value for a new set. *)
  Lemma suits_name_set X θ ν n entry Z : good_setting X -> suits X θ ν n -> saturated refutes Z ->
    describes (progress_of X) θ (with_set X ν Z) n entry Z ->
    suits (name_set X entry) θ (with_set X ν Z) n.
  Proof.
    intros HX Hs ? HZ. split; [| | |apply Hs].
    - intros j. unfold with_set. case_match; [done | apply Hs].
    - intros i A since E. destruct (good_unknowns _ HX _ _ _ E) as [_ F%(with_set_agree X ν Z)].
      unfold later, coincide in *. setoid_rewrite F. by apply (suit_unknowns _ _ _ _ Hs).
    - intros j e [[-> ->]|E]%get_add; unfold with_set at 2; [by rewrite N.eqb_refl|].
      destruct (good_sets _ HX _ _ E). destruct (N.eqb_spec j (next_set X)); [lia|].
      by apply (describes_with_set X), Hs.
  Qed.

  (** What stands under a [forall], at the new set. *)
  Lemma set_fixed X ν Z A : confined (fun _ => True) (next_set X) 1 A ->
    coincide (set_of (with_set X ν Z) (close_spec (fun _ => SFixed (next_set X)) 0 A))
             (means refutes Δ Δ ν (cons_set Z all_everything) A).
  Proof.
    intros HA n t. etransitivity; [apply (set_instance (N.succ (next_set X)))|].
    - eapply confined_mono; [exact HA | done | lia..].
    - unfold closed_spec. simpl. lia.
    - eapply means_confined; [done | | exact HA |]; unfold cons_set, with_set; simpl.
      + intros j ?. destruct (N.eqb_spec j (next_set X)); [lia | done].
      + intros i ?. unfold set_of. simpl. by rewrite N.eqb_refl.
  Qed.
End meaning.
