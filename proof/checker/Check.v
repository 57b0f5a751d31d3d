(** * The checker, from bytes to an answer *)

From Solvcert Require Export CheckFacts CheckSolution.
From Solvcert Require Import Decode.

(** The names are those of the subject's free variables, by index. *)
Inductive answer :=
| Accepted (subject : node) (names : list name) (e : evidence)
| Rejected (r : reason).

(** Checks a certificate, and gives its subject. *)
Definition check_certificate (c : certificate) : M node :=
  let* terms := load_tables (certificate_subject c) in
  let* subject := term_at terms (root (certificate_subject c)) in
  let* n := check_free (free_names (certificate_subject c)) subject in
  let* (reduct, _) :=
    if first_trace c is Some moves then follow terms moves subject else ret (subject, false) in
  match certificate_evidence c with
  | Solvable s => check_solution terms reduct n s
  | Unsolvable r => check_refutation terms reduct n r
  | _ => expected "version 1 or 2"
  end;;;
  ret subject.

(** A unit of work is a node that is built or visited. Each byte of the file earns some on top of
    the base, up to a ceiling, so that padding cannot buy unbounded memory. *)
Definition allowance (base : N) (bytes : list N) : N :=
  (base + N.min (128 * fold_left (fun n _ => N.succ n) bytes 0) 100000000)%N.

Definition default_work : N := 8000000.

Definition check (base : N) (bytes : list N) : answer :=
  match decode_file bytes with
  | Malformed why => Rejected (Undecodable why)
  | Parsed c _ =>
      match run (allowance base bytes) (check_certificate c) with
      | Done subject _ => Accepted subject (free_names (certificate_subject c)) (certificate_evidence c)
      | Stopped r => Rejected r
      end
  end.

(** What each kind of evidence establishes. *)
Definition establishes (tables : subject) (e : evidence) (t : term) : Prop :=
  match e with
  | Solvable s => solvable t /\ exists reduct, reduces t reduct /\ typed_by tables s reduct
  | Unsolvable _ => unsolvable t
  | _ => False
  end.

(** An accepted certificate establishes its claim. *)
Lemma check_certificate_spec `{Naming} c :
  ensures (check_certificate c) (fun t =>
    establishes (certificate_subject c) (certificate_evidence c) (term_of t)).
Proof.
  unfold check_certificate. pass terms Hterms.
  assert (every good terms) by (intros i t ?%Hterms; tauto). pass subject ?. pass n (_ & ? & _).
  eapply andthen_spec with (P := fun r => good r.1 /\ reduces (term_of subject) (term_of r.1)).
  { destruct (first_trace c).
    - pass [reduct b] [? ?]. eauto using advances_reduces.
    - returns. auto using reduces_refl. }
  intros [reduct b] [? R]. destruct (certificate_evidence c);
    [| | eapply andthen_spec with (P := fun _ => False); [apply stop_spec | done]..].
  - eapply andthen_spec; [by eapply (check_solution_spec (certificate_subject c))|]. intros ? [? ?]. returns. simpl. eauto.
  - eapply andthen_spec; [by apply check_refutation_spec|]. intros ? ?. returns.
    by eapply unsolvable_intro.
Qed.
