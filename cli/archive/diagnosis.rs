//! What an error of SQLite's means to the user.

use std::path::Path;

use rusqlite::{ErrorCode, ffi};

/// Whether the error comes from the contents of the file. Our statements are fixed, so one that
/// does not compile means that the schema is not ours.
pub(super) fn is_damage(error: &rusqlite::Error) -> bool {
    use ErrorCode::{DatabaseCorrupt, NotADatabase, TooBig, Unknown};
    error
        .sqlite_error_code()
        .is_none_or(|code| matches!(code, DatabaseCorrupt | NotADatabase | TooBig | Unknown))
}

/// The cause of an error that is not damage, and what to do about it.
pub(super) fn cause(error: &rusqlite::Error, archive: &Path) -> String {
    // SQLite keeps the journal beside the file that links lead to.
    let mut journal = archive.canonicalize().unwrap_or(archive.to_owned()).into_os_string();
    journal.push("-journal");
    match error.sqlite_error().map_or(0, |error| error.extended_code.get()) {
        ffi::SQLITE_READONLY_ROLLBACK | ffi::SQLITE_IOERR_DELETE | ffi::SQLITE_CANTOPEN
            if Path::new(&journal).exists() =>
        {
            format!(
                "a write was interrupted, and undoing it needs permission to write to the archive, \
                 its folder and {}; get that, or copy both files to a folder of your own",
                journal.display()
            )
        }
        ffi::SQLITE_READONLY_DIRECTORY => {
            "its folder is read-only, and a write needs a journal there".to_owned()
        }
        ffi::SQLITE_READONLY => "the archive is read-only".to_owned(),
        ffi::SQLITE_IOERR_WRITE | ffi::SQLITE_IOERR_FSYNC | ffi::SQLITE_IOERR_TRUNCATE => {
            format!("{error}: is there space for the archive?")
        }
        _ => error.to_string(),
    }
}
