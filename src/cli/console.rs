//! Standard output, standard error, and a progress bar for long work.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use super::error::CliError;
use crate::input::{FileAction, Progress};
use crate::picture::Charset;

const BAR_INTERVAL: Duration = Duration::from_millis(200);
const BUFFER_BYTES: usize = 64 * 1024;

/// A reader that has seen enough, such as `head`, is no error.
pub fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), CliError> {
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            let name = "standard output".as_ref();
            Err(FileAction::Write.failed(name, error).into())
        }
        _ => Ok(()),
    }
}

/// One line on standard error, with nothing in it that could act on a terminal.
pub fn tell(line: &str) {
    // There is nowhere left to report a failure.
    writeln!(io::stderr(), "{}", Charset::Unicode.clean(line)).ok();
}

pub fn note<T: AsRef<str>>(notices: impl IntoIterator<Item = T>) {
    for notice in notices {
        tell(&format!("huffwalk: note: {}", notice.as_ref()));
    }
}

/// Does the work, with a bar on standard error if it lasts and somebody is there to see it.
pub fn with_progress<T>(work: impl FnOnce(&Progress) -> T) -> T {
    let progress = &Progress::default();
    if !io::stderr().is_terminal() {
        return work(progress);
    }
    let (working, finished) = channel();
    std::thread::scope(|scope| {
        // If no thread can be had, the work goes on with no bar.
        std::thread::Builder::new()
            .spawn_scoped(scope, move || show_bar(progress, &finished))
            .ok();
        // Dropping this ends the bar, even after a panic.
        let _working = working;
        work(progress)
    })
}

/// Returns when the other end of `finished` is dropped.
fn show_bar(progress: &Progress, finished: &Receiver<()>) {
    let mut shown = None;
    while finished.recv_timeout(BAR_INTERVAL) == Err(RecvTimeoutError::Timeout) {
        let (task, done, total) = progress.state();
        // Until something has been read, the user may be typing the input.
        if shown.is_none() && done == 0 {
            continue;
        }
        let bar = shown.get_or_insert_with(|| ProgressBar::new(0));
        bar.set_style(bar_style(total));
        bar.set_length(total);
        bar.set_position(done);
        bar.set_message(task);
    }
    if let Some(bar) = shown {
        bar.finish_and_clear();
    }
}

/// Work of unknown length has a total of 0, and gets a spinner.
fn bar_style(total: u64) -> ProgressStyle {
    let template = if total > 0 {
        "{msg} {bar:40} {percent}%"
    } else {
        "{msg} {spinner}"
    };
    let style = ProgressStyle::with_template(template);
    let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
    style.progress_chars("#-").tick_chars("-\\|/ ")
}
