(** * What "typable", "has type" and "inhabited" mean

    System P of the paper, on the terms of Solvable.v. A multiset is written as a list, whose order
    the last rule forgets. A type that stands alone is written as a multiset of one. *)

From Coq Require Import BinNat List.
From Solvcert Require Import Solvable.
Import ListNotations.

(** ** Types

    The name of an atom is its bytes. *)

Inductive ty := Atom (name : list N) | Arrow (A : list ty) (σ : ty) | Product (A B : list ty).

(** Equal up to the order of each multiset, at any depth. *)
Inductive equal_types : ty -> ty -> Prop :=
| equal_atoms a : equal_types (Atom a) (Atom a)
| equal_arrows A B σ τ :
    equal_multisets A B -> equal_types σ τ -> equal_types (Arrow A σ) (Arrow B τ)
| equal_products A B C D :
    equal_multisets A C -> equal_multisets B D -> equal_types (Product A B) (Product C D)
with equal_multisets : list ty -> list ty -> Prop :=
| equal_nil : equal_multisets [] []
| equal_cons σ τ A B C :
    equal_types σ τ -> equal_multisets A (B ++ C) -> equal_multisets (σ :: A) (B ++ τ :: C).

(** ** Environments

    Entry [i] is the multiset of index [i]. An index past the end has the empty multiset. *)

Definition env := list (list ty).

Fixpoint env_sum (Γ Δ : env) : env :=
  match Γ, Δ with
  | A :: Γ, B :: Δ => (A ++ B) :: env_sum Γ Δ
  | [], _ => Δ
  | _, [] => Γ
  end.

(** The one multiset [A] with [Γ|p ⊩ p : A], by the rules [varpat] and [pairpat]. *)
Fixpoint pattern_types (p : pattern) (Γ : env) : list ty :=
  match p with
  | PVar => hd [] Γ
  | PPair p q => [Product (pattern_types p Γ) (pattern_types q (skipn (width p) Γ))]
  end.

(** ** Typing

    [has_types Γ t A] is [Γ ⊢ t : A], and [has_types Γ t [σ]] is [Γ ⊢ t : σ]. *)

Inductive has_types : env -> term -> list ty -> Prop :=
| by_ax i σ : has_types (repeat [] i ++ [[σ]]) (Var i) [σ]
| by_abs Γ p t σ :
    has_types Γ t [σ] -> has_types (skipn (width p) Γ) (Lam p t) [Arrow (pattern_types p Γ) σ]
| by_app Γ Δ t u A σ :
    has_types Γ t [Arrow A σ] -> has_types Δ u A -> has_types (env_sum Γ Δ) (App t u) [σ]
| by_pair Γ Δ t u A B :
    has_types Γ t A -> has_types Δ u B -> has_types (env_sum Γ Δ) (Pair t u) [Product A B]
| by_sub Γ Δ t p u σ :
    has_types Γ t [σ] -> has_types Δ u (pattern_types p Γ) ->
    has_types (env_sum (skipn (width p) Γ) Δ) (Match t p u) [σ]
| by_none t : has_types [] t []
| by_many Γ Δ t A B : has_types Γ t A -> has_types Δ t B -> has_types (env_sum Γ Δ) t (A ++ B)
| by_order Γ Δ t A B :
    has_types Γ t A -> (forall i, equal_multisets (nth i Γ []) (nth i Δ [])) ->
    equal_multisets A B -> has_types Δ t B.

Definition typable (t : term) : Prop := exists Γ σ, has_types Γ t [σ].

(** However the free variables are numbered. *)
Definition untypable (t : term) : Prop := forall r, ~ typable (rename r t).

Definition has_inhabitant (Γ : env) (A : list ty) : Prop := exists t, has_types Γ t A.
