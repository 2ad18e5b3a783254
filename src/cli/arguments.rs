//! The words of a command line before they are parsed: which is the command, and which flags are given.

use std::ffi::OsString;

use clap::{Arg, Command};

/// The program's own options, and then each command's.
pub fn commands(program: &Command) -> impl Iterator<Item = &Command> {
    std::iter::once(program).chain(program.get_subcommands())
}

/// The option that `--name` stands for in this command.
pub fn long_option<'a>(command: &'a Command, name: &str) -> Option<&'a Arg> {
    let is_named = |arg: &&Arg| {
        arg.get_long() == Some(name)
            || arg
                .get_all_aliases()
                .is_some_and(|aliases| aliases.contains(&name))
    };
    command.get_arguments().find(is_named)
}

#[derive(Clone, Debug, Default)]
pub struct Arguments {
    /// `None` is the lesson.
    pub command: Option<String>,
    /// The other words, in their order.
    rest: Vec<OsString>,
    /// The long name of each flag, and [`Arguments::FILE`] if a file is named.
    given: Vec<String>,
}

impl Arguments {
    pub const FILE: &str = "file";

    /// The command is the first word that is neither a flag nor a flag's value. Without `finds_command`,
    /// that word is a file's name.
    pub fn sort(program: &Command, words: &[OsString], finds_command: bool) -> Arguments {
        let (mut sorted, mut words) = (Arguments::default(), words.iter());
        let options = || commands(program).flat_map(Command::get_arguments);
        while let Some(word) = words.next() {
            let text = word.to_string_lossy();
            let is_first =
                sorted.command.is_none() && !sorted.gives(&[Arguments::FILE, "help", "version"]);
            if finds_command && is_first && program.find_subcommand(word).is_some() {
                sorted.command = Some(text.into());
                continue;
            }
            sorted.rest.push(word.clone());
            let (option, is_last) = if text == "--" {
                sorted.given.push(Arguments::FILE.into());
                sorted.rest.extend(words.cloned());
                break;
            } else if let Some(flag) = text.strip_prefix("--") {
                let name = flag.split('=').next().unwrap_or(flag);
                (
                    commands(program).find_map(|command| long_option(command, name)),
                    name == flag,
                )
            } else if let Some(letters) =
                text.strip_prefix('-').filter(|letters| !letters.is_empty())
            {
                // In `-fo OUT`, only the last letter can take the next word.
                let short = |letter| options().find(|arg| arg.get_short() == Some(letter));
                let valued = letters
                    .char_indices()
                    .find(|&(_, letter)| short(letter).is_some_and(takes_value));
                let (at, letter) = valued.or(letters.char_indices().next()).unwrap_or_default();
                (short(letter), at + 1 == letters.len())
            } else {
                sorted.given.push(Arguments::FILE.into());
                continue;
            };
            sorted
                .given
                .extend(option.and_then(Arg::get_long).map(String::from));
            if is_last && option.is_some_and(takes_value) {
                sorted.rest.extend(words.next().cloned());
            }
        }
        sorted
    }

    /// Whether any of these flags is given, by their long names.
    pub fn gives(&self, flags: &[&str]) -> bool {
        self.given
            .iter()
            .any(|given| flags.contains(&given.as_str()))
    }

    /// The line to parse: the command first, and then these defaults before the user's own words.
    pub fn line(&self, defaults: impl IntoIterator<Item = OsString>) -> Vec<OsString> {
        let start = std::iter::once("huffwalk")
            .chain(self.command.as_deref())
            .map(OsString::from);
        start
            .chain(defaults)
            .chain(self.rest.iter().cloned())
            .collect()
    }
}

pub fn takes_value(option: &Arg) -> bool {
    option.get_action().takes_values()
}
