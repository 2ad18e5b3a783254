//! From shapes to characters. A tile is spaces on a colour, and lines are box-drawing characters.

use super::drawing::{Drawing, Look, Shape};
use super::geometry::{Area, Point};
use super::line::{Line, Role};
use super::palette::Hue;
use super::width::{columns, width_of};

/// Where each of a tile's lines starts.
pub fn centred(area: Area, lines: &[Line]) -> impl Iterator<Item = (Point, &Line)> {
    let top = area.y + (area.height - lines.len() as i32) / 2;
    lines.iter().zip(top..).map(move |(line, y)| {
        let x = area.x + (area.width - line.width() + 1) / 2;
        (Point { x, y }, line)
    })
}

impl Drawing {
    /// Passes each run of characters to `put`, from the bottom layer up. All of them are in view.
    pub fn strokes(&self, put: &mut dyn FnMut(Point, &str, Role)) {
        for item in &self.items {
            let mut pen = Pen {
                clip: item.clip,
                look: self.look,
                put,
            };
            pen.shape(item.area, &item.shape);
        }
    }
}

/// The left and right corners of a box.
struct BoxCorners {
    top: [&'static str; 2],
    bottom: [&'static str; 2],
}

impl BoxCorners {
    const ROUND: BoxCorners = BoxCorners {
        top: ["╭", "╮"],
        bottom: ["╰", "╯"],
    };

    /// Square corners, which run on into a neighbour on a side that is joined to one.
    fn square([left_joined, right_joined]: [bool; 2]) -> BoxCorners {
        let [top_left, bottom_left] = if left_joined {
            ["┬", "┴"]
        } else {
            ["┌", "└"]
        };
        let [top_right, bottom_right] = if right_joined {
            ["┬", "┴"]
        } else {
            ["┐", "┘"]
        };
        BoxCorners {
            top: [top_left, top_right],
            bottom: [bottom_left, bottom_right],
        }
    }
}

/// The characters that an edge is drawn with.
struct EdgeGlyphs {
    arm: &'static str,
    stem: &'static str,
    left_corner: &'static str,
    right_corner: &'static str,
    fork: &'static str,
}

impl EdgeGlyphs {
    const THIN: EdgeGlyphs = EdgeGlyphs {
        arm: "─",
        stem: "│",
        left_corner: "╭",
        right_corner: "╮",
        fork: "┬",
    };
    const THICK: EdgeGlyphs = EdgeGlyphs {
        arm: "━",
        stem: "┃",
        left_corner: "┏",
        right_corner: "┓",
        fork: "┳",
    };
}

/// Draws one item, and leaves out whatever lies outside `clip`.
struct Pen<'a> {
    clip: Area,
    look: Look,
    put: &'a mut dyn FnMut(Point, &str, Role),
}

impl Pen<'_> {
    fn shape(&mut self, area: Area, shape: &Shape) {
        match *shape {
            Shape::Text(ref line) => self.line(Point::new(area.x, area.y), line),
            Shape::Label(role, ref text) => self.text(area.x, area.y, text, role),
            Shape::Tile(role, ref lines) => self.tile(area, role, lines),
            Shape::Bar(role, ref label) => self.bar(area, role, label),
            Shape::Column(hue, top_eighths) => self.column(area, hue, top_eighths),
            Shape::Outline { joined } => self.frame(area, BoxCorners::square(joined), Role::Faint),
            Shape::Edge {
                role,
                digit,
                digit_row,
                forks,
            } => {
                self.edge(area, role, forks);
                if let Some(digit) = digit {
                    self.edge_digit(area, role, digit, digit_row);
                }
            }
        }
    }

    /// A wide character that the clip would halve is left out.
    fn text(&mut self, mut x: i32, y: i32, mut text: &str, role: Role) {
        if !(self.clip.y..self.clip.bottom()).contains(&y) {
            return;
        }
        while x < self.clip.x
            && let Some(first) = text.chars().next()
        {
            x += columns(first) as i32;
            text = &text[first.len_utf8()..];
        }
        let mut end = x;
        for (offset, c) in text.char_indices() {
            end += columns(c) as i32;
            if end > self.clip.right() {
                text = &text[..offset];
                break;
            }
        }
        if !text.is_empty() {
            (self.put)(Point { x, y }, text, role);
        }
    }

    fn line(&mut self, Point { mut x, y }: Point, line: &Line) {
        for span in &line.0 {
            self.text(x, y, &span.text, span.role);
            x += width_of(&span.text);
        }
    }

    fn centred_lines(&mut self, area: Area, lines: &[Line]) {
        for (at, line) in centred(area, lines) {
            self.line(at, line);
        }
    }

    fn fill(&mut self, area: Area, glyph: &str, role: Role) {
        let area = area.intersection(self.clip);
        let row = glyph.repeat(area.width as usize);
        for y in area.y..area.bottom() {
            self.text(area.x, y, &row, role);
        }
    }

    /// A box of two rows has no lid, and one of a single row has only its sides.
    fn frame(&mut self, area: Area, corners: BoxCorners, role: Role) {
        for x in [area.x, area.right() - 1] {
            self.fill(Area::new(x, area.y, 1, area.height), "│", role);
        }
        if area.width > 1 && area.height >= 3 {
            self.frame_row(area, area.y, corners.top, role);
        }
        if area.width > 1 && area.height >= 2 {
            self.frame_row(area, area.bottom() - 1, corners.bottom, role);
        }
    }

    fn frame_row(&mut self, area: Area, y: i32, [left, right]: [&str; 2], role: Role) {
        self.fill(Area::new(area.x, y, area.width, 1), "─", role);
        self.text(area.x, y, left, role);
        self.text(area.right() - 1, y, right, role);
    }

    /// Without colour, a frame stands in for the fill, if there is room around the lines.
    fn tile(&mut self, area: Area, role: Role, lines: &[Line]) {
        /// A character, with a space and a side of the frame on each side of it.
        const LEAST_FRAMED_WIDTH: i32 = 5;
        let is_filled = role.fill().is_some();
        self.fill(area, " ", if is_filled { role } else { Role::Plain });
        let has_room = area.width >= LEAST_FRAMED_WIDTH && area.height >= lines.len() as i32 + 2;
        if self.look == Look::Plain && is_filled && has_room {
            self.frame(area, BoxCorners::ROUND, role);
        }
        self.centred_lines(area, lines);
    }

    /// Without colour it is hatched, and a solid first column parts it from the bar before.
    fn bar(&mut self, area: Area, role: Role, label: &str) {
        if self.look == Look::Plain {
            let first_column = Area::new(area.x, area.y, area.width.min(1), area.height);
            self.fill(area, "░", Role::Plain);
            self.fill(first_column, "█", Role::Plain);
        } else {
            self.fill(area, " ", role);
        }
        if width_of(label) <= area.width {
            self.centred_lines(area, &[Line::of(role, label)]);
        }
    }

    fn column(&mut self, area: Area, hue: Hue, top_eighths: i32) {
        const TOPS: [&str; 7] = ["▁", "▂", "▃", "▄", "▅", "▆", "▇"];
        let mut body = area;
        if let Some(top) = TOPS.get(top_eighths as usize - 1) {
            self.fill(Area { height: 1, ..area }, top, Role::Ink(hue));
            body.y += 1;
            body.height -= 1;
        }
        if self.look == Look::Plain {
            self.fill(body, "█", Role::Plain);
        } else {
            self.fill(body, " ", Role::Fill(hue));
        }
    }

    fn edge(&mut self, area: Area, role: Role, forks: bool) {
        let glyphs = match role {
            Role::Lit | Role::Bad => EdgeGlyphs::THICK,
            _ => EdgeGlyphs::THIN,
        };
        let stem_x = area.right();
        let arm = Area::new(area.x.min(stem_x) + 1, area.y, area.width.abs() - 1, 1);
        self.fill(arm, glyphs.arm, role);
        self.fill(Area::new(stem_x, area.y, 1, area.height), glyphs.stem, role);
        if area.width == 0 {
            return;
        }
        let corner = if forks {
            glyphs.fork
        } else if area.width < 0 {
            glyphs.left_corner
        } else {
            glyphs.right_corner
        };
        self.text(stem_x, area.y, corner, role);
    }

    /// The digit is on the stem. If there is none, it goes beside the corner, or on the corner if
    /// the arm is short.
    fn edge_digit(&mut self, area: Area, role: Role, digit: char, digit_row: i32) {
        let mut x = area.right();
        if digit_row == 0 && area.width.abs() >= Shape::LONG_ARM {
            x -= area.width.signum();
        }
        let y = area.y + digit_row.min(area.height - 1).max(0);
        let role = if role == Role::Plain {
            Role::Strong
        } else {
            role
        };
        self.text(x, y, digit.encode_utf8(&mut [0; 4]), role);
    }
}
