(** * The differences of [Touch] and [Differ], and the facts of their cases *)

From Solvcert Require Export CheckGoals Cases.

Definition node_difference : Type := N * node * node.

(** A walk so far: the differences, the last first; how many more there may be; and the numbers of
    the triples of nodes that are known to hold none. *)
Record walked := Walked {
  differences : list node_difference; room_left : N; agreeing : trie (trie (trie unit)) }.

Definition agree (w : walked) (h i j : positive) : bool :=
  if couple_get (agreeing w) h i is Some row then if trie_get row j then true else false else false.

Definition remember (h i j : positive) (w : walked) : walked :=
  let row := default Vacant (couple_get (agreeing w) h i) in
  Walked (differences w) (room_left w) (couple_set h i (trie_set j tt row) (agreeing w)).

(** Walks the children of three inner nodes, unless they are known to hold no difference. *)
Definition unless_agreeing (h i j : header) (w : walked) (children : unit -> M walked) : M walked :=
  if agree w (id h) (id i) (id j) then ret w else
  let* w' := children tt in
  ret (if (room_left w' =? room_left w)%N then remember (id h) (id i) (id j) w' else w').

(** Walks [c], [t] and [u] under [k] binders, and adds their differences. *)
Fixpoint find_differences (n k : N) (c t u : node) (w : walked) : M walked :=
  spend 1;;;
  match c, t, u with
  | NFail, _, _ =>
      if is_fail_node t || is_fail_node u then ret w else
      require (0 <? room_left w)%N "no more cases than inferences";;;
      require_scope (k + n) t;;; require_scope (k + n) u;;;
      ret (Walked ((k, t, u) :: differences w) (N.pred (room_left w)) (agreeing w))
  | NVar i, NVar i', NVar i'' =>
      require ((i' =? i) && (i'' =? i))%N "the same variable outside the differences";;; ret w
  | NLam h p c, NLam i p' t, NLam j p'' u => unless_agreeing h i j w (fun _ =>
      same_binder p' p;;; same_binder p'' p;;; find_differences n (binder_width p + k) c t u w)
  | NApp h c c', NApp i t t', NApp j u u' | NPair h c c', NPair i t t', NPair j u u' =>
      unless_agreeing h i j w (fun _ =>
        let* w := find_differences n k c t u w in find_differences n k c' t' u' w)
  | NMatch h c p c', NMatch i t p' t', NMatch j u p'' u' => unless_agreeing h i j w (fun _ =>
      same_binder p' p;;; same_binder p'' p;;;
      let* w := find_differences n (binder_width p + k) c t u w in find_differences n k c' t' u' w)
  | _, _, _ => expected "the same root outside the differences"
  end.

Definition make_bang (t : node) : M node :=
  let* body := make_pair NFail NFail in make_match body (BPair 2 (BVar None) (BVar None)) t.

Definition node_case : Type := kind * node * node.

(** Makes the cases of a difference from its two sides, and the first of four new variables. *)
Definition case_maker : Type := N -> node -> node -> M (list node_case).

Definition make_touch_cases (t u : node) : case_maker := fun v a b =>
  let* t_is_a := make_pair t a in let* u_is_b := make_pair u b in
  let* a_matched := make_bang a in let* b_matched := make_bang b in
  let* a_applied := make_app a (NVar v) in let* b_applied := make_app b (NVar (2 + v)) in
  ret [(Equation, t_is_a, u_is_b); (Obligation, a_matched, b_matched);
       (Obligation, a_applied, b_applied)].

(** [t <x, y>] and [t (\z.x z)], where [x] is the variable [v] and [y] the next. *)
Definition give_pair (t : node) (v : N) : M node :=
  let* argument := make_pair (NVar v) (NVar (1 + v)) in make_app t argument.

Definition give_function (t : node) (v : N) : M node :=
  let* body := make_app (NVar (1 + v)) (NVar 0) in
  let* argument := make_lam (BVar None) body in make_app t argument.

Definition make_differ_cases : case_maker := fun v a b =>
  let* a_matched := make_bang a in let* b_matched := make_bang b in
  let* a_applied := make_app a (NVar v) in let* b_applied := make_app b (NVar (2 + v)) in
  let* a_on_pair := give_pair a v in let* b_on_pair := give_pair b (2 + v) in
  let* a_on_function := give_function a v in let* b_on_function := give_function b (2 + v) in
  ret [(Obligation, a_matched, b_applied); (Obligation, a_applied, b_matched);
       (Obligation, a_matched, b_matched); (Obligation, a_on_pair, b_on_pair);
       (Obligation, a_on_function, b_on_function)].

Definition case_of (c : node_case) : case := (c.1.1, term_of c.1.2, term_of c.2).

Definition listed_in (found : list node_difference) (d : difference) : Prop :=
  exists (k : N) a b, (k, a, b) ∈ found /\ d = (N.to_nat k, term_of a, term_of b).

Section specs.
  Context `{Naming}.

  Definition good_difference (n : nat) (d : node_difference) : Prop :=
    let '(k, a, b) := d in good a /\ good b /\ scoped (k + n) (Pair (term_of a) (term_of b)).

  Definition no_difference (c t u : node) : Prop :=
    forall listed k, walk listed k (term_of c) (term_of t) (term_of u).

  Definition good_walk (n : nat) (w : walked) : Prop :=
    Forall (good_difference n) (differences w) /\
    forall h i j, agree w h i j = true -> no_difference (named h) (named i) (named j).

  (** From [w] to [w'], every difference of the three nodes was added, and each took up room. *)
  Definition walks (n k : nat) (c t u : node) (w w' : walked) : Prop :=
    good_walk n w' /\ differences w ⊆ differences w' /\ (room_left w' <= room_left w)%N /\
    (room_left w' = room_left w -> no_difference c t u) /\
    forall all, differences w' ⊆ all -> walk (listed_in all) k (term_of c) (term_of t) (term_of u).

  (** Nodes with no difference may be passed by. *)
  Lemma walks_none n k c t u w : good_walk n w -> no_difference c t u -> walks n k c t u w w.
  Proof. intros ? F. split_and!; done. Qed.

  (** What is remembered holds no difference. *)
  Lemma unless_agreeing_spec n k h i j c t u w children :
    named (id h) = c -> named (id i) = t -> named (id j) = u -> good_walk n w ->
    ensures (children tt) (walks n k c t u w) ->
    ensures (unless_agreeing h i j w children) (walks n k c t u w).
  Proof.
    intros <- <- <- Hw Hchildren. unfold unless_agreeing.
    destruct (agree w _ _ _) eqn:E; [returns; by apply walks_none, Hw|].
    pass w' ([? Hknown] & ? & ? & Hnone & ?). returns.
    destruct (N.eqb_spec (room_left w') (room_left w)); [|done]. split; [|done]. split; [done|].
    intros a b d. specialize (Hknown a b d). unfold agree in *. cbn [remember agreeing].
    destruct (couple_get (couple_set _ _ _ _) a b) as [row|] eqn:Erow; [|done].
    apply couple_get_set in Erow as [(-> & -> & ->)|Erow]; [|by rewrite Erow in Hknown].
    rewrite trie_get_set_eq. destruct (Pos.eqb_spec d (id j)) as [->|]; [auto|].
    by destruct (couple_get (agreeing w') _ _).
  Qed.

  (** [find_differences] lists every difference, and keeps those that it had. *)
  Lemma find_differences_spec (n : N) c : forall (k : N) t u w,
    good c -> good t -> good u -> good_walk n w ->
    ensures (find_differences n k c t u w) (walks n k c t u w).
  Proof.
    induction c; intros k t u w Hc Ht Hu Hw; cbn [find_differences]; pass;
      [inspect t; inspect u..|]; try apply stop_spec;
      try (apply unless_agreeing_spec; [apply Hc | apply Ht | apply Hu | done | parts]).
    - pass ? [->%N.eqb_eq ->%N.eqb_eq]%andb_true_iff. returns. apply walks_none; [done|]. constructor.
    - pass ? E1. pass ? E2. pass w1 (? & ? & ? & N1 & W).
      rewrite N2Nat.inj_add, binder_width_spec in W by done.
      split_and!; [done..| |]; unfold no_difference in *; simpl; rewrite E1, E2; constructor; auto.
    - pass w1 (? & ? & ? & N1 & W1). pass w2 (? & ? & ? & N2 & W2).
      split_and!; [done | by etransitivity | lia | |]; constructor;
        [apply N1; lia | apply N2; lia | apply W1; by etransitivity | auto].
    - pass w1 (? & ? & ? & N1 & W1). pass w2 (? & ? & ? & N2 & W2).
      split_and!; [done | by etransitivity | lia | |]; constructor;
        [apply N1; lia | apply N2; lia | apply W1; by etransitivity | auto].
    - pass ? E1. pass ? E2. pass w1 (? & ? & ? & N1 & W1). pass w2 (? & ? & ? & N2 & W2).
      rewrite N2Nat.inj_add, binder_width_spec in W1 by done.
      split_and!; [done | by etransitivity | lia | |]; unfold no_difference; simpl; rewrite E1, E2;
        constructor; [apply N1; lia | apply N2; lia | apply W1; by etransitivity | auto].
    - destruct (is_fail_node t || is_fail_node u) eqn:Hfail.
      + returns. apply walks_none; [done|]. apply orb_true_iff in Hfail as [?|?]; intros ? ?.
        * destruct t; try done. apply walk_fail_left.
        * destruct u; try done. apply walk_fail_right.
      + pass. pass. pass. returns. rewrite N2Nat.inj_add in *. destruct Hw.
        split_and!; simpl; [split; [by constructor | done] | by right | lia | lia |].
        intros all Hall. apply walk_hole. exists k, t, u. split; [apply Hall; left | done].
  Qed.

  (** So a walk from the roots lists them all. *)
  Lemma find_all_differences_spec (n room : N) c t u : good c -> good t -> good u ->
    ensures (find_differences n 0 c t u (Walked [] room Vacant)) (fun w =>
      Forall (good_difference n) (differences w) /\
      walk (listed_in (differences w)) 0 (term_of c) (term_of t) (term_of u)).
  Proof.
    intros. eapply ensures_mono; [apply find_differences_spec; try done; by split; [constructor|]|].
    intros w ([? _] & _ & _ & _ & W). auto.
  Qed.

  (** [make_bang] builds [T!]. *)
  Lemma make_bang_spec t :
    good t -> ensures (make_bang t) (fun n => good n /\ term_of n = bang (term_of t)).
  Proof.
    intros. unfold make_bang. build. assert (good_binder (BPair 2 (BVar None) (BVar None))) by done.
    by build.
  Qed.

  (** [give_pair] applies a term to a pair of variables. *)
  Lemma give_pair_spec t (v : N) : good t ->
    ensures (give_pair t v) (fun n => good n /\
      term_of n = App (term_of t) (Pair (Var v) (Var (1 + v)))).
  Proof. intros. unfold give_pair. build. build. cbn [term_of]. by rewrite N2Nat.inj_add. Qed.

  (** [give_function] applies a term to the η-expansion of a variable. *)
  Lemma give_function_spec t (v : N) : good t ->
    ensures (give_function t v) (fun n => good n /\
      term_of n = App (term_of t) (eta_expand (Var v))).
  Proof.
    intros. unfold give_function. build. build. build. cbn [term_of]. by rewrite N2Nat.inj_add.
  Qed.
  Local Hint Resolve make_bang_spec give_pair_spec give_function_spec : specs.

  Definition makes (make : case_maker) (cases : nat -> term -> term -> list case) : Prop :=
    forall (v : N) a b, good a -> good b ->
    ensures (make v a b) (fun made => Forall (fun c => good c.1.2 /\ good c.2) made /\
      case_of <$> made = cases v (term_of a) (term_of b)).

  (** The cases of [Touch]. *)
  Lemma make_touch_cases_spec t u :
    good t -> good u -> makes (make_touch_cases t u) (touch_cases (term_of t) (term_of u)).
  Proof.
    intros ? ? v a b ? ?. unfold make_touch_cases.
    build. build. pass ? [? Ea]. pass ? [? Eb]. build. build. returns.
    split; [by repeat apply Forall_cons_2|].
    unfold case_of. cbn [fmap list_fmap fst snd term_of]. by rewrite Ea, Eb, N2Nat.inj_add.
  Qed.

  (** The cases of [Differ]. *)
  Lemma make_differ_cases_spec : makes make_differ_cases differ_cases.
  Proof.
    intros v a b ? ?. unfold make_differ_cases. pass ? [? E1]. pass ? [? E2]. build. build.
    pass ? [? E3]. pass ? [? E4]. pass ? [? E5]. pass ? [? E6]. returns.
    split; [by repeat apply Forall_cons_2|]. unfold case_of. cbn [fmap list_fmap fst snd term_of].
    by rewrite E1, E2, E3, E4, E5, E6, N2Nat.inj_add.
  Qed.
End specs.

Global Hint Resolve find_all_differences_spec make_bang_spec : specs.
