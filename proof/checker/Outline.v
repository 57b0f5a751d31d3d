(** * From an accepted statement to one about given terms

    A subject may stand for a huge tree, and so may a user's definitions. To compare the two with
    neither unfolded, some positions of the table are _marked_ with a known term. The _outline_ of a
    position is its tree as far as the next marks. If the outline of each marked position, filled
    with the known terms, is its own known term, then all the marks are right. *)

From Solvcert Require Export Monad Solvable Typable Results Statement.

Inductive outline :=
| OVar (i : N) | OLam (p : pattern) (t : outline) | OApp (t u : outline) | OPair (t u : outline)
| OMatch (t : outline) (p : pattern) (u : outline) | OFail | OKnown (k : N).

Fixpoint filled (known : list term) (o : outline) : term :=
  match o with
  | OVar i => Var i
  | OLam p t => Lam p (filled known t)
  | OApp t u => App (filled known t) (filled known u)
  | OPair t u => Pair (filled known t) (filled known u)
  | OMatch t p u => Match (filled known t) p (filled known u)
  | OFail => Fail
  | OKnown k => nth k known Fail
  end.

Section outlines.
  Variables (patterns : table pattern_entry) (terms : table term_entry) (marks : trie N).

  Fixpoint plain_pattern (fuel : nat) (i : N) : option pattern :=
    match fuel, get patterns i with
    | S _, Some (PatternVar _) => Some PVar
    | S fuel, Some (PatternPair p q) =>
        p ← plain_pattern fuel p; q ← plain_pattern fuel q; Some (PPair p q)
    | _, _ => None
    end.

  Definition unless_marked (open : N -> option outline) (i : N) : option outline :=
    if trie_get marks (N.succ_pos i) is Some k then Some (OKnown k) else open i.

  Fixpoint outline_at (fuel : nat) (i : N) : option outline :=
    if fuel is S fuel then
      let part := unless_marked (outline_at fuel) in
      e ← get terms i;
      match e with
      | TermVar x => Some (OVar x)
      | TermLam p t => p ← plain_pattern fuel p; t ← part t; Some (OLam p t)
      | TermApp t u => t ← part t; u ← part u; Some (OApp t u)
      | TermPair t u => t ← part t; u ← part u; Some (OPair t u)
      | TermMatch t p u => t ← part t; p ← plain_pattern fuel p; u ← part u; Some (OMatch t p u)
      | TermFail => Some OFail
      end
    else None.
End outlines.

Definition plain_elements (types : table type_entry) (read : N -> option ty) (i : N)
    : option (list ty) :=
  if get types i is Some (TypeMultiset σs) then mapM read σs else None.

Fixpoint plain_type (types : table type_entry) (fuel : nat) (i : N) : option ty :=
  if fuel is S fuel then
    let elements := plain_elements types (plain_type types fuel) in
    match get types i with
    | Some (TypeAtom a) => Some (Atom a)
    | Some (TypeArrow A σ) => A ← elements A; σ ← plain_type types fuel σ; Some (Arrow A σ)
    | Some (TypeProduct A B) => A ← elements A; B ← elements B; Some (Product A B)
    | _ => None
    end
  else None.

Definition plain_judgement (j : judgement) : option (env * list ty) :=
  let types := table_of (type_entries j) in
  let read := plain_type types (length (type_entries j)) in
  Γ ← mapM (plain_elements types read) (map snd (givens j));
  A ← if get types (conclusion j) is Some (TypeMultiset σs) then mapM read σs
      else mapM read [conclusion j];
  Some (Γ, A).

(** A statement with plain types, the outline of its subject, and that of each marked position. *)
Record report := Report {
  reported : question; reported_yes : bool; reported_types : env * list ty;
  reported_root : outline; reported_marks : list (N * outline) }.

Definition marks_of (marks : list (N * N)) : trie N :=
  foldr (fun mark => trie_set (N.succ_pos mark.1) mark.2) Vacant marks.

Definition report_on (s : statement) (marks : list (N * N)) : option report :=
  let (patterns, terms, root, _) := about s in
  let open := outline_at (table_of patterns) (table_of terms) (marks_of marks)
                         (length patterns + length terms) in
  types ← if asked s is (AskHasType j | AskInhabited j) then plain_judgement j else Some ([], []);
  whole ← if asked s is AskInhabited _ then Some OFail else unless_marked (marks_of marks) open root;
  parts ← mapM (fun mark => Datatypes.pair mark.2 <$> open mark.1) marks;
  Some (Report (asked s) (says_yes s) types whole parts).

Fixpoint context_at (hole : nat) (t : term) : head_context :=
  match hole, t with
  | S hole, Lam p t => HLam p (context_at hole t)
  | S hole, App t u => HApp (context_at hole t) u
  | S hole, Match t p u => HMatch (context_at hole t) p u
  | _, _ => Hole
  end.

Fixpoint inside_context (hole : nat) (t : term) : term :=
  match hole, t with
  | S hole, (Lam _ t | App t _ | Match t _ _) => inside_context hole t
  | _, _ => t
  end.

(** What a report says of the known terms. *)
Definition claimed (known : list term) (r : report) : Prop :=
  let t := filled known (reported_root r) in
  let (Γ, A) := reported_types r in
  let answer (P : Prop) := if reported_yes r then P else ~ P in
  match reported r with
  | AskSolvable => if reported_yes r then solvable t else unsolvable t
  | AskTypable => if reported_yes r then typable t else untypable t
  | AskHasType _ => answer (has_types Γ t A)
  | AskInhabited _ => answer (has_inhabitant Γ A)
  | AskNormalForm => if t is Pair u v then answer (normal_form u v) else False
  | AskSolvedBy hole => answer (solved_by (context_at hole t) (inside_context hole t))
  end.

(** The two sides of the equation that makes the marks right. *)
Definition outlined (known : list term) (r : report) : list term :=
  map (fun part => filled known part.2) (reported_marks r).

Definition marked (known : list term) (r : report) : list term :=
  map (fun part => filled known (OKnown part.1)) (reported_marks r).

(** An entry is found in the table of its list. *)
Lemma get_entry {A} (l : list A) i e : entry l i e -> get (table_of l) i = Some e.
Proof.
  rewrite get_table_of. unfold entry. generalize (N.to_nat i).
  induction l; intros []; simpl; auto.
Qed.

(** [plain_pattern] gives what a position stands for. *)
Lemma plain_pattern_spec s i p : pattern_in s i p ->
  forall fuel q, plain_pattern (table_of (pattern_entries s)) fuel i = Some q -> q = p.
Proof.
  induction 1 as [? ? E%get_entry|? ? ? ? ? E%get_entry]; intros [|fuel] ?; simpl;
    rewrite ?E; intros; simplify_option_eq; f_equal; eauto.
Qed.

(** So does [outline_at], if the outlines of the marked positions agree with their marks. *)
Lemma outline_at_spec s marks known :
  let open := outline_at (table_of (pattern_entries s)) (table_of (term_entries s)) marks in
  (forall i k, trie_get marks (N.succ_pos i) = Some k ->
               exists fuel o, open fuel i = Some o /\ filled known o = filled known (OKnown k)) ->
  forall i t, term_in s i t ->
  forall fuel o, unless_marked marks (open fuel) i = Some o -> filled known o = t.
Proof.
  intros open Hmarks i t Ht.
  assert (Hpart : forall i t, (forall fuel o, open fuel i = Some o -> filled known o = t) ->
    forall fuel o, unless_marked marks (open fuel) i = Some o -> filled known o = t).
  { intros x u Hu fuel o. unfold unless_marked. destruct (trie_get _ _) eqn:E; [|apply Hu].
    intros [= <-]. destruct (Hmarks _ _ E) as (? & ? & ?%Hu & <-). done. }
  induction Ht as [? ? E|? ? ? ? ? E|? ? ? ? ? E|? ? ? ? ? E|? ? ? ? ? ? ? E|? E];
    apply get_entry in E; apply Hpart; intros [|fuel] o; try done; unfold open; cbn [outline_at];
    rewrite E; intros; simplify_option_eq; f_equal; eauto using plain_pattern_spec.
Qed.

(** A function that agrees with a relation does so on lists. *)
Lemma mapM_agrees {A B} (R : A -> B -> Prop) (f : A -> option B) l k :
  (forall x y z, R x y -> f x = Some z -> z = y) -> Forall2 R l k ->
  forall k', mapM f l = Some k' -> k' = k.
Proof. intros Hf. induction 1; intros; simplify_option_eq; f_equal; eauto. Qed.

Section types.
  Variable j : judgement.
  Let types := table_of (type_entries j).

  (** [plain_elements] gives the multiset that a position stands for. *)
  Lemma plain_elements_spec read : (forall i σ τ, type_in j i σ -> read i = Some τ -> τ = σ) ->
    forall i A B, multiset_in j i A -> plain_elements types read i = Some B -> B = A.
  Proof.
    intros Hread i A B [? ? E%get_entry ?]. unfold plain_elements, types. rewrite E.
    by eapply mapM_agrees.
  Qed.

  (** [plain_type] gives the type. *)
  Lemma plain_type_spec fuel : forall i σ τ,
    type_in j i σ -> plain_type types fuel i = Some τ -> τ = σ.
  Proof.
    induction fuel as [|fuel IH]; [done|]. pose proof (plain_elements_spec _ IH).
    intros i σ τ [? E ? ?|? ? ? ? E ? ?|? ? ? ? E ? ?]; apply get_entry in E; cbn [plain_type];
      fold types in E; rewrite E; intros; simplify_option_eq; f_equal; eauto.
  Qed.

  (** [plain_judgement] gives the judgement. *)
  Lemma plain_judgement_spec Γ A plain :
    judges j Γ A -> plain_judgement j = Some plain -> plain = (Γ, A).
  Proof.
    pose proof (plain_type_spec (length (type_entries j))) as Hread.
    intros (_ & HΓ & HA) (Δ & EΔ & (B & EB & [= <-])%bind_Some)%bind_Some. f_equal.
    - revert EΔ. eapply mapM_agrees, HΓ. by apply plain_elements_spec.
    - destruct HA as [[? ? E%get_entry ?]|(σ & Hσ & ->)].
      + rewrite E in EB. by eapply mapM_agrees, EB.
      + eapply (mapM_agrees _ _ [conclusion j]); [exact Hread | by constructor |].
        by destruct Hσ as [? E ? ?|? ? ? ? E ? ?|? ? ? ? E ? ?]; rewrite (get_entry _ _ _ E) in EB.
  Qed.
End types.

(** A filled context can be taken apart again. *)
Lemma plug_apart H t : context_at (depth H) (plug H t) = H /\ inside_context (depth H) (plug H t) = t.
Proof. induction H as [|? ? []|? []|? []]; simpl; split; congruence. Qed.

(** Each mark has its outline in a report. *)
Lemma marks_outlined (open : N -> option outline) (f : outline -> term) marks parts :
  mapM (fun mark => Datatypes.pair mark.2 <$> open mark.1) marks = Some parts ->
  map (fun part => f part.2) parts = map (fun part => f (OKnown part.1)) parts ->
  forall i k, trie_get (marks_of marks) (N.succ_pos i) = Some k ->
  exists o, open i = Some o /\ f o = f (OKnown k).
Proof.
  intros E%mapM_Some. induction E as [|mark ? ? ? (o & ? & ->)%fmap_Some _ IH]; [done|].
  intros [= ? ?] i k [[->%succ_pos_inj ->]|?]%trie_get_set; eauto.
Qed.

(** A correct statement is true of the known terms, if their marks are right. *)
Theorem report_correct s marks known r :
  is_correct s -> report_on s marks = Some r -> outlined known r = marked known r -> claimed known r.
Proof.
  intros (t & [Ht _] & Hsays) E Hmarks. unfold report_on in E.
  pose proof (outline_at_spec (about s) (marks_of marks) known) as Hopen. unfold says in Hsays.
  destruct (about s) as [patterns terms root free].
  apply bind_Some in E as ([Γ A] & Etypes & (whole & Ewhole & E)%bind_Some).
  apply bind_Some in E as (parts & E & [= <-]).
  assert (Hwhole : if asked s is AskInhabited _ then True else filled known whole = t).
  { pose proof (marks_outlined _ (filled known) _ _ E Hmarks).
    destruct (asked s); try done; (eapply Hopen; [|done..]); eauto. }
  unfold claimed. cbn [reported reported_yes reported_types reported_root].
  destruct (asked s); rewrite ?Hwhole; try done.
  - destruct Hsays as (_ & ? & ? & Hj & ?). by injection (plain_judgement_spec _ _ _ _ Hj Etypes) as -> ->.
  - destruct Hsays as (? & ? & Hj & ?). by injection (plain_judgement_spec _ _ _ _ Hj Etypes) as -> ->.
  - by destruct Hsays as (? & ? & -> & ?).
  - destruct Hsays as (H & u & -> & <- & ?). by destruct (plug_apart H u) as [-> ->].
Qed.
