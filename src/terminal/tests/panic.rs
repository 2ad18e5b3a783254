//! The terminal is given back even when the program fails.

use std::io::Read;

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

use crate::terminal::screen::holding;

const ENTER_ALTERNATE_SCREEN: &str = "\x1b[?1049h";

/// The test runs itself again in a pseudo-terminal, and panics there.
#[test]
fn a_panic_is_reported_on_the_restored_terminal() {
    if std::env::var_os("PANIC_ON_PURPOSE").is_some() {
        holding::<()>(|_| panic!("on purpose")).unwrap();
    }
    let pair = native_pty_system().openpty(PtySize::default()).unwrap();
    let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
    command.arg("a_panic_is_reported_on_the_restored_terminal");
    command.arg("--nocapture");
    command.env("PANIC_ON_PURPOSE", "1");
    command.env("RUST_BACKTRACE", "0");
    let mut child = pair.slave.spawn_command(command).unwrap();
    drop(pair.slave);

    let mut bytes = Vec::new();
    let mut output = pair.master.try_clone_reader().unwrap();
    // On Linux, the reading ends with an error when the child closes the terminal.
    _ = output.read_to_end(&mut bytes);
    let mut terminal = vt100::Parser::default();
    terminal.process(&bytes);

    assert_eq!(child.wait().unwrap().exit_code(), 101);
    assert!(String::from_utf8_lossy(&bytes).contains(ENTER_ALTERNATE_SCREEN));
    let screen = terminal.screen();
    assert!(screen.contents().contains("on purpose"));
    assert!(!screen.alternate_screen());
    assert!(!screen.bracketed_paste());
}
