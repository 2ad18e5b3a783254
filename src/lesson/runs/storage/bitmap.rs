//! A text of two symbols in equal lines, which can be drawn as a picture.

use super::run_file::RunFile;
use crate::codec::SymbolId;
use crate::input::BLANKS;

/// The widest line that is drawn as a picture.
const WIDEST: usize = 200;
/// A file with more runs than this is not searched for a picture.
const MOST_RUNS: usize = 1 << 16;

#[derive(Clone, Copy)]
pub struct Bitmap {
    pub width: usize,
    pub ink: SymbolId,
    pub paper: SymbolId,
}

impl Bitmap {
    pub fn of(file: &RunFile) -> Option<Bitmap> {
        if file.runs > MOST_RUNS {
            return None;
        }
        let mut text = Vec::new();
        for &[count, symbol] in file.pairs() {
            text.extend(std::iter::repeat_n(symbol, count.into()));
        }
        let text = text.strip_suffix(b"\n").unwrap_or(&text);
        let lines: Vec<&[u8]> = text.split(|&byte| byte == b'\n').collect();
        let width = lines[0].len();
        let is_rectangle = lines.iter().all(|line| line.len() == width);
        if lines.len() < 2 || !(2..=WIDEST).contains(&width) || !is_rectangle {
            return None;
        }

        // A usual sign for a blank pixel is the background. If there is none, the first symbol is.
        let [mut paper, mut ink] = only_two_symbols(text)?;
        if is_blank(ink) && !is_blank(paper) {
            std::mem::swap(&mut paper, &mut ink);
        }
        Some(Bitmap {
            width,
            ink: ink.into(),
            paper: paper.into(),
        })
    }

    /// The symbols that a line takes in the text, with its line end.
    pub fn stride(self) -> usize {
        self.width + 1
    }
}

/// The text's symbols in order of appearance, if it has exactly two besides line ends.
fn only_two_symbols(text: &[u8]) -> Option<[u8; 2]> {
    let mut symbols = Vec::new();
    for &byte in text {
        if byte != b'\n' && !symbols.contains(&byte) {
            symbols.push(byte);
            if symbols.len() > 2 {
                return None;
            }
        }
    }
    symbols.try_into().ok()
}

fn is_blank(byte: u8) -> bool {
    BLANKS.contains(char::from(byte))
}
