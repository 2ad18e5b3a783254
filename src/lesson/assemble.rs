//! From a request to a kind of lesson: which kind the input calls for, and which options it can
//! take.

use std::sync::Arc;

use super::error::{LessonError, UnusableCodes};
use super::huffman::{DecodedFile, Decoding, Encoded, EncoderState, FileReading};
use super::judging::JudgedCode;
use super::kind::LessonKind;
use super::runs::RunsLesson;
use crate::codec::{Algorithm, CodeRules, Codebook, Digit};
use crate::format::{Format, Options};
use crate::input::{
    Content, GivenCodes, LoadedInput, LoadingCounts, Progress, Source, SymbolMode, Table,
    WeightedText,
};
use crate::options::{Conflict, Obstacle, Request, View};
use crate::words::{Choice, Explain, Flags, OptionName, OptionNames};

pub struct Assembly<'a> {
    pub request: Request,
    pub loaded: LoadedInput,
    pub notices: Vec<String>,
    /// A usable code that is to be judged too.
    pub judged: Option<Arc<JudgedCode>>,
    /// The codes of the user's table.
    pub given: Option<Arc<JudgedCode>>,
    pub progress: &'a Progress,
}

impl Assembly<'_> {
    pub fn run(&mut self) -> Result<LessonKind, LessonError> {
        let input = match self.loaded.clone() {
            LoadedInput::Compressed(bytes, format) => return self.open(bytes, format),
            LoadedInput::Plain(input) => input,
        };
        self.report_counts(&input);
        self.notices.extend(self.hint_at_format());
        // Given codes may call for line ends that were tidied away, so their text's notice waits.
        if self.request.codes.is_none() || input.weights.len() == 0 {
            self.notices.extend(input.notice.clone());
        }
        if input.weights.len() == 0 {
            self.empty(&input)
        } else if self.request.options.format.is_runs() {
            self.encode_runs(&input)
        } else {
            self.encode(input)
        }
    }

    /// A text's counts stay on screen while it is encoded and verified.
    fn report_counts(&self, input: &WeightedText) {
        if self.progress.wants_counts() && !input.origin.is_table() {
            self.progress.set_counts(LoadingCounts {
                alphabet: input.message.alphabet.clone(),
                counts: input.weights.clone(),
                share: 1.0,
            });
        }
    }

    /// A file with no magic number is read as plain bytes, but its name may say that it is
    /// compressed.
    fn hint_at_format(&self) -> Option<String> {
        if self.request.reading.symbols.is_some() {
            return None;
        }
        let format = Format::of_extension(self.request.content()?.path()?)?;
        Some(format!(
            "the file itself is being encoded here: to decode it, add {} {}",
            Flags.of(OptionName::COMPRESSED),
            Flags.with(OptionName::FORMAT, &format.name())
        ))
    }

    fn note_unused(&mut self, flags: &[String], because: &str) {
        if !flags.is_empty() {
            let flags = flags.join(" ");
            self.notices
                .push(format!("{because}, so this changes nothing: {flags}"));
        }
    }

    fn empty(&self, input: &Arc<WeightedText>) -> Result<LessonKind, LessonError> {
        self.request.check_against(Obstacle::EmptyInput)?;
        // The codes are of no use here, but a mistake in them is still reported.
        if let Some(table) = &self.request.codes {
            GivenCodes::complete(
                table,
                input,
                &self.request.options,
                &self.request.reading.columns,
            )?;
        }
        Ok(LessonKind::Empty)
    }

    fn check_options_for_runs(&mut self) -> Result<(), LessonError> {
        self.request.check_against(Obstacle::Runs)?;
        let mut unused = self.request.building_flags();
        unused.extend(self.request.decoding_flags());
        self.note_unused(&unused, &Obstacle::Runs.explain(&Flags));
        Ok(())
    }

    fn encode_runs(&mut self, input: &Arc<WeightedText>) -> Result<LessonKind, LessonError> {
        self.check_options_for_runs()?;
        let charset = self.request.charset;
        let runs = if self.request.is_notated() {
            RunsLesson::in_notation(input, input.run_options(self.request.runs), charset)?
        } else {
            RunsLesson::of_text(input, charset, self.progress)?
        };
        Ok(LessonKind::Runs(runs))
    }

    fn check_options_for_tree(&mut self) -> Result<(), LessonError> {
        self.request.check_for_tree()?;
        let method = self.request.options.algorithm;
        let merging = self.request.merging_flags();
        if method != Algorithm::Huffman && !merging.is_empty() {
            self.notices.push(format!(
                "{} merges nothing, so this shapes only Huffman's tree beside it: {}",
                Flags.with(OptionName::METHOD, &method.name()),
                merging.join(" ")
            ));
        }
        Ok(())
    }

    fn encode(&mut self, input: Arc<WeightedText>) -> Result<LessonKind, LessonError> {
        self.progress.begin("Building the tree", 0)?;
        let options = self.request.options;
        options.rules()?;
        self.check_options_for_tree()?;
        let input = input.prepared(&options)?;
        if input.blocks.is_some() {
            self.report_counts(&input);
        }
        let symbols = input.weights.len();
        if self.request.view == View::Columns && symbols > View::MOST_IN_COLUMNS {
            return Err(LessonError::TooManyColumns { symbols });
        }
        match self.request.codes.clone() {
            Some(table) => self.encode_with_given_codes(&table, &input),
            None => self.encode_with_own_codes(input),
        }
    }

    fn encode_with_own_codes(
        &mut self,
        input: Arc<WeightedText>,
    ) -> Result<LessonKind, LessonError> {
        let options = self.request.options;
        let codebook = options.codebook(&input.weights)?;
        if self.request.judge {
            let own = GivenCodes::of_codes(input.clone(), codebook.codes.clone(), &options);
            let rules = CodeRules {
                algorithm: Algorithm::Huffman,
                extra_symbols: &[],
                ..options.rules()?
            };
            let judged = JudgedCode::new(own, rules, self.request.charset)?;
            self.judged = Some(Arc::new(judged));
        }
        if input.origin.is_table() {
            Ok(LessonKind::Weights(self.encoded(input, codebook)?))
        } else {
            Ok(LessonKind::Text(self.encoded(input, codebook)?))
        }
    }

    fn encode_with_given_codes(
        &mut self,
        table: &Table,
        input: &Arc<WeightedText>,
    ) -> Result<LessonKind, LessonError> {
        let mut options = self.request.options;
        let given = GivenCodes::complete(table, input, &options, &self.request.reading.columns)?;
        self.notices.extend(given.input.singles().notice.clone());
        self.notices.extend(given.notes.clone());
        // A limit is a test for the judge, and no file can be written with it and given codes.
        if !self.request.judge {
            options.max_length = None;
        }
        let judged = JudgedCode::new(given, options.rules_for_judging()?, self.request.charset)?;
        let judged = Arc::new(judged);
        self.given = Some(judged.clone());
        if self.request.judge {
            if !judged.judgement.verdict.is_usable() || options.max_length.is_some() {
                return Ok(LessonKind::Unusable(judged));
            }
            self.judged = Some(judged.clone());
        }
        let codebook = self.codebook_of(&judged)?;
        if codebook.codes != codebook.first_codes {
            self.notices.push(format!(
                "{} keeps only the lengths of the given codes, and makes new ones",
                Flags.of(OptionName::CANONICAL)
            ));
        }
        let encoded = self.encoded(judged.given.input.clone(), codebook)?;
        Ok(LessonKind::GivenCodes(encoded))
    }

    /// The request's options, with an end symbol if the given codes have one.
    fn options_in_force(&self) -> Options {
        let mut options = self.request.options;
        if let Some(judged) = &self.given {
            options.end_symbol = judged.given.has_end_symbol;
        }
        options
    }

    /// Given codes must be a prefix code for the whole input, and the format must be able to store
    /// them.
    fn codebook_of(&self, judged: &JudgedCode) -> Result<Codebook, LessonError> {
        let JudgedCode {
            given, judgement, ..
        } = judged;
        let options = self.options_in_force();
        let format = options.format;
        if options.end_symbol && options.rules().is_err() {
            return Err(UnusableCodes::NoPlaceForEnd(format).into());
        }
        let least = format.layout()?.least_leaves;
        if format.holds_only_bytes() && !given.input.message.alphabet.is_bytewise() {
            return Err(UnusableCodes::SymbolsTooLong.into());
        }
        if let Ok(tree) = &judgement.properties.tree {
            if given.codes.iter().count() < least {
                return Err(UnusableCodes::TooFewLeaves { format, least }.into());
            }
            if judgement.verdict.is_usable() {
                let codebook = options.codebook_of_tree(&given.input.weights, tree.clone());
                return Ok(codebook.map_err(Conflict::Rules)?);
            }
        }
        let headline = judgement.headline.clone();
        let mut reasons = judgement.reasons.clone();
        if judgement.totals.is_none() {
            reasons.truncate(1);
        }
        Err(UnusableCodes::Rejected { headline, reasons }.into())
    }

    fn encoded(
        &self,
        input: Arc<WeightedText>,
        codebook: Codebook,
    ) -> Result<Encoded, LessonError> {
        let filler = input.blocks.as_ref().and_then(|blocks| blocks.filler);
        let options = Options {
            filler: filler.map_or(0, |filler| filler.bytes),
            ..self.options_in_force()
        };
        let mut encoder = EncoderState::new(input, codebook, options, self.request.charset);
        if let Some(judged) = &self.given {
            encoder.derivation = judged.given.derivation.clone();
        }
        let decoding = match &self.request.bits {
            Some(digits) => self.decode_typed(digits, &encoder)?,
            None if encoder.is_binary() => self.decode_file(&encoder)?,
            None => Decoding::of_digits(&encoder, self.progress)?,
        };
        let encoder = Arc::new(encoder);
        Ok(Encoded { decoding, encoder })
    }

    fn decode_typed(
        &self,
        digits: &[Digit],
        encoder: &EncoderState,
    ) -> Result<Decoding, LessonError> {
        if self.request.flip.is_some() {
            return Err(LessonError::FlipInTypedBits);
        }
        let highest = encoder.radix().last_digit();
        if let Some(&found) = digits.iter().find(|&&digit| digit > highest) {
            return Err(LessonError::DigitTooHigh { found, highest });
        }
        let decoded = DecodedFile::of_typed(digits, encoder, self.progress)?;
        Ok(Decoding::GivenBits(Arc::new(decoded)))
    }

    /// Writes the file into memory, and reads it back.
    fn decode_file(&self, encoder: &EncoderState) -> Result<Decoding, LessonError> {
        let mut options = encoder.options;
        options.mode = match &self.request.source {
            Some(Source::Content(Content::File(file))) => file.mode(),
            _ => None,
        };
        let reading = FileReading::of_text(encoder, &options, self.progress)?;
        let reading = reading.flipping(self.request.flip, Some(encoder), self.progress)?;
        Ok(Decoding::RoundTrip(reading))
    }

    /// A compressed file's own format becomes the lesson's.
    fn open(&mut self, bytes: Arc<Vec<u8>>, format: Format) -> Result<LessonKind, LessonError> {
        let chosen = self.request.chosen_format();
        if chosen.is_some_and(|chosen| chosen != format) {
            self.notices.push(format!(
                "the file's own format overrules {} ({} encodes the file itself)",
                Flags.of(OptionName::FORMAT),
                Flags.with(OptionName::SYMBOLS, &SymbolMode::Bytes.name())
            ));
        }
        // It is a choice only under the format that is about to be replaced.
        let magic_flag = self.request.flag(OptionName::MAGIC);
        let is_asked_for = self.request.reading.compressed;
        self.request.options.format = format;
        self.request.format_chosen = is_asked_for;

        let opened = if format.is_runs() {
            self.open_runs(bytes)
        } else {
            let may_take_as_bytes = format.is_standard() && !is_asked_for;
            match FileReading::open(bytes, format, self.request.charset, self.progress) {
                Ok(reading) => self.open_huffman(reading, magic_flag),
                Err(error) if may_take_as_bytes && !self.progress.is_cancelled() => {
                    return self.take_as_bytes(error.into());
                }
                Err(error) => Err(error.into()),
            }
        };
        opened.map_err(|error| error.within(self.request.title()))
    }

    fn open_runs(&mut self, bytes: Arc<Vec<u8>>) -> Result<LessonKind, LessonError> {
        self.check_options_for_runs()?;
        let unused = self.request.run_flags();
        self.note_unused(&unused, "a compressed file brings its own pairs");
        let runs = RunsLesson::of_file(bytes, self.request.charset)?;
        Ok(LessonKind::Runs(runs))
    }

    fn open_huffman(
        &mut self,
        reading: FileReading,
        magic_flag: Option<String>,
    ) -> Result<LessonKind, LessonError> {
        self.request.check_against(Obstacle::CompressedFile)?;
        let mut unused = self.request.building_flags();
        unused.extend(magic_flag);
        self.note_unused(&unused, &Obstacle::CompressedFile.explain(&Flags));
        self.notices.extend(reading.written.header.warning.clone());
        let reading = reading.flipping(self.request.flip, None, self.progress)?;
        Ok(LessonKind::OpenedFile(reading))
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
