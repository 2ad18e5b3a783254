//! Moving about in a lesson: from step to step, along the guided route, and to an address.

use super::Lesson;
use super::address::{Address, StepNumber};
use super::error::LessonError;
use super::route::{self, Place};
use super::stage::{self, Stage, StageName};
use crate::codec::SymbolId;
use crate::options::Pace;
use crate::scene::Scene;
use crate::words::Choice;

impl Lesson {
    pub fn stage(&self, place: Place) -> &dyn Stage {
        self.stages[place.stage.min(self.stages.len() - 1)].as_ref()
    }

    pub fn scene(&self, place: Place) -> Scene<'_> {
        self.stage(place).scene_at(place.step)
    }

    fn position(&self, name: StageName) -> Option<usize> {
        self.stages.iter().position(|stage| stage.name() == name)
    }

    /// The start, unless the user came with something to decode, or with codes to be judged.
    pub fn opening(&self) -> Place {
        let decode = self.position(StageName::Decode);
        let judge = self.position(StageName::Judge);
        let stage = match (decode, judge) {
            (Some(decode), _) if self.kind.opens_at_decode() => decode,
            (_, Some(judge)) if self.request.codes.is_some() => judge,
            _ => 0,
        };
        Place { stage, step: 0 }
    }

    pub fn end_of(&self, stage: usize) -> Place {
        Place {
            stage,
            step: self.stages[stage].last_step(),
        }
    }

    pub fn end(&self) -> Place {
        self.end_of(self.stages.len() - 1)
    }

    pub fn next(&self, place: Place) -> Option<Place> {
        if place < self.end_of(place.stage) {
            Some(Place {
                step: place.step + 1,
                ..place
            })
        } else {
            (place.stage + 1 < self.stages.len()).then_some(Place {
                stage: place.stage + 1,
                step: 0,
            })
        }
    }

    pub fn previous(&self, place: Place) -> Option<Place> {
        match place.step.checked_sub(1) {
            Some(step) => Some(Place { step, ..place }),
            None => place.stage.checked_sub(1).map(|stage| self.end_of(stage)),
        }
    }

    /// The nearest step in one direction that finishes a round of its stage's loop.
    pub fn round(&self, place: Place, step: fn(&Lesson, Place) -> Option<Place>) -> Option<Place> {
        std::iter::successors(step(self, place), |&place| step(self, place))
            .find(|&place| self.stage(place).round_ends_at(place.step))
    }

    /// Every step in order.
    pub fn places(&self) -> impl Iterator<Item = Place> + '_ {
        std::iter::successors(Some(Place::default()), |&place| self.next(place))
    }

    /// The steps that the guided route stops at, from the first to the last.
    pub fn route(&self) -> &[Place] {
        self.route.get_or_init(|| {
            let stops = self.stages.iter().map(|stage| stage.guided_stops());
            route::route(stops.collect())
        })
    }

    /// The steps that are shown at this pace.
    pub fn places_at(&self, pace: Pace) -> Box<dyn Iterator<Item = Place> + '_> {
        match pace {
            Pace::Guided => Box::new(self.route().iter().copied()),
            Pace::Full => Box::new(self.places()),
        }
    }

    /// Which part of its stage a step is in.
    pub fn part(&self, place: Place) -> usize {
        let (part, _) = stage::split(&self.stage(place).part_lengths(), place.step);
        part
    }

    /// One step for each merge.
    pub fn merges(&self) -> impl Iterator<Item = Place> + '_ {
        let build = self.position(StageName::Build).into_iter();
        let places = build.flat_map(|stage| self.places_in(stage));
        places.filter(|&place| self.stage(place).shows_merge_at(place.step))
    }

    fn places_in(&self, stage: usize) -> impl Iterator<Item = Place> + use<> {
        (0..=self.end_of(stage).step).map(move |step| Place { stage, step })
    }

    /// What lies between two stops, if anything does: `Skipped 3 more merges`.
    pub fn skipped(&self, from: Place, to: Place) -> Option<String> {
        let steps = from.step + 1..to.step;
        (from.stage == to.stage && !steps.is_empty())
            .then(|| format!("Skipped {}", self.stage(to).skipped_steps(steps)))
    }

    /// The step at which a symbol's leaf is highlighted.
    pub fn place_of(&self, symbol: SymbolId) -> Option<Place> {
        for (stage, script) in self.stages.iter().enumerate() {
            if let Some(step) = script.step_showing(symbol) {
                return Some(Place { stage, step });
            }
        }
        None
    }

    /// The steps that encode a few symbols of the text from this one on, and then decode them.
    pub fn tour_from(&self, position: usize) -> Vec<Place> {
        const SYMBOLS: usize = 6;
        let mut places = Vec::new();
        for (stage, script) in self.stages.iter().enumerate() {
            let steps = script.steps_in_text(position..position + SYMBOLS);
            places.extend(steps.into_iter().map(|step| Place { stage, step }));
        }
        places
    }

    /// The stage that a digit chooses: 0 is Why, and the others count from the stage after it.
    pub fn numbered(&self, digit: usize) -> Option<usize> {
        let stage = match self.position(StageName::Why) {
            Some(_) => digit,
            None => digit.checked_sub(1)?,
        };
        (stage < self.stages.len()).then_some(stage)
    }

    pub fn find(&self, address: Address) -> Result<Place, LessonError> {
        if self.kind.is_empty() {
            return Ok(Place::default());
        }
        let Some(stage) = self.position(address.stage) else {
            return Err(LessonError::NoSuchStage {
                wanted: address.stage,
                stages: self.stages.iter().map(|stage| stage.name()).collect(),
            });
        };
        let last = self.stages[stage].last_step();
        let step = match address.step {
            StepNumber::Percent(percent) => {
                let end = self.stages[stage].end_step();
                (end as f64 * percent / 100.0).round() as u64
            }
            StepNumber::Nth(nth) if nth <= last + 1 => nth - 1,
            StepNumber::Nth(nth) => {
                return Err(LessonError::NoSuchStep {
                    stage: address.stage,
                    steps: last + 1,
                    wanted: nth,
                });
            }
        };
        Ok(Place { stage, step })
    }

    /// `build:7`
    pub fn address(&self, place: Place) -> String {
        format!("{}:{}", self.stage(place).name().name(), place.step + 1)
    }

    /// The place here that matches one in a lesson with other settings.
    pub fn matching(&self, other: &Lesson, place: Place) -> Place {
        let old = other.stage(place);
        let Some(stage) = self.position(old.name()) else {
            let later = self.stages.iter().position(|new| new.name() > old.name());
            return Place {
                stage: later.unwrap_or(0),
                step: 0,
            };
        };
        let old_parts = old.part_lengths();
        let new_parts = self.stages[stage].part_lengths();
        // Build is another script in each view and for each method.
        let is_other_build =
            old.name() == StageName::Build && !self.request.builds_like(&other.request);
        if is_other_build || old_parts.len() != new_parts.len() {
            return Place { stage, step: 0 };
        }
        let (part, index) = stage::split(&old_parts, place.step);
        let start: u64 = new_parts[..part].iter().sum();
        let step = start + index.min(new_parts[part].saturating_sub(1));
        self.end_of(stage).min(Place { stage, step })
    }
}
