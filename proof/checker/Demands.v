(** * Demands, their resources, and problems up to a renaming of variables *)

From stdpp Require Import sorting.
From Solvcert Require Export DistinctTypes Problems.
From Solvcert Require Import Names.

(** What is known of the term that is to meet a demand. *)
Inductive known_shape := AnyTerm | HeadedBy (τ : N) | TermAt (t : N).

Notation resources := (list resource_entry).

Record demand := Demand { shape_of : known_shape; goal_of : N; resources_of : resources }.

Global Instance demand_eq_dec : EqDecision demand.
Proof.
  assert (EqDecision known_shape) by solve_decision.
  assert (EqDecision resource_entry) by solve_decision. solve_decision.
Defined.

(** [n] copies of the resource, and the others. *)
Definition with_copies (n : N) (r : resource_entry) (others : resources) : resources :=
  if n is N0 then others else ResourceEntry (resource_variable r) (resource_type r) n :: others.

Definition renumber (f : N -> N) : resources -> resources :=
  map (fun '(ResourceEntry x σ n) => ResourceEntry (f x) σ n).

(** ** One way to write a problem *)

Definition compare_resources (a b : resource_entry) : comparison :=
  match (resource_variable a ?= resource_variable b)%N with
  | Eq => (resource_type a ?= resource_type b)%N
  | order => order
  end.

Definition sort_by {A} (compare : A -> A -> comparison) : list A -> list A :=
  merge_sort (fun a b => Is_true (if compare a b is Gt then false else true)).

Definition add_resource (r : resource_entry) (rs : resources) : resources :=
  match rs with
  | next :: later =>
      if compare_resources r next is Eq
      then with_copies (resource_count r + resource_count next) r later
      else with_copies (resource_count r) r rs
  | [] => with_copies (resource_count r) r []
  end.

(** In order, with no repeat and no count of 0. *)
Definition tidy (rs : resources) : resources :=
  foldr add_resource [] (sort_by compare_resources rs).

(** The variables, and for each the rows, types and counts that it has. *)
Definition columns (P : list demand) : list N * trie (list N) :=
  fold_left (fun found '(row, d) =>
    fold_left (fun '(variables, m) '(ResourceEntry x σ n) =>
      let column := trie_get m (N.succ_pos x) in
      (if column then variables else x :: variables,
       trie_set (N.succ_pos x) (row :: σ :: n :: default [] column) m))
      (resources_of d) found) (numbered 0 P) ([], Vacant).

(** Numbers the variables in the order of their columns. Soundness asks nothing of this. *)
Definition ranks (P : list demand) : trie N :=
  let (variables, m) := columns P in
  let sorted := sort_by (fun a b => compare_numbers a.2 b.2)
                        (map (fun x => (x, default [] (trie_get m (N.succ_pos x)))) variables) in
  fold_left (fun m '(rank, (x, _)) => trie_set (N.succ_pos x) rank m) (numbered 0 sorted) Vacant.

Definition tidy_demand (d : demand) : demand :=
  Demand (shape_of d) (goal_of d) (tidy (resources_of d)).

(** A term tells its variables apart, so they keep their numbers. *)
Definition renumber_demand (f : N -> N) (d : demand) : demand :=
  if shape_of d is TermAt _ then d
  else tidy_demand (Demand (shape_of d) (goal_of d) (renumber f (resources_of d))).

Definition standard (P : list demand) : list demand :=
  let P := map tidy_demand P in
  let m := ranks P in map (renumber_demand (fun x => default x (trie_get m (N.succ_pos x)))) P.

(** Each type of the variable, with what is left without one copy of it. *)
Fixpoint take_one (x : N) (rs : resources) : list (N * resources) :=
  match rs with
  | [] => []
  | r :: later =>
      let others := map (prod_map Datatypes.id (cons r)) (take_one x later) in
      if ((resource_variable r =? x) && (0 <? resource_count r))%N
      then (resource_type r, with_copies (resource_count r - 1) r later) :: others else others
  end.

(** ** What they mean *)

Definition copies (n : nat) (x : nat * type) : environment := list_to_set_disj (replicate n x).

(** How often an assumption occurs in its copies. *)
Lemma multiplicity_copies n x y : multiplicity y (copies n x) = if decide (y = x) then n else 0.
Proof.
  unfold copies. induction n as [|n IH]; simpl; [rewrite multiplicity_empty; by case_decide|].
  rewrite multiplicity_disj_union, IH, multiplicity_singleton'. by case_decide.
Qed.

(** Copies add up. *)
Lemma copies_add n m x : copies (n + m) x = copies n x ⊎ copies m x.
Proof. unfold copies. by rewrite replicate_add, list_to_set_disj_app. Qed.

(** Only the assumption is among its copies. *)
Lemma elem_of_copies n x y : y ∈ copies n x <-> y = x /\ n <> 0.
Proof. unfold copies. by rewrite elem_of_list_to_set_disj, elem_of_replicate. Qed.

(** When an environment is split, so are its copies. *)
Lemma copies_split c x Γ Γ1 Γ2 : copies c x ⊎ Γ = Γ1 ⊎ Γ2 ->
  exists n Δ1 Δ2, n <= c /\ Γ1 = copies n x ⊎ Δ1 /\ Γ2 = copies (c - n) x ⊎ Δ2 /\ Γ = Δ1 ⊎ Δ2.
Proof.
  intros E. set (n := c `min` multiplicity x Γ1).
  exists n, (Γ1 ∖ copies n x), (Γ2 ∖ copies (c - n) x).
  split_and!; [lia|..]; apply gmultiset_eq; intros y; apply (f_equal (multiplicity y)) in E;
    revert E; rewrite ?multiplicity_disj_union, ?multiplicity_difference, ?multiplicity_copies;
    destruct (decide (y = x)) as [->|]; lia.
Qed.

Section meaning.
  Context (s : subject) (D : reading).

  Definition assumption_of (r : resource_entry) : nat * type :=
    (N.to_nat (resource_variable r), (D (resource_type r)).1).

  Fixpoint env_of (rs : resources) : environment :=
    match rs with [] => ∅ | r :: rs => copies (resource_count r) (assumption_of r) ⊎ env_of rs end.

  (** A term for the demands that are [Free], and a spine for those that are [Headed]. *)
  Definition candidate : Type := term * spine.

  Definition derived (w : candidate) (o : known_shape) (σ : type) (Γ : environment) : Prop :=
    match o with
    | AnyTerm => typed w.1 σ Γ
    | HeadedBy τ => spine_has w.2 (D τ).1 σ Γ
    | TermAt i => exists t, term_in s i t /\ typed t σ Γ
    end.

  Definition met_by (w : candidate) (d : demand) : Prop :=
    derived w (shape_of d) (D (goal_of d)).1 (env_of (resources_of d)).

  Definition is_dead (P : list demand) : Prop := forall w, ~ Forall (met_by w) P.

  (** Resources add up. *)
  Lemma env_of_app rs more : env_of (rs ++ more) = env_of rs ⊎ env_of more.
  Proof. induction rs as [|r rs IH]; simpl; [by drop_empty | by rewrite IH, (assoc_L (⊎))]. Qed.

  (** A count of 0 adds nothing. *)
  Lemma env_of_with_copies n r rs :
    env_of (with_copies n r rs) = copies n (assumption_of r) ⊎ env_of rs.
  Proof. destruct n; [symmetry; apply (left_id_L ∅ (⊎)) | done]. Qed.

  (** Each assumption comes from a resource. *)
  Lemma elem_of_env x rs :
    x ∈ env_of rs <-> Exists (fun r => x = assumption_of r /\ resource_count r <> 0%N) rs.
  Proof.
    induction rs as [|r rs IH]; simpl; [by rewrite gmultiset_elem_of_empty, Exists_nil|].
    rewrite gmultiset_elem_of_disj_union, elem_of_copies, Exists_cons, IH. intuition lia.
  Qed.

  (** Tidying keeps the environment. *)
  Lemma env_of_tidy rs : env_of (tidy rs) = env_of rs.
  Proof.
    unfold tidy. transitivity (env_of (sort_by compare_resources rs)).
    - induction (sort_by _ _) as [|r l IH]; [done|]. simpl. rewrite <- IH. unfold add_resource.
      destruct (foldr _ _ l) as [|next later]; [apply env_of_with_copies|].
      destruct (compare_resources r next) eqn:E; rewrite env_of_with_copies; [|done..].
      unfold compare_resources in E. destruct (_ ?= _)%N eqn:F in E; [|done..].
      apply N.compare_eq in E, F. simpl. unfold assumption_of.
      by rewrite N2Nat.inj_add, copies_add, (assoc_L (⊎)), E, F.
    - assert (P : sort_by compare_resources rs ≡ₚ rs) by apply merge_sort_Permutation.
      induction P; simpl; [congruence.. | | congruence].
      by rewrite !(assoc_L (⊎)), (comm_L (⊎) (copies _ _)).
  Qed.

  (** And it brings no new type. *)
  Lemma tidy_types (Q : N -> Prop) rs :
    Forall (Q ∘ resource_type) rs -> Forall (Q ∘ resource_type) (tidy rs).
  Proof.
    assert (P : sort_by compare_resources rs ≡ₚ rs) by apply merge_sort_Permutation.
    rewrite <- P at 1. unfold tidy. clear P. induction 1 as [|r l ? _ IH]; [constructor|]. simpl.
    revert IH. generalize (foldr add_resource [] l). unfold add_resource, with_copies.
    destruct 1; repeat case_match; auto.
  Qed.

  (** Renumbering is renaming. *)
  Lemma env_of_renumber (f : N -> N) (r : nat -> nat) rs :
    (forall x, N.to_nat (f x) = r x) -> env_of (renumber f rs) = renamed r (env_of rs).
  Proof.
    intros E. unfold renamed. induction rs as [|[x σ n] rs IH]; simpl; [by rewrite image_empty|].
    rewrite image_sum, IH. f_equal. unfold copies, assumption_of. simpl. rewrite E.
    induction (N.to_nat n) as [|k IHk]; simpl; [by rewrite image_empty|].
    by rewrite image_sum, image_singleton, IHk.
  Qed.

  (** A problem is dead if its standard form is. *)
  Theorem standard_dead P : is_dead (standard P) -> is_dead P.
  Proof.
    unfold standard. set (f := fun x => default x _). set (r := fun i => N.to_nat (f (N.of_nat i))).
    intros Hdead [t K] HP. destruct (spine_rename r K) as [K' HK]. apply (Hdead (rename r t, K')).
    rewrite !Forall_map. eapply Forall_impl; [exact HP|]. clearbody f. intros [[] σ rs];
      unfold met_by; simpl; rewrite !env_of_tidy, ?(env_of_renumber f r), ?env_of_tidy;
      auto using typed_rename; intros x; unfold r; by rewrite N2Nat.id.
  Qed.

  (** The standard form has the shapes, goals and types of the problem. *)
  Lemma standard_keeps (R : known_shape -> N -> Prop) (Q : N -> Prop) P :
    let kept d := R (shape_of d) (goal_of d) /\ Forall (Q ∘ resource_type) (resources_of d) in
    Forall kept P -> Forall kept (standard P).
  Proof.
    intros kept HP. unfold standard. generalize (ranks (map tidy_demand P)). intros m.
    rewrite !Forall_map. eapply Forall_impl; [exact HP|]. intros [o σ rs] [? F%tidy_types].
    destruct o; (split; [done|]); simpl; try done; apply tidy_types, Forall_map;
      (eapply Forall_impl; [exact F | by intros []]).
  Qed.

  (** [take_one] misses no assumption of the variable. *)
  Lemma take_one_spec (x : N) τ rs : forall Δ, env_of rs = {[+ (N.to_nat x, τ) +]} ⊎ Δ ->
    Exists (fun '(i, rest) => i ∈ resource_type <$> rs /\ (D i).1 = τ /\ env_of rest = Δ)
           (take_one x rs).
  Proof.
    induction rs as [|r rs IH]; intros Δ E; cbn [env_of take_one] in *;
      [clear -E; multiset_solver|].
    assert (Hin : (N.to_nat x, τ) ∈ {[+ (N.to_nat x, τ) +]} ⊎ Δ) by (clear; multiset_solver).
    rewrite <- E in Hin. apply gmultiset_elem_of_disj_union in Hin as [[F ?]%elem_of_copies|Hin].
    - injection F as ->%N2Nat.inj ->. rewrite (proj2 (andb_true_iff _ _)) by lia. left.
      split_and!; [left | done |]. rewrite env_of_with_copies.
      replace (N.to_nat (resource_count r)) with (S (resource_count r - 1)%N) in E by lia.
      unfold copies in E. simpl in E. rewrite <- (assoc_L (⊎)) in E. by apply (inj _) in E.
    - apply gmultiset_disj_union_difference' in Hin. specialize (IH _ Hin).
      rewrite Hin, (assoc_L (⊎)), (comm_L (⊎) (copies _ _)), <- (assoc_L (⊎)) in E.
      apply (inj _) in E. case_match; [right|]; apply Exists_map; (eapply Exists_impl; [exact IH|]);
        intros [i rest] (? & ? & F); simpl; rewrite F; (split; [by right | done]).
  Qed.
End meaning.
