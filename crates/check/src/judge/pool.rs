//! Spreads jobs over the cores, and keeps their results in order.

use std::collections::VecDeque;
use std::hint::black_box;
use std::sync::{Mutex, mpsc};
use std::thread;

/// One thread reads and writes, and cannot feed more than these.
const MOST_WORKERS: usize = 32;
/// How many jobs may wait for each worker.
const BACKLOG: usize = 4;

type Order<J, R> = (J, mpsc::SyncSender<R>);

pub struct Pool<J, R> {
    orders: mpsc::Sender<Order<J, R>>,
    awaited: VecDeque<mpsc::Receiver<R>>,
    room: usize,
}

/// Runs `body` with a pool whose threads do `work`. They start on the jobs in order.
pub fn with_pool<J: Send, R: Send, T>(
    work: impl Fn(J) -> R + Sync,
    body: impl FnOnce(Pool<J, R>) -> T,
) -> T {
    let workers = thread::available_parallelism().map_or(1, usize::from).min(MOST_WORKERS);
    // Once it has freed a block of this size, glibc keeps the memory of one job for the next,
    // where it would give it back and fault it in again. The block is never touched.
    drop(black_box(Vec::<u8>::with_capacity(1 << 20)));
    let (orders, inbox) = mpsc::channel::<Order<J, R>>();
    let inbox = Mutex::new(inbox);
    let next = || inbox.lock().ok()?.recv().ok();
    thread::scope(|scope| {
        for _ in 0..workers {
            // No one waits for a result once the run has ended.
            scope.spawn(|| {
                std::iter::from_fn(next).for_each(|(job, outbox)| _ = outbox.send(work(job)))
            });
        }
        body(Pool { orders, awaited: VecDeque::new(), room: BACKLOG * workers })
    })
}

impl<J, R> Pool<J, R> {
    /// Hands out a job. If too many are out, it waits for the oldest and returns its result.
    pub fn give(&mut self, job: J) -> Option<R> {
        let (outbox, result) = mpsc::sync_channel(1);
        self.orders.send((job, outbox)).ok()?;
        self.awaited.push_back(result);
        if self.awaited.len() > self.room { self.take() } else { None }
    }

    /// The result of the oldest job that is out. A worker's panic ends the run when the pool does.
    pub fn take(&mut self) -> Option<R> {
        self.awaited.pop_front()?.recv().ok()
    }
}
