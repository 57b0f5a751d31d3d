(** * The inferences [Touch] and [Differ], which split a refutation into cases *)

From Solvcert Require Export Facts Lockstep Arguments.

(** ** The two arguments, for closed terms *)

(** What [Differ] concludes of a difference. *)
Inductive told_apart (a b : term) : Prop :=
| pair_and_function : is_pair a -> is_function b -> told_apart a b
| function_and_pair : is_function a -> is_pair b -> told_apart a b
| both_matched : is_pair a -> is_pair b -> told_apart a b
| both_given_pairs x y z w :
    solved (App a (Pair x y)) -> solved (App b (Pair z w)) -> told_apart a b
| both_given_functions x z :
    solved (App a (eta_expand x)) -> solved (App b (eta_expand z)) -> told_apart a b.

Definition same_kind (t u : term) : Prop :=
  (is_pair t /\ is_pair u) \/ (is_function t /\ is_function u).

(** An argument that is a pair may be written as one. *)
Lemma given_pair t z : is_pair z -> solved (App t z) -> exists x y, solved (App t (Pair x y)).
Proof.
  intros (x & y & [F _]%reduces_equivalent)%is_pair_reduces Hs. exists x, y.
  revert Hs. by apply solved_below, (below_put [InArgument t]).
Qed.

(** An argument that is a function may be written as one. *)
Lemma given_function t z : is_function z -> solved (App t z) -> solved (App t (eta_expand z)).
Proof. intros F%function_below_eta. by apply solved_below, (below_put [InArgument t]). Qed.

(** Two functions that are solved on arguments of one kind fall under the last two cases. *)
Lemma given_same_kind a b z z' :
  same_kind z z' -> solved (App a z) -> solved (App b z') -> told_apart a b.
Proof.
  intros [[Hz Hz']|[Hz Hz']] Ha Hb.
  - apply given_pair in Ha as (? & ? & ?), Hb as (? & ? & ?); eauto using both_given_pairs.
  - eauto using both_given_functions, given_function.
Qed.

(** A solved term is of its own kind. *)
Lemma same_kind_refl t : solved t -> same_kind t t.
Proof. intros [?|?]%solved_kinds; [left | right]; done. Qed.

(** A solved λ is a function. *)
Lemma lam_is_function p t : solved (Lam p t) -> is_function (Lam p t).
Proof. by intros [(? & ? & ? & ?%lam_not_product)|?]%solved_kinds. Qed.

Section closed.
  Variable differs : term -> term -> Prop.
  Hypothesis differs_subst : forall s s' t u, differs t u -> differs (subst s t) (subst s' u).

  (** The context reaches a pair on its own, or a difference comes to the head. *)
  Theorem touch_closed c t u : around differs c t u -> is_pair t -> solved u ->
    is_pair c \/ exists a b, differs a b /\
      ((equivalent t a /\ equivalent u b) \/ (is_pair a /\ is_pair b) \/
       (is_function a /\ is_function b)).
  Proof.
    intros Ha Ht Hu. destruct (is_pair_solved _ Ht) as [n Hn].
    destruct (lockstep differs differs_subst n c t u Ha Hn Hu)
      as (c' & t' & u' & Ec%subject_expansion & Et%reduces_equivalent & Eu%reduces_equivalent & S).
    destruct S as [| |? a b ?|? ? ? [a b ? ? ?|a b ? z z' ? _ ? ?]].
    - by apply (is_pair_below _ _ (proj1 Et)) in Ht as (? & ? & ? & ?%lam_not_product).
    - left. apply (is_pair_below _ _ Ec), pair_is_pair.
    - right. exists a, b. auto.
    - right. exists a, b. auto.
    - right. exists a, b. split; [done|]. do 2 right. split; [by exists z, n | by exists z'].
  Qed.

  (** Two solved terms are of one kind, unless a difference is told apart. *)
  Theorem differ_closed n : forall c t u, around differs c t u -> solved_under n t -> solved u ->
    same_kind t u \/ exists a b, differs a b /\ told_apart a b.
  Proof.
    induction n as [|n IH]; intros c t u Ha Ht Hu; [destruct Ht as (? & ? & ? & _); lia|].
    destruct (lockstep differs differs_subst _ c t u Ha Ht Hu)
      as (c' & t' & u' & _ & [Ft Gt]%reduces_equivalent & [Fu Gu]%reduces_equivalent & Hstop).
    assert (Ht' : solved t') by (apply (solved_below t); [done | by exists (S n)]).
    assert (Hu' : solved u') by by apply (solved_below u).
    enough (same_kind t' u' \/ exists a b, differs a b /\ told_apart a b) as [[[]|[]]|?].
    { left. left. eauto using is_pair_below. }
    { left. right. eauto using is_function_below. }
    { by right. }
    clear - IH Hstop Ht' Hu'.
    destruct Hstop as [| |? a b ?|? ? ? [a b ? ? ?|a b c z z' ? Hz Ha Hb]].
    - left. right. auto using lam_is_function.
    - left. left. auto using pair_is_pair.
    - unfold same_kind. apply solved_kinds in Ht' as [?|?], Hu' as [?|?];
        eauto 6 using pair_and_function, function_and_pair.
    - right. eauto using both_matched.
    - right. assert (Ha' : solved (App a z)) by by exists (S n).
      assert (Hb' : exists m, solved_under (S m) (App b z')).
      { destruct Hb as [m ?]. eauto using solved_under_mono. }
      destruct Hb' as [m Hb'].
      apply argument_use in Ha as [Hused|Hany], Hb' as [Hused'|Hany'].
      + destruct (IH c z z' Hz Hused) as [?|?]; [by exists m | eauto using given_same_kind | done].
      + exists a, b. split; [done|]. apply (given_same_kind a b z z); auto.
        apply same_kind_refl. by exists n.
      + exists a, b. split; [done|]. apply (given_same_kind a b z' z'); auto.
        apply same_kind_refl. by exists m.
      + exists a, b. split; [done|]. by apply (both_given_pairs a b Fail Fail Fail Fail).
  Qed.
End closed.

(** ** The rules, as the format writes them *)

(** The number of variables bound around a difference, and its two sides. *)
Definition difference : Type := nat * term * term.

(** Walking [c], [t] and [u] under [k] binders finds only differences that are listed. *)
Inductive walk (listed : difference -> Prop) : nat -> term -> term -> term -> Prop :=
| walk_hole k t u : listed (k, t, u) -> walk listed k Fail t u
| walk_fail_left k u : walk listed k Fail Fail u
| walk_fail_right k t : walk listed k Fail t Fail
| walk_var k i : walk listed k (Var i) (Var i) (Var i)
| walk_lam k p c t u :
    walk listed (width p + k) c t u -> walk listed k (Lam p c) (Lam p t) (Lam p u)
| walk_app k c t u c' t' u' :
    walk listed k c t u -> walk listed k c' t' u' -> walk listed k (App c c') (App t t') (App u u')
| walk_pair k c t u c' t' u' :
    walk listed k c t u -> walk listed k c' t' u' ->
    walk listed k (Pair c c') (Pair t t') (Pair u u')
| walk_match k p c t u c' t' u' :
    walk listed (width p + k) c t u -> walk listed k c' t' u' ->
    walk listed k (Match c p c') (Match t p t') (Match u p u').

(** The obligation [T!]. *)
Definition bang (t : term) : term := Match (Pair Fail Fail) (PPair PVar PVar) t.

(** A case has two facts, of one kind. *)
Definition case : Type := kind * term * term.

(** The cases for a difference, whose sides are [a] and [b]. [v] is the first of four variables. *)
Definition touch_cases (t u : term) (v : nat) (a b : term) : list case :=
  [(Equation, Pair t a, Pair u b);
   (Obligation, bang a, bang b);
   (Obligation, App a (Var v), App b (Var (2 + v)))].

Definition differ_cases (v : nat) (a b : term) : list case :=
  [(Obligation, bang a, App b (Var (2 + v)));
   (Obligation, App a (Var v), bang b);
   (Obligation, bang a, bang b);
   (Obligation, App a (Pair (Var v) (Var (1 + v))), App b (Pair (Var (2 + v)) (Var (3 + v))));
   (Obligation, App a (eta_expand (Var v)), App b (eta_expand (Var (2 + v))))].

(** Some values for the new variables meet both facts of one of the cases of a difference. *)
Definition some_case (n : nat) (θ : nat -> term) (listed : difference -> Prop)
    (cases : nat -> term -> term -> list case) : Prop :=
  exists k a b θ', listed (k, a, b) /\
    Exists (fun '(kind, t, u) => meets (extend n θ θ') kind t /\ meets (extend n θ θ') kind u)
           (cases (n + 2 * k) (open n k a) (open (n + k) k b)).

(** [T!] is solved if [T] is a pair. *)
Lemma bang_solved t : is_pair t -> solved (bang t).
Proof.
  intros (x & y & R)%is_pair_reduces.
  apply (solved_below (Pair Fail Fail)); [|apply is_pair_solved, pair_is_pair].
  apply subject_expansion. eapply reduces_trans; [apply (reduces_fill (InMatched _ _) _ _ R)|].
  eapply reduces_trans; [apply head_step_reduces, head_match_s|].
  eapply reduces_trans; apply head_step_reduces, head_subs.
Qed.

Section rules.
  Variables (n : nat) (θ : nat -> term) (listed : difference -> Prop).
  Hypothesis θ_closed : forall i, inert (θ i).
  Hypothesis listed_scoped : forall k a b, listed (k, a, b) -> scoped (k + n) (Pair a b).

  (** [t] is [a] with [θ] for its free variables, and anything for its [k] bound ones. *)
  Definition filled (k : nat) (a t : term) : Prop :=
    exists s, (forall i, s (k + i) = θ i) /\ t = subst s a.

  Definition instance_of_listed (t u : term) : Prop :=
    exists k a b, listed (k, a, b) /\ filled k a t /\ filled k b u.

  (** As [θ] is closed, a substitution reaches only the bound variables. *)
  Lemma instance_of_listed_subst s s' t u :
    instance_of_listed t u -> instance_of_listed (subst s t) (subst s' u).
  Proof.
    assert (F : forall k a t s, filled k a t -> filled k a (subst s t)).
    { intros k a ? s1 (s2 & E & ->). rewrite subst_subst. eexists. split; [|done].
      intros i. simpl. by rewrite E, θ_closed. }
    intros (k & a & b & ? & ? & ?). exists k, a, b. auto.
  Qed.

  (** The instances of terms that were walked together are related. *)
  Lemma walk_around k c t u : walk listed k c t u ->
    around instance_of_listed (subst (up k θ) c) (subst (up k θ) t) (subst (up k θ) u).
  Proof.
    induction 1 as [k t u| | | | | | |]; simpl; rewrite ?(subst_ext _ _ _ (up_up _ _ _));
      eauto using around, around_refl.
    assert (E : forall i, up k θ (k + i) = θ i).
    { intros i. by rewrite up_free, shift_as_subst, θ_closed. }
    apply around_hole. exists k, t, u. unfold filled. eauto 10.
  Qed.

  (** The same, at the root. *)
  Lemma walk_around_root c t u :
    walk listed 0 c t u -> around instance_of_listed (subst θ c) (subst θ t) (subst θ u).
  Proof. intros W%walk_around. by rewrite !(subst_ext _ _ _ (up_0 θ)) in W. Qed.

  (** One extension of [θ] gives both sides of a difference, and four more values. *)
  Lemma name_difference t u x y z w : instance_of_listed t u ->
    exists k a b θ', listed (k, a, b) /\ let θ'' := extend n θ θ' in let v := n + 2 * k in
      subst θ'' (open n k a) = t /\ subst θ'' (open (n + k) k b) = u /\
      θ'' v = x /\ θ'' (1 + v) = y /\ θ'' (2 + v) = z /\ θ'' (3 + v) = w.
  Proof.
    intros (k & a & b & Hl & (s & Es & ->) & (s' & Es' & ->)).
    destruct (listed_scoped _ _ _ Hl) as [Ha Hb].
    exists k, a, b, (extend k s (extend k s' (fun i => nth i [x; y; z] w))).
    split; [done|]. cbv zeta. unfold open. rewrite !subst_rename. split_and!.
    - apply (subst_scoped _ _ _ _ Ha). intros i Hi. unfold extend, opening.
      compare_indices; rewrite <- ?Es; same_indices.
    - apply (subst_scoped _ _ _ _ Hb). intros i Hi. unfold extend, opening.
      compare_indices; rewrite <- ?Es'; same_indices.
    - unfold extend. compare_indices. by replace (_ - k) with 0 by lia.
    - unfold extend. compare_indices. by replace (_ - k) with 1 by lia.
    - unfold extend. compare_indices. by replace (_ - k) with 2 by lia.
    - unfold extend. compare_indices. by replace (_ - k) with 3 by lia.
  Qed.

  (** Takes a difference with the four values, and leaves the choice of a case. *)
  Ltac choose_values Hab x y z w :=
    let k := fresh "k" in let a := fresh "a" in let b := fresh "b" in let θ' := fresh "θ" in
    destruct (name_difference _ _ x y z w Hab) as (k & a & b & θ' & ? & ? & ? & ? & ? & ? & ?);
    exists k, a, b, θ'; split; [done|]; subst.

  (** Takes the case of that number, from 0. *)
  Tactic Notation "choose_case" int_or_var(i) := do i apply Exists_cons_tl; apply Exists_cons_hd.

  (** The inference [Touch]. *)
  Theorem fact_touch c t u :
    walk listed 0 c t u -> scoped n t -> scoped n u -> is_pair (subst θ t) -> solved (subst θ u) ->
    meets θ Obligation (bang c) \/ some_case n θ listed (touch_cases t u).
  Proof.
    intros W%walk_around_root St Su Ht Hu.
    destruct (touch_closed _ instance_of_listed_subst _ _ _ W Ht Hu)
      as [?|(a & b & Hab & [[]|[[]|[[x ?] [z ?]]]])]; [left; by apply bang_solved | right..].
    - choose_values Hab Fail Fail Fail Fail. choose_case 0.
      split; apply balanced_pair; fold subst; by rewrite subst_extend.
    - choose_values Hab Fail Fail Fail Fail. choose_case 1. split; by apply bang_solved.
    - choose_values Hab x Fail z Fail. by choose_case 2.
  Qed.

  (** The inference [Differ]. *)
  Theorem fact_differ c t u :
    walk listed 0 c t u -> is_pair (subst θ t) -> solved (subst θ u) ->
    meets θ Obligation (bang u) \/ some_case n θ listed differ_cases.
  Proof.
    intros W%walk_around_root Ht Hu. destruct (is_pair_solved _ Ht) as [m Hm].
    destruct (differ_closed _ instance_of_listed_subst _ _ _ _ W Hm Hu)
      as [[[_ ?]|[Hf _]]|(a & b & Hab & Hcase)].
    { left. by apply bang_solved. }
    { destruct (kinds_exclusive _ Ht Hf). }
    right. destruct Hcase as [? [z ?]|[x ?] ?|? ?|x y z w ? ?|x z ? ?].
    - choose_values Hab Fail Fail z Fail. choose_case 0. split; [by apply bang_solved | done].
    - choose_values Hab x Fail Fail Fail. choose_case 1. split; [done | by apply bang_solved].
    - choose_values Hab Fail Fail Fail Fail. choose_case 2. split; by apply bang_solved.
    - choose_values Hab x y z w. by choose_case 3.
    - choose_values Hab x Fail z Fail. choose_case 4.
      unfold meets. cbn [subst]. by rewrite !subst_eta_expand.
  Qed.
End rules.
