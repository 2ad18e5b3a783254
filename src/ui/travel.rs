//! The timing of the animation from one screen to the next.

use std::time::{Duration, Instant};

use crate::picture::Drawing;

pub const DURATION: Duration = Duration::from_millis(320);
const FRAME: Duration = Duration::from_millis(16);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward,
    /// The forward animation, played in reverse.
    Back,
}

pub struct Travel {
    /// The picture that is being left.
    from: Drawing,
    direction: Direction,
    started: Instant,
    /// When the clock was last read.
    now: Instant,
}

impl Travel {
    pub fn start(from: Drawing, direction: Direction, now: Instant) -> Travel {
        Travel {
            from,
            direction,
            started: now,
            now,
        }
    }

    /// Reads the clock. Returns whether the animation is still running.
    pub fn advance(&mut self, now: Instant) -> bool {
        self.now = now;
        now < self.started + DURATION
    }

    pub fn time_left(&self) -> Duration {
        (self.now + FRAME).saturating_duration_since(Instant::now())
    }

    /// The current frame on the way to `to`, or `None` if nothing moves.
    pub fn frame(&self, to: &Drawing) -> Option<Drawing> {
        let fraction = self
            .now
            .saturating_duration_since(self.started)
            .div_duration_f64(DURATION);
        let (earlier, later, fraction) = match self.direction {
            Direction::Forward => (&self.from, to, fraction),
            Direction::Back => (to, &self.from, 1.0 - fraction),
        };
        later
            .moves_from(earlier)
            .then(|| later.on_the_way_from(earlier, fraction))
    }
}
