(** * Contracting a redex, and the η-rule *)

From Solvcert Require Export Traverse.

(** Takes [L[c]] to [L[c']], where [core] gives [c'] from [c] and the number of binders passed. *)
Fixpoint under_list (core : N -> node -> M node) (k : N) (t : node) : M node :=
  match t with
  | NMatch _ t p u => let* t := under_list core (binder_width p + k) t in make_match t p u
  | _ => core k t
  end.

Definition no_redex {A} : M A := expected "a redex of the rule".

Definition contract_dB (function u : node) : M node :=
  under_list (fun k c =>
    match c with
    | NLam _ p t => let* u := shift_node 0 k u in make_match t p u
    | _ => no_redex
    end) 0 function.

Definition contract_subs (t u : node) : M node :=
  subst_node (fun i => match i with N0 => u | _ => NVar (N.pred i) end) t.

Definition contract_match_s (t : node) (p q : binder) (matched : node) : M node :=
  under_list (fun k c =>
    match c with
    | NPair _ u v =>
        let* t := shift_node (binder_width p + binder_width q) k t in
        let* u := shift_node 0 (binder_width q) u in
        let* inner := make_match t p u in make_match inner q v
    | _ => no_redex
    end) 0 matched.

(** Gives [fail] if [t] is [L[c]] for a core [c] that passes the test. *)
Definition fail_if_core (test : node -> bool) (t : node) : M node :=
  under_list (fun _ c => if test c then ret c else no_redex) 0 t;;; ret NFail.

Definition is_lam_node (t : node) : bool := if t is NLam _ _ _ then true else false.
Definition is_pair_node (t : node) : bool := if t is NPair _ _ _ then true else false.
Definition is_fail_node (t : node) : bool := if t is NFail then true else false.

Definition contract (r : rule) (redex : node) : M node :=
  match r with
  | Rule_dB => if redex is NApp _ t u then contract_dB t u else no_redex
  | Rule_subs => if redex is NMatch _ t (BVar _) u then contract_subs t u else no_redex
  | Rule_match_s =>
      if redex is NMatch _ t (BPair _ p q) u then contract_match_s t p q u else no_redex
  | Rule_match_f =>
      if redex is NMatch _ _ (BPair _ _ _) u then fail_if_core is_lam_node u else no_redex
  | Rule_app_f => if redex is NApp _ t _ then fail_if_core is_pair_node t else no_redex
  | Rule_rem_f => if redex is NMatch _ _ (BPair _ _ _) NFail then ret NFail else no_redex
  | Rule_lem_f => if redex is NMatch _ _ _ _ then fail_if_core is_fail_node redex else no_redex
  | Rule_la_f => if redex is NApp _ NFail _ then ret NFail else no_redex
  | Rule_abs_f => if redex is NLam _ _ NFail then ret NFail else no_redex
  end.

(** [y] is not free in [M] exactly if lowering the indices of [M] can be undone. *)
Definition eta (t : node) : M node :=
  if t is NLam _ (BVar _) (NApp _ function (NVar N0)) then
    let* lowered := open_node 0 1 function in
    let* raised := shift_node 0 1 lowered in
    require_equal raised function;;; ret lowered
  else expected "\y.M y".

Section specs.
  Context `{Naming}.

  (** [under_list] keeps the list and changes the core. *)
  Lemma under_list_spec (R : N -> node -> node -> Prop) core :
    (forall k c, good c -> ensures (core k c) (fun c' => good c' /\ R k c c')) ->
    forall t (k : N), good t ->
    ensures (under_list core k t) (fun t' => good t' /\ exists j c c', R j c c' /\
      forall ρ, exists L, binds L + k = j /\
        denote ρ k t = wrap L (denote ρ j c) /\ denote ρ k t' = wrap L (denote ρ j c')).
  Proof.
    intros Hcore. induction t as [| | | | |h t IH p u _|]; intros k Ht; cbn [under_list];
      try (pass c' [? ?]; split; [done|]; eexists k, _, c'; split; [done|]; intros; by exists []).
    parts. pass t' (? & j & c & c' & ? & E). build. split; [done|]. exists j, c, c'. split; [done|].
    intros ρ. destruct (E ρ) as (L & EL & Et & Et').
    rewrite N2Nat.inj_add, binder_width_spec in EL, Et, Et' by done.
    exists ((pattern_of p, denote ρ k u) :: L). simpl. rewrite Et, Et'. split; [lia | done].
  Qed.

  Definition contracted (t t' : node) : Prop :=
    good t' /\ forall ρ, contracts (denote ρ 0 t) (denote ρ 0 t').

  (** The rule [dB]. *)
  Lemma contract_dB_spec h f u :
    good f -> good u -> ensures (contract_dB f u) (contracted (NApp h f u)).
  Proof.
    intros Hf Hu. eapply ensures_mono.
    - apply (under_list_spec (fun k c c' => forall ρ, exists p t,
        denote ρ k c = Lam p t /\ denote ρ k c' = Match t p (shift k (denote ρ 0 u)))); [|done].
      intros k c Hc. inspect c. parts.
      eapply andthen_spec; [by apply shift_node_spec|]. intros u' [? E]. build. split; [done|].
      intros ρ. simpl. rewrite <- E, Nat.add_0_r. eauto.
    - intros t' (? & j & c & c' & Hc & E). split; [done|]. intros ρ.
      destruct (E ρ) as (L & EL & Ef & Et'), (Hc ρ) as (p & t & Ec & Ec').
      change (N.to_nat 0) with 0 in *. simpl.
      rewrite Ef, Et', Ec, Ec', <- EL, Nat.add_0_r. apply dB.
  Qed.

  (** The rule [subs]. *)
  Lemma contract_subs_spec h t x u :
    good t -> good u -> ensures (contract_subs t u) (contracted (NMatch h t (BVar x) u)).
  Proof.
    intros Ht Hu. eapply ensures_mono; [apply subst_node_denote; [by intros [] | done]|].
    intros t' [? E]. split; [done|]. intros ρ.
    rewrite (E ρ (cons_subst (denote ρ 0 u) Var) 1 0); [apply subs|..].
    - intros [|i]; [done|]. by replace (N.to_nat (N.pos i)) with (S (N.pred (N.pos i))) by lia.
    - intros j. rewrite subst_shift, shift_0. by apply subst_id.
  Qed.

  (** The rule [match_s]. *)
  Lemma contract_match_s_spec h t w p q a : good t -> good_binder p -> good_binder q -> good a ->
    ensures (contract_match_s t p q a) (contracted (NMatch h t (BPair w p q) a)).
  Proof.
    intros Ht Hp Hq Ha. set (wp := width (pattern_of p)). set (wq := width (pattern_of q)).
    eapply ensures_mono.
    - apply (under_list_spec (fun k c c' => forall ρ, exists u v, denote ρ k c = Pair u v /\
        denote ρ k c' =
          Match (Match (rename (skip (wp + wq) (Nat.add k)) (denote ρ (wp + wq + 0) t))
                                     (pattern_of p) (shift wq u)) (pattern_of q) v)); [|done].
      intros k c Hc. inspect c. parts.
      eapply andthen_spec; [by apply shift_node_beyond|]. intros t' [? Et].
      eapply andthen_spec; [by apply shift_node_spec|]. intros u' [? Eu].
      rewrite N2Nat.inj_add, !binder_width_spec in Et by done.
      rewrite binder_width_spec in Eu by done.
      build. build. split; [done|]. intros ρ. do 2 eexists. split; [done|].
      simpl. unfold wp, wq. by rewrite <- Et, <- Eu, Nat.add_0_r, Nat.add_assoc.
    - intros t' (? & j & c & c' & Hc & E). split; [done|]. intros ρ.
      destruct (E ρ) as (L & EL & Ea & Et'), (Hc ρ) as (u & v & Ec & Ec').
      change (N.to_nat 0) with 0 in *. simpl.
      rewrite Ea, Et', Ec, Ec', <- EL, (Nat.add_0_r (binds L)). apply match_s.
  Qed.

  (** [fail_if_core] finds a list around a core that passes the test. *)
  Lemma fail_if_core_spec test t : good t ->
    ensures (fail_if_core test t) (fun t' => t' = NFail /\
      exists c, test c = true /\ forall ρ, exists L d, denote ρ 0 t = wrap L (denote ρ d c)).
  Proof.
    intros Ht. eapply andthen_spec.
    - apply (under_list_spec (fun _ c _ => test c = true)); [|done].
      intros k c ?. destruct (test c); [by returns | apply stop_spec].
    - intros ? (_ & j & c & ? & ? & E). returns. split; [done|]. exists c. split; [done|].
      intros ρ. destruct (E ρ) as (L & _ & ? & _). eauto.
  Qed.
  Local Hint Resolve fail_if_core_spec : specs.

  (** [contract] makes a step at the root. *)
  Lemma contract_spec r t : good t -> ensures (contract r t) (contracted t).
  Proof.
    intros Ht. destruct r; inspect t as [| |h p t|h t u|h t u|h t p u|]; cbn [contract].
    - parts. by apply contract_dB_spec.
    - inspect p. parts. by apply contract_subs_spec.
    - inspect p. parts. by apply contract_match_s_spec.
    - inspect p. parts. pass ? (-> & [] & [=] & E). split; [done|]. intros ρ. simpl.
      destruct (E ρ) as (L & d & ->). apply match_f.
    - parts. pass ? (-> & [] & [=] & E). split; [done|]. intros ρ. simpl.
      destruct (E ρ) as (L & d & ->). apply app_f.
    - inspect p. inspect u. returns. split; [done|]. intros. apply rem_f.
    - pass ? (-> & [] & [=] & E). split; [done|]. intros ρ.
      destruct (E ρ) as (L & d & EL). rewrite EL. apply lem_f. by intros ->.
    - inspect t. returns. split; [done|]. intros. apply la_f.
    - inspect t. returns. split; [done|]. intros. apply abs_f.
  Qed.

  (** The same, outside a trace. *)
  Lemma contracted_advances t t' : contracted t t' -> advances true (term_of t) (term_of t').
  Proof.
    intros [_ R]. rewrite <- !(denote_term_of _ 0).
    eapply advances_contracts, R. apply reduces_refl.
  Qed.

  (** [eta] undoes an η-expansion. *)
  Lemma eta_spec t : good t ->
    ensures (eta t) (fun t' => good t' /\ term_of t = eta_expand (term_of t')).
  Proof.
    intros Ht. inspect t as [| |h p t| | | |]. inspect p. inspect t as [| | |h' f y| | |].
    inspect y as [[|]| | | | | |]. parts. cbn [eta].
    pass lowered [? _]. pass raised [? E]. pass ? F%alike_term_of. returns. split; [done|].
    simpl. by rewrite <- F, E.
  Qed.
End specs.

Global Hint Resolve contract_spec eta_spec : specs.
