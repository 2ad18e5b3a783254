//! `check`: is this code table a prefix code, is it optimal, and would the method give it?

use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;

use serde_json::{Value, json};

use super::console::{self, note};
use super::error::{CliError, refuse};
use super::files::OutputArgs;
use super::options::{CharsetArgs, CodingArgs, VARIANTS};
use super::source::{CodesArgs, InputArgs, is_nothing, load_text};
use super::{class, json};
use crate::format::Options;
use crate::input::{GivenCodes, Source, WeightedText};
use crate::judge::{Judgement, judge};
use crate::picture::Charset;

// The flags for a course's conventions are accepted, so that a note can say they do not apply, but
// hidden from the help.
#[derive(clap::Args)]
#[command(mut_args = |arg| if arg.get_help_heading() == Some(VARIANTS) && arg.get_id() != "max_length" { arg.hide(true) } else { arg })]
pub struct Args {
    #[command(flatten)]
    codes: CodesArgs,
    /// Mark a class: a CSV file with a name, a text or weights, and codes in each row
    #[arg(long, value_name = "FILE", conflicts_with_all = ["codes", "codes_file", "json"])]
    class: Option<PathBuf>,
    #[command(flatten)]
    target: OutputArgs,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    glyphs: CharsetArgs,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    coding: CodingArgs,
}

impl Args {
    pub fn check(&self) -> Result<(), CliError> {
        if self.class.is_none() && self.target.output.is_some() {
            return Err(CliError::Usage(
                "--output is for the marks of --class".into(),
            ));
        }
        self.coding.options()?;
        // With a class, the encoding is that of its file.
        if self.class.is_some() {
            self.input.check_one_input()
        } else {
            self.input.check()
        }
    }

    pub fn run(self) -> Result<ExitCode, CliError> {
        self.check()?;
        let (options, charset) = (self.coding.options()?, self.glyphs.charset());
        if let Some(path) = self.class {
            check_options(&options)?;
            return class::mark(path, self.input, options, charset, &self.target)
                .map(|()| ExitCode::SUCCESS);
        }
        let no_codes = || {
            CliError::Usage(
                "check needs --codes, as in --codes 'a=0,b=10,c=11', --codes-file or --class"
                    .into(),
            )
        };
        let table = self.codes.table()?.ok_or_else(no_codes)?;
        check_options(&options)?;
        let (source, reading) = self.input.read()?;
        if matches!(
            source,
            Some(Source::Weights {
                message: Some(_),
                ..
            })
        ) {
            note(["the codes are judged by the weights, so --text changes nothing"]);
        }
        let input = match source.filter(|source| !is_nothing(source)) {
            None => Arc::new(WeightedText::of_codes(&table, reading.symbols, &options)?),
            source => load_text(source, reading)?,
        };
        if input.weights.len() == 0 {
            return refuse("the input is empty, so there is nothing to check the codes against");
        } else if !input.origin.has_real_weights() && options.algorithm != Default::default() {
            return Err(CliError::Usage(
                "--method needs a text or weights to make its codes from".into(),
            ));
        }
        let given = GivenCodes::read(&table, &input.prepared(&options)?, &options)?;
        let judgement = judge(&given, options.rules_for_judging()?, charset)?;
        note(&given.notes);
        match self.json {
            true => json::print(
                &object(&given, &judgement, lines(&judgement, charset).join(" ")),
                charset,
            ),
            false => print(&judgement, charset),
        }?;
        Ok(if judgement.passes() {
            ExitCode::SUCCESS
        } else {
            ExitCode::FAILURE
        })
    }
}

fn lines(judgement: &Judgement, charset: Charset) -> Vec<String> {
    std::iter::once(&judgement.headline)
        .chain(&judgement.reasons)
        .map(|line| charset.prose(line))
        .collect()
}

pub fn print(judgement: &Judgement, charset: Charset) -> Result<(), CliError> {
    console::print(|out| writeln!(out, "{}", lines(judgement, charset).join("\n")))
}

fn check_options(options: &Options) -> Result<(), CliError> {
    let own = options.format.rules();
    if options.format.is_runs()
        || !own.extra_symbols.is_empty()
        || own.has_end_symbol && !options.end_symbol
    {
        let what = "check judges codes for the input's own symbols, and with --eof an end symbol";
        return Err(CliError::Usage(format!(
            "{what}: compare yours with what `huffwalk codes` gives for these flags"
        )));
    }
    let Options {
        algorithm,
        radix,
        block,
        end_symbol,
        max_length,
        ..
    } = *options;
    if *options
        != (Options {
            algorithm,
            radix,
            block,
            end_symbol,
            max_length,
            ..Options::default()
        })
    {
        note(["every optimal table passes, so flags that choose among them change nothing"]);
    }
    Ok(())
}

fn object(
    GivenCodes { input, codes, .. }: &GivenCodes,
    judgement: &Judgement,
    explanation: String,
) -> Value {
    let (name, properties) = (
        |symbol| json::symbol(&input.message.alphabet, symbol),
        &judgement.properties,
    );
    let mut object = json!({
        "verdict": judgement.verdict.name(),
        "total_bits": judgement.totals.map(|totals| json::weight(input.scale, totals.given)),
        "optimal_bits": judgement.totals.map(|totals| json::weight(input.scale, totals.optimal)),
        "flags": judgement.flags,
        "symbols": judgement.symbols.iter().copied().map(name).collect::<Vec<_>>(),
        "explanation": explanation,
        "prefix_free": properties.is_prefix_free(),
        "uniquely_decodable": properties.search.is_uniquely_decodable(),
        "kraft_sum": codes.kraft_sum(),
        "complete": properties.is_complete(),
    });
    if let Some(readings) = properties.search.two_readings() {
        let bits = properties.written(&readings[0]);
        let readings = readings.map(|symbols| symbols.into_iter().map(name).collect::<Vec<_>>());
        object["ambiguous"] = json!({"bits": bits, "readings": readings});
    }
    if judgement.totals.is_some() {
        object["greedy"] = judgement.is_greedy().into();
    }
    if let Some(follows) = judgement.follows_method {
        object["follows_method"] = follows.into();
    }
    object
}
