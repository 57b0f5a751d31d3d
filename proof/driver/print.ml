(* An accepted statement as one line, which no other statement has. Nothing is ever cut: trees that
   are much larger than their tables are printed as the tables. *)

open Claim

exception Too_long

(* Gives what [write] says. All calls together may say [room] bytes. *)
let text room write =
  let out = Buffer.create 80 in
  write (fun piece ->
      room := !room - String.length piece - 1;
      if !room < 0 then raise Too_long else Buffer.add_string out piece);
  Buffer.contents out

let separated say separator write = List.iteri (fun k x -> if k > 0 then say separator; write x)

(* Other scripts have characters that the notation skips, so only short ASCII hints are kept. Where
   a term is printed apart from its context, a bound [I] would pass for the combinator. *)
let base_name ~apart = function
  | Some a when apart && not (C.is_free_name a) -> "x"
  | Some a when C.is_word a && List.length a <= 200 && List.for_all (fun b -> of_n b < 128) a ->
      of_name a
  | _ -> "x"

(* The term at [root] in the named notation. If [hole] is 0 or more, that many turns to the left
   lead to a [□], and the second text is the term there. No two variables in scope share a name. *)
let named_term room (s : C.subject) root hole =
  let pattern = table s.pattern_entries and term = table s.term_entries and inner = ref "" in
  let taken = Hashtbl.create 16 and suffixes = Hashtbl.create 16 and names = Hashtbl.create 16 in
  (* The variables in scope, outermost first, are the entries of [names] from 0. *)
  let enter name =
    Hashtbl.replace taken name ();
    Hashtbl.replace names (Hashtbl.length names) name
  in
  let variable i = Hashtbl.find names (Hashtbl.length names - 1 - i) in
  List.iter (fun x -> enter (of_name x)) (List.rev s.free_names);
  let rec unused base n =
    let name = if n = 0 then base else base ^ string_of_int n in
    if Hashtbl.mem taken name then unused base (n + 1) else (Hashtbl.add suffixes base n; name)
  in
  (* Names the variables of a pattern, and gives [body] a function that says the pattern. *)
  let binding say p body =
    let rec bind bases p =
      say "";
      match pattern p with
      | C.PatternPair (p, q) -> bind (bind bases q) p
      | C.PatternVar hint ->
          let base = base_name ~apart:(hole > 0) hint in
          enter (unused base (Option.value (Hashtbl.find_opt suffixes base) ~default:0));
          base :: bases
    in
    let rec write i p =
      match pattern p with
      | C.PatternVar _ -> say (variable i); i + 1
      | C.PatternPair (p, q) ->
          say "<"; let i = write i p in say ","; let i = write i q in say ">"; i
    in
    let bases = bind [] p in
    body (fun () -> ignore (write 0 p));
    bases |> List.iter (fun base ->
        Hashtbl.remove suffixes base;
        Hashtbl.remove taken (variable 0);
        Hashtbl.remove names (Hashtbl.length names - 1))
  in
  let node hole t = if hole = 0 then None else Some (term t) in
  let rec any ?(prefix = "\\") say hole t =
    match node hole t with
    | Some (C.TermLam (p, t)) ->
        binding say p (fun pattern -> say prefix; pattern (); any ~prefix:" " say (hole - 1) t)
    | _ -> if prefix = " " then say "."; spine say hole t
  and spine say hole t =
    match node hole t with
    | Some (C.TermApp (t, u)) -> spine say (hole - 1) t; say " "; atom say (-1) u
    | Some (C.TermMatch (t, p, u)) ->
        let body = match node (hole - 1) t with Some (C.TermApp _) -> atom | _ -> spine in
        binding say p (fun pattern -> body say (hole - 1) t; say "["; pattern ());
        say "/"; any say (-1) u; say "]"
    | _ -> atom say hole t
  and atom say hole t =
    match node hole t with
    | None -> say "□"; inner := text room (fun say -> any say (-1) t)
    | Some (C.TermVar i) -> say (variable (of_n i))
    | Some (C.TermPair (t, u)) -> say "<"; any say (-1) t; say ", "; any say (-1) u; say ">"
    | Some C.TermFail -> say "fail"
    | Some _ -> say "("; any say hole t; say ")"
  in
  let outer = text room (fun say -> any say hole root) in
  (outer, !inner)

let named_type room (j : C.judgement) =
  let ty = table j.type_entries in
  let rec write say i =
    match ty i with
    | C.TypeAtom a -> say (of_name a)
    | C.TypeArrow (a, b) -> write say a; say "->"; write say b
    | C.TypeProduct (a, b) when ty a = C.TypeMultiset [] && ty b = C.TypeMultiset [] -> say "o"
    | C.TypeProduct (a, b) -> write say a; say "*"; write say b
    | C.TypeMultiset all -> say "["; separated say "," (write say) all; say "]"
  in
  fun i -> text room (fun say -> write say i)

(* The parts of a statement, each under its heading, given how to print a term and a type. *)
let parts (s : C.statement) term ty =
  let whole t = fst (term t (-1)) and root = s.about.root in
  let judgement (j : C.judgement) =
    let ty = ty j in
    let given = List.rev (List.rev_map (fun (x, a) -> x ^ ":" ^ ty a) (typed_variables j)) in
    [ ("type", ty j.conclusion); ("environment", String.concat "; " given) ]
  in
  match (s.asked, table s.about.term_entries root) with
  | (C.AskSolvable | C.AskTypable), _ -> [ ("term", whole root) ]
  | C.AskHasType j, _ -> ("term", whole root) :: judgement j
  | C.AskInhabited j, _ -> judgement j
  | C.AskNormalForm, C.TermPair (t, r) -> [ ("term", whole t); ("result", whole r) ]
  | C.AskNormalForm, _ -> failwith "no pair"
  | C.AskSolvedBy hole, _ ->
      let context, t = term root (of_n hole) in
      [ ("term", t); ("context", context) ]

(* Entry [i] is [%i] among the patterns, [$i] among the terms and [@i] among the types. *)
let as_tables (s : C.statement) types =
  let cite mark i = mark ^ string_of_int (of_n i) in
  let p = cite "%" and t = cite "$" and a = cite "@" in
  let term root hole =
    if hole < 0 then (t root, "")
    else (Printf.sprintf "%s with □ at depth %d" (t root) hole, "what □ stands for")
  in
  let tables = text (ref max_int) (fun say ->
      let list mark show = List.iteri (fun i e -> say (Printf.sprintf "%s%d=%s;" mark i (show e))) in
      s.about.pattern_entries |> list "%" (function
        | C.PatternVar _ -> "_"
        | C.PatternPair (x, y) -> "<" ^ p x ^ "," ^ p y ^ ">");
      s.about.term_entries |> list "$" (function
        | C.TermVar i -> cite "#" i
        | C.TermLam (x, y) -> "\\" ^ p x ^ "." ^ t y
        | C.TermApp (x, y) -> t x ^ " " ^ t y
        | C.TermPair (x, y) -> "<" ^ t x ^ "," ^ t y ^ ">"
        | C.TermMatch (x, y, z) -> t x ^ "[" ^ p y ^ "/" ^ t z ^ "]"
        | C.TermFail -> "fail");
      types |> list "@" (function
        | C.TypeAtom name -> if C.is_word name then of_name name else "?"
        | C.TypeArrow (x, y) -> a x ^ "->" ^ a y
        | C.TypeProduct (x, y) -> a x ^ "*" ^ a y
        | C.TypeMultiset all -> "[" ^ String.concat "," (List.rev (List.rev_map a all)) ^ "]"))
  in
  parts s term (fun _ -> a) @ [ ("where", tables) ]

(* Letters of other scripts may look Latin, so each is also given as its code point. *)
let spell text =
  let out = Buffer.create 80 and code = ref 0 in
  let continues i = i < String.length text && Char.code text.[i] land 0xC0 = 0x80 in
  text |> String.iteri (fun i c ->
      let b = Char.code c in
      if b < 0x80 then Buffer.add_char out c
      else begin
        code := if continues i then (!code * 64) + (b land 0x3F)
                else b land (if b < 0xE0 then 0x1F else 0x0F);
        if continues (i + 1) then ()
        else if !code = 0x25A1 then Buffer.add_string out "□"
        else Printf.bprintf out "\\u{%x}" !code
      end);
  Buffer.contents out

(* The claim and its first part. The rest follows as a comment of the notation. *)
let statement (s : C.statement) =
  let types = match s.asked with C.AskHasType j | C.AskInhabited j -> j.type_entries | _ -> [] in
  let room = ref (100_000 + (100 * (List.length s.about.term_entries + List.length types))) in
  let parts =
    try parts s (named_term room s.about) (named_type room) with Too_long -> as_tables s types
  in
  let free = match s.asked with C.AskInhabited _ -> [] | _ -> s.about.free_names in
  let parts = parts @ [ ("free", String.concat ", " (List.rev (List.rev_map of_name free))) ] in
  let spelt k (heading, text) =
    ((if k = 0 then "spelt" else heading ^ " spelt"), if spell text = text then "" else spell text)
  in
  let others = List.filter (fun (_, text) -> text <> "") (List.tl parts @ List.mapi spelt parts) in
  List.map (fun (heading, text) -> heading ^ ": " ^ text) ((words s, snd (List.hd parts)) :: others)
  |> String.concat "  -- "
