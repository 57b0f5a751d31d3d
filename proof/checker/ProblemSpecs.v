(** * Each problem that is accepted is dead *)

From Solvcert Require Export CheckProblems.

(** [each_once] loses no element. *)
Lemma elem_of_each_once x l : x ∈ l -> x ∈ each_once l.
Proof.
  induction 1 as [x l|x y l _ IH]; simpl; destruct (each_once l) as [|z rest].
  - left.
  - destruct (N.eqb_spec x z) as [->|]; left.
  - by apply elem_of_nil in IH.
  - case_match; [done | by right].
Qed.

Section rules.
  Context `{Naming} (s : subject) (D : reading) (T : dealer) (listed : list (N * type_entry)).
  Context (g : graveyard) (HT : good_dealer s D T) (Hg : good_graveyard s D g).
  Hypothesis Hlisted : forall i e, get (type_table T) i = Some e -> (i, e) ∈ listed.
  Notation env_of := (env_of D).
  Notation met_by := (met_by s D).
  Notation fulfils := (fulfils s D).
  Notation covers := (covers s D).
  Notation a_type i := (names_type (type_table T) i = true).
  Let Htypes := dealer_types _ _ _ HT.

  (** Whatever the candidates, the demands do not all have what the rule covers. *)
  Lemma excluded {X} (x0 : X) (w : X -> bool -> candidate) (Q : X -> demand -> Prop) rule P :
    (forall x d, ensures (rule d) (fun attempts => Q x d -> covers (w x) attempts)) ->
    ensures (exclude T g rule P []) (fun _ => forall x, ~ Forall (Q x) P).
  Proof.
    intros Hrule. apply (ensures_forall x0). intros x.
    eapply ensures_mono; [by eapply exclude_spec | auto].
  Qed.

  (** A rule with one list of premises. *)
  Lemma plain_rule_spec w f d (c : Prop) :
    (c -> exists ps, f d = Some ps /\ fulfils w ps (env_of (resources_of d))) ->
    ensures (plain_rule f d) (fun attempts => c -> covers w attempts).
  Proof. intros F. returns. intros (ps & -> & ?)%F. by left. Qed.

  (** One premise takes everything. *)
  Lemma fulfils_one w o σ binds second Γ :
    derived s D (w second) o (D σ).1 (under_binds D binds Γ) ->
    fulfils w [Premise o σ binds second] Γ.
  Proof. exists Γ, ∅. by drop_empty. Qed.

  (** The premises of [many], before some others. *)
  Lemma fulfils_many w o second t later Δ :
    (forall σ Γ, typed t σ Γ -> derived s D (w second) o σ Γ) -> fulfils w later Δ ->
    forall σs Γ, typed_all t (bag D σs) Γ -> fulfils w (premises o second σs ++ later) (Γ ⊎ Δ).
  Proof.
    intros Ho ?. induction σs as [|σ σs IH]; intros Γ.
    - intros ->%typed_all_empty. by drop_empty.
    - intros (Γ1 & Γ2 & -> & ?%typed_all_singleton & ?%IH)%typed_all_sum. exists Γ1, (Γ2 ⊎ Δ).
      rewrite (assoc_L (⊎)). split_and!; [done.. | by apply Ho].
  Qed.

  (** The same, with none after them. *)
  Lemma fulfils_all w o second t σs Γ :
    (forall σ Γ, typed t σ Γ -> derived s D (w second) o σ Γ) ->
    typed_all t (bag D σs) Γ -> fulfils w (premises o second σs) Γ.
  Proof.
    intros. rewrite <- (app_nil_r (premises _ _ _)), <- (right_id_L ∅ (⊎) Γ).
    by eapply fulfils_many.
  Qed.

  (** The rule [pair]. *)
  Lemma pair_rule_spec w one other second t u d :
    (forall σ Γ, typed t σ Γ -> derived s D (w false) one σ Γ) ->
    (forall σ Γ, typed u σ Γ -> derived s D (w second) other σ Γ) ->
    typed (Pair t u) (D (goal_of d)).1 (env_of (resources_of d)) ->
    exists ps, pair_premises T one other second d = Some ps /\
    fulfils w ps (env_of (resources_of d)).
  Proof.
    intros ? ? (A & B & Γ1 & Γ2 & E & -> & Ht & Hu)%typed_pair. unfold pair_premises.
    apply (product_entry _ _ Htypes) in E as (a & b & -> & -> & ->).
    rewrite (members_at_spec _ _ Htypes) in Ht, Hu. eauto using fulfils_many, fulfils_all.
  Qed.

  (** [heads] lists what [take_one] does. *)
  Lemma heads_spec x rs : ensures (heads x rs) (fun all => all = take_one x rs).
  Proof. unfold heads. pass. by returns. Qed.
  Local Hint Resolve heads_spec : specs.

  (** ** [Free] *)

  (** The rule head. *)
  Lemma head_rule_spec (x : N) K d :
    ensures (head_rule x d) (fun attempts =>
      (exists τ Δ, env_of (resources_of d) = {[+ (N.to_nat x, τ) +]} ⊎ Δ /\
                   spine_has K τ (D (goal_of d)).1 Δ) -> covers (fun _ => (Fail, K)) attempts).
  Proof.
    unfold head_rule. pass ? ->. returns. intros (τ & Δ & E%take_one_spec & ?). apply Exists_map.
    eapply Exists_impl; [exact E|]. intros [i rest] (_ & <- & <-). by apply fulfils_one.
  Qed.

  (** A [Free] problem that is accepted is dead. *)
  Lemma expand_free_spec P : Forall (fun d => shape_of d = AnyTerm) P ->
    ensures (expand_free T g P) (fun _ => is_dead s D P).
  Proof.
    intros HP. set (meets t d := typed t (D (goal_of d)).1 (env_of (resources_of d))).
    apply (ensures_mono _ (fun _ => forall t, ~ Forall (meets t) P)).
    2:{ intros ? F w Hw. apply (F w.1). rewrite Forall_forall in *. intros d Hd.
        specialize (Hw d Hd). unfold Demands.met_by in Hw. by rewrite (HP d Hd) in Hw. }
    unfold expand_free. destruct (forallb _ P) eqn:Harrows.
    { eapply ensures_mono.
      - apply (excluded Fail (fun b _ => (b, SpineEnd)) (fun b d => exists A ρ,
          get (type_table T) (goal_of d) = Some (TypeArrow A ρ) /\
          typed b (D ρ).1 (push (D A).2 (env_of (resources_of d))))).
        intros b d. apply plain_rule_spec. unfold lambda_premises. intros (A & ρ & -> & ?).
        eexists. split; [done | by apply fulfils_one].
      - intros ? F t Ht. destruct (problem_lambda t) as [b Hb]. apply (F b), Forall_forall.
        intros d Hd. apply (proj1 (Forall_forall _ _) Ht) in Hd as Hmet.
        apply elem_of_list_In, (proj1 (forallb_forall _ _) Harrows) in Hd.
        unfold wants_arrow, meets in *. rewrite (distinct_read _ _ Htypes) in Hmet.
        destruct (get _ _) as [[]|]; try done. eauto. }
    eapply andthen_spec.
    { apply (excluded (Fail, Fail) (fun x b => (if b then x.2 else x.1, SpineEnd))
                      (fun x => meets (Pair x.1 x.2))).
      intros x d. apply plain_rule_spec. by apply pair_rule_spec. }
    intros [] Hpair. eapply ensures_mono.
    - apply (fold_over_prefix (fun done _ => forall t (x : N) K,
        x ∈ done -> begins t x K -> ~ Forall (meets t) P)); [by intros ? ? ? ?%elem_of_nil|].
      intros before x _ [] _ Hbefore. eapply ensures_mono.
      + eapply (excluded SpineEnd (fun K _ => (Fail, K))). intros K d. apply head_rule_spec.
      + intros ? F t y K [| ->%elem_of_list_singleton]%elem_of_app Hbegins Ht; [by eapply Hbefore|].
        apply (F K). eapply Forall_impl; [exact Ht | intros d; apply Hbegins].
    - intros [] Hheads t Ht. apply not_true_iff_false in Harrows. apply Harrows, forallb_forall.
      intros d Hd%elem_of_list_In. destruct (wants_arrow T d) eqn:E; [done | exfalso].
      apply (proj1 (Forall_forall _ _) Ht), problem_free in Hd as [(u & v & F)|(x & K & Hbegins)].
      + apply (Hpair (u, v)). eapply Forall_impl; [exact Ht|]. intros ?. by apply typed_below.
      + apply (Hheads t (N.of_nat x) K); [|by rewrite Nat2N.id | done].
        destruct Ht as [|first P (τ & Δ & F & _)%Hbegins _]; [done|].
        assert (Hx : (x, τ) ∈ env_of (resources_of first)) by (rewrite F; clear; multiset_solver).
        apply elem_of_env, Exists_exists in Hx as (r & ? & [= -> _] & _). rewrite N2Nat.id.
        by apply elem_of_each_once, elem_of_list_fmap_1.
      + unfold wants_arrow in E. intros A τ (? & ? & F & _)%(arrow_entry _ _ Htypes).
        by rewrite F in E.
  Qed.

  (** ** [Headed] *)

  (** A [Headed] problem that is accepted is dead. *)
  Lemma expand_headed_spec P :
    Forall (fun d => exists τ, shape_of d = HeadedBy τ /\ a_type τ /\ a_type (goal_of d)) P ->
    ensures (expand_headed T g P) (fun _ => is_dead s D P).
  Proof.
    intros HP. set (meets K d := a_type (head_type d) /\ a_type (goal_of d) /\
      spine_has K (D (head_type d)).1 (D (goal_of d)).1 (env_of (resources_of d))).
    eapply andthen_spec.
    { apply (excluded tt (fun _ _ => (Fail, SpineEnd)) (fun _ => meets SpineEnd)).
      intros _ d. apply plain_rule_spec. intros (? & ? & E & ?). unfold end_premises.
      apply (distinct_positions _ _ Htypes) in E as ->; [|done..]. rewrite N.eqb_refl.
      by exists []. }
    intros [] Hend. eapply andthen_spec.
    { apply (excluded (Fail, SpineEnd) (fun x _ => x) (fun x => meets (SpineCall x.1 x.2))).
      intros x d. apply plain_rule_spec. intros (_ & _ & A & ρ & Γ1 & Γ2 & E & -> & Hu & ?).
      unfold call_premises. apply (arrow_entry _ _ Htypes) in E as (? & ? & -> & -> & ->).
      rewrite (members_at_spec _ _ Htypes) in Hu. eexists. split; [done|].
      eapply fulfils_many; [| by apply fulfils_one | done]. done. }
    intros [] Hcall. eapply ensures_mono.
    { apply (excluded Fail (fun b _ => (b, SpineEnd)) (fun b d => exists A B,
        (D (head_type d)).1 = product A B /\
        typed b (D (goal_of d)).1 (push A (push B (env_of (resources_of d)))))).
      intros b d. apply plain_rule_spec. intros (A & B & E & ?). unfold match_premises.
      apply (product_entry _ _ Htypes) in E as (? & ? & -> & -> & ->).
      eexists. split; [done | by apply fulfils_one]. }
    intros [] Hmatch [t K] Hw. assert (HK : Forall (meets K) P).
    { rewrite Forall_forall in *. intros d Hd. destruct (HP d Hd) as (τ & E & ? & ?).
      specialize (Hw d Hd). unfold Demands.met_by, meets, head_type in *. by rewrite E in *. }
    destruct K as [|u K|f]; [by apply (Hend tt) | by apply (Hcall (u, K)) |].
    destruct (problem_match f) as [b Hb]. apply (Hmatch b). eapply Forall_impl; [exact HK|].
    intros d (_ & _ & A & B & E & Hf). rewrite E in Hf. eauto.
  Qed.

  (** ** [Shaped] *)

  Definition lists_binds (As : list multiset) (later : list N) (found : option (list N)) : Prop :=
    exists binds, found = Some (binds ++ later) /\ As = (fun A => (D A).2) <$> binds.

  Definition distributor (f : N -> list N -> M (option (list N))) (p : pattern) : Prop :=
    forall A later, ensures (f A later) (fun found =>
      forall As, distributes p (D A).2 As -> lists_binds As later found).

  (** The two halves of a pair pattern. *)
  Lemma both_halves_spec f h p q π later : distributor f p -> distributor h q ->
    ensures (both_halves T f h π later) (fun found =>
      forall As, distributes (PPair p q) {[+ (D π).1 +]} As -> lists_binds As later found).
  Proof.
    intros Hf Hh. unfold both_halves, distributor in *.
    apply (ensures_mono _ (fun found => forall B C Bs Cs,
      get (type_table T) π = Some (TypeProduct B C) -> distributes p (D B).2 Bs ->
      distributes q (D C).2 Cs -> lists_binds (Bs ++ Cs) later found)).
    2:{ intros found F As (B & C & Bs & Cs & E%(inj _) & -> & ? & ?).
        apply (product_entry _ _ Htypes) in E as (? & ? & ? & -> & ->). eauto. }
    destruct (get _ π) as [[]|]; try by returns. pass [more|] Hmore.
    - pass found Hfound. intros ? ? Bs Cs [= <- <-] (bs & -> & ->)%Hfound (cs & [= ->] & ->)%Hmore.
      exists (bs ++ cs). by rewrite fmap_app, app_assoc.
    - returns. by intros ? ? Bs Cs [= <- <-] _ (? & ? & _)%Hmore.
  Qed.

  (** [distribute] finds the multisets that a pattern binds. *)
  Lemma distribute_spec p : distributor (distribute T p) (pattern_of p).
  Proof.
    induction p as [|w p IHp q IHq]; intros A later; cbn [distribute]; pass.
    - returns. intros As ->. by exists [A].
    - rewrite (members_at_spec _ _ Htypes). unfold bag.
      destruct (members_at _ A) as [|π [|]]; cbn [fmap list_fmap list_to_set_disj].
      2:{ drop_empty. by apply both_halves_spec. }
      all: returns; intros As (? & ? & _ & _ & E%(f_equal size) & _); exfalso; revert E;
        rewrite ?gmultiset_size_disj_union, ?gmultiset_size_singleton, ?gmultiset_size_empty; lia.
  Qed.

  (** What is required to be neutral is. *)
  Lemma require_neutral_spec i :
    ensures (require_neutral T i) (fun _ => forall t, term_in s i t -> neutral t).
  Proof.
    unfold require_neutral. pass c E. pass. intros t Ht.
    by apply (dealer_summaries _ _ _ HT _ _ _ E Ht).
  Qed.
  Local Hint Resolve require_neutral_spec : specs.

  Definition in_table (d : demand) : Prop :=
    a_type (goal_of d) /\ Forall ((fun σ => a_type σ) ∘ resource_type) (resources_of d).

  (** The type of a neutral term that takes some of the resources is in the table. *)
  Lemma neutral_tabled d t σ Γ Δ : in_table d -> env_of (resources_of d) = Γ ⊎ Δ ->
    neutral t -> typed t σ Γ -> tabled D (type_table T) σ.
  Proof.
    intros [_ Hd] E ? ?.
    apply (neutral_known _ (tabled_arrow _ _ Htypes) (tabled_product _ _ Htypes) t σ Γ); [done..|].
    apply (all_known_sum _ _ Δ). rewrite <- E.
    intros i τ (r & Hr & [= _ ->] & _)%elem_of_env%Exists_exists. exists (resource_type r).
    split; [|done]. apply (proj1 (Forall_forall _ _) Hd _ Hr).
  Qed.

  (** The premises of [sub], where what is matched has the product [π]. *)
  Definition matches_at (a : N) (p : pattern) (b : N) (d : demand) (π : N) : Prop :=
    exists t u As Γ Δ, env_of (resources_of d) = Γ ⊎ Δ /\ distributes p {[+ (D π).1 +]} As /\
      term_in s b u /\ typed u (D π).1 Γ /\
      term_in s a t /\ typed t (D (goal_of d)).1 (foldr push Δ As).

  (** There is an attempt for each such product. *)
  Lemma matchings_spec w a p q b d l :
    let covered l attempts := forall π B C, (π, TypeProduct B C) ∈ l ->
      matches_at a (PPair (pattern_of p) (pattern_of q)) b d π -> covers w attempts in
    ensures (fold_over (add_matching T a p q b d) l []) (covered l).
  Proof.
    intros covered. apply fold_over_prefix; [by intros ? ? ? ?%elem_of_nil|].
    intros before [π e] _ found _ Hbefore. unfold add_matching. cbn [fst snd].
    destruct e; try (returns; intros ? ? ? [|[=]%elem_of_list_singleton]%elem_of_app; by eauto).
    eapply andthen_spec; [apply both_halves_spec; apply distribute_spec|]. intros binds F. returns.
    intros ? ? ? [|[= -> _ _]%elem_of_list_singleton]%elem_of_app Hπ.
    - destruct binds; [right|]; by eapply Hbefore.
    - destruct Hπ as (t & u & As & Γ & Δ & E & (l' & -> & ->)%F & ? & ? & ? & ?). left.
      exists Γ, Δ. split_and!; [done | | by exists u]. apply fulfils_one. rewrite app_nil_r.
      by exists t.
  Qed.

  (** The rule of system P covers each typing of the term. *)
  Lemma shaped_rule_spec w o d :
    ensures (shaped_rule T listed o d) (fun attempts => forall t, has_top s o t -> in_table d ->
      typed t (D (goal_of d)).1 (env_of (resources_of d)) -> covers w attempts).
  Proof.
    unfold shaped_rule. pass. destruct o as [y|p a|a b|a b|a [|? p q] b|]; try apply stop_spec.
    - pass ? ->. returns. intros t -> [? Hd] E%typed_var.
      rewrite <- (right_id_L ∅ (⊎) {[+ _ +]}) in E.
      apply take_one_spec, Exists_exists in E
        as ([i rest] & ? & (r & -> & Hr)%elem_of_list_fmap & E & ?).
      apply (distinct_positions _ _ Htypes) in E;
        [|apply (proj1 (Forall_forall _ _) Hd _ Hr) | done].
      apply Exists_exists. exists ([], rest). split; [|done]. apply elem_of_list_omap.
      eexists. split; [done|]. simpl. by rewrite E, N.eqb_refl.
    - apply (ensures_mono _ (fun attempts => forall A ρ t As,
        get (type_table T) (goal_of d) = Some (TypeArrow A ρ) -> term_in s a t ->
        distributes (pattern_of p) (D A).2 As ->
        typed t (D ρ).1 (foldr push (env_of (resources_of d)) As) -> covers w attempts)).
      2:{ intros ? F ? (t & -> & ?) _ (? & ? & E & (? & ? & ?)%typed_distributes)%typed_lam.
          apply (arrow_entry _ _ Htypes) in E as (? & ? & ? & -> & ->). eauto. }
      destruct (get _ _) as [[]|]; try by returns. eapply andthen_spec; [apply distribute_spec|].
      intros found F. returns. intros ? ? t As [= <- <-] ? (binds & -> & ->)%F ?. left.
      apply fulfils_one. rewrite app_nil_r. by exists t.
    - pass ? Hneutral. returns.
      intros ? (t & u & -> & Ha & ?) Hd (A & Γ1 & Γ2 & E & Ht & Hu)%typed_app.
      destruct (neutral_tabled _ _ _ _ _ Hd E (Hneutral _ Ha) Ht) as (f & _ & Ef).
      rewrite <- Ef in Ht.
      apply (arrow_entry _ _ Htypes) in Ef as (A' & ρ & Hf & -> & Eρ).
      apply (distinct_positions _ _ Htypes) in Eρ as <-; [|apply Hd|].
      2:{ apply Htypes, Is_true_eq_true in Hf. simpl in Hf. lia. }
      apply Exists_exists. eexists. split.
      { apply elem_of_list_omap. eexists. split; [apply Hlisted, Hf|].
        unfold application_attempt. simpl. by rewrite N.eqb_refl. }
      rewrite (members_at_spec _ _ Htypes) in Hu. exists Γ1, Γ2. split_and!; [done | | by exists t].
      eapply fulfils_all; [|done]. by exists u.
    - returns. intros ? (t & u & -> & ? & ?) _ Ht.
      apply (pair_rule_spec w (TermAt a) (TermAt b) false) in Ht as (ps & -> & ?);
        [by left | by exists t | by exists u].
    - pass ? Hneutral. eapply ensures_mono; [apply (matchings_spec w)|].
      intros attempts F ? (t & u & -> & ? & Hb) Hd (A & Γ1 & Γ2 & E & Ht & Hu)%typed_match.
      destruct (typed_under_pair _ _ _ _ _ _ Ht) as (B & C & ->). apply typed_all_singleton in Hu.
      apply typed_distributes in Ht as (As & Hp & ?). rewrite (comm_L (⊎)) in E.
      destruct (neutral_tabled _ _ _ _ _ Hd E (Hneutral _ Hb) Hu) as (π & _ & Eπ).
      rewrite <- Eπ in Hp, Hu. apply (product_entry _ _ Htypes) in Eπ as (? & ? & Hπ%Hlisted & _).
      apply (F _ _ _ Hπ). by exists t, u, As, Γ2, Γ1.
    - returns. by intros ? -> _ ?%typed_fail.
  Qed.

  (** A [Shaped] problem that is accepted is dead. *)
  Lemma expand_shaped_spec i P : Forall (fun d => shape_of d = TermAt i /\ in_table d) P ->
    ensures (expand_shaped T listed g i P) (fun _ => is_dead s D P).
  Proof.
    intros HP. unfold expand_shaped. pass c Hc. eapply ensures_mono.
    - apply (excluded tt (fun _ _ => (Fail, SpineEnd)) (fun _ d => in_table d /\ exists t,
        term_in s i t /\ typed t (D (goal_of d)).1 (env_of (resources_of d)))).
      intros _ d. eapply ensures_mono; [apply shaped_rule_spec|]. intros ? F (? & t & Ht & ?).
      apply (F t); [|done..]. apply (dealer_summaries _ _ _ HT _ _ _ Hc Ht).
    - intros ? F w Hw. apply (F tt). rewrite Forall_forall in *. intros d Hd.
      specialize (Hw d Hd). unfold Demands.met_by in Hw. destruct (HP d Hd) as [E ?].
      by rewrite E in Hw.
  Qed.

  (** ** Burial *)

  (** [bury] keeps the graveyard true, for demands whose shapes have the property [R]. *)
  Lemma bury_spec (R : known_shape -> Prop) expand P : Forall (R ∘ shape_of) P ->
    (forall P, Forall (fun d => R (shape_of d) /\ in_table d /\
                                forall τ, shape_of d = HeadedBy τ -> a_type τ) P ->
               ensures (expand P) (fun _ => is_dead s D P)) ->
    ensures (bury T g expand P) (good_graveyard s D).
  Proof.
    intros HP Hexpand. unfold bury. pass ? Hall. eapply andthen_spec.
    - apply Hexpand. eapply Forall_impl.
      + apply (standard_keeps (fun o σ => R o /\ a_type σ /\ forall τ, o = HeadedBy τ -> a_type τ)
                              (fun σ => a_type σ)).
        rewrite Forall_forall in *. intros d Hd. specialize (HP d Hd).
        apply elem_of_list_In, (proj1 (forallb_forall _ _) Hall) in Hd
          as [[Hhead ?]%andb_true_iff ?]%andb_true_iff.
        split_and!; [done | done | intros τ E; by rewrite E in Hhead |].
        by apply List.Forall_forall, forallb_forall.
      + unfold in_table. naive_solver.
    - intros ? ?. returns. split; [|apply Hg]. intros key Q [[_ ->]|?%Hg]%trie_get_set; done.
  Qed.
End rules.

Section check.
  Context `{Naming} (s : subject) (terms : table node) (refute : node -> untypability -> M unit).
  Hypothesis Hterms : loaded_terms s terms.
  Hypothesis Hrefute : forall t why, good t ->
    ensures (refute t why) (fun _ => forall σ Γ n, ~ derivations (term_of t) σ Γ n).

  (** Each problem leaves the graveyard true. *)
  Lemma check_problem_spec D T listed g e : good_dealer s D T -> good_graveyard s D g ->
    (forall i e, get (type_table T) i = Some e -> (i, e) ∈ listed) ->
    ensures (check_problem terms refute T listed g e) (good_graveyard s D).
  Proof.
    intros HT Hg ?. destruct e as [ds|ds|i d|i why]; cbn [check_problem].
    - apply (bury_spec _ _ _ _ Hg (fun o => o = AnyTerm)); [by apply Forall_map, Forall_true|].
      intros P HP. apply expand_free_spec; [done..|].
      eapply Forall_impl; [exact HP | by intros ? []].
    - apply (bury_spec _ _ _ _ Hg (fun o => exists τ, o = HeadedBy τ)).
      { apply Forall_map, Forall_true. by eexists. }
      intros P HP. apply expand_headed_spec; [done..|]. eapply Forall_impl; [exact HP|].
      intros d ([τ ?] & [] & ?). eauto.
    - apply (bury_spec _ _ _ _ Hg (fun o => o = TermAt i)); [by repeat constructor|].
      intros P HP. apply expand_shaped_spec; [done..|].
      eapply Forall_impl; [exact HP | naive_solver].
    - unfold term_at. pass n [? Hn]%Hterms. pass ? Hnone. returns. split; [apply Hg|].
      intros j t σ Γ [[->%succ_pos_inj _]|?]%trie_get_set Ht; [|by eapply (proj2 Hg)].
      rewrite (term_in_unique _ _ _ _ Ht Hn). by intros [k ?%Hnone].
  Qed.

  (** The dealer knows the tables. *)
  Lemma load_dealer_spec entries b :
    ensures (load_dealer s terms entries b) (fun T =>
      type_table T = table_of entries /\ good_dealer s (meaning entries) T).
  Proof.
    eapply andthen_spec; [apply load_distinct_spec|]. intros types [].
    eapply andthen_spec; [apply load_scales_spec|]. intros scales ?. destruct b; [|by returns].
    eapply andthen_spec; [by apply load_summaries_spec|]. intros. by returns.
  Qed.

  (** If the problems are accepted, no term, or not the one at [reduct], meets the judgement. *)
  Theorem check_dead_spec j reduct dead :
    ensures (check_dead s terms refute j reduct dead) (fun _ => forall t,
      (forall i, reduct = Some i -> term_in s i t) -> ~ typed_all t (concluded j) (assumptions j)).
  Proof.
    eapply andthen_spec; [apply load_dealer_spec|]. intros T [E HT].
    set (D := meaning (type_entries j)) in *. eapply andthen_spec.
    { apply (fold_over_spec (good_graveyard s D)); [done|]. intros g e ?.
      apply check_problem_spec; [done..|]. rewrite E. apply elem_of_numbered. }
    intros g Hg. eapply andthen_spec; [by eapply bound_resources_spec|]. intros rs Ers.
    assert (EΓ : env_of D rs = assumptions j).
    { specialize (Ers ∅). rewrite (beyond_renamed _ ∅) in Ers. unfold renamed in Ers.
      rewrite image_empty, (right_id_L ∅ (⊎)) in Ers. rewrite Ers. unfold under_binds, assumptions.
      simpl. f_equal. apply map_map. }
    eapply ensures_mono.
    - apply (excluded _ _ _ _ HT Hg Fail (fun t _ => (t, SpineEnd)) (fun t d =>
        (forall i, reduct = Some i -> term_in s i t) /\
        typed_all t (concluded j) (env_of D (resources_of d)))).
      intros t d. apply plain_rule_spec. intros [Hi Ht]. eexists. split; [done|].
      apply (fulfils_all _ _ _ _ _ t); [destruct reduct; simpl; eauto|]. unfold concluded in Ht.
      destruct (concludes_multiset j);
        [by rewrite <- (members_at_spec _ _ (dealer_types _ _ _ HT))|].
      unfold bag. simpl. by drop_empty.
    - intros ? F t ? ?. apply (F t), Forall_singleton. simpl. by rewrite env_of_tidy, EΓ.
  Qed.
End check.
