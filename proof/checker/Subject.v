(** * The tables of patterns and terms, and the free variables of the subject *)

From Solvcert Require Export Cursor.
From Solvcert Require Import Names.

Definition term_at (terms : table node) (i : N) : M node := cited terms i "a term of the table".

Definition load_pattern (patterns : table binder) (e : pattern_entry) : M (table binder) :=
  match e with
  | PatternVar hint => ret (add patterns (BVar hint))
  | PatternPair p q =>
      let* p := cited patterns p "an earlier pattern" in
      let* q := cited patterns q "an earlier pattern" in
      let w := (binder_width p + binder_width q)%N in
      require (w <? most)%N "a pattern of at most 2^31-1 variables";;;
      ret (add patterns (BPair w p q))
  end.

Definition load_term (patterns : table binder) (terms : table node) (e : term_entry) : M node :=
  let pattern_at p := cited patterns p "a pattern of the table" in
  match e with
  | TermVar i => make_var i
  | TermLam p t => let* p := pattern_at p in let* t := term_at terms t in make_lam p t
  | TermApp t u => let* t := term_at terms t in let* u := term_at terms u in make_app t u
  | TermPair t u => let* t := term_at terms t in let* u := term_at terms u in make_pair t u
  | TermMatch t p u =>
      let* t := term_at terms t in let* p := pattern_at p in let* u := term_at terms u in
      make_match t p u
  | TermFail => ret NFail
  end.

Definition load_tables (s : subject) : M (table node) :=
  let* patterns := fold_over load_pattern (pattern_entries s) no_entries in
  fold_over (fun terms e => let* t := load_term patterns terms e in ret (add terms t))
            (term_entries s) no_entries.

(** The free variables found so far, and the nodes that were searched, by depth and number. *)
Definition search : Type := trie unit * trie (trie unit).

Fixpoint find_free (d : N) (n : node) (s : search) : M search :=
  let once h (children : search -> M search) :=
    if couple_get s.2 (N.succ_pos d) (id h) then ret s
    else spend 1;;; children (s.1, couple_set (N.succ_pos d) (id h) tt s.2) in
  if no_free_index d n then ret s else
  match n with
  | NVar i => ret (trie_set (N.succ_pos (i - d)) tt s.1, s.2)
  | NLam h p t => once h (fun s => find_free (binder_width p + d) t s)
  | NApp h t u | NPair h t u => once h (fun s => let* s := find_free d t s in find_free d u s)
  | NMatch h t p u =>
      once h (fun s => let* s := find_free (binder_width p + d) t s in find_free d u s)
  | NParameter _ | NFail => ret s
  end.

Definition require_words (names : list name) : M unit :=
  require (forallb is_word names) "names that are words";;;
  fold_over (fun seen a => if trie_get seen (encode a) then expected "names that differ"
                           else ret (trie_set (encode a) tt seen)) names Vacant;;; ret tt.

(** Requires that the names be those of the free variables of [t], and counts them. *)
Definition check_free (names : list name) (t : node) : M N :=
  require (increasing names) "the free variables in increasing order";;;
  require (forallb is_free_name names) "free variables that the notation reads as themselves";;;
  require_words names;;;
  let* (found, _) := find_free 0 t (Vacant, Vacant) in
  let* n := fold_over (fun i _ =>
              if trie_get found (N.succ_pos i) then ret (N.succ i)
              else expected "every declared free variable to occur") names 0%N in
  require_scope n t;;; ret n.

(** A free index is below any scope. *)
Lemma has_free_scoped t : forall i n, has_free i t -> scoped n t -> i < n.
Proof.
  induction t as [|p t IHt|t IHt u IHu|t IHt u IHu|t IHt p u IHu|]; simpl; intros x n Hx Hn;
    destruct_and?; destruct_or?; eauto; try lia; specialize (IHt _ (width p + n) Hx ltac:(done)); lia.
Qed.

(** An element of a table is its entry. *)
Lemma entry_middle {A} (before : list A) e after (i : N) :
  N.to_nat i = length before -> entry (before ++ e :: after) i e.
Proof. unfold entry. intros ->. by rewrite nth_error_app2, Nat.sub_diag. Qed.

Section specs.
  Context `{Naming}.

  (** A term of the table is well formed. *)
  Lemma term_at_spec terms i : every good terms -> ensures (term_at terms i) good.
  Proof. intros. unfold term_at. pass. eauto. Qed.
  Local Hint Resolve term_at_spec : specs.

  Definition loaded_patterns (s : subject) (patterns : table binder) : Prop :=
    forall i p, get patterns i = Some p -> good_binder p /\ pattern_in s i (pattern_of p).

  Definition loaded_terms (s : subject) (terms : table node) : Prop :=
    forall i t, get terms i = Some t -> good t /\ term_in s i (term_of t).

  (** A loaded pattern is well formed, and is what its entry stands for. *)
  Lemma load_pattern_spec s patterns e :
    loaded_patterns s patterns -> entry (pattern_entries s) (count patterns) e ->
    ensures (load_pattern patterns e) (fun more =>
      loaded_patterns s more /\ count more = N.succ (count patterns)).
  Proof.
    intros Hp He. destruct e; cbn [load_pattern].
    - returns. split; [|done]. intros i ? [[-> ->]|?]%get_add; simpl; eauto using pattern_in.
    - pass ? [? ?]%Hp. pass ? [? ?]%Hp. pass. returns. split; [|done].
      intros i ? [[-> ->]|?]%get_add; simpl; eauto using pattern_in.
  Qed.

  (** So is a loaded term. *)
  Lemma load_term_spec s patterns terms i e :
    loaded_patterns s patterns -> loaded_terms s terms -> entry (term_entries s) i e ->
    ensures (load_term patterns terms e) (fun t => good t /\ term_in s i (term_of t)).
  Proof.
    intros Hp Ht He. destruct e; cbn [load_term]; unfold term_at.
    - pass ? ->. split; [done | by constructor].
    - pass ? [? ?]%Hp. pass ? [? ?]%Ht. build. split; [done | by econstructor].
    - pass ? [? ?]%Ht. pass ? [? ?]%Ht. build. split; [done | by econstructor].
    - pass ? [? ?]%Ht. pass ? [? ?]%Ht. build. split; [done | by econstructor].
    - pass ? [? ?]%Ht. pass ? [? ?]%Hp. pass ? [? ?]%Ht. build. split; [done | by econstructor].
    - returns. split; [done | by constructor].
  Qed.

  (** So is the whole table. *)
  Lemma load_tables_spec s : ensures (load_tables s) (loaded_terms s).
  Proof.
    eapply andthen_spec.
    { apply (fold_over_prefix (fun done m => loaded_patterns s m /\ length done = count m)); [done|].
      intros before e after m E [? ?]. eapply ensures_mono; [apply (load_pattern_spec s); [done|]|].
      - rewrite E. by apply entry_middle.
      - intros more [? ->]. split; [done|]. rewrite app_length. simpl. lia. }
    intros patterns [? _]. eapply ensures_mono.
    - apply (fold_over_prefix (fun done m => loaded_terms s m /\ length done = count m)); [done|].
      intros before e after m E [Hm ?].
      eapply andthen_spec; [apply (load_term_spec s _ _ (count m)); [done..|]|].
      + rewrite E. by apply entry_middle.
      + intros t ?. returns. split; [|rewrite app_length; simpl; lia].
        intros i ? [[-> ->]|?]%get_add; auto.
    - by intros ? [? _].
  Qed.

  (** What the search adds is free in the node. *)
  Lemma find_free_spec (P : N -> Prop) n : forall (d : N) (s : search),
    let sound (s : search) := forall i, trie_get s.1 (N.succ_pos i) = Some tt -> P i in
    good n -> (forall i : N, has_free (d + i) (term_of n) -> P i) -> sound s ->
    ensures (find_free d n s) sound.
  Proof.
    assert (Hbody : forall p (d : N) t, good_binder p ->
      (forall i : N, has_free (width (pattern_of p) + (d + i)) t -> P i) ->
      forall i : N, has_free ((binder_width p + d)%N + i) t -> P i).
    { intros p d t ? F i. rewrite N2Nat.inj_add, binder_width_spec, <- Nat.add_assoc; auto. }
    induction n as [j| |h p t IHt|h t IHt u IHu|h t IHt u IHu|h t IHt p u IHu|];
      intros d s sound Hn HP Hs; cbn [find_free];
      (destruct (no_free_index d _) eqn:Hfree; [by returns|]); try (by returns);
      try (destruct (couple_get _ _ _); [by returns | pass; parts; simpl in HP]).
    - returns. intros i [[->%succ_pos_inj _]|?]%trie_get_set; [|auto].
      apply HP. unfold no_free_index in Hfree. simpl in *. lia.
    - apply IHt; eauto.
    - eapply andthen_spec; [apply IHt; auto|]. intros. apply IHu; auto.
    - eapply andthen_spec; [apply IHt; auto|]. intros. apply IHu; auto.
    - eapply andthen_spec; [apply IHt; [done | apply Hbody; auto | done]|]. intros. apply IHu; auto.
  Qed.

  (** [require_words] finds distinct words. *)
  Lemma require_words_spec names : ensures (require_words names) (fun _ => distinct_words names).
  Proof.
    unfold require_words. pass. eapply andthen_spec.
    - apply (fold_over_prefix (fun done seen =>
        NoDup done /\ forall a : name, a ∈ done -> trie_get seen (encode a) = Some tt)).
      { split; [constructor | by intros ? ?%elem_of_nil]. }
      intros before a _ seen _ [? Hseen]. destruct (trie_get seen _) eqn:E; [apply stop_spec|].
      returns. split.
      + rewrite <- Permutation_cons_append. constructor; [|done]. intros ?%Hseen. congruence.
      + intros b Hb. rewrite trie_get_set_eq. destruct (Pos.eqb_spec (encode b) (encode a)); [done|].
        apply elem_of_app in Hb as [?| ->%elem_of_list_singleton]; [auto | done].
    - intros seen [?%NoDup_ListNoDup _]. by returns.
  Qed.
  Local Hint Resolve require_words_spec : specs.

  (** The names are those of the free variables. *)
  Lemma check_free_spec names t : good t ->
    ensures (check_free names t) (fun n => N.to_nat n = length names /\ scoped n (term_of t) /\
      distinct_words names /\ forall i, has_free i (term_of t) <-> i < length names).
  Proof.
    intros. unfold check_free. pass. pass. pass.
    eapply andthen_spec; [by apply (find_free_spec (fun i => has_free i (term_of t)))|].
    intros [found ?] Hfound. eapply andthen_spec.
    - apply (fold_over_prefix (fun done (n : N) =>
        N.to_nat n = length done /\ forall i, i < n -> has_free i (term_of t))).
      { split; [done | lia]. }
      intros before a _ n _ [? ?]. destruct (trie_get found _) as [[]|] eqn:E; [|apply stop_spec].
      returns. rewrite app_length. split; [simpl; lia|]. intros i ?.
      destruct (decide (i = n)) as [->|]; auto with lia.
    - intros n [<- ?]. pass. returns. split_and!; [done..|]. split; eauto using has_free_scoped.
  Qed.
End specs.

Global Hint Resolve term_at_spec load_tables_spec require_words_spec check_free_spec : specs.
