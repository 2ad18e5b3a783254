//! Taking over the terminal, and giving it back whatever happens.

use std::io::{self, BufWriter, Stdout, stdout};
use std::mem::ManuallyDrop;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{
    Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode,
};
use crossterm::{cursor, execute, style};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;

use crate::options::Theme;

/// Enough for most frames to reach the terminal in one write.
const OUTPUT_BUFFER: usize = 64 * 1024;
/// The status with which any Rust program ends after a panic.
const PANICKED: i32 = 101;

static TAKEN: AtomicBool = AtomicBool::new(false);

/// It is never dropped: ratatui's `Drop` would write to a terminal that may be gone, and panic if
/// it is.
pub type RawTerminal = ManuallyDrop<Terminal<CrosstermBackend<BufWriter<Stdout>>>>;

/// Under `NO_COLOR`, crossterm erases bold and reverse from any cell that has a colour, so
/// the theme must have none.
pub fn usual_theme() -> Theme {
    if std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty()) {
        Theme::Mono
    } else if style::available_color_count() < 256 {
        Theme::Basic
    } else {
        Theme::Terminal
    }
}

/// A new screen knows nothing of what was drawn before, so its first frame is drawn whole.
pub fn take() -> io::Result<RawTerminal> {
    TAKEN.store(true, SeqCst);
    enable_raw_mode()?;
    execute!(stdout(), EnterAlternateScreen, Clear(ClearType::All))?;
    // An old Windows console has neither, and the app works without them.
    _ = execute!(stdout(), EnableBracketedPaste);
    _ = execute!(stdout(), EnableMouseCapture);
    let out = BufWriter::with_capacity(OUTPUT_BUFFER, stdout());
    let terminal = Terminal::new(CrosstermBackend::new(out))?;
    Ok(ManuallyDrop::new(terminal))
}

pub fn is_taken() -> bool {
    TAKEN.load(SeqCst)
}

/// Restores the terminal, if it was taken. Any thread may call this.
pub fn restore() {
    if TAKEN.swap(false, SeqCst) {
        _ = disable_raw_mode();
        let mut out = stdout().lock();
        _ = execute!(out, DisableMouseCapture);
        // On Windows, releasing the mouse restores the mode from when it was captured: raw mode.
        _ = disable_raw_mode();
        _ = execute!(out, DisableBracketedPaste);
        _ = execute!(out, style::ResetColor, LeaveAlternateScreen, cursor::Show);
    }
}

/// Takes the terminal for some work, and restores it afterwards, even after a panic.
pub fn holding<T>(work: impl FnOnce(RawTerminal) -> io::Result<T>) -> io::Result<T> {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        restore();
        report(panic);
        // The panic may be on a worker's thread, and the app must not go on without its screen.
        std::process::exit(PANICKED);
    }));
    #[cfg(unix)]
    super::unix::exit_on_hang_up();
    let outcome = take().and_then(work);
    restore();
    outcome
}
