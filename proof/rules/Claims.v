(** * The claims other than solvability, from evidence about a reduct *)

From Solvcert Require Export Canonical.

(** [HasType], [Inhabited] and [LacksType]: a term has the typings of its reduct. *)
Theorem has_types_reduct Γ t u A :
  reduces t u -> has_types Γ t A <-> typed_all u (codes A) (env_code Γ).
Proof. intros R. rewrite has_types_iff. by apply typed_all_reduces. Qed.

(** [Typable]. *)
Theorem typable_intro t u σ Γ : reduces t u -> typed u σ Γ -> typable t.
Proof. intros R ?. apply (typable_reduces _ _ R), typable_iff. eauto. Qed.

(** [Untypable]. *)
Theorem untypable_intro t u : reduces t u -> (forall σ Γ n, ~ derivations u σ Γ n) -> untypable t.
Proof.
  intros R Hu. apply untypable_iff. rewrite (typable_reduces _ _ R), typable_iff.
  intros (σ & Γ & n & []%Hu).
Qed.

(** [NormalForm]. *)
Theorem normal_form_intro t r : reduces t r -> normal_syntax r -> normal_form t r.
Proof. split; [done | by apply normal_iff]. Qed.

(** [NotNormalForm], by [Another]. *)
Theorem another_normal_form t u r : reduces t u -> normal_syntax u -> u <> r -> ~ normal_form t r.
Proof. eauto using normal_form_unique, normal_form_intro. Qed.

(** By [Redex]. *)
Theorem redex_not_normal_form t r : ~ normal_syntax r -> ~ normal_form t r.
Proof. by intros ? [_ ?%normal_iff]. Qed.

(** A normal term other than [fail] is typable. *)
Theorem normal_typable t : normal t -> t <> Fail -> typable t.
Proof. intros ?%normal_iff ?. by apply typable_iff, canonical_typed, normal_canonical. Qed.

(** By [Untypable]. *)
Theorem untypable_not_normal_form t r : untypable t -> r <> Fail -> ~ normal_form t r.
Proof.
  intros Ht%untypable_iff ? [R ?]. by apply Ht, (typable_reduces _ _ R), normal_typable.
Qed.

(** [NotSolvedBy], by [Function]: a pair has the type [o], and a λ has not. *)
Theorem function_not_solved_by H t p b : reduces (plug H t) (Lam p b) -> ~ solved_by H t.
Proof.
  intros [F _]%reduces_equivalent (u & v & _ & G%subject_expansion).
  by destruct (typed_below _ _ _ _ F (typed_below _ _ _ _ G (typed_any_pair u v)))
    as [n ?%lam_not_product].
Qed.

(** By [Untypable]. *)
Theorem untypable_not_solved_by H t : untypable (plug H t) -> ~ solved_by H t.
Proof.
  intros Ht%untypable_iff (u & v & _ & R). eapply Ht, typable_intro, typed_any_pair. exact R.
Qed.
