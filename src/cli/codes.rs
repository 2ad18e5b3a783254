//! `codes`: the code table and the sizes.

use std::cmp::Reverse;
use std::io::{self, Write};

use serde_json::{Value, json};

use super::error::{CliError, refuse};
use super::options::LessonArgs;
use super::{console, json};
use crate::codec::{Algorithm, BuildRecord, CodeTable, SymbolId, Weight, Weights};
use crate::format::{Options, compress, decompress};
use crate::input::{Progress, Scale};
use crate::judge::{Figure, Figures};
use crate::lesson::{
    Decoding, Encoded, EncoderState, FileReading, FileSizes, Lesson, LessonKind, working,
};
use crate::options::{Request, View};
use crate::picture::{Labels, pad, width_of};
use crate::words::{Choice, bits, counted, measured, number, rounded};

#[derive(clap::Args)]
pub struct Args {
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    pub options: LessonArgs,
}

impl Args {
    pub fn check(&self) -> Result<(), CliError> {
        if self.options.check()?.options.format.is_runs() {
            Err(no_codes())
        } else {
            Ok(())
        }
    }

    pub fn run(self) -> Result<(), CliError> {
        print(&self.options.lesson()?, self.json)
    }
}

fn no_codes() -> CliError {
    CliError::Usage("run-length encoding has no codes: `huffwalk runs` prints a text's runs".into())
}

#[derive(Default)]
struct Report {
    labels: Labels,
    weights: Weights,
    scale: Scale,
    codes: CodeTable,
    file_sizes: Option<FileSizes>,
    /// `None` for a compressed file or `--bits`, which come with no original.
    round_trip: Option<bool>,
    /// Whether the weights were made up, as they are for codes that came alone.
    unweighted: bool,
    /// The bits of the encoded text.
    payload: u64,
    /// The text and its bits, if they are short enough to print.
    encoded: Option<String>,
    /// What `--bits` spell.
    decoded: Option<Vec<SymbolId>>,
    build: Option<BuildRecord>,
    symbols_per_block: Option<f64>,
    view: View,
    algorithm: Algorithm,
}

pub fn print(lesson: &Lesson, as_json: bool) -> Result<(), CliError> {
    let report = Report {
        view: lesson.request.view,
        ..Report::of(lesson)?
    };
    if let Some(encoder) = lesson
        .kind
        .encoder()
        .filter(|encoder| encoder.has_added_counts() && !encoder.options.end_symbol)
    {
        let (format, added) = (encoder.options.format, |&symbol| {
            encoder.labels.quoted(symbol)
        });
        let added: Vec<_> = encoder
            .codebook
            .rules
            .added_symbols()
            .iter()
            .map(added)
            .collect();
        console::note([format!(
            "{} adds {} to the weight of {}",
            format.name(),
            encoder.show(1),
            added.join(" and ")
        )]);
    }
    match as_json {
        true => json::print(&report.json(), lesson.request.charset),
        false => console::print(|out| report.write(out)),
    }?;
    match lesson.kind.encoded().map(|encoded| &encoded.decoding) {
        Some(Decoding::GivenBits(bits)) if !bits.tail.is_empty() && bits.end_code().is_none() => {
            refuse(format!(
                "the bits do not decode to their end: {}",
                lesson.scene(lesson.end()).caption
            ))
        }
        _ if report.round_trip == Some(false) => refuse("the round trip failed"),
        _ => Ok(()),
    }
}

/// An empty text has no lesson to check its round trip, and not every format can hold one.
fn empty_text_round_trips(options: &Options) -> Result<bool, CliError> {
    let (mut file, mut text) = (Vec::new(), Vec::new());
    compress(io::empty(), &mut file, options)?;
    Ok(decompress(file.as_slice(), &mut text, options.format).is_ok() && text.is_empty())
}

/// `ab is 0 10`
fn encoded(encoder: &EncoderState) -> Option<String> {
    const LONGEST: usize = 40;
    let symbols =
        Some(encoder.input.message.symbols()).filter(|symbols| symbols.len() <= LONGEST)?;
    let end = encoder.options.end_symbol.then_some(SymbolId::END);
    let codes: Vec<_> = symbols
        .iter()
        .chain(end)
        .filter_map(|symbol| Some(encoder.codebook.codes.get(symbol)?.to_string()))
        .collect();
    Some(format!(
        "{} is {}",
        encoder
            .labels
            .text(symbols.iter().chain(end), usize::MAX - 1),
        codes.join(" ")
    ))
}

impl Report {
    fn of(lesson: &Lesson) -> Result<Report, CliError> {
        match &lesson.kind {
            LessonKind::Text(encoded)
            | LessonKind::Weights(encoded)
            | LessonKind::GivenCodes(encoded) => match &encoded.decoding {
                Decoding::RoundTrip(_) | Decoding::Digits(_) => Ok(Report::of_round_trip(encoded)),
                Decoding::GivenBits(bits) => {
                    let whole = Request {
                        bits: None,
                        ..lesson.request.clone()
                    };
                    let report =
                        Report::of(&Lesson::new(whole, Some(lesson), &Progress::default())?)?;
                    Ok(Report {
                        decoded: Some(bits.decoded().collect()),
                        encoded: None,
                        round_trip: None,
                        ..report
                    })
                }
            },
            LessonKind::OpenedFile(FileReading {
                decoded: file,
                sizes,
                ..
            }) => match &file.fault {
                Some(fault) => refuse(format!("{}: {fault}", lesson.request.title())),
                None => Ok(Report {
                    labels: file.labels().clone(),
                    weights: file.counts.clone(),
                    codes: file.codes.clone(),
                    payload: file.bits,
                    file_sizes: Some(*sizes),
                    ..Report::default()
                }),
            },
            LessonKind::Empty if !lesson.request.options.format.is_runs() => Ok(Report {
                round_trip: Some(empty_text_round_trips(&lesson.request.options)?),
                ..Report::default()
            }),
            LessonKind::Unusable(judged) => refuse(format!(
                "the lesson cannot encode with these codes: `huffwalk check` judges them. {}",
                judged.judgement.headline
            )),
            LessonKind::Empty | LessonKind::Runs(_) | LessonKind::Notated(_) => Err(no_codes()),
        }
    }

    fn of_round_trip(coded: &Encoded) -> Report {
        let (encoder, decoded) = (&*coded.encoder, coded.decoded());
        let EncoderState {
            input,
            codebook,
            labels,
            options,
            ..
        } = encoder;
        let end = decoded.end_code().filter(|_| options.end_symbol);
        Report {
            labels: labels.clone(),
            weights: codebook.weights.clone(),
            scale: input.scale,
            codes: codebook.codes.clone(),
            file_sizes: coded
                .file()
                .map(|reading| reading.sizes)
                .filter(|_| !input.origin.is_table()),
            round_trip: coded.round_trip(),
            unweighted: !input.origin.has_real_weights(),
            payload: decoded.bits + end.map_or(0, |code| code.len() as u64),
            encoded: encoded(encoder),
            build: codebook.build().cloned(),
            symbols_per_block: encoder.figures().symbols_per_block,
            algorithm: options.algorithm,
            ..Report::default()
        }
    }

    fn figures(&self) -> Figures<'_> {
        let Report {
            weights,
            codes,
            scale,
            build,
            symbols_per_block,
            ..
        } = self;
        Figures {
            weights,
            codes,
            scale: *scale,
            build: build.as_ref(),
            symbols_per_block: *symbols_per_block,
        }
    }

    fn write_working(&self, out: &mut dyn Write) -> io::Result<()> {
        let entries = match self.unweighted {
            true => vec![(
                Figure::KraftSum.name().into(),
                self.figures().kraft_sum().to_string(),
            )],
            false => working::entries(self.figures(), &self.labels, self.view, self.algorithm),
        };
        writeln!(out, "\nThe working:")?;
        for (name, line) in entries {
            writeln!(out, "  {name:13} {}", self.labels.charset.redraw(&line))?;
        }
        writeln!(out)
    }

    fn json(&self) -> Value {
        let name = |symbol| json::symbol(&self.labels.alphabet, symbol);
        let entry = |(symbol, code): (_, crate::codec::Code)| json!({"symbol": name(symbol), "weight": json::weight(self.scale, self.weights.get(symbol)), "code": code.to_string()});
        let (figures, weights) = (self.figures(), |weights: &[Weight]| {
            weights
                .iter()
                .map(|&weight| json::weight(self.scale, weight))
                .collect::<Value>()
        });
        let mut object = json!({
            "symbols": self.codes.iter().map(entry).collect::<Vec<_>>(),
            "total_bits": json::weight(self.scale, self.codes.cost(&self.weights)),
            "average_bits": json::rate(figures.average()),
            "entropy": json::rate(self.weights.entropy()),
            "round_trip": self.round_trip,
            "payload_bits": self.payload,
            "efficiency": json::rate(figures.efficiency()),
            "redundancy": json::rate(1.0 - figures.efficiency()),
            "variance": json::rate(figures.variance()),
            "kraft_sum": self.codes.kraft_sum(),
            "fixed_bits": json::weight(self.scale, figures.fixed_total()),
            "merges": weights(figures.merges()),
            "per_symbol": json::rate(figures.per_symbol()),
        });
        if self.view == View::Columns {
            let columns = self
                .build
                .as_ref()
                .map(working::columns)
                .unwrap_or_default();
            object["columns"] = columns.iter().map(|column| weights(column)).collect();
        }
        if let Some(symbols) = &self.decoded {
            object["decoded"] = symbols.iter().map(|&symbol| name(symbol)).collect();
        }
        object
    }

    fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut entries: Vec<_> = self.codes.iter().collect();
        if entries.is_empty() {
            return writeln!(out, "The input is empty, so there are no codes: 0 bits.");
        }
        entries.sort_by_key(|&(symbol, code)| (Reverse(self.weights.get(symbol)), code.len()));
        let (charset, weight) = (self.labels.charset, |symbol| {
            self.scale.show(self.weights.get(symbol))
        });
        let labels = entries
            .iter()
            .map(|entry| width_of(&self.labels.whole(entry.0)) as usize)
            .fold(6, usize::max);
        let digits = entries
            .iter()
            .map(|entry| weight(entry.0).len())
            .fold(6, usize::max);
        let column = |text: &str| {
            if self.unweighted {
                String::new()
            } else {
                format!("{text:>digits$}  ")
            }
        };
        writeln!(out, "{}  {}code", pad("symbol", labels), column("weight"))?;
        for (symbol, code) in entries {
            writeln!(
                out,
                "{}  {}{code}",
                charset.redraw(&pad(&self.labels.whole(symbol), labels)),
                column(&weight(symbol))
            )?;
        }

        writeln!(out)?;
        let (total, figures) = (self.codes.cost(&self.weights), self.figures());
        let (unit, noun) = (figures.radix().unit(), figures.noun());
        if !self.unweighted {
            if self.scale.is_whole() {
                writeln!(
                    out,
                    "total    {}, for the weights above",
                    counted(total, unit)
                )?;
            }
            let each = self
                .symbols_per_block
                .map(|_| format!(", or {} a symbol", rounded(figures.per_symbol())));
            writeln!(
                out,
                "average  {} a {noun}{}",
                measured(figures.average(), unit),
                each.unwrap_or_default()
            )?;
            writeln!(out, "entropy  {} a {noun}", bits(self.weights.entropy()))?;
        }
        if self.decoded.is_none() {
            let encoded = self.encoded.as_ref().map_or(String::new(), |encoded| {
                format!(": {}", charset.redraw(encoded))
            });
            writeln!(out, "encoded  {}{encoded}", counted(self.payload, unit))?;
        }
        if let Some(FileSizes { file, stored, .. }) = self.file_sizes {
            writeln!(
                out,
                "file     {} with its header, against {} for the text",
                counted(file / 8, "byte"),
                number(stored / 8)
            )?;
        }
        if let Some(symbols) = &self.decoded {
            writeln!(
                out,
                "decoded  {}",
                charset.redraw(&self.labels.text(symbols.iter().copied(), usize::MAX - 1))
            )?;
        }
        if self.decoded.is_none() {
            self.write_working(out)?;
        }
        match self.round_trip {
            Some(true) => writeln!(out, "Round trip verified"),
            Some(false) => writeln!(out, "Round trip failed"),
            None if self.decoded.is_some() => Ok(()),
            None => writeln!(out, "The file decodes to its end"),
        }
    }
}
