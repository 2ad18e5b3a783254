//! The file of default flags: where it is, and what it says.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::Command;
use clap::error::{ContextKind, ErrorKind};

use super::arguments::{commands, long_option, takes_value};
use super::error::CliError;
use crate::input::{Progress, ReadPurpose, SavedText};
use crate::terminal::content_of;
use crate::words::quoted;

const VARIABLE: &str = "HUFFWALK_CONFIG";
/// Notepad adds `.txt` to a name without being asked.
const NAMES: [&str; 2] = ["config", "config.txt"];
/// As defaults, these would replace files unasked, or leave nothing else to do.
const NOT_DEFAULTS: [&str; 5] = ["force", "output", "no-config", "help", "version"];

/// One flag of the file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Setting {
    pub line: usize,
    /// Its long name, without the dashes.
    pub flag: String,
    value: Option<OsString>,
}

impl Setting {
    /// As one word, so that a value that starts with a dash is still a value.
    pub fn argument(&self) -> OsString {
        let mut argument = OsString::from(format!("--{}", self.flag));
        argument.extend(
            self.value
                .iter()
                .flat_map(|value| ["=".as_ref(), value.as_os_str()]),
        );
        argument
    }
}

impl std::fmt::Display for Setting {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "--{}", self.flag)?;
        self.value
            .iter()
            .try_for_each(|value| write!(f, " {}", value.display()))
    }
}

#[derive(Clone, Debug, Default)]
pub struct Config {
    pub path: PathBuf,
    pub settings: Vec<Setting>,
}

impl Config {
    /// A file that the variable names must exist. An empty variable names none.
    pub fn load(program: &Command) -> Result<Config, CliError> {
        let usual = |folder: PathBuf| {
            NAMES
                .into_iter()
                .map(|name| folder.join("huffwalk").join(name))
                .find(|path| path.is_file())
        };
        let path = match std::env::var_os(VARIABLE) {
            Some(named) => Some(PathBuf::from(named)).filter(|path| !path.as_os_str().is_empty()),
            None => dirs::config_dir().and_then(usual),
        };
        let Some(path) = path else {
            return Ok(Config::default());
        };
        let text = content_of(path.clone(), ReadPurpose::Table, &Progress::default())
            .and_then(|content| SavedText::read(&content, None, "plain text"))
            .map_err(|problem| {
                CliError::Usage(format!(
                    "{problem} (it is the file of defaults: see {VARIABLE}, or add --no-config)"
                ))
            })?;
        Config::parse(path, &text.text, program)
    }

    fn parse(path: PathBuf, text: &str, program: &Command) -> Result<Config, CliError> {
        let mut config = Config {
            path,
            settings: Vec::new(),
        };
        for (text, line) in text.lines().zip(1..) {
            let words = words(text).map_err(|why| config.fault(line, why))?;
            // `check` names several flags on one line, which can be pasted as it is.
            for flag in words.chunk_by(|_, next| !next.is_flag()) {
                let setting = setting(flag, line, &config.path, program)
                    .map_err(|why| config.fault(line, why))?;
                config
                    .settings
                    .retain(|earlier| earlier.flag != setting.flag);
                config.settings.push(setting);
            }
        }
        Ok(config)
    }

    pub fn fault(&self, line: usize, why: impl std::fmt::Display) -> CliError {
        CliError::Usage(format!("{}, line {line}: {why}", self.path.display()))
    }

    pub fn sets(&self, flag: &str) -> bool {
        self.settings.iter().any(|setting| setting.flag == flag)
    }

    /// `None` if it sets nothing.
    pub fn notice(&self) -> Option<String> {
        let flags: Vec<_> = self.settings.iter().map(Setting::to_string).collect();
        (!flags.is_empty()).then(|| {
            format!(
                "using {} from {} (--no-config ignores it)",
                flags.join(" "),
                self.path.display()
            )
        })
    }

    /// If the problem names a flag that the user did not type, says where that came from.
    pub fn explain(&self, problem: CliError) -> CliError {
        let message = problem.to_string();
        let is_named = |setting: &&Setting| {
            let mut words = message.split(|c: char| !c.is_ascii_alphabetic() && c != '-');
            words.any(|word| word.strip_prefix("--") == Some(&setting.flag))
        };
        match self.settings.iter().find(is_named) {
            Some(setting) => problem.adding(format!(
                "{setting} comes from {}, line {}",
                self.path.display(),
                setting.line
            )),
            None => problem,
        }
    }
}

struct Word {
    text: String,
    is_quoted: bool,
}

impl Word {
    fn is_flag(&self) -> bool {
        !self.is_quoted && self.text.starts_with("--")
    }
}

/// A line's words, up to any comment. A backslash is only itself, so that Windows' paths can be pasted.
fn words(mut line: &str) -> Result<Vec<Word>, &'static str> {
    let mut words = Vec::new();
    while let Some(first) = line
        .trim_start()
        .chars()
        .next()
        .filter(|&first| first != '#')
    {
        line = line.trim_start();
        let is_quoted = "'\"".contains(first);
        let ends_word = |c: char| c.is_whitespace() || c == '=' && line.starts_with("--");
        let (text, rest) = match is_quoted {
            true => line[1..]
                .split_once(first)
                .ok_or("a quote is opened and never closed")?,
            false => line.split_once(ends_word).unwrap_or((line, "")),
        };
        words.push(Word {
            text: text.into(),
            is_quoted,
        });
        line = rest;
    }
    Ok(words)
}

/// `words` are a flag and its value, if it has one.
fn setting(words: &[Word], line: usize, file: &Path, program: &Command) -> Result<Setting, String> {
    let (first, value) = words.split_first().ok_or("there is no flag")?;
    let name = first
        .text
        .trim_start_matches(['-', '–', '—'])
        .split(['=', ':'])
        .next()
        .unwrap_or_default();
    let found = commands(program).find_map(|command| Some((command, long_option(command, name)?)));
    let Some((command, option)) = found.filter(|_| first.is_flag()) else {
        let meant = found
            .map(|_| format!("--{name}"))
            .or_else(|| similar(name, program));
        let hint = meant.map_or("write one a line, as in --first-bit 1".into(), |flag| {
            format!("did you mean {flag}?")
        });
        return Err(format!("{} is not a flag ({hint})", quoted(&first.text)));
    };
    let flag = option.get_long().unwrap_or(name).to_owned();
    let value = (!value.is_empty()).then(|| {
        value
            .iter()
            .map(|word| &word.text[..])
            .collect::<Vec<_>>()
            .join(" ")
    });
    let is_path = option
        .get_value_names()
        .is_some_and(|names| names == ["FILE"]);
    let value = match (value, takes_value(option)) {
        _ if NOT_DEFAULTS.contains(&&flag[..]) => {
            return Err(format!("--{flag} can only be given on the command line"));
        }
        (Some(value), false) => {
            return Err(format!(
                "--{flag} takes no value, and is followed by {}",
                quoted(&value)
            ));
        }
        (None, true) => return Err(format!("--{flag} needs a value on the same line")),
        (Some(path), true) if is_path => Some(file.with_file_name("").join(path).into()),
        (value, _) => value.map(OsString::from),
    };
    let setting = Setting { line, flag, value };
    match command
        .clone()
        .try_get_matches_from(["huffwalk".into(), setting.argument()])
    {
        Err(error)
            if matches!(
                error.kind(),
                ErrorKind::InvalidValue | ErrorKind::ValueValidation
            ) =>
        {
            let choices = error
                .get(ContextKind::ValidValue)
                .map(|values| format!("it can be {values}"));
            let why = std::error::Error::source(&error)
                .map(ToString::to_string)
                .or(choices)
                .unwrap_or_default();
            Err(format!("{setting} is not possible: {why}"))
        }
        _ => Ok(setting),
    }
}

/// The flag that the parser would suggest for a mistyped one.
fn similar(name: &str, program: &Command) -> Option<String> {
    let error = program
        .clone()
        .try_get_matches_from(["huffwalk".into(), format!("--{name}")])
        .err()?;
    error
        .get(ContextKind::SuggestedArg)
        .map(ToString::to_string)
}
