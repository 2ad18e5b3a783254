//! `runs`: run-length notation, written and expanded.

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use super::command::CommandSpec;
use super::config::Config;
use super::console::{self, note, tell};
use super::error::CliError;
use super::failure::CommandFailure;
use super::files::is_plain_text;
use super::misuse::Misuse;
use super::source::{load_for_runs, load_text, named_or_piped};
use crate::codec::{Letter, Message, Run, RunScheme};
use crate::input::{Colours, FlaggedText, Notation, RunOptions, RunText, SymbolMode, WeightedText};
use crate::options::table::{INPUT, RUNS};
use crate::options::{GivenOptions, OptionHelp, OptionRow};
use crate::words::{OptionName, counted};

pub const COMMAND: CommandSpec = CommandSpec {
    name: "runs",
    about: "Print or expand run-length notation",
    options: || [&[DECODE], RUNS, INPUT].concat(),
    check: |given| {
        given.runs()?;
        Ok(given.check_input()?)
    },
    run,
};

const DECODE: OptionRow = OptionRow {
    name: OptionName::new("decode"),
    help: OptionHelp::Fixed("Expand the notation to its text"),
    ..OptionRow::BLANK
};

fn run(given: &GivenOptions, _: &Config) -> Result<ExitCode, CliError> {
    let options = given.runs()?;
    let source = named_or_piped(given)?.ok_or(Misuse::NoInput)?;
    let reading = given.unchecked().reading;
    if given.has(DECODE.name) {
        let input = load_text(&source, reading.clone())?;
        expand(&input, options, reading.symbols)?;
    } else {
        let input = load_for_runs(&source, reading, options)?;
        print(&input, input.run_options(options))?;
    }
    Ok(ExitCode::SUCCESS)
}

pub fn print(input: &WeightedText, options: RunOptions) -> Result<(), CliError> {
    let message = &input.message;
    let notation = options.notation();
    if options.count_bits.is_none()
        && let Some(flagged) = FlaggedText::of(message, options)
    {
        return console::print(|out| {
            flagged.write(out)?;
            writeln!(out)
        });
    }
    if options.count_bits.is_some() || !notation.is_paired() {
        return print_in_bits(message, options);
    }
    for &symbol in message.counts.symbols() {
        notation.check_symbol(message.alphabet.spelling(symbol))?;
    }
    console::print(|out| {
        notation.write(message, out)?;
        writeln!(out)
    })
}

/// The size goes to standard error, so that the output can be read back as it is.
fn print_in_bits(message: &Message, options: RunOptions) -> Result<(), CliError> {
    let text = RunText::new(message, options)?;
    if let Some(row) = text.ragged_row {
        note([format!("row {row} is not as wide as row 1")]);
    }
    if let RunScheme::Rows { colours, .. } = text.code.scheme
        && options.colours.is_none()
        && colours != Colours::default().0.map(Letter::of)
    {
        let [first, second] =
            colours.map(|colour| String::from_utf8_lossy(&text.spelling(colour)).into_owned());
        note([format!(
            "each row starts with '{first}': --colours '{first}{second}' reads that back"
        )]);
    }
    console::print(|out| write_notation(&text, out))?;
    if options.count_bits.is_some() && !text.letters.is_empty() {
        let sizes = text.worked_sizes();
        tell(&format!("as runs  {}", sizes.coded));
        tell(&format!("plain    {}", sizes.plain));
        tell(&format!("Run-length encoding {}.", sizes.outcome));
    }
    Ok(())
}

fn write_notation(text: &RunText, out: &mut dyn Write) -> io::Result<()> {
    let mut outcome = Ok(());
    if !text.letters.is_empty() {
        text.write(|piece| {
            if outcome.is_ok() {
                outcome = out.write_all(piece.as_bytes())
            }
        });
    }
    outcome?;
    writeln!(out)
}

/// A text of one line gets a line end, unless its exact bytes are wanted.
fn expand(
    input: &WeightedText,
    options: RunOptions,
    symbols: Option<SymbolMode>,
) -> Result<(), CliError> {
    let is_exact = symbols == Some(SymbolMode::Bytes);
    let bytes = input.message.bytes();
    let Ok(mut text) = str::from_utf8(&bytes) else {
        return Err(CommandFailure::NotationNotText.into());
    };
    if is_exact {
        text = text.strip_suffix('\n').unwrap_or(text);
    }
    let runs = options.parse(text)?;
    note(options.notation().other_reading(text));
    if options.notation() == Notation::Rows {
        note(ragged_row(&runs));
    }
    if io::stdout().is_terminal() && !runs.iter().all(|run| is_plain_text(&run.symbol)) {
        return Err(CommandFailure::RunsOnTerminal.into());
    }
    let needs_line_end = !is_exact && !runs.iter().any(is_line_end);
    console::print(|out| {
        for run in &runs {
            for _ in 0..run.count {
                out.write_all(&run.symbol)?;
            }
        }
        if needs_line_end {
            writeln!(out)?;
        }
        Ok(())
    })
}

fn is_line_end(run: &Run<Vec<u8>>) -> bool {
    run.symbol == b"\n"
}

/// A note on the first row that is not as wide as row 1.
fn ragged_row(runs: &[Run<Vec<u8>>]) -> Option<String> {
    let mut widths = runs.split_inclusive(is_line_end).map(row_width);
    let first = widths.next()?;
    let (width, row) = widths.zip(2..).find(|&(width, _)| width != first)?;
    let pixels = counted(width, "pixel");
    Some(format!("row {row} has {pixels}, and row 1 has {first}"))
}

/// The line end that closes a row is no pixel.
fn row_width(row: &[Run<Vec<u8>>]) -> u128 {
    row.iter().map(|run| run.count as u128).sum::<u128>() - 1
}
