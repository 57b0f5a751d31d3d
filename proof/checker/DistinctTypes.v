(** * A table with no two equal types, in which a type is its position *)

From stdpp Require Import sorting.
From Solvcert Require Export TypeTable.

Fixpoint numbered {A} (i : N) (l : list A) : list (N * A) :=
  match l with [] => [] | x :: l => (i, x) :: numbered (N.succ i) l end.

(** Each element is there with its position. *)
Lemma elem_of_numbered {A} (l : list A) i x : get (table_of l) i = Some x -> (i, x) ∈ numbered 0 l.
Proof.
  rewrite get_table_of. replace i with (0 + N.of_nat i)%N at 2 by lia. generalize 0%N (N.to_nat i).
  induction l as [|y l IH]; intros first [|k] E; simplify_eq/=; [rewrite N.add_0_r; left | right].
  replace (first + _)%N with (N.succ first + N.of_nat k)%N by lia. auto.
Qed.

Section kinds.
  Variable types : table type_entry.

  Definition names_type (i : N) : bool :=
    match get types i with Some (TypeMultiset _) | None => false | _ => true end.

  Definition names_multiset (i : N) : bool :=
    if get types i is Some (TypeMultiset _) then true else false.

  Definition members_at (i : N) : list N :=
    if get types i is Some (TypeMultiset σs) then σs else [].

  (** The parts of entry [i] stand before it, and are of the right kinds. *)
  Definition well_placed (i : N) (e : type_entry) : bool :=
    let a_type j := names_type j && (j <? i)%N in
    let a_multiset j := names_multiset j && (j <? i)%N in
    match e with
    | TypeAtom _ => true
    | TypeArrow A σ => a_multiset A && a_type σ
    | TypeProduct A B => a_multiset A && a_multiset B
    | TypeMultiset σs => forallb a_type σs
    end.
End kinds.

Definition in_order (e : type_entry) : type_entry :=
  if e is TypeMultiset σs then TypeMultiset (sort_numbers σs) else e.

Definition load_distinct (entries : list type_entry) : M (table type_entry) :=
  let types := table_of entries in
  let all := numbered 0 entries in
  let positions := fold_left (fun m '(i, e) => trie_set (key (in_order e)) i m) all Vacant in
  let is_alone i e := bool_decide (trie_get positions (key (in_order e)) = Some i) in
  require (forallb (fun '(i, e) => well_placed types i e && is_alone i e) all)
          "a table with no two equal types";;; ret types.

Record distinct (D : reading) (types : table type_entry) : Prop := {
  distinct_read i : D i = from_option (read_entry D) (atom [], ∅) (get types i);
  distinct_placed i e : get types i = Some e -> well_placed types i e;
  distinct_entries i j e e' :
    get types i = Some e -> get types j = Some e' -> in_order e = in_order e' -> i = j }.

(** Past the end of the table there is a dummy. *)
Lemma meaning_beyond entries (i : N) : length entries <= i -> meaning entries i = (atom [], ∅).
Proof.
  unfold meaning. rewrite <- reverse_length. induction (reverse entries); simpl; intros; [done|].
  compare_indices. auto with lia.
Qed.

(** An entry is read by the entries before it alone. *)
Lemma read_placed types i e (D D' : reading) :
  well_placed types i e -> (forall j, (j < i)%N -> D j = D' j) -> read_entry D e = read_entry D' e.
Proof.
  intros He%Is_true_eq_true E. destruct e as [| | |σs]; simpl in *; rewrite <- ?E by lia; try done.
  unfold bag. do 2 f_equal. induction σs; csimpl in *; [done|].
  f_equal; [rewrite E by lia | apply IHσs; lia]; done.
Qed.

(** [load_distinct] finds the table so. *)
Lemma load_distinct_spec `{Naming} entries :
  ensures (load_distinct entries) (fun types =>
    types = table_of entries /\ distinct (meaning entries) types).
Proof.
  unfold load_distinct. set (positions := fold_left _ _ _). pass ? Hall. returns. split; [done|].
  assert (F : forall i e, get (table_of entries) i = Some e ->
    well_placed (table_of entries) i e /\ trie_get positions (key (in_order e)) = Some i).
  { intros i e Hin%elem_of_numbered%elem_of_list_In.
    apply (proj1 (forallb_forall _ _) Hall), andb_true_iff in Hin as [-> ?%bool_decide_eq_true].
    done. }
  split.
  - intros i. destruct (get _ i) as [e|] eqn:E; simpl.
    + destruct (F _ _ E) as [He _]. rewrite get_table_of in E.
      apply elem_of_list_split_length in E as (before & after & -> & E).
      rewrite meaning_entry by done. apply (read_placed _ _ _ _ _ He).
      intros j ?. symmetry. apply meaning_app. lia.
    + rewrite get_table_of in E. by apply meaning_beyond, lookup_ge_None.
  - by intros i e []%F.
  - intros i j e e' []%F []%F. congruence.
Qed.

Section distinct.
  Context (D : reading) (types : table type_entry) (Htypes : distinct D types).

  (** Only the entry of an arrow means one. *)
  Lemma arrow_entry i A σ : (D i).1 = arrow A σ ->
    exists a r, get types i = Some (TypeArrow a r) /\ A = (D a).2 /\ σ = (D r).1.
  Proof.
    rewrite (distinct_read _ _ Htypes). destruct (get types i) as [[]|]; simpl; intros E;
      same_parts E; eauto.
  Qed.

  (** Only the entry of a product means one. *)
  Lemma product_entry i A B : (D i).1 = product A B ->
    exists a b, get types i = Some (TypeProduct a b) /\ A = (D a).2 /\ B = (D b).2.
  Proof.
    rewrite (distinct_read _ _ Htypes). destruct (get types i) as [[]|]; simpl; intros E;
      same_parts E; eauto.
  Qed.

  (** A multiset is made of its members. *)
  Lemma members_at_spec i : (D i).2 = bag D (members_at types i).
  Proof.
    rewrite (distinct_read _ _ Htypes). unfold members_at. by destruct (get types i) as [[]|].
  Qed.

  (** They are earlier types. *)
  Lemma members_at_placed i j : j ∈ members_at types i -> names_type types j = true /\ (j < i)%N.
  Proof.
    unfold members_at. destruct (get types i) as [[]|] eqn:E; try by intros ?%elem_of_nil.
    apply Htypes, Is_true_eq_true in E. intros Hj%elem_of_list_In.
    apply (proj1 (forallb_forall _ _) E) in Hj. lia.
  Qed.

  (** The elements of a multiset. *)
  Lemma elem_of_bag σ σs : σ ∈ bag D σs <-> exists j, σ = (D j).1 /\ j ∈ σs.
  Proof. unfold bag. by rewrite elem_of_list_to_set_disj, elem_of_list_fmap. Qed.

  (** Equal multisets of distinct types have the same members. *)
  Lemma bag_inj σs : forall τs, bag D σs = bag D τs ->
    (forall i j, i ∈ σs -> j ∈ τs -> (D i).1 = (D j).1 -> i = j) -> σs ≡ₚ τs.
  Proof.
    induction σs as [|i σs IH]; intros τs E F.
    - destruct τs; [done|]. unfold bag in E. csimpl in E. clear -E. multiset_solver.
    - assert (Hi : (D i).1 ∈ bag D τs).
      { rewrite <- E, elem_of_bag. exists i. split; [done | left]. }
      apply elem_of_bag in Hi as (j & Ej & Hj). destruct (F i j); [left | done..|].
      apply elem_of_Permutation in Hj as [rest P]. rewrite P. f_equiv. apply IH.
      + unfold bag in E. rewrite P in E. csimpl in E. by apply (inj _) in E.
      + intros a b ? ?. apply F; [|rewrite P]; by right.
  Qed.

  (** Equal types, and equal multisets, have one position. *)
  Theorem distinct_positions i : forall j,
    (names_type types i = true -> names_type types j = true -> (D i).1 = (D j).1 -> i = j) /\
    (names_multiset types i = true -> names_multiset types j = true -> (D i).2 = (D j).2 -> i = j).
  Proof.
    induction i as [i IH] using (well_founded_ind N.lt_wf_0). intros j. split.
    - rewrite (distinct_read _ _ Htypes i), (distinct_read _ _ Htypes j). unfold names_type.
      destruct (get types i) as [e|] eqn:Ei, (get types j) as [e'|] eqn:Ej; try done.
      intros ? ? E. apply (distinct_entries _ _ Htypes _ _ _ _ Ei Ej).
      apply Htypes, Is_true_eq_true in Ei. apply Htypes, Is_true_eq_true in Ej.
      pose proof (fun k lower l => proj1 (IH k lower l)) as Types.
      pose proof (fun k lower l => proj2 (IH k lower l)) as Multisets.
      destruct e, e'; try done; simpl in *; same_parts E; f_equal;
        solve [apply Types; done || lia | apply Multisets; done || lia].
    - intros Hi Hj. rewrite !members_at_spec. intros P%bag_inj.
      2:{ intros a b []%members_at_placed []%members_at_placed. by apply IH. }
      unfold names_multiset, members_at in *.
      destruct (get types i) as [[]|] eqn:Ei, (get types j) as [[]|] eqn:Ej; try done.
      apply (distinct_entries _ _ Htypes _ _ _ _ Ei Ej). simpl. f_equal.
      apply (Sorted_unique N.le); try apply Sorted_merge_sort, _.
      unfold sort_numbers. by rewrite !merge_sort_Permutation.
  Qed.

  Definition tabled (σ : type) : Prop := exists i, names_type types i = true /\ (D i).1 = σ.

  (** The result of an arrow of the table is in it. *)
  Lemma tabled_arrow A σ : tabled (arrow A σ) -> tabled σ.
  Proof.
    intros (i & _ & (a & r & E%Htypes%Is_true_eq_true & _ & ->)%arrow_entry). exists r.
    simpl in E. split; [lia | done].
  Qed.

  (** So are the elements of a product. *)
  Lemma tabled_product A B σ : tabled (product A B) -> σ ∈ A \/ σ ∈ B -> tabled σ.
  Proof.
    intros (i & _ & (a & b & _ & -> & ->)%product_entry). rewrite !members_at_spec, !elem_of_bag.
    intros [(j & -> & []%members_at_placed)|(j & -> & []%members_at_placed)]; by exists j.
  Qed.
End distinct.
