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

Definition load_tables (c : certificate) : M (table node) :=
  let* patterns := fold_over load_pattern (pattern_entries c) no_entries in
  fold_over (fun terms e => let* t := load_term patterns terms e in ret (add terms t))
            (term_entries c) no_entries.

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

(** Requires that the names be those of the free variables of [t], and counts them. *)
Definition check_free (names : list name) (t : node) : M N :=
  require (increasing names) "the free variables in increasing order";;;
  require (forallb is_free_name names) "free variables that the notation reads as themselves";;;
  let* (found, _) := find_free 0 t (Vacant, Vacant) in
  let* n := fold_over (fun i _ =>
              if trie_get found (N.succ_pos i) then ret (N.succ i)
              else expected "every declared free variable to occur") names 0%N in
  require_scope n t;;; ret n.

Section specs.
  Context `{Naming}.

  (** A term of the table is well formed. *)
  Lemma term_at_spec terms i : every good terms -> ensures (term_at terms i) good.
  Proof. intros. unfold term_at. pass. eauto. Qed.
  Local Hint Resolve term_at_spec : specs.

  (** Loading a pattern keeps the table well formed. *)
  Lemma load_pattern_spec patterns e :
    every good_binder patterns -> ensures (load_pattern patterns e) (every good_binder).
  Proof.
    intros Hp. destruct e; cbn [load_pattern].
    - returns. by apply every_add.
    - pass ? ?%Hp. pass ? ?%Hp. pass. returns. by apply every_add.
  Qed.

  (** A loaded term is well formed. *)
  Lemma load_term_spec patterns terms e :
    every good_binder patterns -> every good terms -> ensures (load_term patterns terms e) good.
  Proof.
    intros Hp Ht. destruct e; cbn [load_term].
    - by pass ? ->.
    - pass ? ?%Hp. pass. by build.
    - pass. pass. by build.
    - pass. pass. by build.
    - pass. pass ? ?%Hp. pass. by build.
    - by returns.
  Qed.
  Local Hint Resolve load_term_spec : specs.

  (** So is the whole table. *)
  Lemma load_tables_spec c : ensures (load_tables c) (every good).
  Proof.
    eapply andthen_spec; [apply (fold_over_spec (every good_binder)); [done|]|].
    - apply load_pattern_spec.
    - intros patterns ?. apply fold_over_spec; [done|]. intros. pass. returns. by apply every_add.
  Qed.

  (** The search leaves the state sound. The theorem does not need its answer. *)
  Lemma find_free_spec n : forall d s, ensures (find_free d n s) (fun _ => True).
  Proof.
    induction n; intros d s; cbn [find_free]; repeat case_match; repeat pass; done || by returns.
  Qed.
  Local Hint Resolve find_free_spec : specs.

  (** The names cover the free variables. *)
  Lemma check_free_spec names t :
    good t -> ensures (check_free names t) (fun n => scoped n (term_of t)).
  Proof.
    intros. unfold check_free. pass. pass. pass [found ?] _.
    eapply andthen_spec; [apply (fold_over_spec (fun _ => True)); [done|]|].
    - intros. case_match; [by returns | apply stop_spec].
    - intros n _. pass. by returns.
  Qed.
End specs.

Global Hint Resolve term_at_spec load_tables_spec check_free_spec : specs.
