(** * The checker, from bytes to an answer *)

From Solvcert Require Export CheckFacts CheckSolution CheckResults Judgements.
From Solvcert Require Import Decode.
From Solvcert Require CheckSpecifications CheckProblems ProblemSpecs.

Inductive answer := Accepted (s : statement) (e : evidence) | Rejected (r : reason).

Definition statement_of (c : certificate) : statement :=
  let state := Statement (certificate_subject c) in
  match certificate_evidence c with
  | Solvable _ | InSolvable _ => state AskSolvable true
  | Unsolvable _ | InNever _ => state AskSolvable false
  | ClaimTypable _ _ => state AskTypable true
  | ClaimUntypable _ => state AskTypable false
  | ClaimHasType j _ => state (AskHasType j) true
  | ClaimLacksType j _ => state (AskHasType j) false
  | ClaimInhabited j _ => state (AskInhabited j) true
  | ClaimUninhabited j _ => state (AskInhabited j) false
  | ClaimNormalForm => state AskNormalForm true
  | ClaimNotNormalForm _ => state AskNormalForm false
  | ClaimSolvedBy hole => state (AskSolvedBy hole) true
  | ClaimNotSolvedBy hole _ => state (AskSolvedBy hole) false
  end.

(** Follows the trace that a certificate opens with, and gives the reduct. *)
Definition open_with (terms : table node) (opening : option trace) (t : node) : M node :=
  if opening is Some moves then let* (reduct, _) := follow terms moves t in ret reduct else ret t.

(** The term that the first trace starts from, and the claimed result if there is one. *)
Definition sides_of (e : evidence) (t : node) : M (node * node) :=
  if e is (ClaimNormalForm | ClaimNotNormalForm _) then
    if t is NPair _ u r then ret (u, r) else expected "a pair of a term and its result"
  else ret (t, t).

(** The subject [t] has [n] free variables. For a normal form, [t] is the claimed result. *)
Definition check_evidence (c : certificate) (terms : table node) (n : N) (t reduct : node) : M unit :=
  let load := load_judgement (free_names (certificate_subject c)) in
  let check_dead :=
    CheckProblems.check_dead (certificate_subject c) terms (check_untypability terms) in
  match certificate_evidence c with
  | Solvable s => check_solution terms reduct n s
  | Unsolvable r => check_refutation terms reduct n r
  | InSolvable s => CheckSpecifications.check_specification terms true reduct s
  | InNever s => CheckSpecifications.check_specification terms false reduct s
  | ClaimTypable j steps =>
      let* types := load j in
      require (negb (concludes_multiset j)) "a type, not a multiset";;;
      check_derivation types j reduct steps
  | ClaimUntypable why => check_untypability terms reduct why
  | ClaimHasType j steps | ClaimInhabited j steps =>
      let* types := load j in check_derivation types j reduct steps
  | ClaimLacksType j dead =>
      (* Problems cite terms by their positions. *)
      let position := from_option snd (root (certificate_subject c)) (first_trace c) in
      let* shape := term_at terms position in
      require_equal shape reduct;;; load j;;; check_dead j (Some position) dead
  | ClaimUninhabited j dead => load j;;; check_dead j None dead
  | ClaimNormalForm => require_equal reduct t;;; require_normal reduct
  | ClaimNotNormalForm why => check_mismatch terms reduct t why
  | ClaimSolvedBy hole =>
      find_hole hole t;;; require_scope 0 t;;; require (is_pair_node reduct) "a pair"
  | ClaimNotSolvedBy hole why => find_hole hole t;;; check_obstacle terms n reduct why
  end.

Definition check_certificate (c : certificate) : M unit :=
  let s := certificate_subject c in
  let* terms := load_tables s in
  let* whole := term_at terms (root s) in
  let* n := check_free (free_names s) whole in
  let* (start, t) := sides_of (certificate_evidence c) whole in
  let* reduct := open_with terms (first_trace c) start in
  check_evidence c terms n t reduct.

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
      | Done _ _ => Accepted (statement_of c) (certificate_evidence c)
      | Stopped r => Rejected r
      end
  end.

(** A solution also lists derivations of system P, for a reduct of the term and for its witnesses. *)
Definition is_typed (s : subject) (e : evidence) : Prop :=
  forall solution, e = Solvable solution ->
  exists t reduct, term_in s (root s) t /\ reduces t reduct /\ typed_by s solution reduct.

Section specs.
  Context `{Naming}.

  (** The first trace is a reduction. *)
  Lemma open_with_spec terms opening t : every good terms -> good t ->
    ensures (open_with terms opening t) (fun u => good u /\ reduces (term_of t) (term_of u)).
  Proof.
    intros. destruct opening; cbn [open_with].
    - pass [reduct b] [? ?]. returns. eauto using advances_reduces.
    - returns. auto using reduces_refl.
  Qed.

  Definition are_sides (e : evidence) (whole : term) (start t : node) : Prop :=
    good start /\ good t /\
    if e is (ClaimNormalForm | ClaimNotNormalForm _) then whole = Pair (term_of start) (term_of t)
    else whole = term_of t /\ start = t.

  (** [sides_of] takes a pair apart, for the claims that need one. *)
  Lemma sides_of_spec e whole : good whole ->
    ensures (sides_of e whole) (fun '(start, t) => are_sides e (term_of whole) start t).
  Proof. intros. destruct e; try (by returns); inspect whole; parts; by returns. Qed.
  Local Hint Resolve open_with_spec sides_of_spec load_judgement_spec check_derivation_spec : specs.

  (** Each kind of evidence establishes its claim. *)
  Lemma check_evidence_spec c terms (n : N) whole start t reduct :
    let s := certificate_subject c in
    loaded_terms s terms -> stands_for s whole -> N.to_nat n = length (free_names s) ->
    scoped n whole -> are_sides (certificate_evidence c) whole start t ->
    good reduct -> reduces (term_of start) (term_of reduct) ->
    ensures (check_evidence c terms n t reduct) (fun _ =>
      says (statement_of c) whole /\ is_typed s (certificate_evidence c)).
  Proof.
    intros s Hterms (Hroot & _ & Hfree) En Hscoped (_ & ? & Hsides) ? R.
    assert (every good terms) by (intros i u ?%Hterms; tauto).
    pose proof (ProblemSpecs.check_dead_spec s terms (check_untypability terms) Hterms
                  ltac:(auto with specs)) as Hcheck_dead.
    unfold check_evidence, statement_of, says, is_typed. fold s.
    destruct (certificate_evidence c); cbn [asked says_yes about]; try destruct Hsides as [-> ->].
    { eapply ensures_mono; [by eapply (check_solution_spec s)|]. intros ? [? ?].
      split; [done|]. intros ? [= <-]. eauto. }
    all: eapply ensures_mono; [|intros ? Hsays; split; [exact Hsays | done]].
    - eapply ensures_mono; [by apply check_refutation_spec|]. intros. by eapply unsolvable_intro.
    - eapply ensures_mono; [by apply CheckSpecifications.check_specification_spec|]. auto.
    - eapply ensures_mono; [by apply CheckSpecifications.check_specification_spec|].
      intros ? Hnever. apply (unsolvable_intro _ _ R).
      intros θ (_ & σ & k & _ & _ & (? & ? & ? & _ & []%Hnever & _)%derivations_subst).
    - pass types [? _]. pass ? E%negb_true_iff. pass ? Ht. unfold concluded in Ht.
      rewrite E in Ht. by eapply typable_intro, typed_all_singleton.
    - pass. by eapply untypable_intro.
    - pass types (? & ? & Γ & A & ? & EΓ & EA). pass. split; [done|]. exists Γ, A. split; [done|].
      by rewrite has_types_reduct, EΓ, EA.
    - unfold term_at. pass shape [? ?]%Hterms. pass ? E%alike_term_of.
      pass types (_ & ? & Γ & A & ? & EΓ & EA). pass ? Hdead. split; [done|]. exists Γ, A.
      split; [done|]. rewrite has_types_reduct, EΓ, EA, <- E by done. apply Hdead. by intros ? [= <-].
    - pass types (? & _ & Γ & A & ? & EΓ & EA). pass. exists Γ, A. split; [done|].
      exists (term_of t). by rewrite has_types_reduct, EΓ, EA.
    - pass types (_ & _ & Γ & A & ? & EΓ & EA). pass ? Hdead. exists Γ, A. split; [done|].
      intros [u Hu%has_types_iff]. rewrite EΓ, EA in Hu. by apply (Hdead u).
    - pass ? E%alike_term_of. pass. eexists _, _. split; [done|].
      rewrite <- E. by apply normal_form_intro.
    - eapply ensures_mono; [by eapply check_mismatch_spec|]. eauto.
    - pass ? (C & u & E & ?). pass. pass. exists C, u. do 2 (split; [done|]).
      unfold solved_by. rewrite <- E. destruct reduct; try done. eauto.
    - pass ? (C & u & E & ?). rewrite E in *.
      eapply ensures_mono; [eapply check_obstacle_spec; try done | eauto].
      rewrite En. apply Hfree.
  Qed.

  (** An accepted certificate establishes its statement. *)
  Lemma check_certificate_spec c : ensures (check_certificate c) (fun _ =>
    is_correct (statement_of c) /\ is_typed (about (statement_of c)) (certificate_evidence c)).
  Proof.
    unfold check_certificate, is_correct, term_at.
    replace (about (statement_of c)) with (certificate_subject c)
      by (unfold statement_of; by destruct (certificate_evidence c)).
    pass terms Hterms. assert (every good terms) by (intros i t ?%Hterms; tauto).
    pass whole [? ?]%Hterms. pass n (? & ? & ?). pass [start t] Hsides.
    pose proof (proj1 Hsides). pass reduct [? ?].
    eapply ensures_mono; [by eapply (check_evidence_spec _ _ _ (term_of whole))|].
    intros ? [? ?]. split; [by exists (term_of whole) | done].
  Qed.
End specs.
