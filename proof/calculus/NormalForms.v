(** * Neutral terms, canonical forms and normal forms, by their syntax *)

From Coq Require Import List Relations.
From Solvcert Require Export Confluence Results.
Import ListNotations.

(** The paper's K: [k ::= x | k t | k[<p,q>/k]]. *)
Fixpoint neutral (t : term) : Prop :=
  match t with
  | Var _ => True
  | App t _ => neutral t
  | Match t p u => p <> PVar /\ neutral t /\ neutral u
  | _ => False
  end.

(** The paper's J. *)
Fixpoint canonical_form (t : term) : Prop :=
  match t with
  | Var _ | Pair _ _ => True
  | Lam _ t => canonical_form t
  | App t _ => neutral t
  | Match t p u => p <> PVar /\ canonical_form t /\ neutral u
  | Fail => False
  end.

(** The paper's N, with [fail] allowed as an argument. *)
Fixpoint normal_syntax (t : term) : Prop :=
  match t with
  | Var _ | Fail => True
  | Lam _ t => normal_syntax t /\ t <> Fail
  | App t u => normal_syntax t /\ normal_syntax u /\ neutral t
  | Pair t u => normal_syntax t /\ normal_syntax u
  | Match t p u => p <> PVar /\ normal_syntax t /\ normal_syntax u /\ t <> Fail /\ neutral u
  end.

(** A neutral term is canonical. *)
Lemma neutral_canonical t : neutral t -> canonical_form t.
Proof. induction t; simpl; tauto. Qed.

(** So is a normal form other than [fail]. *)
Lemma normal_canonical t : normal_syntax t -> t <> Fail -> canonical_form t.
Proof. induction t; simpl; tauto. Qed.

(** A canonical form is neutral, or a λ or a pair inside its matchings. *)
Lemma canonical_cases t : canonical_form t ->
  neutral t \/ exists L, (exists p b, t = wrap L (Lam p b)) \/ exists u v, t = wrap L (Pair u v).
Proof.
  induction t as [| | | |t IH p u _|]; simpl; try tauto; try (right; exists []; simpl; now eauto).
  intros (? & [|[L E]]%IH & ?); [tauto|]. right. exists ((p, u) :: L).
  destruct E as [(? & ? & ->)|(? & ? & ->)]; simpl; eauto.
Qed.

(** A canonical form may be applied, or makes a redex. *)
Lemma canonical_applied t u : canonical_form t -> neutral t \/ exists r, contracts (App t u) r.
Proof. intros [|[L [(? & ? & ->)|(? & ? & ->)]]]%canonical_cases; eauto using dB, app_f. Qed.

(** A canonical form blocks a matching, or makes a redex. *)
Lemma canonical_matched t p q u :
  canonical_form u -> neutral u \/ exists r, contracts (Match t (PPair p q) u) r.
Proof.
  intros [|[L [(? & ? & ->)|(? & ? & ->)]]]%canonical_cases; eauto using match_f.
  right. eexists. apply match_s.
Qed.

(** The core of a neutral term is neutral. *)
Lemma neutral_wrap L t : neutral (wrap L t) -> neutral t.
Proof. induction L as [|[]]; simpl; tauto. Qed.

(** The grammar has no redex. *)
Lemma normal_syntax_normal t : normal_syntax t -> normal t.
Proof.
  intros Ht u R. induction R as [t u R| | | | | | |]; simpl in Ht; try tauto.
  destruct R as [L|?|L|L|L|?|L HL|?|?]; simpl in Ht; try tauto;
    try (decompose [and] Ht; match goal with H : neutral _ |- _ => now apply neutral_wrap in H end).
  induction L as [|[] L IH]; [easy|]. simpl in Ht. destruct L; [tauto|]. now apply IH.
Qed.

(** A term is in the grammar, or has a redex. *)
Lemma normal_or_step t : normal_syntax t \/ exists u, step t u.
Proof.
  assert (Hfail : forall t, t = Fail \/ t <> Fail) by (intros []; auto; now right).
  induction t as [|p t [|[]]|t [|[]] u [|[]]|t [|[]] u [|[]]|t [|[]] p u [|[]]|]; simpl;
    eauto using step.
  - destruct (Hfail t) as [->|]; eauto using at_root, abs_f.
  - destruct (Hfail t) as [->|]; [eauto using at_root, la_f|].
    destruct (canonical_applied t u) as [|[]]; eauto using normal_canonical, at_root.
  - destruct p as [|p q]; [eauto using at_root, subs|].
    destruct (Hfail t) as [->|]; [right; exists Fail; now apply at_root, (lem_f [(_, u)])|].
    destruct (Hfail u) as [->|]; [eauto using at_root, rem_f|].
    destruct (canonical_matched t p q u) as [|[]]; eauto using normal_canonical, at_root. now left.
Qed.

(** The grammar describes the terms with no redex. *)
Theorem normal_iff t : normal t <-> normal_syntax t.
Proof.
  split; [|apply normal_syntax_normal]. intros Ht.
  destruct (normal_or_step t) as [|[u []%Ht]]. assumption.
Qed.

(** A normal term reduces only to itself. *)
Lemma normal_reduces t u : reduces t u -> normal t -> u = t.
Proof.
  induction 1 as [t u R| |t m u _ IH1 _ IH2]; intros Ht; [now apply Ht in R | reflexivity |].
  rewrite (IH1 Ht) in *. auto.
Qed.

(** A term has at most one normal form. *)
Theorem normal_form_unique t r r' : normal_form t r -> normal_form t r' -> r = r'.
Proof.
  intros [R ?] [R' ?]. destruct (confluence _ _ _ R R') as (w & F & G).
  now rewrite <- (normal_reduces _ _ F), <- (normal_reduces _ _ G).
Qed.
