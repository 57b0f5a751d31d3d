(* An accepted statement in OCaml's numbers and strings, and the words for it. *)

module C = Checker

let rec of_positive = function
  | C.XH -> 1
  | C.XO p -> double p
  | C.XI p -> double p + 1

and double p = match of_positive p with n when n < max_int / 4 -> 2 * n | _ -> failwith "overflow"

let of_n = function C.N0 -> 0 | C.Npos p -> of_positive p
let of_name bytes = String.of_seq (Seq.map (fun b -> Char.chr (of_n b)) (List.to_seq bytes))

(* The entry at each position of a table. *)
let table entries = let entries = Array.of_list entries in fun i -> entries.(of_n i)

(* The words for yes and for no, and the flags that state the question. *)
let solvable = ("solvable", "unsolvable", [ "--term" ])
let typable = ("typable", "untypable", [ "--term" ])
let has_type = ("has type", "lacks type", [ "--term"; "--type" ])
let inhabited = ("inhabited", "uninhabited", [ "--type" ])
let normal_form = ("normal form", "not normal form", [ "--result"; "--term" ])
let solved_by = ("solved by", "not solved by", [ "--context"; "--term" ])
let topics = [ solvable; typable; has_type; inhabited; normal_form; solved_by ]

let topic (s : C.statement) =
  match s.asked with
  | C.AskSolvable -> solvable
  | C.AskTypable -> typable
  | C.AskHasType _ -> has_type
  | C.AskInhabited _ -> inhabited
  | C.AskNormalForm -> normal_form
  | C.AskSolvedBy _ -> solved_by

let words (s : C.statement) = let yes, no, _ = topic s in if s.says_yes then yes else no

(* The variables of a judgement whose multiset is not empty. *)
let typed_variables (j : C.judgement) =
  let ty = table j.type_entries in
  List.filter_map
    (fun (x, a) -> if ty a = C.TypeMultiset [] then None else Some (of_name x, a)) j.givens
