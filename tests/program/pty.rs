//! A shell command in a pseudo-terminal, with what a terminal would show of it.

use std::io::{Read, Write};
use std::sync::{Arc, Mutex};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

use crate::{Folder, eventually, path};

pub const RIGHT: &str = "\x1b[C";
pub const LEFT: &str = "\x1b[D";
pub const END: &str = "\x1b[F";

pub struct Pty {
    pub folder: Folder,
    pub child: Box<dyn Child + Send + Sync>,
    master: Box<dyn MasterPty + Send>,
    keys: Box<dyn Write + Send>,
    /// The screen, and every byte that made it.
    seen: Arc<Mutex<(vt100::Parser, Vec<u8>)>>,
}

pub fn size(cols: u16, rows: u16) -> PtySize {
    PtySize {
        cols,
        rows,
        ..PtySize::default()
    }
}

pub fn shell(folder: &Folder, line: &str) -> CommandBuilder {
    let mut command = CommandBuilder::new("sh");
    command.args(["-c", line]);
    command.cwd(folder.0.path());
    command.env("PATH", path());
    command.env("HUFFWALK_CONFIG", "");
    command.env("TERM", "xterm-256color");
    command.env_remove("NO_COLOR");
    command.env_remove("COLORTERM");
    command
}

impl Pty {
    pub fn start(line: &str) -> Pty {
        Pty::start_in(Folder::new(), line)
    }

    pub fn start_in(folder: Folder, line: &str) -> Pty {
        let pair = native_pty_system().openpty(size(80, 24)).unwrap();
        let child = pair.slave.spawn_command(shell(&folder, line)).unwrap();
        let seen = Arc::new(Mutex::new((vt100::Parser::default(), Vec::new())));
        let (mut reader, shared) = (pair.master.try_clone_reader().unwrap(), seen.clone());
        std::thread::spawn(move || {
            let mut bytes = [0; 4096];
            while let Ok(count @ 1..) = reader.read(&mut bytes) {
                let mut seen = shared.lock().unwrap();
                seen.0.process(&bytes[..count]);
                seen.1.extend(&bytes[..count]);
            }
        });
        Pty {
            folder,
            child,
            keys: pair.master.take_writer().unwrap(),
            master: pair.master,
            seen,
        }
    }

    pub fn press(&mut self, keys: &str) -> &mut Pty {
        self.keys
            .write_all(keys.as_bytes())
            .and_then(|()| self.keys.flush())
            .unwrap();
        self
    }

    pub fn screen(&self) -> vt100::Screen {
        self.seen.lock().unwrap().0.screen().clone()
    }

    /// What each cell looks like.
    pub fn cells(&self) -> Vec<(String, [vt100::Color; 2], bool)> {
        let screen = self.screen();
        let cells = (0..24)
            .flat_map(|row| (0..80).map(move |column| (row, column)))
            .flat_map(|(row, column)| screen.cell(row, column));
        cells
            .map(|cell| {
                (
                    cell.contents().trim().to_owned(),
                    [cell.fgcolor(), cell.bgcolor()],
                    cell.inverse(),
                )
            })
            .collect()
    }

    pub fn output(&self) -> String {
        String::from_utf8_lossy(&self.seen.lock().unwrap().1).into_owned()
    }

    /// Waits until the screen shows these words.
    #[track_caller]
    pub fn expect(&mut self, words: &str) -> &mut Pty {
        assert!(
            eventually(|| self.screen().contents().contains(words)),
            "no {words:?} in\n{}",
            self.screen().contents()
        );
        self
    }

    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Pty {
        self.seen
            .lock()
            .unwrap()
            .0
            .screen_mut()
            .set_size(rows.try_into().unwrap(), columns.try_into().unwrap());
        self.master.resize(size(columns, rows)).unwrap();
        self
    }

    /// Waits until everything that the app turned on is off again.
    #[track_caller]
    pub fn expect_restored(&mut self) -> &mut Pty {
        let restored = |screen: vt100::Screen| {
            let modes =
                screen.alternate_screen() || screen.hide_cursor() || screen.bracketed_paste();
            !modes && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None
        };
        assert!(
            eventually(|| restored(self.screen())),
            "the screen's modes are still set"
        );
        assert!(
            format!("{:?}", self.master.get_termios().unwrap().local_flags).contains("ICANON"),
            "still raw"
        );
        self
    }

    #[track_caller]
    pub fn status(&mut self) -> u32 {
        assert!(
            eventually(|| self.child.try_wait().unwrap().is_some()),
            "it is still running"
        );
        self.child.wait().unwrap().exit_code()
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        _ = self.child.kill();
    }
}
