(** * Inhabitation is decidable

    The rules of dead problems also hold from the premises to the conclusion, each has finitely many
    ways, and each makes every demand smaller. *)

From Solvcert Require Export Problems.

Local Open Scope Z_scope.

(** ** The size of a demand *)

Fixpoint plain_bulk (σ : ty) : Z :=
  match σ with
  | Atom _ => 1
  | Arrow A σ => 1 + foldr Z.add 0 (map plain_bulk A) + plain_bulk σ
  | Product A B => 2 + foldr Z.add 0 (map plain_bulk A) + foldr Z.add 0 (map plain_bulk B)
  end.

Definition bulk (σ : type) : Z := plain_bulk (plain σ).

Definition env_bulk : environment -> Z := total (fun x => bulk x.2).

(** A type has some size. *)
Lemma bulk_positive σ : 0 < bulk σ.
Proof.
  assert (F : forall A, Forall (fun σ => 0 < plain_bulk σ) A ->
    0 <= foldr Z.add 0 (map plain_bulk A)).
  { induction 1; simpl; lia. }
  unfold bulk. induction (plain σ) as [|A ? ?%F|A B ?%F ?%F] using ty_induction; cbn [plain_bulk];
    lia.
Qed.

(** So no total of sizes is negative. *)
Lemma total_bulk `{Countable X} (f : X -> type) A : 0 <= total (fun x => bulk (f x)) A.
Proof.
  unfold total. induction (elements A) as [|x]; simpl; [|pose proof (bulk_positive (f x))]; lia.
Qed.

(** The size of an arrow. *)
Lemma bulk_arrow A σ : bulk (arrow A σ) = 1 + total bulk A + bulk σ.
Proof.
  unfold bulk, total. rewrite plain_arrow. unfold plains. cbn [plain_bulk]. by rewrite map_map.
Qed.

(** The size of a product. *)
Lemma bulk_product A B : bulk (product A B) = 2 + total bulk A + total bulk B.
Proof.
  unfold bulk, total. rewrite plain_product. unfold plains. cbn [plain_bulk]. by rewrite !map_map.
Qed.

(** Compares sizes. *)
Local Ltac sizes :=
  unfold env_bulk in *;
  rewrite ?bulk_arrow, ?bulk_product, ?total_push, ?total_sum, ?total_singleton in *;
  repeat match goal with
         | Γ : environment |- _ => pose proof (total_bulk snd Γ); revert dependent Γ
         | A : multiset |- _ => pose proof (total_bulk (fun σ => σ) A); revert dependent A
         | σ : type |- _ => pose proof (bulk_positive σ); revert dependent σ
         end;
  intros; change (fun x => bulk x) with bulk in *; cbn [snd] in *; lia.

(** A type is an arrow or is not. *)
Lemma arrow_dec σ : {x | σ = arrow x.1 x.2} + {forall A τ, σ <> arrow A τ}.
Proof.
  destruct (parts_of σ) as [[|[[A τ]|]]|] eqn:E;
    try (right; intros ? ? ->; by rewrite parts_of_arrow in E).
  left. exists (A, τ). apply parts_of_code in E as ->. symmetry.
  apply parts_of_code, parts_of_arrow.
Qed.

(** And a product or not. *)
Lemma product_dec σ : {x | σ = product x.1 x.2} + {forall A B, σ <> product A B}.
Proof.
  destruct (parts_of σ) as [[|[|[A B]]]|] eqn:E;
    try (right; intros ? ? ->; by rewrite parts_of_product in E).
  left. exists (A, B). apply parts_of_code in E as ->. symmetry.
  apply parts_of_code, parts_of_product.
Qed.

(** ** Conditions that come down to small problems *)

Notation free_demand := (type * environment)%type.
Notation headed_demand := (type * type * environment)%type.

Definition meets_free (t : term) (d : free_demand) : Prop := typed t d.1 d.2.
Definition meets_headed (K : spine) (d : headed_demand) : Prop := spine_has K d.1.1 d.1.2 d.2.

(** Taking a head from the resources is progress too. *)
Definition small_free (n : Z) (d : free_demand) : Prop := bulk d.1 + env_bulk d.2 < n.
Definition small_headed (n : Z) (d : headed_demand) : Prop :=
  bulk d.1.1 + bulk d.1.2 + env_bulk d.2 <= n.

Definition decides (n : Z) : Type :=
  (forall P, Forall (small_free n) P -> Decision (exists t, Forall (meets_free t) P)) *
  (forall P, Forall (small_headed n) P -> Decision (exists K, Forall (meets_headed K) P)).

(** A multiset is made of its elements. *)
Lemma list_to_set_disj_elements `{Countable X} (A : gmultiset X) :
  list_to_set_disj (elements A) = A.
Proof.
  induction A as [|x A IH] using gmultiset_ind; [by rewrite gmultiset_elements_empty|].
  rewrite gmultiset_elements_disj_union, gmultiset_elements_singleton. simpl. by rewrite IH.
Qed.

(** Equivalent questions are decided together. *)
Lemma decide_iff (P Q : Prop) : Decision P -> (P <-> Q) -> Decision Q.
Proof. intros [] ?; [left | right]; tauto. Qed.

Section tame.
  Context (n : Z) (Hn : decides n).

  (** Of the parts that a rule leaves open: two terms and a spine. *)
  Definition condition := term -> term -> spine -> Prop.

  (** It can be decided whether the condition is met together with any small problems. *)
  Definition settled (φ : condition) : Type := forall P Q R,
    Forall (small_free n) P -> Forall (small_free n) Q -> Forall (small_headed n) R ->
    Decision (exists t u K, φ t u K /\
      Forall (meets_free t) P /\ Forall (meets_free u) Q /\ Forall (meets_headed K) R).

  (** The condition keeps any other settled. *)
  Definition tame (φ : condition) : Type :=
    forall ψ, settled ψ -> settled (fun t u K => φ t u K /\ ψ t u K).

  (** A tame condition is decidable. *)
  Lemma tame_dec φ : tame φ -> Decision (exists t u K, φ t u K).
  Proof.
    intros Hφ.
    eapply decide_iff; [apply (Hφ (fun _ _ _ => True)) with (P := []) (Q := []) (R := [])|];
      [|constructor..|setoid_rewrite Forall_nil; naive_solver].
    intros P Q R HP%Hn HQ%Hn HR%Hn. eapply decide_iff; [apply (and_dec HP (and_dec HQ HR))|].
    naive_solver.
  Qed.

  (** Equivalent conditions. *)
  Lemma tame_iff φ φ' : tame φ -> (forall t u K, φ t u K <-> φ' t u K) -> tame φ'.
  Proof.
    intros Hφ E ψ Hψ P Q R ? ? ?.
    eapply decide_iff; [by apply (Hφ ψ Hψ P Q R) | by setoid_rewrite E].
  Qed.

  (** A condition that is only a test. *)
  Lemma tame_test (c : Prop) : Decision c -> tame (fun _ _ _ => c).
  Proof.
    intros [] ψ Hψ P Q R ? ? ?; [|right; naive_solver].
    eapply decide_iff; [by apply (Hψ P Q R) | naive_solver].
  Qed.

  (** One that is never met. *)
  Lemma tame_never (φ : condition) : (forall t u K, ~ φ t u K) -> tame φ.
  Proof. intros. eapply tame_iff; [apply (tame_test False), _ | naive_solver]. Qed.

  (** Both of two. *)
  Lemma tame_and φ φ' : tame φ -> tame φ' -> tame (fun t u K => φ t u K /\ φ' t u K).
  Proof.
    intros F G ψ Hψ P Q R ? ? ?. eapply decide_iff; [by apply (F _ (G _ Hψ) P Q R) | naive_solver].
  Qed.

  (** Either of two. *)
  Lemma tame_or φ φ' : tame φ -> tame φ' -> tame (fun t u K => φ t u K \/ φ' t u K).
  Proof.
    intros F G ψ Hψ P Q R HP HQ HR.
    apply (decide_iff _ _ (or_dec (F _ Hψ _ _ _ HP HQ HR) (G _ Hψ _ _ _ HP HQ HR))).
    naive_solver eauto 10.
  Qed.

  (** All of a list. *)
  Lemma tame_all {X} (small : X -> Prop) (φ : X -> condition) l :
    (forall x, small x -> tame (φ x)) -> Forall small l ->
    tame (fun t u K => Forall (fun x => φ x t u K) l).
  Proof.
    intros F. induction l as [|x l IH].
    - intros _. eapply tame_iff; [apply (tame_test True), _ | intros; by rewrite Forall_nil].
    - intros [Hx%F Hl%IH]%Forall_cons_1. apply (tame_iff _ _ (tame_and _ _ Hx Hl)).
      intros. by rewrite Forall_cons.
  Qed.

  (** Some way to split an environment. *)
  Lemma tame_split (Γ : environment) : forall φ : environment -> environment -> condition,
    (forall Γ1 Γ2, Γ = Γ1 ⊎ Γ2 -> tame (φ Γ1 Γ2)) ->
    tame (fun t u K => exists Γ1 Γ2, Γ = Γ1 ⊎ Γ2 /\ φ Γ1 Γ2 t u K).
  Proof.
    rewrite <- (list_to_set_disj_elements Γ).
    induction (elements Γ) as [|x l IH]; simpl; intros φ F.
    - eapply tame_iff; [apply (F ∅ ∅); by drop_empty|]. intros t u K. split.
      + exists ∅, ∅. by drop_empty.
      + intros (Γ1 & Γ2 & E & ?).
        by assert (Γ1 = ∅ /\ Γ2 = ∅) as [-> ->] by (clear -E; multiset_solver).
    - generalize dependent (list_to_set_disj l : environment). intros Δ IH F.
      assert (Middle : forall Γ1 Γ2 : environment, {[+ x +]} ⊎ (Γ1 ⊎ Γ2) = Γ1 ⊎ ({[+ x +]} ⊎ Γ2)).
      { intros. by rewrite !(assoc_L (⊎)), (comm_L (⊎) Γ1). }
      eapply tame_iff.
      + apply (IH (fun Γ1 Γ2 t u K => φ ({[+ x +]} ⊎ Γ1) Γ2 t u K \/ φ Γ1 ({[+ x +]} ⊎ Γ2) t u K)).
        intros Γ1 Γ2 ->. apply tame_or; apply F; [apply (assoc_L _) | done].
      + intros t u K. split.
        * intros (Γ1 & Γ2 & -> & [|]); eexists _, _; (split; [|done]); [apply (assoc_L _) | done].
        * intros (Γ1 & Γ2 & E & ?).
          assert (Hx : x ∈ Γ1 ⊎ Γ2) by (rewrite <- E; clear; multiset_solver).
          apply gmultiset_elem_of_disj_union in Hx as [Hx|Hx];
            apply gmultiset_disj_union_difference' in Hx; rewrite Hx in E;
            [rewrite <- (assoc_L _) in E | rewrite <- Middle in E]; apply (inj _) in E;
            eexists _, _; (split; [exact E|]); rewrite <- Hx; auto.
  Qed.

  (** A small demand of either term. *)
  Lemma tame_typed (second : bool) σ Γ :
    small_free n (σ, Γ) -> tame (fun t u _ => typed (if second then u else t) σ Γ).
  Proof.
    intros ? ψ Hψ P Q R ? ? ?. destruct second; eapply decide_iff;
      [apply (Hψ P ((σ, Γ) :: Q) R) | | apply (Hψ ((σ, Γ) :: P) Q R) |]; auto;
      setoid_rewrite Forall_cons; unfold meets_free; naive_solver.
  Qed.

  (** A small demand of the spine. *)
  Lemma tame_spine τ σ Γ : small_headed n (τ, σ, Γ) -> tame (fun _ _ K => spine_has K τ σ Γ).
  Proof.
    intros ? ψ Hψ P Q R ? ? ?. eapply decide_iff; [apply (Hψ P Q ((τ, σ, Γ) :: R)); auto|].
    setoid_rewrite Forall_cons. unfold meets_headed. naive_solver.
  Qed.

  (** The rule [many]. *)
  Lemma tame_many (second : bool) (A : multiset) : forall Γ, total bulk A + env_bulk Γ < n ->
    tame (fun t u _ => typed_all (if second then u else t) A Γ).
  Proof.
    rewrite <- (list_to_set_disj_elements A). induction (elements A) as [|σ l IH]; simpl; intros Γ.
    - intros _.
      eapply tame_iff; [apply (tame_test (Γ = ∅)), _ | intros; by rewrite typed_all_empty].
    - generalize dependent (list_to_set_disj l : multiset). intros B IH ?.
      eapply tame_iff; [apply (tame_split Γ) | intros; symmetry; apply typed_all_sum].
      intros Γ1 Γ2 ->. apply tame_and; [|apply IH; clear IH; sizes].
      eapply tame_iff; [apply (tame_typed second σ Γ1) | intros; by rewrite typed_all_singleton].
      clear IH. unfold small_free. simpl. sizes.
  Qed.

  (** Whether some parts meet a rule's condition for each demand. *)
  Lemma rule_dec {X} (small : X -> Prop) (φ : X -> condition) P :
    Forall small P -> (forall d, small d -> tame (φ d)) ->
    Decision (exists t u K, Forall (fun d => φ d t u K) P).
  Proof. intros. by eapply tame_dec, tame_all. Qed.

  (** ** The rules *)

  (** The rule λ. *)
  Lemma tame_lambda d : small_free (n + 1) d -> tame (fun t _ _ => meets_free (Lam PVar t) d).
  Proof.
    destruct d as [σ Γ]. unfold meets_free, small_free. simpl.
    destruct (arrow_dec σ) as [[[A τ] ->]|F]; intros; simpl in *.
    - eapply tame_iff; [apply (tame_typed false τ (push A Γ)); red; simpl; sizes|].
      intros t u K. rewrite typed_lam.
      split; [by exists A, τ | by intros (? & ? & [-> ->]%arrow_inj & ?)].
    - apply tame_never. by intros ? ? ? (? & ? & ?%F & _)%typed_lam.
  Qed.

  (** The rule pair. *)
  Lemma tame_pair d : small_free (n + 1) d -> tame (fun t u _ => meets_free (Pair t u) d).
  Proof.
    destruct d as [σ Γ]. unfold meets_free, small_free. simpl.
    destruct (product_dec σ) as [[[A B] ->]|F]; intros; simpl in *.
    - eapply tame_iff;
        [apply (tame_split Γ (fun Γ1 Γ2 t u _ => typed_all t A Γ1 /\ typed_all u B Γ2))|].
      + intros Γ1 Γ2 ->. apply tame_and; [apply (tame_many false) | apply (tame_many true)]; sizes.
      + intros t u K. rewrite typed_pair. split; [naive_solver|].
        intros (? & ? & ? & ? & [-> ->]%product_inj & ?). eauto.
    - apply tame_never. by intros ? ? ? (? & ? & ? & ? & ?%F & _)%typed_pair.
  Qed.

  Definition heads_demand (x : nat) (K : spine) (d : free_demand) : Prop :=
    exists τ Δ, d.2 = {[+ (x, τ) +]} ⊎ Δ /\ spine_has K τ d.1 Δ.

  (** The rule head. *)
  Lemma tame_head x d : small_free (n + 1) d -> tame (fun _ _ K => heads_demand x K d).
  Proof.
    destruct d as [σ Γ]. unfold heads_demand, small_free. simpl. intros.
    eapply tame_iff;
      [apply (tame_split Γ (fun Γ1 Δ _ _ K => exists τ, Γ1 = {[+ (x, τ) +]} /\ spine_has K τ σ Δ))|
       naive_solver].
    intros Γ1 Δ ->. set (τ := from_option snd σ (head (elements Γ1))).
    assert (Only : forall ρ, Γ1 = {[+ (x, ρ) +]} -> τ = ρ).
    { intros ρ ->. unfold τ. by rewrite gmultiset_elements_singleton. }
    clearbody τ.
    destruct (decide (Γ1 = {[+ (x, τ) +]})) as [->|]; [|apply tame_never; naive_solver].
    eapply tame_iff; [apply (tame_spine τ σ Δ); clear Only; unfold small_headed; simpl; sizes|].
    intros t u K. split; [eauto | by intros (? & ->%Only & ?)].
  Qed.

  (** The rule call. *)
  Lemma tame_call d : small_headed (n + 1) d -> tame (fun t _ K => meets_headed (SpineCall t K) d).
  Proof.
    destruct d as [[τ σ] Γ]. unfold meets_headed, small_headed. simpl.
    destruct (arrow_dec τ) as [[[A ρ] ->]|F]; intros; simpl in *; [|apply tame_never; naive_solver].
    eapply tame_iff;
      [apply (tame_split Γ (fun Γ1 Γ2 t _ K => typed_all t A Γ1 /\ spine_has K ρ σ Γ2))|].
    - intros Γ1 Γ2 ->.
      apply tame_and; [apply (tame_many false) | apply tame_spine; red; simpl]; sizes.
    - intros t u K. split; [naive_solver|]. intros (? & ? & ? & ? & [-> ->]%arrow_inj & ?). eauto.
  Qed.

  Definition matches_demand (t : term) (d : headed_demand) : Prop :=
    exists A B, d.1.1 = product A B /\ typed t d.1.2 (push A (push B d.2)).

  (** The rule match. *)
  Lemma tame_match d : small_headed (n + 1) d -> tame (fun t _ _ => matches_demand t d).
  Proof.
    destruct d as [[τ σ] Γ]. unfold matches_demand, small_headed. simpl.
    destruct (product_dec τ) as [[[A B] ->]|F]; intros; simpl in *;
      [|apply tame_never; naive_solver].
    eapply tame_iff; [apply (tame_typed false σ (push A (push B Γ))); red; simpl; sizes|].
    intros t u K. split; [eauto | by intros (? & ? & [-> ->]%product_inj & ?)].
  Qed.
End tame.

(** ** From the premises to the conclusion *)

Fixpoint spine_term (K : spine) (h : term) : term :=
  match K with
  | SpineEnd => h
  | SpineCall u K => spine_term K (App h u)
  | SpineMatch f => App f h
  end.

(** A head with a spine is a term. *)
Lemma typed_spine K : forall h τ σ Γ Δ,
  typed h τ Γ -> spine_has K τ σ Δ -> typed (spine_term K h) σ (Γ ⊎ Δ).
Proof.
  induction K as [|u K IH|f]; intros h τ σ Γ Δ Hh.
  - intros [-> ->]. by drop_empty.
  - intros (A & ρ & Γ1 & Γ2 & -> & -> & ? & ?). rewrite (assoc_L (⊎)). apply (IH _ ρ); [|done].
    apply typed_app. eauto 10.
  - intros (_ & _ & _ & ?). rewrite (comm_L (⊎)). apply typed_all_singleton in Hh.
    apply typed_app. eauto 10.
Qed.

(** The terms that meet a problem, by how they begin. *)
Lemma free_cases d P :
  (exists t, Forall (meets_free t) (d :: P)) <->
  (exists t, Forall (meets_free (Lam PVar t)) (d :: P)) \/
  (exists t u, Forall (meets_free (Pair t u)) (d :: P)) \/
  Exists (fun x => exists K, Forall (heads_demand x.1 K) (d :: P)) (elements d.2).
Proof.
  split.
  - intros [t Ht].
    destruct (Forall_Exists_dec (fun e : free_demand => exists A τ, e.1 = arrow A τ)
                                (fun e => forall A τ, e.1 <> arrow A τ)) with (l := d :: P)
      as [Harrows|(e & He & Hother)%Exists_exists].
    { intros e. destruct (arrow_dec e.1) as [[]|]; eauto. }
    + destruct (problem_lambda t) as [b Hb]. left. exists b. rewrite Forall_forall in *.
      intros e He. destruct (Harrows e He) as (A & τ & E). apply typed_lam. exists A, τ.
      split; [done|]. apply Hb. rewrite <- E. by apply Ht.
    + right. apply (proj1 (Forall_forall _ _) Ht), problem_free in He
        as [(u & v & F)|(x & K & F)]; [left | right | done].
      * exists u, v. eapply Forall_impl; [exact Ht|]. intros ?. by apply typed_below.
      * destruct (F _ _ (Forall_inv Ht)) as (τ & Δ & E & _). apply Exists_exists. exists (x, τ).
        split; [rewrite gmultiset_elem_of_elements, E; clear; multiset_solver|].
        exists K. eapply Forall_impl; [exact Ht|]. intros ?. apply F.
  - intros [[]|[(? & ? & ?)|(x & _ & K & HK)%Exists_exists]]; [eauto..|].
    exists (spine_term K (Var x.1)). eapply Forall_impl; [exact HK|]. intros e (τ & Δ & E & ?).
    red. rewrite E. eapply typed_spine; [by apply typed_var | done].
Qed.

(** So for spines. *)
Lemma headed_cases P :
  (exists K, Forall (meets_headed K) P) <->
  Forall (meets_headed SpineEnd) P \/ (exists t K, Forall (meets_headed (SpineCall t K)) P) \/
  exists t, Forall (matches_demand t) P.
Proof.
  split.
  - intros [[| |f] HK]; [eauto..|]. destruct (problem_match f) as [b ?]. right. right. exists b.
    eapply Forall_impl; [exact HK|]. intros d (A & B & E & Hf). rewrite E in Hf. exists A, B. auto.
  - intros [|[(? & ? & ?)|[t Ht]]]; [eauto..|]. exists (SpineMatch (Lam (PPair PVar PVar) t)).
    eapply Forall_impl; [exact Ht|]. intros d (A & B & E & k & ?). exists A, B. split; [done|].
    apply typed_lam. eexists _, _. split; [done|]. rewrite E. by exists k, A, B.
Qed.

(** Problems of every size are decided. *)
Lemma decides_all (n : nat) : decides (Z.of_nat n).
Proof.
  induction n as [|n IH]; [|rewrite Nat2Z.inj_succ]; split; intros P HP.
  - left. exists Fail. eapply Forall_impl; [exact HP|]. intros [σ Γ] F. red in F. simpl in F.
    exfalso. clear HP. sizes.
  - left. exists SpineEnd. eapply Forall_impl; [exact HP|]. intros [[τ σ] Γ] F. red in F.
    simpl in F. exfalso. clear HP. sizes.
  - destruct P as [|d P]; [left; exists Fail; constructor|].
    eapply decide_iff; [|symmetry; apply free_cases]. repeat apply or_dec.
    + apply (decide_iff _ _ (rule_dec _ IH _ _ _ HP (tame_lambda _))).
      split; [naive_solver | intros [t ?]; by exists t, t, SpineEnd].
    + apply (decide_iff _ _ (rule_dec _ IH _ _ _ HP (tame_pair _))).
      split; [naive_solver | intros (t & u & ?); by exists t, u, SpineEnd].
    + apply Exists_dec. intros x. apply (decide_iff _ _ (rule_dec _ IH _ _ _ HP (tame_head _ x.1))).
      split; [naive_solver | intros [K ?]; by exists Fail, Fail, K].
  - eapply decide_iff; [|symmetry; apply headed_cases]. repeat apply or_dec.
    + apply Forall_dec. intros d. apply and_dec; apply _.
    + apply (decide_iff _ _ (rule_dec _ IH _ _ _ HP (tame_call _))).
      split; [naive_solver | intros (t & K & ?); by exists t, t, K].
    + apply (decide_iff _ _ (rule_dec _ IH _ _ _ HP (tame_match _))).
      split; [naive_solver | intros [t ?]; by exists t, t, SpineEnd].
Qed.

(** Whether a multiset has an inhabitant in an environment can be decided. *)
Theorem inhabitant_dec Γ A : Decision (has_inhabitant Γ A).
Proof.
  set (n := S (Z.to_nat (total bulk (codes A) + env_bulk (env_code Γ)))). eapply decide_iff.
  - apply (tame_dec _ (decides_all n)), (tame_many _ false (codes A) (env_code Γ)). lia.
  - unfold has_inhabitant. setoid_rewrite has_types_iff.
    split; [naive_solver | intros [t ?]; by exists t, t, SpineEnd].
Qed.
