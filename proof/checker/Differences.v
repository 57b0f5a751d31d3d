(** * The differences of [Touch] and [Differ], and the facts of their cases *)

From Solvcert Require Export CheckGoals Cases.

Definition node_difference : Type := N * node * node.

(** Walks [c], [t] and [u] under [k] binders, and adds their differences, the last first. *)
Fixpoint find_differences (n k : N) (c t u : node) (found : list node_difference)
    : M (list node_difference) :=
  spend 1;;;
  match c, t, u with
  | NFail, _, _ =>
      if is_fail_node t || is_fail_node u then ret found
      else require_scope (k + n) t;;; require_scope (k + n) u;;; ret ((k, t, u) :: found)
  | NVar i, NVar i', NVar i'' =>
      require ((i' =? i) && (i'' =? i))%N "the same variable outside the differences";;; ret found
  | NLam _ p c, NLam _ p' t, NLam _ p'' u =>
      same_binder p' p;;; same_binder p'' p;;; find_differences n (binder_width p + k) c t u found
  | NApp _ c c', NApp _ t t', NApp _ u u' | NPair _ c c', NPair _ t t', NPair _ u u' =>
      let* found := find_differences n k c t u found in find_differences n k c' t' u' found
  | NMatch _ c p c', NMatch _ t p' t', NMatch _ u p'' u' =>
      same_binder p' p;;; same_binder p'' p;;;
      let* found := find_differences n (binder_width p + k) c t u found in
      find_differences n k c' t' u' found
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

  (** [find_differences] lists every difference, and keeps those that it had. *)
  Lemma find_differences_spec (n : N) c : forall (k : N) t u found,
    good c -> good t -> good u -> Forall (good_difference n) found ->
    ensures (find_differences n k c t u found) (fun found' =>
      Forall (good_difference n) found' /\ found ⊆ found' /\
      forall all, found' ⊆ all -> walk (listed_in all) k (term_of c) (term_of t) (term_of u)).
  Proof.
    induction c; intros k t u found ? ? ? ?; cbn [find_differences]; pass;
      [inspect t; inspect u; parts..|]; try apply stop_spec.
    - pass ? [->%N.eqb_eq ->%N.eqb_eq]%andb_true_iff. returns. split_and!; [done..|]. constructor.
    - pass ? E1. pass ? E2. pass found' (? & ? & W).
      rewrite N2Nat.inj_add, binder_width_spec in W by done.
      split_and!; [done..|]. simpl. rewrite E1, E2. constructor; auto.
    - pass found1 (? & ? & W1). pass found2 (? & ? & W2). split_and!; [done | by etransitivity |].
      constructor; [apply W1; by etransitivity | auto].
    - pass found1 (? & ? & W1). pass found2 (? & ? & W2). split_and!; [done | by etransitivity |].
      constructor; [apply W1; by etransitivity | auto].
    - pass ? E1. pass ? E2. pass found1 (? & ? & W1). pass found2 (? & ? & W2).
      rewrite N2Nat.inj_add, binder_width_spec in W1 by done.
      split_and!; [done | by etransitivity |]. simpl. rewrite E1, E2.
      constructor; [apply W1; by etransitivity | auto].
    - destruct (is_fail_node t || is_fail_node u) eqn:Hfail.
      + returns. split_and!; [done..|]. apply orb_true_iff in Hfail as [?|?].
        * destruct t; try done. intros. apply walk_fail_left.
        * destruct u; try done. intros. apply walk_fail_right.
      + pass. pass. returns. rewrite N2Nat.inj_add in *. split_and!; [by constructor | by right |].
        intros all Hall. apply walk_hole. exists k, t, u. split; [apply Hall; left | done].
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

Global Hint Resolve find_differences_spec make_bang_spec : specs.
