(** * Productions, goals, and their instances *)

From Solvcert Require Export Trace.

Global Instance sort_eq_dec : EqDecision sort.
Proof. solve_decision. Defined.

Global Instance claim_eq_dec : EqDecision claim.
Proof. solve_decision. Defined.

(** A schema, with its family or its claim. *)
Definition labelled (A : Type) : Type := A * node * list sort.

(** All that a refutation may cite. *)
Record library := Library {
  library_terms : table node;
  grammar : list (labelled N);
  numbered_grammar : table (labelled N);
  claims : table (labelled claim) }.

Definition load_schema {A} (terms : table node) (label : A) (s : schema) : M (labelled A) :=
  let* t := term_at terms s.1 in
  require_scope (N.of_nat (length s.2)) t;;; ret (label, t, s.2).

Definition load_library (terms : table node) (r : refutation) : M library :=
  let* grammar := map_over (fun p => load_schema terms p.1 p.2) (productions r) in
  let* claims := map_over (fun g => load_schema terms (goal_claim g) (goal_schema g)) (goals r) in
  ret (Library terms grammar (table_of grammar) (table_of claims)).

(** Values with their sorts, the last on top. *)
Definition stack := list (node * sort).

Definition pop_value (popped : list node * stack) (wanted : sort) : M (list node * stack) :=
  if popped.2 is (v, s) :: rest then
    require (bool_decide (wanted = Any \/ wanted = s)) "a value of the variable's family";;;
    ret (v :: popped.1, rest)
  else expected "a value for each variable".

(** Pops a value for each sort of a schema, and puts them in its term. *)
Definition fill_schema (t : node) (wanted : list sort) (values : stack) : M (node * stack) :=
  let* (popped, rest) := fold_over pop_value (reverse wanted) ([], values) in
  let by_number := table_of popped in
  let* t := subst_node (fun i => default NFail (get by_number i)) t in ret (t, rest).

Definition run_member (L : library) (scope : table sort) (values : stack) (m : member_entry)
    : M stack :=
  match m with
  | MemberTerm t =>
      let* t := term_at (library_terms L) t in
      ret ((t, if t is NVar i then default Any (get scope i) else Any) :: values)
  | MemberProduce p =>
      let* (F, t, wanted) := cited (numbered_grammar L) p "a production" in
      let* (t, rest) := fill_schema t wanted values in ret ((t, Among F) :: rest)
  end.

Definition run_members (L : library) (scope : table sort) (members : list member_entry) : M stack :=
  fold_over (run_member L scope) members [].

(** The claim of the goal that an instance cites, and its term with the values put in. *)
Definition instantiate (L : library) (scope : table sort) (i : instance) : M (claim * node) :=
  let* values := run_members L scope i.2 in
  let* (c, t, wanted) := cited (claims L) i.1 "a goal" in
  let* (t, rest) := fill_schema t wanted values in
  if rest is [] then ret (c, t) else expected "no more values than variables".

Definition check_instance (L : library) (scope : table sort) (t : node) (i : instance) : M claim :=
  let* (c, u) := instantiate L scope i in require_equal u t;;; ret c.

Definition produces (L : library) (F : N) (t : term) (sorts : list sort) : Prop :=
  exists n, (F, n, sorts) ∈ grammar L /\ term_of n = t.

(** The goal of that number, if there is one, is valid below the bound. *)
Definition goal_valid (L : library) (bound : nat) (g : N) : Prop :=
  forall c t sorts, get (claims L) g = Some (c, t, sorts) ->
  valid (produces L) c bound sorts (term_of t).

Section specs.
  Context `{Naming}.

  Record good_library (L : library) : Prop := {
    good_terms : every good (library_terms L);
    good_grammar : Forall (fun p => good p.1.2) (grammar L);
    numbered_in_grammar : every (fun p => p ∈ grammar L) (numbered_grammar L);
    good_claims : every (fun g => good g.1.2) (claims L) }.

  (** Loading schemas gives well-formed terms. *)
  Lemma load_schemas_spec {A B} terms (label : A -> B) (schema_of : A -> schema) l :
    every good terms ->
    ensures (map_over (fun x => load_schema terms (label x) (schema_of x)) l)
            (fun loaded => Forall (fun p => good p.1.2) loaded /\ length loaded = length l).
  Proof.
    intros. eapply ensures_mono; [apply (map_over_spec (fun _ p => good p.1.2))|].
    - intros x. unfold load_schema. pass. pass. by returns.
    - induction 1; simpl; intuition auto.
  Qed.

  (** The library is well formed, and has no goals but the certificate's. *)
  Lemma load_library_spec terms r : every good terms ->
    ensures (load_library terms r) (fun L => good_library L /\
      forall n (g : N), length (goals r) <= g -> goal_valid L n g).
  Proof.
    intros. eapply andthen_spec; [by apply load_schemas_spec|]. intros ps [? _].
    eapply andthen_spec; [by apply load_schemas_spec|]. intros gs [Hgs E]. returns.
    split; [split; try done|]; simpl.
    - intros i p. rewrite get_table_of. apply elem_of_list_lookup_2.
    - intros i g. rewrite get_table_of. apply (Forall_lookup_1 _ _ _ _ Hgs).
    - intros n g ? c t sorts. simpl. rewrite get_table_of. intros ?%lookup_lt_Some.
      unfold labelled in *. lia.
  Qed.

  Variables (L : library) (scope : table sort) (sorts : list sort).
  Hypotheses (HL : good_library L) (Hscope : lists scope sorts).

  Definition sorted_value (v : node * sort) : Prop :=
    good v.1 /\ of_sort (produces L) sorts (term_of v.1) v.2.

  (** [fill_schema] puts in values of the right sorts. *)
  Lemma fill_schema_spec t wanted values : good t -> Forall sorted_value values ->
    ensures (fill_schema t wanted values) (fun '(t', rest) => good t' /\ Forall sorted_value rest /\
      exists ρ, fits (produces L) sorts ρ wanted /\ term_of t' = subst ρ (term_of t)).
  Proof.
    intros Ht Hvalues. eapply andthen_spec.
    - apply (fold_over_prefix (fun done s =>
        Forall2 (fun s v => sorted_value (v, s)) (reverse done) s.1 /\ Forall sorted_value s.2)).
      { split; [constructor | done]. }
      intros before w _ [popped rest] _ [? Hrest]. unfold pop_value. simpl in *.
      inspect Hrest as [|[v s] ? [? ?] ?]. pass ? Hw%bool_decide_eq_true. returns.
      split; [|done]. rewrite reverse_snoc. constructor; [|done]. by destruct Hw as [-> | ->].
    - intros [popped rest] [Hpopped ?]. rewrite reverse_involutive in Hpopped. simpl in *.
      set (ρ := fun i => term_of (default NFail (popped !! i))).
      eapply andthen_spec; [apply (subst_node_spec ρ); [|done]|].
      + intros i. rewrite get_table_of. split; [|done]. destruct (popped !! _) eqn:E; [|done].
        by destruct (Forall2_lookup_r _ _ _ _ _ Hpopped E) as (? & _ & ? & _).
      + intros t' [? ?]. returns. split_and!; [done..|]. exists ρ. split; [|done]. intros i s E.
        unfold ρ. by destruct (Forall2_lookup_l _ _ _ _ _ Hpopped E) as (v & -> & _ & ?).
  Qed.
  Local Hint Resolve fill_schema_spec good_terms : specs.

  (** Members leave values that are of their sorts. *)
  Lemma run_members_spec members : ensures (run_members L scope members) (Forall sorted_value).
  Proof.
    apply fold_over_spec; [constructor|]. intros values [t|p] ?; cbn [run_member].
    - pass v ?. returns. constructor; [|done]. split; [done|].
      destruct v as [i| | | | | |]; try done.
      simpl. destruct (get scope i) as [s|] eqn:E; [|done]. apply Hscope in E.
      pose proof (member_variable (produces L) sorts i) as Hi. by rewrite E in Hi.
    - pass [[F t] wanted] Hp%(numbered_in_grammar _ HL).
      assert (good t) by apply (proj1 (Forall_forall _ _) (good_grammar _ HL) _ Hp).
      pass [t' rest] (? & ? & ρ & ? & E). returns. constructor; [|done]. split; [done|].
      simpl. rewrite E. eapply member_produce; [by exists t | done].
  Qed.
  Local Hint Resolve run_members_spec : specs.

  (** The term of an instance is as valid as its goal. *)
  Lemma instantiate_spec i :
    ensures (instantiate L scope i) (fun '(c, t) => good t /\
      forall n, goal_valid L n i.1 -> valid (produces L) c n sorts (term_of t)).
  Proof.
    unfold instantiate. pass. pass [[c t] wanted] Hg.
    assert (good t) by apply (good_claims _ HL _ _ Hg).
    pass [t' rest] (? & _ & ρ & ? & E). inspect rest. returns. split; [done|].
    intros n Hn. rewrite E. eapply goal_instance; eauto.
  Qed.

  (** So is a term that it is checked against. *)
  Lemma check_instance_spec t i : good t ->
    ensures (check_instance L scope t i) (fun c =>
      forall n, goal_valid L n i.1 -> valid (produces L) c n sorts (term_of t)).
  Proof.
    intros. eapply andthen_spec; [apply instantiate_spec|]. intros [c u] [? ?].
    pass ? <-%alike_term_of. by returns.
  Qed.
End specs.

Global Hint Transparent stack : specs.
Global Hint Resolve good_terms load_library_spec run_members_spec instantiate_spec
  check_instance_spec lists_empty lists_add_all : specs.
