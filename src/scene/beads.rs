//! A symbol above its bits, as every stage draws it.

use crate::codec::{Code, SymbolId, brief};
use crate::picture::{Bead, Canvas, Gap, Labels, Line, Look, Role, spread};

/// How the beads of one ribbon are drawn.
#[derive(Clone, Copy)]
pub struct Beads<'a> {
    pub labels: &'a Labels,
    look: Look,
    /// The columns around each bead's text. With any, there is a space between its bits too.
    padding: i32,
}

impl<'a> Beads<'a> {
    /// Uses the widest spacing at which this many symbols and bits fit in one row.
    pub fn fitting(labels: &'a Labels, canvas: &Canvas<'_>, symbols: u64, bits: u64) -> Self {
        // With colour, only neighbours of one colour are parted, and a third is allowed for those.
        // Without it, all of them are, and the active one has two brackets.
        let gaps = if canvas.look == Look::Rich {
            symbols / 3
        } else {
            symbols + 2
        };
        // Spread out, each bit has a space after it, except the last of each symbol.
        let padding = paddings(canvas).iter().find(|&&padding| {
            2 * bits + (padding as u64 - 1) * symbols + gaps <= canvas.width as u64
        });
        Beads {
            labels,
            look: canvas.look,
            padding: padding.copied().unwrap_or(0),
        }
    }

    /// For a text with no bits under it.
    pub fn for_text(labels: &'a Labels, canvas: &Canvas<'_>, symbols: usize) -> Self {
        let padding = paddings(canvas)
            .iter()
            .find(|&&padding| (1 + padding as usize) * symbols <= canvas.width as usize);
        Beads {
            labels,
            look: canvas.look,
            padding: padding.copied().unwrap_or(0),
        }
    }

    /// With no padding, however much room there is.
    pub fn close(labels: &'a Labels, look: Look) -> Self {
        Beads {
            labels,
            look,
            padding: 0,
        }
    }

    pub fn padding(&self) -> i32 {
        self.padding
    }

    pub fn digits(&self, digits: &str) -> String {
        if self.padding > 0 {
            spread(digits)
        } else {
            digits.into()
        }
    }

    /// In brackets where colour cannot show it.
    pub fn active(&self, text: &str) -> Line {
        if self.look == Look::Plain {
            Line::active(text)
        } else {
            Line::of(Role::Active, text)
        }
    }

    pub fn bits(&self, symbol: SymbolId, code: &Code, active: bool) -> Line {
        let digits = if code.is_empty() {
            "-".into()
        } else {
            self.digits(&brief(code))
        };
        if active {
            self.active(&digits)
        } else {
            Line::of(Role::Fill(self.labels.hue(symbol)), digits)
        }
    }

    pub fn of(&self, symbol: SymbolId, faces: impl Into<Vec<Line>>) -> Bead {
        let gap = Gap::UnlessColourDiffers(self.labels.hue(symbol));
        Bead::new(faces, self.padding, gap)
    }

    /// The symbol above its code.
    pub fn coded(&self, symbol: SymbolId, code: &Code, active: bool) -> Bead {
        let faces = [self.labels.name(symbol), self.bits(symbol, code, active)];
        self.of(symbol, faces)
    }

    /// An entry of a table. It always has a gap, so that the row does not read as a text.
    pub fn entry(&self, symbol: SymbolId, code: &Code, active: bool) -> Bead {
        Bead {
            gap: Gap::Always,
            ..self.coded(symbol, code, active)
        }
    }

    /// A symbol in a text, with whatever `faces` show of it.
    pub fn letter(&self, faces: impl Into<Vec<Line>>) -> Bead {
        letter_bead(faces.into(), self.padding)
    }
}

/// The paddings to try on this canvas, from the widest down.
fn paddings(canvas: &Canvas<'_>) -> &'static [i32] {
    const WIDE: i32 = 100;
    if canvas.width >= WIDE { &[4, 2] } else { &[2] }
}

/// A bead of running text. Only long labels with no padding need keeping apart.
pub(super) fn letter_bead(faces: Vec<Line>, padding: i32) -> Bead {
    const WIDEST_CHARACTER: i32 = 2;
    let mut bead = Bead::new(faces, padding, Gap::Never);
    if padding == 0 && bead.width() > WIDEST_CHARACTER {
        bead.gap = Gap::Always;
    }
    bead
}
