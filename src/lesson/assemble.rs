//! From a request to a kind of lesson: which kind the input calls for, and which options it can take.

use std::sync::Arc;

use super::huffman::{DecodedFile, Decoding, Encoded, EncoderState, FileReading};
use super::kind::Kind;
use super::request::Request;
use super::runs::RunsLesson;
use crate::codec::{Codebook, Tree};
use crate::format::{Format, Options};
use crate::input::{
    Content, GivenCodes, LoadedInput, Problem, Progress, Source, SymbolMode, WeightedText, mode_of, refuse,
};
use crate::judge::{Verdict, judge};
use crate::words::Choice;

pub struct Assembly<'a> {
    pub request: Request,
    pub loaded: LoadedInput,
    pub notices: Vec<String>,
    pub progress: &'a Progress,
}

impl Assembly<'_> {
    pub fn run(&mut self) -> Result<Kind, Problem> {
        match self.loaded.clone() {
            LoadedInput::Compressed(bytes, format) => self.open(bytes, format),
            LoadedInput::Plain(input) => {
                self.notices.extend(self.hint_at_format().into_iter().chain(input.notice.clone()));
                match self.request.options.format {
                    _ if input.weights.len() == 0 => self.empty(&input),
                    format if format.is_runs() => {
                        self.check_options_for_runs()?;
                        Ok(Kind::Runs(RunsLesson::of_text(&input, self.request.charset, self.progress)?))
                    }
                    _ => self.encode(input),
                }
            }
        }
    }

    /// A file with no magic number is read as plain bytes, but its name may say that it is compressed.
    fn hint_at_format(&self) -> Option<String> {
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

    fn empty(&self, input: &Arc<WeightedText>) -> Result<Kind, Problem> {
        self.refuse_flags(&["--bits", "--flip"], "the input is empty")?;
        self.request.codes.as_ref().map(|table| GivenCodes::read(table, input)).transpose()?;
        Ok(Kind::Empty)
    }

    fn check_options_for_runs(&mut self) -> Result<(), Problem> {
        const BECAUSE: &str = "run-length encoding has no tree";
        self.refuse_flags(&["--codes", "--bits", "--flip"], BECAUSE)?;
        self.note_unused(&[self.request.building_flags(), self.request.decoding_flags()].concat(), BECAUSE);
        Ok(())
    }

    fn encode(&mut self, input: Arc<WeightedText>) -> Result<Kind, Problem> {
        self.progress.begin("Building the tree", 0)?;
        let (kind, input, codebook): (fn(Encoded) -> Kind, _, _) = match self.request.codes.clone() {
            Some(table) => {
                let given = GivenCodes::read(&table, &input)?;
                (Kind::GivenCodes, given.input.clone(), self.codebook_of(&given)?)
            }
            None => {
                let codebook = self.request.options.codebook(&input.weights)?;
                (if input.origin.is_table() { Kind::Weights } else { Kind::Text }, input, codebook)
            }
        };
        let Request { options, charset, bits, flip, source, .. } = &self.request;
        let encoder = Arc::new(EncoderState::new(input, codebook, options.format, *charset));
        let decoding = match bits {
            Some(_) if flip.is_some() => {
                let why = "--flip changes a file's payload, and --bits has no file: change the bits themselves";
                return Err(Problem::Usage(why.into()));
            }
            Some(bits) => Decoding::GivenBits(Arc::new(DecodedFile::of_bits(bits, &encoder))),
            None => {
                let mode = match source {
                    Some(Source::Content(Content::File(path))) => path.metadata().ok().as_ref().and_then(mode_of),
                    _ => None,
                };
                let reading = FileReading::of_text(&encoder, &Options { mode, ..*options }, self.progress)?;
                Decoding::RoundTrip(reading.flipping(*flip, Some(&encoder), self.progress)?)
            }
        };
        Ok(kind(Encoded { encoder, decoding }))
    }

    /// Given codes must be a prefix code for the whole input, and the format must be able to store them.
    fn codebook_of(&mut self, given: &GivenCodes) -> Result<Codebook, Problem> {
        self.notices.extend(given.notes.clone());
        let (options, judgement) = (self.request.options, judge(given, self.request.charset));
        let least_leaves = options.format.layout()?.least_leaves;
        let codebook = match (Tree::from_codes(&given.codes), judgement.verdict) {
            _ if options.format.holds_only_bytes() && !given.input.message.alphabet.is_bytewise() => {
                refuse("this --format holds only symbols of one byte, and the codes have longer ones")
            }
            (Ok(_), _) if given.codes.iter().count() < least_leaves => {
                refuse(format!("{} needs a tree of {least_leaves} leaves or more", options.format.name()))
            }
            (Ok(tree), Verdict::Optimal | Verdict::NotOptimal) => {
                options.codebook_of_tree(&given.input.weights, tree).map_err(|error| Problem::Usage(error.to_string()))
            }
            _ => refuse(format!("these codes cannot be used. {} {}", judgement.headline, judgement.reasons.join(" "))),
        }?;
        if codebook.codes != codebook.first_codes {
            self.notices.push("--canonical keeps only the lengths of the given codes, and makes new ones".into());
        }
        Ok(codebook)
    }

    /// A compressed file's own format becomes the lesson's.
    fn open(&mut self, bytes: Arc<Vec<u8>>, format: Format) -> Result<Kind, Problem> {
        if self.request.chosen_format().is_some_and(|chosen| chosen != format) {
            let notice = "the file's own format overrules --format (--symbols bytes encodes the file itself)";
            self.notices.push(notice.into());
        }
        let (magic, is_asked) = (self.request.magic_flag(), self.request.reading.compressed);
        (self.request.options.format, self.request.format_chosen) = (format, is_asked);
        let opened = match format.is_runs() {
            true => self.open_runs(bytes),
            false => match FileReading::open(bytes, format, self.request.charset, self.progress) {
                Ok(reading) => self.open_huffman(reading, magic),
                Err(error) if format.is_standard() && !is_asked && !self.progress.is_cancelled() => {
                    return self.take_as_bytes(error.into());
                }
                Err(error) => Err(error.into()),
            },
        };
        opened.map_err(|problem| problem.within(self.request.title()))
    }

    fn open_runs(&mut self, bytes: Arc<Vec<u8>>) -> Result<Kind, Problem> {
        self.check_options_for_runs()?;
        Ok(Kind::Runs(RunsLesson::of_file(bytes, self.request.charset)?))
    }

    fn open_huffman(&mut self, reading: FileReading, magic_flag: Option<String>) -> Result<Kind, Problem> {
        const BECAUSE: &str = "a compressed file brings its own code";
        self.refuse_flags(&["--codes", "--bits"], BECAUSE)?;
        self.note_unused(&[self.request.building_flags(), Vec::from_iter(magic_flag)].concat(), BECAUSE);
        self.notices.extend(reading.written.header.warning.clone());
        Ok(Kind::OpenedFile(reading.flipping(self.request.flip, None, self.progress)?))
    }

    /// Most files in a standard format use features that a lesson cannot decode, so such a file is
    /// opened as plain bytes.
    fn take_as_bytes(&mut self, why: Problem) -> Result<Kind, Problem> {
        self.request.reading.symbols = Some(SymbolMode::Bytes);
        self.loaded = self.request.load(self.progress)?;
        self.notices = vec![format!("{why}. Its own bytes are the text here")];
        self.run()
    }
}
