//! The options that shape a code, a lesson and its look.

use clap::value_parser;

use super::console::{note, with_progress};
use super::error::CliError;
use super::source::{CodesArgs, InputArgs, is_nothing, no_input};
use super::values::{from_one, names, one_of};
use crate::codec::{Algorithm, Bit, BlockSize, Order, Radix, RunCode, Ties, Traversal};
use crate::format::{Format, Magic, Options};
use crate::input::{Colours, Marker, Notation, RunOptions, Table, parse_digits};
use crate::lesson::{Address, Lesson, Place};
use crate::options::{
    Decoder, MOST_LOOKUP_BITS, Pace, Preferences, Request, Theme, View, merging_flags,
};
use crate::picture::Charset;
use crate::words::{Choice, listed};

pub const VARIANTS: &str = "Your course's variant (the default comes first)";

const HOMEWORK: &str = "Homework";

pub fn block_size(text: &str) -> Result<BlockSize, &'static str> {
    text.parse()
        .ok()
        .and_then(BlockSize::new)
        .ok_or("give a whole number from 1 to 255")
}

fn with_magic_choices() -> String {
    Format::names_where(|format| !format.magic_choices().is_empty())
}

fn magic(text: &str) -> Result<&'static Magic, String> {
    let all = || Format::values().flat_map(Format::magic_choices);
    let is_named = |magic: &&Magic| {
        [text, &format!("0x{text}")]
            .iter()
            .any(|text| magic.name.eq_ignore_ascii_case(text))
    };
    let names = listed(
        all().map(|magic| magic.name.into()),
        all().count(),
        usize::MAX,
        "or",
    );
    all()
        .find(is_named)
        .ok_or_else(|| format!("it can be {names}"))
}

#[derive(clap::Args)]
#[command(next_help_heading = VARIANTS)]
pub struct ConventionArgs {
    /// 0 or 1: the bit of the node popped first
    #[arg(long, value_name = "BIT", value_parser = one_of::<Bit>(), hide_possible_values = true)]
    first_bit: Option<Bit>,
    #[arg(long, value_name = "RULE", value_parser = one_of::<Ties>(), hide_possible_values = true, help = names::<Ties>())]
    ties: Option<Ties>,
    #[arg(long, value_parser = one_of::<Order>(), hide_possible_values = true)]
    #[arg(help = format!("Equal leaves: {}", names::<Order>()))]
    order: Option<Order>,
}

impl ConventionArgs {
    pub fn options(&self) -> Options {
        let (first_bit, order) = (
            self.first_bit.unwrap_or_default(),
            self.order.unwrap_or_default(),
        );
        Options {
            first_bit,
            ties: self.ties,
            order,
            ..Options::default()
        }
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = VARIANTS)]
pub struct CodingArgs {
    #[command(flatten)]
    conventions: ConventionArgs,
    #[arg(long, value_parser = one_of::<Format>(), hide_possible_values = true, help = names::<Format>())]
    format: Option<Format>,
    #[arg(long, value_name = "HEX", value_parser = magic, help = format!("The magic number that {} writes", with_magic_choices()))]
    magic: Option<&'static Magic>,
    /// Make the codes canonical
    #[arg(long)]
    canonical: bool,
    /// Allow no code of more than N bits
    #[arg(long, value_name = "N")]
    max_length: Option<u8>,
    #[arg(long, value_name = "NAME", value_parser = one_of::<Algorithm>(), hide_possible_values = true, help = names::<Algorithm>())]
    #[arg(help_heading = HOMEWORK)]
    method: Option<Algorithm>,
    /// Codes of D digits, from 2 to 10
    #[arg(long, value_name = "D", value_parser = one_of::<Radix>(), hide_possible_values = true, help_heading = HOMEWORK)]
    arity: Option<Radix>,
    /// Code N symbols at a time
    #[arg(long, value_name = "N", value_parser = block_size, help_heading = HOMEWORK)]
    block: Option<BlockSize>,
    /// Add an end symbol, and stop decoding there
    #[arg(long, help_heading = HOMEWORK)]
    eof: bool,
}

impl CodingArgs {
    pub fn options(&self) -> Result<Options, CliError> {
        let format = self.format.unwrap_or_default();
        let is_chosen = |own: &Magic| Some(own) == self.magic;
        let Some(magic) = self.magic.map_or(Some(0), |_| {
            format.magic_choices().iter().position(is_chosen)
        }) else {
            let owners = Format::names_where(|format| format.magic_choices().iter().any(is_chosen));
            return Err(CliError::Usage(format!(
                "--magic needs --format {owners}, the only format that has a choice of them"
            )));
        };
        let options = Options {
            format,

            canonical: self.canonical,
            max_length: self.max_length,
            magic,
            algorithm: self.method.unwrap_or_default(),
            radix: self.arity.unwrap_or_default(),
            block: self.block.unwrap_or_default(),
            end_symbol: self.eof,
            ..self.conventions.options()
        };
        if self.format.is_some_and(|format| !format.is_runs()) && !options.radix.is_binary() {
            return Err(CliError::Usage(format!(
                "{} files hold bits, so they cannot hold the digits of --arity {}",
                format.name(),
                options.radix
            )));
        }
        options
            .rules()
            .map_err(|error| CliError::Usage(error.to_string()))?;
        Ok(options)
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Run-length encoding")]
pub struct RunArgs {
    #[arg(long, value_parser = one_of::<Notation>(), hide_possible_values = true)]
    #[arg(help = format!("{}: 3W1B2W, 3WB2W, 3 W 1 B 2 W, W3BW2, 3,1,2 or AB*5C", names::<Notation>()))]
    notation: Option<Notation>,
    /// Split runs to fit counts of N bits, and work out the size
    #[arg(long, value_name = "N", value_parser = value_parser!(u8).range(1..=i64::from(RunCode::MOST_COUNT_BITS)))]
    count_bits: Option<u8>,
    /// The sign that starts a run in flag notation [default: *]
    #[arg(long, value_name = "SIGN", allow_hyphen_values = true)]
    marker: Option<Marker>,
    /// The first and the second colour in rows notation: 01, WB
    #[arg(long, value_name = "TWO", alias = "colors", allow_hyphen_values = true)]
    colours: Option<Colours>,
}

impl RunArgs {
    pub fn options(&self) -> Result<RunOptions, CliError> {
        let RunArgs {
            notation,
            count_bits,
            marker,
            colours,
        } = *self;
        RunOptions {
            notation,
            count_bits,
            marker,
            colours,
        }
        .checked()
        .map_err(CliError::from)
    }
}

#[derive(clap::Args)]
pub struct CharsetArgs {
    /// Draw with ASCII characters only
    #[arg(long, help_heading = "Look")]
    ascii: bool,
}

impl CharsetArgs {
    pub fn charset(&self) -> Charset {
        if self.ascii {
            Charset::Ascii
        } else {
            Charset::Unicode
        }
    }
}

#[derive(clap::Args)]
pub struct LookArgs {
    #[arg(long, value_parser = one_of::<Theme>(), hide_possible_values = true, help = names::<Theme>())]
    #[arg(help_heading = "Look")]
    theme: Option<Theme>,
    /// Whether things travel to their new places
    #[arg(long, value_name = "on|off", value_parser = one_of::<bool>(), hide_possible_values = true, help_heading = "Look")]
    motion: Option<bool>,
}

impl LookArgs {
    /// `usual` is the theme if none was asked for.
    pub fn preferences(&self, usual: Theme) -> Preferences {
        Preferences {
            theme: self.theme.unwrap_or(usual),
            motion: self.motion.unwrap_or(true),
            ..Preferences::default()
        }
    }
}

#[derive(clap::Args)]
pub struct PaceArgs {
    /// guided, which skips repeated steps, or full
    #[arg(long, value_parser = one_of::<Pace>(), hide_possible_values = true)]
    pub pace: Option<Pace>,
}

#[derive(clap::Args)]
pub struct LessonArgs {
    #[command(flatten)]
    pub input: InputArgs,
    /// The input is a compressed file in --format
    #[arg(long, conflicts_with_all = ["symbols", "encoding"])]
    compressed: bool,
    #[command(flatten)]
    coding: CodingArgs,
    /// depth or breadth: how Codes visits the tree
    #[arg(long, value_name = "WAY", value_parser = one_of::<Traversal>(), hide_possible_values = true)]
    traverse: Option<Traversal>,
    #[arg(long, value_name = "WAY", value_parser = one_of::<Decoder>(), hide_possible_values = true, help = names::<Decoder>())]
    decoder: Option<Decoder>,
    /// The bits that index the look-up table
    #[arg(long, value_name = "K", value_parser = value_parser!(u8).range(1..=i64::from(MOST_LOOKUP_BITS)))]
    lookup_bits: Option<u8>,
    #[command(flatten, next_help_heading = "Exam questions")]
    codes: CodesArgs,
    /// Decode these bits with the tree
    #[arg(long)]
    bits: Option<String>,
    /// Flip the payload's Nth bit before decoding
    #[arg(long, value_name = "N", value_parser = from_one)]
    flip: Option<u64>,
    #[arg(long, value_parser = one_of::<View>(), hide_possible_values = true, help_heading = HOMEWORK)]
    #[arg(help = format!("How Build is drawn: {}", names::<View>()))]
    view: Option<View>,
    /// Stop at efficiency, variance and the other worked figures
    #[arg(long, help_heading = HOMEWORK)]
    figures: bool,
    /// Test the code step by step, as an examiner would
    #[arg(long, help_heading = HOMEWORK)]
    judge: bool,
    #[command(flatten)]
    runs: RunArgs,
    #[command(flatten)]
    glyphs: CharsetArgs,
    /// If so, a notation waits for the run-length lesson, and does not ask for it.
    #[arg(skip)]
    pub runs_are_defaults: bool,
}

impl LessonArgs {
    /// The options alone, with no input read. An empty table stands for any given codes.
    pub fn check(&self) -> Result<Request, CliError> {
        self.input.check()?;
        let request = self.settings(self.codes.is_given().then(|| Table::Typed(String::new())))?;
        request.check()?;
        Ok(request)
    }

    /// Whether this is the run-length lesson.
    pub fn is_runs(&self) -> bool {
        self.coding.format.is_some_and(Format::is_runs) || !self.runs_are_defaults
    }

    fn settings(&self, codes: Option<Table>) -> Result<Request, CliError> {
        if self.lookup_bits.is_some() && self.decoder != Some(Decoder::Lookup) {
            return Err(CliError::Usage(
                "--lookup-bits needs --decoder lookup".into(),
            ));
        }
        let (mut options, runs) = (self.coding.options()?, self.runs.options()?);
        let asks_for_runs = runs.are_given() && !self.runs_are_defaults;
        if let Some(format) = self
            .coding
            .format
            .filter(|format| asks_for_runs && !format.is_runs())
        {
            return Err(CliError::Usage(format!(
                "--notation and --count-bits are for run-length encoding, so they cannot take --format {}",
                format.name()
            )));
        } else if asks_for_runs {
            options.format = Format::FOR_RUNS;
        }
        let bits = self.bits.as_deref().map(|typed| {
            parse_digits(typed, options.radix).map_err(|problem| problem.within("--bits"))
        });
        if let (Some(_), Some(flag)) = (&codes, merging_flags(&options).first()) {
            return Err(CliError::Usage(format!(
                "{flag} says how to build a tree, and --codes gives one already"
            )));
        }
        Ok(Request {
            options,
            format_chosen: self.coding.format.is_some(),
            traversal: self.traverse.unwrap_or_default(),
            decoder: self.decoder.unwrap_or_default(),
            lookup_bits: self.lookup_bits,
            codes,
            bits: bits.transpose()?,
            view: self.view.unwrap_or_default(),
            figures: self.figures,
            judge: self.judge,
            runs,
            flip: self.flip.map(|nth| nth - 1),
            charset: self.glyphs.charset(),
            ..Request::default()
        })
    }

    fn request(self) -> Result<Request, CliError> {
        let settings = self.settings(self.codes.table()?)?;
        let (source, mut reading) = self.input.read()?;
        reading.compressed = self.compressed;
        // Given codes bring their own symbols, so they need no other input.
        let source = source.filter(|source| !(is_nothing(source) && settings.codes.is_some()));
        if source.is_none() && (reading.encoding.is_some() || reading.compressed) {
            let flag = if reading.compressed {
                "--compressed"
            } else {
                "--encoding"
            };
            return Err(CliError::Usage(format!(
                "{flag} says how to read the input, and there is none"
            )));
        }
        Ok(Request {
            source,
            reading,
            ..settings
        })
    }

    pub fn open_at(self, at: Option<Address>) -> Result<(Lesson, Place), CliError> {
        let lesson = load(self.request()?)?;
        let place = at.map_or(Ok(lesson.opening()), |at| lesson.find(at))?;
        Ok((lesson, place))
    }

    /// For the commands that print: they need an input, and their notices go to standard error.
    pub fn lesson(self) -> Result<Lesson, CliError> {
        let request = self.request()?;
        if request.source.is_none() && request.codes.is_none() {
            return Err(no_input());
        }
        load(request).inspect(|lesson| note(&lesson.notices))
    }
}

pub fn load(request: Request) -> Result<Lesson, CliError> {
    Ok(with_progress(|progress| {
        Lesson::new(request, None, progress)
    })?)
}
