//! The timing of the animation from one screen to the next.

use std::time::Duration;

use crate::picture::Drawing;

pub const DURATION: Duration = Duration::from_millis(320);
/// About 60 frames a second.
const FRAME: Duration = Duration::from_millis(16);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward,
    /// The forward animation, played in reverse.
    Back,
}

impl Direction {
    /// The direction of a move by this many steps.
    pub fn of(by: isize) -> Direction {
        if by < 0 {
            Direction::Back
        } else {
            Direction::Forward
        }
    }
}

/// An animation under way. Its times are readings of the host's clock.
pub struct Travel {
    /// The picture that is being left.
    from: Drawing,
    direction: Direction,
    started: Duration,
    /// The time of the current frame.
    reached: Duration,
}

impl Travel {
    pub fn start(from: Drawing, direction: Direction, now: Duration) -> Travel {
        Travel {
            from,
            direction,
            started: now,
            reached: now,
        }
    }

    pub fn advance(&mut self, now: Duration) {
        self.reached = now;
    }

    fn elapsed(&self) -> Duration {
        self.reached.saturating_sub(self.started)
    }

    pub fn has_ended(&self) -> bool {
        self.elapsed() >= DURATION
    }

    /// The time until the next frame.
    pub fn time_left(&self, now: Duration) -> Duration {
        (self.reached + FRAME).saturating_sub(now)
    }

    /// The current frame on the way to `to`, or `None` if nothing moves.
    pub fn frame(&self, to: &Drawing) -> Option<Drawing> {
        let fraction = self.elapsed().div_duration_f64(DURATION);
        match self.direction {
            Direction::Forward => between(&self.from, to, fraction),
            Direction::Back => between(to, &self.from, 1.0 - fraction),
        }
    }
}

fn between(earlier: &Drawing, later: &Drawing, fraction: f64) -> Option<Drawing> {
    if later.moves_from(earlier) {
        Some(later.on_the_way_from(earlier, fraction))
    } else {
        None
    }
}
