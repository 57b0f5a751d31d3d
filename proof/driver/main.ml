(* solvcert-proved: runs the extracted checker on the bytes of files, and prints its answers. *)

module C = Checker

let usage =
  "Recheck binary solvcert certificates with the checker that is proved in Coq.\n\n\
   Usage: solvcert-proved [OPTIONS] FILE...     (- is standard input)\n\n\
  \  --expect VERDICT    accept only `solvable`, or only `unsolvable`\n\
  \  --max-work UNITS    the base allowance of work [default: 8000000]\n\n\
   Exit status: 0 all accepted, 1 one rejected, 2 wrong usage, or a failure to read or write."

external widen_stack : unit -> unit = "solvcert_widen_stack"

let max_input = 64 * 1024 * 1024

let rec positive n =
  if n = 1 then C.XH else if n land 1 = 0 then C.XO (positive (n / 2)) else C.XI (positive (n / 2))

let number n = if n = 0 then C.N0 else C.Npos (positive n)
let bytes = Array.init 256 number

let complain message = try prerr_endline ("error: " ^ message) with Sys_error _ -> ()
let give_up message = complain message; exit 2
let say line = try print_endline line with Sys_error why -> give_up ("cannot write: " ^ why)

let read path =
  let input = if path = "-" then stdin else open_in_bin path and data = Buffer.create 1024 in
  Fun.protect ~finally:(fun () -> if path <> "-" then close_in_noerr input) (fun () ->
      try
        while Buffer.length data <= max_input do Buffer.add_channel data input 1024 done;
        raise (Sys_error "larger than the limit of 64 MiB")
      with End_of_file -> ());
  let rec from i rest =
    if i < 0 then rest else from (i - 1) (bytes.(Char.code (Buffer.nth data i)) :: rest)
  in
  from (Buffer.length data - 1) []

let verdict = function C.Solvable _ -> "solvable" | _ -> "unsolvable"

let claim expect work file =
  match C.check work file with
  | C.Rejected reason -> Error (Print.reason reason)
  | C.Accepted (subject, names, evidence) -> (
      let verdict = verdict evidence in
      match expect with
      | Some other when other <> verdict -> Error ("expected " ^ other ^ ", found " ^ verdict)
      | _ -> Ok (verdict ^ ": " ^ Print.term subject names))

let is_number text =
  String.for_all (fun c -> '0' <= c && c <= '9') text && int_of_string_opt text <> None

(* A repeated --expect is refused, so that no part of a claim goes unchecked. *)
let rec options expect work files = function
  | [] when files = [] -> give_up ("no file to check\n\n" ^ usage)
  | [] -> (expect, work, List.rev files)
  | ("--help" | "-h") :: _ when files = [] && expect = None -> say usage; exit 0
  | "--expect" :: (("solvable" | "unsolvable") as verdict) :: rest when expect = None ->
      options (Some verdict) work files rest
  | "--max-work" :: n :: rest when is_number n ->
      options expect (number (int_of_string n)) files rest
  | flag :: rest when String.starts_with ~prefix:"--" flag -> (
      match String.split_on_char '=' flag with
      | [ flag; value ] -> options expect work files (flag :: value :: rest)
      | _ -> give_up (flag ^ " is unknown, repeated, or has no valid value\n\n" ^ usage))
  | file :: rest -> options expect work (file :: files) rest

let () =
  widen_stack ();
  Sys.set_signal Sys.sigpipe Sys.Signal_ignore;
  Gc.set { (Gc.get ()) with Gc.space_overhead = 400 };
  let expect, work, files = options None C.default_work [] (List.tl (Array.to_list Sys.argv)) in
  let rejected = ref false and unreadable = ref false in
  let check path =
    (* A line break in a file's name must not pass for the start of another claim. *)
    let shown = if String.exists (fun c -> c < ' ') path then String.escaped path else path in
    let reject why = rejected := true; say (shown ^ ": rejected: " ^ why) in
    match claim expect work (read path) with
    | Ok claim -> say (shown ^ ": accepted: " ^ claim)
    | Error why -> reject why
    | exception Stack_overflow -> reject "past the work limit of the stack; raise it with ulimit -s"
    | exception Out_of_memory -> reject "past the work limit of the memory"
    | exception Sys_error why ->
        unreadable := true;
        complain (if String.starts_with ~prefix:(path ^ ": ") why then why else shown ^ ": " ^ why)
  in
  List.iter check files;
  exit (if !rejected then 1 else if !unreadable then 2 else 0)
