(** * What dead problems ask of each term of the table

    Its root, with positions for its children, its free variables, and whether it is neutral. *)

From Solvcert Require Export Subject NormalForms.

Inductive top :=
| TopVar (x : N) | TopLam (p : binder) (t : N) | TopApp (t u : N) | TopPair (t u : N)
| TopMatch (t : N) (p : binder) (u : N) | TopFail.

(** The free indices are the bits of a number. *)
Record summary := Summary { summary_top : top; free_bits : N; is_neutral_term : bool }.

Definition bits_outside (p : binder) (bits : N) : N :=
  N.shiftr bits (binder_width p `min` N.size bits).

Definition summarise (known : table summary) (n : node) (e : term_entry) : M summary :=
  let child i := let* c := cited known i "an earlier term" in
                 spend (1 + N.size (free_bits c) / 2);;; ret c in
  match e, n with
  | TermVar x, _ => spend x;;; ret (Summary (TopVar x) (N.shiftl 1 x) true)
  | TermLam _ t, NLam _ p _ =>
      let* a := child t in ret (Summary (TopLam p t) (bits_outside p (free_bits a)) false)
  | TermApp t u, _ =>
      let* a := child t in let* b := child u in
      ret (Summary (TopApp t u) (N.lor (free_bits a) (free_bits b)) (is_neutral_term a))
  | TermPair t u, _ =>
      let* a := child t in let* b := child u in
      ret (Summary (TopPair t u) (N.lor (free_bits a) (free_bits b)) false)
  | TermMatch t _ u, NMatch _ _ p _ =>
      let* a := child t in let* b := child u in
      ret (Summary (TopMatch t p u) (N.lor (bits_outside p (free_bits a)) (free_bits b))
                   (if p is BVar _ then false else is_neutral_term a && is_neutral_term b))
  | TermFail, _ => ret (Summary TopFail 0 false)
  | _, _ => expected "a term of the table"
  end.

Definition load_summaries (s : subject) (terms : table node) : M (table summary) :=
  fold_over (fun known e => let* n := term_at terms (count known) in
                            let* c := summarise known n e in ret (add known c))
            (term_entries s) no_entries.

(** A bit beyond the variables of a pattern moves down. *)
Lemma bits_outside_spec p bits x :
  N.testbit bits (binder_width p + x) = true -> N.testbit (bits_outside p bits) x = true.
Proof.
  intros E. unfold bits_outside. rewrite N.shiftr_spec', N.add_comm, N.min_l; [done|].
  destruct (decide (bits = 0%N)) as [->|]; [done|]. rewrite N.size_log2 by done.
  destruct (decide (N.log2 bits < binder_width p + x)%N); [|lia].
  by rewrite N.bits_above_log2 in E.
Qed.

(** A position stands for one pattern. *)
Lemma pattern_in_unique s i p : pattern_in s i p -> forall q, pattern_in s i q -> p = q.
Proof. induction 1; destruct 1; unfold entry in *; simplify_eq; f_equal; auto. Qed.

(** And for one term. *)
Lemma term_in_unique s i t u : term_in s i t -> term_in s i u -> t = u.
Proof.
  intros Ht. revert u.
  induction Ht; destruct 1; unfold entry in *; simplify_eq; f_equal; eauto using pattern_in_unique.
Qed.

Section specs.
  Context `{Naming} (s : subject).

  Definition has_top (o : top) (t : term) : Prop :=
    match o with
    | TopVar x => t = Var x
    | TopLam p a => exists b, t = Lam (pattern_of p) b /\ term_in s a b
    | TopApp a b => exists u v, t = App u v /\ term_in s a u /\ term_in s b v
    | TopPair a b => exists u v, t = Pair u v /\ term_in s a u /\ term_in s b v
    | TopMatch a p b => exists u v, t = Match u (pattern_of p) v /\ term_in s a u /\ term_in s b v
    | TopFail => t = Fail
    end.

  Definition summarises (c : summary) (t : term) : Prop :=
    has_top (summary_top c) t /\ (is_neutral_term c = true -> neutral t) /\
    forall x : N, has_free x t -> N.testbit (free_bits c) x = true.

  Definition good_summaries (known : table summary) : Prop :=
    forall i c t, get known i = Some c -> term_in s i t -> summarises c t.

  (** A summary is true of its term. *)
  Lemma summarise_spec known i n e :
    good_summaries known -> good n -> term_in s i (term_of n) -> entry (term_entries s) i e ->
    ensures (summarise known n e) (fun c => summarises c (term_of n)).
  Proof.
    intros Hknown Hn Hi He. unfold summarise.
    set (child := fun i => let* c := cited known i "an earlier term" in
                           spend (1 + N.size (free_bits c) / 2);;; ret c).
    assert (Child : forall j t, term_in s j t -> ensures (child j) (fun c => summarises c t)).
    { intros j t ?. unfold child. pass. pass. returns. eauto. }
    assert (Body : forall p c t (x : N), good_binder p -> summarises c t ->
      has_free (width (pattern_of p) + x) t -> N.testbit (bits_outside p (free_bits c)) x = true).
    { intros p c t x ? (_ & _ & F) ?. apply bits_outside_spec, F.
      by rewrite N2Nat.inj_add, binder_width_spec. }
    remember (term_of n) as t eqn:E.
    destruct Hi as [x F|a b p t F _ Ht|a b t u F Ht Hu|a b t u F Ht Hu|a b c t p u F Ht _ Hu|F];
      unfold entry in *; rewrite F in He; injection He as <-.
    - pass. returns. split_and!; [done..|]. intros y <-%N2Nat.inj. cbn [free_bits].
      rewrite N.shiftl_1_l. apply N.pow2_bits_true.
    - inspect n. injection E as -> ->. parts. eapply andthen_spec; [by apply Child|].
      intros ? Ha. returns. split_and!; simpl; [eauto | done |]. intros y. by apply Body.
    - eapply andthen_spec; [by apply Child|]. intros ? (_ & ? & ?).
      eapply andthen_spec; [by apply Child|]. intros ? (_ & ? & ?). returns.
      split_and!; simpl; eauto. intros y. rewrite N.lor_spec, orb_true_iff. intros []; auto.
    - eapply andthen_spec; [by apply Child|]. intros ? (_ & ? & ?).
      eapply andthen_spec; [by apply Child|]. intros ? (_ & ? & ?). returns.
      split_and!; simpl; eauto; [done|]. intros y. rewrite N.lor_spec, orb_true_iff.
      intros []; auto.
    - inspect n as [| | | | |h nt q nu|]. injection E as -> -> ->. parts.
      eapply andthen_spec; [by apply Child|]. intros ? Ha.
      eapply andthen_spec; [by apply Child|]. intros ? (_ & ? & ?). returns.
      split_and!; simpl; [eauto | |].
      + destruct q; [done|]. destruct Ha as (_ & ? & _). intros []%andb_true_iff. auto.
      + intros y. rewrite N.lor_spec, orb_true_iff. intros [Hy|]; [left | auto].
        revert Hy. by apply Body.
    - by returns.
  Qed.

  (** So is each of the table. *)
  Lemma load_summaries_spec terms :
    loaded_terms s terms -> ensures (load_summaries s terms) good_summaries.
  Proof.
    intros Hterms. eapply ensures_mono; [apply (fold_over_prefix (fun done known =>
      good_summaries known /\ N.to_nat (count known) = length done)); [done|] | by intros ? []].
    intros before e after known E [Hknown ?]. unfold term_at. pass n [? Hn]%Hterms.
    eapply andthen_spec; [apply (summarise_spec _ (count known)); [done..|]|].
    { rewrite E. by apply entry_middle. }
    intros c ?. returns. split; [|rewrite app_length; simpl; lia].
    intros i ? t [[-> ->]|?]%get_add Ht; [|eauto]. by rewrite (term_in_unique _ _ _ _ Ht Hn).
  Qed.
End specs.
