//! `check`: is this code table optimal, and if not, why not?

use std::process::ExitCode;

use serde_json::json;

use super::console::{self, note, with_progress};
use super::json;
use super::options::Glyphs;
use super::source::{Codes, Input, no_input};
use crate::lesson::{Checked, Verdict};
use crate::problem::{Problem, refuse};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    codes: Codes,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    glyphs: Glyphs,
    #[command(flatten)]
    input: Input,
}

impl Args {
    pub fn run(self) -> Result<ExitCode, Problem> {
        let no_codes = || Problem::Usage("check needs --codes, as in --codes 'a=0,b=10,c=11', or --codes-file".into());
        let (table, charset) = (self.codes.table()?.ok_or_else(no_codes)?, self.glyphs.charset());
        let (source, reading) = self.input.read()?;
        let loaded = with_progress(|progress| source.ok_or_else(no_input)?.load(reading, None, progress))?;
        let subject = loaded.subject()?;
        note(&subject.notice);
        if subject.weights.len() == 0 {
            return refuse("the input is empty, so there is nothing to check the codes against");
        }

        let Checked { given, judgement, .. } = Checked::new(&table, subject, charset)?;
        let lines: Vec<_> =
            std::iter::once(&judgement.headline).chain(&judgement.reasons).map(|line| charset.prose(line)).collect();
        if self.json {
            let name = |&symbol| json::symbol(&given.subject.message.alphabet, symbol);
            let object = json!({
                "verdict": judgement.verdict.name(),
                "total_bits": json::weight(subject.scale, judgement.total),
                "optimal_bits": json::weight(subject.scale, judgement.optimal),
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
