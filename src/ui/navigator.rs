//! Where → and ← lead.

use std::ops::RangeInclusive;

use crate::lesson::{Lesson, Place};
use crate::options::Pace;

/// The stops are the guided route's, and those of any detour. Both keys use the same stops, so one
/// undoes the other exactly.
#[derive(Default)]
pub struct Navigator {
    /// The round that the user went to, if the route skips it. It is shown step by step.
    detour: Option<RangeInclusive<Place>>,
}

impl Navigator {
    /// For a place that was reached by anything but the guided route.
    pub fn landing_at(lesson: &Lesson, place: Place) -> Navigator {
        let round = || {
            let start = lesson
                .round(place, Lesson::previous)
                .and_then(|before| lesson.next(before));
            let is_end = lesson.stage(place).round_ends_at(place.step);
            start.unwrap_or(place)
                ..=lesson
                    .round(place, Lesson::next)
                    .filter(|_| !is_end)
                    .unwrap_or(place)
        };
        Navigator {
            detour: lesson.route().binary_search(&place).is_err().then(round),
        }
    }

    pub fn next(&self, lesson: &Lesson, pace: Pace, place: Place) -> Option<Place> {
        let (step, route) = (lesson.next(place)?, lesson.route());
        let detour = self
            .detour
            .as_ref()
            .filter(|detour| step <= *detour.end())
            .map(|detour| step.max(*detour.start()));
        let stop = route
            .get(route.partition_point(|&stop| stop < step))
            .copied();
        if pace == Pace::Full {
            Some(step)
        } else {
            stop.into_iter().chain(detour).min()
        }
    }

    pub fn previous(&self, lesson: &Lesson, pace: Pace, place: Place) -> Option<Place> {
        let (step, route) = (lesson.previous(place)?, lesson.route());
        let detour = self
            .detour
            .as_ref()
            .filter(|detour| step >= *detour.start())
            .map(|detour| step.min(*detour.end()));
        let stop = route[..route.partition_point(|&stop| stop <= step)]
            .last()
            .copied();
        if pace == Pace::Full {
            Some(step)
        } else {
            stop.into_iter().chain(detour).max()
        }
    }
}
