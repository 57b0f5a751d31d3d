(** * Building nodes, and comparing them *)

From Solvcert Require Export Monad.

(** Widths, and one more than any index, are below this. *)
Definition most : N := 2147483648.

Definition make_var (i : N) : M node :=
  require (N.succ i <? most)%N "an index of at most 2^31-2";;; ret (NVar i).

Definition make_lam (p : binder) (t : node) : M node :=
  fresh_node (fun i => NLam (Header i (bound t - binder_width p) (parameters t)) p t).

Definition header_over (i : positive) (t u : node) : header :=
  Header i (bound t `max` bound u) (parameters t `max` parameters u).

Definition make_app (t u : node) : M node := fresh_node (fun i => NApp (header_over i t u) t u).

Definition make_pair (t u : node) : M node := fresh_node (fun i => NPair (header_over i t u) t u).

Definition make_match (t : node) (p : binder) (u : node) : M node :=
  fresh_node (fun i => NMatch (Header i ((bound t - binder_width p) `max` bound u)
                                      (parameters t `max` parameters u)) t p u).

Definition require_scope (n : N) (t : node) : M unit :=
  require (bound t <=? n)%N "a term whose variables are all declared".

Fixpoint same_binder (p q : binder) : M unit :=
  match p, q with
  | BVar _, BVar _ => ret tt
  | BPair _ p1 p2, BPair _ q1 q2 => spend 1;;; same_binder p1 q1;;; same_binder p2 q2
  | _, _ => expected "equal patterns"
  end.

(** A walk over shared nodes remembers a result once it has cost this many visits that are not
    remembered. Most results are cheap, and a table of them all would cost more than it saves. *)
Definition worth_remembering : N := 24.

(** Compares two inner nodes by [children], unless they are known to be alike. *)
Definition unless_known (h h' : header) (children : unit -> M N) : M N :=
  if (id h =? id h')%positive then ret 1%N else
  let* m := recall in
  if couple_get (equalities m) (id h) (id h') then ret 1%N else
  spend 1;;;
  let* visits := children tt in
  if (visits <? worth_remembering)%N then ret (N.succ visits) else
  let* m := recall in
  keep (Memory (couple_set (id h) (id h') tt (equalities m)) (lemmas m));;; ret 1%N.

(** Requires that two nodes be alike, and counts the visits that are not remembered. *)
Fixpoint compare_nodes (a b : node) : M N :=
  match a, b with
  | NVar i, NVar j | NParameter i, NParameter j => require (i =? j)%N "equal terms";;; ret 0%N
  | NFail, NFail => ret 0%N
  | NLam h p t, NLam h' p' t' => unless_known h h' (fun _ => same_binder p p';;; compare_nodes t t')
  | NApp h t u, NApp h' t' u' | NPair h t u, NPair h' t' u' =>
      unless_known h h' (fun _ =>
        let* m := compare_nodes t t' in let* n := compare_nodes u u' in ret (m + n)%N)
  | NMatch h t p u, NMatch h' t' p' u' =>
      unless_known h h' (fun _ =>
        same_binder p p';;;
        let* m := compare_nodes t t' in let* n := compare_nodes u u' in ret (m + n)%N)
  | _, _ => expected "equal terms"
  end.

Definition require_equal (a b : node) : M unit := compare_nodes a b;;; ret tt.

Section specs.
  Context `{Naming}.

  (** [make_var] builds a variable. *)
  Lemma make_var_spec i : ensures (make_var i) (fun n => n = NVar i).
  Proof. unfold make_var. pass. by returns. Qed.

  (** [make_lam] builds a λ. *)
  Lemma make_lam_spec p t : good_binder p -> good t ->
    ensures (make_lam p t) (fun n => good n /\ exists h, n = NLam h p t).
  Proof.
    intros. eapply ensures_mono; [apply fresh_node_spec|]. intros ? (i & -> & ?). by split; eauto.
  Qed.

  (** [make_app] builds an application. *)
  Lemma make_app_spec t u : good t -> good u ->
    ensures (make_app t u) (fun n => good n /\ exists h, n = NApp h t u).
  Proof.
    intros. eapply ensures_mono; [apply fresh_node_spec|]. intros ? (i & -> & ?). by split; eauto.
  Qed.

  (** [make_pair] builds a pair. *)
  Lemma make_pair_spec t u : good t -> good u ->
    ensures (make_pair t u) (fun n => good n /\ exists h, n = NPair h t u).
  Proof.
    intros. eapply ensures_mono; [apply fresh_node_spec|]. intros ? (i & -> & ?). by split; eauto.
  Qed.

  (** [make_match] builds a matching. *)
  Lemma make_match_spec t p u : good t -> good_binder p -> good u ->
    ensures (make_match t p u) (fun n => good n /\ exists h, n = NMatch h t p u).
  Proof.
    intros. eapply ensures_mono; [apply fresh_node_spec|]. intros ? (i & -> & ?). by split; eauto.
  Qed.

  (** [require_scope] finds the term in scope. *)
  Lemma require_scope_spec (n : N) t :
    good t -> ensures (require_scope n t) (fun _ => scoped n (term_of t)).
  Proof. intros. unfold require_scope. pass. apply bound_scoped; [done | lia]. Qed.

  (** [same_binder] finds the patterns equal. *)
  Lemma same_binder_spec p : forall q,
    ensures (same_binder p q) (fun _ => pattern_of p = pattern_of q).
  Proof.
    induction p; intros q; inspect q; simpl; [by returns|]. pass. pass. pass. congruence.
  Qed.
  Local Hint Resolve same_binder_spec : specs.

  (** Equal numbers, and remembered couples, name nodes that are alike. *)
  Lemma unless_known_spec h h' children a b :
    named (id h) = a -> named (id h') = b -> ensures (children tt) (fun _ => alike a b) ->
    ensures (unless_known h h' children) (fun _ => alike a b).
  Proof.
    intros <- <- Hchildren. unfold unless_known.
    destruct (Pos.eqb_spec (id h) (id h')) as [->|_]; [by returns|].
    pass m [Hm _]. destruct (couple_get _ _ _) as [[]|] eqn:E; [returns; auto|].
    pass. pass visits Hab. destruct (visits <? _)%N; [by returns|]. pass m' [Hm' ?].
    eapply andthen_spec; [|intros; by returns]. apply keep_spec. split; [|done].
    intros i j [(-> & -> & _)|?]%couple_get_set; auto.
  Qed.

  (** [compare_nodes] finds the nodes alike. *)
  Lemma compare_nodes_spec a : forall b, good a -> good b ->
    ensures (compare_nodes a b) (fun _ => alike a b).
  Proof.
    induction a; intros b Ha Hb; inspect b; cbn [compare_nodes];
      try (apply unless_known_spec; [apply Ha | apply Hb | parts]).
    - pass ? ->%N.eqb_eq. by returns.
    - pass ? ->%N.eqb_eq. by returns.
    - pass ? Ep. pass ? Et. intros ρ d. simpl. by rewrite Ep, Et.
    - pass ? Et. pass ? Eu. returns. intros ρ d. simpl. by rewrite Et, Eu.
    - pass ? Et. pass ? Eu. returns. intros ρ d. simpl. by rewrite Et, Eu.
    - pass ? Ep. pass ? Et. pass ? Eu. returns. intros ρ d. simpl. by rewrite Ep, Et, Eu.
    - by returns.
  Qed.

  (** So does [require_equal]. *)
  Lemma require_equal_spec a b :
    good a -> good b -> ensures (require_equal a b) (fun _ => alike a b).
  Proof. intros. eapply andthen_spec; [by apply compare_nodes_spec|]. intros. by returns. Qed.
End specs.

Global Hint Resolve make_var_spec make_lam_spec make_app_spec make_pair_spec make_match_spec
  require_scope_spec same_binder_spec require_equal_spec : specs.

(** Passes an action that builds an inner node. *)
Tactic Notation "build" := pass ? (? & ? & ->).
