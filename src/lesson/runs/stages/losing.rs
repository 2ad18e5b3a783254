//! When byte pairs lose: eight symbols in runs of four, of two and of one.

use crate::codec::SymbolId;
use crate::lesson::runs::storage::paired::PairedRuns;
use crate::lesson::runs::storage::run_file::RunFile;
use crate::picture::{Area, Bead, Canvas, Gap, Line, Ribbon, Role};
use crate::scene::{MainPicture, Scene, caption};

/// The symbols in each example.
const LENGTH: usize = 8;
/// How many runs are searched for a second symbol to make the examples of.
const SEARCHED: usize = 1000;

struct RunLengthCase {
    run_length: usize,
    role: Role,
    verdict: &'static str,
}

const CASES: [RunLengthCase; 3] = [
    RunLengthCase {
        run_length: 4,
        role: Role::Good,
        verdict: "long runs: it wins",
    },
    RunLengthCase {
        run_length: 2,
        role: Role::Strong,
        verdict: "runs of 2: no gain",
    },
    RunLengthCase {
        run_length: 1,
        role: Role::Bad,
        verdict: "runs of 1: it doubles",
    },
];

pub fn short_runs(runs: &PairedRuns) -> Scene<'_> {
    let names = two_symbols(&runs.file).map(|symbol| runs.labels.name(symbol));
    let why = format!(
        "Your runs average {:.1}. Simple pictures have long runs, and suit it. \
         Ordinary writing has hardly any, and needs Huffman coding instead.",
        runs.average_run()
    );
    Scene::new(
        MainPicture::free(0, move |canvas| paint_cases(canvas, &names)),
        caption(
            "Run-length encoding loses whenever the runs average less than 2.",
            why,
        ),
    )
}

/// The text's first two symbols. If it has only one, the second is made up.
fn two_symbols(file: &RunFile) -> [SymbolId; 2] {
    let first = file.run(0).symbol;
    for number in 0..file.runs.min(SEARCHED) {
        let symbol = file.run(number).symbol;
        if symbol != first {
            return [first, symbol];
        }
    }
    let made_up = if first == SymbolId::from(b'x') {
        b'y'
    } else {
        b'x'
    };
    [first, made_up.into()]
}

fn paint_cases(canvas: &mut Canvas<'_>, names: &[Line; 2]) {
    let count = CASES.len() as i32;
    let pitch = (canvas.height / count).clamp(2, canvas.zoom().pick(6, 8, 11));
    let head = match pitch {
        ..=4 => 1,
        5..=7 => 3,
        8..=9 => 5,
        _ => 7,
    };
    // The empty row after a case is not needed after the last.
    let last_gap = if pitch > 2 { 1 } else { 0 };
    canvas.sheet(count * pitch - last_gap, |canvas| {
        for (nth, case) in (0..).zip(&CASES) {
            case.paint(canvas, nth * pitch, head, names);
        }
    });
}

impl RunLengthCase {
    /// The verdict, and below it the text with an arrow to its pairs. The two symbols take turns.
    fn paint(&self, canvas: &mut Canvas<'_>, y: i32, head: i32, names: &[Line; 2]) {
        let padding = match canvas.width {
            171.. => 6,
            123.. => 4,
            99.. => 3,
            70.. => 2,
            _ => 0,
        };
        let mut letters = Vec::new();
        let mut bytes = Vec::new();
        for name in names.iter().cycle().take(LENGTH / self.run_length) {
            let letter = Bead::new([name.clone()], padding, Gap::Never);
            let count = Line::of(Role::Neutral, self.run_length.to_string());
            letters.extend(vec![letter.clone(); self.run_length]);
            bytes.extend([Bead::new([count], padding, Gap::Never), letter]);
        }

        let sizes = format!("  {LENGTH} bytes become {}", bytes.len());
        canvas.text(
            0,
            y,
            Line::of(self.role, self.verdict).and(Role::Plain, sizes),
        );
        let text =
            Ribbon::new("text", LENGTH, |index| letters[index].clone()).with_heights(head, 1);
        let drawn = text.line(canvas, y + 1, 0);
        let end = drawn.last().map_or(0, |(_, area)| area.right());
        let middle_row = y + 1 + head / 2;
        canvas.text(end + 1, middle_row, Line::faint("→"));

        let left = end + 3;
        let mut right = canvas.part(Area::new(left, 0, canvas.width - left, canvas.height));
        let pairs =
            Ribbon::new("pairs", bytes.len(), |index| bytes[index].clone()).with_heights(head, 1);
        pairs.line(&mut right, y + 1, 0);
    }
}
