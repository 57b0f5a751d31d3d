(** * For λ-terms, solvability is the usual notion *)

From Coq Require Import Relations.
From Solvcert Require Export Inhabitants.

(** ** The λ-calculus *)

Fixpoint lambda_term (t : term) : Prop :=
  match t with
  | Var _ => True
  | Lam PVar t => lambda_term t
  | App t u => lambda_term t /\ lambda_term u
  | _ => False
  end.

Inductive beta_step : term -> term -> Prop :=
| beta_root t u : beta_step (App (Lam PVar t) u) (subst (cons_subst u Var) t)
| beta_body t t' : beta_step t t' -> beta_step (Lam PVar t) (Lam PVar t')
| beta_function t t' u : beta_step t t' -> beta_step (App t u) (App t' u)
| beta_argument t u u' : beta_step u u' -> beta_step (App t u) (App t u').

Definition beta_reduces : term -> term -> Prop := clos_refl_trans term beta_step.

(** Some head context of the λ-calculus closes the term, and takes it to the identity. *)
Definition lambda_solvable (t : term) : Prop :=
  exists H, lambda_term (plug H t) /\ scoped 0 (plug H t) /\
            beta_reduces (plug H t) (Lam PVar (Var 0)).

(** A λ-term is a canonical form exactly if it is a head normal form. *)
Definition has_head_normal_form (t : term) : Prop :=
  exists u, beta_reduces t u /\ lambda_term u /\ canonical_form u.

(** ** From a typing to a head normal form *)

(** A β-step is [dB] and then [subs]. *)
Lemma beta_advances t u : advances true (App (Lam PVar t) u) (subst (cons_subst u Var) t).
Proof. eapply advances_contracts; [apply head_step_reduces, head_dB | apply subs]. Qed.

(** So β-reduction is reduction. *)
Lemma beta_reduces_reduces t u : beta_reduces t u -> reduces t u.
Proof.
  induction 1 as [t u R| |]; eauto using reduces_refl, reduces_trans. induction R.
  - eapply advances_reduces, beta_advances.
  - by apply (reduces_fill (InLam _)).
  - by apply (reduces_fill (InFunction _)).
  - by apply (reduces_fill (InArgument _)).
Qed.

(** Renaming keeps λ-terms. *)
Lemma lambda_rename t : forall r, lambda_term t -> lambda_term (rename r t).
Proof. induction t as [|[]| | | |]; simpl; naive_solver. Qed.

(** So does substitution. *)
Lemma lambda_subst t : forall s,
  (forall i, lambda_term (s i)) -> lambda_term t -> lambda_term (subst s t).
Proof.
  induction t as [|[] t IH| | | |]; simpl; intros s Hs; try naive_solver. apply IH. intros i.
  unfold up. case_match; [done | by apply lambda_rename].
Qed.

(** A λ-term is a head normal form, or has a step that makes each of its derivations smaller. *)
Lemma lambda_progress t : lambda_term t ->
  canonical_form t \/ exists u, beta_step t u /\ lambda_term u /\ shrinks true t u.
Proof.
  induction t as [|[] t IH|t IH u _| | |]; simpl; try tauto.
  - intros [|(v & ? & ? & F%(shrinks_put _ [InLam PVar]))]%IH; [auto|].
    right. exists (Lam PVar v). auto using beta_body.
  - intros [Ht Hu]. destruct (IH Ht) as [|(v & ? & ? & F%(shrinks_put _ [InFunction u]))].
    + destruct t as [|[] b| | | |]; try done; auto. right. eexists. split; [apply beta_root|].
      split; [apply lambda_subst; [by intros [|] | done] | apply advances_shrinks, beta_advances].
    + right. exists (App v u). simpl. auto using beta_function.
Qed.

(** A typable λ-term has a head normal form. *)
Lemma typable_head_normal t : lambda_term t -> typable t -> has_head_normal_form t.
Proof.
  intros Hl (σ & Γ & n & Ht)%typable_iff. revert t Hl Ht.
  induction n as [n IH] using lt_wf_ind. intros t Hl Ht.
  destruct (lambda_progress t Hl) as [|(u & ? & ? & F)]; [exists t; split; [apply rt_refl | done]|].
  destruct (F _ _ _ Ht) as (m & ? & Hu). destruct (IH m) with u as (v & ? & ?); [done..|].
  exists v. split; [|done]. eapply rt_trans; [by apply rt_step | done].
Qed.

(** ** From a head normal form to the identity

    Every variable is given a function that drops the arguments of the head. *)

Definition dropping (k : nat) : term := Nat.iter k (Lam PVar) (Lam PVar (Var 0)).

Fixpoint head_arguments (t : term) : nat :=
  match t with Lam _ t => head_arguments t | App t _ => S (head_arguments t) | _ => 0 end.

(** [dropping k] is a closed λ-term. *)
Lemma dropping_closed k : lambda_term (dropping k) /\ forall n, scoped n (dropping k).
Proof. induction k as [|k []]; simpl; auto with lia. Qed.

(** No substitution changes a closed term. *)
Lemma subst_closed s t : scoped 0 t -> subst s t = t.
Proof. intros. rewrite (subst_scoped t 0 _ Var), subst_id; auto with lia. Qed.

(** β-reduction goes on under whatever takes steps to steps. *)
Lemma beta_inside f k t u : (forall t u, beta_step t u -> beta_step (f t) (f u)) ->
  beta_reduces t u -> beta_reduces (Nat.iter k f t) (Nat.iter k f u).
Proof.
  intros Hf. induction 1; [apply rt_step | apply rt_refl | by eapply rt_trans].
  induction k; simpl; auto.
Qed.

(** The head drops its arguments. *)
Lemma neutral_drops s t : lambda_term t -> neutral t ->
  forall k, (forall i, s i = dropping (head_arguments t + k)) ->
  beta_reduces (subst s t) (dropping k).
Proof.
  induction t as [i| |t IH u _| | |]; try done; simpl; intros Hl Ht k Hs.
  - rewrite Hs. apply rt_refl.
  - eapply rt_trans.
    + apply (beta_inside (fun t => App t _) 1); [by constructor|]. apply (IH (proj1 Hl) Ht (S k)).
      by rewrite Nat.add_succ_r.
    + rewrite <- (subst_closed (cons_subst (subst s u) Var) (dropping k)) by apply dropping_closed.
      apply rt_step, beta_root.
Qed.

(** A head normal form reaches the identity with enough such arguments. *)
Lemma head_normal_drops t : lambda_term t -> canonical_form t ->
  let v := dropping (head_arguments t) in
  exists j, forall s, (forall i, s i = v) ->
    beta_reduces (Nat.iter j (fun f => App f v) (subst s t)) (dropping 0).
Proof.
  induction t as [|[] t IH| | | |]; try done; intros Hl Ht v;
    try (exists 0; intros; apply neutral_drops; [done.. | by rewrite Nat.add_0_r]).
  destruct (IH Hl Ht) as [j Hj]. exists (S j). intros s Hs. rewrite Nat.iter_succ_r.
  eapply rt_trans; [apply beta_inside, rt_step, beta_root; by constructor|].
  rewrite subst_subst. apply Hj. intros [|i]; [done|].
  rewrite (up_free 1), subst_shift, Hs. apply subst_closed, dropping_closed.
Qed.

(** A λ-term with a head normal form is solvable in the λ-calculus. *)
Lemma head_normal_solvable t : lambda_term t -> has_head_normal_form t -> lambda_solvable t.
Proof.
  intros Ht (u & R & Hl & Hu). destruct (some_scope (Pair t u)) as (n & Hnt & Hnu).
  set (close := Nat.iter n (Lam PVar)).
  assert (Close : forall b, scoped n b -> lambda_term b ->
    scoped 0 (close b) /\ lambda_term (close b)).
  { unfold close. clear. induction n as [|n IH]; [done|]. intros b ? ?. rewrite Nat.iter_succ_r.
    by apply IH. }
  destruct (Close t Hnt Ht), (Close u Hnu Hl), (head_normal_drops (close u)) as [j Hj]; [done | |].
  { unfold close. clear -Hu. by induction n. }
  set (v := dropping (head_arguments _)) in *. specialize (Hj _ (fun _ => eq_refl)).
  rewrite subst_closed in Hj by done.
  exists (Nat.iter j (fun H => HApp H v) (Nat.iter n (HLam PVar) Hole)).
  replace (plug _ t) with (Nat.iter j (fun f => App f v) (close t)).
  2:{ unfold close. clearbody v. clear. induction j; [induction n|]; simpl in *; congruence. }
  split_and!; [clear Hj; induction j; [done | split; [done | apply dropping_closed]]..|].
  eapply rt_trans, Hj. do 2 (apply beta_inside; [by constructor|]). done.
Qed.

(** A term is typed wherever a head context around it is. *)
Lemma typable_plug H t : typable (plug H t) -> typable t.
Proof.
  rewrite !typable_iff. induction H as [|p H IH|H IH u|H IH p u]; [done|..]; intros (σ & Γ & Ht).
  - apply typed_lam in Ht as (? & ? & _ & []%typed_body). eauto.
  - apply typed_app in Ht as (? & ? & ? & _ & ? & _). eauto.
  - apply typed_match in Ht as (? & ? & ? & _ & []%typed_body & _). eauto.
Qed.

(** The three notions agree. *)
Theorem lambda_notions t : lambda_term t ->
  (solvable t <-> lambda_solvable t) /\ (solvable t <-> has_head_normal_form t).
Proof.
  intros Ht. pose proof (head_normal_solvable t Ht).
  assert (solvable t -> has_head_normal_form t).
  { intros (? & ? & Γ & ? & ? & _)%solvable_iff. apply (typable_head_normal t Ht).
    by eexists Γ, _. }
  enough (lambda_solvable t -> solvable t) by tauto.
  intros (C & _ & ? & R%beta_reduces_reduces). exists (HApp C (Pair Fail Fail)), Fail, Fail.
  split; [done|]. eapply reduces_trans; [apply (reduces_fill (InFunction _)), R|].
  eapply advances_reduces, beta_advances.
Qed.
