//! Spreads work over the cores, and keeps its results in order.

use std::sync::mpsc;
use std::thread;

use anyhow::Result;

/// One thread reads and writes, and cannot feed more than these.
const MOST_WORKERS: usize = 4;
/// How many jobs wait for each worker.
const BACKLOG: usize = 4;

/// Gives `keep` the result of `work` on each job in turn. Jobs before a failed one are finished.
pub fn in_order<J: Send, R: Send>(
    mut jobs: impl Iterator<Item = Result<J>>,
    work: impl Fn(J) -> R + Sync,
    mut keep: impl FnMut(R) -> Result<()>,
) -> Result<()> {
    let workers = thread::available_parallelism().map_or(1, usize::from).min(MOST_WORKERS);
    thread::scope(|scope| {
        let lane = |_| {
            let ((give, inbox), (outbox, take)) = (mpsc::channel(), mpsc::channel());
            let work = &work;
            scope.spawn(move || inbox.into_iter().all(|job| outbox.send(work(job)).is_ok()));
            (give, take)
        };
        let lanes: Vec<_> = (0..workers).map(lane).collect();
        let (mut given, mut taken) = (0, 0);
        let mut keep_up_to = |count: usize| {
            let pending = taken..count;
            taken = taken.max(count);
            pending.into_iter().try_for_each(|index| keep(lanes[index % workers].1.recv()?))
        };
        let failure = loop {
            match jobs.next() {
                // A worker that has died shows when its result is awaited.
                Some(Ok(job)) => _ = lanes[given % workers].0.send(job),
                Some(Err(error)) => break Err(error),
                None => break Ok(()),
            }
            given += 1;
            keep_up_to(given.saturating_sub(BACKLOG * workers))?;
        };
        keep_up_to(given).and(failure)
    })
}
