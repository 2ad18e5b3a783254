//! Playing the lesson by itself.

use std::time::Duration;

use super::travel;
use crate::words::counted;

#[derive(Clone, Copy)]
struct PlaySpeed {
    /// The time between two frames.
    milliseconds: u64,
    /// The steps taken in each frame.
    steps: u64,
}

const fn every(milliseconds: u64, steps: u64) -> PlaySpeed {
    PlaySpeed {
        milliseconds,
        steps,
    }
}

/// From the slowest. The last few are for whole books.
const SPEEDS: [PlaySpeed; 10] = [
    every(4000, 1),
    every(2000, 1),
    every(1000, 1),
    every(500, 1),
    every(250, 1),
    every(100, 1),
    every(40, 1),
    every(40, 4),
    every(40, 40),
    every(40, 4000),
];
/// One step a second.
const USUAL_GEAR: usize = 2;
const MILLISECONDS_A_SECOND: u64 = 1000;

pub struct Player {
    /// The index of its speed in [`SPEEDS`].
    gear: usize,
    /// When the next step is due, on the host's clock. `None` while paused.
    due: Option<Duration>,
}

impl Default for Player {
    fn default() -> Player {
        Player {
            gear: USUAL_GEAR,
            due: None,
        }
    }
}

impl Player {
    pub fn is_playing(&self) -> bool {
        self.due.is_some()
    }

    pub fn play(&mut self, now: Duration) {
        self.due = Some(now);
    }

    pub fn pause(&mut self) {
        self.due = None;
    }

    fn interval(&self) -> Duration {
        Duration::from_millis(SPEEDS[self.gear].milliseconds)
    }

    /// Whether there is enough time between steps for animation.
    pub fn has_time_for_motion(&self) -> bool {
        self.interval() > travel::DURATION
    }

    pub fn change_speed(&mut self, by: isize, now: Duration) {
        self.gear = self.gear.saturating_add_signed(by).min(SPEEDS.len() - 1);
        // A faster speed applies at once, and not after the slow step that is pending.
        self.due = self.due.map(|due| due.min(now + self.interval()));
    }

    pub fn time_left(&self, now: Duration) -> Option<Duration> {
        self.due.map(|due| due.saturating_sub(now))
    }

    /// The steps that are due.
    pub fn take_steps(&mut self, now: Duration) -> u64 {
        if self.due.is_none_or(|due| now < due) {
            return 0;
        }
        self.due = Some(now + self.interval());
        SPEEDS[self.gear].steps
    }

    /// `4 steps a second`
    pub fn speed(&self) -> String {
        let speed = SPEEDS[self.gear];
        let seconds = speed.milliseconds / MILLISECONDS_A_SECOND;
        if seconds > 1 {
            return format!("a step every {seconds} seconds");
        }
        let steps = speed.steps * MILLISECONDS_A_SECOND / speed.milliseconds;
        format!("{} a second", counted(steps, "step"))
    }
}
