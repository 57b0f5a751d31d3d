(** * The binary encoding, versions 1 to 3

    Nothing has to be proved here: the theorem is about the claim that the checker answers with,
    whatever was decoded. *)

From Coq Require Import String.
From Solvcert Require Import Certificate Names.

Local Open Scope N_scope.

Inductive parsed (A : Type) := Parsed (x : A) (rest : list N) | Malformed (reason : string).
Arguments Parsed {A}.
Arguments Malformed {A}.

Definition parser (A : Type) := list N -> parsed A.

Definition yield {A} (x : A) : parser A := fun bytes => Parsed x bytes.

Definition refuse {A} (reason : string) : parser A := fun _ => Malformed reason.

Definition next {A B} (p : parser A) (k : A -> parser B) : parser B :=
  fun bytes => match p bytes with Parsed x rest => k x rest | Malformed r => Malformed r end.

Local Notation "'let+' x := p 'in' k" := (next p (fun x => k)) (at level 200, x name).

(** [f of p, q] reads the fields of [f] in order. *)
Definition field {A B} (f : parser (A -> B)) (p : parser A) : parser B :=
  let+ f := f in let+ x := p in yield (f x).

Local Notation "f 'of' p , .. , q" := (field .. (field (yield f) p) .. q)
  (at level 65, p at level 20, q at level 20).

Definition couple {A B} (p : parser A) (q : parser B) : parser (A * B) :=
  let+ x := p in let+ y := q in yield (x, y).

Definition too_short {A} : parsed A := Malformed "the file ends before the certificate does".

Definition byte : parser N :=
  fun bytes => match bytes with b :: rest => Parsed b rest | [] => too_short end.

Definition two_bytes : parser N :=
  let+ low := byte in let+ high := byte in yield (low + 256 * high).

Definition shortest (least n : N) : parser N :=
  if least <=? n then yield n else refuse "a number is not in its shortest form".

(** The form [FD] is for lengths of 2³² or more, which no file of under 4 GiB can hold. *)
Definition number : parser N :=
  let+ b := byte in
  if b <? 251 then yield b
  else if b =? 251 then let+ n := two_bytes in shortest 251 n
  else if b =? 252 then
    let+ low := two_bytes in let+ high := two_bytes in shortest 65536 (low + 65536 * high)
  else refuse "a number is too large".

(** An element takes a byte or more, so the bytes that are left serve as fuel. *)
Fixpoint repeated {A} (p : parser A) (fuel : list N) (n : N) (read : list A) (bytes : list N)
    : parsed (list A) :=
  match n, fuel with
  | 0, _ => Parsed (reverse read) bytes
  | _, [] => too_short
  | _, _ :: fuel =>
      match p bytes with
      | Parsed x rest => repeated p fuel (N.pred n) (x :: read) rest
      | Malformed r => Malformed r
      end
  end.

Definition exactly {A} (n : N) (p : parser A) : parser (list A) :=
  fun bytes => repeated p bytes n [] bytes.

Definition list_of {A} (p : parser A) : parser (list A) := let+ n := number in exactly n p.

Fixpoint alternative {A} (alternatives : list (parser A)) (n : N) : parser A :=
  match alternatives, n with
  | [], _ => refuse "a choice has no alternative of that number"
  | p :: _, 0 => p
  | _ :: others, _ => alternative others (N.pred n)
  end.

Definition choice {A} (alternatives : list (parser A)) : parser A :=
  let+ n := number in alternative alternatives n.

Definition one_of {A} (values : list A) : parser A := choice (map yield values).

Definition read_name : parser name :=
  let+ n := number in
  if between 1 255 n then
    let+ a := exactly n byte in if is_name a then yield a else refuse "a name is not allowed"
  else refuse "a name must have 1 to 255 bytes".

Definition read_pattern : parser pattern_entry :=
  choice [PatternVar of (choice [yield None; Some of read_name]); PatternPair of number, number].

Definition read_term : parser term_entry :=
  choice [TermVar of number; TermLam of number, number; TermApp of number, number;
          TermPair of number, number; TermMatch of number, number, number; yield TermFail].

Definition read_type : parser type_entry :=
  choice [TypeAtom of read_name; TypeArrow of number, number; TypeProduct of number, number;
          TypeMultiset of list_of number].

Definition read_derivation : parser derivation :=
  list_of (couple (one_of [Rule_ax; Rule_abs; Rule_app; Rule_pair; Rule_sub; Rule_many]) number).

Definition read_rule : parser rule :=
  one_of [Rule_dB; Rule_subs; Rule_match_s; Rule_match_f; Rule_app_f;
          Rule_rem_f; Rule_lem_f; Rule_la_f; Rule_abs_f].

Definition read_turn : parser turn := one_of [Left; Right].

Definition read_position : parser position := couple number (list_of read_turn).

Definition read_witnesses : parser (list witness) := list_of (couple number read_derivation).

Definition read_solution : parser solution :=
  Solution of list_of read_type, read_derivation, read_witnesses, read_witnesses, number,
              list_of (couple read_rule read_position).

Definition read_move : parser move :=
  choice [yield (MoveTurn Left); yield (MoveTurn Right); yield MoveUp; yield MoveBeta;
          yield MoveLemma; MoveCite of number; MoveReduce of read_rule].

Definition read_trace : parser trace := couple (list_of read_move) number.

Definition read_schema : parser schema :=
  couple number (list_of (choice [yield Any; Among of number])).

Definition read_members : parser (list member_entry) :=
  list_of (choice [MemberTerm of number; MemberProduce of number]).

Definition read_instance : parser instance := couple number read_members.

Section version.
  Variable version_2 : bool.

  Definition versioned {A} (old new : list (parser A)) : parser A :=
    choice (if version_2 then old ++ new else old).

  Definition read_action : parser action :=
    versioned
      [Reduce of read_rule; yield Eta; yield Enter; Raise of number, read_instance;
       Rewrite of number, read_turn]
      [Follow of read_trace; Call of read_instance].

  Definition read_edit : parser edit := couple read_action read_position.

  Definition read_edits : parser (list edit) := list_of read_edit.

  Definition read_ending : parser ending :=
    versioned
      [yield EndFail; EndInstance of read_instance; EndCases of number, list_of read_instance]
      [EndReturn of read_members; EndParts of list_of read_instance].

  Definition read_claim : parser claim :=
    if version_2 then choice [yield Untypable; Returns of number; yield Simulates]
    else yield Untypable.

  Definition read_goal : parser goal :=
    MakeGoal of read_claim, read_schema, read_edits, read_ending.

  Definition read_inference : parser inference :=
    versioned
      [Derive of number, read_edits; Split of number, number, number;
       Component of number, read_turn]
      [Touch of number, number, number; Differ of number, number, number; Next of read_instance;
       yield Also].

  Definition read_refutation : parser refutation :=
    Refutation of list_of (couple number read_schema), list_of read_goal, list_of read_inference,
                  read_instance.

  Definition read_verdict : parser evidence :=
    choice [Solvable of read_solution; Unsolvable of read_refutation].
End version.

Definition read_spec : parser spec_entry :=
  choice [yield SpecAny; yield SpecNever; yield SpecNeutral; yield SpecSolvable; SpecVar of number;
          SpecNamed of number; SpecArrow of number, number; SpecBoth of number, number;
          SpecEither of number, number; SpecPair of number, number; SpecForall of number;
          SpecBounded of number, number].

Definition read_reason : parser reason_entry :=
  choice [ByEdit of read_edit true; yield ByIntro; ByChoose of read_turn; BySupply of number;
          yield ByFail; ByLet of number, list_of read_turn; ByCite of number, list_of number;
          yield ByExact; yield ByElim; ByProject of read_turn; ByInstantiate of number;
          ByRest of number].

Definition read_specification : parser specification :=
  Specification of list_of read_spec, list_of (couple read_name number),
                   list_of (LemmaEntry of list_of number, number, number, list_of read_reason).

Definition read_untypability : parser untypability :=
  choice [ByGoals of read_refutation true; BySpecification of read_specification].

Definition read_judgement : parser judgement :=
  Judgement of list_of read_type, list_of (couple read_name number), number.

Definition read_demand : parser demand_entry :=
  DemandEntry of list_of (ResourceEntry of number, number, number), number.

Definition read_problems : parser (list problem_entry) :=
  list_of (choice [ProblemFree of list_of read_demand;
                   ProblemHeaded of list_of (couple number read_demand);
                   ProblemShaped of number, read_demand;
                   ProblemUntypable of number, read_untypability]).

Definition read_mismatch : parser mismatch :=
  choice [MismatchAnother of list_of read_turn; yield MismatchRedex;
          MismatchUntypable of read_untypability].

Definition read_obstacle : parser obstacle :=
  choice [yield ObstacleOpen; yield ObstacleFunction; ObstacleUntypable of read_untypability].

Definition read_claimed : parser evidence :=
  choice [ClaimTypable of read_judgement, read_derivation; ClaimUntypable of read_untypability;
          ClaimHasType of read_judgement, read_derivation;
          ClaimLacksType of read_judgement, read_problems;
          ClaimInhabited of read_judgement, read_derivation;
          ClaimUninhabited of read_judgement, read_problems;
          yield ClaimNormalForm; ClaimNotNormalForm of read_mismatch;
          ClaimSolvedBy of number; ClaimNotSolvedBy of number, read_obstacle].

Definition read_subject : parser subject :=
  Subject of list_of read_pattern, list_of read_term, number, list_of read_name.

Definition read_version_1 : parser certificate :=
  Certificate of read_subject, yield None, read_verdict false.

Definition read_version_2 : parser certificate :=
  Certificate of read_subject, (Some of read_trace), read_verdict true.

Definition read_version_3 : parser certificate :=
  Certificate of read_subject, (Some of read_trace),
    choice [InSolvable of read_specification; InNever of read_specification; read_claimed].

Definition magic : list N := 0x89 :: bytes_of "solvcert".

Definition end_of_file : parser unit :=
  fun bytes => if bytes then Parsed tt [] else Malformed "trailing data after the certificate".

Definition decode_file : parser certificate :=
  let+ start := exactly 9 byte in
  if same_numbers start magic then
    let+ version := byte in
    let+ c := match version with
              | 1 => read_version_1
              | 2 => read_version_2
              | 3 => read_version_3
              | _ => refuse "the version is not 1, 2 or 3"
              end in
    let+ _ := end_of_file in yield c
  else refuse "not a certificate in the binary encoding".
