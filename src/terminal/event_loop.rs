//! The app's life in a terminal: draw a frame, wait for events, and hand them to the app.

use std::io::{self, Write, stdout};
use std::time::{Duration, Instant};

#[cfg(windows)]
use super::console::ConsoleReader as EventReader;
use super::events::app_event;
use super::foreground::Foreground;
use super::repaint::Repainter;
use super::screen::{self, RawTerminal};
#[cfg(unix)]
use super::tty::TtyReader as EventReader;
use crate::options::Theme;
use crate::ui::Flow;

/// During a flood of events, a frame is still drawn this often.
const LONGEST_BURST: Duration = Duration::from_millis(100);
/// Long enough to read a key that is already waiting, even when a frame is overdue.
const SHORTEST_WAIT: Duration = Duration::from_millis(1);

/// The terminal, while the program has taken it over.
pub struct TakenTerminal {
    terminal: RawTerminal,
    events: EventReader,
    repainter: Repainter,
}

/// Takes the terminal over for some work. Install color-eyre first, so that its report of a panic
/// is printed on the restored terminal.
pub fn take_over<T>(work: impl FnOnce(&mut TakenTerminal) -> T) -> io::Result<T> {
    screen::holding(|terminal| {
        Ok(work(&mut TakenTerminal {
            terminal,
            events: EventReader::open()?,
            repainter: Repainter::default(),
        }))
    })
}

impl TakenTerminal {
    /// Returns when the user quits, or the foreground ends by itself.
    pub fn run(&mut self, app: &mut dyn Foreground) -> io::Result<()> {
        while !app.has_ended() {
            draw_frame(app, &mut self.terminal, &mut self.repainter)?;
            match handle_burst(app, &mut self.events)? {
                Flow::Quit => break,
                Flow::Suspend => {
                    #[cfg(unix)]
                    {
                        screen::restore();
                        super::unix::suspend();
                    }
                    self.terminal = screen::take()?;
                }
                Flow::Repaint => self.terminal = screen::take()?,
                Flow::Draw | Flow::Unchanged => app.tick(),
            }
        }
        Ok(())
    }
}

fn draw_frame(
    app: &mut dyn Foreground,
    terminal: &mut RawTerminal,
    repainter: &mut Repainter,
) -> io::Result<()> {
    // A theme that was asked for by name overrules NO_COLOR.
    crossterm::style::force_color_output(app.theme() != Theme::Mono);
    // With this lock, a signal's thread can restore the terminal only between frames. None is drawn
    // after that.
    let mut out = stdout().lock();
    if !screen::is_taken() {
        return Ok(());
    }
    let frame = terminal.draw(|frame| app.draw(frame.buffer_mut()))?;
    out.write_all(&repainter.after(frame.buffer)?)?;
    out.flush()
}

/// Waits for something to draw, then handles every event that is already waiting, so that a held
/// key builds no backlog.
fn handle_burst(app: &mut dyn Foreground, events: &mut EventReader) -> io::Result<Flow> {
    let mut flow = Flow::Unchanged;
    while flow == Flow::Unchanged {
        let time = app.time_left().map(|time| time.max(SHORTEST_WAIT));
        let Some(event) = events.next(time)? else {
            return Ok(Flow::Draw);
        };
        flow = handle(app, event);
    }
    let started = Instant::now();
    while matches!(flow, Flow::Draw | Flow::Unchanged) && started.elapsed() < LONGEST_BURST {
        let Some(event) = events.next(Some(SHORTEST_WAIT))? else {
            return Ok(Flow::Draw);
        };
        flow = handle(app, event);
    }
    Ok(flow)
}

fn handle(app: &mut dyn Foreground, event: crossterm::event::Event) -> Flow {
    match app_event(event) {
        Some(event) => app.handle(&event),
        None => Flow::Unchanged,
    }
}
