(** * The judgement of a claim, and a derivation of it *)

From Solvcert Require Export CheckTyping Bridge Statement.
From Solvcert Require Import Names.

(** The environment of a judgement. *)
Definition assumptions (j : judgement) : environment :=
  foldr push ∅ ((fun given => (meaning (type_entries j) given.2).2) <$> givens j).

Definition concludes_multiset (j : judgement) : bool :=
  if nth_error (type_entries j) (conclusion j) is Some (TypeMultiset _) then true else false.

(** What it concludes, a type counting as a multiset of one. *)
Definition concluded (j : judgement) : multiset :=
  let μ := meaning (type_entries j) (conclusion j) in
  if concludes_multiset j then μ.2 else {[+ μ.1 +]}.

Fixpoint begins_with (first all : list name) : bool :=
  match first, all with
  | [], _ => true
  | a :: first, b :: all => same_numbers a b && begins_with first all
  | _, [] => false
  end.

Definition has_plain_atom (e : type_entry) : bool := if e is TypeAtom a then is_word a else true.

(** Checks a judgement about a subject with these free variables, and gives its table. *)
Definition load_judgement (free : list name) (j : judgement) : M (table classified) :=
  let names := map fst (givens j) in
  require (begins_with free names) "an environment that begins with the subject's variables";;;
  require (forallb is_free_name names) "variables that the notation reads as themselves";;;
  require_words names;;;
  require (forallb has_plain_atom (type_entries j)) "atoms that are words";;;
  let* types := load_types (type_entries j) in
  map_over (fun given => entry_at types true given.2) (givens j);;;
  cited types (conclusion j) "a conclusion in the table of types";;; ret types.

Definition check_derivation (types : table classified) (j : judgement) (t : node)
    (steps : derivation) : M unit :=
  let multiset := concludes_multiset j in
  let read := if multiset then derive_many types (derive types t) else derive types t in
  let* μ := derive_in types read (givens j).*2 steps in same_type types multiset (conclusion j) μ.

(** [begins_with] finds a prefix. *)
Lemma begins_with_spec first : forall all,
  begins_with first all = true -> exists others, all = first ++ others.
Proof.
  induction first as [|a first IH]; intros [|b all]; simpl; eauto; [done|].
  intros [->%same_numbers_eq [? ->]%IH]%andb_true_iff. eauto.
Qed.

(** A derivation of a multiset has a size. *)
Lemma has_multiset_derivations d Γ t A : has_multiset d Γ t A -> typed_all t A Γ.
Proof.
  intros [e Δ u B F]. induction F as [|? ? ? ? ? ? ? ?%has_type_derivations].
  - by apply typed_all_empty.
  - apply typed_all_sum. eexists _, _. by rewrite typed_all_singleton.
Qed.

Section specs.
  Context `{Naming} (j : judgement).
  Let D := meaning (type_entries j).

  (** Two promises make one. *)
  Lemma ensures_both {A} (m : M A) P Q :
    ensures m P -> ensures m Q -> ensures m (fun x => P x /\ Q x).
  Proof.
    with_strategy transparent [ensures] unfold ensures. intros HP HQ s x s' ? ? ?.
    destruct (HP s x s'), (HQ s x s'); auto.
  Qed.

  (** The entry stands for a plain multiset, or type, whose code is its meaning in [R]. *)
  Definition is_plain (R : reading) (multiset : bool) (i : N) : Prop :=
    if multiset then exists A, multiset_in j i A /\ codes A = (R i).2
    else exists σ, type_in j i σ /\ code σ = (R i).1.

  Definition plain_table (R : reading) (types : table classified) : Prop :=
    forall i e, get types i = Some e -> is_plain R (is_multiset e) i.

  (** An entry that is looked up is of the kind that was asked for. *)
  Lemma entry_at_plain R types b i :
    plain_table R types -> ensures (entry_at types b i) (fun _ => is_plain R b i).
  Proof. intros F. unfold entry_at. pass e ?%F. pass ? <-%eqb_prop. by returns. Qed.

  (** An entry is plain if the entries that it cites are. *)
  Lemma canonical_plain R types i e :
    plain_table R types -> entry (type_entries j) i e -> has_plain_atom e = true ->
    D i = read_entry R e ->
    ensures (canonical types e) (fun _ => is_plain D (if e is TypeMultiset _ then true else false) i).
  Proof.
    intros F He Hatom E.
    assert (Hclass : forall b i, ensures (class_at types b i) (fun _ => is_plain R b i)).
    { intros b x. eapply andthen_spec; [by apply entry_at_plain|]. intros. by returns. }
    destruct e; cbn [canonical is_plain]; rewrite E; simpl.
    - pass. returns. eexists. split; [apply type_in_atom; [done.. | by intros ->] | done].
    - pass ? (? & ? & <-). pass ? (? & ? & <-). returns. eexists. split; [by econstructor | done].
    - pass ? (? & ? & <-). pass ? (? & ? & <-). returns. eexists. split; [by econstructor | done].
    - eapply andthen_spec; [apply map_over_spec, Hclass|]. intros classes Hall. returns.
      enough (exists A, Forall2 (type_in j) σs A /\ codes A = bag R σs) as (A & ? & ?).
      { exists A. split; [by econstructor | done]. }
      clear -Hall. induction Hall as [|? ? ? ? (σ & ? & Eσ) _ (A & ? & EA)]; [by exists []|].
      exists (σ :: A). split; [by constructor | by rewrite codes_cons, Eσ, EA].
  Qed.

  (** So is every entry of a loaded table. *)
  Lemma load_types_plain : forallb has_plain_atom (type_entries j) = true ->
    ensures (load_types (type_entries j)) (plain_table D).
  Proof.
    intros Hatoms. eapply andthen_spec.
    - apply (fold_over_prefix (fun done s => N.to_nat (count s.1) = length done /\
        plain_table D s.1 /\ forall i x, get s.1 i = Some x -> i < length done)); [done|].
      intros before e after [types classes] E (Ecount & F & Hbelow). simpl in *.
      eapply andthen_spec; [apply (canonical_plain (meaning before) types (count types))|].
      + intros i x Hx. generalize (F i x Hx). unfold is_plain, D. rewrite E, meaning_app; eauto.
      + rewrite E. by apply entry_middle.
      + rewrite E, forallb_app in Hatoms. simpl in Hatoms. lia.
      + unfold D. rewrite E. by apply meaning_entry.
      + intros c Hnew. returns. rewrite app_length.
        destruct (trie_get classes _); (split_and!; [simpl; lia|..]);
          intros i x [[-> ->]|Hx]%get_add; auto; try apply Hbelow in Hx; simpl; lia.
    - intros s (_ & ? & _). by returns.
  Qed.

  (** The judgement stands for a plain one, whose codes are its meanings. *)
  Lemma load_judgement_spec free :
    ensures (load_judgement free j) (fun types => good_types D types /\
      (exists others, map fst (givens j) = free ++ others) /\
      exists Γ A, judges j Γ A /\ env_code Γ = assumptions j /\ codes A = concluded j).
  Proof.
    unfold load_judgement. pass ? ?%begins_with_spec. pass. pass. pass ? ?%load_types_plain.
    eapply andthen_spec; [apply ensures_both; [apply load_types_spec | done]|]. intros types [? F].
    eapply andthen_spec; [apply map_over_spec; intros; by apply (entry_at_plain D)|].
    intros es Hgivens. pass e Hμ%F. returns. do 2 (split; [done|]).
    assert (exists Γ, Forall2 (multiset_in j) (map snd (givens j)) Γ /\ env_code Γ = assumptions j)
      as (Γ & ? & ?).
    { unfold assumptions, env_code. fold D. clear -Hgivens.
      induction Hgivens as [|? ? ? ? (A & ? & EA) _ (Γ & ? & EΓ)].
      { exists []. split; [constructor | done]. }
      exists (A :: Γ). split; [by constructor | csimpl; by rewrite EA, EΓ]. }
    unfold judges, concluded, concludes_multiset. fold D.
    destruct (is_multiset e), Hμ as (μ & Hμ & <-).
    - exists Γ, μ. split_and!; auto. by destruct Hμ as [? ? ->].
    - exists Γ, [μ]. split_and!; eauto. rewrite codes_singleton.
      by destruct Hμ as [? ->|? ? ? ? ->|? ? ? ? ->].
  Qed.

  (** What [check_derivation] accepts derives the judgement. *)
  Lemma check_derivation_spec types t steps : good_types D types ->
    ensures (check_derivation types j t steps) (fun _ =>
      typed_all (term_of t) (concluded j) (assumptions j)).
  Proof.
    intros Htypes. unfold check_derivation, concluded, assumptions. fold D.
    change (fun given : name * N => (D given.2).2) with ((fun A => (D A).2) ∘ @snd name N).
    rewrite list_fmap_compose.
    destruct (concludes_multiset j); (eapply andthen_spec; [eapply derive_in_spec; [done|]|]).
    - intros r. by apply derive_many_spec, derive_spec.
    - intros μ Ht. eapply ensures_mono; [by apply same_type_spec|]. intros ? ->.
      eapply has_multiset_derivations, Ht.
    - by apply derive_spec.
    - intros μ Ht. eapply ensures_mono; [by apply same_type_spec|]. intros ? ->.
      eapply typed_all_singleton, has_type_derivations, Ht.
  Qed.
End specs.
