(** * Sets of derivations

    All that matters about a derivation of a given type for a given term is its environment and its
    size. The connectives here build sets of such couples the way that the rules of system P build
    derivations, so that subject reduction and expansion become one equation between sets. *)

From Coq Require Export Setoid Morphisms.
From Solvcert Require Export Types Paths.

Definition costs := environment -> nat -> Prop.

Definition same (P Q : costs) : Prop := forall Γ n, P Γ n <-> Q Γ n.
Infix "==" := same (at level 70).

Global Instance same_equivalence : Equivalence same.
Proof. split; repeat intro; [done | by symmetry | etransitivity; eauto]. Qed.

(** No premise. *)
Definition nothing : costs := fun Γ n => Γ = ∅ /\ n = 0.

(** Two premises, whose environments and sizes add up. *)
Definition both (P Q : costs) : costs :=
  fun Γ n => exists Γ1 Γ2 n1 n2, Γ = Γ1 ⊎ Γ2 /\ n = n1 + n2 /\ P Γ1 n1 /\ Q Γ2 n2.
Infix "**" := both (at level 55, right associativity).

(** One more rule. *)
Definition tick (P : costs) : costs := fun Γ n => exists k, n = S k /\ P Γ k.

(** A choice of a type or a multiset. *)
Definition some {X} (P : X -> costs) : costs := fun Γ n => exists x, P x Γ n.

(** A side condition. *)
Definition given (c : Prop) (P : costs) : costs := fun Γ n => c /\ P Γ n.

(** The same derivations, under one more variable that they do not use. *)
Definition weaken (P : costs) : costs := fun Γ n => exists Δ, Γ = push ∅ Δ /\ P Δ n.

(** The variables of a pattern leave the scope, and the pattern has the multiset [A]. *)
Fixpoint bind (p : pattern) (A : multiset) (P : costs) : costs :=
  match p with
  | PVar => fun Γ n => P (push A Γ) n
  | PPair p q =>
      some (fun B => some (fun C => given (A = {[+ product B C +]}) (bind q C (bind p B P))))
  end.

(** One premise for each element of a multiset. *)
Inductive each `{Countable X} (R : X -> costs) : gmultiset X -> costs :=
| each_nil : each R ∅ ∅ 0
| each_cons x A Γ Δ n m : R x Γ n -> each R A Δ m -> each R ({[+ x +]} ⊎ A) (Γ ⊎ Δ) (n + m).

(** ** Every connective respects [==] *)

Ltac by_logic :=
  unfold Proper, respectful, pointwise_relation, same, tick, some, given; naive_solver.

Global Instance both_proper : Proper (same ==> same ==> same) both.
Proof. intros P P' E Q Q' F Γ n. unfold both, same in *. by setoid_rewrite E; setoid_rewrite F. Qed.

Global Instance tick_proper : Proper (same ==> same) tick.
Proof. by_logic. Qed.

Global Instance weaken_proper : Proper (same ==> same) weaken.
Proof. intros P Q E Γ n. unfold weaken, same in *. by setoid_rewrite E. Qed.

Global Instance some_proper X : Proper (pointwise_relation X same ==> same) some.
Proof. by_logic. Qed.

Global Instance given_proper c : Proper (same ==> same) (given c).
Proof. by_logic. Qed.

Global Instance bind_proper p A : Proper (same ==> same) (bind p A).
Proof.
  revert A. induction p as [|p IHp q IHq]; intros A P Q E; simpl.
  - intros Γ n. apply E.
  - apply some_proper; intros B. apply some_proper; intros C. apply given_proper, IHq, IHp, E.
Qed.

(** [each] respects [==] too. *)
Lemma each_ext `{Countable X} (R R' : X -> costs) A :
  (forall x, R x == R' x) -> each R A == each R' A.
Proof. intros E Γ n; split; induction 1; constructor; auto; by apply E. Qed.

(** ** Premises form a commutative monoid *)

(** Two premises may be swapped. *)
Lemma both_comm P Q : P ** Q == Q ** P.
Proof.
  intros Γ n; split; intros (Γ1 & Γ2 & n1 & n2 & -> & -> & ? & ?); exists Γ2, Γ1, n2, n1;
    by rewrite (comm_L (⊎)), Nat.add_comm.
Qed.

(** Three premises may be regrouped. *)
Lemma both_assoc P Q R : (P ** Q) ** R == P ** Q ** R.
Proof.
  intros Γ n; split.
  - intros (? & ? & ? & ? & -> & -> & (? & ? & ? & ? & -> & -> & ? & ?) & ?).
    rewrite <- (assoc_L (⊎)), <- Nat.add_assoc. unfold both; eauto 20.
  - intros (? & ? & ? & ? & -> & -> & ? & (? & ? & ? & ? & -> & -> & ? & ?)).
    rewrite (assoc_L (⊎)), Nat.add_assoc. unfold both; eauto 20.
Qed.

(** [nothing] is the unit. *)
Lemma both_nothing P : nothing ** P == P.
Proof.
  intros Γ n; split.
  - intros (? & ? & ? & ? & -> & -> & [-> ->] & ?). by drop_empty.
  - exists ∅, Γ, 0, n. by drop_empty.
Qed.

(** If the sum of two environments is empty, both are. *)
Lemma both_empty P Q n : (P ** Q) ∅ n -> exists k m, n = k + m /\ P ∅ k /\ Q ∅ m.
Proof.
  intros (Γ & Δ & k & m & E & -> & ? & ?).
  assert (Γ = ∅ /\ Δ = ∅) as [-> ->] by multiset_solver. eauto.
Qed.

Section each.
  Context `{Countable X} (R : X -> costs).

  (** The empty multiset needs no premise. *)
  Lemma each_empty : each R ∅ == nothing.
  Proof.
    intros Γ n; split.
    - inversion 1; [done | multiset_solver].
    - intros [-> ->]. constructor.
  Qed.

  (** The premise for any one element may be taken first. *)
  Lemma each_insert x A : each R ({[+ x +]} ⊎ A) == R x ** each R A.
  Proof.
    intros Γ n; split; [|intros (? & ? & ? & ? & -> & -> & ? & ?); by constructor].
    remember ({[+ x +]} ⊎ A) as B eqn:E. intros HB. revert A E.
    induction HB as [|y B Γ Δ n m Hy HB IH]; intros A E; [multiset_solver|].
    destruct (decide (x = y)) as [->|Hxy].
    - assert (B = A) as -> by multiset_solver. unfold both; eauto 10.
    - assert (EA : A = {[+ y +]} ⊎ (A ∖ {[+ y +]})) by multiset_solver.
      destruct (IH (A ∖ {[+ y +]})) as (Δ1 & Δ2 & m1 & m2 & -> & -> & ? & ?); [multiset_solver|].
      exists Δ1, (Γ ⊎ Δ2), m1, (n + m2). split_and!; [multiset_solver | lia | done |].
      rewrite EA. by constructor.
  Qed.

  (** The premises for a sum are those for its parts. *)
  Lemma each_sum A B : each R (A ⊎ B) == each R A ** each R B.
  Proof.
    induction A as [|x A IH] using gmultiset_ind.
    - drop_empty. by rewrite each_empty, both_nothing.
    - by rewrite <- (assoc_L (⊎)), !each_insert, IH, both_assoc.
  Qed.

  (** A singleton needs one premise. *)
  Lemma each_singleton x : each R {[+ x +]} == R x.
  Proof.
    rewrite <- (right_id_L ∅ (⊎) {[+ x +]}).
    by rewrite each_insert, each_empty, both_comm, both_nothing.
  Qed.
End each.

(** ** Moving connectives past each other

    In each name, the first connective is the outer one on the left. *)

(** A choice in a premise. *)
Lemma both_some {X} (P : X -> costs) Q : some P ** Q == some (fun x => P x ** Q).
Proof. unfold both. by_logic. Qed.

(** A side condition of a premise. *)
Lemma both_given c P Q : given c P ** Q == given c (P ** Q).
Proof. unfold both. by_logic. Qed.

(** A rule in a premise. *)
Lemma both_tick P Q : tick P ** Q == tick (P ** Q).
Proof.
  intros Γ n; split.
  - intros (Γ1 & Γ2 & ? & m & -> & -> & (k & -> & ?) & ?). exists (k + m). unfold both; eauto 10.
  - intros (? & -> & Γ1 & Γ2 & k & m & -> & -> & ? & ?).
    exists Γ1, Γ2, (S k), m. unfold tick; eauto 10.
Qed.

(** A choice above a rule. *)
Lemma tick_some {X} (P : X -> costs) : tick (some P) == some (fun x => tick (P x)).
Proof. by_logic. Qed.

(** Two choices. *)
Lemma some_some {X Y} (P : X -> Y -> costs) :
  some (fun x => some (P x)) == some (fun y => some (fun x => P x y)).
Proof. by_logic. Qed.

(** A choice under a binder. *)
Lemma bind_some {X} p : forall A (P : X -> costs),
  bind p A (some P) == some (fun x => bind p A (P x)).
Proof.
  induction p as [|p IHp q IHq]; intros; simpl; [done|].
  setoid_rewrite IHp. setoid_rewrite IHq. by_logic.
Qed.

(** A rule under a binder. *)
Lemma bind_tick p : forall A P, bind p A (tick P) == tick (bind p A P).
Proof.
  induction p as [|p IHp q IHq]; intros; simpl; [done|].
  setoid_rewrite IHp. setoid_rewrite IHq. by_logic.
Qed.

(** A premise that does not use the variables of a pattern may leave their scope. *)
Lemma bind_both p : forall A P Q, bind p A (P ** Nat.iter (width p) weaken Q) == bind p A P ** Q.
Proof.
  induction p as [|p IHp q IHq]; intros A P Q; simpl.
  - intros Γ n; split.
    + intros (Γ1 & ? & ? & ? & E & -> & ? & (Δ & -> & ?)).
      destruct (push_surj Γ1) as (B & Γ' & ->). rewrite <- push_sum in E.
      apply push_inj in E as [-> ->]. drop_empty. unfold both; eauto 10.
    + intros (Γ1 & Γ2 & n1 & n2 & -> & -> & ? & ?). exists (push A Γ1), (push ∅ Γ2), n1, n2.
      rewrite <- push_sum. drop_empty. unfold weaken; eauto 10.
  - rewrite both_some; apply some_proper; intros B. rewrite both_some; apply some_proper; intros C.
    by rewrite both_given, Nat.iter_add, IHp, IHq.
Qed.

(** Two premises under an unused variable. *)
Lemma weaken_both P Q : weaken (P ** Q) == weaken P ** weaken Q.
Proof.
  intros Γ n; split.
  - intros (? & -> & ? & ? & ? & ? & -> & -> & ? & ?).
    rewrite push_sum_there. unfold both, weaken; eauto 20.
  - intros (? & ? & ? & ? & -> & -> & (? & -> & ?) & (? & -> & ?)).
    rewrite <- push_sum_there. unfold both, weaken; eauto 20.
Qed.

(** Many premises under an unused variable. *)
Lemma each_weaken `{Countable X} (R : X -> costs) A :
  each (fun x => weaken (R x)) A == weaken (each R A).
Proof.
  induction A as [|x A IH] using gmultiset_ind; [|by rewrite !each_insert, weaken_both, IH].
  rewrite !each_empty. intros Γ n; split.
  - intros [-> ->]. exists ∅. by rewrite push_empty.
  - intros (? & -> & -> & ->). by rewrite push_empty.
Qed.

(** A binder takes one derivation of its body, and accepts any other of the same environment. *)
Lemma bind_inv p : forall A P Γ n,
  bind p A P Γ n -> exists Δ, P Δ n /\ forall (Q : costs) m, Q Δ m -> bind p A Q Γ m.
Proof.
  induction p as [|p IHp q IHq]; simpl; intros A P Γ n; [eauto|].
  intros (B & C & -> & (Δ1 & (Δ & ? & ?)%IHp & ?)%IHq). exists Δ. split; [done|].
  intros Q m ?. exists B, C. split; auto.
Qed.

Global Typeclasses Opaque some tick given both.
Global Hint Opaque some tick given both : rewrite.
