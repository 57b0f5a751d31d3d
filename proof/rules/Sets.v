(** * Sets of terms, for proofs by specification

    A set has a level. In a refutation, [X n t] says that [t] is in [X] as far as derivations
    smaller than [n] can tell. In a proof of solvability the level plays no part, and this is
    reducibility. One development serves both. *)

From Solvcert Require Export Contexts.

Definition term_set : Type := nat -> term -> Prop.

Definition inside (X Y : term_set) : Prop := forall n t, X n t -> Y n t.
Definition coincide (X Y : term_set) : Prop := forall n t, X n t <-> Y n t.

Section sets.
  Variable refutes : bool.

  (** [u] may stand in for [t], with progress if [b] is set. *)
  Definition stands_in (b : bool) (t u : term) : Prop :=
    if refutes then shrinks b t u else below u t.

  (** The least set: in a refutation, the terms with no derivation. *)
  Definition never : term_set := fun n t =>
    refutes = true /\ forall σ Γ k, k < n -> ~ derivations t σ Γ k.

  Record saturated (X : term_set) : Prop := {
    lower : forall n m t, X n t -> m <= n -> X m t;
    expand : forall b n t u, stands_in b t u -> X n u -> X (Nat.b2n b + n) t;
    floor : inside never X }.

  (** The levels that remain after progress. *)
  Definition after (n k : nat) : Prop := Nat.b2n refutes + k <= n.

  Definition later (X : term_set) : term_set := fun n t => forall k, after n k -> X k t.

  Definition everything : term_set := fun _ _ => True.

  Definition functions (A B : term_set) : term_set := fun n t =>
    forall m u, m <= n -> later A m u -> B m (App t u).

  (** [X] lies inside [Y] at the levels up to [n], or at those after [n]. *)
  Definition inside_now (X Y : term_set) (n : nat) : Prop := forall k u, k <= n -> X k u -> Y k u.
  Definition inside_later (X Y : term_set) (n : nat) : Prop :=
    forall k u, after n k -> X k u -> Y k u.

  (** [forall X <= B. A]. Like an argument, the bound is asked later. *)
  Definition bounded (B A : term_set -> term_set) : term_set := fun n t =>
    forall X m, saturated X -> m <= n -> inside_later X (B X) m -> A X m t.

  (** The least saturated set around [X]. *)
  Definition hull (X : term_set) : term_set :=
    fun n t => forall Y, saturated Y -> inside X Y -> Y n t.

  Definition pairs (A B : term_set) : term_set :=
    hull (fun n t => exists u v, t = Pair u v /\ forall k, k <= n -> A k u /\ B k v).

  (** The rest of a computation. *)
  Definition rest (C : list frame) (X : term_set) : term_set := fun n t => X n (put C t).

  (** A refutation may not use these two, so there they hold everything. *)
  Definition solvables : term_set := fun _ t => refutes = true \/ exists s, solved (subst s t).
  Definition neutrals : term_set := fun n t => forall us, solvables n (apply_to t us).

  (** ** Standing in *)

  (** A reduct stands in, in any instance. *)
  Lemma stands_in_reduct b s C t u :
    advances b t u -> stands_in (b && strict C) (subst s (put C t)) (subst s (put C u)).
  Proof.
    intros R. unfold stands_in. destruct refutes.
    - by apply shrinks_subst, shrinks_put, advances_shrinks.
    - by eapply below_subst, below_put, subject_expansion, advances_reduces.
  Qed.

  (** A strict position keeps progress. *)
  Lemma stands_in_put b C t u :
    strict C = true -> stands_in b t u -> stands_in b (put C t) (put C u).
  Proof.
    intros HC. unfold stands_in. destruct refutes; [|apply below_put].
    intros F%(shrinks_put _ C). by rewrite HC, andb_true_r in F.
  Qed.

  (** A derivation holds one for each strict subterm, and a smaller one if that is proper. *)
  Lemma never_strict C n t :
    strict C = true -> never n t -> never (Nat.b2n (proper C) + n) (put C t).
  Proof.
    intros HC [? Ht]. split; [done|].
    intros σ Γ k ? (τ & Δ & j & ? & -> & ? & Hj & _)%(strict_once C HC). revert Hj. apply Ht. lia.
  Qed.

  (** Variables in place of variables change no size. *)
  Lemma never_renamed f n t : never n (subst (fun i => Var (f i)) t) -> never n t.
  Proof.
    intros [? Ht]. split; [done|]. intros σ Δ k ? ?.
    assert (exists Γ, supplies (fun i => Var (f i)) Δ Γ 0) as [Γ ?].
    { clear. induction Δ as [|[i τ] Δ [Γ ?]] using gmultiset_ind; [eexists; constructor|].
      exists ({[+ (f i, τ) +]} ⊎ Γ). by apply (each_cons _ _ _ _ _ 0 0). }
    apply (Ht σ Γ k); [done|]. apply derivations_subst. by exists Δ, k, 0.
  Qed.

  (** ** Each way to make a set keeps it saturated *)

  (** The least set. *)
  Lemma never_saturated : saturated never.
  Proof.
    split; [| |by intros n t].
    - intros n m t [? Ht] ?. split; [done|]. intros σ Γ k ?. apply Ht. lia.
    - intros b n t u F [E Hu]. unfold stands_in in F. rewrite E in F. split; [done|].
      intros σ Γ k ? (m & ? & Hm)%F. revert Hm. apply Hu. lia.
  Qed.

  (** An intersection. *)
  Lemma all_saturated {I} (P : I -> Prop) (X : I -> term_set) :
    (forall i, P i -> saturated (X i)) -> saturated (fun n t => forall i, P i -> X i n t).
  Proof.
    intros HX. split; [intros n m t ? ? i ? | intros b n t u ? ? i ? | intros n t ? i ?].
    - eapply lower; eauto.
    - eapply expand; eauto.
    - eapply floor; eauto.
  Qed.

  (** An intersection of two. *)
  Lemma both_saturated A B : saturated A -> saturated B -> saturated (fun n t => A n t /\ B n t).
  Proof. intros [] []. unfold inside in *. split; unfold inside; intuition eauto. Qed.

  (** A union of two. *)
  Lemma either_saturated A B : saturated A -> saturated B -> saturated (fun n t => A n t \/ B n t).
  Proof. intros [] []. unfold inside in *. split; unfold inside; intuition eauto. Qed.

  (** A hull. *)
  Lemma hull_saturated X : saturated (hull X).
  Proof.
    split.
    - intros n m t Ht ? Y HY ?. apply (lower _ HY n); [by apply Ht | done].
    - intros b n t u F Hu Y HY ?. by apply (expand _ HY _ _ _ _ F), Hu.
    - intros n t ? Y HY _. by apply (floor _ HY).
  Qed.

  (** The rest of a computation. *)
  Lemma rest_saturated C X : strict C = true -> saturated X -> saturated (rest C X).
  Proof.
    intros HC HX. unfold rest. split.
    - intros n m t. by apply lower.
    - intros b n t u ?. by apply expand, stands_in_put.
    - intros n t Ht%(never_strict C _ _ HC)%(floor _ HX). apply (lower _ HX _ _ _ Ht). lia.
  Qed.

  (** An arrow, whatever it asks of its argument. *)
  Lemma functions_saturated A B : saturated B -> saturated (functions A B).
  Proof.
    intros HB. assert (HR := fun u => rest_saturated [InFunction u] B eq_refl HB). split.
    - intros n m t Ht ? k u ?. apply Ht. lia.
    - intros b n t t' F Ht' m u ? Hu. apply (lower _ HB (Nat.b2n b + min m n)); [|lia].
      apply (expand _ (HR u) _ _ _ _ F), Ht'; [lia|]. intros k ?. apply Hu. unfold after in *. lia.
    - intros n t Ht m u ? _. apply (lower _ HB n); [|done]. by apply (floor _ (HR u)).
  Qed.

  (** A bounded [forall], whatever its bound. *)
  Lemma bounded_saturated B A :
    (forall X, saturated X -> saturated (A X)) -> saturated (bounded B A).
  Proof.
    intros HA. split.
    - intros n m t Ht ? X k ? ?. apply Ht; [done | lia].
    - intros b n t t' F Ht' X m HX ? Hin. apply (lower _ (HA X HX) (Nat.b2n b + min m n)); [|lia].
      apply (expand _ (HA X HX) _ _ _ _ F), Ht'; [done | lia|].
      intros k u ?. apply Hin. unfold after in *. lia.
    - intros n t Ht X m HX ? _. apply (lower _ (HA X HX) n); [|done]. by apply (floor _ (HA X HX)).
  Qed.

  (** The solvable terms. *)
  Lemma solvables_saturated : saturated solvables.
  Proof.
    unfold solvables. split; [done | | intros n t []; auto].
    unfold stands_in. intros b n t u F [|[s ?]]; [auto|]. destruct refutes; [auto|].
    right. exists s. eapply solved_below; [|done]. by apply below_subst.
  Qed.

  (** The neutral terms. *)
  Lemma neutrals_saturated : saturated neutrals.
  Proof.
    assert (Hus : forall us, saturated (fun n t => solvables n (apply_to t us))).
    { induction us as [|u us IH]; [apply solvables_saturated|].
      by apply (rest_saturated [InFunction u] _ eq_refl IH). }
    split; [done | intros b n t u F Hu us | intros n t Ht us].
    - by apply (expand _ (Hus us) b n t u).
    - by apply (floor _ (Hus us) n).
  Qed.

  (** A set that coincides with a saturated one. *)
  Lemma coincide_saturated X Y : coincide X Y -> saturated X -> saturated Y.
  Proof. unfold coincide. intros E []. split; unfold inside in *; setoid_rewrite <- E; eauto. Qed.

  (** ** The rules *)

  (** What holds now holds later. *)
  Lemma now_later X n t : saturated X -> X n t -> later X n t.
  Proof. intros HX Ht k ?. apply (lower _ HX _ _ _ Ht). unfold after in *. lia. Qed.

  (** After progress, the later levels are enough. *)
  Lemma set_progress X n t u : saturated X -> stands_in true t u -> later X n u -> X n t.
  Proof.
    intros HX F Hu. unfold later, after in Hu. destruct refutes eqn:E; [destruct n as [|n]|].
    - apply (floor _ HX). split; [done | lia].
    - by apply (expand _ HX true n t u), Hu.
    - apply (lower _ HX (1 + n)); [|lia]. by apply (expand _ HX true n t u), Hu.
  Qed.

  (** [Enter]. The variables that it frees stand for variables, so the others keep their values. *)
  Lemma set_enter C θ n t : refutes = true -> strict C = true ->
    (if proper C then later never else never) n
      (subst (fun i => Var (i - binders C)) (subst (up (binders C) θ) t)) ->
    never n (subst θ (put C t)).
  Proof.
    intros E HC Ht. rewrite subst_put. rewrite <- (strict_subst θ) in HC.
    assert (Hput := fun n t => never_strict _ n t HC). rewrite proper_subst in Hput.
    destruct (proper C); [|by apply (Hput n), (never_renamed _ _ _ Ht)].
    destruct n as [|n]; [split; [done | lia]|].
    apply (Hput n), (never_renamed (fun i => i - binders C)), Ht.
    unfold after. by rewrite E.
  Qed.

  (** [Fail], and [Elim] at [never]. *)
  Lemma set_never X C n t : saturated X -> strict C = true -> never n t -> X n (put C t).
  Proof. intros HX HC. apply (floor _ (rest_saturated C X HC HX)). Qed.

  (** [Intro] at a pair. *)
  Lemma set_pair A B n u v : saturated A -> saturated B -> A n u -> B n v -> pairs A B n (Pair u v).
  Proof.
    intros HA HB ? ? Y _ HY. apply HY. exists u, v. split; [done|].
    split; [by apply (lower _ HA n) | by apply (lower _ HB n)].
  Qed.

  (** [Elim] at a pair. Only the levels up to its own matter. *)
  Lemma set_components A B X n t : saturated X -> pairs A B n t ->
    (forall m u v, m <= n -> (forall k, k <= m -> A k u /\ B k v) -> X m (Pair u v)) -> X n t.
  Proof.
    intros HX Ht Hpairs. rewrite <- (Nat.min_id n). apply (Ht (fun m => X (min m n))); [split|].
    - intros a b u Hu ?. apply (lower _ HX _ _ _ Hu). lia.
    - intros b m u v F Hv%(expand _ HX _ _ _ _ F). apply (lower _ HX _ _ _ Hv). lia.
    - intros m u Hu%(floor _ HX). apply (lower _ HX _ _ _ Hu). lia.
    - intros m ? (u & v & -> & Huv). apply Hpairs; [lia|]. intros. apply Huv. lia.
  Qed.

  (** [Intro] at [solvable]. *)
  Lemma set_solvable_pair n t u : solvables n (Pair t u).
  Proof. right. exists Var. apply is_pair_solved, pair_is_pair. Qed.

  (** [Supply]. *)
  Lemma set_supply n t u : solvables n (App t u) -> solvables n t.
  Proof. intros [|[s ?]]; [by left | right]. exists s. apply is_function_solved. by eexists. Qed.

  (** A variable is neutral, since it may stand for a function that ignores its arguments. *)
  Lemma variable_neutral n i : neutrals n (Var i).
  Proof.
    intros us. right. set (eater k := Nat.iter k (Lam PVar) (Pair Fail Fail)).
    assert (Hinert : forall k, inert (eater k)).
    { induction k as [|k IH]; intros s; simpl; [done|]. f_equal. apply IH. }
    enough (Heats : forall s t, reduces (subst s t) (eater (length us)) ->
                                solved (subst s (apply_to t us))).
    { exists (fun _ => eater (length us)). apply Heats, reduces_refl. }
    induction us as [|u us IH]; intros s t R.
    - apply (solved_below _ _ (subject_expansion _ _ R)), is_pair_solved, pair_is_pair.
    - apply IH. eapply reduces_trans; [apply (reduces_fill (InFunction _) _ _ R)|].
      eapply reduces_trans; [apply head_step_reduces, head_dB|].
      rewrite <- (Hinert (length us) (cons_subst (subst s u) Var)). apply contracts_reduces, subs.
  Qed.
End sets.
