(** * The judgement of a claim, and a derivation of it *)

From Solvcert Require Export CheckSolution.
From Solvcert Require Import Names.

(** The environment of a judgement. *)
Definition assumptions (j : judgement) : environment :=
  foldr push ∅ ((fun given => (meaning (type_entries j) given.2).2) <$> givens j).

Fixpoint begins_with (first all : list name) : bool :=
  match first, all with
  | [], _ => true
  | a :: first, b :: all => same_numbers a b && begins_with first all
  | _, [] => false
  end.

(** Checks a judgement about a subject with these free variables, and gives its table. *)
Definition load_judgement (free : list name) (j : judgement) : M (table classified) :=
  let names := (givens j).*1 in
  require (begins_with free names) "an environment that begins with the subject's variables";;;
  require (forallb is_free_name names) "variables that the notation reads as themselves";;;
  require_words names;;;
  let* types := load_types (type_entries j) in
  map_over (fun given => entry_at types true given.2) (givens j);;;
  cited types (conclusion j) "a conclusion in the table of types";;; ret types.

Section specs.
  Context `{Naming}.

  (** The table describes the meanings of its entries. *)
  Lemma load_judgement_spec free j :
    ensures (load_judgement free j) (good_types (meaning (type_entries j))).
  Proof.
    unfold load_judgement. pass. pass. pass. eapply andthen_spec; [apply load_types_spec|].
    intros types ?. eapply andthen_spec; [apply map_over_spec; intros; apply entry_at_get|].
    intros ? _. pass. by returns.
  Qed.
End specs.
