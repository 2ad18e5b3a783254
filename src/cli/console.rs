//! Standard output, standard error, and a progress bar for long work.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use super::error::CliError;
use crate::input::{FileAction, Progress};
use crate::picture::Charset;

const BAR_INTERVAL: Duration = Duration::from_millis(200);

/// A reader that has seen enough, such as `head`, is no error.
pub fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), CliError> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(CliError::from(
            FileAction::Write.failed("standard output".as_ref(), error),
        )),
        _ => Ok(()),
    }
}

/// One line on standard error, with nothing in it that could act on a terminal.
pub fn tell(line: &str) {
    _ = writeln!(io::stderr(), "{}", Charset::Unicode.clean(line));
}

pub fn note<T: AsRef<str>>(notices: impl IntoIterator<Item = T>) {
    notices
        .into_iter()
        .for_each(|notice| tell(&format!("huffwalk: note: {}", notice.as_ref())));
}

/// Does the work, with a bar on standard error if it lasts and somebody is there to see it.
pub fn with_progress<T>(work: impl FnOnce(&Progress) -> T) -> T {
    let progress = &Progress::default();
    if !io::stderr().is_terminal() {
        return work(progress);
    }
    let (working, finished) = channel::<()>();
    std::thread::scope(|scope| {
        _ = std::thread::Builder::new().spawn_scoped(scope, move || {
            let mut bar = None;
            while finished.recv_timeout(BAR_INTERVAL) == Err(RecvTimeoutError::Timeout) {
                let (task, done, total) = progress.state();
                // Until something has been read, the user may be typing the input.
                if bar.is_some() || done > 0 {
                    let bar = bar.get_or_insert_with(|| ProgressBar::new(0));
                    let template = if total > 0 {
                        "{msg} {bar:40} {percent}%"
                    } else {
                        "{msg} {spinner}"
                    };
                    let style = ProgressStyle::with_template(template)
                        .unwrap_or_else(|_| ProgressStyle::default_bar());
                    bar.set_style(style.progress_chars("#-").tick_chars("-\\|/ "));
                    bar.set_length(total);
                    bar.set_position(done);
                    bar.set_message(task);
                }
            }
            bar.iter().for_each(ProgressBar::finish_and_clear);
        });
        let _until_it_ends = working;
        work(progress)
    })
}
