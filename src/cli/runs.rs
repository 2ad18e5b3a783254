//! `runs`: run-length notation, written and expanded.

use std::io::{self, IsTerminal};

use super::console;
use super::files::is_plain_text;
use super::options::RunArgs;
use super::source::{InputArgs, load_text};
use crate::words::counted;

use super::error::{CliError, refuse};
use crate::codec::{Letter, Message, Run, RunScheme};
use crate::input::{Colours, Notation, RunOptions, RunText, SymbolMode, WeightedText, WorkedSizes};

#[derive(clap::Args)]
pub struct Args {
    /// Expand the notation to its text
    #[arg(long)]
    decode: bool,
    #[command(flatten)]
    runs: RunArgs,
    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub fn check(&self) -> Result<(), CliError> {
        self.runs.options().and(self.input.check())
    }

    pub fn run(self) -> Result<(), CliError> {
        let (options, (source, reading)) = (self.runs.options()?, self.input.read()?);
        let input = &load_text(source, reading)?;
        if self.decode {
            expand(input, options, reading.symbols == Some(SymbolMode::Bytes))
        } else {
            print(input, options)
        }
    }
}

/// The size goes to standard error, so that the output can be read back as it is.
fn print_in_bits(message: &Message, options: RunOptions) -> Result<(), CliError> {
    let text = RunText::new(message, options)?;
    console::note(
        text.ragged_row
            .map(|row| format!("row {row} is not as wide as row 1")),
    );
    if let (RunScheme::Rows { colours, .. }, None) = (text.code.scheme, options.colours)
        && colours != Colours::default().0.map(Letter::of)
    {
        let [first, second] =
            colours.map(|colour| String::from_utf8_lossy(&text.spelling(colour)).into_owned());
        console::note([format!(
            "each row starts with '{first}': --colours '{first}{second}' reads that back"
        )]);
    }
    console::print(|out| {
        let mut outcome = Ok(());
        if !text.letters.is_empty() {
            text.write(|piece| {
                if outcome.is_ok() {
                    outcome = out.write_all(piece.as_bytes())
                }
            });
        }
        outcome.and_then(|()| writeln!(out))
    })?;
    if options.count_bits.is_some() && !text.letters.is_empty() {
        let WorkedSizes {
            coded,
            plain,
            outcome,
        } = text.worked_sizes();
        [
            format!("as runs  {coded}"),
            format!("plain    {plain}"),
            format!("Run-length encoding {outcome}."),
        ]
        .iter()
        .for_each(|line| console::tell(line));
    }
    Ok(())
}

pub fn print(
    WeightedText { message, .. }: &WeightedText,
    options: RunOptions,
) -> Result<(), CliError> {
    let notation = options.notation();
    if options.count_bits.is_some() || !notation.is_paired() {
        return print_in_bits(message, options);
    }
    message
        .counts
        .symbols()
        .iter()
        .try_for_each(|&symbol| notation.check_symbol(message.alphabet.spelling(symbol)))?;
    console::print(|out| {
        notation.write(message, out)?;
        writeln!(out)
    })
}

/// A text of one line gets a line end, unless it is wanted `exact`.
fn expand(input: &WeightedText, options: RunOptions, exact: bool) -> Result<(), CliError> {
    let bytes = input.message.bytes();
    let Ok(text) = str::from_utf8(&bytes) else {
        return refuse("run-length notation is text, and this input is not");
    };
    let text = text.strip_suffix('\n').filter(|_| exact).unwrap_or(text);
    let runs = options.parse(text)?;
    console::note(options.notation().other_reading(text));
    if options.notation() == Notation::Rows {
        let width =
            |row: &[Run<Vec<u8>>]| row.iter().map(|run| run.count as u128).sum::<u128>() - 1;
        let widths: Vec<_> = runs
            .split_inclusive(|run| run.symbol == b"\n")
            .map(width)
            .collect();
        let ragged = widths
            .iter()
            .zip(1..)
            .find(|(width, _)| **width != widths[0]);
        console::note(ragged.map(|(width, row)| {
            format!(
                "row {row} has {}, and row 1 has {}",
                counted(width, "pixel"),
                widths[0]
            )
        }));
    }
    if io::stdout().is_terminal() && !runs.iter().all(|run| is_plain_text(&run.symbol)) {
        return refuse(
            "these runs expand to bytes that a terminal cannot show: send the output to a file",
        );
    }
    console::print(|out| {
        for Run { count, symbol } in &runs {
            (0..*count).try_for_each(|_| out.write_all(symbol))?;
        }
        if exact || runs.iter().any(|run| run.symbol == b"\n") {
            Ok(())
        } else {
            writeln!(out)
        }
    })
}
