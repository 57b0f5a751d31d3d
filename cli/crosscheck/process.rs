//! One run of the peer's command: its pipes, and its end.

use std::ffi::OsString;
use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use crate::interrupt::{self, Leftover, Watch};
use crate::{Failure, output};

/// The most bytes in a reply.
pub(super) const LONGEST: u64 = 16 << 20;
/// A crash is reported with this many bytes from the end of standard error.
const STDERR_TAIL: usize = 400;
/// How long a peer that should be ending is given to do so.
const GRACE: Duration = Duration::from_secs(1);

/// A running peer. Threads work its pipes, since any of them may block for ever.
pub(super) struct Process {
    child: Child,
    requests: Option<Sender<String>>,
    replies: Receiver<String>,
    stderr_tail: Arc<Mutex<Vec<u8>>>,
    stderr_reader: JoinHandle<()>,
    _watch: Watch,
}

impl Process {
    pub(super) fn start(command: &[OsString]) -> Result<Self, Failure> {
        let mut run = Command::new(&command[0]);
        run.args(&command[1..]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        // In a group of its own, the peer can be killed together with whatever it has started.
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut run, 0);
        let spawn = || {
            let child = run.spawn()?;
            let group = Leftover::ProcessGroup(child.id());
            Ok((child, group))
        };
        let (mut child, watch) = interrupt::watch(spawn).map_err(|source| {
            let place = format!("cannot start {}", output::place(Path::new(&command[0])));
            Failure::Io { place, source }
        })?;
        let pipes = (child.stdin.take(), child.stdout.take(), child.stderr.take());
        let (Some(mut stdin), Some(stdout), Some(mut stderr)) = pipes else {
            unreachable!("all three are piped")
        };

        let (requests, unsent) = mpsc::channel::<String>();
        thread::spawn(move || unsent.iter().try_for_each(|it| stdin.write_all(it.as_bytes())));

        let (received, replies) = mpsc::sync_channel(0);
        thread::spawn(move || {
            let (mut stdout, mut line) = (BufReader::new(stdout), Vec::new());
            while matches!(stdout.by_ref().take(LONGEST).read_until(b'\n', &mut line), Ok(1..))
                && received.send(String::from_utf8_lossy(&line).into_owned()).is_ok()
            {
                line.clear();
            }
        });

        let stderr_tail = Arc::new(Mutex::new(Vec::new()));
        let tail = Arc::downgrade(&stderr_tail);
        let stderr_reader = thread::spawn(move || {
            let mut chunk = [0; 4096];
            while let (Ok(length @ 1..), Some(tail)) = (stderr.read(&mut chunk), tail.upgrade())
                && let Ok(mut tail) = tail.lock()
            {
                tail.extend(&chunk[..length]);
                let surplus = tail.len().saturating_sub(STDERR_TAIL);
                tail.drain(..surplus);
            }
        });
        Ok(Self {
            child,
            requests: Some(requests),
            replies,
            stderr_tail,
            stderr_reader,
            _watch: watch,
        })
    }

    /// A peer that no longer reads shows as a crash or a hang when its reply is awaited.
    pub(super) fn send(&self, request: String) {
        if let Some(requests) = &self.requests {
            drop(requests.send(request));
        }
    }

    /// The next line, with its line feed unless the output ends or [`LONGEST`] is reached first.
    pub(super) fn receive(&self, timeout: Duration) -> Result<String, RecvTimeoutError> {
        self.replies.recv_timeout(timeout)
    }

    pub(super) fn close_input(&mut self) {
        self.requests = None;
    }

    /// Closes the peer's input, and waits a little for it to end.
    pub(super) fn finish(&mut self) -> Option<ExitStatus> {
        self.close_input();
        let start = Instant::now();
        loop {
            let status = self.child.try_wait().ok()?;
            if (status.is_some() && self.stderr_reader.is_finished()) || start.elapsed() > GRACE {
                return status;
            }
            thread::sleep(Duration::from_millis(2));
        }
    }

    /// How the peer ended, and the end of its standard error.
    pub(super) fn describe_exit(&mut self) -> String {
        let status = self.finish().map_or("it closed its output".to_owned(), |it| it.to_string());
        let words = self.stderr_tail.lock().map(|it| String::from_utf8_lossy(&it).into_owned());
        match words.unwrap_or_default().split_whitespace().collect::<Vec<_>>().join(" ") {
            words if words.is_empty() => status,
            words => format!("{status}; it said: {words}"),
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        Leftover::ProcessGroup(self.child.id()).remove();
        drop(self.child.kill().and_then(|()| self.child.wait()));
    }
}
