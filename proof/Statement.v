(** * What the checker answers, and when that is correct *)

From Coq Require Import List NArith.
From Solvcert Require Import Solvable Typable Results Tables.
Import ListNotations.

Inductive question :=
| AskSolvable | AskTypable | AskHasType (j : judgement) | AskInhabited (j : judgement)
| AskNormalForm | AskSolvedBy (hole : N).

Record statement := Statement { about : subject; asked : question; says_yes : bool }.

(** Position [i] of the judgement's table stands for this type, or for this multiset. No atom
    is called [o], which is short for the product of two empty multisets. *)
Inductive type_in (j : judgement) (i : N) : ty -> Prop :=
| type_in_atom a : entry (type_entries j) i (TypeAtom a) ->
    is_word a = true -> a <> [111%N] -> type_in j i (Atom a)
| type_in_arrow a b A σ : entry (type_entries j) i (TypeArrow a b) ->
    multiset_in j a A -> type_in j b σ -> type_in j i (Arrow A σ)
| type_in_product a b A B : entry (type_entries j) i (TypeProduct a b) ->
    multiset_in j a A -> multiset_in j b B -> type_in j i (Product A B)
with multiset_in (j : judgement) (i : N) : list ty -> Prop :=
| multiset_in_list elements A : entry (type_entries j) i (TypeMultiset elements) ->
    Forall2 (type_in j) elements A -> multiset_in j i A.

(** The judgement is [Γ ⊢ A]. A type that it concludes counts as a multiset of one. *)
Definition judges (j : judgement) (Γ : env) (A : list ty) : Prop :=
  distinct_words (map fst (givens j)) /\ Forall2 (multiset_in j) (map snd (givens j)) Γ /\
  (multiset_in j (conclusion j) A \/ exists σ, type_in j (conclusion j) σ /\ A = [σ]).

(** The number of nodes above the hole. *)
Fixpoint depth (H : head_context) : nat :=
  match H with Hole => 0 | HLam _ H | HApp H _ | HMatch H _ _ => S (depth H) end.

(** What the statement says of the term that its subject stands for. *)
Definition says (s : statement) (t : term) : Prop :=
  let answer (P : Prop) := if says_yes s then P else ~ P in
  match asked s with
  | AskSolvable => if says_yes s then solvable t else unsolvable t
  | AskTypable => if says_yes s then typable t else untypable t
  | AskHasType j =>
      (exists others, map fst (givens j) = free_names (about s) ++ others) /\
      exists Γ A, judges j Γ A /\ answer (has_types Γ t A)
  | AskInhabited j => exists Γ A, judges j Γ A /\ answer (has_inhabitant Γ A)
  | AskNormalForm => exists u r, t = Pair u r /\ answer (normal_form u r)
  | AskSolvedBy hole => exists H u, t = plug H u /\ depth H = N.to_nat hole /\ answer (solved_by H u)
  end.

Definition is_correct (s : statement) : Prop := exists t, stands_for (about s) t /\ says s t.
