(** * Checking the inferences of a refutation

    If the subject is solvable then, after each inference, some substitution meets all the facts
    that may be cited, or all those of a case that is still waiting. At the end neither can be. *)

From Solvcert Require Export Differences.

Definition fact : Type := kind * node.

(** A case that is yet to begin, with the facts that could be cited at its split. *)
Record waiting := Waiting { saved : table fact; saved_variables : N; its_facts : node_case }.

Record argument := Argument {
  known : table fact;
  variables : N;
  also : option fact; (* the second fact of a case, straight after its Next *)
  cases_left : list waiting;
  room : N (* how many more differences the inferences could deal with *) }.

Definition obligation (known : table fact) (i : N) : M node :=
  let* (k, t) := cited known i "an earlier fact" in
  if k is Obligation then ret t else expected "an obligation, not an equation".

Definition equation (known : table fact) (i : N) : M (node * node) :=
  let* f := cited known i "an earlier fact" in
  if f is (Equation, NPair _ t u) then ret (t, u) else expected "an equation that is a pair".

(** The [M] of an obligation [t[<p,q>/M]]. *)
Definition matched_in (known : table fact) (i : N) : M node :=
  let* t := obligation known i in
  if t is NMatch _ _ (BPair _ _ _) u then ret u else expected "a matching on a pair pattern".

Definition only_obligation (k : kind) : M unit :=
  if k is Obligation then ret tt else expected "no Eta, Enter or Raise in an equation".

Section inferences.
  Variable L : library.

  Definition check_raise (t u : node) (i : instance) : M unit :=
    let* (c, found) := instantiate L no_entries i in
    match c with
    | Untypable => require_equal found t
    | Simulates => let* couple := make_pair t u in require_equal found couple
    | Returns _ => expected "a goal that is untypable or simulates"
    end.

  (** Gives the edited fact, and the new number of variables. *)
  Definition act_on_fact (known : table fact) (k : kind) (a : action) (at_ : path) (t : node)
      (n : N) : M (cursor * N) :=
    match a with
    | Reduce r => let* t := contract r t in ret (at_, t, n)
    | Follow moves => let* (t, _) := follow (library_terms L) moves t in ret (at_, t, n)
    | Rewrite i from =>
        let* (l, r) := equation known i in
        let* old := shift_node 0 (path_binders at_) (if from is Left then l else r) in
        let* new := shift_node 0 (path_binders at_) (if from is Left then r else l) in
        require_equal t old;;; ret (at_, new, n)
    | Eta => only_obligation k;;; let* t := eta t in ret (at_, t, n)
    | Raise to i =>
        only_obligation k;;;
        let* u := term_at (library_terms L) to in
        check_raise t u i;;; require_scope (path_binders at_ + n) u;;; ret (at_, u, n)
    | Enter =>
        only_obligation k;;; let* t := enter n at_ t in ret (Root, t, (path_binders at_ + n)%N)
    | Call _ => expected "no Call in a fact"
    end.

  Definition derive_fact (known : table fact) (n i : N) (edits : list edit) : M (fact * N) :=
    let* (k, t) := cited known i "an earlier fact" in
    let* (at_, t, n) :=
      fold_over (fun s e => let* (at_, t) := go s.1 e.2 in act_on_fact known k e.1 at_ t s.2)
                edits (Root, t, n) in
    let* t := whole_node at_ t in ret (k, t, n).

  Definition split_fact (known : table fact) (n i a b : N) : M (fact * N) :=
    let* u := matched_in known i in
    require ((a =? n) && (b =? N.succ n))%N "the next two variables";;;
    let* x := make_var a in let* y := make_var b in let* components := make_pair x y in
    let* t := make_pair u components in ret (Equation, t, (2 + n)%N).

  Definition component_fact (known : table fact) (n i : N) (side : turn) : M (fact * N) :=
    let* sides := equation known i in
    if sides is (NPair _ t u, NPair _ t' u') then
      let* e := if side is Left then make_pair t t' else make_pair u u' in ret (Equation, e, n)
    else expected "an equation between two pairs".

  (** Makes the next fact. *)
  Definition conclude (known : table fact) (also : option fact) (cases : list waiting)
      (room : N) (new : fact * N) : M argument :=
    require_scope new.2 new.1.2;;; ret (Argument (add known new.1) new.2 also cases room).

  Definition add_cases (make : case_maker) (known : table fact) (n : N) (cases : list waiting)
      (d : node_difference) : M (list waiting) :=
    let '(k, a, b) := d in
    let* a := open_node n k a in let* b := open_node (n + k) k b in
    let* made := make (n + 2 * k)%N a b in
    ret ((Waiting known (n + 2 * k + 4) <$> made) ++ cases).

  (** Splits into the case [first!], and the cases of the differences of [t] and [u]. *)
  Definition split_cases (s : argument) (make : case_maker) (first c t u : node) : M argument :=
    require_scope (variables s) c;;;
    let* w := find_differences (variables s) 0 c t u (Walked [] (room s) Vacant) in
    let* cases :=
      fold_over (add_cases make (known s) (variables s)) (differences w) (cases_left s) in
    let* first := make_bang first in
    conclude (known s) None cases (room_left w) (Obligation, first, variables s).

  (** Requires that the last fact be an obligation that is untypable. *)
  Definition check_close (known : table fact) (i : instance) : M unit :=
    let* t := obligation known (N.pred (count known)) in
    let* c := check_instance L no_entries t i in require_claim (c = Untypable).

  Definition infer (s : argument) (i : inference) : M argument :=
    let continue := conclude (known s) None (cases_left s) (room s) in
    match i with
    | Derive i edits => let* new := derive_fact (known s) (variables s) i edits in continue new
    | Split i a b => let* new := split_fact (known s) (variables s) i a b in continue new
    | Component i side => let* new := component_fact (known s) (variables s) i side in continue new
    | Touch i j c =>
        let* t := matched_in (known s) i in let* u := obligation (known s) j in
        let* c := term_at (library_terms L) c in split_cases s (make_touch_cases t u) c c t u
    | Differ i j c =>
        let* t := matched_in (known s) i in let* u := obligation (known s) j in
        let* c := term_at (library_terms L) c in split_cases s make_differ_cases u c t u
    | Next i =>
        check_close (known s) i;;;
        if cases_left s is Waiting earlier n (k, t, u) :: cases then
          conclude (Table (count (known s)) (entries earlier)) (Some (k, u)) cases (room s) (k, t, n)
        else expected "a case for Next to begin"
    | Also => if also s is Some f then continue (f, variables s) else expected "a Next before Also"
    end.

  (** A difference has three cases or more, and each needs an inference to begin it. *)
  Definition check_facts (t : node) (n : N) (r : refutation) : M unit :=
    let* s := conclude no_entries None [] (N.of_nat (length (inferences r)) / 3) (Obligation, t, n) in
    let* s := fold_over infer (inferences r) s in
    if cases_left s is [] then check_close (known s) (close r) else expected "no case to be left".

  (** ** Soundness *)

  Context `{Naming}.
  Hypotheses (HL : good_library L) (goals_hold : forall n g, goal_valid L n g).

  Definition met (θ : nat -> term) (f : fact) : Prop := meets θ f.1 (term_of f.2).

  Definition good_facts (n : nat) : table fact -> Prop :=
    every (fun f => good f.2 /\ scoped n (term_of f.2)).

  (** Some substitution meets the known facts, and [P] too. *)
  Definition possible (known : table fact) (P : (nat -> term) -> Prop) : Prop :=
    exists θ, every (met θ) known /\ P θ.

  Definition good_waiting (w : waiting) : Prop :=
    good_facts (saved_variables w) (saved w) /\ good (its_facts w).1.2 /\ good (its_facts w).2.

  Definition alive_waiting (w : waiting) : Prop :=
    let '(k, t, u) := its_facts w in possible (saved w) (fun θ => met θ (k, t) /\ met θ (k, u)).

  Definition good_argument (s : argument) : Prop :=
    good_facts (variables s) (known s) /\ from_option (fun f => good f.2) True (also s) /\
    Forall good_waiting (cases_left s).

  Definition alive (s : argument) : Prop :=
    possible (known s) (fun θ => from_option (met θ) True (also s)) \/
    Exists alive_waiting (cases_left s).

  (** More variables may come into use. *)
  Lemma good_facts_mono n m known : good_facts n known -> n <= m -> good_facts m known.
  Proof. intros Hknown ? i f [? ?]%Hknown. eauto using scoped_mono. Qed.

  (** The known facts stay met when they do. *)
  Lemma met_extend n θ θ' known :
    good_facts n known -> every (met θ) known -> every (met (extend n θ θ')) known.
  Proof. intros Hknown Hθ i f Hf. apply meets_extend; [by eapply Hknown | by eapply Hθ]. Qed.

  (** The term [t] is well formed and in scope, and a fact of kind [k] if all known facts hold. *)
  Definition follows (n : nat) (known : table fact) (k : kind) (t : term) : Prop :=
    scoped n t /\ forall θ, every (met θ) known -> meets θ k t.

  (** A cited obligation. *)
  Lemma obligation_spec n known i : good_facts n known ->
    ensures (obligation known i) (fun t => good t /\ follows n known Obligation (term_of t)).
  Proof.
    intros Hknown. unfold obligation. pass [k t] Hi. inspect k. returns.
    destruct (Hknown _ _ Hi). do 2 (split; [done|]). intros θ Hθ. apply (Hθ _ _ Hi).
  Qed.

  (** A cited equation. *)
  Lemma equation_spec n known i : good_facts n known ->
    ensures (equation known i) (fun '(t, u) => good t /\ good u /\
      follows n known Equation (Pair (term_of t) (term_of u))).
  Proof.
    intros Hknown. unfold equation. pass [k t] Hi. inspect k. inspect t. returns.
    destruct (Hknown _ _ Hi) as [(_ & ? & ?) ?]. do 3 (split; [done|]).
    intros θ Hθ. apply (Hθ _ _ Hi).
  Qed.
  Local Hint Resolve obligation_spec equation_spec require_claim_spec : specs.

  (** A cited matching. *)
  Lemma matched_in_spec n known i : good_facts n known ->
    ensures (matched_in known i) (fun u => good u /\
      exists t p q, follows n known Obligation (Match t (PPair p q) (term_of u))).
  Proof.
    intros. unfold matched_in. pass t [? ?]. inspect t as [| | | | |h t p u|]. inspect p.
    returns. parts. eauto.
  Qed.

  (** [only_obligation] finds an obligation. *)
  Lemma only_obligation_spec k : ensures (only_obligation k) (fun _ => k = Obligation).
  Proof. inspect k. by returns. Qed.

  (** [Raise] keeps every typing. *)
  Lemma check_raise_spec t u i : good t -> good u ->
    ensures (check_raise t u i) (fun _ => below (term_of t) (term_of u)).
  Proof.
    intros. unfold check_raise. pass [c found] [? Hvalid]. inspect c.
    - pass ? <-%alike_term_of. eapply raise_untypable. auto.
    - build. pass ? E%alike_term_of. rewrite E in Hvalid. eapply raise_simulates. auto.
  Qed.
  Local Hint Resolve matched_in_spec only_obligation_spec check_raise_spec : specs.

  (** A fact in the middle of its edits, which is possible if [P] holds. *)
  Definition edited (known : table fact) (k : kind) (P : Prop) (s : cursor * N) : Prop :=
    let '(at_, t, n) := s in
    good_path at_ /\ good t /\ good_facts n known /\
    (P -> possible known (fun θ => meets θ k (whole (at_, t)))).

  (** Each action is one of the rules of Facts.v. *)
  Lemma act_on_fact_spec known k P a at_ t n :
    edited known k P (at_, t, n) -> ensures (act_on_fact known k a at_ t n) (edited known k P).
  Proof.
    intros (Hat & Ht & Hknown & HP).
    assert (Replace : forall u, good u ->
      (forall θ, every (met θ) known -> meets θ k (put (frames at_) (term_of t)) ->
                 meets θ k (put (frames at_) (term_of u))) -> edited known k P (at_, u, n)).
    { intros u ? ?. split_and!; [done..|]. intros (θ & ? & ?)%HP. exists θ. auto. }
    destruct a as [r| | |to i|i from|moves|]; try apply stop_spec; cbn [act_on_fact].
    - pass u R. returns. apply Replace; [apply R|]. intros θ _.
      by eapply fact_reduce, advances_reduces, contracted_advances.
    - pass ? ->. pass u [? E]. returns. apply Replace; [done|]. intros θ _.
      rewrite E. apply fact_eta.
    - pass ? ->. pass u (? & HC & Hs & E). returns.
      split_and!; [done | done | eapply good_facts_mono; [done | lia] |].
      intros (θ & ? & [θ' ?]%(fact_enter n))%HP; [|done..]. exists (extend n θ θ').
      split; [by apply met_extend|]. unfold whole. cbn [fst snd frames put]. by rewrite E.
    - pass ? ->. pass u ?. pass. pass. returns. apply Replace; [done|]. intros θ _.
      by apply fact_raise.
    - pass [l r] (? & ? & _ & Heq).
      destruct from; pass old [? Eold]; pass new [? Enew]; pass ? E%alike_term_of; returns;
        (apply Replace; [done|]); intros θ ?; rewrite E, Eold, Enew, path_binders_spec by done;
        apply fact_rewrite; auto using fact_symmetry.
    - pass [u b] [? R]. returns. apply Replace; [done|]. intros θ _.
      by eapply fact_reduce, advances_reduces.
  Qed.

  (** A new fact, with the new number of variables, may be added to the known ones. *)
  Definition inferred (known : table fact) (new : fact * N) : Prop :=
    good new.1.2 /\ good_facts new.2 known /\
    forall θ, every (met θ) known -> possible known (fun θ => met θ new.1).

  (** The inference [Derive]. *)
  Lemma derive_fact_spec known (n : N) i edits :
    good_facts n known -> ensures (derive_fact known n i edits) (inferred known).
  Proof.
    intros Hknown. unfold derive_fact. pass [k t] Hi. eapply andthen_spec.
    - apply (fold_over_spec (edited known k (exists θ, every (met θ) known))).
      + split_and!; [done | apply (Hknown _ _ Hi) | done |].
        intros [θ Hθ]. exists θ. split; [done | apply (Hθ _ _ Hi)].
      + intros [[at_ u] m] e (? & ? & ? & ?). simpl. pass [at' u'] (? & ? & E).
        apply act_on_fact_spec. split_and!; [done..|]. by rewrite E.
    - intros [[at_ u] m] (? & ? & ? & HP). pass all [? E]. returns. split_and!; [done..|].
      intros θ ?. unfold met at 1. simpl. rewrite E. eauto.
  Qed.

  (** The inference [Split]. *)
  Lemma split_fact_spec known (n : N) i a b :
    good_facts n known -> ensures (split_fact known n i a b) (inferred known).
  Proof.
    intros Hknown. unfold split_fact. pass u (? & t & p & q & [_ Hs] & Hu).
    pass ? [->%N.eqb_eq ->%N.eqb_eq]%andb_true_iff. pass ? ->. pass ? ->. build. build. returns.
    split_and!; [done | eapply good_facts_mono; [done | cbn [snd]; lia] |].
    intros θ Hθ. destruct (fact_split n θ t p q _ Hs (Hu θ Hθ)) as [θ' ?].
    exists (extend n θ θ'). split; [by apply met_extend|].
    unfold met. cbn [fst snd term_of]. by rewrite N2Nat.inj_succ.
  Qed.

  (** The inference [Component]. *)
  Lemma component_fact_spec known (n : N) i side :
    good_facts n known -> ensures (component_fact known n i side) (inferred known).
  Proof.
    intros Hknown. unfold component_fact. pass [l r] (? & ? & _ & Heq). inspect l. inspect r. parts.
    destruct side; build; returns; (split_and!; [done..|]); intros θ Hθ; exists θ;
      by destruct (fact_component _ _ _ _ _ (Heq θ Hθ)).
  Qed.

  (** [conclude] keeps the argument alive. *)
  Lemma conclude_spec known second cases room f (n : N) :
    good_facts n known -> good f.2 -> from_option (fun f => good f.2) True second ->
    Forall good_waiting cases ->
    ensures (conclude known second cases room (f, n)) (fun s => good_argument s /\
      (possible known (fun θ => met θ f /\ from_option (met θ) True second) \/
       Exists alive_waiting cases -> alive s)).
  Proof.
    intros. unfold conclude. simpl. pass. returns. split.
    - split_and!; [by apply every_add | done..].
    - intros [(θ & ? & ? & ?)|?]; [left | by right]. exists θ. split; [by apply every_add | done].
  Qed.

  Definition succeeds (s s' : argument) : Prop := good_argument s' /\ (alive s -> alive s').

  (** An inference within a case. *)
  Lemma continue_spec s new : good_argument s -> inferred (known s) new ->
    ensures (conclude (known s) None (cases_left s) (room s) new) (succeeds s).
  Proof.
    destruct new as [f n]. intros (_ & _ & ?) (? & ? & Hnew).
    eapply ensures_mono; [by apply conclude_spec|]. intros s' [? Halive]. split; [done|].
    intros [(θ & (θ' & ? & ?)%Hnew & _)|?]; apply Halive; [left; by exists θ' | by right].
  Qed.

  (** The cases of the differences wait, and one is alive if [some_case] holds. *)
  Lemma add_cases_spec make cases known (n : N) found old :
    makes make cases -> good_facts n known -> Forall (good_difference n) found ->
    Forall good_waiting old ->
    ensures (fold_over (add_cases make known n) found old) (fun new =>
      Forall good_waiting new /\
      (Exists alive_waiting old \/
       possible known (fun θ => some_case n θ (listed_in found) cases) ->
       Exists alive_waiting new)).
  Proof.
    intros Hmake Hknown Hfound Hold.
    apply (fold_over_prefix (fun done new => Forall good_waiting new /\
      (Exists alive_waiting old \/ possible known (fun θ => some_case n θ (listed_in done) cases) ->
       Exists alive_waiting new))).
    { split; [done|]. by intros [?|(θ & _ & ? & ? & ? & ? & (? & ? & ? & ?%elem_of_nil & _) & _)]. }
    intros before [[k a] b] after new -> [? IH].
    apply Forall_app in Hfound as [_ [(? & ? & _) _]%Forall_cons]. unfold add_cases.
    pass a' [? Ea]. pass b' [? Eb]. eapply andthen_spec; [by apply Hmake|].
    intros made [Hmade E]. returns. split.
    - apply Forall_app_2; [|done]. eapply Forall_fmap, Forall_impl; [exact Hmade|].
      intros ? ?. split; [|done]. eapply good_facts_mono; [done | simpl; lia].
    - rewrite Exists_app.
      intros [?|(θ & Hθ & ? & ? & ? & θ' & (j & t & u & Hd & [= -> -> ->]) & Hc)];
        [auto|].
      apply elem_of_app in Hd as [?|[= -> -> ->]%elem_of_list_singleton].
      + right. apply IH. right. exists θ. split; [done|].
        eexists _, _, _, θ'. split; [by exists j, t, u | done].
      + left. rewrite Ea, Eb, !N2Nat.inj_add, N2Nat.inj_mul in E.
        change (N.to_nat 2) with 2 in E. rewrite <- E in Hc.
        apply Exists_fmap. apply Exists_fmap in Hc. eapply Exists_impl; [exact Hc|].
        intros [[? ?] ?] ?. exists (extend n θ θ'). split; [by apply met_extend | done].
  Qed.

  (** A split into cases, by a rule that is sound for closed values. *)
  Lemma split_cases_spec s make cases first c t u :
    good_argument s -> makes make cases -> good first -> good c -> good t -> good u ->
    (forall θ (listed : difference -> Prop), (forall i, inert (θ i)) -> every (met θ) (known s) ->
       (forall k a b, listed (k, a, b) -> scoped (k + variables s) (Pair a b)) ->
       walk listed 0 (term_of c) (term_of t) (term_of u) ->
       meets θ Obligation (bang (term_of first)) \/ some_case (variables s) θ listed cases) ->
    ensures (split_cases s make first c t u) (succeeds s).
  Proof.
    intros (? & _ & ?) ? ? ? ? ? Hrule. unfold split_cases. pass. pass w [Hfound W].
    eapply andthen_spec; [by apply (add_cases_spec make cases)|]. intros new [? Hnew].
    pass f [? E]. eapply ensures_mono; [by apply conclude_spec|]. intros s' [? Halive].
    split; [done|]. intros [(θ & Hθ & _)|?]; apply Halive; [|auto].
    assert (Hclosed : every (met (closing θ)) (known s)).
    { intros i ? ?. by eapply meets_closing, Hθ. }
    destruct (Hrule (closing θ) (listed_in (differences w))) as [?|?]; auto.
    - intros i. apply inert_closure.
    - intros ? ? ? (k & a & b & Hd & [= -> -> ->]). apply (proj1 (Forall_forall _ _) Hfound _ Hd).
    - left. exists (closing θ). unfold met at 2. cbn [fst snd]. by rewrite E.
    - right. apply Hnew. right. by exists (closing θ).
  Qed.

  (** No substitution meets the facts of a case that is closed. *)
  Lemma check_close_spec n known i : good_facts n known ->
    ensures (check_close known i) (fun _ => forall P, ~ possible known P).
  Proof.
    intros. unfold check_close. pass t (? & _ & Ht). pass c Hc. pass ? ->.
    intros P (θ & (_ & σ & k & _ & _ & Hk)%Ht & _). revert Hk. eapply valid_no_derivation. auto.
  Qed.
  Local Hint Resolve derive_fact_spec split_fact_spec component_fact_spec check_close_spec : specs.

  (** Every inference keeps the argument alive. *)
  Lemma infer_spec s i : good_argument s -> ensures (infer s i) (succeeds s).
  Proof.
    intros Hs. pose proof Hs as (Hknown & Halso & Hcases). destruct i; cbn [infer].
    - pass. by apply continue_spec.
    - pass. by apply continue_spec.
    - pass. by apply continue_spec.
    - pass t (? & ? & ? & ? & [_ ?] & Ht). pass u (? & ? & Hu). pass c ?.
      eapply split_cases_spec; eauto using make_touch_cases_spec.
      intros θ listed ? Hθ ? ?. apply fact_touch; try done; [|by apply Hu].
      eapply matched_is_pair, (Ht θ Hθ).
    - pass t (? & ? & ? & ? & _ & Ht). pass u (? & _ & Hu). pass c ?.
      eapply split_cases_spec; eauto using make_differ_cases_spec.
      intros θ listed ? Hθ ? ?. eapply fact_differ; try done; [|by apply Hu].
      eapply matched_is_pair, (Ht θ Hθ).
    - pass ? Hclosed. unfold succeeds, alive at 1.
      inspect Hcases as [|[earlier n [[k t] u]] cases (? & ? & ?) ?].
      eapply ensures_mono; [by apply conclude_spec|]. intros s' [? Halive]. split; [done|].
      by intros [?%Hclosed|?%Exists_cons%Halive].
    - unfold succeeds, alive at 1. inspect (also s) as [f|].
      eapply ensures_mono; [by apply conclude_spec|]. intros s' [? Halive]. split; [done|].
      intros [(θ & ? & ?)|?]; apply Halive; [left; by exists θ | by right].
  Qed.

  (** If the inferences are accepted, no instance of the term is solved: Theorem 2. *)
  Theorem check_facts_spec t n r : good t ->
    ensures (check_facts t n r) (fun _ => forall θ, ~ solved (subst θ (term_of t))).
  Proof.
    intros. eapply andthen_spec; [by apply conclude_spec|]. intros s0 [? Hs0].
    eapply andthen_spec; [apply (fold_over_spec (succeeds s0)); [done|]|].
    - intros s i [? ?]. eapply ensures_mono; [by apply infer_spec|]. intros s' [? ?]. split; auto.
    - intros s [(? & _) Halive]. unfold alive at 2 in Halive. inspect (cases_left s).
      pass ? Hclosed. intros θ ?.
      destruct Halive as [?%Hclosed|?%Exists_nil]; [|done..]. apply Hs0. left. by exists θ.
  Qed.
End inferences.

Definition check_refutation (terms : table node) (t : node) (n : N) (r : refutation) : M unit :=
  let* L := load_library terms r in check_goals L (goals r);;; check_facts L t n r.

(** An accepted refutation leaves no instance of the term solved. *)
Theorem check_refutation_spec `{Naming} terms t n r : every good terms -> good t ->
  ensures (check_refutation terms t n r) (fun _ => forall θ, ~ solved (subst θ (term_of t))).
Proof.
  intros. unfold check_refutation. pass L [? ?].
  eapply andthen_spec; [by apply check_goals_spec|]. intros ? ?. by apply check_facts_spec.
Qed.
