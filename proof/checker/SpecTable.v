(** * The tables of a proof by specification *)

From Solvcert Require Export Subject Definitions.

Global Instance spec_eq_dec : EqDecision spec.
Proof. solve_decision. Defined.

(** A shared specification may be a huge tree. This pays for a walk over it. *)
Fixpoint weigh (A : spec) : M unit :=
  spend 1;;;
  match A with
  | SArrow A B | SBoth A B | SEither A B | SPair A B | SBounded A B => weigh A;;; weigh B
  | SForall A => weigh A
  | _ => ret tt
  end.

Definition require_same (A B : spec) : M unit :=
  weigh A;;; require (bool_decide (A = B)) "a specification that equals the target".

(** Each specification, with one more than its greatest free index. *)
Definition spec_table : Type := table (spec * N).

(** [positions] has the entry of each definition. *)
Definition load_spec (refutes : bool) (positions : table N) (specs : spec_table) (e : spec_entry)
    : M (spec * N) :=
  let earlier i := cited specs i "an earlier specification" in
  let join (f : spec -> spec -> spec) i j :=
    let* (A, a) := earlier i in let* (B, b) := earlier j in ret (f A B, a `max` b)%N in
  match e with
  | SpecAny => ret (SAny, 0%N)
  | SpecNever => require refutes "never in a refutation alone";;; ret (SNever, 0%N)
  | SpecNeutral => require (negb refutes) "no neutral in a refutation";;; ret (SNeutral, 0%N)
  | SpecSolvable => require (negb refutes) "no solvable in a refutation";;; ret (SSolvable, 0%N)
  | SpecVar i => ret (SVar i, N.succ i)
  | SpecNamed d =>
      let* p := cited positions d "a definition" in
      require (refutes || (p <? count specs)%N) "no recursion in a proof of solvability";;;
      ret (SNamed d, 0%N)
  | SpecArrow i j => join SArrow i j
  | SpecBoth i j => join SBoth i j
  | SpecEither i j => join SEither i j
  | SpecPair i j => join SPair i j
  | SpecForall i => let* (A, a) := earlier i in ret (SForall A, N.pred a)
  | SpecBounded i j =>
      let* (B, b) := earlier i in let* (A, a) := earlier j in ret (SBounded B A, N.pred (b `max` a))
  end.

(** A specification that the certificate gives, where so many sets have been named. *)
Definition given_spec (specs : spec_table) (sets i : N) : M spec :=
  let* (A, b) := cited specs i "a specification of the table" in
  require (b <=? sets)%N "a specification with no variable out of scope";;;
  if (b =? 0)%N then ret A
  else weigh A;;; ret (close_spec (fun i => SFixed (sets - 1 - i)) 0 A).

(** The specifications of a lemma's unknowns, its term, and what that meets. *)
Definition statement : Type := list spec * node * spec.

Definition load_statement (terms : table node) (specs : spec_table) (l : lemma_entry)
    : M statement :=
  let* unknowns := map_over (given_spec specs 0) (lemma_unknowns l) in
  let* t := term_at terms (lemma_term l) in
  require_scope (N.of_nat (length unknowns)) t;;;
  let* A := given_spec specs 0 (lemma_spec l) in ret (unknowns, t, A).

Record spec_library := SpecLibrary {
  spec_terms : table node;
  spec_nodes : spec_table;
  spec_positions : table N;
  statements : table statement }.

Definition position_of (positions : table N) (d : N) : N := default 0%N (get positions d).

Definition definition_of (L : spec_library) (d : N) : spec :=
  match get (spec_nodes L) (position_of (spec_positions L) d) with
  | Some (A, 0%N) => A
  | _ => SAny
  end.

Definition load_spec_library (terms : table node) (refutes : bool) (s : specification)
    : M spec_library :=
  let positions := table_of (spec_definitions s).*2 in
  require_words (spec_definitions s).*1;;;
  let* specs := fold_over (fun specs e =>
    let* A := load_spec refutes positions specs e in ret (add specs A))
    (spec_entries s) no_entries in
  map_over (given_spec specs 0) (spec_definitions s).*2;;;
  let* all := map_over (load_statement terms specs) (spec_lemmas s) in
  ret (SpecLibrary terms specs positions (table_of all)).

(** No free index, and only the first so many named sets. *)
Definition closed_spec (sets : N) : spec -> Prop := confined (fun _ => True) sets 0.

(** More sets may be named. *)
Lemma closed_spec_mono s s' A : closed_spec s A -> (s <= s')%N -> closed_spec s' A.
Proof. intros. by eapply confined_mono. Qed.

Section specs.
  Context `{Naming}.
  Variable refutes : bool.

  (** [weigh] only spends. *)
  Lemma weigh_spec A : ensures (weigh A) (fun _ => True).
  Proof. induction A; cbn [weigh]; repeat pass; done || by returns. Qed.
  Local Hint Resolve weigh_spec : specs.

  (** [require_same] finds the two equal. *)
  Lemma require_same_spec A B : ensures (require_same A B) (fun _ => A = B).
  Proof. unfold require_same. pass. by pass ? ?%bool_decide_eq_true. Qed.

  (** An entry cites only the definitions that stand before it, unless this is a refutation. *)
  Definition orderly (positions : table N) (i : N) (entry : spec * N) : Prop :=
    confined (fun d => refutes = true \/ (position_of positions d < i)%N) 0 entry.2 entry.1.

  Definition good_specs (positions : table N) (specs : spec_table) : Prop :=
    forall i entry, get specs i = Some entry -> (i < count specs)%N /\ orderly positions i entry.

  (** A loaded entry is orderly. *)
  Lemma load_spec_spec positions specs e : good_specs positions specs ->
    ensures (load_spec refutes positions specs e) (orderly positions (count specs)).
  Proof.
    intros Hspecs. assert (Earlier : forall i A a b, get specs i = Some (A, a) -> (a <= b)%N ->
                                     orderly positions (count specs) (A, b)).
    { intros i A a b [? HA]%Hspecs ?. eapply confined_mono; [exact HA | | done..].
      simpl. intuition lia. }
    unfold orderly in *. simpl in Earlier.
    destruct e; cbn [load_spec].
    7-10, 12: pass [? ?] ?; pass [? ?] ?; returns; simpl; split; eapply Earlier; eauto; lia.
    1-5: repeat pass; returns; simpl; (done || lia).
    - pass p E. pass. returns. unfold position_of. simpl. rewrite E. simpl. lia.
    - pass [? ?] ?. returns. simpl. eapply Earlier; eauto. lia.
  Qed.

  (** A given specification is closed. *)
  Lemma given_spec_spec positions specs sets i : good_specs positions specs ->
    ensures (given_spec specs sets i) (closed_spec sets).
  Proof.
    intros Hspecs. unfold given_spec. pass [A b] [_ HA]%Hspecs. pass.
    destruct (N.eqb_spec b 0); [|pass]; returns.
    - eapply confined_mono; [exact HA | done | simpl; lia..].
    - apply (confined_close _ _ b); [simpl; lia|].
      eapply confined_mono; [exact HA | done | simpl; lia..].
  Qed.

  Definition good_statement (s : statement) : Prop :=
    Forall (closed_spec 0) s.1.1 /\ good s.1.2 /\ closed_spec 0 s.2.

  Record good_spec_library (L : spec_library) : Prop := {
    good_spec_terms : every good (spec_terms L);
    good_spec_nodes : good_specs (spec_positions L) (spec_nodes L);
    good_statements : every good_statement (statements L) }.

  (** The library is well formed, and has no lemmas but the certificate's. *)
  Lemma load_spec_library_spec terms s : every good terms ->
    ensures (load_spec_library terms refutes s) (fun L => good_spec_library L /\
      forall i it, get (statements L) i = Some it -> i < length (spec_lemmas s)).
  Proof.
    intros. unfold load_spec_library. pass. set (positions := table_of _).
    eapply andthen_spec; [apply (fold_over_spec (good_specs positions)); [done|]|].
    { intros specs e Hspecs. eapply andthen_spec; [by apply load_spec_spec|]. intros A ?. returns.
      intros i entry [[-> ->]|[? ?]%Hspecs]%get_add; (split; [simpl; lia | done]). }
    intros specs Hspecs. pose proof (fun i => given_spec_spec _ _ 0 i Hspecs) as Hgiven.
    assert (Hall : forall l, ensures (map_over (given_spec specs 0) l) (Forall (closed_spec 0))).
    { intros l. eapply ensures_mono; [apply (map_over_spec (fun _ => closed_spec 0)), Hgiven|].
      induction 1; auto. }
    pass. eapply andthen_spec; [apply (map_over_spec (fun _ => good_statement))|].
    { intros l. unfold load_statement. repeat pass. by returns. }
    intros all Hgood. returns. split; [split; try done|]; intros i it; simpl; rewrite get_table_of.
    - intros E. by destruct (Forall2_lookup_r _ _ _ _ _ Hgood E) as (? & _ & ?).
    - rewrite (Forall2_length _ _ _ Hgood). apply lookup_lt_Some.
  Qed.

  (** A definition is orderly. *)
  Lemma definition_orderly L d : good_spec_library L ->
    let p := position_of (spec_positions L) d in
    definition_of L d = SAny \/
    (p < count (spec_nodes L))%N /\ orderly (spec_positions L) p (definition_of L d, 0%N).
  Proof.
    intros HL p. unfold definition_of. fold p. destruct (get _ p) as [[A [|]]|] eqn:E; auto.
    right. by apply HL.
  Qed.

  (** So it is closed. *)
  Lemma definition_closed L d sets : good_spec_library L -> closed_spec sets (definition_of L d).
  Proof.
    intros [->|[_ HA]]%(definition_orderly L d); [done|].
    eapply confined_mono; [exact HA | done | simpl; lia..].
  Qed.

  (** And the definitions have a meaning. *)
  Lemma library_satisfied L :
    good_spec_library L -> exists Δ, satisfies (definition_of L) refutes Δ.
  Proof.
    intros HL. pose proof (fun d => definition_orderly L d HL) as Horder. unfold orderly in Horder.
    destruct refutes; [apply recursive_definitions|]. set (top := count (spec_nodes L)).
    apply (ranked_definitions _ _ (fun d => position_of (spec_positions L) d `min` top)%N (S top));
      [lia|].
    intros d. destruct (Horder d) as [->|[? HA]]; [done|].
    eapply confined_mono; [exact HA | | done..]. simpl. lia.
  Qed.
End specs.

Global Hint Resolve weigh_spec require_same_spec given_spec_spec good_spec_terms good_spec_nodes
  : specs.
