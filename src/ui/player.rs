//! Playing the lesson by itself.

use std::time::{Duration, Instant};

use super::travel;
use crate::words::counted;

/// Milliseconds between frames, and steps in each. The last few are for whole books.
const SPEEDS: [(u64, u64); 10] = [
    (4000, 1),
    (2000, 1),
    (1000, 1),
    (500, 1),
    (250, 1),
    (100, 1),
    (40, 1),
    (40, 4),
    (40, 40),
    (40, 4000),
];
const USUAL: usize = 2;

pub struct Player {
    speed: usize,
    /// When the next step is due. `None` while paused.
    due: Option<Instant>,
}

impl Default for Player {
    fn default() -> Player {
        Player {
            speed: USUAL,
            due: None,
        }
    }
}

impl Player {
    pub fn is_playing(&self) -> bool {
        self.due.is_some()
    }

    pub fn play(&mut self) {
        self.due = Some(Instant::now());
    }

    pub fn pause(&mut self) {
        self.due = None;
    }

    fn interval(&self) -> Duration {
        Duration::from_millis(SPEEDS[self.speed].0)
    }

    /// Whether there is enough time between steps for animation.
    pub fn has_time_for_motion(&self) -> bool {
        self.interval() > travel::DURATION
    }

    pub fn change_speed(&mut self, by: isize) {
        self.speed = self.speed.saturating_add_signed(by).min(SPEEDS.len() - 1);
        self.due = self
            .due
            .map(|due| due.min(Instant::now() + self.interval()));
    }

    pub fn time_left(&self) -> Option<Duration> {
        self.due
            .map(|due| due.saturating_duration_since(Instant::now()))
    }

    /// The steps that are due.
    pub fn take_steps(&mut self, now: Instant) -> u64 {
        if self.due.is_none_or(|due| now < due) {
            return 0;
        }
        self.due = Some(now + self.interval());
        SPEEDS[self.speed].1
    }

    /// `4 steps a second`
    pub fn speed(&self) -> String {
        match SPEEDS[self.speed] {
            (milliseconds @ 2000.., _) => format!("a step every {} seconds", milliseconds / 1000),
            (milliseconds, steps) => {
                format!("{} a second", counted(steps * 1000 / milliseconds, "step"))
            }
        }
    }
}
