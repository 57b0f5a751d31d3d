(** * Shared traces

    The free variables of the subterm at hand are held as parameters, with the numbers that the
    format gives them. A lemma is a true reduction whatever its parameters stand for, so it may be
    cited under any binders. *)

From Solvcert Require Export Subject.

(** A move that [Up] has yet to end. *)
Inductive unended :=
| Turned (g : gap) (n : N) (* the variables bound in the child are the parameters from [n] on *)
| Proving (start : node) (at_top : bool).

(** Whether no turn is left to end. *)
Definition at_top (stack : list unended) : bool :=
  match stack with [] => true | Turned _ _ :: _ => false | Proving _ b :: _ => b end.

Record tracer := Tracer { unended_moves : list unended; at_hand : node; progressed : bool }.

Definition move_turn (side : turn) (s : tracer) : M tracer :=
  let n := parameters (at_hand s) in
  let* (g, child) := take_child side (at_hand s) in
  let* child := to_parameters n child in
  ret (Tracer (Turned g n :: unended_moves s) child (progressed s)).

Definition move_up (s : tracer) : M tracer :=
  match unended_moves s with
  | [] => expected "a move for Up to end"
  | Turned g n :: stack =>
      let* child := from_parameters n (at_hand s) in
      require (parameters child <=? n)%N "no new variable";;;
      let* t := put_child g child in ret (Tracer stack t (progressed s))
  | Proving start _ :: stack =>
      let* m := recall in
      keep (Memory (equalities m) (add (lemmas m) (start, at_hand s)));;;
      ret (Tracer stack (at_hand s) (progressed s))
  end.

Definition move_cite (lemma : N) (s : tracer) : M tracer :=
  let* m := recall in
  let* (before, after) := cited (lemmas m) lemma "a lemma that is ended" in
  require_equal (at_hand s) before;;; ret (Tracer (unended_moves s) after (progressed s)).

Definition move_reduce (r : rule) (s : tracer) : M tracer :=
  let* t := contract r (at_hand s) in
  ret (Tracer (unended_moves s) t (at_top (unended_moves s) || progressed s)).

Definition make_move (s : tracer) (m : move) : M tracer :=
  match m with
  | MoveTurn side => move_turn side s
  | MoveUp => move_up s
  | MoveBeta => let* s := move_reduce Rule_dB s in move_reduce Rule_subs s
  | MoveLemma =>
      let stack := unended_moves s in
      ret (Tracer (Proving (at_hand s) (at_top stack) :: stack) (at_hand s) (progressed s))
  | MoveCite lemma => move_cite lemma s
  | MoveReduce r => move_reduce r s
  end.

Definition into_trace (t : node) : M node :=
  require (parameters t =? 0)%N "a term with no parameter";;; to_parameters 0 t.

(** Gives the result of a trace from [t], and whether it has a step at the root. *)
Definition follow (terms : table node) (moves : trace) (t : node) : M (node * bool) :=
  let* start := into_trace t in
  let* s := fold_over make_move moves.1 (Tracer [] start false) in
  if unended_moves s is [] then
    let* result := term_at terms moves.2 in
    let* goal := into_trace result in
    require_equal (at_hand s) goal;;; ret (result, progressed s)
  else expected "every move of a trace to be ended".

Section specs.
  Context `{Naming}.

  (** What the parameters stand for in a child under [k] binders. *)
  Definition inside (ρ : nat -> term) (n k : nat) : nat -> term :=
    extend n (fun j => shift k (ρ j)) Var.

  (** Renaming the bound variables of a child to parameters keeps its meaning. *)
  Lemma denote_inside ρ n k t t' :
    good t -> parameters t <= n -> same_from n t t' \/ same_from n t' t ->
    denote ρ k t = denote (inside ρ n k) 0 t'.
  Proof.
    intros Ht Hn E. transitivity (denote (inside ρ n k) 0 t).
    - apply (denote_parameters _ _ k 0 n t) with (d := 0); [|done..].
      intros j ?. rewrite shift_0. unfold inside, extend. by compare_indices.
    - destruct E as [E|E]; rewrite E; try done;
        intros i; unfold inside, extend; compare_indices; same_indices.
  Qed.

  Section invariant.
    (** The term that the trace began with. *)
    Variable origin : node.

    Fixpoint traced (b : bool) (stack : list unended) (t : node) : Prop :=
      match stack with
      | [] => forall ρ, advances b (denote ρ 0 origin) (denote ρ 0 t)
      | Proving start top :: stack =>
          good start /\ top = at_top stack /\ leads start t /\ traced b stack t
      | Turned g n :: stack =>
          good_gap g /\ exists parent, traced b stack parent /\ forall ρ,
          reduces (denote ρ 0 parent)
                  (fill (frame_of ρ g) (denote (inside ρ n (gap_binders g)) 0 t))
      end.

    Definition tracing (s : tracer) : Prop :=
      good (at_hand s) /\ traced (progressed s) (unended_moves s) (at_hand s).

    (** The subterm at hand may be reduced. *)
    Lemma traced_leads b stack t u : leads t u -> traced b stack t -> traced b stack u.
    Proof.
      intros R. induction stack as [|[g n|start top] stack IH]; simpl.
      - intros F ρ. eapply advances_then; auto.
      - intros (? & parent & ? & F). split; [done|]. exists parent. split; [done|].
        intros ρ. eapply reduces_trans; [apply F | apply reduces_fill, R].
      - intros (? & ? & F & ?). split_and!; auto. intros ρ. eapply reduces_trans; auto.
    Qed.

    (** Contracting it is progress if no turn is left to end. *)
    Lemma traced_contracted b stack t u :
      contracted t u -> traced b stack t -> traced (at_top stack || b) stack u.
    Proof.
      intros [_ R]. assert (Hleads : leads t u) by (intros ρ; apply contracts_reduces, R).
      induction stack as [|[g n|start top] stack IH].
      - intros F ρ. eapply advances_contracts; [eapply advances_reduces, F | apply R].
      - by apply traced_leads.
      - intros (? & -> & F & ?). simpl. split_and!; auto. intros ρ. eapply reduces_trans; auto.
    Qed.

    (** The moves [Left] and [Right]. *)
    Lemma move_turn_spec side s : tracing s -> ensures (move_turn side s) tracing.
    Proof.
      intros [? ?]. unfold move_turn. pass [g child] (? & ? & E & ?). pass child' [? ?]. returns.
      do 2 (split; [done|]). exists (at_hand s). split; [done|]. intros ρ. cbn [at_hand].
      rewrite E, (denote_inside ρ (parameters (at_hand s)) _ child child') by auto.
      apply reduces_refl.
    Qed.

    (** The move [Up]. *)
    Lemma move_up_spec s : tracing s -> ensures (move_up s) tracing.
    Proof.
      intros [? Hs]. unfold move_up. inspect (unended_moves s) as [|[g n|start top] stack].
      - destruct Hs as (? & parent & Hparent & R). pass child [? ?]. pass. pass t [? E]. returns.
        split; [done|]. revert Hparent. apply traced_leads. intros ρ. cbn [at_hand].
        rewrite E, (denote_inside ρ n _ child (at_hand s)); auto. lia.
      - destruct Hs as (? & _ & ? & ?). pass m [? ?].
        eapply andthen_spec; [|intros; by returns]. apply keep_spec. split; [done|].
        by apply every_add.
    Qed.

    (** The move [Cite]. *)
    Lemma move_cite_spec lemma s : tracing s -> ensures (move_cite lemma s) tracing.
    Proof.
      intros [? Hs]. unfold move_cite. pass m [_ Hm]. pass [before after] (? & ? & R)%Hm.
      simpl in *. pass ? E. returns. split; [done|]. revert Hs. apply traced_leads.
      intros ρ. rewrite E. apply R.
    Qed.

    (** The move [Reduce]. *)
    Lemma move_reduce_spec r s : tracing s -> ensures (move_reduce r s) tracing.
    Proof.
      intros [? ?]. unfold move_reduce. pass t R. returns.
      split; [apply R | by eapply traced_contracted].
    Qed.

    (** Every move keeps the invariant. *)
    Lemma make_move_spec s m : tracing s -> ensures (make_move s m) tracing.
    Proof.
      intros Hs. destruct m; cbn [make_move];
        eauto using move_turn_spec, move_up_spec, move_cite_spec, move_reduce_spec, andthen_spec.
      destruct Hs. returns. split; [done|]. simpl. split_and!; try done.
      intros ρ. apply reduces_refl.
    Qed.
  End invariant.

  (** In a trace, the parameter [i] stands for the free index [i]. *)
  Lemma into_trace_spec t : good t ->
    ensures (into_trace t) (fun t' => good t' /\ denote Var 0 t' = term_of t).
  Proof.
    intros. unfold into_trace. pass. pass t' [? E]. split; [done|].
    rewrite E by done. apply denote_no_parameters; [done | lia].
  Qed.
  Local Hint Resolve into_trace_spec : specs.

  (** A shared trace is a reduction. *)
  Theorem follow_spec terms moves t : every good terms -> good t ->
    ensures (follow terms moves t) (fun '(u, b) => good u /\ advances b (term_of t) (term_of u)).
  Proof.
    intros. unfold follow. pass start [? <-]. eapply andthen_spec.
    - apply (fold_over_spec (tracing start)); [|apply make_move_spec].
      split; [done|]. intros ρ. apply reduces_refl.
    - intros s [? Hs]. inspect (unended_moves s). pass result ?. pass goal [? E]. pass ? F.
      returns. split; [done|]. rewrite <- E, <- F. apply Hs.
  Qed.
End specs.

Global Hint Resolve follow_spec : specs.
