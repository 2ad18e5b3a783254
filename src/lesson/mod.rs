//! The lessons: what each step shows and says. Nothing here knows of terminals or keys.

mod assemble;
mod decoded_file;
mod encoder;
mod flip;
mod request;
mod route;
mod runs;
mod stage;
mod stages;
mod swap;
mod table;
#[cfg(test)]
mod tests;
mod ties;

use std::sync::{Arc, OnceLock};

pub use decoded_file::DecodedFile;
pub use encoder::EncoderState;
pub use request::{Decoder, MOST_LOOKUP_BITS, Request, merging_flags};
pub use route::{Pace, Place};
pub use stage::{Address, Stage, StageName, Step};
pub use stages::FileSizes;
pub use swap::LeafSwaps;
pub use table::{EncodingTable, Pane};
pub use ties::TieComparison;

use self::encoder::StorageMethod;
use crate::codec::SymbolId;
use crate::input::{LoadedInput, Problem, SAMPLES, Source, Table};
use crate::picture::Ribbon;
use crate::scene::{Band, Beads, Forest, MainPicture, Scene, caption};
use crate::words::{Choice, counted, number};

pub struct Lesson {
    pub request: Request,
    pub loaded: LoadedInput,
    /// Never empty.
    pub stages: Vec<Box<dyn Stage>>,
    /// The encoder's side, the decoder's side and the sizes, where the lesson has them.
    pub encoder: Option<Arc<EncoderState>>,
    pub decoded: Option<Arc<DecodedFile>>,
    pub file_sizes: Option<FileSizes>,
    /// The compressed file on screen.
    pub file: Option<Arc<Vec<u8>>>,
    /// What was adjusted, guessed or ignored.
    pub notices: Vec<String>,
    route: OnceLock<Vec<Place>>,
}

impl Lesson {
    /// What the lesson is about. It may hold any character.
    pub fn title(&self) -> String {
        match &self.request.source {
            Some(Source::Content(content) | Source::Weights { table: Table::Saved(content), .. }) => content.name(),
            Some(Source::Text(text)) => text.chars().take(40).collect(),
            Some(Source::Sample(sample)) => sample.name.into(),
            Some(Source::Weights { .. }) => "weights".into(),
            None if self.request.codes.is_some() => "codes".into(),
            None => SAMPLES[0].name.into(),
        }
    }

    /// A file's name without its folders.
    pub fn short_title(&self) -> String {
        let name = self.request.content().and_then(|content| content.path()?.file_name());
        name.map_or_else(|| self.title(), |name| name.to_string_lossy().into())
    }

    /// The title as the start of a new file's name, with nothing that a shell would trip on.
    pub fn file_stem(&self) -> String {
        let path = self.request.content().and_then(|content| content.path()?.file_stem());
        let name = path.map_or_else(|| self.title(), |stem| stem.to_string_lossy().into());
        let words: Vec<_> = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        if words.is_empty() { "text".into() } else { words.join("-").chars().take(40).collect() }
    }

    pub fn is_empty(&self) -> bool {
        self.encoder.is_none() && self.file.is_none()
    }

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
        Place { stage: self.opening_stage().and_then(|name| self.position(name)).unwrap_or(0), step: 0 }
    }

    pub fn end_of(&self, stage: usize) -> Place {
        Place { stage, step: self.stages[stage].last_step() }
    }

    pub fn end(&self) -> Place {
        self.end_of(self.stages.len() - 1)
    }

    pub fn next(&self, place: Place) -> Option<Place> {
        if place < self.end_of(place.stage) {
            Some(Place { step: place.step + 1, ..place })
        } else {
            (place.stage + 1 < self.stages.len()).then_some(Place { stage: place.stage + 1, step: 0 })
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
        self.route.get_or_init(|| route::route(self.stages.iter().map(|stage| stage.guided_stops()).collect()))
    }

    /// The steps that are shown at this pace.
    pub fn places_at(&self, pace: Pace) -> Box<dyn Iterator<Item = Place> + '_> {
        match pace {
            Pace::Guided => Box::new(self.route().iter().copied()),
            Pace::Full => Box::new(self.places()),
        }
    }

    /// What lies between two stops, if anything does: `Skipped 3 more merges`.
    pub fn passed(&self, from: Place, to: Place) -> Option<String> {
        let steps = from.step + 1..to.step;
        (from.stage == to.stage && !steps.is_empty()).then(|| format!("Skipped {}", self.stage(to).passed_over(steps)))
    }

    /// The step at which a symbol's leaf is picked out.
    pub fn place_of(&self, symbol: SymbolId) -> Option<Place> {
        self.stages
            .iter()
            .enumerate()
            .find_map(|(stage, script)| Some(Place { stage, step: script.step_showing(symbol)? }))
    }

    /// The stage that a digit chooses: 0 is Why, and the others count from the stage after it.
    pub fn numbered(&self, digit: usize) -> Option<usize> {
        let stage = (digit + usize::from(self.position(StageName::Why).is_some())).checked_sub(1)?;
        (stage < self.stages.len()).then_some(stage)
    }

    pub fn find(&self, address: Address) -> Result<Place, Problem> {
        if self.is_empty() {
            return Ok(Place::default());
        }
        let stage = self.position(address.stage).ok_or_else(|| {
            let hint = match address.stage {
                StageName::Limit => " (--max-length adds it)",
                StageName::Canonical => " (--canonical adds it)",
                _ => "",
            };
            let names: Vec<_> = self.stages.iter().map(|stage| stage.name().name()).collect();
            Problem::Usage(format!(
                "this lesson has no {} stage{hint}: it has {}",
                address.stage.name(),
                names.join(", ")
            ))
        })?;
        let last = self.stages[stage].last_step();
        match address.step {
            Step::Percent(percent) => Ok(Place { stage, step: (last as f64 * percent / 100.0).round() as u64 }),
            Step::Nth(nth) if nth <= last + 1 => Ok(Place { stage, step: nth - 1 }),
            Step::Nth(nth) => Err(Problem::Usage(format!(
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
                stage: self.stages.iter().position(|stage| stage.name() > old.name()).unwrap_or(0),
                step: 0,
            };
        };
        let (from, to) = (old.part_lengths(), self.stages[stage].part_lengths());
        let (part, index) = stage::split(&from, place.step);
        let step = if from.len() == to.len() {
            to[..part].iter().sum::<u64>() + index.min(to[part].saturating_sub(1))
        } else {
            0
        };
        self.end_of(stage).min(Place { stage, step })
    }

    /// The tree that the file is written with, or was read from it.
    pub fn finished_tree(&self) -> Option<Forest<'_>> {
        self.encoder
            .as_ref()
            .map(|encoder| &encoder.last)
            .or(self.decoded.as_ref().map(|file| &file.figure))
            .map(Forest::whole)
    }

    /// The finished tree and the sizes, to follow a text as it is typed.
    pub fn overview(&self) -> Scene<'_> {
        let (Some(encoder), Some(file_sizes)) = (&self.encoder, &self.file_sizes) else {
            return self.scene(if self.request.bits.is_some() { self.end() } else { Place::default() });
        };
        let (message, labels) = (&encoder.input.message, &encoder.labels);
        let (size, bits) = (encoder.size(StorageMethod::Coded), encoder.codebook.codes.cost(&message.counts));
        let words = match encoder.input.from_table {
            true if encoder.has_message => caption(
                format!("Your message of {} takes {}.", counted(message.len(), "symbol"), counted(bits, "bit")),
                format!("For the weights themselves, weight × bits adds up to {}.", encoder.cost(size)),
            ),
            true => {
                let words = caption(
                    format!("With these weights, weight × bits adds up to {}.", encoder.cost(size)),
                    "There is no message to encode yet.",
                );
                return Scene {
                    band: Some(encoder.input_band()),
                    ..Scene::new(MainPicture::Forest(Forest::whole(&encoder.last)), words)
                };
            }
            false => caption(
                format!(
                    "{}, {} different: {} instead of {}.",
                    counted(message.len(), "symbol"),
                    number(encoder.ranked.len()),
                    counted(size, "bit"),
                    number(file_sizes.text)
                ),
                "",
            ),
        };
        let band = Band::new(&["text", "bits"], move |canvas| {
            let beads = Beads::fitting(labels, canvas, message.len() as u64, bits as u64);
            let bead = |index| beads.coded(message.at(index), &encoder.code(message.at(index)), false);
            Ribbon::new("typed", message.len(), bead).line(canvas, 0, 0);
        });
        Scene { band: Some(band), ..Scene::new(MainPicture::Forest(Forest::whole(&encoder.last)), words) }
    }
}
