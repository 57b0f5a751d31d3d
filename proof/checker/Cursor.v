(** * Positions in a shared term *)

From Solvcert Require Export Contract.

(** A node with one child missing: [frame], for nodes. *)
Inductive gap :=
| GapLam (p : binder)
| GapFunction (u : node) | GapArgument (t : node)
| GapFirst (u : node) | GapSecond (t : node)
| GapBody (p : binder) (u : node) | GapMatched (t : node) (p : binder).

Definition take_child (side : turn) (n : node) : M (gap * node) :=
  match n, side with
  | NLam _ p t, Left => ret (GapLam p, t)
  | NApp _ t u, Left => ret (GapFunction u, t)
  | NApp _ t u, Right => ret (GapArgument t, u)
  | NPair _ t u, Left => ret (GapFirst u, t)
  | NPair _ t u, Right => ret (GapSecond t, u)
  | NMatch _ t p u, Left => ret (GapBody p u, t)
  | NMatch _ t p u, Right => ret (GapMatched t p, u)
  | _, _ => expected "a position inside the term"
  end.

Definition put_child (g : gap) (n : node) : M node :=
  match g with
  | GapLam p => make_lam p n
  | GapFunction u => make_app n u
  | GapArgument t => make_app t n
  | GapFirst u => make_pair n u
  | GapSecond t => make_pair t n
  | GapBody p u => make_match n p u
  | GapMatched t p => make_match t p n
  end.

Definition gap_binders (g : gap) : N :=
  match g with GapLam p | GapBody p _ => binder_width p | _ => 0 end.

Definition gap_strict (g : gap) : bool :=
  match g with
  | GapLam _ | GapFunction _ | GapBody _ _ | GapMatched _ (BPair _ _ _) => true
  | _ => false
  end.

(** The way back to the root. Each entry caches what holds of the position below it. *)
Inductive path := Root | Inside (g : gap) (binders : N) (strict : bool) (outer : path).

Definition path_binders (c : path) : N := if c is Inside _ k _ _ then k else 0%N.
Definition path_strict (c : path) : bool := if c is Inside _ _ s _ then s else true.
Definition path_proper (c : path) : bool := if c is Root then false else true.

Definition cursor : Type := path * node.

Fixpoint ascend (n : N) (c : path) (t : node) : M cursor :=
  match n, c with
  | N0, _ => ret (c, t)
  | _, Root => expected "a position inside the term"
  | _, Inside g _ _ outer => let* t := put_child g t in ascend (N.pred n) outer t
  end.

Definition descend (here : cursor) (side : turn) : M cursor :=
  let (c, t) := here in
  let* (g, child) := take_child side t in
  ret (Inside g (gap_binders g + path_binders c) (gap_strict g && path_strict c) c, child).

Definition go (here : cursor) (to : position) : M cursor :=
  let* here := ascend to.1 here.1 here.2 in fold_over descend to.2 here.

Fixpoint whole_node (c : path) (t : node) : M node :=
  match c with
  | Root => ret t
  | Inside g _ _ outer => let* t := put_child g t in whole_node outer t
  end.

(** For [Enter]: the subterm, opened after [n] variables. *)
Definition enter (n : N) (c : path) (t : node) : M node :=
  require (path_strict c) "a strict position";;;
  require_scope (path_binders c + n) t;;;
  open_node n (path_binders c) t.

Definition frame_of (ρ : nat -> term) (g : gap) : frame :=
  match g with
  | GapLam p => InLam (pattern_of p)
  | GapFunction u => InFunction (denote ρ 0 u)
  | GapArgument t => InArgument (denote ρ 0 t)
  | GapFirst u => InFirst (denote ρ 0 u)
  | GapSecond t => InSecond (denote ρ 0 t)
  | GapBody p u => InBody (pattern_of p) (denote ρ 0 u)
  | GapMatched t p => InMatched (denote ρ (width (pattern_of p) + 0) t) (pattern_of p)
  end.

Fixpoint frames (c : path) : list frame :=
  if c is Inside g _ _ outer then frame_of no_parameters g :: frames outer else [].

Definition whole (here : cursor) : term := put (frames here.1) (term_of here.2).

Section specs.
  Context `{Naming}.

  Definition good_gap (g : gap) : Prop :=
    match g with
    | GapLam p => good_binder p
    | GapFunction t | GapArgument t | GapFirst t | GapSecond t => good t
    | GapBody p t | GapMatched t p => good_binder p /\ good t
    end.

  Definition splits (n : node) (g : gap) (child : node) : Prop :=
    forall ρ, denote ρ 0 n = fill (frame_of ρ g) (denote ρ (gap_binders g) child).

  (** [take_child] splits a node. *)
  Lemma take_child_spec side n : good n ->
    ensures (take_child side n) (fun '(g, child) =>
      good_gap g /\ good child /\ splits n g child /\ parameters child <= parameters n).
  Proof.
    intros Hn. destruct n, side; try apply stop_spec; returns; parts; unfold labels, splits in *;
      simpl; rewrite ?binder_width_spec, ?Nat.add_0_r by done; split_and!; (done || lia).
  Qed.

  (** [put_child] joins one. *)
  Lemma put_child_spec g child : good_gap g -> good child ->
    ensures (put_child g child) (fun n => good n /\ splits n g child).
  Proof.
    intros Hg ?. unfold splits. destruct g; simpl in Hg; destruct_and? Hg; cbn [put_child]; build;
      (split; [done|]); simpl; by rewrite ?binder_width_spec, ?Nat.add_0_r.
  Qed.
  Local Hint Resolve take_child_spec put_child_spec : specs.

  (** A split, outside a trace. *)
  Lemma splits_term_of n g child :
    splits n g child -> term_of n = fill (frame_of no_parameters g) (term_of child).
  Proof. intros E. specialize (E no_parameters). by rewrite !denote_term_of in E. Qed.

  Fixpoint good_path (c : path) : Prop :=
    if c is Inside g k s outer then
      good_gap g /\ good_path outer /\
      k = (gap_binders g + path_binders outer)%N /\ s = gap_strict g && path_strict outer
    else True.

  (** The cached number of binders is right. *)
  Lemma path_binders_spec c : good_path c -> N.to_nat (path_binders c) = binders (frames c).
  Proof.
    induction c as [|g k s c IH]; [done|]. intros (Hg & E%IH & -> & _). simpl.
    rewrite N2Nat.inj_add, E. f_equal.
    destruct g; simpl in *; try done; apply binder_width_spec, Hg.
  Qed.

  (** So is the cached strictness. *)
  Lemma path_strict_spec c : good_path c -> path_strict c = strict (frames c).
  Proof.
    induction c as [|g k s c IH]; [done|]. intros (_ & E%IH & _ & ->). simpl. rewrite E.
    by destruct g as [| | | | | |? []].
  Qed.

  (** A path is proper if it has a frame. *)
  Lemma path_proper_spec c : path_proper c = proper (frames c).
  Proof. by destruct c. Qed.

  (** The cursor is well formed, and its whole term is [t]. *)
  Definition within (t : term) (here : cursor) : Prop :=
    good_path here.1 /\ good here.2 /\ whole here = t.

  (** Going up keeps the whole term. *)
  Lemma ascend_spec c : forall n t, good_path c -> good t ->
    ensures (ascend n c t) (within (whole (c, t))).
  Proof.
    induction c as [|g k s c IH]; intros [|n] t Hc Ht; try apply stop_spec; try by returns.
    destruct Hc as (? & ? & _). cbn [ascend]. pass t' [? E%splits_term_of]. pass here Hhere.
    unfold whole in *. simpl in *. by rewrite <- E.
  Qed.

  (** So does going anywhere. *)
  Lemma go_spec c t to : good_path c -> good t -> ensures (go (c, t) to) (within (whole (c, t))).
  Proof.
    intros. eapply andthen_spec; [by apply ascend_spec|]. intros here ?.
    apply fold_over_spec; [done|]. intros [c' t'] side (? & ? & E). simpl in *.
    pass [g child] (? & ? & F%splits_term_of & _). returns. split_and!; [done..|].
    rewrite <- E. unfold whole. simpl. by rewrite F.
  Qed.

  (** [whole_node] builds the whole term. *)
  Lemma whole_node_spec c : forall t, good_path c -> good t ->
    ensures (whole_node c t) (fun n => good n /\ term_of n = whole (c, t)).
  Proof.
    induction c as [|g k s c IH]; intros t Hc Ht; [by returns|].
    destruct Hc as (? & ? & _). cbn [whole_node]. pass t' [? E%splits_term_of]. pass n Hn.
    unfold whole in *. simpl in *. by rewrite <- E.
  Qed.

  (** [enter] checks the side conditions of [Enter]. *)
  Lemma enter_spec (n : N) c t : good_path c -> good t ->
    ensures (enter n c t) (fun t' => good t' /\ strict (frames c) = true /\
      scoped (binders (frames c) + n) (term_of t) /\
      term_of t' = open n (binders (frames c)) (term_of t)).
  Proof.
    intros. unfold enter. pass. pass. pass t' [? ?].
    by rewrite <- path_binders_spec, <- path_strict_spec, <- N2Nat.inj_add.
  Qed.
End specs.

Global Hint Resolve take_child_spec put_child_spec go_spec whole_node_spec enter_spec : specs.
