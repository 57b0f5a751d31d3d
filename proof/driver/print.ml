(* Coq's numbers and strings in OCaml, and a checked term in solvcert's named notation. *)

module C = Checker

let rec of_positive = function
  | C.XH -> 1
  | C.XO p -> 2 * of_positive p
  | C.XI p -> (2 * of_positive p) + 1

let of_n = function C.N0 -> 0 | C.Npos p -> of_positive p

let of_name bytes = String.of_seq (Seq.map (fun b -> Char.chr (of_n b)) (List.to_seq bytes))

let reason = function
  | C.WorkLimit -> "past the work limit; raise it with --max-work"
  | C.Expected what -> "expected " ^ of_name (C.bytes_of what)
  | C.Undecodable why -> of_name (C.bytes_of why)

let limit = 10_000

(* A pattern may bind 2^31 variables, so each is named only when it is first printed. *)
type scope = { binder : C.binder; names : (int, string) Hashtbl.t }

let width p = of_n (C.binder_width p)

(* Other scripts have characters that the notation skips, so only short ASCII hints are kept. *)
let rec hint p i =
  match p with
  | C.BPair (_, p, q) -> if i < width p then hint p i else hint q (i - width p)
  | C.BVar (Some a) when List.length a <= 200 && List.for_all (fun b -> of_n b < 128) a -> of_name a
  | C.BVar _ -> "x"

let term subject free =
  let out = Buffer.create 80 and taken = Hashtbl.create 16 in
  let free = Array.map of_name (Array.of_list free) in
  Array.iter (fun name -> Hashtbl.replace taken name ()) free;
  let say text = if Buffer.length out > limit then raise Exit else Buffer.add_string out text in
  (* A spine is walked to its head before any of it is printed. *)
  let walked = ref 0 in
  let walk () = incr walked; if !walked > 4 * limit then raise Exit in
  let rec unused base n =
    let name = if n = 0 then base else base ^ string_of_int n in
    if Hashtbl.mem taken name then unused base (n + 1) else name
  in
  let name scope i =
    if not (Hashtbl.mem scope.names i) then begin
      let name = unused (hint scope.binder i) 0 in
      Hashtbl.replace taken name ();
      Hashtbl.replace scope.names i name
    end;
    Hashtbl.find scope.names i
  in
  let rec variable i = function
    | [] -> free.(i)
    | s :: outer -> if i < width s.binder then name s i else variable (i - width s.binder) outer
  in
  let rec pattern scope first = function
    | C.BVar _ -> say (name scope first)
    | C.BPair (_, p, q) ->
        say "<"; pattern scope first p; say ","; pattern scope (first + width p) q; say ">"
  in
  let binding binder print =
    let scope = { binder; names = Hashtbl.create 1 } in
    print scope;
    Hashtbl.iter (fun _ name -> Hashtbl.remove taken name) scope.names
  in
  let rec abstraction prefix scopes = function
    | C.NLam (_, p, t) ->
        binding p (fun s -> say prefix; pattern s 0 p; abstraction " " (s :: scopes) t)
    | t -> say "."; spine scopes t
  and any scopes = function C.NLam _ as t -> abstraction "\\" scopes t | t -> spine scopes t
  and spine scopes = function
    | C.NApp (_, t, u) -> walk (); spine scopes t; say " "; atom scopes u
    | C.NMatch (_, t, p, u) ->
        walk ();
        let body = match t with C.NApp _ -> atom | _ -> spine in
        binding p (fun s -> body (s :: scopes) t; say "["; pattern s 0 p);
        say "/"; any scopes u; say "]"
    | t -> atom scopes t
  and atom scopes = function
    | C.NVar i -> say (variable (of_n i) scopes)
    | C.NPair (_, t, u) -> say "<"; any scopes t; say ", "; any scopes u; say ">"
    | C.NFail | C.NParameter _ -> say "fail"
    | t -> say "("; any scopes t; say ")"
  in
  (try any [] subject with Exit -> Buffer.add_string out "…");
  Buffer.contents out
