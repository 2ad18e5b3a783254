//! From what was typed to a path, and from a path to the request for its lesson.

use std::path::{Path, PathBuf};

use crate::format::Format;
use crate::input::{Content, Source, Table};
use crate::options::Request;
use crate::ui::error::AppError;
use crate::ui::host::{Host, PathKind};
use crate::ui::update::Context;

/// What a file is taken to hold.
#[derive(Clone, Copy)]
pub enum OpenAs {
    /// A text, or a compressed file.
    Input,
    Weights,
}

/// The path that the user means by `typed`, while the browser shows `folder`.
pub fn typed_path(typed: &str, folder: &Path, host: &dyn Host) -> PathBuf {
    let typed = typed.trim();
    let literal = expanded(typed, folder, host);
    if host.inspect(&literal).is_some() {
        return literal;
    }
    // A file dragged onto the terminal arrives in quotes, or on macOS with a backslash before each
    // space.
    if let Some(words) = shlex::split(typed) {
        let unescaped = expanded(&words.join(" "), folder, host);
        if host.inspect(&unescaped).is_some() {
            return unescaped;
        }
    }
    expanded(typed.trim_matches(['\'', '"']), folder, host)
}

/// A path that starts with `~` is in the home folder, and any other relative path is in `folder`.
fn expanded(path: &str, folder: &Path, host: &dyn Host) -> PathBuf {
    match (Path::new(path).strip_prefix("~"), host.home_folder()) {
        (Ok(rest), Some(home)) => home.join(rest),
        _ => folder.join(path),
    }
}

pub fn file_request(
    path: &Path,
    open_as: OpenAs,
    context: Context<'_>,
) -> Result<Request, AppError> {
    let content = content_at(path, context.host)?;
    let current = &context.lesson.request;
    match open_as {
        OpenAs::Weights => Ok(current.with_source(Source::Weights {
            table: Table::Saved(content),
            message: None,
        })),
        OpenAs::Input => {
            let mut request = current.with_source(Source::Content(content));
            // Loading recognises a format by its signature, and has to be told of any other.
            if let Some(format) = Format::of_name(path, &context.host.read_start(path))
                && !format.has_signature()
            {
                request.reading.compressed = true;
                request.options.format = format;
            }
            Ok(request)
        }
    }
}

fn content_at(path: &Path, host: &dyn Host) -> Result<Content, AppError> {
    // Only regular files are opened: reading a device could consume the user's keys, and a pipe may
    // never end.
    if let Some(facts) = host.inspect(path)
        && facts.kind != PathKind::File
    {
        return Err(AppError::NotARegularFile(path.into()));
    }
    // A relative path is shorter in titles, and in the command that reopens the lesson.
    let here = host.current_folder().unwrap_or_default();
    Ok(host.open(path.strip_prefix(here).unwrap_or(path)))
}
