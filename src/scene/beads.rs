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
        let gaps = if canvas.look == Look::Rich {
            symbols / 3
        } else {
            symbols + 2
        };
        let fits = |padding: &u64| 2 * bits + (padding - 1) * symbols + gaps <= canvas.width as u64;
        let padding = [4, 2]
            .into_iter()
            .skip(usize::from(canvas.width < 100))
            .find(fits)
            .unwrap_or(0);
        Beads {
            labels,
            look: canvas.look,
            padding: padding as i32,
        }
    }

    /// For a text with no bits under it.
    pub fn for_text(labels: &'a Labels, canvas: &Canvas<'_>, symbols: usize) -> Self {
        let fits = |padding: &usize| (padding + 1) * symbols <= canvas.width as usize;
        let padding = [4, 2]
            .into_iter()
            .skip(usize::from(canvas.width < 100))
            .find(fits)
            .unwrap_or(0);
        Beads {
            labels,
            look: canvas.look,
            padding: padding as i32,
        }
    }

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
        Bead::new(
            faces,
            self.padding(),
            Gap::UnlessColourDiffers(self.labels.hue(symbol)),
        )
    }

    pub fn coded(&self, symbol: SymbolId, code: &Code, active: bool) -> Bead {
        self.of(
            symbol,
            [self.labels.name(symbol), self.bits(symbol, code, active)],
        )
    }

    /// An entry of a table. It always has a gap, so that the row does not read as a text.
    pub fn entry(&self, symbol: SymbolId, code: &Code, active: bool) -> Bead {
        Bead {
            gap: Gap::Always,
            ..self.coded(symbol, code, active)
        }
    }

    /// A symbol in a text, with whatever `faces` show of it. Only long labels need keeping apart.
    pub fn letter(&self, faces: impl Into<Vec<Line>>) -> Bead {
        let bead = Bead::new(faces, self.padding(), Gap::Never);
        Bead {
            gap: if bead.width() > 2 && self.padding == 0 {
                Gap::Always
            } else {
                Gap::Never
            },
            ..bead
        }
    }
}
