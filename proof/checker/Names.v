(** * Which bytes make a name

    The theorem does not depend on these conditions. They keep a printed claim unambiguous. *)

From Coq Require Import Ascii String.
From Solvcert Require Import Certificate NameCharacters.

Local Open Scope N_scope.

Definition between (low high c : N) : bool := (low <=? c) && (c <=? high).

(** The ranges are in increasing order. *)
Fixpoint in_ranges (ranges : list (N * N)) (c : N) : bool :=
  match ranges with
  | [] => false
  | (low, high) :: ranges => if c <=? high then low <=? c else in_ranges ranges c
  end.

(** Whether the bytes are UTF-8 in its shortest form, with allowed characters alone. [code] is the
    start of a character that lacks [missing] bytes, and must come to [least] or more. *)
Fixpoint utf8 (allowed : N -> bool) (missing : nat) (least code : N) (bytes : list N) : bool :=
  match bytes, missing with
  | [], O => true
  | [], S _ => false
  | b :: bytes, O =>
      if b <? 0x80 then allowed b && utf8 allowed 0 0 0 bytes
      else if between 0xC0 0xDF b then utf8 allowed 1 0x80 (b - 0xC0) bytes
      else if between 0xE0 0xEF b then utf8 allowed 2 0x800 (b - 0xE0) bytes
      else between 0xF0 0xF7 b && utf8 allowed 3 0x10000 (b - 0xF0) bytes
  | b :: bytes, S missing =>
      let code := 64 * code + (b - 0x80) in
      between 0x80 0xBF b
      && match missing with O => (least <=? code) && allowed code | S _ => true end
      && utf8 allowed missing least code bytes
  end.

Definition spelt_with (allowed : N -> bool) : name -> bool := utf8 allowed 0 0 0.

Fixpoint bytes_of (s : string) : name :=
  match s with EmptyString => [] | String c s => N_of_ascii c :: bytes_of s end.

Fixpoint compare_numbers (a b : list N) : comparison :=
  match a, b with
  | [], [] => Eq
  | [], _ => Lt
  | _, [] => Gt
  | x :: a, y :: b => match x ?= y with Eq => compare_numbers a b | order => order end
  end.

Definition same_numbers (a b : list N) : bool :=
  match compare_numbers a b with Eq => true | _ => false end.

(** Lists that compare equal are equal. *)
Lemma same_numbers_eq a : forall b, same_numbers a b = true -> a = b.
Proof.
  unfold same_numbers. induction a as [|x a IH]; intros [|y b]; simpl; try done.
  destruct (N.compare_spec x y) as [->| |]; [|done..]. by intros ->%IH.
Qed.

Definition keywords : list name := map bytes_of ["fail"; "let"; "in"]%string.

Definition combinators : list name :=
  map bytes_of ["I"; "K"; "S"; "Y"; "δ"; "delta"; "Ω"; "Omega"]%string.

(** The characters that the notation skips, or reads as others. *)
Definition misread : list (N * N) :=
  [(0x19B, 0x19B); (0x2B9, 0x2B9); (0x2BC, 0x2BC); (0x115F, 0x1160); (0x2080, 0x2089);
   (0x210E, 0x210E); (0x2126, 0x2126); (0x3164, 0x3164); (0xFF01, 0xFF5E); (0xFFA0, 0xFFA0);
   (0x1D400, 0x1D7FF)].

(** The decoder checks the length. *)
Definition is_name (a : name) : bool :=
  spelt_with (in_ranges name_characters) a && negb (existsb (same_numbers a) keywords).

Definition is_atom_name (a : name) : bool := negb (same_numbers a (bytes_of "o")).

Definition is_free_name (a : name) : bool :=
  spelt_with (fun c => negb (in_ranges misread c)) a && negb (existsb (same_numbers a) combinators).

Fixpoint increasing (names : list name) : bool :=
  match names with
  | a :: (b :: _) as rest => match compare_numbers a b with Lt => increasing rest | _ => false end
  | _ => true
  end.
