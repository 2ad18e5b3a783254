//! Which of the file's flags a command line takes.

use std::ffi::OsString;

use clap::Command;

use super::arguments::{Arguments, long_option};
use super::config::{Config, Setting};
use super::error::CliError;

const INPUTS: [&str; 6] = [
    Arguments::FILE,
    "text",
    "sample",
    "weights",
    "weights-file",
    "class",
];
const RUN_FLAGS: [&str; 4] = ["notation", "count-bits", "marker", "colours"];
/// The search for defaults that clash with the command line gives up after this many tries.
const MOST_TRIES: usize = 500;

/// Says why a command line's options cannot go together, and reads no input.
pub type Check<'a> = &'a dyn Fn(Vec<OsString>) -> Result<(), String>;

/// The part of the file that is in force.
pub fn in_force(
    file: Config,
    typed: &Arguments,
    program: &Command,
    check: Check<'_>,
) -> Result<Config, CliError> {
    let command = typed
        .command
        .as_ref()
        .and_then(|name| program.find_subcommand(name))
        .unwrap_or(program);
    let wanted: Vec<_> = file
        .settings
        .iter()
        .filter(|setting| is_wanted(setting, typed, command))
        .cloned()
        .collect();
    let suits =
        |settings: &[Setting]| check(typed.line(settings.iter().map(Setting::argument))).is_ok();
    if wanted.is_empty() || suits(&wanted) {
        return Ok(Config {
            settings: wanted,
            ..file
        });
    }
    if let Some((line, why)) = first_clash(&file, program, check)
        .filter(|clash| wanted.iter().any(|setting| setting.line == clash.0))
    {
        return Err(file.fault(line, why));
    }
    // The command line wins, so as few defaults as possible give way. If that does not help, the fault is its own.
    let settings = fewer_and_fewer(&wanted)
        .into_iter()
        .find(|settings| suits(settings))
        .unwrap_or(wanted);
    Ok(Config { settings, ..file })
}

fn is_wanted(Setting { flag, .. }: &Setting, typed: &Arguments, command: &Command) -> bool {
    let is_overridden = typed.gives(&[flag]) || INPUTS.contains(&&flag[..]) && typed.gives(&INPUTS);
    long_option(command, flag).is_some_and(|option| !option.is_hide_set()) && !is_overridden
}

/// Whether the notation for runs is only a default, and so no request for the run-length lesson.
pub fn runs_are_defaults(typed: &Arguments) -> bool {
    !typed.gives(&RUN_FLAGS)
}

pub fn is_run_flag(setting: &Setting) -> bool {
    RUN_FLAGS.contains(&&setting.flag[..])
}

/// If the file's flags make no lesson on their own: the line from which they do not, and why.
fn first_clash(file: &Config, program: &Command, check: Check<'_>) -> Option<(usize, String)> {
    let own: Vec<_> = file
        .settings
        .iter()
        .filter(|setting| long_option(program, &setting.flag).is_some())
        .collect();
    let fault = |count: usize| {
        let why =
            check(Arguments::default().line(own[..count].iter().map(|setting| setting.argument())))
                .err()?;
        Some((own[count - 1].line, why))
    };
    (1..=own.len()).rev().map_while(fault).last()
}

/// The settings without any one of them, then without any two, and so on. Lastly, none of them.
fn fewer_and_fewer(settings: &[Setting]) -> Vec<Vec<Setting>> {
    let (mut left_out, mut next) = (vec![Vec::new()], 0);
    while next < left_out.len() && left_out.len() < MOST_TRIES {
        let (some, more) = (
            left_out[next].clone(),
            left_out[next].last().map_or(0, |last| last + 1)..settings.len(),
        );
        left_out.extend(more.map(|index| [&some[..], &[index]].concat()));
        next += 1;
    }
    let rest = |out: &Vec<usize>| {
        (0..settings.len())
            .filter(|index| !out.contains(index))
            .map(|index| settings[index].clone())
            .collect()
    };
    left_out[1..].iter().map(rest).chain([Vec::new()]).collect()
}
