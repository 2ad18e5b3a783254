//! `check --class`: a spreadsheet of answers in, and one of marks out.

use std::path::PathBuf;

use super::console::{note, tell};
use super::error::{CliError, refuse};
use super::files::{OutputArgs, identities};
use super::source::{InputArgs, content, load_text};
use crate::codec::Algorithm;
use crate::export::marks_as_csv;
use crate::format::Options;
use crate::input::{Class, ReadOptions, ReadPurpose, SavedText};
use crate::judge::{Mark, Marker, Task};
use crate::picture::Charset;
use crate::words::counted;

pub fn mark(
    path: PathBuf,
    input: InputArgs,
    options: Options,
    charset: Charset,
    target: &OutputArgs,
) -> Result<(), CliError> {
    let file = content(path, ReadPurpose::Table)?;
    let (source, reading) = input.read_named()?;
    let saved = SavedText::read(&file, reading.encoding, "CSV")?;
    let inputs = identities(
        [&file]
            .into_iter()
            .chain(source.as_ref().and_then(|source| source.content())),
    );
    let class = Class::read(&saved.text, options.radix, source.is_some())
        .map_err(|problem| CliError::from(problem).within(file.name()))?;
    let by_method = options.algorithm != Algorithm::Huffman;
    let mut notes: Vec<_> = saved.guess.into_iter().chain(class.notes).collect();
    let task = match source {
        Some(source) => {
            notes.extend(
                class
                    .has_questions
                    .then(|| "the command line's input serves for every row".into()),
            );
            let input = load_text(
                Some(source),
                ReadOptions {
                    encoding: None,
                    ..reading
                },
            )?;
            if input.weights.len() == 0 {
                return refuse(
                    "the input is empty, so there is nothing to check the codes against",
                );
            }
            Task::Shared(input.prepared(&options)?)
        }
        None if class.has_questions => Task::Own,
        None if by_method => {
            return Err(CliError::Usage(
                "--method needs a text or weights to make its codes from".into(),
            ));
        }
        None => {
            notes.push("no column is headed text or weights, so no cost is judged (--text gives one for all)".into());
            Task::CodesAlone
        }
    };
    note((!notes.is_empty()).then(|| format!("in {}, {}", file.name(), notes.join("; "))));

    let marker = Marker {
        task,
        options,
        reading,
        charset,
    };
    let marks: Vec<_> = class
        .students
        .iter()
        .map(|student| marker.mark(student))
        .collect();
    let text = match target.path() {
        // The spreadsheet that saved the class expects its own separator, and Excel needs the mark to read UTF-8.
        Some(_) => {
            format!(
                "\u{feff}{}",
                marks_as_csv(
                    &marks,
                    if class.separator == b';' { b';' } else { b',' },
                    by_method
                )
            )
        }
        None => marks_as_csv(&marks, b',', by_method),
    };
    target.write(text.as_bytes(), &inputs)?;
    tell(&summary(&marks));
    Ok(())
}

/// `30 students: 21 optimal, 8 not-optimal, 1 unreadable`
fn summary(marks: &[Mark]) -> String {
    let mut verdicts: Vec<_> = marks.iter().map(Mark::verdict_name).collect();
    verdicts.sort_unstable();
    let mut groups: Vec<_> = verdicts.chunk_by(|a, b| a == b).collect();
    groups.sort_by_key(|group| std::cmp::Reverse(group.len()));
    let counts: Vec<_> = groups
        .iter()
        .map(|group| format!("{} {}", group.len(), group[0]))
        .collect();
    format!(
        "{}{}{}",
        counted(marks.len(), "student"),
        if marks.is_empty() { "" } else { ": " },
        counts.join(", ")
    )
}
