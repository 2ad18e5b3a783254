//! Cleaning up on a signal. A thread does it, because the main thread may be blocked on a closed
//! terminal and would never see a flag.

#[cfg(unix)]
pub use on_unix::watch_signals;
#[cfg(windows)]
pub use on_windows::watch_signals;

#[cfg(unix)]
mod on_unix {
    use std::io::{IsTerminal, stderr, stdout};
    use std::time::Duration;

    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};
    use signal_hook::iterator::Signals;

    use crate::terminal::draft::remove_drafts;
    use crate::terminal::host::run_on_thread;
    use crate::terminal::screen::restore;

    /// A terminal that takes no output must not keep the program alive.
    const TIME_TO_RESTORE: Duration = Duration::from_millis(500);

    pub fn watch_signals() {
        // With SIGXFSZ caught, passing the limit on a file's size is an ordinary error in writing.
        let mut watched = vec![SIGINT, SIGTERM, SIGQUIT, SIGXFSZ];
        if !is_under_nohup() {
            watched.push(SIGHUP);
        }
        if let Ok(signals) = Signals::new(watched) {
            _ = std::thread::Builder::new().spawn(|| end_on_signal(signals));
        }
    }

    fn end_on_signal(mut signals: Signals) {
        let Some(signal) = signals.forever().find(|&signal| signal != SIGXFSZ) else {
            return;
        };
        let _lock = remove_drafts();
        run_on_thread(Box::new(restore), TIME_TO_RESTORE);
        _ = signal_hook::low_level::emulate_default_handler(signal);
    }

    /// Whether SIGHUP was already ignored at start-up. Only Linux reveals that without `unsafe`.
    /// Elsewhere the sign of `nohup` is that neither output is a terminal.
    fn is_under_nohup() -> bool {
        let Ok(status) = std::fs::read_to_string("/proc/self/status") else {
            return !stdout().is_terminal() && !stderr().is_terminal();
        };
        let ignored = status.lines().find_map(ignored_signals).unwrap_or(0);
        ignored & (1 << (SIGHUP - 1)) != 0
    }

    /// The mask in a line such as `SigIgn: 0000000000000001`. Its lowest bit is signal 1.
    fn ignored_signals(line: &str) -> Option<u64> {
        let hex = line.strip_prefix("SigIgn:")?.trim();
        u64::from_str_radix(hex, 16).ok()
    }
}

#[cfg(windows)]
mod on_windows {
    use crate::terminal::draft::remove_drafts;
    use crate::terminal::screen::restore;

    /// The status that a shell reports for a program ended by Ctrl-C.
    const INTERRUPTED: i32 = 130;

    pub fn watch_signals() {
        _ = ctrlc::set_handler(|| {
            let _lock = remove_drafts();
            restore();
            std::process::exit(INTERRUPTED);
        });
    }
}
