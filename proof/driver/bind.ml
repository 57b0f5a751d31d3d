(* Compares an accepted statement with the caller's own. Equal trees get equal numbers, so nothing
   that is shared is unfolded. *)

module Names = Map.Make (String)
open Claim

type program = (string * Read.term) list * Read.term

type wanted = {
  term : program option; result : program option; context : program option;
  ty : Read.ty option; environment : (string * Read.ty) list }

exception Differs of string

let remembered table key find =
  match Hashtbl.find_opt table key with
  | Some known -> known
  | None -> let found = find () in Hashtbl.replace table key found; found

let numbers : (string, int) Hashtbl.t = Hashtbl.create 64

(* The number of the tree with this root and these children. *)
let tree root children =
  let key = String.concat " " (root :: List.rev_map string_of_int children) in
  remembered numbers key (fun () -> Hashtbl.length numbers)

let multiset elements = tree "[]" (List.sort compare elements)

let walk entries number =
  let entry = table entries and known = Hashtbl.create 64 in
  let rec at i = remembered known (of_n i) (fun () -> number at (entry i)) in
  at

let certified_term (s : C.subject) =
  let pattern = walk s.pattern_entries (fun at -> function
    | C.PatternVar _ -> tree "%" []
    | C.PatternPair (p, q) -> tree "%" [ at p; at q ])
  in
  s.root |> walk s.term_entries (fun at -> function
    | C.TermVar i -> tree "#" [ of_n i ]
    | C.TermLam (p, t) -> tree "\\" [ pattern p; at t ]
    | C.TermApp (t, u) -> tree "()" [ at t; at u ]
    | C.TermPair (t, u) -> tree "<>" [ at t; at u ]
    | C.TermMatch (t, p, u) -> tree "/" [ at t; pattern p; at u ]
    | C.TermFail -> tree "fail" [])

let certified_type (j : C.judgement) =
  walk j.type_entries (fun at -> function
    | C.TypeAtom a -> tree (":" ^ of_name a) []
    | C.TypeArrow (a, b) -> tree "->" [ at a; at b ]
    | C.TypeProduct (a, b) -> tree "*" [ at a; at b ]
    | C.TypeMultiset all -> multiset (List.rev_map at all))

let rec written_type = function
  | Read.Atom a -> tree (":" ^ a) []
  | Read.Arrow (a, b) -> tree "->" [ written_type a; written_type b ]
  | Read.Product (a, b) -> tree "*" [ written_type a; written_type b ]
  | Read.Multiset all -> multiset (List.rev_map written_type all)

let rec written_pattern = function
  | Read.Leaf _ -> tree "%" []
  | Read.Fork (p, q) -> tree "%" [ written_pattern p; written_pattern q ]

(* What a name means at each depth, which is the number of variables in scope. *)
let declare (names, depth) x = (Names.add x (fun d -> tree "#" [ d - 1 - depth ]) names, depth + 1)

let rec bind scope = function
  | Read.Leaf x -> declare scope x
  | Read.Fork (p, q) -> bind (bind scope q) p

(* [hole] is given the scope at a [□], and how many turns to the left lead there, or less than 0. *)
let rec written_term hole turns ((names, depth) as scope) t =
  let left = written_term hole (turns + 1) and other = written_term hole min_int scope in
  match t with
  | Read.Name x when Names.mem x names -> Names.find x names depth
  | Read.Name x -> raise (Differs ("no free variable " ^ x))
  | Read.Lam (p, t) -> tree "\\" [ written_pattern p; left (bind scope p) t ]
  | Read.App (t, u) -> tree "()" [ left scope t; other u ]
  | Read.Pair (t, u) -> tree "<>" [ other t; other u ]
  | Read.Match (t, p, u) -> tree "/" [ left (bind scope p) t; written_pattern p; other u ]
  | Read.Fail -> tree "fail" []
  | Read.Hole -> hole scope turns

let no_hole _ _ = raise (Differs "no □ there")

(* A definition sees the names before it, and no binder captures them. *)
let define names definitions =
  List.fold_left (fun names (x, t) ->
      let known = Hashtbl.create 1 in
      let at d = remembered known d (fun () -> written_term no_hole 0 (names, d) t) in
      Names.add x at names)
    names (List.rev definitions)

let written (names, depth) ((definitions, t) : program) =
  written_term no_hole 0 (define names definitions, depth) t

(* The binders of a context capture the term's free variables, and nothing that is defined. *)
let filled ((names, depth) as free) hole ((definitions, context) : program) term =
  let defined = define names definitions and holes = ref 0 in
  let fill (around, depth) turns =
    let is_bound x it = not (Names.mem x defined && Names.find x defined == it) in
    let bound = Names.filter is_bound around in
    if List.exists (fun (x, _) -> Names.mem x bound) (fst term) then
      raise (Differs "no context that binds a defined name");
    if turns <> hole then raise (Differs "another place for □");
    incr holes;
    written (Names.union (fun _ x _ -> Some x) bound (fst free), depth) term
  in
  let whole = written_term fill 0 (defined, depth) context in
  if !holes = 1 then whole else raise (Differs "a context with a □")

(* Raises [Differs] unless the statement has these parts. They must be those of its topic. *)
let require (w : wanted) (s : C.statement) =
  let same what ours theirs = if ours <> theirs then raise (Differs ("another " ^ what)) in
  let free = List.fold_left declare (Names.empty, 0) (List.rev_map of_name s.about.free_names) in
  let term () = Option.get w.term and subject what ours = same what ours (certified_term s.about) in
  let judgement (j : C.judgement) =
    let sorted number all = List.sort compare (List.rev_map (fun (x, a) -> (x, number a)) all) in
    let ours = List.filter (fun (_, a) -> a <> Read.Multiset []) w.environment in
    let ty = certified_type j in
    same "type" (written_type (Option.get w.ty)) (ty j.conclusion);
    same "environment" (sorted written_type ours) (sorted ty (typed_variables j))
  in
  match s.asked with
  | C.AskSolvable | C.AskTypable -> subject "term" (written free (term ()))
  | C.AskHasType j -> subject "term" (written free (term ())); judgement j
  | C.AskInhabited j -> judgement j
  | C.AskNormalForm ->
      subject "term or result" (tree "<>" [ written free (term ()); written free (Option.get w.result) ])
  | C.AskSolvedBy hole ->
      subject "term or context" (filled free (of_n hole) (Option.get w.context) (term ()))
