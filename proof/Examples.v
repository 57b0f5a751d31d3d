(** * The definition of solvable is neither empty nor trivial *)

From Solvcert Require Import Facts.

Definition identity : term := Lam PVar (Var 0).
Definition delta : term := Lam PVar (App (Var 0) (Var 0)).
Definition omega : term := App delta delta.

(** [(\x.t) u] reduces to [t] with [u] for [x]. *)
Lemma beta t u : advances true (App (Lam PVar t) u) (subst (cons_subst u Var) t).
Proof. eapply advances_contracts; [apply head_step_reduces, head_dB | apply subs]. Qed.

(** [\x.x] is solved by an argument. *)
Example identity_solvable : solvable identity.
Proof.
  exists (HApp Hole (Pair Fail Fail)), Fail, Fail. split; [simpl; lia|].
  eapply advances_reduces, beta.
Qed.

(** A free variable is solved by a context that captures it. *)
Example variable_solvable : solvable (Var 0).
Proof.
  exists (HMatch Hole PVar (Pair Fail Fail)), Fail, Fail. split; [simpl; lia|].
  apply contracts_reduces, subs.
Qed.

(** Pairs are lazy. *)
Example lazy_pair_solvable : solvable (Pair omega Fail).
Proof. exists Hole, omega, Fail. split; [simpl; lia | apply reduces_refl]. Qed.

(** [fail] is unsolvable. *)
Example fail_unsolvable : unsolvable Fail.
Proof. apply (unsolvable_intro _ _ (reduces_refl _)). intros s. apply fail_not_solved. Qed.

(** So is [Ω]. *)
Example omega_unsolvable : unsolvable omega.
Proof.
  apply (unsolvable_intro _ _ (reduces_refl _)). intros s (_ & σ & n & _ & _ & Hn).
  induction n as [n IH] using lt_wf_ind.
  destruct (advances_shrinks _ _ _ (beta _ _) _ _ _ Hn) as (m & ? & ?). by apply (IH m).
Qed.

(** [(x x)[<a,b>/x]] is a normal form, but no [x] is both a pair and a function. *)
Example clash_unsolvable : unsolvable (Match (App (Var 2) (Var 2)) (PPair PVar PVar) (Var 0)).
Proof.
  apply (unsolvable_intro _ _ (reduces_refl _)). intros s Hs.
  apply (kinds_exclusive (s 0)); [by apply matched_is_pair in Hs|].
  apply (solved_child (InBody _ _)) in Hs as (s' & E & ?); [|done].
  rewrite <- E. by exists (s' 2).
Qed.

(** No term is both. *)
Example verdicts_exclusive t : solvable t -> ~ unsolvable t.
Proof. intros ? Hu. apply (Hu (fun i => i)). by rewrite rename_as_subst, subst_id. Qed.
