//! From a request to a kind of lesson: which kind the input calls for, and which options it can take.

use std::sync::Arc;

use super::huffman::{DecodedFile, Decoding, Encoded, EncoderState, FileReading};
use super::judging::JudgedCode;
use super::kind::LessonKind;
use super::notated::NotatedRuns;
use super::runs::RunsLesson;
use crate::codec::{Algorithm, CodeRules, Codebook};
use crate::format::{Format, Options};
use crate::input::{Content, GivenCodes, LoadedInput, Progress, Source, SymbolMode, WeightedText};

use super::error::{LessonError, refuse};
use crate::options::{RUNS_HAVE_NO_TREE, Request, View, merging_flags};
use crate::words::{Choice, number};

pub struct Assembly<'a> {
    pub request: Request,
    pub loaded: LoadedInput,
    pub notices: Vec<String>,
    /// A usable code that is to be judged too.
    pub judged: Option<Arc<JudgedCode>>,
    pub progress: &'a Progress,
}

impl Assembly<'_> {
    pub fn run(&mut self) -> Result<LessonKind, LessonError> {
        match self.loaded.clone() {
            LoadedInput::Compressed(bytes, format) => self.open(bytes, format),
            LoadedInput::Plain(input) => {
                self.notices.extend(
                    self.hint_at_format()
                        .into_iter()
                        .chain(input.notice.clone()),
                );
                match self.request.options.format {
                    _ if input.weights.len() == 0 => self.empty(&input),
                    _ if self.request.is_notated() => {
                        self.check_options_for_runs()?;
                        Ok(LessonKind::Notated(Arc::new(NotatedRuns::new(
                            &input,
                            self.request.runs,
                            self.request.charset,
                        )?)))
                    }
                    format if format.is_runs() => {
                        self.check_options_for_runs()?;
                        Ok(LessonKind::Runs(RunsLesson::of_text(
                            &input,
                            self.request.charset,
                            self.progress,
                        )?))
                    }
                    _ => self.encode(input),
                }
            }
        }
    }

    /// A file with no magic number is read as plain bytes, but its name may say that it is compressed.
    fn hint_at_format(&self) -> Option<String> {
        let path = self
            .request
            .content()?
            .path()
            .filter(|_| self.request.reading.symbols.is_none())?;
        let format = Format::of_extension(path)?.name();
        Some(format!(
            "the file itself is being encoded here: to decode it, add --compressed --format {format}"
        ))
    }

    fn note_unused(&mut self, flags: &[String], because: &str) {
        if !flags.is_empty() {
            self.notices.push(format!(
                "{because}, so this changes nothing: {}",
                flags.join(" ")
            ));
        }
    }

    fn empty(&self, input: &Arc<WeightedText>) -> Result<LessonKind, LessonError> {
        self.request
            .refuse_flags(&["--bits", "--flip"], "the input is empty")?;
        self.request
            .codes
            .as_ref()
            .map(|table| GivenCodes::read(table, input, &self.request.options))
            .transpose()?;
        Ok(LessonKind::Empty)
    }

    fn check_options_for_runs(&mut self) -> Result<(), LessonError> {
        self.request.check_for_runs()?;
        self.note_unused(
            &[self.request.building_flags(), self.request.decoding_flags()].concat(),
            RUNS_HAVE_NO_TREE,
        );
        Ok(())
    }

    fn check_options_for_tree(&mut self) -> Result<(), LessonError> {
        self.request.check_for_tree()?;
        let options = &self.request.options;
        if options.algorithm != Algorithm::Huffman
            && let flags @ [_, ..] = &merging_flags(options)[..]
        {
            let method = format!("--method {}", options.algorithm.name());
            self.notices.push(format!(
                "{method} merges nothing, so this shapes only Huffman's tree beside it: {}",
                flags.join(" ")
            ));
        }
        Ok(())
    }

    fn encode(&mut self, input: Arc<WeightedText>) -> Result<LessonKind, LessonError> {
        self.progress.begin("Building the tree", 0)?;
        let Request {
            options,
            charset,
            view,
            ..
        } = self.request;
        let rules = options.rules()?;
        self.check_options_for_tree()?;
        let input = input.prepared(&options)?;
        if view == View::Columns && input.weights.len() > View::MOST_IN_COLUMNS {
            let (most, symbols) = (number(View::MOST_IN_COLUMNS), number(input.weights.len()));
            return Err(LessonError::Usage(format!(
                "--view columns has a column for each symbol, so it takes at most {most}, and here are {symbols}"
            )));
        }
        let (kind, input, codebook): (fn(Encoded) -> LessonKind, _, _) =
            match self.request.codes.clone() {
                Some(table) => {
                    let given = GivenCodes::read(&table, &input, &options)?;
                    self.notices.extend(given.notes.clone());
                    let asked = Options {
                        max_length: options.max_length.filter(|_| self.request.judge),
                        ..options
                    };
                    let judged =
                        Arc::new(JudgedCode::new(given, asked.rules_for_judging()?, charset)?);
                    if self.request.judge
                        && (!judged.judgement.verdict.is_usable() || options.max_length.is_some())
                    {
                        return Ok(LessonKind::Unusable(judged));
                    }
                    self.judged = self.request.judge.then(|| judged.clone());
                    (
                        LessonKind::GivenCodes,
                        judged.given.input.clone(),
                        self.codebook_of(&judged)?,
                    )
                }
                None => {
                    let codebook = options.codebook(&input.weights)?;
                    if self.request.judge {
                        let own = GivenCodes {
                            input: input.clone(),
                            codes: codebook.codes.clone(),
                            notes: Vec::new(),
                        };
                        let rules = CodeRules {
                            algorithm: Algorithm::Huffman,
                            extra_symbols: &[],
                            ..rules
                        };
                        self.judged = Some(Arc::new(JudgedCode::new(own, rules, charset)?));
                    }
                    (
                        if input.origin.is_table() {
                            LessonKind::Weights
                        } else {
                            LessonKind::Text
                        },
                        input,
                        codebook,
                    )
                }
            };
        let filler = input
            .blocks
            .as_ref()
            .and_then(|blocks| blocks.filler)
            .map_or(0, |filler| filler.bytes);
        let encoder = Arc::new(EncoderState::new(
            input,
            codebook,
            Options { filler, ..options },
            charset,
        ));
        Ok(kind(Encoded {
            decoding: self.decode(&encoder)?,
            encoder,
        }))
    }

    fn decode(&self, encoder: &EncoderState) -> Result<Decoding, LessonError> {
        let Request {
            bits, flip, source, ..
        } = &self.request;
        match bits {
            Some(_) if flip.is_some() => {
                let why = "--flip changes a file's payload, and --bits has no file: change the bits themselves";
                Err(LessonError::Usage(why.into()))
            }
            Some(digits) => match digits
                .iter()
                .find(|&&digit| digit > encoder.radix().last_digit())
            {
                Some(digit) => refuse(format!(
                    "the typed digits have a {digit}, and these codes go only up to {}",
                    encoder.radix().last_digit()
                )),
                None => Ok(Decoding::GivenBits(Arc::new(DecodedFile::of_typed(
                    digits,
                    encoder,
                    self.progress,
                )?))),
            },
            None if !encoder.is_binary() => Ok(Decoding::of_digits(encoder, self.progress)?),
            None => {
                let mode = match source {
                    Some(Source::Content(Content::File(file))) => file.mode(),
                    _ => None,
                };
                let reading = FileReading::of_text(
                    encoder,
                    &Options {
                        mode,
                        ..encoder.options
                    },
                    self.progress,
                )?;
                Ok(Decoding::RoundTrip(reading.flipping(
                    *flip,
                    Some(encoder),
                    self.progress,
                )?))
            }
        }
    }

    /// Given codes must be a prefix code for the whole input, and the format must be able to store them.
    fn codebook_of(
        &mut self,
        JudgedCode {
            given, judgement, ..
        }: &JudgedCode,
    ) -> Result<Codebook, LessonError> {
        let options = self.request.options;
        let least_leaves = options.format.layout()?.least_leaves;
        let codebook = match (judgement.properties.tree.clone(), judgement.verdict) {
            _ if options.format.holds_only_bytes()
                && !given.input.message.alphabet.is_bytewise() =>
            {
                refuse(
                    "this --format holds only symbols of one byte, and the codes have longer ones",
                )
            }
            (Ok(_), _) if given.codes.iter().count() < least_leaves => refuse(format!(
                "{} needs a tree of {least_leaves} leaves or more",
                options.format.name()
            )),
            (Ok(tree), verdict) if verdict.is_usable() => options
                .codebook_of_tree(&given.input.weights, tree)
                .map_err(|error| LessonError::Usage(error.to_string())),
            _ => {
                let reasons = judgement
                    .reasons
                    .iter()
                    .take(if judgement.totals.is_some() {
                        usize::MAX
                    } else {
                        1
                    })
                    .cloned()
                    .collect::<Vec<_>>()
                    .join(" ");
                refuse(format!(
                    "these codes cannot be used. {} {reasons} (--judge shows the working)",
                    judgement.headline
                ))
            }
        }?;
        if codebook.codes != codebook.first_codes {
            self.notices.push(
                "--canonical keeps only the lengths of the given codes, and makes new ones".into(),
            );
        }
        Ok(codebook)
    }

    /// A compressed file's own format becomes the lesson's.
    fn open(&mut self, bytes: Arc<Vec<u8>>, format: Format) -> Result<LessonKind, LessonError> {
        if self
            .request
            .chosen_format()
            .is_some_and(|chosen| chosen != format)
        {
            let notice = "the file's own format overrules --format (--symbols bytes encodes the file itself)";
            self.notices.push(notice.into());
        }
        let (magic, is_asked) = (self.request.magic_flag(), self.request.reading.compressed);
        (self.request.options.format, self.request.format_chosen) = (format, is_asked);
        let opened = match format.is_runs() {
            true => self.open_runs(bytes),
            false => match FileReading::open(bytes, format, self.request.charset, self.progress) {
                Ok(reading) => self.open_huffman(reading, magic),
                Err(error)
                    if format.is_standard() && !is_asked && !self.progress.is_cancelled() =>
                {
                    return self.take_as_bytes(error.into());
                }
                Err(error) => Err(error.into()),
            },
        };
        opened.map_err(|problem| problem.within(self.request.title()))
    }

    fn open_runs(&mut self, bytes: Arc<Vec<u8>>) -> Result<LessonKind, LessonError> {
        self.check_options_for_runs()?;
        self.note_unused(
            &self.request.run_flags(),
            "a compressed file brings its own pairs",
        );
        Ok(LessonKind::Runs(RunsLesson::of_file(
            bytes,
            self.request.charset,
        )?))
    }

    fn open_huffman(
        &mut self,
        reading: FileReading,
        magic_flag: Option<String>,
    ) -> Result<LessonKind, LessonError> {
        const BECAUSE: &str = "a compressed file brings its own code";
        self.request.refuse_flags(&["--codes", "--bits"], BECAUSE)?;
        self.note_unused(
            &[self.request.building_flags(), Vec::from_iter(magic_flag)].concat(),
            BECAUSE,
        );
        self.notices.extend(reading.written.header.warning.clone());
        Ok(LessonKind::OpenedFile(reading.flipping(
            self.request.flip,
            None,
            self.progress,
        )?))
    }

    /// Most files in a standard format use features that a lesson cannot decode, so such a file is
    /// opened as plain bytes.
    fn take_as_bytes(&mut self, why: LessonError) -> Result<LessonKind, LessonError> {
        self.request.reading.symbols = Some(SymbolMode::Bytes);
        self.loaded = self.request.load(self.progress)?;
        self.notices = vec![format!("{why}. Its own bytes are the text here")];
        self.run()
    }
}
