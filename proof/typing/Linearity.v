(** * Every resource is used exactly once

    So each variable of an environment is free in the term, and each atom weighs as much in the
    type as in the environment. *)

From Solvcert Require Export Tables Codes Typed.

(** ** Patterns *)

(** If the pattern has [A], its variables have the multisets [As]. *)
Fixpoint distributes (p : pattern) (A : multiset) (As : list multiset) : Prop :=
  match p with
  | PVar => As = [A]
  | PPair p q => exists B C Bs Cs,
      A = {[+ product B C +]} /\ As = Bs ++ Cs /\ distributes p B Bs /\ distributes q C Cs
  end.

(** The body of a binder is typed with those multisets. *)
Lemma typed_distributes p A t σ Γ :
  typed_under p A t σ Γ -> exists As, distributes p A As /\ typed t σ (foldr push Γ As).
Proof.
  intros [n Ht]. enough (exists As, distributes p A As /\ derivations t σ (foldr push Γ As) n).
  { unfold typed. naive_solver. }
  revert A Γ Ht. generalize (derivations t σ). induction p as [|p IHp q IHq]; intros P A Γ.
  - by exists [A].
  - intros (B & C & -> & (Cs & ? & (Bs & ? & ?)%IHp)%IHq). exists (Bs ++ Cs).
    rewrite foldr_app. split; [by exists B, C, Bs, Cs | done].
Qed.

(** There is a multiset for each variable. *)
Lemma distributes_width p : forall A As, distributes p A As -> length As = width p.
Proof.
  induction p as [|p IHp q IHq]; intros A As; [by intros ->|].
  intros (? & ? & ? & ? & _ & -> & ?%IHp & ?%IHq). rewrite app_length. simpl. lia.
Qed.

(** The assumptions of a [push]. *)
Lemma elem_of_push i σ A Γ :
  (i, σ) ∈ push A Γ <-> match i with 0 => σ ∈ A | S i => (i, σ) ∈ Γ end.
Proof. rewrite elem_of_multiplicity, multiplicity_push. by destruct i. Qed.

(** An assumption is still there under more variables. *)
Lemma elem_of_pushes i σ Γ As : (i, σ) ∈ Γ -> (length As + i, σ) ∈ foldr push Γ As.
Proof. intros. induction As; [done|]. simpl. by apply elem_of_push. Qed.

(** ** Relevance *)

(** A variable that has a resource is free. *)
Theorem relevance t : forall σ Γ i τ, typed t σ Γ -> (i, τ) ∈ Γ -> has_free i t.
Proof.
  set (Relevant := fun t => forall σ Γ i τ, typed t σ Γ -> (i, τ) ∈ Γ -> has_free i t).
  assert (Many : forall t A Γ i τ, Relevant t -> typed_all t A Γ -> (i, τ) ∈ Γ -> has_free i t).
  { intros u A Γ i τ Hu. revert A Γ.
    apply (typed_all_ind u (fun _ Γ => (i, τ) ∈ Γ -> has_free i u)).
    - by intros ?%gmultiset_elem_of_empty.
    - intros ? ? ? ? ? ? [|]%gmultiset_elem_of_disj_union; eauto. }
  assert (Body : forall p A t σ Γ i τ,
    Relevant t -> typed_under p A t σ Γ -> (i, τ) ∈ Γ -> has_free (width p + i) t).
  { intros p A u σ Γ i τ Hu (As & <-%distributes_width & ?)%typed_distributes ?.
    eauto using elem_of_pushes. }
  induction t; intros σ Γ x τ; simpl.
  - by intros ->%typed_var [= -> _]%gmultiset_elem_of_singleton.
  - intros (? & ? & _ & ?)%typed_lam. eauto.
  - intros (? & ? & ? & -> & ? & ?)%typed_app [|]%gmultiset_elem_of_disj_union; eauto.
  - intros (? & ? & ? & ? & _ & -> & ? & ?)%typed_pair [|]%gmultiset_elem_of_disj_union; eauto.
  - intros (? & ? & ? & -> & ? & ?)%typed_match [|]%gmultiset_elem_of_disj_union; eauto.
  - by intros ?%typed_fail.
Qed.

(** ** Balance *)

Local Open Scope Z_scope.

Section total.
  Context `{Countable X} (f : X -> Z).

  Definition total (A : gmultiset X) : Z := foldr Z.add 0 (map f (elements A)).

  (** The total of no element. *)
  Lemma total_empty : total ∅ = 0.
  Proof. unfold total. by rewrite gmultiset_elements_empty. Qed.

  (** The total of one element. *)
  Lemma total_singleton x : total {[+ x +]} = f x.
  Proof. unfold total. rewrite gmultiset_elements_singleton. simpl. lia. Qed.

  (** The total of a sum. *)
  Lemma total_sum A B : total (A ⊎ B) = total A + total B.
  Proof.
    unfold total. transitivity (foldr Z.add 0 (map f (elements A ++ elements B))).
    - apply (foldr_permutation (=)); [solve_proper | lia |].
      by rewrite gmultiset_elements_disj_union.
    - induction (elements A); simpl; lia.
  Qed.
End total.

(** The total of the types in a [push]. *)
Lemma total_push (f : type -> Z) A Γ :
  total (fun x => f x.2) (push A Γ) = total f A + total (fun x => f x.2) Γ.
Proof.
  rewrite push_split, total_sum. f_equal.
  - induction A as [|σ A IH] using gmultiset_ind; [by rewrite push_empty, !total_empty|].
    by rewrite push_sum_here, push_here, !total_sum, !total_singleton, IH.
  - induction Γ as [|[i σ] Γ IH] using gmultiset_ind; [by rewrite push_empty|].
    by rewrite push_sum_there, push_there, !total_sum, !total_singleton, IH.
Qed.

Section balance.
  (** The weight of each atom. *)
  Variable unit_weight : name -> Z.

  Fixpoint plain_weight (σ : ty) : Z :=
    match σ with
    | Atom a => unit_weight a
    | Arrow A σ => plain_weight σ - foldr Z.add 0 (map plain_weight A)
    | Product A B => foldr Z.add 0 (map plain_weight A) + foldr Z.add 0 (map plain_weight B)
    end.

  Definition weight (σ : type) : Z := plain_weight (plain σ).

  Definition env_weight : environment -> Z := total (fun x => weight x.2).

  (** The weight of an atom. *)
  Lemma weight_atom a : weight (atom a) = unit_weight a.
  Proof. unfold weight. by rewrite plain_atom. Qed.

  (** The weight of an arrow. *)
  Lemma weight_arrow A σ : weight (arrow A σ) = weight σ - total weight A.
  Proof. unfold weight, total. rewrite plain_arrow. unfold plains. simpl. by rewrite map_map. Qed.

  (** The weight of a product. *)
  Lemma weight_product A B : weight (product A B) = total weight A + total weight B.
  Proof.
    unfold weight, total. rewrite plain_product. unfold plains. simpl. by rewrite !map_map.
  Qed.

  (** The weight of a [push]. *)
  Lemma env_weight_push A Γ : env_weight (push A Γ) = total weight A + env_weight Γ.
  Proof. apply total_push. Qed.

  (** The variables of a pattern weigh as much as the pattern. *)
  Lemma distributes_weight p : forall A As Γ,
    distributes p A As -> env_weight (foldr push Γ As) = total weight A + env_weight Γ.
  Proof.
    induction p as [|p IHp q IHq]; intros A As Γ; [intros ->; apply env_weight_push|].
    intros (B & C & Bs & Cs & -> & -> & ? & ?).
    rewrite foldr_app, (IHp B), (IHq C), total_singleton, weight_product by done. lia.
  Qed.

  Definition keeps_weight (t : term) : Prop := forall σ Γ, typed t σ Γ -> weight σ = env_weight Γ.

  (** What holds of each type holds of a multiset. *)
  Lemma keeps_weight_all t :
    keeps_weight t -> forall A Γ, typed_all t A Γ -> total weight A = env_weight Γ.
  Proof.
    intros Ht. apply typed_all_ind; unfold env_weight; [by rewrite !total_empty|].
    intros σ A Γ Δ E%Ht ?. rewrite !total_sum, total_singleton. by f_equal.
  Qed.

  (** A type weighs as much as its environment. *)
  Theorem balance t : keeps_weight t.
  Proof.
    assert (Sum : forall Γ Δ, env_weight (Γ ⊎ Δ) = env_weight Γ + env_weight Δ) by apply total_sum.
    induction t as [i|p t IHt|t IHt u IHu|t IHt u IHu|t IHt p u IHu|]; intros σ Γ.
    - intros ->%typed_var. unfold env_weight. by rewrite total_singleton.
    - intros (A & τ & -> & (As & Hp & E%IHt)%typed_distributes)%typed_lam.
      rewrite weight_arrow, E, (distributes_weight _ _ _ _ Hp). lia.
    - intros (A & ? & ? & -> & E%IHt & ?%(keeps_weight_all _ IHu))%typed_app.
      rewrite weight_arrow in E. rewrite Sum. lia.
    - intros (A & B & ? & ? & -> & -> & Ht & Hu)%typed_pair.
      rewrite weight_product, Sum.
      by rewrite (keeps_weight_all _ IHt _ _ Ht), (keeps_weight_all _ IHu _ _ Hu).
    - intros (A & ? & ? & -> & (As & Hp & E%IHt)%typed_distributes & Hu)%typed_match.
      rewrite Sum, E, (distributes_weight _ _ _ _ Hp), (keeps_weight_all _ IHu _ _ Hu). lia.
    - by intros ?%typed_fail.
  Qed.
End balance.
