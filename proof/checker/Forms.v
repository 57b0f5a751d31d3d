(** * Which shared terms are neutral, and which are normal *)

From Solvcert Require Export Contract NormalForms.

Record form := Form { is_neutral : bool; is_normal : bool }.

(** A form, and those of the inner nodes that were met so far, by number. *)
Definition forms : Type := form * trie form.

Definition unless_formed (h : header) (known : trie form) (find : unit -> M forms) : M forms :=
  if trie_get known (id h) is Some f then ret (f, known) else
  spend 1;;; let* (f, known) := find tt in ret (f, trie_set (id h) f known).

Fixpoint find_form (n : node) (known : trie form) : M forms :=
  match n with
  | NVar _ => ret (Form true true, known)
  | NLam h _ t => unless_formed h known (fun _ =>
      let* (f, known) := find_form t known in
      ret (Form false (is_normal f && negb (is_fail_node t)), known))
  | NApp h t u => unless_formed h known (fun _ =>
      let* (f, known) := find_form t known in let* (g, known) := find_form u known in
      ret (Form (is_neutral f) (is_normal f && is_normal g && is_neutral f), known))
  | NPair h t u => unless_formed h known (fun _ =>
      let* (f, known) := find_form t known in let* (g, known) := find_form u known in
      ret (Form false (is_normal f && is_normal g), known))
  | NMatch h t p u => unless_formed h known (fun _ =>
      let* (f, known) := find_form t known in let* (g, known) := find_form u known in
      let waits := if p is BPair _ _ _ then is_neutral g else false in
      ret (Form (waits && is_neutral f)
                (waits && is_normal f && is_normal g && negb (is_fail_node t)), known))
  | NFail => ret (Form false true, known)
  | NParameter _ => expected "a term with no parameter"
  end.

Definition normality (t : node) : M bool := let* (f, _) := find_form t Vacant in ret (is_normal f).

Section specs.
  Context `{Naming}.

  Definition has_form (t : node) (f : form) : Prop :=
    (is_neutral f = true <-> neutral (term_of t)) /\
    (is_normal f = true <-> normal_syntax (term_of t)) /\
    (is_fail_node t = false <-> term_of t <> Fail).

  Definition good_forms (known : trie form) : Prop :=
    forall i f, trie_get known i = Some f -> has_form (named i) f.

  Definition found_form (t : node) (r : forms) : Prop := has_form t r.1 /\ good_forms r.2.

  (** A remembered form is right. *)
  Lemma unless_formed_spec h known find t :
    named (id h) = t -> good_forms known -> ensures (find tt) (found_form t) ->
    ensures (unless_formed h known find) (found_form t).
  Proof.
    intros <- Hknown Hfind. unfold unless_formed.
    destruct (trie_get _ _) eqn:E; [returns; split; simpl; auto|].
    pass. pass [f known'] [? Hknown']. returns. split; [done|].
    intros i g [[-> ->]|?]%trie_get_set; auto.
  Qed.

  (** [find_form] decides both. *)
  Lemma find_form_spec n : forall known,
    good n -> good_forms known -> ensures (find_form n known) (found_form n).
  Proof.
    induction n as [| |h p t IHt|h t IHt u IHu|h t IHt u IHu|h t IHt p u IHu|];
      intros known Hn Hknown; try apply stop_spec; cbn [find_form];
      try (apply unless_formed_spec; [apply Hn | done | parts];
           pass [f k] [(E1 & E2 & E3) ?]; try pass [g k'] [(F1 & F2 & _) ?]);
      returns; (split; [|done]); unfold has_form; simpl in *; try destruct p; simpl;
      rewrite ?andb_true_iff, ?negb_true_iff, ?E1, ?E2, ?E3, ?F1, ?F2; intuition discriminate.
  Qed.

  (** [normality] says whether a term is normal. *)
  Lemma normality_spec t :
    good t -> ensures (normality t) (fun b => b = true <-> normal_syntax (term_of t)).
  Proof.
    intros. eapply andthen_spec; [by apply find_form_spec|]. intros [f ?] [(_ & ? & _) _].
    by returns.
  Qed.
End specs.

Global Hint Resolve normality_spec : specs.
