(** * Goals: untypability, calls that return, and simulation

    A goal is [valid] below a bound if its claim holds of every derivation of a smaller size, for
    every instance. Each rule reads backwards: if what remains after it is valid, so is what came
    before, up to a bound that is one higher if the rule makes progress. [goals_valid] closes the
    cycles. *)

From Solvcert Require Export Comparison.

Inductive sort := Any | Among (family : N).

Inductive claim := Untypable | Returns (family : N) | Simulates.

Section goals.
  (** [production F t sorts]: the certificate has this production for the family [F]. *)
  Variable production : N -> term -> list sort -> Prop.

  Inductive member : N -> term -> Prop :=
  | produce F t sorts θ :
      production F t sorts -> (forall i G, sorts !! i = Some (Among G) -> member G (θ i)) ->
      member F (subst θ t).

  (** An instance gives a value of the right sort to every declared variable. *)
  Definition respects (sorts : list sort) (θ : nat -> term) : Prop :=
    forall i F, sorts !! i = Some (Among F) -> member F (θ i).

  (** A goal that simulates is a pair, whose left typings must be right typings too. *)
  Definition holds (c : claim) (bound : nat) (t : term) : Prop :=
    forall σ Γ n, n < bound ->
    match c with
    | Untypable => ~ derivations t σ Γ n
    | Returns F => derivations t σ Γ n -> exists v m, member F v /\ m <= n /\ derivations v σ Γ m
    | Simulates => derivations t (on_left σ) Γ n -> exists m, derivations t (on_right σ) Γ m
    end.

  Definition valid (c : claim) (bound : nat) (sorts : list sort) (t : term) : Prop :=
    forall θ, respects sorts θ -> holds c bound (subst θ t).

  (** Families are closed under substitution, and so under renaming. *)
  Lemma member_subst F t s : member F t -> member F (subst s t).
  Proof. induction 1. rewrite subst_subst. by econstructor. Qed.

  (** New variables come after the old. *)
  Lemma respects_extend sorts more θ θ' :
    respects sorts θ -> respects more θ' -> respects (sorts ++ more) (extend (length sorts) θ θ').
  Proof.
    intros Hθ Hθ' i F. unfold extend. compare_indices.
    - rewrite lookup_app_l by done. apply Hθ.
    - rewrite lookup_app_r by done. apply Hθ'.
  Qed.

  (** An instance of the body of [k] binders is an instance of the opened body. *)
  Lemma respects_open sorts k θ : respects sorts θ ->
    exists θ', respects (sorts ++ replicate k Any) θ' /\
      forall t, scoped (k + length sorts) t ->
                subst θ' (open (length sorts) k t) = subst (up k θ) t.
  Proof.
    intros Hθ. exists (extend (length sorts) (fun i => shift k (θ i)) (up k θ)). split.
    - apply respects_extend.
      + intros i F ?. rewrite shift_as_subst. by apply member_subst, Hθ.
      + by intros i F [? _]%lookup_replicate.
    - intros t ?. apply subst_open; auto using up_free.
  Qed.

  (** A bound may be lowered. *)
  Lemma valid_mono c n m sorts t : valid c n sorts t -> m <= n -> valid c m sorts t.
  Proof. intros Hv ? θ Hθ σ Γ k ?. apply Hv; [done | lia]. Qed.

  (** What has no derivation meets any claim. *)
  Lemma valid_untypable c n sorts t : valid Untypable n sorts t -> valid c n sorts t.
  Proof. intros Hv θ Hθ σ Γ k Hk. destruct c; intros Ht; by destruct (Hv θ Hθ _ _ _ Hk Ht). Qed.

  (** ** Edits *)

  (** An edit that never enlarges a derivation. One that simulates must not gain typings. *)
  Lemma valid_shrinks c b n sorts t u :
    shrinks b t u -> (c = Simulates -> below u t) ->
    valid c n sorts u -> valid c (Nat.b2n b + n) sorts t.
  Proof.
    intros F G Hv θ Hθ σ Γ k Hk. apply (shrinks_subst _ θ) in F. specialize (Hv θ Hθ σ Γ).
    destruct c; intros (m & ? & Hu)%F.
    - apply (Hv m); [lia | done].
    - apply Hv in Hu as (v & j & ? & ? & ?); [|lia]. exists v, j. split_and!; [done | lia | done].
    - apply Hv in Hu as [j Hu]; [|lia]. revert Hu. by apply below_subst, G.
  Qed.

  (** The edits [Reduce] and [Follow]. *)
  Lemma goal_reduce c b n sorts C t u :
    advances b t u ->
    valid c n sorts (put C u) -> valid c (Nat.b2n (b && strict C) + n) sorts (put C t).
  Proof.
    intros R. apply valid_shrinks; [by apply shrinks_put, advances_shrinks|].
    intros _. by eapply below_put, subject_expansion, advances_reduces.
  Qed.

  (** The edit [Eta]. *)
  Lemma goal_eta c n sorts C t :
    c <> Simulates -> valid c n sorts (put C t) -> valid c n sorts (put C (eta_expand t)).
  Proof.
    intros Hc. apply (valid_shrinks c false); [apply (shrinks_put false), eta_shrinks | done].
  Qed.

  (** The edit [Enter]. *)
  Lemma goal_enter n sorts C t :
    strict C = true -> scoped (binders C + length sorts) t ->
    valid Untypable n (sorts ++ replicate (binders C) Any) (open (length sorts) (binders C) t) ->
    valid Untypable (Nat.b2n (proper C) + n) sorts (put C t).
  Proof.
    intros HC Hs Hv θ Hθ σ Γ k Hk Ht. rewrite subst_put in Ht.
    apply strict_once in Ht as (τ & Δ & j & rest & -> & Hrest & Ht & _); [|by rewrite strict_subst].
    rewrite proper_subst in Hrest.
    destruct (respects_open sorts (binders C) θ Hθ) as (θ' & Hθ' & E).
    apply (Hv θ' Hθ' τ Δ j); [lia | by rewrite E].
  Qed.

  (** The edit [Call]. The subterm's derivation is smaller, so its goal may be any. *)
  Lemma goal_call c F n m sorts C t :
    c <> Simulates -> strict C = true -> proper C = true -> binders C = 0 ->
    scoped (length sorts) (put C t) -> valid (Returns F) n sorts t -> m <= S n ->
    valid c m (sorts ++ [Among F]) (put C (Var (length sorts))) -> valid c m sorts (put C t).
  Proof.
    intros Hc HC Hproper Hbinders Hs Hcall Hm Hv θ Hθ σ Γ k Hk.
    assert (Swap : derivations (subst θ (put C t)) σ Γ k ->
      exists θ' j, respects (sorts ++ [Among F]) θ' /\ j <= k /\
                   derivations (subst θ' (put C (Var (length sorts)))) σ Γ j).
    { rewrite subst_put, Hbinders, (subst_ext t _ θ (up_0 θ)). intros Ht.
      apply strict_once in Ht as (τ & Δ & j & rest & -> & Hrest & Ht & Hswap);
        [|by rewrite strict_subst].
      rewrite proper_subst, Hproper in Hrest. simpl in Hrest.
      apply (Hcall θ Hθ) in Ht as (v & i & ? & ? & ?); [|lia].
      exists (extend (length sorts) θ (fun _ => v)), (i + rest). split_and!; [|lia|].
      - apply respects_extend; [done|]. by intros ? ? [_ [= <-]]%list_lookup_singleton_Some.
      - rewrite subst_put, Hbinders, (subst_path_extend _ _ _ _ t Hs). apply Hswap.
        cbn [subst]. rewrite up_0. unfold extend. by compare_indices. }
    destruct c; [| |done]; intros (θ' & j & Hθ' & ? & Hj)%Swap.
    - apply (Hv θ' Hθ' σ Γ j); [lia | done].
    - apply (Hv θ' Hθ') in Hj as (v & i & ? & ? & ?); [|lia].
      exists v, i. split_and!; [done | lia | done].
  Qed.

  (** ** Instances *)

  (** Every instance of [t] is of the sort [s]. *)
  Definition of_sort (sorts : list sort) (t : term) (s : sort) : Prop :=
    forall F θ, s = Among F -> respects sorts θ -> member F (subst θ t).

  (** Values [ρ], written over [sorts], for variables of the sorts [wanted]. *)
  Definition fits (sorts : list sort) (ρ : nat -> term) (wanted : list sort) : Prop :=
    forall i s, wanted !! i = Some s -> of_sort sorts (ρ i) s.

  (** The member [Term], for a variable. *)
  Lemma member_variable sorts i : of_sort sorts (Var i) (default Any (sorts !! i)).
  Proof. intros F θ E Hθ. apply Hθ. destruct (sorts !! i); simpl in E; by subst. Qed.

  (** The member [Produce]. *)
  Lemma member_produce sorts F t wanted ρ :
    production F t wanted -> fits sorts ρ wanted -> of_sort sorts (subst ρ t) (Among F).
  Proof.
    intros Hp Hρ ? θ [= <-] Hθ. rewrite subst_subst. apply (produce _ _ _ _ Hp).
    intros i G ?. by eapply Hρ.
  Qed.

  (** An instance of a valid goal is valid. *)
  Lemma goal_instance c n sorts wanted ρ t :
    fits sorts ρ wanted -> valid c n wanted t -> valid c n sorts (subst ρ t).
  Proof. intros Hρ Hv θ Hθ. rewrite subst_subst. apply Hv. intros i F ?. by eapply Hρ. Qed.

  (** ** Endings *)

  (** The ending [Fail]. *)
  Lemma goal_fail c n sorts : valid c n sorts Fail.
  Proof. apply valid_untypable. by intros θ _ σ Γ k _ []. Qed.

  (** The ending [Return]. *)
  Lemma goal_return F n sorts t : of_sort sorts t (Among F) -> valid (Returns F) n sorts t.
  Proof. intros Ht θ Hθ σ Γ k _ ?. exists (subst θ t), k. auto. Qed.

  Definition replacing (x : nat) (u : term) (i : nat) : term := if i =? x then u else Var i.

  (** The ending [Cases]. *)
  Lemma goal_cases c n sorts x F t :
    sorts !! x = Some (Among F) -> scoped (length sorts) t ->
    (forall u more, production F u more ->
       valid c n (sorts ++ more) (subst (replacing x (shift (length sorts) u)) t)) ->
    valid c n sorts t.
  Proof.
    intros Hx Hs Hv θ Hθ. apply Hθ in Hx. inversion Hx as [? u more θ' Hp Hθ' EF E]; subst.
    specialize (Hv u more Hp _ (respects_extend _ _ _ _ Hθ Hθ')). rewrite subst_subst in Hv.
    erewrite subst_scoped; [exact Hv | exact Hs |]. intros i Hi. unfold replacing. compare_indices.
    - subst i. rewrite subst_shift, <- E. apply subst_ext. intros j.
      unfold extend. compare_indices. same_indices.
    - simpl. unfold extend. by compare_indices.
  Qed.

  (** For a pair, simulation says that the left side is below the right. *)
  Lemma holds_simulates n t u : holds Simulates (2 + n) (Pair t u) <-> swaps False n t u.
  Proof.
    split.
    - intros Hs σ Γ k ? ?.
      destruct (Hs σ Γ (2 + k)) as (? & (? & _ & m & _ & ?)%derivations_on_right).
      + lia.
      + apply derivations_on_left. unfold tick. simpl. eauto.
      + by exists m.
    - intros Hs σ Γ ? ? (? & -> & k & -> & (m & _ & ?)%Hs)%derivations_on_left; [|lia].
      exists (S (S m)). apply derivations_on_right. unfold tick. eauto.
  Qed.

  (** Two children under [k] binders simulate, once the binders are opened. *)
  Definition part (n : nat) (sorts : list sort) (k : nat) (t u : term) : Prop :=
    scoped (k + length sorts) (Pair t u) /\
    valid Simulates n (sorts ++ replicate k Any) (open (length sorts) k (Pair t u)).

  (** Two terms have the same root, and their children are related. *)
  Inductive same_root (R : nat -> term -> term -> Prop) : term -> term -> Prop :=
  | same_var i : same_root R (Var i) (Var i)
  | same_fail : same_root R Fail Fail
  | same_lam p t t' : R (width p) t t' -> same_root R (Lam p t) (Lam p t')
  | same_app t t' u u' : R 0 t t' -> R 0 u u' -> same_root R (App t u) (App t' u')
  | same_pair t t' u u' : R 0 t t' -> R 0 u u' -> same_root R (Pair t u) (Pair t' u')
  | same_match p t t' u u' :
      R (width p) t t' -> R 0 u u' -> same_root R (Match t p u) (Match t' p u').

  (** The ending [Parts]. The children's derivations are smaller, so their goals may be any. *)
  Lemma goal_parts n sorts t u :
    same_root (part n sorts) t u -> valid Simulates (S n) sorts (Pair t u).
  Proof.
    intros Hroot θ Hθ. destruct n as [|[|n]].
    1, 2: intros σ Γ k ? (? & -> & ? & -> & _)%derivations_on_left; lia.
    assert (Under : forall k a b, part (2 + n) sorts k a b ->
                    swaps False n (subst (up k θ) a) (subst (up k θ) b)).
    { intros k a b [Hs Hv]. destruct (respects_open sorts k θ Hθ) as (θ' & Hθ'%Hv & E).
      rewrite E in Hθ' by done. by apply holds_simulates. }
    assert (Beside : forall a b, part (2 + n) sorts 0 a b -> swaps False n (subst θ a) (subst θ b)).
    { intros a b Hab%Under. by rewrite !(subst_ext _ _ θ (up_0 θ)) in Hab. }
    apply (holds_simulates (S n)).
    destruct Hroot; simpl; auto using swaps_refl, swaps_lam, swaps_app, swaps_pair, swaps_match.
  Qed.

  (** ** What a goal that is valid at every bound gives to the facts *)

  (** No instance of an untypable goal has a derivation. *)
  Lemma valid_no_derivation t θ σ Γ k :
    (forall n, valid Untypable n [] t) -> ~ derivations (subst θ t) σ Γ k.
  Proof. intros Hv. apply (Hv (S k) θ); [done | lia]. Qed.

  (** The edit [Raise], citing an untypable goal. *)
  Lemma raise_untypable t u : (forall n, valid Untypable n [] t) -> below t u.
  Proof.
    intros Hv σ Γ k Ht. destruct (valid_no_derivation t Var σ Γ k Hv). by rewrite subst_id.
  Qed.

  (** The edit [Raise], citing a goal that simulates. *)
  Lemma raise_simulates t u : (forall n, valid Simulates n [] (Pair t u)) -> below t u.
  Proof.
    intros Hv σ Γ k Ht. assert (Hs := Hv (2 + S k) Var ltac:(done)). rewrite subst_id in Hs by done.
    apply holds_simulates in Hs. destruct (Hs σ Γ k) as (m & _ & ?); eauto.
  Qed.
End goals.

(** Induction on the size of a derivation, and then downwards on the number of the goal. *)
Theorem goals_valid (count : nat) (P : nat -> nat -> Prop) :
  (forall g, P 0 g) ->
  (forall n g, g < count -> (forall h, h < count -> P n h) ->
               (forall h, g < h < count -> P (S n) h) -> P (S n) g) ->
  forall n g, g < count -> P n g.
Proof.
  intros Hzero Hstep n. induction n as [|n IHn]; [auto|]. intros g.
  induction g as [g IHg] using (induction_ltof1 _ (fun g => count - g)). intros Hg.
  apply Hstep; auto. intros h ?. apply IHg; unfold ltof; lia.
Qed.
