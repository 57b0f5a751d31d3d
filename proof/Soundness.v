(** * The theorem

    [is_correct] is that of Statement.v, and covers every kind of claim. [is_typed] adds that the
    derivations which a solution lists are derivations of system P; no verdict rests on it. *)

From Solvcert Require Import Check Statement.

(** Whatever the bytes, a statement that the checker accepts is correct. *)
Theorem check_sound : forall (work : N) (bytes : list N),
  match check work bytes with
  | Accepted s e => is_correct s /\ is_typed (about s) e
  | Rejected _ => True
  end.
Proof.
  intros work bytes. unfold check. destruct (Decode.decode_file bytes) as [c _|]; [|done].
  destruct (run _ _) as [t s|] eqn:E; [|done].
  exact (run_ensures _ _ _ _ _ (fun W => check_certificate_spec c) E).
Qed.
