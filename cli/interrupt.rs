//! What must not outlive the command, even if a signal such as Ctrl-C ends it.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, Once, PoisonError};
use std::{fs, io};

/// Something to remove.
pub enum Leftover {
    File(PathBuf),
    /// Every process in the group that this one leads.
    ProcessGroup(u32),
}

impl Leftover {
    pub fn remove(&self) {
        match self {
            Self::File(path) => drop(fs::remove_file(path)),
            Self::ProcessGroup(leader) => system::kill_group(*leader),
        }
    }
}

type Leftovers = BTreeMap<u64, Leftover>;

fn leftovers() -> MutexGuard<'static, Leftovers> {
    static LEFTOVERS: Mutex<Leftovers> = Mutex::new(BTreeMap::new());
    LEFTOVERS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// While this lives, a signal that ends the command first removes its [`Leftover`].
pub struct Watch(u64);

/// Makes something, and watches what it would leave behind. No signal falls between the two.
pub fn watch<T>(make: impl FnOnce() -> io::Result<(T, Leftover)>) -> io::Result<(T, Watch)> {
    static LISTENING: Once = Once::new();
    LISTENING.call_once(system::listen);
    let mut leftovers = leftovers();
    let (made, leftover) = make()?;
    let key = leftovers.last_key_value().map_or(0, |(last, _)| last + 1);
    leftovers.insert(key, leftover);
    Ok((made, Watch(key)))
}

/// Makes a write past the limit on file size fail as one to a full disk does, and not end the command.
pub fn survive_oversized_writes() {
    system::catch_oversized_writes();
}

impl Drop for Watch {
    fn drop(&mut self) {
        leftovers().remove(&self.0);
    }
}

#[cfg(unix)]
mod system {
    use std::sync::Arc;
    use std::sync::atomic::AtomicBool;
    use std::{fs, thread};

    use rustix::process::{Pid, Signal, kill_process_group};
    use signal_hook::consts::{
        SIGALRM, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ,
    };
    use signal_hook::iterator::Signals;
    use signal_hook::low_level::emulate_default_handler;

    use super::{Leftover, leftovers};

    pub(super) fn listen() {
        let ignored = ignored_signals().unwrap_or(1 << (SIGHUP - 1));
        let fatal = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU];
        let fatal = fatal.into_iter().filter(|signal| ignored & (1 << (signal - 1)) == 0);
        let Ok(mut signals) = Signals::new(fatal) else { return };
        thread::spawn(move || {
            for signal in &mut signals {
                // The lock is held until the process ends, so that nothing more is made.
                let leftovers = leftovers();
                leftovers.values().for_each(Leftover::remove);
                drop(emulate_default_handler(signal));
            }
        });
    }

    pub(super) fn catch_oversized_writes() {
        drop(signal_hook::flag::register(SIGXFSZ, Arc::new(AtomicBool::new(false))));
    }

    /// A bit for each signal that is ignored, as under `nohup`, and has to stay so. Only Linux
    /// tells without `unsafe`.
    fn ignored_signals() -> Option<u128> {
        let status = fs::read_to_string("/proc/self/status").ok()?;
        let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
        u128::from_str_radix(mask.trim(), 16).ok()
    }

    pub(super) fn kill_group(leader: u32) {
        if let Some(leader) = leader.try_into().ok().and_then(Pid::from_raw) {
            // The group may have ended by itself.
            let _ = kill_process_group(leader, Signal::KILL);
        }
    }
}

#[cfg(not(unix))]
mod system {
    pub(super) fn listen() {}

    pub(super) fn catch_oversized_writes() {}

    pub(super) fn kill_group(_: u32) {}
}
