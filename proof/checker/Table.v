(** * Maps from numbers, and tables that grow at the end *)

From stdpp Require Export list.
From Coq Require ZifyBool.

(** The checker counts in binary, and its proof in unary. *)
Coercion N.to_nat : N >-> nat.

(** A number is a key by its successor. *)
Lemma succ_pos_inj i j : N.succ_pos i = N.succ_pos j -> i = j.
Proof. intros E%(f_equal Pos.pred_N). by rewrite !N.pos_pred_succ in E. Qed.

Section trie.
  Context {A : Type}.

  (** A binary trie, in which a subtree with one key is not unfolded. *)
  Inductive trie := Vacant | Single (k : positive) (x : A) | Fork (x : option A) (l r : trie).

  Fixpoint trie_get (m : trie) (k : positive) : option A :=
    match m with
    | Vacant => None
    | Single j x => if Pos.eqb k j then Some x else None
    | Fork x l r => match k with xH => x | xO k => trie_get l k | xI k => trie_get r k end
    end.

  Definition unfold_single (m : trie) : trie :=
    match m with
    | Single xH x => Fork (Some x) Vacant Vacant
    | Single (xO k) x => Fork None (Single k x) Vacant
    | Single (xI k) x => Fork None Vacant (Single k x)
    | _ => m
    end.

  Fixpoint trie_set (k : positive) (x : A) (m : trie) : trie :=
    match unfold_single m with
    | Fork y l r =>
        match k with
        | xH => Fork (Some x) l r
        | xO k => Fork y (trie_set k x l) r
        | xI k => Fork y l (trie_set k x r)
        end
    | _ => Single k x
    end.

  (** An update changes one entry. *)
  Lemma trie_get_set_eq k x : forall m j,
    trie_get (trie_set k x m) j = if Pos.eqb j k then Some x else trie_get m j.
  Proof.
    induction k as [k IH|k IH|]; intros [|[i|i|] z|z l r] [j|j|]; simpl; by rewrite ?IH.
  Qed.

  (** An entry after an update is the new one or an old one. *)
  Lemma trie_get_set k x m j y :
    trie_get (trie_set k x m) j = Some y -> (j = k /\ y = x) \/ trie_get m j = Some y.
  Proof. rewrite trie_get_set_eq. destruct (Pos.eqb_spec j k); naive_solver. Qed.
End trie.
Arguments trie : clear implicits.

(** A map from couples of numbers. *)
Definition couple_get {A} (m : trie (trie A)) (i j : positive) : option A :=
  match trie_get m i with Some row => trie_get row j | None => None end.

Definition couple_set {A} (i j : positive) (x : A) (m : trie (trie A)) : trie (trie A) :=
  trie_set i (trie_set j x (default Vacant (trie_get m i))) m.

(** An entry after an update is the new one or an old one. *)
Lemma couple_get_set {A} i j (x : A) m a b y :
  couple_get (couple_set i j x m) a b = Some y ->
  (a = i /\ b = j /\ y = x) \/ couple_get m a b = Some y.
Proof.
  unfold couple_get, couple_set. destruct (trie_get (trie_set _ _ _) a) eqn:E; [|done].
  apply trie_get_set in E as [[-> ->]| ->]; [|auto].
  intros [[-> ->]|?]%trie_get_set; [auto|]. destruct (trie_get m i); auto.
Qed.

(** Entries numbered from 0 up to [count]. Some numbers may have no entry. *)
Record table (A : Type) := Table { count : N; entries : trie A }.
Arguments Table {A}.
Arguments count {A}.
Arguments entries {A}.

Section table.
  Context {A : Type}.
  Implicit Types (m : table A) (l : list A) (x : A).

  Definition no_entries : table A := Table 0 Vacant.

  Definition get m (i : N) : option A := trie_get (entries m) (N.succ_pos i).

  Definition add m x : table A :=
    Table (N.succ (count m)) (trie_set (N.succ_pos (count m)) x (entries m)).

  Definition add_all m l : table A := fold_left add l m.

  (** Passes over [k] numbers. *)
  Definition pad m (k : N) : table A := Table (count m + k) (entries m).

  Definition every (P : A -> Prop) m : Prop := forall i x, get m i = Some x -> P x.

  (** The table is as long as the list, and agrees with it wherever it has an entry. *)
  Definition lists m l : Prop :=
    N.to_nat (count m) = length l /\ forall i x, get m i = Some x -> l !! N.to_nat i = Some x.

  (** An entry of a longer table is the last one or an old one. *)
  Lemma get_add m x i y : get (add m x) i = Some y -> (i = count m /\ y = x) \/ get m i = Some y.
  Proof. intros [[?%succ_pos_inj ->]|?]%trie_get_set; auto. Qed.

  (** A property of all entries is kept by adding one that has it. *)
  Lemma every_add P m x : every P m -> P x -> every P (add m x).
  Proof. intros ? ? i y [[_ ->]|?]%get_add; eauto. Qed.

  (** The empty table. *)
  Lemma lists_empty : lists no_entries [].
  Proof. done. Qed.

  (** Adding an entry. *)
  Lemma lists_add m l x : lists m l -> lists (add m x) (l ++ [x]).
  Proof.
    intros [E F]. split; [rewrite app_length; simpl; lia|].
    intros i y [[-> ->]|?]%get_add; [by apply list_lookup_middle | by apply lookup_app_l_Some, F].
  Qed.

  (** Adding several. *)
  Lemma lists_add_all more : forall m l, lists m l -> lists (add_all m more) (l ++ more).
  Proof.
    induction more as [|x more IH]; intros m l ?; [by rewrite app_nil_r|].
    rewrite cons_middle, app_assoc. by apply IH, lists_add.
  Qed.

  (** Passing over numbers. *)
  Lemma lists_pad m l (k : N) x : lists m l -> lists (pad m k) (l ++ replicate k x).
  Proof.
    intros [E F]. split; [rewrite app_length, replicate_length; simpl; lia|].
    intros i y ?. by apply lookup_app_l_Some, F.
  Qed.

  Definition table_of : list A -> table A := add_all no_entries.

  (** The table of a list. *)
  Lemma lists_table_of l : lists (table_of l) l.
  Proof. apply (lists_add_all l _ _ lists_empty). Qed.

  (** It has every element of the list. *)
  Lemma get_table_of l (i : N) : get (table_of l) i = l !! N.to_nat i.
  Proof.
    induction l as [|x l IH] using rev_ind; [done|]. destruct (lists_table_of l) as [E _].
    unfold table_of, add_all, get in *. rewrite fold_left_app. simpl.
    rewrite trie_get_set_eq, IH.
    destruct (Pos.eqb_spec (N.succ_pos i) (N.succ_pos (count (fold_left add l no_entries))))
      as [F%succ_pos_inj|F].
    - symmetry. apply list_lookup_middle. by rewrite F.
    - assert (N.to_nat i <> length l) by (rewrite <- E; by intros ->%N2Nat.inj).
      rewrite lookup_app. destruct (l !! _) eqn:G; [done|]. apply lookup_ge_None in G.
      symmetry. apply lookup_ge_None. simpl. lia.
  Qed.
End table.
