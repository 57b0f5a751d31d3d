(** * How a certificate writes the terms that it is about

    Patterns, terms and types stand in tables, and cite each other by position, so a small table may
    stand for a huge tree. This file says which tree. *)

From Coq Require Import Bool List NArith.
From Solvcert Require Import Solvable.
Import ListNotations.

(** The bytes of a name, in UTF-8. *)
Definition name := list N.

Inductive pattern_entry := PatternVar (hint : option name) | PatternPair (p q : N).

Inductive term_entry :=
| TermVar (i : N) | TermLam (p t : N) | TermApp (t u : N) | TermPair (t u : N)
| TermMatch (t p u : N) | TermFail.

Inductive type_entry :=
| TypeAtom (a : name) | TypeArrow (A σ : N) | TypeProduct (A B : N) | TypeMultiset (σs : list N).

(** The term at [root], whose free index [i] is called by entry [i] of [free_names]. *)
Record subject := Subject {
  pattern_entries : list pattern_entry;
  term_entries : list term_entry;
  root : N;
  free_names : list name }.

(** Variable [i] has the name and the multiset of entry [i] of [givens]. *)
Record judgement := Judgement {
  type_entries : list type_entry;
  givens : list (name * N);
  conclusion : N }.

Definition entry {A} (table : list A) (i : N) (e : A) : Prop :=
  nth_error table (N.to_nat i) = Some e.

(** Position [i] of the subject's patterns stands for this one. *)
Inductive pattern_in (s : subject) (i : N) : pattern -> Prop :=
| pattern_in_var hint : entry (pattern_entries s) i (PatternVar hint) -> pattern_in s i PVar
| pattern_in_pair a b p q : entry (pattern_entries s) i (PatternPair a b) ->
    pattern_in s a p -> pattern_in s b q -> pattern_in s i (PPair p q).

(** Position [i] of its terms stands for this one. *)
Inductive term_in (s : subject) (i : N) : term -> Prop :=
| term_in_var x : entry (term_entries s) i (TermVar x) -> term_in s i (Var (N.to_nat x))
| term_in_lam a b p t : entry (term_entries s) i (TermLam a b) ->
    pattern_in s a p -> term_in s b t -> term_in s i (Lam p t)
| term_in_app a b t u : entry (term_entries s) i (TermApp a b) ->
    term_in s a t -> term_in s b u -> term_in s i (App t u)
| term_in_pair a b t u : entry (term_entries s) i (TermPair a b) ->
    term_in s a t -> term_in s b u -> term_in s i (Pair t u)
| term_in_match a b c t p u : entry (term_entries s) i (TermMatch a b c) ->
    term_in s a t -> pattern_in s b p -> term_in s c u -> term_in s i (Match t p u)
| term_in_fail : entry (term_entries s) i TermFail -> term_in s i Fail.

(** ** Names *)

(** The index is free in the term. *)
Fixpoint has_free (i : nat) (t : term) : Prop :=
  match t with
  | Var j => j = i
  | Lam p t => has_free (width p + i) t
  | App t u | Pair t u => has_free i t \/ has_free i u
  | Match t p u => has_free (width p + i) t \/ has_free i u
  | Fail => False
  end.

(** ['], a digit, a capital, [_], a small letter, or part of a character beyond ASCII. *)
Definition is_word_byte (b : N) : bool :=
  existsb (fun '(low, high) => (low <=? b) && (b <=? high))%N
          [(39, 39); (48, 57); (65, 90); (95, 95); (97, 122); (128, 255)]%N.

(** The name is not empty and not [fail], and has no blank or punctuation. *)
Definition is_word (a : name) : bool :=
  match a with [] | [102; 97; 105; 108]%N => false | _ => forallb is_word_byte a end.

Definition distinct_words (names : list name) : Prop := NoDup names /\ forallb is_word names = true.

(** The subject stands for [t], and names exactly its free variables. *)
Definition stands_for (s : subject) (t : term) : Prop :=
  term_in s (root s) t /\ distinct_words (free_names s) /\
  forall i, has_free i t <-> i < length (free_names s).
