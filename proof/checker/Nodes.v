(** * Shared terms

    A node is a tree in Coq, and a graph once it is extracted, since OCaml shares what is not
    rebuilt. Each inner node has a number of its own, by which the checker knows that it has met it
    before, and caches what lets a substitution pass it by. *)

From Solvcert Require Export Certificate.

Inductive binder := BVar (hint : option name) | BPair (width : N) (p q : binder).

Record header := Header { id : positive; index_bound : N; parameter_bound : N }.

(** A parameter is a free variable of a shared trace. Unlike an index, it is written the same under
    any number of binders, so that a term whose variables are all parameters is never copied. *)
Inductive node :=
| NVar (i : N)
| NParameter (j : N)
| NLam (h : header) (p : binder) (t : node)
| NApp (h : header) (t u : node)
| NPair (h : header) (t u : node)
| NMatch (h : header) (t : node) (p : binder) (u : node)
| NFail.

Fixpoint pattern_of (p : binder) : pattern :=
  match p with BVar _ => PVar | BPair _ p q => PPair (pattern_of p) (pattern_of q) end.

(** The term that a node stands for. No node outside a trace has a parameter. *)
Fixpoint term_of (t : node) : term :=
  match t with
  | NVar i => Var i
  | NLam _ p t => Lam (pattern_of p) (term_of t)
  | NApp _ t u => App (term_of t) (term_of u)
  | NPair _ t u => Pair (term_of t) (term_of u)
  | NMatch _ t p u => Match (term_of t) (pattern_of p) (term_of u)
  | NParameter _ | NFail => Fail
  end.

(** The term that a node stands for under [d] binders, with [ρ] for its parameters. *)
Fixpoint denote (ρ : nat -> term) (d : nat) (t : node) : term :=
  match t with
  | NVar i => Var i
  | NParameter j => shift d (ρ j)
  | NLam _ p t => Lam (pattern_of p) (denote ρ (width (pattern_of p) + d) t)
  | NApp _ t u => App (denote ρ d t) (denote ρ d u)
  | NPair _ t u => Pair (denote ρ d t) (denote ρ d u)
  | NMatch _ t p u => Match (denote ρ (width (pattern_of p) + d) t) (pattern_of p) (denote ρ d u)
  | NFail => Fail
  end.

Definition no_parameters : nat -> term := fun _ => Fail.

(** [term_of] is a case of [denote]. *)
Lemma denote_term_of t : forall d, denote no_parameters d t = term_of t.
Proof. induction t; intros d; simpl; f_equal; auto. Qed.

(** The two nodes are the same tree, numbers and names aside. *)
Definition alike (t u : node) : Prop := forall ρ d, denote ρ d t = denote ρ d u.

(** Such nodes stand for one term. *)
Lemma alike_term_of t u : alike t u -> term_of t = term_of u.
Proof. intros E. by rewrite <- !(denote_term_of _ 0). Qed.

(** ** What is cached *)

Definition binder_width (p : binder) : N := match p with BVar _ => 1 | BPair w _ _ => w end.

(** One more than the greatest free index, or 0. *)
Definition bound (t : node) : N :=
  match t with
  | NVar i => N.succ i
  | NLam h _ _ | NApp h _ _ | NPair h _ _ | NMatch h _ _ _ => index_bound h
  | NParameter _ | NFail => 0
  end.

(** One more than the greatest parameter, or 0. *)
Definition parameters (t : node) : N :=
  match t with
  | NParameter j => N.succ j
  | NLam h _ _ | NApp h _ _ | NPair h _ _ | NMatch h _ _ _ => parameter_bound h
  | NVar _ | NFail => 0
  end.

Fixpoint good_binder (p : binder) : Prop :=
  match p with
  | BVar _ => True
  | BPair w p q => w = (binder_width p + binder_width q)%N /\ good_binder p /\ good_binder q
  end.

(** The cached width is the width. *)
Lemma binder_width_spec p : good_binder p -> N.to_nat (binder_width p) = width (pattern_of p).
Proof. induction p; simpl; intuition lia. Qed.

(** The node that each number is given to, in the whole of a run. It appears only in proofs. *)
Class Naming := named : positive -> node.

Section good.
  Context `{Naming}.

  Definition labels (h : header) (t : node) (indices parameters : N) : Prop :=
    named (id h) = t /\ index_bound h = indices /\ parameter_bound h = parameters.

  (** Every header in the node is right. *)
  Fixpoint good (n : node) : Prop :=
    match n with
    | NLam h p t =>
        labels h n (bound t - binder_width p) (parameters t) /\ good_binder p /\ good t
    | NApp h t u | NPair h t u =>
        labels h n (bound t `max` bound u) (parameters t `max` parameters u) /\ good t /\ good u
    | NMatch h t p u =>
        labels h n ((bound t - binder_width p) `max` bound u) (parameters t `max` parameters u) /\
        good t /\ good_binder p /\ good u
    | NVar _ | NParameter _ | NFail => True
    end.

  (** The cached bound is a scope. *)
  Lemma bound_scoped t : forall n, good t -> bound t <= n -> scoped n (term_of t).
  Proof.
    induction t as [| |h p t IHt|h t IHt u IHu|h t IHt u IHu|h t IHt p u IHu|];
      simpl; unfold labels; intros n ? ?; destruct_and?; try done;
      try pose proof (binder_width_spec p ltac:(done));
      try split; try apply IHt; try apply IHu; try done; lia.
  Qed.

  (** A substitution that moves the parameters along passes by a node with no free index. *)
  Lemma denote_bound ρ σ m m' t :
    (forall j, subst σ (shift m (ρ j)) = shift m' (ρ j)) ->
    forall d, good t -> bound t <= d -> subst (up d σ) (denote ρ (d + m) t) = denote ρ (d + m') t.
  Proof.
    intros Hρ. induction t as [i|j|h p t IHt|h t IHt u IHu|h t IHt u IHu|h t IHt p u IHu|];
      simpl; unfold labels; intros d ? ?; destruct_and?;
      try pose proof (binder_width_spec p ltac:(done));
      rewrite ?(subst_ext _ _ _ (up_up _ _ _)), ?Nat.add_assoc, ?IHt, ?IHu by (done || lia);
      try done.
    - apply up_bound. lia.
    - by rewrite <- !shift_shift, subst_up_shift, Hρ.
  Qed.

  (** Only the parameters below the cached bound matter. *)
  Lemma denote_parameters ρ ρ' m m' (n : nat) t :
    (forall j, j < n -> shift m (ρ j) = shift m' (ρ' j)) ->
    forall d, good t -> parameters t <= n -> denote ρ (d + m) t = denote ρ' (d + m') t.
  Proof.
    intros Hρ. induction t as [i|j|h p t IHt|h t IHt u IHu|h t IHt u IHu|h t IHt p u IHu|];
      simpl; unfold labels; intros d ? ?; destruct_and?;
      rewrite ?Nat.add_assoc, ?IHt, ?IHu by (done || lia); try done.
    rewrite <- !shift_shift, Hρ; [done | lia].
  Qed.

  (** A node with no parameter stands for one term. *)
  Lemma denote_no_parameters ρ t : good t -> parameters t = 0%N -> denote ρ 0 t = term_of t.
  Proof.
    intros. rewrite <- (denote_term_of t 0).
    apply (denote_parameters ρ no_parameters 0 0 0 t) with (d := 0); [lia | done | lia].
  Qed.
End good.
