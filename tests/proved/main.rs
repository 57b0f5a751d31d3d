//! What rests on the proof in Coq, which `make -C proof` builds: `solvcert-proved`, and the files
//! of `show --as coq`.

#[path = "../common/mod.rs"]
mod common;
#[path = "../reference/mod.rs"]
mod reference;
#[path = "../../checker/tests/kernel/split.rs"]
mod split;

mod agreement;
mod driver;
mod files;
mod theorems;
