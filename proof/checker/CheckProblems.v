(** * Checking a list of dead problems

    Each problem is expanded by every rule that could begin a term that meets it. *)

From Solvcert Require Export DealSpecs Judgements.

(** A premise for each of the types. *)
Definition premises (o : known_shape) (second : bool) : list N -> list premise :=
  map (fun σ => Premise o σ [] second).

(** Leaves out the repeats of a list that is in order. *)
Definition each_once : list N -> list N :=
  foldr (fun x l => if l is y :: _ then if (x =? y)%N then l else x :: l else [x]) [].

Section rules.
  Context (T : dealer) (listed : list (N * type_entry)).
  Notation type_at := (get (type_table T)).
  Notation members := (members_at (type_table T)).

  (** A rule with one list of premises, or none. *)
  Definition plain_rule (f : demand -> option (list premise)) (d : demand) : M (list attempt) :=
    ret (if f d is Some ps then [(ps, resources_of d)] else []).

  Definition lambda_premises (d : demand) : option (list premise) :=
    if type_at (goal_of d) is Some (TypeArrow A ρ) then Some [Premise AnyTerm ρ [A] false]
    else None.

  Definition pair_premises (one other : known_shape) (second : bool) (d : demand)
      : option (list premise) :=
    if type_at (goal_of d) is Some (TypeProduct A B)
    then Some (premises one false (members A) ++ premises other second (members B)) else None.

  Definition heads (x : N) (rs : resources) : M (list (N * resources)) :=
    spend (extent rs * extent (List.filter (fun r => resource_variable r =? x)%N rs));;;
    ret (take_one x rs).

  Definition head_rule (x : N) (d : demand) : M (list attempt) :=
    let* all := heads x (resources_of d) in
    ret (map (fun '(τ, rest) => ([Premise (HeadedBy τ) (goal_of d) [] false], rest)) all).

  Definition head_type (d : demand) : N := if shape_of d is HeadedBy τ then τ else 0%N.

  Definition end_premises (d : demand) : option (list premise) :=
    if (head_type d =? goal_of d)%N then Some [] else None.

  Definition call_premises (d : demand) : option (list premise) :=
    if type_at (head_type d) is Some (TypeArrow A ρ)
    then Some (premises AnyTerm false (members A) ++ [Premise (HeadedBy ρ) (goal_of d) [] true])
    else None.

  Definition match_premises (d : demand) : option (list premise) :=
    if type_at (head_type d) is Some (TypeProduct A B)
    then Some [Premise AnyTerm (goal_of d) [A; B] false] else None.

  Definition both_halves (one other : N -> list N -> M (option (list N))) (π : N) (later : list N)
      : M (option (list N)) :=
    if type_at π is Some (TypeProduct A B)
    then let* later := other B later in if later is Some later then one A later else ret None
    else ret None.

  (** The multisets of the variables of a pattern, before [later], if the pattern can have [A]. *)
  Fixpoint distribute (p : binder) (A : N) (later : list N) : M (option (list N)) :=
    spend 1;;;
    match p with
    | BVar _ => ret (Some (A :: later))
    | BPair _ p q =>
        if members A is [π] then both_halves (distribute p) (distribute q) π later else ret None
    end.

  Definition require_neutral (t : N) : M unit :=
    let* c := cited (summaries T) t "a term of the table" in
    require (is_neutral_term c) "a term whose function or matched part is neutral".

  Definition application_attempt (t u : N) (d : demand) (x : N * type_entry) : option attempt :=
    if x.2 is TypeArrow A ρ then
      if (ρ =? goal_of d)%N
      then Some (Premise (TermAt t) x.1 [] false :: premises (TermAt u) false (members A),
                 resources_of d)
      else None
    else None.

  Definition add_matching t p q u (d : demand) (found : list attempt) (x : N * type_entry) :=
    if x.2 is TypeProduct _ _ then
      let* binds := both_halves (distribute p) (distribute q) x.1 [] in
      ret (if binds is Some binds
           then ([Premise (TermAt u) x.1 [] false; Premise (TermAt t) (goal_of d) binds false],
                 resources_of d) :: found
           else found)
    else ret found.

  (** The rule of system P for the term. What it leaves to a guess is in the table. *)
  Definition shaped_rule (o : top) (d : demand) : M (list attempt) :=
    spend (count (type_table T) / 4);;;
    match o with
    | TopVar x =>
        let* all := heads x (resources_of d) in
        ret (omap (fun '(τ, rest) => if (τ =? goal_of d)%N then Some ([], rest) else None) all)
    | TopLam p t =>
        if type_at (goal_of d) is Some (TypeArrow A ρ) then
          let* binds := distribute p A [] in
          ret (if binds is Some binds then [([Premise (TermAt t) ρ binds false], resources_of d)]
               else [])
        else ret []
    | TopPair t u => plain_rule (pair_premises (TermAt t) (TermAt u) false) d
    | TopApp t u => require_neutral t;;; ret (omap (application_attempt t u d) listed)
    | TopMatch t (BPair _ p q) u =>
        require_neutral u;;; fold_over (add_matching t p q u d) listed []
    | TopMatch _ (BVar _) _ => expected "a matching of a pair pattern"
    | TopFail => ret []
    end.

  Variable g : graveyard.

  Definition wants_arrow (d : demand) : bool :=
    if type_at (goal_of d) is Some (TypeArrow _ _) then true else false.

  (** A variable is a head in every demand or in none. *)
  Definition expand_free (P : list demand) : M unit :=
    if forallb wants_arrow P then exclude T g (plain_rule lambda_premises) P [] else
    exclude T g (plain_rule (pair_premises AnyTerm AnyTerm true)) P [];;;
    fold_over (fun _ x => exclude T g (head_rule x) P [])
              (if P is d :: _ then each_once (map resource_variable (resources_of d)) else []) tt.

  Definition expand_headed (P : list demand) : M unit :=
    exclude T g (plain_rule end_premises) P [];;;
    exclude T g (plain_rule call_premises) P [];;;
    exclude T g (plain_rule match_premises) P [].

  Definition expand_shaped (t : N) (P : list demand) : M unit :=
    let* c := cited (summaries T) t "a term of the table" in
    exclude T g (shaped_rule (summary_top c)) P [].

  Definition has_only_types (d : demand) : bool :=
    let a_type := names_type (type_table T) in
    (if shape_of d is HeadedBy τ then a_type τ else true) && a_type (goal_of d) &&
    forallb (fun r => a_type (resource_type r)) (resources_of d).

  (** Checks that a problem is dead, and remembers that. *)
  Definition bury (expand : list demand -> M unit) (P : list demand) : M graveyard :=
    require (forallb has_only_types P) "types, and no multisets, in a demand";;;
    let P := standard P in
    expand P;;; ret (Graveyard (trie_set (problem_key P) P (buried g)) (untyped g)).
End rules.

Definition demand_for (o : known_shape) (d : demand_entry) : demand :=
  Demand o (demand_goal d) (demand_resources d).

Section check.
  Context (s : subject) (terms : table node) (refute : node -> untypability -> M unit).

  Definition check_problem T listed (g : graveyard) (e : problem_entry) : M graveyard :=
    match e with
    | ProblemFree ds => bury T g (expand_free T g) (map (demand_for AnyTerm) ds)
    | ProblemHeaded ds =>
        bury T g (expand_headed T g) (map (fun x => demand_for (HeadedBy x.1) x.2) ds)
    | ProblemShaped t d => bury T g (expand_shaped T listed g t) [demand_for (TermAt t) d]
    | ProblemUntypable t why =>
        let* n := term_at terms t in
        refute n why;;; ret (Graveyard (buried g) (trie_set (N.succ_pos t) tt (untyped g)))
    end.

  (** The terms are looked at only if some demand has one. *)
  Definition load_dealer (entries : list type_entry) (has_terms : bool) : M dealer :=
    let* types := load_distinct entries in
    let* scales := load_scales entries in
    if has_terms then
      let* known := load_summaries s terms in
      let deepest :=
        foldr (fun e x => if e is TermVar y then x `max` y else x)%N 0%N (term_entries s) in
      ret (Dealer types scales known (1 + deepest / 32))
    else ret (Dealer types scales no_entries 1).

  (** Checks that no term, or not the one at [reduct], meets the judgement. *)
  Definition check_dead (j : judgement) (reduct : option N) (dead : list problem_entry) : M unit :=
    let is_shaped e := if e is ProblemShaped _ _ then true else false in
    let* T := load_dealer (type_entries j) (if reduct then true else existsb is_shaped dead) in
    let* g := fold_over (check_problem T (numbered 0 (type_entries j))) dead
                        (Graveyard Vacant Vacant) in
    let* rs := bound_resources T 0 (map snd (givens j)) in
    let o := from_option TermAt AnyTerm reduct in
    let μ := conclusion j in
    let σs := if concludes_multiset j then members_at (type_table T) μ else [μ] in
    exclude T g (plain_rule (fun _ => Some (premises o false σs))) [Demand o μ (tidy rs)] [].
End check.
