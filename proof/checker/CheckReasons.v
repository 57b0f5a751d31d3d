(** * Checking one reason of a proof by specification *)

From Solvcert Require Export Trace SpecRules.

(** The way to the head, from the head back to the root. *)
Fixpoint head_turns (t : node) (so_far : list turn) : M (list turn) :=
  spend 1;;;
  match t with
  | NApp _ t _ => head_turns t (Left :: so_far)
  | NMatch _ _ (BPair _ _ _) u => head_turns u (Right :: so_far)
  | _ => ret so_far
  end.

Definition place_at (X : setting) (t : node) (down : list turn) : M cursor :=
  require_scope (next_unknown X) t;;;
  let* (c, u) := go (Root, t) (0%N, down) in
  require (path_binders c =? 0)%N "a place under no binder";;; ret (c, u).

(** The place that stands so many nodes above the head. *)
Definition above_head (X : setting) (t : node) (k : N) : M cursor :=
  let* turns := head_turns t [] in
  require (k <=? N.of_nat (length turns))%N "a position inside the term";;;
  let* (c, u) := place_at X t (reverse (drop (N.to_nat k) turns)) in
  require (path_strict c) "a strict position";;; ret (c, u).

(** The goal with a new unknown of [B] at a place. *)
Definition becomes (X : setting) (c : path) (B A : spec) : M spec_goal :=
  let* x := make_var (next_unknown X) in let* t := whole_node c x in ret (assume X B 0, t, A).

Definition opened (B A : spec) : M spec := weigh A;;; ret (at_spec B A).

Definition by_side {A} (side : turn) (left right : A) : A := if side is Left then left else right.

Section reason.
  (** The goal is that [t] meets [A] in the setting [X], and belongs to lemma [g]. *)
  Variables (refutes : bool) (L : spec_library) (g : N) (X : setting) (t : node) (A : spec).

  Definition check_edit (e : edit) : M (list spec_goal) :=
    let* (c, u) := go (Root, t) e.2 in
    let reduced b u := let* t := whole_node c u in ret [(advance (b && path_strict c) X, t, A)] in
    match e.1 with
    | Reduce r => let* u := contract r u in reduced true u
    | Follow moves => let* (u, b) := follow (spec_terms L) moves u in reduced b u
    | Enter =>
        require (refutes && bool_decide (A = SNever)) "never as the target of Enter";;;
        let* u := enter (next_unknown X) c u in
        ret [(advance (path_proper c) (assume_any X (path_binders c)), u, A)]
    | _ => expected "an edit that a lemma allows"
    end.

  Definition check_generic (B C : spec) : M (list spec_goal) :=
    weigh B;;; let* C := opened (SFixed (next_set X)) C in ret [(with_bound refutes X B, t, C)].

  Definition check_intro : M (list spec_goal) :=
    match A with
    | SAny => ret []
    | SSolvable => if t is NPair _ _ _ then ret [] else expected "a pair"
    | SNamed d => ret [(X, t, definition_of L d)]
    | SArrow B C =>
        require_scope (next_unknown X) t;;;
        let* x := make_var (next_unknown X) in
        let* t := make_app t x in ret [(assume X B (next_ready refutes X), t, C)]
    | SBoth B C => ret [(X, t, B); (X, t, C)]
    | SPair B C => if t is NPair _ u v then ret [(X, u, B); (X, v, C)] else expected "a pair"
    | SForall C => check_generic SAny C
    | SBounded B C => check_generic B C
    | SFixed j =>
        if get (sets_of X) j is Some (Remainder c B)
        then let* t := whole_node c t in ret [(X, t, B)]
        else expected "a target that can be taken apart"
    | _ => expected "a target that can be taken apart"
    end.

  Definition check_supply (u : N) : M (list spec_goal) :=
    require (bool_decide (A = SSolvable)) "solvable as the target of Supply";;;
    require_scope (next_unknown X) t;;; let* u := term_at (spec_terms L) u in
    require_scope (N.succ (next_unknown X)) u;;;
    let* t := make_app t u in ret [(assume X SNeutral 0, t, A)].

  Definition check_cite (h : N) (values : list N) : M (list spec_goal) :=
    require ((g <? h) || refutes && (0 <? progress_of X))%N
            "a later lemma, or progress in a refutation";;;
    let* (wanted, u, B) := cited (statements L) h "a lemma" in
    let* values := map_over (fun v =>
      let* v := term_at (spec_terms L) v in require_scope (next_unknown X) v;;; ret v) values in
    require (length values =? length wanted) "a value for each unknown";;;
    require_same B A;;;
    let by_number := table_of values in
    let* u := subst_node (fun i => default NFail (get by_number i)) u in
    require_equal u t;;; ret (zip_with (fun v B => (X, v, B)) values wanted).

  Section head.
    (** The unknown [x] stands at the head [c], and meets [K]. *)
    Variables (c : path) (x : N) (K : spec).

    Definition only (goal : M spec_goal) : M (list spec_goal) := let* it := goal in ret [it].

    Definition check_instantiate (V : N) : M (list spec_goal) :=
      let* V := given_spec (spec_nodes L) (next_set X) V in
      match K with
      | SForall C => let* C := opened V C in only (becomes X c C A)
      | SBounded B C =>
          let* B := opened V B in let* C := opened V C in let* it := becomes X c C A in
          ret [(assume (advance true X) V 0, NVar (next_unknown X), B); it]
      | _ => expected "a forall at the head"
      end.

    Definition check_named_set (j : N) : M (list spec_goal) :=
      match get (sets_of X) j with
      | Some (Within B since) =>
          require (bool_decide (B <> SAny) && (since <=? progress_of X)%N)
                  "a bound that is ready";;;
          only (becomes X c B A)
      | Some (Remainder c' B) =>
          let* u := whole_node c' (NVar x) in require_equal u t;;; require_same B A;;; ret []
      | None => expected "a named set"
      end.

    Definition check_elim : M (list spec_goal) :=
      match K with
      | SNever => ret []
      | SNamed d => ret [(reassume X x (definition_of L d), t, A)]
      | SEither B C => ret [(reassume X x B, t, A); (reassume X x C, t, A)]
      | SNeutral =>
          if c is Inside (GapFunction _) _ _ outer then only (becomes X outer K A)
          else expected "a head that has an argument"
      | SArrow B C =>
          if c is Inside (GapFunction u) _ _ outer
          then let* it := becomes X outer C A in ret [(advance true X, u, B); it]
          else expected "a head that has an argument"
      | SPair B C =>
          let* y := make_var (next_unknown X) in let* z := make_var (N.succ (next_unknown X)) in
          let* u := make_pair y z in
          let* t := whole_node c u in ret [(assume (assume X B 0) C 0, t, A)]
      | SFixed j => check_named_set j
      | _ => expected "a head whose specification can be used"
      end.

    Definition check_use (r : reason_entry) : M (list spec_goal) :=
      match r with
      | ByExact =>
          if c is Root then
            if bool_decide (K = SNeutral /\ A = SSolvable) then ret []
            else require_same K A;;; ret []
          else expected "an unknown alone"
      | ByProject side =>
          if K is SBoth B C then only (becomes X c (by_side side B C) A)
          else expected "an intersection at the head"
      | ByInstantiate V => check_instantiate V
      | _ => check_elim
      end.
  End head.

  Definition check_at_head (r : reason_entry) : M (list spec_goal) :=
    let* (c, head) := above_head X t 0 in
    if head is NVar x then
      match get (unknowns_of X) x with
      | Some (K, since) =>
          require (since <=? progress_of X)%N "an unknown that is ready";;; check_use c x K r
      | None =>
          (* It is of [any], which only [Exact] can use. *)
          if (r, c, A) is (ByExact, Root, SAny) then ret [] else expected "a head that can be used"
      end
    else expected "an unknown at the head".

  (** The goals that a reason leaves. *)
  Definition check_reason (r : reason_entry) : M (list spec_goal) :=
    match r with
    | ByEdit e => check_edit e
    | ByIntro => check_intro
    | ByChoose side =>
        if A is SEither B C then ret [(X, t, by_side side B C)] else expected
                "a union as the target"
    | BySupply u => check_supply u
    | ByFail =>
        let* (_, head) := above_head X t 0 in
        require (refutes && is_fail_node head) "fail at the head, in a refutation";;; ret []
    | ByLet B down =>
        let* B := given_spec (spec_nodes L) (next_set X) B in
        let* (c, u) := place_at X t down in let* it := becomes X c B A in ret [(X, u, B); it]
    | ByCite h values => check_cite h values
    | ByRest k => let* (c, _) := above_head X t k in ret [(name_set X (Remainder c A), t, A)]
    | _ => check_at_head r
    end.
End reason.
