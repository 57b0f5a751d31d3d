(** * Dead problems: how a term that meets some demands may begin

    Each lemma gives parts that depend on the term alone, and not on the demand. So the parts of a
    term that meets all the demands of a problem meet all those of an expansion. *)

From Solvcert Require Export Canonical Linearity.

(** What is done with a head variable: it is applied to some arguments, and the result may be
    matched. The matching [t[<v,w>/□]] is kept as the function [\<v,w>.t]. *)
Inductive spine := SpineEnd | SpineCall (u : term) (rest : spine) | SpineMatch (handler : term).

(** With a head of type [τ] and the resources [Γ], the whole has the type [σ]. *)
Fixpoint spine_has (K : spine) (τ σ : type) (Γ : environment) : Prop :=
  match K with
  | SpineEnd => τ = σ /\ Γ = ∅
  | SpineCall u K =>
      exists A ρ Γ1 Γ2, τ = arrow A ρ /\ Γ = Γ1 ⊎ Γ2 /\ typed_all u A Γ1 /\ spine_has K ρ σ Γ2
  | SpineMatch f => exists A B, τ = product A B /\ typed f (arrow {[+ τ +]} σ) Γ
  end.

(** Index 0 has any multiset. *)
Lemma typed_all_var A : typed_all (Var 0) A (push A ∅).
Proof. exists 0. by apply each_var_0. Qed.

(** The rule λ: a term of an arrow type may be η-expanded. *)
Theorem problem_lambda t : exists b, forall A σ Γ, typed t (arrow A σ) Γ -> typed b σ (push A Γ).
Proof.
  exists (App (shift 1 t) (Var 0)). intros A σ Γ ?%typed_shift. apply typed_app.
  exists A, (push ∅ Γ), (push A ∅). rewrite (comm_L (⊎)), <- push_split. auto using typed_all_var.
Qed.

(** The rule match: a flat pattern is enough. *)
Theorem problem_match f : exists b, forall A B σ Γ,
  typed f (arrow {[+ product A B +]} σ) Γ -> typed b σ (push A (push B Γ)).
Proof.
  exists (App (shift 1 (shift 1 f)) (Pair (Var 0) (shift 1 (Var 0)))).
  intros A B σ Γ Hf%typed_shift%typed_shift. apply typed_app.
  eexists _, _, (push A (push B ∅)). split_and!; [|exact Hf|].
  - rewrite <- !push_sum. by drop_empty.
  - apply typed_all_singleton, typed_pair. exists A, B, (push A ∅), (push ∅ (push B ∅)).
    split_and!; [done | apply push_split | apply typed_all_var |].
    exists 0. apply each_shift. eexists. split; [done | by apply each_var_0].
Qed.

(** ** Head variables *)

(** [x u₁…uₙ] *)
Fixpoint applied_variable (t : term) : Prop :=
  match t with Var _ => True | App t _ => applied_variable t | _ => False end.

(** [x u₁…uₙ] or [t[<p,q>/x u₁…uₙ]] *)
Definition flat (t : term) : Prop :=
  applied_variable t \/ exists b p q k, t = Match b (PPair p q) k /\ applied_variable k.

(** Terms with the same derivations have the same typings. *)
Lemma same_below t u : (forall σ, derivations t σ == derivations u σ) -> below t u.
Proof. intros E σ Γ n ?%E. eauto. Qed.

(** A matching on a flat term may be made flat. *)
Lemma matched_flat t p u :
  p <> PVar -> (exists v, below u v /\ flat v) -> exists v, below (Match t p u) v /\ flat v.
Proof.
  intros ? (v & F%(below_put [InMatched t p]) & Hv). destruct p as [|p q]; [done|].
  destruct Hv as [?|(b & ? & ? & k & -> & ?)]; eexists.
  - split; [exact F | right; eauto 10].
  - split; [etransitivity; [exact F|]; apply same_below, matching_into_matching | right; eauto 10].
Qed.

(** So may a neutral term. *)
Lemma neutral_flat t : neutral t -> exists v, below t v /\ flat v.
Proof.
  induction t as [i| |t IH u _| |t _ p u IH|]; simpl; try done.
  - exists (Var i). split; [done | by left].
  - intros (v & F%(below_put [InFunction u]) & [?|(b & ? & ? & k & -> & ?)])%IH; eexists.
    + split; [exact F | by left].
    + split; [etransitivity; [exact F|]; apply same_below, argument_into_matching|].
      right. eauto 10.
  - intros (? & _ & ?). auto using matched_flat.
Qed.

(** Every typing of [t] is one of [x] with the spine. *)
Definition begins (t : term) (x : nat) (K : spine) : Prop :=
  forall σ Γ, typed t σ Γ -> exists τ Δ, Γ = {[+ (x, τ) +]} ⊎ Δ /\ spine_has K τ σ Δ.

(** The arguments of a variable join the spine. *)
Lemma applied_spine k : applied_variable k -> forall K, exists x K', forall ρ σ Γ Δ,
  typed k ρ Γ -> spine_has K ρ σ Δ -> exists τ Θ, Γ ⊎ Δ = {[+ (x, τ) +]} ⊎ Θ /\ spine_has K' τ σ Θ.
Proof.
  induction k as [x| |k IH u _| | |]; try done; intros Hk K.
  - exists x, K. intros ρ σ Γ Δ ->%typed_var. eauto.
  - destruct (IH Hk (SpineCall u K)) as (x & K' & F). exists x, K'.
    intros ρ σ Γ Δ (A & Γ1 & Γ2 & -> & Ht & ?)%typed_app ?. rewrite <- (assoc_L (⊎)).
    apply (F _ _ _ _ Ht). by exists A, ρ, Γ2, Δ.
Qed.

(** A flat term begins with a variable. *)
Lemma flat_begins t : flat t -> exists x K, begins t x K.
Proof.
  intros [Hk|(b & p & q & k & -> & Hk)].
  - destruct (applied_spine _ Hk SpineEnd) as (x & K & F). exists x, K. intros σ Γ Ht.
    rewrite <- (right_id_L ∅ (⊎) Γ). by apply (F _ _ _ _ Ht).
  - destruct (applied_spine _ Hk (SpineMatch (Lam (PPair p q) b))) as (x & K & F). exists x, K.
    intros σ Γ (A & Γ1 & Γ2 & -> & Hb & Ht)%typed_match.
    destruct (typed_under_pair _ _ _ _ _ _ Hb) as (B & C & ->). apply typed_all_singleton in Ht.
    rewrite (comm_L (⊎)). apply (F _ _ _ _ Ht). exists B, C. split; [done|]. apply typed_lam. eauto.
Qed.

(** The rules pair and head: how a term with a type other than an arrow begins. *)
Theorem problem_free t σ Γ : typed t σ Γ -> (forall A τ, σ <> arrow A τ) ->
  (exists u v, below t (Pair u v)) \/ exists x K, begins t x K.
Proof.
  intros Ht Hσ. destruct (typed_canonical _ _ _ Ht) as (c & [F _]%reduces_equivalent & Hc).
  enough ((exists u v, c = Pair u v) \/ exists v, below c v /\ flat v)
    as [(? & ? & ->)|(v & ? & (x & K & Hv)%flat_begins)]; [eauto|..].
  { right. exists x, K. intros ? ? ?. apply Hv. eauto using typed_below. }
  destruct c as [|p b| | |b p u|]; try done; eauto using neutral_flat.
  - by apply (typed_below _ _ _ _ F), typed_lam in Ht as (? & ? & ?%Hσ & _).
  - destruct Hc as (? & _ & ?). auto using matched_flat, neutral_flat.
Qed.

(** ** What closes a way *)

(** A head counts as one more resource. *)
Theorem spine_balance w K : forall τ σ Γ,
  spine_has K τ σ Γ -> weight w σ = (weight w τ + env_weight w Γ)%Z.
Proof.
  induction K as [|u K IH|f]; intros τ σ Γ.
  - intros [-> ->]. unfold env_weight. rewrite total_empty. lia.
  - intros (A & ρ & ? & ? & -> & -> & E%(keeps_weight_all w _ (balance w u)) & ?%IH).
    unfold env_weight in *. rewrite weight_arrow, total_sum. lia.
  - intros (_ & _ & _ & E%(balance w)). rewrite weight_arrow, total_singleton in E. lia.
Qed.

(** A spine may be renamed. *)
Theorem spine_rename r K :
  exists K', forall τ σ Γ, spine_has K τ σ Γ -> spine_has K' τ σ (renamed r Γ).
Proof.
  induction K as [|u K [K' IH]|f].
  - exists SpineEnd. intros τ σ Γ [-> ->]. split; [done | apply image_empty].
  - exists (SpineCall (rename r u) K'). intros τ σ Γ (A & ρ & Γ1 & Γ2 & -> & -> & ? & ?).
    exists A, ρ, (renamed r Γ1), (renamed r Γ2).
    split_and!; [done | apply image_sum | by apply typed_all_rename | auto].
  - exists (SpineMatch (rename r f)). intros τ σ Γ (A & B & ? & ?). exists A, B.
    auto using typed_rename.
Qed.

(** ** The types of a neutral term come from its environment *)

Section subterms.
  Variable known : type -> Prop.
  Hypothesis known_arrow : forall A σ, known (arrow A σ) -> known σ.
  Hypothesis known_product : forall A B σ, known (product A B) -> σ ∈ A \/ σ ∈ B -> known σ.

  Definition all_known (Γ : environment) : Prop := forall i σ, (i, σ) ∈ Γ -> known σ.

  (** So do the types that a pattern binds. *)
  Lemma distributes_known p : forall A As Γ,
    distributes p A As -> (forall σ, σ ∈ A -> known σ) ->
    all_known Γ -> all_known (foldr push Γ As).
  Proof.
    induction p as [|p IHp q IHq]; intros A As Γ.
    - intros -> ? ? [|i] σ ?%elem_of_push; eauto.
    - intros (B & C & Bs & Cs & -> & -> & Hp & Hq) HA ?. rewrite foldr_app.
      assert (known (product B C)) by by apply HA, gmultiset_elem_of_singleton.
      apply (IHp _ _ _ Hp); [|apply (IHq _ _ _ Hq)]; eauto.
  Qed.

  (** The parts of a sum. *)
  Lemma all_known_sum Γ Δ : all_known (Γ ⊎ Δ) -> all_known Γ /\ all_known Δ.
  Proof. intros F. split; intros i σ ?; apply (F i), gmultiset_elem_of_disj_union; auto. Qed.

  (** The side condition of [Shaped]. *)
  Theorem neutral_known t : forall σ Γ, neutral t -> typed t σ Γ -> all_known Γ -> known σ.
  Proof.
    induction t as [i| |t IHt u _| |t IHt p u IHu|]; try done; intros σ Γ.
    - intros _ ->%typed_var F. by apply (F i), gmultiset_elem_of_singleton.
    - intros ? (? & ? & ? & -> & ? & _)%typed_app []%all_known_sum. eauto.
    - intros (? & ? & ?) (A & ? & ? & -> & Ht & Hu)%typed_match []%all_known_sum.
      destruct p; [done|]. destruct (typed_under_pair _ _ _ _ _ _ Ht) as (B & C & ->).
      apply typed_all_singleton in Hu. apply typed_distributes in Ht as (As & Hp & Ht).
      eapply IHt, distributes_known; [done | exact Ht | exact Hp | | done].
      intros ? ->%gmultiset_elem_of_singleton. eauto.
  Qed.
End subterms.
