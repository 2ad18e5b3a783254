//! The pieces of the small pictures of three symbols: codes on the left, paths on the right.

use super::three_symbols::ThreeSymbols;
use crate::codec::SymbolId;
use crate::picture::{Area, Bead, Canvas, Gap, Line, Point, Ribbon, Role, Shape, Zoom, spread};

/// A symbol with the code that is tried for it.
pub type TriedCode = (SymbolId, &'static str);

#[derive(Clone, Copy)]
pub struct Sketch<'a> {
    three: &'a ThreeSymbols,
    /// Whether there is so little room that titles are shortened or left out.
    pub is_small: bool,
    tile_width: i32,
    tile_height: i32,
    /// How far a child is from its parent.
    pub across: i32,
    pub down: i32,
}

impl<'a> Sketch<'a> {
    /// As large as the canvas has room for.
    pub fn fitting(three: &'a ThreeSymbols, canvas: &Canvas<'_>) -> Sketch<'a> {
        let medium = Sketch {
            three,
            is_small: false,
            tile_width: 5,
            tile_height: 1,
            across: 9,
            down: 4,
        };
        if canvas.zoom() == Zoom::Huge {
            let tile_height = Zoom::Huge.tile_height();
            Sketch {
                tile_width: (canvas.width / 20 * 2 + 1).min(19),
                tile_height,
                across: (canvas.width / 8).min(26),
                down: ((canvas.height - 2 * tile_height) / 2 - 4).min(14),
                ..medium
            }
        } else if canvas.is_large() {
            Sketch {
                tile_width: 9,
                tile_height: 3,
                across: (canvas.width / 10).min(15),
                down: ((canvas.height - 14) / 2).clamp(8, 10),
                ..medium
            }
        } else if canvas.height >= 12 && canvas.width >= 70 {
            medium
        } else {
            Sketch {
                is_small: true,
                tile_width: 3,
                across: 5,
                down: 2,
                ..medium
            }
        }
    }

    /// The rows of the whole picture.
    pub fn height(self) -> i32 {
        if self.is_small {
            6
        } else {
            2 * self.down + 2 * self.tile_height + 4
        }
    }

    /// The rows of a tile above its middle one, or below it.
    pub fn half_tile(self) -> i32 {
        self.tile_height / 2
    }

    /// The wording that there is room for.
    pub fn either(self, short: &'static str, full: &'static str) -> &'static str {
        if self.is_small { short } else { full }
    }

    /// The codes under their title, and then the title of their readings. Returns the next row.
    pub fn tried_codes(
        self,
        canvas: &mut Canvas<'_>,
        title: &str,
        codes: &[TriedCode],
        readings_title: &str,
    ) -> i32 {
        let gap = if self.is_small { 0 } else { 1 };
        canvas.text(0, 0, Line::strong(title));
        let ribbon = Ribbon::new("tried", codes.len(), |index| Bead {
            gap: Gap::Always,
            ..self.bead(codes[index])
        });
        ribbon
            .with_heights(self.tile_height, 1)
            .line(canvas, 1 + gap, 0);

        let below_codes = 1 + gap + self.tile_height + 1;
        let y = below_codes + gap + 2 * self.half_tile();
        canvas.text(0, y, Line::strong(readings_title));
        y + 1 + gap
    }

    /// One way to read some bits. Returns the column after it. Each reading has a `name` of its
    /// own, so that one is never animated into another.
    pub fn reading(
        self,
        canvas: &mut Canvas<'_>,
        name: &'static str,
        y: i32,
        codes: &[TriedCode],
    ) -> i32 {
        let ribbon = Ribbon::new(name, codes.len(), |index| self.bead(codes[index]));
        let drawn = ribbon.with_heights(self.tile_height, 1).line(canvas, y, 0);
        drawn.last().map_or(0, |(_, area)| area.right())
    }

    fn bead(self, (symbol, code): TriedCode) -> Bead {
        let labels = &self.three.labels;
        let hue = labels.hue(symbol);
        let faces = [labels.name(symbol), Line::of(Role::Fill(hue), spread(code))];
        Bead::new(faces, self.tile_width - 1, Gap::UnlessColourDiffers(hue))
    }

    /// The title of the paths, if there is room. Returns where their root goes.
    pub fn start_paths(self, canvas: &mut Canvas<'_>, title: &str) -> Point {
        let x = canvas.width * 7 / 10;
        if self.is_small {
            return Point { x: x + 1, y: 0 };
        }
        canvas.label(x, 0, Line::strong(title));
        Point {
            x,
            y: 2 + self.half_tile(),
        }
    }

    /// An edge down to a child, `across` columns to the right. Returns where the child goes.
    pub fn edge(
        self,
        canvas: &mut Canvas<'_>,
        from: Point,
        across: i32,
        digit: char,
        role: Role,
    ) -> Point {
        let shape = Shape::Edge {
            role,
            digit: Some(digit),
            digit_row: 1 + self.half_tile(),
            forks: false,
        };
        canvas.add(Area::new(from.x, from.y, across, self.down), shape);
        Point {
            x: from.x + across,
            y: from.y + self.down,
        }
    }

    pub fn node(self, canvas: &mut Canvas<'_>, at: Point, role: Role, text: &str) {
        let label = Line::of(role, text);
        let width = self.tile_width.max(label.width() + 2);
        let area = Area::around(at.x, at.y - self.half_tile(), width, self.tile_height);
        canvas.tile(area, role, vec![label]);
    }

    pub fn symbol_node(self, canvas: &mut Canvas<'_>, at: Point, symbol: SymbolId) {
        let labels = &self.three.labels;
        self.node(
            canvas,
            at,
            Role::Name(labels.hue(symbol)),
            &labels.of(symbol),
        );
    }
}
