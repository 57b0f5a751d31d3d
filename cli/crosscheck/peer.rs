//! The other implementation, as a process that answers a line with a line.

use std::ffi::OsString;
use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use crate::report::cut;
use crate::{Failure, output};

/// The most bytes in a reply.
const LONGEST: u64 = 16 << 20;
/// A crash is reported with this many bytes from the end of standard error.
const STDERR_TAIL: usize = 400;
/// How long a peer that should be ending is given to do so.
const GRACE: Duration = Duration::from_secs(1);

/// Why the peer gave no answer.
#[derive(Debug, thiserror::Error)]
pub(super) enum PeerFault {
    #[error("the peer ended without a reply: {0}")]
    Crashed(String),
    #[error("no reply came in {0:?}; flush each line, or raise --peer-timeout")]
    Hung(Duration),
    #[error("{cause}, in the reply {:?}", cut(.line, 100))]
    Nonsense { line: String, cause: String },
}

pub(super) struct Peer<'c> {
    command: &'c [OsString],
    timeout: Duration,
    process: Option<Process>,
    asked: u64,
}

impl<'c> Peer<'c> {
    pub(super) fn start(command: &'c [OsString], timeout: Duration) -> Result<Self, Failure> {
        Ok(Self { command, timeout, process: Some(Process::start(command)?), asked: 0 })
    }

    /// Sends a request, and has `read` make sense of the reply. After a fault the peer is killed,
    /// and the next request starts it again. The outer error says that it could not be started.
    pub(super) fn ask<T>(
        &mut self,
        request: &str,
        read: impl FnOnce(&str) -> Result<T, String>,
    ) -> Result<Result<T, PeerFault>, Failure> {
        let mut process = self.process.take().map_or_else(|| Process::start(self.command), Ok)?;
        self.asked += 1;
        // The number keeps a stray line from passing for the answer to a later request.
        let number = self.asked.to_string();
        let answer = process.exchange(format!("{number} {request}\n"), self.timeout);
        let answer = answer.and_then(|line| {
            let answer = match line.trim().split_once(char::is_whitespace) {
                _ if line.len() as u64 >= LONGEST => Err("expected less than 16 MiB".to_owned()),
                Some((echoed, reply)) if echoed == number => read(reply.trim()),
                _ => Err(format!("expected the number {number} and an answer")),
            };
            answer.map_err(|cause| PeerFault::Nonsense { line: line.trim().to_owned(), cause })
        });
        self.process = answer.is_ok().then_some(process);
        Ok(answer)
    }
}

impl Drop for Peer<'_> {
    fn drop(&mut self) {
        self.process.as_mut().map(Process::finish);
    }
}

/// A running peer. Threads work its pipes, since any of them may block for ever.
struct Process {
    child: Child,
    requests: Option<Sender<String>>,
    replies: Receiver<String>,
    stderr_tail: Arc<Mutex<Vec<u8>>>,
    stderr_reader: JoinHandle<()>,
}

impl Process {
    fn start(command: &[OsString]) -> Result<Self, Failure> {
        let mut child = Command::new(&command[0])
            .args(&command[1..])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .map_err(|source| {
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
        Ok(Self { child, requests: Some(requests), replies, stderr_tail, stderr_reader })
    }

    fn exchange(&mut self, request: String, timeout: Duration) -> Result<String, PeerFault> {
        // A peer that no longer reads shows as a crash or a hang below.
        self.requests.iter().for_each(|requests| drop(requests.send(request.clone())));
        self.replies.recv_timeout(timeout).map_err(|error| match error {
            RecvTimeoutError::Timeout => PeerFault::Hung(timeout),
            RecvTimeoutError::Disconnected => PeerFault::Crashed(self.describe_exit()),
        })
    }

    /// Closes the peer's input, and waits a little for it to end.
    fn finish(&mut self) -> Option<ExitStatus> {
        self.requests = None;
        let start = Instant::now();
        loop {
            let status = self.child.try_wait().ok()?;
            if (status.is_some() && self.stderr_reader.is_finished()) || start.elapsed() > GRACE {
                return status;
            }
            thread::sleep(Duration::from_millis(2));
        }
    }

    fn describe_exit(&mut self) -> String {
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
        drop(self.child.kill().and_then(|()| self.child.wait()));
    }
}
