(** * Dealing misses no way that a derivation takes *)

From Solvcert Require Export Deal.

(** [extent] is the length. *)
Lemma extent_length {A} (l : list A) : N.to_nat (extent l) = length l.
Proof.
  unfold extent. induction l using rev_ind; [done|]. rewrite fold_left_app, app_length. simpl. lia.
Qed.

(** Moving under binders is a renaming. *)
Lemma beyond_renamed k Γ : beyond k Γ = renamed (Nat.add k) Γ.
Proof.
  unfold renamed. induction Γ as [|[i σ] Γ IH] using gmultiset_ind.
  - rewrite image_empty. induction k as [|k IH]; [done|]. simpl. by rewrite IH, push_empty.
  - rewrite beyond_sum, image_sum, image_singleton, IH. f_equal. clear.
    induction k as [|k IH]; [done|]. simpl. rewrite IH. apply push_there.
Qed.

(** The resources are shared between [taken] and [rest] as the offers allow. *)
Inductive dealt : offers -> resources -> resources -> Prop :=
| dealt_nil : dealt [] [] []
| dealt_cons r numbers n all taken rest : n ∈ numbers -> dealt all taken rest ->
    dealt ((r, numbers) :: all) (with_copies n r taken) (with_copies (resource_count r - n) r rest).

Definition offered (usable wanted : N -> bool) (r : resource_entry) (o : _ * list N) : Prop :=
  o.1 = r /\ forall n, (n <= resource_count r)%N ->
    (n <> 0%N -> usable (resource_variable r) = true) ->
    (n <> resource_count r -> wanted (resource_variable r) = true) -> n ∈ o.2.

Section specs.
  Context `{Naming}.

  (** What is ensured of each value is ensured of all. *)
  Lemma ensures_forall {A X} (x0 : X) (m : M A) (Q : X -> A -> Prop) :
    (forall x, ensures m (Q x)) -> ensures m (fun a => forall x, Q x a).
  Proof.
    Local Transparent ensures. intros F st a st' ? ? ?. split; [by eapply (F x0)|].
    intros x. by eapply (F x). Local Opaque ensures.
  Qed.

  (** An offer has every number that a derivation could take. *)
  Lemma offer_spec usable wanted r : ensures (offer usable wanted r) (offered usable wanted r).
  Proof.
    unfold offer, offered. destruct (wanted _), (usable _); cbn [negb]; [pass|..]; returns;
      (split; [done|]); intros n Hn; cbn [snd]; rewrite ?elem_of_list_singleton; [|lia..].
    intros _ _. induction (resource_count r) as [|c IH] using N.peano_ind.
    - apply elem_of_list_singleton. lia.
    - rewrite N.peano_rect_succ, elem_of_cons. destruct (decide (n = N.succ c)); auto with lia.
  Qed.

  Context (s : subject) (D : reading) (T : dealer) (g : graveyard).
  Notation env_of := (env_of D).
  Notation met_by := (met_by s D).

  Record good_dealer : Prop := {
    dealer_types : distinct D (type_table T);
    dealer_scales : Forall (fun m => exists w, weighs w D m) (scales T);
    dealer_summaries : good_summaries s (summaries T) }.

  Definition good_graveyard : Prop :=
    (forall key P, trie_get (buried g) key = Some P -> is_dead s D P) /\
    forall i t σ Γ, trie_get (untyped g) (N.succ_pos i) = Some tt -> term_in s i t -> ~ typed t σ Γ.

  Hypothesis (HT : good_dealer) (Hg : good_graveyard).

  (** Any split of an environment is one of its resources. *)
  Lemma dealt_complete (usable wanted : N -> bool) rs all :
    Forall2 (offered usable wanted) rs all -> forall Γ1 Γ2, env_of rs = Γ1 ⊎ Γ2 ->
    (forall (x : N) σ, (N.to_nat x, σ) ∈ Γ1 -> usable x = true) ->
    (forall (x : N) σ, (N.to_nat x, σ) ∈ Γ2 -> wanted x = true) ->
    exists taken rest, dealt all taken rest /\ env_of taken = Γ1 /\ env_of rest = Γ2.
  Proof.
    induction 1 as [|r [r' numbers] rs all [E Hr] _ IH]; intros Γ1 Γ2; simpl in *.
    - intros E _ _. exists [], []. split; [constructor | clear -E; simpl; multiset_solver].
    - subst r'. intros (n & Δ1 & Δ2 & ? & -> & -> & E)%copies_split F1 F2.
      setoid_rewrite gmultiset_elem_of_disj_union in F1.
      setoid_rewrite gmultiset_elem_of_disj_union in F2.
      destruct (IH _ _ E) as (taken & rest & ? & <- & <-); [eauto..|]. eexists _, _. split.
      + apply (dealt_cons _ _ (N.of_nat n)); [|done].
        apply Hr; [lia | intros; eapply F1 | intros; eapply F2]; left; apply elem_of_copies;
          (split; [done | lia]).
      + by rewrite !env_of_with_copies, N2Nat.inj_sub, Nat2N.id.
  Qed.

  (** ** Closed premises *)

  (** A problem that is found is dead. *)
  Lemma is_buried_spec P : ensures (is_buried g P) (fun b => b = true -> is_dead s D P).
  Proof.
    unfold is_buried. pass. returns. intros ?%bool_decide_eq_true%Hg. by apply standard_dead.
  Qed.
  Local Hint Resolve is_buried_spec : specs.

  (** A variable that has a resource may be used. *)
  Lemma may_use_spec w o σ Γ (x : N) τ :
    derived s D w o σ Γ -> (N.to_nat x, τ) ∈ Γ -> may_use T o x = true.
  Proof.
    destruct o as [| |i]; try done. intros (t & Hi & ?) ?. simpl.
    destruct (get _ i) eqn:E; [|done]. apply (dealer_summaries HT _ _ _ E Hi). by eapply relevance.
  Qed.

  (** A demand that is met balances. *)
  Lemma met_balances w d u m : met_by w d -> weighs u D m -> balances d m = true.
  Proof.
    intros Hd Hm. apply Z.eqb_eq. set (given := foldr _ _ _).
    assert (Hgiven : congruent given (env_weight u (env_of (resources_of d)))).
    { unfold given, env_weight. clear Hd given. induction (resources_of d) as [|r rs IH];
        cbn [foldr Demands.env_of]; [rewrite total_empty; apply congruent_refl|].
      rewrite total_sum. apply congruent_add; [|done].
      replace (total _ _) with (Z.of_N (resource_count r) * weight u (D (resource_type r)).1)%Z;
        [apply congruent_mul, Hm|].
      rewrite <- N_nat_Z. unfold copies. induction (N.to_nat _) as [|n IHn];
        cbn [replicate list_to_set_disj]; rewrite ?total_empty, ?total_sum, ?total_singleton;
        simpl snd; lia. }
    set (head := if shape_of d is HeadedBy τ then weight u (D τ).1 else 0%Z).
    apply (wrapped_zero _ _ (weight u (D (goal_of d)).1)); [|apply Hm].
    replace (weight u _) with (head + env_weight u (env_of (resources_of d)))%Z;
      unfold head, Demands.met_by in *.
    - apply congruent_add; [|done]. destruct (shape_of d); apply Hm || apply congruent_refl.
    - destruct (shape_of d); simpl in Hd;
        [apply (balance u) in Hd | apply (spine_balance u) in Hd |
         destruct Hd as (? & _ & ?%(balance u))]; lia.
  Qed.

  (** A closed premise is not met. *)
  Lemma is_closed_spec w d : ensures (is_closed T g d) (fun b => met_by w d -> b = false).
  Proof.
    unfold is_closed. pass _ _. destruct (_ || _) eqn:E.
    2:{ pass [] Hdead; [|done]. intros ?. destruct (Hdead eq_refl w). auto. }
    returns. intros Hd. rewrite <- E. apply orb_false_iff. split.
    - apply negb_false_iff, andb_true_iff. split; apply forallb_forall; intros x Hx%elem_of_list_In.
      + destruct (proj1 (Forall_forall _ _) (dealer_scales HT) _ Hx). by eapply met_balances.
      + destruct (N.eqb_spec (resource_count x) 0); [done|]. eapply may_use_spec; [exact Hd|].
        apply elem_of_env, Exists_exists. by exists x.
    - unfold Demands.met_by in Hd. destruct (shape_of d); try done. destruct Hd as (? & ? & ?).
      apply bool_decide_eq_false. intros ?. by eapply (proj2 Hg).
  Qed.

  (** ** Ways *)

  Definition under_binds (binds : list N) (Γ : environment) : environment :=
    foldr push Γ ((fun A => (D A).2) <$> binds).

  (** The resources that are bound, and those that are dealt, make up the environment. *)
  Lemma bound_resources_spec binds : forall x : N,
    ensures (bound_resources T x binds) (fun rs => forall Γ,
      env_of rs ⊎ beyond (x + length binds) Γ = beyond x (under_binds binds Γ)).
  Proof.
    induction binds as [|A binds IH]; intros x; cbn [bound_resources].
    - returns. intros Γ. simpl. rewrite Nat.add_0_r. by drop_empty.
    - pass. pass later E. returns. intros Γ. rewrite N2Nat.inj_succ in E.
      cbn [length]. rewrite env_of_app, <- (assoc_L (⊎)), Nat.add_succ_r, <- Nat.add_succ_l, E.
      unfold under_binds. cbn [fmap list_fmap foldr]. rewrite (push_split (D A).2), beyond_sum.
      f_equal; [|apply Nat.iter_succ_r].
      rewrite (members_at_spec _ _ (dealer_types HT)), beyond_renamed. unfold bag, renamed.
      induction (members_at _ A) as [|σ σs IHσs]; csimpl; [by rewrite push_empty, image_empty|].
      rewrite push_sum_here, push_here, image_sum, image_singleton, IHσs. unfold copies. simpl.
      rewrite Nat.add_0_r. by drop_empty.
  Qed.

  (** A candidate for each of the two problems. *)
  Variable w : bool -> candidate.

  (** They meet the premises, with [Γ] dealt among them. *)
  Fixpoint fulfils (ps : list premise) (Γ : environment) : Prop :=
    match ps with
    | [] => Γ = ∅
    | p :: later => exists Γ1 Γ2, Γ = Γ1 ⊎ Γ2 /\ fulfils later Γ2 /\
        derived s D (w (in_second p)) (premise_shape p) (D (premise_goal p)).1
                  (under_binds (premise_binds p) Γ1)
    end.

  Definition is_taken (x : way) : Prop :=
    Forall (met_by (w false)) x.1 /\ Forall (met_by (w true)) x.2.

  (** [f] keeps a way that is taken, and adds one if [c] holds. *)
  Definition finds (f : list way -> M (list way)) (c : Prop) : Prop :=
    forall found, ensures (f found) (fun all => Exists is_taken found \/ c -> Exists is_taken all).

  (** A loop finds what any of its turns does. *)
  Lemma finds_fold {A} (f : list way -> A -> M (list way)) (c : A -> Prop) l :
    (forall x, finds (fun found => f found x) (c x)) -> finds (fold_over f l) (Exists c l).
  Proof.
    intros Hf. induction l as [|x l IH]; intros found; cbn [fold_over].
    - returns. rewrite Exists_nil. tauto.
    - eapply andthen_spec; [apply Hf|]. cbv beta. intros more ?.
      eapply ensures_mono; [apply IH|]. intros all. cbv beta. rewrite Exists_cons. tauto.
  Qed.

  (** [each_split] visits every split. *)
  Lemma each_split_spec all : forall k (c : resources -> resources -> Prop),
    (forall taken rest, finds (k taken rest) (c taken rest)) ->
    finds (each_split all k) (exists taken rest, dealt all taken rest /\ c taken rest).
  Proof.
    induction all as [|[r numbers] all IH]; intros k c Hk found; cbn [each_split];
      eapply ensures_mono.
    - apply Hk.
    - intros ? F [|(? & ? & Hs & ?)]; [auto|]. inversion Hs; subst. auto.
    - apply finds_fold. intros n. apply IH. intros taken rest. apply Hk.
    - intros ? F [|(? & ? & Hs & ?)]; [auto|]. inversion Hs; subst. apply F. right.
      apply Exists_exists. eauto 10.
  Qed.

  (** A variable that a premise is dealt is one that it may use. *)
  Lemma premise_uses_spec p v σ Γ (x : N) τ :
    derived s D v (premise_shape p) σ (under_binds (premise_binds p) Γ) ->
    (N.to_nat x, τ) ∈ Γ -> premise_uses T x p = true.
  Proof.
    intros Hp ?. apply (may_use_spec _ _ _ _ _ τ Hp).
    rewrite N2Nat.inj_add, extent_length, <- (fmap_length (fun A => (D A).2)).
    by apply elem_of_pushes.
  Qed.

  (** Each variable is used by some premise. *)
  Lemma fulfils_uses ps (x : N) τ : forall Γ,
    fulfils ps Γ -> (N.to_nat x, τ) ∈ Γ -> existsb (premise_uses T x) ps = true.
  Proof.
    induction ps as [|p ps IH]; intros Γ; [by intros -> ?%gmultiset_elem_of_empty|].
    intros (? & ? & -> & ? & ?) [|]%gmultiset_elem_of_disj_union; apply orb_true_iff;
      eauto using premise_uses_spec.
  Qed.

  (** [deal] finds a way that is taken. *)
  Theorem deal_spec ps : forall rs chosen,
    finds (deal T g ps rs chosen) (is_taken chosen /\ fulfils ps (env_of rs)).
  Proof.
    induction ps as [|p ps IH]; intros rs chosen found; cbn [deal].
    - destruct (forallb _ rs) eqn:E; [pass|]; returns; intros [|[[] F]]; auto.
      + left. split; by apply Forall_reverse.
      + apply not_true_iff_false in E. destruct E. apply forallb_forall. intros r ?%elem_of_list_In.
        destruct (N.eqb_spec (resource_count r) 0); [done|]. simpl in F.
        destruct (gmultiset_not_elem_of_empty (assumption_of D r)). rewrite <- F.
        apply elem_of_env, Exists_exists. by exists r.
    - pass. eapply andthen_spec; [apply bound_resources_spec|]. intros bound Ebound.
      eapply andthen_spec; [apply map_over_spec, offer_spec|]. intros all Hall. eapply ensures_mono.
      + apply (each_split_spec _ _ (fun taken rest => is_taken chosen /\ fulfils ps (env_of rest) /\
          derived s D (w (in_second p)) (premise_shape p) (D (premise_goal p)).1
                    (under_binds (premise_binds p) (env_of taken)))).
        intros taken rest more. cbv zeta. set (d := Demand _ _ _).
        assert (Ed : env_of (resources_of d) = under_binds (premise_binds p) (env_of taken)).
        { simpl. rewrite env_of_app, env_of_tidy.
          rewrite (env_of_renumber _ _ (Nat.add (length (premise_binds p)))).
          - rewrite <- beyond_renamed. apply Ebound.
          - intros ?. by rewrite N2Nat.inj_add, extent_length. }
        rewrite <- Ed. pass. eapply andthen_spec; [apply (is_closed_spec (w (in_second p)))|].
        intros [] Hopen; [returns; intros [|(_ & _ & ?%Hopen)]; done|].
        eapply ensures_mono; [apply IH|]. intros ? F [|([] & ? & ?)]; [auto|]. apply F. right.
        split; [|done]. destruct (in_second p); split; simpl; auto.
      + intros ? F [|(? & Γ1 & Γ2 & E & Hlater & Hp)]; [auto|]. apply F. right.
        destruct (dealt_complete _ _ _ _ Hall _ _ E) as (taken & rest & ? & <- & <-);
          eauto 6 using premise_uses_spec, fulfils_uses.
  Qed.

  (** No choice of ways is taken. *)
  Lemma each_expansion_spec all : forall first second,
    ensures (each_expansion g all first second) (fun _ =>
      Forall (Exists is_taken) all -> ~ is_taken (first, second)).
  Proof.
    induction all as [|ways all IH]; intros first second; cbn [each_expansion].
    - pass [] Hfirst; [returns; intros _ []; by eapply Hfirst|].
      pass b Hsecond. pass. intros _ []. by eapply Hsecond.
    - eapply ensures_mono; [apply (fold_over_prefix (fun done _ =>
        Exists is_taken done -> Forall (Exists is_taken) all -> ~ is_taken (first, second)))|].
      + by intros ?%Exists_nil.
      + intros before x _ ? _ Hbefore. pass. pass ? Hx.
        intros [|[[]|[]%Exists_nil]%Exists_cons]%Exists_app; [auto|].
        intros Hall []. apply (Hx Hall). split; by apply Forall_app.
      + intros ? F []%Forall_cons. auto.
  Qed.

  Definition covers (attempts : list attempt) : Prop :=
    Exists (fun a => fulfils a.1 (env_of a.2)) attempts.

  (** If the rule covers each demand with the property [Q], they do not all have it. *)
  Theorem exclude_spec rule (Q : demand -> Prop) P :
    (forall d, ensures (rule d) (fun attempts => Q d -> covers attempts)) -> forall all,
    ensures (exclude T g rule P all) (fun _ => Forall (Exists is_taken) all -> ~ Forall Q P).
  Proof.
    assert (is_taken ([], [])) by (split; constructor).
    intros Hrule. induction P as [|d P IH]; intros all; cbn [exclude].
    - eapply ensures_mono; [apply each_expansion_spec|]. intros ? F ? _. by apply F.
    - pass. pass attempts Hcovers.
      eapply andthen_spec; [apply finds_fold; intros a; apply deal_spec|]. intros ways Hways.
      assert (F : Q d -> Exists is_taken ways).
      { intros Hd%Hcovers. apply Hways. right. eapply Exists_impl; [exact Hd | done]. }
      destruct ways; [returns; by intros _ [?%F%Exists_nil _]%Forall_cons|].
      pass ? G. intros ? []%Forall_cons. apply G; auto.
  Qed.
End specs.
