(** * Proving a claim by running the checker inside Coq

    All that a file from [solvcert show --as coq] imports. Nothing here has to be trusted: Coq's
    kernel checks the proof that [certify] builds. *)

From Coq Require Export List NArith String.
From Solvcert Require Export Solvable Typable Results Named.
From Solvcert Require Check Outline Soundness.
Export ListNotations.

(** Bytes, written as one hexadecimal number. Coq reads that much faster than a list. *)
Record chunk := Chunk { chunk_digits : Hexadecimal.uint }.

Definition chunk_of (n : Number.uint) : option chunk :=
  match n with Number.UIntHexadecimal digits => Some (Chunk digits) | _ => None end.

Definition number_of (c : chunk) : Number.uint := Number.UIntHexadecimal (chunk_digits c).

Declare Scope chunk_scope.
Delimit Scope chunk_scope with chunk.
Number Notation chunk chunk_of number_of : chunk_scope.

Module Digits.
  Import Hexadecimal.
  Local Open Scope N_scope.

  Fixpoint values (digits : uint) : list N :=
    match digits with
    | Nil => []
    | D0 d => 0 :: values d | D1 d => 1 :: values d | D2 d => 2 :: values d | D3 d => 3 :: values d
    | D4 d => 4 :: values d | D5 d => 5 :: values d | D6 d => 6 :: values d | D7 d => 7 :: values d
    | D8 d => 8 :: values d | D9 d => 9 :: values d | Da d => 10 :: values d
    | Db d => 11 :: values d | Dc d => 12 :: values d | Dd d => 13 :: values d
    | De d => 14 :: values d | Df d => 15 :: values d
    end.

  Fixpoint bytes (values : list N) : list N :=
    match values with high :: low :: rest => 16 * high + low :: bytes rest | _ => [] end.
End Digits.

Definition file_of : list chunk -> list N :=
  flat_map (fun c => Digits.bytes (Digits.values (chunk_digits c))).

(** The report on a file that is accepted. *)
Definition checked_report (work : N) (marks : list (N * N)) (file : list chunk) :=
  match Check.check work (file_of file) with
  | Check.Accepted s _ => Outline.report_on s marks
  | Check.Rejected _ => None
  end.

(** The same with no check, which is left to [Qed]. *)
Definition decoded_report (marks : list (N * N)) (file : list chunk) :=
  match Decode.decode_file (file_of file) with
  | Decode.Parsed c _ => Outline.report_on (Check.statement_of c) marks
  | Decode.Malformed _ => None
  end.

Theorem certified work marks file known r (P : Prop) :
  checked_report work marks file = Some r -> Outline.outlined known r = Outline.marked known r ->
  Outline.claimed known r = P -> P.
Proof.
  unfold checked_report. generalize (Soundness.check_sound work (file_of file)).
  destruct (Check.check _ _); [|discriminate]. intros [? _] ? ? <-.
  eapply Outline.report_correct; eassumption.
Qed.

(** A user's definitions are the last to be unfolded. *)
Global Strategy expand [Outline.claimed Outline.filled Outline.outlined Outline.marked].

(** Proves the goal from a certificate. Each mark is a position of its table of terms, and the
    number of the known term that stands there. *)
Ltac certify work known marks file :=
  lazymatch eval vm_compute in (decoded_report marks file) with
  | Some ?r =>
      let report := fresh in
      pose (report := r);
      lazymatch goal with |- ?P =>
        simple refine (certified work marks file known report P _ _ _);
        [ vm_cast_no_check (eq_refl (Some report))
        | exact_no_check (eq_refl (Outline.marked known report))
        | exact_no_check (eq_refl P) ]
      end
  | None => fail "the certificate cannot be decoded, or its marks are wrong"
  end.
