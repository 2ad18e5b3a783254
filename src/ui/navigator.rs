//! Where → and ← lead.

use std::ops::RangeInclusive;

use crate::lesson::{Lesson, Place};
use crate::options::Pace;

/// The stops are the guided route's, and those of any detour. Both keys use the same stops, so one
/// undoes the other exactly.
pub struct Navigator {
    /// The round that the user went to, if the route skips it. It is shown step by step.
    detour: Option<RangeInclusive<Place>>,
    /// Places that the user asked to be led through, in order. Between the first and the last, they
    /// are the only stops, at any pace.
    tour: Vec<Place>,
}

impl Navigator {
    /// For a place that was reached by anything but the guided route.
    pub fn landing_at(lesson: &Lesson, place: Place) -> Navigator {
        let is_off_route = lesson.route().binary_search(&place).is_err();
        Navigator {
            detour: is_off_route.then(|| round_around(lesson, place)),
            tour: Vec::new(),
        }
    }

    pub fn touring(tour: Vec<Place>) -> Navigator {
        Navigator { detour: None, tour }
    }

    pub fn tours(&self, place: Place) -> bool {
        self.tour.contains(&place)
    }

    pub fn next(&self, lesson: &Lesson, pace: Pace, place: Place) -> Option<Place> {
        if let Some(pair) = self.tour.windows(2).find(|pair| pair[0] == place) {
            return Some(pair[1]);
        }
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
        let on_tour = self.tour.first().copied().filter(|&first| first >= step);
        [on_route, on_detour, on_tour].into_iter().flatten().min()
    }

    pub fn previous(&self, lesson: &Lesson, pace: Pace, place: Place) -> Option<Place> {
        if let Some(pair) = self.tour.windows(2).find(|pair| pair[1] == place) {
            return Some(pair[0]);
        }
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
        let on_tour = self.tour.last().copied().filter(|&last| last <= step);
        [on_route, on_detour, on_tour].into_iter().flatten().max()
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
