//! Flags may come before the command, and clap wants the command first.

use std::ffi::OsString;

use clap::builder::Resettable;
use clap::{Arg, ArgAction, Command, value_parser};

/// The id of a word that is neither a known flag nor a flag's value.
const STRAY: &str = "stray";

/// The position of the command: the first word that names one and is no flag's value, unless a
/// file is named before it.
pub fn find_command(program: &Command, words: &[OsString]) -> Option<usize> {
    for (index, word) in words.iter().enumerate() {
        if program.find_subcommand(word).is_some()
            && (index == 0 || ends_in_command(program, &words[..=index]))
        {
            return Some(index);
        }
    }
    None
}

fn ends_in_command(program: &Command, words: &[OsString]) -> bool {
    let Ok(matches) = with_every_flag(program).try_get_matches_from(words) else {
        return false;
    };
    // An unknown flag is left for the command to complain of.
    let names_file = matches
        .get_one::<OsString>(STRAY)
        .is_some_and(|word| word == "-" || !word.as_encoded_bytes().starts_with(b"-"));
    matches.subcommand().is_some() && !names_file
}

/// A parser that takes the flags of every command before any command, with any values.
fn with_every_flag(program: &Command) -> Command {
    let mut parser = Command::new("huffwalk")
        .no_binary_name(true)
        .args_override_self(true)
        .version("")
        .arg(any_word(Arg::new(STRAY)));
    let mut flags: Vec<_> = program.get_arguments().collect();
    for command in program.get_subcommands() {
        // It gets no words, so whatever it requires is missing.
        parser = parser.subcommand(command.clone().mut_args(|arg| arg.required(false)));
        flags.extend(command.get_arguments());
    }
    flags.retain(|flag| !flag.is_positional());
    flags.sort_by_key(|flag| flag.get_id());
    flags.dedup_by_key(|flag| flag.get_id());
    parser.args(flags.into_iter().map(lenient))
}

fn lenient(flag: &Arg) -> Arg {
    let flag = flag.clone().conflicts_with(Resettable::Reset);
    match flag.get_action() {
        ArgAction::SetTrue => flag,
        _ => any_word(flag),
    }
}

fn any_word(arg: Arg) -> Arg {
    arg.allow_hyphen_values(true)
        .value_parser(value_parser!(OsString))
}
