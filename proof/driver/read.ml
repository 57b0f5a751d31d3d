(* The caller's terms and types, in the notation that is printed. A term may follow definitions:
   [twice = \f x.f (f x); twice twice]. *)

exception Unreadable of string

type pattern = Leaf of string | Fork of pattern * pattern

type term =
  | Name of string | Lam of pattern * term | App of term * term | Pair of term * term
  | Match of term * pattern * term | Fail | Hole

type ty = Atom of string | Arrow of ty * ty | Product of ty * ty | Multiset of ty list
type token = Word of string | Mark of string | End

(* A text, and the offset of its next token. *)
type source = { text : string; mutable at : int }

let marks =
  [ ("λ", "\\"); ("⟨", "<"); ("⟩", ">"); ("→", "->"); ("×", "*"); ("->", "->"); ("□", "□") ]

let is_at s i piece =
  i + String.length piece <= String.length s.text && String.sub s.text i (String.length piece) = piece

let mark_at s i = List.find_opt (fun (written, _) -> is_at s i written) marks

let in_word s i =
  i < String.length s.text
  && match s.text.[i] with
     | 'a' .. 'z' | 'A' .. 'Z' | '0' .. '9' | '_' | '\'' -> true
     | c -> c > '\127' && mark_at s i = None

(* The next token, and where it ends. *)
let rec peek s =
  let rec word_end i = if in_word s i then word_end (i + 1) else i in
  if s.at = String.length s.text then (End, s.at)
  else if String.contains " \t\r\n" s.text.[s.at] then (s.at <- s.at + 1; peek s)
  else if in_word s s.at then let i = word_end s.at in (Word (String.sub s.text s.at (i - s.at)), i)
  else match mark_at s s.at with
    | Some (written, mark) -> (Mark mark, s.at + String.length written)
    | None -> (Mark (String.sub s.text s.at 1), s.at + 1)

let refuse s what = raise (Unreadable (Printf.sprintf "byte %d: expected %s" (s.at + 1) what))
let accept s token = let found, next = peek s in found = token && (s.at <- next; true)
let mark s it = accept s (Mark it)
let expect s it = if not (mark s it) then refuse s ("`" ^ it ^ "`")
let closed s it x = expect s it; x

let name s =
  match peek s with
  | Word x, next when not (List.mem x [ "fail"; "let"; "in" ]) -> s.at <- next; x
  | _ -> refuse s "a name"

let pattern s =
  let seen = Hashtbl.create 1 in
  let rec read () =
    if mark s "<" then let p = closed s "," (read ()) in Fork (p, closed s ">" (read ()))
    else
      let x = name s in
      if Hashtbl.mem seen x then refuse s "distinct names in a pattern" else Hashtbl.add seen x ();
      Leaf x
  in
  read ()

let rec term s = spine s (atom s)

and spine s t =
  match fst (peek s) with
  | Word _ | Mark ("(" | "<" | "\\" | "□") -> spine s (App (t, atom s))
  | Mark "[" ->
      expect s "[";
      let p = closed s "/" (pattern s) in
      spine s (Match (t, p, closed s "]" (term s)))
  | _ -> t

and atom s =
  if mark s "(" then closed s ")" (term s)
  else if mark s "<" then let t = closed s "," (term s) in Pair (t, closed s ">" (term s))
  else if mark s "\\" then abstraction s
  else if mark s "□" then Hole
  else if accept s (Word "fail") then Fail
  else Name (name s)

and abstraction s = let p = pattern s in Lam (p, if mark s "." then term s else abstraction s)

(* The definitions, the last first, and then the term. *)
let rec program definitions s =
  match peek s with
  | Word _, next when mark { s with at = next } "=" ->
      let x = closed s "=" (name s) in
      program ((x, closed s ";" (term s)) :: definitions) s
  | _ -> (definitions, term s)

let rec ty s =
  if mark s "(" then closed s ")" (ty s)
  else if accept s (Word "o") then Product (Multiset [], Multiset [])
  else if fst (peek s) <> Mark "[" then Atom (name s)
  else
    let a = multiset s in
    if mark s "->" then Arrow (a, ty s) else if mark s "*" then Product (a, multiset s) else a

and multiset s =
  let rec more all = let all = ty s :: all in if mark s "," then more all else closed s "]" all in
  expect s "[";
  Multiset (if mark s "]" then [] else more [])

let rec environment all s =
  if fst (peek s) = End then all
  else
    let x = closed s ":" (name s) in
    if List.mem_assoc x all then refuse s "each variable once";
    let all = (x, multiset s) :: all in
    if mark s ";" then environment all s else all

let whole read text =
  let s = { text; at = 0 } in
  let x = read s in
  if accept s End then x else refuse s "the end"

let combinators =
  "I = \\x.x; K = \\x y.x; S = \\x y z.x z (y z); Y = \\f.(\\x.f (x x)) (\\x.f (x x));\n\
   δ = \\x.x x; delta = δ; Ω = δ δ; Omega = Ω; I"

let program = whole (program (fst (whole (program []) combinators)))
let ty = whole ty
let environment = whole (environment [])
