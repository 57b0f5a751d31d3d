(** * The evidence about a normal form, and about a given context *)

From Solvcert Require Export CheckUntypable Forms Claims Statement.

Fixpoint binders_differ (p q : binder) : M bool :=
  match p, q with
  | BVar _, BVar _ => ret false
  | BPair _ p1 p2, BPair _ q1 q2 =>
      spend 1;;; let* first := binders_differ p1 q1 in
      if first : bool then ret true else binders_differ p2 q2
  | _, _ => ret true
  end.

Definition roots_differ (t u : node) : M bool :=
  match t, u with
  | NParameter _, _ | _, NParameter _ => expected "a term with no parameter"
  | NVar i, NVar j => ret (negb (i =? j)%N)
  | NLam _ p _, NLam _ q _ | NMatch _ _ p _, NMatch _ _ q _ => binders_differ p q
  | NApp _ _ _, NApp _ _ _ | NPair _ _ _, NPair _ _ _ | NFail, NFail => ret false
  | _, _ => ret true
  end.

(** Equal terms have the same root at each position. *)
Fixpoint require_different (down : list turn) (t u : node) : M unit :=
  if down is side :: down then
    let* (_, t) := take_child side t in let* (_, u) := take_child side u in
    require_different down t u
  else let* differ := roots_differ t u in require differ "a place where the two normal forms differ".

Definition require_normal (t : node) : M unit :=
  let* normal := normality t in require normal "a normal form".

Definition check_mismatch (terms : table node) (reduct result : node) (why : mismatch) : M unit :=
  match why with
  | MismatchAnother down => require_normal reduct;;; require_different down reduct result
  | MismatchRedex => let* normal := normality result in require (negb normal) "a result with a redex"
  | MismatchUntypable why =>
      require (if result is (NFail | NParameter _) then false else true) "a result other than fail";;;
      check_untypability terms reduct why
  end.

(** Requires that [hole] turns to the left pass through a head context. *)
Fixpoint find_hole (hole : N) (t : node) : M unit :=
  if (hole =? 0)%N then ret tt else
  match t with
  | NLam _ _ t | NApp _ t _ | NMatch _ t _ _ => find_hole (N.pred hole) t
  | _ => expected "a λ, an application or a matching around the hole"
  end.

(** The subject has [n] free variables. *)
Definition check_obstacle (terms : table node) (n : N) (reduct : node) (why : obstacle) : M unit :=
  match why with
  | ObstacleOpen => require (0 <? n)%N "an open term"
  | ObstacleFunction => require (is_lam_node reduct) "a λ"
  | ObstacleUntypable why => check_untypability terms reduct why
  end.

Definition child_term (side : turn) (t : term) : option term :=
  match side, t with
  | Left, (Lam _ t | App t _ | Pair t _ | Match t _ _) => Some t
  | Right, (App _ u | Pair _ u | Match _ _ u) => Some u
  | _, _ => None
  end.

Section specs.
  Context `{Naming}.

  (** [binders_differ] tells only different patterns apart. *)
  Lemma binders_differ_spec p : forall q,
    ensures (binders_differ p q) (fun b => b = true -> pattern_of p <> pattern_of q).
  Proof.
    induction p; intros []; cbn [binders_differ]; try by returns.
    pass. pass first Hfirst. destruct first; [returns | pass]; simpl; intuition congruence.
  Qed.
  Local Hint Resolve binders_differ_spec : specs.

  (** [roots_differ] tells only different terms apart. *)
  Lemma roots_differ_spec t u :
    ensures (roots_differ t u) (fun b => b = true -> term_of t <> term_of u).
  Proof.
    destruct t, u; try apply stop_spec; cbn [roots_differ]; try (by returns).
    - returns. intros ? [=]. lia.
    - pass. simpl. intuition congruence.
    - pass. simpl. intuition congruence.
  Qed.

  (** [take_child] takes the child of the term. *)
  Lemma take_child_term side t :
    ensures (take_child side t) (fun '(_, u) => child_term side (term_of t) = Some (term_of u)).
  Proof. destruct t, side; try apply stop_spec; by returns. Qed.

  (** [require_different] finds the terms different. *)
  Lemma require_different_spec down : forall t u,
    ensures (require_different down t u) (fun _ => term_of t <> term_of u).
  Proof.
    induction down as [|side down IH]; intros t u; cbn [require_different].
    - eapply andthen_spec; [apply roots_differ_spec|]. intros. pass. auto.
    - do 2 (eapply andthen_spec; [apply take_child_term | intros [? ?] ?]). pass. congruence.
  Qed.

  (** [require_normal] finds the term normal. *)
  Lemma require_normal_spec t :
    good t -> ensures (require_normal t) (fun _ => normal_syntax (term_of t)).
  Proof. intros. unfold require_normal. pass. pass. tauto. Qed.
  Local Hint Resolve require_different_spec require_normal_spec : specs.

  (** A mismatch refutes the normal form. *)
  Theorem check_mismatch_spec terms t reduct result why :
    every good terms -> good reduct -> good result -> reduces t (term_of reduct) ->
    ensures (check_mismatch terms reduct result why) (fun _ => ~ normal_form t (term_of result)).
  Proof.
    intros. destruct why; cbn [check_mismatch].
    - pass. pass. by eapply another_normal_form.
    - pass b E. pass. apply redex_not_normal_form. rewrite <- E. by destruct b.
    - pass. pass. apply untypable_not_normal_form; [by eapply untypable_intro | by destruct result].
  Qed.

  (** [find_hole] finds a head context of that depth. *)
  Lemma find_hole_spec t : forall hole : N,
    ensures (find_hole hole t) (fun _ => exists C u, term_of t = plug C u /\ depth C = hole).
  Proof.
    induction t as [| |h p t IH|h t IH u _| |h t IH p u _|]; intros hole; cbn [find_hole];
      (destruct (N.eqb_spec hole 0) as [->|]; [returns; by eexists Hole, _|]);
      try apply stop_spec; pass ? (C & v & E & ?); simpl; rewrite E.
    - exists (HLam (pattern_of p) C), v. split; [done | simpl; lia].
    - exists (HApp C (term_of u)), v. split; [done | simpl; lia].
    - exists (HMatch C (pattern_of p) (term_of u)), v. split; [done | simpl; lia].
  Qed.

  (** An obstacle refutes the context. *)
  Theorem check_obstacle_spec terms C t (n : N) reduct why :
    every good terms -> good reduct -> reduces (plug C t) (term_of reduct) ->
    (0 < n -> has_free 0 (plug C t)) ->
    ensures (check_obstacle terms n reduct why) (fun _ => ~ solved_by C t).
  Proof.
    intros ? ? ? Hfree. destruct why; cbn [check_obstacle]; pass.
    - intros (_ & _ & ?%(has_free_scoped _ 0) & _); [lia | apply Hfree; lia].
    - destruct reduct; try done. by eapply function_not_solved_by.
    - by eapply untypable_not_solved_by, untypable_intro.
  Qed.
End specs.

Global Hint Resolve require_normal_spec find_hole_spec : specs.
