//! `check --class`: a spreadsheet of answers in, and one of marks out.

use std::cmp::Reverse;
use std::path::Path;

use super::console::{note, tell};
use super::error::CliError;
use super::failure::CommandFailure;
use super::files::{OutputTarget, identities};
use super::misuse::{CheckMisuse, Misuse};
use super::source::{content, load_text, named};
use crate::codec::Algorithm;
use crate::export::marks_as_csv;
use crate::input::{Class, ReadOptions, ReadPurpose, SavedText, Source};
use crate::judge::{ClassMarker, Mark, Task};
use crate::options::{GivenOptions, Request};
use crate::words::counted;

const BYTE_ORDER_MARK: char = '\u{feff}';

pub fn mark(path: &Path, given: &GivenOptions) -> Result<(), CliError> {
    let file = content(path, ReadPurpose::Table)?;
    let request = Request {
        source: named(given)?,
        ..given.unchecked()
    };
    let options = request.options;
    let saved = SavedText::read(&file, request.reading.encoding, "CSV")?;
    let inputs = identities([&file].into_iter().chain(request.content()));
    let class = Class::read(&saved.text, options.radix, request.source.is_some())
        .map_err(|error| CliError::from(error).within(file.name()))?;

    let mut notes = Vec::from_iter(saved.guess);
    notes.extend(class.notes.iter().cloned());
    let marker = ClassMarker {
        task: task(&class, &request, &mut notes)?,
        options,
        reading: request.reading,
        charset: request.charset,
    };
    if !notes.is_empty() {
        note([format!("in {}, {}", file.name(), notes.join("; "))]);
    }
    let students = class.students.iter();
    let marks: Vec<_> = students.map(|student| marker.mark(student)).collect();

    let target = OutputTarget::of(given);
    let by_method = options.algorithm != Algorithm::Huffman;
    let text = if target.path().is_some() {
        // The spreadsheet that saved the class expects its own separator, and Excel needs the mark
        // to read UTF-8.
        let separator = if class.separator == b';' { b';' } else { b',' };
        let csv = marks_as_csv(&marks, separator, by_method);
        format!("{BYTE_ORDER_MARK}{csv}")
    } else {
        marks_as_csv(&marks, b',', by_method)
    };
    target.write(text.as_bytes(), &inputs)?;
    tell(&summary(&marks));
    Ok(())
}

/// What the students' codes are for.
fn task(class: &Class, request: &Request, notes: &mut Vec<String>) -> Result<Task, CliError> {
    if let Some(source) = &request.source {
        if class.has_questions {
            notes.push("the command line's input serves for every row".into());
        }
        return shared_task(source, request);
    }
    if class.has_questions {
        return Ok(Task::Own);
    }
    if request.options.algorithm != Algorithm::Huffman {
        return Err(Misuse::Check(CheckMisuse::MethodWithoutWeights).into());
    }
    notes.push(
        "no column is headed text or weights, so no cost is judged (--text gives one for all)"
            .into(),
    );
    Ok(Task::CodesAlone)
}

fn shared_task(source: &Source, request: &Request) -> Result<Task, CliError> {
    // The encoding is that of the class's file.
    let reading = ReadOptions {
        encoding: None,
        ..request.reading
    };
    let input = load_text(source, reading)?;
    if input.weights.len() == 0 {
        return Err(CommandFailure::NothingToCheck.into());
    }
    Ok(Task::Shared(input.prepared(&request.options)?))
}

/// `30 students: 21 optimal, 8 not-optimal, 1 unreadable`
fn summary(marks: &[Mark]) -> String {
    let students = counted(marks.len(), "student");
    if marks.is_empty() {
        return students;
    }
    let mut verdicts: Vec<_> = marks.iter().map(Mark::verdict_name).collect();
    verdicts.sort_unstable();
    let mut groups: Vec<_> = verdicts.chunk_by(|a, b| a == b).collect();
    groups.sort_by_key(|group| Reverse(group.len()));
    let counts: Vec<_> = groups
        .iter()
        .map(|group| format!("{} {}", group.len(), group[0]))
        .collect();
    format!("{students}: {}", counts.join(", "))
}
