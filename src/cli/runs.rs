//! `runs`: run-length notation, written and expanded.

use std::io::{self, IsTerminal};

use super::console;
use super::files::is_plain_text;
use super::source::{InputArgs, load_text};
use super::values::{names, one_of};
use crate::codec::Run;
use crate::input::{Notation, Problem, SymbolMode, WeightedText, refuse};

#[derive(clap::Args)]
pub struct Args {
    #[arg(long, value_parser = one_of::<Notation>(), hide_possible_values = true)]
    #[arg(help = format!("{}: 3W1B2W, 3WB2W, 3 W 1 B 2 W or W3BW2", names::<Notation>()))]
    notation: Option<Notation>,
    /// Expand the notation to its text
    #[arg(long)]
    decode: bool,
    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    pub fn run(self) -> Result<(), Problem> {
        let (notation, (source, reading)) = (self.notation.unwrap_or_default(), self.input.read()?);
        let input = &load_text(source, reading)?;
        if self.decode {
            expand(input, notation, reading.symbols == Some(SymbolMode::Bytes))
        } else {
            print(input, notation)
        }
    }
}

pub fn print(WeightedText { message, .. }: &WeightedText, notation: Notation) -> Result<(), Problem> {
    message.counts.symbols().iter().try_for_each(|&symbol| notation.check_symbol(message.alphabet.spelling(symbol)))?;
    console::print(|out| {
        notation.write(message, out)?;
        writeln!(out)
    })
}

/// A text of one line gets a line end, unless it is wanted `exact`.
fn expand(input: &WeightedText, notation: Notation, exact: bool) -> Result<(), Problem> {
    let bytes = input.message.bytes();
    let Ok(text) = str::from_utf8(&bytes) else { return refuse("run-length notation is text, and this input is not") };
    let text = text.strip_suffix('\n').filter(|_| exact).unwrap_or(text);
    let runs = notation.parse(text)?;
    console::note(notation.other_reading(text));
    if io::stdout().is_terminal() && !runs.iter().all(|run| is_plain_text(&run.symbol)) {
        return refuse("these runs expand to bytes that a terminal cannot show: send the output to a file");
    }
    console::print(|out| {
        for Run { count, symbol } in &runs {
            (0..*count).try_for_each(|_| out.write_all(symbol))?;
        }
        if exact || runs.iter().any(|run| run.symbol == b"\n") { Ok(()) } else { writeln!(out) }
    })
}
