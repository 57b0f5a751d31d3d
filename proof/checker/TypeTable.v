(** * The table of types

    Each entry gets a class: the position of the first entry that is the same up to the order of
    multisets. Types are then compared by their classes. *)

From stdpp Require Import sorting.
From Solvcert Require Export Monad.
From Solvcert Require Import Names.

(** ** What an entry means *)

(** An entry is a type or a multiset. It is read as both, and the other half is a dummy. *)
Definition reading := N -> type * multiset.

Definition bag (D : reading) (σs : list N) : multiset :=
  list_to_set_disj ((fun σ => (D σ).1) <$> σs).

Definition read_entry (D : reading) (e : type_entry) : type * multiset :=
  match e with
  | TypeAtom a => (atom a, ∅)
  | TypeArrow A σ => (arrow (D A).2 (D σ).1, ∅)
  | TypeProduct A B => (product (D A).2 (D B).2, ∅)
  | TypeMultiset σs => (atom [], bag D σs)
  end.

Fixpoint read_backwards (last_first : list type_entry) : reading := fun i =>
  match last_first with
  | [] => (atom [], ∅)
  | e :: earlier =>
      if N.to_nat i =? length earlier then read_entry (read_backwards earlier) e
      else read_backwards earlier i
  end.

Definition meaning (entries : list type_entry) : reading := read_backwards (reverse entries).

(** ** Loading the table *)

Record classified := Classified { class : N; shape : type_entry; sorted_classes : list N }.

Definition is_multiset (e : classified) : bool := if shape e is TypeMultiset _ then true else false.

Definition entry_at (types : table classified) (multiset : bool) (i : N) : M classified :=
  let* e := cited types i "an earlier entry of the table of types" in
  require (eqb (is_multiset e) multiset) "a type or a multiset, whichever belongs there";;; ret e.

Definition class_at (types : table classified) (multiset : bool) (i : N) : M N :=
  let* e := entry_at types multiset i in ret (class e).

Definition sort_numbers : list N -> list N := merge_sort N.le.

(** The entry with classes for its children, in order if it is a multiset. *)
Definition canonical (types : table classified) (e : type_entry) : M type_entry :=
  match e with
  | TypeAtom a => require (is_atom_name a) "no atom called o";;; ret e
  | TypeArrow A σ =>
      let* A := class_at types true A in let* σ := class_at types false σ in ret (TypeArrow A σ)
  | TypeProduct A B =>
      let* A := class_at types true A in let* B := class_at types true B in ret (TypeProduct A B)
  | TypeMultiset σs =>
      let* σs := map_over (class_at types false) σs in ret (TypeMultiset (sort_numbers σs))
  end.

Definition key (e : type_entry) : positive :=
  encode match e with
         | TypeAtom a => 0 :: a
         | TypeArrow A σ => [1; A; σ]
         | TypeProduct A B => [2; A; B]
         | TypeMultiset σs => 3 :: σs
         end%N.

Definition load_type (s : table classified * trie N) (e : type_entry)
    : M (table classified * trie N) :=
  let (types, classes) := s in
  let* c := canonical types e in
  let k := key c in
  let sorted := if c is TypeMultiset σs then σs else [] in
  ret match trie_get classes k with
      | Some first => (add types (Classified first e sorted), classes)
      | None => (add types (Classified (count types) e sorted), trie_set k (count types) classes)
      end.

Definition load_types (entries : list type_entry) : M (table classified) :=
  let* s := fold_over load_type entries (no_entries, Vacant) in ret s.1.

(** Later entries do not change the meaning of earlier ones. *)
Lemma meaning_app before after (i : N) :
  i < length before -> meaning (before ++ after) i = meaning before i.
Proof.
  intros ?. unfold meaning. rewrite reverse_app.
  induction (reverse after) as [|e l IH]; [done|]. simpl.
  rewrite app_length, reverse_length. by compare_indices.
Qed.

(** An entry is read by the entries before it. *)
Lemma meaning_entry before e after (i : N) :
  N.to_nat i = length before -> meaning (before ++ e :: after) i = read_entry (meaning before) e.
Proof.
  intros E. rewrite cons_middle, app_assoc, meaning_app by (rewrite app_length; simpl; lia).
  unfold meaning. rewrite reverse_snoc. simpl. rewrite reverse_length. by compare_indices.
Qed.

(** Different entries have different keys. *)
Lemma key_inj e e' : key e = key e' -> e = e'.
Proof. intros E%encode_inj. destruct e, e'; congruence. Qed.

(** The order of a multiset does not matter. *)
Lemma bag_sort D σs : bag D (sort_numbers σs) = bag D σs.
Proof. apply list_to_set_disj_perm. unfold sort_numbers. by rewrite merge_sort_Permutation. Qed.

Section specs.
  Context `{Naming}.

  Definition describes (D : reading) (i : N) (e : classified) : Prop :=
    D i = read_entry D (shape e) /\ D (class e) = D i /\ bag D (sorted_classes e) = (D i).2.

  Definition good_types (D : reading) (types : table classified) : Prop :=
    forall i e, get types i = Some e -> describes D i e.

  (** An entry that is looked up is in the table. *)
  Lemma entry_at_get types b i : ensures (entry_at types b i) (fun e => get types i = Some e).
  Proof. unfold entry_at. pass. pass. by returns. Qed.

  (** The canonical entry means the same, under any reading that agrees on the table so far. *)
  Lemma canonical_spec D D' types e :
    good_types D types -> (forall i x, get types i = Some x -> D' i = D i) ->
    ensures (canonical types e) (fun c =>
      read_entry D c = read_entry D e /\ read_entry D' e = read_entry D e).
  Proof.
    intros Htypes HD'.
    assert (Hclass : forall b i, ensures (class_at types b i) (fun c => D c = D i /\ D' i = D i)).
    { intros b i. eapply andthen_spec; [apply entry_at_get|]. intros x Hx. returns.
      split; [apply (Htypes _ _ Hx) | apply (HD' _ _ Hx)]. }
    destruct e; cbn [canonical].
    - pass. by returns.
    - pass ? [E1 F1]. pass ? [E2 F2]. returns. simpl. by rewrite E1, E2, F1, F2.
    - pass ? [E1 F1]. pass ? [E2 F2]. returns. simpl. by rewrite E1, E2, F1, F2.
    - eapply andthen_spec; [apply map_over_spec, Hclass|]. intros classes Hall. returns. simpl.
      rewrite bag_sort. unfold bag.
      split; do 2 f_equal; induction Hall as [|? ? ? ? [E F]]; csimpl; congruence.
  Qed.

  (** The loaded table describes the meanings of the entries. *)
  Theorem load_types_spec entries : ensures (load_types entries) (good_types (meaning entries)).
  Proof.
    set (D := meaning entries). eapply andthen_spec.
    - apply (fold_over_prefix (fun done s =>
        good_types D s.1 /\ N.to_nat (count s.1) = length done /\
        (forall i x, get s.1 i = Some x -> i < length done) /\
        (forall c i, trie_get s.2 (key c) = Some i -> D i = read_entry D c))); [done|].
      intros before e after [types classes] E (Htypes & Ecount & Hbelow & Hclasses). simpl in *.
      eapply andthen_spec; [apply (canonical_spec D (meaning before)); [done|]|].
      { intros i x ?%Hbelow. unfold D. by rewrite E, meaning_app. }
      intros c [Ec Ee]. returns.
      assert (Enew : D (count types) = read_entry D e).
      { by rewrite <- Ee, <- (meaning_entry _ _ after _ Ecount), <- E. }
      assert (Hadd : forall first, D first = read_entry D e ->
        let types' := add types (Classified first e (if c is TypeMultiset σs then σs else [])) in
        good_types D types' /\ N.to_nat (count types') = length (before ++ [e]) /\
        forall i x, get types' i = Some x -> i < length (before ++ [e])).
      { intros first Efirst. rewrite app_length. simpl. split_and!; [|lia|].
        - intros i x [[-> ->]|?]%get_add; [|auto]. unfold describes. simpl.
          rewrite Enew. split_and!; [done..|]. rewrite <- Ec. by destruct c.
        - intros i x [[-> _]|?%Hbelow]%get_add; lia. }
      destruct (trie_get classes (key c)) as [first|] eqn:Hfirst.
      + destruct (Hadd first) as (? & ? & ?); [by rewrite (Hclasses _ _ Hfirst) | done].
      + destruct (Hadd _ Enew) as (? & ? & ?). split_and!; [done..|].
        intros c' i [[->%key_inj ->]|?]%trie_get_set; [congruence | auto].
    - intros s [? _]. by returns.
  Qed.
End specs.
