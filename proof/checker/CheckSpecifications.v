(** * Checking a proof by specification *)

From Solvcert Require Export Trace Subject Solved.
From Solvcert Require Import ReasonsSound.

Definition first_goal (s : statement) : spec_goal :=
  (Setting (table_of ((fun A => (A, 0%N)) <$> s.1.1)) no_entries 0, s.1.2, s.2).

Definition check_lemma (refutes : bool) (L : spec_library) (g : N) (reasons : list reason_entry)
    : M unit :=
  let* s := cited (statements L) g "a lemma" in
  let* waiting := fold_over (fun waiting r =>
    if waiting is (X, t, A) :: others
    then let* first := check_reason refutes L g X t A r in ret (first ++ others)
    else expected "a goal that waits for this reason") reasons [first_goal s] in
  if waiting is [] then ret tt else expected "no goal to be left".

(** What stands under the first [n] λs. *)
Fixpoint under_lambdas (n : N) (t : node) {struct t} : M node :=
  if (n =? 0)%N then ret t
  else if t is NLam _ (BVar _) t then under_lambdas (N.pred n) t
  else expected "a λ for each free variable".

Definition check_specification (terms : table node) (solvable : bool) (t : node) (s : specification)
    : M unit :=
  let refutes := negb solvable in
  let* L := load_spec_library terms refutes s in
  let* (wanted, closed, A) := cited (statements L) 0%N "a first lemma" in
  require (bool_decide (wanted = [] /\ A = if solvable then SSolvable else SNever))
          "the claim as the first lemma";;;
  let* body := under_lambdas (bound t) closed in
  require_equal body t;;;
  fold_over (fun g l => check_lemma refutes L g (lemma_reasons l);;; ret (N.succ g))
            (spec_lemmas s) 0%N;;; ret tt.

Section specs.
  Context `{Naming}.

  Variables (refutes : bool) (L : spec_library) (Δ : family).
  Hypotheses (HΔ : satisfies (definition_of L) refutes Δ) (HL : good_spec_library refutes L).

  Notation lemma_valid := (lemma_valid refutes L Δ).

  (** A step of the induction. *)
  Definition follows (g : N) : Prop := forall n, available refutes L Δ g 0 n -> lemma_valid g n.

  (** A lemma that is accepted is one. *)
  Lemma check_lemma_spec g reasons : ensures (check_lemma refutes L g reasons) (fun _ => follows g).
  Proof.
    unfold check_lemma. pass [[wanted t] A] E.
    destruct (good_statements _ _ HL _ _ E) as (Hwanted & ? & ?).
    assert (Hget : forall i B since,
      get (table_of ((fun A => (A, 0%N)) <$> wanted)) i = Some (B, since) ->
      wanted !! N.to_nat i = Some B).
    { intros i B since. rewrite get_table_of, list_lookup_fmap.
      by intros (? & -> & [= ->])%fmap_Some. }
    eapply andthen_spec; [apply (fold_over_spec (leave refutes L Δ g (follows g)))|].
    - apply leave_one.
      + split_and!; [|done..]. split; [|done]. intros i B since F%Hget.
        split; [|by eapply Forall_lookup_1]. apply lookup_lt_Some in F. unfold next_unknown. simpl.
        pose proof (proj1 (lists_table_of ((fun A : spec => (A, 0%N)) <$> wanted))) as G.
        rewrite fmap_length in G. lia.
      + intros Hmet n ? ? ? ? θ. rewrite E. intros [= <- <- <-] Hθ. apply Hmet.
        split; [done | | done..].
        intros i B since F%Hget%Hθ. split; [|done]. apply now_later; [|done].
        apply means_saturated; [apply HΔ | done..].
    - intros [|[[X u] B] others] r [Hgood Hmet]; [apply stop_spec|].
      apply Forall_cons in Hgood as [(? & ? & ?) ?].
      eapply andthen_spec; [by apply check_reason_spec|]. intros first [? ?]. returns.
      unfold leave. rewrite !Forall_app. rewrite Forall_cons in Hmet. unfold is_met in *. tauto.
    - intros waiting [_ ?]. inspect waiting. returns. auto.
  Qed.

  (** Induction on the level, and then downwards on the number of the lemma. *)
  Lemma lemmas_valid (total : nat) :
    (forall g it, get (statements L) g = Some it -> g < total) ->
    (forall g : N, g < total -> follows g) -> forall n g, lemma_valid g n.
  Proof.
    intros Htotal Hfollows n. induction n as [n IHn] using lt_wf_ind. intros g.
    induction g as [g IHg] using (induction_ltof1 _ (fun g : N => total - g)).
    destruct (le_lt_dec total g); [intros ? ? ? ? ?%Htotal; lia|]. apply Hfollows; [done|].
    intros h k ? Hh. destruct (le_lt_dec n k); [|by apply IHn]. replace k with n by lia.
    apply IHg. unfold ltof. lia.
  Qed.
End specs.

Section theorem.
  Context `{Naming}.

  (** [under_lambdas] goes through λs. *)
  Lemma under_lambdas_spec t : forall n, good t ->
    ensures (under_lambdas n t) (fun u => good u /\
      exists k, term_of t = Nat.iter k (Lam PVar) (term_of u)).
  Proof.
    induction t as [| |h p t IH| | | |]; intros n Ht; cbn [under_lambdas];
      (destruct (n =? 0)%N; [returns; split; [done | by exists 0]|]); try apply stop_spec.
    inspect p. parts. eapply ensures_mono; [by apply IH|]. intros u (? & k & E).
    split; [done|]. exists (S k). simpl. by rewrite E.
  Qed.
  Local Hint Resolve under_lambdas_spec : specs.

  (** The first lemma gives the claim. *)
  Lemma first_lemma (is_solvable : bool) k t :
    (forall n, (if is_solvable then solvables else never) (negb is_solvable) n
                 (Nat.iter k (Lam PVar) t)) ->
    if is_solvable then forall u, reduces u t ->
      solvable u else forall σ Γ n, ~ derivations t σ Γ n.
  Proof.
    destruct is_solvable; simpl; intros Ht.
    - intros u R. destruct (Ht 0) as [[=]|[s Hs]]. clear Ht. revert s Hs.
      induction k as [|k IH]; intros s Hs.
      + eapply solved_solvable, solved_below, Hs. by apply below_subst, subject_expansion.
      + apply (solved_child (InLam PVar)) in Hs as (s' & _ & ?); eauto.
    - induction k as [|k IH]; [intros σ Γ n; apply (Ht (S n)); lia|].
      apply IH. intros n. split; [done|]. intros σ Γ m _ Hm. destruct (push_surj Γ) as (A & Θ & ->).
      apply (proj2 (Ht (S (S m))) (arrow A σ) Θ (S m)); [lia|]. exists A, σ. split; [done|].
      by exists m.
  Qed.

  (** A proof by specification that is accepted proves its claim. *)
  Theorem check_specification_spec terms (is_solvable : bool) t s : every good terms -> good t ->
    ensures (check_specification terms is_solvable t s) (fun _ =>
      if is_solvable then forall u, reduces u (term_of t) -> solvable u
      else forall σ Γ n, ~ derivations (term_of t) σ Γ n).
  Proof.
    intros. eapply andthen_spec; [by apply load_spec_library_spec|]. intros L [HL Htotal].
    destruct (library_satisfied _ _ HL) as [Δ HΔ]. pass [[wanted closed] A] E.
    destruct (good_statements _ _ HL _ _ E) as (_ & ? & _).
    pass ? [-> ->]%bool_decide_eq_true. pass body (? & k & F). pass ? <-%alike_term_of.
    eapply andthen_spec.
    - apply (fold_over_prefix (fun done (next : N) => N.to_nat next = length done /\
        forall g, (g < next)%N -> follows (negb is_solvable) L Δ g)); [split; [done | lia]|].
      intros before l _ g _ [? Hdone]. eapply andthen_spec; [by apply check_lemma_spec|].
      intros ? ?. returns. split; [rewrite app_length; simpl; lia|].
      intros h ?. destruct (decide (h = g)) as [->|]; [done | apply Hdone; lia].
    - intros next [? Hall]. returns. apply (first_lemma _ k). intros n.
      assert (Hvalid : lemma_valid (negb is_solvable) L Δ 0%N n).
      { eapply lemmas_valid; [done..|]. intros g ?. apply Hall. lia. }
      specialize (Hvalid _ _ _ Var E ltac:(done)). rewrite subst_id, F in Hvalid by done.
      by destruct is_solvable.
  Qed.
End theorem.
