//! A drawing as shapes on a page, which the SVG and TikZ exports both write out.

use std::ops::Range;

use super::strokes::{arms, is_heavy};
use crate::picture::{
    Area, Drawing, Item, Key, Line, Look, Pan, Point, Role, Shape, Size, centred, width_of,
};
use crate::scene::Forest;

/// A cell, in pixels.
pub const CELL: (f64, f64) = (10.0, 20.0);
/// For a tree that is too large to be drawn whole, and is folded as it is on screen.
const FOLDED: Size = Size::new(240, 29);

/// A shape on the page, in pixels.
pub enum Mark {
    Card {
        left: f64,
        top: f64,
        width: f64,
        height: f64,
        role: Role,
        is_rounded: bool,
    },
    Outline {
        left: f64,
        top: f64,
        width: f64,
        height: f64,
    },
    /// Across, and then down.
    Elbow {
        from: (f64, f64),
        to: (f64, f64),
        role: Role,
    },
    Stroke {
        from: (f64, f64),
        to: (f64, f64),
        role: Role,
        width: f64,
    },
    /// Text centred on `x` and `y`. If it is `cleared`, the edge behind it is blanked out.
    Words {
        x: f64,
        y: f64,
        text: String,
        role: Role,
        cleared: bool,
    },
}

pub struct Diagram {
    pub marks: Vec<Mark>,
    /// The marks that can move between two steps, with their [`Item::keys`].
    pub moving: Vec<(Range<usize>, [Option<Key>; 2])>,
    pub width: f64,
    pub height: f64,
}

/// The forest with no more room than it needs.
pub fn drawing_of(forest: &Forest<'_>) -> Drawing {
    let hung = forest.figure.outline.natural_size().unwrap_or(FOLDED);
    let queue = forest.floor.as_ref().map_or(0, |floor| {
        if floor.above.is_empty() {
            3
        } else {
            3.max(12 - hung.height)
        }
    });
    let mut drawing = Drawing::new(
        Size::new(
            hung.width.max(if queue > 0 { 32 } else { 0 }),
            hung.height + queue,
        ),
        Look::Rich,
    );
    forest.paint_to_hang_in(&mut drawing.canvas(Pan::default()), hung);
    drawing
}

fn middle(Point { x, y }: Point) -> (f64, f64) {
    ((f64::from(x) + 0.5) * CELL.0, (f64::from(y) + 0.5) * CELL.1)
}

impl Diagram {
    pub fn of(forest: &Forest<'_>) -> Diagram {
        Diagram::of_drawing(&drawing_of(forest))
    }

    pub fn of_drawing(drawing: &Drawing) -> Diagram {
        let (width, height) = (
            f64::from(drawing.size.width) * CELL.0,
            f64::from(drawing.size.height) * CELL.1,
        );
        let mut diagram = Diagram {
            marks: Vec::new(),
            moving: Vec::new(),
            width,
            height,
        };
        for item in drawing.items.iter().filter(|item| item.is_in_view()) {
            let start = diagram.marks.len();
            diagram.add(item);
            if item.keys() != [None; 2] && diagram.marks.len() > start {
                diagram
                    .moving
                    .push((start..diagram.marks.len(), item.keys()));
            }
        }
        diagram
    }

    fn card(&mut self, area: Area, role: Role, is_rounded: bool) {
        let [left, top, width, height] = [
            (area.x, CELL.0),
            (area.y, CELL.1),
            (area.width, CELL.0),
            (area.height, CELL.1),
        ]
        .map(|(cells, size)| f64::from(cells) * size);
        self.marks.extend(role.fill().map(|_| Mark::Card {
            left,
            top,
            width,
            height,
            role,
            is_rounded,
        }));
    }

    /// `x` is in pixels. A span whose role is `ground` already has its background, so none is drawn for it.
    fn line(&mut self, mut x: f64, row: i32, line: &Line, ground: Option<Role>) {
        for span in line.0.iter().filter(|span| !span.text.is_empty()) {
            let (width, top) = (
                f64::from(width_of(&span.text)) * CELL.0,
                f64::from(row) * CELL.1,
            );
            if span.role.fill().is_some() && span.role.fill() != ground.and_then(Role::fill) {
                self.marks.push(Mark::Card {
                    left: x,
                    top,
                    width,
                    height: CELL.1,
                    role: span.role,
                    is_rounded: false,
                });
            }
            // A symbol's label stays text, but the bar that parts two labels of one colour is a line.
            let is_line =
                |&c: &char| arms(c).is_some() && (c == '│' || !matches!(span.role, Role::Name(_)));
            for piece in Vec::from_iter(span.text.chars())
                .chunk_by(|one, next| is_line(one) == is_line(next))
            {
                let text = String::from_iter(piece);
                match is_line(&piece[0]) {
                    true => self.strokes((x, top + CELL.1 / 2.0), piece, span.role),
                    false => {
                        self.words((x, top + CELL.1 / 2.0), &text, span.role, ground.is_none())
                    }
                }
                x += f64::from(width_of(&text)) * CELL.0;
            }
        }
    }

    fn words(&mut self, (left, y): (f64, f64), spaced: &str, role: Role, is_bare: bool) {
        // Spaces at the ends would be dropped, and move the middle.
        let (before, text) = (
            width_of(spaced) - width_of(spaced.trim_start()),
            spaced.trim(),
        );
        let x = left + (f64::from(before) + f64::from(width_of(text)) / 2.0) * CELL.0;
        let cleared =
            is_bare && role == Role::Faint && spaced.starts_with(' ') && spaced.ends_with(' ');
        self.marks.extend((!text.is_empty()).then(|| Mark::Words {
            x,
            y,
            text: text.into(),
            role,
            cleared,
        }));
    }

    /// A run of one character shares its level stroke.
    fn strokes(&mut self, (mut left, y): (f64, f64), signs: &[char], role: Role) {
        for run in signs.chunk_by(|one, next| one == next && "─━".contains(*one)) {
            let (half, width) = (
                run.len() as f64 * CELL.0 / 2.0,
                thickness(if is_heavy(run[0]) {
                    Role::Lit
                } else {
                    Role::Plain
                }),
            );
            let end = |&(across, down): &(i8, i8)| {
                (
                    left + half + f64::from(across) * half,
                    y + f64::from(down) * CELL.1 / 2.0,
                )
            };
            let ends = arms(run[0]).unwrap_or_default().iter().map(end);
            self.marks.extend(ends.map(|to| Mark::Stroke {
                from: (left + half, y),
                to,
                role,
                width,
            }));
            left += 2.0 * half;
        }
    }

    fn centred(&mut self, area: Area, lines: &[Line], role: Role) {
        for (at, line) in centred(area, lines) {
            let x = (f64::from(area.x) + f64::from(area.width - line.width()) / 2.0) * CELL.0;
            self.line(x, at.y, line, Some(role));
        }
    }

    fn add(&mut self, Item { area, shape, .. }: &Item) {
        let origin = Point {
            x: area.x,
            y: area.y,
        };
        match shape {
            Shape::Text(line) => self.line(f64::from(area.x) * CELL.0, area.y, line, None),
            Shape::Tile(role, lines) => {
                self.card(*area, *role, true);
                self.centred(*area, lines, *role);
            }
            Shape::Bar(role, label) => {
                self.card(*area, *role, false);
                self.centred(
                    *area,
                    &Vec::from_iter(
                        (width_of(label) <= area.width).then(|| Line::of(*role, label)),
                    ),
                    *role,
                );
            }
            Shape::Outline { .. } => {
                let ((left, top), (right, bottom)) = (
                    middle(origin),
                    middle(Point {
                        x: area.right() - 1,
                        y: area.bottom() - 1,
                    }),
                );
                let top = if area.height < 3 {
                    top - CELL.1 / 2.0
                } else {
                    top
                };
                self.marks.push(Mark::Outline {
                    left,
                    top,
                    width: right - left,
                    height: bottom - top,
                });
            }
            &Shape::Edge {
                role,
                digit,
                digit_row,
                ..
            } => {
                let (from, to) = (
                    middle(origin),
                    middle(Point {
                        x: area.right(),
                        y: area.bottom(),
                    }),
                );
                self.marks.push(Mark::Elbow { from, to, role });
                let (y, role) = (
                    from.1 + f64::from(digit_row) * CELL.1,
                    if role == Role::Plain {
                        Role::Strong
                    } else {
                        role
                    },
                );
                self.marks.extend(digit.map(|digit| Mark::Words {
                    x: to.0,
                    y,
                    text: digit.into(),
                    role,
                    cleared: true,
                }));
            }
        }
    }
}

/// A role's ink, as `#rrggbb`.
pub fn ink(role: Role) -> String {
    role.ink_on_paper()
        .map_or("#222222".into(), |colour| colour.hex())
}

/// Highlighted lines are also thicker, so that they still stand out when printed in grey.
pub fn thickness(role: Role) -> f64 {
    if role == Role::Plain { 1.4 } else { 3.4 }
}
