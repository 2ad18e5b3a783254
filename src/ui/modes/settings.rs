//! Every convention and variant, applied at once, beside the picture that it changes.

use crate::codec::{BlockSize, Codebook, Radix};
use crate::format::Format;
use crate::input::{Notation, RunOptions, Source, SymbolMode, find_encoding};
use crate::lesson::{Address, Lesson, StageName, StepNumber};
use crate::options::{Decoder, MOST_LOOKUP_BITS, Preferences, Request};
use crate::picture::{Area, Canvas, Charset, Line, Role, Rows, pad};
use crate::scene::{CloseUp, MainPicture, Scene, caption};
use crate::ui::keys::{self, Action};
use crate::ui::loading::Landing;
use crate::ui::page::Page;
use crate::ui::update::{Context, Outcome, UserInput, moved};
use crate::words::{Choice, sentence};

/// The columns of the list.
const WIDTH: i32 = 30;
/// The longest block on offer. The command line takes more.
const LONGEST_BLOCK: usize = 8;

const ENCODINGS: [&str; 8] = [
    "UTF-8",
    "UTF-16LE",
    "windows-1250",
    "windows-1251",
    "windows-1252",
    "GBK",
    "Shift_JIS",
    "EUC-KR",
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Setting {
    FirstBit,
    Ties,
    Order,
    Traversal,
    Decoder,
    LookupBits,
    Format,
    Magic,
    Canonical,
    MaxLength,
    Symbols,
    Encoding,
    Pace,
    Motion,
    Theme,
    Ascii,
    Method,
    View,
    Arity,
    Block,
    EndSymbol,
    Figures,
    Judge,
    Notation,
    CountBits,
}

/// Each setting with its name and its flag.
const SETTINGS: [(Setting, &str, &str); 25] = [
    (Setting::FirstBit, "First bit", "--first-bit"),
    (Setting::Ties, "Ties", "--ties"),
    (Setting::Order, "Leaf order", "--order"),
    (Setting::Traversal, "Traversal", "--traverse"),
    (Setting::Decoder, "Decoder", "--decoder"),
    (Setting::LookupBits, "  table bits", "--lookup-bits"),
    (Setting::Format, "File format", "--format"),
    (Setting::Magic, "  magic", "--magic"),
    (Setting::Canonical, "Canonical", "--canonical"),
    (Setting::MaxLength, "Longest code", "--max-length"),
    (Setting::Symbols, "Symbols", "--symbols"),
    (Setting::Encoding, "Encoding", "--encoding"),
    (Setting::Pace, "Pace", "--pace"),
    (Setting::Motion, "Motion", "--motion"),
    (Setting::Theme, "Theme", "--theme"),
    (Setting::Ascii, "ASCII only", "--ascii"),
    (Setting::Method, "Method", "--method"),
    (Setting::View, "Build as", "--view"),
    (Setting::Arity, "Digits", "--arity"),
    (Setting::Block, "Block size", "--block"),
    (Setting::EndSymbol, "End symbol", "--eof"),
    (Setting::Figures, "Figures", "--figures"),
    (Setting::Judge, "Judge code", "--judge"),
    (Setting::Notation, "Run notation", "--notation"),
    (Setting::CountBits, "Count bits", "--count-bits"),
];

impl Setting {
    /// The step that shows best what it does, if the tree does not.
    fn example(self) -> Option<Address> {
        match self {
            Setting::View | Setting::Method => Some(Address {
                stage: StageName::Build,
                step: StepNumber::Percent(100.0),
            }),
            Setting::Judge => Some(Address {
                stage: StageName::Judge,
                step: StepNumber::Percent(100.0),
            }),
            _ => None,
        }
    }
}

pub struct Settings {
    row: usize,
    /// The settings as shown, even a value that the lesson refused, so that the next key can step past it.
    draft: Request,
    /// The format that choosing a way to write runs replaced, for when that is turned off again.
    left_format: Option<Format>,
}

/// The next of `values`, with "none of them" between the last and the first.
fn turned<T: PartialEq + Copy>(
    value: Option<T>,
    values: impl IntoIterator<Item = T>,
    by: isize,
) -> Option<T> {
    let all: Vec<_> = std::iter::once(None)
        .chain(values.into_iter().map(Some))
        .collect();
    all[moved(
        all.iter().position(|&other| other == value).unwrap_or(0),
        by,
        all.len(),
    )]
}

impl Settings {
    pub fn new(lesson: &Lesson) -> Settings {
        Settings {
            row: 0,
            draft: lesson.request.clone(),
            left_format: None,
        }
    }

    fn rows(&self) -> Vec<(Setting, &'static str, &'static str)> {
        let applies = |setting| match setting {
            Setting::LookupBits => self.draft.decoder == Decoder::Lookup,
            Setting::Magic => !self.draft.options.format.magic_choices().is_empty(),
            Setting::Encoding => matches!(self.draft.source, Some(Source::Content(_))),
            _ => true,
        };
        SETTINGS.into_iter().filter(|row| applies(row.0)).collect()
    }

    /// The setting's value, and what that means.
    fn value(&self, setting: Setting, preferences: Preferences) -> (String, &'static str) {
        fn of(value: impl Choice) -> (String, &'static str) {
            (value.name().into(), value.meaning())
        }
        let (draft, options) = (&self.draft, &self.draft.options);
        let or = |number: Option<u8>, none: &str| {
            number.map_or(none.into(), |number| number.to_string())
        };
        match setting {
            Setting::FirstBit => of(options.first_bit),
            Setting::Ties => of(options.convention().ties),
            Setting::Order => of(options.order),
            Setting::Traversal => of(draft.traversal),
            Setting::Decoder => of(draft.decoder),
            Setting::LookupBits => (
                or(draft.lookup_bits, "auto"),
                "how many bits index the decoder's table",
            ),
            Setting::Format => of(options.format),
            Setting::Magic => options
                .chosen_magic()
                .map(|magic| (magic.name.into(), magic.about))
                .unwrap_or_default(),
            Setting::Canonical => (
                of(options.is_canonical()).0,
                "a stage that remakes the codes from their lengths",
            ),
            Setting::MaxLength => (
                or(options.max_length, "any"),
                "a stage that finds the best code within a limit",
            ),
            Setting::Symbols => draft
                .reading
                .symbols
                .map_or(("auto".into(), "characters for text, and else bytes"), of),
            Setting::Encoding => (
                draft
                    .reading
                    .encoding
                    .map_or("detected", |encoding| encoding.name())
                    .into(),
                "how the text was saved",
            ),
            Setting::Pace => of(preferences.pace),
            Setting::Motion => (
                of(preferences.motion).0,
                "whether things travel to their new places",
            ),
            Setting::Theme => of(preferences.theme),
            Setting::Ascii => (
                of(draft.charset == Charset::Ascii).0,
                "for a font that has no box-drawing characters",
            ),
            Setting::Method => of(options.algorithm),
            Setting::View => of(draft.view),
            Setting::Arity => of(options.radix),
            Setting::Block => (
                options.block.get().to_string(),
                "how many symbols are coded at a time",
            ),
            Setting::EndSymbol => (
                of(options.end_symbol).0,
                "a symbol after the text, which tells the reader to stop",
            ),
            Setting::Figures => (
                of(draft.figures).0,
                "Verify works out efficiency, variance, the Kraft sum and more",
            ),
            Setting::Judge => (
                of(draft.judge).0,
                "a stage that tests the code as an examiner would",
            ),
            Setting::Notation => draft.runs.notation.map_or(
                (
                    "none".into(),
                    "run-length encoding as your course writes it",
                ),
                of,
            ),
            Setting::CountBits => (
                or(draft.runs.count_bits, "auto"),
                "run-length encoding with counts of this many bits",
            ),
        }
    }

    fn turn(
        &mut self,
        setting: Setting,
        by: isize,
        Context {
            lesson,
            preferences,
            ..
        }: Context<'_>,
    ) -> Outcome {
        let draft = &mut self.draft;
        let options = &mut draft.options;
        match setting {
            Setting::FirstBit => options.first_bit = options.first_bit.turned(by),
            Setting::Ties => options.ties = Some(options.convention().ties.turned(by)),
            Setting::Order => options.order = options.order.turned(by),
            Setting::Traversal => draft.traversal = draft.traversal.turned(by),
            Setting::Decoder => draft.decoder = draft.decoder.turned(by),
            Setting::LookupBits => {
                draft.lookup_bits = turned(draft.lookup_bits, 1..=MOST_LOOKUP_BITS, by)
            }
            Setting::Format => {
                (options.format, draft.format_chosen) =
                    (options.format.turned(by), draft.reading.compressed)
            }
            Setting::Magic => {
                options.magic = moved(options.magic, by, options.format.magic_choices().len())
            }
            Setting::Canonical => options.canonical = !options.canonical,
            Setting::MaxLength => {
                let useful = |codebook: &Codebook| {
                    Radix::BINARY.least_length(codebook.weights.len())
                        ..=codebook.first_codes.longest()
                };
                let limits = lesson
                    .kind
                    .encoder()
                    .map_or(1..=15, |encoder| useful(&encoder.codebook));
                options.max_length = turned(
                    options.max_length,
                    limits.map(|limit| limit.max(1) as u8),
                    by,
                );
            }
            Setting::Symbols => {
                draft.reading.symbols = turned(draft.reading.symbols, SymbolMode::values(), by)
            }
            Setting::Encoding => {
                let encodings = ENCODINGS.into_iter().flat_map(find_encoding);
                draft.reading.encoding = turned(draft.reading.encoding, encodings, by);
            }
            Setting::Pace => {
                return Outcome::Prefer(Preferences {
                    pace: preferences.pace.turned(by),
                    ..preferences
                });
            }
            Setting::Motion => {
                return Outcome::Prefer(Preferences {
                    motion: !preferences.motion,
                    ..preferences
                });
            }
            Setting::Theme => {
                return Outcome::Prefer(Preferences {
                    theme: preferences.theme.turned(by),
                    ..preferences
                });
            }
            Setting::Ascii => {
                draft.charset = if draft.charset == Charset::Ascii {
                    Charset::Unicode
                } else {
                    Charset::Ascii
                }
            }
            Setting::Method => options.algorithm = options.algorithm.turned(by),
            Setting::View => draft.view = draft.view.turned(by),
            Setting::Arity => options.radix = options.radix.turned(by),
            Setting::Block => {
                options.block = BlockSize::new(
                    1 + moved(
                        options.block.get().min(LONGEST_BLOCK) - 1,
                        by,
                        LONGEST_BLOCK,
                    ),
                )
                .unwrap_or_default()
            }
            Setting::EndSymbol => options.end_symbol = !options.end_symbol,
            Setting::Figures => draft.figures = !draft.figures,
            Setting::Judge => draft.judge = !draft.judge,
            Setting::Notation => {
                let notation = turned(draft.runs.notation, Notation::values(), by);
                draft.runs = RunOptions {
                    notation,
                    count_bits: draft.runs.count_bits,
                    ..RunOptions::default()
                };
            }
            Setting::CountBits => {
                draft.runs.count_bits = turned(draft.runs.count_bits, 1..=16, by);
            }
        }
        if matches!(setting, Setting::Notation | Setting::CountBits) {
            let format = &mut draft.options.format;
            match draft.runs.are_given() {
                true if !format.is_runs() => {
                    self.left_format = Some(std::mem::replace(format, Format::FOR_RUNS))
                }
                true => {}
                false => *format = self.left_format.take().unwrap_or(*format),
            }
        }
        draft.flip = None;
        Outcome::Load(Box::new(draft.clone()), Landing::SamePlace)
    }

    pub fn update(&mut self, input: UserInput<'_>, context: Context<'_>) -> Outcome {
        let setting = self.rows().get(self.row).map(|row| row.0);
        match (input, setting) {
            (UserInput::Action(Action::Down(by)), _) => {
                self.draft = context.lesson.request.clone();
                self.row = moved(self.row, by, self.rows().len());
                Outcome::Stay
            }
            (UserInput::Action(end @ (Action::First | Action::Last)), _) => {
                self.draft = context.lesson.request.clone();
                self.row = if end == Action::First {
                    0
                } else {
                    self.rows().len() - 1
                };
                Outcome::Stay
            }
            (UserInput::Action(Action::Across(by)), Some(setting)) => {
                self.turn(setting, by, context)
            }
            _ => Outcome::Stay,
        }
    }

    pub fn page<'a>(
        &'a self,
        Context {
            lesson,
            place,
            preferences,
            ..
        }: Context<'a>,
    ) -> Page<'a> {
        let rows = self.rows();
        let (setting, name, flag) = rows[self.row.min(rows.len() - 1)];
        let (value, meaning) = self.value(setting, preferences);
        let words = caption(
            format!("{}: {value}. {}", name.trim(), sentence(meaning)),
            format!("On the command line, this is {flag}."),
        );
        let list = Rows {
            count: rows.len(),
            focus: self.row,
            ..Rows::default()
        };
        let row = move |index: usize| {
            let (value, here) = (self.value(rows[index].0, preferences).0, index == self.row);
            let value = if here {
                Line::of(Role::Active, format!("‹{value}›"))
            } else {
                Line::of(Role::Strong, format!(" {value}"))
            };
            Line::pointer(here)
                .and(Role::Plain, pad(rows[index].1, 13))
                .then(value)
        };

        // Most settings change the tree, so that is shown even at a step that has none.
        let here = lesson.scene(place);
        let here = if here.forest().is_some() || lesson.kind.encoder().is_none() {
            here
        } else {
            lesson.overview()
        };
        let here = setting
            .example()
            .and_then(|address| lesson.find(address).ok())
            .map_or(here, |place| lesson.scene(place));
        let here = Scene {
            band: None,
            pseudocode: None,
            ..here
        };
        let paint = move |canvas: &mut Canvas<'_>| {
            let width = if canvas.width >= 2 * WIDTH {
                WIDTH
            } else {
                canvas.width
            };
            list.lines(
                &mut canvas.part(Area::new(0, 0, width, canvas.height)),
                &row,
            );
            if width < canvas.width {
                canvas.divider(width);
                here.draw(
                    &mut canvas.part(Area::new(
                        width + 1,
                        0,
                        canvas.width - width - 1,
                        canvas.height,
                    )),
                    CloseUp::default(),
                );
            }
        };
        let scene = Scene::new(MainPicture::free(0, paint), words);
        Page {
            title: lesson.short_title(),
            ..Page::new("Settings", scene, keys::SETTINGS)
        }
    }
}
