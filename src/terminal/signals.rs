//! Cleaning up on a signal. A thread does it, because the main thread may be blocked on a closed
//! terminal and would never see a flag.

use super::draft::remove_drafts;
use super::screen::restore;

#[cfg(unix)]
pub fn watch_signals() {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};

    // With SIGXFSZ caught, passing the limit on a file's size is an ordinary error in writing.
    let watched = [SIGINT, SIGTERM, SIGQUIT, SIGXFSZ]
        .into_iter()
        .chain((!under_nohup()).then_some(SIGHUP));
    let Ok(mut signals) = signal_hook::iterator::Signals::new(watched) else {
        return;
    };
    _ = std::thread::Builder::new().spawn(move || {
        let Some(signal) = signals.forever().find(|&signal| signal != SIGXFSZ) else {
            return;
        };
        let _held = remove_drafts();
        // A terminal that takes no output must not keep the program alive.
        let (restored, wait) = std::sync::mpsc::channel::<()>();
        _ = std::thread::Builder::new().spawn(move || {
            let _until_it_ends = restored;
            restore();
        });
        _ = wait.recv_timeout(std::time::Duration::from_millis(500));
        _ = signal_hook::low_level::emulate_default_handler(signal);
    });
}

/// Whether SIGHUP was already ignored at start-up. Only Linux reveals that without `unsafe`. Elsewhere
/// the sign of `nohup` is that neither output is a terminal.
#[cfg(unix)]
fn under_nohup() -> bool {
    use std::io::{IsTerminal, stderr, stdout};

    let Ok(status) = std::fs::read_to_string("/proc/self/status") else {
        return !stdout().is_terminal() && !stderr().is_terminal();
    };
    let ignored = status
        .lines()
        .find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    ignored.is_some_and(|mask| mask & 1 == 1)
}

#[cfg(windows)]
pub fn watch_signals() {
    _ = ctrlc::set_handler(|| {
        let _held = remove_drafts();
        restore();
        std::process::exit(130);
    });
}
