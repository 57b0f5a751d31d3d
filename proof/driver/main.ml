(* solvcert-proved: runs the extracted checker on the bytes of files, and prints its answers. *)

module C = Checker

let usage =
  "Recheck binary solvcert certificates with the checker that is proved in Coq.\n\n\
   Usage: solvcert-proved [OPTIONS] FILE...     (- is standard input)\n\n\
  \  --term TERM         accept only certificates about this term, in the named notation;\n\
  \                      with nothing else, only those of its solvability or unsolvability\n\
  \  --term-file FILE    the same, for the term in this file, after any `NAME = TERM;`\n\
  \  --type TYPE         with --term, of `has type`; without it, of `inhabited`\n\
  \  --env ENVIRONMENT   the environment of --type [default: empty]\n\
  \  --result TERM       with --term, of `normal form`\n\
  \  --context CONTEXT   with --term, of `solved by`; its hole is □\n\
  \  --expect CLAIM      accept only this answer: solvable, unsolvable, typable, untypable,\n\
  \                      has type, lacks type, inhabited, uninhabited, normal form,\n\
  \                      not normal form, solved by, or not solved by\n\
  \  --max-work UNITS    the base allowance of work [default: 8000000]\n\
  \  --max-memory MIB    the memory for one file [default: 4096]\n\n\
   Exit status: 0 all accepted, 1 one rejected, 2 wrong usage, or a failure to read or write."

external widen_stack : unit -> unit = "solvcert_widen_stack"
external limit_memory : int -> unit = "solvcert_limit_memory"

let complain message = try prerr_endline ("error: " ^ message) with Sys_error _ -> ()
let give_up message = complain message; exit 2
let misused message = give_up (message ^ "\n\n" ^ usage)

(* A line break in a file's name must not pass for the start of another claim. *)
let shown path = if String.exists (fun c -> c < ' ') path then String.escaped path else path

let read path =
  try
    let input = if path = "-" then stdin else open_in_bin path and data = Buffer.create 1024 in
    try
      while Buffer.length data <= 64 * 1024 * 1024 do Buffer.add_channel data input 1024 done;
      raise (Sys_error "larger than the limit of 64 MiB")
    with End_of_file -> Ok (Buffer.contents data)
  with Sys_error why ->
    Error (if String.starts_with ~prefix:(path ^ ": ") why then why else shown path ^ ": " ^ why)

(* A repeated part is refused, so that no part of a claim goes unchecked. *)
let rec options given files = function
  | [] -> if files = [] then misused "no file to check" else (given, List.rev files)
  | ("--help" | "-h") :: _ when files = [] && not (List.mem_assoc "--expect" given) -> (
      try print_endline usage; exit 0 with Sys_error why -> give_up ("cannot write: " ^ why))
  | (("--max-work" | "--max-memory") as flag) :: value :: rest ->
      options ((flag, value) :: given) files rest
  | (("--term" | "--term-file" | "--type" | "--env" | "--result" | "--context" | "--expect") as flag)
    :: value :: rest when not (List.mem_assoc flag given) ->
      options ((flag, value) :: given) files rest
  | flag :: rest when String.starts_with ~prefix:"--" flag -> (
      match String.split_on_char '=' flag with
      | flag :: (_ :: _ as value) -> options given files (flag :: String.concat "=" value :: rest)
      | _ -> misused (flag ^ " is unknown, repeated, or has no value"))
  | file :: rest -> options given (file :: files) rest

let () = widen_stack ()
let given, files = options [] [] (List.tl (Array.to_list Sys.argv))

let given =
  match List.assoc_opt "--term-file" given with
  | None -> given
  | Some _ when List.mem_assoc "--term" given -> misused "--term and --term-file both give the term"
  | Some "-" when List.mem "-" files -> misused "standard input cannot hold two things"
  | Some path -> Result.fold (read path) ~ok:(fun text -> ("--term", text) :: given) ~error:give_up

let part flag read =
  try Option.map read (List.assoc_opt flag given) with
  | Read.Unreadable why -> give_up (flag ^ ": " ^ why)
  | Stack_overflow -> give_up (flag ^ ": nested too deeply; raise the stack with ulimit -s")

let amount most text =
  match int_of_string_opt text with
  | Some n when n <= most && String.for_all (fun c -> '0' <= c && c <= '9') text -> n
  | _ -> raise (Read.Unreadable "expected a number")

let rec positive n =
  if n = 1 then C.XH else if n land 1 = 0 then C.XO (positive (n / 2)) else C.XI (positive (n / 2))

let number n = if n = 0 then C.N0 else C.Npos (positive n)
let work = Option.fold (part "--max-work" (amount max_int)) ~none:C.default_work ~some:number
let memory = Option.value (part "--max-memory" (amount (1 lsl 40))) ~default:4096
let expected = part "--expect" (String.map (function '-' -> ' ' | c -> c))

let wanted : Bind.wanted =
  { term = part "--term" Read.program; result = part "--result" Read.program;
    context = part "--context" Read.program; ty = part "--type" Read.ty;
    environment = Option.value (part "--env" Read.environment) ~default:[] }

(* The flags state a whole question, or none. A term alone asks for solvability. *)
let topic =
  let is_given flag = List.mem_assoc flag given in
  let stated = List.filter is_given [ "--context"; "--result"; "--term"; "--type" ] in
  let answers (yes, no, _) = List.mem expected [ None; Some yes; Some no ] in
  if is_given "--env" && not (is_given "--type") then misused "--env needs --type";
  match List.filter answers Claim.topics with
  | [] -> misused "--expect is not followed by a claim"
  | _ when stated = [] -> None
  | topics -> (
      match List.find_opt (fun (_, _, flags) -> flags = stated) topics with
      | None -> misused (String.concat " with " stated ^ " does not state the claim")
      | found -> found)

let claim text =
  let bytes = Array.init 256 number in
  match C.check work (String.fold_right (fun c rest -> bytes.(Char.code c) :: rest) text []) with
  | C.Rejected C.WorkLimit -> Error "past the work limit; raise it with --max-work"
  | C.Rejected (C.Expected what) -> Error ("expected " ^ Claim.of_name (C.bytes_of what))
  | C.Rejected (C.Undecodable why) -> Error (Claim.of_name (C.bytes_of why))
  | C.Accepted (s, _) -> (
      match (expected, topic) with
      | Some other, _ when other <> Claim.words s ->
          Error ("expected " ^ other ^ ", found " ^ Claim.words s)
      | _, Some ((yes, no, _) as topic) when topic <> Claim.topic s ->
          Error ("expected " ^ yes ^ " or " ^ no ^ ", found " ^ Claim.words s)
      | _ -> (
          try if topic <> None then Bind.require wanted s; Ok (Print.statement s)
          with Bind.Differs what -> Error ("the certificate has " ^ what)))

(* What became of a file, as the exit status of the process that checked it. *)
let accepted, rejected, unreadable, unwritable, exhausted = (0, 1, 2, 3, 4)

let say path status words =
  try List.iter print_string [ shown path; ": "; words ]; print_newline (); status
  with Sys_error why -> complain ("cannot write: " ^ why); unwritable

let reject path why = say path rejected ("rejected: " ^ why)

(* Collects garbage seldom, until an eighth of the memory is in use. *)
let check path =
  let collect overhead = Gc.set { (Gc.get ()) with space_overhead = overhead } in
  let is_tight () = (Gc.quick_stat ()).heap_words * 64 > memory lsl 20 in
  collect 400;
  ignore (Gc.create_alarm (fun () -> if is_tight () then collect 80));
  limit_memory memory;
  match Result.map claim (read path) with
  | Ok (Ok claim) -> say path accepted ("accepted: " ^ claim)
  | Ok (Error why) -> reject path why
  | Error why -> complain why; unreadable
  | exception Stack_overflow ->
      reject path "past the work limit of the stack; raise it with ulimit -s, or --max-memory"

(* Each file has a process of its own, so that one which runs out of memory ends nothing else. *)
let check_apart path =
  match Unix.fork () with
  | 0 -> Unix._exit (try check path with Out_of_memory -> exhausted)
  | child -> (
      match snd (Unix.waitpid [] child) with
      | Unix.WEXITED status when status < exhausted -> status
      | _ -> reject path "past the work limit of the memory; raise it with --max-memory")
  | exception Unix.Unix_error (error, _, _) ->
      complain (shown path ^ ": " ^ Unix.error_message error); unreadable

let () =
  Sys.set_signal Sys.sigpipe Sys.Signal_ignore;
  Sys.set_signal Sys.sigchld Sys.Signal_default;
  let check all path =
    let status = check_apart path in
    if status = unwritable then exit 2 else status :: all
  in
  let all = List.fold_left check [] files in
  exit (if List.mem rejected all then 1 else if List.mem unreadable all then 2 else 0)
