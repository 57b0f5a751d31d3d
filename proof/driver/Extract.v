(** * Extraction to OCaml

    Only the mappings of [ExtrOcamlBasic] are used. Numbers and strings stay Coq's own. *)

From Coq Require Import Extraction ExtrOcamlBasic.
(* What is loaded first keeps its name in OCaml, and the driver uses those of the statement. *)
From Solvcert Require Statement.
From Solvcert Require Import Check Decode.

(** Inlining the monads, with linear β-reduction, spares a closure at each step. The flag leaves
    [let] alone, which keeps shared work out of loops. *)
Set Extraction Flag 1519.
Extraction Inline ret stop andthen sequence expected require cited spend spend_action recall keep
  fresh_node fresh_action make_lam make_app make_pair make_match header_over unless_seen
  unless_known Decode.next yield field fst snd.

Extraction "_build/checker.ml" check default_work is_word.
