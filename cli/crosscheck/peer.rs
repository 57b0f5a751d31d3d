//! The other implementation, which answers a numbered line with a numbered line.

use std::ffi::OsString;
use std::sync::mpsc::RecvTimeoutError;
use std::time::Duration;

use super::process::{LONGEST, Process};
use crate::Failure;
use crate::report::cut;

/// Why the peer gave no answer.
#[derive(Debug, thiserror::Error)]
pub(super) enum PeerFault {
    #[error("the peer ended without a reply: {0}")]
    Crashed(String),
    #[error("the peer ended in the middle of the reply {:?}: {exit}", cut(.part, 100))]
    CrashedInReply { part: String, exit: String },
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
        process.send(format!("{number} {request}\n"));
        let answer = match process.receive(self.timeout) {
            Ok(line) if line.ends_with('\n') || line.len() as u64 >= LONGEST => Ok(line),
            // The start of a term may be another term, so half a reply must not be read.
            Ok(part) => Err(PeerFault::CrashedInReply { part, exit: process.describe_exit() }),
            Err(RecvTimeoutError::Timeout) => Err(PeerFault::Hung(self.timeout)),
            Err(RecvTimeoutError::Disconnected) => Err(PeerFault::Crashed(process.describe_exit())),
        };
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

    /// Whether a new process begins a reply once its input is closed, as one with a buffer does.
    pub(super) fn replies_at_the_end(&self, request: &str) -> Result<bool, Failure> {
        let mut process = Process::start(self.command)?;
        process.send(format!("1 {request}\n"));
        process.close_input();
        Ok(process.receive(self.timeout).is_ok_and(|line| line.starts_with("1 ")))
    }
}

impl Drop for Peer<'_> {
    fn drop(&mut self) {
        self.process.as_mut().map(Process::finish);
    }
}
