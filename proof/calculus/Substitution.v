(** * The algebra of substitutions

    Substitutions are functions, so every law is stated pointwise. *)

From Coq Require Export Arith Lia.
From Solvcert Require Export Solvable.

(** Splits on each comparison of indices, and drops the impossible cases. *)
Ltac compare_indices :=
  repeat (match goal with
          | |- context [?a <? ?b] =>
              lazymatch a with context [_ <? _] => fail | _ => destruct (Nat.ltb_spec a b) end
          | |- context [?a =? ?b] => destruct (Nat.eqb_spec a b)
          end; try lia).

(** Closes an equation whose sides differ only in arithmetic. *)
Ltac same_indices := solve [repeat first [reflexivity | lia | progress f_equal]].

(** A substitution leaves bound variables alone. *)
Lemma up_bound k s i : i < k -> up k s i = Var i.
Proof. intros. unfold up. now compare_indices. Qed.

(** Under binders, the value of a free variable is shifted. *)
Lemma up_free k s i : up k s (k + i) = shift k (s i).
Proof. unfold up. compare_indices. same_indices. Qed.

(** An index is one of the [k] bound ones, or lies beyond them. *)
Lemma index_cases k i : i < k \/ exists j, i = k + j.
Proof. destruct (Nat.ltb_spec i k); [now left | right; exists (i - k); lia]. Qed.

(** Substitution looks only at the values of a substitution. *)
Lemma subst_ext t : forall s s', (forall i, s i = s' i) -> subst s t = subst s' t.
Proof.
  assert (Hup : forall k s s', (forall i, s i = s' i) -> forall i, up k s i = up k s' i).
  { intros k s s' E i. unfold up. now rewrite E. }
  induction t; intros s s' E; simpl; f_equal; auto.
Qed.

(** Substitution looks only at the variables in scope. *)
Lemma subst_scoped t : forall n s s',
  scoped n t -> (forall i, i < n -> s i = s' i) -> subst s t = subst s' t.
Proof.
  assert (Hup : forall k n s s', (forall i, i < n -> s i = s' i) ->
                forall i, i < k + n -> up k s i = up k s' i).
  { intros k n s s' E i Hi. unfold up. compare_indices; auto. rewrite E; auto; lia. }
  induction t; simpl; intros n s s' Hs E; f_equal; intuition eauto.
Qed.

(** A renaming is a substitution of variables. *)
Lemma rename_as_subst t : forall r, rename r t = subst (fun i => Var (r i)) t.
Proof.
  induction t; intros r; simpl; f_equal; auto; rewrite ?IHt, ?IHt1;
    apply subst_ext; intros i; unfold up, skip; now compare_indices.
Qed.

(** So is a shift. *)
Lemma shift_as_subst k t : shift k t = subst (fun i => Var (k + i)) t.
Proof. apply rename_as_subst. Qed.

(** The identity substitution does nothing. *)
Lemma subst_id t : forall s, (forall i, s i = Var i) -> subst s t = t.
Proof.
  assert (Hup : forall k s, (forall i, s i = Var i) -> forall i, up k s i = Var i).
  { intros k s E i. unfold up. rewrite E. compare_indices; cbn; same_indices. }
  induction t; intros s E; simpl; f_equal; auto.
Qed.

(** A substitution after a renaming. *)
Lemma subst_rename t : forall s r, subst s (rename r t) = subst (fun i => s (r i)) t.
Proof.
  induction t; intros s r; simpl; f_equal; auto; rewrite ?IHt, ?IHt1;
    apply subst_ext; intros i; unfold up, skip; compare_indices; same_indices.
Qed.

(** A renaming after a substitution. *)
Lemma rename_subst t : forall s r, rename r (subst s t) = subst (fun i => rename r (s i)) t.
Proof.
  assert (Hup : forall k s r i, rename (skip k r) (up k s i) = up k (fun i => rename r (s i)) i).
  { intros k s r i. unfold up, shift. compare_indices.
    - cbn [rename]. unfold skip. now compare_indices.
    - rewrite (rename_as_subst _ (skip k r)), (rename_as_subst (rename r _)), !subst_rename.
      apply subst_ext. intros j. unfold skip. compare_indices. same_indices. }
  induction t; intros s r; simpl; f_equal; auto; rewrite ?IHt, ?IHt1; auto using subst_ext.
Qed.

(** Substitution commutes with moving under binders. *)
Lemma subst_up_shift k s t : subst (up k s) (shift k t) = shift k (subst s t).
Proof. unfold shift. rewrite subst_rename, rename_subst. apply subst_ext, up_free. Qed.

(** Two substitutions make one. *)
Lemma subst_subst t : forall s s', subst s' (subst s t) = subst (fun i => subst s' (s i)) t.
Proof.
  assert (Hup : forall k s s' i, subst (up k s') (up k s i) = up k (fun i => subst s' (s i)) i).
  { intros k s s' i. destruct (index_cases k i) as [Hi | [j ->]].
    - rewrite !up_bound by assumption. now apply up_bound.
    - rewrite !up_free. apply subst_up_shift. }
  induction t; intros s s'; simpl; f_equal; auto; rewrite ?IHt, ?IHt1; auto using subst_ext.
Qed.

(** A substitution after a shift. *)
Lemma subst_shift k s t : subst s (shift k t) = subst (fun i => s (k + i)) t.
Proof. apply subst_rename. Qed.

(** Moving under no binder. *)
Lemma shift_0 t : shift 0 t = t.
Proof. rewrite shift_as_subst. now apply subst_id. Qed.

(** Two shifts make one. *)
Lemma shift_shift j k t : shift j (shift k t) = shift (j + k) t.
Proof.
  rewrite (shift_as_subst j), subst_shift, shift_as_subst. apply subst_ext. intros. same_indices.
Qed.

(** A substitution under no binder. *)
Lemma up_0 s i : up 0 s i = s i.
Proof. rewrite <- (shift_0 (s i)). apply (up_free 0). Qed.

(** A substitution under two groups of binders. *)
Lemma up_up j k s i : up j (up k s) i = up (j + k) s i.
Proof.
  unfold up. compare_indices; [reflexivity | cbn; same_indices |].
  rewrite shift_shift. same_indices.
Qed.

(** A scope may be widened. *)
Lemma scoped_mono t : forall n m, scoped n t -> n <= m -> scoped m t.
Proof. induction t; simpl; intros n m; intuition eauto with arith; lia. Qed.

(** A closed term, in the form that proofs use: no substitution changes it. *)
Definition inert (t : term) : Prop := forall s, subst s t = t.

(** Putting [fail] for every variable closes a term. *)
Lemma inert_closure t : inert (subst (fun _ => Fail) t).
Proof. intros s. now rewrite subst_subst. Qed.

(** ** Opening binders

    With [n] variables so far, the [k] variables bound around a subterm take the next numbers. *)

Definition opening (n k i : nat) : nat := if i <? k then n + i else i - k.

Definition open (n k : nat) : term -> term := rename (opening n k).

(** [θ] on the first [n] variables, and [θ'] on those that follow. *)
Definition extend (n : nat) (θ θ' : nat -> term) (i : nat) : term :=
  if i <? n then θ i else θ' (i - n).

(** Extending a substitution does not affect the terms that were in scope. *)
Lemma subst_extend n θ θ' t : scoped n t -> subst (extend n θ θ') t = subst θ t.
Proof. intros Hs. apply (subst_scoped t n); auto. intros. unfold extend. now compare_indices. Qed.

(** An instance of the body of some binders is an instance of the opened body. *)
Lemma subst_open n k θ s t :
  scoped (k + n) t -> (forall i, i < n -> s (k + i) = θ i) ->
  subst (extend n θ s) (open n k t) = subst s t.
Proof.
  intros Hs E. unfold open. rewrite subst_rename. apply (subst_scoped t _ _ _ Hs).
  intros i Hi. unfold extend, opening. compare_indices; rewrite <- ?E by lia; same_indices.
Qed.
