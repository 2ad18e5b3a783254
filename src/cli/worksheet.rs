//! `worksheet`: exercises to print, and their answer key.

use std::io::{self, IsTerminal};
use std::path::Path;

use super::console::tell;
use super::files::OutputArgs;
use super::values::from_one;
use crate::export::{Papers, papers};
use crate::input::Problem;
use crate::practice::{random_seed, sheets};
use crate::words::counted;

#[derive(clap::Args)]
pub struct Args {
    /// The same number always gives the same sheets
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How many students
    #[arg(long, value_name = "N", default_value_t = 30, value_parser = from_one)]
    count: u64,
    #[command(flatten)]
    target: OutputArgs,
}

impl Args {
    pub fn run(mut self) -> Result<(), Problem> {
        let seed = self.seed.unwrap_or_else(random_seed);
        let sheets = sheets(seed, self.count as usize)?;
        if self.target.output.is_none() && io::stdout().is_terminal() {
            self.target.output = Some(format!("worksheet-{seed}.html").into());
        }
        let made = format!("{} from seed {seed}", counted(sheets.len(), "sheet"));
        let Some(path) = self.target.path().filter(|path| path.is_file() || !path.exists()) else {
            self.target.write_text(&papers(&sheets, seed, Papers::Both), &[])?;
            tell(&format!("{made}, and then their answer key on pages of its own"));
            return Ok(());
        };

        let mut name = path.file_stem().unwrap_or_default().to_owned();
        name.push("-key.html");
        let key = OutputArgs { output: Some(path.with_file_name(name)), ..self.target };
        let files = [(&self.target, papers(&sheets, seed, Papers::Sheets)), (&key, papers(&sheets, seed, Papers::Key))];
        // Both or neither: sheets beside another seed's key would be worse than none.
        let drafts = files.iter().map(|(target, text)| target.draft_text(text, &[])).collect::<Result<Vec<_>, _>>()?;
        drafts.into_iter().flatten().try_for_each(|draft| draft.finish(None))?;
        tell(&format!(
            "{made}: {}, with the answers in {}",
            path.display(),
            key.path().unwrap_or(Path::new("")).display()
        ));
        Ok(())
    }
}
