(** * The state of the checker, and how its functions are specified

    [ensures m Q] says that if [m] succeeds, its result meets [Q]. It is read under the [Naming] of
    the whole run, which is known only at the end. So a node that is [good] stays so, and no
    specification has to speak of the state. [run_ensures] shows that such a naming exists. *)

From Coq Require String.
From Solvcert Require Export Nodes.
Export String.StringSyntax.

Notation "'if' x 'is' p 'then' a 'else' b" := (match x with p => a | _ => b end)
  (at level 200, p pattern, only parsing).

Inductive reason := WorkLimit | Expected (what : String.string) | Undecodable (why : String.string).

(** What is kept from one part of a certificate to the next. *)
Record memory := Memory {
  equalities : trie (trie unit); (* couples of numbers whose nodes are known to be alike *)
  lemmas : table (node * node) }.

Record state := State {
  next_id : positive;
  work_left : N;
  kept : memory;
  history : Naming -> Prop (* the namings that agree with the run so far; not extracted *) }.

Inductive outcome (A : Type) := Done (x : A) (s : state) | Stopped (r : reason).
Arguments Done {A}.
Arguments Stopped {A}.

(** Some naming agrees with the run, whatever it does with the numbers that are not yet used. *)
Definition consistent (s : state) : Prop :=
  exists W0 : Naming, forall W : Naming,
    (forall i, (i < next_id s)%positive -> W i = W0 i) -> history s W.

Definition lawful {A} (f : state -> outcome A) : Prop :=
  forall s x s', f s = Done x s' ->
  (forall W, history s' W -> history s W) /\ (consistent s -> consistent s').

Definition M (A : Type) : Type := { f : state -> outcome A | lawful f }.

Program Definition ret {A} (x : A) : M A := fun s => Done x s.
Next Obligation. by intros A x s ? ? [= _ <-]. Qed.

Program Definition stop {A} (r : reason) : M A := fun _ => Stopped r.
Next Obligation. done. Qed.

Definition sequence {A B} (m : M A) (k : A -> M B) (s : state) : outcome B :=
  match proj1_sig m s with Done x s => proj1_sig (k x) s | Stopped r => Stopped r end.

(** Two lawful actions make one. *)
Lemma sequence_lawful {A B} (m : M A) (k : A -> M B) : lawful (sequence m k).
Proof.
  intros s y s2. unfold sequence. destruct (proj1_sig m s) as [x s1|] eqn:E; [|done].
  apply (proj2_sig m) in E as []. intros []%(proj2_sig (k x)). auto.
Qed.

Definition andthen {A B} (m : M A) (k : A -> M B) : M B := exist _ _ (sequence_lawful m k).

Notation "'let*' x := m 'in' k" := (andthen m (fun x => k))
  (at level 200, x pattern, k at level 200).
Notation "m ;;; k" := (andthen m (fun _ => k)) (at level 100, k at level 200, right associativity).

Definition spend_action (units : N) (s : state) : outcome unit :=
  if (units <=? work_left s)%N
  then Done tt (State (next_id s) (work_left s - units) (kept s) (history s))
  else Stopped WorkLimit.

Program Definition spend (units : N) : M unit := spend_action units.
Next Obligation. intros n s x s'. unfold spend_action. case_match; [|done]. by intros [= _ <-]. Qed.

(** Builds a node with a new number, for one unit of work. *)
Definition fresh_action (build : positive -> node) (s : state) : outcome node :=
  match work_left s with
  | N0 => Stopped WorkLimit
  | Npos work =>
      Done (build (next_id s))
           (State (Pos.succ (next_id s)) (Pos.pred_N work) (kept s)
                  (fun W => history s W /\ W (next_id s) = build (next_id s)))
  end.

Program Definition fresh_node (build : positive -> node) : M node := fresh_action build.
Next Obligation.
  intros build s x s'. unfold fresh_action. case_match; [done|]. intros [= _ <-].
  split; [by intros W []|]. intros [W0 HW0].
  exists (fun i => if decide (i = next_id s) then build i else W0 i). simpl. intros W E. split.
  - apply HW0. intros i ?. rewrite E, decide_False by lia. done.
  - rewrite E, decide_True by lia. done.
Qed.

Program Definition recall : M memory := fun s => Done (kept s) s.
Next Obligation. by intros s ? ? [= _ <-]. Qed.

Program Definition keep (m : memory) : M unit :=
  fun s => Done tt (State (next_id s) (work_left s) m (history s)).
Next Obligation. by intros m s ? ? [= _ <-]. Qed.

Definition run {A} (work : N) (m : M A) : outcome A :=
  proj1_sig m (State 1 work (Memory Vacant no_entries) (fun _ => True)).

Delimit Scope string_scope with message.

Definition expected {A} (what : String.string) : M A := stop (Expected what).
Arguments expected {A} what%message.

Definition require (condition : bool) (what : String.string) : M unit :=
  if condition then ret tt else expected what.
Arguments require condition what%message.

Definition cited {A} (m : table A) (i : N) (what : String.string) : M A :=
  match get m i with Some x => ret x | None => expected what end.
Arguments cited {A} m i what%message.

Definition fold_over {A B} (f : A -> B -> M A) : list B -> A -> M A :=
  fix loop l a := match l with [] => ret a | x :: l => let* a := f a x in loop l a end.

Definition map_over {A B} (f : A -> M B) (l : list A) : M (list B) :=
  let* done := fold_over (fun done x => let* y := f x in ret (y :: done)) l [] in
  ret (reverse done).

(** A true reduction, whatever the parameters stand for. *)
Definition leads (t u : node) : Prop := forall ρ, reduces (denote ρ 0 t) (denote ρ 0 u).

Section ensures.
  Context `{W : Naming}.

  Definition good_memory (m : memory) : Prop :=
    (forall i j, couple_get (equalities m) i j = Some tt -> alike (named i) (named j)) /\
    every (fun l => good l.1 /\ good l.2 /\ leads l.1 l.2) (lemmas m).

  Definition ensures {A} (m : M A) (Q : A -> Prop) : Prop :=
    forall s x s', proj1_sig m s = Done x s' -> history s' W -> good_memory (kept s) ->
    good_memory (kept s') /\ Q x.

  (** [ret] gives its argument. *)
  Lemma ret_spec {A} (x : A) (Q : A -> Prop) : Q x -> ensures (ret x) Q.
  Proof. by intros ? s ? ? [= <- <-]. Qed.

  (** A rejection promises nothing. *)
  Lemma stop_spec {A} r (Q : A -> Prop) : ensures (stop r) Q.
  Proof. done. Qed.

  (** What follows an action may assume what it ensures. *)
  Lemma andthen_spec {A B} (m : M A) (k : A -> M B) P Q :
    ensures m P -> (forall x, P x -> ensures (k x) Q) -> ensures (andthen m k) Q.
  Proof.
    intros Hm Hk s y s2. simpl. unfold sequence.
    destruct (proj1_sig m s) as [x s1|] eqn:E1; [|done].
    intros E2 Hs2 Hs. destruct (proj2_sig (k x) _ _ _ E2) as [Hs1 _].
    destruct (Hm _ _ _ E1 (Hs1 _ Hs2) Hs). by eapply Hk.
  Qed.

  (** A promise may be weakened. *)
  Lemma ensures_mono {A} (m : M A) (P Q : A -> Prop) :
    ensures m P -> (forall x, P x -> Q x) -> ensures m Q.
  Proof. intros Hm ? s x s' ? ? ?. destruct (Hm s x s'); auto. Qed.

  (** Work has no bearing on soundness. *)
  Lemma spend_spec units : ensures (spend units) (fun _ => True).
  Proof. intros s x s'. simpl. unfold spend_action. case_match; [|done]. by intros [= _ <-]. Qed.

  (** A new node is the one that its number names. *)
  Lemma fresh_node_spec build :
    ensures (fresh_node build) (fun t => exists i, t = build i /\ named i = t).
  Proof.
    intros s x s'. simpl. unfold fresh_action. case_match; [done|]. intros [= <- <-] [_ ?]. eauto.
  Qed.

  (** What is recalled is true. *)
  Lemma recall_spec : ensures recall good_memory.
  Proof. by intros s ? ? [= <- <-]. Qed.

  (** What is kept must be true. *)
  Lemma keep_spec m : good_memory m -> ensures (keep m) (fun _ => True).
  Proof. by intros ? s ? ? [= <- <-]. Qed.

  (** A condition that was required holds. *)
  Lemma require_spec b what : ensures (require b what) (fun _ => b = true).
  Proof. destruct b; [by apply ret_spec | apply stop_spec]. Qed.

  (** An entry that was cited exists. *)
  Lemma cited_spec {A} (m : table A) i what : ensures (cited m i what) (fun x => get m i = Some x).
  Proof. unfold cited. destruct (get m i); [by apply ret_spec | apply stop_spec]. Qed.

  (** A loop, with an invariant that speaks of the elements done so far. *)
  Lemma fold_over_prefix {A B} (I : list B -> A -> Prop) (f : A -> B -> M A) l a :
    I [] a ->
    (forall before x after a, l = before ++ x :: after -> I before a ->
                              ensures (f a x) (I (before ++ [x]))) ->
    ensures (fold_over f l a) (I l).
  Proof.
    intros Ha Hf.
    enough (forall after before a, l = before ++ after -> I before a ->
                                   ensures (fold_over f after a) (I l)) as G by by apply (G l []).
    clear a Ha. induction after as [|x after IH]; intros before a E Ha.
    - apply ret_spec. by rewrite E, app_nil_r.
    - eapply andthen_spec; [by eapply Hf|]. intros a'. apply IH. by rewrite <- app_assoc.
  Qed.

  (** A loop, with a plain invariant. *)
  Lemma fold_over_spec {A B} (I : A -> Prop) (f : A -> B -> M A) l a :
    I a -> (forall a x, I a -> ensures (f a x) I) -> ensures (fold_over f l a) I.
  Proof. intros. apply (fold_over_prefix (fun _ => I)); auto. Qed.

  (** Each result is related to its element. *)
  Lemma map_over_spec {A B} (R : A -> B -> Prop) (f : A -> M B) l :
    (forall x, ensures (f x) (R x)) -> ensures (map_over f l) (Forall2 R l).
  Proof.
    intros Hf. eapply andthen_spec; [|intros done Hdone; apply ret_spec, Hdone].
    apply (fold_over_prefix (fun l done => Forall2 R l (reverse done))); [constructor|].
    intros before x _ done _ ?. eapply andthen_spec; [apply Hf|]. intros y ?. apply ret_spec.
    rewrite reverse_cons. apply Forall2_app; auto.
  Qed.
End ensures.

(** What is ensured under every naming is true of a run, as the run has a naming. *)
Theorem run_ensures {A} work (m : M A) (Q : A -> Prop) x s :
  (forall W : Naming, ensures m Q) -> run work m = Done x s -> Q x.
Proof.
  intros Hm E. destruct (proj2_sig m _ _ _ E) as [_ [W HW]]; [by exists (fun _ => NFail)|].
  apply (Hm W _ _ _ E); [by apply HW | done].
Qed.

Global Opaque ensures ret stop andthen spend fresh_node recall keep.

(** ** Tactics for walking through a function *)

Create HintDb specs discriminated.
Global Hint Constants Opaque : specs.
Global Hint Resolve spend_spec recall_spec require_spec cited_spec : specs.
Global Hint Extern 1 (good _) => exact I : specs.
Global Hint Extern 1 (good_binder _) => exact I : specs.

(** Passes the next action, by its specification in [specs], and names what it ensures. *)
Tactic Notation "pass" simple_intropattern(x) simple_intropattern(H) :=
  lazymatch goal with
  | |- ensures (andthen _ _) _ => eapply andthen_spec
  | _ => eapply ensures_mono
  end; [solve [eauto with specs] | cbv beta; intros x H; cbv beta iota zeta].

Tactic Notation "pass" := pass ? ?.

(** The function returns here. *)
Ltac returns := apply ret_spec.

(** Splits on a value, and drops the branches that reject. *)
Tactic Notation "inspect" constr(x) "as" simple_intropattern(p) :=
  destruct x as p; try apply stop_spec.
Tactic Notation "inspect" constr(x) := destruct x; try apply stop_spec.

(** Takes apart what is known of the nodes whose shape is known. *)
Ltac parts :=
  repeat match goal with
         | H : good (_ _) |- _ => progress cbn [good] in H; destruct_and? H
         | H : good_binder (BPair _ _ _) |- _ => destruct H as (? & ? & ?)
         end.
