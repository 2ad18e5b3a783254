//! The guided route: the steps that → stops at, unless every step is asked for.

use std::ops::Range;

/// No route takes more presses than this, whatever the input.
pub const MOST_PRESSES: usize = 150;
/// A loop of more rounds than this gets two more stops.
const LONG_LOOP: u64 = 2000;
/// The fewest rounds that a jump covers: skipping just one saves nothing, and confuses.
const SHORTEST_JUMP: u64 = 3;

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

    /// For a loop whose rounds have `steps` each: every step of the `first` rounds, and then the
    /// ends of a few more.
    pub fn of_rounds(length: u64, steps: u64, first: u64) -> Vec<Stop> {
        const JUMPS: u64 = 3;
        let mut stops = Stop::each(0..length.min(first * steps), Priority::Wanted);
        for round in strides(length / steps, first, JUMPS) {
            stops.push(Stop {
                step: steps * (round + 1) - 1,
                priority: Priority::Spare,
            });
        }
        stops
    }
}

/// How the route goes through a loop whose rounds are one step each.
pub struct Thinning {
    /// The rounds at its start that are all shown.
    pub first: u64,
    /// The ever longer jumps from there to its end.
    pub jumps: u64,
}

impl Thinning {
    pub fn stops(self, rounds: u64) -> Vec<Stop> {
        let mut stops = Vec::new();
        for step in strides(rounds, self.first, self.jumps) {
            let priority = if step == 0 {
                Priority::Always
            } else {
                Priority::Spare
            };
            stops.push(Stop { step, priority });
        }
        stops
    }

    /// The same for only some of a loop's rounds.
    pub fn stops_among(self, rounds: Range<u64>) -> Vec<Stop> {
        let mut stops = self.stops(rounds.end - rounds.start);
        for stop in &mut stops {
            stop.step += rounds.start;
        }
        stops
    }
}

/// Picks which of `count` rounds to stop at: the `first` few, and then `more` ever longer jumps to
/// the last.
pub fn strides(count: u64, first: u64, more: u64) -> Vec<u64> {
    if count <= first + more + 1 {
        return (0..count).collect();
    }
    let jumps = if count > LONG_LOOP { more + 2 } else { more };
    let rest = (count - first) as f64;
    let mut rounds: Vec<u64> = (0..first).collect();
    for nth in 1..jumps {
        // The distances grow by a constant factor: of 1,000 rounds in three jumps, 10, 100, 1,000.
        let distance = rest.powf(nth as f64 / jumps as f64).round() as u64;
        let round = first - 1 + distance.max(SHORTEST_JUMP * nth);
        if round + SHORTEST_JUMP < count {
            rounds.push(round);
        }
    }
    rounds.push(count - 1);
    rounds.dedup();
    rounds
}

/// Joins the stages' stops into one route of at most [`MOST_PRESSES`].
pub fn route(mut stages: Vec<Vec<Stop>>) -> Vec<Place> {
    // Of two stops at one step, the one that matters more is kept.
    for stops in &mut stages {
        stops.sort_by_key(|stop| (stop.step, std::cmp::Reverse(stop.priority)));
        stops.dedup_by_key(|stop| stop.step);
    }
    shorten(&mut stages, Priority::Spare);
    shorten(&mut stages, Priority::Wanted);

    let mut places = Vec::new();
    for (stage, stops) in stages.iter().enumerate() {
        places.extend(stops.iter().map(|stop| Place {
            stage,
            step: stop.step,
        }));
    }
    places
}

/// While the route is too long, drops a stop of this priority from the stage that has most of them.
fn shorten(stages: &mut [Vec<Stop>], priority: Priority) {
    // The first stop takes no press.
    while stages.iter().map(Vec::len).sum::<usize>() > MOST_PRESSES + 1 {
        let fullest = stages
            .iter_mut()
            .max_by_key(|stops| positions_of(priority, stops).len());
        let Some(stops) = fullest else { return };
        let positions = positions_of(priority, stops);
        // One from two thirds of the way along is missed least: a loop keeps its start and its end.
        let Some(&position) = positions.get(positions.len() * 2 / 3) else {
            return;
        };
        stops.remove(position);
    }
}

fn positions_of(priority: Priority, stops: &[Stop]) -> Vec<usize> {
    (0..stops.len())
        .filter(|&at| stops[at].priority == priority)
        .collect()
}
