(** * From a solved instance to a head context *)

From Solvcert Require Export Solved.

Definition apply_to (t : term) (arguments : list term) : term := fold_left App arguments t.

(** Every term is in some scope. *)
Lemma some_scope t : exists n, scoped n t.
Proof.
  induction t as [i|p t [n ?]|t [n ?] u [m ?]|t [n ?] u [m ?]|t [n ?] p u [m ?]|];
    [exists (S i) | exists n | exists (n + m).. | exists 0]; simpl; try split;
    try (eapply scoped_mono; [eassumption|]); lia.
Qed.

(** A substitution that replaces each variable by a variable in scope, or by [fail]. *)
Lemma scoped_erased t : forall n s,
  (forall i, s i = Fail \/ exists j, s i = Var j /\ j < n) -> scoped n (subst s t).
Proof.
  assert (Hup : forall k n s, (forall i, s i = Fail \/ exists j, s i = Var j /\ j < n) ->
                forall i, up k s i = Fail \/ exists j, up k s i = Var j /\ j < k + n).
  { intros k n s Hs i. unfold up. compare_indices; [right; exists i; split; [done | lia]|].
    destruct (Hs (i - k)) as [->|(j & -> & ?)]; [by left | right]. exists (k + j).
    split; [done | lia]. }
  induction t as [i| | | | |]; intros n s Hs; simpl; auto.
  by destruct (Hs i) as [->|(j & -> & ?)].
Qed.

(** The term with [fail] for each free variable. *)
Definition erased : term -> term := subst (fun _ => Fail).

(** It is closed. *)
Lemma erased_scoped n t : scoped n (erased t).
Proof. apply scoped_erased. auto. Qed.

(** A solved term reaches a pair when it is given some closed arguments. *)
Lemma solved_arguments t : solved t -> exists us, is_pair (apply_to t (erased <$> us)).
Proof.
  intros (_ & σ & n & _ & Hσ & Ht). revert t n Ht.
  induction Hσ as [A B|A σ (u & m & Hu) _ IH]; intros t n Ht; [by exists [], A, B, n|].
  assert (Hm : exists m, each (derivations (erased u)) A ∅ m).
  { clear -Hu. remember ∅ as Γ eqn:E in Hu.
    induction Hu as [|τ A Γ Δ k m Hτ _ IH]; [exists 0; constructor|].
    assert (Γ = ∅ /\ Δ = ∅) as [-> ->] by multiset_solver. destruct IH as [j Hj]; [done|].
    exists (k + j). rewrite <- (left_id_L ∅ (⊎) (∅ : environment)). constructor; [|done].
    by apply derivations_closed. }
  destruct Hm as [k Hk]. destruct (IH (App t (erased u)) (S (n + k))) as [us ?].
  - exists A, (n + k). split; [done|]. exists ∅, ∅, n, k. by drop_empty.
  - by exists (u :: us).
Qed.

(** Matchings give closed values to the first variables. *)
Lemma closing_context n : forall s t, scoped n t ->
  exists H, scoped 0 (plug H t) /\ reduces (plug H t) (subst (fun i => erased (s i)) t).
Proof.
  assert (Inner : forall H p u t, exists H', plug H' t = plug H (Match t p u)).
  { intros H p u t. induction H as [|q H [H' E]|H [H' E] v|H [H' E] q v]; simpl; rewrite <- ?E;
      [exists (HMatch Hole p u) | exists (HLam q H') | exists (HApp H' v) | exists (HMatch H' q v)];
      done. }
  induction n as [|n IH]; intros s t Ht.
  - exists Hole. split; [done|].
    rewrite (subst_scoped t 0 _ Var), subst_id; auto using reduces_refl.
    lia.
  - destruct (IH (fun i => s (S i)) (Match t PVar (erased (s 0)))) as (H & ? & R).
    { split; [done | apply erased_scoped]. }
    destruct (Inner H PVar (erased (s 0)) t) as [H' E]. exists H'. rewrite E. split; [done|].
    eapply reduces_trans; [exact R|]. simpl. eapply reduces_trans; [apply contracts_reduces, subs|].
    rewrite subst_subst. erewrite subst_ext; [apply reduces_refl|]. intros [|i].
    + apply inert_closure.
    + rewrite (up_free 1), subst_shift. apply inert_closure.
Qed.

(** A term with a solved instance is solvable: the "if" of the paper's main theorem. *)
Theorem solved_solvable s t : solved (subst s t) -> solvable t.
Proof.
  intros Hs%(solved_subst (fun _ => Fail)). rewrite subst_subst in Hs.
  destruct (some_scope t) as [n Hn], (closing_context n s t Hn) as (H & Hclosed & R).
  apply (solved_below _ _ (subject_expansion _ _ R)), solved_arguments in Hs as [us Hus].
  clear R. revert H Hclosed Hus. induction us as [|u us IH]; intros H Hclosed Hus.
  - apply is_pair_reduces in Hus as (a & b & ?). by exists H, a, b.
  - apply (IH (HApp H (erased u))); [|done]. split; [done | apply erased_scoped].
Qed.
