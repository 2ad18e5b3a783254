//! Turns a drawing in cells into shapes on a page, which each kind of export then writes out.

use super::shape::{
    CELL_HEIGHT, CELL_WIDTH, Elbow, FilledCard, Lettering, PageShape, Rectangle, Spot, Stroke,
    THICK_LINE, THIN_LINE, across, down,
};
use super::strokes::{arms, is_heavy, is_level};
use crate::picture::{
    Area, Drawing, Item, Line, Look, Pan, Point, Role, Shape, Size, centred, width_of,
};
use crate::scene::Forest;

/// The room for a tree that is too large to be drawn whole, and is folded as it is on screen.
const FOLDED: Size = Size::new(240, 40);
/// The least room for the queue's box under a forest.
const QUEUE: Size = Size::new(32, 3);
/// The least height of a forest that has something drawn above it.
const HEIGHT_WITH_ROW_ABOVE: i32 = 12;

pub struct Diagram {
    pub shapes: Vec<PageShape>,
    pub width: f64,
    pub height: f64,
}

/// The forest with no more room than it needs.
fn drawing_of(forest: &Forest<'_>) -> Drawing {
    let tree = forest.figure.outline.natural_size().unwrap_or(FOLDED);
    let mut size = tree;
    if let Some(floor) = &forest.floor {
        size.width = size.width.max(QUEUE.width);
        size.height += QUEUE.height;
        if !floor.above.is_empty() {
            size.height = size.height.max(HEIGHT_WITH_ROW_ABOVE);
        }
    }
    let mut drawing = Drawing::new(size, Look::Rich);
    forest.paint_to_hang_in(&mut drawing.canvas(Pan::default()), tree);
    drawing
}

/// Whether a character is drawn as real lines. A symbol's label stays text, but the bar that parts
/// two labels of one colour is a line.
fn is_line_art(sign: char, role: Role) -> bool {
    let is_label = matches!(role, Role::Name(_)) && sign != '│';
    arms(sign).is_some() && !is_label
}

impl Diagram {
    pub fn of(forest: &Forest<'_>) -> Diagram {
        Diagram::of_drawing(&drawing_of(forest))
    }

    pub fn of_drawing(drawing: &Drawing) -> Diagram {
        let mut diagram = Diagram::blank(drawing.size);
        for item in drawing.items.iter().filter(|item| item.is_in_view()) {
            diagram.add_item(item);
        }
        diagram
    }

    pub fn blank(size: Size) -> Diagram {
        Diagram {
            shapes: Vec::new(),
            width: across(size.width),
            height: down(size.height),
        }
    }

    /// The shapes of one item of a drawing.
    pub fn shapes_of(item: &Item) -> Vec<PageShape> {
        let mut diagram = Diagram::blank(Size::default());
        diagram.add_item(item);
        diagram.shapes
    }

    fn add_item(&mut self, item: &Item) {
        let area = item.area;
        match &item.shape {
            Shape::Text(line) => self.add_line(across(area.x), area.y, line, None),
            Shape::Label(role, text) => self.shapes.push(PageShape::Lettering(Lettering {
                centre: Spot::new(
                    across(area.x) + across(area.width) / 2.0,
                    down(area.y) + CELL_HEIGHT / 2.0,
                ),
                text: text.clone(),
                role: *role,
                is_cleared: true,
            })),
            Shape::Tile(role, lines) => {
                self.add_card(Rectangle::covering(area), *role, true);
                self.add_centred(area, lines, *role);
            }
            Shape::Bar(role, label) => {
                self.add_card(Rectangle::covering(area), *role, false);
                if width_of(label) <= area.width {
                    self.add_centred(area, &[Line::of(*role, label)], *role);
                }
            }
            Shape::Column(hue, top_eighths) => {
                let mut bounds = Rectangle::covering(area);
                let unfilled = down(Shape::EIGHTHS - top_eighths) / f64::from(Shape::EIGHTHS);
                bounds.top += unfilled;
                bounds.height -= unfilled;
                self.add_card(bounds, Role::Fill(*hue), false);
            }
            Shape::Outline { .. } => self.add_outline(area),
            Shape::Edge {
                role,
                digit,
                digit_row,
                ..
            } => {
                self.add_edge(area, *role, *digit, *digit_row);
            }
        }
    }

    fn add_card(&mut self, bounds: Rectangle, role: Role, is_rounded: bool) {
        if role.fill().is_some() {
            self.shapes.push(PageShape::Card(FilledCard {
                bounds,
                role,
                is_rounded,
            }));
        }
    }

    /// An outline runs through the middles of its border cells. One that is too low to have a top
    /// border starts at the top of its first row.
    fn add_outline(&mut self, area: Area) {
        let mut start = Spot::middle_of(Point {
            x: area.x,
            y: area.y,
        });
        let end = Spot::middle_of(Point {
            x: area.right() - 1,
            y: area.bottom() - 1,
        });
        if area.height < 3 {
            start.y -= CELL_HEIGHT / 2.0;
        }
        self.shapes.push(PageShape::Outline(Rectangle {
            left: start.x,
            top: start.y,
            width: end.x - start.x,
            height: end.y - start.y,
        }));
    }

    fn add_edge(&mut self, area: Area, role: Role, digit: Option<char>, digit_row: i32) {
        let from = Spot::middle_of(Point {
            x: area.x,
            y: area.y,
        });
        let to = Spot::middle_of(Point {
            x: area.right(),
            y: area.bottom(),
        });
        self.shapes.push(PageShape::Elbow(Elbow { from, to, role }));
        if let Some(digit) = digit {
            self.shapes.push(PageShape::Lettering(Lettering {
                centre: Spot::new(to.x, from.y + down(digit_row)),
                text: digit.into(),
                role: if role == Role::Plain {
                    Role::Strong
                } else {
                    role
                },
                is_cleared: true,
            }));
        }
    }

    fn add_centred(&mut self, area: Area, lines: &[Line], ground: Role) {
        for (at, line) in centred(area, lines) {
            let left = across(area.x) + across(area.width - line.width()) / 2.0;
            self.add_line(left, at.y, line, Some(ground));
        }
    }

    /// `ground` is the role of the card that the line lies on. Its fill is not drawn a second time.
    fn add_line(&mut self, mut left: f64, row: i32, line: &Line, ground: Option<Role>) {
        let top = down(row);
        for span in line.0.iter().filter(|span| !span.text.is_empty()) {
            let role = span.role;
            if role.fill() != ground.and_then(Role::fill) {
                let width = across(width_of(&span.text));
                self.add_card(
                    Rectangle {
                        left,
                        top,
                        width,
                        height: CELL_HEIGHT,
                    },
                    role,
                    false,
                );
            }
            let signs: Vec<char> = span.text.chars().collect();
            let pieces =
                signs.chunk_by(|&one, &next| is_line_art(one, role) == is_line_art(next, role));
            for piece in pieces {
                let text = String::from_iter(piece);
                let start = Spot::new(left, top + CELL_HEIGHT / 2.0);
                if is_line_art(piece[0], role) {
                    self.add_strokes(start, piece, role);
                } else {
                    self.add_words(start, &text, role, ground);
                }
                left += across(width_of(&text));
            }
        }
    }

    /// Other programs drop the spaces at the ends of a text, which would move its middle, so they
    /// are taken off here.
    fn add_words(&mut self, start: Spot, spaced: &str, role: Role, ground: Option<Role>) {
        let text = spaced.trim();
        if text.is_empty() {
            return;
        }
        let indent = width_of(spaced) - width_of(spaced.trim_start());
        let x = start.x + across(indent) + across(width_of(text)) / 2.0;
        // A faint word between spaces is a title that breaks a box's border.
        let is_title = role == Role::Faint && spaced.starts_with(' ') && spaced.ends_with(' ');
        self.shapes.push(PageShape::Lettering(Lettering {
            centre: Spot::new(x, start.y),
            text: text.into(),
            role,
            is_cleared: is_title && ground.is_none(),
        }));
    }

    /// Draws each character's arms from its middle. Level lines in a row count as one.
    fn add_strokes(&mut self, start: Spot, signs: &[char], role: Role) {
        let mut left = start.x;
        for run in signs.chunk_by(|&one, &next| one == next && is_level(one)) {
            let half_width = run.len() as f64 * CELL_WIDTH / 2.0;
            let from = Spot::new(left + half_width, start.y);
            let width = if is_heavy(run[0]) {
                THICK_LINE
            } else {
                THIN_LINE
            };
            for arm in arms(run[0]).unwrap_or_default() {
                let to = Spot::new(
                    from.x + arm.x * half_width,
                    from.y + arm.y * CELL_HEIGHT / 2.0,
                );
                self.shapes.push(PageShape::Stroke(Stroke {
                    from,
                    to,
                    role,
                    width,
                }));
            }
            left += 2.0 * half_width;
        }
    }
}
