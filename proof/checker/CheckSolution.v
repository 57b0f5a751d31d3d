(** * Checking a solution: its typing, its context and its trace *)

From Solvcert Require Export CheckTyping.

(** Gives the multiset that a witness inhabits. *)
Definition check_witness (terms : table node) (table : table classified) (w : witness) : M N :=
  let* t := term_at terms w.1 in
  derive_in table (derive_many table (derive table t)) [] w.2.

Definition take_argument (table : table classified) (σ C : N) : M N :=
  let* (A, τ) := arrow_at table σ in same_type table true A C;;; ret τ.

Definition check_typing (terms : table node) (t : node) (s : solution) : M unit :=
  let* table := load_types (types s) in
  let* Bs := map_over (check_witness terms table) (bindings s) in
  let* Cs := map_over (check_witness terms table) (arguments s) in
  let* σ := derive_in table (derive table t) Bs (typing s) in
  let* π := fold_over (take_argument table) Cs σ in
  product_at table π;;; ret tt.

Definition closed_witness (terms : table node) (w : witness) : M node :=
  let* u := term_at terms w.1 in require_scope 0 u;;; ret u.

(** Builds [t[x₀/b₀]…[xₖ/bₖ] a₁ … aₙ]. *)
Definition fill_context (terms : table node) (t : node) (s : solution) : M node :=
  let* t := fold_over (fun t w => let* b := closed_witness terms w in make_match t (BVar None) b)
                      (bindings s) t in
  fold_over (fun t w => let* a := closed_witness terms w in make_app t a) (arguments s) t.

Definition replay (t : node) (trace : list (rule * position)) : M node :=
  let* (at_, t) :=
    fold_over (fun here step => let* (at_, t) := go here step.2 in
                                let* t := contract step.1 t in ret (at_, t)) trace (Root, t) in
  whole_node at_ t.

(** [t] is the reduct, and [n] the number of the subject's free variables. *)
Definition check_solution (terms : table node) (t : node) (n : N) (s : solution) : M unit :=
  require (N.of_nat (length (bindings s)) =? n)%N "a binding for each free variable";;;
  check_typing terms t s;;;
  let* filled := fill_context terms t s in
  let* written := term_at terms (filled_context s) in
  require_equal filled written;;;
  let* result := replay written (steps s) in
  require (is_pair_node result) "a pair at the end of the trace".

(** The steps of the witness derive the multiset [A] for its own term, in the empty environment. *)
Definition witnessed (tables : subject) (s : solution) (w : witness) (A : multiset) : Prop :=
  exists u, term_in tables w.1 u /\ has_multiset (listing_of (meaning (types s)) w.2) ∅ u A.

(** The typing of the solution derives [Γ ⊢ t : C₁->…->Cₙ->A*B] in system P, and its bindings and
    arguments inhabit the multisets of [Γ] and the [Cᵢ]. *)
Definition typed_by (tables : subject) (s : solution) (t : term) : Prop :=
  exists Γ Cs A B,
    has_type (listing_of (meaning (types s)) (typing s))
             (foldr push ∅ Γ) t (foldr arrow (product A B) Cs) /\
    Forall2 (witnessed tables s) (bindings s) Γ /\ Forall2 (witnessed tables s) (arguments s) Cs.

Section specs.
  Context `{Naming} (tables : subject) (terms : table node).
  Hypothesis Hloaded : loaded_terms tables terms.

  Let Hterms : every good terms := fun i t Hi => proj1 (Hloaded i t Hi).

  Local Hint Resolve arrow_at_spec product_at_spec same_type_spec : specs.

  (** Witnesses inhabit their multisets. *)
  Lemma check_witnesses_spec s table ws : good_types (meaning (types s)) table ->
    ensures (map_over (check_witness terms table) ws) (fun As =>
      Forall2 (witnessed tables s) ws ((fun A => (meaning (types s) A).2) <$> As)).
  Proof.
    intros. eapply ensures_mono; [|intros As HAs; apply Forall2_fmap_r, HAs].
    apply map_over_spec. intros w. unfold check_witness, term_at. pass t [_ ?]%Hloaded.
    eapply ensures_mono; [eapply derive_in_spec; [done|]|].
    - intros r. by apply derive_many_spec, derive_spec.
    - intros A ?. by exists (term_of t).
  Qed.
  Local Hint Resolve check_witnesses_spec : specs.

  (** The typing is a derivation of system P, whose multisets are inhabited. *)
  Theorem check_typing_spec t s :
    ensures (check_typing terms t s) (fun _ => typed_by tables s (term_of t)).
  Proof.
    eapply andthen_spec; [apply load_types_spec|]. intros table ?. pass Bs HBs. pass Cs HCs.
    set (D := meaning (types s)) in *. set (multisets := fmap (M := list) (fun A => (D A).2)).
    eapply andthen_spec; [eapply derive_in_spec; [done | by apply derive_spec]|].
    intros σ Ht. eapply andthen_spec.
    { apply (fold_over_prefix (fun done τ => (D σ).1 = foldr arrow (D τ).1 (multisets done)));
        [done|].
      intros before C _ τ _ ->. unfold take_argument. pass [A ρ] ->. pass ? ->. returns.
      unfold multisets. by rewrite fmap_app, foldr_app. }
    intros π Eσ. pass [A B] Eπ. returns. exists (multisets Bs), (multisets Cs), (D A).2, (D B).2.
    by rewrite <- Eπ, <- Eσ.
  Qed.

  (** A witness is closed. *)
  Lemma closed_witness_spec w :
    ensures (closed_witness terms w) (fun u => good u /\ forall m, scoped m (term_of u)).
  Proof.
    unfold closed_witness. pass. pass. returns. split; [done|].
    intros m. eapply scoped_mono; [done | lia].
  Qed.
  Local Hint Resolve closed_witness_spec : specs.

  (** [filled] is [t] in a head context that binds [k] variables and has no free one. *)
  Definition in_context (t : node) (k : nat) (filled : node) : Prop :=
    good filled /\ exists C, term_of filled = plug C (term_of t) /\
      forall u m, scoped (k + m) u -> scoped m (plug C u).

  (** [fill_context] builds such a context. *)
  Lemma fill_context_spec t s :
    good t -> ensures (fill_context terms t s) (in_context t (length (bindings s))).
  Proof.
    intros. eapply andthen_spec.
    - apply (fold_over_prefix (fun done => in_context t (length done))).
      { split; [done|]. by exists Hole. }
      intros before w _ u _ (? & C & E & HC). pass b [? ?]. build. split; [done|].
      exists (HMatch C PVar (term_of b)). simpl. rewrite E, app_length. split; [done|].
      intros v m. rewrite <- Nat.add_assoc. auto.
    - intros bound_t ?. apply fold_over_spec; [done|]. intros u w (? & C & E & HC).
      pass a [? ?]. build. split; [done|]. exists (HApp C (term_of a)). simpl. rewrite E. auto.
  Qed.

  (** A trace is a reduction. *)
  Lemma replay_spec t trace :
    good t -> ensures (replay t trace) (fun u => reduces (term_of t) (term_of u)).
  Proof.
    intros. eapply andthen_spec.
    - apply (fold_over_spec (fun here =>
        good_path here.1 /\ good here.2 /\ reduces (term_of t) (whole here))).
      { split_and!; [done.. | apply reduces_refl]. }
      intros [at_ u] step (? & ? & R). pass [at' u'] (? & ? & E). pass v Hv. returns.
      split_and!; [done | apply Hv |]. rewrite <- E in R. eapply reduces_trans; [exact R|].
      by eapply reduces_put, advances_reduces, contracted_advances.
    - intros [at_ u] (? & ? & ?). by pass all [_ ->].
  Qed.
  Local Hint Resolve check_typing_spec fill_context_spec replay_spec : specs.

  (** An accepted solution of a reduct solves the subject. *)
  Theorem check_solution_spec subject t (n : N) s :
    good t -> scoped n subject -> reduces subject (term_of t) ->
    ensures (check_solution terms t n s) (fun _ =>
      solvable subject /\ typed_by tables s (term_of t)).
  Proof.
    intros ? Hscoped R. unfold check_solution. pass. pass. pass filled (? & C & E & HC).
    pass written ?. pass ? F%alike_term_of. pass result R'. pass. split; [|done].
    destruct result; try done. eexists C, _, _. split.
    - apply HC. eapply scoped_mono; [done | lia].
    - eapply reduces_trans; [by apply reduces_plug|]. rewrite <- E, F. exact R'.
  Qed.
End specs.
