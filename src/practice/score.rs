//! How a student did at one task, and what they are told of their last move.

use crate::picture::Role;
use crate::scene::Caption;

#[derive(Clone, Copy, Default)]
pub struct Score {
    pub mistakes: usize,
    pub hints: usize,
}

impl Score {
    /// Whether the task was right at the first try, with no hint.
    pub fn is_clean(self) -> bool {
        self.mistakes == 0 && self.hints == 0
    }
}

pub enum Feedback {
    Right(Caption),
    Wrong(Caption),
    Hint(Caption),
}

impl Feedback {
    pub fn remark(&self) -> (Role, String) {
        match self {
            Feedback::Right(words) => (Role::Good, format!("✓ {words}")),
            Feedback::Wrong(words) => (Role::Bad, format!("✗ {words}")),
            Feedback::Hint(words) => (Role::Plain, words.to_string()),
        }
    }
}
