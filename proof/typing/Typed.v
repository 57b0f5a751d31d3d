(** * Typing, with the sizes of derivations forgotten *)

From Solvcert Require Export Comparison.

Definition typed (t : term) (σ : type) (Γ : environment) : Prop := exists n, derivations t σ Γ n.

Definition typed_all (t : term) (A : multiset) (Γ : environment) : Prop :=
  exists n, each (derivations t) A Γ n.

(** The premises of [abs] and [sub] about the body and the pattern. *)
Definition typed_under (p : pattern) (A : multiset) (t : term) (σ : type) Γ : Prop :=
  exists n, bind p A (derivations t σ) Γ n.

(** The empty multiset takes no resource. *)
Lemma typed_all_empty t Γ : typed_all t ∅ Γ <-> Γ = ∅.
Proof. split; [by intros [n [? _]%each_empty] | intros ->; exists 0; constructor]. Qed.

(** A type is a multiset of one. *)
Lemma typed_all_singleton t σ Γ : typed_all t {[+ σ +]} Γ <-> typed t σ Γ.
Proof. split; intros [n ?]; exists n; by apply (each_singleton (derivations t)). Qed.

(** The rule [many]. *)
Lemma typed_all_sum t A B Γ :
  typed_all t (A ⊎ B) Γ <-> exists Γ1 Γ2, Γ = Γ1 ⊎ Γ2 /\ typed_all t A Γ1 /\ typed_all t B Γ2.
Proof.
  unfold typed_all. split.
  - intros (? & (? & ? & ? & ? & ? & _ & ? & ?)%each_sum). eauto 10.
  - intros (? & ? & ? & [n ?] & [m ?]). exists (n + m). apply each_sum. unfold both. eauto 10.
Qed.

(** The rule [ax]. *)
Lemma typed_var i σ Γ : typed (Var i) σ Γ <-> Γ = {[+ (i, σ) +]}.
Proof. split; [by intros (? & ? & _) | by exists 0]. Qed.

(** The rule [abs]. *)
Lemma typed_lam p t σ Γ :
  typed (Lam p t) σ Γ <-> exists A τ, σ = arrow A τ /\ typed_under p A t τ Γ.
Proof. unfold typed, typed_under. simpl. unfold some, given, tick. naive_solver. Qed.

(** The rule [app]. *)
Lemma typed_app t u σ Γ :
  typed (App t u) σ Γ
  <-> exists A Γ1 Γ2, Γ = Γ1 ⊎ Γ2 /\ typed t (arrow A σ) Γ1 /\ typed_all u A Γ2.
Proof.
  unfold typed, typed_all. split.
  - intros (? & ? & ? & _ & ? & ? & ? & ? & ? & _ & ? & ?). eauto 10.
  - intros (A & Γ1 & Γ2 & ? & [n ?] & [m ?]). exists (S (n + m)), A, (n + m).
    split; [done | by exists Γ1, Γ2, n, m].
Qed.

(** The rule [pair]. *)
Lemma typed_pair t u σ Γ :
  typed (Pair t u) σ Γ
  <-> exists A B Γ1 Γ2, σ = product A B /\ Γ = Γ1 ⊎ Γ2 /\ typed_all t A Γ1 /\ typed_all u B Γ2.
Proof.
  unfold typed, typed_all. split.
  - intros (? & ? & ? & ? & ? & _ & ? & _ & ? & ? & ? & ? & ? & _ & ? & ?). eauto 12.
  - intros (A & B & Γ1 & Γ2 & -> & ? & [n ?] & [m ?]). eexists. apply derivations_pair.
    do 2 (eexists; split; [done|]). by exists Γ1, Γ2, n, m.
Qed.

(** The rule [sub]. *)
Lemma typed_match t p u σ Γ :
  typed (Match t p u) σ Γ
  <-> exists A Γ1 Γ2, Γ = Γ1 ⊎ Γ2 /\ typed_under p A t σ Γ1 /\ typed_all u A Γ2.
Proof.
  unfold typed, typed_under, typed_all. split.
  - intros (? & ? & ? & _ & ? & ? & ? & ? & ? & _ & ? & ?). eauto 10.
  - intros (A & Γ1 & Γ2 & ? & [n ?] & [m ?]). exists (S (n + m)), A, (n + m).
    split; [done | by exists Γ1, Γ2, n, m].
Qed.

(** A pair pattern has one product. *)
Lemma typed_under_pair p q A t σ Γ :
  typed_under (PPair p q) A t σ Γ -> exists B C, A = {[+ product B C +]}.
Proof. intros (_ & B & C & ? & _). eauto. Qed.

(** [fail] has no type. *)
Lemma typed_fail σ Γ : ~ typed Fail σ Γ.
Proof. by intros []. Qed.

(** More typings, of a type. *)
Lemma typed_below t u σ Γ : below t u -> typed t σ Γ -> typed u σ Γ.
Proof. intros F [n ?%F]. done. Qed.

(** What holds of each type, and adds up, holds of a multiset. *)
Lemma typed_all_ind (t : term) (P : multiset -> environment -> Prop) :
  P ∅ ∅ -> (forall σ A Γ Δ, typed t σ Γ -> P A Δ -> P ({[+ σ +]} ⊎ A) (Γ ⊎ Δ)) ->
  forall A Γ, typed_all t A Γ -> P A Γ.
Proof. unfold typed. intros ? ? A Γ [n HA]. induction HA; eauto. Qed.

(** More typings, of a multiset. *)
Lemma typed_all_below t u A Γ : below t u -> typed_all t A Γ -> typed_all u A Γ.
Proof.
  intros F. apply (typed_all_ind t (typed_all u)); [by apply typed_all_empty|].
  intros σ B Γ1 Γ2 ?%(typed_below _ _ _ _ F)%typed_all_singleton ?. apply typed_all_sum. eauto.
Qed.

(** Subject reduction and expansion, for multisets. *)
Lemma typed_all_reduces t u A Γ : reduces t u -> typed_all t A Γ <-> typed_all u A Γ.
Proof. intros []%reduces_equivalent. split; by apply typed_all_below. Qed.

(** The body of a binder is typed. *)
Lemma typed_body p A t σ Γ : typed_under p A t σ Γ -> exists Δ, typed t σ Δ.
Proof. intros (n & (Δ & ? & _)%bind_inv). by exists Δ, n. Qed.

(** ** Renaming *)

Definition renamed (r : nat -> nat) : environment -> environment := image (prod_map r id).

(** A renaming, injective or not, takes a typing to a typing. *)
Lemma typed_rename r t σ Γ : typed t σ Γ -> typed (rename r t) σ (renamed r Γ).
Proof.
  intros [n ?]. exists (n + 0). rewrite rename_as_subst. apply derivations_subst.
  exists Γ, n, 0. split_and!; [done..|]. clear. unfold renamed.
  induction Γ as [|[i σ] Γ IH] using gmultiset_ind; [rewrite image_empty; constructor|].
  rewrite image_sum, image_singleton. by apply (each_cons _ _ _ _ _ 0 0).
Qed.

(** So it does for multisets. *)
Lemma typed_all_rename r t A Γ : typed_all t A Γ -> typed_all (rename r t) A (renamed r Γ).
Proof.
  apply (typed_all_ind t (fun A Γ => typed_all _ A (renamed r Γ))); unfold renamed.
  - apply typed_all_empty, image_empty.
  - intros σ B Γ1 Γ2 ?%(typed_rename r)%typed_all_singleton ?. rewrite image_sum.
    apply typed_all_sum. eauto.
Qed.

(** A term has the types of its instances. *)
Lemma typed_instance s t σ Γ : typed (subst s t) σ Γ -> exists Δ, typed t σ Δ.
Proof. intros (? & (Δ & n & _ & _ & ? & _)%derivations_subst). by exists Δ, n. Qed.

(** Weakening. *)
Lemma typed_shift t σ Γ : typed t σ Γ -> typed (shift 1 t) σ (push ∅ Γ).
Proof. intros [n ?]. exists n. apply term_weakens. by exists Γ. Qed.
