//! `check`: is this code table optimal, and if not, why not?

use std::process::ExitCode;

use serde_json::json;

use super::console::{self, note};
use super::json;
use super::options::{CharsetArgs, CodingArgs, VARIANTS};
use super::source::{CodesArgs, InputArgs, load_text};
use crate::format::Options;
use crate::input::{GivenCodes, Problem, Source, refuse};
use crate::judge::{Verdict, judge};

// The flags for a course's conventions are accepted, so that a note can say they do not apply, but
// hidden from the help.
#[derive(clap::Args)]
#[command(mut_args = |arg| if arg.get_help_heading() == Some(VARIANTS) { arg.hide(true) } else { arg })]
pub struct Args {
    #[command(flatten)]
    codes: CodesArgs,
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
    pub fn run(self) -> Result<ExitCode, Problem> {
        let no_codes = || Problem::Usage("check needs --codes, as in --codes 'a=0,b=10,c=11', or --codes-file".into());
        let (table, charset) = (self.codes.table()?.ok_or_else(no_codes)?, self.glyphs.charset());
        let options = self.coding.options()?;
        let changes_weights = !options.format.rules().added_symbols().is_empty();
        if options.max_length.is_some() || changes_weights || options.format.is_runs() {
            let what = "check judges codes for the input's own symbols, with no limit on their length";
            return Err(Problem::Usage(format!(
                "{what}: compare yours with what `huffwalk codes` gives for these flags"
            )));
        } else if options != Options::default() {
            note(["every optimal table passes, so flags that choose among them change nothing"]);
        }
        let (source, reading) = self.input.read()?;
        if matches!(source, Some(Source::Weights { message: Some(_), .. })) {
            note(["the codes are judged by the weights, so --text changes nothing"]);
        }
        let input = &load_text(source, reading)?;
        if input.weights.len() == 0 {
            return refuse("the input is empty, so there is nothing to check the codes against");
        }

        let given = GivenCodes::read(&table, input)?;
        let judgement = judge(&given, charset);
        note(&given.notes);
        let lines: Vec<_> =
            std::iter::once(&judgement.headline).chain(&judgement.reasons).map(|line| charset.prose(line)).collect();
        if self.json {
            let name = |&symbol| json::symbol(&given.input.message.alphabet, symbol);
            let object = json!({
                "verdict": judgement.verdict.name(),
                "total_bits": json::weight(input.scale, judgement.total),
                "optimal_bits": json::weight(input.scale, judgement.optimal),
                "flags": judgement.flags,
                "symbols": judgement.symbols.iter().map(name).collect::<Vec<_>>(),
                "explanation": lines.join(" "),
            });
            json::print(&object, charset)?;
        } else {
            console::print(|out| writeln!(out, "{}", lines.join("\n")))?;
        }
        Ok(if judgement.verdict == Verdict::Optimal { ExitCode::SUCCESS } else { ExitCode::FAILURE })
    }
}
