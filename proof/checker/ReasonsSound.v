(** * Each reason that is accepted is one of the rules *)

From Solvcert Require Export CheckReasons.

Section sound.
  Context `{Naming}.
  Variables (refutes : bool) (L : spec_library) (Δ : family) (g : N).
  Hypotheses (HΔ : satisfies (definition_of L) refutes Δ) (HL : good_spec_library refutes L).

  Notation meets := (meets_spec refutes L Δ g).

  Definition good_goal (it : spec_goal) : Prop :=
    good_setting it.1.1 /\ good it.1.2 /\ closed_spec (next_set it.1.1) it.2.

  Definition is_met (it : spec_goal) : Prop := meets it.1.1 (term_of it.1.2) it.2.

  (** The goals are well formed, and to show them is to show [P]. *)
  Definition leave (P : Prop) (goals : list spec_goal) : Prop :=
    Forall good_goal goals /\ (Forall is_met goals -> P).

  (** No goal is left. *)
  Lemma leave_none (P : Prop) : P -> leave P [].
  Proof. by split. Qed.

  (** One is. *)
  Lemma leave_one (P : Prop) it : good_goal it -> (is_met it -> P) -> leave P [it].
  Proof. unfold leave. by rewrite !Forall_singleton. Qed.

  (** Two are. *)
  Lemma leave_two (P : Prop) a b :
    good_goal a -> good_goal b -> (is_met a -> is_met b -> P) -> leave P [a; b].
  Proof. unfold leave. rewrite !Forall_cons. intuition. Qed.

  Ltac leaves :=
    returns;
    lazymatch goal with
    | |- leave _ [] => apply leave_none
    | |- leave _ [_] => apply leave_one
    | _ => apply leave_two
    end;
    try (split_and!; simpl; by auto using good_assume, good_advance, good_assume_any,
        good_reassume);
    unfold is_met; cbn [fst snd].

  (** As [inspect], where hypotheses about the value have been reverted. *)
  Tactic Notation "consider" constr(x) "as" simple_intropattern(p) :=
    destruct x as p; try (intros; apply stop_spec).

  (** Progress names no set. *)
  Lemma next_set_advance b X : next_set (advance b X) = next_set X.
  Proof. by destruct b. Qed.

  (** What stands under a [forall] is closed at a closed specification. *)
  Lemma at_spec_closed s B A : closed_spec s B -> confined (fun _ => True) s 1 A ->
    closed_spec s (at_spec B A).
  Proof. intros. by apply (confined_close _ _ 1). Qed.

  (** [opened] does as [at_spec]. *)
  Lemma opened_spec B A : ensures (opened B A) (fun C => C = at_spec B A).
  Proof. unfold opened. pass. by returns. Qed.

  (** The way to the head is checked once it has been taken. *)
  Lemma head_turns_spec t : forall so_far, ensures (head_turns t so_far) (fun _ => True).
  Proof.
    induction t as [| | | | |? ? ? [] ? ?|]; intros; cbn [head_turns]; pass; auto; by returns.
  Qed.
  Local Hint Resolve opened_spec head_turns_spec : specs.

  Variables (X : setting) (t : node) (A : spec).
  Hypotheses (HX : good_setting X) (Ht : good t) (HA : closed_spec (next_set X) A).

  Notation done_by := (leave (meets X (term_of t) A)).

  Definition is_place (here : cursor) : Prop :=
    open_place X here.1 /\ good here.2 /\ term_of t = put (frames here.1) (term_of here.2).

  (** [place_at] finds a place. *)
  Lemma place_at_spec down : ensures (place_at X t down) is_place.
  Proof.
    unfold place_at. pass ? Hs. eapply andthen_spec; [by apply go_spec|]. intros [c u] (? & ? & E).
    pass. returns. unfold whole in E. simpl in *. rewrite <- E in Hs.
    split_and!; [|done..].
    split_and!; [done | rewrite <- path_binders_spec by done; simpl; lia | eauto].
  Qed.
  Local Hint Resolve place_at_spec : specs.

  (** [above_head] finds a strict one. *)
  Lemma above_head_spec k :
    ensures (above_head X t k) (fun here => is_place here /\ strict (frames here.1) = true).
  Proof.
    unfold above_head. pass. pass. pass [c u] Hc. pass. returns. split; [done|].
    rewrite <- path_strict_spec; [done | apply Hc].
  Qed.

  (** [becomes] leaves the second premise of [Let]. *)
  Lemma becomes_spec c B : open_place X c -> closed_spec (next_set X) B ->
    ensures (becomes X c B A) (fun it => good_goal it /\
      (is_met it -> forall u, meets X u B -> meets X (put (frames c) u) A)).
  Proof.
    intros Hc ?. pose proof Hc as [? _]. unfold becomes. pass ? ->. pass u [? E]. returns. split.
    - split_and!; [by apply good_assume | done..].
    - unfold is_met. simpl. rewrite E. intros. by eapply rule_let.
  Qed.
  Local Hint Resolve above_head_spec becomes_spec : specs.

  (** The same, where that goal is the only one. *)
  Lemma only_spec c u B : open_place X c -> closed_spec (next_set X) B ->
    term_of t = put (frames c) u -> meets X u B -> ensures (only (becomes X c B A)) done_by.
  Proof. intros ? ? -> ?. unfold only. pass it [? ?]. returns. apply leave_one; auto. Qed.

  (** An edit. *)
  Lemma check_edit_spec e : ensures (check_edit refutes L X t A e) done_by.
  Proof.
    unfold check_edit. eapply andthen_spec; [by apply go_spec|]. intros [c u] (? & ? & E).
    unfold whole in E. simpl in *. rewrite <- E.
    assert (Reduced : forall b v, good v -> advances b (term_of u) (term_of v) ->
      ensures (let* t := whole_node c v in ret [(advance (b && path_strict c) X, t, A)])
              (leave (meets X (put (frames c) (term_of u)) A))).
    { intros b v ? ?. pass t' [? F]. leaves.
      - split_and!; simpl; rewrite ?next_set_advance; auto using good_advance.
      - rewrite F, path_strict_spec by done. by apply rule_reduce. }
    inspect e.1.
    - pass v R. apply (Reduced true); [apply R | by apply contracted_advances].
    - pass ? [? EA%bool_decide_eq_true]%andb_true_iff. pass v (? & ? & ? & F). leaves.
      + split_and!; simpl; rewrite ?next_set_advance; auto using good_advance, good_assume_any.
      + rewrite F, path_proper_spec, EA. by apply rule_enter.
    - pass [v b] [? ?]. by apply Reduced.
  Qed.

  (** [Intro] at a [forall]. *)
  Lemma check_generic_spec B C : closed_spec (next_set X) (SBounded B C) ->
    ensures (check_generic refutes X t B C) (leave (meets X (term_of t) (SBounded B C))).
  Proof.
    intros [HB HC]. unfold check_generic. pass. pass ? ->.
    assert (forall D, confined (fun _ => True) (next_set X) 1 D ->
                      closed_spec (N.succ (next_set X)) (at_spec (SFixed (next_set X)) D)).
    { intros D HD. apply at_spec_closed; [unfold closed_spec; simpl; lia|].
      eapply confined_mono; [exact HD | done | lia..]. }
    leaves; [|by apply rule_bounded]. split_and!; [apply good_name_set| |]; simpl; auto.
  Qed.

  (** [Intro]. *)
  Lemma check_intro_spec : ensures (check_intro refutes L X t A) done_by.
  Proof.
    unfold check_intro. revert HA. consider A as [| | | | |j|d|B C|B C| |B C|C|B C]; intros HB.
    - by leaves.
    - inspect t. leaves. intros θ ν n _. apply set_solvable_pair.
    - destruct (get _ j) as [[|c B]|] eqn:E; try apply stop_spec.
      destruct (good_sets _ HX _ _ E) as (_ & [? _] & ?). pass u [? F]. leaves.
      rewrite F. by apply rule_remainder.
    - pose proof (definition_closed _ _ d (next_set X) HL). leaves. by apply rule_named.
    - destruct HB. pass. pass ? ->. build. leaves. by apply rule_arrow.
    - destruct HB. leaves. intros Hleft Hright θ ν n ?. split; [by apply Hleft | by apply Hright].
    - destruct HB. revert Ht. consider t as []. intros (_ & ? & ?). leaves. by apply rule_pair.
    - eapply ensures_mono; [by apply check_generic_spec|]. intros l [? ?].
      split; auto using rule_forall.
    - by apply check_generic_spec.
  Qed.

  (** [Cite]. *)
  Lemma check_cite_spec h values : ensures (check_cite refutes L g X t A h values) done_by.
  Proof.
    unfold check_cite. pass ? Hfounded. pass [[wanted u] B] E.
    destruct (good_statements _ _ HL _ _ E) as (Hwanted & ? & _).
    eapply andthen_spec; [apply (map_over_spec (fun _ => good))|].
    { intros v. pass. pass. by returns. }
    intros vs Hvs. pass ? Hlength%Nat.eqb_eq. pass ? <-.
    assert (Hgood : forall i v, vs !! i = Some v -> good v).
    { intros i v F. by destruct (Forall2_lookup_r _ _ _ _ _ Hvs F) as (? & _ & ?). }
    eapply andthen_spec; [apply (subst_node_spec (fun i => term_of (default NFail (vs !! i))))|].
    { intros i. rewrite get_table_of. split; [|done]. destruct (vs !! _) eqn:F; [eauto | done]. }
    { done. }
    intros u' [? F]. pass ? <-%alike_term_of. returns. split.
    - apply Forall_lookup_2. intros i ? (v & C & -> & ? & G)%lookup_zip_with_Some.
      split_and!; simpl; eauto. apply (closed_spec_mono 0); [by eapply Forall_lookup_1 | lia].
    - intros Hmet. rewrite F. eapply rule_cite; [done.. | lia |]. intros i C G.
      destruct (lookup_lt_is_Some_2 vs i) as [v Ev]; [rewrite Hlength; by eapply lookup_lt_Some|].
      rewrite Ev. apply (Forall_lookup_1 _ _ i (X, v, C) Hmet). by rewrite lookup_zip_with, Ev, G.
  Qed.

  Section head.
    Variables (c : path) (x : N) (K : spec).
    Hypotheses (Hc : open_place X c) (Hstrict : strict (frames c) = true)
      (Et : term_of t = put (frames c) (Var x)) (Hx : (x < next_unknown X)%N)
      (HK : closed_spec (next_set X) K) (Hmeets : meets X (Var x) K).

    (** The application in which the head stands is a place too. *)
    Lemma outer_place u k s outer : c = Inside (GapFunction u) k s outer ->
      open_place X outer /\ good u /\ term_of t = put (frames outer) (App (Var x) (term_of u)).
    Proof.
      intros E. rewrite E in Hc, Et. destruct Hc as ((? & ? & _) & ? & ? & ?). simpl in *.
      rewrite denote_term_of in Et. split_and!; [split_and!; eauto | done..].
    Qed.

    (** [Instantiate]. *)
    Lemma check_instantiate_spec i : ensures (check_instantiate L X A c K i) done_by.
    Proof.
      unfold check_instantiate. pass V ?. revert HK Hmeets.
      consider K as [| | | | | | | | | | |C|B C]; [intros ? ? | intros [? ?] ?].
      - pass ? ->. apply (only_spec _ (Var x)); auto using at_spec_closed, rule_instance.
      - pass ? ->. pass ? ->. eapply andthen_spec; [apply becomes_spec; auto using at_spec_closed|].
        intros it [? Hit]. returns. apply leave_two; [|done|].
        + split_and!; simpl; [apply good_assume; [by apply (good_advance true) | done] | done |].
          by apply at_spec_closed.
        + intros. rewrite Et. apply Hit; [done|].
          by apply (rule_bounded_instance _ _ _ _ _ HΔ HX _ _ B).
    Qed.

    (** [Elim]. *)
    Lemma check_elim_spec : ensures (check_elim L X t A c x K) done_by.
    Proof.
      pose proof Hc as (? & ? & _). pose proof outer_place as Outer. unfold check_elim.
      revert HK Hmeets. consider K as [| | | | |j|d|B C| |B C|B C| |]; intros HB Hm.
      - leaves. rewrite Et. by apply rule_never.
      - inspect c as [|[] ? ? outer]. destruct (Outer _ _ _ _ eq_refl) as (? & ? & ?).
        eapply only_spec; [done..|]. by apply rule_neutral.
      - unfold check_named_set. destruct (get _ j) as [[B since|c' B]|] eqn:E; [| |apply stop_spec];
          destruct (good_sets _ HX _ _ E) as [_ Hentry].
        + pass. eapply only_spec; [done..|]. eapply rule_within; [done | lia | done].
        + destruct Hentry as [[? _] _]. pass u [? F]. pass ? <-%alike_term_of. pass ? <-. leaves.
          rewrite F. by eapply rule_remainder.
      - pose proof (definition_closed _ _ d (next_set X) HL). leaves. intros Hd.
        eapply rule_cases; [done | | exact Hd..]. intros θ ν n ?. left.
        by apply (proj1 (rule_named _ _ _ g X HΔ (Var x) d HL) Hm).
      - destruct HB. inspect c as [|[] ? ? outer]. destruct (Outer _ _ _ _ eq_refl) as (? & ? & ->).
        pass it [? Hit]. returns. apply leave_two; [|done|].
        + split_and!; [by apply (good_advance true) | done..].
        + intros. apply Hit; [done|]. by eapply rule_apply.
      - destruct HB. leaves. by apply rule_cases.
      - destruct HB. pass ? ->. pass ? ->. build. pass u [? F]. leaves.
        rewrite F, Et. by apply rule_components.
    Qed.

    (** The reasons that use the head. *)
    Lemma check_use_spec r : ensures (check_use L X t A c x K r) done_by.
    Proof.
      destruct r as [| | | | | | | | |side| |]; try apply check_elim_spec; cbn [check_use].
      - revert Et. consider c as []. intros ->. case_bool_decide as E; [|pass ? <-; by leaves].
        leaves. destruct E as [EK ->]. rewrite EK in Hmeets. intros θ ν n Hs.
        apply (Hmeets θ ν n Hs []).
      - revert HK Hmeets. consider K as []. intros [? ?] Hm.
        eapply only_spec; [done | by destruct side | done |].
        intros θ ν n []%Hm. by destruct side.
      - apply check_instantiate_spec.
    Qed.
  End head.

  (** They need an unknown that is ready. *)
  Lemma check_at_head_spec r : ensures (check_at_head L X t A r) done_by.
  Proof.
    unfold check_at_head. pass [c head] [(? & _ & ?) ?]. inspect head as [x| | | | | |].
    destruct (get _ x) as [[K since]|] eqn:E.
    - pass. destruct (good_unknowns _ HX _ _ _ E). apply check_use_spec; [done..|].
      eapply rule_unknown; [done | lia].
    - inspect r. inspect c. inspect A. by leaves.
  Qed.

  (** Every reason. *)
  Theorem check_reason_spec r : ensures (check_reason refutes L g X t A r) done_by.
  Proof.
    destruct r as [e| |side|u| |B down| | | | | |k]; cbn [check_reason];
      auto using check_edit_spec, check_intro_spec, check_cite_spec, check_at_head_spec.
    - revert HA. consider A as []. intros [? ?].
      destruct side; leaves; intros Hside θ ν n ?%Hside; [by left | by right].
    - unfold check_supply. pass ? EA%bool_decide_eq_true. pass. pass. pass. build. rewrite EA.
      leaves; [|by apply rule_supply]. by split_and!; [apply good_assume|..].
    - pass [c head] [((_ & ? & _) & _ & ->) ?]. pass ? [? ?]%andb_true_iff. leaves.
      apply rule_never; [done..|]. destruct head; try done. intros θ ν n _.
      by split; [|intros ? ? ? _ []].
    - pass. pass [c u] (? & ? & ->). pass it [? ?]. returns. apply leave_two; [done.. | auto].
    - pass [c u] [(? & _) ?]. assert (closed_spec (N.succ (next_set X)) A).
      { eapply closed_spec_mono; [done | lia]. }
      leaves; [|by apply rule_rest]. by split_and!; [apply good_name_set|..].
  Qed.
End sound.
