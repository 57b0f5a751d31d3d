(** * The theorem

    [solvable], [unsolvable] and [reduces] are those of Solvable.v. [term_of] reads the shared
    subject as a tree, forgetting its caches and the names in its patterns. [typed_by s t] says that
    the derivations which [s] lists are derivations of system P, and type [t] as the paper's main
    theorem asks. They are for a reduct, since in version 2 a certificate opens with a trace. *)

From Solvcert Require Import Check Solvable.

(** Whatever the bytes, an answer of the checker is true. *)
Theorem check_sound : forall (work : N) (bytes : list N),
  match check work bytes with
  | Accepted t _ (Solvable s) => solvable (term_of t)
  | Accepted t _ (Unsolvable _) => unsolvable (term_of t)
  | Accepted _ _ _ => False
  | Rejected _ => True
  end.
Proof.
  intros work bytes. unfold check. destruct (Decode.decode_file bytes) as [c _|]; [|done].
  destruct (run _ _) as [t s|] eqn:E; [|done].
  apply (run_ensures _ _ _ _ _ (fun W => check_certificate_spec c)) in E.
  destruct (certificate_evidence c); apply E.
Qed.
