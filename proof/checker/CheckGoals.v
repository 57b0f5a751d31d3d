(** * Checking the goals of a refutation *)

From Solvcert Require Export Instances.

(** A goal in the middle of its edits. *)
Record editing :=
  Editing { position_in_goal : cursor; scope_of : table sort; has_progressed : bool }.

Definition require_claim (allowed : Prop) `{Decision allowed} : M unit :=
  require (bool_decide allowed) "an edit, ending or cited goal that the claim allows".

Section goal.
  (** The goal has the claim [c] and the number [g]. *)
  Variables (L : library) (c : claim) (g : N).

  Definition act_on_goal (a : action) (at_ : path) (t : node) (scope : table sort) (progress : bool)
      : M editing :=
    match a with
    | Reduce r =>
        let* t := contract r t in ret (Editing (at_, t) scope (path_strict at_ || progress))
    | Follow moves =>
        let* (t, b) := follow (library_terms L) moves t in
        ret (Editing (at_, t) scope (b && path_strict at_ || progress))
    | Eta =>
        require_claim (c <> Simulates);;; let* t := eta t in ret (Editing (at_, t) scope progress)
    | Enter =>
        require_claim (c = Untypable);;;
        let* t := enter (count scope) at_ t in
        ret (Editing (Root, t) (pad scope (path_binders at_)) (path_proper at_ || progress))
    | Call i =>
        require_claim (c <> Simulates);;;
        require (path_strict at_ && path_proper at_ && (path_binders at_ =? 0)%N)
                "a call in a strict position below the root, with no variable bound around it";;;
        let* all := whole_node at_ t in
        require_scope (count scope) all;;;
        let* called := check_instance L scope t i in
        if called is Returns F then
          let* x := make_var (count scope) in ret (Editing (at_, x) (add scope (Among F)) progress)
        else expected "a call of a goal that returns"
    | Raise _ _ | Rewrite _ _ => expected "no Raise or Rewrite in a goal"
    end.

  Definition edit_goal (s : editing) (e : edit) : M editing :=
    let* (at_, t) := go (position_in_goal s) e.2 in
    act_on_goal e.1 at_ t (scope_of s) (has_progressed s).

  (** An instance that the ending [Instance] or [Cases] cites. *)
  Definition check_successor (progress : bool) (scope : table sort) (t : node) (i : instance)
      : M unit :=
    require (progress || (g <? i.1)%N) "progress before a goal that is not later";;;
    let* next := check_instance L scope t i in require_claim (next = Untypable \/ next = c).

  (** Takes the next branch for a production, if it is of the family [F] of the variable [x]. *)
  Definition check_branch (progress : bool) (scope : table sort) (t : node) (x F : N)
      (branches : list instance) (p : labelled N) : M (list instance) :=
    let '(family, u, more) := p in
    spend 1;;;
    if (family =? F)%N then
      if branches is i :: branches then
        spend (N.of_nat (length more));;;
        let* u := shift_node 0 (count scope) u in
        let* t := subst_node (fun j => if (j =? x)%N then u else NVar j) t in
        check_successor progress (add_all scope more) t i;;; ret branches
      else expected "a branch for each production"
    else ret branches.

  Definition check_cases (progress : bool) (scope : table sort) (t : node) (x : N)
      (branches : list instance) : M unit :=
    if get scope x is Some (Among F) then
      require_scope (count scope) t;;;
      let* others := fold_over (check_branch progress scope t x F) (grammar L) branches in
      if others is [] then ret tt else expected "no more branches than productions"
    else expected "a variable that ranges over a family".

  Definition check_return (scope : table sort) (t : node) (members : list member_entry) : M unit :=
    let* values := run_members L scope members in
    if values is [(v, Among F)] then require_claim (c = Returns F);;; require_equal v t
    else expected "one value of a family to return".

  Definition check_part (scope : table sort) (k : N) (t u : node) (i : instance) : M unit :=
    let* couple := make_pair t u in
    require_scope (k + count scope) couple;;;
    let* couple := open_node (count scope) k couple in
    let* next := check_instance L (pad scope k) couple i in require_claim (next = Simulates).

  Definition check_parts (scope : table sort) (a b : node) (children : list instance) : M unit :=
    match children, a, b with
    | [], NVar i, NVar j => require (i =? j)%N "the same variable on both sides"
    | [], NFail, NFail => ret tt
    | [i], NLam _ p t, NLam _ p' t' => same_binder p p';;; check_part scope (binder_width p) t t' i
    | [i; j], NApp _ t u, NApp _ t' u' | [i; j], NPair _ t u, NPair _ t' u' =>
        check_part scope 0 t t' i;;; check_part scope 0 u u' j
    | [i; j], NMatch _ t p u, NMatch _ t' p' u' =>
        same_binder p p';;; check_part scope (binder_width p) t t' i;;; check_part scope 0 u u' j
    | _, _, _ => expected "two sides with the same root, and an instance for each child"
    end.

  Definition check_ending (progress : bool) (scope : table sort) (t : node) (e : ending) : M unit :=
    match e with
    | EndFail => require_claim (c <> Simulates);;; require (is_fail_node t) "fail"
    | EndInstance i => require_claim (c <> Simulates);;; check_successor progress scope t i
    | EndCases x branches =>
        require_claim (c <> Simulates);;; check_cases progress scope t x branches
    | EndReturn members => check_return scope t members
    | EndParts children =>
        require_claim (c = Simulates);;;
        if t is NPair _ a b then check_parts scope a b children else expected "a pair for Parts"
    end.

  Definition check_goal (t : node) (sorts : list sort) (edits : list edit) (e : ending) : M unit :=
    let* (Editing (at_, t) scope progress) :=
      fold_over edit_goal edits (Editing (Root, t) (table_of sorts) false) in
    let* t := whole_node at_ t in check_ending progress scope t e.

  (** ** Soundness *)

  Context `{Naming}.
  Hypothesis HL : good_library L.

  (** The hypothesis of the induction: all goals hold below [n], and the later ones at [n] too. *)
  Definition assumed (n : nat) : Prop :=
    (forall h, goal_valid L n h) /\ (forall h, (g < h)%N -> goal_valid L (S n) h).

  (** What is left to show of an edited goal. After progress, smaller derivations are enough. *)
  Definition remains (n : nat) (progress : bool) : list sort -> term -> Prop :=
    valid (produces L) c (if progress then n else S n).

  Definition shown (progress : bool) (sorts : list sort) (t : term) : Prop :=
    forall n, assumed n -> remains n progress sorts t.

  (** [require_claim] finds its condition true. *)
  Lemma require_claim_spec P `{Decision P} : ensures (require_claim P) (fun _ => P).
  Proof. unfold require_claim. by pass ? ?%bool_decide_eq_true. Qed.
  Local Hint Resolve require_claim_spec : specs.

  (** A rule that raises the bound by [b] is an edit that makes progress if [b] is set. *)
  Lemma shown_progress b progress sorts sorts' t t' :
    (forall m, valid (produces L) c m sorts' t' -> valid (produces L) c (Nat.b2n b + m) sorts t) ->
    shown (b || progress) sorts' t' -> shown progress sorts t.
  Proof.
    intros Hrule Ht' n Hn. eapply valid_mono; [by apply Hrule, Ht'|].
    destruct b, progress; simpl; lia.
  Qed.

  (** The edited goal is well formed, and to show it is to show [P]. *)
  Definition suffices (P : Prop) (s : editing) : Prop :=
    let 'Editing (at_, t) scope progress := s in
    good_path at_ /\ good t /\
    exists sorts, lists scope sorts /\ (shown progress sorts (whole (at_, t)) -> P).

  (** Each action is one of the rules of Goals.v. *)
  Lemma act_on_goal_spec a at_ t scope progress sorts :
    good_path at_ -> good t -> lists scope sorts ->
    ensures (act_on_goal a at_ t scope progress) (suffices (shown progress sorts (whole (at_, t)))).
  Proof.
    intros Hat Ht Hscope. pose proof (proj1 Hscope) as Ecount.
    destruct a as [r| | | | |moves|i]; try apply stop_spec; cbn [act_on_goal];
      rewrite ?path_strict_spec, ?path_proper_spec by done.
    - pass t' R. returns. split_and!; [done | apply R |]. exists sorts. split; [done|].
      apply shown_progress. intros m. by apply (goal_reduce _ _ true), contracted_advances.
    - pass. pass t' [? E]. returns. split_and!; [done..|]. exists sorts. split; [done|].
      apply (shown_progress false). intros m. unfold whole. simpl. rewrite E. by apply goal_eta.
    - pass ? Ec. pass t' (? & ? & Hs & E). returns. split_and!; [done..|].
      eexists. split; [by apply (lists_pad _ sorts _ Any)|]. apply shown_progress. intros m.
      unfold whole. simpl. rewrite Ecount in *. rewrite Ec, E, path_binders_spec by done.
      by apply goal_enter.
    - pass [t' b] [? R]. returns. split_and!; [done..|]. exists sorts. split; [done|].
      apply shown_progress. intros m. by apply goal_reduce.
    - pass. pass ? [[? ?]%andb_true_iff Hk]%andb_true_iff. pass all [? E]. pass ? Hs.
      pass called Hcalled. inspect called as [|F|]. pass ? ->. returns. split_and!; [done..|].
      eexists. split; [by apply lists_add|]. unfold whole in *. simpl in *. rewrite E, Ecount in *.
      intros Hrest n Hn. apply (goal_call _ c F n); try done.
      + rewrite <- path_binders_spec by done. lia.
      + apply Hcalled, Hn.
      + destruct progress; lia.
      + by apply Hrest.
  Qed.

  (** An edit keeps the invariant. *)
  Lemma edit_goal_spec P s e : suffices P s -> ensures (edit_goal s e) (suffices P).
  Proof.
    destruct s as [[at_ t] scope progress]. intros (? & ? & sorts & ? & HP).
    unfold edit_goal. simpl.
    pass [at' t'] (? & ? & E). eapply ensures_mono; [by apply act_on_goal_spec|].
    intros [[? ?] ? ?] (? & ? & sorts' & ? & ?). split_and!; [done..|]. rewrite <- E in HP. eauto.
  Qed.

  (** The ending [Instance]. *)
  Lemma check_successor_spec progress scope sorts t i : lists scope sorts -> good t ->
    ensures (check_successor progress scope t i) (fun _ => shown progress sorts (term_of t)).
  Proof.
    intros. unfold check_successor. pass ? Horder. pass next Hnext. pass ? Hc.
    intros n [Hall Hlater]. unfold remains.
    assert (goal_valid L (if progress then n else S n) i.1) as ?%Hnext.
    { destruct progress; [done | apply Hlater; lia]. }
    destruct Hc as [->| <-]; auto using valid_untypable.
  Qed.
  Local Hint Resolve check_successor_spec : specs.

  (** The ending [Cases]. *)
  Lemma check_cases_spec progress scope sorts t x branches : lists scope sorts -> good t ->
    ensures (check_cases progress scope t x branches) (fun _ => shown progress sorts (term_of t)).
  Proof.
    intros Hscope Ht. pose proof (proj1 Hscope) as Ecount. unfold check_cases.
    destruct (get scope x) as [[|F]|] eqn:Hx; try apply stop_spec. apply Hscope in Hx. pass ? Hs.
    set (covered := fun p : labelled N => p.1.1 = F -> shown progress (sorts ++ p.2)
           (subst (replacing x (shift (length sorts) (term_of p.1.2))) (term_of t))).
    eapply andthen_spec; [apply (fold_over_prefix (fun done _ => Forall covered done)); [done|]|].
    - intros before [[family u] more] after bs E ?. unfold check_branch. pass.
      assert (good u).
      { pose proof (good_grammar _ HL) as G. rewrite E, Forall_app, Forall_cons in G. apply G. }
      destruct (N.eqb_spec family F).
      + inspect bs. pass. pass u' [? Eu]. rewrite Ecount in Eu.
        eapply andthen_spec; [apply (subst_node_spec (replacing x (term_of u'))); [|done]|].
        { intros j. unfold replacing. destruct (N.eqb_spec j x); by compare_indices. }
        intros t' [? Et]. pass ? Hcase. returns. rewrite Et, Eu in Hcase.
        apply Forall_app_2, Forall_singleton; [done | by intros _].
      + returns. apply Forall_app_2, Forall_singleton; [done | by intros ?].
    - intros others Hall. inspect others. returns. intros n Hn. rewrite Ecount in Hs.
      apply (goal_cases _ _ _ _ x F); [done..|]. intros ? more (u & Hu & <-).
      by apply (proj1 (Forall_forall _ _) Hall _ Hu).
  Qed.

  (** The ending [Return]. *)
  Lemma check_return_spec progress scope sorts t members : lists scope sorts -> good t ->
    ensures (check_return scope t members) (fun _ => shown progress sorts (term_of t)).
  Proof.
    intros. unfold check_return. pass values Hvalues.
    inspect Hvalues as [|[v [|F]] [|] [? ?] _]. simpl in *. pass ? Ec. pass ? <-%alike_term_of.
    intros n _. unfold remains. rewrite Ec. by apply goal_return.
  Qed.

  (** One child of the ending [Parts]. *)
  Lemma check_part_spec scope sorts (k : N) t u i : lists scope sorts -> good t -> good u ->
    ensures (check_part scope k t u i) (fun _ =>
      forall n, assumed n -> part (produces L) n sorts k (term_of t) (term_of u)).
  Proof.
    intros Hscope ? ?. pose proof (lists_pad _ _ k Any Hscope). unfold check_part.
    build. pass ? Hs. pass couple [? E]. pass next Hnext. pass ? ->. intros n [Hn _].
    rewrite N2Nat.inj_add, E, (proj1 Hscope) in *. split; [done | by apply Hnext].
  Qed.
  Local Hint Resolve check_part_spec : specs.

  (** The ending [Parts]. *)
  Lemma check_parts_spec scope sorts a b children : lists scope sorts -> good a -> good b ->
    ensures (check_parts scope a b children) (fun _ =>
      forall n, assumed n -> same_root (part (produces L) n sorts) (term_of a) (term_of b)).
  Proof.
    intros. destruct children as [|i [|j [|]]]; inspect a; inspect b; cbn [check_parts]; parts.
    - pass ? ->%N.eqb_eq. constructor.
    - returns. constructor.
    - pass ? E. pass ? Ht. rewrite binder_width_spec in Ht by done. simpl. rewrite <- E.
      constructor; auto.
    - pass. pass. constructor; auto.
    - pass. pass. constructor; auto.
    - pass ? E. pass ? Ht. pass. rewrite binder_width_spec in Ht by done. simpl. rewrite <- E.
      constructor; auto.
  Qed.
  Local Hint Resolve check_parts_spec : specs.

  (** Every ending shows what remains. *)
  Lemma check_ending_spec progress scope sorts t e : lists scope sorts -> good t ->
    ensures (check_ending progress scope t e) (fun _ => shown progress sorts (term_of t)).
  Proof.
    intros. destruct e; cbn [check_ending].
    - pass. pass. destruct t; try done. intros n _. apply goal_fail.
    - pass. by apply check_successor_spec.
    - pass. by apply check_cases_spec.
    - by apply check_return_spec.
    - pass ? Ec. inspect t. parts. pass ? Hparts. intros n Hn. unfold remains. rewrite Ec.
      eapply valid_mono; [by apply goal_parts, Hparts | destruct progress; lia].
  Qed.

  (** A goal that is accepted is a step of the induction. *)
  Lemma check_goal_spec t sorts edits e : good t ->
    ensures (check_goal t sorts edits e) (fun _ => shown false sorts (term_of t)).
  Proof.
    intros. eapply andthen_spec.
    - apply (fold_over_spec (suffices (shown false sorts (term_of t)))); [|apply edit_goal_spec].
      split_and!; [done..|]. exists sorts. auto using lists_table_of.
    - intros [[at_ u] scope progress] (? & ? & sorts' & ? & Hsuffices). pass all [? E].
      eapply ensures_mono; [by apply check_ending_spec|]. by rewrite E.
  Qed.
End goal.

Definition check_goals (L : library) (all : list goal) : M N :=
  fold_over (fun g it =>
    let* (c, t, sorts) := cited (claims L) g "a goal" in
    check_goal L c g t sorts (goal_edits it) (goal_ending it);;; ret (N.succ g)) all 0%N.

(** If the goals are accepted, they are valid at every bound: Theorem 1 of docs/soundness.md. *)
Theorem check_goals_spec `{Naming} L all :
  good_library L -> (forall n (g : N), length all <= g -> goal_valid L n g) ->
  ensures (check_goals L all) (fun _ => forall n g, goal_valid L n g).
Proof.
  intros HL Hbeyond. eapply ensures_mono.
  - apply (fold_over_prefix (fun done (next : N) => N.to_nat next = length done /\
      forall n g, (g < next)%N -> assumed L g n -> goal_valid L (S n) g)); [split; [done | lia]|].
    intros before it _ g _ [E Hdone]. pass [[c t] sorts] Hg.
    eapply andthen_spec; [apply check_goal_spec, (good_claims _ HL _ _ Hg); done|].
    intros ? Hshown. returns. split; [rewrite app_length; simpl; lia|].
    intros n h ? ?. destruct (decide (h = g)) as [->|]; [|apply Hdone; [lia | done]].
    intros ? ? ?. rewrite Hg. intros [= <- <- <-]. by apply Hshown.
  - intros next [E Hstep].
    assert (Hrange : forall n (h : N), (h < length all -> goal_valid L n (N.of_nat h)) ->
                                       goal_valid L n h).
    { intros n h. rewrite N2Nat.id. destruct (le_lt_dec (length all) h); auto. }
    intros n g. apply Hrange, (goals_valid (length all) (fun n g => goal_valid L n (N.of_nat g))).
    + intros h c t sorts _ θ _ σ Γ k ?. lia.
    + intros m h ? Hall Hlater. apply Hstep; [lia|].
      split; intros; apply Hrange; intros; [apply Hall | apply Hlater]; lia.
Qed.
