(** * The weight of an atom in each entry of a table of types, modulo 2⁶⁴ *)

From Solvcert Require Export TypeTable Linearity.
From Solvcert Require Import Names.

Local Open Scope Z_scope.

Definition modulus : Z := 18446744073709551616.

(** The sign is kept, so that small weights stay small. *)
Definition wrapped (z : Z) : Z := Z.rem z modulus.

Definition congruent (a b : Z) : Prop := exists k, a = b + k * modulus.

(** Like a [reading], a scale weighs each entry both as a type and as a multiset. *)
Definition scale := table (Z * Z).

Definition weighed (m : scale) (i : N) : Z * Z := default (0, 0) (get m i).

(** The dummy of a reading is the atom with no name. *)
Definition one_for (a b : name) : Z := if b is [] then 0 else if same_numbers a b then 1 else 0.

Definition weigh_entry (a : name) (m : scale) (e : type_entry) : Z * Z :=
  match e with
  | TypeAtom b => (one_for a b, 0)
  | TypeArrow A σ => (wrapped ((weighed m σ).1 - (weighed m A).2), 0)
  | TypeProduct A B => (wrapped ((weighed m A).2 + (weighed m B).2), 0)
  | TypeMultiset σs => (0, wrapped (foldr (fun σ sum => (weighed m σ).1 + sum) 0 σs))
  end.

(** The length of a list, as a number of units of work. *)
Definition extent {A} (l : list A) : N := fold_left (fun n _ => N.succ n) l 0%N.

(** Most atoms are absent from most types, and such a weight takes no room. *)
Definition add_weight (m : scale) (x : Z * Z) : M scale :=
  if decide (weighed m (count m) = x) then ret (pad m 1) else spend 6;;; ret (add m x).

Definition weigh_table (entries : list type_entry) (a : name) : M scale :=
  fold_over (fun m e =>
    spend match e with
          | TypeAtom l => 2 + extent l / 8 | TypeMultiset l => 2 + extent l | _ => 2
          end%N;;;
    add_weight m (weigh_entry a m e)) entries no_entries.

(** A scale for each atom. *)
Definition load_scales (entries : list type_entry) : M (list scale) :=
  map_over (weigh_table entries) (omap (fun e => if e is TypeAtom a then Some a else None) entries).

(** Wrapping keeps the class. *)
Lemma congruent_wrapped a b : congruent a b -> congruent (wrapped a) b.
Proof.
  intros [k E]. exists (k - Z.quot a modulus). pose proof (Z.quot_rem' a modulus).
  unfold wrapped. lia.
Qed.

(** The difference of two numbers of one class wraps to 0. *)
Lemma wrapped_zero a b c : congruent a c -> congruent b c -> wrapped (a - b) = 0.
Proof.
  intros [j ->] [k ->]. replace (_ - _) with ((j - k) * modulus) by lia. by apply Z.rem_mul.
Qed.

(** Sums of congruent numbers. *)
Lemma congruent_add a b c d : congruent a b -> congruent c d -> congruent (a + c) (b + d).
Proof. intros [j ->] [k ->]. exists (j + k). lia. Qed.

(** Their differences. *)
Lemma congruent_sub a b c d : congruent a b -> congruent c d -> congruent (a - c) (b - d).
Proof. intros [j ->] [k ->]. exists (j - k). lia. Qed.

(** Their multiples. *)
Lemma congruent_mul n a b : congruent a b -> congruent (n * a) (n * b).
Proof. intros [k ->]. exists (n * k). lia. Qed.

(** Equal numbers. *)
Lemma congruent_refl a : congruent a a.
Proof. exists 0. lia. Qed.

Global Opaque modulus wrapped.

Definition weighs (w : name -> Z) (D : reading) (m : scale) : Prop := forall i,
  congruent (weighed m i).1 (weight w (D i).1) /\
  congruent (weighed m i).2 (total (weight w) (D i).2).

Section specs.
  Context `{Naming}.

  (** [add_weight] changes the next entry alone. *)
  Lemma add_weight_spec m x : ensures (add_weight m x) (fun more =>
    count more = N.succ (count m) /\
    forall i, weighed more i = if decide (i = count m) then x else weighed m i).
  Proof.
    unfold add_weight. destruct (decide _) as [<-|_]; [|pass]; returns; (split; [simpl; lia|]);
      intros i; [by destruct (decide _) as [->|]|].
    unfold weighed, get, add. cbn [entries]. rewrite trie_get_set_eq.
    destruct (Pos.eqb_spec (N.succ_pos i) (N.succ_pos (count m))) as [->%succ_pos_inj|];
      case_decide; by subst.
  Qed.

  (** The scale has the weights of the table. *)
  Lemma weigh_table_spec entries a :
    ensures (weigh_table entries a) (weighs (one_for a) (meaning entries)).
  Proof.
    eapply ensures_mono; [apply (fold_over_prefix (fun done m =>
      N.to_nat (count m) = length done /\ weighs (one_for a) (meaning done) m)) | by intros ? []].
    { split; [done|]. intros i. cbn -[total]. rewrite weight_atom, total_empty.
      auto using congruent_refl. }
    intros before e _ m _ [E Hm]. pass. eapply ensures_mono; [apply add_weight_spec|].
    intros more [-> Hmore]. split; [rewrite app_length; simpl; lia|].
    intros i. unfold meaning. rewrite reverse_snoc. cbn [read_backwards]. rewrite reverse_length.
    fold (meaning before). rewrite Hmore. destruct (decide (i = count m)) as [->|F].
    2:{ rewrite (proj2 (Nat.eqb_neq _ _)); [apply Hm|]. rewrite <- E. by intros ->%N2Nat.inj. }
    clear Hmore. rewrite E, Nat.eqb_refl.
    destruct e as [| | |σs]; simpl;
      rewrite ?weight_atom, ?weight_arrow, ?weight_product, ?total_empty;
      split; try apply congruent_refl; apply congruent_wrapped.
    - apply congruent_sub; apply Hm.
    - apply congruent_add; apply Hm.
    - unfold bag. induction σs as [|σ σs IH]; csimpl; [rewrite total_empty; apply congruent_refl|].
      rewrite total_sum, total_singleton. apply congruent_add; [apply Hm | done].
  Qed.

  (** So has each of the list, for some atom. *)
  Lemma load_scales_spec entries :
    ensures (load_scales entries) (Forall (fun m => exists w, weighs w (meaning entries) m)).
  Proof.
    eapply ensures_mono; [apply map_over_spec, weigh_table_spec|]. induction 1; eauto.
  Qed.
End specs.
