//! Runs password hashing off the async threads: one worker per core, behind a bounded queue.

use std::num::NonZero;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;
use std::{collections::VecDeque, thread};

use anyhow::Result;
use tokio::sync::oneshot;

use super::kernel::Kernel;
use super::password_hash::{self, Verdict};
use crate::domain::{NewPassword, Password, PasswordHash};

/// At about 15 ms a hash, the last in a full queue waits two seconds.
const QUEUE_PER_WORKER: usize = 128;
/// A worker with nothing to do exits, which gives its 19 MiB back.
const IDLE: Duration = Duration::from_secs(3);

type Job = Box<dyn FnOnce(&mut Kernel) + Send>;

/// The queue is full.
#[derive(Debug, thiserror::Error)]
#[error("too many passwords are waiting to be checked")]
pub struct Busy;

#[derive(Clone)]
pub struct Hasher(Arc<Pool>);

struct Pool {
    max_workers: usize,
    max_queue: usize,
    state: Mutex<State>,
    work: Condvar,
}

#[derive(Default)]
struct State {
    queue: VecDeque<Job>,
    workers: usize,
    idle: usize,
}

impl Hasher {
    pub fn new(max_queue: Option<NonZero<usize>>) -> Self {
        let max_workers = thread::available_parallelism().map_or(1, NonZero::get);
        let max_queue = max_queue.map_or(max_workers.max(2) * QUEUE_PER_WORKER, NonZero::get);
        Self(Arc::new(Pool {
            max_workers,
            max_queue,
            state: Mutex::default(),
            work: Condvar::new(),
        }))
    }

    pub async fn hash(&self, password: &NewPassword) -> Result<PasswordHash> {
        let password = password.as_password().clone();
        self.run(move |kernel| password_hash::hash(&password, kernel)).await?
    }

    /// Checks a password. With no hash to check it against, it takes as long to fail.
    pub async fn check(&self, password: &Password, hash: Option<&PasswordHash>) -> Result<Verdict> {
        let (password, hash) = (password.clone(), hash.cloned());
        self.run(move |kernel| password_hash::check(&password, hash.as_ref(), kernel)).await?
    }

    /// [`Hasher::check`], for a caller who will not upgrade the hash.
    pub async fn verify(&self, password: &Password, hash: Option<&PasswordHash>) -> Result<bool> {
        Ok(!matches!(self.check(password, hash).await?, Verdict::Wrong))
    }

    pub fn waiting(&self) -> usize {
        self.0.lock().queue.len()
    }

    async fn run<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut Kernel) -> T + Send + 'static,
    ) -> Result<T> {
        let (sender, receiver) = oneshot::channel();
        self.enqueue(Box::new(move |kernel| {
            // Nobody waits for the answer if the client has hung up.
            if !sender.is_closed() {
                let _ = sender.send(work(kernel));
            }
        }))?;
        Ok(receiver.await?)
    }

    fn enqueue(&self, job: Job) -> Result<()> {
        let mut state = self.0.lock();
        if state.queue.len() >= self.0.max_queue {
            return Err(Busy.into());
        }
        if state.idle <= state.queue.len() && state.workers < self.0.max_workers {
            let pool = Arc::clone(&self.0);
            thread::Builder::new().name("hasher".into()).spawn(move || pool.work())?;
            state.workers += 1;
        }
        state.queue.push_back(job);
        self.0.work.notify_one();
        Ok(())
    }
}

impl Pool {
    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn work(&self) {
        let mut kernel = Kernel::default();
        while let Some(job) = self.next_job() {
            // A panic fails its own request, whose reply channel it drops, and no other.
            let _ = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| job(&mut kernel)));
        }
    }

    fn next_job(&self) -> Option<Job> {
        let mut state = self.lock();
        state.idle += 1;
        let (mut state, _) = (self.work)
            .wait_timeout_while(state, IDLE, |state| state.queue.is_empty())
            .unwrap_or_else(PoisonError::into_inner);
        state.idle -= 1;
        let job = state.queue.pop_front();
        if job.is_none() {
            state.workers -= 1;
        }
        job
    }
}
