(** * Subject reduction and expansion for the nine rules, and η

    The derivations of a redex are those of its contractum, with one more in size. *)

From Solvcert Require Export Derivations.

Definition saves_one (t u : term) : Prop := forall σ, derivations t σ == tick (derivations u σ).

(** A choice in the first premise of a rule. *)
Lemma rule_some {X} (P : X -> costs) Q : tick (some P ** Q) == some (fun x => tick (P x ** Q)).
Proof. rewrite both_some. exact (tick_some _). Qed.

(** A choice in the body of a matching. *)
Lemma rule_bind_some {X} p A (P : X -> costs) Q :
  tick (bind p A (some P) ** Q) == some (fun x => tick (bind p A (P x) ** Q)).
Proof. rewrite bind_some. exact (rule_some _ _). Qed.

(** What saves one in the body of a matching saves one in the whole. *)
Lemma saves_one_body t t' p u : saves_one t t' -> saves_one (Match t p u) (Match t' p u).
Proof.
  intros E σ. simpl. etransitivity; [|symmetry; exact (tick_some _)].
  apply some_proper; intros A. by rewrite (E σ), bind_tick, both_tick.
Qed.

(** An argument may move into a matching. *)
Lemma argument_into_matching f q v u σ :
  derivations (App (Match f q v) u) σ == derivations (Match (App f (shift (width q) u)) q v) σ.
Proof.
  simpl. setoid_rewrite rule_some. rewrite some_some. apply some_proper; intros B.
  rewrite rule_bind_some. apply some_proper; intros A.
  rewrite bind_tick, !both_tick, each_shift, bind_both, !both_assoc.
  by rewrite (both_comm (each (derivations v) B)).
Qed.

(** The rule [dB]. *)
Lemma dB_saves_one L p t : forall u,
  saves_one (App (wrap L (Lam p t)) u) (wrap L (Match t p (shift (binds L) u))).
Proof.
  induction L as [|[q v] L IH]; intros u σ; cbn [wrap binds].
  - rewrite shift_0. simpl. do 2 setoid_rewrite both_some.
    setoid_rewrite both_given. setoid_rewrite both_tick.
    intros Γ n; unfold some, given, tick; split; [|naive_solver].
    intros (? & ? & -> & ? & ? & [-> ->]%arrow_inj & ?). naive_solver.
  - rewrite argument_into_matching, <- shift_shift. apply saves_one_body, IH.
Qed.

(** The rule [subs]. *)
Lemma subs_saves_one t u : saves_one (Match t PVar u) (subst (cons_subst u Var) t).
Proof.
  intros σ. rewrite derivations_subst. simpl. rewrite <- tick_some. apply tick_proper.
  intros Γ n; split.
  - intros (A & Γ1 & Γ2 & k & m & -> & -> & ? & ?). exists (push A Γ1), k, m. split_and!; auto.
    apply supplies_push. exists Γ2, Γ1, m, 0.
    split_and!; auto; [multiset_solver | by apply supplies_id].
  - intros (Δ & k & m & -> & ? & Hs). destruct (push_surj Δ) as (A & Γ1 & ->).
    apply supplies_push in Hs as (Γ2 & ? & m' & ? & -> & -> & ? & [-> ->]%supplies_id).
    exists A, Γ1, Γ2, k, m'. split_and!; auto. multiset_solver.
Qed.

(** The rule [match_s], with an empty list. *)
Lemma match_pair_saves_one t p q u v :
  saves_one (Match t (PPair p q) (Pair u v)) (Match (Match t p (shift (width q) u)) q v).
Proof.
  intros σ. rewrite derivations_match_pair.
  transitivity (some (fun C => some (fun B => tick (tick (tick
    ((each (derivations u) B ** each (derivations v) C)
     ** bind q C (bind p B (derivations t σ)))))))); simpl.
  - do 2 setoid_rewrite both_some. setoid_rewrite both_given. do 2 setoid_rewrite both_tick.
    intros Γ n; unfold some, given, tick; split; [|naive_solver].
    intros (? & ? & ? & -> & ? & ? & [-> ->]%product_inj & ?). naive_solver.
  - setoid_rewrite rule_bind_some. etransitivity; [|symmetry; exact (tick_some _)].
    apply some_proper; intros C. rewrite tick_some. apply some_proper; intros B.
    by rewrite bind_tick, both_tick, each_shift, bind_both, (both_comm (_ ** _)), both_assoc.
Qed.

(** A matching on a pair pattern may move into the matching that it inspects. *)
Lemma matching_into_matching t p q u r w σ :
  derivations (Match t (PPair p q) (Match u r w)) σ
  == derivations (Match (Match (rename (skip (width p + width q) (Nat.add (width r))) t)
                               (PPair p q) u) r w) σ.
Proof.
  set (s := fun i => Var (width r + i)).
  replace (rename _ t) with (subst (up (width p) (up (width q) s)) t).
  2:{ rewrite rename_as_subst. apply subst_ext. intros i. rewrite up_up.
      unfold up, skip. by compare_indices. }
  rewrite derivations_match_pair. remember (Match (subst _ t) _ u) as inner eqn:E. simpl.
  setoid_rewrite rule_some.
  transitivity (some (fun W => some (fun B => some (fun C =>
    tick (tick (bind r W (derivations u (product B C)) ** each (derivations w) W)
          ** bind q C (bind p B (derivations t σ))))))); [unfold same, some; naive_solver|].
  apply some_proper; intros W. rewrite E, derivations_match_pair.
  rewrite rule_bind_some; apply some_proper; intros B.
  rewrite rule_bind_some; apply some_proper; intros C.
  rewrite derivations_subst, !substituted_bind. unfold s.
  rewrite substituted_shift, bind_tick, bind_both, !both_tick, !both_assoc.
  by rewrite (both_comm (each _ W)).
Qed.

(** The rule [match_s]. *)
Lemma match_s_saves_one L p q u v : forall t,
  saves_one (Match t (PPair p q) (wrap L (Pair u v)))
    (wrap L (Match (Match (rename (skip (width p + width q) (Nat.add (binds L))) t)
                          p (shift (width q) u)) q v)).
Proof.
  induction L as [|[r w] L IH]; intros t σ; cbn [wrap binds].
  - rewrite rename_skip_0. apply match_pair_saves_one.
  - rewrite matching_into_matching. apply saves_one_body. set (k := width p + width q).
    replace (rename (skip k (Nat.add (binds L + width r))) t)
      with (rename (skip k (Nat.add (binds L))) (rename (skip k (Nat.add (width r))) t));
      [apply IH|].
    rewrite rename_as_subst, subst_rename, rename_as_subst. apply subst_ext. intros i.
    unfold skip. compare_indices; same_indices.
Qed.

(** A list of matchings has only the types of its core. *)
Lemma derivations_wrap L t σ : forall Γ n,
  derivations (wrap L t) σ Γ n -> exists Δ m, derivations t σ Δ m.
Proof.
  induction L as [|[p u] L IH]; simpl; [eauto|].
  intros Γ n (? & ? & _ & ? & ? & ? & ? & _ & _ & (? & ? & _)%bind_inv & _). eauto.
Qed.

(** Every rule saves one. The redex of a rule that fails has no derivation. *)
Theorem contracts_saves_one t u : contracts t u -> saves_one t u.
Proof.
  destruct 1; [apply dB_saves_one | apply subs_saves_one | apply match_s_saves_one | ..];
    intros σ Γ n; (split; [|by intros (? & _ & [])]).
  - intros (? & ? & ? & _ & ? & ? & ? & ? & _ & _ & Hu & _)%derivations_match_pair.
    by apply derivations_wrap in Hu as (? & ? & ?%lam_not_product).
  - by intros (? & ? & _ & ? & ? & ? & ? & _ & _ & (? & ? & ?%pair_not_arrow)%derivations_wrap & _).
  - by intros (? & ? & ? & _ & ? & ? & ? & ? & _ & _ & [] & _)%derivations_match_pair.
  - by intros (? & ? & [])%derivations_wrap.
  - by intros (? & ? & _ & ? & ? & ? & ? & _ & _ & [] & _).
  - by intros (? & ? & _ & ? & _ & (? & [] & _)%bind_inv).
Qed.

(** [\y.t y], where [y] is new. *)
Definition eta_expand (t : term) : term := Lam PVar (App (shift 1 t) (Var 0)).

(** The η-expansion of a term has its arrow types, and no others. *)
Lemma derivations_eta t σ Γ n :
  derivations (eta_expand t) σ Γ n
  <-> exists A τ k, σ = arrow A τ /\ n = 2 + k /\ derivations t σ Γ k.
Proof.
  split.
  - intros (A & τ & -> & ? & -> & B & ? & -> & ? & ? & k & ? & E & -> & Ht & Hy).
    apply term_weakens in Ht as (Δ & -> & ?). apply each_var_0 in Hy as [-> ->].
    rewrite (comm_L (⊎)), <- push_split in E. apply push_inj in E as [-> ->].
    exists B, τ, k. split_and!; auto; lia.
  - intros (A & τ & k & -> & -> & Ht). exists A, τ. split; [done|]. exists (S k). split; [done|].
    exists A, k. split; [done|]. exists (push ∅ Γ), (push A ∅), k, 0. split_and!.
    + by rewrite (comm_L (⊎)), <- push_split.
    + lia.
    + apply term_weakens. by exists Γ.
    + by apply each_var_0.
Qed.

(** Substitution passes through an η-expansion. *)
Lemma subst_eta_expand s t : subst s (eta_expand t) = eta_expand (subst s t).
Proof. unfold eta_expand. cbn [subst width]. by rewrite subst_up_shift. Qed.
