//! Taking over the terminal, the event loop, and giving the terminal back whatever happens.

use std::collections::VecDeque;
use std::io::{self, BufWriter, Stdout, Write, stdout};
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;
use std::time::{Duration, Instant};

use crossterm::event::{
    self, DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
    Event,
};
use crossterm::terminal::{
    Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode,
};
use crossterm::{cursor, execute, style};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;

use crate::lesson::{Lesson, Place};
use crate::options::{Preferences, Theme};
use crate::ui::console_keys::ConsoleKeys;
use crate::ui::repaint::Repainter;
use crate::ui::{App, Flow};

/// The shortest poll. With crossterm's `use-dev-tty`, a poll with a zero timeout never returns a key.
const SHORTEST_POLL: Duration = Duration::from_millis(1);
/// During a flood of events, a frame is still drawn this often.
const LONGEST_BURST: Duration = Duration::from_millis(100);

static TAKEN: AtomicBool = AtomicBool::new(false);

type RawTerminal = Terminal<CrosstermBackend<BufWriter<Stdout>>>;

/// Under `NO_COLOR`, crossterm erases bold and reverse from any cell that has a colour, so
/// the theme must have none.
pub fn usual_theme() -> Theme {
    if std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty()) {
        Theme::Mono
    } else if crossterm::style::available_color_count() < 256 {
        Theme::Basic
    } else {
        Theme::Terminal
    }
}

/// The app, with this computer as its host.
pub fn app(lesson: Lesson, place: Place, preferences: Preferences) -> App {
    App::new(lesson, place, preferences)
}

/// A new screen knows nothing of what was drawn before, so its first frame is drawn whole.
fn take() -> io::Result<RawTerminal> {
    TAKEN.store(true, SeqCst);
    enable_raw_mode()?;
    execute!(stdout(), EnterAlternateScreen, Clear(ClearType::All))?;
    // An old Windows console has neither, and the app works without them.
    _ = execute!(stdout(), EnableBracketedPaste);
    _ = execute!(stdout(), EnableMouseCapture);
    Terminal::new(CrosstermBackend::new(BufWriter::with_capacity(
        1 << 16,
        stdout(),
    )))
}

/// Restores the terminal, if it was taken. Any thread may call this.
pub fn restore() {
    if TAKEN.swap(false, SeqCst) {
        _ = disable_raw_mode();
        let mut out = stdout().lock();
        _ = execute!(out, DisableMouseCapture);
        // On Windows, releasing the mouse restores the mode from when it was captured, which was raw.
        _ = disable_raw_mode();
        _ = execute!(out, DisableBracketedPaste);
        _ = execute!(out, style::ResetColor, LeaveAlternateScreen, cursor::Show);
    }
}

/// Runs the app until the user quits. Install color-eyre first, so that its report of a panic is
/// printed on the restored terminal.
pub fn run(app: &mut App) -> io::Result<()> {
    holding(|screen| event_loop(app, screen))
}

fn holding(work: impl FnOnce(&mut RawTerminal) -> io::Result<()>) -> io::Result<()> {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        restore();
        report(panic);
        // The panic may be on a worker's thread, and the app must not go on without its screen.
        std::process::exit(101);
    }));
    #[cfg(unix)]
    unix::exit_on_hang_up();
    // ratatui's `Drop` would write to a terminal that may be gone, and panic if it is.
    let outcome = take().and_then(|screen| work(&mut std::mem::ManuallyDrop::new(screen)));
    restore();
    outcome
}

fn event_loop(app: &mut App, screen: &mut RawTerminal) -> io::Result<()> {
    let (mut events, mut repainter) = (Events::default(), Repainter::default());
    loop {
        // A theme that was asked for by name overrules NO_COLOR.
        style::force_color_output(app.theme() != Theme::Mono);
        {
            // A signal's thread restores the terminal between frames, and none is drawn after it.
            let mut out = stdout().lock();
            if TAKEN.load(SeqCst) {
                let frame = screen.draw(|frame| app.draw(frame.buffer_mut()))?;
                out.write_all(&repainter.after(frame.buffer)?)?;
                out.flush()?;
            }
        }
        match next_burst(app, &mut events)? {
            Flow::Quit => return Ok(()),
            Flow::Suspend => {
                #[cfg(unix)]
                {
                    restore();
                    unix::suspend();
                }
                std::mem::forget(std::mem::replace(screen, take()?));
            }
            Flow::Repaint => std::mem::forget(std::mem::replace(screen, take()?)),
            Flow::Draw | Flow::Unchanged => app.tick(Instant::now()),
        }
    }
}

/// Waits for something to draw, then handles every event that is already waiting, so that a held
/// key builds no backlog.
fn next_burst(app: &mut App, events: &mut Events) -> io::Result<Flow> {
    let mut started = None;
    loop {
        let time_left = if started.is_some() {
            Some(SHORTEST_POLL)
        } else {
            app.time_left()
        };
        let Some(event) = events.next(time_left)? else {
            return Ok(Flow::Draw);
        };
        match app.handle(&event, Instant::now()) {
            Flow::Unchanged if started.is_none() => {}
            Flow::Unchanged | Flow::Draw
                if started.get_or_insert_with(Instant::now).elapsed() < LONGEST_BURST => {}
            flow => return Ok(flow),
        }
    }
}

#[derive(Default)]
struct Events {
    console: ConsoleKeys,
    waiting: VecDeque<Event>,
}

impl Events {
    /// `None` if the time ran out.
    fn next(&mut self, time: Option<Duration>) -> io::Result<Option<Event>> {
        let within = |time: Duration| {
            event::poll(time.max(SHORTEST_POLL))?
                .then(event::read)
                .transpose()
        };
        while self.waiting.is_empty() {
            match time.map_or_else(|| event::read().map(Some), within)? {
                Some(event) if cfg!(windows) => self.waiting = self.console.burst(event, within)?,
                event => return Ok(event),
            }
        }
        Ok(self.waiting.pop_front())
    }
}

#[cfg(unix)]
mod unix {
    use rustix::event::{PollFd, PollFlags, poll};
    use rustix::process::{Signal, getpgrp, getpid, kill_current_process_group, kill_process};

    /// crossterm keeps reading a closed terminal for ever, and SIGHUP is not always sent, so a thread
    /// watches for it.
    pub fn exit_on_hang_up() {
        _ = std::thread::Builder::new().spawn(|| {
            let out = std::io::stdout();
            let mut watched = [PollFd::new(&out, PollFlags::empty())];
            while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
            if watched[0].revents().contains(PollFlags::HUP) {
                let _held = crate::terminal::draft::remove_drafts();
                std::process::exit(129);
            }
        });
    }

    /// Stops the whole job, as the terminal does when it is not in raw mode.
    pub fn suspend() {
        _ = match rustix::termios::tcgetpgrp(std::io::stdout()) {
            Ok(foreground) if foreground == getpgrp() => kill_current_process_group(Signal::TSTP),
            _ => kill_process(getpid(), Signal::TSTP),
        };
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    /// The test runs itself again in a pseudo-terminal, and panics there.
    #[test]
    fn a_panic_is_reported_on_the_restored_terminal() {
        if std::env::var_os("PANIC_ON_PURPOSE").is_some() {
            super::holding(|_| panic!("on purpose")).unwrap();
        }
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
        command.args([
            "a_panic_is_reported_on_the_restored_terminal",
            "--nocapture",
        ]);
        command.env("PANIC_ON_PURPOSE", "1");
        command.env("RUST_BACKTRACE", "0");
        let mut child = pair.slave.spawn_command(command).unwrap();
        drop(pair.slave);
        let (mut bytes, mut terminal) = (Vec::new(), vt100::Parser::default());
        _ = pair
            .master
            .try_clone_reader()
            .unwrap()
            .read_to_end(&mut bytes);
        terminal.process(&bytes);

        assert_eq!(child.wait().unwrap().exit_code(), 101);
        assert!(String::from_utf8_lossy(&bytes).contains("\x1b[?1049h"));
        let screen = terminal.screen();
        assert!(
            screen.contents().contains("on purpose")
                && !screen.alternate_screen()
                && !screen.bracketed_paste()
        );
    }
}
