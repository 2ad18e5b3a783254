//! A text of two symbols in equal lines, which can be drawn as a picture.

use super::file::RunFile;
use crate::input::BLANKS;

/// The widest line that is drawn as a picture, and the most runs that are searched for one.
const WIDEST: usize = 200;
const MOST_RUNS: usize = 1 << 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bitmap {
    pub width: usize,
    pub ink: u8,
    pub paper: u8,
}

impl Bitmap {
    pub fn of(file: &RunFile) -> Option<Bitmap> {
        let runs = (0..file.runs).map(|number| file.run(number));
        let text: Vec<u8> = (file.runs <= MOST_RUNS).then(|| {
            runs.flat_map(|run| std::iter::repeat_n(run.symbol, run.count))
                .collect()
        })?;
        let lines: Vec<_> = text
            .strip_suffix(b"\n")
            .unwrap_or(&text)
            .split(|&byte| byte == b'\n')
            .collect();
        let width = lines[0].len();
        let mut symbols = Vec::new();
        for &byte in lines.iter().copied().flatten() {
            if symbols.len() <= 2 && !symbols.contains(&byte) {
                symbols.push(byte);
            }
        }
        let is_picture = lines.len() >= 2
            && (2..=WIDEST).contains(&width)
            && lines.iter().all(|line| line.len() == width)
            && symbols.len() == 2;
        // A usual sign for a blank pixel is the background. If there is none, the first symbol is.
        let blank = |index: usize| BLANKS.contains(char::from(symbols[index]));
        let ink = is_picture.then(|| usize::from(blank(0) || !blank(1)))?;
        Some(Bitmap {
            width,
            ink: symbols[ink],
            paper: symbols[1 - ink],
        })
    }
}
