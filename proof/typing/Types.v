(** * Types, multisets and environments

    A type is a code, so that multisets of types can be std++'s, whose equality is Coq's own. All
    that is used of the codes is that the constructors are injective and distinct, and that a type
    is higher than its parts. *)

From stdpp Require Export gmultiset countable list.

Notation type := positive (only parsing).
Notation multiset := (gmultiset positive).

Definition type_parts : Type := list N + (multiset * type + multiset * multiset).

Definition height (σ : type) : nat := from_option fst 0 (decode (A := nat * type_parts) σ).

Definition type_children (x : type_parts) : list type :=
  match x with
  | inl _ => []
  | inr (inl (A, σ)) => σ :: elements A
  | inr (inr (A, B)) => elements A ++ elements B
  end.

Definition type_code (x : type_parts) : type :=
  encode (S (max_list (height <$> type_children x)), x).

Definition atom (name : list N) : type := type_code (inl name).
Definition arrow (A : multiset) (σ : type) : type := type_code (inr (inl (A, σ))).
Definition product (A B : multiset) : type := type_code (inr (inr (A, B))).

(** Equal arrows have equal parts. *)
Lemma arrow_inj A σ B τ : arrow A σ = arrow B τ -> A = B /\ σ = τ.
Proof. intros E%encode_inj. by inversion E. Qed.

(** Equal products have equal parts. *)
Lemma product_inj A B C D : product A B = product C D -> A = C /\ B = D.
Proof. intros E%encode_inj. by inversion E. Qed.

(** An arrow is not a product. *)
Lemma arrow_not_product A σ B C : arrow A σ <> product B C.
Proof. by intros E%encode_inj. Qed.

(** Not every number is the code of a type. *)
Definition parts_of (σ : type) : option type_parts :=
  match decode (A := nat * type_parts) σ with
  | Some (_, x) => if decide (σ = type_code x) then Some x else None
  | None => None
  end.

(** [parts_of] undoes the constructors. *)
Lemma parts_of_code σ x : parts_of σ = Some x <-> σ = type_code x.
Proof.
  unfold parts_of. split; [repeat case_match; congruence|].
  intros ->. unfold type_code at 1. by rewrite decode_encode, decide_True.
Qed.

(** A type is higher than its parts. *)
Lemma height_children σ x τ :
  parts_of σ = Some x -> τ ∈ type_children x -> height τ < height σ.
Proof.
  intros ->%parts_of_code ?%(elem_of_list_fmap_1 height)%max_list_elem_of_le.
  unfold height at 2, type_code. rewrite decode_encode. simpl. lia.
Qed.

(** The parts of an atom. *)
Lemma parts_of_atom a : parts_of (atom a) = Some (inl a).
Proof. by apply parts_of_code. Qed.

(** The parts of an arrow. *)
Lemma parts_of_arrow A σ : parts_of (arrow A σ) = Some (inr (inl (A, σ))).
Proof. by apply parts_of_code. Qed.

(** The parts of a product. *)
Lemma parts_of_product A B : parts_of (product A B) = Some (inr (inr (A, B))).
Proof. by apply parts_of_code. Qed.

Global Opaque atom arrow product parts_of height.

(** Takes apart an equation between two constructed types. *)
Ltac same_parts E :=
  apply (f_equal parts_of) in E;
  rewrite ?parts_of_atom, ?parts_of_arrow, ?parts_of_product in E; simplify_eq.

Ltac drop_empty := rewrite ?(left_id_L ∅ (⊎)), ?(right_id_L ∅ (⊎)).

Section image.
  Context `{Countable X} `{Countable Y} (f : X -> Y).

  Definition image (A : gmultiset X) : gmultiset Y := list_to_set_disj (f <$> elements A).

  (** The image of no element. *)
  Lemma image_empty : image ∅ = ∅.
  Proof. unfold image. by rewrite gmultiset_elements_empty. Qed.

  (** The image of one element. *)
  Lemma image_singleton x : image {[+ x +]} = {[+ f x +]}.
  Proof. unfold image. rewrite gmultiset_elements_singleton. simpl. multiset_solver. Qed.

  (** The image of a sum. *)
  Lemma image_sum A B : image (A ⊎ B) = image A ⊎ image B.
  Proof.
    unfold image. rewrite <- list_to_set_disj_app, <- fmap_app. apply list_to_set_disj_perm.
    by rewrite gmultiset_elements_disj_union.
  Qed.
End image.

(** An environment is a multiset of assumptions "index [i] has type [σ]", and [⊎] is the sum. *)
Notation environment := (gmultiset (nat * positive)).

(** Index 0 has the multiset [A], and index [i + 1] has what [Γ] gives to [i]. *)
Definition push (A : multiset) (Γ : environment) : environment :=
  image (fun σ => (0, σ)) A ⊎ image (fun x => (S x.1, x.2)) Γ.

(** Pushing nothing on nothing. *)
Lemma push_empty : push ∅ ∅ = ∅.
Proof. unfold push. rewrite !image_empty. multiset_solver. Qed.

(** [push] is additive. *)
Lemma push_sum A B Γ Δ : push (A ⊎ B) (Γ ⊎ Δ) = push A Γ ⊎ push B Δ.
Proof. unfold push. rewrite !image_sum. multiset_solver. Qed.

(** One assumption about index 0. *)
Lemma push_here σ : push {[+ σ +]} ∅ = {[+ (0, σ) +]}.
Proof. unfold push. rewrite image_empty, image_singleton. multiset_solver. Qed.

(** One assumption about a later index. *)
Lemma push_there i σ : push ∅ {[+ (i, σ) +]} = {[+ (S i, σ) +]}.
Proof. unfold push. rewrite image_empty, image_singleton. simpl. multiset_solver. Qed.

(** Index 0 apart from the others. *)
Lemma push_split A Γ : push A Γ = push A ∅ ⊎ push ∅ Γ.
Proof. rewrite <- push_sum. by drop_empty. Qed.

(** Additivity at index 0. *)
Lemma push_sum_here A B : push (A ⊎ B) ∅ = push A ∅ ⊎ push B ∅.
Proof. rewrite <- push_sum. by drop_empty. Qed.

(** Additivity at the later indices. *)
Lemma push_sum_there Γ Δ : push ∅ (Γ ⊎ Δ) = push ∅ Γ ⊎ push ∅ Δ.
Proof. rewrite <- push_sum. by drop_empty. Qed.

(** Every environment is a [push]. *)
Lemma push_surj Γ : exists A Δ, Γ = push A Δ.
Proof.
  induction Γ as [|[[|i] σ] Γ (A & Δ & ->)] using gmultiset_ind.
  - exists ∅, ∅. by rewrite push_empty.
  - rewrite <- push_here, <- push_sum. eauto.
  - rewrite <- push_there, <- push_sum. eauto.
Qed.

(** How often an assumption occurs in a [push]. *)
Lemma multiplicity_push A Γ i σ :
  multiplicity (i, σ) (push A Γ)
  = match i with 0 => multiplicity σ A | S i => multiplicity (i, σ) Γ end.
Proof.
  assert (Here : multiplicity (i, σ) (push A ∅) = match i with 0 => multiplicity σ A | _ => 0 end).
  { induction A as [|τ A IH] using gmultiset_ind; [rewrite push_empty; by destruct i|].
    rewrite push_sum_here, push_here, !multiplicity_disj_union, IH, !multiplicity_singleton'.
    destruct i; repeat case_decide; simplify_eq; lia. }
  assert (There : multiplicity (i, σ) (push ∅ Γ)
                  = match i with 0 => 0 | S i => multiplicity (i, σ) Γ end).
  { induction Γ as [|[j τ] Γ IH] using gmultiset_ind; [rewrite push_empty; by destruct i|].
    rewrite push_sum_there, push_there, !multiplicity_disj_union, IH.
    destruct i; rewrite ?multiplicity_disj_union, !multiplicity_singleton';
      repeat case_decide; simplify_eq; lia. }
  rewrite push_split, multiplicity_disj_union, Here, There. destruct i; lia.
Qed.

(** Equal pushes have equal parts. *)
Lemma push_inj A Γ B Δ : push A Γ = push B Δ -> A = B /\ Γ = Δ.
Proof.
  intros E. split; apply gmultiset_eq.
  - intros σ. apply (f_equal (multiplicity (0, σ))) in E. by rewrite !multiplicity_push in E.
  - intros [i σ]. apply (f_equal (multiplicity (S i, σ))) in E. by rewrite !multiplicity_push in E.
Qed.

Global Opaque push.
