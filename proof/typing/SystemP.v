(** * System P

    The rules as docs/calculus.md gives them. Each judgement also lists its steps in preorder, each
    with the type or multiset that it concludes, which is how a certificate writes a derivation. *)

From Solvcert Require Export Derivations.

Inductive typing_rule := Rule_ax | Rule_abs | Rule_app | Rule_pair | Rule_sub | Rule_many.

Definition listing := list (typing_rule * (type + multiset)).

(** An environment, seen from under [k] more variables. *)
Definition beyond (k : nat) (Γ : environment) : environment := Nat.iter k (push ∅) Γ.

(** [Γ ⊩ p : A] *)
Inductive pattern_has : environment -> pattern -> multiset -> Prop :=
| varpat A : pattern_has (push A ∅) PVar A
| pairpat Γ Δ p q A B :
    pattern_has Γ p A -> pattern_has Δ q B ->
    pattern_has (Γ ⊎ beyond (width p) Δ) (PPair p q) {[+ product A B +]}.

(** [Γ ⊢ t : σ], [Γ ⊢ t : A], and the premises of [many]. *)
Inductive has_type : listing -> environment -> term -> type -> Prop :=
| ax i σ : has_type [(Rule_ax, inl σ)] {[+ (i, σ) +]} (Var i) σ
| abs d Γ Δ p t A σ :
    has_type d (Δ ⊎ beyond (width p) Γ) t σ -> pattern_has Δ p A ->
    has_type ((Rule_abs, inl (arrow A σ)) :: d) Γ (Lam p t) (arrow A σ)
| app d e Γ Δ t u A σ :
    has_type d Γ t (arrow A σ) -> has_multiset e Δ u A ->
    has_type ((Rule_app, inl σ) :: d ++ e) (Γ ⊎ Δ) (App t u) σ
| pair d e Γ Δ t u A B :
    has_multiset d Γ t A -> has_multiset e Δ u B ->
    has_type ((Rule_pair, inl (product A B)) :: d ++ e) (Γ ⊎ Δ) (Pair t u) (product A B)
| sub d e Γ Δ Θ t p u A σ :
    has_multiset d Θ u A -> has_type e (Δ ⊎ beyond (width p) Γ) t σ -> pattern_has Δ p A ->
    has_type ((Rule_sub, inl σ) :: d ++ e) (Γ ⊎ Θ) (Match t p u) σ
with has_multiset : listing -> environment -> term -> multiset -> Prop :=
| many d Γ t A : has_each d Γ t A -> has_multiset ((Rule_many, inr A) :: d) Γ t A
with has_each : listing -> environment -> term -> multiset -> Prop :=
| no_premise t : has_each [] ∅ t ∅
| one_more d e Γ Δ t σ A :
    has_type d Γ t σ -> has_each e Δ t A -> has_each (d ++ e) (Γ ⊎ Δ) t ({[+ σ +]} ⊎ A).

Scheme has_type_mutual := Minimality for has_type Sort Prop
  with has_multiset_mutual := Minimality for has_multiset Sort Prop
  with has_each_mutual := Minimality for has_each Sort Prop.

(** [beyond] is additive. *)
Lemma beyond_sum k Γ Δ : beyond k (Γ ⊎ Δ) = beyond k Γ ⊎ beyond k Δ.
Proof. induction k as [|k IH]; simpl; [done|]. by rewrite IH, push_sum_there. Qed.

(** The scope of a pair pattern is that of its left part inside that of its right part. *)
Lemma beyond_pair p q Γ Δ Θ :
  (Γ ⊎ beyond (width p) Δ) ⊎ beyond (width (PPair p q)) Θ
  = Γ ⊎ beyond (width p) (Δ ⊎ beyond (width q) Θ).
Proof. rewrite beyond_sum, (assoc_L (⊎)). f_equal. apply Nat.iter_add. Qed.

(** [bind] is the premise about a pattern. *)
Lemma bind_pattern p : forall A (P : costs) Γ n,
  bind p A P Γ n <-> exists Δ, pattern_has Δ p A /\ P (Δ ⊎ beyond (width p) Γ) n.
Proof.
  induction p as [|p IHp q IHq]; intros A P Γ n; split.
  - exists (push A ∅). split; [constructor|]. simpl. by rewrite <- push_split.
  - intros (Δ & Hp & ?). inversion Hp; subst. simpl. by rewrite push_split.
  - intros (B & C & -> & (Δq & ? & (Δp & ? & ?)%IHp)%IHq).
    exists (Δp ⊎ beyond (width p) Δq). split; [by constructor | by rewrite beyond_pair].
  - intros (Δ & Hp & HP). inversion Hp as [|Δp Δq ? ? B C]; subst. rewrite beyond_pair in HP.
    exists B, C. split; [done|]. apply IHq. exists Δq. split; [done|]. apply IHp. eauto.
Qed.

(** A derivation of system P has a size. *)
Lemma has_type_derivations d Γ t σ : has_type d Γ t σ -> exists n, derivations t σ Γ n.
Proof.
  set (Many := fun (_ : listing) Γ t A => exists n, each (derivations t) A Γ n).
  apply (has_type_mutual (fun _ Γ t σ => exists n, derivations t σ Γ n) Many Many);
    unfold Many; clear.
  - by exists 0.
  - intros d Γ Δ p t A σ _ [n ?] ?. exists (S n), A, σ. split; [done|].
    exists n. split; [done|]. apply bind_pattern. eauto.
  - intros d e Γ Δ t u A σ _ [n ?] _ [m ?]. exists (S (n + m)), A, (n + m). unfold both; eauto 10.
  - intros d e Γ Δ t u A B _ [n ?] _ [m ?]. exists (S (S (n + m))), A, B.
    unfold given, tick, both; eauto 20.
  - intros d e Γ Δ Θ t p u A σ _ [m ?] _ [n ?] ?. exists (S (n + m)), A, (n + m). split; [done|].
    exists Γ, Θ, n, m. split_and!; auto. apply bind_pattern. eauto.
  - done.
  - exists 0. constructor.
  - intros d e Γ Δ t σ A _ [n ?] _ [m ?]. exists (n + m). by constructor.
Qed.

(** One premise for each element makes a multiset. *)
Lemma each_has_multiset t A Γ n :
  (forall σ Δ m, derivations t σ Δ m -> exists d, has_type d Δ t σ) ->
  each (derivations t) A Γ n -> exists d, has_multiset d Γ t A.
Proof.
  intros Ht HA. enough (exists d, has_each d Γ t A) as [d ?] by eauto using many.
  induction HA as [|? ? ? ? ? ? [d ?]%Ht _ [e ?]]; eauto using has_each.
Qed.

(** [derivations] describes system P. *)
Theorem derivations_system_P t : forall σ Γ,
  (exists n, derivations t σ Γ n) <-> (exists d, has_type d Γ t σ).
Proof.
  intros σ Γ. split; [intros [n Ht] | intros [d ?]; by eapply has_type_derivations].
  revert σ Γ n Ht.
  induction t as [i|p t IHt|t IHt u IHu|t IHt u IHu|t IHt p u IHu|]; intros σ Γ n.
  - intros [-> _]. eauto using ax.
  - intros (A & τ & -> & k & _ & (Δ & ? & [d ?]%IHt)%bind_pattern). eauto using abs.
  - intros (A & ? & _ & ? & ? & ? & ? & -> & _ & [d ?]%IHt & Hu).
    apply each_has_multiset in Hu as [e ?]; eauto using app.
  - intros (A & B & -> & ? & _ & ? & _ & ? & ? & ? & ? & -> & _ & Ht & Hu).
    apply each_has_multiset in Ht as [d ?], Hu as [e ?]; eauto using pair.
  - intros (A & ? & _ & ? & ? & ? & ? & -> & _ & (Δ & ? & [d ?]%IHt)%bind_pattern & Hu).
    apply each_has_multiset in Hu as [e ?]; eauto using sub.
  - done.
Qed.
