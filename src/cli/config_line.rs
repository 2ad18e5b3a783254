//! Reading one line of the config file.

use std::path::Path;

use clap::Command;
use clap::error::ContextKind;

use super::config_fault::ConfigFault;
use crate::options::values::ValueKind;
use crate::options::{GivenOption, OptionRow};
use crate::words::OptionName;

/// As defaults, these would replace files unasked, or leave nothing else to do.
const NOT_DEFAULTS: [&str; 5] = ["force", "output", "no-config", "help", "version"];

pub struct LineReader<'a> {
    /// The options of every command.
    pub rows: &'a [OptionRow],
    pub program: &'a Command,
    /// Paths start from here.
    pub folder: &'a Path,
}

impl LineReader<'_> {
    /// `check` names several flags on one line, which can be pasted as it is.
    pub fn read(&self, line: &str) -> Result<Vec<GivenOption>, ConfigFault> {
        let mut options = Vec::new();
        for words in words(line)?.chunk_by(|_, next| !next.is_flag()) {
            if let [flag, value @ ..] = words {
                options.push(self.option(self.row_of(flag)?, value)?);
            }
        }
        Ok(options)
    }

    fn row_of(&self, word: &ConfigWord<'_>) -> Result<OptionRow, ConfigFault> {
        // A word processor's dashes, and `name: value`, still show which flag was meant.
        let undashed = word.text.trim_start_matches(['-', '–', '—']);
        let name = undashed.split(['=', ':']).next().unwrap_or_default();
        let forbidden = NOT_DEFAULTS.into_iter().find(|&long| long == name);
        let row = self.rows.iter().find(|row| row.answers_to(name));
        let meant = match (forbidden, row) {
            (Some(long), _) if word.is_flag() => {
                return Err(ConfigFault::NoDefault(OptionName::new(long)));
            }
            (None, Some(row)) if word.is_flag() => return Ok(*row),
            (None, None) => self.similar_flag(name),
            _ => Some(format!("--{name}")),
        };
        let word = word.text.into();
        Err(ConfigFault::NotAFlag { word, meant })
    }

    /// The flag that clap would suggest for a mistyped one.
    fn similar_flag(&self, name: &str) -> Option<String> {
        let line = [self.program.get_name().into(), format!("--{name}")];
        let error = self.program.clone().try_get_matches_from(line).err()?;
        Some(error.get(ContextKind::SuggestedArg)?.to_string())
    }

    fn option(&self, row: OptionRow, words: &[ConfigWord<'_>]) -> Result<GivenOption, ConfigFault> {
        let option = row.name;
        if words.is_empty() {
            return match row.values {
                ValueKind::Switch => Ok(GivenOption::switched_on(row)),
                _ => Err(ConfigFault::MissingValue(option)),
            };
        }
        let texts: Vec<_> = words.iter().map(|word| word.text).collect();
        let value = texts.join(" ");
        let value = match row.values {
            ValueKind::Switch => return Err(ConfigFault::NeedlessValue { option, value }),
            ValueKind::Path => self.folder.join(value).into(),
            values => match values.check(&value) {
                Ok(()) => value.into(),
                Err(why) => return Err(ConfigFault::WrongValue { option, value, why }),
            },
        };
        Ok(GivenOption { row, value })
    }
}

struct ConfigWord<'a> {
    text: &'a str,
    is_quoted: bool,
}

impl ConfigWord<'_> {
    fn is_flag(&self) -> bool {
        !self.is_quoted && self.text.starts_with("--")
    }
}

/// A line's words, up to any comment. A backslash is only itself, so that Windows' paths can be
/// pasted.
fn words(line: &str) -> Result<Vec<ConfigWord<'_>>, ConfigFault> {
    let mut words = Vec::new();
    let mut rest = line.trim_start();
    while let Some(first) = rest.chars().next()
        && first != '#'
    {
        let is_quoted = first == '\'' || first == '"';
        let (text, after) = if is_quoted {
            rest[1..].split_once(first).ok_or(ConfigFault::OpenQuote)?
        } else {
            let is_flag = rest.starts_with("--");
            let parts = rest.split_once(|c: char| c.is_whitespace() || (is_flag && c == '='));
            parts.unwrap_or((rest, ""))
        };
        words.push(ConfigWord { text, is_quoted });
        rest = after.trim_start();
    }
    Ok(words)
}
