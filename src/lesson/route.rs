//! The guided route: the steps that → stops at, unless every step is asked for.

/// No route takes more presses than this, whatever the input.
pub const MOST_PRESSES: usize = 150;

/// A step of one lesson.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub stage: usize,
    pub step: u64,
}

/// Which stops are dropped first when a route is too long.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Priority {
    /// A round that only repeats what was shown. These are dropped first.
    Spare,
    /// A step of the first rounds. These are dropped only for a very deep tree.
    Wanted,
    Always,
}

#[derive(Clone, Copy, Debug)]
pub struct Stop {
    pub step: u64,
    pub priority: Priority,
}

impl Stop {
    pub fn each(steps: impl IntoIterator<Item = u64>, priority: Priority) -> Vec<Stop> {
        steps
            .into_iter()
            .map(|step| Stop { step, priority })
            .collect()
    }

    /// For a loop whose rounds have `steps` each: every step of the `first` rounds, and then the ends of a few more.
    pub fn of_rounds(length: u64, steps: u64, first: u64) -> Vec<Stop> {
        let ends = strides(length / steps, first, 3)
            .into_iter()
            .map(|round| steps * (round + 1) - 1);
        [
            Stop::each(0..length.min(first * steps), Priority::Wanted),
            Stop::each(ends, Priority::Spare),
        ]
        .concat()
    }

    /// The stops that [`strides`] picks, for a loop whose rounds are one step each.
    pub fn thinned(count: u64, first: u64, more: u64) -> Vec<Stop> {
        let stop = |step| Stop {
            step,
            priority: if step == 0 {
                Priority::Always
            } else {
                Priority::Spare
            },
        };
        strides(count, first, more).into_iter().map(stop).collect()
    }
}

/// Picks which of `count` rounds to stop at: the `first` few, and then `more` ever longer jumps to the
/// last. A loop of thousands gets two extra jumps.
pub fn strides(count: u64, first: u64, more: u64) -> Vec<u64> {
    if count <= first + more + 1 {
        return (0..count).collect();
    }
    let (rest, more) = (
        (count - first) as f64,
        more + if count > 2000 { 2 } else { 0 },
    );
    // Jump at least three rounds: skipping just one saves nothing, and confuses.
    let stride =
        |nth: u64| first - 1 + (rest.powf(nth as f64 / more as f64).round() as u64).max(3 * nth);
    let mut rounds: Vec<_> = (0..first)
        .chain((1..more).map(stride).filter(|round| round + 3 < count))
        .chain([count - 1])
        .collect();
    rounds.dedup();
    rounds
}

/// Joins the stages' stops into one route of at most [`MOST_PRESSES`].
pub fn route(mut stages: Vec<Vec<Stop>>) -> Vec<Place> {
    for stops in &mut stages {
        stops.sort_by_key(|stop| (stop.step, std::cmp::Reverse(stop.priority)));
        stops.dedup_by_key(|stop| stop.step);
    }
    for priority in [Priority::Spare, Priority::Wanted] {
        let droppable = |stops: &[Stop]| {
            (0..stops.len())
                .filter(|&at| stops[at].priority == priority)
                .collect::<Vec<_>>()
        };
        while stages.iter().map(Vec::len).sum::<usize>() > MOST_PRESSES + 1
            && let Some(stops) = stages.iter_mut().max_by_key(|stops| droppable(stops).len())
            && let places @ [_, ..] = &droppable(stops)[..]
        {
            stops.remove(places[places.len() * 2 / 3]);
        }
    }
    let places = |(stage, stops): (usize, Vec<Stop>)| {
        stops.into_iter().map(move |stop| Place {
            stage,
            step: stop.step,
        })
    };
    stages.into_iter().enumerate().flat_map(places).collect()
}
