(** * Dealing the resources of a demand among the premises of a rule

    Every way is tried, one premise at a time, and dropped as soon as a premise is closed. *)

From Solvcert Require Export Demands Shapes Weights.

(** ** The problems that are known to be dead *)

Record graveyard := Graveyard { buried : trie (list demand); untyped : trie unit }.

(** Each bit of the number takes two of the key, and one more ends it. *)
Fixpoint pack_positive (n key : positive) : positive :=
  match n with
  | xH => key~0
  | xO n => (pack_positive n key)~0~1
  | xI n => (pack_positive n key)~1~1
  end.

Definition pack (n : N) (key : positive) : positive :=
  if n is Npos n then (pack_positive n key)~1%positive else key~0%positive.

(** Soundness asks nothing of the key, as the problem is kept beside it. *)
Definition problem_key : list demand -> positive :=
  foldr (fun d key =>
    let key := foldr (fun '(ResourceEntry x σ n) key => (pack σ (pack n (pack x key)))~1)
                     key~0 (resources_of d) in
    match shape_of d with
    | AnyTerm => (pack (goal_of d) key)~0
    | HeadedBy τ => (pack τ (pack (goal_of d) key))~0~1
    | TermAt t => (pack t (pack (goal_of d) key))~1~1
    end)%positive 1%positive.

Definition problem_size : list demand -> N :=
  foldr (fun d size => 8 + 4 * extent (resources_of d) + size)%N 4%N.

Definition is_buried (g : graveyard) (P : list demand) : M bool :=
  spend (problem_size P);;;
  let P := standard P in ret (bool_decide (trie_get (buried g) (problem_key P) = Some P)).

(** ** Ways *)

(** A demand that waits for its share. It binds variables of these multisets, from index 0, and
    belongs to the first or the second problem of its rule. *)
Record premise := Premise {
  premise_shape : known_shape; premise_goal : N; premise_binds : list N; in_second : bool }.

(** What one way of dealing adds to each of the two problems. *)
Definition way : Type := list demand * list demand.

(** Resources, each with the numbers of copies that a premise may take. *)
Definition offers := list (resource_entry * list N).

(** A premise takes what no later one can use, and nothing that it cannot use itself. *)
Definition offer (usable wanted : N -> bool) (r : resource_entry) : M (resource_entry * list N) :=
  let c := resource_count r in
  if negb (wanted (resource_variable r)) then ret (r, [c])
  else if negb (usable (resource_variable r)) then ret (r, [0%N])
  else spend (8 * c);;; ret (r, N.peano_rect _ [0%N] (fun n below => N.succ n :: below) c).

Fixpoint each_split {A} (all : offers) (k : resources -> resources -> A -> M A) : A -> M A :=
  match all with
  | [] => k [] []
  | (r, numbers) :: all =>
      fold_over (fun found n => each_split all (fun taken rest =>
        k (with_copies n r taken) (with_copies (resource_count r - n) r rest)) found) numbers
  end.

(** What is known of the tables. [depth] is the work of looking at the free variables of a term. *)
Record dealer := Dealer {
  type_table : table type_entry; scales : list scale; summaries : table summary; depth : N }.

Section deal.
  Context (T : dealer) (g : graveyard).

  Definition may_use (o : known_shape) (x : N) : bool :=
    if o is TermAt i
    then from_option (fun c => N.testbit (free_bits c) x) true (get (summaries T) i)
    else true.

  Definition balances (d : demand) (m : scale) : bool :=
    let head := if shape_of d is HeadedBy τ then (weighed m τ).1 else 0%Z in
    let given :=
      foldr (fun r sum => Z.of_N (resource_count r) * (weighed m (resource_type r)).1 + sum)%Z
            0%Z (resources_of d) in
    (wrapped (head + given - (weighed m (goal_of d)).1) =? 0)%Z.

  Definition is_relevant (d : demand) : bool :=
    forallb (fun r => (resource_count r =? 0)%N || may_use (shape_of d) (resource_variable r))
            (resources_of d).

  Definition is_untyped (o : known_shape) : bool :=
    if o is TermAt i then bool_decide (trie_get (untyped g) (N.succ_pos i) = Some tt) else false.

  Definition is_closed (d : demand) : M bool :=
    spend ((2 + extent (resources_of d)) * (8 * depth T + 2 * extent (scales T)) / 8);;;
    if negb (forallb (balances d) (scales T) && is_relevant d) || is_untyped (shape_of d)
    then ret true else is_buried g [d].

  (** The resources of variables, from [x] on, that have these multisets. *)
  Fixpoint bound_resources (x : N) (binds : list N) : M resources :=
    match binds with
    | [] => ret []
    | A :: binds =>
        let σs := members_at (type_table T) A in
        spend (1 + 4 * extent σs);;;
        let* later := bound_resources (N.succ x) binds in
        ret (map (fun σ => ResourceEntry x σ 1) σs ++ later)
    end.

  Definition premise_uses (x : N) (p : premise) : bool :=
    may_use (premise_shape p) (extent (premise_binds p) + x).

  (** Adds to [found] each open way that begins as [chosen] does, whose lists are backwards. *)
  Fixpoint deal (ps : list premise) (rs : resources) (chosen : way) (found : list way)
      : M (list way) :=
    match ps with
    | [] =>
        if forallb (fun r => resource_count r =? 0)%N rs
        then spend (8 + 2 * (extent chosen.1 + extent chosen.2));;;
             ret ((reverse chosen.1, reverse chosen.2) :: found)
        else ret found
    | p :: later =>
        let asking := foldr (fun p n => depth T + extent (premise_binds p) / 8 + n)%N 0%N ps in
        spend ((1 + extent rs) * asking);;;
        let* bound := bound_resources 0 (premise_binds p) in
        let bound := tidy bound in
        let shifted := N.add (extent (premise_binds p)) in
        let* all := map_over (offer (fun x => premise_uses x p)
                                    (fun x => existsb (premise_uses x) later)) rs in
        each_split all (fun taken rest found =>
          let d := Demand (premise_shape p) (premise_goal p) (bound ++ renumber shifted taken) in
          spend (extent rest);;;
          let* closed := is_closed d in
          if closed then ret found else
          deal later rest (if in_second p then (chosen.1, d :: chosen.2)
                           else (d :: chosen.1, chosen.2)) found) found
    end.

  (** The premises of a rule, and the resources that they share. *)
  Definition attempt : Type := list premise * resources.

  (** Requires that whichever way each demand goes, one of the two problems be dead. The last
      demand comes first. *)
  Fixpoint each_expansion (all : list (list way)) (first second : list demand) : M unit :=
    match all with
    | [] =>
        let* dead := is_buried g first in
        if dead then ret tt else
        let* dead := is_buried g second in require dead "an earlier problem in every expansion"
    | ways :: all =>
        fold_over (fun _ (w : way) => spend (1 + extent w.1 + extent w.2);;;
                                      each_expansion all (w.1 ++ first) (w.2 ++ second)) ways tt
    end.

  (** Requires that no expansion of the problem by the rule be alive. *)
  Fixpoint exclude (rule : demand -> M (list attempt)) (P : list demand) (all : list (list way))
      : M unit :=
    match P with
    | [] => each_expansion all [] []
    | d :: P =>
        spend (1 + extent (resources_of d));;;
        let* attempts := rule d in
        let* ways :=
          fold_over (fun found (a : attempt) => deal a.1 a.2 ([], []) found) attempts [] in
        if ways is [] then ret tt else exclude rule P (ways :: all)
    end.
End deal.
