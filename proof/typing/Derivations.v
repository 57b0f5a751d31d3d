(** * Derivations with their sizes, and substitution in them

    [derivations t σ Γ n] says that system P derives [Γ ⊢ t : σ] with size [n]; SystemP.v proves
    that. The size counts [abs], [app] and [sub] once and [pair] twice, so that every rule of
    reduction saves exactly one. *)

From Solvcert Require Export Resources.

Fixpoint derivations (t : term) (σ : type) : costs :=
  match t with
  | Var i => fun Γ n => Γ = {[+ (i, σ) +]} /\ n = 0
  | Lam p t =>
      some (fun A => some (fun τ => given (σ = arrow A τ) (tick (bind p A (derivations t τ)))))
  | App t u => some (fun A => tick (derivations t (arrow A σ) ** each (derivations u) A))
  | Pair t u =>
      some (fun A => some (fun B => given (σ = product A B)
        (tick (tick (each (derivations t) A ** each (derivations u) B)))))
  | Match t p u => some (fun A => tick (bind p A (derivations t σ) ** each (derivations u) A))
  | Fail => fun _ _ => False
  end.

(** A pair pattern takes exactly one derivation of what it matches. *)
Lemma derivations_match_pair t p q u σ :
  derivations (Match t (PPair p q) u) σ
  == some (fun B => some (fun C =>
       tick (derivations u (product B C) ** bind q C (bind p B (derivations t σ))))).
Proof.
  simpl. do 2 setoid_rewrite both_some. setoid_rewrite both_given.
  transitivity (some (fun B => some (fun C =>
    tick (bind q C (bind p B (derivations t σ)) ** each (derivations u) {[+ product B C +]})))).
  - by_logic.
  - apply some_proper; intros B. apply some_proper; intros C. by rewrite each_singleton, both_comm.
Qed.

(** A λ has no product type. *)
Lemma lam_not_product p t A B Γ n : ~ derivations (Lam p t) (product A B) Γ n.
Proof. intros (? & ? & E & _). symmetry in E. by apply arrow_not_product in E. Qed.

(** A pair has no arrow type. *)
Lemma pair_not_arrow t u A σ Γ n : ~ derivations (Pair t u) (arrow A σ) Γ n.
Proof. intros (? & ? & E & _). by apply arrow_not_product in E. Qed.

(** Index 0 has any multiset, by axioms alone. *)
Lemma each_var_0 A Γ n : each (derivations (Var 0)) A Γ n <-> Γ = push A ∅ /\ n = 0.
Proof.
  split.
  - induction 1 as [|? ? ? ? ? ? [-> ->] _ [-> ->]].
    + by rewrite push_empty.
    + by rewrite push_sum_here, push_here.
  - intros [-> ->]. induction A using gmultiset_ind.
    + rewrite push_empty. constructor.
    + rewrite push_sum_here, push_here. by apply (each_cons _ _ _ _ _ 0 0).
Qed.

(** ** Substituting derivations for axioms *)

(** A derivation of [s i : σ] for each assumption [i : σ] of an environment. *)
Definition supplies (s : nat -> term) : environment -> costs :=
  each (fun x => derivations (s x.1) x.2).

Definition substituted (s : nat -> term) (P : costs) : costs :=
  fun Γ n => exists Δ k m, n = k + m /\ P Δ k /\ supplies s Δ Γ m.

Global Instance substituted_proper s : Proper (same ==> same) (substituted s).
Proof. intros P Q E Γ n. unfold substituted, same in *. by setoid_rewrite E. Qed.

(** Only the values of the substitution matter. *)
Lemma substituted_ext s s' P : (forall i, s i = s' i) -> substituted s P == substituted s' P.
Proof.
  intros E. assert (F : forall Δ, supplies s Δ == supplies s' Δ).
  { intros Δ. apply each_ext. intros x. by rewrite E. }
  intros Γ n. unfold substituted, same in *. by setoid_rewrite F.
Qed.

(** Substitution in two premises. *)
Lemma substituted_both s P Q : substituted s (P ** Q) == substituted s P ** substituted s Q.
Proof.
  intros Γ n; split.
  - intros (? & ? & ? & -> & (Δ1 & Δ2 & k1 & k2 & -> & -> & ? & ?) & Hs).
    apply each_sum in Hs as (Γ1 & Γ2 & m1 & m2 & -> & -> & ? & ?).
    exists Γ1, Γ2, (k1 + m1), (k2 + m2). split_and!; try lia; unfold substituted; eauto 10.
  - intros (Γ1 & Γ2 & ? & ? & -> & -> & HP & HQ).
    destruct HP as (Δ1 & k1 & m1 & -> & ? & ?), HQ as (Δ2 & k2 & m2 & -> & ? & ?).
    exists (Δ1 ⊎ Δ2), (k1 + k2), (m1 + m2).
    split_and!; [lia | | apply each_sum]; unfold both; eauto 10.
Qed.

(** Substitution in many premises. *)
Lemma substituted_each s (R : type -> costs) A :
  substituted s (each R A) == each (fun σ => substituted s (R σ)) A.
Proof.
  induction A as [|σ A IH] using gmultiset_ind; [|by rewrite !each_insert, substituted_both, IH].
  rewrite !each_empty. intros Γ n; split.
  - by intros (? & ? & ? & -> & [-> ->] & [-> ->]%each_empty).
  - intros [-> ->]. exists ∅, 0, 0. repeat split. constructor.
Qed.

(** Substitution above a rule. *)
Lemma substituted_tick s P : substituted s (tick P) == tick (substituted s P).
Proof.
  intros Γ n; split.
  - intros (Δ & ? & m & -> & (k & -> & ?) & ?). exists (k + m). unfold substituted; eauto 10.
  - intros (? & -> & Δ & k & m & -> & ? & ?). exists Δ, (S k), m. unfold tick; eauto 10.
Qed.

(** Substitution in a choice. *)
Lemma substituted_some {X} s (P : X -> costs) :
  substituted s (some P) == some (fun x => substituted s (P x)).
Proof. unfold substituted. by_logic. Qed.

(** Substitution under a side condition. *)
Lemma substituted_given s c P : substituted s (given c P) == given c (substituted s P).
Proof. unfold substituted. by_logic. Qed.

(** Index 0 is supplied apart from the others. *)
Lemma supplies_push s A Δ :
  supplies s (push A Δ) == each (derivations (s 0)) A ** supplies (fun i => s (S i)) Δ.
Proof.
  unfold supplies. rewrite push_split, each_sum. apply both_proper.
  - induction A as [|σ A IH] using gmultiset_ind.
    + by rewrite push_empty, !each_empty.
    + by rewrite push_sum_here, push_here, !each_insert, IH.
  - induction Δ as [|[i σ] Δ IH] using gmultiset_ind.
    + by rewrite push_empty, !each_empty.
    + by rewrite push_sum_there, push_there, !each_insert, IH.
Qed.

(** Variables supply themselves at no cost. *)
Lemma supplies_id Δ Γ n : supplies Var Δ Γ n <-> Γ = Δ /\ n = 0.
Proof.
  split.
  - by induction 1 as [|[] ? ? ? ? ? [-> ->] _ [-> ->]].
  - intros [-> ->]. induction Δ as [|[]] using gmultiset_ind; [constructor|].
    by apply (each_cons _ _ _ _ _ 0 0).
Qed.

(** The identity substitution changes no derivation. *)
Lemma substituted_id P : substituted Var P == P.
Proof.
  intros Γ n; split.
  - intros (? & ? & ? & -> & ? & [-> ->]%supplies_id). by rewrite Nat.add_0_r.
  - intros HP. exists Γ, n, 0. split_and!; auto. by apply supplies_id.
Qed.

(** Weakening every value weakens the result. *)
Lemma substituted_weaken s s' P :
  (forall i σ, derivations (s' i) σ == weaken (derivations (s i) σ)) ->
  substituted s' P == weaken (substituted s P).
Proof.
  intros E. assert (F : forall Δ, supplies s' Δ == weaken (supplies s Δ)).
  { intros Δ. unfold supplies. rewrite <- each_weaken. by apply each_ext. }
  intros Γ n. unfold substituted, same, weaken in *. setoid_rewrite F. naive_solver.
Qed.

Definition weakens (u : term) : Prop :=
  forall σ, derivations (shift 1 u) σ == weaken (derivations u σ).

(** Substitution under one binder. *)
Lemma substituted_bind_var s A P : (forall i, weakens (s i)) ->
  bind PVar A (substituted (up 1 s) P) == substituted s (bind PVar A P).
Proof.
  intros Hs.
  assert (E : forall B Δ, supplies (up 1 s) (push B Δ)
                          == each (derivations (Var 0)) B ** weaken (supplies s Δ)).
  { intros B Δ. rewrite supplies_push. apply both_proper; [done|].
    unfold supplies. rewrite <- each_weaken. apply each_ext. intros [i σ].
    rewrite (up_free 1). apply Hs. }
  intros Γ n; split.
  - intros (Δ' & k & m & -> & HP & HΔ). destruct (push_surj Δ') as (B & Δ & ->).
    apply E in HΔ as (? & ? & ? & ? & F & -> & [-> ->]%each_var_0 & (? & -> & ?)).
    rewrite <- push_split in F. apply push_inj in F as [-> ->]. unfold substituted; eauto 10.
  - intros (Δ & k & m & -> & HP & HΔ). exists (push A Δ), k, m. split_and!; auto. apply E.
    exists (push A ∅), (push ∅ Γ), 0, m.
    split_and!; [apply push_split | done | by apply each_var_0 | by exists Γ].
Qed.

(** The substitution lemma is proved twice from this section: for variables, which gives weakening,
    and then for all terms. *)
Section values.
  Variable value : term -> Prop.
  Hypothesis value_var : forall i, value (Var i).
  Hypothesis value_shift : forall k u, value u -> value (shift k u).
  Hypothesis value_weakens : forall u, value u -> weakens u.

  (** Values stay values under binders. *)
  Lemma value_up k s : (forall i, value (s i)) -> forall i, value (up k s i).
  Proof. intros Hs i. unfold up. destruct (i <? k); auto. Qed.

  (** Substitution of values under a pattern. *)
  Lemma substituted_bind_values p : forall s A P, (forall i, value (s i)) ->
    bind p A (substituted (up (width p) s) P) == substituted s (bind p A P).
  Proof.
    induction p as [|p IHp q IHq]; intros s A P Hs; [apply substituted_bind_var; auto|]. simpl.
    rewrite substituted_some; apply some_proper; intros B.
    rewrite substituted_some; apply some_proper; intros C.
    rewrite <- (substituted_ext _ _ P (up_up (width p) (width q) s)).
    by rewrite substituted_given, IHp, IHq by auto using value_up.
  Qed.

  (** Substitution of values in a term. *)
  Lemma derivations_subst_values t : forall s σ, (forall i, value (s i)) ->
    derivations (subst s t) σ == substituted s (derivations t σ).
  Proof.
    induction t as [i|p t IHt|t IHt u IHu|t IHt u IHu|t IHt p u IHu|]; intros s σ Hs; simpl;
      repeat (rewrite substituted_some; apply some_proper; intro);
      rewrite ?substituted_given, ?substituted_tick, ?substituted_both, ?substituted_each,
        <- ?substituted_bind_values by auto.
    - intros Γ n; split.
      + intros. exists {[+ (i, σ) +]}, 0, n. repeat split. by apply each_singleton.
      + intros (? & ? & ? & -> & [-> ->] & Hi). exact (proj1 (each_singleton _ _ _ _) Hi).
    - by rewrite IHt by auto using value_up.
    - apply tick_proper, both_proper; auto using each_ext.
    - apply given_proper, tick_proper, tick_proper, both_proper; auto using each_ext.
    - apply tick_proper, both_proper; [apply bind_proper|]; auto using each_ext, value_up.
    - unfold same, substituted. naive_solver.
  Qed.
End values.

(** Weakening, for a variable. *)
Lemma var_weakens i : weakens (Var i).
Proof.
  intros σ Γ n. simpl. unfold weaken. rewrite <- push_there.
  split; [intros [-> ->]; eauto | by intros (? & -> & -> & ->)].
Qed.

(** Weakening. *)
Lemma term_weakens u : weakens u.
Proof.
  intros σ. rewrite shift_as_subst, (derivations_subst_values (fun u => exists i, u = Var i)).
  - rewrite (substituted_weaken Var), substituted_id; [done|]. intros i. apply var_weakens.
  - eauto.
  - intros k ? [i ->]. by eexists.
  - intros ? [i ->]. apply var_weakens.
  - eauto.
Qed.

(** The paper's lemmas of substitution and anti-substitution, as one equation. *)
Theorem derivations_subst t s σ : derivations (subst s t) σ == substituted s (derivations t σ).
Proof. apply (derivations_subst_values (fun _ => True)); auto using term_weakens. Qed.

(** Substitution under a pattern. *)
Lemma substituted_bind p s A P :
  bind p A (substituted (up (width p) s) P) == substituted s (bind p A P).
Proof. apply (substituted_bind_values (fun _ => True)); auto using term_weakens. Qed.

(** Shifting is weakening. *)
Lemma substituted_shift k P : substituted (fun i => Var (k + i)) P == Nat.iter k weaken P.
Proof.
  induction k as [|k IH]; simpl; [apply substituted_id|].
  rewrite <- IH. apply substituted_weaken. intros i. apply (var_weakens (k + i)).
Qed.

(** The derivations of a multiset for a shifted term. *)
Lemma each_shift k u A :
  each (derivations (shift k u)) A == Nat.iter k weaken (each (derivations u) A).
Proof.
  rewrite <- substituted_shift, substituted_each, shift_as_subst.
  apply each_ext. intros σ. apply derivations_subst.
Qed.
