(** * The typing of Typable.v is that of [derivations] *)

From Solvcert Require Export Codes Typed.

(** The premise about a pattern, from the environment of the body. *)
Lemma bind_pattern_types p : forall Γ (P : costs) n,
  P (env_code Γ) n -> bind p (codes (pattern_types p Γ)) P (env_code (drop (width p) Γ)) n.
Proof.
  induction p as [|p IHp q IHq]; intros Γ P n ?; cbn [bind pattern_types width].
  - by rewrite <- env_code_push.
  - eexists _, _. split; [by rewrite codes_singleton|]. rewrite <- drop_drop.
    by apply IHq, IHp.
Qed.

(** A typing has a derivation. *)
Lemma has_types_typed Γ t A : has_types Γ t A -> typed_all t (codes A) (env_code Γ).
Proof.
  induction 1 as [|Γ p t σ _ IH| | |Γ Δ t p u σ _ IH| | |? ? ? ? ? _ ? E F];
    rewrite ?codes_singleton, ?typed_all_singleton, ?env_code_sum in *.
  - apply typed_var, env_code_axiom.
  - apply typed_lam. eexists _, _. split; [done|].
    destruct IH as [n ?]. exists n. by apply bind_pattern_types.
  - apply typed_app. eauto 10.
  - apply typed_pair. eexists _, _, _, _. by split.
  - apply typed_match. eexists _, _, _. split_and!; [done | | done].
    destruct IH as [n ?]. exists n. by apply bind_pattern_types.
  - by apply typed_all_empty.
  - rewrite codes_app. apply typed_all_sum. eauto.
  - by apply equal_env_codes in E as <-; apply equal_multisets_codes in F as <-.
Qed.

(** Equal codes will do for the last rule. *)
Lemma has_types_codes Γ Δ t A B :
  has_types Γ t A -> env_code Γ = env_code Δ -> codes A = codes B -> has_types Δ t B.
Proof.
  intros. eapply by_order; [done | by apply equal_env_codes | by apply equal_multisets_codes].
Qed.

(** The environment, with an atom for each number that is no code. *)
Definition tidied : environment -> environment := image (prod_map id (code ∘ plain)).

(** Tidying goes index by index. *)
Lemma tidied_push A Γ : tidied (push A Γ) = push (codes (plains A)) (tidied Γ).
Proof.
  unfold tidied. rewrite push_split, image_sum, (push_split (codes _)). f_equal.
  - induction A as [|σ A IH] using gmultiset_ind.
    + by rewrite plains_empty, codes_nil, !push_empty, image_empty.
    + rewrite plains_sum, plains_singleton, codes_singleton, !push_sum_here, !push_here.
      by rewrite image_sum, image_singleton, IH.
  - induction Γ as [|[i σ] Γ IH] using gmultiset_ind.
    + by rewrite push_empty, !image_empty, push_empty.
    + rewrite push_sum_there, push_there, !image_sum, !image_singleton, IH, push_sum_there.
      f_equal. symmetry. apply push_there.
Qed.

(** A code is tidy. *)
Lemma tidied_code Γ : tidied (env_code Γ) = env_code Γ.
Proof.
  unfold env_code. induction Γ as [|A Γ IH]; [apply image_empty|]. simpl.
  by rewrite tidied_push, plains_codes, IH.
Qed.

(** The premise about a pattern fixes the environment of the body. *)
Lemma pattern_types_bind p : forall A (P : costs) Γ n, bind p A P Γ n ->
  exists Δ, P Δ n /\ forall Θ, env_code Θ = tidied Δ ->
    codes (pattern_types p Θ) = codes (plains A) /\ env_code (drop (width p) Θ) = tidied Γ.
Proof.
  induction p as [|p IHp q IHq]; intros A P Γ n; cbn [bind pattern_types width].
  - exists (push A Γ). split; [done|]. intros Θ. rewrite tidied_push, env_code_push. apply push_inj.
  - intros (B & C & -> & (Δq & (Δ & ? & Hp)%IHp & Hq)%IHq). exists Δ. split; [done|].
    intros Θ [EB [EC E]%Hq]%Hp. rewrite drop_drop in E. split; [|done].
    rewrite plains_singleton, plain_product, !codes_singleton. simpl. by do 2 f_equal.
Qed.

Definition reads_back (t : term) (A : list ty) (Γ : environment) : Prop :=
  exists Δ, has_types Δ t A /\ env_code Δ = tidied Γ.

(** The rule [many], read back. *)
Lemma reads_back_all t : (forall σ Γ, typed t σ Γ -> reads_back t [plain σ] Γ) ->
  forall A Γ, typed_all t A Γ -> reads_back t (plains A) Γ.
Proof.
  intros Ht. apply typed_all_ind.
  - exists []. rewrite plains_empty. split; [constructor | symmetry; apply image_empty].
  - intros σ A Γ Δ (Γ' & Hσ & E)%Ht (Δ' & HA & F). exists (env_sum Γ' Δ'). split.
    + apply (has_types_codes _ _ _ _ _ (by_many _ _ _ _ _ Hσ HA)); [done|].
      by rewrite codes_app, plains_sum, plains_singleton.
    + rewrite env_code_sum, E, F. symmetry. apply image_sum.
Qed.

(** A derivation is a typing. *)
Lemma typed_reads_back t : forall σ Γ, typed t σ Γ -> reads_back t [plain σ] Γ.
Proof.
  assert (Sum : forall Γ Δ Γ' Δ', env_code Γ' = tidied Γ -> env_code Δ' = tidied Δ ->
                                  env_code (env_sum Γ' Δ') = tidied (Γ ⊎ Δ)).
  { intros Γ Δ Γ' Δ' E F. rewrite env_code_sum, E, F. symmetry. apply image_sum. }
  induction t as [i|p t IHt|t IHt u IHu|t IHt u IHu|t IHt p u IHu|]; intros σ Γ.
  - intros ->%typed_var. eexists. split; [apply by_ax|].
    unfold tidied. by rewrite env_code_axiom, image_singleton.
  - intros (A & τ & -> & n & (Δ & ? & Hp)%pattern_types_bind)%typed_lam.
    destruct (IHt τ Δ) as (Θ & Ht & [EA ?]%Hp); [by exists n|]. eexists. split; [|done].
    apply (has_types_codes _ _ _ _ _ (by_abs _ p _ _ Ht)); [done|].
    rewrite plain_arrow, !codes_singleton. simpl. by do 2 f_equal.
  - intros (A & ? & ? & -> & (? & Ht & ?)%IHt & (? & ? & ?)%(reads_back_all _ IHu))%typed_app.
    rewrite plain_arrow in Ht. eexists. split; [by eapply by_app | auto].
  - intros (A & B & ? & ? & -> & -> & Ht & Hu)%typed_pair. rewrite plain_product.
    apply (reads_back_all _ IHt) in Ht as (? & ? & ?).
    apply (reads_back_all _ IHu) in Hu as (? & ? & ?).
    eexists. split; [by apply by_pair | auto].
  - intros (A & ? & ? & -> & (n & (Δ & ? & Hp)%pattern_types_bind) & Hu)%typed_match.
    apply (reads_back_all _ IHu) in Hu as (Θu & Hu & ?).
    destruct (IHt σ Δ) as (Θ & Ht & [EA ?]%Hp); [by exists n|].
    exists (env_sum (drop (width p) Θ) Θu). split; [|auto].
    apply by_sub; [done|]. by apply (has_types_codes _ _ _ _ _ Hu).
  - by intros ?%typed_fail.
Qed.

(** The two systems derive the same judgements. *)
Theorem has_types_iff Γ t A : has_types Γ t A <-> typed_all t (codes A) (env_code Γ).
Proof.
  split; [apply has_types_typed|].
  intros (Δ & Ht & E)%(reads_back_all _ (typed_reads_back t)). rewrite tidied_code in E.
  apply (has_types_codes _ _ _ _ _ Ht E), plains_codes.
Qed.

(** And they type the same terms. *)
Theorem typable_iff t : typable t <-> exists σ Γ, typed t σ Γ.
Proof.
  split.
  - intros (Γ & σ & Ht%has_types_typed). rewrite codes_singleton, typed_all_singleton in Ht. eauto.
  - intros (σ & Γ & (Δ & ? & _)%typed_reads_back). by exists Δ, (plain σ).
Qed.

(** The numbering of free variables has no bearing on typability. *)
Theorem untypable_iff t : untypable t <-> ~ typable t.
Proof.
  split.
  - intros Hu ?. apply (Hu (fun i => i)). by rewrite rename_as_subst, subst_id.
  - intros Hu r (σ & Γ & Ht)%typable_iff. rewrite rename_as_subst in Ht.
    apply typed_instance in Ht as [Δ ?]. apply Hu, typable_iff. eauto.
Qed.
