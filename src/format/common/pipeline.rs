//! Runs jobs on several threads, but fetches and finishes them in order, in bounded memory.

use std::sync::{Condvar, Mutex, PoisonError};
use std::thread;

/// Reading and writing are done one job at a time, so more threads than this would only wait.
const MOST_THREADS: usize = 4;

/// Each thread reuses one `Job`. `fetch` fills it, or returns that the input has ended; `work` runs
/// in parallel; `finish` is called on the jobs in the order they were fetched.
pub fn pipeline<Job: Default, E: Send>(
    threaded: bool,
    fetch: impl FnMut(&mut Job) -> Result<bool, E> + Send,
    work: impl Fn(&mut Job) + Sync,
    finish: impl FnMut(&mut Job) -> Result<(), E> + Send,
) -> Result<(), E> {
    let intake = Mutex::new((Some(fetch), 0u64));
    let outlet = Mutex::new((finish, 0u64, Ok(())));
    let turn_passed = Condvar::new();

    let worker = || {
        let mut job = Job::default();
        loop {
            let (fetched, ticket) = {
                let (fetch, tickets) = &mut *intake.lock().unwrap_or_else(PoisonError::into_inner);
                let fetched = fetch.as_mut().map_or(Ok(false), |fetch| fetch(&mut job));
                if !matches!(fetched, Ok(true)) {
                    *fetch = None;
                }
                *tickets += 1;
                (fetched, *tickets - 1)
            };
            let more = matches!(fetched, Ok(true));
            if more {
                work(&mut job);
            }
            let waiting = outlet.lock().unwrap_or_else(PoisonError::into_inner);
            let mut my_turn = turn_passed
                .wait_while(waiting, |(_, turn, _)| *turn != ticket)
                .unwrap_or_else(PoisonError::into_inner);
            let (finish, turn, outcome) = &mut *my_turn;
            if outcome.is_ok() {
                *outcome = fetched.and_then(|more| if more { finish(&mut job) } else { Ok(()) });
            }
            *turn += 1;
            turn_passed.notify_all();
            if !more || outcome.is_err() {
                return;
            }
        }
    };

    let threads = if threaded {
        thread::available_parallelism().map_or(1, |n| n.get().min(MOST_THREADS))
    } else {
        1
    };
    thread::scope(|scope| {
        for _ in 1..threads {
            // If a thread cannot be started, the others do its share.
            let _ = thread::Builder::new().spawn_scoped(scope, worker);
        }
        worker();
    });
    outlet
        .into_inner()
        .unwrap_or_else(PoisonError::into_inner)
        .2
}
