//! Spreads jobs over the cores, and keeps their results in order.

use std::collections::VecDeque;
use std::sync::{Mutex, mpsc};
use std::thread;

/// One thread reads and writes, and cannot feed more than these.
const MOST_WORKERS: usize = 32;
/// How many jobs may wait for each worker.
const BACKLOG: usize = 4;

type Order<J, R> = (J, mpsc::SyncSender<R>);

pub struct Pool<'w, J, R> {
    /// Without workers, the caller's thread does each job as it is given.
    orders: Option<mpsc::Sender<Order<J, R>>>,
    work: &'w (dyn Fn(J) -> R + Sync),
    awaited: VecDeque<mpsc::Receiver<R>>,
    room: usize,
}

/// Runs `body` with a pool whose threads do `work`. They start on the jobs in order.
pub fn with_pool<J: Send, R: Send, T>(
    work: &(dyn Fn(J) -> R + Sync),
    body: impl FnOnce(Pool<J, R>) -> T,
) -> T {
    let pool = |orders, room| Pool { orders, work, awaited: VecDeque::new(), room };
    if !cfg!(feature = "threads") {
        return body(pool(None, 0));
    }
    let workers = thread::available_parallelism().map_or(1, usize::from).min(MOST_WORKERS);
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
        body(pool(Some(orders), BACKLOG * workers))
    })
}

impl<J, R> Pool<'_, J, R> {
    /// Hands out a job. If too many are out, it waits for the oldest and returns its result.
    pub fn give(&mut self, job: J) -> Option<R> {
        let Some(orders) = &self.orders else { return Some((self.work)(job)) };
        let (outbox, result) = mpsc::sync_channel(1);
        orders.send((job, outbox)).ok()?;
        self.awaited.push_back(result);
        if self.awaited.len() > self.room { self.take() } else { None }
    }

    /// The result of the oldest job that is out. A worker's panic ends the run when the pool does.
    pub fn take(&mut self) -> Option<R> {
        self.awaited.pop_front()?.recv().ok()
    }
}
