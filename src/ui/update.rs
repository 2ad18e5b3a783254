//! What the lesson or a dialog is given when the user acts, and what it asks of the app in return.

use super::event::Event;
use super::host::Host;
use super::keys::Action;
use super::loading::Landing;
use super::travel::Direction;
use crate::codec::NodeId;
use crate::lesson::{Lesson, Place};
use crate::options::{Preferences, Request};

pub enum UserInput<'a> {
    Action(Action),
    /// A paste, or a key that is no command here.
    Typed(&'a Event),
    Clicked(NodeId),
}

pub enum Outcome {
    Stay,
    /// Items have changed position, so the change may be animated.
    Moved(Direction),
    Say(String),
    Go(Place),
    /// Goes to the first of these places, from which → leads through the others.
    Tour(Vec<Place>),
    Load(Box<Request>, Landing),
    Prefer(Preferences),
}

/// What a mode may know of the app.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub host: &'a dyn Host,
    pub lesson: &'a Lesson,
    pub place: Place,
    pub preferences: Preferences,
    /// Whether a file of default flags shaped the first lesson.
    pub has_conventions: bool,
}

/// An index moved by some rows. A move of one wraps round at the ends, and a longer one stops.
pub fn moved(index: usize, by: isize, count: usize) -> usize {
    let target = index as isize + by;
    let count = count.max(1) as isize;
    if by.abs() == 1 {
        target.rem_euclid(count) as usize
    } else {
        target.clamp(0, count - 1) as usize
    }
}
