//! Where → and ← lead.

use std::ops::RangeInclusive;

use crate::lesson::{Lesson, Place};
use crate::options::Pace;

/// The stops are the guided route's, and those of any detour. Both keys use the same stops, so one
/// undoes the other exactly.
pub struct Navigator {
    /// The round that the user went to, if the route skips it. It is shown step by step.
    detour: Option<RangeInclusive<Place>>,
}

impl Navigator {
    /// For a place that was reached by anything but the guided route.
    pub fn landing_at(lesson: &Lesson, place: Place) -> Navigator {
        let is_off_route = lesson.route().binary_search(&place).is_err();
        Navigator {
            detour: is_off_route.then(|| round_around(lesson, place)),
        }
    }

    pub fn next(&self, lesson: &Lesson, pace: Pace, place: Place) -> Option<Place> {
        let step = lesson.next(place)?;
        if pace == Pace::Full {
            return Some(step);
        }
        let route = lesson.route();
        let passed = route.partition_point(|&stop| stop < step);
        let on_route = route.get(passed).copied();
        let on_detour = match &self.detour {
            Some(detour) if step <= *detour.end() => Some(step.max(*detour.start())),
            _ => None,
        };
        [on_route, on_detour].into_iter().flatten().min()
    }

    pub fn previous(&self, lesson: &Lesson, pace: Pace, place: Place) -> Option<Place> {
        let step = lesson.previous(place)?;
        if pace == Pace::Full {
            return Some(step);
        }
        let route = lesson.route();
        let passed = route.partition_point(|&stop| stop <= step);
        let on_route = route[..passed].last().copied();
        let on_detour = match &self.detour {
            Some(detour) if step >= *detour.start() => Some(step.min(*detour.end())),
            _ => None,
        };
        [on_route, on_detour].into_iter().flatten().max()
    }
}

/// The steps of the round of a loop that a place lies in.
fn round_around(lesson: &Lesson, place: Place) -> RangeInclusive<Place> {
    let previous_end = lesson.round(place, Lesson::previous);
    let start = previous_end.and_then(|end| lesson.next(end));
    let end = if lesson.stage(place).round_ends_at(place.step) {
        place
    } else {
        lesson.round(place, Lesson::next).unwrap_or(place)
    };
    start.unwrap_or(place)..=end
}
