(** * What "solvable" means

    The λ-calculus with pair patterns of Bucciarelli, Kesner and Ronchi Della Rocca,
    "Solvability = Typability + Inhabitation". This file depends on no other of the project. *)

From Coq Require Import Arith List Relations.
Import ListNotations.

(** ** Terms

    Variables are de Bruijn indices. A pattern binds one for each leaf, the leftmost as index 0. *)

Inductive pattern := PVar | PPair (p q : pattern).

Inductive term :=
| Var (i : nat)
| Lam (p : pattern) (t : term)
| App (t u : term)
| Pair (t u : term)
| Match (t : term) (p : pattern) (u : term) (* t[p/u], where p binds in t alone *)
| Fail.

Fixpoint width (p : pattern) : nat :=
  match p with PVar => 1 | PPair p q => width p + width q end.

(** Every free index of the term is below [n]. *)
Fixpoint scoped (n : nat) (t : term) : Prop :=
  match t with
  | Var i => i < n
  | Lam p t => scoped (width p + n) t
  | App t u | Pair t u => scoped n t /\ scoped n u
  | Match t p u => scoped (width p + n) t /\ scoped n u
  | Fail => True
  end.

(** ** Renaming and substitution, which never capture *)

Definition skip (k : nat) (r : nat -> nat) (i : nat) : nat := if i <? k then i else k + r (i - k).

Fixpoint rename (r : nat -> nat) (t : term) : term :=
  match t with
  | Var i => Var (r i)
  | Lam p t => Lam p (rename (skip (width p) r) t)
  | App t u => App (rename r t) (rename r u)
  | Pair t u => Pair (rename r t) (rename r u)
  | Match t p u => Match (rename (skip (width p) r) t) p (rename r u)
  | Fail => Fail
  end.

Definition shift (k : nat) : term -> term := rename (Nat.add k).

Definition up (k : nat) (s : nat -> term) (i : nat) : term :=
  if i <? k then Var i else shift k (s (i - k)).

Fixpoint subst (s : nat -> term) (t : term) : term :=
  match t with
  | Var i => s i
  | Lam p t => Lam p (subst (up (width p) s) t)
  | App t u => App (subst s t) (subst s u)
  | Pair t u => Pair (subst s t) (subst s u)
  | Match t p u => Match (subst (up (width p) s) t) p (subst s u)
  | Fail => Fail
  end.

Definition cons_subst (u : term) (s : nat -> term) (i : nat) : term :=
  match i with 0 => u | S i => s i end.

(** ** Reduction

    [wrap L t] is the paper's L[t], for a list of matchings with the outermost first. *)

Fixpoint wrap (L : list (pattern * term)) (t : term) : term :=
  match L with [] => t | (p, u) :: L => Match (wrap L t) p u end.

Fixpoint binds (L : list (pattern * term)) : nat :=
  match L with [] => 0 | (p, _) :: L => binds L + width p end.

Inductive contracts : term -> term -> Prop :=
| dB L p t u : contracts (App (wrap L (Lam p t)) u) (wrap L (Match t p (shift (binds L) u)))
| subs t u : contracts (Match t PVar u) (subst (cons_subst u Var) t)
| match_s L t p q u v :
    let t' := rename (skip (width p + width q) (Nat.add (binds L))) t in
    contracts (Match t (PPair p q) (wrap L (Pair u v)))
              (wrap L (Match (Match t' p (shift (width q) u)) q v))
| match_f L t p q r u : contracts (Match t (PPair p q) (wrap L (Lam r u))) Fail
| app_f L t u v : contracts (App (wrap L (Pair t u)) v) Fail
| rem_f t p q : contracts (Match t (PPair p q) Fail) Fail
| lem_f L : L <> [] -> contracts (wrap L Fail) Fail
| la_f t : contracts (App Fail t) Fail
| abs_f p : contracts (Lam p Fail) Fail.

(** A rule applies at any position. *)
Inductive step : term -> term -> Prop :=
| at_root t t' : contracts t t' -> step t t'
| in_lam p t t' : step t t' -> step (Lam p t) (Lam p t')
| in_function t t' u : step t t' -> step (App t u) (App t' u)
| in_argument t u u' : step u u' -> step (App t u) (App t u')
| in_first t t' u : step t t' -> step (Pair t u) (Pair t' u)
| in_second t u u' : step u u' -> step (Pair t u) (Pair t u')
| in_body t t' p u : step t t' -> step (Match t p u) (Match t' p u)
| in_matched t p u u' : step u u' -> step (Match t p u) (Match t p u').

Definition reduces : term -> term -> Prop := clos_refl_trans term step.

(** ** Solvability *)

Inductive head_context :=
| Hole
| HLam (p : pattern) (H : head_context)
| HApp (H : head_context) (u : term)
| HMatch (H : head_context) (p : pattern) (u : term).

(** H[t]. Nothing is shifted, so the binders of [H] capture the free variables of [t]. *)
Fixpoint plug (H : head_context) (t : term) : term :=
  match H with
  | Hole => t
  | HLam p H => Lam p (plug H t)
  | HApp H u => App (plug H t) u
  | HMatch H p u => Match (plug H t) p u
  end.

Definition solvable (t : term) : Prop :=
  exists H u v, scoped 0 (plug H t) /\ reduces (plug H t) (Pair u v).

(** With names, a context may bind the free variables in any order. So a refutation has to hold
    however they are numbered. *)
Definition unsolvable (t : term) : Prop := forall r, ~ solvable (rename r t).
