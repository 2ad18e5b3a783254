//! Runs jobs on several threads, but fetches and finishes them in order, in bounded memory.

use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;

/// Reading and writing are done one job at a time, so more threads than this would only wait.
const MOST_THREADS: usize = 4;

/// Each thread reuses one `Job`. `fetch` fills it, or returns that the input has ended; `work` runs
/// in parallel; `finish` is called on the jobs in the order they were fetched.
pub fn pipeline<Job: Default, E: Send>(
    threaded: bool,
    mut fetch: impl FnMut(&mut Job) -> Result<bool, E> + Send,
    work: impl Fn(&mut Job) + Sync,
    mut finish: impl FnMut(&mut Job) -> Result<(), E> + Send,
) -> Result<(), E> {
    let pipeline = Pipeline {
        intake: Mutex::new(Intake {
            fetch: &mut fetch,
            has_ended: false,
            next_ticket: 0,
        }),
        work: &work,
        outlet: Mutex::new(Outlet {
            finish: &mut finish,
            turn: 0,
            outcome: Ok(()),
        }),
        turn_passed: Condvar::new(),
    };
    let threads = if threaded { thread_count() } else { 1 };
    thread::scope(|scope| {
        for _ in 1..threads {
            // If a thread cannot be started, the others do its share.
            let _ = thread::Builder::new().spawn_scoped(scope, || pipeline.run_jobs());
        }
        pipeline.run_jobs();
    });
    let outlet = pipeline.outlet.into_inner();
    outlet.unwrap_or_else(PoisonError::into_inner).outcome
}

fn thread_count() -> usize {
    thread::available_parallelism().map_or(1, |cores| cores.get().min(MOST_THREADS))
}

/// What the threads share. A thread takes a numbered ticket with each job, and waits for that
/// number's turn to finish it.
struct Pipeline<'a, Job, E> {
    intake: Mutex<Intake<'a, Job, E>>,
    work: &'a (dyn Fn(&mut Job) + Sync),
    outlet: Mutex<Outlet<'a, Job, E>>,
    turn_passed: Condvar,
}

struct Intake<'a, Job, E> {
    fetch: &'a mut (dyn FnMut(&mut Job) -> Result<bool, E> + Send),
    /// After the end of the input, or an error, `fetch` is not called again.
    has_ended: bool,
    next_ticket: u64,
}

struct Outlet<'a, Job, E> {
    finish: &'a mut (dyn FnMut(&mut Job) -> Result<(), E> + Send),
    /// The ticket of the job that is to be finished next.
    turn: u64,
    /// The first error, in the order of the jobs.
    outcome: Result<(), E>,
}

impl<'a, Job: Default, E> Pipeline<'a, Job, E> {
    /// One thread's share of the work.
    fn run_jobs(&self) {
        let mut job = Job::default();
        loop {
            let (ticket, fetched) = self.fetch(&mut job);
            let has_job = matches!(fetched, Ok(true));
            if has_job {
                (self.work)(&mut job);
            }

            let mut outlet = self.wait_for_turn(ticket);
            if outlet.outcome.is_ok() {
                outlet.outcome = match fetched {
                    Ok(true) => (outlet.finish)(&mut job),
                    Ok(false) => Ok(()),
                    Err(error) => Err(error),
                };
            }
            outlet.turn += 1;
            self.turn_passed.notify_all();
            if !has_job || outlet.outcome.is_err() {
                return;
            }
        }
    }

    /// Returns a ticket, and whether the job was filled.
    fn fetch(&self, job: &mut Job) -> (u64, Result<bool, E>) {
        let mut intake = self.intake.lock().unwrap_or_else(PoisonError::into_inner);
        let ticket = intake.next_ticket;
        intake.next_ticket += 1;
        if intake.has_ended {
            return (ticket, Ok(false));
        }
        let fetched = (intake.fetch)(job);
        intake.has_ended = !matches!(fetched, Ok(true));
        (ticket, fetched)
    }

    fn wait_for_turn(&self, ticket: u64) -> MutexGuard<'_, Outlet<'a, Job, E>> {
        let outlet = self.outlet.lock().unwrap_or_else(PoisonError::into_inner);
        let outlet = self
            .turn_passed
            .wait_while(outlet, |outlet| outlet.turn != ticket);
        outlet.unwrap_or_else(PoisonError::into_inner)
    }
}
