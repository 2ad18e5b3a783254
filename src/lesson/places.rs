//! Moving about in a lesson: from step to step, along the guided route, and to an address.

use super::Lesson;
use super::address::{Address, StepNumber};
use super::error::LessonError;
use super::route::{self, Place};
use super::stage::{self, Stage, StageName};
use crate::codec::SymbolId;
use crate::options::Pace;
use crate::scene::Scene;
use crate::words::{Choice, counted, number};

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

    pub fn opening(&self) -> Place {
        let decode = self
            .position(StageName::Decode)
            .filter(|_| self.kind.opens_at_decode());
        let judge = self
            .position(StageName::Judge)
            .filter(|_| self.request.codes.is_some());
        Place {
            stage: decode.or(judge).unwrap_or(0),
            step: 0,
        }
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
            route::route(
                self.stages
                    .iter()
                    .map(|stage| stage.guided_stops())
                    .collect(),
            )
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
        stage::split(&self.stage(place).part_lengths(), place.step).0
    }

    /// One step for each merge.
    pub fn merges(&self) -> impl Iterator<Item = Place> + '_ {
        let steps =
            move |stage| (0..=self.end_of(stage).step).map(move |step| Place { stage, step });
        self.position(StageName::Build)
            .into_iter()
            .flat_map(steps)
            .filter(|&place| self.stage(place).shows_merge_at(place.step))
    }

    /// What lies between two stops, if anything does: `Skipped 3 more merges`.
    pub fn skipped(&self, from: Place, to: Place) -> Option<String> {
        let steps = from.step + 1..to.step;
        (from.stage == to.stage && !steps.is_empty())
            .then(|| format!("Skipped {}", self.stage(to).skipped_steps(steps)))
    }

    /// The step at which a symbol's leaf is highlighted.
    pub fn place_of(&self, symbol: SymbolId) -> Option<Place> {
        self.stages.iter().enumerate().find_map(|(stage, script)| {
            Some(Place {
                stage,
                step: script.step_showing(symbol)?,
            })
        })
    }

    /// The stage that a digit chooses: 0 is Why, and the others count from the stage after it.
    pub fn numbered(&self, digit: usize) -> Option<usize> {
        let stage =
            (digit + usize::from(self.position(StageName::Why).is_some())).checked_sub(1)?;
        (stage < self.stages.len()).then_some(stage)
    }

    pub fn find(&self, address: Address) -> Result<Place, LessonError> {
        if self.kind.is_empty() {
            return Ok(Place::default());
        }
        let stage = self.position(address.stage).ok_or_else(|| {
            let hint = address
                .stage
                .flag()
                .map(|flag| format!(" ({flag} adds it)"))
                .unwrap_or_default();
            let names: Vec<_> = self
                .stages
                .iter()
                .map(|stage| stage.name().name())
                .collect();
            LessonError::Usage(format!(
                "this lesson has no {} stage{hint}: it has {}",
                address.stage.name(),
                names.join(", ")
            ))
        })?;
        let last = self.stages[stage].last_step();
        match address.step {
            StepNumber::Percent(percent) => Ok(Place {
                stage,
                step: (last as f64 * percent / 100.0).round() as u64,
            }),
            StepNumber::Nth(nth) if nth <= last + 1 => Ok(Place {
                stage,
                step: nth - 1,
            }),
            StepNumber::Nth(nth) => Err(LessonError::Usage(format!(
                "{} has {}, so there is no step {}",
                address.stage.name(),
                counted(last + 1, "step"),
                number(nth)
            ))),
        }
    }

    /// `build:7`
    pub fn address(&self, place: Place) -> String {
        format!("{}:{}", self.stage(place).name().name(), place.step + 1)
    }

    /// The place here that matches one in a lesson with other settings.
    pub fn matching(&self, other: &Lesson, place: Place) -> Place {
        let old = other.stage(place);
        let Some(stage) = self.position(old.name()) else {
            return Place {
                stage: self
                    .stages
                    .iter()
                    .position(|stage| stage.name() > old.name())
                    .unwrap_or(0),
                step: 0,
            };
        };
        let (from, to) = (old.part_lengths(), self.stages[stage].part_lengths());
        let (part, index) = stage::split(&from, place.step);
        // Build is another script in each view and for each method.
        let is_alike = from.len() == to.len()
            && (old.name() != StageName::Build || self.request.builds_like(&other.request));
        let step = if is_alike {
            to[..part].iter().sum::<u64>() + index.min(to[part].saturating_sub(1))
        } else {
            0
        };
        self.end_of(stage).min(Place { stage, step })
    }
}
