//! The command line that asks for the same lesson again.

use super::decoder::Decoder;
use super::request::Request;
use crate::codec::Digit;
use crate::format::Options;
use crate::input::{Content, RunOptions, Source, Table};
use crate::words::Choice;

impl Request {
    /// The options that shape a tree and differ from their defaults.
    pub fn building_flags(&self) -> Vec<String> {
        let options = &self.options;
        let merging = if self.codes.is_some() {
            Vec::new()
        } else {
            merging_flags(options)
        };
        let others = [
            options.canonical.then(|| "--canonical".into()),
            options
                .max_length
                .map(|limit| format!("--max-length {limit}")),
            changed("--traverse", self.traversal),
            changed("--method", options.algorithm),
            changed("--arity", options.radix),
            (!options.block.is_single()).then(|| format!("--block {}", options.block.get())),
            options.end_symbol.then(|| "--eof".into()),
            changed("--view", self.view),
            self.figures.then(|| "--figures".into()),
            self.judge.then(|| "--judge".into()),
        ];
        merging
            .into_iter()
            .chain(others.into_iter().flatten())
            .collect()
    }

    pub fn magic_flag(&self) -> Option<String> {
        self.options
            .chosen_magic()
            .filter(|_| self.options.magic > 0)
            .map(|magic| format!("--magic {}", magic.name))
    }

    pub fn decoding_flags(&self) -> Vec<String> {
        let bits = self
            .lookup_bits
            .filter(|_| self.decoder == Decoder::Lookup)
            .map(|bits| format!("--lookup-bits {bits}"));
        changed("--decoder", self.decoder)
            .into_iter()
            .chain(bits)
            .collect()
    }

    pub fn run_flags(&self) -> Vec<String> {
        let RunOptions {
            notation,
            count_bits,
            marker,
            colours,
        } = self.runs;
        let flags = [
            notation.map(|notation| format!("--notation {}", notation.name())),
            count_bits.map(|bits| format!("--count-bits {bits}")),
            marker.map(|marker| format!("--marker {}", quote(&marker.0.to_string()))),
            colours.map(|colours| format!("--colours {}", quote(&String::from_iter(colours.0)))),
        ];
        flags
            .into_iter()
            .flatten()
            .filter(|_| self.options.format.is_runs())
            .collect()
    }

    /// The words after `huffwalk`, quoted for a shell.
    pub fn arguments(&self) -> Vec<String> {
        let mut words = match &self.source {
            None => Vec::new(),
            Some(Source::Content(content)) => vec![path(content)],
            Some(Source::Text(text)) => vec![format!("--text {}", quote(text))],
            Some(Source::Sample(sample)) => vec![format!("--sample {}", sample.name)],
            Some(Source::Weights { table, message }) => {
                std::iter::once(table_flag("--weights", table))
                    .chain(message.iter().map(|text| format!("--text {}", quote(text))))
                    .collect()
            }
        };
        let bits = |bits: &Vec<Digit>| {
            format!(
                "--bits {}",
                quote(&bits.iter().map(Digit::to_string).collect::<String>())
            )
        };
        let others = [
            self.reading
                .symbols
                .map(|symbols| format!("--symbols {}", symbols.name())),
            self.reading
                .encoding
                .map(|encoding| format!("--encoding {}", encoding.name())),
            self.reading.compressed.then(|| "--compressed".into()),
            self.chosen_format()
                .map(|format| format!("--format {}", format.name())),
            self.magic_flag(),
            self.codes
                .as_ref()
                .map(|table| table_flag("--codes", table)),
            self.bits.as_ref().map(bits),
            self.flip.map(|bit| format!("--flip {}", bit + 1)),
        ];
        words.extend(
            others
                .into_iter()
                .flatten()
                .chain(self.building_flags())
                .chain(self.decoding_flags())
                .chain(self.run_flags()),
        );
        words
    }
}

/// The options that steer the merges and differ from their defaults. Given codes have no use for them.
pub fn merging_flags(options: &Options) -> Vec<String> {
    let ties = options.ties.map(|ties| format!("--ties {}", ties.name()));
    [
        changed("--first-bit", options.first_bit),
        ties,
        changed("--order", options.order),
    ]
    .into_iter()
    .flatten()
    .collect()
}

fn changed<C: Choice>(flag: &str, value: C) -> Option<String> {
    (value.position() > 0).then(|| format!("{flag} {}", value.name()))
}

fn table_flag(flag: &str, table: &Table) -> String {
    match table {
        Table::Typed(text) => format!("{flag} {}", quote(text)),
        Table::Saved(content) => format!("{flag}-file {}", path(content)),
    }
}

fn path(content: &Content) -> String {
    match content.path().map(|path| path.to_string_lossy()) {
        None => "-".into(),
        Some(path) if path.starts_with('-') => quote(&format!("./{path}")),
        Some(path) => quote(&path),
    }
}

/// Control characters are escaped in `$'…'`, so that the line is safe to show and still runs correctly.
pub fn quote(text: &str) -> String {
    if !text.contains(|c: char| c.is_ascii_control()) {
        return if cfg!(windows) {
            quote_for_windows(text)
        } else {
            shlex::try_quote(text).unwrap_or_default().into_owned()
        };
    }
    let spelled = |c: char| {
        if c.is_ascii() && c != '"' {
            (c as u8).escape_ascii().to_string()
        } else {
            c.into()
        }
    };
    format!("$'{}'", text.chars().map(spelled).collect::<String>())
}

/// `cmd` and PowerShell both take double quotes, and a backslash in a path is only itself.
fn quote_for_windows(text: &str) -> String {
    let is_bare = !text.is_empty()
        && text
            .chars()
            .all(|c| c.is_alphanumeric() || r"\/:._-".contains(c));
    if is_bare {
        text.into()
    } else {
        format!("\"{}\"", text.replace('"', "\"\""))
    }
}

#[test]
fn windows_gets_its_paths_as_they_are_and_double_quotes_round_the_rest() {
    let quoted = [
        r"C:\notes\a.txt",
        r"C:\My notes\a.txt",
        "a:1,b:2",
        "say \"hi\"",
        "",
    ]
    .map(quote_for_windows);
    assert_eq!(
        quoted.join(" "),
        r#"C:\notes\a.txt "C:\My notes\a.txt" "a:1,b:2" "say ""hi""" """#
    );
}
