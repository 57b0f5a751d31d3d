(** * Checking a derivation of system P

    A derivation is read in preorder beside its term. Each axiom records its type with its variable,
    and when the variable leaves the scope, what was recorded must be its multiset. *)

From Solvcert Require Export TypeTable Subject.
From Solvcert Require Import Names.

(** For each variable in scope, innermost first, the classes of the types of its axioms so far. *)
Definition uses := list (list N).

(** The steps that are left to read, and the uses so far. *)
Definition reader : Type := derivation * uses.

Fixpoint record_use (i c : N) (scope : uses) : M uses :=
  match scope, i with
  | [], _ => expected "a variable in scope"
  | used :: outer, N0 => ret ((c :: used) :: outer)
  | used :: outer, _ =>
      spend 1;;; let* outer := record_use (N.pred i) c outer in ret (used :: outer)
  end.

Fixpoint open_scope (p : binder) (scope : uses) : M uses :=
  match p with
  | BVar _ => ret ([] :: scope)
  | BPair _ p q => spend 1;;; let* scope := open_scope q scope in open_scope p scope
  end.

Section derivations.
  Variable types : table classified.

  Definition same_type (multiset : bool) (a b : N) : M unit :=
    let* a := class_at types multiset a in let* b := class_at types multiset b in
    require (a =? b)%N "equal types".

  Definition arrow_at (i : N) : M (N * N) :=
    let* e := entry_at types false i in
    if shape e is TypeArrow A σ then ret (A, σ) else expected "an arrow".

  Definition product_at (i : N) : M (N * N) :=
    let* e := entry_at types false i in
    if shape e is TypeProduct A B then ret (A, B) else expected "a product".

  Definition elements_at (i : N) : M (list N) :=
    let* e := entry_at types true i in
    if shape e is TypeMultiset σs then ret σs else expected "a multiset".

  (** The rule [varpat]. *)
  Definition close_variable (scope : uses) (A : N) : M uses :=
    let* e := entry_at types true A in
    if scope is used :: outer then
      require (same_numbers (sort_numbers used) (sorted_classes e))
              "the axioms for a variable to make up its multiset";;; ret outer
    else expected "a variable in scope".

  (** The rules [varpat] and [pairpat]. *)
  Fixpoint close_scope (p : binder) (A : N) (scope : uses) : M uses :=
    match p with
    | BVar _ => close_variable scope A
    | BPair _ p q =>
        let* σs := elements_at A in
        if σs is [σ] then
          let* (B, C) := product_at σ in
          let* scope := close_scope p B scope in close_scope q C scope
        else expected "a multiset of one product for a pair pattern"
    end.

  (** Reads a derivation, and gives the entry that it concludes. *)
  Definition deriver := reader -> M (N * reader).

  (** The rule [many]. *)
  Definition derive_many (derive : deriver) : deriver := fun r =>
    if r.1 is (Rule_many, A) :: steps then
      let* σs := elements_at A in
      let* r := fold_over (fun r σ => let* (τ, r) := derive r in same_type false σ τ;;; ret r)
                          σs (steps, r.2) in
      ret (A, r)
    else expected "the rule many".

  (** The premises [Γ+Δ ⊢ t : σ] and [Δ ⊩ p : A] of [abs] and [sub]. *)
  Definition derive_under (derive : deriver) (p : binder) (A σ : N) (r : reader) : M reader :=
    let* scope := open_scope p r.2 in
    let* (τ, (steps, scope)) := derive (r.1, scope) in
    same_type false σ τ;;;
    let* scope := close_scope p A scope in ret (steps, scope).

  Fixpoint derive (n : node) (r : reader) : M (N * reader) :=
    if r.1 is (rule, σ) :: steps then
      let* r :=
        match rule, n with
        | Rule_ax, NVar i =>
            let* c := class_at types false σ in
            let* scope := record_use i c r.2 in ret (steps, scope)
        | Rule_abs, NLam _ p t =>
            let* (A, τ) := arrow_at σ in derive_under (derive t) p A τ (steps, r.2)
        | Rule_app, NApp _ t u =>
            let* (function, r) := derive t (steps, r.2) in
            let* (A, τ) := arrow_at function in
            let* (B, r) := derive_many (derive u) r in
            same_type false σ τ;;; same_type true A B;;; ret r
        | Rule_pair, NPair _ t u =>
            let* (A, B) := product_at σ in
            let* (A', r) := derive_many (derive t) (steps, r.2) in
            let* (B', r) := derive_many (derive u) r in
            same_type true A A';;; same_type true B B';;; ret r
        | Rule_sub, NMatch _ t p u =>
            let* (A, r) := derive_many (derive u) (steps, r.2) in derive_under (derive t) p A σ r
        | _, _ => expected "the rule of typing for the term"
        end in
      ret (σ, r)
    else expected "another step of the derivation".

  (** Reads a whole derivation, in which index [i] has the multiset [i] of [multisets]. *)
  Definition derive_in (derive : deriver) (multisets : list N) (steps : derivation) : M N :=
    let* (μ, (steps, scope)) := derive (steps, replicate (length multisets) []) in
    let* scope := fold_over close_variable multisets scope in
    if (steps, scope) is ([], []) then ret μ else expected "no step of a derivation to be left over".

  (** ** Soundness *)

  Context `{Naming} (D : reading).
  Hypothesis Htypes : good_types D types.

  (** The steps of a certificate, with the types and multisets that they cite. *)
  Definition listing_of (steps : derivation) : listing :=
    (fun '(rule, i) => (rule, if rule is Rule_many then inr (D i).2 else inl (D i).1)) <$> steps.

  Definition environment_of (scope : uses) : environment := foldr push ∅ (bag D <$> scope).

  (** An entry that is looked up describes its meaning. *)
  Lemma entry_at_spec b i : ensures (entry_at types b i) (describes D i).
  Proof. eapply ensures_mono; [apply entry_at_get | apply Htypes]. Qed.
  Local Hint Resolve entry_at_spec : specs.

  (** A class means what its entries mean. *)
  Lemma class_at_spec b i : ensures (class_at types b i) (fun c => D c = D i).
  Proof. unfold class_at. pass e (_ & ? & _). by returns. Qed.
  Local Hint Resolve class_at_spec : specs.

  (** Entries of one class mean the same. *)
  Lemma same_type_spec b i j : ensures (same_type b i j) (fun _ => D i = D j).
  Proof. unfold same_type. pass. pass. pass ? ?%N.eqb_eq. congruence. Qed.

  (** [arrow_at] finds an arrow. *)
  Lemma arrow_at_spec i : ensures (arrow_at i) (fun '(A, σ) => (D i).1 = arrow (D A).2 (D σ).1).
  Proof. unfold arrow_at. pass e [-> _]. inspect (shape e). by returns. Qed.

  (** [product_at] finds a product. *)
  Lemma product_at_spec i :
    ensures (product_at i) (fun '(A, B) => (D i).1 = product (D A).2 (D B).2).
  Proof. unfold product_at. pass e [-> _]. inspect (shape e). by returns. Qed.

  (** [elements_at] finds a multiset. *)
  Lemma elements_at_spec i : ensures (elements_at i) (fun σs => (D i).2 = bag D σs).
  Proof. unfold elements_at. pass e [-> _]. inspect (shape e). by returns. Qed.
  Local Hint Resolve same_type_spec arrow_at_spec product_at_spec elements_at_spec : specs.

  (** An axiom adds one assumption. *)
  Lemma record_use_spec c scope : forall i : N,
    ensures (record_use i c scope) (fun scope' =>
      environment_of scope' = {[+ (N.to_nat i, (D c).1) +]} ⊎ environment_of scope).
  Proof.
    unfold environment_of. induction scope as [|used outer IH]; intros [|i]; try apply stop_spec.
    - returns. csimpl. rewrite <- push_here, <- push_sum. by drop_empty.
    - cbn [record_use]. pass. pass outer' E. returns. cbn [fmap list_fmap foldr].
      replace (N.to_nat (N.pos i)) with (S (N.pred (N.pos i))) by lia.
      rewrite <- push_there, <- push_sum, <- E. by drop_empty.
  Qed.

  (** New variables have no use yet. *)
  Lemma open_scope_spec p : forall scope,
    ensures (open_scope p scope) (fun scope' => forall (P : costs) n,
      P (environment_of scope) n ->
      Nat.iter (width (pattern_of p)) weaken P (environment_of scope') n).
  Proof.
    induction p; intros scope; cbn [open_scope].
    - returns. intros P n ?. by exists (environment_of scope).
    - pass. pass. pass. intros P n ?. simpl. rewrite Nat.iter_add. auto.
  Qed.

  (** The innermost variable was used as its multiset says. *)
  Lemma close_variable_spec scope A :
    ensures (close_variable scope A) (fun outer =>
      environment_of scope = push (D A).2 (environment_of outer)).
  Proof.
    unfold close_variable. pass e (_ & _ & <-). inspect scope. pass ? <-%same_numbers_eq.
    returns. by rewrite bag_sort.
  Qed.
  Local Hint Resolve record_use_spec open_scope_spec close_variable_spec : specs.

  (** So were the variables of a pattern. *)
  Lemma close_scope_spec p : forall A scope,
    ensures (close_scope p A scope) (fun outer => forall (P : costs) n,
      P (environment_of scope) n -> bind (pattern_of p) (D A).2 P (environment_of outer) n).
  Proof.
    induction p; intros A scope; cbn [close_scope].
    - by pass outer ->.
    - pass σs EA. inspect σs as [|σ [|]]. pass [B C] Eσ. pass. pass. intros P n ?.
      exists (D B).2, (D C).2. split; [|auto]. rewrite EA, <- Eσ. unfold bag. simpl. by drop_empty.
  Qed.
  Local Hint Resolve close_scope_spec : specs.

  (** From [r] to [r'], some steps were read that derive [J] in some environment. *)
  Definition reads (J : listing -> environment -> Prop) (r r' : reader) : Prop :=
    exists steps Γ, r.1 = steps ++ r'.1 /\ environment_of r'.2 = Γ ⊎ environment_of r.2 /\
                    J (listing_of steps) Γ.

  (** One derivation after another. *)
  Lemma reads_then (J1 J2 J : listing -> environment -> Prop) r1 r2 r3 :
    reads J1 r1 r2 -> reads J2 r2 r3 -> (forall d e Γ Δ, J1 d Γ -> J2 e Δ -> J (d ++ e) (Γ ⊎ Δ)) ->
    reads J r1 r3.
  Proof.
    intros (d & Γ & E1 & F1 & ?) (e & Δ & E2 & F2 & ?) HJ. exists (d ++ e), (Γ ⊎ Δ).
    unfold listing_of. rewrite fmap_app, <- app_assoc, <- E2, F2, F1.
    split_and!; [done | by rewrite (assoc_L (⊎)), (comm_L (⊎) Δ) | by apply HJ].
  Qed.

  (** A step, and then its premises. *)
  Lemma reads_step (J : listing -> environment -> Prop) step steps scope r :
    reads (fun d => J (listing_of [step] ++ d)) (steps, scope) r ->
    reads J (step :: steps, scope) r.
  Proof. intros (d & Γ & E & ? & ?). simpl in E. subst. by exists (step :: d), Γ. Qed.

  (** What was derived may be restated. *)
  Lemma reads_mono (J J' : listing -> environment -> Prop) r r' :
    reads J r r' -> (forall d Γ, J d Γ -> J' d Γ) -> reads J' r r'.
  Proof. intros (d & Γ & ? & ? & ?) ?. exists d, Γ. auto. Qed.

  Definition derives (derive : deriver) (t : term) : Prop :=
    forall r, ensures (derive r) (fun '(σ, r') => reads (fun d Γ => has_type d Γ t (D σ).1) r r').

  (** The rule [many]. *)
  Lemma derive_many_spec f t r : derives f t ->
    ensures (derive_many f r) (fun '(A, r') => reads (fun d Γ => has_multiset d Γ t (D A).2) r r').
  Proof.
    intros Hf. unfold derives in Hf. destruct r as [steps scope]. unfold derive_many. simpl.
    inspect steps as [|[[] A] steps]. pass σs E.
    eapply andthen_spec with (P := reads (fun d Γ => has_each d Γ t (bag D σs)) (steps, scope)).
    - clear E. generalize (steps, scope). induction σs as [|σ σs IH]; intros r; cbn [fold_over].
      + returns. exists [], ∅. drop_empty. split_and!; [done.. | constructor].
      + eapply andthen_spec with (P := reads (fun d Γ => has_type d Γ t (D σ).1) r).
        * pass [τ r'] ?. pass ? ->. by returns.
        * intros r' ?. pass. eapply reads_then; [done..|]. intros. by apply one_more.
    - intros r ?. returns. eapply reads_step, reads_mono; [done|].
      intros d Γ. simpl. rewrite E. apply many.
  Qed.

  (** The premises under a binder. *)
  Lemma derive_under_spec f t p A σ r : derives f t ->
    ensures (derive_under f p A σ r) (reads (fun d Γ => exists Δ,
      has_type d (Δ ⊎ beyond (width (pattern_of p)) Γ) t (D σ).1 /\
      pattern_has Δ (pattern_of p) (D A).2) r).
  Proof.
    intros Hf. unfold derives in Hf. unfold derive_under. pass scope Hopen.
    pass [τ [steps scope']] (d & Γ' & E & F & Ht). pass ? ->. pass outer Hclose. returns.
    set (Body := fun Γ (_ : nat) => Γ = Γ').
    set (Before := fun Γ (_ : nat) => Γ = environment_of r.2).
    assert (Hsplit : (bind (pattern_of p) (D A).2 Body ** Before) (environment_of outer) 0).
    { apply bind_both, Hclose. exists Γ', (environment_of scope), 0, 0. split_and!; try done.
      by apply Hopen. }
    destruct Hsplit as (Γ & ? & ? & ? & ? & _ & (Δ & ? & EΔ)%bind_pattern & EΓ).
    unfold Body, Before in *. subst. exists d, Γ. eauto.
  Qed.
  Local Hint Transparent reader uses derivation : specs.
  Local Hint Resolve derive_many_spec derive_under_spec : specs.

  (** What [derive] accepts is a derivation of system P. *)
  Theorem derive_spec n : derives (derive n) (term_of n).
  Proof.
    induction n as [i| |h p t IHt|h t IHt u IHu|h t IHt u IHu|h t IHt p u IHu|];
      intros [[|[rule σ] steps] scope]; try apply stop_spec; cbn [derive fst snd];
      (eapply andthen_spec; [|intros r Hr; returns; apply reads_step, Hr]); inspect rule; simpl.
    - pass c Ec. pass scope' E. returns. rewrite Ec in E.
      eexists [], _. split_and!; [done.. | apply ax].
    - pass [A τ] ->. pass. eapply reads_mono; [done|]. intros d Γ (Δ & ? & ?). by eapply abs.
    - eapply andthen_spec; [apply IHt|]. intros [function r1] Ht. pass [A τ] E. pass [B r2] Hu.
      pass ? ->. pass ? EA. returns. rewrite E, EA in Ht.
      eapply reads_then; [done..|]. intros d e Γ Δ Hd He. exact (SystemP.app _ _ _ _ _ _ _ _ Hd He).
    - pass [A B] ->. pass [A' r1] ?. pass [B' r2] ?. pass ? ->. pass ? ->. returns.
      eapply reads_then; [done..|]. intros. by apply SystemP.pair.
    - pass [A r1] ?. pass. eapply reads_then; [done..|].
      intros d e Θ Γ Hu (Δ & Ht & Hp). rewrite (comm_L (⊎)).
      exact (sub _ _ _ _ _ _ _ _ _ _ Hu Ht Hp).
  Qed.

  (** A whole derivation is of its steps, in the environment that was given. *)
  Theorem derive_in_spec (J : N -> listing -> environment -> Prop) (f : deriver) multisets steps :
    (forall r, ensures (f r) (fun '(μ, r') => reads (J μ) r r')) ->
    ensures (derive_in f multisets steps) (fun μ =>
      J μ (listing_of steps) (foldr push ∅ ((fun A => (D A).2) <$> multisets))).
  Proof.
    intros Hf. unfold derive_in. pass [μ [rest scope]] (d & Γ & E & F & HJ). eapply andthen_spec.
    { apply (fold_over_prefix (fun done outer => environment_of scope
               = foldr push (environment_of outer) ((fun A => (D A).2) <$> done))); [done|].
      intros before A _ outer _ ->. pass outer' ->. by rewrite fmap_app, foldr_app. }
    intros outer EΓ. inspect rest. inspect outer. returns.
    assert (Hunused : forall k, environment_of (replicate k []) = ∅).
    { unfold environment_of. induction k as [|k IH]; csimpl; [done|].
      rewrite IH. apply push_empty. }
    simpl in E, F. rewrite Hunused, (right_id_L ∅ (⊎)), EΓ in F. rewrite app_nil_r in E.
    by subst d Γ.
  Qed.
End derivations.
