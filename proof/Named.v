(** * Terms and types with names

    The notation of the files that [solvcert show --as coq] writes. A name is a string, so that it
    may be any text. *)

From Coq Require Import Ascii List NArith String.
From Solvcert Require Import Solvable Typable.
Import ListNotations.

Inductive names := OneName (x : string) | TwoNames (p q : names).

Inductive expr :=
| EName (x : string) | ELam (p : names) (t : expr) | EApp (t u : expr) | EPair (t u : expr)
| EMatch (t : expr) (p : names) (u : expr)
| ENumeral (n : N) (* Church's *)
| ETerm (t : term) (* as it stands, with its indices unchanged *)
| EHole.

Fixpoint shape_of (p : names) : pattern :=
  match p with OneName _ => PVar | TwoNames p q => PPair (shape_of p) (shape_of q) end.

(** A scope lists the names of the indices from 0. *)
Fixpoint declare (p : names) (scope : list string) : list string :=
  match p with OneName x => x :: scope | TwoNames p q => declare p (declare q scope) end.

(** A name that is not in scope gets the first index past it. *)
Fixpoint index_of (x : string) (scope : list string) : nat :=
  match scope with [] => 0 | y :: scope => if String.eqb x y then 0 else S (index_of x scope) end.

Fixpoint within (scope : list string) (e : expr) : term :=
  match e with
  | EName x => Var (index_of x scope)
  | ELam p t => Lam (shape_of p) (within (declare p scope) t)
  | EApp t u => App (within scope t) (within scope u)
  | EPair t u => Pair (within scope t) (within scope u)
  | EMatch t p u => Match (within (declare p scope) t) (shape_of p) (within scope u)
  | ENumeral n => Lam PVar (Lam PVar (N.iter n (App (Var 1)) (Var 0)))
  | ETerm t => t
  | EHole => Fail
  end.

Definition closed : expr -> term := within [].

(** The head context whose hole is at the far left of the expression. *)
Fixpoint context_within (scope : list string) (e : expr) : head_context :=
  match e with
  | ELam p H => HLam (shape_of p) (context_within (declare p scope) H)
  | EApp H u => HApp (context_within scope H) (within scope u)
  | EMatch H p u => HMatch (context_within (declare p scope) H) (shape_of p) (within scope u)
  | _ => Hole
  end.

(** Keeps a name that is no identifier of Coq beside what it names. *)
Definition called {A} (name : string) (x : A) : A := x.

Definition constant (a : string) : ty := Atom (map N_of_ascii (list_ascii_of_string a)).

Definition o : ty := Product [] [].

Coercion constant : string >-> ty.
Coercion OneName : string >-> names.
Coercion EName : string >-> expr.
Coercion ENumeral : N >-> expr.
Coercion ETerm : term >-> expr.

Declare Custom Entry names.
Notation "x" := x (in custom names at level 0, x constr at level 0).
Notation "⟨ p , q ⟩" := (TwoNames p q) (in custom names at level 0).

(** Arguments and matchings attach from left to right, at one level. *)
Declare Custom Entry term.
Notation "<{ t }>" := (t : expr) (t custom term at level 99).
Notation "x" := x (in custom term at level 0, x constr at level 0).
Notation "( t )" := t (in custom term at level 0, t at level 99).
Notation "⟨ t , u ⟩" := (EPair t u) (in custom term at level 0, t at level 99, u at level 99).
Notation "□" := EHole (in custom term at level 0).
Notation "t u" := (EApp t u) (in custom term at level 1, left associativity).
Notation "t [ p / u ]" := (EMatch t p u)
  (in custom term at level 1, left associativity, p custom names at level 0, u at level 99).
Notation "'λ' p .. q , t" := (ELam p .. (ELam q t) ..)
  (in custom term at level 90, p custom names at level 0, q custom names at level 0, t at level 99).
Notation "'let' p := u 'in' t" := (EApp (ELam p t) u)
  (in custom term at level 90, p custom names at level 0, u at level 99, t at level 99, only parsing).

Declare Custom Entry type.
Notation "<| σ |>" := σ (σ custom type at level 99, only parsing).
Notation "x" := (x : ty) (in custom type at level 0, x constr at level 0, only parsing).
Notation "[ ]" := (@nil ty) (in custom type at level 0, only parsing).
Notation "[ σ , .. , τ ]" := (@cons ty σ .. (@cons ty τ nil) ..)
  (in custom type at level 0, σ at level 99, τ at level 99, only parsing).
Notation "A * B" := (Product A B) (in custom type at level 40, no associativity, only parsing).
Notation "A -> σ" := (Arrow A σ) (in custom type at level 99, right associativity, only parsing).
