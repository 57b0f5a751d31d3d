(** * Substitution in shared terms

    Every operation is a case of [traverse], which rebuilds only the part of a term that changes,
    and a large shared part only once at each depth. *)

From Solvcert Require Export Build.

(** Images of inner nodes, by depth and number. *)
Definition images := trie (trie node).

(** An image, the visits that it took which are not remembered, and the images so far. *)
Inductive visited := Visited (image : node) (visits : N) (known : images).

Definition unless_seen (d : N) (h : header) (known : images) (rebuild : unit -> M visited)
    : M visited :=
  match couple_get known (N.succ_pos d) (id h) with
  | Some t => ret (Visited t 1 known)
  | None =>
      let* (Visited t visits known) := rebuild tt in
      ret (if (visits <? worth_remembering)%N then Visited t (N.succ visits) known
           else Visited t 1 (couple_set (N.succ_pos d) (id h) t known))
  end.

Section traverse.
  (** Under so many binders, whether a node stays as it is, and what a leaf becomes otherwise. *)
  Variables (stays : N -> node -> bool) (leaf : N -> node -> M node).

  Fixpoint visit (d : N) (n : node) (known : images) : M visited :=
    if stays d n then ret (Visited n 0 known) else
    match n with
    | NLam h p t => unless_seen d h known (fun _ =>
        let* (Visited t a known) := visit (binder_width p + d) t known in
        let* n := make_lam p t in ret (Visited n a known))
    | NApp h t u => unless_seen d h known (fun _ =>
        let* (Visited t a known) := visit d t known in
        let* (Visited u b known) := visit d u known in
        let* n := make_app t u in ret (Visited n (a + b) known))
    | NPair h t u => unless_seen d h known (fun _ =>
        let* (Visited t a known) := visit d t known in
        let* (Visited u b known) := visit d u known in
        let* n := make_pair t u in ret (Visited n (a + b) known))
    | NMatch h t p u => unless_seen d h known (fun _ =>
        let* (Visited t a known) := visit (binder_width p + d) t known in
        let* (Visited u b known) := visit d u known in
        let* n := make_match t p u in ret (Visited n (a + b) known))
    | _ => let* n := leaf d n in ret (Visited n 0 known)
    end.

  Definition traverse (d : N) (n : node) : M node :=
    let* (Visited n _ _) := visit d n Vacant in ret n.

  Context `{Naming}.

  (** The substitutions that the traversal carries out: [σ] takes a term that stands under [m]
      binders to one that stands under [m']. *)
  Variable carries_out : forall (ρ σ : nat -> term) (m m' : nat), Prop.

  Definition is_image (d : nat) (t t' : node) : Prop :=
    good t' /\ forall ρ σ m m', carries_out ρ σ m m' ->
    denote ρ (d + m') t' = subst (up d σ) (denote ρ (d + m) t).

  Hypothesis stays_spec : forall d t, good t -> stays d t = true -> is_image d t t.
  Hypothesis leaf_spec :
    forall d t, good t -> stays d t = false -> ensures (leaf d t) (is_image d t).

  Definition good_images (known : images) : Prop :=
    forall d i t, couple_get known (N.succ_pos d) i = Some t -> is_image d (named i) t.

  Definition good_visit (d : N) (t : node) (v : visited) : Prop :=
    let (t', _, known) := v in is_image d t t' /\ good_images known.

  (** A remembered image is an image. *)
  Lemma unless_seen_spec d h known rebuild t :
    named (id h) = t -> good_images known -> ensures (rebuild tt) (good_visit d t) ->
    ensures (unless_seen d h known rebuild) (good_visit d t).
  Proof.
    intros <- Hknown Hrebuild. unfold unless_seen.
    destruct (couple_get _ _ _) eqn:E; [returns; split; auto|].
    pass [t visits known'] [Ht Hknown']. returns. destruct (visits <? _)%N; split; try done.
    intros d' i t' [(->%succ_pos_inj & -> & ->)|?]%couple_get_set; auto.
  Qed.

  (** The image of a body is right under its binder. *)
  Lemma is_image_body p (d : N) t t' ρ σ m m' :
    good_binder p -> is_image (binder_width p + d)%N t t' -> carries_out ρ σ m m' ->
    let k := width (pattern_of p) in
    denote ρ (k + (d + m')) t' = subst (up k (up d σ)) (denote ρ (k + (d + m)) t).
  Proof.
    intros Hp [_ E] ?. rewrite N2Nat.inj_add, binder_width_spec in E by done. simpl.
    rewrite (subst_ext _ _ _ (up_up _ _ _)), !Nat.add_assoc. auto.
  Qed.

  (** [visit] finds the image. *)
  Lemma visit_spec n : forall d known, good n -> good_images known ->
    ensures (visit d n known) (good_visit d n).
  Proof.
    induction n; intros d known Hn Hknown; cbn [visit];
      (destruct (stays d _) eqn:Hstays; [returns; split; auto|]);
      try (pass; by returns);
      (apply unless_seen_spec; [apply Hn | done | parts]).
    - pass [t' ? ?] [Ht ?]. pose proof (proj1 Ht). build. returns. do 2 (split; try done).
      intros. simpl. f_equal. by apply is_image_body.
    - pass [t' ? ?] [[? ?] ?]. pass [u' ? ?] [[? ?] ?]. build. returns. do 2 (split; try done).
      intros. simpl. f_equal; auto.
    - pass [t' ? ?] [[? ?] ?]. pass [u' ? ?] [[? ?] ?]. build. returns. do 2 (split; try done).
      intros. simpl. f_equal; auto.
    - pass [t' ? ?] [Ht ?]. pose proof (proj1 Ht). pass [u' ? ?] [[? ?] ?]. build. returns.
      do 2 (split; try done). intros. simpl. f_equal; auto. by apply is_image_body.
  Qed.

  (** So does [traverse]. *)
  Lemma traverse_spec d n : good n -> ensures (traverse d n) (is_image d n).
  Proof. intros. eapply andthen_spec; [by apply visit_spec|]. intros [] []. by returns. Qed.
End traverse.

Definition no_free_index (d : N) (t : node) : bool := (bound t <=? d)%N.

(** Replaces each free index from [spared] on by its image, given the depth where it stands. *)
Definition map_free (image : N -> N -> M node) (spared : N) (t : node) : M node :=
  traverse no_free_index
    (fun d t => match t with NVar i => image d (i - d)%N | _ => expected "a variable" end) spared t.

(** Moves a term under [k] more variables, which come after its first [spared]. *)
Definition shift_node (spared k : N) (t : node) : M node :=
  if (k =? 0)%N || no_free_index spared t then ret t
  else map_free (fun d i => make_var (d + (k + i))) spared t.

Definition subst_node (values : N -> node) (t : node) : M node :=
  map_free (fun d i => shift_node 0 d (values i)) 0 t.

Definition open_node (n k : N) : node -> M node :=
  subst_node (fun i => NVar (if i <? k then n + i else i - k)%N).

(** Index [i] becomes the parameter [n + i]. *)
Definition to_parameters (n : N) : node -> M node := subst_node (fun i => NParameter (n + i)).

(** The parameter [n + i] becomes index [i]. *)
Definition from_parameters (n : N) (t : node) : M node :=
  traverse (fun _ t => parameters t <=? n)%N
    (fun d t => match t with NParameter j => make_var (d + (j - n)) | _ => ret t end) 0 t.

Section specs.
  Context `{Naming}.

  (** [map_free] carries out any substitution that has these images and moves the parameters. *)
  Lemma map_free_spec (carries_out : (nat -> term) -> (nat -> term) -> nat -> nat -> Prop)
      image spared t :
    (forall ρ σ m m' j, carries_out ρ σ m m' -> subst σ (shift m (ρ j)) = shift m' (ρ j)) ->
    (forall d i : N, ensures (image d i) (fun v => good v /\
       forall ρ σ m m', carries_out ρ σ m m' -> denote ρ (d + m') v = shift d (σ i))) ->
    good t -> ensures (map_free image spared t) (is_image carries_out spared t).
  Proof.
    intros Hρ Himage. apply traverse_spec; unfold no_free_index.
    - intros d u Hu ?. split; [done|]. intros. symmetry. apply denote_bound; eauto. lia.
    - intros d u _ Hfree. inspect u as [i| | | | | |]. pass v [? E]. split; [done|].
      intros ρ σ m m' ?. simpl in *. erewrite E, <- up_free by done. f_equal. lia.
  Qed.

  (** [shift_node] shifts. *)
  Lemma shift_node_beyond (spared k : N) t : good t ->
    ensures (shift_node spared k t) (fun t' => good t' /\ forall ρ m,
      denote ρ (spared + (k + m)) t' = rename (skip spared (Nat.add k)) (denote ρ (spared + m) t)).
  Proof.
    intros Ht. set (σ := fun i => Var (k + i)).
    assert (Hσ : forall u, rename (skip spared (Nat.add k)) u = subst (up spared σ) u).
    { intros u. rewrite rename_as_subst. apply subst_ext. intros i.
      unfold up, skip. by compare_indices. }
    assert (Hρ : forall m u, subst σ (shift m u) = shift (k + m) u).
    { intros. by rewrite <- shift_shift, (shift_as_subst k). }
    unfold shift_node, no_free_index. destruct (N.eqb_spec k 0) as [->|_]; simpl.
    { returns. split; [done|]. intros. by rewrite rename_skip_0. }
    destruct (N.leb_spec (bound t) spared).
    { returns. split; [done|]. intros. rewrite Hσ. symmetry. apply denote_bound; auto. lia. }
    eapply ensures_mono; [apply (map_free_spec (fun _ s m m' => s = σ /\ m' = k + m)); [..|done]|].
    - by intros ρ ? m ? j [-> ->].
    - intros d i. pass ? ->. split; [done|]. intros ρ ? m ? [-> ->]. cbn. f_equal. lia.
    - intros t' [? E]. split; [done|]. intros. rewrite Hσ. by apply E.
  Qed.

  (** The same, when no variable is spared. *)
  Lemma shift_node_spec (k : N) t : good t ->
    ensures (shift_node 0 k t) (fun t' => good t' /\
      forall ρ m, denote ρ (k + m) t' = shift k (denote ρ m t)).
  Proof.
    intros. eapply ensures_mono; [by apply shift_node_beyond|]. intros t' [? E]. split; [done|].
    intros ρ m. rewrite (E ρ m : denote ρ (k + m) t' = _), rename_as_subst, shift_as_subst.
    apply subst_ext. intros i. unfold skip. compare_indices. same_indices.
  Qed.

  (** [subst_node] substitutes. *)
  Lemma subst_node_denote values t : (forall i, good (values i)) -> good t ->
    ensures (subst_node values t) (fun t' => good t' /\ forall ρ σ m m',
      (forall i : N, σ (N.to_nat i) = denote ρ m' (values i)) ->
      (forall j, subst σ (shift m (ρ j)) = shift m' (ρ j)) ->
      denote ρ m' t' = subst σ (denote ρ m t)).
  Proof.
    intros Hvalues Ht. eapply ensures_mono.
    - apply (map_free_spec (fun ρ σ m m' =>
        (forall i : N, σ (N.to_nat i) = denote ρ m' (values i)) /\
        (forall j, subst σ (shift m (ρ j)) = shift m' (ρ j)))); [naive_solver | | done].
      intros d i. eapply ensures_mono; [by apply shift_node_spec|]. intros v [? E]. split; [done|].
      intros ρ σ m m' [-> _]. apply E.
    - intros t' [? E]. split; [done|]. intros ρ σ m m' ? ?.
      rewrite <- (subst_ext _ _ _ (up_0 σ)). by apply (E ρ σ m m').
  Qed.

  (** The same, outside a trace. *)
  Lemma subst_node_spec σ values t :
    (forall i : N, good (values i) /\ σ (N.to_nat i) = term_of (values i)) -> good t ->
    ensures (subst_node values t) (fun t' => good t' /\ term_of t' = subst σ (term_of t)).
  Proof.
    intros Hvalues Ht. eapply ensures_mono; [apply subst_node_denote; [apply Hvalues | done]|].
    intros t' [? E]. split; [done|]. rewrite <- !(denote_term_of _ 0). apply E; [|done].
    intros i. rewrite denote_term_of. apply Hvalues.
  Qed.

  (** [shift_node] shifts, outside a trace. *)
  Lemma shift_node_term (k : N) t : good t ->
    ensures (shift_node 0 k t) (fun t' => good t' /\ term_of t' = shift k (term_of t)).
  Proof.
    intros. eapply ensures_mono; [by apply shift_node_spec|]. intros t' [? E].
    specialize (E no_parameters 0). by rewrite !denote_term_of in E.
  Qed.

  (** [open_node] opens. *)
  Lemma open_node_spec (n k : N) t : good t ->
    ensures (open_node n k t) (fun t' => good t' /\ term_of t' = open n k (term_of t)).
  Proof.
    unfold open. rewrite rename_as_subst. apply subst_node_spec. intros i. split; [done|].
    simpl. f_equal. unfold opening. destruct (N.ltb_spec i k); compare_indices.
  Qed.

  (** Two nodes stand for one term whenever the parameter [n + i] stands for index [i]. *)
  Definition same_from (n : nat) (t t' : node) : Prop :=
    forall ρ, (forall i, ρ (n + i) = Var i) -> denote ρ 0 t' = denote ρ 0 t.

  (** [to_parameters] changes only how variables are written. *)
  Lemma to_parameters_spec (n : N) t : good t ->
    ensures (to_parameters n t) (fun t' => good t' /\ same_from n t t').
  Proof.
    intros. eapply ensures_mono; [by apply subst_node_denote|]. intros t' [? E]. split; [done|].
    intros ρ Hρ. rewrite (E ρ Var 0 0); [by apply subst_id | | intros; by apply subst_id].
    intros i. simpl. by rewrite shift_0, N2Nat.inj_add, Hρ.
  Qed.

  (** So does [from_parameters]. *)
  Lemma from_parameters_spec (n : N) t : good t ->
    ensures (from_parameters n t) (fun t' => good t' /\ same_from n t t').
  Proof.
    set (C := fun (ρ σ : nat -> term) (m m' : nat) =>
                σ = Var /\ m = 0 /\ m' = 0 /\ forall i, ρ (n + i) = Var i).
    assert (Hid : forall d u, subst (up d Var) u = u).
    { intros d u. apply subst_id. intros i. unfold up. compare_indices; cbn; same_indices. }
    assert (Hsame : forall d u, good u -> is_image C d u u).
    { intros d u ?. split; [done|]. intros ρ ? ? ? (-> & -> & -> & _). by rewrite Hid. }
    intros Ht. eapply ensures_mono; [apply (traverse_spec _ _ C); auto|].
    - intros d u Hu Hfree. destruct u as [|j| | | | |]; try (returns; by auto).
      pass ? ->. split; [done|]. intros ρ ? ? ? (-> & -> & -> & Hρ). rewrite Hid. simpl in *.
      replace (N.to_nat j) with (n + (j - n)) by lia. rewrite Hρ. cbn. f_equal. lia.
    - intros t' [? E]. split; [done|]. intros ρ Hρ.
      rewrite <- (Hid 0 (denote ρ 0 t)). by apply (E ρ Var 0 0).
  Qed.
End specs.

Global Hint Resolve shift_node_term open_node_spec to_parameters_spec from_parameters_spec : specs.
