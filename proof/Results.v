(** * What "normal form" and "solved by" mean

    Both are about reduction alone, as Solvable.v defines it. *)

From Solvcert Require Import Solvable.

(** No rule applies anywhere in the term. *)
Definition normal (t : term) : Prop := forall u, ~ step t u.

(** [r] is a normal form of [t]. The two number their free variables alike. *)
Definition normal_form (t r : term) : Prop := reduces t r /\ normal r.

(** A term is [solvable] if it is solved by some context. *)
Definition solved_by (H : head_context) (t : term) : Prop :=
  exists u v, scoped 0 (plug H t) /\ reduces (plug H t) (Pair u v).
