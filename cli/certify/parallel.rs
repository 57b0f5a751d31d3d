//! Work on every core, with results in the order of the input and in bounded memory.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::{Mutex, mpsc};
use std::time::{Duration, Instant};

use crate::Failure;

/// Results gather for this long, so that one write or one transaction serves many.
const GATHER: Duration = Duration::from_millis(200);

/// Runs a worker, made by `worker`, on each of rayon's threads, and hands `deliver` the results in
/// groups. At most `window` items are between being read and being delivered.
pub fn in_order<T: Send, R: Send, W: FnMut(T) -> R>(
    items: impl Iterator<Item = T>,
    window: usize,
    worker: impl Fn() -> W + Sync,
    deliver: impl FnMut(Vec<R>) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let mut items = items.fuse();
    as_they_come(|_| items.next(), window, worker, deliver)
}

/// The same for items whose source may wait for the results so far. `next` is told whether all have
/// been delivered. Only then may it wait, and only then does `None` end the items.
pub fn as_they_come<T: Send, R: Send, W: FnMut(T) -> R>(
    mut next: impl FnMut(bool) -> Option<T>,
    window: usize,
    worker: impl Fn() -> W + Sync,
    mut deliver: impl FnMut(Vec<R>) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let (assign, queue) = mpsc::channel();
    let (queue, worker) = (&Mutex::new(queue), &worker);
    // The scope owns the other ends of the channels, so leaving it early stops the workers.
    rayon::in_place_scope(move |scope| {
        let (finish, results) = mpsc::channel();
        scope.spawn_broadcast(move |_, _| {
            let mut work = worker();
            let next = || queue.lock().ok()?.recv().ok();
            while let Some((number, item)) = next() {
                if finish.send((number, catch_unwind(AssertUnwindSafe(|| work(item))))).is_err() {
                    break;
                }
            }
        });
        let (mut slots, mut delivered, mut running) = (VecDeque::new(), 0, 0);
        loop {
            while slots.len() < window
                && let Some(item) = next(slots.is_empty())
            {
                assign.send((delivered + slots.len(), item)).expect("the queue outlives the scope");
                slots.push_back(None);
                running += 1;
            }
            if slots.is_empty() {
                return Ok(());
            }
            let start = Instant::now();
            while running > 0
                && let Ok((number, result)) =
                    results.recv_timeout(GATHER.saturating_sub(start.elapsed()))
            {
                slots[number - delivered] = Some(result.unwrap_or_else(|it| resume_unwind(it)));
                running -= 1;
            }
            let ready = slots.iter().take_while(|slot| slot.is_some()).count();
            delivered += ready;
            deliver(slots.drain(..ready).flatten().collect())?;
        }
    })
}
