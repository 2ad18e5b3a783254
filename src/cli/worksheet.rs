//! `worksheet`: exercises to print, and their answer key.

use std::collections::HashSet;
use std::io::{self, IsTerminal};
use std::path::Path;
use std::process::ExitCode;

use same_file::Handle;

use super::command::{CommandSpec, reworded};
use super::config::Config;
use super::console::{note, tell};
use super::error::CliError;
use super::exercises::{self, EXERCISES};
use super::files::{OUTPUT, OutputTarget};
use super::misuse::Misuse;
use crate::export::{ClassSet, Papers};
use crate::options::table::{CONVENTIONS, RUNS};
use crate::options::values::{OptionValue, ValueKind, counts_from_one};
use crate::options::{GivenOptions, HelpHeading, OptionHelp, OptionRow};
use crate::practice::{Homework, sheets};
use crate::words::{OptionName, counted};

const MOST_SHEETS: u64 = 2000;

pub const COMMAND: CommandSpec = CommandSpec {
    name: "worksheet",
    about: "Write printable exercises and their answer key",
    options: || [EXERCISES, &[COUNT], OUTPUT, &questions(), RUNS, CONVENTIONS].concat(),
    check: |given| homework(given).map(drop),
    run,
};

const COUNT: OptionRow = OptionRow {
    name: OptionName::COUNT,
    value_name: "N",
    values: ValueKind::Checked(counts_from_one),
    default: Some("30"),
    help: OptionHelp::Fixed("How many students"),
    ..OptionRow::BLANK
};

/// The options that each add a question, with what it is about.
const QUESTIONS: [(OptionName, &str); 9] = [
    (
        OptionName::VIEW,
        "The merges as columns, or the tree as an array",
    ),
    (OptionName::EOF, "A tree with an end symbol"),
    (OptionName::CANONICAL, "Canonical codes from their lengths"),
    (
        OptionName::FIGURES,
        "Average length, entropy, efficiency and variance",
    ),
    (OptionName::METHOD, "The codes of shannon-fano or shannon"),
    (OptionName::ARITY, "Codes of D digits"),
    (OptionName::BLOCK, "A code for blocks of N symbols"),
    (
        OptionName::JUDGE,
        "Is a code prefix-free, and uniquely decodable?",
    ),
    (OptionName::MAX_LENGTH, "The best codes of at most N bits"),
];

fn questions() -> Vec<OptionRow> {
    let mut rows = Vec::new();
    for (option, about) in QUESTIONS {
        let help = OptionHelp::Fixed(about);
        rows.extend(reworded(option, HelpHeading::Worksheet, help));
    }
    rows
}

fn homework(given: &GivenOptions) -> Result<Homework, CliError> {
    // Each question has a tree of its own, so its option cannot conflict with another's.
    let request = given.unchecked();
    let homework = Homework {
        options: request.options,
        view: request.view,
        figures: request.figures,
        judge: request.judge,
        runs: given.runs()?,
    };
    Ok(homework.checked()?)
}

fn run(given: &GivenOptions, config: &Config) -> Result<ExitCode, CliError> {
    let count = OptionValue(given.value(COUNT.name).0.or(COUNT.default));
    let count: u64 = count.parsed().unwrap_or_default();
    if count > MOST_SHEETS {
        return Err(Misuse::TooManySheets { most: MOST_SHEETS }.into());
    }
    let seed = exercises::seed(given);
    let homework = homework(given)?;
    let (words, inputs) = exercises::words(given)?;
    let sheets = sheets(seed, &words, &homework).take(count as usize);
    let set = ClassSet {
        sheets: sheets.collect::<Result<_, _>>()?,
        seed,
        has_defaults: !config.defaults.is_empty(),
    };
    note_shared_texts(&set);

    let mut target = OutputTarget::of(given);
    if target.output.is_none() && io::stdout().is_terminal() {
        target.output = Some(format!("worksheet-{seed}.html").into());
    }
    let made = format!("{} from seed {seed}", counted(set.sheets.len(), "sheet"));
    match target.path() {
        Some(path) if path.is_file() || !path.exists() => {
            let mut name = path.file_stem().unwrap_or_default().to_owned();
            name.push("-key.html");
            let key = path.with_file_name(name);
            write_with_key(&set, &target, &key, &inputs)?;
            tell(&format!(
                "{made}: {}, with the answers in {}. \
                 Print the sheets from a browser, on both sides.",
                path.display(),
                key.display()
            ));
        }
        _ => {
            target.write(set.html(Papers::Both).as_bytes(), &inputs)?;
            tell(&format!(
                "{made}, and then their answer key on pages of its own"
            ));
        }
    }
    Ok(ExitCode::SUCCESS)
}

fn note_shared_texts(set: &ClassSet) {
    let texts: HashSet<_> = set.sheets.iter().map(|sheet| &sheet.text).collect();
    if texts.len() < set.sheets.len() {
        note([format!(
            "the list has {} for {}, so some share a text",
            counted(texts.len(), "text"),
            counted(set.sheets.len(), "sheet")
        )]);
    }
}

/// Writes both files or neither: sheets beside another seed's key would be worse than none.
fn write_with_key(
    set: &ClassSet,
    target: &OutputTarget,
    key: &Path,
    inputs: &[Handle],
) -> Result<(), CliError> {
    let sheets = target.draft(set.html(Papers::Sheets).as_bytes(), inputs)?;
    let key = target
        .at(key)
        .draft(set.html(Papers::Key).as_bytes(), inputs)?;
    for draft in [sheets, key].into_iter().flatten() {
        draft.finish(None)?;
    }
    Ok(())
}
