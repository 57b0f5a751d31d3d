(** * The types of Typable.v and their codes

    Two types have one code exactly if they are equal up to the order of multisets. *)

From Solvcert Require Export Types Typable.

Fixpoint code (σ : ty) : type :=
  match σ with
  | Atom a => atom a
  | Arrow A σ => arrow (list_to_set_disj (map code A)) (code σ)
  | Product A B => product (list_to_set_disj (map code A)) (list_to_set_disj (map code B))
  end.

Definition codes (A : list ty) : multiset := list_to_set_disj (map code A).

Definition env_code (Γ : env) : environment := foldr push ∅ (map codes Γ).

(** Induction on a type reaches the elements of its multisets. *)
Lemma ty_induction (P : ty -> Prop) :
  (forall a, P (Atom a)) -> (forall A σ, Forall P A -> P σ -> P (Arrow A σ)) ->
  (forall A B, Forall P A -> Forall P B -> P (Product A B)) -> forall σ, P σ.
Proof.
  intros Hatom Harrow Hproduct. fix IH 1. intros [a|A σ|A B].
  - apply Hatom.
  - apply Harrow; [induction A; constructor|]; auto.
  - apply Hproduct; [induction A | induction B]; constructor; auto.
Qed.

(** The code of the empty multiset. *)
Lemma codes_nil : codes [] = ∅.
Proof. done. Qed.

(** The code of a multiset of one. *)
Lemma codes_singleton σ : codes [σ] = {[+ code σ +]}.
Proof. apply (right_id_L ∅ (⊎)). Qed.

(** The code of a longer list. *)
Lemma codes_cons σ A : codes (σ :: A) = {[+ code σ +]} ⊎ codes A.
Proof. done. Qed.

(** The code of a sum. *)
Lemma codes_app A B : codes (A ++ B) = codes A ⊎ codes B.
Proof. unfold codes. by rewrite map_app, list_to_set_disj_app. Qed.

(** An element may stand anywhere. *)
Lemma codes_middle B τ C : codes (B ++ τ :: C) = {[+ code τ +]} ⊎ codes (B ++ C).
Proof. by rewrite !codes_app, codes_cons, !(assoc_L (⊎)), (comm_L (⊎) (codes B)). Qed.

Scheme equal_types_mutual := Minimality for equal_types Sort Prop
  with equal_multisets_mutual := Minimality for equal_multisets Sort Prop.

(** Multisets with one code are equal, if that holds of their elements. *)
Lemma codes_equal A : Forall (fun σ => forall τ, code σ = code τ -> equal_types σ τ) A ->
  forall B, codes A = codes B -> equal_multisets A B.
Proof.
  induction 1 as [|σ A Hσ _ IH]; intros B E.
  - destruct B; [constructor|]. rewrite codes_cons, codes_nil in E. multiset_solver.
  - assert (Hin : code σ ∈ codes B) by (rewrite <- E, codes_cons; multiset_solver).
    apply elem_of_list_to_set_disj, elem_of_list_fmap in Hin as (τ & F & Hin).
    apply elem_of_list_split in Hin as (B1 & B2 & ->). constructor; [auto|]. apply IH.
    rewrite codes_middle, codes_cons, F in E. by apply (inj _) in E.
Qed.

(** Equality of multisets is that of their codes. *)
Theorem equal_multisets_codes A B : equal_multisets A B <-> codes A = codes B.
Proof.
  split.
  - apply (equal_multisets_mutual (fun σ τ => code σ = code τ) (fun A B => codes A = codes B));
      intros; rewrite ?codes_middle, ?codes_cons; unfold codes in *; simpl; congruence.
  - apply codes_equal, Forall_true. clear. intros σ.
    induction σ using ty_induction; intros [] E; simpl in E; same_parts E;
      constructor; auto using codes_equal.
Qed.

(** ** Environments *)

(** Index 0 apart from the others. *)
Lemma env_code_push Γ : env_code Γ = push (codes (hd [] Γ)) (env_code (drop 1 Γ)).
Proof. destruct Γ; [symmetry; apply push_empty | done]. Qed.

(** The code of a sum of environments. *)
Lemma env_code_sum Γ : forall Δ, env_code (env_sum Γ Δ) = env_code Γ ⊎ env_code Δ.
Proof.
  unfold env_code. induction Γ as [|A Γ IH]; intros [|B Δ]; simpl; drop_empty; try done.
  by rewrite IH, codes_app, push_sum.
Qed.

(** The code of the environment of an axiom. *)
Lemma env_code_axiom i σ : env_code (repeat [] i ++ [[σ]]) = {[+ (i, code σ) +]}.
Proof.
  unfold env_code. induction i as [|i IH]; simpl.
  - by rewrite codes_singleton, push_here.
  - rewrite IH. apply push_there.
Qed.

(** An environment and its code give an index the same types. *)
Lemma multiplicity_env_code σ Γ : forall i,
  multiplicity (i, σ) (env_code Γ) = multiplicity σ (codes (nth i Γ [])).
Proof.
  unfold env_code. induction Γ as [|A Γ IH]; intros [|i]; simpl; by rewrite ?multiplicity_push.
Qed.

(** Equality of environments is that of their codes. *)
Lemma equal_env_codes Γ Δ :
  (forall i, equal_multisets (nth i Γ []) (nth i Δ [])) <-> env_code Γ = env_code Δ.
Proof.
  setoid_rewrite equal_multisets_codes. split; intros E.
  - apply gmultiset_eq. intros [i σ]. by rewrite !multiplicity_env_code, E.
  - intros i. apply gmultiset_eq. intros σ. by rewrite <- !multiplicity_env_code, E.
Qed.

(** ** From codes to types

    A number that is no code is read as an atom. *)

Fixpoint plain_below (bound : nat) (σ : type) : ty :=
  match bound, parts_of σ with
  | S n, Some (inl a) => Atom a
  | S n, Some (inr (inl (A, τ))) => Arrow (map (plain_below n) (elements A)) (plain_below n τ)
  | S n, Some (inr (inr (A, B))) =>
      Product (map (plain_below n) (elements A)) (map (plain_below n) (elements B))
  | _, _ => Atom []
  end.

Definition plain (σ : type) : ty := plain_below (S (height σ)) σ.

Definition plains (A : multiset) : list ty := map plain (elements A).

(** Any bound above the height will do. *)
Lemma plain_below_enough n : forall m σ,
  height σ < n -> height σ < m -> plain_below n σ = plain_below m σ.
Proof.
  induction n as [|n IH]; intros [|m] σ ? ?; try lia. simpl.
  destruct (parts_of σ) as [x|] eqn:E; [|done].
  assert (F : forall τ, τ ∈ type_children x -> plain_below n τ = plain_below m τ).
  { intros τ ?%(height_children _ _ _ E). apply IH; lia. }
  destruct x as [|[[]|[]]]; f_equal; try (apply map_ext_in; intros ? ?%elem_of_list_In);
    apply F; simpl; rewrite ?elem_of_cons, ?elem_of_app; auto.
Qed.

(** [plain] goes by the parts. *)
Lemma plain_parts σ x : parts_of σ = Some x ->
  plain σ = match x with
            | inl a => Atom a
            | inr (inl (A, τ)) => Arrow (plains A) (plain τ)
            | inr (inr (A, B)) => Product (plains A) (plains B)
            end.
Proof.
  intros E. unfold plain at 1. simpl. rewrite E.
  assert (F : forall τ, τ ∈ type_children x -> plain_below (height σ) τ = plain τ).
  { intros τ ?%(height_children _ _ _ E). apply plain_below_enough; lia. }
  destruct x as [|[[]|[]]]; f_equal; try (apply map_ext_in; intros ? ?%elem_of_list_In);
    apply F; simpl; rewrite ?elem_of_cons, ?elem_of_app; auto.
Qed.

(** Reading an atom. *)
Lemma plain_atom a : plain (atom a) = Atom a.
Proof. apply (plain_parts _ _ (parts_of_atom a)). Qed.

(** Reading an arrow. *)
Lemma plain_arrow A σ : plain (arrow A σ) = Arrow (plains A) (plain σ).
Proof. apply (plain_parts _ _ (parts_of_arrow A σ)). Qed.

(** Reading a product. *)
Lemma plain_product A B : plain (product A B) = Product (plains A) (plains B).
Proof. apply (plain_parts _ _ (parts_of_product A B)). Qed.

(** Reading the empty multiset. *)
Lemma plains_empty : plains ∅ = [].
Proof. unfold plains. by rewrite gmultiset_elements_empty. Qed.

(** Reading a multiset of one. *)
Lemma plains_singleton σ : plains {[+ σ +]} = [plain σ].
Proof. unfold plains. by rewrite gmultiset_elements_singleton. Qed.

(** Reading a sum. *)
Lemma plains_sum A B : codes (plains (A ⊎ B)) = codes (plains A) ⊎ codes (plains B).
Proof.
  rewrite <- codes_app. apply list_to_set_disj_perm. unfold plains.
  by rewrite gmultiset_elements_disj_union, map_app.
Qed.

(** Reading a code gives back an equal multiset. *)
Lemma plains_codes A : codes (plains (codes A)) = codes A.
Proof.
  assert (F : forall B, Forall (fun σ => code (plain (code σ)) = code σ) B ->
                        codes (plains (codes B)) = codes B).
  { induction 1 as [|σ B E _ IH]; [by rewrite codes_nil, plains_empty|].
    by rewrite codes_cons, plains_sum, plains_singleton, codes_singleton, E, IH. }
  apply F, Forall_true. intros σ. induction σ using ty_induction; simpl.
  - by rewrite plain_atom.
  - rewrite plain_arrow. simpl. f_equal; [by apply F | done].
  - rewrite plain_product. simpl. f_equal; by apply F.
Qed.

Global Opaque plain.
