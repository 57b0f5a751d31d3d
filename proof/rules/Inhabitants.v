(** * Inhabited typings, as the paper's main theorem has them *)

From Solvcert Require Export Canonical Contexts.

(** The paper's "inhabited", of a multiset. *)
Definition has_closed_inhabitant (A : list ty) : Prop := exists u, scoped 0 u /\ has_types [] u A.

(** [Γ ⊢ t : C₁->…->Cₙ->A*B], where each [Cᵢ] and each multiset of [Γ] is inhabited. *)
Definition has_inhabited_typing (t : term) (A B : list ty) : Prop :=
  exists Γ Cs, has_types Γ t [foldr Arrow (Product A B) Cs] /\
               Forall has_closed_inhabitant Γ /\ Forall has_closed_inhabitant Cs.

(** A term that needs no resource may be closed. *)
Lemma closed_inhabitant_iff A : has_closed_inhabitant A <-> has_inhabitant [] A.
Proof.
  split; [intros (u & _ & ?); by exists u|]. intros [u [n Hu]%has_types_iff]. exists (erased u).
  split; [apply erased_scoped|]. apply has_types_iff. exists (n + 0).
  apply (each_ext _ _ _ (derivations_subst u _)), substituted_each.
  exists ∅, n, 0. split_and!; [done.. | constructor].
Qed.

(** The two notions of inhabitant. *)
Lemma inhabited_codes A : has_closed_inhabitant A <-> inhabited (codes A).
Proof. rewrite closed_inhabitant_iff. unfold has_inhabitant. by setoid_rewrite has_types_iff. Qed.

(** An inhabited code reads back as an inhabited multiset. *)
Lemma inhabited_plains A : inhabited A -> inhabited (codes (plains A)).
Proof.
  intros [u (Δ & Hu%has_types_iff & E)%(reads_back_all _ (typed_reads_back u))]. exists u.
  unfold tidied in E. rewrite image_empty in E. by rewrite E in Hu.
Qed.

(** An inhabited environment can be supplied. *)
Lemma inhabited_supplies Γ :
  Forall has_closed_inhabitant Γ -> exists s n, supplies s (env_code Γ) ∅ n.
Proof.
  induction 1 as [|A Γ (u & k & ?)%inhabited_codes _ (s & n & ?)]; [exists Var, 0; constructor|].
  exists (cons_subst u s), (k + n). apply supplies_push. exists ∅, ∅, k, n. by drop_empty.
Qed.

(** An environment that can be supplied is inhabited. *)
Lemma supplies_inhabited Γ : forall Δ s n,
  env_code Γ = tidied Δ -> supplies s Δ ∅ n -> Forall has_closed_inhabitant Γ.
Proof.
  induction Γ as [|B Γ IH]; intros Δ s n; [constructor|]. destruct (push_surj Δ) as (A & Θ & ->).
  rewrite tidied_push. intros [E ?]%push_inj (k & m & _ & ? & ?)%supplies_push%both_empty.
  constructor; [|by eapply IH]. apply inhabited_codes. rewrite E. apply inhabited_plains.
  by exists (s 0), k.
Qed.

(** In an inhabited environment, a term has an instance that needs no resource. *)
Lemma inhabited_instance Γ t A : has_types Γ t A -> Forall has_closed_inhabitant Γ ->
  exists s, typed_all (subst s t) (codes A) ∅.
Proof.
  intros [n ?]%has_types_iff (s & m & ?)%inhabited_supplies. exists s, (n + m).
  apply (each_ext _ _ _ (derivations_subst t s)), substituted_each. by exists (env_code Γ), n, m.
Qed.

(** An observable code reads back as a product behind inhabited arrows. *)
Lemma observable_plain σ : observable σ ->
  exists Cs A B, plain σ = foldr Arrow (Product A B) Cs /\ Forall has_closed_inhabitant Cs.
Proof.
  induction 1 as [|C σ ?%inhabited_plains%inhabited_codes _ (Cs & A & B & E & ?)].
  - rewrite plain_product. eexists [], _, _. by split.
  - rewrite plain_arrow, E. exists (plains C :: Cs), A, B. auto.
Qed.

(** Solvability = typability + inhabitation. *)
Theorem solvable_iff t : solvable t <-> exists A B, has_inhabited_typing t A B.
Proof.
  split.
  - intros (s & _ & σ & ? & _ & Hσ & (Δ & n & m & _ & ? & Hs)%derivations_subst)%solvable_solved.
    destruct (observable_plain _ Hσ) as (Cs & A & B & E & ?).
    destruct (typed_reads_back t σ Δ) as (Γ & Ht & ?); [by exists n|]. rewrite E in Ht.
    exists A, B, Γ, Cs. eauto using supplies_inhabited.
  - intros (A & B & Γ & Cs & Ht & HΓ & HCs). destruct (inhabited_instance _ _ _ Ht HΓ) as [s Hs].
    rewrite codes_singleton in Hs. apply typed_all_singleton in Hs as [n Hs].
    apply (solved_solvable s). revert Hs. apply solved_intro. clear Ht.
    induction HCs as [|C Cs ?%inhabited_codes]; by constructor.
Qed.

(** What is typed in the empty environment reduces to a λ or a pair, as its type says. *)
Theorem closed_value t σ : has_types [] t [σ] ->
  match σ with
  | Atom _ => False
  | Arrow _ _ => exists p b, reduces t (Lam p b)
  | Product _ _ => exists u v, reduces t (Pair u v)
  end.
Proof.
  rewrite has_types_iff, codes_singleton, typed_all_singleton. intros Ht.
  pose proof Ht as (n & (v & Hv & R)%evaluates).
  apply (typed_below _ _ _ _ (proj1 (reduces_equivalent _ _ R))) in Ht.
  destruct Hv, Ht as (_ & ? & ? & E & _), σ; simpl in E; same_parts E; eauto.
Qed.

(** If the multiset of a pattern is inhabited, so are those of its variables. *)
Theorem inhabited_pattern p : forall Γ, has_closed_inhabitant (pattern_types p Γ) ->
  forall i, i < width p -> has_closed_inhabitant (nth i Γ []).
Proof.
  induction p as [|p IHp q IHq]; intros Γ HA i Hi; simpl in Hi.
  - replace i with 0 by lia. by destruct Γ.
  - destruct HA as (t & _ & Ht). destruct (closed_value _ _ Ht) as (u & v & R).
    apply has_types_iff, (typed_all_reduces _ _ _ _ R) in Ht. cbn [pattern_types] in Ht.
    rewrite codes_singleton in Ht. apply typed_all_singleton in Ht as [n Ht].
    apply derivations_pair in Ht as (? & _ & ? & _ & (j & k & _ & ? & ?)%both_empty).
    destruct (index_cases (width p) i) as [|[i' ->]].
    + apply IHp; [|done]. apply inhabited_codes. by exists u, j.
    + rewrite nth_lookup, <- lookup_drop, <- nth_lookup. apply IHq; [|lia].
      apply inhabited_codes. by exists v, k.
Qed.
