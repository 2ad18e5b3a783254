//! From a request to a lesson: run the real codec, and set a stage on each thing that it did.

use std::sync::Arc;

use super::decoded_file::{DecodedFile, too_large};
use super::encoder::EncoderState;
use super::flip::Flip;
use super::request::Request;
use super::stage::{Stage, StageName};
use super::stages::{self, FileSizes};
use super::{Lesson, runs};
use crate::codec::{Codebook, SymbolKind, Tree};
use crate::format::{self, Format, Options};
use crate::input::{
    Content, GivenCodes, LIMIT, LoadedInput, Problem, Progress, SAMPLES, Source, SymbolMode, WeightedText, refuse,
};
use crate::judge::{Verdict, judge};
use crate::words::Choice;

impl Request {
    pub fn load(&self, progress: &Progress) -> Result<LoadedInput, Problem> {
        match (&self.source, &self.codes) {
            (None, Some(codes)) => {
                Ok(LoadedInput::Plain(Arc::new(WeightedText::of_codes(codes, self.reading.symbols)?)))
            }
            (source, _) => source.as_ref().unwrap_or(&Source::Sample(&SAMPLES[0])).load(
                self.reading,
                self.chosen_format(),
                progress,
            ),
        }
    }

    /// Whether what was loaded for this request would be loaded for the other too.
    fn loads_like(&self, other: &Request, loaded: &LoadedInput) -> bool {
        let any_format = matches!(loaded, LoadedInput::Plain(input) if input.message.alphabet.is_bytewise() && input.message.alphabet.kind == SymbolKind::Chars);
        let same_source = self.source == other.source && (self.source.is_some() || self.codes == other.codes);
        same_source && self.reading == other.reading && (any_format || self.options.format == other.options.format)
    }
}

impl Lesson {
    /// `previous` saves reading the input again when only the settings have changed.
    pub fn new(request: Request, previous: Option<&Lesson>, progress: &Progress) -> Result<Lesson, Problem> {
        let loaded = match previous.filter(|previous| previous.request.loads_like(&request, &previous.loaded)) {
            Some(previous) => previous.loaded.clone(),
            None => request.load(progress)?,
        };
        let mut lesson = Lesson {
            request,
            loaded: loaded.clone(),
            stages: Vec::new(),
            encoder: None,
            decoded: None,
            file_sizes: None,
            file: None,
            notices: Vec::new(),
            route: Default::default(),
        };
        match loaded {
            LoadedInput::Compressed(bytes, format) => {
                lesson.adopt(format);
                match (!format.is_runs()).then(|| lesson.play(bytes.clone(), format, progress)).transpose() {
                    // Most gzip files use matches. Unless asked to decode one, show it as any other bytes.
                    Err(problem)
                        if format.is_standard()
                            && !lesson.request.reading.compressed
                            && progress.advance(0).is_ok() =>
                    {
                        lesson.request.reading.symbols = Some(SymbolMode::Bytes);
                        lesson = Lesson::new(lesson.request, None, progress)?;
                        lesson.notices.insert(0, format!("{problem}. Its own bytes are the text here"));
                    }
                    file => file
                        .and_then(|file| lesson.open(bytes, file, progress))
                        .map_err(|problem| problem.within(lesson.title()))?,
                }
            }
            LoadedInput::Plain(input) => {
                lesson.notices.extend(lesson.looks_compressed().into_iter().chain(input.notice.clone()));
                match lesson.request.options.format {
                    _ if input.weights.len() == 0 => lesson.teach_nothing(&input)?,
                    format if format.is_runs() => lesson.teach_runs(&input, progress)?,
                    _ => lesson.teach_huffman(input, progress)?,
                }
            }
        }
        Ok(lesson)
    }

    fn add(&mut self, stage: impl Stage + 'static) {
        self.stages.push(Box::new(stage));
    }

    /// Three formats have no magic number, so only a file's name can hint at them.
    fn looks_compressed(&self) -> Option<String> {
        let path = self.request.content()?.path().filter(|_| self.request.reading.symbols.is_none())?;
        let format = Format::of_extension(path)?.name();
        Some(format!("the file itself is being encoded here: to decode it, add --compressed --format {format}"))
    }

    fn note_unused(&mut self, flags: &[String], because: &str) {
        if !flags.is_empty() {
            self.notices.push(format!("{because}, so this changes nothing: {}", flags.join(" ")));
        }
    }

    /// Refuses the first of these flags that was given.
    fn refuse_flags(&self, flags: &[&str], because: &str) -> Result<(), Problem> {
        let Request { codes, bits, flip, .. } = &self.request;
        let given = [("--codes", codes.is_some()), ("--bits", bits.is_some()), ("--flip", flip.is_some())];
        match given.into_iter().find(|(flag, is_given)| *is_given && flags.contains(flag)) {
            Some((flag, _)) => Err(Problem::Usage(format!("{because}, so it cannot take {flag}"))),
            None => Ok(()),
        }
    }

    fn teach_nothing(&mut self, input: &Arc<WeightedText>) -> Result<(), Problem> {
        self.refuse_flags(&["--bits", "--flip"], "the input is empty")?;
        self.request.codes.as_ref().map(|table| GivenCodes::read(table, input)).transpose()?;
        self.add(stages::EmptyStage);
        Ok(())
    }

    /// The run-length lesson has no use for any option that is about a tree.
    fn leave_tree_out(&mut self) -> Result<(), Problem> {
        const BECAUSE: &str = "run-length encoding has no tree";
        self.refuse_flags(&["--codes", "--bits", "--flip"], BECAUSE)?;
        self.note_unused(&[self.request.building_flags(), self.request.decoding_flags()].concat(), BECAUSE);
        Ok(())
    }

    fn teach_runs(&mut self, input: &Arc<WeightedText>, progress: &Progress) -> Result<(), Problem> {
        self.leave_tree_out()?;
        let (stages, file) = runs::of_text(input, self.request.charset, progress)?;
        (self.stages, self.file) = (stages, Some(file));
        Ok(())
    }

    fn options(&self) -> Options {
        let mut options = self.request.options;
        if let Some(Source::Content(Content::File(path))) = &self.request.source {
            options.mode = path.metadata().ok().and_then(|metadata| crate::input::mode_of(&metadata));
        }
        options
    }

    fn codebook(&mut self, input: Arc<WeightedText>) -> Result<(Arc<WeightedText>, Codebook), Problem> {
        let options = self.request.options;
        let Some(table) = &self.request.codes else {
            return Ok((input.clone(), options.codebook(&input.weights)?));
        };
        let given = GivenCodes::read(table, &input)?;
        self.notices.extend(given.notes.clone());
        let least_leaves = options.format.layout()?.least_leaves;
        let judgement = judge(&given, self.request.charset);
        match (Tree::from_codes(&given.codes), judgement.verdict) {
            _ if options.format.holds_only_bytes() && !given.input.message.alphabet.is_bytewise() => {
                refuse("this --format holds only symbols of one byte, and the codes have longer ones")
            }
            (Ok(_), _) if given.codes.iter().count() < least_leaves => {
                refuse(format!("{} needs a tree of {least_leaves} leaves or more", options.format.name()))
            }
            (Ok(tree), Verdict::Optimal | Verdict::NotOptimal) => {
                let codebook = options.codebook_of_tree(&given.input.weights, tree);
                Ok((given.input.clone(), codebook.map_err(|error| Problem::Usage(error.to_string()))?))
            }
            _ => refuse(format!("these codes cannot be used. {} {}", judgement.headline, judgement.reasons.join(" "))),
        }
    }

    fn teach_huffman(&mut self, input: Arc<WeightedText>, progress: &Progress) -> Result<(), Problem> {
        let (request, format) = (self.request.clone(), self.request.options.format);
        progress.begin("Building the tree", 0)?;
        let (input, codebook) = self.codebook(input)?;
        let encoder = Arc::new(EncoderState::new(input, codebook, &request));
        let EncoderState { input, codebook, .. } = &*encoder;
        self.encoder = Some(encoder.clone());

        if codebook.build.is_none() && codebook.codes != codebook.first_codes {
            self.notices.push("--canonical keeps only the lengths of the given codes, and makes new ones".into());
        }
        if encoder.weighted {
            self.add(stages::CountStage::new(encoder.clone()));
        }
        if let Some(record) = &codebook.build {
            self.add(stages::BuildStage::new(encoder.clone(), record.clone()));
        }
        self.add(stages::CodesStage::new(encoder.clone(), request.traversal));
        if let Some(limit) =
            codebook.rules.max_length.filter(|_| codebook.limited.is_some() || request.options.max_length.is_some())
        {
            self.add(stages::LimitStage::new(encoder.clone(), limit));
        }
        if codebook.rules.canonical {
            self.add(stages::CanonicalStage::new(encoder.clone()));
        }
        if let Some(bits) = &request.bits {
            if request.flip.is_some() {
                return Err(Problem::Usage(
                    "--flip changes a file's payload, and --bits has no file: change the bits themselves".into(),
                ));
            }
            let mut tree = codebook.tree.clone();
            tree.lower_lone_leaf();
            let decoded = Arc::new(DecodedFile::of_bits(bits, &tree, &encoder));
            self.add(stages::DecodeStage::new(decoded.clone(), request.decoder, request.lookup_bits, None));
            self.decoded = Some(decoded);
            self.open_with_why(&encoder);
            return Ok(());
        }

        let message = &input.message;
        let payload = codebook.codes.cost(&message.counts) / u128::from(format.packing().bits_per_byte());
        if payload > 8 * LIMIT as u128 {
            return refuse("the encoded file would be over 2 GiB, too large for a lesson: use `huffwalk compress`");
        }
        progress.begin("Encoding", message.len() as u64)?;
        let mut bytes = Vec::with_capacity(payload as usize + payload as usize / 256 + 4096);
        format::write_message(message, codebook, &self.options(), &mut bytes, &|symbols| progress.advance(symbols))?;
        let file = Arc::new(DecodedFile::read(Arc::new(bytes), format, Some(&encoder), request.charset, progress)?);
        let file_sizes = FileSizes::new(&file, input.stored, message.byte_len());
        self.add(stages::EncodeStage::new(encoder.clone(), file.clone()));
        self.add(stages::FileStage::new(file.clone(), format.layout()?, file_sizes.text / 8));
        let decoded = self.decode(file, format, progress)?;
        self.add(stages::VerifyStage::new(encoder.clone(), decoded, file_sizes));
        self.file_sizes = Some(file_sizes);
        self.open_with_why(&encoder);
        Ok(())
    }

    /// Why tells of the result, so it is made last. Given codes pose no problem to solve.
    fn open_with_why(&mut self, encoder: &Arc<EncoderState>) {
        if encoder.codebook.build.is_some() {
            let is_sound = self.decoded.as_ref().is_some_and(|file| file.difference.is_none() && file.fault.is_none());
            self.stages
                .insert(0, Box::new(stages::WhyStage::new(encoder.clone(), self.file_sizes.filter(|_| is_sound))));
        }
    }

    /// Adds the Decode stage, for the file as it is or with a bit flipped.
    fn decode(
        &mut self,
        file: Arc<DecodedFile>,
        format: Format,
        progress: &Progress,
    ) -> Result<Arc<DecodedFile>, Problem> {
        let (decoded, flip) = match self.request.flip {
            Some(bit) => Flip::apply(file, format, bit, self.encoder.as_deref(), progress)
                .map(|(damaged, flip)| (Arc::new(damaged), Some(flip)))?,
            None => (file, None),
        };
        self.add(stages::DecodeStage::new(decoded.clone(), self.request.decoder, self.request.lookup_bits, flip));
        (self.file, self.decoded) = (Some(decoded.bytes.clone()), Some(decoded.clone()));
        Ok(decoded)
    }

    /// A compressed file's own format becomes the lesson's.
    fn adopt(&mut self, format: Format) {
        if self.request.chosen_format().is_some_and(|chosen| chosen != format) {
            self.notices
                .push("the file's magic number overrules --format (--symbols bytes encodes the file itself)".into());
        }
        (self.request.options.format, self.request.format_chosen) = (format, self.request.reading.compressed);
    }

    /// The decoded file, and the size of its text in bytes.
    fn play(&self, bytes: Arc<Vec<u8>>, format: Format, progress: &Progress) -> Result<(DecodedFile, u64), Problem> {
        let file = DecodedFile::read(bytes, format, None, self.request.charset, progress)?;
        let size = |(symbol, count)| count as u64 * file.header.alphabet.spelling(symbol).len() as u64;
        let stored = file.counts.iter().map(size).sum();
        if stored > LIMIT as u64 { Err(too_large().into()) } else { Ok((file, stored)) }
    }

    /// `played` is `None` for a file of runs.
    fn open(
        &mut self,
        bytes: Arc<Vec<u8>>,
        played: Option<(DecodedFile, u64)>,
        progress: &Progress,
    ) -> Result<(), Problem> {
        const BECAUSE: &str = "a compressed file brings its own code";
        let Some((file, stored)) = played else {
            self.leave_tree_out()?;
            let (stages, file) = runs::of_file(bytes, self.request.charset)?;
            (self.stages, self.file) = (stages, Some(file));
            return Ok(());
        };
        self.refuse_flags(&["--codes", "--bits"], BECAUSE)?;
        let magic = Vec::from_iter(self.request.magic_flag());
        self.note_unused(&[self.request.building_flags(), magic].concat(), BECAUSE);

        let (file, format) = (Arc::new(file), self.request.options.format);
        let file_sizes = FileSizes::new(&file, stored, stored);
        if file.fault.is_none() {
            self.add(stages::FileStage::new(file.clone(), format.layout()?, file_sizes.text / 8));
        }
        let decoded = self.decode(file, format, progress)?;
        self.add(stages::VerifyOpenedStage::new(decoded, file_sizes));
        self.file_sizes = Some(file_sizes);
        Ok(())
    }

    /// Lessons that are about decoding open there.
    pub(super) fn opening_stage(&self) -> Option<StageName> {
        (matches!(self.loaded, LoadedInput::Compressed(..)) || self.request.bits.is_some()).then_some(StageName::Decode)
    }
}
