//! Characters whose width terminals disagree on.

use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::harness::testing::walk;
use crate::terminal::repaint::Repainter;

const DISPUTED_LESSONS: [&str; 3] = [
    "--text 'বাংলা ভাষা'",
    "--text 'മലയാളം ｶﾞｷﾞ'",
    "--weights 'বাংলা:2,ভাষা:1,🇵🇱:1'",
];

/// A terminal of 80×24 that is sent each frame as the event loop sends it.
struct EmulatedTerminal {
    parser: vt100::Parser,
    repainter: Repainter,
    last_frame: Buffer,
}

impl EmulatedTerminal {
    fn new() -> EmulatedTerminal {
        EmulatedTerminal {
            parser: vt100::Parser::default(),
            repainter: Repainter::default(),
            last_frame: Buffer::empty(Rect::new(0, 0, 80, 24)),
        }
    }

    fn show(&mut self, frame: &Buffer) {
        let mut bytes = Vec::new();
        let changes = self.last_frame.diff(frame).into_iter();
        CrosstermBackend::new(&mut bytes).draw(changes).unwrap();
        bytes.extend(self.repainter.after(frame).unwrap());
        self.parser.process(&bytes);
        self.last_frame = frame.clone();
    }

    fn rows(&self) -> Vec<String> {
        let rows = self.parser.screen().rows(0, 80);
        rows.map(|row| row.trim_end().to_owned()).collect()
    }
}

/// vt100 gives these marks no column, as some terminals do, and the app gives them one.
#[test]
fn stepping_leaves_no_debris_on_a_terminal_that_measures_marks_otherwise() {
    for line in DISPUTED_LESSONS {
        let mut stepped = EmulatedTerminal::new();
        walk(line, |driver| {
            let frame = driver.cells(80, 24);
            let mut fresh = EmulatedTerminal::new();
            stepped.show(&frame);
            fresh.show(&frame);
            assert_eq!(stepped.rows(), fresh.rows(), "{line}");
        });
    }
}
